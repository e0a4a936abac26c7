// Determinants and inverses. Minors are in doubles, and each result is rounded to float once.
import { HAS_QT4_FLAGS, qreal as f, qrealDot as dot3 } from "#release";
import {
  GENERAL,
  IDENTITY,
  PERSPECTIVE,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  isRigid,
  type Elements,
  type Storage,
} from "./storage";

// In this file a letter names a row and a digit a column.

/** The determinant of the upper 3x3. */
export function determinant3(m: Elements): number {
  return (
    m[0] * (m[5] * m[10] - m[6] * m[9]) -
    m[4] * (m[1] * m[10] - m[2] * m[9]) +
    m[8] * (m[1] * m[6] - m[2] * m[5])
  );
}

// prettier-ignore
function determinant4(m: Elements): number {
  const cd01 = m[2] * m[7]  - m[3] * m[6],  cd02 = m[2]  * m[11] - m[3]  * m[10];
  const cd03 = m[2] * m[15] - m[3] * m[14], cd12 = m[6]  * m[11] - m[7]  * m[10];
  const cd13 = m[6] * m[15] - m[7] * m[14], cd23 = m[10] * m[15] - m[11] * m[14];
  return (
    m[0]  * (m[5] * cd23 - m[9] * cd13 + m[13] * cd12) -
    m[4]  * (m[1] * cd23 - m[9] * cd03 + m[13] * cd02) +
    m[8]  * (m[1] * cd13 - m[5] * cd03 + m[13] * cd01) -
    m[12] * (m[1] * cd12 - m[5] * cd02 + m[9]  * cd01)
  );
}

export function determinant({ m, flagBits }: Storage): number {
  if (HAS_QT4_FLAGS) return determinant4(m);
  if (isRigid(flagBits)) return 1;
  if (flagBits < ROTATION_2D) return m[0] * m[5] * m[10];
  return flagBits < PERSPECTIVE ? determinant3(m) : determinant4(m);
}

// Each function below writes into `out`, which holds the identity. For a singular matrix it writes
// nothing and returns false.

export function invert(out: Elements, { m, flagBits }: Storage): boolean {
  if (flagBits === IDENTITY) return true;
  if (HAS_QT4_FLAGS ? !isRigid(flagBits) : flagBits >= PERSPECTIVE) return invertFull(out, m);
  if (!invertLinear(out, 1, 4, m, flagBits)) return false;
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

/** The transposed inverse of the upper 3x3, for which Qt 4 has no shortcut by rotation. */
export function invertForNormals(out: Elements, { m, flagBits }: Storage): void {
  invertLinear(out, 3, 1, m, HAS_QT4_FLAGS && flagBits >= ROTATION_2D ? GENERAL : flagBits);
}

/** Inverts the upper 3x3. In `out`, the next row is `r` further on, and the next column `c`. */
// prettier-ignore
function invertLinear(out: Elements, r: number, c: number, m: Elements, flagBits: number): boolean {
  if (flagBits < SCALE) return true;
  const a0 = m[0], a1 = m[4], a2 = m[8];
  const b0 = m[1], b1 = m[5], b2 = m[9];
  const c0 = m[2], c1 = m[6], c2 = m[10];
  if (flagBits < ROTATION_2D) {
    if (a0 === 0 || b1 === 0 || c2 === 0) return false;
    out[0] = f(1 / a0); out[r + c] = f(1 / b1); out[2 * (r + c)] = f(1 / c2);
    return true;
  }
  if (isRigid(flagBits)) {
    out[0]     = a0; out[c]         = b0; out[2 * c]       = c0;
    out[r]     = a1; out[r + c]     = b1; out[r + 2 * c]   = c1;
    out[2 * r] = a2; out[2 * r + c] = b2; out[2 * (r + c)] = c2;
    return true;
  }
  const det = determinant3(m);
  if (det === 0) return false;
  const k = 1 / det, n = -k;
  out[0]           = f((b1 * c2 - c1 * b2) * k);
  out[r]           = f((b0 * c2 - c0 * b2) * n);
  out[2 * r]       = f((b0 * c1 - c0 * b1) * k);
  out[c]           = f((a1 * c2 - c1 * a2) * n);
  out[r + c]       = f((a0 * c2 - c0 * a2) * k);
  out[2 * r + c]   = f((a0 * c1 - c0 * a1) * n);
  out[2 * c]       = f((a1 * b2 - b1 * a2) * k);
  out[r + 2 * c]   = f((a0 * b2 - b0 * a2) * n);
  out[2 * (r + c)] = f((a0 * b1 - b0 * a1) * k);
  return true;
}

// prettier-ignore
function invertFull(out: Elements, m: Elements): boolean {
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
