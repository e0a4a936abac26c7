import { f, isTie, ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { BEFORE_QT6, QT5_ON, QT6 } from "../../core/releases";
import { bool, double, int, real, type Type } from "../../core/types";
import { capitalized, operation, point, pointF, type Numbers } from "../types";
import { exactEquality, valueOperations } from "../value/valueSemantics";
import { OPERATORS, bothForms } from "../vector/arithmetic";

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
    ...["x", "y"].flatMap((coordinate) => [
      operation(`${name}.${coordinate}`, [type], scalar),
      operation(`${name}.set${capitalized(coordinate)}`, [type, scalar], type, { mutates: true }),
    ]),
    operation(`${name}.isNull`, [type], bool, {
      clauses: {
        origin: {
          says: "It is true just for the origin. Qt 4.8 does not count -0.",
          holds: ([a], result, release) =>
            result === a.every((x) => (release === "4.8" ? Object.is(x, 0) : x === 0)),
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
      releases: QT5_ON,
      clauses: {
        swaps: {
          says: "x and y change places.",
          holds: ([[x, y]], result) => same(result, [y, x]),
          examples: [[[[1, 2]], [2, 1]]],
        },
      },
    }),
    operation(`${name}::dotProduct`, [type, type], scalar, {
      releases: QT5_ON,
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
    ...OPERATORS.slice(0, 2).flatMap(([plain, assigning, noun, combine]) =>
      bothForms(plain, assigning).map(([method, mutates]) =>
        operation(`${name}.${method}`, [type, type], type, {
          mutates,
          clauses: {
            componentwise: {
              says: `Each coordinate is the ${noun} of the two in its place${scalar === int ? ", wrapped to 32 bits" : ""}.`,
              holds: ([a, b], result) =>
                same(
                  result,
                  a.map((x, i) => store(combine(x, b[i]))),
                ),
              examples: [
                [
                  [
                    [8, 6],
                    [2, -3],
                  ],
                  [combine(8, 2), combine(6, -3)],
                ],
              ],
            },
          },
        }),
      ),
    ),
    ...OPERATORS.slice(2).flatMap(([plain, assigning, noun, combine]) =>
      bothForms(plain, assigning).map(([method, mutates]) =>
        operation(`${name}.${method}`, [type, double], type, {
          mutates,
          clauses: {
            scales: {
              says: `Each coordinate is its ${noun} with the number${scalar === int ? ", rounded to the nearest integer and not cut" : ""}.`,
              when: ([a, k]) => ordinary(a, k) && k !== 0,
              holds: ([a, k], result) =>
                result.every(
                  (x, i) => Math.abs(x - combine(a[i], k)) <= (scalar === int ? 0.5 : 0),
                ),
              examples: [
                [[[7, -1], noun === "product" ? 0.25 : 4], scalar === int ? [2, 0] : [1.75, -0.25]],
              ],
            },
          },
        }),
      ),
    ),
  ];
}

const areTies = ([a]: number[][]): boolean => a.every(isTie);

export const points = [
  ...eitherPoint(point, int, (x) => x | 0),
  operation("QPoint.timesFloat", [point, real], point, {
    clauses: {
      "float-product": {
        says: "With a float factor the product is in float32, so a large coordinate loses its last bits.",
        when: ([a, k]) =>
          k === 1 && a.every((x) => Math.abs(x) > 2 ** 24 && Math.abs(x) < 2 ** 30 && x > 0),
        holds: ([a], result) => same(result, a.map(f)),
        examples: [
          [
            [[16777217, 16777219], 1],
            [16777216, 16777220],
          ],
        ],
      },
    },
  }),
  operation("QPoint.toPointF", [point], pointF, { releases: QT6 }),
  ...exactEquality(point, [1, 2]),
  ...valueOperations(point, point, {
    value: [1, -2],
    tuple: [1, -2],
    debug: "QPoint(1,-2)",
    repr: "PySide6.QtCore.QPoint(1, -2)",
  }),

  ...eitherPoint(pointF, double, (x) => x),
  operation("QPointF::QPointF", [point], pointF, { overload: "point" }),
  operation("QPointF.toPoint", [pointF], point, {
    clauses: {
      "ties-up": {
        says: "Each coordinate is rounded to the nearest integer, and a tie goes up.",
        releases: BEFORE_QT6,
        when: areTies,
        holds: ([a], result) => result.every((x, i) => x === a[i] + 0.5),
        examples: [[[[-1.5, 2.5]], [-1, 3]]],
      },
      "ties-away": {
        says: "Each coordinate is rounded to the nearest integer, and a tie goes away from zero.",
        releases: QT6,
        when: areTies,
        holds: ([a], result) => result.every((x, i) => x === a[i] + Math.sign(a[i]) / 2),
        examples: [[[[-1.5, 2.5]], [-2, 3]]],
      },
    },
  }),
  ...fuzzyOperators(pointF, [1, 0]),
  ...valueOperations(pointF, pointF, {
    value: [0.5, -2],
    tuple: [0.5, -2],
    debug: "QPointF(0.5,-2)",
    repr: "PySide6.QtCore.QPointF(0.500000, -2.000000)",
  }),
];

/** `==` and `!=` for a class of doubles. */
export function fuzzyOperators(type: Numbers<unknown>, sample: number[]): Operation[] {
  const moved = (by: number): number[] => [sample[0] + by, ...sample.slice(1)];
  const gap = (a: number[], b: number[]): number =>
    Math.max(...a.map((x, i) => (x === b[i] ? 0 : Math.abs((x - b[i]) / x))));
  return [true, false].map((equal) =>
    operation(`${type.name}.${equal ? "equals" : "notEquals"}`, [type, type], bool, {
      releases: QT5_ON,
      draw: (draw) => {
        const a = type.draw(draw);
        return [a, draw.nudgedDoubles(a)];
      },
      clauses: {
        fuzzy: {
          says: `Unlike a vector's, it is fuzzy: it is ${equal} when each pair differs by less than 1e-12 of its size.`,
          when: ([a, b]) => ordinary(a, b) && Math.abs(gap(a, b) / 1e-12 - 1) > 0.01,
          holds: ([a, b], result) => (result === equal) === gap(a, b) < 1e-12,
          examples: [
            [[sample, moved(1e-13)], equal],
            [[sample, moved(1e-11)], !equal],
          ],
        },
      },
    }),
  );
}
