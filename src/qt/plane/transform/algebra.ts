// Products and inverses. `out` is a new identity, or for a product its left operand.
// The long formulas store their own results: V8 allocates each double that is passed to a call
// which it has not inlined.
import { AFFINE_INVERSE_IS_2X2, PRODUCT_ADDS_DY_TO_ZERO } from "#release";
import { isNullDouble } from "../../../numeric/float";
import { copy, setElements } from "./elements";
import {
  NONE,
  PROJECT,
  SCALE,
  TRANSLATE,
  findAndStore,
  isSettled,
  mayBecome,
  stillPending,
} from "./kind";
import type { QTransform } from "./QTransform";

/** `a * b`. Only the elements that the higher of the two types uses are written. */
export function multiply(out: QTransform, a: QTransform, b: QTransform): void {
  const ofB = isSettled(b) ? b.kind : findAndStore(b);
  if (ofB === NONE) return a === b ? copySettled(out, b, ofB) : copy(out, a);
  const ofA = isSettled(a) ? a.kind : findAndStore(a);
  if (ofA === NONE) return copySettled(out, b, ofB);
  const kind = ofA < ofB ? ofB : ofA;
  if (kind === PROJECT) multiplyProjective(out, a, b);
  else if (kind > SCALE) multiplyAffine(out, a, b);
  else multiplyDiagonal(out, a, b, kind);
  out.kind = out.pending = kind;
}

function copySettled(out: QTransform, t: QTransform, kind: number): void {
  copy(out, t);
  out.pending = stillPending(t);
  out.kind = kind;
}

function multiplyDiagonal(out: QTransform, a: QTransform, b: QTransform, kind: number): void {
  if (kind === TRANSLATE) {
    out.e31 = a.e31 + b.e31;
    out.e32 = a.e32 + b.e32;
    if (PRODUCT_ADDS_DY_TO_ZERO && out !== a) out.e32 += 0;
  } else {
    out.e31 = a.e31 * b.e11 + b.e31;
    out.e32 = a.e32 * b.e22 + b.e32;
    out.e11 = a.e11 * b.e11;
    out.e22 = a.e22 * b.e22;
  }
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
  const {
    e11: a11,
    e12: a12,
    e13: a13,
    e21: a21,
    e22: a22,
    e23: a23,
    e31: a31,
    e32: a32,
    e33: a33,
  } = a;
  const { e11, e12, e13, e21, e22, e23, e31, e32, e33 } = b;
  out.e11 = a11 * e11 + a12 * e21 + a13 * e31;
  out.e12 = a11 * e12 + a12 * e22 + a13 * e32;
  out.e13 = a11 * e13 + a12 * e23 + a13 * e33;
  out.e21 = a21 * e11 + a22 * e21 + a23 * e31;
  out.e22 = a21 * e12 + a22 * e22 + a23 * e32;
  out.e23 = a21 * e13 + a22 * e23 + a23 * e33;
  out.e31 = a31 * e11 + a32 * e21 + a33 * e31;
  out.e32 = a31 * e12 + a32 * e22 + a33 * e32;
  out.e33 = a31 * e13 + a32 * e23 + a33 * e33;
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

/** The adjoint, or with `inverts` the inverse, if the determinant allows: which it then says. */
export function adjoint(out: QTransform, t: QTransform, inverts: boolean): boolean {
  const { e11, e12, e13, e21, e22, e23, e31, e32, e33 } = t;
  const volume = inverts ? determinant(t) : 1;
  if (isNullDouble(volume)) return false;
  const k = 1 / volume;
  out.e11 = (e22 * e33 - e23 * e32) * k;
  out.e12 = (e13 * e32 - e12 * e33) * k;
  out.e13 = (e12 * e23 - e13 * e22) * k;
  out.e21 = (e23 * e31 - e21 * e33) * k;
  out.e22 = (e11 * e33 - e13 * e31) * k;
  out.e23 = (e13 * e21 - e11 * e23) * k;
  out.e31 = (e21 * e32 - e22 * e31) * k;
  out.e32 = (e12 * e31 - e11 * e32) * k;
  out.e33 = (e11 * e22 - e12 * e21) * k;
  out.pending = PROJECT;
  return true;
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

function invertDiagonal(out: QTransform, t: QTransform, kind: number): boolean {
  if (kind === TRANSLATE) {
    out.e31 = -t.e31;
    out.e32 = -t.e32;
  } else if (kind === SCALE) {
    if (isNullDouble(t.e11) || isNullDouble(t.e22)) return false;
    out.e11 = 1 / t.e11;
    out.e22 = 1 / t.e22;
    out.e31 = -t.e31 * out.e11;
    out.e32 = -t.e32 * out.e22;
  }
  return true;
}

/** Says whether there is an inverse. If there is none, `out` is left alone. */
export function invert(out: QTransform, t: QTransform): boolean {
  const kind = isSettled(t) ? t.kind : findAndStore(t);
  const found =
    kind <= SCALE
      ? invertDiagonal(out, t, kind)
      : AFFINE_INVERSE_IS_2X2 && kind !== PROJECT
        ? invertAffine(out, t)
        : adjoint(out, t, true);
  if (found) {
    out.kind = kind;
    out.pending = stillPending(t);
  }
  return found;
}
