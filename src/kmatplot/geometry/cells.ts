// The cells of a grid of data: whether one has a gap, and its triangles.
import { claim } from "../../support/writing";
import { isArray } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { checkCount, isNumber, outOfRange, refuseItem } from "../value/arguments";
import { isFinitePoint } from "./vectors";

/** Whether the first four points, or numbers, are finite. It checks them on the way. */
export function isWholeCell(accepted: string, quad: ArrayLike<unknown>): boolean {
  if (!isArray(quad)) refuse(accepted, quad);
  checkCount(accepted, 4, quad.length);
  const ofNumbers = isNumber(quad[0]);
  let whole = true;
  for (let i = 0; i < 4; i++) {
    const item: unknown = quad[i];
    if (ofNumbers && isNumber(item)) whole &&= Number.isFinite(item);
    else if (!ofNumbers && isPt3f(item)) whole &&= isFinitePoint(item);
    else refuseItem(accepted, i, item);
  }
  return whole;
}

function vertex(accepted: string, points: readonly QSPt3f[], i: number): QSPt3f {
  const p = points[i];
  if (!isPt3f(p)) refuseItem(accepted, i, p);
  return new QSPt3f(p.x, p.y, p.z);
}

/** It checks only the three vertices that it takes, so a whole fan takes linear time. */
export function writeFanTriangle(
  accepted: string,
  number: number,
  points: readonly QSPt3f[],
  count: number,
  triangle: QSPt3f[],
  edges: boolean[],
): void {
  checkCount(accepted, count, points.length);
  if (number >>> 0 !== number || number > count - 3)
    outOfRange(accepted, `${count} vertices make no triangle number ${number}`);
  const a = vertex(accepted, points, 0);
  const b = vertex(accepted, points, number + 1);
  const c = vertex(accepted, points, number + 2);
  claim(edges, "length");
  triangle[0] = a;
  triangle[1] = b;
  triangle[2] = c;
  edges[0] = number === 0;
  edges[1] = true;
  edges[2] = number === count - 3;
}
