// 3×3 matrices, on arguments that are already checked.
import type { CanvasPoint } from "../coord/canvas";
import { QSPt2f } from "../coord/QSPt2f";
import type { Matrix } from "./matrices";

export function identity3(): Matrix {
  return [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
}

/** The row (x, y, w) times `m`. Each sum starts at 0, so none is -0. */
function rowTimes(x: number, y: number, w: number, { 0: a, 1: b, 2: c }: Matrix): number[] {
  return [
    0 + x * a[0] + y * b[0] + w * c[0],
    0 + x * a[1] + y * b[1] + w * c[1],
    0 + x * a[2] + y * b[2] + w * c[2],
  ];
}

export function product3(left: Matrix, right: Matrix): Matrix {
  const rows = [left[0], left[1], left[2]];
  for (let r = 0; r < 3; r++) rows[r] = rowTimes(rows[r][0], rows[r][1], rows[r][2], right);
  return rows;
}

/** Makes `m` scale and then move, after what it already does. */
export function place3(m: Matrix, sx: number, sy: number, dx: number, dy: number): void {
  const a = rowTimes(sx, 0, dx, m);
  const b = rowTimes(0, sy, dy, m);
  m[2] = rowTimes(0, 0, 1, m);
  m[0] = a;
  m[1] = b;
}

export function transformed3(m: Matrix, { x, y }: CanvasPoint): QSPt2f {
  const a = m[0];
  const b = m[1];
  const c = m[2];
  const w = c[0] * x + c[1] * y + c[2];
  return new QSPt2f((a[0] * x + a[1] * y + a[2]) / w, (b[0] * x + b[1] * y + b[2]) / w);
}
