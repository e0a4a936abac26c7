import { RELEASE } from "#release";

/** Whether the C library rounds tanf, asinf, acosf, atanf and atan2f correctly, as from glibc 2.41. */
export const LIBM_ROUNDS_CORRECTLY: boolean = RELEASE >= 608;

/** Whether qSin and its kin are templates, which keep a float's precision instead of widening it. */
export const QMATH_KEEPS_FLOATS: boolean = RELEASE >= 604;

/** Whether `*` of two translations adds their dy to a zero, and so never gives -0 there. */
export const PRODUCT_ADDS_DY_TO_ZERO: boolean = RELEASE < 604;

/** Whether QTransform inverts a rotation or a shear as a 2x2 matrix, with no threshold. */
export const AFFINE_INVERSE_IS_2X2: boolean = RELEASE < 604;

/** Whether QTransform raises every weight to the near plane's, and so never clips. */
export const CLAMPS_AT_NEAR_PLANE: boolean = RELEASE >= 608;

/** Whether QTransform rounds a turned QRect by `toRect` rather than edge by edge. */
export const MAPPED_RECT_ROUNDS_WHOLE: boolean = RELEASE >= 608;

/** Whether the quad of `squareToQuad` may repeat its first point at the end. */
export const QUAD_MAY_BE_CLOSED: boolean = RELEASE >= 608;
