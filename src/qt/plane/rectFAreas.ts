// What QRectF covers: containment, intersection and union. Each axis is a start and a length, which
// may be negative. Every test asks what rules a case out, so that NaN rules out nothing, as in Qt.
import { greater, lesser } from "../../numeric/float";
import type { QRectF } from "./QRectF";

function nearEdge(start: number, length: number): number {
  return length < 0 ? start + length : start;
}

function farEdge(start: number, length: number): number {
  return length < 0 ? start : start + length;
}

// Where `end > start`, an axis has no NaN, is not flat and runs forward, so fewer tests decide.

function covers(start: number, length: number, from: number, to: number): boolean {
  const end = start + length;
  if (end > start) return !(from < start || to > end);
  return !(end === start || from < nearEdge(start, length) || to > farEdge(start, length));
}

function coversAxis(a: number, aLength: number, b: number, bLength: number): boolean {
  const aEnd = a + aLength;
  const bEnd = b + bLength;
  if (aEnd > a && bEnd > b) return a <= b && bEnd <= aEnd;
  return bEnd !== b && covers(a, aLength, nearEdge(b, bLength), farEdge(b, bLength));
}

function meets(a: number, aLength: number, b: number, bLength: number): boolean {
  const aEnd = a + aLength;
  const bEnd = b + bLength;
  if (aEnd > a && bEnd > b) return a < bEnd && b < aEnd;
  return !(
    aEnd === a ||
    bEnd === b ||
    nearEdge(a, aLength) >= farEdge(b, bLength) ||
    nearEdge(b, bLength) >= farEdge(a, aLength)
  );
}

export function holdsPoint(a: QRectF, x: number, y: number): boolean {
  return covers(a.xp, a.w, x, x) && covers(a.yp, a.h, y, y);
}

export function holdsRect(a: QRectF, b: QRectF): boolean {
  return coversAxis(a.xp, a.w, b.xp, b.w) && coversAxis(a.yp, a.h, b.yp, b.h);
}

export function overlap(a: QRectF, b: QRectF): boolean {
  return meets(a.xp, a.w, b.xp, b.w) && meets(a.yp, a.h, b.yp, b.h);
}

// These write to `out`, which may be an operand, and return it.

export function intersect<Out extends QRectF>(out: Out, a: QRectF, b: QRectF): Out {
  const { xp: ax, yp: ay } = a;
  const { xp: bx, yp: by } = b;
  const aRight = ax + a.w;
  const aBottom = ay + a.h;
  const bRight = bx + b.w;
  const bBottom = by + b.h;
  if (!(aRight > ax && aBottom > ay && bRight > bx && bBottom > by)) return intersectAny(out, a, b);
  if (ax < bRight && bx < aRight && ay < bBottom && by < aBottom) {
    const left = (out.xp = greater(ax, bx));
    const top = (out.yp = greater(ay, by));
    out.w = lesser(aRight, bRight) - left;
    out.h = lesser(aBottom, bBottom) - top;
  } else {
    out.xp = out.yp = out.w = out.h = 0;
  }
  return out;
}

function intersectAny<Out extends QRectF>(out: Out, a: QRectF, b: QRectF): Out {
  if (!overlap(a, b)) {
    out.xp = out.yp = out.w = out.h = 0;
    return out;
  }
  const left = greater(nearEdge(a.xp, a.w), nearEdge(b.xp, b.w));
  const top = greater(nearEdge(a.yp, a.h), nearEdge(b.yp, b.h));
  out.w = lesser(farEdge(a.xp, a.w), farEdge(b.xp, b.w)) - left;
  out.h = lesser(farEdge(a.yp, a.h), farEdge(b.yp, b.h)) - top;
  out.xp = left;
  out.yp = top;
  return out;
}

export function unite<Out extends QRectF>(out: Out, a: QRectF, b: QRectF): Out {
  if (a.isNull()) return out.assign(b);
  if (b.isNull()) return out.assign(a);
  const left = lesser(nearEdge(a.xp, a.w), nearEdge(b.xp, b.w));
  const top = lesser(nearEdge(a.yp, a.h), nearEdge(b.yp, b.h));
  out.w = greater(farEdge(a.xp, a.w), farEdge(b.xp, b.w)) - left;
  out.h = greater(farEdge(a.yp, a.h), farEdge(b.yp, b.h)) - top;
  out.xp = left;
  out.yp = top;
  return out;
}
