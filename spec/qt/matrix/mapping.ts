// Matrices applied to vectors, points and rectangles.
import { allNear, aroundFloat, f, near, same } from "../../core/floats";
import { applied, mapped, transposed } from "../../core/geometry";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { QVECTOR3D_PAGE } from "../../core/pages";
import { both, outside } from "../../core/releases";
import { FLOAT_MATRICES, PLANE_IN_DOUBLES } from "../changes";
import {
  labelOf,
  operation,
  point,
  pointF,
  rect,
  rectF,
  vector3D,
  vector4D,
  type Numbers,
} from "../types";
import {
  areWhole,
  COUNTING,
  drawWhole,
  elementsOf,
  isWhole,
  matrix,
  values,
  type History,
} from "./history";
import { awkward, forEachKind, wideInts } from "./samples";

const IN_FLOATS = both(FLOAT_MATRICES.since, PLANE_IN_DOUBLES.before);
const page = QVECTOR3D_PAGE;

/** The identity with another w. */
const withW = (w: number): History => values([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, w]);
const SKEW = [1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2];

type Formula = (rows: number[], vector: number[]) => number[];

/** A clause that gives the result by a formula, where that is finite, for small whole numbers. */
function byFormula(
  says: string,
  size: number,
  formula: Formula,
): ClauseSource<[History, number[]], number[]> {
  const vector = [1, 2, 3, 4].slice(0, size);
  return {
    says,
    when: ([m, v]) => isWhole(m) && areWhole(v) && formula(elementsOf(m), v).every(Number.isFinite),
    holds: ([m, v], found) => allNear(found, formula(elementsOf(m), v)),
    examples: [[[values(SKEW), vector], formula(SKEW, vector)]],
    aim: (draw) => [values(drawWhole(draw, 16)), drawWhole(draw, size)],
  };
}

/** The same for `v * m`, whose arguments come the other way round. */
function asRow(
  says: string,
  size: number,
  formula: Formula,
): ClauseSource<[number[], History], number[]> {
  const clause = byFormula(says, size, (rows, vector) => formula(transposed(rows), vector));
  const swap = <A, B>([a, b]: [A, B]): [B, A] => [b, a];
  return {
    says,
    when: (args, release) => clause.when!(swap(args), release),
    holds: (args, found, release) => clause.holds(swap(args), found, release),
    examples: clause.examples.map(([args, result]) => [swap(args), result]),
    aim: (draw) => swap(clause.aim!(draw)),
  };
}

type View = [number[], History, History, number[]];
const WINDOW = [10, 20, 800, 600];
const isPlainView = ([v, modelView, projection]: View): boolean =>
  areWhole(v) && modelView.length === 0 && projection.length === 0;
const isUpright = (window: number[]): boolean =>
  window[3] > 0 && window.every((x) => Math.abs(x) <= 1000);
const nearZeroW = (v: number[], w: (x: number) => number): View[] =>
  aroundFloat(1e-5).map((x) => [v, [], withW(w(x)), WINDOW]);

export const mapping = [
  operation("QMatrix4x4.map", [matrix, vector3D], vector3D, {
    overload: "vector3d",
    clauses: {
      point: byFormula(
        "A QVector3D is a column with w = 1, and the product is divided by its w.",
        3,
        mapped,
      ),
      identity: {
        says: "A matrix that no call has touched returns the point as it is, even an infinity or -0, which the full product would not.",
        when: ([m]) => m.length === 0,
        holds: ([, v], found) => same(found, v),
        examples: [
          [
            [[], [Infinity, 1, -0]],
            [Infinity, 1, -0],
          ],
        ],
        boundary: [[withW(1), [Infinity, 1, -0]]],
      },
      shortcuts: {
        says: "A matrix that only translates and scales has no products with zero, so an infinite x does not spread to y and z.",
        ...onlyFor<[History, number[]], number[]>(
          [[["scale", 2]], [Infinity, 1, 2]],
          [Infinity, 2, 4],
        ),
        boundary: [
          ...forEachKind(8, (m, draw): [History, number[]] => [
            m,
            draw.many(3, () => awkward(draw)),
          ]),
          [
            [
              ["rotate", -3, 0, 0, -1],
              ["translate", 3, 2, 1],
            ],
            [4, 1, -2],
          ],
          [
            [
              ["rotate", -282, 0, 0, -1],
              ["rotate", -257, 0, 0, -1],
              ["translate", -3, -1],
            ],
            [3, 2, 4],
          ],
        ],
      },
      "zero-w": {
        says: "There is no guard on w: dividing by 0 gives infinities or NaN.",
        ...onlyFor<[History, number[]], number[]>(
          [withW(0), [1, -1, 0]],
          [Infinity, -Infinity, NaN],
        ),
      },
    },
  }),
  operation("QMatrix4x4.map", [matrix, vector4D], vector4D, {
    overload: "vector4d",
    clauses: {
      column: byFormula("A QVector4D is a column, and nothing is divided.", 4, applied),
      "no-shortcut": {
        says: "A QVector4D always gets the full product, so even the identity spreads an infinity as NaN.",
        ...onlyFor<[History, number[]], number[]>(
          [[], [Infinity, 1, 2, 3]],
          [Infinity, NaN, NaN, NaN],
        ),
        boundary: forEachKind(4, (m, draw) => [m, draw.many(4, () => awkward(draw))]),
      },
    },
  }),
  operation("QMatrix4x4.map", [matrix, pointF], pointF, {
    overload: "pointf",
    clauses: {
      plane: byFormula("A QPointF lies in the plane z = 0.", 2, (rows, [x, y]) =>
        mapped(rows, [x, y, 0]).slice(0, 2),
      ),
      "pointf-in-floats": {
        says: "A QPointF is mapped in float32.",
        releases: IN_FLOATS,
        aboutBits: true,
        ...onlyFor<[History, number[]], number[]>([[["translate", 1, 0]], [0.1, 0]], [f(1.1), 0]),
      },
      "pointf-in-doubles": {
        says: "A QPointF is mapped in doubles.",
        isLate: true,
        releases: outside(IN_FLOATS),
        aboutBits: true,
        ...onlyFor<[History, number[]], number[]>([[["translate", 1, 0]], [0.1, 0]], [1.1, 0]),
      },
    },
  }),
  operation("QMatrix4x4.map", [matrix, point], point, {
    overload: "point",
    clauses: {
      "through-floats": {
        says: "A QPoint is mapped in float32, so a coordinate above 2^24 loses its last bits.",
        aboutBits: true,
        releases: FLOAT_MATRICES.since,
        ...onlyFor<[History, number[]], number[]>(
          [[["translate", 0, 0]], [2 ** 24 + 1, 3]],
          [2 ** 24, 3],
        ),
        boundary: [
          ...forEachKind(8, (m, draw): [History, number[]] => [m, wideInts(draw, 2)]),
          [[["scale", 0.9]], [-284114706, 2 ** 24 + 1]],
          // A w that is the difference of two such coordinates, and a quotient just short of a half.
          [values([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, -3, 0, 0]), [2 ** 24 + 1, 2 ** 24 + 7]],
          [values([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1.2]), [3, 9]],
        ],
      },
    },
  }),
  operation("QMatrix4x4.mapVector", [matrix, vector3D], vector3D, {
    clauses: {
      direction: byFormula(
        "Only the upper 3x3 applies: there is no translation and no division.",
        3,
        (rows, v) => applied(rows, [...v, 0]).slice(0, 3),
      ),
    },
  }),
  ...[rect, rectF].map((type: Numbers<unknown>) =>
    operation("QMatrix4x4.mapRect", [matrix, type], type, {
      overload: labelOf(type),
      clauses: {
        [`${labelOf(type)}-bounds`]: {
          says: `A ${type.name} maps to the bounds of its four corners, taken at x + width and y + height.`,
          ...onlyFor<[History, number[]], number[]>(
            [[["rotate", 90, 0, 0, 1]], [1, 2, 30, 40]],
            [-42, 1, 40, 30],
          ),
          boundary: [
            ...forEachKind(type === rect ? 10 : 2, (m, draw): [History, number[]] => [
              m,
              type === rect ? wideInts(draw, 4) : draw.many(4, () => awkward(draw)),
            ]),
            [[["scale", 0, 0.5]], [1, -0, -4, 0]],
            [
              [
                ["translate", 0.3, 0.3],
                ["scale", 0.49999997, 1.1],
              ],
              [2 ** 24 + 1, 7654321, -1, 0],
            ],
            [
              [
                ["translate", 0.25, 0.25],
                ["scale", 3],
              ],
              [2 ** 24 + 1, 2 ** 24 + 1, 1, 1],
            ],
          ],
        },
      },
    }),
  ),
  operation("QVector3D.timesMatrix", [vector3D, matrix], vector3D, {
    clauses: {
      row: asRow(
        "The vector is a row with w = 1, so this is the transposed matrix's map.",
        3,
        mapped,
      ),
    },
  }),
  operation("QVector4D.timesMatrix", [vector4D, matrix], vector4D, {
    clauses: {
      row: asRow("The vector is a row, so this is the transposed matrix's map.", 4, applied),
    },
  }),
  ...[point, pointF].map((type: Numbers<unknown>) =>
    operation(`${type.name}.timesMatrix`, [type, matrix], type),
  ),
  operation("QVector3D.project", [vector3D, matrix, matrix, rect], vector3D, {
    clauses: {
      "y-up": {
        says: "As in OpenGL, y counts from the bottom: a point above the middle has a window y above the viewport's middle.",
        page,
        when: (view) => isPlainView(view) && isUpright(view[3]),
        holds: ([[, y], , , [, bottom, , height]], found) =>
          Math.sign(found[1] - bottom - height / 2) === Math.sign(y),
        examples: [
          [
            [[0, 1, 0], [], [], WINDOW],
            [410, 620, 0.5],
          ],
        ],
      },
      cube: {
        says: "The cube from -1 to 1 fills the viewport, with depth from 0 to 1.",
        when: (view) => isPlainView(view) && view[3].every((x) => Math.abs(x) <= 1000),
        holds: ([[x, y, z], , , [left, bottom, width, height]], found) =>
          allNear(
            found,
            [left + ((x + 1) / 2) * width, bottom + ((y + 1) / 2) * height, (z + 1) / 2],
            0,
          ),
        examples: [
          [
            [[-1, 1, 0], [], [], WINDOW],
            [10, 620, 0.5],
          ],
        ],
        aim: (draw) => [drawWhole(draw, 3), [], [], rect.draw(draw)],
      },
      order: {
        says: "The model-view matrix applies first, and then the projection.",
        ...onlyFor<View, number[]>(
          [[0, 0, 0], [["translate", 1, 0, 0]], [["scale", 0.5]], WINDOW],
          [610, 320, 0.5],
        ),
        boundary: forEachKind(3, (m, draw): View => [
          draw.many(3, () => awkward(draw)),
          m,
          values(draw.many(16, () => awkward(draw))),
          wideInts(draw, 4),
        ]),
      },
      "zero-w": {
        says: "A w of 0 is taken as 1.",
        page,
        ...onlyFor<View, number[]>([[1, 1, 1], [], withW(0), WINDOW], [810, 620, 1]),
      },
      "small-w": {
        says: "Not only a w of 0 is taken as 1, but any within 1e-5 of it.",
        contradicts: page,
        ...onlyFor<View, number[]>([[1, 1, 1], [], withW(2 ** -17), WINDOW], [810, 620, 1]),
        boundary: nearZeroW([1, 1, 1], (x) => x),
      },
    },
  }),
  operation("QVector3D.unproject", [vector3D, matrix, matrix, rect], vector3D, {
    clauses: {
      "y-up": {
        says: "As in OpenGL, y counts from the bottom: a window y above the viewport's middle gives a point above the middle.",
        page,
        when: ([v, modelView, projection, window]) =>
          v.every((x) => Number.isInteger(x) && Math.abs(x) <= 1000) &&
          modelView.length + projection.length === 0 &&
          isUpright(window) &&
          window[2] !== 0,
        holds: ([[, y], , , [, bottom, , height]], found) =>
          Math.sign(found[1]) === Math.sign(y - bottom - height / 2),
        examples: [
          [
            [[410, 620, 0], [], [], WINDOW],
            [0, 1, -1],
          ],
        ],
      },
      cube: {
        says: "The viewport, with depth from 0 to 1, goes back to the cube from -1 to 1.",
        when: (view) => isPlainView(view) && view[3].every((x) => x !== 0 && Math.abs(x) <= 1000),
        holds: ([[x, y, z], , , [left, bottom, width, height]], found) =>
          [(x - left) / width, (y - bottom) / height, z].every((unit, i) =>
            near(found[i], 2 * unit - 1, 1 + Math.abs(unit)),
          ),
        examples: [
          [
            [[10, 20, 1], [], [], WINDOW],
            [-1, -1, 1],
          ],
        ],
        aim: (draw) => [drawWhole(draw, 3), [], [], rect.draw(draw)],
      },
      "zero-w": {
        says: "A w of 0 is taken as 1.",
        page,
        ...onlyFor<View, number[]>(
          [[810, 620, 0.5], [], values([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0]), WINDOW],
          [1, 1, 1],
        ),
      },
      "distant-near-plane": {
        says: "Not only a w of 0 is taken as 1, but any within 1e-5 of it. With a near plane at 1e6, the middle of the window unprojects to z = -1 and not -1e6.",
        contradicts: page,
        ...onlyFor<View, number[]>(
          [[400, 300, 0], [], [["perspective", 45, 4 / 3, 1e6, 4e6]], [0, 0, 800, 600]],
          [0, 0, -1],
        ),
        boundary: nearZeroW([810, 620, 1], (x) => f(1 / x)),
      },
      singular: {
        says: "A singular transform silently acts as the identity.",
        ...onlyFor<View, number[]>([[810, 620, 1], values(COUNTING), [], WINDOW], [1, 1, 1]),
      },
    },
  }),
];
