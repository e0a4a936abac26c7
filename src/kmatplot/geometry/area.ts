// Signed areas: a polygon's normal, and which way it runs on the canvas.
//
// Each is first found in plain doubles. That stands unless it is lost in its own rounding, or has
// overflowed, and the coordinates are of mixed magnitudes: then it is found again, exactly.
import type { CanvasPoint } from "../coord/canvas";
import { QSPt3f } from "../coord/QSPt3f";
import { safeScale } from "../value/numbers";
import { exactNormal } from "./exact";
import { isFinitePoint, magnitude, unit } from "./vectors";

/** A sum this small beside its terms, 2^-26, may have lost half of its digits. */
const CANCELLED = 1 / 67108864;

/** Below this, terms may have underflowed. */
const TINY = 1e-240;

/** Coordinates that differ by more than this factor, 2^20, are of mixed magnitudes. */
const MIXED = 1048576;

function isReliable(sum: number, terms: number): boolean {
  return Math.abs(sum) > CANCELLED * terms && terms > TINY;
}

/** The least and greatest magnitude of the coordinates that are not zero. */
export interface Magnitudes {
  least: number;
  greatest: number;
}

export function magnitudesOf(points: readonly QSPt3f[]): Magnitudes {
  let least = Infinity;
  let greatest = 0;
  for (const { x, y, z } of points) {
    least = Math.min(
      least,
      Math.abs(x) || Infinity,
      Math.abs(y) || Infinity,
      Math.abs(z) || Infinity,
    );
    greatest = Math.max(greatest, magnitude(x, y, z));
  }
  return { least, greatest };
}

export function areMixed({ least, greatest }: Magnitudes): boolean {
  return greatest > MIXED * least;
}

/** The right-handed normal, as long as twice the area. It suits concave and warped polygons. */
export function areaVector(points: readonly QSPt3f[], count: number): QSPt3f {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = 2; i < count; i++) {
    const origin = points[0];
    const a = points[i - 1];
    const b = points[i];
    const ax = a.x - origin.x;
    const ay = a.y - origin.y;
    const az = a.z - origin.z;
    const bx = b.x - origin.x;
    const by = b.y - origin.y;
    const bz = b.z - origin.z;
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  return new QSPt3f(x, y, z);
}

function carefulNormal(points: readonly QSPt3f[], normalize: boolean): QSPt3f {
  if (!points.every(isFinitePoint)) return new QSPt3f(0, 0, 0);
  const magnitudes = magnitudesOf(points);
  if (areMixed(magnitudes) || safeScale(magnitudes.greatest) !== 1)
    return exactNormal(points, normalize);
  const area = areaVector(points, points.length);
  return normalize ? unit(area) : area;
}

export function polygonNormal(
  points: readonly QSPt3f[],
  count: number,
  normalize: boolean,
): QSPt3f {
  let terms = 0;
  for (let i = 1; i < count; i++) {
    const x = points[i].x - points[0].x;
    const y = points[i].y - points[0].y;
    const z = points[i].z - points[0].z;
    terms += x * x + y * y + z * z;
  }
  const area = areaVector(points, count);
  if (!isReliable(magnitude(area.x, area.y, area.z), terms))
    return carefulNormal(points.slice(0, count), normalize);
  return normalize ? unit(area) : area;
}

function carefulWinding(points: readonly CanvasPoint[]): number {
  return carefulNormal(
    points.map(({ x, y }) => new QSPt3f(x, y, 0)),
    true,
  ).z;
}

/** 1 if canvas points run clockwise on a screen whose y points down, -1 if not, 0 with no area. */
export function winding(points: readonly CanvasPoint[], count: number): number {
  if (count < 3) return 0;
  const { x, y } = points[0];
  let sum = 0;
  let terms = 0;
  for (let i = 2; i < count; i++) {
    const left = (points[i - 1].x - x) * (points[i].y - y);
    const right = (points[i - 1].y - y) * (points[i].x - x);
    sum += left - right;
    terms += Math.abs(left) + Math.abs(right);
  }
  return isReliable(sum, terms) ? Math.sign(sum) : carefulWinding(points.slice(0, count));
}

/** The {@link winding} of a triangle. */
export function turn(a: CanvasPoint, b: CanvasPoint, c: CanvasPoint): number {
  const left = (b.x - a.x) * (c.y - a.y);
  const right = (b.y - a.y) * (c.x - a.x);
  return isReliable(left - right, Math.abs(left) + Math.abs(right))
    ? Math.sign(left - right)
    : carefulWinding([a, b, c]);
}
