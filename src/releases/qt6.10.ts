// Qt 6.10: where it differs from 6.9.
import { f, isNullFloat } from "../numeric/float";
import { closeFloat, roundDouble, roundFloat } from "./qt6.9";
import type { Build } from "./rules/Build";

export * from "./qt6.9";

export const BUILD: Build = {
  version: "6.10.2",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.41",
};

export const STREAM_VERSION: number = 23;
export const RECT_TEXT_SAYS_OVERSIZED: boolean = true;
export const DIAGONAL_PRODUCT_RESETS: boolean = true;

// Streams, variants and settings.
export const VARIANT_ROUNDING_IS_EXACT: boolean = true;

export function closeComponent(a: number, b: number): boolean {
  return a === 0 || b === 0 ? isNullFloat(f(a - b)) : closeFloat(a, b);
}

const INT_MAX = 2147483647;

// These saturate. NaN and what is below the range give the least int, as they did before.
export function roundCoordinate(value: number): number {
  return value > INT_MAX ? INT_MAX : roundDouble(value);
}

// As a float the bound is 2^31, which is no int itself: that one value is left to overflow.
export function roundCoordinateFloat(value: number): number {
  return value > f(INT_MAX) ? INT_MAX : roundFloat(value);
}

export function roundExtent(start: number, length: number): number {
  return roundCoordinate(length + (start - roundCoordinate(start)) / 2);
}

export { shownExtent as rectExtent } from "./qt6.9";
