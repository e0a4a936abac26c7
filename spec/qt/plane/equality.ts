// Comparing values of the plane, exactly for ints and fuzzily for doubles.
import type { Change } from "../../core/change";
import type { Draw } from "../../core/Draw";
import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { since, type Range } from "../../core/releases";
import { bool, double } from "../../core/types";
import { RELATIVE_POINTS } from "../changes";
import { labelOf, operation, pointF, sizeOf, type Numbers } from "../types";
import { nearlyEqual, nearlyWhole, nearlyZero } from "./draws";
import type { Clauses } from "./terms";

export const EQUALITY = [
  ["equals", true],
  ["notEquals", false],
] as const;

export type Pair = [number[], number[]];

/** `==` and `!=` for a class of ints. */
export function intEquality(type: Numbers<unknown>, sample: number[]): Operation[] {
  return EQUALITY.map(([method, equal]) =>
    operation(`${type.name}.${method}`, [type, type], bool, {
      draw: (draw) => {
        const a = type.draw(draw);
        const changed = draw.integer(-2, a.length - 1);
        return [a, a.map((x, i) => (i === changed ? draw.int() : x))];
      },
      clauses: {
        "no-tolerance": {
          says: `It is ${equal} just when every pair of numbers is equal, with no tolerance.`,
          holds: ([a, b], result) => (result === equal) === same(a, b),
          examples: [
            [[sample, sample], equal],
            [[sample, [sample[0] + 1, ...sample.slice(1)]], !equal],
          ],
          boundary: sample.flatMap((x, i): Pair[] => [
            [sample, sample.with(i, x + 1)],
            // Of a rectangle, this moves one edge alone.
            [sample, sample.map((y, k) => y + Number(k === i) - Number(k === i + 2))],
          ]),
        },
      },
    }),
  );
}

/** What a fuzzy comparison does with a zero: it is strict before the change `from`, if there is one. */
export function zeroClauses(
  count: number,
  from: Change | undefined,
  equal: boolean,
  prefix = "",
): Clauses<Pair, boolean> {
  const withFirst = (x: number): number[] => [x, ...Array<number>(count - 1).fill(1)];
  const clause = (
    says: string,
    releases: Range | undefined,
    limit: number,
  ): ClauseSource<Pair, boolean> => ({
    says,
    releases,
    when: ([a, b]) => a[0] === 0 && ordinary(a) && same(a.slice(1), b.slice(1)),
    holds: ([, b], result) => (result === equal) === Math.abs(b[0]) <= limit,
    examples: [[[withFirst(0), withFirst(1e-13)], equal === limit > 0]],
  });
  return {
    ...(from && {
      [`${prefix}zero-strict`]: clause("A zero matches only zero.", from.before, 0),
    }),
    [`${prefix}zero-fuzzy`]: clause("A zero matches anything up to 1e-12.", from?.since, 1e-12),
  };
}

/** `==` and `!=` for a class of doubles. A zero has a tolerance from the change `zeroFrom` on, or always. */
export function fuzzyOperators(
  type: Numbers<unknown>,
  sample: number[],
  zeroFrom?: Change,
): Operation[] {
  const moved = (by: number): number[] => [sample[0] + by, ...sample.slice(1)];
  const gap = (a: number[], b: number[]): number =>
    Math.max(...a.map((x, i) => (x === b[i] ? 0 : Math.abs((x - b[i]) / x))));
  const wasAbsolute = type === pointF || type.name === "QLineF";
  return EQUALITY.map(([method, equal]) =>
    operation(`${type.name}.${method}`, [type, type], bool, {
      draw: (draw) => nearlyEqual(draw, type.draw(draw)),
      clauses: {
        fuzzy: {
          says: `Unlike a vector's, it is fuzzy: it is ${equal} when each pair differs by less than 1e-12 of its size.`,
          releases: wasAbsolute ? RELATIVE_POINTS.since : undefined,
          when: ([a, b]) => ordinary(a, b) && Math.abs(gap(a, b) / 1e-12 - 1) > 0.01,
          holds: ([a, b], result) => (result === equal) === gap(a, b) < 1e-12,
          examples: [
            [[sample, moved(1e-13)], equal],
            [[sample, moved(1e-11)], !equal],
          ],
        },
        ...zeroClauses(sample.length, zeroFrom, equal),
        ...(wasAbsolute && {
          absolute: {
            says: `It is ${equal} just when each pair differs by at most 1e-12, whatever its size.`,
            releases: RELATIVE_POINTS.before,
            holds: ([a, b], result) =>
              (result === equal) === a.every((x, i) => Math.abs(x - b[i]) <= 1e-12),
            examples: [
              [[sample.with(0, 1000.0000000001), sample.with(0, 1000)], !equal],
              [[sample.with(0, 1e-13), sample.with(0, 9e-13)], equal],
            ],
          } satisfies ClauseSource<Pair, boolean>,
        }),
      },
    }),
  );
}

/** `qFuzzyCompare` and `qFuzzyIsNull`, which the plane's classes have from Qt 6.8 on. */
export function fuzzyFunctions(
  ints: Numbers<unknown>,
  real: Numbers<unknown>,
  isNull: ClauseSource<[number[]], boolean>,
  {
    clauses = {} as Clauses<Pair, boolean>,
    drawNull = (draw: Draw): number[] => nearlyZero(draw, real, double),
  } = {},
): Operation[] {
  const label = labelOf(real);
  const compare = { releases: since("6.8"), cpp: `bool qFuzzyCompare(${real.name}, ${real.name})` };
  return [
    operation("qFuzzyCompare", [real, real], bool, {
      ...compare,
      overload: label,
      draw: (draw) => nearlyEqual(draw, real.draw(draw)),
      clauses,
    }),
    operation("qFuzzyCompare", [ints, real], bool, {
      ...compare,
      overload: `${labelOf(ints)}-${label}`,
      draw: (draw) => nearlyWhole(draw, ints),
    }),
    operation("qFuzzyCompare", [real, ints], bool, {
      ...compare,
      overload: `${label}-${labelOf(ints)}`,
      draw: (draw) => nearlyWhole(draw, ints).reverse() as Pair,
    }),
    operation("qFuzzyIsNull", [real], bool, {
      overload: label,
      releases: since("6.8"),
      draw: (draw) => [drawNull(draw)],
      clauses: { [label]: isNull },
    }),
  ];
}

/** The clause that a value is null when all its numbers are within 1e-12 of zero. */
export function allNearZero(type: Numbers<unknown>): ClauseSource<[number[]], boolean> {
  const filled = (x: number): number[] => Array<number>(sizeOf(type)).fill(x);
  return {
    says: `A ${type.name} is null when each of its numbers is within 1e-12 of zero.`,
    holds: ([a], result) => result === a.every((x) => Math.abs(x) <= 1e-12),
    examples: [
      [[filled(-1e-12)], true],
      [[filled(2e-12)], false],
    ],
  };
}
