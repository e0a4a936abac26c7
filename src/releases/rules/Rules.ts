import type { Build } from "./Build";
import type { QmlRules } from "./QmlRules";
import type { StoredRules } from "./StoredRules";
import type { TransformRules } from "./TransformRules";

/**
 * Everything in which Qt releases differ. `src/qt` imports these from `#release`, which the build
 * binds to one file of `src/releases` for each entry. `qt4.8.ts` states every rule; each later file
 * re-exports the one before it, and overrides what changed.
 */
export interface Rules extends TransformRules, StoredRules, QmlRules {
  readonly BUILD: Build;
  /** The default QDataStream version. */
  readonly STREAM_VERSION: number;
  /** Whether matrices and quaternions hold doubles, and vectors cross a stream as doubles. */
  readonly QREAL_IS_DOUBLE: boolean;
  /** Whether a matrix has the flags of Qt 4, which has fewer shortcuts and soon forgets them. */
  readonly HAS_QT4_FLAGS: boolean;
  /** Whether the product of two diagonal matrices resets the elements that it does not compute. */
  readonly DIAGONAL_PRODUCT_RESETS: boolean;
  /** Whether a QRect of negative size covers what its normalized QRectF does, not two more columns. */
  readonly RECT_FLIPS_EXACTLY: boolean;
  /** Whether QLineF converts angles by one product with pi / 180, rather than in two steps. */
  readonly LINE_CONVERTS_ONCE: boolean;
  /** Whether the text of a QPointF, a line and a polygon has spaces between its parts. */
  readonly PLANE_TEXT_IS_SPACED: boolean;
  /** Whether a QRect's text says so if its size does not fit an int. */
  readonly RECT_TEXT_SAYS_OVERSIZED: boolean;
  /** What stands between the points in a polygon's text. */
  readonly POLYGON_SEPARATOR: string;
  /** Whether a variant is null when its value is. */
  readonly VARIANT_ASKS_VALUE: boolean;
  /** Whether lengths follow qHypot. The SIMD kernels, which cannot call these rules, ask this. */
  readonly LENGTH_IS_HYPOT: boolean;
  /** Whether Euler angles come from normalized components, with a band around gimbal lock. */
  readonly EULER_NORMALIZES_FIRST: boolean;
  /** Whether a quaternion's angle comes from atan2 rather than acos. */
  readonly ANGLE_FROM_ATAN2: boolean;
  /** Whether `projectedRotate` divides the sine by the distance, rather than each product with it. */
  readonly PROJECTION_DIVIDES_SINE: boolean;
  /** Whether a NaN in the sine of the Euler pitch takes its sign from z before y. */
  readonly EULER_NAN_FROM_Z: boolean;
  /** Whether a sine of the Euler pitch beyond 1 counts as 1, rather than giving NaN. */
  readonly EULER_CLAMPS_SINE: boolean;
  /** Whether a matrix maps a QPointF in the type of its own elements, rather than in doubles. */
  readonly PLANE_MAPS_IN_QREAL: boolean;
  /** Whether a QLineF's length comes from hypot, and `setLength` does without `unitVector`. */
  readonly LINE_LENGTH_IS_HYPOT: boolean;
  /** Whether `slerp` finds the sine of its arc from the dot product, rather than from the angle. */
  readonly SLERP_DIVIDES_BY_ROOT: boolean;

  // What matrices and quaternions hold, and what vectors take: Qt 4's qreal, a double, which Qt 5
  // replaced with float in these classes.
  /** A typed array of that type. */
  qrealArray(elements: ArrayLike<number>): Float32Array | Float64Array;
  /** Rounds to that type. */
  qreal(value: number): number;
  /** The sum of three products in it, left to right. */
  qrealDot(a: number, x: number, b: number, y: number, c: number, z: number): number;
  /** Degrees to radians, as matrices and quaternions convert them. */
  qrealRadians(angle: number): number;
  qrealSin(angle: number): number;
  qrealCos(angle: number): number;
  qrealAcos(value: number): number;

  /** `qIsNull`. */
  isZero(value: number): boolean;
  /** `qFuzzyCompare` of two floats. */
  closeFloat(a: number, b: number): boolean;
  /** `qFuzzyCompare` of two doubles. */
  closeDouble(a: number, b: number): boolean;
  /** What `qFuzzyCompare` of two vectors, or two quaternions or matrices of floats, asks of each pair. */
  closeComponent(a: number, b: number): boolean;
  /** What `==` on QPointF asks of each pair. */
  closeCoordinate(a: number, b: number): boolean;
  /** What `==` on QSizeF and QRectF asks of each pair. */
  closeExtent(a: number, b: number): boolean;
  /** What `==` on QMarginsF, and `QLineF.isNull`, ask of each pair. */
  closeMargin(a: number, b: number): boolean;
  /** What `qFuzzyCompare` of two QTransform asks of each pair. */
  closeElement(a: number, b: number): boolean;
  /** `qRound` of a float. */
  roundFloat(value: number): number;
  /** `qRound` of a double. */
  roundDouble(value: number): number;
  /** How a double becomes an int in a point, a size, margins or a rectangle. */
  roundCoordinate(value: number): number;
  /** The same for a float. */
  roundCoordinateFloat(value: number): number;
  /** The width or height that `QRectF.toRect` gives. */
  roundExtent(start: number, length: number): number;
  /** A QRect's width or height, from its edges, as a QRectF gets it. */
  rectExtent(first: number, last: number): number;
  /** The same, as its text shows it. */
  shownExtent(first: number, last: number): number;
  /** A coordinate of a QRect's center, before it is cut. */
  rectMiddle(first: number, last: number): number;
  /** A finite number to QDebug's six digits, in the form of `toExponential(5)`. */
  sixDigits(value: number): string;
  /** What QDebug shows of `digits`, the part of `sixDigits(value)` before the exponent. */
  shownDigits(digits: string, value: number): string | number;

  length2(x: number, y: number): number;
  length3(x: number, y: number, z: number): number;
  length4(x: number, y: number, z: number, w: number): number;
  quaternionLength(x: number, y: number, z: number, w: number): number;

  // What normalizing divides by: 1 for a value that is left as it is, 0 for one that is too short.
  divisor2(x: number, y: number): number;
  divisor3(x: number, y: number, z: number): number;
  divisor4(x: number, y: number, z: number, w: number): number;
  quaternionDivisor(x: number, y: number, z: number, w: number): number;
  /** The same for the axis given to `fromAxisAndAngle` as three numbers. */
  givenAxisDivisor(x: number, y: number, z: number): number;
  /** The same for the axis that `getAxisAndAngle` finds. */
  foundAxisDivisor(x: number, y: number, z: number): number;
}
