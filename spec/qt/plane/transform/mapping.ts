// Mapping points, lines, polygons and rectangles.
import type { Draw } from "../../../core/Draw";
import type { Operation } from "../../../core/model";
import { onBothSides, onlyFor, thrownBy, type ClauseSource } from "../../../core/operation";
import { double, int, invoke, list, text, tuple, type Type, type Value } from "../../../core/types";
import { labelOf, operation, point, pointF, rect, rectF } from "../../types";
import { CLIPPED_SHAPES } from "../../gaps";
import { line, lineF, polygon, polygonF } from "../types";
import {
  QTRANSFORM_PAGE as page,
  areSmall,
  drawAffine,
  drawSmall,
  elementsOf,
  isSmall,
  spelled,
  transform,
  type History,
} from "./history";
import { CLAMPED_POINTS, CLAMPED_SHAPES, MAPPED_RECT_SIZE } from "../../changes";

/** Its weight is 1 - x. */
const RECEDING = spelled([1, 0, -1, 0, 1, 0, 0, 0, 1]);

/** Transforms whose weight is everywhere on one side or the other of the near plane. */
const AT_NEAR_PLANE = [0.999e-6, 1e-6, 1.001e-6].map((w) =>
  spelled([1e-5, 0, 0, 0, 1e-5, 0, 0, 0, w]),
);

/** The point as a row, times the matrix. */
function image(t: History, [x, y]: number[]): number[] {
  const m = elementsOf(t)!;
  return [0, 1, 2].map((i) => m[i] * x + m[3 + i] * y + m[6 + i]);
}

type Clauses<Shape, Result = Shape> = Record<string, ClauseSource<[History, Shape], Result>>;

/** An overload of `map` or `mapRect` that gives what it takes. */
function mapping<Shape extends Value>(
  name: string,
  type: Type<Shape>,
  clauses: NoInfer<Clauses<Shape>>,
  draw?: (draw: Draw) => NoInfer<[History, Shape]>,
): Operation {
  const overload = labelOf(type);
  return operation(`QTransform.${name}`, [transform, type], type, {
    overload,
    draw,
    clauses,
  });
}

/**
 * Draws for an operation that clips in older releases, where the port throws instead: there a
 * projective transform comes with a shape that lies in front of the near plane.
 */
function inFront<Shape extends Value>(
  type: Type<Shape>,
  drawClose: (draw: Draw) => Shape,
): (draw: Draw) => [History, Shape] {
  return (draw) => {
    // Special values are rotated through an input of the integers, which must therefore be affine.
    if (draw.family !== "integers" && draw.chance(0.3)) {
      const rows = draw.many(9, (i) => draw.between(-1, 1) * (i % 3 === 2 ? 0.01 : 50));
      return [spelled(rows.with(8, draw.between(1, 2))), drawClose(draw)];
    }
    return [
      CLIPPED_SHAPES.releases.includes(draw.release) ? drawAffine(draw) : transform.draw(draw),
      type.draw(draw),
    ];
  };
}

const whole = (draw: Draw): number => draw.integer(-20, 20);
const fraction = (draw: Draw): number => draw.between(-20, 20);

/** Points that often repeat the one before. */
function closePoints(coordinate: typeof whole): (draw: Draw) => number[][] {
  return (draw) => {
    let last = [coordinate(draw), coordinate(draw)];
    return draw.many(draw.integer(0, 4), () =>
      draw.chance(0.3) ? last : (last = [coordinate(draw), coordinate(draw)]),
    );
  };
}

function closeRect(coordinate: typeof whole): (draw: Draw) => number[] {
  return (draw) => draw.many(4, () => (draw.chance(0.1) ? 0 : coordinate(draw)));
}

/** `map` with two numbers and two pointers. */
function mapNumbers(name: string, type: Type<number, number>): Operation {
  return operation(`QTransform.${name}`, [transform, type, type], tuple(type, type), {
    overload: "numbers",
    cpp: `void QTransform::map(${type.cpp}, ${type.cpp}, ${type.cpp} *, ${type.cpp} *) const`,
    call: (_, t, x, y) => {
      const [tx, ty] = [{ value: 0 }, { value: 0 }];
      invoke(t, name, [x, y, tx, ty]);
      return [tx.value, ty.value] as [number, number];
    },
    clauses: {
      "numbers-near-plane": {
        says: "Given two numbers, every release counts a weight below 1e-6 as 1e-6.",
        ...onlyFor<[History, number, number], [number, number]>([RECEDING, 2, 3], [2e6, 3e6]),
      },
    },
  });
}

const points = [
  mapping("map", pointF, {
    "row-vector": {
      says: "x' is m11 x + m21 y + dx and y' is m12 x + m22 y + dy. A projective transform divides both by m13 x + m23 y + m33.",
      page,
      when: ([t, p]) => isSmall(t) && areSmall(p) && image(t, p)[2] > 0,
      holds: ([t, p], found) => {
        const ideal = image(t, p);
        return found.every((x, i) => Math.abs(x * ideal[2] - ideal[i]) < 1e-10);
      },
      examples: [
        [
          [spelled([1, 2, 3, 4, 5, 6]), [10, 100]],
          [315, 426],
        ],
        [
          [RECEDING, [0.5, 3]],
          [1, 6],
        ],
      ],
      aim: (draw) => [drawSmall(draw), [whole(draw), whole(draw)]],
    },
    "in-doubles": {
      says: "The arithmetic is in doubles, so map coordinates keep the digits that a QMatrix4x4 loses.",
      ...onlyFor<[History, number[]], number[]>(
        [
          [
            ["rotate", 30],
            ["scale", 2, 2],
          ],
          [2600000.123, 10],
        ],
        [4503322.312721331, 2600017.4435080756],
      ),
    },
    "behind-divides": {
      says: "A point is divided by its weight even where that is negative.",
      releases: CLAMPED_POINTS.before,
      ...onlyFor<[History, number[]], number[]>([RECEDING, [2, 3]], [-2, -3]),
    },
    "behind-clamps": {
      says: "A point's weight counts as 1e-6 where it is less, or negative.",
      releases: CLAMPED_POINTS.since,
      ...onlyFor<[History, number[]], number[]>([RECEDING, [2, 3]], [2e6, 3e6]),
      boundary: AT_NEAR_PLANE.map((t) => [t, [2, 3]]),
    },
  }),
  mapping("map", point, {}),
  mapNumbers("map", double),
  mapNumbers("mapInt", int),
  mapping("map", line, {}),
  mapping("map", lineF, {
    "line-behind": {
      says: "A line is not clipped: each end is divided by its weight, even a negative one.",
      releases: CLAMPED_POINTS.before,
      ...onlyFor<[History, number[]], number[]>([RECEDING, [0, 1, 2, 3]], [0, 1, -2, -3]),
    },
    "line-near-plane": {
      says: "A line is not clipped: at each end, a weight below 1e-6 counts as 1e-6.",
      releases: CLAMPED_POINTS.since,
      ...onlyFor<[History, number[]], number[]>([RECEDING, [0, 1, 2, 3]], [0, 1, 2e6, 3e6]),
      boundary: AT_NEAR_PLANE.map((t) => [t, [1, 2, 3, 4]]),
    },
  }),
];

const REPEATING: [History, number[][]] = [
  RECEDING,
  [
    [0, 1],
    [0, 1],
    [0.5, 1],
  ],
];

const polygons = [
  mapping(
    "map",
    polygonF,
    {
      "drops-repeats": {
        says: "Under a projective transform, a polygon loses each point whose image repeats the one before.",
        releases: CLAMPED_SHAPES.before,
        ...onlyFor<[History, number[][]], number[][]>(REPEATING, [
          [0, 1],
          [1, 2],
        ]),
        boundary: [
          [RECEDING, [[2, 3]]],
          [
            RECEDING,
            [
              [0, 1],
              [0, 1],
            ],
          ],
          [
            RECEDING,
            [
              [0, 1],
              [1e-13, 1],
              [0.5, 1],
              [0, 1],
            ],
          ],
          [
            RECEDING,
            [
              [0, 1],
              [0, 9e127],
            ],
          ],
          [
            AT_NEAR_PLANE[1],
            [
              [0, 1],
              [2, 3],
            ],
          ],
        ],
      },
      "keeps-repeats": {
        says: "A polygon keeps all its points, under a projective transform too.",
        releases: CLAMPED_SHAPES.since,
        holds: ([, given], found) => found.length === given.length,
        examples: [
          [
            REPEATING,
            [
              [0, 1],
              [0, 1],
              [1, 2],
            ],
          ],
        ],
      },
    },
    inFront(polygonF, closePoints(fraction)),
  ),
  mapping(
    "map",
    polygon,
    {
      "rounds-translation": {
        says: "A pure translation is rounded before it is added to a QPolygon, so its points can differ from those mapped one by one.",
        ...onlyFor<[History, number[][]], number[][]>(
          [[["translate", 0.5, 0]], [[-3, 0]]],
          [[-2, 0]],
        ),
      },
    },
    inFront(polygon, closePoints(whole)),
  ),
  operation("QTransform.map", [transform, rectF], polygonF, {
    overload: "rectf",
    cpp: "QPolygonF QTransform::map(QPolygonF) const",
    draw: inFront(rectF, closeRect(fraction)),
  }),
  operation("QTransform.mapToPolygon", [transform, rect], polygon, {
    clauses: {
      "from-top-left": {
        says: "The corners lie at x + width and y + height. Under a scaling they start at the image's top left, even where it is mirrored.",
        boundary: [[[["shear", 1e-9, 1e-9]], [2 ** 31 - 2, 2 ** 31 - 2, 2, 2]]],
        ...onlyFor<[History, number[]], number[][]>(
          [[["scale", -1, 1]], [1, 2, 3, 4]],
          [
            [-4, 2],
            [-1, 2],
            [-1, 6],
            [-4, 6],
          ],
        ),
      },
    },
  }),
];

const rectangles = [
  mapping(
    "mapRect",
    rectF,
    {
      bounds: {
        says: "Under a rotation or a shear it is the bounding rectangle of the image.",
        page,
        ...onlyFor<[History, number[]], number[]>([[["shear", 1, 0]], [0, 0, 2, 3]], [0, 0, 5, 3]),
        boundary: [[AT_NEAR_PLANE[1], [1, 2, 3, 4]]],
      },
      "negative-size": {
        says: "A negative size stays negative under a pure translation, although every other transform makes it positive.",
        ...onlyFor<[History, number[]], number[]>(
          [[["translate", 1, 1]], [0, 0, -2, -3]],
          [1, 1, -2, -3],
        ),
      },
    },
    inFront(rectF, closeRect(fraction)),
  ),
  mapping(
    "mapRect",
    rect,
    {
      ...onBothSides<[History, number[]], number[]>(
        MAPPED_RECT_SIZE,
        [[["rotate", 30]], [2, 0, 10, 10]],
        [
          [
            "turned-by-edges",
            "Under a rotation, each edge of a QRect's bounds is rounded.",
            [-3, 1, 13, 14],
          ],
          [
            "turned-as-whole",
            "Under a rotation, a QRect's bounds are rounded as toRect rounds them.",
            [-3, 1, 14, 14],
          ],
        ],
      ),
      "rounds-size": {
        says: "Under a scaling, a QRect's corner and size are rounded apart, so neighbours can overlap.",
        boundary: [
          [[["scale", -1, -1]], [2 ** 31 - 9, 2 ** 31 - 9, 100, 100]],
          [[["shear", 1e-9, 1e-9]], [2 ** 31 - 2, 2 ** 31 - 2, 2, 2]],
        ],
        ...onlyFor<[History, number[]], number[]>(
          [[["scale", 1.5, 1]], [1, 0, 1, 1]],
          [2, 0, 2, 1],
        ),
      },
    },
    inFront(rect, closeRect(whole)),
  ),
  operation("QTransform.clipping", [], list(text), {
    releases: CLAMPED_SHAPES.before,
    portOnly: true,
    members: ["QTransform.map", "QTransform.mapRect"],
    call: (api) => {
      const t = transform.build(RECEDING, api);
      return [
        (): unknown =>
          t.map(
            polygon.build(
              [
                [0, 0],
                [2, 3],
              ],
              api,
            ),
          ),
        (): unknown =>
          t.map(
            polygonF.build(
              [
                [0, 0],
                [1 - 0.9e-6, 3],
              ],
              api,
            ),
          ),
        (): unknown =>
          t.map(
            polygonF.build(
              [
                [0, 0],
                [-1e128, 0],
              ],
              api,
            ),
          ),
        (): unknown =>
          t.map(
            polygonF.build(
              [
                [0, 0],
                [0.5, 9e127],
              ],
              api,
            ),
          ),
        (): unknown => t.mapRect(rect.build([0, 0, 1, 1], api)),
        (): unknown => t.mapRect(rectF.build([2, 0, -2, 1], api)),
        (): unknown =>
          new api.QTransform(1, 0, 0, 0, 1, -1, 0, 0, 1).mapRect(
            rectF.build([0, 0.5, 1, 0.5], api),
          ),
      ].map(thrownBy);
    },
    clauses: {
      "not-ported": {
        says: "Where Qt has a QPainterPath clip a polygon or a rectangle at the near plane, or refuse a coordinate from 1e128 up, the port throws.",
        chosen: true,
        ...onlyFor<[], string[]>([], Array<string>(7).fill("Error")),
      },
    },
  }),
];

export const mappings: Operation[] = [...points, ...polygons, ...rectangles];
