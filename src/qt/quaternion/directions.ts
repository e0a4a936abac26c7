// Rotations from axes and directions, and back. Vectors are normalized by this release's rule,
// whichever entry they came from.
import { ANGLE_FROM_ATAN2, divisor3, foundAxisDivisor, length3 } from "#release";
import { degrees, f, isNullFloat, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { acosFloat, atan2Float } from "../value/libm";
import { QVector3D } from "../vector/QVector3D";
import { QVector4D } from "../vector/QVector4D";
import { QQuaternion } from "./QQuaternion";

export function unit({ xp, yp, zp }: QVector3D): QVector3D {
  const divisor = divisor3(xp, yp, zp);
  if (divisor === 0) return new QVector3D(0, 0, 0);
  return new QVector3D(xp / divisor, yp / divisor, zp / divisor);
}

export function isNearlyNull({ xp, yp, zp }: QVector3D): boolean {
  return isNullFloat(xp) && isNullFloat(yp) && isNullFloat(zp);
}

/** A turn of `angle` degrees about a unit axis. */
export function about(axis: QVector3D, angle: number): QQuaternion {
  const half = radians(f(f(angle) / 2));
  const sine = sinFloat(half);
  return new QQuaternion(
    cosFloat(half),
    axis.xp * sine,
    axis.yp * sine,
    axis.zp * sine,
  ).normalized();
}

/** The unit axis, with the angle in degrees as w. */
export function axisAndAngle({ wp, xp, yp, zp }: QQuaternion): QVector4D {
  const divisor = foundAxisDivisor(xp, yp, zp);
  if (divisor === 0) return new QVector4D(0, 0, 0, 0);
  const half = ANGLE_FROM_ATAN2 ? atan2Float(length3(xp, yp, zp), wp) : acosFloat(wp);
  return new QVector4D(xp / divisor, yp / divisor, zp / divisor, degrees(2 * half));
}

export function shortestRotation(from: QVector3D, to: QVector3D): QQuaternion {
  const start = unit(from);
  const end = unit(to);
  const d = f(QVector3D.dotProduct(start, end) + 1);
  if (isNullFloat(d)) return halfTurn(start);
  const root = f(Math.sqrt(2 * d));
  const axis = QVector3D.crossProduct(start, end);
  return new QQuaternion(root / 2, axis.xp / root, axis.yp / root, axis.zp / root).normalized();
}

/** About an axis at right angles to `direction`. */
function halfTurn(direction: QVector3D): QQuaternion {
  let axis = QVector3D.crossProduct(new QVector3D(1, 0, 0), direction);
  if (isNullFloat(axis.lengthSquared()))
    axis = QVector3D.crossProduct(new QVector3D(0, 1, 0), direction);
  axis.normalize();
  return new QQuaternion(0, axis);
}

export function facing(direction: QVector3D, up: QVector3D): QQuaternion {
  if (isNearlyNull(direction)) return new QQuaternion(1, 0, 0, 0);
  const zAxis = unit(direction);
  const xAxis = QVector3D.crossProduct(up, zAxis);
  if (isNullFloat(xAxis.lengthSquared())) return shortestRotation(new QVector3D(0, 0, 1), zAxis);
  xAxis.normalize();
  return QQuaternion.fromAxes(xAxis, QVector3D.crossProduct(zAxis, xAxis), zAxis);
}
