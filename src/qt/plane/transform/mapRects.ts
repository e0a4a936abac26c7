// Mapping rectangles, to their bounds or to their corners.
import { CLAMPS_AT_NEAR_PLANE, MAPPED_RECT_ROUNDS_WHOLE, roundDouble } from "#release";
import { greater, lesser } from "../../../numeric/float";
import { needsPainterPath } from "../outline";
import type { QPolygon } from "../QPolygon";
import { QRect } from "../QRect";
import { QRectF } from "../QRectF";
import { PROJECT, SCALE, TRANSLATE, settle } from "./kind";
import { NEAR_PLANE, mapCoordinates, mapX, mapY, perspective, roundedPolygon } from "./mapPoints";
import type { QTransform } from "./QTransform";

/** Older releases clip a rectangle at the near plane. */
function refuseClipping(t: QTransform, { xp, yp, w, h }: QRectF): void {
  const across = lesser(t.e13 * xp, t.e13 * (xp + w));
  const down = lesser(t.e23 * yp, t.e23 * (yp + h));
  if (across + down + t.e33 < NEAR_PLANE)
    needsPainterPath("QTransform.mapRect of a rectangle that reaches the near plane");
}

/**
 * The bounds of the images of the corners, for a type above SCALE. With `edges`, the far edges stand
 * for the size.
 */
function bounds(t: QTransform, kind: number, { xp, yp, w, h }: QRectF, edges: boolean): QRectF {
  const { e11, e12, e21, e22, e31, e32 } = t;
  const right = xp + w;
  const bottom = yp + h;
  const isFlat = kind !== PROJECT;
  const k1 = isFlat ? 1 : perspective(t, xp, yp, NEAR_PLANE);
  const k2 = isFlat ? 1 : perspective(t, right, yp, NEAR_PLANE);
  const k3 = isFlat ? 1 : perspective(t, right, bottom, NEAR_PLANE);
  const k4 = isFlat ? 1 : perspective(t, xp, bottom, NEAR_PLANE);
  const x1 = (e11 * xp + e21 * yp + e31) * k1;
  const y1 = (e12 * xp + e22 * yp + e32) * k1;
  const x2 = (e11 * right + e21 * yp + e31) * k2;
  const y2 = (e12 * right + e22 * yp + e32) * k2;
  const x3 = (e11 * right + e21 * bottom + e31) * k3;
  const y3 = (e12 * right + e22 * bottom + e32) * k3;
  const x4 = (e11 * xp + e21 * bottom + e31) * k4;
  const y4 = (e12 * xp + e22 * bottom + e32) * k4;
  const x = lesser(lesser(lesser(x1, x2), x3), x4);
  const y = lesser(lesser(lesser(y1, y2), y3), y4);
  const farX = greater(greater(greater(x1, x2), x3), x4);
  const farY = greater(greater(greater(y1, y2), y3), y4);
  return new QRectF(x, y, edges ? farX : farX - x, edges ? farY : farY - y);
}

/** The image under the diagonal and the translation alone, with a size that is not negative. */
function scaled(t: QTransform, x: number, y: number, width: number, height: number): QRectF {
  const left = t.e11 * x + t.e31;
  const top = t.e22 * y + t.e32;
  const w = t.e11 * width;
  const h = t.e22 * height;
  return new QRectF(w < 0 ? left + w : left, h < 0 ? top + h : top, w < 0 ? -w : w, h < 0 ? -h : h);
}

export function mapRectF(t: QTransform, rect: QRectF): QRectF {
  const kind = settle(t);
  const { xp, yp, w, h } = rect;
  if (kind <= TRANSLATE) return new QRectF(xp + t.e31, yp + t.e32, w, h);
  if (kind === SCALE) return scaled(t, xp, yp, w, h);
  if (kind === PROJECT && !CLAMPS_AT_NEAR_PLANE) refuseClipping(t, rect);
  return bounds(t, kind, rect, false);
}

/** The width as QTransform takes it, in 32 bits. */
function span(first: number, last: number): number {
  return (last - first + 1) | 0;
}

export function mapRect(t: QTransform, rect: QRect): QRect {
  const kind = settle(t);
  const { x1, y1, x2, y2 } = rect;
  if (kind <= TRANSLATE) return rect.translated(roundDouble(t.e31), roundDouble(t.e32));
  if (kind === SCALE) {
    const w = roundDouble(t.e11 * span(x1, x2));
    const h = roundDouble(t.e22 * span(y1, y2));
    const x = roundDouble(mapX(t, kind, x1, y1)) + Math.min(w, 0);
    const y = roundDouble(mapY(t, kind, x1, y1)) + Math.min(h, 0);
    return wrappedRect(x, y, Math.abs(w), Math.abs(h));
  }
  if (kind === PROJECT && !CLAMPS_AT_NEAR_PLANE) refuseClipping(t, new QRectF(rect));
  const whole = new QRectF(x1, y1, ((x2 + 1) | 0) - x1, ((y2 + 1) | 0) - y1);
  const box = bounds(t, kind, whole, !MAPPED_RECT_ROUNDS_WHOLE);
  if (MAPPED_RECT_ROUNDS_WHOLE) return box.toRect();
  const x = roundDouble(box.xp);
  const y = roundDouble(box.yp);
  return wrappedRect(x, y, roundDouble(box.w) - x, roundDouble(box.h) - y);
}

/** A QRect whose numbers have overflowed as ints do. */
function wrappedRect(x: number, y: number, width: number, height: number): QRect {
  return new QRect(x | 0, y | 0, width | 0, height | 0);
}

export function mapToPolygon(t: QTransform, { x1, y1, x2, y2 }: QRect): QPolygon {
  const kind = settle(t);
  if (kind > SCALE) {
    const right = (x2 + 1) | 0;
    const bottom = (y2 + 1) | 0;
    return roundedPolygon(mapCoordinates(t, kind, [x1, y1, right, y1, right, bottom, x1, bottom]));
  }
  const { xp, yp, w, h } = scaled(t, x1, y1, span(x1, x2), span(y1, y2));
  return roundedPolygon([xp, yp, xp + w, yp, xp + w, yp + h, xp, yp + h]);
}
