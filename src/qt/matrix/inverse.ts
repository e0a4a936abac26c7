// Determinants and inverses. Minors are in doubles, and each result is rounded to float once.
import { dot3, f } from "../../numeric/float";
import {
  IDENTITY,
  PERSPECTIVE,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  isRigid,
  type Elements,
  type Storage,
} from "./storage";

/** The 2x2 minor of two columns and two rows. */
export function minor2(m: Elements, c0: number, c1: number, r0: number, r1: number): number {
  return m[4 * c0 + r0] * m[4 * c1 + r1] - m[4 * c0 + r1] * m[4 * c1 + r0];
}

/** The 3x3 minor of three columns, and the three rows from `r` down. */
export function minor3(m: Elements, c0: number, c1: number, c2: number, r: number): number {
  return (
    m[4 * c0 + r] * minor2(m, c1, c2, r + 1, r + 2) -
    m[4 * c1 + r] * minor2(m, c0, c2, r + 1, r + 2) +
    m[4 * c2 + r] * minor2(m, c0, c1, r + 1, r + 2)
  );
}

export function determinant({ m, flagBits }: Storage): number {
  if (isRigid(flagBits)) return 1;
  if (flagBits < ROTATION_2D) return m[0] * m[5] * m[10];
  if (flagBits < PERSPECTIVE) return minor3(m, 0, 1, 2, 0);
  return (
    m[0] * minor3(m, 1, 2, 3, 1) -
    m[4] * minor3(m, 0, 2, 3, 1) +
    m[8] * minor3(m, 0, 1, 3, 1) -
    m[12] * minor3(m, 0, 1, 2, 1)
  );
}

// Each function below writes into `out`, which holds the identity. For a singular matrix it writes
// nothing and returns false.

export function invert(out: Elements, { m, flagBits }: Storage): boolean {
  if (flagBits === IDENTITY) return true;
  if (flagBits >= PERSPECTIVE) return invertFull(out, m);
  if (!invertLinear(out, m, flagBits)) return false;
  for (let i = 0; i < 3; i++) {
    if (flagBits === TRANSLATION) out[12 + i] = -m[12 + i];
    else if (flagBits < ROTATION_2D) out[12 + i] = f(-m[12 + i] * out[5 * i]);
    else if (isRigid(flagBits))
      out[12 + i] = -dot3(out[i], m[12], out[4 + i], m[13], out[8 + i], m[14]);
    // Negating each term, not the sum, shows in the sign of a zero.
    else out[12 + i] = dot3(-out[i], m[12], -out[4 + i], m[13], -out[8 + i], m[14]);
  }
  return true;
}

/** Inverts the upper 3x3. */
export function invertLinear(out: Elements, m: Elements, flagBits: number): boolean {
  if (flagBits < SCALE) return true;
  if (flagBits < ROTATION_2D) {
    if (m[0] === 0 || m[5] === 0 || m[10] === 0) return false;
    for (let i = 0; i <= 10; i += 5) out[i] = f(1 / m[i]);
    return true;
  }
  if (isRigid(flagBits)) {
    for (let c = 0; c < 3; c++) for (let r = 0; r < 3; r++) out[4 * c + r] = m[4 * r + c];
    return true;
  }
  const det = minor3(m, 0, 1, 2, 0);
  if (det === 0) return false;
  const k = 1 / det;
  out[0] = f(minor2(m, 1, 2, 1, 2) * k);
  out[1] = f(-minor2(m, 0, 2, 1, 2) * k);
  out[2] = f(minor2(m, 0, 1, 1, 2) * k);
  out[4] = f(-minor2(m, 1, 2, 0, 2) * k);
  out[5] = f(minor2(m, 0, 2, 0, 2) * k);
  out[6] = f(-minor2(m, 0, 1, 0, 2) * k);
  out[8] = f(minor2(m, 1, 2, 0, 1) * k);
  out[9] = f(-minor2(m, 0, 2, 0, 1) * k);
  out[10] = f(minor2(m, 0, 1, 0, 1) * k);
  return true;
}

// prettier-ignore
function invertFull(out: Elements, m: Elements): boolean {
  // One letter a row, one digit a column.
  const a0 = m[0], a1 = m[4], a2 = m[8],  a3 = m[12];
  const b0 = m[1], b1 = m[5], b2 = m[9],  b3 = m[13];
  const c0 = m[2], c1 = m[6], c2 = m[10], c3 = m[14];
  const d0 = m[3], d1 = m[7], d2 = m[11], d3 = m[15];

  const cd01 = c0 * d1 - d0 * c1, cd02 = c0 * d2 - d0 * c2, cd03 = c0 * d3 - d0 * c3;
  const cd12 = c1 * d2 - d1 * c2, cd13 = c1 * d3 - d1 * c3, cd23 = c2 * d3 - d2 * c3;
  const first0 = b1 * cd23 - b2 * cd13 + b3 * cd12;
  const first1 = b0 * cd23 - b2 * cd03 + b3 * cd02;
  const first2 = b0 * cd13 - b1 * cd03 + b3 * cd01;
  const first3 = b0 * cd12 - b1 * cd02 + b2 * cd01;
  const det = a0 * first0 - a1 * first1 + a2 * first2 - a3 * first3;
  if (det === 0) return false;
  const k = 1 / det, n = -k;

  out[0] = f(first0 * k);
  out[1] = f(first1 * n);
  out[2] = f(first2 * k);
  out[3] = f(first3 * n);
  out[4] = f((a1 * cd23 - a2 * cd13 + a3 * cd12) * n);
  out[5] = f((a0 * cd23 - a2 * cd03 + a3 * cd02) * k);
  out[6] = f((a0 * cd13 - a1 * cd03 + a3 * cd01) * n);
  out[7] = f((a0 * cd12 - a1 * cd02 + a2 * cd01) * k);

  const bd01 = b0 * d1 - d0 * b1, bd02 = b0 * d2 - d0 * b2, bd03 = b0 * d3 - d0 * b3;
  const bd12 = b1 * d2 - d1 * b2, bd13 = b1 * d3 - d1 * b3, bd23 = b2 * d3 - d2 * b3;
  out[8]  = f((a1 * bd23 - a2 * bd13 + a3 * bd12) * k);
  out[9]  = f((a0 * bd23 - a2 * bd03 + a3 * bd02) * n);
  out[10] = f((a0 * bd13 - a1 * bd03 + a3 * bd01) * k);
  out[11] = f((a0 * bd12 - a1 * bd02 + a2 * bd01) * n);

  const bc01 = b0 * c1 - c0 * b1, bc02 = b0 * c2 - c0 * b2, bc03 = b0 * c3 - c0 * b3;
  const bc12 = b1 * c2 - c1 * b2, bc13 = b1 * c3 - c1 * b3, bc23 = b2 * c3 - c2 * b3;
  out[12] = f((a1 * bc23 - a2 * bc13 + a3 * bc12) * n);
  out[13] = f((a0 * bc23 - a2 * bc03 + a3 * bc02) * k);
  out[14] = f((a0 * bc13 - a1 * bc03 + a3 * bc01) * n);
  out[15] = f((a0 * bc12 - a1 * bc02 + a2 * bc01) * k);
  return true;
}
