// QSProjection2D's state and mappings.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { identity, product } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { double, invoke, list, tuple } from "../../core/types";
import { boxOf, close, equal, finite, moderate } from "../textbook";
import { mappings } from "./mappings";
import { doubles, grid, through, wellConditioned } from "../matrix/matrices";
import {
  boxed,
  clipRect,
  matrix3,
  numbers,
  operation,
  pack,
  projection2D,
  pt2f,
  pt3f,
  unlessRefused,
} from "../types";

const CANVAS = grid("8 0 2 / 0 -4 6 / 0 0 1");

function onlyScalesAndMoves(T: number[]): boolean {
  return equal([T[1], T[3], ...T.slice(6)], [0, 0, 0, 0, 1]) && wellConditioned(T);
}

function axisOperations(letter: "X" | "Y", axis: number, canvas: number): Operation[] {
  const forward = (T: number[], x: number): number => through(T, [x, x])[axis];
  const shared = {
    chosen: true,
    when: ([T, x]: [number[], number]): boolean => onlyScalesAndMoves(T) && moderate(x),
  } as const;
  const aim = (draw: Draw): [number[], number] => [
    CANVAS.map((x, i) => (i < 6 ? x * draw.between(0.5, 1) : x)),
    draw.between(-9, 9),
  ];
  const back = `canvas${letter}ToWorld2D`;
  return [
    operation(`QSProjection2D.world2DToCanvas${letter}`, [projection2D, double], double, {
      clauses: {
        "one-axis": {
          says: "It maps one coordinate by itself, which is right for a T that only scales and translates.",
          ...shared,
          aim,
          holds: ([T, x], result) => close(result, forward(T, x)),
          examples: [[[CANVAS, 0.5], canvas]],
        },
      },
    }),
    operation(`QSProjection2D.${back}`, [projection2D, double], list(double), {
      cpp: `double QSProjection2D::${back}(double) const`,
      call: (_, projection, x) => unlessRefused(() => invoke(projection, back, [x]) as number),
      clauses: {
        reverses: {
          says: `It is the reverse of world2DToCanvas${letter}.`,
          ...shared,
          aim,
          holds: ([T, x], [result]) => close(forward(T, result), x),
          examples: [[[CANVAS, canvas], [0.5]]],
        },
      },
    }),
  ];
}

function depthOperation(member: string): Operation {
  return operation(`QSProjection2D.${member}`, [projection2D, double], double, {
    clauses: {
      unchanged: {
        says: "Depth and world z are the same number.",
        chosen: true,
        holds: ([, z], result) => same(result, z),
        examples: [[[CANVAS, 0.25], 0.25]],
      },
    },
  });
}

export const projection2DOperations: Operation[] = [
  operation("QSProjection2D::QSProjection2D", [], tuple(matrix3, matrix3, clipRect), {
    members: ["QSProjection2D.T"],
    call(port) {
      const projection = new port.QSProjection2D();
      return pack(projection.T, projection.IT, projection);
    },
    clauses: {
      initial: {
        says: "T and IT start as the identity, and the clip rectangle as the unit square.",
        chosen: true,
        ...onlyFor([], pack(identity(3), identity(3), [0, 0, 1, 1])),
      },
    },
  }),
  operation("QSProjection2D.IT", [projection2D], list(matrix3), {
    portOnly: true,
    cpp: "Matrix QSProjection2D::IT",
    call: (port, projection) =>
      unlessRefused(() => {
        projection.canvas3ToWorld3D(new port.QSPt3f());
        return projection.IT;
      }),
    clauses: {
      "in-step": {
        says: "Each mapping from the canvas first sets IT to the inverse of T, so only T needs setting.",
        chosen: true,
        when: ([T]) => wellConditioned(T),
        holds: ([T], result) => result.length === 1 && close(product(T, result[0]), identity(3)),
        examples: [[[CANVAS], [grid("0.125 0 -0.25 / 0 -0.25 1.5 / 0 0 1")]]],
      },
    },
  }),
  operation("QSProjection2D.setClipRect", doubles(4), list(clipRect), {
    cpp: "void QSProjection2D::setClipRect(double x1, double y1, double x2, double y2)",
    call: (port, ...corners) =>
      unlessRefused(() => {
        const projection = new port.QSProjection2D();
        invoke(projection, "setClipRect", corners);
        return projection;
      }),
    clauses: {
      corners: {
        says: "It takes any two opposite corners, and governs clipPoint2, clipLine2 and clipPoly2. A side may be infinite; NaN throws a RangeError.",
        chosen: true,
        holds: (corners, result) => equal(result, corners.some(Number.isNaN) ? [] : boxOf(corners)),
        examples: [
          [[8, 3, 2, Infinity], [[2, 3, 8, Infinity]]],
          [[0, 0, NaN, 1], []],
        ],
      },
    },
  }),
  operation("QSProjection2D.getClipRect", [clipRect], numbers(4), {
    cpp: "void QSProjection2D::getClipRect(double *x1, double *y1, double *x2, double *y2) const",
    call: (_, projection) => boxed(projection, "getClipRect", 4),
    clauses: {
      sorted: {
        says: "It writes the least corner, and then the greatest.",
        chosen: true,
        holds: ([corners], result) => equal(result, boxOf(corners)),
        examples: [[[[8, 6, 2, 3]], [2, 3, 8, 6]]],
      },
    },
  }),
  ...axisOperations("X", 0, 6),
  ...axisOperations("Y", 1, 4),
  depthOperation("world2DToCanvasZ"),
  depthOperation("canvasZToWorld2D"),
  ...mappings(projection2D, {
    toCanvas: (T, [x, y, z]) => [...through(T, [x, y]), z],
    isTame: (T, [x, y]) =>
      wellConditioned(T) &&
      finite(through(T, [x, y])) &&
      Math.abs(T[6] * x + T[7] * y + T[8]) > 0.01,
    depth: "T maps x and y, and z is the depth as it is. A 2D point has the depth 0.",
    example: { view: CANVAS, world: [0.5, 0.25, 0.75], canvas: [6, 5, 0.75], onFloor: [6, 5, 0] },
    singular: grid("8 0 2 / 0 0 6 / 0 0 1"),
  }),
  operation("QSProjection.middle", [projection2D], pt2f, {
    cpp: "virtual QSPt2f QSProjection::middle() const",
    clauses: {
      centre: {
        says: "It is the canvas position of the centre of the unit square.",
        chosen: true,
        when: ([T]) => moderate(T) && finite(through(T, [0.5, 0.5])),
        holds: ([T], result) => close(result, through(T, [0.5, 0.5])),
        examples: [[[CANVAS], [6, 4]]],
      },
    },
  }),
  operation("QSProjection.furthest", [projection2D], pt3f, {
    cpp: "virtual QSPt3f QSProjection::furthest() const",
    clauses: {
      ties: {
        says: "The base class asks world3DToCanvas3 for the depth of each corner. A tie goes to the least z, then y, then x, so flat axes give (0, 0, 1).",
        chosen: true,
        holds: (_, result) => same(result, [0, 0, 1]),
        examples: [[[CANVAS], [0, 0, 1]]],
      },
    },
  }),
];
