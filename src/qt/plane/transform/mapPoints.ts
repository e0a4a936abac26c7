// Mapping points, and the lines and polygons that are made of them.
import { CLAMPS_AT_NEAR_PLANE, CLAMPS_POINTS, roundDouble } from "#release";
import { needsPainterPath } from "../outline";
import { QLine } from "../QLine";
import { QLineF } from "../QLineF";
import { QPoint } from "../QPoint";
import { QPointF } from "../QPointF";
import { polygonOf, type QPolygon } from "../QPolygon";
import { QPolygonF, polygonFOf } from "../QPolygonF";
import { NONE, PROJECT, SCALE, TRANSLATE, settle } from "./kind";
import type { QTransform } from "./QTransform";

/** The least weight that Qt divides by. What has less lies behind the near plane. */
export const NEAR_PLANE = 1e-6;

/** The same for a point or the end of a line, which older releases divide by any weight. */
export const LEAST_POINT_WEIGHT: number = CLAMPS_POINTS ? NEAR_PLANE : -Infinity;

/** A QPainterPath refuses coordinates from this size up. */
const PATH_LIMIT = 1e128;

function weight({ m }: QTransform, x: number, y: number): number {
  return m[2] * x + m[5] * y + m[8];
}

export function perspective(t: QTransform, x: number, y: number, leastWeight: number): number {
  const w = weight(t, x, y);
  return 1 / (w < leastWeight ? leastWeight : w);
}

/** The x of a point's image, under a transform of type `kind`. */
export function mapX(
  t: QTransform,
  kind: number,
  x: number,
  y: number,
  leastWeight = NEAR_PLANE,
): number {
  const { m } = t;
  if (kind <= SCALE) return kind === NONE ? x : (kind === SCALE ? m[0] * x : x) + m[6];
  const affine = m[0] * x + m[3] * y + m[6];
  return kind === PROJECT ? affine * perspective(t, x, y, leastWeight) : affine;
}

/** The y of a point's image, under a transform of type `kind`. */
export function mapY(
  t: QTransform,
  kind: number,
  x: number,
  y: number,
  leastWeight = NEAR_PLANE,
): number {
  const { m } = t;
  if (kind <= SCALE) return kind === NONE ? y : (kind === SCALE ? m[4] * y : y) + m[7];
  const affine = m[1] * x + m[4] * y + m[7];
  return kind === PROJECT ? affine * perspective(t, x, y, leastWeight) : affine;
}

/** {@link mapX} and {@link mapY} in one, which is small enough for V8 to inline into a caller's loop. */
export function mapPointF(t: QTransform, { xp, yp }: QPointF | QPoint): QPointF {
  const kind = settle(t);
  const { m } = t;
  let x = xp;
  let y = yp;
  if (kind > SCALE) {
    x = m[0] * xp + m[3] * yp + m[6];
    y = m[1] * xp + m[4] * yp + m[7];
    if (kind === PROJECT) {
      const k = perspective(t, xp, yp, LEAST_POINT_WEIGHT);
      x *= k;
      y *= k;
    }
  } else if (kind !== NONE) {
    x = (kind === SCALE ? m[0] * xp : xp) + m[6];
    y = (kind === SCALE ? m[4] * yp : yp) + m[7];
  }
  return new QPointF(x, y);
}

export function mapPoint(t: QTransform, point: QPoint): QPoint {
  const { xp, yp } = mapPointF(t, point);
  return new QPoint(roundDouble(xp), roundDouble(yp));
}

export function mapLineF(t: QTransform, line: QLineF | QLine): QLineF {
  const kind = settle(t);
  if (kind <= SCALE || kind === PROJECT) return mapAnyLine(t, kind, line);
  const { ax, ay, bx, by } = line;
  const { 0: m11, 1: m12, 3: m21, 4: m22, 6: m31, 7: m32 } = t.m;
  return new QLineF(
    m11 * ax + m21 * ay + m31,
    m12 * ax + m22 * ay + m32,
    m11 * bx + m21 * by + m31,
    m12 * bx + m22 * by + m32,
  );
}

function mapAnyLine(t: QTransform, kind: number, { ax, ay, bx, by }: QLineF | QLine): QLineF {
  const least = LEAST_POINT_WEIGHT;
  return new QLineF(
    mapX(t, kind, ax, ay, least),
    mapY(t, kind, ax, ay, least),
    mapX(t, kind, bx, by, least),
    mapY(t, kind, bx, by, least),
  );
}

export function mapLine(t: QTransform, line: QLine): QLine {
  const { ax, ay, bx, by } = mapLineF(t, line);
  return new QLine(roundDouble(ax), roundDouble(ay), roundDouble(bx), roundDouble(by));
}

/** The images of x, y, x, y and so on. */
export function mapCoordinates(t: QTransform, kind: number, xy: readonly number[]): number[] {
  const images = xy.slice();
  for (let i = 0; i < xy.length; i += 2) {
    images[i] = mapX(t, kind, xy[i], xy[i + 1]);
    images[i + 1] = mapY(t, kind, xy[i], xy[i + 1]);
  }
  return images;
}

function fitsPath(x: number, y: number): boolean {
  return Math.abs(x) < PATH_LIMIT && Math.abs(y) < PATH_LIMIT;
}

/**
 * Older releases send a polygon through a QPainterPath under a projective transform. Where nothing
 * has to be clipped or refused, that only drops each image that repeats the one before it.
 */
function mapAsPath(t: QTransform, polygon: QPolygonF | QPolygon): QPolygonF {
  const { xy } = polygon;
  const images = new QPolygonF();
  for (let i = 0; i < xy.length; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    const image = new QPointF(
      mapX(t, PROJECT, x, y, LEAST_POINT_WEIGHT),
      mapY(t, PROJECT, x, y, LEAST_POINT_WEIGHT),
    );
    const isPlain = weight(t, x, y) >= NEAR_PLANE && fitsPath(x, y) && fitsPath(image.xp, image.yp);
    if (!isPlain && xy.length > 2)
      needsPainterPath("QTransform.map of a polygon that reaches the near plane or 1e128");
    if (!images.endsWith(image)) images.append(image);
  }
  return images;
}

export function mapPolygonF(t: QTransform, polygon: QPolygonF): QPolygonF {
  const kind = settle(t);
  if (kind <= TRANSLATE) return polygon.translated(t.dx(), t.dy());
  if (kind === PROJECT && !CLAMPS_AT_NEAR_PLANE) return mapAsPath(t, polygon);
  return polygonFOf(mapCoordinates(t, kind, polygon.xy));
}

/** The polygon that takes over these coordinates, each rounded by qRound. */
export function roundedPolygon(xy: number[]): QPolygon {
  for (let i = 0; i < xy.length; i++) xy[i] = roundDouble(xy[i]);
  return polygonOf(xy);
}

export function mapPolygon(t: QTransform, polygon: QPolygon): QPolygon {
  const kind = settle(t);
  if (kind <= TRANSLATE) return polygon.translated(roundDouble(t.dx()), roundDouble(t.dy()));
  if (kind === PROJECT && !CLAMPS_AT_NEAR_PLANE)
    return roundedPolygon(mapAsPath(t, polygon).toTuple());
  return roundedPolygon(mapCoordinates(t, kind, polygon.xy));
}
