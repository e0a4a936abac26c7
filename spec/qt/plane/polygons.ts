import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import { both, QT6 } from "../../core/releases";
import {
  bool,
  construct,
  double,
  indexBelow,
  int,
  invoke,
  list,
  member,
  oneOf,
  text,
  tuple,
} from "../../core/types";
import { POLYGON_COMMAS, TIGHT_TEXT } from "../changes";
import { isZeroIn, operation, point, pointF, rect, rectF, type Numbers, type Qt } from "../types";
import { isTame, nearlyEqual } from "./draws";
import { translations } from "./operators";
import { listOperations } from "./pointLists";
import { whole, type Scalar } from "./terms";
import { polygon, polygonF, type Points } from "./types";

const [ODD_EVEN, WINDING] = [0, 1];
const fillRule = { ...oneOf([ODD_EVEN, WINDING]), cpp: "Qt::FillRule" };

type Outline = number[][];
type Hit = [outline: Outline, point: number[], rule: number];

const SQUARE = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 4],
];
const SAMPLE = [
  [1, 2],
  [3, -4],
];

/** An outline on a small grid, which often crosses itself and often has the point on an edge. */
function hit(draw: Draw, corner: Numbers<unknown>): Hit {
  const unit = corner === point ? 1 : draw.pick([1, 1, 0.1]);
  const one = (low: number, high: number): number[] =>
    isTame(draw) ? draw.many(2, () => unit * draw.integer(low, high)) : corner.draw(draw);
  const outline = draw.many(draw.chance(0.1) ? draw.integer(0, 2) : draw.integer(3, 6), () =>
    one(0, 4),
  );
  if (outline.length > 0 && draw.chance(0.2)) outline.push(outline[0]);
  return [outline, one(1, 3), fillRule.draw(draw)];
}

/** Copying, text and JSON. A polygon's differ from other values' in that it holds points. */
function valueOperations(
  type: Points<Qt.QPolygon | Qt.QPolygonF>,
  corner: Numbers<unknown>,
  repr: string,
): Operation[] {
  const { name } = type;
  const members = (...parts: string[]): string[] =>
    parts.flatMap((part) => [`${name}.${part}`, `PointList.${part}`]);
  const points = list(corner);
  return [
    operation(`${name}.clone`, [type], type, { members: members("clone") }),
    operation(`${name}.toString`, [type], text, {
      members: members("toString"),
      clauses: {
        debug: {
          says: "It is the text that qDebug() prints, which has nothing between the points.",
          releases: both(TIGHT_TEXT.since, POLYGON_COMMAS.before),
          ...onlyFor([SAMPLE] as [Outline], `${name}(${corner.name}(1,2)${corner.name}(3,-4))`),
        },
        spaced: {
          says: "It is the text that qDebug() prints, which has a space after each point.",
          releases: TIGHT_TEXT.before,
          holds: ([given], printed) => printed.split(") ").length === given.length + 1,
          examples: [
            [
              [[[1, 2]]],
              name === "QPolygon" ? "QPolygon(QPoint(1,2) )" : "QPolygonF(QPointF(1, 2) )",
            ],
          ],
        },
        commas: {
          says: "It is the text that qDebug() prints, which has commas between the points.",
          releases: POLYGON_COMMAS.since,
          ...onlyFor([SAMPLE] as [Outline], `${name}(${corner.name}(1,2), ${corner.name}(3,-4))`),
        },
      },
    }),
    operation(`${name}.toTuple`, [type], tuple(list(double), points, points, text), {
      portOnly: true,
      members: members("toTuple", "toList", "[iterator]", "className"),
      call: (_, built) =>
        [built.toTuple(), built.toList(), [...built], built.className] as [
          number[],
          unknown[],
          unknown[],
          string,
        ],
      clauses: {
        order: {
          says: "The tuple is the coordinates in one run, toList and iteration give the points, and className names the class.",
          chosen: true,
          holds: ([given], found) => same(found, [given.flat(), given, given, name]),
          examples: [[[SAMPLE], [SAMPLE.flat(), SAMPLE, SAMPLE, name]]],
        },
      },
    }),
    operation(`${name}.repr`, [type], text, {
      portOnly: true,
      members: members("repr"),
      clauses: {
        pyside: {
          says: "It is a PySide6 constructor call with a list of points.",
          chosen: true,
          ...onlyFor([[[1, 2]]] as [Outline], `PySide6.QtGui.${name}([PySide6.QtCore.${repr}])`),
        },
      },
    }),
    operation(`${name}.toJSON`, [type], tuple(text, type), {
      portOnly: true,
      members: members("toJSON", "fromJSON"),
      call: (api, built) => {
        const json = JSON.stringify(built);
        return [json, invoke(member(api, name), "fromJSON", [JSON.parse(json)])] as [
          string,
          typeof built,
        ];
      },
      clauses: {
        lossless: {
          says: "Its JSON has the coordinates in one run, and fromJSON gives back the same bits.",
          chosen: true,
          holds: ([given], [json, back]) => json.startsWith(`{"${name}":[`) && same(back, given),
          examples: [[[SAMPLE], [`{"${name}":[1,2,3,-4]}`, SAMPLE]]],
        },
      },
    }),
    operation(`${name}.valueOf`, [type], list(text), {
      portOnly: true,
      members: members("valueOf"),
      call: (api, built) =>
        [
          (): unknown => (built as unknown as number) + 1,
          (): unknown => construct(api, name, [[[1, 2]]]),
          (): unknown => built.at(built.size()),
        ].map(thrownBy),
      clauses: {
        refuses: {
          says: "A JavaScript operator, or an array for a point, throws a TypeError, and an index past the end a RangeError.",
          chosen: true,
          holds: (_, errors) => same(errors, ["TypeError", "TypeError", "RangeError"]),
          examples: [[[SAMPLE], ["TypeError", "TypeError", "RangeError"]]],
        },
      },
    }),
  ];
}

const SET_OPERATIONS = ["united", "intersected", "subtracted", "intersects"];

function eitherPolygon(
  type: Points<unknown>,
  corner: Numbers<unknown>,
  bounds: Numbers<unknown>,
  scalar: Scalar,
): Operation[] {
  const { name } = type;
  const constructor = `${name}::${name}`;
  const inset = scalar === int ? 1 : 0;
  return [
    operation(constructor, [], type, { overload: "default" }),
    operation(constructor, [list(corner)], type, { overload: "points" }),
    operation(constructor, [indexBelow(5)], type, { overload: "size" }),
    operation(constructor, [indexBelow(5), corner], type, { overload: "filled", releases: QT6 }),
    operation(constructor, [bounds], type, {
      overload: "rect",
      cpp: `${constructor}(${bounds.name}${inset ? ", bool = false" : ""})`,
      clauses: {
        corners: {
          says: inset
            ? "From a QRect it has four corners, clockwise. The far ones are at x + width and y + height, outside the rectangle."
            : "From a QRectF it has five points: the corners, clockwise, and the first again.",
          ...onlyFor([[0, 0, 4, 4]] as [number[]], inset ? SQUARE : [...SQUARE, SQUARE[0]]),
        },
      },
    }),
    ...listOperations(type, corner),
    ...translations(
      type,
      corner,
      scalar,
      inset
        ? {}
        : {
            "null-offset": {
              says: "A null offset changes nothing, so -0 stays -0.",
              when: ([, by], release) => by.every((x) => isZeroIn(release, x)),
              holds: ([a], result) => same(result, a),
              examples: [[[[[-0, -0]], [0, 0]], [[-0, -0]]]],
              boundary: [
                [0, 1],
                [1, 0],
              ].map((by) => [[[-0, -0]], by]),
            },
          },
    ),
    operation(`${name}.boundingRect`, [type], bounds, {
      clauses: {
        extremes: {
          says: `It runs from the least coordinates to the greatest${inset ? ", both inside, so one point gives a size of 1 by 1" : ""}.`,
          when: ([a]) => a.length > 0 && whole(...a),
          holds: ([a], result) =>
            [0, 1].every((i) => {
              const values = a.map((one) => one[i]);
              return (
                result[i] === Math.min(...values) &&
                result[i] + result[i + 2] - inset === Math.max(...values)
              );
            }),
          examples: [[[SAMPLE], [1, -4, 2 + inset, 6 + inset]]],
          boundary: inset
            ? []
            : [
                [
                  [
                    [0, -0],
                    [-0, 0],
                  ],
                ],
                [
                  [
                    [NaN, 1],
                    [2, NaN],
                    [3, 4],
                  ],
                ],
              ],
        },
        empty: {
          says: "With no points it is the null rectangle.",
          ...onlyFor([[]] as [Outline], [0, 0, 0, 0]),
        },
      },
    }),
    operation(`${name}.containsPoint`, [type, corner, fillRule], bool, {
      draw: (draw) => hit(draw, corner),
      clauses: {
        edges: {
          says: "A point on a left or top edge is inside, and one on a right or bottom edge is not. An open outline is closed.",
          when: ([outline]) => same(outline, SQUARE),
          holds: ([, p], result) => result === p.every((x) => x >= 0 && x < 4),
          examples: [
            [[SQUARE, [0, 0], ODD_EVEN], true],
            [[SQUARE, [4, 2], ODD_EVEN], false],
            [[SQUARE, [2, 4], WINDING], false],
          ],
          boundary: inset
            ? []
            : [
                // An edge that is level within the tolerance, and a gap that is closed within it.
                [
                  [
                    [0, 1],
                    [4, 1 + 1e-13],
                    [4, 4],
                    [0, 4],
                  ],
                  [5, 1],
                  WINDING,
                ],
                [
                  [
                    [0, 0],
                    [4, -4],
                    [4, 4],
                    [0, 1e-13],
                  ],
                  [1, 0],
                  WINDING,
                ],
              ],
        },
        "fill-rule": {
          says: "Where the outline winds round twice, a point is inside by WindingFill and outside by OddEvenFill.",
          when: ([outline, p]) => same(outline, [...SQUARE, ...SQUARE]) && same(p, [2, 2]),
          holds: ([, , rule], result) => result === (rule === WINDING),
          examples: [ODD_EVEN, WINDING].map((rule) => [
            [[...SQUARE, ...SQUARE], [2, 2], rule],
            rule === WINDING,
          ]),
        },
      },
    }),
    operation(`${name}.united`, [type, type], list(text), {
      portOnly: true,
      members: SET_OPERATIONS.flatMap((method) => [`${name}.${method}`, `PointList.${method}`]),
      call: (_, a, b) => SET_OPERATIONS.map((method) => thrownBy(() => invoke(a, method, [b]))),
      clauses: {
        "not-ported": {
          says: "united, intersected, subtracted and intersects need QPainterPath, which is not ported, and throw an Error.",
          chosen: true,
          holds: (_, errors) => errors.every((error) => error === "Error"),
          examples: [[[SQUARE, SAMPLE], SET_OPERATIONS.map(() => "Error")]],
        },
      },
    }),
  ];
}

const coordinates = { ...list(int), cpp: "const int *" };

/** A count of points, and coordinates for at least so many. */
function counted(draw: Draw): [count: number, coordinates: number[]] {
  const count = draw.integer(0, 3);
  return [count, draw.many(2 * count + draw.integer(0, 2), () => draw.int())];
}

/** A polygon, and the index of one of its points. */
function indexed(draw: Draw): [Outline, number] {
  const outline = [point.draw(draw), ...polygon.draw(draw)];
  return [outline, draw.integer(0, outline.length - 1)];
}

/** A place to write to, a count, and a polygon that has so many points from the last index on. */
function copied(draw: Draw, fromIndex: number): [Outline, number, number, Outline] {
  const count = draw.integer(0, 2);
  const source = draw.many(fromIndex + count + draw.integer(0, 1), () => point.draw(draw));
  return [polygon.draw(draw), draw.integer(0, 5), count, source];
}

const two = oneOf([2]);
const COPYING = "void QPolygon::putPoints(int, int, QPolygon, int = 0)";

const coordinateAccess = [
  operation("QPolygon::QPolygon", [rect, bool], polygon, {
    overload: "closed",
    cpp: "QPolygon::QPolygon(QRect, bool = false)",
  }),
  operation("QPolygon::QPolygon", [int, coordinates], polygon, {
    overload: "coordinates",
    draw: counted,
  }),
  operation("QPolygon.point", [polygon, int], point, { draw: indexed }),
  operation("QPolygon.setPoint", [polygon, int, int, int], polygon, {
    overload: "numbers",
    mutates: true,
    draw: (draw) => [...indexed(draw), draw.int(), draw.int()],
  }),
  operation("QPolygon.setPoint", [polygon, int, point], polygon, {
    overload: "point",
    mutates: true,
    draw: (draw) => [...indexed(draw), point.draw(draw)],
  }),
  operation("QPolygon.setPoints", [polygon, int, coordinates], polygon, {
    overload: "array",
    mutates: true,
    draw: (draw) => [polygon.draw(draw), ...counted(draw)],
  }),
  operation("QPolygon.setPoints", [polygon, two, int, int, int, int], polygon, {
    overload: "numbers",
    mutates: true,
    cpp: "void QPolygon::setPoints(int, int, int, ...)",
  }),
  operation("QPolygon.putPoints", [polygon, int, int, coordinates], polygon, {
    overload: "array",
    mutates: true,
    draw: (draw) => [polygon.draw(draw), draw.integer(0, 5), ...counted(draw)],
    clauses: {
      grows: {
        says: "The polygon grows to hold the points, and a gap is filled with the origin.",
        ...onlyFor([[[1, 2]], 2, 1, [5, 6]] as [Outline, number, number, number[]], [
          [1, 2],
          [0, 0],
          [5, 6],
        ]),
      },
    },
  }),
  operation("QPolygon.putPoints", [polygon, indexBelow(6), two, int, int, int, int], polygon, {
    overload: "numbers",
    mutates: true,
    cpp: "void QPolygon::putPoints(int, int, int, int, ...)",
  }),
  operation("QPolygon.putPoints", [polygon, int, int, polygon], polygon, {
    overload: "polygon",
    mutates: true,
    cpp: COPYING,
    draw: (draw) => copied(draw, 0),
  }),
  operation("QPolygon.putPoints", [polygon, int, int, polygon, int], polygon, {
    overload: "polygon-from",
    mutates: true,
    cpp: COPYING,
    draw: (draw) => {
      const fromIndex = draw.integer(0, 2);
      return [...copied(draw, fromIndex), fromIndex];
    },
  }),
];

export const polygons = [
  ...eitherPolygon(polygon, point, rect, int),
  ...coordinateAccess,
  operation("QPolygon.toPolygonF", [polygon], polygonF, { releases: QT6 }),
  ...valueOperations(polygon, point, "QPoint(1, 2)"),

  ...eitherPolygon(polygonF, pointF, rectF, double),
  operation("QPolygonF::QPolygonF", [polygon], polygonF, { overload: "polygon" }),
  operation("QPolygonF.toPolygon", [polygonF], polygon),
  operation("QPolygonF.isClosed", [polygonF], bool, {
    draw: (draw) => {
      const [first, last] = nearlyEqual(draw, pointF.draw(draw));
      return [draw.chance(0.2) ? polygonF.draw(draw) : [first, pointF.draw(draw), last]];
    },
    clauses: {
      empty: {
        says: "With no points it is not closed.",
        ...onlyFor([[]] as [Outline], false),
      },
    },
  }),
  ...valueOperations(polygonF, pointF, "QPointF(1.000000, 2.000000)"),
];
