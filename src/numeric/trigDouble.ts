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

/** The integer nearest `x`, which is within 2^20 of zero. The offset saves a branch on the sign. */
function nearest(x: number): number {
  return ((x + 1048576.5) | 0) - 1048576;
}

/**
 * The sine of `angle + angleRest + shift * pi/2`, for an angle below HUGE, minus `known`. With 0 for
 * `known` that is the rounded sine; with the rounded sine it is what the rounding lost.
 */
function sineBeyond(known: number, angle: number, angleRest: number, shift: number): number {
  // Whole quadrants go first, and then the angle of the nearest row, which leaves t + rest.
  const n = nearest(angle * (2 / Math.PI));
  const first = angle - n * HALF_PI_1;
  const second = first - n * HALF_PI_2;
  const r = second - n * HALF_PI_3;
  const dropped = sumError(first, -(n * HALF_PI_2), second) + sumError(second, -(n * HALF_PI_3), r);
  const rest = dropped - n * HALF_PI_4 + angleRest;
  const row = nearest(r * ROWS_PER_UNIT);
  const t = r - row / ROWS_PER_UNIT;

  // The function and its slope at that row: sine and cosine, or cosine and minus sine. The signs
  // come from arithmetic, because a processor cannot predict them.
  const quadrant = n + shift;
  const odd = quadrant & 1;
  const behind = row >>> 31;
  const valueSign = 1 - 2 * (behind & ~odd);
  const slopeSign = 1 - 2 * (odd & ~behind);
  const valueAt = 4 * Math.abs(row) + 2 * odd;
  const slopeAt = valueAt ^ 2;
  const value = valueSign * SINES_AND_COSINES[valueAt];
  const valueRest = valueSign * SINES_AND_COSINES[valueAt + 1];
  const slope = slopeSign * SINES_AND_COSINES[slopeAt];
  const slopeRest = slopeSign * SINES_AND_COSINES[slopeAt + 1];

  const q = t * t;
  const cosineLessOne = q * (-1 / 2 + q * (1 / 24 + q * (-1 / 720 + q * (1 / 40320))));
  const sineLessT = t * q * (-1 / 6 + q * (1 / 120 + q * (-1 / 5040)));
  const step = slope * t;
  const head = value + step;
  const lost = value - head + step + productError(slope, t, step);
  const small = lost + valueRest + slopeRest * t + rest * (slope - value * t);
  const tail = small + slope * sineLessT + value * cosineLessOne;
  const sign = 1 - (quadrant & 2);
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

/** The quadrants in an angle that is a whole multiple of 2^-32, to 128 binary places. */
export function countQuadrants(angle: number): bigint {
  const scaled = Math.abs(angle) < FOUR_WORDS ? BigInt(angle * WORD) : BigInt(angle) << 32n;
  return (scaled * TWO_OVER_PI) >> (1216n + 32n - 128n);
}

function ofHuge(which: number, angle: number): number {
  if (!Number.isFinite(angle)) return NaN;
  const quadrants = countQuadrants(angle);
  const n = (quadrants + (1n << 127n)) >> 128n;
  const fraction = quadrants - (n << 128n);
  const high = Number(fraction);
  const low = Number(fraction - BigInt(high));
  const product = high * (Math.PI / 2);
  const lost = productError(high, Math.PI / 2, product) + high * HALF_PI_REST + low * (Math.PI / 2);
  const r = product / FOUR_WORDS;
  const rest = lost / FOUR_WORDS;
  const quadrant = Number(n & 3n);
  return which === TANGENT ? tangent(r, rest, quadrant) : sineBeyond(0, r, rest, quadrant + which);
}

export function sinDouble(angle: number): number {
  if (angle === 0) return angle;
  return Math.abs(angle) < HUGE ? sineBeyond(0, angle, 0, SINE) : ofHuge(SINE, angle);
}

export function cosDouble(angle: number): number {
  return Math.abs(angle) < HUGE ? sineBeyond(0, angle, 0, COSINE) : ofHuge(COSINE, angle);
}

export function tanDouble(angle: number): number {
  if (angle === 0) return angle;
  return Math.abs(angle) < HUGE ? tangent(angle, 0, 0) : ofHuge(TANGENT, angle);
}
