// The two ways to call clipPoly2 and clipPoly3.
import { refuse } from "../../support/errors";
import { claim } from "../../support/writing";
import { counted, isBoolean, isBox, isNumber, outOfRange, writeItems } from "../value/arguments";
import { ClipResult, type ClippedPolygon } from "./ClipResult";
import { clipPolygon } from "./polygon";
import type { Region } from "./region";

export function clipShort<Point>(
  accepted: string,
  region: Region<Point>,
  points: readonly Point[],
  edges: unknown,
): ClippedPolygon<Point> {
  if (!Array.isArray(points)) refuse(accepted, points, edges);
  const flags = (edges ?? undefined) as boolean[] | undefined;
  if (flags !== undefined) counted(accepted, isBoolean, flags, points.length);
  return clipPolygon(accepted, region, points, flags);
}

/** C++'s signature. Nothing is written unless the result is Clipped, and fits. */
export function clipInto<Point>(
  accepted: string,
  region: Region<Point>,
  input: readonly Point[],
  inpoints: unknown,
  out: unknown,
  outpoints: unknown,
  maxout: unknown,
  outedges: unknown,
  inedges: unknown,
): ClipResult {
  if (
    !isNumber(inpoints) ||
    !Array.isArray(out) ||
    !isBox(outpoints) ||
    !isNumber(maxout) ||
    (outedges != null && !Array.isArray(outedges))
  )
    refuse(accepted, input, inpoints, out, outpoints, maxout, outedges, inedges);
  if (!Number.isInteger(maxout) || maxout < 0)
    outOfRange(accepted, `the size of the output must be a count; got ${maxout}`);
  counted(accepted, region.isPoint, input, inpoints);
  const given = inpoints === input.length ? input : input.slice(0, inpoints);
  const { result, points, edges } = clipShort(accepted, region, given, inedges);
  if (result !== ClipResult.Clipped) return result;
  if (points.length > maxout)
    outOfRange(accepted, `the result has ${points.length} vertices, but room for ${maxout}`);
  claim(outpoints, "value");
  if (outedges != null) claim(outedges, "length");
  writeItems(out, points);
  if (outedges != null) writeItems(outedges, edges);
  outpoints.value = points.length;
  return result;
}
