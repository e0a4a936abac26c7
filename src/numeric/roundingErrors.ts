// What one rounded operation loses, exactly. With these a value is carried as two doubles.

/** 2^27 + 1, which cuts a double into two halves of 26 bits. */
const SPLITTER = 134217729;

/** The first 26 bits of a number that is far from overflow. */
export function highHalf(a: number): number {
  const wide = a * SPLITTER;
  return wide - (wide - a);
}

/** `a + b - sum`, where `sum` is the rounded `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** `a * b - product`, where `product` is the rounded `a * b`, far from overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = highHalf(a);
  const aLow = a - aHigh;
  const bHigh = highHalf(b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What `quotient`, the rounded `a / b`, leaves of `(a + aRest) / (b + bRest)`. */
export function quotientRest(
  a: number,
  aRest: number,
  b: number,
  bRest: number,
  quotient: number,
): number {
  const product = quotient * b;
  return (a - product - productError(quotient, b, product) + aRest - quotient * bRest) / b;
}
