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

/** The length by Qt 6's rule if `hypot`, and by Qt 5's otherwise. */
export function length(size: i32, hypot: bool, x: v128, y: v128, z: v128): v128 {
  if (hypot && size == 3) {
    // pmax treats a NaN as libstdc++'s comparisons do.
    const scale = f32x4.pmax(f32x4.pmax(f32x4.abs(x), f32x4.abs(y)), f32x4.abs(z));
    const a = f32x4.div(x, scale);
    const b = f32x4.div(y, scale);
    const c = f32x4.div(z, scale);
    return v128.and(
      f32x4.mul(scale, f32x4.sqrt(dot(3, a, b, c, a, b, c))),
      f32x4.ne(scale, f32x4.splat(0)),
    );
  }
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

function divisorPair(squared: v128): v128 {
  const one = f64x2.splat(1);
  return v128.bitselect(one, f64x2.sqrt(squared), isNullDouble(f64x2.sub(squared, one)));
}

/** Stores the normalized points: divided by 1 if nearly of unit length, and zeroed if too short. */
export function storeNormalized(
  size: i32,
  hypot: bool,
  at: usize,
  x: v128,
  y: v128,
  z: v128,
): void {
  let short: v128;
  if (hypot) {
    const one = f32x4.splat(1);
    const found = length(size, true, x, y, z);
    const divisor = v128.bitselect(one, found, isNullFloat(f32x4.sub(found, one)));
    short = isNullFloat(found);
    x = f32x4.div(x, divisor);
    y = f32x4.div(y, divisor);
    z = f32x4.div(z, divisor);
  } else {
    const lowSquared = squaredPair(size, low(x), low(y), low(z));
    const highSquared = squaredPair(size, high(x), high(y), high(z));
    const lowDivisor = divisorPair(lowSquared);
    const highDivisor = divisorPair(highSquared);
    short = v128.shuffle<f32>(isNullDouble(lowSquared), isNullDouble(highSquared), 0, 2, 4, 6);
    x = narrowed(f64x2.div(low(x), lowDivisor), f64x2.div(high(x), highDivisor));
    y = narrowed(f64x2.div(low(y), lowDivisor), f64x2.div(high(y), highDivisor));
    z = narrowed(f64x2.div(low(z), lowDivisor), f64x2.div(high(z), highDivisor));
  }
  storePoints(size, at, v128.andnot(x, short), v128.andnot(y, short), v128.andnot(z, short));
}
