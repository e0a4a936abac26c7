// Products, inverses, and arithmetic with a number.
import { same } from "../../../core/floats";
import { determinant, product } from "../../../core/geometry";
import type { Operation } from "../../../core/model";
import { onlyFor, type ClauseSource } from "../../../core/operation";
import { bool, double, invoke } from "../../../core/types";
import { operation } from "../../types";
import {
  IDENTITY,
  QTRANSFORM_PAGE as page,
  drawNear,
  drawSmall,
  elementsOf,
  equal,
  isSmall,
  spelled,
  transform,
  transformElements,
  type History,
} from "./history";
import { FULL_INVERSE } from "../../changes";

const isSingular = (t: History): boolean => determinant(elementsOf(t)!) === 0;

/** A quarter turn whose determinant is 1e-14. */
const TINY_TURN = spelled([0, 1e-7, -1e-7, 0, 0, 0]);

const NEARLY_SINGULAR = [0, 1e-12, 1.001e-12].flatMap((x): [History][] => [
  [[["fromScale", x, 3]]],
  [[["fromScale", 3, x]]],
  [spelled([0, 1, -x, 0, 2, 3])],
  [spelled([1, 0, 0, 0, 1, 0, 0, 0, x])],
]);

const inverses = [
  operation("QTransform.determinant", [transform], double),
  operation("QTransform.adjoint", [transform], transformElements),
  operation("QTransform.transposed", [transform], transformElements),
  operation("QTransform.isInvertible", [transform], bool, {
    clauses: {
      threshold: {
        says: "It is false when the determinant is within 1e-12 of zero, even for a scaling that inverted() can invert.",
        ...onlyFor<[History], boolean>([[["fromScale", 1e-7, 1e-7]]], false),
        boundary: NEARLY_SINGULAR,
      },
    },
  }),
  operation("QTransform.inverted", [transform], transformElements, {
    cpp: "QTransform QTransform::inverted(bool * = nullptr) const",
    clauses: {
      inverse: {
        says: "It is the inverse, or the identity if there is none.",
        page,
        when: ([t]) => isSmall(t),
        holds: ([t], found) =>
          isSingular(t)
            ? equal(found, IDENTITY)
            : product(elementsOf(t)!, found).every((x, i) => Math.abs(x - IDENTITY[i]) < 1e-6),
        examples: [
          [[spelled([2, 0, 0, 4, 6, 8])], [0.5, 0, 0, 0, 0.25, 0, -3, -2, 1]],
          [[spelled([1, 2, 2, 4, 6, 8])], IDENTITY],
        ],
        aim: (draw) => [drawSmall(draw)],
        boundary: NEARLY_SINGULAR,
      },
    },
  }),
  operation("QTransform.invertible", [transform], bool, {
    cpp: "QTransform QTransform::inverted(bool * = nullptr) const",
    members: ["QTransform.inverted"],
    call: (_, t) => {
      const invertible = { value: false };
      invoke(t, "inverted", [invertible]);
      return invertible.value;
    },
    clauses: {
      "small-scaling": {
        says: "A scaling is inverted unless one of its factors is within 1e-12 of zero, whatever its determinant.",
        ...onlyFor<[History], boolean>([[["fromScale", 1e-7, 1e-7]]], true),
        boundary: NEARLY_SINGULAR,
      },
      "small-turn-inverts": {
        says: "A rotation or a shear is inverted unless its determinant is exactly zero.",
        releases: FULL_INVERSE.before,
        ...onlyFor<[History], boolean>([TINY_TURN], true),
      },
      "small-turn-fails": {
        says: "A rotation or a shear is not inverted if its determinant is within 1e-12 of zero.",
        releases: FULL_INVERSE.since,
        ...onlyFor<[History], boolean>([TINY_TURN], false),
      },
    },
  }),
];

const products = ["times", "mulAssign"].map((name) =>
  operation(`QTransform.${name}`, [transform, transform], transformElements, {
    overload: "transform",
    ...(name === "times"
      ? { cpp: "QTransform QTransform::operator*(QTransform) const" }
      : { mutates: true }),
    clauses: {
      "left-first": {
        says: "It is the matrix product, in which the left transform is applied first.",
        page,
        when: (pair) => pair.every(isSmall),
        holds: ([a, b], found) => equal(found, product(elementsOf(a)!, elementsOf(b)!)),
        examples: [
          [
            [spelled([1, 0, 0, 1, 5, 6]), spelled([2, 0, 0, 3, 0, 0])],
            [2, 0, 0, 0, 3, 0, 10, 18, 1],
          ],
        ],
        aim: (draw) => [drawSmall(draw), drawSmall(draw)],
        boundary: [
          [[["fromTranslate", 1, -0]], [["fromTranslate", 2, -0]]],
          [[["fromTranslate", -0, 1]], [["fromTranslate", -0, 2]]],
        ],
      },
    },
  }),
);

type Clauses = Record<string, ClauseSource<[History, number], number[]>>;

/** An operator with a number, and its assigning form. It does nothing with `neutral`. */
function withNumber(names: [string, string], neutral: number, clauses?: Clauses): Operation[] {
  return names.map((name, assigns) =>
    operation(`QTransform.${name}`, [transform, double], transformElements, {
      overload: "number",
      mutates: assigns ? true : undefined,
      draw: (draw) => [transform.draw(draw), drawNear(draw, neutral)],
      clauses,
    }),
  );
}

export const algebra: Operation[] = [
  ...inverses,
  ...products,
  ...withNumber(["times", "mulAssign"], 1),
  ...withNumber(["minus", "subAssign"], 0),
  ...withNumber(["plus", "addAssign"], 0, {
    "every-element": {
      says: "The number is added to all nine elements.",
      page,
      when: ([t, k]) => isSmall(t) && Number.isFinite(k),
      holds: ([t, k], found) =>
        equal(
          found,
          elementsOf(t)!.map((x) => x + k),
        ),
      examples: [
        [
          [[], 2],
          [3, 2, 2, 2, 3, 2, 2, 2, 3],
        ],
      ],
    },
  }),
  ...withNumber(["dividedBy", "divAssign"], 0, {
    reciprocal: {
      says: "Every element is multiplied by the reciprocal, and dividing by zero changes nothing.",
      when: ([t]) => elementsOf(t) !== undefined,
      holds: ([t, k], found) =>
        same(
          found,
          elementsOf(t)!.map((x) => (k === 0 ? x : x * (1 / k))),
        ),
      examples: [
        [[[], 0], IDENTITY],
        [
          [spelled([3, 0, 0, 1, 0, 0]), 10],
          [0.30000000000000004, 0, 0, 0, 0.1, 0, 0, 0, 0.1],
        ],
      ],
    },
  }),
];
