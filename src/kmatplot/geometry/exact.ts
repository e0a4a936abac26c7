// A polygon's area in whole numbers, for coordinates whose products a double cannot hold.
import { QSPt3f } from "../coord/QSPt3f";
import { STEP } from "../value/numbers";
import { unit } from "./vectors";

/** Every finite double is whole after this many multiplications by STEP. */
const STEPS = 18;

/** The number `digits × STEP^steps`. */
interface Wide {
  digits: number;
  steps: number;
}

/** `value × STEP^STEPS`. */
function whole(value: number): bigint {
  let steps = STEPS;
  for (; !Number.isInteger(value); steps--) value *= STEP;
  return BigInt(value) << BigInt(64 * steps);
}

/** The leading 65 to 128 bits of a sum of products of whole numbers. */
function leading(sum: bigint): Wide {
  let size = sum < 0n ? -sum : sum;
  let steps = -2 * STEPS;
  for (; size >> 128n > 0n; steps++) size >>= 64n;
  return { digits: sum < 0n ? -Number(size) : Number(size), steps };
}

/** Twice the signed area of the polygon's shadow on the plane of two axes. */
function shoelace(points: readonly QSPt3f[], u: "x" | "y" | "z", v: "x" | "y" | "z"): Wide {
  let sum = 0n;
  for (let i = 0; i < points.length; i++) {
    const before = points[(i + points.length - 1) % points.length];
    const after = points[(i + 1) % points.length];
    sum += whole(points[i][u]) * (whole(after[v]) - whole(before[v]));
  }
  return leading(sum);
}

/** The double for `wide / STEP^less`. */
function narrowed({ digits, steps }: Wide, less: number): number {
  for (; steps > less; steps--) digits *= STEP;
  for (; steps < less; steps++) digits /= STEP;
  return digits;
}

/** The normal of a polygon of finite points, from its exact area. */
export function exactNormal(points: readonly QSPt3f[], normalize: boolean): QSPt3f {
  const x = shoelace(points, "y", "z");
  const y = shoelace(points, "z", "x");
  const z = shoelace(points, "x", "y");
  const less = normalize ? Math.max(x.steps, y.steps, z.steps) : 0;
  const area = new QSPt3f(narrowed(x, less), narrowed(y, less), narrowed(z, less));
  return normalize ? unit(area) : area;
}
