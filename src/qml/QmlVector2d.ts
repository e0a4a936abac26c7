import { QVector2D, isVector2D } from "../qt/vector/QVector2D";
import { argument, real } from "./arguments";
import { fuzzyEquals } from "./fuzzyEquals";
import { properties } from "./properties";
import { QmlValue, cppOf } from "./QmlValue";
import { QmlVector3d } from "./QmlVector3d";
import { QmlVector4d } from "./QmlVector4d";

const PROPERTIES = /* @__PURE__ */ properties<QVector2D>({
  x: { get: (v) => v.x(), set: (v, x) => v.setX(x) },
  y: { get: (v) => v.y(), set: (v, y) => v.setY(y) },
});

/**
 * QML's `vector2d`, over a {@link QVector2D}. `Qt.vector2d` makes one.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const v = Qt.vector2d(3, 4);
 * v.length(); // => 5
 * v.y += 0.1;
 * v.y; // => 4.099999904632568
 * ```
 */
export class QmlVector2d extends QmlValue<QVector2D> {
  /** @internal */
  static readonly typeName = "vector2d";

  /** The x component. A write is rounded to float32. */
  declare x: number;
  /** The y component. A write is rounded to float32. */
  declare y: number;

  /** @internal */
  constructor(cpp = new QVector2D()) {
    super(cpp, PROPERTIES);
  }

  /** The sum of the component products, with every step rounded to float32. */
  dotProduct(other: QmlVector2d): number {
    const cpp = argument(QmlVector2d, "vector2d.dotProduct", other, arguments.length);
    return QVector2D.dotProduct(this.cpp, cpp);
  }

  /** Scales by a number, rounded to float32 first, or by a vector, component by component. */
  times(operand: number | QmlVector2d): QmlVector2d {
    const cpp = cppOf(operand);
    const factor = isVector2D(cpp) ? cpp : real("vector2d.times", operand, arguments.length);
    return new QmlVector2d(this.cpp.times(factor));
  }

  /** The sum, component by component. */
  plus(other: QmlVector2d): QmlVector2d {
    const cpp = argument(QmlVector2d, "vector2d.plus", other, arguments.length);
    return new QmlVector2d(this.cpp.plus(cpp));
  }

  /** The difference, component by component. */
  minus(other: QmlVector2d): QmlVector2d {
    const cpp = argument(QmlVector2d, "vector2d.minus", other, arguments.length);
    return new QmlVector2d(this.cpp.minus(cpp));
  }

  /** The same direction at length 1. A very short vector gives the null vector. */
  normalized(): QmlVector2d {
    return new QmlVector2d(this.cpp.normalized());
  }

  /** The distance from the origin. */
  length(): number {
    return this.cpp.length();
  }

  /** This vector with z set to 0. */
  toVector3d(): QmlVector3d {
    return new QmlVector3d(this.cpp.toVector3D());
  }

  /** This vector with z and w set to 0. */
  toVector4d(): QmlVector4d {
    return new QmlVector4d(this.cpp.toVector4D());
  }

  /**
   * Without `epsilon`, {@link qFuzzyCompare}: a relative test, which is strict at zero. With it,
   * whether no component differs by more than its magnitude; a NaN then counts as equal.
   */
  fuzzyEquals(other: QmlVector2d, epsilon?: number): boolean;
  fuzzyEquals(...args: unknown[]): boolean {
    return fuzzyEquals(QmlVector2d, this.cpp, args);
  }
}
