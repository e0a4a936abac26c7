// 4×4 matrices, on arguments that are already checked.
import { QSPt3f } from "../coord/QSPt3f";
import type { Matrix } from "./matrices";

/** Scales, and then moves. */
export function placement4(
  sx: number,
  sy: number,
  sz: number,
  dx: number,
  dy: number,
  dz: number,
): Matrix {
  return [
    [sx, 0, 0, dx],
    [0, sy, 0, dy],
    [0, 0, sz, dz],
    [0, 0, 0, 1],
  ];
}

export function identity4(): Matrix {
  return placement4(1, 1, 1, 0, 0, 0);
}

/** The row (x, y, z, w) times `m`. Each sum starts at 0, so none is -0. */
function rowTimes(x: number, y: number, z: number, w: number, m: Matrix): number[] {
  const { 0: a, 1: b, 2: c, 3: d } = m;
  return [
    0 + x * a[0] + y * b[0] + z * c[0] + w * d[0],
    0 + x * a[1] + y * b[1] + z * c[1] + w * d[1],
    0 + x * a[2] + y * b[2] + z * c[2] + w * d[2],
    0 + x * a[3] + y * b[3] + z * c[3] + w * d[3],
  ];
}

export function product4(left: Matrix, right: Matrix): Matrix {
  const rows = [left[0], left[1], left[2], left[3]];
  for (let r = 0; r < 4; r++) {
    const row = rows[r];
    rows[r] = rowTimes(row[0], row[1], row[2], row[3], right);
  }
  return rows;
}

/** Makes `m` scale and then move, after what it already does, and returns it. */
export function place4(
  m: Matrix,
  sx: number,
  sy: number,
  sz: number,
  dx: number,
  dy: number,
  dz: number,
): Matrix {
  const a = rowTimes(sx, 0, 0, dx, m);
  const b = rowTimes(0, sy, 0, dy, m);
  const c = rowTimes(0, 0, sz, dz, m);
  m[3] = rowTimes(0, 0, 0, 1, m);
  m[0] = a;
  m[1] = b;
  m[2] = c;
  return m;
}

/** One row of a matrix applied to a direction. */
export function linear(row: number[], x: number, y: number, z: number): number {
  return row[0] * x + row[1] * y + row[2] * z;
}

export function transformed4(m: Matrix, x: number, y: number, z: number): QSPt3f {
  const { 0: a, 1: b, 2: c, 3: d } = m;
  const w = d[0] * x + d[1] * y + d[2] * z + d[3];
  return new QSPt3f(
    (a[0] * x + a[1] * y + a[2] * z + a[3]) / w,
    (b[0] * x + b[1] * y + b[2] * z + b[3]) / w,
    (c[0] * x + c[1] * y + c[2] * z + c[3]) / w,
  );
}

/** The same for a direction, which is not moved. */
export function turned4(m: Matrix, x: number, y: number, z: number): QSPt3f {
  return new QSPt3f(linear(m[0], x, y, z), linear(m[1], x, y, z), linear(m[2], x, y, z));
}
