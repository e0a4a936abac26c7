// Clipping points and segments.
import { ClipResult } from "./ClipResult";
import { BEYOND, GAP, type Region } from "./region";

export function clipPoint<Point>(region: Region<Point>, p: Point): ClipResult {
  return region.code(p) & (BEYOND | GAP) ? ClipResult.Rejected : ClipResult.Accepted;
}

/** Cuts at each face in turn. The ends are written only once the result is known to be Clipped. */
export function clipSegment<Point extends { assign(other: Point): unknown }>(
  region: Region<Point>,
  from: Point,
  to: Point,
): ClipResult {
  const codes = region.code(from) | region.code(to);
  if (codes & GAP) return ClipResult.Rejected;
  if (!(codes & BEYOND)) return ClipResult.Accepted;
  let [a, b] = [from, to];
  for (let face = 0; face < 6; face++) {
    const aBeyond = region.code(a) & (1 << face);
    const bBeyond = region.code(b) & (1 << face);
    if (aBeyond && bBeyond) return ClipResult.Rejected;
    if (aBeyond) a = region.crossing(b, a, face);
    if (bBeyond) b = region.crossing(a, b, face);
  }
  from.assign(a);
  to.assign(b);
  return ClipResult.Clipped;
}
