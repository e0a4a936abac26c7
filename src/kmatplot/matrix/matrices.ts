// Square matrices of either size.
import { refuse } from "../../support/errors";
import { checkAll, outOfRange } from "../value/arguments";
import { isArray, isNumber } from "../value/guards";

/**
 * A 3×3 or 4×4 matrix as `m[row][column]`. It maps column vectors, so its last column translates.
 *
 * A matrix that is only written to may start as `[]`. Writing replaces its rows with new arrays.
 */
export type Matrix = number[][];

/** A determinant this small beside its own terms, 2^-46, cannot be told from zero. */
const SINGULAR = 1 / 70368744177664;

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
  if (!isArray(target) || (target.length !== 0 && target.length !== source.length))
    refuse(`${accepted}, where a matrix to write has ${source.length} rows or none`, target);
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

/** Divides each row by its largest magnitude, and transposes. */
function balanced(m: Matrix): Matrix {
  const largest = m.map((row) => Math.max(...row.map(Math.abs)));
  return m.map((_, c) => m.map((row, r) => row[c] / largest[r]));
}

/** Laplace's expansion from row `r` down, over the columns whose bits are not in `used`. */
function expansion(m: Matrix, r: number, used: number): [determinant: number, terms: number] {
  if (r === m.length) return [1, 1];
  let [determinant, terms, sign] = [0, 0, 1];
  for (let c = 0; c < m.length; c++) {
    if (used & (1 << c)) continue;
    const minor = expansion(m, r + 1, used | (1 << c));
    determinant += sign * m[r][c] * minor[0];
    terms += Math.abs(m[r][c]) * minor[1];
    sign = -sign;
  }
  return [determinant, terms];
}

/** Small pivots cannot tell, because elimination leaves rounding errors where zeros belong. */
function isSingular(m: Matrix): boolean {
  const [determinant, terms] = expansion(balanced(balanced(m)), 0, 0);
  return !(Math.abs(determinant) > SINGULAR * terms);
}

/** Gauss-Jordan with partial pivoting. Undefined if `m` is singular to within rounding. */
export function tryInverse(m: Matrix): Matrix | undefined {
  if (isSingular(m)) return undefined;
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
  return result.every((row) => row.every(Number.isFinite)) ? result : undefined;
}

export function inverse(accepted: string, m: Matrix): Matrix {
  return (
    tryInverse(m) ??
    outOfRange(accepted, "the transform is singular or not finite, so it has no inverse")
  );
}
