// The 4×4 matrices of a view, and what they do to the unit cube.
import { identity, placement, product, translation, type Matrix } from "./matrices";
import { QSPt3f } from "../coord/QSPt3f";
import { outOfRange } from "../value/arguments";
import { sinCosDegrees } from "../value/numbers";

/** Left, right, bottom, top, near and far, as glOrtho and glFrustum take them. */
export type Volume = number[];

/** The x, y, width and height on the canvas, and the near and far depth. */
export type Viewport = number[];

export function transformed(m: Matrix, { x, y, z }: QSPt3f): QSPt3f {
  const at = (row: number[]): number => row[0] * x + row[1] * y + row[2] * z + row[3];
  const w = at(m[3]);
  return new QSPt3f(at(m[0]) / w, at(m[1]) / w, at(m[2]) / w);
}

/** The same for a direction, which is not moved. */
export function turned(m: Matrix, { x, y, z }: QSPt3f): QSPt3f {
  const at = (row: number[]): number => row[0] * x + row[1] * y + row[2] * z;
  return new QSPt3f(at(m[0]), at(m[1]), at(m[2]));
}

/** A right-handed turn about axis 0 (x), 1 (y) or 2 (z). */
function rotation(axis: number, degrees: number): Matrix {
  const [sin, cos] = sinCosDegrees(degrees);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const m = identity(4);
  [m[u][u], m[u][v]] = [cos, -sin];
  [m[v][u], m[v][v]] = [sin, cos];
  return m;
}

export function rotations([aboutY, aboutX, aboutZ]: number[]): Matrix {
  return product(rotation(2, aboutZ), product(rotation(0, aboutX), rotation(1, aboutY)));
}

export function projectionMatrix(accepted: string, volume: Volume, perspective: boolean): Matrix {
  const [l, r, b, t, n, f] = volume;
  const [w, h, d] = [r - l, t - b, f - n];
  if (perspective && !(n > 0 && f > 0))
    outOfRange(accepted, `in perspective, near and far must be positive; got ${n} and ${f}`);
  // prettier-ignore
  const m = perspective
    ? [[(2 * n) / w, 0,           (r + l) / w,  0               ],
       [0,           (2 * n) / h, (t + b) / h,  0               ],
       [0,           0,           -(f + n) / d, (-2 * f * n) / d],
       [0,           0,           -1,           0               ]]
    : placement([2 / w, 2 / h, -2 / d], [0 - (r + l) / w, 0 - (t + b) / h, 0 - (f + n) / d]);
  if (![w, h, d, ...m.flat()].every(Number.isFinite))
    outOfRange(accepted, `the view volume is empty or not finite: ${volume.join(", ")}`);
  return m;
}

export function viewportMatrix([x, y, w, h, n, f]: Viewport): Matrix {
  return placement([w / 2, -h / 2, (f - n) / 2], [x + w / 2, y + h / 2, (f + n) / 2]);
}

/** World to eye, for an eye that looks at the cube's centre with z up. */
export function orbit(azimuth: number, elevation: number, distance: number): Matrix {
  const centred = product(rotation(2, -azimuth), translation([-0.5, -0.5, -0.5]));
  return product(translation([0, 0, -distance]), product(rotation(0, elevation - 90), centred));
}

/** The volume that just holds the sphere round the cube, on a canvas of this shape. */
export function orbitVolume(distance: number, perspective: boolean, w: number, h: number): Volume {
  const radius = Math.sqrt(0.75);
  const [near, far] = [distance - radius, distance + radius];
  const half = perspective ? radius * Math.sqrt(near / far) : radius;
  const [x, y] = w > h ? [half * (w / h), half] : [half, half * (h / w)];
  return [-x, x, -y, y, near, far];
}

/** The corners of the unit cube. x changes fastest, then y. */
export function cubeCorners(): QSPt3f[] {
  return Array.from({ length: 8 }, (_, i) => new QSPt3f(i & 1, (i >> 1) & 1, i >> 2));
}

/** The first of the corners with the highest score. */
export function bestCorner(score: (corner: QSPt3f) => number): QSPt3f {
  return cubeCorners().reduce((best, corner) => (score(corner) > score(best) ? corner : best));
}

/** Two opposite sides of a volume, after zooming in on `centre`, which is from -1 to 1. */
export function zoomed(low: number, high: number, centre: number, zoom: number): number[] {
  const half = (high - low) / 2;
  const middle = (low + high) / 2 + centre * half;
  return [middle - half / zoom, middle + half / zoom];
}
