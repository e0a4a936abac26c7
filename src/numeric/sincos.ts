// sinf and cosf with glibc's bits. They are not correctly rounded, so rounding Math.sin misses
// about one result in 75. The polynomial coefficients are those of Arm's optimized-routines (MIT).
import { f } from "./float";

/** 2^-12. Below this the sine is the angle itself and the cosine is 1. */
const TINY = 0.000244140625;

/** From here up, glibc reduces the angle exactly. */
const LARGE = 120;

// The double nearest pi/2, split so that its product with a quadrant count below 128 is exact.
// That gives the single rounding of glibc's fused multiply-add on processors that have one.
const HALF_PI_HIGH = 1.5707963705062866;
const HALF_PI_LOW = -4.371139006309477e-8;

/** 2/pi, to 256 binary places. */
const TWO_OVER_PI = 0xa2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561n;

/** The sine of `r + quadrant * pi/2`, for `r` within pi/4 of zero. */
function polynomial(r: number, quadrant: number): number {
  const q = r * r;
  let value: number;
  if (quadrant & 1) {
    const u = q * q;
    const head = 1 + q * -0.49999999725108224 + u * 0.041666623324344516;
    value = head + u * q * (-0.001388676379437604 + q * 2.4390450703564542e-5);
  } else {
    const t = r * q;
    const head = r + t * -0.16666654943701084;
    value = head + t * q * (0.008332178146138854 + q * -0.00019517298981385725);
  }
  return f(quadrant & 2 ? -value : value);
}

/** The sine of `angle + shift * pi/2`, for an angle that is LARGE or not finite. */
function farSine(angle: number, shift: number): number {
  if (!Number.isFinite(angle)) return NaN;
  // A float this large is a whole multiple of 2^-17. Count quadrants to 62 binary places.
  const quadrants = (BigInt(Math.abs(angle) * 2 ** 17) * TWO_OVER_PI) >> (256n + 17n - 62n);
  const n = (quadrants + (1n << 61n)) >> 62n;
  const r = Number(quadrants - (n << 62n)) * (Math.PI / 2 ** 63);
  const quadrant = Number(n & 3n);
  return angle < 0 ? polynomial(-r, shift - quadrant) : polynomial(r, shift + quadrant);
}

/** The sine of `angle + shift * pi/2`. */
function shiftedSine(angle: number, shift: number): number {
  if (!(Math.abs(angle) < LARGE)) return farSine(angle, shift);
  // The offset makes truncation round to nearest on both sides of zero, with no branch.
  const n = ((angle * (2 / Math.PI) + 128.5) | 0) - 128;
  return polynomial(angle - n * HALF_PI_HIGH - n * HALF_PI_LOW, n + shift);
}

export function sinFloat(angle: number): number {
  return Math.abs(angle) < TINY ? angle : shiftedSine(angle, 0);
}

export function cosFloat(angle: number): number {
  return Math.abs(angle) < TINY ? 1 : shiftedSine(angle, 1);
}
