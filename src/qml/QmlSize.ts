import type { QSizeF } from "../qt/plane/QSizeF";
import { properties } from "./properties";
import { QmlValue } from "./QmlValue";

const PROPERTIES = /* @__PURE__ */ properties<QSizeF>({
  width: { get: (size) => size.width(), set: (size, width) => size.setWidth(width) },
  height: { get: (size) => size.height(), set: (size, height) => size.setHeight(height) },
});

/**
 * QML's `size`, over a {@link QSizeF}. `Qt.size` makes one.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * JSON.stringify(Qt.size(4, 3)); // => {"width":4,"height":3}
 * ```
 */
export class QmlSize extends QmlValue<QSizeF> {
  /** The width, a double. It may be negative. */
  declare width: number;
  /** The height, a double. It may be negative. */
  declare height: number;

  /** @internal */
  constructor(cpp: QSizeF) {
    super(cpp, PROPERTIES);
  }
}
