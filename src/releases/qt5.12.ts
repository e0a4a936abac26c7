// Qt 5.12: where it differs from 5.9.
import { isNullDouble } from "../numeric/float";
import { closeDouble, roundDouble } from "./qt5.9";
import type { Build } from "./rules/Build";

export * from "./qt5.9";

export const BUILD: Build = {
  version: "5.12.9",
  from: "conda-forge",
  package: "qt",
  glibc: "2.36",
};

export const STREAM_VERSION: number = 18;
export const TRANSPOSE_KEEPS_TYPE: boolean = false;

// Streams, variants and settings.
export const EXPONENT_IS_PADDED: boolean = true;
export const TIME_TEXT_HAS_FRACTION: boolean = true;
export const MARGIN_IS_SKIPPED_AFTER_COMMENT: boolean = true;
export const BYTES_MAY_END_IN_BLANKS: boolean = true;
export const FLOAT_RANGE_HAS_TWO_ENDS: boolean = true;

// QML.
export const QML_PADS_EXPONENT: boolean = true;
export const QML_REFUSES_NEW_PROPERTY: boolean = true;

export { radians as qrealRadians } from "../numeric/float";

export function closeCoordinate(a: number, b: number): boolean {
  return a === 0 || b === 0 ? isNullDouble(a - b) : closeDouble(a, b);
}

// Both edges are rounded.
export function roundExtent(start: number, length: number): number {
  return (roundDouble(start + length) - roundDouble(start)) | 0;
}
