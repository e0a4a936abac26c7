// AssemblyScript. Four points at a time: each v128 holds one coordinate of all four.
// `size` is 2 or 3 and always a constant, so the compiler drops the other case. In 2D, z is unused.

const FLOAT_NULL: f32 = 1e-5;
const DOUBLE_NULL: f64 = 1e-12;

/** Coordinate `axis` of the four interleaved points at `at`. */
export function coordinate(size: i32, at: usize, axis: i32): v128 {
  if (size == 3)
    return v128.shuffle<f32>(v128.load(at + 4 * axis), v128.load(at + 4 * axis, 24), 0, 3, 4, 7);
  if (axis == 0) return v128.shuffle<f32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6);
  return v128.shuffle<f32>(v128.load(at), v128.load(at, 16), 1, 3, 5, 7);
}

export function storePoints(size: i32, at: usize, x: v128, y: v128, z: v128): void {
  if (size == 2) {
    v128.store(at, v128.shuffle<f32>(x, y, 0, 4, 1, 5));
    v128.store(at, v128.shuffle<f32>(x, y, 2, 6, 3, 7), 16);
    return;
  }
  // Each shuffle takes two lanes from either side, which is one instruction on x86.
  const xy = v128.shuffle<f32>(x, y, 0, 2, 4, 6);
  const yz = v128.shuffle<f32>(y, z, 1, 3, 5, 7);
  const zx = v128.shuffle<f32>(z, x, 0, 2, 5, 7);
  v128.store(at, v128.shuffle<f32>(xy, zx, 0, 2, 4, 6));
  v128.store(at, v128.shuffle<f32>(yz, xy, 0, 2, 5, 7), 16);
  v128.store(at, v128.shuffle<f32>(zx, yz, 1, 3, 5, 7), 32);
}

export function dot(size: i32, ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  const sum = f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
  return size == 2 ? sum : f32x4.add(sum, f32x4.mul(az, bz));
}

/** One coordinate of a cross product: `a * d - b * c`. */
export function crossed(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, d), f32x4.mul(b, c));
}

export function isNullFloat(value: v128): v128 {
  return f32x4.le(f32x4.abs(value), f32x4.splat(FLOAT_NULL));
}

function isNullDouble(value: v128): v128 {
  return f64x2.le(f64x2.abs(value), f64x2.splat(DOUBLE_NULL));
}

// Doubles take two v128: the low pair of lanes and the high pair.

function low(floats: v128): v128 {
  return f64x2.promote_low_f32x4(floats);
}

function high(floats: v128): v128 {
  return low(v128.shuffle<f32>(floats, floats, 2, 3, 2, 3));
}

function narrowed(lowPair: v128, highPair: v128): v128 {
  return v128.shuffle<f32>(
    f32x4.demote_f64x2_zero(lowPair),
    f32x4.demote_f64x2_zero(highPair),
    0,
    1,
    4,
    5,
  );
}

function squaredPair(size: i32, x: v128, y: v128, z: v128): v128 {
  const sum = f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y));
  return size == 2 ? sum : f64x2.add(sum, f64x2.mul(z, z));
}

/**
 * libstdc++'s three-argument hypot, of magnitudes. The divider limits the speed, so the largest is
 * not divided by itself: a 1 takes its place in the sum. pmax treats NaN as the library's `<` does.
 */
function hypot3(x: v128, y: v128, z: v128): v128 {
  const one = f32x4.splat(1);
  const larger = f32x4.pmax(x, y);
  const scale = f32x4.pmax(larger, z);
  const p = f32x4.div(f32x4.pmin(y, x), scale);
  const q = f32x4.div(f32x4.pmin(z, larger), scale);
  const qq = f32x4.mul(q, q);
  const swap = v128.and(v128.xor(qq, one), f32x4.lt(larger, z));
  const sum = f32x4.add(f32x4.add(f32x4.mul(p, p), v128.xor(one, swap)), v128.xor(qq, swap));
  // An infinite scale would have made its own quotient NaN.
  const length = f32x4.add(f32x4.mul(scale, f32x4.sqrt(sum)), f32x4.sub(scale, scale));
  return v128.and(length, f32x4.ne(scale, f32x4.splat(0)));
}

/** The length by Qt 6's rule if `hypot`, and by Qt 5's otherwise. */
export function length(size: i32, hypot: bool, x: v128, y: v128, z: v128): v128 {
  if (hypot && size == 3) return inline.always(hypot3(f32x4.abs(x), f32x4.abs(y), f32x4.abs(z)));
  const root = narrowed(
    f64x2.sqrt(squaredPair(size, low(x), low(y), low(z))),
    f64x2.sqrt(squaredPair(size, high(x), high(y), high(z))),
  );
  if (!hypot) return root;
  const infinity = f32x4.splat(Infinity);
  return v128.bitselect(
    infinity,
    root,
    v128.or(f32x4.eq(f32x4.abs(x), infinity), f32x4.eq(f32x4.abs(y), infinity)),
  );
}

/** What Qt 6 divides by to normalize: 1 if the length is nearly that, and 0 if it is too short. */
export function floatDivisor(length: v128): v128 {
  // Near 1 both subtractions are exact, so they give 1.
  const excess = f32x4.sub(length, f32x4.splat(1));
  const divisor = f32x4.sub(length, v128.and(excess, isNullFloat(excess)));
  return v128.andnot(divisor, f32x4.le(length, f32x4.splat(FLOAT_NULL)));
}

/** Divides four interleaved floats in place, and zeroes those whose divisor is 0. */
export function divideOrZero(at: usize, divisor: v128): void {
  v128.store(at, v128.and(f32x4.div(v128.load(at), divisor), f32x4.ne(divisor, f32x4.splat(0))));
}

function divisorPair(squared: v128): v128 {
  const one = f64x2.splat(1);
  return v128.bitselect(one, f64x2.sqrt(squared), isNullDouble(f64x2.sub(squared, one)));
}

/** Stores the points normalized by Qt 5's rule, which works in doubles. */
export function storeNormalizedInDoubles(size: i32, at: usize, x: v128, y: v128, z: v128): void {
  const lowSquared = squaredPair(size, low(x), low(y), low(z));
  const highSquared = squaredPair(size, high(x), high(y), high(z));
  const lowDivisor = divisorPair(lowSquared);
  const highDivisor = divisorPair(highSquared);
  const short = v128.shuffle<f32>(isNullDouble(lowSquared), isNullDouble(highSquared), 0, 2, 4, 6);
  x = narrowed(f64x2.div(low(x), lowDivisor), f64x2.div(high(x), highDivisor));
  y = narrowed(f64x2.div(low(y), lowDivisor), f64x2.div(high(y), highDivisor));
  z = narrowed(f64x2.div(low(z), lowDivisor), f64x2.div(high(z), highDivisor));
  storePoints(size, at, v128.andnot(x, short), v128.andnot(y, short), v128.andnot(z, short));
}
