/**
 * Qt Quick 3D's `Quaternion` object, which makes QML's quaternions. Angles are in degrees.
 *
 * ```ts
 * import { Qt, Quaternion } from "qmath3d";
 *
 * const turn = Quaternion.fromAxisAndAngle(Qt.vector3d(0, 1, 0), 30);
 * turn; // => QQuaternion(0.965926, 0, 0.258819, 0)
 * ```
 *
 * @module
 */
import { QQuaternion } from "../qt/quaternion/QQuaternion";
import { isNullFloat } from "../numeric/float";
import { qAcosFloat, qRadiansToDegreesFloat } from "../qt/value/trigonometry";
import { QVector3D } from "../qt/vector/QVector3D";
import { overload } from "./overloads";
import { QmlQuaternion } from "./QmlQuaternion";
import type { QmlVector3d } from "./QmlVector3d";

/** A turn about an axis, which need not be of unit length. */
export function fromAxisAndAngle(axis: QmlVector3d, angle: number): QmlQuaternion;
/** The same, with the axis as three numbers. */
export function fromAxisAndAngle(x: number, y: number, z: number, angle: number): QmlQuaternion;
export function fromAxisAndAngle(...args: unknown[]): QmlQuaternion {
  const given = overload("Quaternion.fromAxisAndAngle", ["vn", "nnnn"], args);
  return new QmlQuaternion(QQuaternion.fromAxisAndAngle(...(given as [QVector3D, number])));
}

/** Two turns, each about an axis that stays fixed: first the one, then the other. */
export function fromAxesAndAngles(
  axis1: QmlVector3d,
  angle1: number,
  axis2: QmlVector3d,
  angle2: number,
): QmlQuaternion;
/** Three turns, likewise. */
export function fromAxesAndAngles(
  axis1: QmlVector3d,
  angle1: number,
  axis2: QmlVector3d,
  angle2: number,
  axis3: QmlVector3d,
  angle3: number,
): QmlQuaternion;
export function fromAxesAndAngles(...args: unknown[]): QmlQuaternion {
  const given = overload("Quaternion.fromAxesAndAngles", ["vnvn", "vnvnvn"], args);
  const turn = (i: number): QQuaternion =>
    QQuaternion.fromAxisAndAngle(given[2 * i] as QVector3D, given[2 * i + 1] as number);
  return new QmlQuaternion((given.length > 4 ? turn(2).times(turn(1)) : turn(1)).times(turn(0)));
}

/** A turn by `z` about the z axis, then by `x` about the x axis, then by `y` about the y axis. */
export function fromEulerAngles(x: number, y: number, z: number): QmlQuaternion;
/** The same, with the three angles as a vector. */
export function fromEulerAngles(eulerAngles: QmlVector3d): QmlQuaternion;
export function fromEulerAngles(...args: unknown[]): QmlQuaternion {
  const given = overload("Quaternion.fromEulerAngles", ["v", "nnn"], args);
  return new QmlQuaternion(QQuaternion.fromEulerAngles(...(given as [QVector3D])));
}

/**
 * The shortest turn that takes `forwardDirection`, by default (0, 0, -1), to the direction from the
 * source to the target. `forwardDirection` is not normalized, and a longer one can give NaN.
 *
 * `upDirection`, by default (0, 1, 0), does not keep the result upright. It is only the axis where
 * the two directions are parallel, or the two positions the same.
 */
export function lookAt(
  sourcePosition: QmlVector3d,
  targetPosition: QmlVector3d,
  forwardDirection?: QmlVector3d,
  upDirection?: QmlVector3d,
): QmlQuaternion;
export function lookAt(...args: unknown[]): QmlQuaternion {
  const given = overload("Quaternion.lookAt", ["vv", "vvv", "vvvv"], args) as QVector3D[];
  const [source, target, forward = new QVector3D(0, 0, -1), up = new QVector3D(0, 1, 0)] = given;
  // Made here, so that it is this release that normalizes, whichever entry the arguments came from.
  const direction = new QVector3D(target).minus(source);
  direction.normalize();
  const axis = QVector3D.crossProduct(forward, direction);
  const isParallel = isNullFloat(axis.normalized().lengthSquared());
  const angle = qRadiansToDegreesFloat(qAcosFloat(QVector3D.dotProduct(forward, direction)));
  return new QmlQuaternion(QQuaternion.fromAxisAndAngle(isParallel ? up : axis, angle));
}
