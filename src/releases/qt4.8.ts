// Qt 4.8: where it differs from 5.15. Vectors store floats, but take and return doubles.
import { DOUBLE_NULL, FLOAT_NULL, dot3, f, isNullDouble } from "../numeric/float";
import { roundDouble } from "./qt5.15";

export * from "./qt5.15";
export { roundDouble as roundFloat, roundDouble as roundCoordinateFloat };

export const STREAM_VERSION: number = 12;
export const QREAL_IS_DOUBLE: boolean = true;
export const POINT_TEXT_IS_SPACED: boolean = true;

// Streams, variants and settings.
export const CUT_LIST_KEEPS_ITEMS: boolean = true;
export const VARIANT_TEXT_IS_SPACED: boolean = true;
export const SETTINGS_ARE_LOSSLESS: boolean = false;

export function factor(value: number): number {
  return value;
}

export function isZero(value: number): boolean {
  return Object.is(value, 0);
}

export function closeFloat(a: number, b: number): boolean {
  return Math.abs(f(a - b)) <= f(FLOAT_NULL * Math.min(Math.abs(a), Math.abs(b)));
}

export function closeDouble(a: number, b: number): boolean {
  return Math.abs(a - b) <= DOUBLE_NULL * Math.min(Math.abs(a), Math.abs(b));
}

// The tolerance is absolute, however large the coordinates.
export function closeCoordinate(a: number, b: number): boolean {
  return isNullDouble(a - b);
}

export { closeFloat as closeComponent };
export { closeDouble as closeExtent, closeDouble as closeMargin, closeDouble as closeElement };

// The size is rounded with no regard to the corner.
export function roundExtent(_start: number, length: number): number {
  return roundDouble(length);
}

export function rectMiddle(first: number, last: number): number {
  return ((first + last) | 0) / 2;
}

// An exact tie goes to the even digit.
export function sixDigits(value: number): string {
  const tie = /^(-?\d\.\d{4}[02468])50*(e.*)$/.exec(value.toExponential(100));
  return tie ? tie[1] + tie[2] : value.toExponential(5);
}

// Whole numbers of up to 15 digits are converted apart, and there a tie that goes down keeps its zeros.
export function shownDigits(digits: string, value: number): string | number {
  return /^\d{5}050{0,8}$/.test(`${Math.abs(value)}`) ? digits : +digits;
}

export function length2(x: number, y: number): number {
  return Math.sqrt(f(f(x * x) + f(y * y)));
}

export function length3(x: number, y: number, z: number): number {
  return Math.sqrt(dot3(x, x, y, y, z, z));
}

export function length4(x: number, y: number, z: number, w: number): number {
  return Math.sqrt(f(dot3(x, x, y, y, z, z) + f(w * w)));
}
