// The members that work on each number of a value alike.
import { ordinary } from "../../core/floats";
import type { Operation } from "../../core/model";
import { double, int, type Type } from "../../core/types";
import { capitalized, labelOf, operation, sizeOf, type Numbers } from "../types";
import { bothForms, OPERATORS } from "../vector/arithmetic";
import { overflowClauses } from "./conversions";
import type { Clauses, Scalar } from "./terms";

/** A getter and a setter for each of `parts`. */
export function accessors(type: Numbers<unknown>, scalar: Scalar, parts: string[]): Operation[] {
  return parts.flatMap((part) => [
    operation(`${type.name}.${part}`, [type], scalar),
    operation(`${type.name}.set${capitalized(part)}`, [type, scalar], type, { mutates: true }),
  ]);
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
            examples: [
              [[padded(8, 6), padded(2, -3)], padded(combine(8, 2), combine(6, -3))],
              [
                [padded(2 ** 31 - 1, -(2 ** 31)), padded(1, 1)],
                padded(store(combine(2 ** 31 - 1, 1)), store(combine(-(2 ** 31), 1))),
              ],
            ],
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
