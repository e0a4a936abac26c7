// Checking, copying and writing square matrices of either size.
import { refuse } from "../../support/errors";

/**
 * A 3×3 or 4×4 matrix as `m[row][column]`. It maps column vectors, so its last column translates.
 *
 * A matrix that is only written to may start as `[]`. Writing replaces its rows with new arrays.
 */
export type Matrix = number[][];

type Size = 3 | 4;

function isRow(row: unknown, size: Size): boolean {
  return (
    Array.isArray(row) &&
    row.length === size &&
    typeof row[0] === "number" &&
    typeof row[1] === "number" &&
    typeof row[2] === "number" &&
    typeof row[size - 1] === "number"
  );
}

/** Returns `m` if it is a matrix of this size. */
export function checked(accepted: string, size: Size, m: Matrix): Matrix {
  let isMatrix = Array.isArray(m) && m.length === size;
  for (let r = 0; isMatrix && r < size; r++) isMatrix = isRow(m[r], size);
  if (!isMatrix) refuse(`${accepted}, where a matrix is ${size} rows of ${size}`, m);
  return m;
}

export function copyOf(m: Matrix): Matrix {
  const { 0: a, 1: b, 2: c } = m;
  // prettier-ignore
  if (m.length === 3) return [[a[0], a[1], a[2]], [b[0], b[1], b[2]], [c[0], c[1], c[2]]];
  const d = m[3];
  return [
    [a[0], a[1], a[2], a[3]],
    [b[0], b[1], b[2], b[3]],
    [c[0], c[1], c[2], c[3]],
    [d[0], d[1], d[2], d[3]],
  ];
}

function areEqualRows(a: number[], b: number[]): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && (a.length < 4 || a[3] === b[3]);
}

/** Whether `other`, which may be `[]`, has the numbers of `m`. */
export function areEqual(m: Matrix, other: Matrix): boolean {
  return (
    other.length === m.length &&
    areEqualRows(m[0], other[0]) &&
    areEqualRows(m[1], other[1]) &&
    areEqualRows(m[2], other[2]) &&
    (m.length < 4 || areEqualRows(m[3], other[3]))
  );
}

/** Moves the rows of `made`, which nothing else may keep, into a caller's matrix. */
export function write(accepted: string, target: Matrix, made: Matrix): void {
  if (!Array.isArray(target) || (target.length !== 0 && target.length !== made.length))
    refuse(`${accepted}, where a matrix to write has ${made.length} rows or none`, target);
  for (let r = 0; r < made.length; r++) target[r] = made[r];
}
