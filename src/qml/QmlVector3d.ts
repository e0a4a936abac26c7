import { QML_GUARDS_DIVISION } from "#release";
import { isMatrix } from "../qt/value/matrixGuards";
import { QVector3D, isVector3D } from "../qt/vector/QVector3D";
import { QVector4D } from "../qt/vector/QVector4D";
import { argument, real } from "./arguments";
import { fuzzyEquals } from "./fuzzyEquals";
import { properties } from "./properties";
import { QmlMatrix4x4 } from "./QmlMatrix4x4";
import { QmlValue, cppOf } from "./QmlValue";
import { QmlVector2d } from "./QmlVector2d";
import { QmlVector4d } from "./QmlVector4d";

const PROPERTIES = /* @__PURE__ */ properties<QVector3D>({
  x: { get: (v) => v.x(), set: (v, x) => v.setX(x) },
  y: { get: (v) => v.y(), set: (v, y) => v.setY(y) },
  z: { get: (v) => v.z(), set: (v, z) => v.setZ(z) },
});

/**
 * QML's `vector3d`, over a {@link QVector3D}. `Qt.vector3d` makes one.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const v = Qt.vector3d(1, 0, 0);
 * v.crossProduct(Qt.vector3d(0, 1, 0)).times(2); // => QVector3D(0, 0, 2)
 * v.x += 0.1;
 * v.x; // => 1.100000023841858
 * ```
 */
export class QmlVector3d extends QmlValue<QVector3D> {
  /** @internal */
  static readonly typeName = "vector3d";

  /** The x component. A write is rounded to float32. */
  declare x: number;
  /** The y component. A write is rounded to float32. */
  declare y: number;
  /** The z component. A write is rounded to float32. */
  declare z: number;

  /** @internal */
  constructor(cpp = new QVector3D()) {
    super(cpp, PROPERTIES);
  }

  /** The right-handed cross product, not normalized. */
  crossProduct(other: QmlVector3d): QmlVector3d {
    const cpp = argument(QmlVector3d, "vector3d.crossProduct", other, arguments.length);
    return new QmlVector3d(QVector3D.crossProduct(this.cpp, cpp));
  }

  /** The sum of the component products, with every step rounded to float32. */
  dotProduct(other: QmlVector3d): number {
    const cpp = argument(QmlVector3d, "vector3d.dotProduct", other, arguments.length);
    return QVector3D.dotProduct(this.cpp, cpp);
  }

  /**
   * Scales by a number, rounded to float32 first, or by a vector, component by component. With a
   * matrix, this point is the row on its left, with w = 1, and the result is divided by its w. If
   * that is zero, Qt 6 gives the null vector, and Qt 5.15 infinities or NaN.
   */
  times(operand: number | QmlVector3d | QmlMatrix4x4): QmlVector3d {
    const cpp = cppOf(operand);
    if (isMatrix(cpp) || Array.isArray(operand)) {
      const matrix = argument(QmlMatrix4x4, "vector3d.times", operand, arguments.length);
      return new QmlVector3d(
        QML_GUARDS_DIVISION
          ? new QVector4D(this.cpp, 1).timesMatrix(matrix).toVector3DAffine()
          : this.cpp.timesMatrix(matrix),
      );
    }
    const factor = isVector3D(cpp) ? cpp : real("vector3d.times", operand, arguments.length);
    return new QmlVector3d(this.cpp.times(factor));
  }

  /** The sum, component by component. */
  plus(other: QmlVector3d): QmlVector3d {
    const cpp = argument(QmlVector3d, "vector3d.plus", other, arguments.length);
    return new QmlVector3d(this.cpp.plus(cpp));
  }

  /** The difference, component by component. */
  minus(other: QmlVector3d): QmlVector3d {
    const cpp = argument(QmlVector3d, "vector3d.minus", other, arguments.length);
    return new QmlVector3d(this.cpp.minus(cpp));
  }

  /** The same direction at length 1. A very short vector gives the null vector. */
  normalized(): QmlVector3d {
    return new QmlVector3d(this.cpp.normalized());
  }

  /** The distance from the origin. Qt 5 and 6 differ in the last bits. */
  length(): number {
    return this.cpp.length();
  }

  /** This vector without z. */
  toVector2d(): QmlVector2d {
    return new QmlVector2d(this.cpp.toVector2D());
  }

  /** This vector with w set to 0. */
  toVector4d(): QmlVector4d {
    return new QmlVector4d(this.cpp.toVector4D());
  }

  /**
   * Without `epsilon`, {@link qFuzzyCompare}: a relative test, which is strict at zero. With it,
   * whether no component differs by more than its magnitude; a NaN then counts as equal.
   */
  fuzzyEquals(other: QmlVector3d, epsilon?: number): boolean;
  fuzzyEquals(...args: unknown[]): boolean {
    return fuzzyEquals(QmlVector3d, this.cpp, args);
  }
}
