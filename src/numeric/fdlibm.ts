// tanf, asinf, acosf, atanf and atan2f with the bits of glibc 2.36, which can be one ulp from the
// correctly rounded float. The methods and coefficients are fdlibm's (see CREDITS.md). Every step is
// in float, so their order is part of the result.
import { f } from "./float";
import { isNegative } from "./sign";
import { countQuadrants } from "./trigDouble";

// pi/2 as the float on either side of it, each with what it leaves.
const HALF_PI_ABOVE = 1.5707963705062866;
const HALF_PI_ABOVE_REST = -4.371138828673793e-8;
const HALF_PI_BELOW = 1.570796251296997;
const HALF_PI_BELOW_REST = 7.549789415861596e-8;

/** 2^-13. Below this an angle is its own tangent. */
const TINY_ANGLE = 0.0001220703125;

/** `a * b + c`, rounded at both steps. */
function mulAdd(a: number, b: number, c: number): number {
  return f(f(a * b) + c);
}

/** The first 12 bits of a float between 2^-14 and 2^14. The product of two such is exact. */
function leadingBits(x: number): number {
  const scale = Math.abs(x) < 1 ? 1 << 30 : 1 << 16;
  const bits = (Math.abs(x) * scale) | 0;
  return (Math.sign(x) * (bits & (-1 << (20 - Math.clz32(bits))))) / scale;
}

/** asin(s) / s - 1, where `t` is the square of s. */
function asinExcess(t: number): number {
  let sum = mulAdd(t, 0.04216630756855011, 0.02417951449751854);
  sum = mulAdd(t, sum, 0.04547037556767464);
  sum = mulAdd(t, sum, 0.07495297491550446);
  return f(t * mulAdd(t, sum, 0.16666752099990845));
}

/** The same by the rational function that acosf uses. */
function acosExcess(t: number): number {
  let above = mulAdd(t, 3.479330916889012e-5, 0.0007915350142866373);
  above = mulAdd(t, above, -0.0400555357336998);
  above = mulAdd(t, above, 0.20121252536773682);
  above = mulAdd(t, above, -0.32556581497192383);
  above = mulAdd(t, above, 0.1666666716337204);
  let below = mulAdd(t, 0.07703815400600433, -0.6882839798927307);
  below = mulAdd(t, below, 2.0209457874298096);
  below = mulAdd(t, below, -2.403394937515259);
  return f(f(t * above) / mulAdd(t, below, 1));
}

/** What `head`, the leading bits of `root`, leaves of the square root of `square`. */
function rootRest(square: number, root: number, head: number): number {
  return f(f(square - head * head) / f(root + head));
}

export function asinFloat(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return mulAdd(x, asinExcess(f(x * x)), x);
  // asin(x) = pi/2 - 2 asin(root)
  const square = (1 - size) / 2;
  const root = f(Math.sqrt(square));
  const excess = asinExcess(square);
  if (size >= 0.9750000238418579)
    return Math.sign(x) * f(HALF_PI_ABOVE - f(2 * mulAdd(root, excess, root) - HALF_PI_ABOVE_REST));
  const head = leadingBits(root);
  const small = mulAdd(2 * root, excess, f(2 * rootRest(square, root, head) - HALF_PI_ABOVE_REST));
  return Math.sign(x) * f(HALF_PI_ABOVE / 2 - f(small - f(HALF_PI_ABOVE / 2 - 2 * head)));
}

export function acosFloat(x: number): number {
  if (x === 1) return 0;
  if (Math.abs(x) < 0.5)
    return f(HALF_PI_BELOW - f(x - mulAdd(-x, acosExcess(f(x * x)), HALF_PI_BELOW_REST)));
  // acos(|x|) = 2 asin(root)
  const square = (1 - Math.abs(x)) / 2;
  const root = f(Math.sqrt(square));
  const excess = acosExcess(square);
  if (x < 0) return 2 * f(HALF_PI_BELOW - f(root + mulAdd(excess, root, -HALF_PI_BELOW_REST)));
  const head = leadingBits(root);
  return 2 * f(head + mulAdd(excess, root, rootRest(square, root, head)));
}

/** t - atan(t), for `t` within 7/16 of zero. */
function atanShortfall(t: number): number {
  const square = f(t * t);
  const fourth = f(square * square);
  let odd = mulAdd(fourth, 0.016285819932818413, 0.049768779426813126);
  odd = mulAdd(fourth, odd, 0.06661073118448257);
  odd = mulAdd(fourth, odd, 0.09090887010097504);
  odd = mulAdd(fourth, odd, 0.1428571492433548);
  odd = mulAdd(fourth, odd, 0.3333333432674408);
  let even = mulAdd(fourth, -0.03653157129883766, -0.05833570286631584);
  even = mulAdd(fourth, even, -0.07691875845193863);
  even = mulAdd(fourth, even, -0.1111111044883728);
  even = mulAdd(fourth, even, -0.20000000298023224);
  return f(t * mulAdd(square, odd, f(fourth * even)));
}

export function atanFloat(x: number): number {
  const size = Math.abs(x);
  if (size < 7 / 16) return x === 0 ? x : f(x - atanShortfall(x));
  if (size >= 1 << 25) return Math.sign(x) * HALF_PI_ABOVE;
  // The angle whose tangent is 1/2, 1, 3/2 or infinite, and the tangent of what lies beyond it.
  let known = HALF_PI_BELOW;
  let knownRest = HALF_PI_BELOW_REST;
  let t: number;
  if (size < 11 / 16) {
    known = 0.46364760398864746;
    knownRest = 5.01215824399992e-9;
    t = f((2 * size - 1) / f(2 + size));
  } else if (size < 19 / 16) {
    known /= 2;
    knownRest /= 2;
    t = f((size - 1) / f(size + 1));
  } else if (size < 39 / 16) {
    known = 0.9827936887741089;
    knownRest = 3.447321716976148e-8;
    t = f((size - 1.5) / mulAdd(1.5, size, 1));
  } else t = f(-1 / size);
  return Math.sign(x) * f(known - f(f(atanShortfall(t) - knownRest) - t));
}

export function atan2Float(y: number, x: number): number {
  const rise = Math.abs(y);
  const run = Math.abs(x);
  if (Number.isNaN(rise + run)) return NaN;
  const sign = isNegative(y) ? -1 : 1;
  if (rise > run && (run === 0 || rise === Infinity)) return sign * HALF_PI_ABOVE;
  const angle = rise === 0 ? 0 : atanFloat(rise === run ? 1 : f(rise / run));
  return sign * (isNegative(x) ? f(2 * HALF_PI_ABOVE - f(angle - 2 * HALF_PI_ABOVE_REST)) : angle);
}

/** tan(x + rest) - x, for `x` within 0.6744 of zero. */
function tanExcess(x: number, rest: number): number {
  const square = f(x * x);
  const fourth = f(square * square);
  let odd = mulAdd(fourth, -1.8558637748355977e-5, 7.817944424459711e-5);
  odd = mulAdd(fourth, odd, 0.0005880412645637989);
  odd = mulAdd(fourth, odd, 0.0035920790396630764);
  odd = mulAdd(fourth, odd, 0.021869488060474396);
  odd = mulAdd(fourth, odd, 0.13333334028720856);
  let even = mulAdd(fourth, 2.590730582596734e-5, 7.14072521077469e-5);
  even = mulAdd(fourth, even, 0.0002464631397742778);
  even = mulAdd(fourth, even, 0.00145620945841074);
  even = mulAdd(fourth, even, 0.008863239549100399);
  even = mulAdd(fourth, even, 0.05396825447678566);
  const cube = f(square * x);
  const higher = mulAdd(square, mulAdd(cube, mulAdd(square, even, odd), rest), rest);
  return mulAdd(0.3333333432674408, cube, higher);
}

/** The tangent of `r + quadrant * pi/2`, for a double `r` within pi/4 of zero. */
function reducedTangent(r: number, quadrant: number): number {
  const x = f(r);
  const rest = f(r - x);
  const turn = quadrant & 1 ? -1 : 1;
  if (Math.abs(x) < TINY_ANGLE) return turn > 0 ? x : f(-1 / x);
  if (Math.abs(x) >= 0.6743354797363281) {
    // Near pi/4 the series is taken at the distance from there.
    const sign = Math.sign(x);
    const gap = f(HALF_PI_BELOW / 2 - sign * x + f(HALF_PI_BELOW_REST / 2 - sign * rest));
    if (Math.abs(gap) < TINY_ANGLE) return sign * f(turn - 2 * gap);
    const excess = tanExcess(gap, 0);
    const t = f(gap + excess);
    return sign * f(turn - 2 * f(gap - f(f(f(t * t) / f(t + turn)) - excess)));
  }
  const excess = tanExcess(x, rest);
  const t = f(x + excess);
  if (turn > 0) return t;
  // -1 / (x + excess), with one step of refinement.
  const head = leadingBits(t);
  const inverse = f(-1 / t);
  const inverseHead = leadingBits(inverse);
  const miss = mulAdd(inverseHead, f(excess - f(head - x)), mulAdd(inverseHead, head, 1));
  return mulAdd(inverse, miss, inverseHead);
}

export function tanFloat(angle: number): number {
  const size = Math.abs(angle);
  if (size <= HALF_PI_ABOVE / 2) return reducedTangent(angle, 0);
  if (size < 120) {
    const n = (size * (2 / Math.PI) + 0.5) | 0;
    return Math.sign(angle) * reducedTangent(size - n * (Math.PI / 2), n);
  }
  if (!Number.isFinite(size)) return NaN;
  const quadrants = countQuadrants(size);
  const n = (quadrants + (1n << 127n)) >> 128n;
  const r = (Number(BigInt.asIntN(128, quadrants)) * Math.PI) / Number(1n << 129n);
  return Math.sign(angle) * reducedTangent(r, Number(n & 1n));
}
