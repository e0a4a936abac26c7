import type { QMatrix4x4 } from "#matrix";
import { closeComponent, closeDouble, closeFloat, roundDouble, roundFloat } from "#release";
import { f, isNullDouble, isNullFloat } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import type { QPointF } from "../plane/QPointF";
import type { QQuaternion } from "../quaternion/QQuaternion";
import type { QVector2D } from "../vector/QVector2D";
import type { QVector3D } from "../vector/QVector3D";
import type { QVector4D } from "../vector/QVector4D";
import { isMatrix } from "./matrixGuards";
import type { QtValue } from "./QtValue";

function holdsFloats(value: unknown): value is QtValue {
  return /^Q(Vector.D|Quaternion)$/.test(`${(value as Named)?.className}`) || isMatrix(value);
}

/**
 * Whether two doubles differ by at most one part in 1e12 of the smaller. Zero matches only zero,
 * and an infinity or NaN matches nothing. For C++ floats, use {@link qFuzzyCompareFloat}.
 */
export function qFuzzyCompare(a: number, b: number): boolean;
/**
 * Whether every pair of components passes {@link qFuzzyCompareFloat}. In Qt 6.11 alone, a zero also
 * matches anything up to 1e-5.
 */
export function qFuzzyCompare(a: QVector2D, b: QVector2D): boolean;
/** As for two QVector2D. */
export function qFuzzyCompare(a: QVector3D, b: QVector3D): boolean;
/** As for two QVector2D. */
export function qFuzzyCompare(a: QVector4D, b: QVector4D): boolean;
/** As for two QVector2D. So `q` does not match `-q`, although they are the same rotation. */
export function qFuzzyCompare(a: QQuaternion, b: QQuaternion): boolean;
/** As for two QVector2D. Flags play no part. It throws with the matrices of the 4.8 entry. */
export function qFuzzyCompare(a: QMatrix4x4, b: QMatrix4x4): boolean;
/**
 * The same as `a.equals(b)`.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QPointF, b: QPointF): boolean;
export function qFuzzyCompare(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return closeDouble(a, b);
  if (holdsFloats(a) && holdsFloats(b) && a.className === b.className) {
    const others = b.toTuple();
    return a.toTuple().every((component, i) => closeComponent(component, others[i]));
  }
  if ([a, b].every((value) => (value as Named)?.className === "QPointF"))
    return (a as QPointF).equals(b as QPointF);
  refuse(
    "qFuzzyCompare accepts two numbers, or two of the same class among QVector2D, QVector3D, QVector4D, QPointF, QQuaternion and the QMatrix4x4 of Qt 5 or 6",
    a,
    b,
  );
}

/**
 * Whether two numbers, as float32, differ by at most one part in 1e5 of the smaller. Zero matches
 * only zero, and an infinity or NaN matches nothing.
 */
export function qFuzzyCompareFloat(a: number, b: number): boolean {
  if (typeof a !== "number" || typeof b !== "number")
    refuse("qFuzzyCompareFloat accepts (number, number)", a, b);
  return closeFloat(f(a), f(b));
}

/** Whether a double is within 1e-12 of zero. For a C++ float, use {@link qFuzzyIsNullFloat}. */
export function qFuzzyIsNull(value: number): boolean {
  return isNullDouble(number("qFuzzyIsNull", value));
}

/** Whether a number, as float32, is within 1e-5 of zero. */
export function qFuzzyIsNullFloat(value: number): boolean {
  return isNullFloat(f(number("qFuzzyIsNullFloat", value)));
}

/**
 * The int nearest a double. Negative ties go away from zero in Qt 6, and up before it. For NaN and
 * what does not fit an int, which C++ leaves undefined, it gives what x86-64 gives.
 */
export function qRound(value: number): number {
  return roundDouble(number("qRound", value));
}

/**
 * {@link qRound} of a float32. From Qt 5 on the half is added in float32, so 0.49999997 gives 1 and
 * 8388609 gives 8388610.
 */
export function qRoundFloat(value: number): number {
  return roundFloat(f(number("qRoundFloat", value)));
}
