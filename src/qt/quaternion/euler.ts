// Euler angles: pitch about x, yaw about y and roll about z, in degrees.
import { EULER_NORMALIZES_FIRST, quaternionLength } from "#release";
import { FLOAT_NULL, degrees, dot3, f, isNullFloat, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { asinFloat, atan2Float } from "../value/libm";

/** Scalar first. */
export type Components = [scalar: number, x: number, y: number, z: number];

const QUARTER_TURN = 1.5707963705062866;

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
  const locked = !(Math.abs(sine) < (EULER_NORMALIZES_FIRST ? f(1 - FLOAT_NULL) : 1));
  if (!locked) {
    const yaw = angle(product(x, z) + product(y, w), x, y);
    const roll = angle(product(x, y) + product(z, w), x, z);
    return [asinFloat(sine), yaw, roll].map(degrees);
  }
  if (EULER_NORMALIZES_FIRST) {
    const down = Number.isNaN(sine) ? makesNegativeNaN(components) : sine < 0;
    return [down ? -QUARTER_TURN : QUARTER_TURN, 2 * atan2Float(y, w), 0].map(degrees);
  }
  const yaw = angle(-f(product(x, y) - product(z, w)), y, z);
  return [Math.sign(sine) * QUARTER_TURN, sine < 0 ? -yaw : yaw, 0].map(degrees);
}

/**
 * Qt 6 gives the pitch the sign of its sine even where that is NaN. JavaScript hides that sign, so
 * this is the one measured in Qt 6.4 on x86-64, where inf / inf is negative and the first NaN wins.
 */
function makesNegativeNaN([w, x, y, z]: Components): boolean {
  const odd = [y, z, w, x].filter((component) => !Number.isFinite(component));
  return odd.every(Number.isNaN) ? Number.isNaN(x) && !Number.isNaN(y) : !Number.isNaN(odd[0]);
}
