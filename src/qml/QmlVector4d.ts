import { isMatrix } from "../qt/value/matrixGuards";
import { QVector4D, isVector4D } from "../qt/vector/QVector4D";
import { argument, real } from "./arguments";
import { fuzzyEquals } from "./fuzzyEquals";
import { properties } from "./properties";
import { QmlMatrix4x4 } from "./QmlMatrix4x4";
import { QmlValue, cppOf } from "./QmlValue";
import { QmlVector2d } from "./QmlVector2d";
import { QmlVector3d } from "./QmlVector3d";

const PROPERTIES = /* @__PURE__ */ properties<QVector4D>({
  x: { get: (v) => v.x(), set: (v, x) => v.setX(x) },
  y: { get: (v) => v.y(), set: (v, y) => v.setY(y) },
  z: { get: (v) => v.z(), set: (v, z) => v.setZ(z) },
  w: { get: (v) => v.w(), set: (v, w) => v.setW(w) },
});

/**
 * QML's `vector4d`, over a {@link QVector4D}. `Qt.vector4d` makes one.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const v = Qt.vector4d(2, 4, 6, 2);
 * v.times(1 / v.w).toVector3d(); // => QVector3D(1, 2, 3)
 * ```
 */
export class QmlVector4d extends QmlValue<QVector4D> {
  /** @internal */
  static readonly typeName = "vector4d";

  /** The x component. A write is rounded to float32. */
  declare x: number;
  /** The y component. A write is rounded to float32. */
  declare y: number;
  /** The z component. A write is rounded to float32. */
  declare z: number;
  /** The w component. A write is rounded to float32. */
  declare w: number;

  /** @internal */
  constructor(cpp = new QVector4D()) {
    super(cpp, PROPERTIES);
  }

  /** The sum of the component products, with every step rounded to float32. */
  dotProduct(other: QmlVector4d): number {
    const cpp = argument(QmlVector4d, "vector4d.dotProduct", other, arguments.length);
    return QVector4D.dotProduct(this.cpp, cpp);
  }

  /**
   * Scales by a number, rounded to float32 first, or by a vector, component by component. With a
   * matrix, this vector is the row on its left.
   */
  times(operand: number | QmlVector4d | QmlMatrix4x4): QmlVector4d {
    const cpp = cppOf(operand);
    if (isMatrix(cpp) || Array.isArray(operand)) {
      const matrix = argument(QmlMatrix4x4, "vector4d.times", operand, arguments.length);
      return new QmlVector4d(this.cpp.timesMatrix(matrix));
    }
    const factor = isVector4D(cpp) ? cpp : real("vector4d.times", operand, arguments.length);
    return new QmlVector4d(this.cpp.times(factor));
  }

  /** The sum, component by component. */
  plus(other: QmlVector4d): QmlVector4d {
    const cpp = argument(QmlVector4d, "vector4d.plus", other, arguments.length);
    return new QmlVector4d(this.cpp.plus(cpp));
  }

  /** The difference, component by component. */
  minus(other: QmlVector4d): QmlVector4d {
    const cpp = argument(QmlVector4d, "vector4d.minus", other, arguments.length);
    return new QmlVector4d(this.cpp.minus(cpp));
  }

  /** The same direction at length 1. A very short vector gives the null vector. */
  normalized(): QmlVector4d {
    return new QmlVector4d(this.cpp.normalized());
  }

  /** The distance from the origin. Qt 5 and 6 differ in the last bits. */
  length(): number {
    return this.cpp.length();
  }

  /** x and y, not divided by w. */
  toVector2d(): QmlVector2d {
    return new QmlVector2d(this.cpp.toVector2D());
  }

  /** x, y and z, not divided by w. */
  toVector3d(): QmlVector3d {
    return new QmlVector3d(this.cpp.toVector3D());
  }

  /**
   * Without `epsilon`, {@link qFuzzyCompare}: a relative test, which is strict at zero. With it,
   * whether no component differs by more than its magnitude; a NaN then counts as equal.
   */
  fuzzyEquals(other: QmlVector4d, epsilon?: number): boolean;
  fuzzyEquals(...args: unknown[]): boolean {
    return fuzzyEquals(QmlVector4d, this.cpp, args);
  }
}
