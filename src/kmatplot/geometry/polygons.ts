// Questions about whole polygons, on arguments that are already checked.
import { greater, lesser } from "../../numeric/float";
import { QSPt3f } from "../coord/QSPt3f";
import { safeScale } from "../value/numbers";
import { cross, magnitude, scaled, unit } from "./vectors";

interface Planar {
  x: number;
  y: number;
}

/** The points at a size where products are safe, and the factor. A gap leaves no points. */
export function rescaled(points: readonly QSPt3f[]): [points: readonly QSPt3f[], factor: number] {
  const largest = magnitude(points);
  if (!Number.isFinite(largest)) return [[], 1];
  const factor = safeScale(largest);
  return [factor === 1 ? points : points.map((p) => scaled(p, factor)), factor];
}

function flattened(points: readonly Planar[]): readonly QSPt3f[] {
  return rescaled(points.map(({ x, y }) => new QSPt3f(x, y, 0)))[0];
}

/** The right-handed normal, as long as twice the area. It suits concave and warped polygons. */
export function areaVector(points: readonly QSPt3f[]): QSPt3f {
  let sum = new QSPt3f();
  for (let i = 2; i < points.length; i++)
    sum = sum.plus(cross(points[i - 1].minus(points[0]), points[i].minus(points[0])));
  return sum;
}

export function polygonNormal(points: readonly QSPt3f[], normalize: boolean): QSPt3f {
  const [safe, factor] = rescaled(points);
  const area = areaVector(safe);
  return normalize ? unit(area) : scaled(scaled(area, 1 / factor), 1 / factor);
}

/** 1 if canvas points run clockwise on a screen whose y points down, -1 if not, 0 with no area. */
export function winding(points: readonly Planar[]): number {
  return Math.sign(areaVector(flattened(points)).z);
}

export function fanTriangle<T>(points: readonly T[], number: number): T[] {
  return [points[0], points[number + 1], points[number + 2]];
}

export function showsOneSide(points: readonly Planar[]): boolean {
  const sides = points.slice(2).map((_, i) => winding(fanTriangle(points, i)));
  return !(sides.includes(1) && sides.includes(-1));
}

/** The even-odd rule, with the outline itself inside. */
export function polygonContains(points: readonly Planar[], position: Planar): boolean {
  const [p, ...outline] = flattened([position, ...points]);
  let inside = false;
  for (let i = 0; i < outline.length; i++) {
    const [from, to] = [outline[i], outline[(i + 1) % outline.length]];
    // Taking each edge upwards makes its rounding the same for both polygons that share it.
    const [a, b] = from.y <= to.y ? [from, to] : [to, from];
    if (p.y < a.y || p.y > b.y) continue;
    const side = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
    if (side === 0 && p.x >= lesser(a.x, b.x) && p.x <= greater(a.x, b.x)) return true;
    if (side > 0 && p.y < b.y) inside = !inside;
  }
  return inside;
}

/** The least and greatest corners of the box round the finite points; zero if there are none. */
export function boundingBox(points: readonly QSPt3f[]): [low: QSPt3f, high: QSPt3f] {
  const finite = points.filter((p) => Number.isFinite(magnitude([p])));
  const corner = (pick: (a: number, b: number) => number): QSPt3f =>
    finite.reduce(
      (a, b) => new QSPt3f(pick(a.x, b.x), pick(a.y, b.y), pick(a.z, b.z)),
      finite[0] ?? new QSPt3f(),
    );
  return [corner(lesser), corner(greater)];
}
