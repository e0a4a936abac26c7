// The trigonometry of qmath.h, and the float functions of the C library.
import * as exact from "../../../src/numeric/double";
import type { Draw } from "../../core/Draw";
import { aroundFloat, f, floatBits, same } from "../../core/floats";
import type { Operation, Tolerance } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { double, float, real, type Type } from "../../core/types";
import { operation } from "../types";
import { lastPlaceTolerance, withNeighbours } from "./lastPlace";
import { FLOAT_QMATH, NEW_GLIBC } from "../changes";

export const QTMATH_PAGE = "<QtMath> - Generic Math Functions, Qt 5.15 documentation";

type Numeric = Type<number, number>;
type Example = [args: number[], result: number];

export function template(name: string, count: number): string {
  return count === 1
    ? `template <typename T> auto ${name}(T)`
    : `template <typename T1, typename T2> auto ${name}(T1, T2)`;
}

/** A function of qmath.h called with floats. The example's result is that of doubles. */
export function floatOverload(
  name: string,
  args: Numeric[],
  [given, wide]: Example,
  tolerance?: Tolerance,
): Operation {
  return operation(`${name}Float`, args, double, {
    cpp: template(name, args.length),
    tolerance,
    clauses: {
      widens: {
        says: "There is no float overload: a float is widened, and the result is a double.",
        releases: FLOAT_QMATH.before,
        aboutBits: true,
        ...onlyFor(given, wide),
      },
      "stays-float": {
        says: "A float gives a float.",
        releases: FLOAT_QMATH.since,
        aboutBits: true,
        holds: (_, found) => same(found, f(found)),
        examples: [[given, f(wide)]],
      },
    },
  });
}

/** Radians: mostly of a few turns, and often next to a multiple of pi/4. */
function drawAngle(draw: Draw): number {
  if (draw.chance(0.4)) return draw.double();
  if (draw.chance(0.7)) return draw.between(-7, 7);
  return (draw.integer(-200, 200) * Math.PI) / 4 + draw.pick([0, 1e-4, 1e-2]) * draw.between(-2, 2);
}

function drawSine(draw: Draw): number {
  if (draw.chance(0.2)) return draw.double();
  return draw.chance(0.8) ? draw.between(-1, 1) : draw.pick([1, -1]) * draw.between(0.97, 1);
}

function drawSlope(draw: Draw): number {
  return draw.chance(0.4) ? draw.double() : draw.between(-3, 3);
}

interface Family {
  /** The C function, and its name in qmath.h. */
  c: "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2";
  says: string;
  draws: ((draw: Draw) => number)[];
  /** A float for which the float function is the rounded double. */
  example: Example;
  /** Where an algorithm for floats or for doubles changes its method. */
  boundary: number[][];
  /** An input that glibc 2.36 rounds the wrong way, its result there, and the nearest float. */
  loose?: [args: number[], old: number, nearest: number];
}

const around = (...thresholds: number[]): number[][] =>
  thresholds.flatMap((x) => aroundFloat(x).slice(1, 4)).map((x) => [x]);

const FAR_ANGLES = [
  [0],
  [-0],
  [Infinity],
  [-119],
  [120],
  [1599999],
  [-1600001],
  [1e22],
  [3e38],
  [1e300],
];
const ENDS = [[-0], [-1], [-0.5], ...around(0.5, 0.975, 1)];
const EDGES = [0, -0, 1, -1, Infinity, -Infinity];

const FAMILIES: Family[] = [
  {
    c: "sin",
    says: "It is the sine of an angle in radians.",
    draws: [drawAngle],
    example: [[1], 0.8414709848078965],
    boundary: FAR_ANGLES,
  },
  {
    c: "cos",
    says: "It is the cosine of an angle in radians.",
    draws: [drawAngle],
    example: [[1], 0.5403023058681398],
    boundary: FAR_ANGLES,
  },
  {
    c: "tan",
    says: "It is the tangent of an angle in radians.",
    draws: [drawAngle],
    example: [[0.5], 0.5463024898437905],
    boundary: [...FAR_ANGLES, ...around(0.67433548, Math.PI / 4, Math.PI / 2)],
    loose: [[0.340151966], 0.353907853, 0.353907883],
  },
  {
    c: "asin",
    says: "It is the arc sine, in radians.",
    draws: [drawSine],
    example: [[1], Math.PI / 2],
    boundary: [...ENDS, [0.000443632947281003], [-0.033101662993431091]],
    loose: [[-0.579055786], -0.617570043, -0.617570102],
  },
  {
    c: "acos",
    says: "It is the arc cosine, in radians.",
    draws: [drawSine],
    example: [[0], Math.PI / 2],
    boundary: [...ENDS, [0.00024868646869435906]],
    loose: [[-0.220340505], 1.79295993, 1.79295981],
  },
  {
    c: "atan",
    says: "It is the arc tangent, in radians.",
    draws: [drawSlope],
    example: [[1], Math.PI / 4],
    boundary: [[-0], [-Infinity], ...around(7 / 16, 11 / 16, 19 / 16, 39 / 16, 2 ** 25)],
    loose: [[0.73], 0.6305778, 0.63057774],
  },
  {
    c: "atan2",
    says: "It is the angle of the point (x, y), in radians. y comes first.",
    draws: [drawSlope, drawSlope],
    example: [[1, 0], Math.PI / 2],
    boundary: [
      ...EDGES.flatMap((y) => EDGES.map((x) => [y, x])),
      [3 * 2 ** -149, 2],
      [1e308, 1.5e308],
      [3e-320, -7e-320],
      [1e-10, 1e305],
    ],
    loose: [[-0.792880118, 0.919748127], -0.711455226, -0.711455286],
  },
];

/** For a subject or a judge on a glibc before 2.41, where the other is not. */
export function floatTolerance(c: string, ulps = 1): Tolerance {
  return {
    statement: `${c}f may be ${ulps} ulp off.`,
    accepts: (_, a, b) =>
      [a, b].every((x) => Number.isFinite(x) && x === f(x as number)) &&
      Math.abs(floatBits(a as number) - floatBits(b as number)) <= ulps,
  };
}

function floatClauses({
  c,
  loose,
  boundary,
}: Family): Record<string, ClauseSource<number[], number>> {
  const pinned = (
    given: number[],
    result: number,
  ): Omit<ClauseSource<number[], number>, "says"> => ({
    aboutBits: true,
    when: (args) => same(args.map(f), given.map(f)),
    holds: (_, found) => found === f(result),
    examples: [[given, result]],
    boundary,
  });
  if (!loose) {
    return {
      "not-nearest": {
        says: "It is glibc's value, which is not always the nearest float.",
        ...(c === "sin" ? pinned([0.68], 0.62879306) : pinned([1.7976891], -0.22495101)),
      },
    };
  }
  const [given, old, nearest] = loose;
  return {
    "not-nearest": {
      says: "It is the value of glibc 2.36, which is not always the nearest float.",
      releases: NEW_GLIBC.before,
      ...pinned(given, old),
    },
    nearest: {
      says: "It is the nearest float, as from glibc 2.41.",
      releases: NEW_GLIBC.since,
      ...pinned(given, nearest),
    },
  };
}

function operationsOf(family: Family): Operation[] {
  const { c, says, draws, example, boundary, loose } = family;
  const name = `q${c[0].toUpperCase()}${c.slice(1)}`;
  const [doubles, floats] = [double, real].map((type) => draws.map((draw) => ({ ...type, draw })));
  const rounded: (a: number, b: number) => number = exact[`${c}Double`];
  const ideal: (a: number, b: number) => number = Math[c];
  return [
    operation(name, doubles, double, {
      cpp: template(name, draws.length),
      tolerance: lastPlaceTolerance(c, ([a, b]: number[]) => withNeighbours(rounded(a, b))),
      clauses: {
        value: {
          says,
          page: c === "atan2" ? undefined : QTMATH_PAGE,
          when: ([a, b]) => Math.abs(a) < 1000 && Math.abs(ideal(a, b)) < 1000,
          holds: ([a, b], found) => Math.abs(found - ideal(a, b)) < 1e-10,
          examples: [example],
          boundary,
        },
      },
    }),
    // Only Qt 5's double has neighbours here: those of a double are never floats.
    floatOverload(
      name,
      floats,
      example,
      lastPlaceTolerance(c, ([a, b]: number[]) => withNeighbours(rounded(f(a), f(b)))),
    ),
    operation(`${c}f`, floats, float, {
      tolerance: loose && floatTolerance(c),
      clauses: floatClauses(family),
    }),
  ];
}

export const trigonometry: Operation[] = FAMILIES.flatMap(operationsOf);
