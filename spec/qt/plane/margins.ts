import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { QT6 } from "../../core/releases";
import { bool, double, int, oneOf } from "../../core/types";
import { ZERO_MARGINS } from "../changes";
import { operation, type Numbers } from "../types";
import { valueOperations } from "../value/valueSemantics";
import { bothForms, OPERATORS } from "../vector/arithmetic";
import { conversions, rounding } from "./conversions";
import { nearlyZero } from "./draws";
import { allNearZero, fuzzyFunctions, fuzzyOperators, intEquality } from "./equality";
import { accessors, linearOperators, mixedSums } from "./operators";
import type { Scalar } from "./terms";
import { margins, marginsF, SIDES } from "./types";

const SAMPLE = [1, 2, 3, -4];

function eitherMargins(type: Numbers<unknown>, scalar: Scalar): Operation[] {
  const { name } = type;
  return [
    operation(`${name}::${name}`, [], type, { overload: "default" }),
    operation(`${name}::${name}`, [scalar, scalar, scalar, scalar], type, { overload: "sides" }),
    ...accessors(type, scalar, SIDES),
    operation(`${name}.isNull`, [type], bool, {
      draw: (draw) => [nearlyZero(draw, type, scalar)],
      clauses: scalar === int ? {} : { fuzzy: allNearZero(type) },
    }),
    operation(`${name}.negated`, [type], type),
    ...linearOperators(type, scalar, "side"),
    ...OPERATORS.slice(0, 2).flatMap(([plain, assigning]) =>
      bothForms(plain, assigning).map(([method, mutates]) =>
        operation(`${name}.${method}`, [type, scalar], type, { overload: "number", mutates }),
      ),
    ),
    operation(`${name}.united`, [type, type], type, {
      releases: QT6,
      cpp: `${name} operator|(${name}, ${name})`,
    }),
  ];
}

export const marginOperations = [
  ...eitherMargins(margins, int),
  // Dividing by 0, or the least int by -1, would end the judge's process.
  operation("QMargins.dividedByInt", [margins, oneOf([1, 2, 3, -2, -7, 1000])], margins, {
    cpp: "QMargins operator/(QMargins, int)",
    clauses: {
      cuts: {
        says: "With an int divisor each quotient is cut towards zero, where a double divisor rounds it.",
        holds: ([a, k], result) =>
          same(
            result,
            a.map((x) => (x / k) | 0),
          ),
        examples: [
          [
            [[5, -5, 3, 4], 2],
            [2, -2, 1, 2],
          ],
        ],
      },
    },
  }),
  ...intEquality(margins, SAMPLE),
  ...valueOperations(margins, margins, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QMargins(1, 2, 3, -4)",
    repr: "PySide6.QtCore.QMargins(1, 2, 3, -4)",
  }),

  ...eitherMargins(marginsF, double),
  rounding(marginsF, margins),
  ...fuzzyOperators(marginsF, SAMPLE, ZERO_MARGINS),
  ...valueOperations(marginsF, marginsF, {
    value: SAMPLE,
    tuple: SAMPLE,
    debug: "QMarginsF(1, 2, 3, -4)",
    repr: "PySide6.QtCore.QMarginsF(1.000000, 2.000000, 3.000000, -4.000000)",
  }),

  ...conversions(margins, marginsF),
  ...mixedSums(margins, marginsF, marginsF),
  operation("QMargins.united", [margins, marginsF], marginsF, {
    overload: "marginsf",
    releases: QT6,
    cpp: "QMarginsF operator|(QMarginsF, QMarginsF)",
  }),
  ...fuzzyFunctions(margins, marginsF, allNearZero(marginsF)),
];
