// Points and vectors take matrices as arguments, so these guards lie below their class.
import { QREAL_IS_DOUBLE } from "#release";
import type { Named } from "../../support/arguments";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";

/** True for a matrix of any release, 4.8's doubles included. */
export function isEitherMatrix(value: unknown): boolean {
  return (value as Named)?.className === "QMatrix4x4";
}

/** True for a matrix of Qt 5 or 6. */
export function isFloatMatrix(value: unknown): value is QMatrix4x4 {
  return isEitherMatrix(value) && (value as QMatrix4x4).holdsDoubles === false;
}

/** True for a matrix whose numbers are of this release's type. */
export function isMatrix(value: unknown): value is QMatrix4x4 {
  return isEitherMatrix(value) && (value as QMatrix4x4).holdsDoubles === QREAL_IS_DOUBLE;
}
