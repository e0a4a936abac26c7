// The arithmetic of qmath.h and its neighbours. On numbers each function is the double overload, and
// one whose float overload gives something else has a `Float` form. Angles are in trigonometry.ts.
import { QMATH_KEEPS_FLOATS, qreal, roundDouble } from "#release";
import { hypotDouble } from "../../numeric/double";
import { f, greater, lesser, toInt } from "../../numeric/float";
import { hypot2, hypot3 } from "../../numeric/hypot";
import { hypot3Double, hypotOfAll } from "../../numeric/hypotMany";
import { areNumbers, number, refuse } from "../../support/errors";

export * from "./exponentials";
export * from "./trigonometry";

/** The magnitude. Unlike `Math.abs`, it keeps -0. */
export function qAbs(value: number): number {
  return number("qAbs", value) < 0 ? -value : value;
}

/**
 * The lesser of two. Unlike `Math.min`, it gives `b` for a NaN on either side and for two zeros.
 */
export function qMin(a: number, b: number): number {
  if (typeof a !== "number" || typeof b !== "number") refuse("qMin accepts (number, number)", a, b);
  return lesser(a, b);
}

/**
 * The greater of two. Unlike `Math.max`, it gives `a` for a NaN on either side and for two zeros.
 */
export function qMax(a: number, b: number): number {
  if (typeof a !== "number" || typeof b !== "number") refuse("qMax accepts (number, number)", a, b);
  return greater(a, b);
}

/**
 * `value`, kept from `min` to `max`. The value stands in the middle. It gives `min` for a NaN, and
 * where `min` is above `max`.
 */
export function qBound(min: number, value: number, max: number): number {
  if (typeof min !== "number" || typeof value !== "number" || typeof max !== "number")
    refuse("qBound accepts (number, number, number)", min, value, max);
  return greater(min, lesser(max, value));
}

/**
 * The greatest int that is not above `value`, so never -0. For NaN and what does not fit an int,
 * which C++ leaves undefined, it gives -2147483648 as x86-64 does.
 */
export function qFloor(value: number): number {
  return toInt(Math.floor(number("qFloor", value)));
}

/**
 * The least int that is not below `value`, so never -0. What does not fit is as for {@link qFloor}.
 */
export function qCeil(value: number): number {
  return toInt(Math.ceil(number("qCeil", value)));
}

/** The magnitude. Unlike {@link qAbs}, it gives 0 for -0. It serves for floats too. */
export function qFabs(value: number): number {
  return Math.abs(number("qFabs", value));
}

/** 2^63. */
const INT64_LIMIT = 9223372036854775808;

/** C++'s conversion to a 64-bit integer on x86-64. */
function toInt64(value: number): number {
  return Math.abs(value) < INT64_LIMIT ? Math.trunc(value) + 0 : -INT64_LIMIT;
}

/** The steps of this release's `qRound`, in 64 bits. `store` rounds each to the argument's type. */
function round64(value: number, store: (x: number) => number): number {
  if (value >= 0) return toInt64(store(value + 0.5));
  const tiesGoUp = roundDouble(-0.5) === 0;
  if (!tiesGoUp) return toInt64(store(value - 0.5));
  const shift = toInt64(store(value - 1));
  const sum = toInt64(store(store(value - shift) + 0.5)) + shift;
  return sum < -INT64_LIMIT ? sum + 2 * INT64_LIMIT : sum;
}

/**
 * The nearest 64-bit integer, with ties as in `qRound`. A number holds it exactly, since it comes
 * from a double. NaN and what does not fit, which C++ leaves undefined, give what x86-64 gives.
 */
export function qRound64(value: number): number {
  return round64(number("qRound64", value), Number);
}

/** {@link qRound64} of a float32, which adds its half in float, or in Qt 4.8 in double. */
export function qRound64Float(value: number): number {
  return round64(f(number("qRound64Float", value)), qreal);
}

/** NaN. */
export function qQNaN(): number {
  return NaN;
}

/** Infinity. */
export function qInf(): number {
  return Infinity;
}

/** Whether it is NaN. */
export function qIsNaN(value: number): boolean {
  return Number.isNaN(number("qIsNaN", value));
}

/** Whether it is an infinity of either sign. */
export function qIsInf(value: number): boolean {
  return Math.abs(number("qIsInf", value)) === Infinity;
}

/** Whether it is neither an infinity nor NaN. */
export function qIsFinite(value: number): boolean {
  return Number.isFinite(number("qIsFinite", value));
}

/** The square root, or NaN below zero. For a C++ float, use {@link qSqrtFloat}. */
export function qSqrt(value: number): number {
  return Math.sqrt(number("qSqrt", value));
}

/** {@link qSqrt} of a float32. Qt 6 returns a float, and older Qt a double. */
export function qSqrtFloat(value: number): number {
  const root = Math.sqrt(f(number("qSqrtFloat", value)));
  return QMATH_KEEPS_FLOATS ? f(root) : root;
}

/**
 * The distance from the origin, without overflow on the way. Two, three and more numbers each have
 * an algorithm of their own, and `Math.hypot` is none of them. An infinity gives Infinity even beside
 * a NaN, except among exactly three numbers, where it gives NaN.
 *
 * @since Qt 6.1
 */
export function qHypot(x: number, y: number, ...more: number[]): number;
export function qHypot(x: number, y: number, z?: number): number {
  if (typeof x === "number" && typeof y === "number") {
    if (arguments.length === 2) return hypotDouble(x, y);
    if (arguments.length === 3 && typeof z === "number") return hypot3Double(x, y, z);
  }
  // eslint-disable-next-line prefer-rest-params -- a rest parameter would slow the common forms.
  return hypotOfAll(manySides("qHypot", Array.from(arguments)), Number);
}

/**
 * {@link qHypot} of float32s. It is how Qt 6 finds a vector's length.
 *
 * @since Qt 6.1
 */
export function qHypotFloat(x: number, y: number, ...more: number[]): number;
export function qHypotFloat(x: number, y: number, z?: number): number {
  if (typeof x === "number" && typeof y === "number") {
    if (arguments.length === 2) return hypot2(f(x), f(y));
    if (arguments.length === 3 && typeof z === "number") return hypot3(f(x), f(y), f(z));
  }
  // eslint-disable-next-line prefer-rest-params -- a rest parameter would slow the common forms.
  return hypotOfAll(manySides("qHypotFloat", Array.from(arguments)), f);
}

function manySides(name: string, sides: unknown[]): number[] {
  if (sides.length > 3 && areNumbers(sides, sides.length)) return sides;
  refuse(`${name} accepts two or more numbers`, ...sides);
}
