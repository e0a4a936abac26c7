import type { Draw } from "../../core/Draw";
import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onBothSides, onlyFor } from "../../core/operation";
import { both } from "../../core/releases";
import { bool, double, int, type Type } from "../../core/types";
import {
  OVERSIZED_TEXT,
  ROUNDED_EDGES,
  ROUNDED_SIZE,
  SATURATION,
  WIDE_CENTER,
  WIDE_SIZE,
  WIDE_TEXT,
  ZERO_EXTENTS,
} from "../changes";
import { capitalized, operation, point, pointF, rect, rectF, type Numbers } from "../types";
import { valueOperations } from "../value/valueSemantics";
import { conversions, INT_MAX, INT_MIN } from "./conversions";
import { nearlyZero } from "./draws";
import { fuzzyFunctions, fuzzyOperators, intEquality } from "./equality";
import { accessors } from "./operators";
import { whole } from "./terms";
import { sizeF } from "./types";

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
  const withThinSize = (draw: Draw): [number[]] => [
    type.draw(draw).map((x, i) => (i >= 2 && draw.chance(0.5) ? draw.integer(0, 1) : x)),
  ];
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
    ...accessors(type, scalar, ["x", "y", "width", "height"]),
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
    ...["topLeft", "topRight", "bottomLeft", "bottomRight"].map((place) =>
      operation(`${name}.${place}`, [type], corner),
    ),
    ...["setRect", "setCoords"].map((method) =>
      operation(`${name}.${method}`, [type, ...four], type, { mutates: true }),
    ),
    operation(`${name}.isNull`, [type], bool, { draw: withThinSize }),
    ...[true, false].map((valid) =>
      operation(`${name}.${valid ? "isValid" : "isEmpty"}`, [type], bool, {
        draw: withThinSize,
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
  operation("QRect.center", [rect], point, {
    clauses: {
      cuts: {
        says: "It is halfway between the first and the last column and row, cut towards zero.",
        when: ([a]) => ordinary(a),
        holds: ([a], result) => result.every((x, i) => x === Math.trunc(a[i] + (a[i + 2] - 1) / 2)),
        examples: [[[[0, -10, 10, 10]], [4, -5]]],
      },
      overflows: {
        says: "The sum of the edges is in 32 bits, and wraps round.",
        releases: WIDE_CENTER.before,
        ...onlyFor([[0, INT_MAX, 0, 0]] as [number[]], [0, -1]),
      },
      "wide-sum": {
        says: "The sum of the edges is in 64 bits.",
        releases: WIDE_CENTER.since,
        ...onlyFor([[0, INT_MAX, 0, 0]] as [number[]], [0, INT_MAX - 1]),
      },
    },
  }),
  ...intEquality(rect, SAMPLE),
  ...valueOperations(rect, rect, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QRect(10,20 30x40)",
    textClauses: {
      ...onBothSides<[number[]], string>(
        WIDE_TEXT,
        [[INT_MAX, 0, 2, 1]],
        [
          ["size-wraps", "The size is shown in 32 bits.", "QRect(2147483647,0 2x1)"],
          [
            "wide-size",
            "The size is the distance between the edges in 64 bits, even where an edge has wrapped round.",
            "QRect(2147483647,0 -4294967294x1)",
          ],
        ],
      ),
      ...onBothSides<[number[]], string>(
        OVERSIZED_TEXT,
        [[0, 1, INT_MIN, 0]],
        [
          [
            "size-alone",
            "A size that fits no int is shown like any other.",
            "QRect(0,1 2147483648x0)",
          ],
          [
            "oversized",
            "A size that fits no int is followed by (oversized).",
            "QRect(0,1 2147483648x0 (oversized))",
          ],
        ],
        WIDE_TEXT.since,
      ),
    },
    repr: "PySide6.QtCore.QRect(10, 20, 30, 40)",
  }),

  ...eitherRect(rectF, pointF, double, 0),
  operation("QRectF.center", [rectF], pointF),
  operation("QRectF.toAlignedRect", [rectF], rect, {
    clauses: {
      covers: {
        says: "The left and top edges are rounded down, and the right and bottom ones up.",
        when: ([a]) => ordinary(a),
        holds: ([a], result) =>
          [0, 1].every(
            (i) =>
              result[i] === Math.floor(a[i]) &&
              result[i] + result[i + 2] === Math.ceil(a[i] + a[i + 2]),
          ),
        examples: [[[[0.75, -0.25, 0.5, 1]], [0, -1, 2, 2]]],
      },
    },
  }),
  operation("QRectF.toRect", [rectF], rect, {
    clauses: {
      "rounds-apart": {
        says: "The corner and the size are rounded each on its own.",
        releases: ROUNDED_EDGES.before,
        ...onlyFor([[0.5, 0, 0.5, 1]] as [number[]], [1, 0, 1, 1]),
      },
      saturates: {
        says: "A corner or a size above the range of int gives 2147483647.",
        releases: SATURATION.since,
        ...onlyFor([[0, 0, 3e9, 1]] as [number[]], [0, 0, INT_MAX, 1]),
        boundary: [[[3e9, 2 ** 31 + 8, 1, 1]]],
      },
      "rounds-edges": {
        says: "Each of the four edges is rounded.",
        releases: both(ROUNDED_EDGES.since, ROUNDED_SIZE.before),
        ...onlyFor([[0.375, 0, 1.25, 1]] as [number[]], [0, 0, 2, 1]),
      },
      "rounds-size": {
        says: "The corner is rounded, and then the size, with half of the corner's error.",
        releases: ROUNDED_SIZE.since,
        ...onlyFor([[0.375, 0, 1.25, 1]] as [number[]], [0, 0, 1, 1]),
      },
    },
  }),
  ...fuzzyOperators(rectF, [1, 2, 3, 4], ZERO_EXTENTS),
  ...valueOperations(rectF, rectF, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QRectF(10,20 30x40)",
    repr: "PySide6.QtCore.QRectF(10.000000, 20.000000, 30.000000, 40.000000)",
  }),

  ...conversions(rect, rectF, {
    clauses: {
      "size-wraps": {
        says: "From a QRect it takes width() and height(), which wrap round at 32 bits.",
        releases: WIDE_SIZE.before,
        holds: ([a], made) => same(made, a),
        examples: [[[[INT_MAX, 0, 2, 1]], [INT_MAX, 0, 2, 1]]],
      },
      "wide-size": {
        says: "From a QRect it takes the distance between the edges in 64 bits, even where an edge has wrapped round.",
        releases: WIDE_SIZE.since,
        ...onlyFor([[INT_MAX, 0, 2, 1]] as [number[]], [INT_MAX, 0, 2 + 2 * INT_MIN, 1]),
      },
    },
  }),
  ...fuzzyFunctions(
    rect,
    rectF,
    {
      says: "A QRectF is null when its width and height are within 1e-12 of zero, wherever it is.",
      holds: ([a], result) => result === a.slice(2).every((x) => Math.abs(x) <= 1e-12),
      examples: [
        [[[5, 5, 1e-13, 0]], true],
        [[[0, 0, 0, 2e-12]], false],
      ],
    },
    {
      drawNull: (draw) => [...pointF.draw(draw), ...nearlyZero(draw, sizeF, double)],
      clauses: {
        "rectf-corners": {
          says: "Two QRectF are compared by their corners, where == compares their sizes.",
          ...onlyFor(
            [
              [1e6, 0, 1, 1],
              [1e6, 0, 1 + 1e-9, 1],
            ] as [number[], number[]],
            true,
          ),
        },
      },
    },
  ),
];
