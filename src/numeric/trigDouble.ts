// sin, cos and tan of doubles. Each is worked out to about 65 bits and rounded once, so it is the
// correctly rounded value in all but a few calls in 100,000, and the same on every engine.
import { productError, quotientRest, sumError } from "./roundingErrors";
import {
  HALF_PI_1,
  HALF_PI_2,
  HALF_PI_3,
  HALF_PI_4,
  HALF_PI_REST,
  ROWS_PER_UNIT,
  SINES_AND_COSINES,
  TWO_OVER_PI,
} from "./trigTables";

// The first two are also the quadrants to add to the sine's angle.
const SINE = 0;
const COSINE = 1;
const TANGENT = 2;

/** Below this the count of quadrants has 20 bits. */
const HUGE = 1.6e6;

/** 2^32 and 2^128. */
const WORD = 4294967296;
const FOUR_WORDS = 3.402823669209385e38;

/**
 * The sine of `r + rest + quadrant * pi/2`, for `r` within pi/4 of zero, minus `known`. With 0 for
 * `known` that is the rounded sine; with the rounded sine it is what the rounding lost.
 */
function sineBeyond(known: number, r: number, rest: number, quadrant: number): number {
  const side = r < 0 ? -1 : 1;
  const row = (side * r * ROWS_PER_UNIT + 0.5) | 0;
  const t = side * r - row / ROWS_PER_UNIT;
  const odd = quadrant & 1;
  // The function and its slope at the row's angle: sine and cosine, or cosine and minus sine.
  const value = SINES_AND_COSINES[4 * row + 2 * odd];
  const valueRest = SINES_AND_COSINES[4 * row + 2 * odd + 1];
  const slope = (1 - 2 * odd) * SINES_AND_COSINES[4 * row + 2 - 2 * odd];
  const slopeRest = (1 - 2 * odd) * SINES_AND_COSINES[4 * row + 3 - 2 * odd];

  const q = t * t;
  const cosineLessOne = q * (-1 / 2 + q * (1 / 24 + q * (-1 / 720 + q * (1 / 40320))));
  const sineLessT = t * q * (-1 / 6 + q * (1 / 120 + q * (-1 / 5040)));
  const step = slope * t;
  const head = value + step;
  const lost = value - head + step + productError(slope, t, step);
  const small = lost + valueRest + slopeRest * t + side * rest * (slope - value * t);
  const tail = small + slope * sineLessT + value * cosineLessOne;
  const sign = (odd ? 1 : side) * (1 - (quadrant & 2));
  return sign * head - known + sign * tail;
}

function tangent(r: number, rest: number, quadrant: number): number {
  const sine = sineBeyond(0, r, rest, quadrant);
  const sineRest = sineBeyond(sine, r, rest, quadrant);
  const cosine = sineBeyond(0, r, rest, quadrant + 1);
  const cosineRest = sineBeyond(cosine, r, rest, quadrant + 1);
  const quotient = sine / cosine;
  return quotient + quotientRest(sine, sineRest, cosine, cosineRest, quotient);
}

function ofReduced(which: number, r: number, rest: number, quadrant: number): number {
  return which === TANGENT ? tangent(r, rest, quadrant) : sineBeyond(0, r, rest, quadrant + which);
}

/** The quadrants in an angle that is a whole multiple of 2^-32, to 128 binary places. */
export function countQuadrants(angle: number): bigint {
  const scaled = angle < FOUR_WORDS ? BigInt(angle * WORD) : BigInt(angle) << 32n;
  return (scaled * TWO_OVER_PI) >> (1216n + 32n - 128n);
}

function ofHuge(which: number, angle: number): number {
  if (!Number.isFinite(angle)) return NaN;
  const quadrants = countQuadrants(angle);
  const n = (quadrants + (1n << 127n)) >> 128n;
  const fraction = quadrants - (n << 128n);
  const high = Number(fraction);
  const low = Number(fraction - BigInt(high));
  const r = high * (Math.PI / 2);
  const rest = productError(high, Math.PI / 2, r) + high * HALF_PI_REST + low * (Math.PI / 2);
  return ofReduced(which, r / FOUR_WORDS, rest / FOUR_WORDS, Number(n & 3n));
}

function ofMagnitude(which: number, angle: number): number {
  if (!(angle < HUGE)) return ofHuge(which, angle);
  const n = (angle * (2 / Math.PI) + 0.5) | 0;
  const first = angle - n * HALF_PI_1;
  const second = first - n * HALF_PI_2;
  const r = second - n * HALF_PI_3;
  const lost = sumError(first, -n * HALF_PI_2, second) + sumError(second, -n * HALF_PI_3, r);
  return ofReduced(which, r, lost - n * HALF_PI_4, n);
}

export function sinDouble(angle: number): number {
  return angle === 0 ? angle : (angle < 0 ? -1 : 1) * ofMagnitude(SINE, Math.abs(angle));
}

export function cosDouble(angle: number): number {
  return ofMagnitude(COSINE, Math.abs(angle));
}

export function tanDouble(angle: number): number {
  return angle === 0 ? angle : (angle < 0 ? -1 : 1) * ofMagnitude(TANGENT, Math.abs(angle));
}
