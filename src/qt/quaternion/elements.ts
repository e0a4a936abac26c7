// The elements of a square matrix of either size, column by column.
import { qreal as f } from "#release";

/** A plain array, which is quick to make, until `data()` hands out a typed one. */
export type Elements = number[] | Float32Array | Float64Array;

export function copyElements(out: Elements, source: Elements): void {
  for (let i = 0; i < source.length; i++) out[i] = source[i];
}

/**
 * Rounds `source` into `out` with rows and columns exchanged, which is also how rows are read and
 * written. The two may be the same.
 */
export function copyTransposed(out: Elements, source: ArrayLike<number>, size: number): void {
  for (let r = 0; r < size; r++) {
    for (let c = 0; c <= r; c++) {
      const mirrored = source[size * r + c];
      out[size * r + c] = f(source[size * c + r]);
      out[size * c + r] = f(mirrored);
    }
  }
}

export function areEqual(a: Elements, b: Elements): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function areIdentity(m: Elements, size: number): boolean {
  for (let c = 0; c < size; c++)
    for (let r = 0; r < size; r++) if (m[size * c + r] !== (r === c ? 1 : 0)) return false;
  return true;
}

/** `a + b` for a sign of 1, and `a - b` for -1. */
export function addElements(out: Elements, a: Elements, sign: 1 | -1, b: Elements): void {
  for (let i = 0; i < a.length; i++) out[i] = f(a[i] + sign * b[i]);
}

export function scaleElements(out: Elements, a: Elements, factor: number): void {
  const k = f(factor);
  for (let i = 0; i < a.length; i++) out[i] = f(a[i] * k);
}

export function divideElements(out: Elements, a: Elements, divisor: number): void {
  const k = f(divisor);
  for (let i = 0; i < a.length; i++) out[i] = f(a[i] / k);
}
