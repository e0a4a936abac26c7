// Qt 6.8: where it differs from 6.7.
import type { Build } from "./rules/Build";

export * from "./qt6.7";

export const BUILD: Build = {
  version: "6.8.2",
  from: "Debian",
  package: "qt6-base-dev",
  glibc: "2.41",
};

export { closeCoordinate as closeMargin } from "./qt6.7";

export const EULER_NAN_FROM_Z: boolean = true;

// The C library, qmath.h and QTransform.
export { acosFloat as qrealAcos } from "../numeric/correctFloats";
export const LIBM_ROUNDS_CORRECTLY: boolean = true;
export const CLAMPS_AT_NEAR_PLANE: boolean = true;
export const MAPPED_RECT_ROUNDS_WHOLE: boolean = true;
export const QUAD_MAY_BE_CLOSED: boolean = true;

// QML.
export const QML_BOOLEAN_IS_NUMBER: boolean = true;
export const QML_GUARDS_EDGES: boolean = true;
export const QML_WARNS_OF_TEXT: boolean = true;
