// QLineF's lengths, angles and crossings.
import { acosDouble, hypotDouble } from "../../../src/numeric/double";
import type { Draw } from "../../core/Draw";
import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { BEFORE_QT6, both, outside, type Release } from "../../core/releases";
import { angle, double, int, tuple } from "../../core/types";
import { LINE_HYPOT, ONE_STEP_ANGLES, TWO_STEP_ANGLES } from "../changes";
import { operation, pointF } from "../types";
import { atan2s, lastPlaceTolerance, sinesAndCosines, withNeighbours } from "../value/lastPlace";
import { isTame } from "./draws";
import { nearlyNull } from "./lines";
import { pageOf, whole } from "./terms";
import { lineF } from "./types";

const [NONE, BOUNDED, UNBOUNDED] = [0, 1, 2];
const degreesType = { ...angle, cpp: "double" };
const crossingType = { ...int, cpp: "QLineF::IntersectionType" };

type Line = number[];

const dx = (a: Line): number => a[2] - a[0];
const dy = (a: Line): number => a[3] - a[1];
const lengthOf = (a: Line): number => Math.hypot(dx(a), dy(a));
const rootOfSum = (a: Line): number => Math.sqrt(dx(a) * dx(a) + dy(a) * dy(a));
const isProper = (a: Line): boolean => ordinary(a) && lengthOf(a) > 1e-3;

/** Clauses state geometry up to this, far above the rounding of ordinary doubles. */
const close = (a: number, b: number): boolean => Math.abs(a - b) < 1e-7;

/** Whether `a` has this length and points this way on a screen. */
function runs(a: Line, length: number, degrees: number): boolean {
  const turn = (degrees * Math.PI) / 180;
  return close(dx(a), length * Math.cos(turn)) && close(dy(a), -length * Math.sin(turn));
}

const directionOf = (a: Line): number => (Math.atan2(-dy(a), dx(a)) * 180) / Math.PI;

// What the tolerances need: each step as that release takes it.
const IN_TWO_STEPS = both(TWO_STEP_ANGLES.since, ONE_STEP_ANGLES.before);
const degreesOf = (turn: number, release: Release): number =>
  IN_TWO_STEPS.includes(release) ? (turn * 360) / (2 * Math.PI) : turn * (180 / Math.PI);
const radiansOf = (degrees: number, release: Release): number =>
  IN_TWO_STEPS.includes(release) ? (degrees * (2 * Math.PI)) / 360 : degrees * (Math.PI / 180);
const lengthIn = (a: Line, release: Release): number =>
  LINE_HYPOT.since.includes(release) ? hypotDouble(dx(a), dy(a)) : rootOfSum(a);
const isFullTurn = (x: number): boolean => Math.abs(x - 360) * 1e12 <= Math.min(Math.abs(x), 360);
const positive = (x: number): number => (x < 0 ? x + 360 : x);

function possibleAngles(a: Line, release: Release): number[] {
  return atan2s(-dy(a), dx(a))
    .map((turn) => positive(degreesOf(turn, release)))
    .map((x) => (isFullTurn(x) ? 0 : x));
}

function possibleOffsets(length: number, degrees: number, release: Release): number[][] {
  return sinesAndCosines(radiansOf(degrees, release)).map(([sine, cosine]) => [
    cosine * length,
    -sine * length,
  ]);
}

/** A line that is often level to within the tolerance on a full turn, or null. */
function directed(draw: Draw): Line {
  if (draw.chance(0.1)) return nearlyNull(draw);
  return draw.chance(0.15)
    ? [0, 0, 1, draw.pick([1e-12, 6e-12, 7e-12, -1e-12, -7e-12])]
    : lineF.draw(draw);
}

/** Two lines on a small grid, which often touch at an end or are parallel. */
function twoLines(draw: Draw): [Line, Line] {
  if (!isTame(draw) || draw.family === "ordinary") return [lineF.draw(draw), lineF.draw(draw)];
  const unit = draw.pick([1, 1, 0.1]);
  const one = (): Line => draw.many(4, () => unit * draw.integer(-2, 2));
  return [one(), one()];
}

/** Which side of `a` the end of `b` at index `i` is on. */
const sideOf = (a: Line, b: Line, i: number): number =>
  dx(a) * (b[i + 1] - a[1]) - dy(a) * (b[i] - a[0]);
const areParallel = (a: Line, b: Line): boolean => dx(a) * dy(b) === dy(a) * dx(b);

function crossing(method: "intersects" | "intersect"): Operation {
  return operation(`QLineF.${method}`, [lineF, lineF, pointF], tuple(crossingType, pointF), {
    overload: "point",
    ...(method === "intersect" && { releases: BEFORE_QT6 }),
    cpp: `QLineF::Intersect${method === "intersect" ? "" : "ion"}Type QLineF::${method}(QLineF, QPointF *${method === "intersect" ? "" : " = nullptr"}) const`,
    draw: (draw): [Line, Line, number[]] => [...twoLines(draw), [7, 7]],
    call: (_, a, b, found) => {
      const written = found.clone();
      return [a[method](b, written), written] as const as [number, typeof written];
    },
    clauses: {
      parallel: {
        says: "Parallel lines, even ones that overlap, give NoIntersection and leave the point alone.",
        when: ([a, b]) => whole(a, b) && areParallel(a, b),
        holds: ([, , before], result) => same(result, [NONE, before]),
        examples: [
          [
            [
              [0, 0, 4, 0],
              [2, 0, 6, 0],
              [7, 7],
            ],
            [NONE, [7, 7]],
          ],
        ],
      },
      "on-both": {
        says: "Otherwise the point lies on both lines, extended if need be.",
        when: ([a, b]) => whole(a, b) && !areParallel(a, b),
        holds: ([a, b], [, found]) =>
          close(sideOf(a, found, 0), 0) && close(sideOf(b, found, 0), 0),
        examples: [
          [
            [
              [0, 0, 1, 1],
              [0, 4, 1, 3],
              [7, 7],
            ],
            [UNBOUNDED, [2, 2]],
          ],
        ],
      },
    },
  });
}

export const lineGeometry = [
  operation("QLineF.length", [lineF], double, {
    clauses: {
      hypot: {
        says: "It is the C library's hypot of dx and dy, which is neither Math.hypot nor the root of the sum of squares.",
        releases: LINE_HYPOT.since,
        aboutBits: true,
        ...onlyFor([[0, 0, 2, 3]] as [Line], 3.605551275463989),
      },
      "root-of-sum": {
        says: "It is the root of the sum of squares, so it overflows and underflows early.",
        releases: LINE_HYPOT.before,
        aboutBits: true,
        holds: ([a], result) => same(result, rootOfSum(a)),
        examples: [[[[0, 0, 1e200, 0]], Infinity]],
      },
    },
  }),
  operation("QLineF.setLength", [lineF, double], lineF, {
    mutates: true,
    draw: (draw) => [draw.chance(0.15) ? nearlyNull(draw) : lineF.draw(draw), draw.double()],
    clauses: {
      "moves-end": {
        says: "The end moves along the line, and a negative length turns it round.",
        when: ([a, length]) => isProper(a) && ordinary(length),
        holds: ([a, length], result) =>
          same(result.slice(0, 2), a.slice(0, 2)) && runs(result, length, directionOf(a)),
        examples: [
          [
            [[1, 1, 1, 5], -10],
            [1, 1, 1, -9],
          ],
        ],
        // Before Qt 5.15 this one misses -5 by an ulp.
        boundary: [[[1, 1, 4, 5], -10]],
      },
      "no-length": {
        says: "A line of no length stays as it is.",
        when: ([a]) => dx(a) === 0 && dy(a) === 0,
        holds: ([a], result) => same(result, a),
        examples: [
          [
            [[1, 2, 1, 2], 5],
            [1, 2, 1, 2],
          ],
        ],
      },
    },
  }),
  operation("QLineF.unitVector", [lineF], lineF, {
    clauses: {
      "no-length": {
        says: "A line of no length gets an end of NaN.",
        ...onlyFor([[1, 2, 1, 2]] as [Line], [1, 2, NaN, NaN]),
      },
    },
  }),
  operation("QLineF.normalVector", [lineF], lineF, {
    clauses: {
      "quarter-turn": {
        says: "It has the same start and length, and is turned counter-clockwise on a screen.",
        when: ([a]) => isProper(a),
        holds: ([a], result) =>
          same(result.slice(0, 2), a.slice(0, 2)) && runs(result, lengthOf(a), directionOf(a) + 90),
        examples: [[[[1, 1, 4, 1]], [1, 1, 1, -2]]],
      },
    },
  }),
  operation("QLineF.pointAt", [lineF, double], pointF),
  operation("QLineF::fromPolar", [double, degreesType], lineF, {
    tolerance: (release) =>
      lastPlaceTolerance("sin and cos", ([length, degrees]: [number, number]) =>
        possibleOffsets(length, degrees, release).map((end) => [0, 0, ...end]),
      ),
    clauses: {
      "y-down": {
        says: "Angles are in degrees, and 90 points to negative y.",
        when: (args) => ordinary(args),
        holds: ([length, degrees], result) =>
          same(result.slice(0, 2), [0, 0]) && runs(result, length, degrees),
        examples: [
          [
            [2, 90],
            [0, 0, 1.2246467991473532e-16, -2],
          ],
        ],
      },
    },
  }),
  operation("QLineF.setAngle", [lineF, degreesType], lineF, {
    mutates: true,
    tolerance: (release) =>
      lastPlaceTolerance("sin and cos", ([a, degrees]: [Line, number]) =>
        possibleOffsets(lengthIn(a, release), degrees, release).map(([x, y]) => [
          a[0],
          a[1],
          a[0] + x,
          a[1] + y,
        ]),
      ),
  }),
  operation("QLineF.angle", [lineF], double, {
    draw: (draw) => [directed(draw)],
    tolerance: (release) =>
      lastPlaceTolerance("atan2", ([a]: [Line]) => possibleAngles(a, release)),
    clauses: {
      range: {
        says: "It is in degrees, from 0 up to but not including 360.",
        page: pageOf(lineF),
        when: ([a]) => a.every(Number.isFinite),
        holds: (_, result) => result >= 0 && result < 360,
        examples: [[[[0, 0, 1, 1e-12]], 0]],
      },
      "two-steps": {
        says: "The radians are multiplied by 360, and then divided by 2 pi.",
        isLate: true,
        releases: IN_TWO_STEPS,
        aboutBits: true,
        ...onlyFor([[0, 0, 4, -1]] as [Line], 14.036243467926477),
      },
      "one-step": {
        says: "The radians are multiplied by 180 / pi.",
        isLate: true,
        releases: outside(IN_TWO_STEPS),
        aboutBits: true,
        ...onlyFor([[0, 0, 4, -1]] as [Line], 14.036243467926479),
      },
      "y-down": {
        says: "It runs counter-clockwise on a screen, so a line towards positive y has the angle 270.",
        when: ([a]) => isProper(a),
        holds: ([a], result) => runs(a, lengthOf(a), result),
        examples: [[[[0, 0, 0, 1]], 270]],
      },
    },
  }),
  operation("QLineF.angleTo", [lineF, lineF], double, {
    draw: (draw) => [directed(draw), directed(draw)],
    tolerance: (release) =>
      lastPlaceTolerance("atan2", ([a, b]: [Line, Line]) =>
        possibleAngles(a, release).flatMap((from) =>
          possibleAngles(b, release).map((to) => (isFullTurn(to - from) ? 0 : positive(to - from))),
        ),
      ),
    clauses: {
      "one-way": {
        says: "It is the counter-clockwise turn to the other line, so it is never negative.",
        when: ([a, b]) => isProper(a) && isProper(b),
        holds: ([a, b], result) => result >= 0 && runs(b, lengthOf(b), directionOf(a) + result),
        examples: [
          [
            [
              [0, 0, 0, -1],
              [0, 0, 1, 0],
            ],
            270,
          ],
        ],
      },
      null: {
        says: "If either line is null, it is 0.",
        when: (pair) => pair.some((a) => dx(a) === 0 && dy(a) === 0),
        holds: (_, result) => result === 0,
        examples: [
          [
            [
              [1, 1, 1, 1],
              [0, 0, 0, 1],
            ],
            0,
          ],
        ],
      },
    },
  }),
  operation("QLineF.angle", [lineF, lineF], double, {
    overload: "line",
    releases: BEFORE_QT6,
    draw: (draw) => (draw.chance(0.2) ? [directed(draw), directed(draw)] : twoLines(draw)),
    tolerance: (release) =>
      lastPlaceTolerance("acos", ([a, b]: [Line, Line]) => {
        const cosine =
          (dx(a) * dx(b) + dy(a) * dy(b)) / (lengthIn(a, release) * lengthIn(b, release));
        return withNeighbours(acosDouble(cosine)).map((turn) => degreesOf(turn, release));
      }),
  }),
  operation("QLineF.intersects", [lineF, lineF], crossingType, {
    cpp: "QLineF::IntersectionType QLineF::intersects(QLineF, QPointF * = nullptr) const",
    members: ["intersects", "NoIntersection", "BoundedIntersection", "UnboundedIntersection"].map(
      (member) => `QLineF.${member}`,
    ),
    draw: twoLines,
    clauses: {
      bounded: {
        says: "It is BoundedIntersection, 1, where the segments cross, and UnboundedIntersection, 2, where only their extensions do.",
        when: ([a, b]) =>
          whole(a, b) &&
          !areParallel(a, b) &&
          [0, 2].every((i) => sideOf(a, b, i) !== 0 && sideOf(b, a, i) !== 0),
        holds: ([a, b], result) =>
          result ===
          (sideOf(a, b, 0) * sideOf(a, b, 2) < 0 && sideOf(b, a, 0) * sideOf(b, a, 2) < 0
            ? BOUNDED
            : UNBOUNDED),
        examples: [
          [
            [
              [0, 0, 2, 2],
              [0, 2, 2, 0],
            ],
            BOUNDED,
          ],
          [
            [
              [0, 0, 1, 1],
              [0, 4, 1, 3],
            ],
            UNBOUNDED,
          ],
        ],
        // Each of the four ends on the other segment.
        boundary: [
          [0, 0, 0, 2],
          [0, 2, 0, 0],
        ].flatMap((a): [Line, Line][] => [
          [a, [-1, 0, 1, 0]],
          [[-1, 0, 1, 0], a],
        ]),
      },
    },
  }),
  crossing("intersects"),
  crossing("intersect"),
];
