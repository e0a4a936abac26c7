// Euler angles: pitch about x, yaw about y and roll about z, in degrees.
import { EULER_NORMALIZES_FIRST, quaternionLength } from "#release";
import { FLOAT_NULL, degrees, dot3, f, isNullFloat, radians } from "../../numeric/float";
import { asinFloat, atan2Float } from "../../numeric/inverseTrig";
import { cosFloat, sinFloat } from "../../numeric/sincos";

/** Scalar first. */
export type Components = [scalar: number, x: number, y: number, z: number];

export function fromEuler(angles: number[]): Components {
  const halves = angles.map((angle) => f(radians(angle) * 0.5));
  const [sp, sy, sr] = halves.map(sinFloat);
  const [cp, cy, cr] = halves.map(cosFloat);
  const product = (a: number, b: number, c: number): number => f(f(a * b) * c);
  return [
    product(cy, cr, cp) + product(sy, sr, sp),
    product(cy, cr, sp) + product(sy, sr, cp),
    product(sy, cr, cp) - product(cy, sr, sp),
    product(cy, sr, cp) - product(sy, cr, sp),
  ];
}

/** What each component, and what each product of two, is divided by. */
function divisors([w, x, y, z]: Components): [ofComponent: number, ofProduct: number] {
  if (EULER_NORMALIZES_FIRST) {
    const length = quaternionLength(x, y, z, w);
    return [isNullFloat(length) ? 1 : length, 1];
  }
  const squaredLength = f(dot3(x, x, y, y, z, z) + f(w * w));
  return [1, isNullFloat(squaredLength - 1) || isNullFloat(squaredLength) ? 1 : squaredLength];
}

export function toEuler(components: Components): number[] {
  const [ofComponent, ofProduct] = divisors(components);
  const [w, x, y, z] = components.map((component) => f(component / ofComponent));
  const product = (a: number, b: number): number => f(f(a * b) / ofProduct);
  const angle = (sum: number, a: number, b: number): number =>
    atan2Float(f(2 * f(sum)), f(1 - f(2 * f(product(a, a) + product(b, b)))));

  const sine = f(-2 * f(product(y, z) - product(x, w)));
  const locked = EULER_NORMALIZES_FIRST
    ? !(Math.abs(sine) < f(1 - FLOAT_NULL))
    : Math.abs(sine) >= 1;
  if (!locked) {
    const yaw = angle(product(x, z) + product(y, w), x, y);
    const roll = angle(product(x, y) + product(z, w), x, z);
    return [asinFloat(sine), yaw, roll].map(degrees);
  }
  // Qt 6 copies the sign even of a NaN. The NaN that x86-64 makes of an infinity is negative.
  const down = sine < 0 || (Number.isNaN(sine) && !components.some(Number.isNaN));
  const sign = down ? -1 : 1;
  const yaw = EULER_NORMALIZES_FIRST
    ? 2 * atan2Float(y, w)
    : sign * angle(-f(product(x, y) - product(z, w)), y, z);
  return [sign * f(Math.PI / 2), yaw, 0].map(degrees);
}
