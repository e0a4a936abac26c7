// What the plane's classes have in common, written once for each pair of an int class and a double one.
import type { Change } from "../../core/change";
import type { Draw } from "../../core/Draw";
import { isTie, ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { QT6, since, type Range } from "../../core/releases";
import { bool, double, int, type Type } from "../../core/types";
import { capitalized, labelOf, operation, pointF, sizeOf, type Numbers } from "../types";
import { OPERATORS, bothForms } from "../vector/arithmetic";
import { RELATIVE_POINTS, SATURATION, TIES_AWAY } from "../changes";

export const INT_MAX = 2 ** 31 - 1;
export const INT_MIN = -(2 ** 31);

export function pageOf({ name }: Pick<Type, "name">): string {
  return `${name} Class, Qt 5.15 documentation`;
}

export type Scalar = Type<number, number>;
export type Clauses<Args, Result> = Record<string, ClauseSource<Args, Result>>;

/** Whether the current family is one of moderate numbers, for which a generator draws a likely scene. */
export function isTame({ family }: Draw): boolean {
  return family !== "special" && family !== "bits" && family !== "extreme";
}

/** Whether all are whole and small, so that sums of them are exact in either kind of class. */
export function whole(...groups: (number | number[])[]): boolean {
  return ordinary(...groups) && groups.flat().every(Number.isInteger);
}

/** A getter and a setter for each of `parts`. */
export function accessors(type: Numbers<unknown>, scalar: Scalar, parts: string[]): Operation[] {
  return parts.flatMap((part) => [
    operation(`${type.name}.${part}`, [type], scalar),
    operation(`${type.name}.set${capitalized(part)}`, [type, scalar], type, { mutates: true }),
  ]);
}

/** A value that is mostly zero, with one number left or near the threshold of 1e-12. */
export function nearlyZero(draw: Draw, type: Numbers<unknown>, scalar: Scalar): number[] {
  const values = type.draw(draw);
  if (draw.chance(0.15)) return values;
  const kept = draw.integer(0, values.length);
  return values.map((x, i) => {
    if (i !== kept) return scalar === int ? 0 : draw.pick([0, 0, -0]);
    return scalar === int || draw.chance(0.3) ? x : offset(draw);
  });
}

function offset(draw: Draw): number {
  return draw.pick([1e-12, -1e-12]) * draw.pick([0.5, 0.9999, 1, 1.0001, 2]);
}

/** Two lists of doubles that differ in one place, often a zero, by about the fuzzy tolerance. */
export function nearlyEqual(draw: Draw, values: number[]): [number[], number[]] {
  const a = [...values];
  const i = draw.integer(0, a.length - 1);
  if (draw.chance(0.3)) a[i] = 0;
  const b = [...a];
  b[i] += (a[i] === 0 || draw.chance(0.2) ? 1 : a[i]) * offset(draw);
  return draw.chance(0.5) ? [a, b] : [b, a];
}

/** A value of ints, and one of doubles that is about the same. */
function nearlyWhole(draw: Draw, type: Numbers<unknown>): [number[], number[]] {
  const a = type.draw(draw);
  const i = draw.integer(0, a.length - 1);
  return [a, a.map((x, k) => (k === i ? x + (x || 1) * offset(draw) : x))];
}

const EQUALITY = [
  ["equals", true],
  ["notEquals", false],
] as const;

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

type Pair = [number[], number[]];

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
            examples: [[[sample.with(0, 1000.0000000001), sample.with(0, 1000)], !equal]],
          } satisfies ClauseSource<Pair, boolean>,
        }),
      },
    }),
  );
}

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

/** Sums, and products with a number, with their assigning forms. `noun` is what one number is called. */
export function linearOperators(type: Numbers<unknown>, scalar: Scalar, noun: string): Operation[] {
  const padded = (x: number, y: number): number[] => [x, y, x, y].slice(0, sizeOf(type));
  const store = (x: number): number => (scalar === int ? x | 0 : x);
  const sums = OPERATORS.slice(0, 2).flatMap(([plain, assigning, result, combine]) =>
    bothForms(plain, assigning).map(([method, mutates]) =>
      operation(`${type.name}.${method}`, [type, type], type, {
        mutates,
        clauses: {
          componentwise: {
            says: `Each ${noun} is the ${result} of the two in its place${scalar === int ? ", wrapped to 32 bits" : ""}.`,
            holds: ([a, b], found) =>
              found.every((x, i) => Object.is(x, store(combine(a[i], b[i])))),
            examples: [[[padded(8, 6), padded(2, -3)], padded(combine(8, 2), combine(6, -3))]],
          },
        },
      }),
    ),
  );
  const products = OPERATORS.slice(2).flatMap(([plain, assigning, result, combine]) =>
    bothForms(plain, assigning).map(([method, mutates]) => {
      const by = (k: number): number => (plain === "times" ? k : 1 / k);
      return operation(`${type.name}.${method}`, [type, double], type, {
        mutates,
        clauses: {
          scales: {
            says: `Each ${noun} is its ${result} with the number${scalar === int ? ", rounded to the nearest integer and not cut" : ""}.`,
            when: ([a, k]) => ordinary(a, k) && k !== 0,
            holds: ([a, k], found) =>
              found.every((x, i) => Math.abs(x - combine(a[i], k)) <= (scalar === int ? 0.5 : 0)),
            examples: [
              [[padded(7, -1), by(0.25)], scalar === int ? padded(2, 0) : padded(1.75, -0.25)],
            ],
          },
          ...(scalar === int &&
            overflowClauses<[number[], number]>(
              ([a, k]) => a.map((x) => combine(x, k)),
              [padded(2e9, 1), by(2)],
              `${type.name}.${method}` !== "QPoint.divAssign",
            )),
        },
      });
    }),
  );
  return [...sums, ...products];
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

/** `+` and `-` with the ints on the left, which C++ converts to `real` first. */
export function mixedSums(
  ints: Numbers<unknown>,
  right: Numbers<unknown>,
  real: Numbers<unknown>,
): Operation[] {
  const filled = (x: number): number[] => Array<number>(sizeOf(ints)).fill(x);
  return OPERATORS.slice(0, 2).map(([method, , result, combine]) =>
    operation(`${ints.name}.${method}`, [ints, right], real, {
      overload: labelOf(right),
      cpp: `${real.name} operator${method === "plus" ? "+" : "-"}(${real.name}, ${right.name})`,
      clauses:
        right === real
          ? {
              widens: {
                says: `With a ${real.name} on the right, the ${result} is a ${real.name}, and nothing is rounded.`,
                holds: ([a, b], found) => found.every((x, i) => Object.is(x, combine(a[i], b[i]))),
                examples: [[[filled(1), filled(0.25)], filled(combine(1, 0.25))]],
              },
            }
          : {},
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

/** `translate` and `translated`, by two numbers and by a point. */
export function translations<Plain extends number[] | number[][]>(
  type: Type<Plain>,
  offsetType: Numbers<unknown>,
  scalar: Scalar,
  clauses: Clauses<[Plain, number[]], Plain> = {},
): Operation[] {
  return bothForms("translated", "translate").flatMap(([method, mutates]) => [
    operation(`${type.name}.${method}`, [type, scalar, scalar], type, {
      overload: "numbers",
      mutates,
    }),
    operation(`${type.name}.${method}`, [type, offsetType], type, {
      overload: "point",
      mutates,
      clauses: clauses as never,
    }),
  ]);
}
