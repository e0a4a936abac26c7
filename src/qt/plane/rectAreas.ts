// What QRect covers: containment, intersection and union. Each axis is a first and a last column
// or row, which are the wrong way round if the size is negative.
import { QRect, withEdges } from "./QRect";
import { RECT_FLIPS_EXACTLY } from "#release";

// These have no branch: which of two rectangles reaches further is what a processor cannot predict.
function lesser(a: number, b: number): number {
  return b ^ ((a ^ b) & (0 - +(a < b)));
}

function greater(a: number, b: number): number {
  return a ^ ((a ^ b) & (0 - +(a < b)));
}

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

function flipped({ x1, y1, x2, y2 }: QRect, flipsX: boolean, flipsY: boolean): QRect {
  return withEdges(
    flipsX ? flippedFirst(x2) : x1,
    flipsY ? flippedFirst(y2) : y1,
    flipsX ? flippedLast(x1) : x2,
    flipsY ? flippedLast(y1) : y2,
  );
}

/** The edges with which a rectangle meets another. */
function upright(a: QRect): QRect {
  return flipped(a, flipsInPair(a.x1, a.x2), flipsInPair(a.y1, a.y2));
}

/** True of nearly every rectangle, and only of one that is upright and not null. */
function isPlain({ x1, y1, x2, y2 }: QRect): boolean {
  return RECT_FLIPS_EXACTLY
    ? ((x1 - 1) | 0) < x2 && ((y1 - 1) | 0) < y2
    : ((x2 - x1) | (y2 - y1)) >= 0;
}

function holds(first: number, last: number, at: number, proper: boolean): boolean {
  const flips = endsBeforeStart(first, last);
  const from = flips ? flippedFirst(last) : first;
  const to = flips ? flippedLast(first) : last;
  return proper ? from < at && at < to : from <= at && at <= to;
}

// These four take upright rectangles.

function surrounds(a: QRect, b: QRect, proper: boolean): boolean {
  return proper
    ? a.x1 < b.x1 && b.x2 < a.x2 && a.y1 < b.y1 && b.y2 < a.y2
    : a.x1 <= b.x1 && b.x2 <= a.x2 && a.y1 <= b.y1 && b.y2 <= a.y2;
}

function meet(a: QRect, b: QRect): boolean {
  return a.x1 <= b.x2 && b.x1 <= a.x2 && a.y1 <= b.y2 && b.y1 <= a.y2;
}

function within(a: QRect, b: QRect): QRect {
  const made = new QRect(0, 0, 0, 0);
  if (meet(a, b)) {
    made.x1 = greater(a.x1, b.x1);
    made.y1 = greater(a.y1, b.y1);
    made.x2 = lesser(a.x2, b.x2);
    made.y2 = lesser(a.y2, b.y2);
  }
  return made;
}

function around(a: QRect, b: QRect): QRect {
  const made = new QRect(0, 0, 0, 0);
  made.x1 = lesser(a.x1, b.x1);
  made.y1 = lesser(a.y1, b.y1);
  made.x2 = greater(a.x2, b.x2);
  made.y2 = greater(a.y2, b.y2);
  return made;
}

export function normalized(a: QRect): QRect {
  return flipped(a, flipsToNormalize(a.x1, a.x2), flipsToNormalize(a.y1, a.y2));
}

export function holdsPoint(a: QRect, x: number, y: number, proper: boolean): boolean {
  return holds(a.x1, a.x2, x, proper) && holds(a.y1, a.y2, y, proper);
}

// What is not plain is dealt with apart, so that V8 inlines the rest whole.

export function holdsRect(a: QRect, b: QRect, proper: boolean): boolean {
  return isPlain(a) && isPlain(b) ? surrounds(a, b, proper) : holdsAnyRect(a, b, proper);
}

function holdsAnyRect(a: QRect, b: QRect, proper: boolean): boolean {
  return !a.isNull() && !b.isNull() && surrounds(upright(a), upright(b), proper);
}

export function overlap(a: QRect, b: QRect): boolean {
  return isPlain(a) && isPlain(b) ? meet(a, b) : anyOverlap(a, b);
}

function anyOverlap(a: QRect, b: QRect): boolean {
  return !a.isNull() && !b.isNull() && meet(upright(a), upright(b));
}

export function intersection(a: QRect, b: QRect): QRect {
  return isPlain(a) && isPlain(b) ? within(a, b) : anyIntersection(a, b);
}

function anyIntersection(a: QRect, b: QRect): QRect {
  return a.isNull() || b.isNull() ? new QRect(0, 0, 0, 0) : within(upright(a), upright(b));
}

export function union(a: QRect, b: QRect): QRect {
  return isPlain(a) && isPlain(b) ? around(a, b) : anyUnion(a, b);
}

function anyUnion(a: QRect, b: QRect): QRect {
  if (a.isNull()) return new QRect(b);
  return b.isNull() ? a.clone() : around(upright(a), upright(b));
}
