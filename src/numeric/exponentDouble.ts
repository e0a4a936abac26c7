// exp, log, log2 and pow of doubles. Each is worked out to about 65 bits and rounded once, so it is
// nearly always the correctly rounded value, and the same on every engine.
import { exponentOf, scaled } from "./binary";
import {
  FIRST_LOGARITHM,
  LN2_HEAD,
  LN2_REST,
  LOG2E_REST,
  LOGARITHMS,
  POWERS_OF_TWO,
} from "./exponentTables";
import { productError, quotientRest, sumError } from "./roundingErrors";

/** Whether the logarithm of `x` is not finite. `Math.log` is then exact. */
export function hasNoLogarithm(x: number): boolean {
  return !(x > 0 && x < Infinity);
}

/** e to the power `x + rest`. */
function exponential(x: number, rest: number): number {
  if (!(Math.abs(x) < 750)) return x < 0 ? 0 : x * Infinity;
  const n = Math.round(x * (32 * Math.LOG2E));
  const first = x - (n * LN2_HEAD) / 32;
  const second = rest - (n * LN2_REST) / 32;
  const r = first + second;
  const higher = 1 / 24 + r * (1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * (1 / 40320))));
  const beyond = sumError(first, second, r) * (1 + r) + r * r * (1 / 2 + r * (1 / 6 + r * higher));
  const power = POWERS_OF_TWO[2 * (n & 31)];
  const powerRest = POWERS_OF_TWO[2 * (n & 31) + 1];
  const step = power * r;
  const head = power + step;
  const lost = power - head + step + productError(power, r, step);
  return scaled(head + (lost + powerRest * (1 + r) + power * beyond), n >> 5);
}

/**
 * The logarithm of `x`, minus `known`. With 0 for `known` that is the rounded logarithm; with the
 * rounded logarithm it is what the rounding lost.
 */
function logarithmBeyond(known: number, x: number): number {
  let k = exponentOf(x);
  let m = scaled(x, -k);
  if (m > Math.SQRT2) {
    m /= 2;
    k++;
  }
  // ln(m / c) = 2 atanh(s), for the nearest row c.
  const row = Math.round(m * 32);
  const c = row / 32;
  const sum = m + c;
  const s = (m - c) / sum;
  const sRest = quotientRest(m - c, 0, sum, sumError(m, c, sum), s);
  const q = s * s;
  const series = s * q * (2 / 3 + q * (2 / 5 + q * (2 / 7 + q * (2 / 9 + q * (2 / 11)))));
  const at = 2 * (row - FIRST_LOGARITHM);
  const whole = k * LN2_HEAD + LOGARITHMS[at];
  const head = whole + 2 * s;
  const lost = sumError(k * LN2_HEAD, LOGARITHMS[at], whole) + sumError(whole, 2 * s, head);
  return head - known + (lost + k * LN2_REST + LOGARITHMS[at + 1] + 2 * sRest * (1 + q) + series);
}

export function expDouble(x: number): number {
  return exponential(x, 0);
}

export function logDouble(x: number): number {
  return hasNoLogarithm(x) ? Math.log(x) : logarithmBeyond(0, x);
}

export function log2Double(x: number): number {
  if (hasNoLogarithm(x)) return Math.log(x);
  const ln = logarithmBeyond(0, x);
  const head = ln * Math.LOG2E;
  const lost = productError(ln, Math.LOG2E, head);
  return head + (lost + ln * LOG2E_REST + logarithmBeyond(ln, x) * Math.LOG2E);
}

/**
 * log10 by fdlibm's method (see CREDITS.md), as in glibc: the exponent and the rest apart. It can
 * be two ulps from the true value. `ln` gives the natural logarithm.
 */
export function log10Double(x: number, ln: (x: number) => number = logDouble): number {
  if (hasNoLogarithm(x)) return Math.log(x);
  const k = exponentOf(x) + (x < 1 ? 1 : 0);
  return k * 3.694239077158931e-13 + Math.LOG10E * ln(scaled(x, -k)) + k * 0.30102999566361177;
}

/** C's `pow`, given the function for a finite base above zero and a finite exponent. */
export function powerBy(positive: (x: number, y: number) => number, x: number, y: number): number {
  const size = Math.abs(x);
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  // For the other zeros, infinities and NaNs, JavaScript fixes the same results as C.
  if (hasNoLogarithm(size) || !Number.isFinite(y)) return Math.pow(x, y);
  if (x > 0) return positive(x, y);
  if (!Number.isInteger(y)) return NaN;
  return y % 2 === 0 ? positive(size, y) : -positive(size, y);
}

function positivePower(x: number, y: number): number {
  if (y === 2 || x === 1) return x * x;
  const ln = logarithmBeyond(0, x);
  const head = y * ln;
  return exponential(head, productError(y, ln, head) + y * logarithmBeyond(ln, x));
}

export function powDouble(x: number, y: number): number {
  return powerBy(positivePower, x, y);
}
