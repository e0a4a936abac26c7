// Clipping points and segments.
import { same } from "../../core/floats";
import { difference, dot } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { int, list, tuple } from "../../core/types";
import { boxOf, close, finite, lerp, moderate, path, spanWithin, within } from "../textbook";
import { ACCEPTED, CLIPPED, REJECTED, clipRect, operation, pack, page, pt2f, pt3f } from "../types";

export const UNIT_SQUARE = [0, 0, 1, 1];
export const UNIT_CUBE = path("0,0,0 1,1,1");

type Segment = [result: number, from: number[], to: number[]];

/** `parts` finds the box and the ends in the arguments; `given` makes arguments for a unit box. */
function segmentClauses<Args>(
  parts: (args: Args) => [box: number[][], from: number[], to: number[]],
  given: (from: number[], to: number[]) => Args,
  size: number,
  basis: { page: string } | { chosen: true },
): Record<string, ClauseSource<Args, Segment>> {
  const ends = (text: string): number[][] => path(text).map((p) => [...p, 0.5].slice(0, size));
  const example = (before: string, result: number, after = before): [Args, Segment] => {
    const [[a, b], [c, d]] = [ends(before), ends(after)];
    return [given(a, b), [result, c, d]];
  };
  return {
    untouched: {
      says: "Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they were.",
      ...basis,
      holds(args, [result, ...after]): boolean {
        const [box, ...before] = parts(args);
        const inside = before.every((p) => within(box, p));
        return (result === ACCEPTED) === inside && (result === CLIPPED || same(after, before));
      },
      examples: [example("0,0 1,0.5", ACCEPTED), example("2,0 3,1", REJECTED)],
    },
    "part-inside": {
      says: "A segment that is partly inside is Clipped to that part. One that misses is Rejected.",
      ...basis,
      when: (args) => moderate(parts(args)),
      holds(args, [result, ...after]): boolean {
        const [box, a, b] = parts(args);
        const [from, to] = spanWithin(box, a, b);
        if (result === REJECTED) return to - from < 1e-9;
        const ends = [lerp(a, b, from), lerp(a, b, to)];
        return (
          to - from > -1e-9 && (close(after, ends, 1e-7) || close(after, ends.reverse(), 1e-7))
        );
      },
      examples: [
        example("0.5,0.5 2,0.5", CLIPPED, "0.5,0.5 1,0.5"),
        example("0.5,2 2,0.5", REJECTED),
      ],
    },
    direction: {
      says: "A clipped segment keeps its direction.",
      chosen: true,
      when: (args) => moderate(parts(args)),
      holds(args, [, c, d]): boolean {
        const [, a, b] = parts(args);
        return dot(difference(b, a), difference(d, c)) > -1e-9;
      },
      examples: [
        example("2,0.5 -1,0.5", CLIPPED, "1,0.5 0,0.5"),
        example("-1,0.5 2,0.5", CLIPPED, "0,0.5 1,0.5"),
      ],
    },
    boundary: {
      says: "The boundary is inside, and clipped ends are within it exactly. A segment that only touches is clipped to that point.",
      chosen: true,
      holds: (args, [result, ...after]) =>
        result === REJECTED || after.every((p) => within(parts(args)[0], p)),
      examples: [
        example("1,0.5 1,-2", CLIPPED, "1,0.5 1,0"),
        example("0,2 2,0", CLIPPED, "1,1 1,1"),
      ],
    },
    gap: {
      says: "A segment with a NaN or infinite coordinate is Rejected.",
      chosen: true,
      when: (args) => !finite(parts(args).slice(1)),
      holds: (_, [result]) => result === REJECTED,
      examples: [example("0.5,0.5 Infinity,0.5", REJECTED), example("0.5,NaN 0.5,0.5", REJECTED)],
    },
  };
}

export const segmentClipping: Operation[] = [
  operation("QSProjection::ClipResult", [], list(int), {
    portOnly: true,
    cpp: "enum QSProjection::ClipResult { Rejected = 0, Clipped, Accepted }",
    members: [
      "ClipResult",
      ...["ClipResult", "Rejected", "Clipped", "Accepted"].map((name) => `QSProjection.${name}`),
    ],
    call: ({ QSProjection, ClipResult }) =>
      [QSProjection, QSProjection.ClipResult, ClipResult].flatMap((owner) => [
        owner.Rejected,
        owner.Clipped,
        owner.Accepted,
      ]),
    clauses: {
      numbers: {
        says: "Rejected is 0, Clipped is 1 and Accepted is 2.",
        page,
        ...onlyFor([], [0, 1, 2, 0, 1, 2, 0, 1, 2]),
      },
    },
  }),
  operation("QSProjection.clipPoint2", [clipRect, pt2f], int, {
    cpp: "virtual ClipResult QSProjection::clipPoint2(const QSPt2f &p1) const",
    clauses: {
      inside: {
        says: "A point in the clip rectangle is Accepted, and any other is Rejected.",
        page,
        holds: ([sides, p], result) => result === (within(boxOf(sides), p) ? ACCEPTED : REJECTED),
        examples: [
          [
            [
              [2, 3, 8, 6],
              [4, 4],
            ],
            ACCEPTED,
          ],
          [
            [
              [2, 3, 8, 6],
              [0.5, 0.5],
            ],
            REJECTED,
          ],
        ],
      },
      boundary: {
        says: "The boundary is inside.",
        chosen: true,
        ...onlyFor([UNIT_SQUARE, [1, 0]], ACCEPTED),
      },
    },
  }),
  operation("QSProjection.clipPoint3", [pt3f], int, {
    cpp: "virtual ClipResult QSProjection::clipPoint3(const QSPt3f &pos) const",
    call: (port, p) => new port.QSProjection3D().clipPoint3(p),
    clauses: {
      inside: {
        says: "A point in the unit cube is Accepted, and any other is Rejected.",
        chosen: true,
        holds: ([p], result) => result === (within(UNIT_CUBE, p) ? ACCEPTED : REJECTED),
        examples: [
          [[[0.5, 0.5, 0.5]], ACCEPTED],
          [[[0.5, 0.5, 2]], REJECTED],
        ],
      },
      boundary: { says: "The surface is inside.", chosen: true, ...onlyFor([[1, 0, 1]], ACCEPTED) },
    },
  }),
  operation("QSProjection.clipLine2", [clipRect, pt2f, pt2f], tuple(int, pt2f, pt2f), {
    cpp: "virtual ClipResult QSProjection::clipLine2(QSPt2f *p1, QSPt2f *p2) const",
    call: (_, projection, a, b) => pack(projection.clipLine2(a, b), a, b),
    clauses: segmentClauses<[number[], number[], number[]]>(
      ([sides, a, b]) => [boxOf(sides), a, b],
      (a, b) => [UNIT_SQUARE, a, b],
      2,
      { page },
    ),
  }),
  operation("QSProjection.clipLine3", [pt3f, pt3f], tuple(int, pt3f, pt3f), {
    cpp: "virtual ClipResult QSProjection::clipLine3(QSPt3f *p1, QSPt3f *p2) const",
    call: (port, a, b) => pack(new port.QSProjection3D().clipLine3(a, b), a, b),
    clauses: segmentClauses<[number[], number[]]>(
      ([a, b]) => [UNIT_CUBE, a, b],
      (a, b) => [a, b],
      3,
      { chosen: true },
    ),
  }),
  operation("QSProjection::clipLine", [pt2f, pt2f, pt2f, pt2f], tuple(int, pt2f, pt2f), {
    cpp: "static ClipResult QSProjection::clipLine(QSPt2f *p0, QSPt2f *p1, const QSPt2f &clip_pos, const QSPt2f &clip_area)",
    call: (port, a, b, pos, area) => pack(port.QSProjection.clipLine(a, b, pos, area), a, b),
    clauses: {
      ...segmentClauses<[number[], number[], number[], number[]]>(
        ([a, b, [x, y], [w, h]]) => [boxOf([x, y, x + w, y + h]), a, b],
        (a, b) => [a, b, [0, 0], [1, 1]],
        2,
        { chosen: true },
      ),
      area: {
        says: "clip_pos is a corner of the rectangle, and clip_area its size, which may be negative.",
        chosen: true,
        ...onlyFor(
          [
            [0, 4],
            [9, 4],
            [8, 6],
            [-6, -3],
          ],
          pack(CLIPPED, [2, 4], [8, 4]),
        ),
      },
    },
  }),
];
