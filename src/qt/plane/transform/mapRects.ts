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
  const across = lesser(t.m[2] * xp, t.m[2] * (xp + w));
  const down = lesser(t.m[5] * yp, t.m[5] * (yp + h));
  if (across + down + t.m[8] < NEAR_PLANE)
    needsPainterPath("QTransform.mapRect of a rectangle that reaches the near plane");
}

/**
 * The bounds of the images of the corners, for a type above SCALE. With `edges`, the far edges stand
 * for the size.
 */
function bounds(t: QTransform, kind: number, { xp, yp, w, h }: QRectF, edges: boolean): QRectF {
  const { 0: m11, 1: m12, 3: m21, 4: m22, 6: m31, 7: m32 } = t.m;
  const right = xp + w;
  const bottom = yp + h;
  const isFlat = kind !== PROJECT;
  const k1 = isFlat ? 1 : perspective(t, xp, yp, NEAR_PLANE);
  const k2 = isFlat ? 1 : perspective(t, right, yp, NEAR_PLANE);
  const k3 = isFlat ? 1 : perspective(t, right, bottom, NEAR_PLANE);
  const k4 = isFlat ? 1 : perspective(t, xp, bottom, NEAR_PLANE);
  const x1 = (m11 * xp + m21 * yp + m31) * k1;
  const y1 = (m12 * xp + m22 * yp + m32) * k1;
  const x2 = (m11 * right + m21 * yp + m31) * k2;
  const y2 = (m12 * right + m22 * yp + m32) * k2;
  const x3 = (m11 * right + m21 * bottom + m31) * k3;
  const y3 = (m12 * right + m22 * bottom + m32) * k3;
  const x4 = (m11 * xp + m21 * bottom + m31) * k4;
  const y4 = (m12 * xp + m22 * bottom + m32) * k4;
  const x = lesser(lesser(lesser(x1, x2), x3), x4);
  const y = lesser(lesser(lesser(y1, y2), y3), y4);
  const farX = greater(greater(greater(x1, x2), x3), x4);
  const farY = greater(greater(greater(y1, y2), y3), y4);
  return new QRectF(x, y, edges ? farX : farX - x, edges ? farY : farY - y);
}

/** The image under the diagonal and the translation alone, with a size that is not negative. */
function scaled(t: QTransform, x: number, y: number, width: number, height: number): QRectF {
  const left = t.m[0] * x + t.m[6];
  const top = t.m[4] * y + t.m[7];
  const w = t.m[0] * width;
  const h = t.m[4] * height;
  return new QRectF(w < 0 ? left + w : left, h < 0 ? top + h : top, w < 0 ? -w : w, h < 0 ? -h : h);
}

export function mapRectF(t: QTransform, rect: QRectF): QRectF {
  const kind = settle(t);
  const { xp, yp, w, h } = rect;
  if (kind <= TRANSLATE) return new QRectF(xp + t.m[6], yp + t.m[7], w, h);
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
  if (kind <= TRANSLATE) return rect.translated(roundDouble(t.m[6]), roundDouble(t.m[7]));
  if (kind === SCALE) {
    const w = roundDouble(t.m[0] * span(x1, x2));
    const h = roundDouble(t.m[4] * span(y1, y2));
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
