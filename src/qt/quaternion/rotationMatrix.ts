// Between quaternions and 3x3 rotation matrices.
import { qreal as f } from "#release";
import type { Elements } from "./elements";
import { QMatrix3x3 } from "./QMatrix3x3";
import { QQuaternion } from "./QQuaternion";

/** A trace up to this is too small to take the scalar from. */
const SMALLEST_TRACE = 9.99999993922529e-9;

// prettier-ignore
export function toMatrix({ wp: w, xp: x, yp: y, zp: z }: QQuaternion): QMatrix3x3 {
  const x2 = f(2 * x), y2 = f(2 * y), z2 = f(2 * z);
  const xx = f(x2 * x), yy = f(y2 * y), zz = f(z2 * z);
  const xy = f(x2 * y), xz = f(x2 * z), yz = f(y2 * z);
  const xw = f(x2 * w), yw = f(y2 * w), zw = f(z2 * w);
  const matrix = new QMatrix3x3();
  const { m } = matrix;
  m[0] = f(1 - f(yy + zz)); m[3] = f(xy - zw);        m[6] = f(xz + yw);
  m[1] = f(xy + zw);        m[4] = f(1 - f(xx + zz)); m[7] = f(yz - xw);
  m[2] = f(xz - yw);        m[5] = f(yz + xw);        m[8] = f(1 - f(xx + yy));
  return matrix;
}

/** Four times the component that is taken from the diagonal. */
function pivot(sum: number): number {
  return 2 * f(Math.sqrt(f(f(sum) + 1)));
}

// prettier-ignore
export function fromMatrix(m: Elements): QQuaternion {
  // The row, then the column.
  const xx = m[0], xy = m[3], xz = m[6];
  const yx = m[1], yy = m[4], yz = m[7];
  const zx = m[2], zy = m[5], zz = m[8];
  const trace = f(f(xx + yy) + zz);
  let s: number, w: number, x: number, y: number, z: number;
  if (trace > SMALLEST_TRACE) {
    s = pivot(trace);
    w = s / 4;          x = f(zy - yz) / s; y = f(xz - zx) / s; z = f(yx - xy) / s;
  } else if (zz > (yy > xx ? yy : xx)) {
    s = pivot(f(zz - xx) - yy);
    w = f(yx - xy) / s; x = f(xz + zx) / s; y = f(yz + zy) / s; z = s / 4;
  } else if (yy > xx) {
    s = pivot(f(yy - zz) - xx);
    w = f(xz - zx) / s; x = f(xy + yx) / s; y = s / 4;          z = f(zy + yz) / s;
  } else {
    s = pivot(f(xx - yy) - zz);
    w = f(zy - yz) / s; x = s / 4;          y = f(yx + xy) / s; z = f(zx + xz) / s;
  }
  return new QQuaternion(w, x, y, z);
}
