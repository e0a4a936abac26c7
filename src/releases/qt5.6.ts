// Qt 5.6: where it differs from 4.8. Vectors, matrices and quaternions compute in floats.
import { dot3, f, isNullFloat, toInt } from "../numeric/float";
import type { Build } from "./rules/Build";

export * from "./qt4.8";

export const BUILD: Build = { version: "5.6.2", from: "conda-forge", package: "qt", glibc: "2.36" };

export const STREAM_VERSION: number = 17;
export const QREAL_IS_DOUBLE: boolean = false;
export const HAS_QT4_FLAGS: boolean = false;
export const LINE_CONVERTS_ONCE: boolean = false;
export const PLANE_TEXT_IS_SPACED: boolean = false;

// Streams, variants and settings.
export const VARIANT_TEXT_IS_SPACED: boolean = false;
export const VARIANT_TEXT_IS_UTF8: boolean = true;
export const DOUBLE_DIGITS: number = 17;
export const FLOAT_DIGITS: number = 9;
export const UUID_HAS_QT4_ID: boolean = true;
export const ESCAPED_BLANK_IS_KEPT: boolean = true;
export const EMPTY_KEY_IS_IGNORED: boolean = true;
export const UUID_CONVERTS_TO_TEXT: boolean = true;
export const COLOR_TEXT_HAS_ALPHA: boolean = true;
export const POLYGONF_IS_BUILT_IN: boolean = true;
export const FLOAT_ROUNDS_AS_FLOAT: boolean = true;
export const NEXT_LINE_IS_BLANK: boolean = true;
export const FLOAT_TEXT_MAY_BE_INFINITE: boolean = true;
export const SETTINGS_HAVE_DATE_TIME_FORM: boolean = true;
export const SETTINGS_ARE_SORTED: boolean = true;
export const KEYS_IGNORE_CASE: boolean = false;
export const URL_IS_PLAIN_TEXT: boolean = false;

/** The typed array of a matrix's elements: a Float32Array, except in Qt 4.8, whose matrices hold doubles. */
export type QrealArray = Float32Array;

export function qrealArray(elements: ArrayLike<number>): QrealArray {
  return new Float32Array(elements);
}

export { f as qreal, dot3 as qrealDot };
export { acosFloat as qrealAcos } from "../numeric/fdlibm";
export { cosFloat as qrealCos, sinFloat as qrealSin } from "../numeric/sincos";

// The product and the quotient are still in doubles.
export function qrealRadians(angle: number): number {
  return f((angle * Math.PI) / 180);
}

export function isZero(value: number): boolean {
  return value === 0;
}

export function closeFloat(a: number, b: number): boolean {
  return f(Math.abs(f(a - b)) * 100000) <= Math.min(Math.abs(a), Math.abs(b));
}

export function closeDouble(a: number, b: number): boolean {
  return Math.abs(a - b) * 1e12 <= Math.min(Math.abs(a), Math.abs(b));
}

export { closeFloat as closeComponent };
export { closeDouble as closeExtent, closeDouble as closeMargin, closeDouble as closeElement };

// A negative number is shifted above zero first, so its ties go up.
export function roundFloat(value: number): number {
  if (value >= 0) return toInt(f(value + 0.5));
  const shift = toInt(f(value - 1));
  return (toInt(f(f(value - f(shift)) + 0.5)) + shift) | 0;
}

export { roundFloat as roundCoordinateFloat };

export function rectMiddle(first: number, last: number): number {
  return (first + last) / 2;
}

export function length2(x: number, y: number): number {
  return f(Math.sqrt(x * x + y * y));
}

export function length3(x: number, y: number, z: number): number {
  return f(Math.sqrt(x * x + y * y + z * z));
}

export function length4(x: number, y: number, z: number, w: number): number {
  return f(Math.sqrt(x * x + y * y + z * z + w * w));
}

// Unlike a vector's, this sum is in float.
export function quaternionLength(x: number, y: number, z: number, w: number): number {
  return f(Math.sqrt(f(dot3(x, x, y, y, z, z) + f(w * w))));
}

export function givenAxisDivisor(x: number, y: number, z: number): number {
  const length = f(Math.sqrt(dot3(x, x, y, y, z, z)));
  if (isNullFloat(f(length - 1))) return 1;
  return isNullFloat(length) ? 0 : length;
}

export function foundAxisDivisor(x: number, y: number, z: number): number {
  const squaredLength = dot3(x, x, y, y, z, z);
  if (isNullFloat(f(squaredLength - 1))) return 1;
  return isNullFloat(squaredLength) ? 0 : f(Math.sqrt(squaredLength));
}
