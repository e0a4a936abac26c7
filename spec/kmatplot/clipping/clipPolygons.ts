// Clipping polygons.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { difference, norm } from "../../core/geometry";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { int, list, oneOf, tuple } from "../../core/types";
import { UNIT_CUBE, UNIT_SQUARE } from "./clipSegments";
import {
  areaWithin,
  boxOf,
  close,
  edgesOf,
  equal,
  finite,
  moderate,
  newell,
  path,
  spanWithin,
  within,
} from "../textbook";
import {
  ACCEPTED,
  CLIPPED,
  REJECTED,
  clipRect,
  flags,
  operation,
  page,
  polygon2,
  polygon3,
  unlessRefused,
  type Kmatplot,
} from "../types";

type Polygon = number[][];
type Input = [points: Polygon, edges: boolean[]];
type Kept = [result: number, points: Polygon, edges: boolean[]];
type Written = [result: number, count: number, points: Polygon, edges: boolean[]];

const room = oneOf([0, 3, 4, 5, 6, 8, 40, 40, 40, 40]);
const NOTHING: Kept = [REJECTED, [], []];
const POKING_OUT = "0.5,0.25 1.5,0.25 0.5,0.75";
const CUT_OFF = "0.5,0.25 1,0.25 1,0.5 0.5,0.75";

function drawn(pattern: string): boolean[] {
  return [...pattern].map((flag) => flag === "1");
}

/** No flags, which stands for NULL, or one for each vertex. */
function withEdges(draw: Draw, points: Polygon): Input {
  return [points, draw.chance(0.5) ? [] : points.map(() => draw.chance(0.7))];
}

function orNull(edges: boolean[]): boolean[] | null {
  return edges.length > 0 ? edges : null;
}

/** The points of a worked example; in 3D they are half way up the cube. */
function flat(size: number, text: string): Polygon {
  return path(text).map((p) => [...p, 0.5].slice(0, size));
}

function drawnLength(box: Polygon, points: Polygon, edges: boolean[]): number {
  return edgesOf(points).reduce((sum, [a, b], i) => {
    const [from, to] = spanWithin(box, a, b);
    return edges[i] === false ? sum : sum + Math.max(to - from, 0) * norm(difference(b, a));
  }, 0);
}

function shapeClauses<Args>(
  size: number,
  parts: (args: Args) => [box: Polygon, ...Input],
  given: (...input: Input) => Args,
): Record<string, ClauseSource<Args, Kept>> {
  const args = (text: string, edges = ""): Args => given(flat(size, text), drawn(edges));
  const cut = (text: string, edges: string): Kept => [CLIPPED, flat(size, text), drawn(edges)];
  const pinned = (input: Args, output: Kept): Omit<ClauseSource<Args, Kept>, "says"> => ({
    chosen: true,
    when: (found) => same(parts(found), parts(input)),
    holds: (_, found) => same(found, output),
    examples: [[input, output]],
  });
  return {
    "edges-to-draw": {
      says: "The edges to draw are what is inside of the polygon's own, less those that inedges turns off. Edges made by clipping are not drawn.",
      page,
      when: (found) => moderate(parts(found)),
      holds(found, [result, points, edges]): boolean {
        const [box, ...input] = parts(found);
        return (
          result === REJECTED ||
          close(drawnLength(box, points, edges), drawnLength(box, ...input), 1e-7)
        );
      },
      examples: [
        [args(POKING_OUT), cut(CUT_OFF, "1011")],
        [args(POKING_OUT, "101"), cut(CUT_OFF, "1001")],
      ],
    },
    "edge-order": {
      says: "Flag i is for the edge from vertex i to the next. The vertices keep their order.",
      ...pinned(args(POKING_OUT, "011"), cut(CUT_OFF, "0011")),
    },
    "short-form": {
      says: "The short form returns what is left whatever the result: all of an Accepted polygon, and nothing of a Rejected one.",
      chosen: true,
      holds(found, [result, points, edges]): boolean {
        const [box, before, flagged] = parts(found);
        if (before.length > 0 && before.every((p) => within(box, p)))
          return same(
            [result, points, edges],
            [ACCEPTED, before, orNull(flagged) ?? before.map(() => true)],
          );
        return result === CLIPPED
          ? edges.length === points.length
          : same([result, points, edges], NOTHING);
      },
      examples: [[args("0,0 1,0 0,1"), [ACCEPTED, flat(size, "0,0 1,0 0,1"), drawn("111")]]],
    },
    boundary: {
      says: "The boundary is inside. A Clipped polygon has at least three vertices, each within the boundary exactly, and none the same as the next.",
      chosen: true,
      holds: (found, [result, points]) =>
        result !== CLIPPED ||
        (points.length > 2 &&
          edgesOf(points).every(([a, b]) => within(parts(found)[0], a) && !equal(a, b))),
      examples: [[args("0.5,0.5 1,0 2,0.5 1,1"), cut("0.5,0.5 1,0 1,1", "101")]],
    },
    "only-touching": {
      says: "A polygon that touches the boundary from outside, or wraps round a corner without entering, is Rejected.",
      ...pinned(args("0.5,1 1,1 1,0.5 2,0.5 2,2 0.5,2"), NOTHING),
    },
    pieces: {
      says: "A concave polygon that is cut into pieces stays one outline. The pieces are joined along the boundary by edges that are not drawn.",
      ...pinned(
        args("0,0.5 0.25,1.5 0.5,0.5 1,1.5 0,2.5"),
        cut("0,0.5 0.125,1 0.375,1 0.5,0.5 0.75,1 0,1", "101101"),
      ),
    },
    gap: {
      says: "A polygon with a NaN or infinite coordinate is Rejected.",
      chosen: true,
      when: (found) => !finite(parts(found)[1]),
      holds: (_, [result]) => result === REJECTED,
      examples: [[args("0,0 1,0 NaN,1"), NOTHING]],
    },
  };
}

function outputClauses<Args>(
  size: number,
  roomOf: (args: Args) => number,
  given: (points: Polygon, room: number) => Args,
): Record<string, ClauseSource<Args, Written[]>> {
  const poking = flat(size, POKING_OUT);
  const fits: [Args, Written[]] = [
    given(poking, 4),
    [[CLIPPED, 4, flat(size, CUT_OFF), drawn("1011")]],
  ];
  return {
    untouched: {
      says: "Clipped writes the vertices, their count and their flags. Accepted and Rejected write no vertex.",
      page,
      holds: (_, written) =>
        written.every(([result, count, points, edges]) =>
          result === CLIPPED
            ? count === points.length && count === edges.length
            : points.length === 0,
        ),
      examples: [
        fits,
        [given(flat(size, "0,0 1,0 0,1"), 0), [[ACCEPTED, -1, [], []]]],
        [given(flat(size, "2,0 3,0 2,1"), 0), [[REJECTED, -1, [], []]]],
      ],
    },
    "count-untouched": {
      says: "Accepted and Rejected leave the count and the flags as they were.",
      chosen: true,
      holds: (_, written) =>
        written.every(
          ([result, count, , edges]) => result === CLIPPED || same([count, edges], [-1, []]),
        ),
      examples: [[given(flat(size, "0,0 1,0 0,1"), 0), [[ACCEPTED, -1, [], []]]]],
    },
    room: {
      says: "A Clipped result with more vertices than there is room for throws a RangeError. Only the final count matters.",
      chosen: true,
      holds: (args, written) => written.every(([, count]) => count <= roomOf(args)),
      examples: [[given(poking, 3), []], fits],
    },
  };
}

function kept<Point>({
  result,
  points,
  edges,
}: Kmatplot.ClippedPolygon<Point>): [number, Point[], boolean[]] {
  return [result, points, edges];
}

/** Calls with outputs that start as two empty arrays and -1, and returns them after the result. */
function written<Point>(
  call: (out: Point[], count: { value: number }, edges: boolean[]) => number,
): [number, number, Point[], boolean[]][] {
  const [out, count, edges]: Parameters<typeof call> = [[], { value: -1 }, []];
  return unlessRefused(() => [call(out, count, edges), count.value, out, edges]);
}

export const polygonClipping: Operation[] = [
  operation(
    "QSProjection.clipPoly2",
    [clipRect, polygon2, flags, room],
    list(tuple(int, int, polygon2, flags)),
    {
      cpp: "virtual ClipResult QSProjection::clipPoly2(const QSPt2f in[], int inpoints, QSPt2f out[], int *outpoints, int maxout, bool outedges[] = NULL, const bool inedges[] = NULL) const",
      draw: (draw) => [
        clipRect.draw(draw),
        ...withEdges(draw, polygon2.draw(draw)),
        room.draw(draw),
      ],
      call: (_, projection, points, edges, most) =>
        written<Kmatplot.QSPt2f>((out, count, outedges) =>
          projection.clipPoly2(points, points.length, out, count, most, outedges, orNull(edges)),
        ),
      clauses: outputClauses<[number[], ...Input, number]>(
        2,
        (args) => args[3],
        (points, most) => [UNIT_SQUARE, points, [], most],
      ),
    },
  ),
  operation("QSProjection.clipPoly2", [clipRect, polygon2, flags], tuple(int, polygon2, flags), {
    overload: "short",
    cpp: null,
    draw: (draw) => [clipRect.draw(draw), ...withEdges(draw, polygon2.draw(draw))],
    call: (_, projection, points, edges) => kept(projection.clipPoly2(points, orNull(edges))),
    clauses: {
      intersection: {
        says: "What is left is the part of the polygon in the clip rectangle: it has that part's area.",
        page,
        when: (args) => moderate(args),
        holds: ([sides, before], [, after]) =>
          close(Math.abs(newell(after)[2] / 2), Math.abs(areaWithin(boxOf(sides), before)), 1e-7),
        examples: [
          [
            [UNIT_SQUARE, path("-1,-1 2,-1 2,2 -1,2"), []],
            [CLIPPED, path("1,0 1,1 0,1 0,0"), drawn("0000")],
          ],
        ],
      },
      ...shapeClauses<[number[], ...Input]>(
        2,
        ([sides, ...input]) => [boxOf(sides), ...input],
        (...input) => [UNIT_SQUARE, ...input],
      ),
    },
  }),
  operation(
    "QSProjection.clipPoly3",
    [polygon3, flags, room],
    list(tuple(int, int, polygon3, flags)),
    {
      cpp: "virtual ClipResult QSProjection::clipPoly3(const QSPt3f in[], int inpoints, QSPt3f out[], int *outpoints, int maxpoints, const QSPt3f cube[2], bool outedges[] = NULL, const bool inedges[] = NULL) const",
      draw: (draw) => [...withEdges(draw, polygon3.draw(draw)), room.draw(draw)],
      call({ QSProjection, QSProjection3D }, points, edges, most) {
        const cube: Kmatplot.QSPt3f[] = [];
        QSProjection.getPoly3Cube(points, points.length, cube);
        return written<Kmatplot.QSPt3f>((out, count, outedges) =>
          new QSProjection3D().clipPoly3(
            points,
            points.length,
            out,
            count,
            most,
            cube,
            outedges,
            orNull(edges),
          ),
        );
      },
      clauses: outputClauses<[...Input, number]>(
        3,
        (args) => args[2],
        (points, most) => [points, [], most],
      ),
    },
  ),
  operation("QSProjection.clipPoly3", [polygon3, flags], tuple(int, polygon3, flags), {
    overload: "short",
    cpp: null,
    draw: (draw) => withEdges(draw, polygon3.draw(draw)),
    call: (port, points, edges) => kept(new port.QSProjection3D().clipPoly3(points, orNull(edges))),
    clauses: {
      "unit-cube": {
        says: "It clips to the cube from (0, 0, 0) to (1, 1, 1): a level polygon within its height keeps the area that is over the unit square.",
        page,
        when: ([before]) =>
          moderate(before) && before.every(([, , z]) => z === before[0][2] && z >= 0 && z <= 1),
        aim(draw): Input {
          const z = draw.pick([0, 0.3, 1]);
          return withEdges(
            draw,
            polygon2.draw(draw).map((p) => [...p, z]),
          );
        },
        holds: ([before], [, after]) =>
          close(newell(after)[2] / 2, areaWithin(boxOf(UNIT_SQUARE), before), 1e-7),
        examples: [
          [
            [flat(3, POKING_OUT), []],
            [CLIPPED, flat(3, CUT_OFF), drawn("1011")],
          ],
        ],
      },
      ...shapeClauses<Input>(
        3,
        (input) => [UNIT_CUBE, ...input],
        (...input) => input,
      ),
    },
  }),
  operation("QSProjection.clipPoly3", [polygon3, polygon3], tuple(polygon3, polygon3), {
    portOnly: true,
    draw: (draw) => [polygon3.draw(draw), draw.many(2, () => draw.many(3, () => draw.double()))],
    call(port, points, cube) {
      const outputs: [Kmatplot.QSPt3f[], Kmatplot.QSPt3f[]] = [[], []];
      [cube, null].forEach((hint, i) =>
        new port.QSProjection3D().clipPoly3(
          points,
          points.length,
          outputs[i],
          { value: 0 },
          99,
          hint,
        ),
      );
      return outputs;
    },
    clauses: {
      "cube-argument": {
        says: "The cube argument is taken to be the polygon's bounding box from getPoly3Cube. It may be null, and the result does not depend on it.",
        chosen: true,
        holds: (_, [withCube, without]) => same(withCube, without),
        examples: [
          [
            [flat(3, POKING_OUT), path("5,5,5 6,6,6")],
            [flat(3, CUT_OFF), flat(3, CUT_OFF)],
          ],
        ],
      },
    },
  }),
];
