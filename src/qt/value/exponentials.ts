// The powers and logarithms of qmath.h and of the C library. JavaScript's own differ from glibc's
// in up to a tenth of calls, and from engine to engine.
import { QMATH_KEEPS_FLOATS } from "#release";
import { expDouble, log10Double, log2Double, logDouble, powDouble } from "../../numeric/double";
import { expFloat, log2Float, logFloat, powFloat } from "../../numeric/exponentFloat";
import { f } from "../../numeric/float";
import { number, refuse } from "../../support/errors";
import { log10Float } from "./libm";

/**
 * C's `pow` of doubles: `x` to the power `y`. It can be one ulp from glibc's. Unlike `Math.pow`, it
 * gives 1 for a base of 1 whatever the exponent, and for -1 to an infinite power.
 */
export function pow(x: number, y: number): number {
  if (typeof x !== "number" || typeof y !== "number") refuse("pow accepts (number, number)", x, y);
  return powDouble(x, y);
}

/** C's `exp` of a double. It can be one ulp from glibc's. */
export function exp(x: number): number {
  return expDouble(number("exp", x));
}

/**
 * C's `log` of a double: the natural logarithm. Zero gives -Infinity, and a negative number NaN. It
 * can be one ulp from glibc's.
 */
export function log(x: number): number {
  return logDouble(number("log", x));
}

/** C's `log2` of a double. It is exact for a power of two, and otherwise as {@link log}. */
export function log2(x: number): number {
  return log2Double(number("log2", x));
}

/** C's `log10` of a double. As in glibc it is built on {@link log}, and is not always the nearest. */
export function log10(x: number): number {
  return log10Double(number("log10", x));
}

/** C's `powf`, with glibc's bits. Its special cases are those of {@link pow}. */
export function powf(x: number, y: number): number {
  if (typeof x !== "number" || typeof y !== "number") refuse("powf accepts (number, number)", x, y);
  return powFloat(f(x), f(y));
}

/** C's `expf`, with glibc's bits, which are not always the nearest float. */
export function expf(x: number): number {
  return expFloat(f(number("expf", x)));
}

/** C's `logf`, with glibc's bits, which are not always the nearest float. */
export function logf(x: number): number {
  return logFloat(f(number("logf", x)));
}

/** C's `log2f`, with glibc's bits, which are not always the nearest float. */
export function log2f(x: number): number {
  return log2Float(f(number("log2f", x)));
}

/**
 * C's `log10f`. The entries before 6.8 have the bits of glibc 2.36, which can be two ulps off. The
 * later ones round correctly, as glibc does from 2.41 on.
 */
export function log10f(x: number): number {
  return log10Float(f(number("log10f", x)));
}

/** `x` to the power `y`, as {@link pow}. For two C++ floats, use {@link qPowFloat}. */
export function qPow(x: number, y: number): number {
  if (typeof x !== "number" || typeof y !== "number") refuse("qPow accepts (number, number)", x, y);
  return powDouble(x, y);
}

/** e to the power `x`, as {@link exp}. For a C++ float, use {@link qExpFloat}. */
export function qExp(x: number): number {
  return expDouble(number("qExp", x));
}

/** The natural logarithm, as {@link log}. For a C++ float, use {@link qLnFloat}. */
export function qLn(x: number): number {
  return logDouble(number("qLn", x));
}

/** {@link qPow} of float32s: {@link powf} in Qt 6. Older Qt widens them to double. */
export function qPowFloat(x: number, y: number): number {
  if (typeof x !== "number" || typeof y !== "number")
    refuse("qPowFloat accepts (number, number)", x, y);
  return QMATH_KEEPS_FLOATS ? powFloat(f(x), f(y)) : powDouble(f(x), f(y));
}

/** {@link qExp} of a float32: {@link expf} in Qt 6. Older Qt widens it to double. */
export function qExpFloat(x: number): number {
  const power = f(number("qExpFloat", x));
  return QMATH_KEEPS_FLOATS ? expFloat(power) : expDouble(power);
}

/** {@link qLn} of a float32: {@link logf} in Qt 6. Older Qt widens it to double. */
export function qLnFloat(x: number): number {
  const value = f(number("qLnFloat", x));
  return QMATH_KEEPS_FLOATS ? logFloat(value) : logDouble(value);
}
