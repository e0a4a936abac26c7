// Sums, products, determinants and inverses.
import type { Draw } from "../../core/Draw";
import { allNear, same } from "../../core/floats";
import { determinant, identity, product, transposed } from "../../core/geometry";
import { onlyFor } from "../../core/operation";
import { both } from "../../core/releases";
import { bool, double, invoke, real } from "../../core/types";
import { COUNTING, drawWhole, elementsOf, isWhole, matrix, values, type History } from "./history";
import { forEachKind } from "./samples";
import { elements, matrix3x3, operation } from "../types";
import { OPERATORS, bothForms } from "../vector/arithmetic";
import { FLOAT_MATRICES, RESET_ZEROS } from "../changes";

const wholeMatrix = (draw: Draw): History => values(drawWhole(draw, 16));
const upper3x3 = (history: History): number[] =>
  elementsOf(history).filter((_, i) => i < 12 && i % 4 < 3);
const isSingular = ([m]: [History]): boolean => isWhole(m) && determinant(elementsOf(m)) === 0;

const RIGID_CALLS = ["translate", "rotate", "rotateQuaternion", "lookAt"];
const STRETCH = [2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1];
const COS_30 = 0.8660253882408142;

/** Whether `a * b` is the identity, up to the rounding of `b`. */
function areInverse(a: number[], b: number[]): boolean {
  return allNear(product(a, b), identity(Math.sqrt(a.length)), 20 * Math.max(...b.map(Math.abs)));
}

export const matrixAlgebra = [
  ...OPERATORS.flatMap(([plain, assigning], i) =>
    bothForms(plain, assigning).map(([method, mutates]) =>
      i < 2
        ? operation(`QMatrix4x4.${method}`, [matrix, matrix], elements, { mutates })
        : operation(`QMatrix4x4.${method}`, [matrix, real], elements, {
            mutates,
            overload: "number",
          }),
    ),
  ),
  operation("QMatrix4x4.negated", [matrix], elements),
  ...bothForms("times", "mulAssign").map(([method, mutates]) => {
    const signedZero: History = [
      ...values([2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
      ["optimize"],
    ];
    const withZero = (zero: number): ReturnType<typeof onlyFor<[History, History], number[]>> =>
      onlyFor([signedZero, []], [2, zero, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    return operation(`QMatrix4x4.${method}`, [matrix, matrix], elements, {
      mutates,
      overload: "matrix",
      clauses: {
        "rows-by-columns": {
          says: "It is the matrix product, so the right factor applies to a point first.",
          when: ([a, b]) => isWhole(a) && isWhole(b),
          holds: ([a, b], found) => allNear(found, product(elementsOf(a), elementsOf(b)), 0),
          examples: [[[values(STRETCH), values(COUNTING)], product(STRETCH, COUNTING)]],
          aim: (draw) => [wholeMatrix(draw), wholeMatrix(draw)],
        },
        "keeps-zeros": {
          says: "If both factors only translate and scale, the elements that are not computed come from the left one, -0 included.",
          releases: both(FLOAT_MATRICES.since, mutates ? undefined : RESET_ZEROS.before),
          aboutBits: true,
          ...withZero(-0),
        },
        ...(!mutates && {
          "resets-zeros": {
            says: "If both factors only translate and scale, the elements that are not computed are the identity's.",
            releases: RESET_ZEROS.since,
            aboutBits: true,
            ...withZero(0),
          },
        }),
      },
    });
  }),
  operation("QMatrix4x4.determinant", [matrix], double, {
    clauses: {
      value: {
        says: "It is the determinant, worked out in doubles.",
        when: ([m]) => isWhole(m),
        holds: ([m], found) => found === determinant(elementsOf(m)),
        examples: [[[values(STRETCH)], 64]],
        aim: (draw) => [wholeMatrix(draw)],
        boundary: forEachKind(2, (m) => [m]),
      },
      rigid: {
        says: "It is exactly 1 if only rotations and translations built the matrix, even a rotation by a quaternion that is not of unit length.",
        releases: FLOAT_MATRICES.since,
        when: ([m]) => m.every(([name]) => RIGID_CALLS.includes(name)),
        holds: (_, found) => found === 1,
        examples: [
          [[[["rotate", 30, 0, 0, 1]]], 1],
          [[[["rotateQuaternion", 1, 1, 0, 0]]], 1],
        ],
      },
      history: {
        says: "The elements of a 30 degree rotation, given to the constructor, have a determinant that is not 1.",
        aboutBits: true,
        ...onlyFor<[History], number>(
          [values([COS_30, -0.5, 0, 0, 0.5, COS_30, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1])],
          0.999999973077653,
        ),
      },
    },
  }),
  operation("QMatrix4x4.inverted", [matrix], elements, {
    cpp: "QMatrix4x4 QMatrix4x4::inverted(bool *invertible = nullptr) const",
    clauses: {
      inverse: {
        says: "Its product with the matrix is the identity.",
        when: ([m]) => isWhole(m) && !isSingular([m]),
        holds: ([m], found) => areInverse(elementsOf(m), found),
        examples: [
          [[values(STRETCH)], [0.5, -0, 0, -3, -0, 0.25, -0, 0, 0, -0, 0.125, -0, -0, 0, -0, 1]],
        ],
        aim: (draw) => [wholeMatrix(draw)],
      },
      singular: {
        says: "A singular matrix inverts to the identity.",
        when: isSingular,
        holds: (_, found) => same(found, identity(4)),
        examples: [[[values(COUNTING)], identity(4)]],
        boundary: [
          [[["scale", 1, 0, 1]]],
          [
            [
              ["rotate", 30, 1, 0, 0],
              ["scale", 0],
            ],
          ],
        ],
      },
      rigid: {
        says: "A matrix that only rotations and translations built is inverted by transposing, whether or not that is its inverse.",
        ...onlyFor<[History], number[]>(
          [[["rotateQuaternion", 1, 1, 0, 0]]],
          [1, 0, 0, -0, 0, -1, 2, -0, 0, -2, -1, -0, 0, 0, 0, 1],
        ),
      },
    },
  }),
  operation("QMatrix4x4.invertible", [matrix], bool, {
    cpp: null,
    members: ["QMatrix4x4.inverted"],
    call: (_, built) => {
      const box: { value?: boolean } = {};
      invoke(built, "inverted", [box]);
      return box.value!;
    },
    clauses: {
      reported: {
        says: "inverted() reports false just when the determinant is exactly 0.",
        when: ([m]) => isWhole(m),
        holds: (args, found) => found !== isSingular(args),
        examples: [
          [[values(COUNTING)], false],
          [[values(STRETCH)], true],
        ],
        aim: (draw) => [wholeMatrix(draw)],
      },
    },
  }),
  operation("QMatrix4x4.normalMatrix", [matrix], matrix3x3, {
    clauses: {
      "inverse-transpose": {
        says: "It is the inverse transpose of the upper 3x3, or the identity if that is singular.",
        when: ([m]) => isWhole(m),
        holds: ([m], found) =>
          determinant(upper3x3(m)) === 0
            ? same(found, identity(3))
            : areInverse(upper3x3(m), transposed(found)),
        examples: [
          [[values(STRETCH)], [0.5, -0, 0, -0, 0.25, -0, 0, -0, 0.125]],
          [[values(COUNTING)], identity(3)],
        ],
        aim: (draw) => [wholeMatrix(draw)],
      },
    },
  }),
];
