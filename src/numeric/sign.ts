/** C's `signbit`, but for NaN: it counts -0. */
export function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}
