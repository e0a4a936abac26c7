import { aroundDouble, aroundFloat, f, isTie } from "../../core/floats";
import type { Operation } from "../../core/model";
import { bool, double, int, real } from "../../core/types";
import { FLOAT_VECTORS, TIES_AWAY } from "../changes";
import { operation } from "../types";

/** The clauses of the float and the double overloads differ only in these. */
function precision(suffix: "" | "Float"): Operation[] {
  const [type, store, around, epsilon] = suffix
    ? [real, f, aroundFloat, 1e-5]
    : [double, (x: number): number => x, aroundDouble, 1e-12];
  const gap = ([a, b]: number[]): number =>
    Math.abs(store(a) - store(b)) / Math.min(Math.abs(store(a)), Math.abs(store(b)));
  const clear = (x: number): boolean => Math.abs(x) < 1e6 && Math.abs(Math.abs(x % 1) - 0.5) > 0.1;
  return [
    operation(`qFuzzyCompare${suffix}`, [type, type], bool, {
      overload: suffix ? undefined : "double",
      draw: (draw) => {
        const a = draw.double();
        return [
          a,
          draw.chance(0.2)
            ? draw.double()
            : (suffix ? draw.nudged([f(a)]) : draw.nudgedDoubles([a]))[0],
        ];
      },
      clauses: {
        relative: {
          says: `Two numbers match when they differ by no more than ${epsilon.toExponential()} of the smaller, whatever their size.`,
          when: (pair) =>
            pair.every((x) => Math.abs(x) > 1e-25 && Math.abs(x) < 1e25) &&
            Math.abs(gap(pair) / epsilon - 1) > 0.01,
          holds: (pair, result) => result === gap(pair) < epsilon,
          examples: [
            [[1e6, 1e6 * (1 + epsilon / 2)], true],
            [[1e-20, 2e-20], false],
          ],
          // The last pair is near enough by the greater of the two, and not by the smaller.
          boundary: [
            ...around(1 + epsilon).map((b): [number, number] => [1, b]),
            [store(1 / epsilon) - 1, store(1 / epsilon)],
          ],
        },
        zero: {
          says: "Zero matches only zero, of either sign.",
          // What only rounding to float makes zero is left to the exact clause.
          when: ([a, b]) => (a === 0 || b === 0) && (a === b) === (store(a) === store(b)),
          holds: ([a, b], result) => result === (store(a) === store(b)),
          examples: [
            [[0, -0], true],
            [[0, 1e-30], false],
          ],
        },
        "not-finite": {
          says: "An infinity or NaN does not match itself.",
          when: ([a, b]) => !Number.isFinite(a) && Object.is(a, b),
          holds: (_, result) => !result,
          examples: [
            [[Infinity, Infinity], false],
            [[NaN, NaN], false],
          ],
        },
      },
    }),
    operation(`qFuzzyIsNull${suffix}`, [type], bool, {
      clauses: {
        threshold: {
          says: `A number is null when its magnitude is at most ${epsilon.toExponential()}.`,
          when: ([x]) => Math.abs(x) <= store(epsilon) === Math.abs(store(x)) <= store(epsilon),
          holds: ([x], result) => result === Math.abs(store(x)) <= store(epsilon),
          examples: [
            [[-store(epsilon)], true],
            [[2 * epsilon], false],
            [[NaN], false],
          ],
          boundary: around(epsilon).flatMap((x) => [[x], [-x]]),
        },
      },
    }),
    operation(`qRound${suffix}`, [type], int, {
      clauses: {
        nearest: {
          says: "It gives the nearest integer.",
          when: ([x]) => clear(x),
          holds: ([x], result) => Math.abs(result - x) < 0.5,
          examples: [
            [[2.7], 3],
            [[-2.3], -2],
            [[-0.2], 0],
          ],
          boundary: [0.5, -0.5, -1.5, 2 ** 23, 2 ** 31, -(2 ** 31)].flatMap(around).map((x) => [x]),
        },
        "ties-up": {
          says: "A tie goes up.",
          releases: TIES_AWAY.before,
          when: ([x]) => isTie(x),
          holds: ([x], result) => result === x + 0.5,
          examples: [
            [[-1.5], -1],
            [[2.5], 3],
          ],
        },
        "ties-away": {
          says: "A tie goes away from zero.",
          releases: TIES_AWAY.since,
          when: ([x]) => isTie(x),
          holds: ([x], result) => result === x + Math.sign(x) / 2,
          examples: [
            [[-1.5], -2],
            [[2.5], 3],
          ],
        },
        "adds-half": {
          says: "The half is added in the argument's precision, so the number just below 0.5 gives 1.",
          aboutBits: suffix ? true : undefined,
          releases: suffix ? FLOAT_VECTORS.since : undefined,
          when: ([x]) => x >= 0 && x < 2e9,
          holds: ([x], result) => result === Math.floor(store(store(x) + 0.5)),
          examples: suffix
            ? [
                [[0.49999997], 1],
                [[8388609], 8388610],
              ]
            : [[[0.49999999999999994], 1]],
        },
        "too-large": {
          says: "A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.",
          when: ([x]) => x >= 2 ** 31,
          holds: (_, result) => result === -(2 ** 31),
          examples: [[[3e9], -(2 ** 31)]],
        },
      },
    }),
  ];
}

export const scalars = [...precision(""), ...precision("Float")];
