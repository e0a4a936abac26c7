// What QRect covers: containment, intersection and union. Each axis is a first and a last column
// or row, which are the wrong way round if the size is negative.
import { greater, lesser } from "../../numeric/float";
import { QRect, withEdges } from "./QRect";
import { RECT_FLIPS_EXACTLY } from "#release";

// Qt has three tests for a negative size. They agree until an edge or the size overflows.
function endsBeforeStart(first: number, last: number): boolean {
  return last < ((first - 1) | 0);
}

function flipsToNormalize(first: number, last: number): boolean {
  return RECT_FLIPS_EXACTLY ? last < first : endsBeforeStart(first, last);
}

function flipsInPair(first: number, last: number): boolean {
  return RECT_FLIPS_EXACTLY ? endsBeforeStart(first, last) : ((last - first) | 0) < -1;
}

function flippedFirst(last: number): number {
  return RECT_FLIPS_EXACTLY ? (last + 1) | 0 : last;
}

function flippedLast(first: number): number {
  return RECT_FLIPS_EXACTLY ? (first - 1) | 0 : first;
}

function low(first: number, last: number): number {
  return flipsInPair(first, last) ? flippedFirst(last) : first;
}

function high(first: number, last: number): number {
  return flipsInPair(first, last) ? flippedLast(first) : last;
}

function holds(first: number, last: number, at: number, proper: boolean): boolean {
  const flips = endsBeforeStart(first, last);
  const from = flips ? flippedFirst(last) : first;
  const to = flips ? flippedLast(first) : last;
  return proper ? from < at && at < to : from <= at && at <= to;
}

function covers(first: number, last: number, from: number, to: number, proper: boolean): boolean {
  const gap = proper ? 1 : 0;
  return from - low(first, last) >= gap && high(first, last) - to >= gap;
}

function meets(a1: number, a2: number, b1: number, b2: number): boolean {
  return low(a1, a2) <= high(b1, b2) && low(b1, b2) <= high(a1, a2);
}

export function normalized({ x1, y1, x2, y2 }: QRect): QRect {
  const flipsX = flipsToNormalize(x1, x2);
  const flipsY = flipsToNormalize(y1, y2);
  return withEdges(
    flipsX ? flippedFirst(x2) : x1,
    flipsY ? flippedFirst(y2) : y1,
    flipsX ? flippedLast(x1) : x2,
    flipsY ? flippedLast(y1) : y2,
  );
}

export function holdsPoint(a: QRect, x: number, y: number, proper: boolean): boolean {
  return holds(a.x1, a.x2, x, proper) && holds(a.y1, a.y2, y, proper);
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
