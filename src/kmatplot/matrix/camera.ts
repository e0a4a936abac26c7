// The 4×4 matrices of a view.
import { refuse } from "../../support/errors";
import { isNumber, outOfRange } from "../value/arguments";
import type { Matrix } from "./matrices";
import { place4, placement4, product4 } from "./matrix4";
import { rotation } from "./rotation";

/** Left, right, bottom, top, near and far, as glOrtho and glFrustum take them. */
export type Volume = number[];

/** The x, y, width and height on the canvas, and the near and far depth. */
export type Viewport = number[];

/** The numbers of a Volume or a Viewport, checked. */
export function sixNumbers(
  accepted: string,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  n: unknown,
  f: unknown,
): number[] {
  if (isNumber(a) && isNumber(b) && isNumber(c) && isNumber(d) && isNumber(n) && isNumber(f))
    return [a, b, c, d, n, f];
  refuse(accepted, a, b, c, d, n, f);
}

export function allFinite(numbers: readonly number[]): boolean {
  for (let i = 0; i < numbers.length; i++) if (!Number.isFinite(numbers[i])) return false;
  return true;
}

export function projectionMatrix(accepted: string, volume: Volume, perspective: boolean): Matrix {
  const { 0: l, 1: r, 2: b, 3: t, 4: n, 5: f } = volume;
  const w = r - l;
  const h = t - b;
  const d = f - n;
  if (perspective && !(n > 0 && f > 0))
    outOfRange(accepted, `in perspective, near and far must be positive; got ${n} and ${f}`);
  // prettier-ignore
  const m = perspective
    ? [[(2 * n) / w, 0,           (r + l) / w,  0               ],
       [0,           (2 * n) / h, (t + b) / h,  0               ],
       [0,           0,           -(f + n) / d, (-2 * f * n) / d],
       [0,           0,           -1,           0               ]]
    : placement4(2 / w, 2 / h, -2 / d, 0 - (r + l) / w, 0 - (t + b) / h, 0 - (f + n) / d);
  if (!allFinite([w, h, d]) || !allFinite(m[0]) || !allFinite(m[1]) || !allFinite(m[2]))
    outOfRange(accepted, `the view volume is empty or not finite: ${volume.join(", ")}`);
  return m;
}

/** Makes `m` map onto the viewport after what it already does, with `f` as the far depth. */
export function applyViewport(
  m: Matrix,
  { 0: x, 1: y, 2: w, 3: h, 4: n }: Viewport,
  f: number,
): Matrix {
  return place4(m, w / 2, -h / 2, (f - n) / 2, x + w / 2, y + h / 2, (f + n) / 2);
}

/** World to eye, for an eye that looks at the cube's centre with z up. */
export function orbit(azimuth: number, elevation: number, distance: number): Matrix {
  const centred = product4(rotation(2, -azimuth), placement4(1, 1, 1, -0.5, -0.5, -0.5));
  const tilted = product4(rotation(0, elevation - 90), centred);
  return place4(tilted, 1, 1, 1, 0, 0, -distance);
}

/** The volume that just holds the sphere round the cube, on a canvas of this shape. */
export function orbitVolume(distance: number, perspective: boolean, w: number, h: number): Volume {
  const radius = Math.sqrt(0.75);
  const near = distance - radius;
  const far = distance + radius;
  const half = perspective ? radius * Math.sqrt(near / far) : radius;
  const x = half * Math.max(w / h, 1);
  const y = half * Math.max(h / w, 1);
  return [-x, x, -y, y, near, far];
}

/** Moves sides `at` and `at + 1` of a volume, to zoom in on `centre`, which is from -1 to 1. */
export function zoomSides(volume: Volume, at: number, centre: number, zoom: number): void {
  const half = (volume[at + 1] - volume[at]) / 2;
  const middle = (volume[at] + volume[at + 1]) / 2 + centre * half;
  volume[at] = middle - half / zoom;
  volume[at + 1] = middle + half / zoom;
}
