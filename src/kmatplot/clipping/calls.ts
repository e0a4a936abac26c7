// The two ways to call clipPoly2 and clipPoly3.
import { refuse } from "../../support/errors";
import { ClipResult, type ClippedPolygon } from "./ClipResult";
import { leading, outOfRange, writeItems } from "../value/arguments";
import { isArray, isBoolean, isBox, isNumber } from "../value/guards";
import { clipPolygon } from "./polygon";
import type { Region } from "./region";

function flags(accepted: string, edges: unknown, count: number): boolean[] | undefined {
  return edges == null ? undefined : leading(accepted, isBoolean, edges, count);
}

export function clipShort<Point>(
  accepted: string,
  region: Region<Point>,
  points: readonly Point[],
  edges: unknown,
): ClippedPolygon<Point> {
  if (!Array.isArray(points)) refuse(accepted, points, edges);
  return clipPolygon(accepted, region, points, flags(accepted, edges, points.length));
}

/** C++'s signature. Nothing is written unless the result is Clipped, and fits. */
export function clipInto<Point>(
  accepted: string,
  region: Region<Point>,
  args: readonly unknown[],
): ClipResult {
  const [input, inpoints, out, outpoints, maxout, outedges, inedges] = args;
  if (!isArray(out) || !isBox(outpoints) || !isNumber(maxout) || !isArray(outedges ?? []))
    refuse(accepted, ...args);
  if (!Number.isInteger(maxout) || maxout < 0)
    outOfRange(accepted, `the size of the output must be a count; got ${maxout}`);
  const given = leading(accepted, region.isPoint, input, inpoints);
  const { result, points, edges } = clipShort(accepted, region, given, inedges);
  if (result !== ClipResult.Clipped) return result;
  if (points.length > maxout)
    outOfRange(accepted, `the result has ${points.length} vertices, but room for ${maxout}`);
  writeItems(out, points);
  if (isArray(outedges)) writeItems(outedges, edges);
  outpoints.value = points.length;
  return result;
}
