// What QRect covers: containment, intersection and union. Each axis is a first and a last column
// or row, which are the wrong way round if the size is negative.
import { greater, lesser } from "../../numeric/float";
import { QRect, withEdges } from "./QRect";
import { RECT_FLIPS_EXACTLY } from "#release";

/** How far inside the two given edges a flipped axis ends. */
const INSET = RECT_FLIPS_EXACTLY ? 1 : 0;

function isFlipped(first: number, last: number): boolean {
  return last < first - 1;
}

function low(first: number, last: number): number {
  return isFlipped(first, last) ? last + INSET : first;
}

function high(first: number, last: number): number {
  return isFlipped(first, last) ? first - INSET : last;
}

function covers(first: number, last: number, from: number, to: number, proper: boolean): boolean {
  const gap = proper ? 1 : 0;
  return from - low(first, last) >= gap && high(first, last) - to >= gap;
}

function meets(a1: number, a2: number, b1: number, b2: number): boolean {
  return low(a1, a2) <= high(b1, b2) && low(b1, b2) <= high(a1, a2);
}

export function normalized({ x1, y1, x2, y2 }: QRect): QRect {
  return withEdges(low(x1, x2), low(y1, y2), high(x1, x2), high(y1, y2));
}

export function holdsPoint(a: QRect, x: number, y: number, proper: boolean): boolean {
  return covers(a.x1, a.x2, x, x, proper) && covers(a.y1, a.y2, y, y, proper);
}

export function holdsRect(a: QRect, b: QRect, proper: boolean): boolean {
  return (
    !a.isNull() &&
    !b.isNull() &&
    covers(a.x1, a.x2, low(b.x1, b.x2), high(b.x1, b.x2), proper) &&
    covers(a.y1, a.y2, low(b.y1, b.y2), high(b.y1, b.y2), proper)
  );
}

export function overlap(a: QRect, b: QRect): boolean {
  return (
    !a.isNull() && !b.isNull() && meets(a.x1, a.x2, b.x1, b.x2) && meets(a.y1, a.y2, b.y1, b.y2)
  );
}

export function intersection(a: QRect, b: QRect): QRect {
  if (!overlap(a, b)) return new QRect(0, 0, 0, 0);
  return withEdges(
    greater(low(a.x1, a.x2), low(b.x1, b.x2)),
    greater(low(a.y1, a.y2), low(b.y1, b.y2)),
    lesser(high(a.x1, a.x2), high(b.x1, b.x2)),
    lesser(high(a.y1, a.y2), high(b.y1, b.y2)),
  );
}

export function union(a: QRect, b: QRect): QRect {
  if (a.isNull()) return withEdges(b.x1, b.y1, b.x2, b.y2);
  if (b.isNull()) return a.clone();
  return withEdges(
    lesser(low(a.x1, a.x2), low(b.x1, b.x2)),
    lesser(low(a.y1, a.y2), low(b.y1, b.y2)),
    greater(high(a.x1, a.x2), high(b.x1, b.x2)),
    greater(high(a.y1, a.y2), high(b.y1, b.y2)),
  );
}
