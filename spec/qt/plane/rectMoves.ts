// What moves and resizes QRect and QRectF, beyond setting one edge.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { double, int, invoke, tuple } from "../../core/types";
import { capitalized, operation, point, pointF, rect, rectF, type Numbers } from "../types";
import { bothForms } from "../vector/arithmetic";
import { mixedSums, translations } from "./operators";
import { whole, type Clauses, type Scalar } from "./terms";
import { margins, marginsF, SIDES, size, sizeF } from "./types";

const SAMPLE = [10, 20, 30, 40];
const CORNERS = ["TopLeft", "TopRight", "BottomLeft", "BottomRight"];

function moves(
  type: Numbers<unknown>,
  corner: Numbers<unknown>,
  extent: Numbers<unknown>,
  scalar: Scalar,
): Operation[] {
  const { name } = type;
  const inset = scalar === int ? 1 : 0;
  const four = [scalar, scalar, scalar, scalar] as const;
  const centering: Clauses<[number[], number[]], number[]> = {
    "even-size": {
      says: "With an even size, the center is the last column and row of the first half.",
      ...onlyFor(
        [
          [0, 0, 4, 4],
          [10, 10],
        ] as [number[], number[]],
        [9, 9, 4, 4],
      ),
    },
  };
  return [
    operation(`${name}::${name}`, [corner, extent], type, { overload: "corner-size" }),
    operation(`${name}.size`, [type], extent),
    operation(`${name}.setSize`, [type, extent], type, { mutates: true }),
    ...["set", "move"].flatMap((verb) =>
      CORNERS.map((place) =>
        operation(`${name}.${verb}${place}`, [type, corner], type, { mutates: true }),
      ),
    ),
    ...SIDES.map((edge, i) => {
      const expected = (a: number[], to: number): number[] =>
        a.map((x, k) => (k !== i % 2 ? x : i < 2 ? to : to - a[i] + inset));
      return operation(`${name}.move${capitalized(edge)}`, [type, scalar], type, {
        mutates: true,
        clauses: {
          "keeps-size": {
            says: `Unlike set${capitalized(edge)}, it moves the whole rectangle, so that ${edge}() is the given number.`,
            when: ([a, to]) => whole(a, to),
            holds: ([a, to], result) => expected(a, to).every((x, k) => x === result[k]),
            examples: [[[SAMPLE, 100], expected(SAMPLE, 100)]],
          },
        },
      });
    }),
    operation(`${name}.moveCenter`, [type, corner], type, {
      mutates: true,
      clauses: inset ? centering : {},
    }),
    operation(`${name}.moveTo`, [type, scalar, scalar], type, {
      overload: "numbers",
      mutates: true,
    }),
    operation(`${name}.moveTo`, [type, corner], type, { overload: "point", mutates: true }),
    ...translations(type, corner, scalar),
    operation(`${name}.transposed`, [type], type),
    ...bothForms("adjusted", "adjust").map(([method, mutates]) =>
      operation(`${name}.${method}`, [type, ...four], type, {
        mutates,
        clauses: {
          edges: {
            says: "The numbers are added to the four edges, not to the corner and the size.",
            when: (args) => whole(...args),
            holds: ([[x, y, width, height], a, b, c, d], result) =>
              [x + a, y + b, width + c - a, height + d - b].every((n, i) => n === result[i]),
            examples: [
              [
                [SAMPLE, 1, 2, -3, -4],
                [11, 22, 26, 34],
              ],
            ],
          },
        },
      }),
    ),
    ...["getRect", "getCoords"].map((method) =>
      operation(`${name}.${method}`, [type], tuple(...four), {
        cpp: `void ${name}::${method}(${four.map(({ cpp }) => `${cpp} *`).join(", ")}) const`,
        call: (_, built) => {
          const boxes = four.map(() => ({ value: NaN }));
          invoke(built, method, boxes);
          return boxes.map(({ value }) => value) as [number, number, number, number];
        },
      }),
    ),
  ];
}

function withMargins(type: Numbers<unknown>, border: Numbers<unknown>): Operation[] {
  const forms = [
    [1, "marginsAdded", "plus", "addAssign"],
    [-1, "marginsRemoved", "minus", "subAssign"],
  ] as const;
  return forms.flatMap(([sign, named, plain, assigning]) => {
    const expected = ([x, y, width, height]: number[], [l, t, r, b]: number[]): number[] =>
      [x - sign * l, y - sign * t, width + sign * (l + r), height + sign * (t + b)].map(
        (n) => n + 0,
      );
    return [
      operation(`${type.name}.${named}`, [type, border], type, {
        clauses: {
          [sign > 0 ? "outwards" : "inwards"]: {
            says: `Each edge moves ${sign > 0 ? "out" : "in"} by its margin, even past the opposite edge.`,
            when: ([a, m]) => whole(a, m),
            holds: ([a, m], result) =>
              same(
                result.map((n) => n + 0),
                expected(a, m),
              ),
            examples: [[[SAMPLE, [1, 2, 3, 50]], sign > 0 ? [9, 18, 34, 92] : [11, 22, 26, -12]]],
          },
        },
      }),
      ...bothForms(plain, assigning).map(([method, mutates]) =>
        operation(`${type.name}.${method}`, [type, border], type, { mutates }),
      ),
    ];
  });
}

export const rectMoves = [
  ...moves(rect, point, size, int),
  ...withMargins(rect, margins),
  ...mixedSums(rect, marginsF, rectF),
  ...moves(rectF, pointF, sizeF, double),
  ...withMargins(rectF, marginsF),
];
