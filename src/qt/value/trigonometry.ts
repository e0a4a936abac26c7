// The angles and trigonometry of qmath.h, and the C library's float functions that Qt code calls.
import { QMATH_KEEPS_FLOATS } from "#release";
import {
  acosDouble,
  asinDouble,
  atan2Double,
  atanDouble,
  cosDouble,
  sinDouble,
  tanDouble,
} from "../../numeric/double";
import { degrees, f, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { number, refuse } from "../../support/errors";
import { acosFloat, asinFloat, atan2Float, atanFloat, tanFloat } from "./libm";

/**
 * Degrees to radians, as one product. `x * Math.PI / 180` rounds twice, and often differs.
 *
 * @since Qt 5.1
 */
export function qDegreesToRadians(angle: number): number {
  return number("qDegreesToRadians", angle) * (Math.PI / 180);
}

/**
 * {@link qDegreesToRadians} of a float32, in float32.
 *
 * @since Qt 5.1
 */
export function qDegreesToRadiansFloat(angle: number): number {
  return radians(f(number("qDegreesToRadiansFloat", angle)));
}

/**
 * Radians to degrees, as one product. `x * 180 / Math.PI` rounds twice, and often differs.
 *
 * @since Qt 5.1
 */
export function qRadiansToDegrees(angle: number): number {
  return number("qRadiansToDegrees", angle) * (180 / Math.PI);
}

/**
 * {@link qRadiansToDegrees} of a float32, in float32.
 *
 * @since Qt 5.1
 */
export function qRadiansToDegreesFloat(angle: number): number {
  return degrees(f(number("qRadiansToDegreesFloat", angle)));
}

/**
 * The sine of an angle in radians, or NaN for an infinity. It is the same on every engine, and
 * correctly rounded in practice. glibc's is not always, so fewer than 1% of calls differ from C++,
 * by one ulp.
 */
export function qSin(angle: number): number {
  return sinDouble(number("qSin", angle));
}

/** The cosine of an angle in radians, or NaN for an infinity. It is rounded as {@link qSin} is. */
export function qCos(angle: number): number {
  return cosDouble(number("qCos", angle));
}

/** The tangent of an angle in radians, or NaN for an infinity. It is rounded as {@link qSin} is. */
export function qTan(angle: number): number {
  return tanDouble(number("qTan", angle));
}

/** The arc sine, from -pi/2 to pi/2, or NaN beyond ±1. It is rounded as {@link qSin} is. */
export function qAsin(value: number): number {
  return asinDouble(number("qAsin", value));
}

/** The arc cosine, from 0 to pi, or NaN beyond ±1. It is rounded as {@link qSin} is. */
export function qAcos(value: number): number {
  return acosDouble(number("qAcos", value));
}

/** The arc tangent, from -pi/2 to pi/2. It is rounded as {@link qSin} is. */
export function qAtan(value: number): number {
  return atanDouble(number("qAtan", value));
}

/**
 * The angle of the point (x, y), from -pi to pi. A zero's sign counts, so (-0, -1) gives -pi. It is
 * rounded as {@link qSin} is.
 */
export function qAtan2(y: number, x: number): number {
  if (typeof y !== "number" || typeof x !== "number")
    refuse("qAtan2 accepts (number, number)", y, x);
  return atan2Double(y, x);
}

/** {@link qSin} of a float32: {@link sinf} in Qt 6. Older Qt widens it to double. */
export function qSinFloat(angle: number): number {
  const x = f(number("qSinFloat", angle));
  return QMATH_KEEPS_FLOATS ? sinFloat(x) : sinDouble(x);
}

/** {@link qCos} of a float32: {@link cosf} in Qt 6. Older Qt widens it to double. */
export function qCosFloat(angle: number): number {
  const x = f(number("qCosFloat", angle));
  return QMATH_KEEPS_FLOATS ? cosFloat(x) : cosDouble(x);
}

/** {@link qTan} of a float32: {@link tanf} in Qt 6. Older Qt widens it to double. */
export function qTanFloat(angle: number): number {
  const x = f(number("qTanFloat", angle));
  return QMATH_KEEPS_FLOATS ? tanFloat(x) : tanDouble(x);
}

/** {@link qAsin} of a float32: {@link asinf} in Qt 6. Older Qt widens it to double. */
export function qAsinFloat(value: number): number {
  const x = f(number("qAsinFloat", value));
  return QMATH_KEEPS_FLOATS ? asinFloat(x) : asinDouble(x);
}

/** {@link qAcos} of a float32: {@link acosf} in Qt 6. Older Qt widens it to double. */
export function qAcosFloat(value: number): number {
  const x = f(number("qAcosFloat", value));
  return QMATH_KEEPS_FLOATS ? acosFloat(x) : acosDouble(x);
}

/** {@link qAtan} of a float32: {@link atanf} in Qt 6. Older Qt widens it to double. */
export function qAtanFloat(value: number): number {
  const x = f(number("qAtanFloat", value));
  return QMATH_KEEPS_FLOATS ? atanFloat(x) : atanDouble(x);
}

/**
 * {@link qAtan2} of two float32s: {@link atan2f} in Qt 6. Older Qt widens them to double.
 */
export function qAtan2Float(y: number, x: number): number {
  if (typeof y !== "number" || typeof x !== "number")
    refuse("qAtan2Float accepts (number, number)", y, x);
  return QMATH_KEEPS_FLOATS ? atan2Float(f(y), f(x)) : atan2Double(f(y), f(x));
}

/** C's `sinf`, with glibc's bits. `Math.fround(Math.sin(x))` misses about one result in 75. */
export function sinf(angle: number): number {
  return sinFloat(f(number("sinf", angle)));
}

/** C's `cosf`, with glibc's bits, which like those of {@link sinf} are not always the nearest. */
export function cosf(angle: number): number {
  return cosFloat(f(number("cosf", angle)));
}

/**
 * C's `tanf`. The entries before 6.8 have the bits of glibc 2.36, which can be one ulp off. The
 * later ones round correctly, as glibc does from 2.41 on.
 */
export function tanf(angle: number): number {
  return tanFloat(f(number("tanf", angle)));
}

/** C's `asinf`, which is NaN beyond ±1. Each entry rounds it as it does {@link tanf}. */
export function asinf(value: number): number {
  return asinFloat(f(number("asinf", value)));
}

/** C's `acosf`, which is NaN beyond ±1. Each entry rounds it as it does {@link tanf}. */
export function acosf(value: number): number {
  return acosFloat(f(number("acosf", value)));
}

/** C's `atanf`. Each entry rounds it as it does {@link tanf}. */
export function atanf(value: number): number {
  return atanFloat(f(number("atanf", value)));
}

/** C's `atan2f`. Each entry rounds it as it does {@link tanf}. */
export function atan2f(y: number, x: number): number {
  if (typeof y !== "number" || typeof x !== "number")
    refuse("atan2f accepts (number, number)", y, x);
  return atan2Float(f(y), f(x));
}
