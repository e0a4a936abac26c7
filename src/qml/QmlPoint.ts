import { QPointF } from "../qt/plane/QPointF";
import { properties } from "./properties";
import { QmlValue } from "./QmlValue";

const PROPERTIES = /* @__PURE__ */ properties<QPointF>({
  x: { get: (point) => point.x(), set: (point, x) => point.setX(x) },
  y: { get: (point) => point.y(), set: (point, y) => point.setY(y) },
});

/**
 * QML's `point`, over a {@link QPointF}. `Qt.point` makes one.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const p = Qt.point(1, 2);
 * p.x += 0.1;
 * p; // => QPointF(1.1, 2)
 * ```
 */
export class QmlPoint extends QmlValue<QPointF> {
  /** @internal */
  static readonly typeName = "point";

  /** The x coordinate, a double. */
  declare x: number;
  /** The y coordinate, a double. */
  declare y: number;

  /** @internal */
  constructor(cpp = new QPointF()) {
    super(cpp, PROPERTIES);
  }
}
