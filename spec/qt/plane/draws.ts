// Inputs near the thresholds of the plane's classes.
import type { Draw } from "../../core/Draw";
import { int } from "../../core/types";
import type { Numbers } from "../types";
import type { Scalar } from "./terms";

/** Whether the current family is one of moderate numbers, for which a generator draws a likely scene. */
export function isTame({ family }: Draw): boolean {
  return family !== "special" && family !== "bits" && family !== "extreme";
}

/** A value that is mostly zero, with one number left or near the threshold of 1e-12. */
export function nearlyZero(draw: Draw, type: Numbers<unknown>, scalar: Scalar): number[] {
  const values = type.draw(draw);
  if (draw.chance(0.15)) return values;
  const kept = draw.integer(0, values.length);
  return values.map((x, i) => {
    if (i !== kept) return scalar === int ? 0 : draw.pick([0, 0, -0]);
    return scalar === int || draw.chance(0.3) ? x : offset(draw);
  });
}

function offset(draw: Draw): number {
  return draw.pick([1e-12, -1e-12]) * draw.pick([0.5, 0.9999, 1, 1.0001, 2]);
}

/** Two lists of doubles that differ in one place, often a zero, by about the fuzzy tolerance. */
export function nearlyEqual(draw: Draw, values: number[]): [number[], number[]] {
  const a = [...values];
  const i = draw.integer(0, a.length - 1);
  if (draw.chance(0.3)) a[i] = 0;
  const b = [...a];
  b[i] += (a[i] === 0 || draw.chance(0.2) ? 1 : a[i]) * offset(draw);
  return draw.chance(0.5) ? [a, b] : [b, a];
}

/** A value of ints, and one of doubles that is the same, about the same, or plainly another. */
export function nearlyWhole(draw: Draw, type: Numbers<unknown>): [number[], number[]] {
  const a = type.draw(draw);
  const i = draw.integer(0, a.length - 1);
  const gap = draw.chance(0.3) ? draw.pick([0, 0.25]) : offset(draw);
  return [a, a.map((x, k) => (k === i ? x + (x || 1) * gap : x))];
}
