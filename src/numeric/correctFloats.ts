// Correctly rounded tanf, asinf, acosf, atanf and atan2f, which is what glibc gives from 2.41 on.
//
// The engine's double result nearly always settles the float. When it lies too close to halfway
// between two floats, exact arithmetic decides, so the answer is the same on every engine.
import { f } from "./float";
import { tanDouble } from "./trigDouble";

/** A generous bound on the relative error of any engine's Math.tan, asin, acos and atan2. */
const ENGINE_ERROR = 4e-15;

/** Beyond this angle no engine is trusted to reduce its argument well. */
const TRUSTED_ANGLE = 1000;

/** Binary places of the fixed-point numbers: enough for the cube of the smallest float. */
const PLACES = 600n;

/** Whether everything within the engine's error of `estimate` rounds to one float. */
function isSettled(estimate: number): boolean {
  const size = Math.abs(estimate);
  return !(f(size * (1 - ENGINE_ERROR)) < f(size * (1 + ENGINE_ERROR)));
}

function toFixedPoint(value: number): bigint {
  return BigInt(value * Number(1n << PLACES));
}

/** The sine and cosine of an angle of at most pi, in fixed point, by their power series. */
function preciseSinCos(angle: number): [sine: bigint, cosine: bigint] {
  const x = toFixedPoint(angle);
  const sums: [bigint, bigint] = [0n, 0n];
  for (let k = 0n, term = 1n << PLACES; term !== 0n; term = ((term * x) >> PLACES) / ++k) {
    sums[k & 1n ? 0 : 1] += k & 2n ? -term : term;
  }
  return sums;
}

/**
 * Rounds the angle of the point (x, y), which `estimate` puts next to a tie. Where only one
 * coordinate is given, the point is on the unit circle.
 */
function breakTie(estimate: number, y: number | undefined, x: number | undefined): number {
  const below = f(Math.abs(estimate) * (1 - ENGINE_ERROR));
  const above = f(Math.abs(estimate) * (1 + ENGINE_ERROR));
  const [sine, cosine] = preciseSinCos((below + above) / 2);
  const rise = y === undefined ? sine : toFixedPoint(Math.abs(y));
  const run = x === undefined ? cosine : toFixedPoint(x);
  return Math.sign(estimate) * (rise * cosine > run * sine ? above : below);
}

export function tanFloat(angle: number): number {
  const estimate = Math.tan(angle);
  // No float's tangent is so near a tie that rounding it twice goes wrong.
  return f(Math.abs(angle) < TRUSTED_ANGLE && isSettled(estimate) ? estimate : tanDouble(angle));
}

export function asinFloat(x: number): number {
  const estimate = Math.asin(x);
  return isSettled(estimate) ? f(estimate) : breakTie(estimate, x, undefined);
}

export function acosFloat(x: number): number {
  const estimate = Math.acos(x);
  return isSettled(estimate) ? f(estimate) : breakTie(estimate, undefined, x);
}

export function atanFloat(x: number): number {
  return atan2Float(x, 1);
}

export function atan2Float(y: number, x: number): number {
  const estimate = Math.atan2(y, x);
  return isSettled(estimate) ? f(estimate) : breakTie(estimate, y, x);
}
