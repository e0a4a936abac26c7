// How much each vertex of a polygon counts at a point of it.
//
// Each edge and spoke is brought to a safe size by itself, and each coordinate is allowed its own
// rounding, so that one huge coordinate does not hide the others.
import type { QSPt3f } from "../coord/QSPt3f";
import { areMixed, magnitudesOf, polygonNormal } from "../geometry/area";
import { dot, length, magnitude, scaled } from "../geometry/vectors";
import { STEP, safeScale } from "../value/numbers";

/** A point this close to an edge, relative to the coordinates, is on it: 2^-44. */
const ON_EDGE = 1 / 17592186044416;

/** Past this fraction of an edge, 1 - 2^-20, a point is measured from the edge's other end. */
const NEAR_END = 1 - 1 / 1048576;

/** The weights, which add up to 1, of the vertices from `first` onwards and round. */
export interface Shares {
  first: number;
  weights: number[];
}

/** How far along an edge its nearest point to `p` is, from 0 to 1. */
function fractionAlong(from: QSPt3f, to: QSPt3f, p: QSPt3f): number {
  const scale = safeScale(magnitude(to.x - from.x, to.y - from.y, to.z - from.z));
  const x = (to.x - from.x) * scale;
  const y = (to.y - from.y) * scale;
  const z = (to.z - from.z) * scale;
  const along =
    (p.x - from.x) * scale * x + (p.y - from.y) * scale * y + (p.z - from.z) * scale * z;
  return along > 0 ? Math.min(along / (x * x + y * y + z * z), 1) : 0;
}

/** By how much one coordinate misses the edge at `t`. What rounding explains is no miss. */
function miss(from: number, to: number, at: number, t: number): number {
  const step = (to - from) * t;
  const left = at - from - step;
  return Math.abs(left) <= ON_EDGE * (Math.abs(from) + Math.abs(step)) ? 0 : left;
}

function distanceAt(from: QSPt3f, to: QSPt3f, p: QSPt3f, t: number): number {
  const x = miss(from.x, to.x, p.x, t);
  const y = miss(from.y, to.y, p.y, t);
  const z = miss(from.z, to.z, p.z, t);
  const scale = safeScale(magnitude(x, y, z));
  return (
    Math.sqrt(x * scale * (x * scale) + y * scale * (y * scale) + z * scale * (z * scale)) / scale
  );
}

function nearestEdge(polygon: readonly QSPt3f[], p: QSPt3f): Shares & { distance: number } {
  const best = { first: 0, weights: [1], distance: Infinity };
  for (let i = 0; i < polygon.length; i++) {
    const from = polygon[i];
    const to = polygon[(i + 1) % polygon.length];
    const forwards = fractionAlong(from, to, p);
    const backwards = forwards > NEAR_END;
    const t = backwards ? fractionAlong(to, from, p) : forwards;
    const distance = distanceAt(backwards ? to : from, backwards ? from : to, p, t);
    if (distance < best.distance) {
      best.first = i;
      best.weights = backwards ? [t, 1 - t] : [1 - t, t];
      best.distance = distance;
    }
  }
  return best;
}

/** Of half the signed angle between two spokes. Each form cancels where the other does not. */
function halfTangent(a: QSPt3f, b: QSPt3f, normal: QSPt3f): number {
  const sine =
    (a.y * b.z - a.z * b.y) * normal.x +
    (a.z * b.x - a.x * b.z) * normal.y +
    (a.x * b.y - a.y * b.x) * normal.z;
  const cosine = dot(a, b);
  const product = length(a) * length(b);
  return cosine > 0 ? sine / (product + cosine) : (product - cosine) / sine;
}

/**
 * Mean value coordinates, in the plane through `p` across `normal`. With signed angles they are
 * smooth inside any simple polygon, convex or not, and reproduce linear functions.
 */
function meanValue(polygon: readonly QSPt3f[], normal: QSPt3f, p: QSPt3f): Shares | undefined {
  const count = polygon.length;
  const spokes = new Array<QSPt3f>(count);
  const weights = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    const spoke = polygon[i].minus(p);
    const height = dot(spoke, normal);
    const x = spoke.x - normal.x * height;
    const y = spoke.y - normal.y * height;
    const z = spoke.z - normal.z * height;
    const scale = safeScale(magnitude(x, y, z));
    spoke.x = x * scale;
    spoke.y = y * scale;
    spoke.z = z * scale;
    spokes[i] = spoke;
    weights[i] = length(spoke) / scale; // For now, the radius.
  }
  let total = 0;
  let before = halfTangent(spokes[count - 1], spokes[0], normal);
  for (let i = 0; i < count; i++) {
    const after = halfTangent(spokes[i], spokes[(i + 1) % count], normal);
    total += weights[i] = (before + after) / weights[i];
    before = after;
  }
  for (let i = 0; i < count; i++) if (!Number.isFinite((weights[i] /= total))) return undefined;
  return Number.isFinite(total) ? { first: 0, weights } : undefined;
}

/** Finds the shares at any point of one polygon, which has at least one vertex. */
export class Interpolator {
  declare private readonly vertices: readonly QSPt3f[];
  /** The vertices times `factor`, at a size where differences and weights do not overflow. */
  declare private readonly polygon: readonly QSPt3f[];
  declare private readonly factor: number;
  declare private readonly normal: QSPt3f;
  declare private readonly tolerance: number;

  constructor(vertices: readonly QSPt3f[]) {
    const magnitudes = magnitudesOf(vertices);
    const { least, greatest } = magnitudes;
    const factor = Math.max(safeScale(greatest), 1 / STEP);
    this.vertices = vertices;
    // A gap leaves no edges.
    this.polygon = !Number.isFinite(greatest)
      ? []
      : factor === 1
        ? vertices
        : vertices.map((p) => scaled(p, factor));
    this.factor = factor;
    this.normal = polygonNormal(vertices, vertices.length, true);
    this.tolerance = ON_EDGE * ((areMixed(magnitudes) ? least : greatest) * factor);
  }

  sharesAt(point: QSPt3f): Shares {
    const { vertices, polygon, normal } = this;
    for (let i = 0; i < vertices.length; i++)
      if (vertices[i].equals(point)) return { first: i, weights: [1] };
    const p = scaled(point, this.factor);
    const onEdge = nearestEdge(polygon, p);
    if (onEdge.distance <= this.tolerance || length(normal) === 0) return onEdge;
    return meanValue(polygon, normal, p) ?? onEdge;
  }
}
