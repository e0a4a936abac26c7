// Products and inverses. `out` is a new identity, or for a product its left operand.
// The long formulas store their own results: V8 allocates each double that is passed to a call
// which it has not inlined.
import { AFFINE_INVERSE_IS_2X2, PRODUCT_ADDS_DY_TO_ZERO } from "#release";
import { isNullDouble } from "../../../numeric/float";
import { becoming, copy, writable, type Elements } from "./elements";
import { NONE, PROJECT, SCALE, TRANSLATE, settle, stillPending } from "./kind";
import type { QTransform } from "./QTransform";

/** The higher of the types of two factors, or NONE if either is the identity. */
export function productType(a: QTransform, b: QTransform): number {
  const ofB = settle(b);
  const ofA = ofB === NONE ? NONE : settle(a);
  return ofA === NONE || ofA > ofB ? ofA : ofB;
}

/** `a * b`, given their {@link productType}. Only the elements that this type uses are written. */
export function multiply(out: QTransform, a: QTransform, b: QTransform, kind: number): void {
  if (kind === NONE) return copyFactor(out, a, b);
  const m = writable(out, kind);
  const left = a.m;
  const right = b.m;
  if (kind === PROJECT) multiplyProjective(m, left, right);
  else if (kind > SCALE) multiplyAffine(m, left, right);
  else multiplyDiagonal(m, left, right, kind);
  if (PRODUCT_ADDS_DY_TO_ZERO && kind === TRANSLATE && out !== a) m[7] += 0;
  out.kind = kind;
}

/** The product where one factor is the identity. */
function copyFactor(out: QTransform, a: QTransform, b: QTransform): void {
  const ofB = settle(b);
  if (ofB === NONE && a !== b) return copy(out, a);
  copy(out, b);
  out.pending = stillPending(b);
  out.kind = ofB;
}

function multiplyDiagonal(out: Elements, a: Elements, b: Elements, kind: number): void {
  if (kind === TRANSLATE) {
    out[6] = a[6] + b[6];
    out[7] = a[7] + b[7];
  } else {
    out[6] = a[6] * b[0] + b[6];
    out[7] = a[7] * b[4] + b[7];
    out[0] = a[0] * b[0];
    out[4] = a[4] * b[4];
  }
}

function multiplyAffine(out: Elements, a: Elements, b: Elements): void {
  const { 0: a11, 1: a12, 3: a21, 4: a22, 6: a31, 7: a32 } = a;
  const { 0: b11, 1: b12, 3: b21, 4: b22, 6: b31, 7: b32 } = b;
  out[0] = a11 * b11 + a12 * b21;
  out[1] = a11 * b12 + a12 * b22;
  out[3] = a21 * b11 + a22 * b21;
  out[4] = a21 * b12 + a22 * b22;
  out[6] = a31 * b11 + a32 * b21 + b31;
  out[7] = a31 * b12 + a32 * b22 + b32;
}

function multiplyProjective(out: Elements, a: Elements, b: Elements): void {
  const { 0: b11, 1: b12, 2: b13, 3: b21, 4: b22, 5: b23, 6: b31, 7: b32, 8: b33 } = b;
  for (let row = 0; row < 9; row += 3) {
    const first = a[row];
    const second = a[row + 1];
    const third = a[row + 2];
    out[row] = first * b11 + second * b21 + third * b31;
    out[row + 1] = first * b12 + second * b22 + third * b32;
    out[row + 2] = first * b13 + second * b23 + third * b33;
  }
}

export function multiplyElements(t: QTransform, k: number): void {
  if (k === 1) return;
  const m = becoming(t, SCALE);
  for (let i = 0; i < 9; i++) m[i] *= k;
}

export function addToElements(t: QTransform, k: number): void {
  if (k === 0) return;
  const m = writable(t, PROJECT);
  t.kind = NONE;
  for (let i = 0; i < 9; i++) m[i] += k;
}

export function determinant(m: Elements): number {
  const { 0: m11, 1: m12, 2: m13, 3: m21, 4: m22, 5: m23, 6: m31, 7: m32, 8: m33 } = m;
  return (
    m11 * (m22 * m33 - m23 * m32) - m21 * (m12 * m33 - m13 * m32) + m31 * (m12 * m23 - m13 * m22)
  );
}

/** The adjoint, or with `inverts` the inverse, if the determinant allows: which it then says. */
export function adjoint(out: Elements, m: Elements, inverts: boolean): boolean {
  const { 0: m11, 1: m12, 2: m13, 3: m21, 4: m22, 5: m23, 6: m31, 7: m32, 8: m33 } = m;
  const c11 = m22 * m33 - m23 * m32;
  const c12 = m13 * m32 - m12 * m33;
  const c13 = m12 * m23 - m13 * m22;
  // This is the determinant, but for the sign of a zero.
  const volume = inverts ? m11 * c11 + m21 * c12 + m31 * c13 : 1;
  if (isNullDouble(volume)) return false;
  const k = 1 / volume;
  out[0] = c11 * k;
  out[1] = c12 * k;
  out[2] = c13 * k;
  out[3] = (m23 * m31 - m21 * m33) * k;
  out[4] = (m11 * m33 - m13 * m31) * k;
  out[5] = (m13 * m21 - m11 * m23) * k;
  out[6] = (m21 * m32 - m22 * m31) * k;
  out[7] = (m12 * m31 - m11 * m32) * k;
  out[8] = (m11 * m22 - m12 * m21) * k;
  return true;
}

function invertAffine(out: Elements, m: Elements): boolean {
  const { 0: m11, 1: m12, 3: m21, 4: m22, 6: m31, 7: m32 } = m;
  const area = m11 * m22 - m12 * m21;
  if (area === 0) return false;
  const k = 1 / area;
  out[0] = m22 * k;
  out[1] = -m12 * k;
  out[3] = -m21 * k;
  out[4] = m11 * k;
  out[6] = (m21 * m32 - m22 * m31) * k;
  out[7] = (m12 * m31 - m11 * m32) * k;
  return true;
}

function invertDiagonal(out: Elements, m: Elements, kind: number): boolean {
  if (kind === TRANSLATE) {
    out[6] = -m[6];
    out[7] = -m[7];
  } else if (kind === SCALE) {
    if (isNullDouble(m[0]) || isNullDouble(m[4])) return false;
    out[0] = 1 / m[0];
    out[4] = 1 / m[4];
    out[6] = -m[6] * out[0];
    out[7] = -m[7] * out[4];
  }
  return true;
}

/** Says whether there is an inverse. If there is none, `out` is left alone. */
export function invert(out: QTransform, t: QTransform): boolean {
  const kind = settle(t);
  const found =
    kind <= SCALE
      ? invertDiagonal(out.m, t.m, kind)
      : AFFINE_INVERSE_IS_2X2 && kind !== PROJECT
        ? invertAffine(out.m, t.m)
        : adjoint(out.m, t.m, true);
  if (found) {
    out.kind = kind;
    out.pending = stillPending(t);
  }
  return found;
}
