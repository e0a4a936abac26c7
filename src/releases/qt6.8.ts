// Qt 6.8: where it differs from 6.4.
import { isNullFloat } from "../numeric/float";
import { hypot4 } from "../numeric/hypot";

export * from "./qt6.4";
export { closeCoordinate as closeMargin } from "./qt6.4";

export const STREAM_VERSION: number = 22;
export const POLYGON_SEPARATOR: string = ", ";
export const ANGLE_FROM_ATAN2: boolean = true;
export const PROJECTION_DIVIDES_SINE: boolean = true;
export const EULER_NAN_FROM_Z: boolean = true;

// The C library, qmath.h and QTransform.
export const LIBM_ROUNDS_CORRECTLY: boolean = true;
export const CLAMPS_AT_NEAR_PLANE: boolean = true;
export const MAPPED_RECT_ROUNDS_WHOLE: boolean = true;
export const QUAD_MAY_BE_CLOSED: boolean = true;

// Streams, variants and settings.
export const TEXT_HAS_UNICODE_MINUS: boolean = false;
export const CUT_POLYGON_KEEPS_COUNT: boolean = false;
export const HAS_SIZE_LIMIT_STATUS: boolean = true;
export const BYTES_SPELL_IN_ANY_CASE: boolean = true;

// QML.
export const QML_CONVERTS_OBJECTS: boolean = true;
export const QML_BOOLEAN_IS_NUMBER: boolean = true;
export const QML_CHECKS_WRITES: boolean = true;

// No shortcut near unit length.
export function quaternionDivisor(x: number, y: number, z: number, w: number): number {
  const length = hypot4(x, y, z, w);
  return isNullFloat(length) ? 0 : length;
}
