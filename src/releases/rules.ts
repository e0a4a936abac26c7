/**
 * Everything in which Qt releases differ. `src/qt` imports these from `#release`, which the build
 * binds to one file of this folder for each entry. `qt5.15.ts` states every rule; each other file
 * overrides its neighbour's.
 */
export interface Rules {
  /** The release, as 100 times its major number plus its minor one. */
  readonly RELEASE: number;
  /** The default QDataStream version. */
  readonly STREAM_VERSION: number;
  /** Whether matrices and quaternions hold doubles, and vectors cross a stream as doubles. */
  readonly QREAL_IS_DOUBLE: boolean;
  /** Whether the product of two diagonal matrices resets the elements that it does not compute. */
  readonly DIAGONAL_PRODUCT_RESETS: boolean;
  /** Whether `==` on QRectF compares the corner and the size as QPointF does. */
  readonly RECT_COMPARES_POINTS: boolean;
  /** Whether `QRectF.toRect` rounds the size rather than the far edges. */
  readonly RECT_ROUNDS_SIZE: boolean;
  /** Whether a variant is null when its value is. */
  readonly VARIANT_ASKS_VALUE: boolean;
  /** Whether lengths follow qHypot. The SIMD kernels, which cannot call these rules, ask this. */
  readonly LENGTH_IS_HYPOT: boolean;
  /** Whether Euler angles come from normalized components, with a band around gimbal lock. */
  readonly EULER_NORMALIZES_FIRST: boolean;
  /** Whether a quaternion's angle comes from atan2 rather than acos. */
  readonly ANGLE_FROM_ATAN2: boolean;

  /** A number as a vector's factor or divisor parameter receives it. */
  factor(value: number): number;
  /** `qIsNull`. */
  isZero(value: number): boolean;
  /** `qFuzzyCompare` of two floats. */
  closeFloat(a: number, b: number): boolean;
  /** `qFuzzyCompare` of two doubles. */
  closeDouble(a: number, b: number): boolean;
  /** What `qFuzzyCompare` of two vectors, quaternions or matrices asks of each pair. */
  closeComponent(a: number, b: number): boolean;
  /** `qRound` of a float. */
  roundFloat(value: number): number;
  /** `qRound` of a double. */
  roundDouble(value: number): number;
  /** A finite number to QDebug's six digits, in the form of `toExponential(5)`. */
  sixDigits(value: number): string;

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
