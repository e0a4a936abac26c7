// The arithmetic of QMatrix3x3.
import { allNear, same } from "../../core/floats";
import { identity, product } from "../../core/geometry";
import { real } from "../../core/types";
import { COUNTING, areWhole, drawWhole } from "../matrix/history";
import { matrix3x3, operation } from "../types";
import { OPERATORS, bothForms } from "../vector/arithmetic";

const SHEAR = [1, 2, 0, 0, 1, 0, 0, 0, 1];

/** The declaration of an operator, which is a template of QGenericMatrix. */
function declared(
  symbol: string,
  mutates: boolean | undefined,
  right?: "matrix" | "factor",
): string {
  const type = "QGenericMatrix<N, M, T>";
  const operand = right && (right === "factor" ? "T" : type);
  return mutates
    ? `template <int N, int M, typename T> ${type} &${type}::operator${symbol}=(${operand})`
    : `template <int N, int M, typename T> ${type} operator${symbol}(${type}${operand ? `, ${operand}` : ""})`;
}

export const matrix3x3Arithmetic = [
  ...OPERATORS.flatMap(([plain, assigning], i) =>
    bothForms(plain, assigning).map(([method, mutates]) =>
      i < 2
        ? operation(`QMatrix3x3.${method}`, [matrix3x3, matrix3x3], matrix3x3, {
            mutates,
            cpp: declared("+-"[i], mutates, "matrix"),
          })
        : operation(`QMatrix3x3.${method}`, [matrix3x3, real], matrix3x3, {
            mutates,
            overload: "number",
            cpp: declared("*/"[i - 2], mutates, "factor"),
          }),
    ),
  ),
  operation("QMatrix3x3.negated", [matrix3x3], matrix3x3, { cpp: declared("-", false) }),
  operation("QMatrix3x3.times", [matrix3x3, matrix3x3], matrix3x3, {
    overload: "matrix",
    cpp: "template <int N, int M1, int M2, typename T> QGenericMatrix<M1, M2, T> operator*(QGenericMatrix<N, M2, T>, QGenericMatrix<M1, N, T>)",
    clauses: {
      "rows-by-columns": {
        says: "It is the matrix product, so the right factor applies to a vector first.",
        when: ([a, b]) => areWhole(a) && areWhole(b),
        holds: ([a, b], found) => allNear(found, product(a, b), 0),
        examples: [
          [
            [SHEAR, COUNTING.slice(0, 9)],
            [9, 12, 15, 4, 5, 6, 7, 8, 9],
          ],
        ],
        aim: (draw) => [drawWhole(draw, 9), drawWhole(draw, 9)],
      },
      "no-negative-zero": {
        says: "Each sum starts from 0, so no element is -0, as one of QMatrix4x4's product can be.",
        aboutBits: true,
        holds: (_, found) => !found.some((x) => same(x, -0)),
        examples: [[[Array(9).fill(-0), identity(3)], Array(9).fill(0)]],
      },
    },
  }),
];
