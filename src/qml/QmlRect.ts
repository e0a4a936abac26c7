import { QRectF } from "../qt/plane/QRectF";
import { properties } from "./properties";
import { QmlValue } from "./QmlValue";

const PROPERTIES = /* @__PURE__ */ properties<QRectF>({
  x: { get: (rect) => rect.x(), set: (rect, x) => rect.moveLeft(x) },
  y: { get: (rect) => rect.y(), set: (rect, y) => rect.moveTop(y) },
  width: { get: (rect) => rect.width(), set: (rect, width) => rect.setWidth(width) },
  height: { get: (rect) => rect.height(), set: (rect, height) => rect.setHeight(height) },
  left: { get: (rect) => rect.left() },
  right: { get: (rect) => rect.right() },
  top: { get: (rect) => rect.top() },
  bottom: { get: (rect) => rect.bottom() },
});

/**
 * QML's `rect`, over a {@link QRectF}. `Qt.rect` makes one.
 *
 * The four edges are read-only. From Qt 6.8 a write to one throws a TypeError; before, it does
 * nothing.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const r = Qt.rect(1, 2, 30, 40);
 * r.x = 5;
 * [r.width, r.right]; // => [ 30, 35 ]
 * ```
 */
export class QmlRect extends QmlValue<QRectF> {
  /** @internal */
  static readonly typeName = "rect";

  /** The left edge. A write moves the rectangle, where C++'s `setX` would resize it. */
  declare x: number;
  /** The top edge. A write moves the rectangle, where C++'s `setY` would resize it. */
  declare y: number;
  /** The width. A write moves the right edge. */
  declare width: number;
  /** The height. A write moves the bottom edge. */
  declare height: number;
  /** The same as `x`. */
  declare readonly left: number;
  /** `x + width`, even if the width is negative. */
  declare readonly right: number;
  /** The same as `y`. */
  declare readonly top: number;
  /** `y + height`, even if the height is negative. */
  declare readonly bottom: number;

  /** @internal */
  constructor(cpp = new QRectF()) {
    super(cpp, PROPERTIES);
  }
}
