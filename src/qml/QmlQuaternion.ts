import { QQuaternion, isQuaternion } from "../qt/quaternion/QQuaternion";
import { isVector3D } from "../qt/vector/QVector3D";
import { argument, real } from "./arguments";
import { fuzzyEquals } from "./fuzzyEquals";
import { properties } from "./properties";
import { QmlValue, cppOf } from "./QmlValue";
import { QmlVector3d } from "./QmlVector3d";
import { QmlVector4d } from "./QmlVector4d";

const PROPERTIES = /* @__PURE__ */ properties<QQuaternion>({
  scalar: { get: (q) => q.scalar(), set: (q, scalar) => q.setScalar(scalar) },
  x: { get: (q) => q.x(), set: (q, x) => q.setX(x) },
  y: { get: (q) => q.y(), set: (q, y) => q.setY(y) },
  z: { get: (q) => q.z(), set: (q, z) => q.setZ(z) },
});

/**
 * QML's `quaternion`, over a {@link QQuaternion}. `Qt.quaternion` makes one.
 *
 * In Qt 5.15, QML gives it no method but `toString`. That entry has the others all the same, with
 * the arithmetic of 5.15's C++.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const halfTurn = Qt.quaternion(0, 0, 0, 1);
 * halfTurn.times(Qt.vector3d(1, 2, 3)); // => QVector3D(-1, -2, 3)
 * halfTurn.toEulerAngles().z; // => 180
 * ```
 */
export class QmlQuaternion extends QmlValue<QQuaternion> {
  /** @internal */
  static readonly typeName = "quaternion";

  /** The scalar part. A write is rounded to float32. */
  declare scalar: number;
  /** The x component. A write is rounded to float32. */
  declare x: number;
  /** The y component. A write is rounded to float32. */
  declare y: number;
  /** The z component. A write is rounded to float32. */
  declare z: number;

  /** @internal */
  constructor(cpp = new QQuaternion()) {
    super(cpp, PROPERTIES);
  }

  /** The sum of the component products, with every step rounded to float32. */
  dotProduct(other: QmlQuaternion): number {
    const cpp = argument(QmlQuaternion, "quaternion.dotProduct", other, arguments.length);
    return QQuaternion.dotProduct(this.cpp, cpp);
  }

  /** The product, which applies `operand` first; or each component times a number. */
  times(operand: QmlQuaternion | number): QmlQuaternion;
  /** The vector rotated. It is scaled as well, unless this quaternion has length 1. */
  times(vector: QmlVector3d): QmlVector3d;
  times(operand: unknown): QmlQuaternion | QmlVector3d {
    const cpp = cppOf(operand);
    if (isVector3D(cpp) || Array.isArray(operand)) {
      const vector = argument(QmlVector3d, "quaternion.times", operand, arguments.length);
      return new QmlVector3d(this.cpp.rotatedVector(vector));
    }
    const factor = isQuaternion(cpp) ? cpp : real("quaternion.times", operand, arguments.length);
    return new QmlQuaternion(this.cpp.times(factor));
  }

  /** The sum, component by component. */
  plus(other: QmlQuaternion): QmlQuaternion {
    const cpp = argument(QmlQuaternion, "quaternion.plus", other, arguments.length);
    return new QmlQuaternion(this.cpp.plus(cpp));
  }

  /** The difference, component by component. */
  minus(other: QmlQuaternion): QmlQuaternion {
    const cpp = argument(QmlQuaternion, "quaternion.minus", other, arguments.length);
    return new QmlQuaternion(this.cpp.minus(cpp));
  }

  /** The same rotation at length 1. A very short quaternion gives all zeros. */
  normalized(): QmlQuaternion {
    return new QmlQuaternion(this.cpp.normalized());
  }

  /** The inverse. A very short quaternion gives all zeros. */
  inverted(): QmlQuaternion {
    return new QmlQuaternion(this.cpp.inverted());
  }

  /** This quaternion with x, y and z negated. */
  conjugated(): QmlQuaternion {
    return new QmlQuaternion(this.cpp.conjugated());
  }

  /** The square root of the sum of the squared components. */
  length(): number {
    return this.cpp.length();
  }

  /** Pitch, yaw and roll in degrees, as x, y and z. At a pitch of ±90, the roll is 0. */
  toEulerAngles(): QmlVector3d {
    return new QmlVector3d(this.cpp.toEulerAngles());
  }

  /** x, y and z, with the scalar as w. */
  toVector4d(): QmlVector4d {
    return new QmlVector4d(this.cpp.toVector4D());
  }

  /**
   * Without `epsilon`, {@link qFuzzyCompare}: a relative test, which is strict at zero. With it,
   * whether no component differs by more than its magnitude; a NaN then counts as equal.
   */
  fuzzyEquals(other: QmlQuaternion, epsilon?: number): boolean;
  fuzzyEquals(...args: unknown[]): boolean {
    return fuzzyEquals(QmlQuaternion, this.cpp, args);
  }
}
