// Between quaternions and 3x3 rotation matrices, given row by row.
import { f } from "../../numeric/float";
import type { Components } from "./euler";

/** A trace up to this is too small to take the scalar from. */
const SMALLEST_TRACE = 9.99999993922529e-9;

export function toRows([w, x, y, z]: Components): number[] {
  const twice = (a: number, b: number): number => f(f(2 * a) * b);
  const [xx, yy, zz] = [twice(x, x), twice(y, y), twice(z, z)];
  const [xy, xz, yz] = [twice(x, y), twice(x, z), twice(y, z)];
  const [xw, yw, zw] = [twice(x, w), twice(y, w), twice(z, w)];
  // prettier-ignore
  return [
    1 - f(yy + zz), xy - zw,        xz + yw,
    xy + zw,        1 - f(xx + zz), yz - xw,
    xz - yw,        yz + xw,        1 - f(xx + yy),
  ];
}

export function fromRows(rows: number[]): Components {
  const at = (r: number, c: number): number => rows[3 * (r % 3) + (c % 3)];
  const skew = (i: number): number => f(at(i + 2, i + 1) - at(i + 1, i + 2));
  const trace = f(f(at(0, 0) + at(1, 1)) + at(2, 2));
  if (trace > SMALLEST_TRACE) {
    const s = 2 * f(Math.sqrt(f(trace + 1)));
    return [s / 4, skew(0) / s, skew(1) / s, skew(2) / s];
  }
  let i = at(1, 1) > at(0, 0) ? 1 : 0;
  if (at(2, 2) > at(i, i)) i = 2;
  const [j, k] = [(i + 1) % 3, (i + 2) % 3];
  const s = 2 * f(Math.sqrt(f(f(f(at(i, i) - at(j, j)) - at(k, k)) + 1)));
  const result: Components = [skew(i) / s, 0, 0, 0];
  result[1 + i] = s / 4;
  result[1 + j] = f(at(j, i) + at(i, j)) / s;
  result[1 + k] = f(at(k, i) + at(i, k)) / s;
  return result;
}
