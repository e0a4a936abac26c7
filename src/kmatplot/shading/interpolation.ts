// How much each vertex of a polygon counts at a point of it.
import { sharesAlong, type Shares } from "./blending";
import { areaVector, rescaled } from "../geometry/polygons";
import type { QSPt3f } from "../coord/QSPt3f";
import { cross, dot, length, magnitude, scaled, unit } from "../geometry/vectors";

/** A point this close to an edge, relative to the largest coordinate, is on it: 2^-44. */
const ON_EDGE = 1 / 17592186044416;

function nearestEdge(polygon: readonly QSPt3f[], p: QSPt3f): [shares: Shares, distance: number] {
  let best: [Shares, number] = [[{ index: 0, weight: 1 }], Infinity];
  polygon.forEach((from, i) => {
    const next = (i + 1) % polygon.length;
    const [edge, offset] = [polygon[next].minus(from), p.minus(from)];
    const along = dot(offset, edge) / dot(edge, edge);
    const t = along > 0 ? Math.min(along, 1) : 0;
    const distance = length(offset.minus(scaled(edge, t)));
    if (distance < best[1]) best = [sharesAlong(i, next, t), distance];
  });
  return best;
}

/**
 * Mean value coordinates, in the plane through `p` across `normal`. With signed angles they are
 * smooth inside any simple polygon, convex or not, and reproduce linear functions.
 */
function meanValue(polygon: readonly QSPt3f[], normal: QSPt3f, p: QSPt3f): Shares {
  const count = polygon.length;
  const spokes = polygon.map((vertex) => {
    const spoke = vertex.minus(p);
    return spoke.minus(scaled(normal, dot(spoke, normal)));
  });
  const radii = spokes.map(length);
  const halfTangents = spokes.map((spoke, i) => {
    const next = (i + 1) % count;
    const [sine, cosine] = [dot(cross(spoke, spokes[next]), normal), dot(spoke, spokes[next])];
    const product = radii[i] * radii[next];
    // Each form of tan(angle / 2) cancels where the other does not.
    return cosine > 0 ? sine / (product + cosine) : (product - cosine) / sine;
  });
  const weights = radii.map(
    (r, i) => (halfTangents[(i + count - 1) % count] + halfTangents[i]) / r,
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight, index) => ({ index, weight: weight / total }));
}

/** The shares of the vertices at each of `points`. The polygon has at least one vertex. */
export function vertexShares(vertices: readonly QSPt3f[], points: readonly QSPt3f[]): Shares[] {
  const [polygon, factor] = rescaled(vertices);
  const normal = unit(areaVector(polygon));
  const tolerance = ON_EDGE * magnitude(polygon);
  return points.map((point) => {
    const index = vertices.findIndex((vertex) => vertex.equals(point));
    if (index >= 0) return [{ index, weight: 1 }];
    const p = scaled(point, factor);
    const [onEdge, distance] = nearestEdge(polygon, p);
    if (distance <= tolerance || length(normal) === 0) return onEdge;
    const inside = meanValue(polygon, normal, p);
    return inside.every(({ weight }) => Number.isFinite(weight)) ? inside : onEdge;
  });
}
