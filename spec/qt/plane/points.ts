import { f, ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { bool, double, int, real, type Type } from "../../core/types";
import { SATURATION } from "../changes";
import { isZeroIn, operation, point, pointF, type Numbers } from "../types";
import { valueOperations } from "../value/valueSemantics";
import { conversions, INT_MAX, rounding } from "./conversions";
import { nearlyZero } from "./draws";
import { allNearZero, fuzzyFunctions, fuzzyOperators, intEquality, zeroClauses } from "./equality";
import { accessors, linearOperators, mixedSums } from "./operators";

/** What QPoint and QPointF share. `store` turns an exact result into what the class holds. */
function eitherPoint(
  type: Numbers<unknown>,
  scalar: Type<number, number>,
  store: (x: number) => number,
): Operation[] {
  const { name } = type;
  const constructor = `${name}::${name}`;
  return [
    operation(constructor, [], type, {
      overload: "default",
      clauses: {
        origin: {
          says: "With no argument, it is the origin.",
          holds: (_, made) => same(made, [0, 0]),
          examples: [[[], [0, 0]]],
        },
      },
    }),
    operation(constructor, [scalar, scalar], type, { overload: "coordinates" }),
    ...accessors(type, scalar, ["x", "y"]),
    operation(`${name}.isNull`, [type], bool, {
      draw: (draw) => [nearlyZero(draw, type, scalar)],
      clauses: {
        origin: {
          says: "It is true just for the origin. Qt 4.8 does not count -0.",
          holds: ([a], result, release) => result === a.every((x) => isZeroIn(release, x)),
          examples: [
            [[[0, 0]], true],
            [[[0, 1]], false],
          ],
        },
      },
    }),
    operation(`${name}.manhattanLength`, [type], scalar, {
      clauses: {
        sum: {
          says: "It is |x| + |y|.",
          when: ([a]) => ordinary(a),
          holds: ([[x, y]], result) => result === Math.abs(x) + Math.abs(y),
          examples: [[[[3, -4]], 7]],
        },
      },
    }),
    operation(`${name}.transposed`, [type], type, {
      clauses: {
        swaps: {
          says: "x and y change places.",
          holds: ([[x, y]], result) => same(result, [y, x]),
          examples: [[[[1, 2]], [2, 1]]],
        },
      },
    }),
    operation(`${name}::dotProduct`, [type, type], scalar, {
      clauses: {
        sum: {
          says: "It is the sum of the coordinate products.",
          when: ([a, b]) => ordinary(a, b),
          holds: ([a, b], result) => result === a[0] * b[0] + a[1] * b[1],
          examples: [
            [
              [
                [1, 2],
                [3, -4],
              ],
              -5,
            ],
          ],
        },
      },
    }),
    operation(`${name}.negated`, [type], type, {
      clauses: {
        opposite: {
          says: "Both coordinates change sign.",
          holds: ([a], result) =>
            same(
              result,
              a.map((x) => store(-x)),
            ),
          examples: [[[[1, -2]], [-1, 2]]],
        },
      },
    }),
    ...linearOperators(type, scalar, "coordinate"),
  ];
}

export const points = [
  ...eitherPoint(point, int, (x) => x | 0),
  operation("QPoint.timesFloat", [point, real], point, {
    clauses: {
      "float-product": {
        says: "With a float factor the product is in float32, so a large coordinate loses its last bits.",
        aboutBits: true,
        when: ([a, k]) =>
          k === 1 && a.every((x) => Math.abs(x) > 2 ** 24 && Math.abs(x) < 2 ** 30 && x > 0),
        holds: ([a], result) => same(result, a.map(f)),
        examples: [
          [
            [[16777217, 16777219], 1],
            [16777216, 16777220],
          ],
        ],
        boundary: [0.1, 0.3, 0.7, 1.1, 3.3].flatMap((k) =>
          [5, 15, 4194305, 16777217, 50000001].map((x): [number[], number] => [[x, -x], k]),
        ),
      },
      saturates: {
        says: "A product above the range of int gives 2147483647 where g++ 12 compiles the call. The bound is no int as a float, so C++ leaves this undefined, and g++ 16 gives -2147483648.",
        releases: SATURATION.since,
        ...onlyFor([[0, 16777217], 8388609] as [number[], number], [0, INT_MAX]),
        boundary: [2 ** 31 - 128, 2 ** 31, 2 ** 31 + 256].map((k) => [[1, 1], k]),
      },
    },
  }),
  ...intEquality(point, [1, 2]),
  ...valueOperations(point, point, {
    value: [1, -2],
    tuple: [1, -2],
    debug: "QPoint(1,-2)",
    repr: "PySide6.QtCore.QPoint(1, -2)",
  }),

  ...eitherPoint(pointF, double, (x) => x),
  rounding(pointF, point),
  ...fuzzyOperators(pointF, [1, 0]),
  ...valueOperations(pointF, pointF, {
    value: [0.5, -2],
    tuple: [0.5, -2],
    debug: "QPointF(0.5,-2)",
    repr: "PySide6.QtCore.QPointF(0.500000, -2.000000)",
    spaced: { value: [3, 0], debug: "QPointF(3, 0)" },
  }),

  ...conversions(point, pointF),
  ...mixedSums(point, pointF, pointF),
  ...fuzzyFunctions(point, pointF, allNearZero(pointF), {
    clauses: zeroClauses(2, undefined, true, "pointf-"),
  }),
];
