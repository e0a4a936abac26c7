// What QRectF covers: containment, intersection and union. Each axis is a start and a length, which
// may be negative. Every test asks what rules a case out, so that NaN rules out nothing, as in Qt.
import { greater, lesser } from "../../numeric/float";
import { QRectF } from "./QRectF";

export function nearEdge(start: number, length: number): number {
  return length < 0 ? start + length : start;
}

function farEdge(start: number, length: number): number {
  return length < 0 ? start : start + length;
}

/** Whether the edges coincide, as they also do when the length is too small to move one. */
function isFlat(start: number, length: number): boolean {
  return start + length === start;
}

function covers(start: number, length: number, from: number, to: number): boolean {
  return !(isFlat(start, length) || from < nearEdge(start, length) || to > farEdge(start, length));
}

function meets(a: number, aLength: number, b: number, bLength: number): boolean {
  return !(
    isFlat(a, aLength) ||
    isFlat(b, bLength) ||
    nearEdge(a, aLength) >= farEdge(b, bLength) ||
    nearEdge(b, bLength) >= farEdge(a, aLength)
  );
}

export function holdsPoint(a: QRectF, x: number, y: number): boolean {
  return covers(a.xp, a.w, x, x) && covers(a.yp, a.h, y, y);
}

export function holdsRect(a: QRectF, { xp, yp, w, h }: QRectF): boolean {
  return (
    !isFlat(xp, w) &&
    !isFlat(yp, h) &&
    covers(a.xp, a.w, nearEdge(xp, w), farEdge(xp, w)) &&
    covers(a.yp, a.h, nearEdge(yp, h), farEdge(yp, h))
  );
}

export function overlap(a: QRectF, b: QRectF): boolean {
  return meets(a.xp, a.w, b.xp, b.w) && meets(a.yp, a.h, b.yp, b.h);
}

export function intersection(a: QRectF, b: QRectF): QRectF {
  if (!overlap(a, b)) return new QRectF(0, 0, 0, 0);
  const left = greater(nearEdge(a.xp, a.w), nearEdge(b.xp, b.w));
  const top = greater(nearEdge(a.yp, a.h), nearEdge(b.yp, b.h));
  const right = lesser(farEdge(a.xp, a.w), farEdge(b.xp, b.w));
  const bottom = lesser(farEdge(a.yp, a.h), farEdge(b.yp, b.h));
  return new QRectF(left, top, right - left, bottom - top);
}

export function union(a: QRectF, b: QRectF): QRectF {
  if (a.isNull()) return new QRectF(b.xp, b.yp, b.w, b.h);
  if (b.isNull()) return a.clone();
  const left = lesser(nearEdge(a.xp, a.w), nearEdge(b.xp, b.w));
  const top = lesser(nearEdge(a.yp, a.h), nearEdge(b.yp, b.h));
  const right = greater(farEdge(a.xp, a.w), farEdge(b.xp, b.w));
  const bottom = greater(farEdge(a.yp, a.h), farEdge(b.yp, b.h));
  return new QRectF(left, top, right - left, bottom - top);
}
