// The geometry of a polygon's outline, over its coordinates: x, y, x, y and so on.
import { WindingFill } from "../value/enums";
import { closeDouble } from "#release";

/** The least x or y: `axis` is 0 or 1. A NaN counts only in the first point, and then wins. */
export function least(xy: readonly number[], axis: number): number {
  let found = xy[axis];
  for (let i = axis + 2; i < xy.length; i += 2) if (xy[i] < found) found = xy[i];
  return found;
}

/** The greatest x or y, likewise. */
export function greatest(xy: readonly number[], axis: number): number {
  let found = xy[axis];
  for (let i = axis + 2; i < xy.length; i += 2) if (xy[i] > found) found = xy[i];
  return found;
}

/** Whether (x, y) is inside. Unless the outline is `closed`, an edge joins its end to its start. */
export function encloses(
  xy: readonly number[],
  closed: boolean,
  x: number,
  y: number,
  rule: number,
): boolean {
  const last = xy.length - 2;
  if (last < 0) return false;
  let turns = closed ? 0 : crossing(xy[last], xy[last + 1], xy[0], xy[1], x, y);
  for (let i = 0; i < last; i += 2) turns += crossing(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y);
  return (rule === WindingFill ? turns : turns % 2) !== 0;
}

/** 1 or -1, by direction, if the edge crosses the ray that runs left from (x, y). Otherwise 0. */
function crossing(x1: number, y1: number, x2: number, y2: number, x: number, y: number): number {
  if (y2 < y1) return passesLeft(x2, y2, x1, y1, x, y) ? -1 : 0;
  return passesLeft(x1, y1, x2, y2, x, y) ? 1 : 0;
}

// The edge runs down. It has its top end but not its bottom one, and a nearly level edge has neither.
function passesLeft(x1: number, y1: number, x2: number, y2: number, x: number, y: number): boolean {
  return y >= y1 && y < y2 && !closeDouble(y1, y2) && x1 + ((x2 - x1) / (y2 - y1)) * (y - y1) <= x;
}

/** Throws for a member that Qt computes with a QPainterPath. */
export function needsPainterPath(member: string): never {
  throw new Error(`${member} is not ported: Qt computes it with QPainterPath`);
}
