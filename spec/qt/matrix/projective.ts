// Between a matrix and a transform of the plane z = 0.
import type { Draw } from "../../core/Draw";
import { allNear, f, ordinary, same } from "../../core/floats";
import { AXES, mapped, norm, turned } from "../../core/geometry";
import { onlyFor } from "../../core/operation";
import { QT6, since } from "../../core/releases";
import { angle, asQreal, bool, real } from "../../core/types";
import {
  elementsOf as planeElementsOf,
  spelled,
  transform,
  transformElements,
} from "../plane/transform/history";
import { elements, operation } from "../types";
import { COUNTING, drawAxis, elementsOf, isSpelled, matrix, values, type History } from "./history";
import { awkward, forEachKind } from "./samples";

const PLANE = [1, 2, 3, 4, 5, 6, 7, 8, 9];

type Turn = [History, number, number, number, number];

function drawTurn(draw: Draw): Turn {
  return [
    matrix.draw(draw),
    draw.angle(),
    ...drawAxis(draw).map((x) => x && draw.double()),
  ] as Turn;
}

function drawDistance(draw: Draw): number {
  return draw.chance(0.3) ? draw.pick([0, 1024]) : draw.double();
}

/** The elements of a QTransform, as a matrix for column vectors that leaves z alone. */
function embedded([m11, m12, m13, m21, m22, m23, m31, m32, m33]: number[]): number[] {
  return [m11, m21, 0, m31, m12, m22, 0, m32, 0, 0, 1, 0, m13, m23, 0, m33];
}

export const projective = [
  operation("QMatrix4x4::QMatrix4x4", [transform], elements, {
    overload: "transform",
    clauses: {
      "from-transform": {
        says: "A QTransform is for row vectors, so it is transposed, with a row and a column for z from the identity. Its doubles are rounded to float32.",
        when: ([t]) => planeElementsOf(t) !== undefined,
        holds: ([t], made, release) =>
          same(
            made,
            embedded(planeElementsOf(t)!).map((x) => asQreal(x, release)),
          ),
        examples: [[[spelled(PLANE)], [1, 4, 0, 7, 2, 5, 0, 8, 0, 0, 1, 0, 3, 6, 0, 9]]],
      },
    },
  }),
  ...Object.entries({ plus: "+", minus: "-", times: "*" }).map(([method, symbol]) =>
    operation(`QMatrix4x4.${method}`, [matrix, transform], elements, {
      overload: "transform",
      cpp: `QMatrix4x4 operator${symbol}(QMatrix4x4, QMatrix4x4)`,
    }),
  ),
  ...Object.entries({ addAssign: "+=", subAssign: "-=", mulAssign: "*=", assign: "=" }).map(
    ([method, symbol]) =>
      operation(`QMatrix4x4.${method}`, [matrix, transform], elements, {
        mutates: true,
        overload: "transform",
        cpp: `QMatrix4x4 &QMatrix4x4::operator${symbol}(QMatrix4x4)`,
      }),
  ),
  operation("QMatrix4x4.equals", [matrix, transform], bool, {
    overload: "transform",
    cpp: "bool QMatrix4x4::operator==(QMatrix4x4) const",
    draw: (draw) => {
      const plane = draw.many(9, () => draw.float());
      return [values(embedded(plane)), spelled(draw.nudged(plane))];
    },
  }),
  operation("QMatrix4x4.toTransform", [matrix], transformElements, {
    clauses: {
      "drops-z": {
        says: "The row and the column of z are dropped, and the rest is transposed.",
        when: ([m]) => isSpelled(m),
        holds: ([m], found, release) =>
          same(
            found.map(f),
            [0, 4, 12, 1, 5, 13, 3, 7, 15].map((i) => f(elementsOf(m, release)[i])),
          ),
        examples: [[[values(COUNTING)], [1, 5, 13, 2, 6, 14, 4, 8, 16]]],
      },
    },
  }),
  operation("QMatrix4x4.toTransform", [matrix, real], transformElements, {
    overload: "distance",
    draw: (draw) => [matrix.draw(draw), drawDistance(draw)],
    clauses: {
      perspective: {
        says: "The row of z, over the distance, is taken from the row of w.",
        ...onlyFor<[History, number], number[]>(
          [values(COUNTING), 2],
          [1, 5, 8.5, 2, 6, 9, 4, 8, 10],
        ),
      },
      "zero-distance": {
        says: "A distance of 0 means no perspective.",
        ...onlyFor<[History, number], number[]>(
          [values(COUNTING), 0],
          [1, 5, 13, 2, 6, 14, 4, 8, 16],
        ),
      },
    },
  }),
  operation("QMatrix4x4.projectedRotate", [matrix, angle, real, real, real], elements, {
    releases: QT6,
    mutates: true,
    draw: drawTurn,
    clauses: {
      "seen-from-1024": {
        says: "A point of the plane z = 0 is rotated, and then projected back onto that plane as seen from z = 1024.",
        when: ([m, degrees, ...axis]) =>
          m.length === 0 && Math.abs(degrees) <= 360 && ordinary(axis) && norm(axis) > 0,
        holds: ([, degrees, ...axis], found) =>
          AXES.slice(0, 2).every((unit) => {
            const point = unit.map((x) => 100 * x);
            const [x, y, z] = turned(point, axis, degrees);
            return allNear(mapped(found, point), [x / (1 - z / 1024), y / (1 - z / 1024), 0], 200);
          }),
        examples: [
          [
            [[], 90, 0, 1, 0],
            [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1 / 1024, 0, 0, 1],
          ],
        ],
        // So small a sine shows whether it is divided by the distance first.
        boundary: [[[["translate", 8e18, 0]], 2e-39, 1, 0, 0]],
        aim: (draw) => [[] as History, draw.between(-360, 360), ...drawAxis(draw)] as Turn,
      },
    },
  }),
  operation("QMatrix4x4.projectedRotate", [matrix, angle, real, real, real, real], elements, {
    releases: since("6.5"),
    mutates: true,
    overload: "distance",
    draw: (draw) => [...drawTurn(draw), drawDistance(draw)],
    clauses: {
      "zero-distance": {
        says: "A distance of 0 gives a plain rotation, which moves z too.",
        ...onlyFor<[...Turn, number], number[]>(
          [[], 90, 0, 1, 0, 0],
          [0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1],
        ),
        boundary: forEachKind(
          2,
          (m, draw) =>
            [m, 40 * awkward(draw), ...draw.pick(AXES.slice(0, 2)), awkward(draw)] as [
              ...Turn,
              number,
            ],
        ),
      },
    },
  }),
];
