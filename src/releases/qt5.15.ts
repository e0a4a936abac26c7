// Qt 5.15: every rule of rules/Rules.ts.
import { dot3, f, isNullDouble, isNullFloat, toInt } from "../numeric/float";

export const STREAM_VERSION: number = 19;
export const QREAL_IS_DOUBLE: boolean = false;
export const DIAGONAL_PRODUCT_RESETS: boolean = false;
export const RECT_FLIPS_EXACTLY: boolean = false;
export const LINE_CONVERTS_ONCE: boolean = false;
export const POINT_TEXT_IS_SPACED: boolean = false;
export const POLYGON_SEPARATOR: string = "";
export const VARIANT_ASKS_VALUE: boolean = true;
export const LENGTH_IS_HYPOT: boolean = false;
export const EULER_NORMALIZES_FIRST: boolean = false;
export const ANGLE_FROM_ATAN2: boolean = false;
export const PROJECTION_DIVIDES_SINE: boolean = false;
export const EULER_NAN_FROM_Z: boolean = false;

// The C library, qmath.h and QTransform.
export const LIBM_ROUNDS_CORRECTLY: boolean = false;
export const QMATH_KEEPS_FLOATS: boolean = false;
export const PRODUCT_ADDS_DY_TO_ZERO: boolean = true;
export const AFFINE_INVERSE_IS_2X2: boolean = true;
export const CLAMPS_AT_NEAR_PLANE: boolean = false;
export const MAPPED_RECT_ROUNDS_WHOLE: boolean = false;
export const QUAD_MAY_BE_CLOSED: boolean = false;

// Streams, variants and settings.
export const CUT_LIST_KEEPS_ITEMS: boolean = false;
export const VARIANT_TEXT_IS_SPACED: boolean = false;
export const SETTINGS_ARE_LOSSLESS: boolean = true;
export const MAP_IS_WRITTEN_BACKWARDS: boolean = true;
export const TYPE_NAMES_ARE_RESOLVED: boolean = false;
export const SETTINGS_ARE_UTF8: boolean = false;
export const KEY_ESCAPE_IS_SIGNED: boolean = true;
export const KEY_IS_TRIMMED: boolean = false;
export const SETTINGS_FLOAT_IS_TEXT: boolean = false;
export const EXPONENT_IF_SHORTER: boolean = false;
export const TEXT_TO_FLOAT_IS_UNCHECKED: boolean = false;
export const VARIANT_TIES_GO_AWAY: boolean = false;
export const BYTES_OVERFLOW_TO_ZERO: boolean = false;
export const INTEGER_TEXT_IS_ASCII: boolean = false;
export const TEXT_HAS_UNICODE_MINUS: boolean = true;
export const CUT_POLYGON_KEEPS_COUNT: boolean = true;
export const HAS_SIZE_LIMIT_STATUS: boolean = false;
export const BYTES_SPELL_IN_ANY_CASE: boolean = false;
export const BYTES_ARE_TRIMMED_FIRST: boolean = false;
export const VARIANT_ROUNDING_IS_EXACT: boolean = false;

// QML.
export const QML_REFUSES_ARGUMENTS: boolean = false;
export const QML_DROPS_UNDEFINED: boolean = false;
export const QML_CONVERTS_ITEMS: boolean = false;
export const QML_ROTATES_BY_QUATERNION: boolean = false;
export const QML_SHORTENS_ROUND_NUMBERS: boolean = false;
export const QML_GUARDS_DIVISION: boolean = false;
export const QML_CONVERTS_OBJECTS: boolean = false;
export const QML_BOOLEAN_IS_NUMBER: boolean = false;
export const QML_CHECKS_WRITES: boolean = false;

export const factor: (value: number) => number = f;

export function isZero(value: number): boolean {
  return value === 0;
}

export function closeFloat(a: number, b: number): boolean {
  return f(Math.abs(f(a - b)) * 100000) <= Math.min(Math.abs(a), Math.abs(b));
}

export function closeDouble(a: number, b: number): boolean {
  return Math.abs(a - b) * 1e12 <= Math.min(Math.abs(a), Math.abs(b));
}

export function closeCoordinate(a: number, b: number): boolean {
  return a === 0 || b === 0 ? isNullDouble(a - b) : closeDouble(a, b);
}

export { closeFloat as closeComponent };
export { closeDouble as closeExtent, closeDouble as closeMargin, closeDouble as closeElement };

// A negative number is shifted above zero first, so its ties go up.
export function roundFloat(value: number): number {
  if (value >= 0) return toInt(f(value + 0.5));
  const shift = toInt(f(value - 1));
  return (toInt(f(f(value - f(shift)) + 0.5)) + shift) | 0;
}

export function roundDouble(value: number): number {
  if (value >= 0) return toInt(value + 0.5);
  const shift = toInt(value - 1);
  return (toInt(value - shift + 0.5) + shift) | 0;
}

export { roundDouble as roundCoordinate, roundFloat as roundCoordinateFloat };

// Both edges are rounded.
export function roundExtent(start: number, length: number): number {
  return (roundDouble(start + length) - roundDouble(start)) | 0;
}

export function rectExtent(first: number, last: number): number {
  return (last - first + 1) | 0;
}

export function rectMiddle(first: number, last: number): number {
  return (first + last) / 2;
}

export function sixDigits(value: number): string {
  return value.toExponential(5);
}

export function shownDigits(digits: string, value: number): string | number;
export function shownDigits(digits: string): number {
  return +digits;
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

function divisorFor(squaredLength: number): number {
  if (isNullDouble(squaredLength - 1)) return 1;
  return isNullDouble(squaredLength) ? 0 : Math.sqrt(squaredLength);
}

export function divisor2(x: number, y: number): number {
  return divisorFor(x * x + y * y);
}

export function divisor3(x: number, y: number, z: number): number {
  return divisorFor(x * x + y * y + z * z);
}

export function divisor4(x: number, y: number, z: number, w: number): number {
  return divisorFor(x * x + y * y + z * z + w * w);
}

export { divisor4 as quaternionDivisor };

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
