import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { closeDouble, closeFloat, roundDouble, roundFloat } from "#release";
import { f, isNullDouble, isNullFloat } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import type { QLine } from "../plane/QLine";
import type { QLineF } from "../plane/QLineF";
import type { QMargins } from "../plane/QMargins";
import type { QMarginsF } from "../plane/QMarginsF";
import type { QPoint } from "../plane/QPoint";
import type { QPointF } from "../plane/QPointF";
import type { QRect } from "../plane/QRect";
import type { QRectF } from "../plane/QRectF";
import type { QSize } from "../plane/QSize";
import type { QSizeF } from "../plane/QSizeF";
import type { QTransform } from "../plane/transform/QTransform";
import type { QQuaternion } from "../quaternion/QQuaternion";
import type { QVector2D } from "../vector/QVector2D";
import type { QVector3D } from "../vector/QVector3D";
import type { QVector4D } from "../vector/QVector4D";
import { closeValues, isNullValue } from "./fuzzy";

/**
 * Whether two doubles differ by at most one part in 1e12 of the smaller. Zero matches only zero,
 * and an infinity or NaN matches nothing. For C++ floats, use {@link qFuzzyCompareFloat}.
 */
export function qFuzzyCompare(a: number, b: number): boolean;
/**
 * Whether every pair of components passes {@link qFuzzyCompareFloat}. From Qt 6.10 on, a zero also
 * matches anything up to 1e-5.
 */
export function qFuzzyCompare(a: QVector2D, b: QVector2D): boolean;
/** As for two QVector2D. */
export function qFuzzyCompare(a: QVector3D, b: QVector3D): boolean;
/** As for two QVector2D. */
export function qFuzzyCompare(a: QVector4D, b: QVector4D): boolean;
/** As for two QVector2D. So `q` does not match `-q`, although they are the same rotation. */
export function qFuzzyCompare(a: QQuaternion, b: QQuaternion): boolean;
/** As for two QVector2D. Flags play no part. Those of Qt 4.8 are compared as doubles, by its entry. */
export function qFuzzyCompare(a: QMatrix4x4, b: QMatrix4x4): boolean;
/**
 * The same as `a.equals(b)`.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QPointF, b: QPointF): boolean;
/**
 * As for two QPointF. One of the two may be a QPoint.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QPointF, b: QPointF | QPoint): boolean;
/** The same, with the QPoint first. */
export function qFuzzyCompare(a: QPoint, b: QPointF): boolean;
/**
 * The same as `a.equals(b)`.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QSizeF, b: QSizeF | QSize): boolean;
/** The same, with the QSize first. */
export function qFuzzyCompare(a: QSize, b: QSizeF): boolean;
/**
 * The same as `a.equals(b)`.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QMarginsF, b: QMarginsF | QMargins): boolean;
/** The same, with the QMargins first. */
export function qFuzzyCompare(a: QMargins, b: QMarginsF): boolean;
/**
 * The same as `a.equals(b)`.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QLineF, b: QLineF | QLine): boolean;
/** The same, with the QLine first. */
export function qFuzzyCompare(a: QLine, b: QLineF): boolean;
/**
 * Whether the top-left corners match as points do, and the bottom-right ones too. `equals` compares
 * the sizes instead, which is stricter for a small rectangle far from the origin.
 *
 * @since Qt 6.8
 */
export function qFuzzyCompare(a: QRectF, b: QRectF | QRect): boolean;
/** The same, with the QRect first. */
export function qFuzzyCompare(a: QRect, b: QRectF): boolean;
/**
 * Whether every pair of elements matches as two doubles do. From Qt 6.11 on, a zero also matches
 * anything up to 1e-12. The types play no part.
 */
export function qFuzzyCompare(a: QTransform, b: QTransform): boolean;
export function qFuzzyCompare(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return closeDouble(a, b);
  const first = (a as Named)?.className;
  const second = (b as Named)?.className;
  return (
    closeValues(first === second ? first : widerClass(first, second), a, b) ??
    refuse(
      "qFuzzyCompare accepts two numbers, or two of the same class among QVector2D, QVector3D, QVector4D, QPointF, QSizeF, QMarginsF, QLineF, QRectF, QTransform, QQuaternion and QMatrix4x4",
      a,
      b,
    )
  );
}

/** Of a class of ints and its class of doubles, the latter, to which C++ converts. */
function widerClass(first: unknown, second: unknown): unknown {
  if (first === `${second}F`) return first;
  return second === `${first}F` ? second : undefined;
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
export function qFuzzyIsNull(value: number): boolean;
/**
 * Whether each number of a point, a size or margins is within 1e-12 of zero. Of a rectangle it asks
 * that of the size alone, and of a line whether its ends match as points do.
 *
 * @since Qt 6.8
 */
export function qFuzzyIsNull(value: QPointF | QSizeF | QMarginsF | QLineF | QRectF): boolean;
export function qFuzzyIsNull(value: unknown): boolean {
  if (typeof value === "number") return isNullDouble(value);
  return (
    isNullValue((value as Named)?.className, value) ??
    refuse("qFuzzyIsNull accepts a number, QPointF, QSizeF, QMarginsF, QLineF or QRectF", value)
  );
}

/** Whether a number, as float32, is within 1e-5 of zero. */
export function qFuzzyIsNullFloat(value: number): boolean {
  return isNullFloat(f(number("qFuzzyIsNullFloat", value)));
}

/**
 * The int nearest a double. Negative ties go away from zero in Qt 6, and up before it. For NaN and
 * what does not fit an int, which C++ leaves undefined, it gives what x86-64 gives. It does not saturate,
 * even from Qt 6.10 on, where `QPointF.toPoint` does.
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
