import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { QT5_ON, QT6 } from "../../core/releases";
import { bool, double, int, type Type } from "../../core/types";
import { fuzzyOperators } from "./points";
import { capitalized, operation, point, pointF, rect, rectF, type Numbers } from "../types";
import { exactEquality, valueOperations } from "../value/valueSemantics";

const SAMPLE = [10, 20, 30, 40];

/** `inset` is how far the right and bottom edges lie inside x + width and y + height. */
function eitherRect(
  type: Numbers<unknown>,
  corner: Numbers<unknown>,
  scalar: Type<number, number>,
  inset: number,
): Operation[] {
  const { name } = type;
  const constructor = `${name}::${name}`;
  const less = inset ? ", less one" : "";
  const edges = ([x, y, width, height]: number[]): number[] => [
    x,
    y,
    x + width - inset,
    y + height - inset,
  ];
  const whole = (...values: number[]): boolean =>
    ordinary(values) && values.every(Number.isInteger);
  const four = [scalar, scalar, scalar, scalar] as const;
  return [
    operation(constructor, [], type, {
      overload: "default",
      clauses: {
        null: {
          says: "With no argument, it is at the origin and has no size.",
          holds: (_, made) => same(made, [0, 0, 0, 0]),
          examples: [[[], [0, 0, 0, 0]]],
        },
      },
    }),
    operation(constructor, four, type, { overload: "size" }),
    operation(constructor, [corner, corner], type, {
      overload: "corners",
      clauses: {
        corners: {
          says: "From two points, they are its top-left and bottom-right corners.",
          when: ([a, b]) => whole(...a, ...b),
          holds: ([a, b], made) => edges(made).every((edge, i) => edge === [...a, ...b][i]),
          examples: [
            [
              [
                [1, 2],
                [4, 6],
              ],
              [1, 2, 3 + inset, 4 + inset],
            ],
          ],
        },
      },
    }),
    ...["x", "y", "width", "height"].flatMap((part) => [
      operation(`${name}.${part}`, [type], scalar),
      operation(`${name}.set${capitalized(part)}`, [type, scalar], type, { mutates: true }),
    ]),
    ...["left", "top", "right", "bottom"].flatMap((edge, i) => [
      operation(`${name}.${edge}`, [type], scalar, {
        clauses: {
          edge: {
            says: `It is ${["x", "y", `x + width${less}`, `y + height${less}`][i]}.`,
            when: ([a]) => ordinary(a),
            holds: ([a], result) => result === edges(a)[i],
            examples: [[[SAMPLE], edges(SAMPLE)[i]]],
          },
        },
      }),
      operation(`${name}.set${capitalized(edge)}`, [type, scalar], type, {
        mutates: true,
        clauses: {
          "one-edge": {
            says: `It moves the ${edge} edge and no other, so the size changes.`,
            when: ([a, to]) => whole(...a, to),
            holds: ([a, to], result) =>
              edges(result).every((found, k) => found === (k === i ? to : edges(a)[k])),
            examples: [
              [
                [SAMPLE, 25],
                [
                  [25, 20, 15, 40],
                  [10, 25, 30, 35],
                  [10, 20, 15 + inset, 40],
                  [10, 20, 30, 5 + inset],
                ][i],
              ],
            ],
          },
        },
      }),
    ]),
    ...["topLeft", "topRight", "bottomLeft", "bottomRight", "center"].map((place) =>
      operation(`${name}.${place}`, [type], corner),
    ),
    ...["setRect", "setCoords"].map((method) =>
      operation(`${name}.${method}`, [type, ...four], type, { mutates: true }),
    ),
    operation(`${name}.isNull`, [type], bool),
    ...[true, false].map((valid) =>
      operation(`${name}.${valid ? "isValid" : "isEmpty"}`, [type], bool, {
        clauses: {
          area: {
            says: `It is ${valid} just when width and height are both above zero.`,
            when: ([a]) => ordinary(a),
            holds: ([[, , width, height]], result) =>
              (result === valid) === (width > 0 && height > 0),
            examples: [
              [[SAMPLE], valid],
              [[[1, 2, 0, 4]], !valid],
            ],
          },
        },
      }),
    ),
  ];
}

export const rects = [
  ...eitherRect(rect, point, int, 1),
  operation("QRect.toRectF", [rect], rectF, { releases: QT6 }),
  ...exactEquality(rect, SAMPLE),
  ...valueOperations(rect, rect, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QRect(10,20 30x40)",
    repr: "PySide6.QtCore.QRect(10, 20, 30, 40)",
  }),

  ...eitherRect(rectF, pointF, double, 0),
  operation("QRectF::QRectF", [rect], rectF, { overload: "rect" }),
  operation("QRectF.toRect", [rectF], rect, {
    releases: QT5_ON,
    clauses: {
      "rounds-edges": {
        says: "Each of the four edges is rounded.",
        releases: ["5.15"],
        ...onlyFor([[0.375, 0, 1.25, 1]] as [number[]], [0, 0, 2, 1]),
      },
      "rounds-size": {
        says: "The corner is rounded, and then the size, with half of the corner's error.",
        releases: QT6,
        ...onlyFor([[0.375, 0, 1.25, 1]] as [number[]], [0, 0, 1, 1]),
      },
    },
  }),
  ...fuzzyOperators(rectF, [1, 2, 3, 4]),
  ...valueOperations(rectF, rectF, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QRectF(10,20 30x40)",
    repr: "PySide6.QtCore.QRectF(10.000000, 20.000000, 30.000000, 40.000000)",
  }),
];
