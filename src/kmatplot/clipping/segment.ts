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
  let a = from;
  let b = to;
  let aCode = region.code(a);
  let bCode = region.code(b);
  if ((aCode | bCode) & GAP) return ClipResult.Rejected;
  if (!((aCode | bCode) & BEYOND)) return ClipResult.Accepted;
  for (let face = 0; face < 6; face++) {
    const beyond = 1 << face;
    if (aCode & bCode & beyond) return ClipResult.Rejected;
    if (aCode & beyond) {
      a = region.crossing(b, a, face);
      aCode = region.code(a);
    } else if (bCode & beyond) {
      b = region.crossing(a, b, face);
      bCode = region.code(b);
    }
  }
  // This changes nothing, and throws now if `to` is frozen.
  to.assign(to);
  from.assign(a);
  to.assign(b);
  return ClipResult.Clipped;
}
