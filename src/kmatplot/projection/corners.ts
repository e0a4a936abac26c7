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

/** The first of `corners` whose canvas x or depth, times `sign`, is greatest. */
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
    if (best < 0 || score > most) {
      best = i;
      most = score;
    }
  }
  return corner(best);
}
