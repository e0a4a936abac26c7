// Square matrices of either size.
import { refuse } from "../qt/support/errors";
import { checkAll, outOfRange } from "./support/arguments";
import { isArray, isNumber } from "./support/guards";

/**
 * A 3×3 or 4×4 matrix as `m[row][column]`. It maps column vectors, so its last column translates.
 *
 * A matrix that is only written to may start as `[]`. Writing replaces its rows with new arrays.
 */
export type Matrix = number[][];

/** If rounding can be magnified this much, 2^46, the determinant cannot be told from zero. */
const SINGULAR = 70368744177664;

/** Returns `m` if it is a matrix of this size. */
export function checked(accepted: string, size: number, m: unknown): Matrix {
  const isRow = (row: unknown): boolean => hasAll(row, size, isNumber);
  if (!hasAll(m, size, isRow)) refuse(`${accepted}, where a matrix is ${size} rows of ${size}`, m);
  return m as Matrix;
}

function hasAll(items: unknown, size: number, is: (item: unknown) => boolean): boolean {
  if (!isArray(items) || items.length !== size) return false;
  for (let i = 0; i < size; i++) if (!is(items[i])) return false;
  return true;
}

/** Copies `source` into a caller's matrix. */
export function write(accepted: string, target: Matrix, source: Matrix): void {
  if (!isArray(target)) refuse(accepted, target);
  target.splice(0, target.length, ...source.map((row) => [...row]));
}

export function identity(size: number): Matrix {
  return scaling(new Array<number>(size - 1).fill(1));
}

export function scaling(factors: number[]): Matrix {
  return [...factors, 1].map((factor, r, all) => all.map((_, c) => (r === c ? factor : 0)));
}

/** Scales by `factors`, and then moves by `offsets`. */
export function placement(factors: number[], offsets: number[]): Matrix {
  const m = scaling(factors);
  offsets.forEach((offset, r) => (m[r][offsets.length] = offset));
  return m;
}

export function translation(offsets: number[]): Matrix {
  return placement(
    offsets.map(() => 1),
    offsets,
  );
}

export function product(a: Matrix, b: Matrix): Matrix {
  return a.map((row) => row.map((_, c) => row.reduce((sum, x, k) => sum + x * b[k][c], 0)));
}

/** Makes `m` do `step` of the numbers after what it already does. */
export function append(
  accepted: string,
  m: Matrix,
  numbers: number[],
  step: (numbers: number[]) => Matrix,
): void {
  checkAll(accepted, isNumber, ...numbers);
  const next = step(numbers);
  write(accepted, m, product(next, checked(accepted, next.length, m)));
}

/** Gauss-Jordan with partial pivoting. Undefined if `m` is singular to within rounding. */
export function tryInverse(m: Matrix): Matrix | undefined {
  const size = m.length;
  const rows = identity(size).map((unit, r) => [...m[r], ...unit]);
  for (let c = 0; c < size; c++) {
    let best = c;
    for (let r = c + 1; r < size; r++) if (Math.abs(rows[r][c]) > Math.abs(rows[best][c])) best = r;
    const pivot = rows[best].map((x) => x / rows[best][c]);
    rows[best] = rows[c];
    rows[c] = pivot;
    for (const row of rows) {
      const factor = row[c];
      if (row !== pivot) pivot.forEach((x, k) => (row[k] -= factor * x));
    }
  }
  // Adding 0 turns -0 into 0.
  const result = rows.map((row) => row.slice(size).map((x) => x + 0));
  // The determinant's condition number, which scaling a row or column does not change.
  let condition = 0;
  m.forEach((row, r) => row.forEach((x, c) => (condition += Math.abs(x * result[c][r]))));
  return condition < SINGULAR ? result : undefined;
}

export function inverse(accepted: string, m: Matrix): Matrix {
  return (
    tryInverse(m) ??
    outOfRange(accepted, "the transform is singular or not finite, so it has no inverse")
  );
}
