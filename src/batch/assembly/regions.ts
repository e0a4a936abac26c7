// AssemblyScript. Each kernel works through `count` points, rounded up to four, from the operand
// regions A to D, and leaves its results at the start of A unless it returns another address.
import { REGION_BYTES, REGIONS } from "../layout";
import { coordinate } from "./lanes";

export const A: usize = REGIONS;
export const B: usize = A + REGION_BYTES;
export const C: usize = B + REGION_BYTES;
export const D: usize = C + REGION_BYTES;

/** One coordinate of points `i` to `i + 3` of a region. */
export function get(size: i32, region: usize, i: i32, axis: i32): v128 {
  return coordinate(size, region + 4 * size * i, axis);
}
