// What QRect and QRectF cover: normalizing, containment, intersection and union.
import type { Draw } from "../../core/Draw";
import { ordinary, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { QT6 } from "../../core/releases";
import { bool, double, int } from "../../core/types";
import { EXACT_FLIP } from "../changes";
import { operation, point, pointF, rect, rectF, type Numbers } from "../types";
import { INT_MAX, INT_MIN } from "./conversions";
import { isTame } from "./draws";
import { pageOf, whole, type Clauses, type Scalar } from "./terms";

type Rect = number[];
type Pair = [Rect, Rect];

/** A start and a length along one axis. */
type Span = [start: number, length: number];

const OUTER: Span = [2, 8];
const INNER: Span = [4, 3];

const flipped = ([start, length]: Span): Span => [start + length, -length];
const rectOf = (x: Span, y: Span): Rect => [x[0], y[0], x[1], y[1]];

/** Spans that have an end `gap` from an end of OUTER: inside at each end, then outside at each. */
function besideEnds(gap: number): Span[] {
  return [
    [2 + gap, 3],
    [7 + gap, 3],
    [-1 + gap, 3],
    [10 + gap, 3],
  ];
}

/** Each way for an edge to meet an edge, on each axis, while the other axis is well inside. */
const MEETINGS: Pair[] = [-1, 0, 1].flatMap(besideEnds).flatMap((span): Pair[] => [
  [rectOf(OUTER, OUTER), rectOf(span, INNER)],
  [rectOf(OUTER, OUTER), rectOf(INNER, span)],
]);

/** Null rectangles, and ones that lack only width or height, on either side. */
const HOLLOW: Pair[] = [
  [5, 5, 0, 0],
  [5, 5, 0, 2],
  [5, 5, 2, 0],
  [5, 5, -1, -1],
].flatMap((a): Pair[] => [
  [a, rectOf(OUTER, OUTER)],
  [rectOf(OUTER, OUTER), a],
  [a, a],
]);

/** Where an int's edges wrap round. */
const EXTREMES = [INT_MIN, INT_MIN + 1, -2, -1, 0, 1, INT_MAX - 1, INT_MAX];

/** Spans on which Qt's tests for a negative size disagree, on each axis. */
const WRAPPED: Rect[] = (
  [
    [INT_MIN, 5],
    [INT_MIN + 1, -1],
    [-2, INT_MIN + 9],
    [5, INT_MAX],
    [0, INT_MIN],
    [INT_MAX, 1],
  ] as Span[]
).flatMap((span) => [rectOf(span, OUTER), rectOf(OUTER, span)]);
const WRAPPED_PAIRS = WRAPPED.map((a): Pair => [a, rectOf(INNER, INNER)]);

/** Two rectangles with an edge of one at or beside an edge of the other. Sizes may be negative. */
function pair(draw: Draw, type: Numbers<unknown>): Pair {
  if (type === rect && draw.family === "extreme")
    return draw.many(2, () => draw.many(4, () => draw.pick(EXTREMES))) as Pair;
  if (!isTame(draw)) return [type.draw(draw), type.draw(draw)];
  const unit = type === rect ? 1 : draw.pick([1, 1, 0.5, 0.1]);
  const maybeFlipped = (span: Span): Span => (draw.chance(0.3) ? flipped(span) : span);
  const axis = draw.integer(0, 1);
  const near = draw.pick(besideEnds(draw.integer(-2, 2)));
  const make = (spans: Span[]): Rect => {
    const made = rectOf(maybeFlipped(spans[0]), maybeFlipped(spans[1]));
    if (draw.chance(0.08)) made[2 + axis] = draw.pick([0, 0, -1]);
    if (draw.chance(0.04)) made[2] = made[3] = 0;
    return made.map((x) => x * unit);
  };
  const outer = make([OUTER, OUTER]);
  const other = make(axis === 0 ? [near, INNER] : [INNER, near]);
  return draw.chance(0.85) ? [outer, other] : [other, outer];
}

/** A rectangle, and a corner of another that is near its edge. */
function withPoint(draw: Draw, type: Numbers<unknown>): [Rect, number[]] {
  const [a, [x, y, width, height]] = pair(draw, type);
  return [a, isTame(draw) && draw.chance(0.4) ? [x + width, y + height] : [x, y]];
}

const EDGE_POINTS = [1, 2, 3, 8, 9, 10, 11].flatMap((at) =>
  [OUTER, flipped(OUTER)].flatMap((span): [Rect, number[]][] => [
    [rectOf(span, OUTER), [at, 5]],
    [rectOf(OUTER, span), [5, at]],
  ]),
);

const haveArea = (rects: Rect[]): boolean => rects.every((a) => whole(a) && a[2] > 0 && a[3] > 0);
const edgesOf = ([x, y, width, height]: Rect): number[] => [x, y, x + width, y + height];
const isNull = (a: Rect): boolean => ordinary(a) && a[2] === 0 && a[3] === 0;

/** The edges that are further in, or with `outer` those further out. */
function chosenEdges(a: Rect, b: Rect, outer: boolean): number[] {
  const others = edgesOf(b);
  return edgesOf(a).map((x, i) => (i < 2 === outer ? Math.min : Math.max)(x, others[i]));
}

function share(a: Rect, b: Rect): boolean {
  const [left, top, right, bottom] = chosenEdges(a, b, false);
  return left < right && top < bottom;
}

const equal = (a: number[], b: number[]): boolean => a.every((x, i) => x === b[i]);

const intersecting: Clauses<Pair, Rect> = {
  shared: {
    says: "It is the area that both cover. If they only touch or lie apart, it is the null rectangle at the origin.",
    when: haveArea,
    holds: ([a, b], result) =>
      share(a, b) ? equal(edgesOf(result), chosenEdges(a, b, false)) : same(result, [0, 0, 0, 0]),
    examples: [
      [
        [
          [0, 0, 4, 4],
          [2, 1, 4, 4],
        ],
        [2, 1, 2, 3],
      ],
      [
        [
          [0, 0, 4, 4],
          [4, 1, 4, 4],
        ],
        [0, 0, 0, 0],
      ],
    ],
    boundary: [...MEETINGS, ...HOLLOW, ...WRAPPED_PAIRS],
  },
};

const uniting = (page: string): Clauses<Pair, Rect> => ({
  bounds: {
    says: "It is the bounding rectangle of the two.",
    page,
    when: haveArea,
    holds: ([a, b], result) => equal(edgesOf(result), chosenEdges(a, b, true)),
    examples: [
      [
        [
          [0, 0, 1, 1],
          [5, -2, 2, 2],
        ],
        [0, -2, 7, 3],
      ],
    ],
  },
  null: {
    says: "A null rectangle is passed over wherever it is, and the other comes back as it stands, not normalized.",
    when: ([a, b]) => isNull(a) || (isNull(b) && ordinary(a)),
    holds: ([a, b], result) => same(result, isNull(a) ? b : a),
    examples: [
      [
        [
          [100, 100, 0, 0],
          [5, 5, -3, 2],
        ],
        [5, 5, -3, 2],
      ],
    ],
    boundary: [...HOLLOW, ...WRAPPED_PAIRS],
  },
});

function areas(type: Numbers<unknown>, corner: Numbers<unknown>, scalar: Scalar): Operation[] {
  const { name } = type;
  const isInt = scalar === int;
  const draw = (source: Draw): Pair => pair(source, type);
  const declared = (first: string): string =>
    `bool ${name}::contains(${first}${isInt ? ", bool = false" : ""}) const`;
  return [
    operation(`${name}.normalized`, [type], type, {
      draw: (source) => [source.chance(0.4) ? type.draw(source) : draw(source)[0]],
      clauses: {
        "same-area": {
          says: "A negative size becomes its magnitude, and the corner moves back by it.",
          releases: isInt ? EXACT_FLIP.since : undefined,
          when: ([a]) => whole(a),
          holds: ([[x, y, width, height]], result) =>
            equal(result, [
              x + Math.min(width, 0),
              y + Math.min(height, 0),
              Math.abs(width),
              Math.abs(height),
            ]),
          examples: [[[[10, 10, -3, 4]], [7, 10, 3, 4]]],
          boundary: WRAPPED.map((a) => [a]),
        },
        ...(isInt && {
          "swaps-edges": {
            says: "With a negative size the first and last columns change places, so a width of -3 becomes 5.",
            releases: EXACT_FLIP.before,
            ...onlyFor([[10, 10, -3, 4]] as [Rect], [6, 10, 5, 4]),
            boundary: WRAPPED.map((a) => [a]),
          },
        }),
      },
    }),
    operation(`${name}.contains`, [type, corner], bool, {
      overload: "point",
      cpp: declared(corner.name),
      draw: (source) => withPoint(source, type),
      clauses: {
        "far-edges": {
          says: `A point at x + width or y + height is ${isInt ? "outside" : "inside"}.`,
          when: ([a, p]) => haveArea([a]) && whole(p),
          holds: ([a, p], result) =>
            result === p.every((x, i) => x >= a[i] && x <= a[i] + a[i + 2] - (isInt ? 1 : 0)),
          examples: [
            [
              [
                [0, 0, 4, 4],
                [4, 2],
              ],
              !isInt,
            ],
            [
              [
                [0, 0, 4, 4],
                [0, 0],
              ],
              true,
            ],
          ],
          boundary: [...EDGE_POINTS, ...WRAPPED.map((a): Pair => [a, [5, 5]])],
        },
        ...(!isInt && {
          "not-a-number": {
            says: "A NaN coordinate is inside.",
            ...onlyFor(
              [
                [0, 0, 4, 4],
                [NaN, 2],
              ] as Pair,
              true,
            ),
          },
          flat: {
            says: "With no width or no height it contains nothing, not even its own corner.",
            ...onlyFor(
              [
                [1, 1, 0, 4],
                [1, 1],
              ] as Pair,
              false,
            ),
          },
        }),
      },
    }),
    operation(`${name}.contains`, [type, scalar, scalar], bool, {
      overload: "numbers",
      draw: (source) => {
        const [a, [x, y]] = withPoint(source, type);
        return [a, x, y];
      },
    }),
    operation(`${name}.contains`, [type, type], bool, {
      overload: "rect",
      cpp: declared(name),
      draw,
      clauses: {
        inside: {
          says: "A rectangle is inside if none of its edges is further out.",
          when: haveArea,
          holds: ([a, b], result) => result === equal(edgesOf(a), chosenEdges(a, b, true)),
          examples: [
            [
              [
                [0, 0, 4, 4],
                [0, 0, 4, 4],
              ],
              true,
            ],
            [
              [
                [0, 0, 4, 4],
                [1, 1, 4, 1],
              ],
              false,
            ],
          ],
          boundary: [...MEETINGS, ...HOLLOW, ...WRAPPED_PAIRS],
        },
      },
    }),
    operation(`${name}.intersects`, [type, type], bool, {
      draw,
      clauses: {
        touching: {
          says: "They must share some area: lying side by side is not enough.",
          when: haveArea,
          holds: ([a, b], result) => result === share(a, b),
          examples: [
            [
              [
                [0, 0, 4, 4],
                [4, 0, 4, 4],
              ],
              false,
            ],
            [
              [
                [0, 0, 4, 4],
                [3, 3, 4, 4],
              ],
              true,
            ],
          ],
          boundary: [...MEETINGS, ...HOLLOW, ...WRAPPED_PAIRS],
        },
      },
    }),
    operation(`${name}.intersected`, [type, type], type, { draw, clauses: intersecting }),
    operation(`${name}.united`, [type, type], type, { draw, clauses: uniting(pageOf(type)) }),
    ...["and", "or"].map((word) =>
      operation(`${name}.${word}Assign`, [type, type], type, {
        mutates: true,
        cpp: `${name} &${name}::operator${word === "and" ? "&" : "|"}=(${name})`,
        draw,
      }),
    ),
  ];
}

export const rectAreas = [
  ...areas(rect, point, int),
  operation("QRect.contains", [rect, point, bool], bool, {
    overload: "point-proper",
    cpp: "bool QRect::contains(QPoint, bool = false) const",
    draw: (draw) => [...withPoint(draw, rect), draw.chance(0.7)],
    clauses: {
      proper: {
        says: "With proper, a point on an edge is not inside.",
        page: pageOf(rect),
        when: ([a, p, proper]) => proper && haveArea([a]) && whole(p),
        holds: ([a, p], result) =>
          result === p.every((x, i) => x > a[i] && x < a[i] + a[i + 2] - 1),
        examples: [
          [[[0, 0, 4, 4], [3, 1], true], false],
          [[[0, 0, 4, 4], [2, 1], true], true],
        ],
        boundary: EDGE_POINTS.map((args) => [...args, true]),
      },
    },
  }),
  operation("QRect.contains", [rect, int, int, bool], bool, {
    overload: "numbers-proper",
    draw: (draw) => {
      const [a, [x, y]] = withPoint(draw, rect);
      return [a, x, y, draw.chance(0.7)];
    },
  }),
  operation("QRect.contains", [rect, rect, bool], bool, {
    overload: "rect-proper",
    cpp: "bool QRect::contains(QRect, bool = false) const",
    draw: (draw) => [...pair(draw, rect), draw.chance(0.7)],
  }),
  operation("QRect::span", [point, point], rect, { releases: QT6 }),
  ...areas(rectF, pointF, double),
];
