// expf, logf, log2f, log10f and powf with glibc's bits, which are not always the nearest float. Each
// but log10f is a table and a short polynomial in doubles. CREDITS.md names the coefficients' origin.
import { exponentOf, scaled } from "./binary";
import { hasNoLogarithm, log2Double, powerBy } from "./exponentDouble";
import { FLOAT_LOGARITHMS, POWERS_OF_TWO } from "./exponentTables";
import { f } from "./float";
import { productError } from "./roundingErrors";

/** The logarithms bring a number into the octave that starts here. */
const OCTAVE = 0.69921875;

/** Adding and subtracting 1.5 * 2^52 rounds to an integer, with ties to even. */
const ROUNDER = 6755399441055744;

/** 2 to the power `(steps + rest) / 32`, as a float. */
function powerOfTwo(steps: number, rest: number): number {
  if (!(Math.abs(steps) < 5000)) return steps < 0 ? 0 : steps * Infinity;
  const n = steps + ROUNDER - ROUNDER;
  const r = (steps - n + rest) / 32;
  const curve = (0.05550361559341535 * r + 0.2402284522445722) * (r * r);
  return f(scaled((curve + (0.6931471806916203 * r + 1)) * POWERS_OF_TWO[2 * (n & 31)], n >> 5));
}

export function expFloat(x: number): number {
  // The rest stands for the fused multiply-add that glibc uses on processors that have one.
  const steps = x * (32 * Math.LOG2E);
  return powerOfTwo(steps, productError(x, 32 * Math.LOG2E, steps));
}

/** The power of two that brings `x` into the octave. */
function octaveOf(x: number): number {
  return exponentOf(x / OCTAVE);
}

/** Where the table's row for `m` starts. Each row covers as many floats as any other. */
function rowOf(m: number): number {
  return 3 * (m < 1 ? ((m - OCTAVE) * 32) | 0 : ((m - 1) * 16 + (1 - OCTAVE) * 32) | 0);
}

export function logFloat(x: number): number {
  if (hasNoLogarithm(x)) return Math.log(x);
  const k = octaveOf(x);
  const m = scaled(x, -k);
  const row = rowOf(m);
  const r = m * FLOAT_LOGARITHMS[row] - 1;
  const curve = -0.25089342214237154 * (r * r) + (0.333456765744066 * r - 0.4999997485802103);
  return f(curve * (r * r) + (FLOAT_LOGARITHMS[row + 1] + k * Math.LN2 + r));
}

export function log2Float(x: number): number {
  if (hasNoLogarithm(x)) return Math.log(x);
  const k = octaveOf(x);
  const m = scaled(x, -k);
  const row = rowOf(m);
  const r = m * FLOAT_LOGARITHMS[row] - 1;
  const curve = -0.36051725506874704 * (r * r) + (0.4811247078767291 * r - 0.7213476299867769);
  return f(curve * (r * r) + (1.4426950186867042 * r + (FLOAT_LOGARITHMS[row + 2] + k)));
}

/** As in glibc 2.36: fdlibm's method, in floats. */
export function looseLog10Float(x: number): number {
  if (hasNoLogarithm(x)) return Math.log(x);
  const k = exponentOf(x) + (x < 1 ? 1 : 0);
  const small = f(f(k * 7.903415166765626e-7) + f(0.4342944920063019 * logFloat(scaled(x, -k))));
  return f(small + f(k * 0.3010292053222656));
}

/** The nearest float, as from glibc 2.41. */
export function correctLog10Float(x: number): number {
  return f(log2Double(x) * 0.3010299956639812);
}

function positivePower(x: number, y: number): number {
  const k = octaveOf(x);
  const m = scaled(x, -k);
  const row = rowOf(m);
  const r = m * FLOAT_LOGARITHMS[row] - 1;
  const square = r * r;
  const line = 1.4426950408774342 * r + (FLOAT_LOGARITHMS[row + 2] + k);
  const cubic = (0.480898481472577 * r - 0.7213474675006291) * square + line;
  const log2 = (0.288457581109214 * r - 0.36092606229713164) * (square * square) + cubic;
  return powerOfTwo(32 * (y * log2), 0);
}

export function powFloat(x: number, y: number): number {
  return powerBy(positivePower, x, y);
}
