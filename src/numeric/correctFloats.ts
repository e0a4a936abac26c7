// Correctly rounded asinf, acosf and atan2f, which is what glibc gives from 2.41 on.
//
// The engine's double result nearly always settles the float. When it lies too close to halfway
// between two floats, integer arithmetic decides, so the answer is the same on every engine.
import { f } from "./float";

/** A generous bound on the relative error of any engine's Math.asin, Math.acos and Math.atan2. */
const ENGINE_ERROR = 4e-15;

/** Binary places of the fixed-point numbers: enough for the cube of the smallest float. */
const PLACES = 600n;

function toFixedPoint(value: number): bigint {
  return BigInt(value * 2 ** Number(PLACES));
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

/** Rounds the non-negative angle that `estimate` approximates. */
function roundAngle(
  estimate: number,
  exceedsAngleWith: (sine: bigint, cosine: bigint) => boolean,
): number {
  const below = f(estimate * (1 - ENGINE_ERROR));
  const above = f(estimate * (1 + ENGINE_ERROR));
  if (!(below < above)) return below;
  return exceedsAngleWith(...preciseSinCos((below + above) / 2)) ? above : below;
}

export function asinFloat(x: number): number {
  if (x < 0) return -asinFloat(-x);
  return roundAngle(Math.asin(x), (sine) => toFixedPoint(x) > sine);
}

export function acosFloat(x: number): number {
  return roundAngle(Math.acos(x), (_, cosine) => toFixedPoint(x) < cosine);
}

export function atan2Float(y: number, x: number): number {
  if (y < 0) return -atan2Float(-y, x);
  return roundAngle(
    Math.atan2(y, x),
    (sine, cosine) => toFixedPoint(y) * cosine > toFixedPoint(x) * sine,
  );
}
