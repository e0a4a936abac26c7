// Rotating in place by an angle in degrees. Every number is already a qreal.
import {
  HAS_QT4_FLAGS,
  PROJECTION_DIVIDES_SINE,
  closeDouble,
  qreal as f,
  qrealCos,
  qrealRadians as radians,
  qrealSin,
} from "#release";
import { isNullDouble } from "../../numeric/float";
import type { QQuaternion } from "../quaternion/QQuaternion";
import { multiplyBy, rotateBy } from "./product";
import {
  GENERAL,
  ROTATION,
  ROTATION_2D,
  embed,
  identityElements,
  writable,
  type Elements,
  type Storage,
} from "./storage";

function sineOf(angle: number): number {
  if (angle === 90 || angle === -270) return 1;
  if (angle === -90 || angle === 270) return -1;
  return Math.abs(angle) === 180 ? 0 : qrealSin(radians(angle));
}

function cosineOf(angle: number): number {
  const size = Math.abs(angle);
  if (size === 90 || size === 270) return 0;
  return size === 180 ? -1 : qrealCos(radians(angle));
}

/** 0, 1 or 2 for an axis along x, y or z, and -1 for any other. */
function ownAxis(x: number, y: number, z: number): number {
  if (x !== 0) return y === 0 && z === 0 ? 0 : -1;
  if (y !== 0) return z === 0 ? 1 : -1;
  return z !== 0 ? 2 : -1;
}

/** Multiplies by the rotation of a quaternion, which is not normalized. */
export function rotateByQuaternion(matrix: Storage, quaternion: QQuaternion): void {
  const m = identityElements();
  rotateBy(
    matrix,
    HAS_QT4_FLAGS ? doubledLast(m, quaternion) : embed(m, quaternion.toRotationMatrix().m),
  );
}

/** Qt 4 doubles each sum and not its terms, which shows where they overflow or underflow. */
// prettier-ignore
function doubledLast(m: Elements, { wp: w, xp: x, yp: y, zp: z }: QQuaternion): Elements {
  m[0] = 1 - 2 * (y * y + z * z); m[4] = 2 * (x * y - z * w);     m[8]  = 2 * (x * z + y * w);
  m[1] = 2 * (x * y + z * w);     m[5] = 1 - 2 * (x * x + z * z); m[9]  = 2 * (y * z - x * w);
  m[2] = 2 * (x * z - y * w);     m[6] = 2 * (y * z + x * w);     m[10] = 1 - 2 * (x * x + y * y);
  return m;
}

export function rotate(matrix: Storage, angle: number, x: number, y: number, z: number): void {
  if (angle === 0) return;
  const s = sineOf(angle);
  const c = cosineOf(angle);
  const axis = ownAxis(x, y, z);
  if (axis < 0) rotateBy(matrix, rotation(x, y, z, s, c));
  else rotateAboutOwnAxis(matrix, axis, x + y + z < 0 ? -s : s, c);
}

function rotateAboutOwnAxis(matrix: Storage, axis: number, s: number, c: number): void {
  const p = 4 * ((axis + 1) % 3);
  const q = 4 * ((axis + 2) % 3);
  if (HAS_QT4_FLAGS) {
    // Even this is a whole product.
    const turn = identityElements();
    turn[p + p / 4] = turn[q + q / 4] = c;
    turn[p + q / 4] = s;
    turn[q + p / 4] = -s;
    return rotateBy(matrix, turn);
  }
  const m = writable(matrix, matrix.flagBits | (axis === 2 ? ROTATION_2D : ROTATION));
  for (let r = 0; r < 4; r++) {
    const oldP = m[p + r];
    m[p + r] = f(f(oldP * c) + f(m[q + r] * s));
    m[q + r] = f(f(m[q + r] * c) - f(oldP * s));
  }
}

// prettier-ignore
function rotation(x: number, y: number, z: number, s: number, c: number): Elements {
  const squaredLength = x * x + y * y + z * z;
  const isUnit = HAS_QT4_FLAGS ? isNullDouble(squaredLength - 1) : closeDouble(squaredLength, 1);
  if (!isUnit && !isNullDouble(squaredLength)) {
    const length = Math.sqrt(squaredLength);
    x = f(x / length); y = f(y / length); z = f(z / length);
  }
  const e = f(1 - c);
  const xx = f(f(x * x) * e), yy = f(f(y * y) * e), zz = f(f(z * z) * e);
  const xy = f(f(x * y) * e), xz = f(f(x * z) * e), yz = f(f(y * z) * e);
  const xs = f(x * s), ys = f(y * s), zs = f(z * s);
  const m = identityElements();
  m[0] = f(xx + c);  m[4] = f(xy - zs); m[8]  = f(xz + ys);
  m[1] = f(xy + zs); m[5] = f(yy + c);  m[9]  = f(yz - xs);
  m[2] = f(xz - ys); m[6] = f(yz + xs); m[10] = f(zz + c);
  return m;
}

/** Rotates, then projects onto the plane z = 0 as seen from `distance` in front of it. */
export function projectedRotate(
  matrix: Storage,
  angle: number,
  x: number,
  y: number,
  z: number,
  distance: number,
): void {
  const axis = ownAxis(x, y, z);
  if (angle === 0 || axis === 2 || distance === 0) return rotate(matrix, angle, x, y, z);
  const s = sineOf(angle);
  const c = cosineOf(angle);
  if (axis < 0) {
    const m = rotation(x, y, z, s, c);
    m[3] = f(m[2] / -distance);
    m[7] = f(m[6] / -distance);
    m[2] = m[6] = m[8] = m[9] = 0;
    m[10] = 1;
    return multiplyBy(matrix, m, GENERAL);
  }
  // A turn about x foreshortens y, and one about y foreshortens x.
  const m = writable(matrix, GENERAL);
  const column = axis === 0 ? 4 : 0;
  const tilt = (axis === 0 ? !(x < 0) : y < 0) ? -s : s;
  for (let r = 0; r < 4; r++) {
    const t = m[12 + r];
    const lean = PROJECTION_DIVIDES_SINE ? t * f(tilt / distance) : f(t * tilt) / distance;
    m[column + r] = f(f(m[column + r] * c) + f(lean));
  }
}
