// Qt 4.8: every rule of rules/Rules.ts. Vectors store floats, but take and return doubles.
import { DOUBLE_NULL, FLOAT_NULL, dot3, f, isNullDouble, toInt } from "../numeric/float";
import type { Build } from "./rules/Build";

export const BUILD: Build = { version: "4.8.7", from: "conda-forge", package: "qt", glibc: "2.36" };

export const STREAM_VERSION: number = 12;
export const QREAL_IS_DOUBLE: boolean = true;
export const HAS_QT4_FLAGS: boolean = true;
export const DIAGONAL_PRODUCT_RESETS: boolean = false;
export const RECT_FLIPS_EXACTLY: boolean = false;
export const LINE_CONVERTS_ONCE: boolean = true;
export const PLANE_TEXT_IS_SPACED: boolean = true;
export const RECT_TEXT_SAYS_OVERSIZED: boolean = false;
export const POLYGON_SEPARATOR: string = "";
export const VARIANT_ASKS_VALUE: boolean = true;
export const LENGTH_IS_HYPOT: boolean = false;
export const EULER_NORMALIZES_FIRST: boolean = false;
export const ANGLE_FROM_ATAN2: boolean = false;
export const PROJECTION_DIVIDES_SINE: boolean = false;
export const EULER_NAN_FROM_Z: boolean = false;
export const EULER_CLAMPS_SINE: boolean = false;
export const PLANE_MAPS_IN_QREAL: boolean = true;
export const LINE_LENGTH_IS_HYPOT: boolean = false;
export const SLERP_DIVIDES_BY_ROOT: boolean = false;

// The C library, qmath.h and QTransform.
export const LIBM_ROUNDS_CORRECTLY: boolean = false;
export const QMATH_KEEPS_FLOATS: boolean = false;
export const PRODUCT_ADDS_DY_TO_ZERO: boolean = true;
export const AFFINE_INVERSE_IS_2X2: boolean = true;
export const TRANSPOSE_KEEPS_TYPE: boolean = true;
export const TURN_HAS_SQUARE_ROWS: boolean = false;
export const CLAMPS_POINTS: boolean = false;
export const CLAMPS_AT_NEAR_PLANE: boolean = false;
export const MAPPED_RECT_ROUNDS_WHOLE: boolean = false;
export const QUAD_MAY_BE_CLOSED: boolean = false;

// Streams, variants and settings.
export const VARIANT_TEXT_IS_SPACED: boolean = true;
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
export const CONTAINERS_CONVERT: boolean = false;
export const BYTES_END_AT_ZERO: boolean = true;
export const CHAR_IS_A_COUNT: boolean = false;
export const VARIANT_TEXT_IS_UTF8: boolean = false;
export const DOUBLE_DIGITS: number = 15;
export const FLOAT_DIGITS: number = 6;
export const EXPONENT_IS_PADDED: boolean = true;
export const UUID_HAS_QT4_ID: boolean = false;
export const COLOR_IS_ROUNDED: boolean = false;
export const TIME_TEXT_HAS_FRACTION: boolean = false;
export const CUT_LIST_KEEPS_ITEMS: boolean = true;
export const ESCAPED_BLANK_IS_KEPT: boolean = false;
export const EMPTY_KEY_IS_IGNORED: boolean = false;
export const MARGIN_IS_SKIPPED_AFTER_COMMENT: boolean = false;
export const HASH_CONVERTS_TO_MAP: boolean = false;
export const UUID_CONVERTS_TO_TEXT: boolean = false;
export const UUID_CONVERTS_TO_BYTES: boolean = false;
export const COLOR_TEXT_HAS_ALPHA: boolean = false;
export const POLYGONF_IS_BUILT_IN: boolean = false;
export const FLOAT_ROUNDS_AS_FLOAT: boolean = false;
export const NEXT_LINE_IS_BLANK: boolean = false;
export const FLOAT_TEXT_MAY_BE_INFINITE: boolean = false;
export const TEXT_OVERFLOWS_TO_INFINITY: boolean = false;
export const BYTES_ARE_C_NUMERALS: boolean = true;
export const BYTES_MAY_END_IN_BLANKS: boolean = false;
export const FLOAT_RANGE_HAS_TWO_ENDS: boolean = false;
export const SETTINGS_HAVE_STRING_FORM: boolean = false;
export const SETTINGS_HAVE_DATE_TIME_FORM: boolean = false;
export const SETTINGS_ARE_SORTED: boolean = false;
export const KEYS_IGNORE_CASE: boolean = true;
export const URL_IS_PLAIN_TEXT: boolean = true;
export const HALF_PAIR_IS_DROPPED: boolean = false;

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
export const QML_GUARDS_EDGES: boolean = false;
export const QML_WARNS_OF_TEXT: boolean = false;
export const QML_REFUSES_NEW_PROPERTY: boolean = false;
export const QML_PADS_EXPONENT: boolean = true;

/** The typed array of a matrix's elements, which in Qt 4.8 are doubles. */
export type QrealArray = Float64Array;

export function qrealArray(elements: ArrayLike<number>): QrealArray {
  return new Float64Array(elements);
}

export {
  acosDouble as qrealAcos,
  cosDouble as qrealCos,
  sinDouble as qrealSin,
} from "../numeric/double";

export function qreal(value: number): number {
  return value;
}

export function qrealDot(a: number, x: number, b: number, y: number, c: number, z: number): number {
  return a * x + b * y + c * z;
}

export function qrealRadians(angle: number): number {
  return (angle * Math.PI) / 180;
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

// A negative number is shifted above zero first, so its ties go up.
export function roundDouble(value: number): number {
  if (value >= 0) return toInt(value + 0.5);
  const shift = toInt(value - 1);
  return (toInt(value - shift + 0.5) + shift) | 0;
}

export {
  roundDouble as roundFloat,
  roundDouble as roundCoordinate,
  roundDouble as roundCoordinateFloat,
};

// The size is rounded with no regard to the corner.
export function roundExtent(_start: number, length: number): number {
  return roundDouble(length);
}

export function rectExtent(first: number, last: number): number {
  return (last - first + 1) | 0;
}

export { rectExtent as shownExtent };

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

export function quaternionLength(x: number, y: number, z: number, w: number): number {
  return Math.sqrt(x * x + y * y + z * z + w * w);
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
  const length = Math.sqrt(x * x + y * y + z * z);
  if (isNullDouble(length - 1)) return 1;
  return isNullDouble(length) ? 0 : length;
}

export { givenAxisDivisor as foundAxisDivisor };
