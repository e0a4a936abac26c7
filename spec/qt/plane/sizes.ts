import type { Draw } from "../../core/Draw";
import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { bool, double, int, oneOf } from "../../core/types";
import { ZERO_EXTENTS } from "../changes";
import type { Numbers } from "../types";
import { isZeroIn, operation } from "../types";
import { valueOperations } from "../value/valueSemantics";
import { bothForms } from "../vector/arithmetic";
import { conversions, rounding } from "./conversions";
import { nearlyZero } from "./draws";
import { allNearZero, fuzzyFunctions, fuzzyOperators, intEquality } from "./equality";
import { accessors, linearOperators, mixedSums } from "./operators";
import { pageOf, whole, type Clauses, type Scalar } from "./terms";
import { EXTENTS, margins, marginsF, size, sizeF } from "./types";

const [IGNORE, KEEP, EXPAND] = [0, 1, 2];
const mode = { ...oneOf([IGNORE, KEEP, KEEP, EXPAND, EXPAND]), cpp: "Qt::AspectRatioMode" };

type Scaling = [size: number[], target: number[], mode: number];

function scalingClauses(type: Numbers<unknown>, scalar: Scalar): Clauses<Scaling, number[]> {
  // Where the int that decides is cut to just the target's width, the wrong side can be kept.
  const isClear = ([a, b]: Scaling): boolean =>
    ordinary(a, b) &&
    Math.min(...a, ...b) > 0 &&
    (scalar !== int || Math.trunc((b[1] * a[0]) / a[1]) !== b[0]);
  const slack = scalar === int ? 1 : 1e-6;
  const scaledBy = ([a, b]: Scaling, choose: typeof Math.min, result: number[]): boolean => {
    const k = choose(b[0] / a[0], b[1] / a[1]);
    return result.every((x, i) => Math.abs(x - k * a[i]) <= slack);
  };
  return {
    fits: {
      says: "KeepAspectRatio gives the largest size of the same shape inside the target.",
      page: pageOf(type),
      when: (args) => isClear(args) && args[2] === KEEP,
      holds: (args, result) => scaledBy(args, Math.min, result),
      examples: [
        [
          [[10, 12], [60, 60], KEEP],
          [50, 60],
        ],
      ],
    },
    covers: {
      says: "KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.",
      page: pageOf(type),
      when: (args) => isClear(args) && args[2] === EXPAND,
      holds: (args, result) => scaledBy(args, Math.max, result),
      examples: [
        [
          [[10, 12], [60, 60], EXPAND],
          [60, 72],
        ],
      ],
    },
    "no-shape": {
      says: "With IgnoreAspectRatio, or if a side of the size is zero, it is the target.",
      when: ([a, , how], release) => how === IGNORE || a.some((x) => isZeroIn(release, x)),
      holds: ([, target], result) => same(result, target),
      examples: [
        [
          [[0, 12], [60, 30], KEEP],
          [60, 30],
        ],
      ],
    },
    ...(scalar === int && {
      cuts: {
        says: "The side that is computed is cut towards zero, not rounded.",
        ...onlyFor([[3, 2], [10, 10], KEEP] as Scaling, [10, 6]),
        // Products that only 64 bits hold, and a target that the cut side just meets.
        boundary: [KEEP, EXPAND].flatMap((how): Scaling[] => [
          [[2147483647, 2147483646], [2147483646, 2147483645], how],
          [[2147483646, 2147483647], [2147483647, 2147483646], how],
          [[2147483647, 3], [7, 2147483647], how],
          [[10, 3], [3, 1], how],
          [[1, 3], [1, 5], how],
        ]),
      },
    }),
  };
}

function eitherSize(type: Numbers<unknown>, border: Numbers<unknown>, scalar: Scalar): Operation[] {
  const { name } = type;
  const nearZero = (draw: Draw): [number[]] => [
    type.draw(draw).map((x) => (draw.chance(0.3) ? 0 : x)),
  ];
  return [
    operation(`${name}::${name}`, [], type, {
      overload: "default",
      clauses: {
        invalid: {
          says: "With no argument it is -1 by -1, which is invalid and not null.",
          holds: (_, made) => same(made, [-1, -1]),
          examples: [[[], [-1, -1]]],
        },
      },
    }),
    operation(`${name}::${name}`, [scalar, scalar], type, { overload: "extents" }),
    ...accessors(type, scalar, EXTENTS),
    operation(`${name}.isNull`, [type], bool, { draw: (draw) => [nearlyZero(draw, type, scalar)] }),
    operation(`${name}.isEmpty`, [type], bool, {
      draw: nearZero,
      clauses: {
        "no-area": {
          says: "It is true when either side is zero or below.",
          page: pageOf(type),
          when: ([a]) => ordinary(a),
          holds: ([[width, height]], result) => result === (width <= 0 || height <= 0),
          examples: [
            [[[1, 1]], false],
            [[[0, 1]], true],
            [[[1, 0]], true],
          ],
        },
      },
    }),
    operation(`${name}.isValid`, [type], bool, {
      draw: nearZero,
      clauses: {
        "zero-is-valid": {
          says: "It is true when neither side is below zero, so an empty size can be valid.",
          page: pageOf(type),
          when: ([a]) => ordinary(a),
          holds: ([[width, height]], result) => result === (width >= 0 && height >= 0),
          examples: [
            [[[0, 0]], true],
            [[[-1, 5]], false],
          ],
        },
      },
    }),
    ...bothForms("transposed", "transpose").map(([method, mutates]) =>
      operation(`${name}.${method}`, [type], type, { mutates }),
    ),
    ...bothForms("scaled", "scale").flatMap(([method, mutates]) => [
      operation(`${name}.${method}`, [type, scalar, scalar, mode], type, {
        overload: "numbers",
        mutates,
      }),
      operation(`${name}.${method}`, [type, type, mode], type, {
        overload: "size",
        mutates,
        clauses: scalingClauses(type, scalar),
      }),
    ]),
    ...["expandedTo", "boundedTo"].map((method) =>
      operation(`${name}.${method}`, [type, type], type),
    ),
    ...[1, -1].map((sign) =>
      operation(`${name}.${sign > 0 ? "grownBy" : "shrunkBy"}`, [type, border], type, {
        clauses: {
          "both-sides": {
            says: "The width changes by the left and right margins, and the height by the other two, with no stop at zero.",
            when: ([a, m]) => whole(a, m),
            holds: ([a, m], result) =>
              result.every((x, i) => x === a[i] + sign * (m[i] + m[i + 2])),
            examples: [
              [
                [
                  [10, 5],
                  [1, 2, 3, 4],
                ],
                [10 + 4 * sign, 5 + 6 * sign],
              ],
            ],
          },
        },
      }),
    ),
    ...linearOperators(type, scalar, "side"),
  ];
}

export const sizes = [
  ...eitherSize(size, margins, int),
  ...intEquality(size, [3, 4]),
  ...valueOperations(size, size, {
    value: [3, -4],
    tuple: [3, -4],
    debug: "QSize(3, -4)",
    repr: "PySide6.QtCore.QSize(3, -4)",
  }),

  ...eitherSize(sizeF, marginsF, double),
  rounding(sizeF, size),
  ...fuzzyOperators(sizeF, [1, 2], ZERO_EXTENTS),
  ...valueOperations(sizeF, sizeF, {
    value: [0.5, -4],
    tuple: [0.5, -4],
    debug: "QSizeF(0.5, -4)",
    repr: "PySide6.QtCore.QSizeF(0.500000, -4.000000)",
  }),

  ...conversions(size, sizeF),
  ...mixedSums(size, sizeF, sizeF),
  ...fuzzyFunctions(size, sizeF, allNearZero(sizeF)),
];
