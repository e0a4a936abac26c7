// What clauses use to speak about numbers. Nothing here comes from the port.
import type { Value } from "./types";

export const f = Math.fround;

export const FLOAT_MAX = 3.4028234663852886e38;
export const FLOAT_MIN_NORMAL = 2 ** -126;
export const FLOAT_MIN = 2 ** -149;

const view = new DataView(new ArrayBuffer(8));

export function floatFromBits(bits: number): number {
  view.setUint32(0, bits);
  return view.getFloat32(0);
}

export function floatBits(value: number): number {
  view.setFloat32(0, value);
  return view.getUint32(0);
}

export function doubleFromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

export function doubleFromWords(high: number, low: number): number {
  view.setUint32(0, high);
  view.setUint32(4, low);
  return view.getFloat64(0);
}

export function doubleBits(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** The float `steps` further from zero than the one nearest `value`. */
export function stepFloat(value: number, steps: number): number {
  return floatFromBits(floatBits(value) + steps);
}

/** The floats on both sides of a threshold. */
export function aroundFloat(threshold: number): number[] {
  return [-2, -1, 0, 1, 2].map((steps) => stepFloat(threshold, steps));
}

export function aroundDouble(threshold: number): number[] {
  return [-2n, -1n, 0n, 1n, 2n].map((steps) => doubleFromBits(doubleBits(threshold) + steps));
}

/** Equality of bits: any NaN equals any NaN, and -0 is not 0. */
export function same(a: Value, b: Value): boolean {
  if (typeof a !== "object" || typeof b !== "object") return Object.is(a, b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    const y = b[i];
    if ((x !== y || x === 0) && !same(x, y)) return false;
  }
  return true;
}

/**
 * Whether a float result is the real number `ideal`, up to the rounding of a few float steps on
 * terms as large as `scale`. Clauses use it to state geometry; bits are the `exact` clause's job.
 */
export function near(actual: number, ideal: number, scale = Math.abs(ideal)): boolean {
  return Math.abs(actual - ideal) <= 2 ** -19 * scale;
}

export function allNear(
  actual: readonly number[],
  ideal: readonly number[],
  scale?: number,
): boolean {
  for (let i = 0; i < actual.length; i++) if (!near(actual[i], ideal[i], scale)) return false;
  return actual.length === ideal.length;
}

function isOrdinary(x: number): boolean {
  return x === 0 || (Math.abs(x) >= 1e-4 && Math.abs(x) <= 1e4);
}

/** Whether every number is zero, or far from both overflow and underflow. */
export function ordinary(...groups: (number | readonly number[])[]): boolean {
  for (const group of groups) {
    if (!(typeof group === "number" ? isOrdinary(group) : group.every(isOrdinary))) return false;
  }
  return true;
}

export function allZero(values: readonly number[]): boolean {
  return values.every((x) => x === 0);
}

/** Whether a number is exactly halfway between two integers, and far from overflowing an int. */
export function isTie(x: number): boolean {
  return Math.abs(x) < 1e6 && Math.abs(x % 1) === 0.5;
}
