// The corners of the unit cube. Bits 0, 1 and 2 of a corner's number are its x, y and z, and a set
// of corners has one bit for each.
import { QSPt3f } from "../coord/QSPt3f";
import { boundingBox } from "../geometry/polygons";
import type { Matrix } from "../matrix/matrices";
import { linear, transformed4 } from "../matrix/matrix4";
import type { QSProjection } from "./QSProjection";

export const ALL_CORNERS = 0xff;

function corner(i: number): QSPt3f {
  return new QSPt3f(i & 1, (i >> 1) & 1, i >> 2);
}

/** Those to which `m` gives a positive w. Dividing by any other puts a point where it is not. */
export function cornersInFront(m: Matrix): number {
  let corners = 0;
  for (let i = 0; i < 8; i++)
    if (linear(m[3], i & 1, (i >> 1) & 1, i >> 2) + m[3][3] > 0) corners |= 1 << i;
  return corners;
}

/** The corners that count: those in front of the eye or, if there are none, all. */
export function seenCorners(m: Matrix): number {
  return cornersInFront(m) || ALL_CORNERS;
}

/** The bounding box of where `m` puts the corners that count. */
export function cubeBounds(m: Matrix): [low: QSPt3f, high: QSPt3f] {
  const corners = seenCorners(m);
  const mapped: QSPt3f[] = [];
  for (let i = 0; i < 8; i++)
    if (corners & (1 << i)) mapped.push(transformed4(m, i & 1, (i >> 1) & 1, i >> 2));
  return boundingBox(mapped, mapped.length);
}

/**
 * Whether the three edges at a corner surround it on the canvas. At the deepest corner, that is when
 * its three walls are visible.
 */
function isSurrounded(projection: QSProjection, i: number): boolean {
  const p = projection.world3DToCanvas3(corner(i));
  const ends = [1, 2, 4].map((bit) => projection.world3DToCanvas3(corner(i ^ bit)));
  const turns = ends.map((a, k) => {
    const b = ends[(k + 1) % 3];
    return (a.x - p.x) * (b.y - p.y) - (a.y - p.y) * (b.x - p.x);
  });
  return turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0);
}

/**
 * The first of `corners` whose canvas x or depth, times `sign`, is greatest. Of the deepest, one
 * whose three walls are visible comes before the others.
 */
export function extremeCorner(
  projection: QSProjection,
  corners: number,
  axis: "x" | "z",
  sign: number,
): QSPt3f {
  let best = -1;
  let most = 0;
  for (let i = 0; i < 8; i++) {
    if (!(corners & (1 << i))) continue;
    const p = projection.world3DToCanvas3(corner(i));
    const score = sign * (axis === "x" ? p.x : p.z);
    const isTie = best >= 0 && score === most && axis === "z" && sign > 0;
    if (
      best < 0 ||
      score > most ||
      (isTie && isSurrounded(projection, i) && !isSurrounded(projection, best))
    ) {
      best = i;
      most = score;
    }
  }
  return corner(best);
}
