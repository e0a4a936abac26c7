// What the clipper needs to know of a box, in two dimensions or three.
//
// Faces are numbered: 0 and 1 are the low and high x, 2 and 3 the y, 4 and 5 the z. A point's code
// has bit `face` if it is beyond that face, and bit `face + 8` if it lies exactly on it.

export const BEYOND = 0x3f;
export const ON_SHIFT = 8;
export const ON = 0x3f00;

/** Set where a coordinate is NaN or infinite. */
export const GAP = 0x3f0000;

export interface Region<Point> {
  isPoint(value: unknown): value is Point;
  code(p: Point): number;
  /** Where the segment from a point within `face` to one beyond it meets that face. */
  crossing(within: Point, beyond: Point, face: number): Point;
  copy(p: Point): Point;
  coincide(a: Point, b: Point): boolean;
  /** Whether an outline that never leaves the faces goes round some area. */
  enclosesArea(outline: readonly Point[]): boolean;
}

/** The code along x. Shift it by 2 for y, and by 4 for z. */
export function axisCode(value: number, low: number, high: number): number {
  if (value > low && value < high) return 0;
  if (value - value !== 0) return 0x10000;
  if (value < low) return 1;
  if (value > high) return 2;
  return (value === low ? 0x100 : 0) | (value === high ? 0x200 : 0);
}

/**
 * The v at which the segment from (u0, v0) to (u1, v1) has u equal to `bound`.
 *
 * It steps from the nearer end, so at most about half way. That keeps the result between v0 and v1
 * exactly, and so within every face that was cut before.
 */
export function valueAt(bound: number, u0: number, v0: number, u1: number, v1: number): number {
  const fromStart = Math.abs(bound - u0) <= Math.abs(u1 - bound);
  const u = fromStart ? u0 : u1;
  const v = fromStart ? v0 : v1;
  const farU = fromStart ? u1 : u0;
  const farV = fromStart ? v1 : v0;
  const run = farU - u;
  const rise = farV - v;
  // Differences of finite coordinates can overflow.
  const t = run - run === 0 ? (bound - u) / run : (bound / 2 - u / 2) / (farU / 2 - u / 2);
  return rise - rise === 0 ? v + t * rise : v - t * v + t * farV;
}
