// Making transforms, reading their elements, and their types.
import { same } from "../../../core/floats";
import type { Operation } from "../../../core/model";
import { onlyFor } from "../../../core/operation";
import { BEFORE_QT6 } from "../../../core/releases";
import { bool, double, int, list, type Type } from "../../../core/types";
import { operation } from "../../types";
import { valueOperations } from "../../value/valueSemantics";
import {
  ELEMENTS,
  IDENTITY,
  QTRANSFORM_PAGE as page,
  drawSmall,
  elementsOf,
  equal,
  isSmall,
  spelled,
  transform,
  transformElements,
  type History,
} from "./history";
import { FRESH_TRANSPOSE, SQUARE_ROWS } from "../../changes";

const COUNTING = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const TYPES = ["TxNone", "TxTranslate", "TxScale", "TxRotate", "TxShear", "TxProject"];

function doubles(count: number): Type<number, number>[] {
  return Array<Type<number, number>>(count).fill(double);
}

const making = [
  operation("QTransform::QTransform", [], transformElements, {
    overload: "default",
    clauses: {
      identity: {
        says: "With no argument, it is the identity.",
        page,
        ...onlyFor<[], number[]>([], IDENTITY),
      },
    },
  }),
  operation("QTransform::QTransform", doubles(6), transformElements, {
    overload: "affine",
    clauses: {
      six: {
        says: "Six numbers are m11, m12, m21, m22, dx and dy.",
        page,
        holds: (given, made) => same(made, elementsOf(spelled(given))!),
        examples: [[COUNTING.slice(0, 6), [1, 2, 0, 3, 4, 0, 5, 6, 1]]],
      },
    },
  }),
  operation("QTransform::QTransform", doubles(9), transformElements, {
    overload: "values",
  }),
  operation("QTransform::QTransform", doubles(8), transformElements, {
    overload: "eight",
    releases: BEFORE_QT6,
    cpp: `QTransform::QTransform(${"double, ".repeat(8)}double = 1.0)`,
  }),
  operation("QTransform.setMatrix", [transform, ...doubles(9)], transformElements, {
    mutates: true,
  }),
  operation("QTransform.reset", [transform], transformElements, { mutates: true }),
  ...[...ELEMENTS, "dx", "dy"].map((name) => operation(`QTransform.${name}`, [transform], double)),
];

/** The type of exact elements, with a rotation counted as a shear. */
function roughType([m11, m12, m13, m21, m22, m23, dx, dy, m33]: number[]): number {
  if (m13 !== 0 || m23 !== 0 || m33 !== 1) return 16;
  if (m12 !== 0 || m21 !== 0) return 8;
  if (m11 !== 1 || m22 !== 1) return 2;
  return dx !== 0 || dy !== 0 ? 1 : 0;
}

/** Its rows are at right angles, and its columns are not. */
const STRETCHED_TURN = spelled([2, 2, -3, 3, 0, 0]);

const TRANSPOSED_SHIFT: History = [["fromTranslate", 1, 2], ["transposed"]];

/** Each element in turn on both sides of where it starts to count. */
const AT_THRESHOLDS = IDENTITY.flatMap((neutral, i) =>
  [0.999e-12, 1.001e-12].map((gap): [History] => [spelled(IDENTITY.with(i, neutral + gap))]),
);

const ONE_OF_EACH_TYPE: [History][] = [
  [[]],
  [[["translate", 1, 2]]],
  [[["scale", 2, 3]]],
  [[["rotate", 30]]],
  [[["shear", 1, 2]]],
  [[["rotate", 30, 0]]],
];

function typeAtLeast(name: string, least: number, says: string, example: History): Operation {
  return operation(`QTransform.${name}`, [transform], bool, {
    clauses: {
      "or-above": {
        says,
        when: ([t]) => isSmall(t),
        holds: ([t], result) => result === roughType(elementsOf(t)!) >= least,
        examples: [[[example], true]],
        boundary: ONE_OF_EACH_TYPE,
      },
    },
  });
}

const types = [
  operation("QTransform.type", [transform], int, {
    cpp: "QTransform::TransformationType QTransform::type() const",
    clauses: {
      highest: {
        says: "It is the highest type that the elements need.",
        page,
        when: ([t]) => isSmall(t),
        holds: ([t], type) => (type === 4 ? 8 : type) === roughType(elementsOf(t)!),
        examples: [
          [[spelled([2, 0, 0, 2, 5, 5])], 2],
          [[spelled([0, 1, -1, 0, 0, 0])], 4],
          [[spelled([2, 1, 0, 2, 0, 0])], 8],
        ],
        aim: (draw) => [drawSmall(draw)],
      },
      threshold: {
        says: "An element within 1e-12 of the identity's does not count.",
        ...onlyFor<[History], number>([[["translate", 1e-12, 0]]], 0),
        examples: [
          [[[["translate", 1e-12, 0]]], 0],
          [[[["translate", 2e-12, 0]]], 1],
        ],
        boundary: AT_THRESHOLDS,
      },
      "from-is-exact": {
        says: "fromTranslate and fromScale count any difference from the identity, however small.",
        ...onlyFor<[History], number>([[["fromTranslate", 1e-13, 0]]], 1),
        boundary: [
          [[["fromTranslate", 0, 1e-13]]],
          [[["fromTranslate", 0, 0]]],
          [[["fromScale", 1, 1]]],
          [[["fromScale", 1, 1 + 1e-13]]],
          [[["fromScale", 1 + 1e-13, 1]]],
        ],
      },
      "square-rows": {
        says: "It tells TxRotate from TxShear by whether the rows are at right angles.",
        releases: SQUARE_ROWS.since,
        ...onlyFor<[History], number>([STRETCHED_TURN], 4),
      },
      "square-columns": {
        says: "It tells TxRotate from TxShear by whether the columns are at right angles.",
        releases: SQUARE_ROWS.before,
        ...onlyFor<[History], number>([STRETCHED_TURN], 8),
      },
      "transposed-keeps": {
        says: "A transposed transform keeps the type that was known of the original, even if its elements need another.",
        releases: FRESH_TRANSPOSE.before,
        ...onlyFor<[History], number>([TRANSPOSED_SHIFT], 1),
      },
      "transposed-afresh": {
        says: "A transposed transform has the type that its own elements need.",
        isLate: true,
        releases: FRESH_TRANSPOSE.since,
        ...onlyFor<[History], number>([TRANSPOSED_SHIFT], 16),
      },
      remembered: {
        says: "Once a transform has been found affine, multiplying it by a number leaves it so, although m33 is no longer 1.",
        ...onlyFor<[History], number>([[...spelled(IDENTITY), ["type"], ["mulAssign", 2]]], 2),
        boundary: [
          [[...spelled(IDENTITY), ["mulAssign", 2]]],
          [
            [
              ["fromScale", 2, 2],
              ["mulAssign", 0.5],
            ],
          ],
          [
            [
              ["fromScale", 2, 2],
              ["times", 0.5, 0, 0, 0.5, 0, 0],
            ],
          ],
          [[["fromScale", 2, 2], ["reset"], ["mulAssign", 2]]],
          [
            [
              ["values", 1, 0, 0, 1, 0, 0],
              ["mulAssign", 2],
            ],
          ],
          [
            [
              ["rotate", 90],
              ["rotate", -90],
            ],
          ],
          [[["shear", 1, 0], ["type"], ["rotate", 45]]],
          [
            [
              ["fromTranslate", 1, 2],
              ["translate", -1, -2],
            ],
          ],
          [
            [
              ["addAssign", 0],
              ["mulAssign", 2],
            ],
          ],
          [[["mulAssign", 1]]],
          [spelled([2, -3, 2, 3, 0, 0])],
          ...ONE_OF_EACH_TYPE,
        ],
      },
    },
  }),
  operation("QTransform::TransformationType", [], list(int), {
    portOnly: true,
    members: TYPES.map((name) => `QTransform.${name}`),
    call: ({ QTransform }) => TYPES.map((name) => QTransform[name as "TxNone"] as number),
    clauses: {
      numbers: {
        says: "TxNone, TxTranslate, TxScale, TxRotate, TxShear and TxProject are 0, 1, 2, 4, 8 and 16.",
        page,
        ...onlyFor<[], number[]>([], [0, 1, 2, 4, 8, 16]),
      },
    },
  }),
  operation("QTransform.isIdentity", [transform], bool),
  operation("QTransform.isAffine", [transform], bool),
  typeAtLeast(
    "isTranslating",
    1,
    "It is true of every type but TxNone, a pure scaling included.",
    spelled([2, 0, 0, 2, 0, 0]),
  ),
  typeAtLeast(
    "isScaling",
    2,
    "It is true from TxScale up, a pure rotation included.",
    spelled([0, 1, -1, 0, 0, 0]),
  ),
  typeAtLeast(
    "isRotating",
    4,
    "It is true from TxRotate up, a pure shear included.",
    spelled([1, 1, 0, 1, 0, 0]),
  ),
];

const equality = [true, false].map((wanted) =>
  operation(`QTransform.${wanted ? "equals" : "notEquals"}`, [transform, transform], bool, {
    cpp: `bool QTransform::operator${wanted ? "==" : "!="}(QTransform) const`,
    draw: (draw) => {
      const t = transform.draw(draw);
      return [t, draw.chance(0.5) ? t : transform.draw(draw)];
    },
    clauses: {
      "no-tolerance": {
        says: `It is ${wanted} just when all nine elements are equal, with no tolerance.`,
        when: (pair) => pair.every(elementsOf),
        holds: ([a, b], result) => (result === wanted) === equal(elementsOf(a)!, elementsOf(b)!),
        examples: [[[[], spelled([1, 0, 0, 1, 1e-13, 0])], !wanted]],
        boundary: IDENTITY.map((x, i) => [[], spelled(IDENTITY.with(i, x + 1e-15))]),
      },
    },
  }),
);

export const elements: Operation[] = [
  ...making,
  ...types,
  ...equality,
  ...valueOperations(transform, transformElements, {
    value: spelled(COUNTING),
    tuple: COUNTING,
    debug: "QTransform(type=TxProject, 11=1 12=2 13=3 21=4 22=5 23=6 31=7 32=8 33=9)",
    repr: `PySide6.QtGui.QTransform(${COUNTING.map((x) => `${x}.000000`).join(", ")})`,
    json: '{"QTransform":[1,2,3,4,5,6,7,8,9],"type":0,"pending":16}',
  }),
];
