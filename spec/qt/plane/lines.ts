import type { Draw } from "../../core/Draw";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { since } from "../../core/releases";
import { bool, double, int } from "../../core/types";
import { ZERO_MARGINS } from "../changes";
import { operation, point, pointF, type Numbers } from "../types";
import { valueOperations } from "../value/valueSemantics";
import { conversions, INT_MAX, rounding } from "./conversions";
import { nearlyEqual } from "./draws";
import { fuzzyFunctions, fuzzyOperators, intEquality } from "./equality";
import { translations } from "./operators";
import type { Clauses, Scalar } from "./terms";
import { ENDS, line, lineF } from "./types";

const SAMPLE = [1, 2, 3, -4];

/** A line whose ends are about the same. */
export function nearlyNull(draw: Draw): number[] {
  return nearlyEqual(draw, pointF.draw(draw)).flat();
}

function eitherLine(
  type: Numbers<unknown>,
  end: Numbers<unknown>,
  scalar: Scalar,
  center: Clauses<[number[]], number[]>,
): Operation[] {
  const { name } = type;
  const four = [scalar, scalar, scalar, scalar] as const;
  return [
    operation(`${name}::${name}`, [], type, { overload: "default" }),
    operation(`${name}::${name}`, four, type, { overload: "coordinates" }),
    operation(`${name}::${name}`, [end, end], type, { overload: "points" }),
    ...[...ENDS, "dx", "dy"].map((part) => operation(`${name}.${part}`, [type], scalar)),
    ...[1, 2].flatMap((i) => [
      operation(`${name}.p${i}`, [type], end),
      operation(`${name}.setP${i}`, [type, end], type, { mutates: true }),
    ]),
    operation(`${name}.center`, [type], end, { clauses: center }),
    operation(`${name}.setPoints`, [type, end, end], type, { mutates: true }),
    operation(`${name}.setLine`, [type, ...four], type, { mutates: true }),
    ...translations(type, end, scalar),
  ];
}

export const lines = [
  ...eitherLine(line, point, int, {
    cuts: {
      says: "The center is cut towards zero, and its sum does not overflow.",
      ...onlyFor([[INT_MAX, 0, INT_MAX - 1, -3]] as [number[]], [INT_MAX - 1, -1]),
    },
  }),
  operation("QLine.isNull", [line], bool, {
    draw: (draw): [number[]] => {
      const start = point.draw(draw);
      return [[...start, ...start.map((x) => (draw.chance(0.3) ? draw.int() : x))]];
    },
  }),
  ...intEquality(line, SAMPLE),
  ...valueOperations(line, line, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QLine(QPoint(1,2),QPoint(3,-4))",
    spaced: { value: SAMPLE, debug: "QLine( QPoint(1,2) , QPoint(3,-4) )" },
    repr: "PySide6.QtCore.QLine(1, 2, 3, -4)",
  }),

  ...eitherLine(lineF, pointF, double, {
    "halves-first": {
      says: "Each end is halved before the sum, which therefore does not overflow.",
      ...onlyFor([[1.5e308, 0, 1.5e308, -3]] as [number[]], [1.5e308, -1.5]),
    },
  }),
  operation("QLineF.isNull", [lineF], bool, {
    draw: (draw) => [nearlyNull(draw)],
    clauses: {
      "zero-strict": {
        says: "The ends are compared by qFuzzyCompare, so a zero coordinate matches only zero.",
        releases: ZERO_MARGINS.before,
        ...onlyFor([[0, 1, 1e-13, 1]] as [number[]], false),
      },
      "zero-fuzzy": {
        says: "The ends are compared as points are, so a zero coordinate matches anything up to 1e-12.",
        releases: ZERO_MARGINS.since,
        ...onlyFor([[0, 1, 1e-13, 1]] as [number[]], true),
      },
    },
  }),
  rounding(lineF, line),
  ...fuzzyOperators(lineF, SAMPLE),
  ...valueOperations(lineF, lineF, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QLineF(QPointF(1,2),QPointF(3,-4))",
    spaced: { value: SAMPLE, debug: "QLineF( QPointF(1, 2) , QPointF(3, -4) )" },
    repr: "PySide6.QtCore.QLineF(1.000000, 2.000000, 3.000000, -4.000000)",
  }),

  ...conversions(line, lineF, { equality: since("6.8") }),
  ...fuzzyFunctions(
    line,
    lineF,
    {
      says: "A QLineF is null when its ends match, wherever they are.",
      ...onlyFor([[5, 0, 5, 1e-13]] as [number[]], true),
    },
    { drawNull: nearlyNull },
  ),
];
