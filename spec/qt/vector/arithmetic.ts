// The operators of the vector classes.
import { allNear, f, ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { QT5_ON } from "../../core/releases";
import { real } from "../../core/types";
import { operation } from "../types";
import { finite, type VectorKind } from "./kinds";
import { FLOAT_VECTORS } from "../changes";

type Combine = (a: number, b: number) => number;

export const OPERATORS: [plain: string, assigning: string, noun: string, combine: Combine][] = [
  ["plus", "addAssign", "sum", (a, b): number => a + b],
  ["minus", "subAssign", "difference", (a, b): number => a - b],
  ["times", "mulAssign", "product", (a, b): number => a * b],
  ["dividedBy", "divAssign", "quotient", (a, b): number => a / b],
];

/** An operator and its assigning form, which share their clauses. */
export function bothForms(
  plain: string,
  assigning: string,
): [method: string, mutates: true | undefined][] {
  return [
    [plain, undefined],
    [assigning, true],
  ];
}

function withVector(
  { name, type, page, v }: VectorKind,
  method: string,
  mutates: true | undefined,
  noun: string,
  combine: Combine,
): Operation {
  const [a, b] = [v(8, 6, -4, 2), v(2, -3, 4, 1)];
  const divides = noun === "quotient";
  return operation(`${name}.${method}`, [type, type], type, {
    overload: "vector",
    mutates,
    releases: divides ? QT5_ON : undefined,
    clauses: {
      componentwise: {
        says: `Each component is the ${noun} of the two components in its place.`,
        page,
        when: ([left, right]) => finite(left, right) && !(divides && right.includes(0)),
        holds: ([left, right], result) =>
          same(
            result,
            left.map((x, i) => f(combine(x, right[i]))),
          ),
        examples: [[[a, b], a.map((x, i) => combine(x, b[i]))]],
      },
      ...(divides && {
        "zero-component": {
          says: "Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or NaN.",
          when: ([, right]) => right.some((x) => !x),
          holds: ([, right], result) => result.every((x, i) => right[i] || !Number.isFinite(x)),
          examples: [[[v(1, -1), v()], v(Infinity, -Infinity, NaN, NaN)]],
        },
      }),
    },
  });
}

function withNumber(
  { name, type, page, v }: VectorKind,
  method: string,
  mutates: true | undefined,
  noun: string,
  combine: Combine,
): Operation {
  const divides = noun === "quotient";
  const all = (x: number): number[] => v(x, x, x, x);
  return operation(`${name}.${method}`, [type, real], type, {
    overload: "number",
    mutates,
    clauses: {
      scales: {
        says: `Each component is ${divides ? "divided" : "multiplied"} by the number.`,
        page,
        when: ([a, k]) => ordinary(a, k) && k !== 0,
        holds: ([a, k], result) =>
          allNear(
            result,
            a.map((x) => combine(x, k)),
          ),
        examples: [[[v(8, 6, -4, 2), 2], v(8, 6, -4, 2).map((x) => combine(x, 2))]],
      },
      "float-number": {
        says: `The number is rounded to float32 first.${divides ? " The division is a true one, not a product with a reciprocal." : ""}`,
        releases: FLOAT_VECTORS.since,
        aboutBits: true,
        holds: ([a, k], result) =>
          same(
            result,
            a.map((x) => f(combine(x, f(k)))),
          ),
        examples: divides
          ? [
              [[all(7), 0.3], all(23.333332)],
              [[all(5), 3], all(1.6666666)],
            ]
          : [[[all(9), 0.1], all(0.90000004)]],
      },
      "double-number": {
        says: "The number stays a double, and only the result is rounded.",
        releases: FLOAT_VECTORS.before,
        aboutBits: true,
        holds: ([a, k], result) =>
          same(
            result,
            a.map((x) => f(combine(x, k))),
          ),
        examples: divides ? [[[all(7), 0.3], all(23.333334)]] : [[[all(9), 0.1], all(0.9)]],
      },
      "forbidden-number": {
        says: `Qt 6 forbids ${divides ? "a divisor of zero or NaN" : "a factor that is not finite"}, but a release build gives infinities or NaN.`,
        when: ([, k]) => (divides ? !k : !Number.isFinite(k)),
        holds: (_, result) => !result.some(Number.isFinite),
        examples: [[[v(1, -1), divides ? 0 : Infinity], v(Infinity, -Infinity, NaN, NaN)]],
      },
    },
  });
}

export function arithmetic(kind: VectorKind): Operation[] {
  const { name, type, page, v } = kind;
  return [
    ...OPERATORS.flatMap(([plain, assigning, noun, combine], i) =>
      bothForms(plain, assigning).flatMap(([method, mutates]) =>
        (i < 2 ? [withVector] : [withVector, withNumber]).map((define) =>
          define(kind, method, mutates, noun, combine),
        ),
      ),
    ),
    operation(`${name}.negated`, [type], type, {
      clauses: {
        opposite: {
          says: "Each component changes sign.",
          page,
          when: ([a]) => !a.some(Number.isNaN),
          holds: ([a], result) => result.every((x, i) => x === -a[i]),
          examples: [[[v(1, -2, 3, -4)], v(-1, 2, -3, 4)]],
        },
        "signed-zero": {
          says: "It is not the null vector minus this one: 0 becomes -0.",
          contradicts: page,
          aboutBits: true,
          when: ([a]) => a.includes(0),
          holds: ([a], result) =>
            same(
              result,
              a.map((x) => -x),
            ),
          examples: [[[v(0, 1, 1, 1)], v(-0, -1, -1, -1)]],
        },
      },
    }),
  ];
}
