// Between a class of ints and its class of doubles.
import { isTie } from "../../core/floats";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { QT6, type Range } from "../../core/releases";
import { bool } from "../../core/types";
import { SATURATION, TIES_AWAY } from "../changes";
import { labelOf, operation, sizeOf, type Numbers } from "../types";
import { nearlyWhole } from "./draws";
import { EQUALITY } from "./equality";
import type { Clauses } from "./terms";

export const INT_MAX = 2 ** 31 - 1;

export const INT_MIN = -(2 ** 31);

/** What rounding to ints gives above their range. `exact` is what is rounded. */
export function overflowClauses<Args>(
  exact: (args: Args) => number[],
  example: Args,
  saturates = true,
): Clauses<Args, number[]> {
  const clause = (
    says: string,
    releases: Range | undefined,
    limit: number,
  ): ClauseSource<Args, number[]> => ({
    says,
    releases,
    when: (args) => exact(args).some((x) => x > 2 ** 31),
    holds: (args, result) => exact(args).every((x, i) => !(x > 2 ** 31) || result[i] === limit),
    examples: [[example, exact(example).map((x) => (x > 2 ** 31 ? limit : x))]],
  });
  return {
    overflows: clause(
      "A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.",
      saturates ? SATURATION.before : undefined,
      INT_MIN,
    ),
    ...(saturates && {
      saturates: clause(
        "A number above the range of int gives 2147483647.",
        SATURATION.since,
        INT_MAX,
      ),
    }),
  };
}

/** `toPoint` and its kin, which round every number. */
export function rounding(real: Numbers<unknown>, ints: Numbers<unknown>): Operation {
  const padded = (x: number, y: number): number[] => [x, y, x, y].slice(0, sizeOf(real));
  const areTies = ([a]: number[][]): boolean => a.every(isTie);
  return operation(`${real.name}.to${ints.name.slice(1)}`, [real], ints, {
    clauses: {
      "ties-up": {
        says: "Each number is rounded to the nearest integer, and a tie goes up.",
        releases: TIES_AWAY.before,
        when: areTies,
        holds: ([a], result) => result.every((x, i) => x === a[i] + 0.5),
        examples: [[[padded(-1.5, 2.5)], padded(-1, 3)]],
        boundary: [INT_MAX - 0.5, INT_MAX + 0.25, INT_MAX + 0.5].map((x) => [padded(x, -x)]),
      },
      "ties-away": {
        says: "Each number is rounded to the nearest integer, and a tie goes away from zero.",
        releases: TIES_AWAY.since,
        when: areTies,
        holds: ([a], result) => result.every((x, i) => x === a[i] + Math.sign(a[i]) / 2),
        examples: [[[padded(-1.5, 2.5)], padded(-2, 3)]],
        boundary: [INT_MAX - 0.5, INT_MAX + 0.25, INT_MAX + 0.5].map((x) => [padded(x, -x)]),
      },
      ...overflowClauses<[number[]]>(([a]) => a, [padded(3e9, 1)]),
    },
  });
}

/** The conversion of a class of ints to its class of doubles, and `==` between the two. */
export function conversions(
  ints: Numbers<unknown>,
  real: Numbers<unknown>,
  { equality = undefined as Range | undefined, clauses = {} as Clauses<[number[]], number[]> } = {},
): Operation[] {
  return [
    operation(`${real.name}::${real.name}`, [ints], real, { overload: labelOf(ints), clauses }),
    operation(`${ints.name}.to${real.name.slice(1)}`, [ints], real, { releases: QT6 }),
    ...EQUALITY.map(([method, equal]) =>
      operation(`${ints.name}.${method}`, [ints, real], bool, {
        overload: labelOf(real),
        releases: equality,
        cpp: `bool operator${equal ? "==" : "!="}(${real.name}, ${real.name})`,
        draw: (draw) => nearlyWhole(draw, ints),
      }),
    ),
  ];
}
