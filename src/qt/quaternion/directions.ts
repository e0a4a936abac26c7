// Rotations from axes and directions, and back. Vectors are normalized by this release's rule,
// whichever entry they came from.
import {
  ANGLE_FROM_ATAN2,
  QREAL_IS_DOUBLE,
  divisor3,
  foundAxisDivisor,
  length3,
  qreal as f,
  qrealCos,
  qrealRadians as radians,
  qrealSin,
  quaternionDivisor,
} from "#release";
import { degrees, isNullFloat } from "../../numeric/float";
import { acosFloat, atan2Float } from "../value/libm";
import { QVector3D } from "../vector/QVector3D";
import { QVector4D } from "../vector/QVector4D";
import { QQuaternion } from "./QQuaternion";

/** `QQuaternion.normalized` of four floats. */
export function unitQuaternion(w: number, x: number, y: number, z: number): QQuaternion {
  const k = f(quaternionDivisor(x, y, z, w));
  return k === 0 ? new QQuaternion(0, 0, 0, 0) : new QQuaternion(w / k, x / k, y / k, z / k);
}

/** A component of a normalized vector, from the vector's divisor. */
function part(component: number, divisor: number): number {
  return divisor === 0 ? 0 : f(component / divisor);
}

export function isNearlyNull({ xp, yp, zp }: QVector3D): boolean {
  return isNullFloat(xp) && isNullFloat(yp) && isNullFloat(zp);
}

/** A turn of `angle` degrees about an axis of floats, which `divisor` normalizes. */
export function about(
  x: number,
  y: number,
  z: number,
  divisor: number,
  angle: number,
): QQuaternion {
  const half = radians(f(f(angle) / 2));
  const sine = qrealSin(half);
  return unitQuaternion(
    qrealCos(half),
    f(part(x, divisor) * sine),
    f(part(y, divisor) * sine),
    f(part(z, divisor) * sine),
  );
}

/** The same about a vector, which is normalized as a vector of floats even in Qt 4.8. */
export function aboutVector({ xp, yp, zp }: QVector3D, angle: number): QQuaternion {
  const divisor = divisor3(xp, yp, zp);
  if (!QREAL_IS_DOUBLE || divisor === 0) return about(xp, yp, zp, divisor, angle);
  const axis = new QVector3D(xp / divisor, yp / divisor, zp / divisor);
  return about(axis.xp, axis.yp, axis.zp, 1, angle);
}

/** The unit axis, with the angle in degrees as w. */
export function axisAndAngle({ wp, xp, yp, zp }: QQuaternion): QVector4D {
  const divisor = foundAxisDivisor(xp, yp, zp);
  if (divisor === 0) return new QVector4D(0, 0, 0, 0);
  const half = ANGLE_FROM_ATAN2 ? atan2Float(length3(xp, yp, zp), wp) : acosFloat(wp);
  return new QVector4D(xp / divisor, yp / divisor, zp / divisor, degrees(2 * half));
}

// prettier-ignore
export function shortestRotation(from: QVector3D, to: QVector3D): QQuaternion {
  const j = divisor3(from.xp, from.yp, from.zp), k = divisor3(to.xp, to.yp, to.zp);
  const ux = part(from.xp, j), uy = part(from.yp, j), uz = part(from.zp, j);
  const vx = part(to.xp, k),   vy = part(to.yp, k),   vz = part(to.zp, k);
  const d = f(f(f(f(ux * vx) + f(uy * vy)) + f(uz * vz)) + 1);
  if (isNullFloat(d)) return halfTurn(new QVector3D(ux, uy, uz));
  const root = f(Math.sqrt(2 * d));
  return unitQuaternion(
    root / 2,
    f(f(f(uy * vz) - f(uz * vy)) / root),
    f(f(f(uz * vx) - f(ux * vz)) / root),
    f(f(f(ux * vy) - f(uy * vx)) / root),
  );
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
  const zAxis = new QVector3D(direction.xp, direction.yp, direction.zp).normalized();
  const xAxis = QVector3D.crossProduct(up, zAxis);
  if (isNullFloat(xAxis.lengthSquared())) return shortestRotation(new QVector3D(0, 0, 1), zAxis);
  xAxis.normalize();
  return QQuaternion.fromAxes(xAxis, QVector3D.crossProduct(zAxis, xAxis), zAxis);
}
