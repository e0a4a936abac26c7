// Questions about the first `count` points of an array, which are already checked.
import { greater, lesser } from "../../numeric/float";
import type { CanvasPoint } from "../coord/canvas";
import { QSPt3f } from "../coord/QSPt3f";
import { turn } from "./area";
import { isFinitePoint } from "./vectors";

/** Whether no two triangles of the fan from the first vertex run opposite ways. */
export function showsOneSide(points: readonly CanvasPoint[], count: number): boolean {
  let shown = 0;
  for (let i = 2; i < count; i++) {
    const side = turn(points[0], points[i - 1], points[i]);
    if (side * shown < 0) return false;
    shown += side;
  }
  return true;
}

function isGap(p: CanvasPoint): boolean {
  return !Number.isFinite(p.x) || !Number.isFinite(p.y);
}

/** The even-odd rule, with the outline itself inside. */
export function polygonContains(
  points: readonly CanvasPoint[],
  count: number,
  p: CanvasPoint,
): boolean {
  let inside = false;
  let onOutline = false;
  for (let i = 0; i < count; i++) {
    const from = points[i];
    const to = points[i + 1 < count ? i + 1 : 0];
    if (isGap(from)) return false;
    // Taking each edge upwards makes its rounding the same for both polygons that share it.
    const a = from.y <= to.y ? from : to;
    const b = from.y <= to.y ? to : from;
    if (p.y < a.y || p.y > b.y) continue;
    const side = turn(a, b, p);
    if (side === 0 && p.x >= lesser(a.x, b.x) && p.x <= greater(a.x, b.x)) onOutline = true;
    if (side > 0 && p.y < b.y) inside = !inside;
  }
  return (inside || onOutline) && !isGap(p);
}

/** The least and greatest corners of the box round the finite points; zero if there are none. */
export function boundingBox(points: readonly QSPt3f[], count: number): [low: QSPt3f, high: QSPt3f] {
  const low = new QSPt3f(Infinity, Infinity, Infinity);
  const high = new QSPt3f(-Infinity, -Infinity, -Infinity);
  for (let i = 0; i < count; i++) {
    const p = points[i];
    if (!isFinitePoint(p)) continue;
    low.x = lesser(low.x, p.x);
    low.y = lesser(low.y, p.y);
    low.z = lesser(low.z, p.z);
    high.x = greater(high.x, p.x);
    high.y = greater(high.y, p.y);
    high.z = greater(high.z, p.z);
  }
  return low.x <= high.x ? [low, high] : [low.set(0, 0, 0), high.set(0, 0, 0)];
}
