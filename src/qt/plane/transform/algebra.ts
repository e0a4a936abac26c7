// Products and inverses. `out` is a new identity, or for a product its left operand.
import { AFFINE_INVERSE_IS_2X2, PRODUCT_ADDS_DY_TO_ZERO } from "#release";
import { isNullDouble } from "../../../numeric/float";
import { copy, setElements } from "./elements";
import { NONE, PROJECT, SCALE, TRANSLATE, mayBecome, settle } from "./kind";
import type { QTransform } from "./QTransform";

/** `a * b`. Only the elements that the higher of the two types uses are written. */
export function multiply(out: QTransform, a: QTransform, b: QTransform): void {
  if (settle(b) === NONE) return copy(out, a);
  if (settle(a) === NONE) return copy(out, b);
  const kind = Math.max(a.kind, b.kind);
  if (kind === TRANSLATE) {
    out.e31 = a.e31 + b.e31;
    out.e32 = a.e32 + b.e32;
    if (PRODUCT_ADDS_DY_TO_ZERO && out !== a) out.e32 += 0;
  } else if (kind === SCALE) {
    out.e31 = a.e31 * b.e11 + b.e31;
    out.e32 = a.e32 * b.e22 + b.e32;
    out.e11 = a.e11 * b.e11;
    out.e22 = a.e22 * b.e22;
  } else if (kind === PROJECT) multiplyProjective(out, a, b);
  else multiplyAffine(out, a, b);
  out.kind = out.pending = kind;
}

function multiplyAffine(out: QTransform, a: QTransform, b: QTransform): void {
  const { e11: a11, e12: a12, e21: a21, e22: a22, e31: a31, e32: a32 } = a;
  const { e11: b11, e12: b12, e21: b21, e22: b22 } = b;
  out.e11 = a11 * b11 + a12 * b21;
  out.e12 = a11 * b12 + a12 * b22;
  out.e21 = a21 * b11 + a22 * b21;
  out.e22 = a21 * b12 + a22 * b22;
  out.e31 = a31 * b11 + a32 * b21 + b.e31;
  out.e32 = a31 * b12 + a32 * b22 + b.e32;
}

function multiplyProjective(out: QTransform, a: QTransform, b: QTransform): void {
  setElements(
    out,
    a.e11 * b.e11 + a.e12 * b.e21 + a.e13 * b.e31,
    a.e11 * b.e12 + a.e12 * b.e22 + a.e13 * b.e32,
    a.e11 * b.e13 + a.e12 * b.e23 + a.e13 * b.e33,
    a.e21 * b.e11 + a.e22 * b.e21 + a.e23 * b.e31,
    a.e21 * b.e12 + a.e22 * b.e22 + a.e23 * b.e32,
    a.e21 * b.e13 + a.e22 * b.e23 + a.e23 * b.e33,
    a.e31 * b.e11 + a.e32 * b.e21 + a.e33 * b.e31,
    a.e31 * b.e12 + a.e32 * b.e22 + a.e33 * b.e32,
    a.e31 * b.e13 + a.e32 * b.e23 + a.e33 * b.e33,
  );
}

export function multiplyElements(t: QTransform, k: number): void {
  if (k === 1) return;
  t.e11 *= k;
  t.e12 *= k;
  t.e13 *= k;
  t.e21 *= k;
  t.e22 *= k;
  t.e23 *= k;
  t.e31 *= k;
  t.e32 *= k;
  t.e33 *= k;
  mayBecome(t, SCALE);
}

export function addToElements(t: QTransform, k: number): void {
  if (k === 0) return;
  // prettier-ignore
  setElements(
    t,
    t.e11 + k, t.e12 + k, t.e13 + k,
    t.e21 + k, t.e22 + k, t.e23 + k,
    t.e31 + k, t.e32 + k, t.e33 + k,
  );
}

export function determinant(t: QTransform): number {
  return (
    t.e11 * (t.e22 * t.e33 - t.e23 * t.e32) -
    t.e21 * (t.e12 * t.e33 - t.e13 * t.e32) +
    t.e31 * (t.e12 * t.e23 - t.e13 * t.e22)
  );
}

/** The adjoint, each element multiplied by `k`. */
export function scaledAdjoint(out: QTransform, t: QTransform, k: number): void {
  setElements(
    out,
    (t.e22 * t.e33 - t.e23 * t.e32) * k,
    (t.e13 * t.e32 - t.e12 * t.e33) * k,
    (t.e12 * t.e23 - t.e13 * t.e22) * k,
    (t.e23 * t.e31 - t.e21 * t.e33) * k,
    (t.e11 * t.e33 - t.e13 * t.e31) * k,
    (t.e13 * t.e21 - t.e11 * t.e23) * k,
    (t.e21 * t.e32 - t.e22 * t.e31) * k,
    (t.e12 * t.e31 - t.e11 * t.e32) * k,
    (t.e11 * t.e22 - t.e12 * t.e21) * k,
  );
}

function invertAffine(out: QTransform, t: QTransform): boolean {
  const area = t.e11 * t.e22 - t.e12 * t.e21;
  if (area === 0) return false;
  const k = 1 / area;
  out.e11 = t.e22 * k;
  out.e12 = -t.e12 * k;
  out.e21 = -t.e21 * k;
  out.e22 = t.e11 * k;
  out.e31 = (t.e21 * t.e32 - t.e22 * t.e31) * k;
  out.e32 = (t.e12 * t.e31 - t.e11 * t.e32) * k;
  return true;
}

/** Says whether there is an inverse. If there is none, `out` is left alone. */
export function invert(out: QTransform, t: QTransform): boolean {
  const kind = settle(t);
  if (kind === TRANSLATE) {
    out.e31 = -t.e31;
    out.e32 = -t.e32;
  } else if (kind === SCALE) {
    if (isNullDouble(t.e11) || isNullDouble(t.e22)) return false;
    out.e11 = 1 / t.e11;
    out.e22 = 1 / t.e22;
    out.e31 = -t.e31 * out.e11;
    out.e32 = -t.e32 * out.e22;
  } else if (kind !== NONE) {
    if (AFFINE_INVERSE_IS_2X2 && kind !== PROJECT) {
      if (!invertAffine(out, t)) return false;
    } else {
      const volume = determinant(t);
      if (isNullDouble(volume)) return false;
      scaledAdjoint(out, t, 1 / volume);
    }
  }
  out.kind = kind;
  out.pending = t.pending;
  return true;
}
