// Qt 5.9: where it differs from 5.6.
import type { Build } from "./rules/Build";

export * from "./qt5.6";

export const BUILD: Build = { version: "5.9.7", from: "conda-forge", package: "qt", glibc: "2.36" };

export const PLANE_MAPS_IN_QREAL: boolean = false;

// Streams, variants and settings.
export const DOUBLE_DIGITS: number = 0;
export const FLOAT_DIGITS: number = 0;
export const EXPONENT_IS_PADDED: boolean = false;
export const CUT_LIST_KEEPS_ITEMS: boolean = false;
export const HASH_CONVERTS_TO_MAP: boolean = true;
export const UUID_CONVERTS_TO_BYTES: boolean = true;
export const TEXT_OVERFLOWS_TO_INFINITY: boolean = true;
export const BYTES_ARE_C_NUMERALS: boolean = false;
export const SETTINGS_HAVE_STRING_FORM: boolean = true;

// QML.
export const QML_PADS_EXPONENT: boolean = false;

export function sixDigits(value: number): string {
  return value.toExponential(5);
}

export function shownDigits(digits: string, value: number): string | number;
export function shownDigits(digits: string): number {
  return +digits;
}
