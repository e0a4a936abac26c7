// Qt 6.4: where it differs from 5.15. Lengths come from qHypot, and thresholds are in float.
import { f, isNullFloat, toInt } from "../numeric/float";
import { hypot2, hypot3, hypot4 } from "../numeric/hypot";
import { closeFloat } from "./qt5.15";
import type { Build } from "./rules/Build";

export * from "./qt5.15";

export const BUILD: Build = {
  version: "6.4.2",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.36",
};

export { closeCoordinate as closeExtent } from "./qt5.15";
export { hypot2 as length2, hypot3 as length3, hypot4 as length4, hypot4 as quaternionLength };

export const STREAM_VERSION: number = 20;
export const RECT_FLIPS_EXACTLY: boolean = true;
export const LINE_CONVERTS_ONCE: boolean = true;
export const VARIANT_ASKS_VALUE: boolean = false;
export const LENGTH_IS_HYPOT: boolean = true;
export const EULER_NORMALIZES_FIRST: boolean = true;

// The C library, qmath.h and QTransform.
export const QMATH_KEEPS_FLOATS: boolean = true;
export const PRODUCT_ADDS_DY_TO_ZERO: boolean = false;
export const AFFINE_INVERSE_IS_2X2: boolean = false;

// Streams, variants and settings.
export const MAP_IS_WRITTEN_BACKWARDS: boolean = false;
export const TYPE_NAMES_ARE_RESOLVED: boolean = true;
export const SETTINGS_ARE_UTF8: boolean = true;
export const KEY_ESCAPE_IS_SIGNED: boolean = false;
export const KEY_IS_TRIMMED: boolean = true;
export const SETTINGS_FLOAT_IS_TEXT: boolean = true;
export const EXPONENT_IF_SHORTER: boolean = true;
export const TEXT_TO_FLOAT_IS_UNCHECKED: boolean = true;
export const VARIANT_TIES_GO_AWAY: boolean = true;
export const BYTES_OVERFLOW_TO_ZERO: boolean = true;
export const INTEGER_TEXT_IS_ASCII: boolean = true;
export const CONTAINERS_CONVERT: boolean = true;
export const BYTES_END_AT_ZERO: boolean = false;
export const CHAR_IS_A_COUNT: boolean = true;

// QML.
export const QML_REFUSES_ARGUMENTS: boolean = true;
export const QML_DROPS_UNDEFINED: boolean = true;
export const QML_CONVERTS_ITEMS: boolean = true;
export const QML_ROTATES_BY_QUATERNION: boolean = true;
export const QML_SHORTENS_ROUND_NUMBERS: boolean = true;
export const QML_GUARDS_DIVISION: boolean = true;

export function roundFloat(value: number): number {
  return toInt(f(value >= 0 ? value + 0.5 : value - 0.5));
}

export function roundDouble(value: number): number {
  return toInt(value >= 0 ? value + 0.5 : value - 0.5);
}

export { roundDouble as roundCoordinate, roundFloat as roundCoordinateFloat };

// The size takes half of the corner's error.
export function roundExtent(start: number, length: number): number {
  return roundDouble(length + (start - roundDouble(start)) / 2);
}

// `length - 1` is exact wherever it is near the threshold, so it needs no rounding.
function vectorDivisor(length: number): number {
  if (isNullFloat(length - 1)) return 1;
  return isNullFloat(length) ? 0 : length;
}

export function divisor2(x: number, y: number): number {
  return vectorDivisor(hypot2(x, y));
}

export function divisor3(x: number, y: number, z: number): number {
  return vectorDivisor(hypot3(x, y, z));
}

export function divisor4(x: number, y: number, z: number, w: number): number {
  return vectorDivisor(hypot4(x, y, z, w));
}

function rotationDivisor(length: number): number {
  if (closeFloat(length, 1)) return 1;
  return isNullFloat(length) ? 0 : length;
}

export function quaternionDivisor(x: number, y: number, z: number, w: number): number {
  return rotationDivisor(hypot4(x, y, z, w));
}

export function givenAxisDivisor(x: number, y: number, z: number): number {
  return rotationDivisor(hypot3(x, y, z));
}

export { givenAxisDivisor as foundAxisDivisor };
