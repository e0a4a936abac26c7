// Sutherland-Hodgman clipping, in time linear in the vertices.
//
// The outline is a linked list that each face edits in place, and only faces that some vertex is
// beyond take a turn. A last pass takes out what the method leaves along the boundary.
import { ClipResult, type ClippedPolygon } from "./ClipResult";
import { refuseItem } from "../value/arguments";
import { BEYOND, GAP, ON, ON_SHIFT, type Region } from "./region";

/** The `edge` of an edge of the input. One made by clipping has the "on" bits of its face. */
const HIDDEN = 0;
const DRAWN = 1;

interface Vertex<Point> {
  readonly point: Point;
  readonly code: number;
  /** Whether `point` is the caller's own object, and so must be copied. */
  readonly borrowed: boolean;
  /** About the edge that starts here. */
  edge: number;
  next: Vertex<Point> | null;
  /** Set only by the last pass. */
  previous: Vertex<Point> | null;
}

function vertex<Point>(
  point: Point,
  code: number,
  borrowed: boolean,
  edge: number,
  next: Vertex<Point> | null,
): Vertex<Point> {
  return { point, code, borrowed, edge, next, previous: null };
}

/** Cuts off what is beyond one face, and returns the new first vertex. */
function cut<Point>(
  region: Region<Point>,
  first: Vertex<Point>,
  face: number,
): Vertex<Point> | null {
  const beyond = 1 << face;
  const on = beyond << ON_SHIFT;
  const head = vertex(first.point, 0, true, HIDDEN, null);
  let tail = head;
  for (let a: Vertex<Point> | null = first; a !== null;) {
    const next: Vertex<Point> | null = a.next;
    const b = next ?? first;
    if (!(a.code & beyond)) tail = tail.next = a;
    if ((a.code ^ b.code) & beyond) {
      const leaving = (b.code & beyond) !== 0;
      const within = leaving ? a : b;
      if (!(within.code & on)) {
        const point = region.crossing(within.point, (leaving ? b : a).point, face);
        tail = tail.next = vertex(point, region.code(point), false, leaving ? on : a.edge, null);
      } else if (leaving) {
        a.edge = on;
      }
    }
    a = next;
  }
  tail.next = null;
  return head.next;
}

/** If clipping made both edges at `b` along one face, makes them one edge from `a` to `c`. */
function bypass<Point>(a: Vertex<Point>, b: Vertex<Point>, c: Vertex<Point>): boolean {
  if (a.edge <= DRAWN || b.edge <= DRAWN) return false;
  const face = (a.edge | b.edge) & a.code & b.code & c.code;
  if (face !== 0) a.edge = face;
  return face !== 0;
}

function rejected<Point>(): ClippedPolygon<Point> {
  return { result: ClipResult.Rejected, points: [], edges: [] };
}

/** Whether `v` adds nothing between the vertex before it and `next`. */
function isSpare<Point>(region: Region<Point>, v: Vertex<Point>, next: Vertex<Point>): boolean {
  return (
    region.coincide(v.point, next.point) || (v.previous !== null && bypass(v.previous, v, next))
  );
}

/** The outline without repeated vertices, and without detours along a face. */
function tidied<Point>(region: Region<Point>, first: Vertex<Point>): ClippedPolygon<Point> {
  let last = first;
  let count = 1;
  for (let v = first.next; v !== null; v = v.next) {
    let before: Vertex<Point> | null = last;
    for (; before !== null && isSpare(region, before, v); count--) before = before.previous;
    if (before === null) first = v;
    else before.next = v;
    v.previous = before;
    last = v;
    count++;
  }
  for (; count > 2; count--) {
    if (isSpare(region, last, first)) last = last.previous!;
    else if (bypass(last, first, first.next!)) first = first.next!;
    else return collected(region, first, last, count);
  }
  return rejected();
}

function collected<Point>(
  region: Region<Point>,
  first: Vertex<Point>,
  last: Vertex<Point>,
  count: number,
): ClippedPolygon<Point> {
  const points = new Array<Point>(count);
  const edges = new Array<boolean>(count);
  let staysOnFaces = true;
  for (let i = 0, before = last, v = first; i < count; i++, before = v, v = v.next!) {
    points[i] = v.borrowed ? region.copy(v.point) : v.point;
    edges[i] = v.edge === DRAWN;
    if (!(before.code & v.code & ON)) staysOnFaces = false;
  }
  if (staysOnFaces && !region.enclosesArea(points)) return rejected();
  return { result: ClipResult.Clipped, points, edges };
}

/** Clips `points`, whose items it checks on the way. `edges` is checked, and at least as long. */
export function clipPolygon<Point>(
  accepted: string,
  region: Region<Point>,
  points: readonly Point[],
  edges: readonly boolean[] | undefined,
): ClippedPolygon<Point> {
  const count = points.length;
  let first: Vertex<Point> | null = null;
  let some = 0;
  let every = BEYOND;
  for (let i = count - 1; i >= 0; i--) {
    const point = points[i];
    if (!region.isPoint(point)) refuseItem(accepted, i, point);
    const code = region.code(point);
    some |= code;
    every &= code;
    first = vertex(point, code, true, edges === undefined || edges[i] ? DRAWN : HIDDEN, first);
  }
  if (every !== 0 || some & GAP) return rejected();
  if (!(some & BEYOND)) {
    const copies = new Array<Point>(count);
    const flags = new Array<boolean>(count);
    for (let i = 0; i < count; i++) {
      copies[i] = region.copy(points[i]);
      flags[i] = edges === undefined || edges[i];
    }
    return { result: ClipResult.Accepted, points: copies, edges: flags };
  }
  for (let face = 0; face < 6 && first !== null; face++)
    if (some & (1 << face)) first = cut(region, first, face);
  return first === null ? rejected() : tidied(region, first);
}
