/** Where releases differ in the C library, qmath.h and QTransform. */
export interface TransformRules {
  /** Whether the C library rounds tanf, asinf, acosf, atanf and atan2f correctly, as from glibc 2.41. */
  readonly LIBM_ROUNDS_CORRECTLY: boolean;
  /** Whether qSin and its kin are templates, which keep a float's precision instead of widening it. */
  readonly QMATH_KEEPS_FLOATS: boolean;
  /** Whether `*` of two translations adds their dy to a zero, and so never gives -0 there. */
  readonly PRODUCT_ADDS_DY_TO_ZERO: boolean;
  /** Whether QTransform inverts a rotation or a shear as a 2x2 matrix, with no threshold. */
  readonly AFFINE_INVERSE_IS_2X2: boolean;
  /** Whether a transposed QTransform keeps the type that was known of the original. */
  readonly TRANSPOSE_KEEPS_TYPE: boolean;
  /** Whether QTransform tells a rotation from a shear by its rows, rather than by its columns. */
  readonly TURN_HAS_SQUARE_ROWS: boolean;
  /** Whether QTransform raises the weight of a point, and of a line's end, to the near plane's. */
  readonly CLAMPS_POINTS: boolean;
  /** Whether QTransform raises every weight to the near plane's, and so never clips. */
  readonly CLAMPS_AT_NEAR_PLANE: boolean;
  /** Whether QTransform rounds a turned QRect by `toRect` rather than edge by edge. */
  readonly MAPPED_RECT_ROUNDS_WHOLE: boolean;
  /** Whether the quad of `squareToQuad` may repeat its first point at the end. */
  readonly QUAD_MAY_BE_CLOSED: boolean;
}
