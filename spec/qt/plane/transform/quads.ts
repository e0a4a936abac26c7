// Transforms between the unit square and quadrilaterals. Each operation answers with whether it
// succeeded, and with the transform that it was to write to.
import type { Draw } from "../../../core/Draw";
import type { Operation } from "../../../core/model";
import { onlyFor, type ClauseSource } from "../../../core/operation";
import { bool, invoke, member, tuple, type Type } from "../../../core/types";
import { operation, pointF, type Qt } from "../../types";
import { polygonF } from "../types";
import {
  IDENTITY,
  QTRANSFORM_PAGE as page,
  transform,
  transformElements,
  type History,
} from "./history";
import { CLOSED_QUADS } from "../../changes";

type Quad = number[][];
type Found = [boolean, number[]];

function drawQuad(draw: Draw): Quad {
  const [a, b, c, d] = draw.many(4, () => pointF.draw(draw));
  if (draw.chance(0.6)) return [a, b, c, d];
  const parallel = [a[0] - b[0] + c[0], a[1] - b[1] + c[1]];
  return draw.pick([
    [a, b, c, parallel],
    [a, b, c, parallel],
    [a, b, c, [parallel[0], d[1]]],
    [a, b, c, [d[0], parallel[1]]],
    [a, b, c, d, a],
    [a, b, c, a],
    [a, b, c, c],
    [a, b, c, d, b],
    [a, b, c],
  ]);
}

const quad = { ...polygonF, draw: drawQuad };

/** What is overwritten. It only shows where the call fails, so it is kept short. */
const target: typeof transform = {
  ...transform,
  draw: (draw) => (draw.chance(0.5) ? [] : [["fromScale", 2, 3]]),
};

function quadOperation<Given extends (Quad | History)[]>(
  name: string,
  quads: Type<Quad>[],
  clauses: Record<string, ClauseSource<Given, Found>>,
): Operation {
  const args = [...quads, target] as Type[];
  return operation(`QTransform::${name}`, args, tuple(bool, transformElements), {
    cpp: `static bool QTransform::${name}(${"QPolygonF, ".repeat(quads.length)}QTransform &)`,
    call: (api, ...built) =>
      [invoke(member(api, "QTransform"), name, built), built.at(-1)] as [boolean, Qt.QTransform],
    clauses: clauses as never,
  });
}

const BOX = [
  [1, 1],
  [3, 1],
  [3, 5],
  [1, 5],
];
const TO_BOX: Found = [true, [2, 0, 0, 0, 4, 0, 1, 1, 1]];

export const quads: Operation[] = [
  quadOperation<[Quad, History]>("squareToQuad", [quad], {
    corners: {
      says: "The transform takes the unit square to the quad.",
      page,
      ...onlyFor<[Quad, History], Found>([BOX, []], TO_BOX),
    },
    "closed-refused": {
      says: "It wants exactly four points, so it refuses a closed polygon such as that of a QRectF.",
      releases: CLOSED_QUADS.before,
      ...onlyFor<[Quad, History], Found>([[...BOX, BOX[0]], []], [false, IDENTITY]),
    },
    "closed-taken": {
      says: "It also takes five points whose last is the first.",
      releases: CLOSED_QUADS.since,
      ...onlyFor<[Quad, History], Found>([[...BOX, BOX[0]], []], TO_BOX),
    },
  }),
  quadOperation<[Quad, History]>("quadToSquare", [quad], {
    "flat-resets": {
      says: "A flat parallelogram gives false, and leaves the identity in the transform.",
      ...onlyFor<[Quad, History], Found>(
        [
          [
            [0, 0],
            [1, 1],
            [2, 2],
            [1, 1],
          ],
          [["fromScale", 2, 3]],
        ],
        [false, IDENTITY],
      ),
    },
  }),
  quadOperation<[Quad, Quad, History]>("quadToQuad", [quad, quad], {
    "half-done": {
      says: "If only the second quad is refused, it gives false and leaves the transform from the first to the unit square.",
      ...onlyFor<[Quad, Quad, History], Found>(
        [BOX, [], []],
        [false, [0.5, 0, 0, 0, 0.25, 0, -0.5, -0.25, 1]],
      ),
    },
  }),
];
