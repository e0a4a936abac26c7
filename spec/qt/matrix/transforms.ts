// The calls that multiply a matrix by a transform.
import type { Draw } from "../../core/Draw";
import { FLOAT_MIN, allNear, aroundFloat, f, ordinary, same } from "../../core/floats";
import {
  AXES,
  difference,
  identity,
  mapped,
  norm,
  product,
  spanPlane,
  turned,
} from "../../core/geometry";
import { onBothSides, onlyFor, type ClauseSource } from "../../core/operation";
import { angle, real } from "../../core/types";
import {
  COUNTING,
  areWhole,
  drawAxis,
  drawTurned,
  drawWhole,
  elementsOf,
  isSpelled,
  isWhole,
  matrix,
  values,
  type History,
} from "./history";
import { elements, operation, quaternion, rect, rectF, vector3D } from "../types";
import { perspectiveTolerance, rotateTolerance } from "./inDoubles";
import { awkward, forEachKind } from "./samples";
import { FLOAT_MATRICES, FLOAT_RADIANS } from "../changes";

const changes = { mutates: true } as const;
const SIX = [real, real, real, real, real, real] as const;
const ROTATE = "void QMatrix4x4::rotate(float angle, float x, float y, float z = 0.0f)";
const VIEWPORT =
  "void QMatrix4x4::viewport(float left, float bottom, float width, float height, float nearPlane = 0.0f, float farPlane = 1.0f)";
type Bounds = [History, number, number, number, number, number, number];

/** The clause that a call with a vector multiplies on the right by `factor(vector)`. */
function onTheRight(
  what: string,
  factor: (vector: number[]) => number[],
): ClauseSource<[History, number[]], number[]> {
  return {
    says: `It multiplies on the right by ${what}, which so applies to a point before the earlier calls.`,
    when: ([m, vector]) => isWhole(m) && areWhole(vector),
    holds: ([m, vector], found) => allNear(found, product(elementsOf(m), factor(vector)), 0),
    examples: [[[values(COUNTING), [2, 3, 4]], product(COUNTING, factor([2, 3, 4]))]],
    aim: (draw) => [values(drawWhole(draw, 16)), drawWhole(draw, 3)],
    boundary: forEachKind(3, (m, draw) => [m, draw.many(3, () => awkward(draw))]),
  };
}

/** Whether the matrix takes two opposite corners to those of the cube from -1 to 1. */
function fillsCube(found: number[], nearCorner: number[], farCorner: number[]): boolean {
  return (
    allNear(mapped(found, nearCorner), [-1, -1, -1], 200) &&
    allNear(mapped(found, farCorner), [1, 1, 1], 200)
  );
}

function viewVolume(
  perspective: boolean,
  example: number[],
): Record<string, ClauseSource<Bounds, number[]>> {
  const isFlat = ([, left, right, bottom, top, near, far]: Bounds): boolean =>
    left === right || bottom === top || near === far;
  return {
    volume: {
      says: "It takes the view volume, which lies along negative z, to the cube from -1 to 1.",
      when: (args) =>
        args[0].length === 0 &&
        areWhole(args.slice(1) as number[]) &&
        !isFlat(args) &&
        args[5] > 0 &&
        args[6] > 0,
      holds: ([, left, right, bottom, top, near, far], found) => {
        const spread = perspective ? far / near : 1;
        return fillsCube(found, [left, bottom, -near], [right * spread, top * spread, -far]);
      },
      examples: [[[[], 0, 4, 0, 2, 1, 3], example]],
      // Twice the near plane overflows.
      boundary: [[[], 0, 4, 0, 4, 2e38, 1]],
      aim: (draw) => [
        [],
        draw.integer(-4, 0),
        draw.integer(1, 4),
        draw.integer(-4, 0),
        draw.integer(1, 4),
        draw.integer(1, 4),
        draw.integer(5, 9),
      ],
    },
    flat: {
      says: "If a pair of bounds is equal, it does nothing.",
      when: (args) => isSpelled(args[0]) && isFlat(args),
      holds: ([m], found, release) => same(found, elementsOf(m, release)),
      examples: [[[[], 1, 1, 0, 2, 1, 3], identity(4)]],
    },
  };
}

const aboutZ = (sine: number, cosine: number): number[] => [
  cosine,
  -sine,
  0,
  0,
  sine,
  cosine,
  0,
  0,
  0,
  0,
  1,
  0,
  0,
  0,
  0,
  1,
];
const anyPoint = (draw: Draw): number[] => draw.withLength(3, 10);

export const matrixTransforms = [
  operation("QMatrix4x4.translate", [matrix, vector3D], elements, {
    ...changes,
    overload: "vector",
    clauses: {
      "on-the-right": onTheRight("a translation", ([x, y, z]) => [
        1,
        0,
        0,
        x,
        0,
        1,
        0,
        y,
        0,
        0,
        1,
        z,
        0,
        0,
        0,
        1,
      ]),
    },
  }),
  operation("QMatrix4x4.translate", [matrix, real, real], elements, { ...changes, overload: "xy" }),
  operation("QMatrix4x4.translate", [matrix, real, real, real], elements, {
    ...changes,
    overload: "xyz",
  }),
  operation("QMatrix4x4.scale", [matrix, vector3D], elements, {
    ...changes,
    overload: "vector",
    clauses: {
      "on-the-right": onTheRight("a scale", ([x, y, z]) => [
        x,
        0,
        0,
        0,
        0,
        y,
        0,
        0,
        0,
        0,
        z,
        0,
        0,
        0,
        0,
        1,
      ]),
    },
  }),
  operation("QMatrix4x4.scale", [matrix, real], elements, { ...changes, overload: "factor" }),
  operation("QMatrix4x4.scale", [matrix, real, real], elements, { ...changes, overload: "xy" }),
  operation("QMatrix4x4.scale", [matrix, real, real, real], elements, {
    ...changes,
    overload: "xyz",
  }),
  operation("QMatrix4x4.rotate", [matrix, angle, vector3D], elements, {
    ...changes,
    overload: "vector",
    tolerance: rotateTolerance,
    draw: (draw) => [...drawTurned(draw), drawAxis(draw)],
    clauses: {
      "counter-clockwise": {
        says: "It turns points counter-clockwise about the axis by the angle in degrees. The axis may have any length.",
        when: ([m, degrees, axis]) =>
          m.length === 0 && Math.abs(degrees) <= 360 && ordinary(axis) && norm(axis) > 0,
        holds: ([, degrees, axis], found) =>
          AXES.every((point) => allNear(mapped(found, point), turned(point, axis, degrees), 2)),
        examples: [[[[], 90, [0, 0, 5]], aboutZ(1, 0)]],
        aim: (draw) => [[], draw.between(-360, 360), anyPoint(draw)],
      },
      "right-angles": {
        says: "±90, ±180 and ±270 degrees have exact sines and cosines. 360 does not.",
        aboutBits: true,
        when: ([m, degrees, axis]) =>
          m.length === 0 &&
          degrees !== 0 &&
          degrees % 90 === 0 &&
          Math.abs(degrees) <= 360 &&
          same(axis, AXES[2]),
        holds: ([, degrees], found) =>
          AXES.every((point) =>
            allNear(mapped(found, point), turned(point, AXES[2], degrees).map(Math.round), 0),
          ) ===
          Math.abs(degrees) < 360,
        examples: [
          [[[], 90, AXES[2]], aboutZ(1, 0)],
          [[[], 360, AXES[2]], aboutZ(1.7484555e-7, 1)],
        ],
        inDoubles: [
          [[[], 90, AXES[2]], aboutZ(1, 0)],
          [[[], 360, AXES[2]], aboutZ(-2.4492935982947064e-16, 1)],
        ],
        boundary: [90, -90, 180, -180, 270, -270, -360].map((degrees) => [[], degrees, AXES[2]]),
      },
      ...onBothSides<[History, number, number[]], number[]>(
        FLOAT_RADIANS,
        [[], 27, AXES[2]],
        [
          [
            "radians-in-doubles",
            "The angle is multiplied by pi and divided by 180 in doubles, and then rounded to float32.",
            aboutZ(f(0.45399052), f(0.8910065)),
          ],
          [
            "radians-in-floats",
            "The angle is multiplied by pi / 180 in float32.",
            aboutZ(f(0.4539905), f(0.8910065)),
          ],
        ],
        FLOAT_MATRICES.since,
      ),
      "c-library-sine": {
        says: "The sine and cosine are glibc's sinf and cosf, which are not correctly rounded: at 13 degrees Math.sin gives another float.",
        releases: FLOAT_MATRICES.since,
        aboutBits: true,
        ...onlyFor<[History, number, number[]], number[]>(
          [[], 13, AXES[2]],
          aboutZ(f(0.224951059), f(0.97437006)),
        ),
        boundary: [19, 22, 103, 188, 0.01, 3867, 6876, 1e9, 3e38].map((degrees) => [
          [],
          degrees,
          AXES[2],
        ]),
      },
    },
  }),
  operation("QMatrix4x4.rotate", [matrix, angle, real, real], elements, {
    ...changes,
    cpp: ROTATE,
    overload: "xy",
    tolerance: rotateTolerance,
    draw: (draw) => [...drawTurned(draw), draw.double(), draw.double()],
  }),
  operation("QMatrix4x4.rotate", [matrix, angle, real, real, real], elements, {
    ...changes,
    cpp: ROTATE,
    overload: "xyz",
    tolerance: rotateTolerance,
    draw: (draw) => [...drawTurned(draw), draw.double(), draw.double(), draw.double()],
  }),
  operation("QMatrix4x4.rotate", [matrix, quaternion], elements, {
    ...changes,
    overload: "quaternion",
  }),
  operation("QMatrix4x4.flipCoordinates", [matrix], elements, changes),
  operation("QMatrix4x4.ortho", [matrix, ...SIX], elements, {
    ...changes,
    overload: "bounds",
    clauses: viewVolume(false, [0.5, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, -2, 0, 0, 0, 1]),
  }),
  operation("QMatrix4x4.ortho", [matrix, rect], elements, { ...changes, overload: "rect" }),
  operation("QMatrix4x4.ortho", [matrix, rectF], elements, { ...changes, overload: "rectf" }),
  operation("QMatrix4x4.frustum", [matrix, ...SIX], elements, {
    ...changes,
    clauses: viewVolume(true, [0.5, 0, 1, 0, 0, 1, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0]),
  }),
  operation("QMatrix4x4.perspective", [matrix, angle, real, real, real], elements, {
    ...changes,
    tolerance: perspectiveTolerance,
    draw: (draw) => [...drawTurned(draw), draw.double(), draw.double(), draw.double()],
    clauses: {
      volume: {
        says: "The angle is the whole vertical field of view, in degrees, and the view volume goes to the cube from -1 to 1.",
        when: ([m, degrees, ...rest]) =>
          m.length === 0 &&
          degrees > 1 &&
          degrees < 170 &&
          areWhole(rest) &&
          rest.every((x) => x > 0) &&
          rest[1] !== rest[2],
        holds: ([, degrees, aspect, near, far], found) => {
          const slope = Math.tan((degrees * Math.PI) / 360);
          return fillsCube(
            found,
            [-near * slope * aspect, -near * slope, -near],
            [far * slope * aspect, far * slope, -far],
          );
        },
        boundary: [33.3, 50.1, 60.7, 75.9].map((degrees) => [[], degrees, 1.1, 0.1, 99.9]),
        examples: [
          [
            [[], 90, 2, 1, 3],
            [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0],
          ],
        ],
        inDoubles: [
          [
            [[], 90, 2, 1, 3],
            [0.5000000000000001, 0, 0, 0, 0, 1.0000000000000002, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0],
          ],
        ],
        aim: (draw) => [
          [],
          draw.between(10, 160),
          draw.integer(1, 3),
          draw.integer(1, 4),
          draw.integer(5, 20),
        ],
      },
      flat: {
        says: "If the angle or the aspect ratio is 0, or near equals far, it does nothing.",
        when: ([m, degrees, aspect, near, far]) =>
          isSpelled(m) && (degrees === 0 || aspect === 0 || near === far),
        holds: ([m], found, release) => same(found, elementsOf(m, release)),
        examples: [[[[], 45, 0, 1, 3], identity(4)]],
      },
    },
  }),
  operation("QMatrix4x4.lookAt", [matrix, vector3D, vector3D, vector3D], elements, {
    ...changes,
    clauses: {
      view: {
        says: "It takes the eye to the origin and the centre onto the negative z axis.",
        when: ([m, eye, center, up]) =>
          m.length === 0 && ordinary(eye, center, up) && spanPlane(difference(center, eye), up),
        holds: ([, eye, center], found) => {
          const scale = 10 * (norm(eye) + norm(center));
          return (
            allNear(mapped(found, eye), [0, 0, 0], scale) &&
            allNear(mapped(found, center), [0, 0, -norm(difference(center, eye))], scale)
          );
        },
        examples: [
          [
            [[], [0, 0, 5], [0, 0, 0], AXES[1]],
            [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -5, 0, 0, 0, 1],
          ],
        ],
        inDoubles: [
          [
            [[], [0, 0, 5], [0, 0, 0], AXES[1]],
            [1, -0, 0, 0, 0, 1, 0, 0, -0, -0, 1, -5, 0, 0, 0, 1],
          ],
        ],
        aim: (draw) => [[], anyPoint(draw), anyPoint(draw), anyPoint(draw)],
      },
      "eye-at-centre-collapses": {
        says: "If the eye is at the centre, the matrix takes every point to the origin.",
        releases: FLOAT_MATRICES.before,
        ...onlyFor<[History, number[], number[], number[]], number[]>(
          [[], [1, 2, 3], [1, 2, 3], AXES[1]],
          [0, 0, 0, 0, 0, 0, 0, 0, -0, -0, -0, 0, 0, 0, 0, 1],
        ),
      },
      "eye-at-centre": {
        says: "If the eye is within 1e-5 of the centre on every axis, it changes nothing.",
        releases: FLOAT_MATRICES.since,
        when: ([m, eye, center]) =>
          isSpelled(m) && difference(center, eye).every((x) => Math.abs(x) < 0.999e-5),
        holds: ([m], found, release) => same(found, elementsOf(m, release)),
        examples: [[[values(COUNTING), [1, 2, 3], [1.000009, 2, 3], AXES[1]], COUNTING]],
        boundary: aroundFloat(1e-5).map((x) => [[], [0, 0, 0], [x, 0, 0], AXES[1]]),
      },
    },
  }),
  operation("QMatrix4x4.viewport", [matrix, real, real, real, real], elements, {
    ...changes,
    cpp: VIEWPORT,
    overload: "window",
    clauses: {
      window: {
        says: "It takes the cube from -1 to 1 to the window, with depth from 0 to 1.",
        when: ([m, ...window]) => m.length === 0 && areWhole(window),
        holds: ([, x, y, width, height], found) =>
          allNear(
            [...mapped(found, [-1, -1, -1]), ...mapped(found, [1, 1, 1])],
            [x, y, 0, x + width, y + height, 1],
            0,
          ),
        examples: [
          [
            [[], 1, 2, 8, 6],
            [4, 0, 0, 5, 0, 3, 0, 5, 0, 0, 0.5, 0.5, 0, 0, 0, 1],
          ],
        ],
      },
    },
  }),
  operation("QMatrix4x4.viewport", [matrix, real, real, real, real, real], elements, {
    ...changes,
    cpp: VIEWPORT,
    overload: "near",
  }),
  operation("QMatrix4x4.viewport", [matrix, ...SIX], elements, {
    ...changes,
    cpp: VIEWPORT,
    overload: "depth",
    clauses: {
      depth: {
        says: "Depth from -1 to 1 goes to the range from near to far.",
        ...onlyFor<Bounds, number[]>(
          [[], 0, 0, 2, 2, 2, 10],
          [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 4, 6, 0, 0, 0, 1],
        ),
        // Sums that overflow, and halves that are no floats.
        boundary: [
          [[], 0, 0, 2, 2, -3e38, 3e38],
          [[], 0, 0, 2, 2, 3e38, 3e38],
          [[["scale", 4]], 0, 0, 2, 2, 0, 3 * FLOAT_MIN],
        ],
      },
    },
  }),
  operation("QMatrix4x4.viewport", [matrix, rect], elements, {
    ...changes,
    cpp: "void QMatrix4x4::viewport(QRectF)",
    overload: "rect",
  }),
  operation("QMatrix4x4.viewport", [matrix, rectF], elements, { ...changes, overload: "rectf" }),
];
