// Distances, cross products and normals.
import type { Draw } from "../../core/Draw";
import { allNear, allZero, f, near, ordinary, same } from "../../core/floats";
import { cross, difference, dot, norm, scaled, spanPlane, unit } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { QVECTOR3D_PAGE } from "../../core/pages";
import { QT5_ON } from "../../core/releases";
import { float, qreal } from "../../core/types";
import { operation, vector3D } from "../types";
import type { VectorKind } from "./kinds";

const isUnit = (a: number[]): boolean => Math.abs(norm(a) - 1) < 2e-7;

function pointsAndUnit(draw: Draw, size: number): [number[], number[], number[]] {
  return [draw.withLength(size, 20), draw.withLength(size, 10), draw.withLength(size, 1)];
}

export function distances({ name, size, type, page, v }: VectorKind): Operation[] {
  const offLine = (a: number[], point: number[], direction: number[]): number => {
    const offset = difference(a, point);
    return norm(difference(offset, scaled(direction, dot(offset, direction))));
  };
  return [
    operation(`${name}.distanceToPoint`, [type, type], float, {
      releases: QT5_ON,
      clauses: {
        euclidean: {
          says: "It is the distance between the two points.",
          page,
          when: ([a, b]) => ordinary(a, b),
          holds: ([a, b], result) => near(result, norm(difference(a, b))),
          examples: [[[v(4, 5), v(1, 1)], 5]],
        },
      },
    }),
    operation(`${name}.distanceToLine`, [type, type, type], qreal, {
      releases: size === 2 ? QT5_ON : undefined,
      clauses: {
        perpendicular: {
          says: "With a unit direction, it is the distance to the nearest point of the line.",
          page,
          when: ([a, point, direction]) => ordinary(a, point) && isUnit(direction),
          holds: ([a, point, direction], result) =>
            near(result, offLine(a, point, direction), norm(a) + norm(point)),
          examples: [[[v(7, 4), v(1, 1), v(1, 0)], 3]],
          aim: (draw) => pointsAndUnit(draw, size),
        },
        "null-direction": {
          says: "A null direction defines no line, and gives the distance to the point.",
          page,
          when: ([a, point, direction]) => ordinary(a, point) && allZero(direction),
          holds: ([a, point], result) => near(result, norm(difference(a, point))),
          examples: [[[v(4, 5), v(1, 1), v()], 5]],
          aim: (draw) => [type.draw(draw), type.draw(draw), v(draw.pick([0, -0]))],
        },
        "not-normalized": {
          says: "The direction is not normalized, so any other length gives a wrong distance.",
          when: ([a, point, direction]) => ordinary(a, point, direction) && !isUnit(direction),
          holds: ([a, point, direction], result) =>
            near(
              result,
              offLine(a, point, direction),
              (norm(a) + norm(point)) * (1 + dot(direction, direction)),
            ),
          examples: [[[v(1, 4), v(), v(2, 0)], 5]],
        },
      },
    }),
  ];
}

const page = QVECTOR3D_PAGE;
const [X, Y, Z, ORIGIN] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];
const edges = (a: number[], b: number[], c: number[]): [number[], number[]] => [
  difference(b, a),
  difference(c, a),
];

/** Qt's normals are left alone within 1e-5 of unit length, which is eight times the rounding. */
const NORMAL_SCALE = 8;

export const planes = [
  operation("QVector3D::crossProduct", [vector3D, vector3D], vector3D, {
    clauses: {
      "right-handed": {
        says: "It is the cross product, at right angles to both vectors and not normalized.",
        page,
        when: ([a, b]) => ordinary(a, b),
        holds: ([a, b], result) => allNear(result, cross(a, b), norm(a) * norm(b)),
        examples: [
          [
            [
              [1, 2, 3],
              [4, 5, 6],
            ],
            [-3, 6, -3],
          ],
        ],
      },
      "float-steps": {
        says: "Each product is rounded to float32 before the subtraction.",
        aboutBits: true,
        holds: ([a, b], result) =>
          same(
            result,
            [1, 2, 0].map((j) => f(f(a[j] * b[(j + 1) % 3]) - f(a[(j + 1) % 3] * b[j]))),
          ),
        examples: [
          [
            [
              [4097, 4096, 0],
              [4098, 4097, 0],
            ],
            ORIGIN,
          ],
        ],
      },
    },
  }),
  operation("QVector3D::normal", [vector3D, vector3D], vector3D, {
    overload: "vectors",
    clauses: {
      "of-vectors": {
        says: "For two vectors, it is their cross product at unit length.",
        page,
        when: ([a, b]) => ordinary(a, b) && spanPlane(a, b),
        holds: ([a, b], result) => allNear(result, unit(cross(a, b)), NORMAL_SCALE),
        examples: [
          [
            [
              [2, 0, 0],
              [0, 3, 0],
            ],
            Z,
          ],
        ],
      },
      short: {
        says: "Vectors that are parallel, or shorter than about 1e-3, give the null vector and not a unit one.",
        contradicts: page,
        when: ([a, b]) => norm(a) * norm(b) < 0.9e-6 || (ordinary(a) && same(a, b)),
        holds: (_, result) => same(result, ORIGIN),
        examples: [
          [
            [
              [0.0005, 0, 0],
              [0, 0.0005, 0],
            ],
            ORIGIN,
          ],
          [[X, X], ORIGIN],
        ],
      },
    },
  }),
  operation("QVector3D::normal", [vector3D, vector3D, vector3D], vector3D, {
    overload: "points",
    clauses: {
      "of-points": {
        says: "For three points, it is the normal of the second minus the first and the third minus the first.",
        page,
        when: ([a, b, c]) => ordinary(a, b, c) && spanPlane(...edges(a, b, c)),
        holds: ([a, b, c], result) => allNear(result, unit(cross(...edges(a, b, c))), NORMAL_SCALE),
        examples: [
          [
            [
              [1, 1, 5],
              [3, 1, 5],
              [1, 4, 5],
            ],
            Z,
          ],
        ],
      },
    },
  }),
  operation("QVector3D.distanceToPlane", [vector3D, vector3D, vector3D], float, {
    overload: "normal",
    clauses: {
      signed: {
        says: "With a unit normal, it is the distance to the plane: negative below it, and zero on it.",
        page,
        when: ([a, point, normal]) => ordinary(a, point) && isUnit(normal),
        holds: ([a, point, normal], result) =>
          near(result, dot(difference(a, point), normal), norm(a) + norm(point)),
        examples: [
          [[[5, 5, 3], Z, Z], 2],
          [[[5, 5, -3], Z, Z], -4],
          [[[5, 5, 1], Z, Z], 0],
        ],
        aim: (draw) => pointsAndUnit(draw, 3),
      },
      "not-normalized": {
        says: "The normal is taken to be of unit length, so any other length scales the result.",
        when: ([a, point, normal]) => ordinary(a, point, normal) && !isUnit(normal),
        holds: ([a, point, normal], result) =>
          near(result, dot(difference(a, point), normal), (norm(a) + norm(point)) * norm(normal)),
        examples: [[[[0, 0, 3], ORIGIN, [0, 0, 2]], 6]],
      },
    },
  }),
  operation("QVector3D.distanceToPlane", [vector3D, vector3D, vector3D, vector3D], float, {
    overload: "points",
    clauses: {
      "of-points": {
        says: "For three points, it is the signed distance along their normal: negative below the plane, and zero on it.",
        page,
        when: ([p, a, b, c]) => ordinary(p, a, b, c) && spanPlane(...edges(a, b, c)),
        holds: ([p, a, b, c], result) =>
          near(
            result,
            dot(difference(p, a), unit(cross(...edges(a, b, c)))),
            NORMAL_SCALE * norm(difference(p, a)),
          ),
        examples: [
          [[[5, 5, 3], ORIGIN, X, Y], 3],
          [[[5, 5, 3], ORIGIN, Y, X], -3],
        ],
      },
      degenerate: {
        says: "Three points that fix no plane give 0.",
        when: ([p, a, b, c]) => ordinary(p, a, b, c) && (same(a, b) || same(b, c)),
        holds: (_, result) => result === 0,
        examples: [[[[5, 5, 3], ORIGIN, X, X], 0]],
      },
    },
  }),
];
