/**
 * Rounds to float32. One double operation (+, -, *, /, square root) on floats followed by this
 * gives exactly the float32 operation, so float code is written with `f` around each step.
 */
export const f: (value: number) => number = Math.fround;

/** 1e-5 as a float: the largest float that Qt takes for zero. */
export const FLOAT_NULL = 0.000009999999747378752;

/** The largest double that Qt takes for zero. */
export const DOUBLE_NULL = 1e-12;

const INT_MIN = -2147483648;

export function isNullFloat(value: number): boolean {
  return Math.abs(value) <= FLOAT_NULL;
}

export function isNullDouble(value: number): boolean {
  return Math.abs(value) <= DOUBLE_NULL;
}

export function areNull(a: number, b: number): boolean {
  return isNullDouble(a) && isNullDouble(b);
}

/** C++'s conversion to int on x86-64: towards zero, and INT_MIN for NaN or what does not fit. */
export function toInt(value: number): number {
  return Math.abs(value) < -INT_MIN ? value | 0 : INT_MIN;
}

/** `qMin`. Unlike `Math.min`, it gives `b` for a NaN on either side and for equal zeros. */
export function lesser(a: number, b: number): number {
  return a < b ? a : b;
}

/** `qMax`. Unlike `Math.max`, it gives `a` for a NaN on either side and for equal zeros. */
export function greater(a: number, b: number): number {
  return a < b ? b : a;
}

/** The sum of three float products, left to right. */
export function dot3(a: number, x: number, b: number, y: number, c: number, z: number): number {
  return f(f(f(a * x) + f(b * y)) + f(c * z));
}

/** Degrees to radians in float. */
export function radians(angle: number): number {
  return f(angle * f(Math.PI / 180));
}

/** Radians to degrees in float. */
export function degrees(angle: number): number {
  return f(angle * f(180 / Math.PI));
}
