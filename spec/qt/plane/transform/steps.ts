// Translating, scaling, shearing and rotating.
import type { Draw } from "../../../core/Draw";
import { product } from "../../../core/geometry";
import type { Operation } from "../../../core/model";
import { onlyFor, type ClauseSource } from "../../../core/operation";
import { since } from "../../../core/releases";
import { double, oneOf, type Type } from "../../../core/types";
import { operation } from "../../types";
import { lastPlaceTolerance, sinesAndCosines } from "../../value/lastPlace";
import {
  areSmall,
  drawPair,
  drawSmall,
  elementsOf,
  equal,
  EXACT_ANGLES,
  isSmall,
  QTRANSFORM_PAGE as page,
  spelled,
  transform,
  transformElements,
  type History,
} from "./history";

const [X_AXIS, Y_AXIS, Z_AXIS] = [0, 1, 2];

/** A step with two numbers, which is the product of `matrixOf` them and the transform. */
function step(
  name: string,
  neutral: number,
  what: string,
  matrixOf: (a: number, b: number) => number[],
  example: number[],
): Operation {
  return operation(`QTransform.${name}`, [transform, double, double], transformElements, {
    mutates: true,
    cpp: `QTransform &QTransform::${name}(double, double)`,
    draw: (draw) => [transform.draw(draw), ...drawPair(draw, neutral)],
    clauses: {
      "acts-first": {
        says: `${what} before the earlier steps act on it: the last call is the first to be applied.`,
        when: ([t, a, b]) => isSmall(t) && areSmall([a, b]),
        holds: ([t, a, b], found) => equal(found, product(matrixOf(a, b), elementsOf(t)!)),
        examples: [[[spelled([2, 0, 0, 3, 10, 20]), 4, 5], example]],
        aim: (draw) => [drawSmall(draw), draw.integer(-4, 4), draw.integer(-4, 4)],
        // Both numbers must be neutral for the call to be skipped.
        boundary: [
          [[], neutral, neutral + 1],
          [[], neutral + 1, neutral],
        ],
      },
    },
  });
}

/** The matrix of a turn about an axis. */
function turn(sine: number, cosine: number, axis: number, distance: number): number[] {
  if (axis === Z_AXIS) return [cosine, sine, 0, -sine, cosine, 0, 0, 0, 1];
  const depth = -sine / (distance || 1);
  return axis === Y_AXIS
    ? [cosine, 0, depth, 0, 1, 0, 0, 0, 1]
    : [1, 0, 0, 0, cosine, depth, 0, 0, 1];
}

type Turn = [t: History, angle: number, ...axisAndDistance: number[]];

/**
 * Any history with an angle that needs no allowance, or any angle with a transform whose result is
 * the plain product, from which the allowance can be worked out.
 */
function drawTurn(draw: Draw, unit: number): Turn {
  if (draw.chance(0.6)) return [transform.draw(draw), draw.pick(EXACT_ANGLES) * unit];
  const count = draw.pick([0, 6, 9]);
  return [count ? spelled(draw.many(count, () => draw.between(-9, 9))) : [], draw.angle() * unit];
}

type TurnClauses = Record<string, ClauseSource<Turn, number[]>>;

/** The three overloads of a rotation. A degree is `unit` of its angle. */
function rotations(name: string, unit: number, clauses: TurnClauses[]): Operation[] {
  const extras = [oneOf([X_AXIS, X_AXIS, Y_AXIS, Y_AXIS, Z_AXIS]), double];
  const tolerance = lastPlaceTolerance(
    "sin and cos",
    ([t, angle, axis = Z_AXIS, distance = 1024]: Turn) => {
      const rows = elementsOf(t);
      if (!rows) return [];
      return sinesAndCosines(unit === 1 ? angle * (Math.PI / 180) : angle).map(([sine, cosine]) => {
        const turned = turn(sine, cosine, axis, distance);
        return t.length === 0 ? turned : product(turned, rows);
      });
    },
  );
  return [undefined, "axis", "distance"].map((overload, count) => {
    const more: Type<number, number>[] = extras.slice(0, count);
    return operation(`QTransform.${name}`, [transform, double, ...more], transformElements, {
      overload,
      releases: count < 2 ? undefined : since("6.5"),
      mutates: true,
      cpp: `QTransform &QTransform::${name}(double, Qt::Axis${count < 2 ? " = Qt::ZAxis" : ", double"})`,
      tolerance,
      draw: (draw) => [...drawTurn(draw, unit), ...more.map((type) => type.draw(draw))] as Turn,
      clauses: clauses[count],
    });
  });
}

const RIGHT_ANGLES = new Map([
  [90, [1, 0]],
  [-270, [1, 0]],
  [270, [-1, 0]],
  [-90, [-1, 0]],
  [180, [0, -1]],
]);

export const steps: Operation[] = [
  operation("QTransform::fromTranslate", [double, double], transformElements),
  operation("QTransform::fromScale", [double, double], transformElements),
  step(
    "translate",
    0,
    "A point is moved",
    (x, y) => [1, 0, 0, 0, 1, 0, x, y, 1],
    [2, 0, 0, 0, 3, 0, 18, 35, 1],
  ),
  step(
    "scale",
    1,
    "A point is scaled",
    (x, y) => [x, 0, 0, 0, y, 0, 0, 0, 1],
    [8, 0, 0, 0, 15, 0, 10, 20, 1],
  ),
  step(
    "shear",
    0,
    "A point (x, y) goes to (x + sh y, y + sv x)",
    (h, v) => [1, v, 0, h, 1, 0, 0, 0, 1],
    [2, 15, 0, 8, 3, 0, 10, 20, 1],
  ),
  ...rotations("rotate", 1, [
    {
      degrees: {
        says: "The angle is in degrees, and turns counterclockwise where y points up.",
        page,
        when: ([t, angle]) => t.length === 0 && Math.abs(angle) < 1000,
        holds: ([, angle], found) => {
          const radians = (angle * Math.PI) / 180;
          const ideal = turn(Math.sin(radians), Math.cos(radians), Z_AXIS, 0);
          return ideal.every((x, i) => Math.abs(x - found[i]) < 1e-14);
        },
        examples: [
          [
            [[], 30],
            [
              0.8660254037844387, 0.49999999999999994, 0, -0.49999999999999994, 0.8660254037844387,
              0, 0, 0, 1,
            ],
          ],
        ],
      },
      "right-angles": {
        says: "Turns by 90, -90, 180, 270 and -270 degrees are exact.",
        when: ([t, angle]) => isSmall(t) && RIGHT_ANGLES.has(angle),
        holds: ([t, angle], found) => {
          const [sine, cosine] = RIGHT_ANGLES.get(angle)!;
          return equal(found, product(turn(sine, cosine, Z_AXIS, 0), elementsOf(t)!));
        },
        examples: [
          [
            [[], 90],
            [0, 1, 0, -1, 0, 0, 0, 0, 1],
          ],
        ],
        boundary: [0, ...RIGHT_ANGLES.keys()].map((angle) => [spelled([1, 2, 3, 4, 5, 6]), angle]),
      },
      "other-half-turn": {
        says: "A turn by -180 degrees is not exact.",
        ...onlyFor<Turn, number[]>(
          [[], -180],
          [-1, -1.2246467991473532e-16, 0, 1.2246467991473532e-16, -1, 0, 0, 0, 1],
        ),
      },
    },
    {
      tilt: {
        says: "A turn about x or y is projective: the tilted plane is seen from a distance of 1024.",
        ...onlyFor<Turn, number[]>([[], 90, Y_AXIS], [0, 0, -1 / 1024, 0, 1, 0, 0, 0, 1]),
      },
    },
    {
      "no-distance": {
        says: "A distance of 0 acts as one of 1.",
        ...onlyFor<Turn, number[]>([[], 90, X_AXIS, 0], [1, 0, 0, 0, 0, -1, 0, 0, 1]),
        boundary: [[[], 30, Y_AXIS, 1e-13]],
      },
    },
  ]),
  ...rotations("rotateRadians", Math.PI / 180, [
    {
      "no-right-angles": {
        says: "A right angle gets no special treatment, so its cosine is not 0.",
        ...onlyFor<Turn, number[]>(
          [[], Math.PI / 2],
          [6.123233995736766e-17, 1, 0, -1, 6.123233995736766e-17, 0, 0, 0, 1],
        ),
      },
    },
  ]),
];
