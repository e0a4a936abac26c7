// Inverting square matrices of either size.
import { ifWritable } from "../../support/writing";
import { outOfRange } from "../value/arguments";
import { areEqual, copyOf, type Matrix } from "./matrices";

/** A determinant this small beside its own terms, 2^-46, cannot be told from zero. */
const SINGULAR = 1 / 70368744177664;

/** Pivots this large beside the whole matrix, 2^-40 in all, prove a determinant larger than that. */
const REGULAR = 1 / 1099511627776;

/** While the size of a regular matrix is within this factor of 1, nothing overflows. */
const SAFE = 1e280;

/** Divides each row by its largest magnitude, and transposes. */
function balanced(m: Matrix): Matrix {
  const result = copyOf(m);
  for (let r = 0; r < m.length; r++) {
    let largest = 0;
    for (const x of m[r]) largest = Math.max(largest, Math.abs(x));
    for (let c = 0; c < m.length; c++) result[c][r] = m[r][c] / largest;
  }
  return result;
}

/**
 * Laplace's expansion from row `r` down, over the columns whose bits are not in `used`: the
 * determinant or, with `sizes`, the sum of the magnitudes of its terms.
 */
function expansion(m: Matrix, sizes: boolean, r: number, used: number): number {
  if (r === m.length) return 1;
  let sum = 0;
  let sign = 1;
  for (let c = 0; c < m.length; c++) {
    if (used & (1 << c)) continue;
    sum +=
      (sizes ? Math.abs(m[r][c]) : sign * m[r][c]) * expansion(m, sizes, r + 1, used | (1 << c));
    sign = -sign;
  }
  return sum;
}

/** Small pivots cannot tell, because elimination leaves rounding errors where zeros belong. */
function isSingular(m: Matrix): boolean {
  const even = balanced(balanced(m));
  return !(Math.abs(expansion(even, false, 0, 0)) > SINGULAR * expansion(even, true, 0, 0));
}

/** Swapping two rows of a matrix swaps those columns of its inverse. `swaps` has two bits a step. */
function unswap(rows: Matrix, swaps: number): void {
  for (let c = 3; swaps !== 0; c--, swaps >>= 2) {
    const other = c + (swaps & 3);
    for (let r = 0; other !== c && r < rows.length; r++) {
      const row = rows[r];
      const item = row[c];
      row[c] = row[other];
      row[other] = item;
    }
  }
}

function size(x: number, y: number, z: number, w: number): number {
  return Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(w);
}

/**
 * Gauss-Jordan with partial pivoting. Undefined if `m` is singular to within rounding.
 *
 * It works in place, on rows a to d. Each step eliminates column 0 and shifts the rest left, to make
 * room for a column of the inverse, and moves the pivot's row to the bottom. A 3×3 matrix goes
 * through as the corner of a 4×4 identity.
 */
// prettier-ignore
export function tryInverse(m: Matrix): Matrix | undefined {
  const wide = m.length === 4;
  let a0 = m[0][0], a1 = m[0][1], a2 = m[0][2], a3 = 0;
  let b0 = m[1][0], b1 = m[1][1], b2 = m[1][2], b3 = 0;
  let c0 = m[2][0], c1 = m[2][1], c2 = m[2][2], c3 = 0;
  let d0 = 0,       d1 = 0,       d2 = 0,       d3 = 1;
  if (wide) {
    a3 = m[0][3]; b3 = m[1][3]; c3 = m[2][3];
    d0 = m[3][0]; d1 = m[3][1]; d2 = m[3][2]; d3 = m[3][3];
  }
  const whole = size(size(a0, a1, a2, a3), size(b0, b1, b2, b3), size(c0, c1, c2, c3), size(d0, d1, d2, d3));
  let pivots = 1;
  let swaps = 0;
  for (let left = 4; left > 0; left--) {
    let best = 0, p0 = a0, p1 = a1, p2 = a2, p3 = a3;
    if (left > 1 && Math.abs(b0) > Math.abs(p0)) { best = 1; p0 = b0; }
    if (left > 2 && Math.abs(c0) > Math.abs(p0)) { best = 2; p0 = c0; }
    if (left > 3 && Math.abs(d0) > Math.abs(p0)) { best = 3; p0 = d0; }
    if (best === 1) { p1 = b1; p2 = b2; p3 = b3; b0 = a0; b1 = a1; b2 = a2; b3 = a3; }
    if (best === 2) { p1 = c1; p2 = c2; p3 = c3; c0 = a0; c1 = a1; c2 = a2; c3 = a3; }
    if (best === 3) { p1 = d1; p2 = d2; p3 = d3; d0 = a0; d1 = a1; d2 = a2; d3 = a3; }
    swaps = (swaps << 2) | best;
    pivots *= p0 / whole;
    // Adding 0 turns -0 into 0, and then no difference is -0 either.
    const n0 = p1 / p0 + 0, n1 = p2 / p0 + 0, n2 = p3 / p0 + 0, n3 = 1 / p0 + 0;
    const b = b0, c = c0, d = d0;
    a0 = b1 - b * n0; a1 = b2 - b * n1; a2 = b3 - b * n2; a3 = 0 - b * n3;
    b0 = c1 - c * n0; b1 = c2 - c * n1; b2 = c3 - c * n2; b3 = 0 - c * n3;
    c0 = d1 - d * n0; c1 = d2 - d * n1; c2 = d3 - d * n2; c3 = 0 - d * n3;
    d0 = n0;          d1 = n1;          d2 = n2;          d3 = n3;
  }
  const rows = wide
    ? [[a0, a1, a2, a3], [b0, b1, b2, b3], [c0, c1, c2, c3], [d0, d1, d2, d3]]
    : [[a0, a1, a2], [b0, b1, b2], [c0, c1, c2]];
  unswap(rows, swaps);
  if (Math.abs(pivots) > REGULAR && whole > 1 / SAFE && whole < SAFE) return rows;
  return rows.every((row) => row.every(Number.isFinite)) && !isSingular(m) ? rows : undefined;
}

export function inverse(accepted: string, m: Matrix): Matrix {
  return (
    tryInverse(m) ??
    outOfRange(accepted, "the transform is singular or not finite, so it has no inverse")
  );
}

/** The matrix that a projection last inverted, and its inverse. */
export interface LastInverse {
  of: Matrix;
  inverse: Matrix;
}

/** A projection's T is a public field, so only a look at its numbers tells whether it has changed. */
export function cachedInverse(accepted: string, m: Matrix, last: LastInverse): Matrix {
  return areEqual(m, last.of) ? last.inverse : newInverse(accepted, m, last);
}

function newInverse(accepted: string, m: Matrix, last: LastInverse): Matrix {
  const found = inverse(accepted, m);
  ifWritable(last, () => {
    last.inverse = found;
    last.of = copyOf(m);
  });
  return found;
}
