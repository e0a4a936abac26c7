// Powers of two, without the engine's `**` and without a buffer for the bits.

/** 2^30. */
const STEP = 1073741824;

/** `x * 2^power`, rounded once, for an `x` from 2^-20 to 2^20 or a result that is exact. */
export function scaled(x: number, power: number): number {
  if (power >= 0) {
    for (x *= 1 << (power % 30); power >= 30; power -= 30) x *= STEP;
    return x;
  }
  let last = 1 << -(power % 30);
  for (; power <= -990; power += 30) last *= STEP;
  for (; power <= -30; power += 30) x /= STEP;
  return x / last;
}

/** The whole part of the logarithm to base 2 of a finite `x` above zero. */
export function exponentOf(x: number): number {
  let exponent = 0;
  for (; x >= STEP; x /= STEP) exponent += 30;
  for (; x < 1; x *= STEP) exponent -= 30;
  return exponent + 31 - Math.clz32(x);
}
