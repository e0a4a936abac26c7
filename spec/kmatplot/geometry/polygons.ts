// QSProjection's statics on angles, vectors and polygons.
import type { Draw } from "../../core/Draw";
import { allZero, same } from "../../core/floats";
import { cross, difference, dot, norm, unit } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { bool, double, list, oneOf, tuple, type Type, type Value } from "../../core/types";
import { close, edgesOf, equal, finite, lifted, moderate, newell, onGrid, path } from "../textbook";
import {
  flags,
  operation,
  pack,
  page,
  pageOf,
  polygon2,
  polygon3,
  pt2f,
  pt3f,
  unlessRefused,
  type Kmatplot,
} from "../types";

type Polygon = number[][];

const DIAMOND = path("-1,0 0,-1 1,0 0,1");
const FLOOR = path("0,0,0 2,0,0 2,1,0 0,1,0");
/** A unit square, but for one corner that is far away along the diagonal. */
const SPIKED = path("1e200,1e200 0,1 0,0 1,0");
const DART = path("0,0,0 2,1,0 4,0,0 2,4,0");

function isOnOutline(p: number[], points: Polygon): boolean {
  return edgesOf(points).some((ends) => {
    const [a, b] = ends.map((end) => lifted(difference(end, p)));
    return cross(a, b)[2] === 0 && dot(a, b) <= 0;
  });
}

function turnsRound(p: number[], points: Polygon): number {
  const angles = edgesOf(points).map((ends) => {
    const [a, b] = ends.map((end) => lifted(difference(end, p)));
    return Math.atan2(cross(a, b)[2], dot(a, b));
  });
  return Math.round(angles.reduce((sum, angle) => sum + angle, 0) / (2 * Math.PI));
}

function fanOf(points: Polygon): Polygon[] {
  return points.slice(2).map((last, i) => [points[0], points[i + 1], last]);
}

/** Powers of two, so that stretching by them is exact. */
const STRETCHES = [2 ** -1000, 2 ** -300, 1, 2 ** 70, 2 ** 600, 2 ** 1000];

/** A 2D polygon on the grid of quarters, with each axis stretched by itself. */
function stretched(draw: Draw): Polygon {
  const factors = draw.many(2, () => draw.pick(STRETCHES));
  return draw.many(draw.integer(3, 6), () =>
    factors.map((factor) => (factor * draw.integer(-8, 8)) / 4),
  );
}

/** The x and y of a polygon, each divided by the stretch that is nearest to its size. */
function unstretched(points: Polygon): Polygon {
  const [x, y] = [0, 1].map((axis) => {
    const size = Math.max(0, ...points.map((p) => Math.abs(p[axis])));
    return STRETCHES.findLast((factor) => size >= factor / 4) ?? 1;
  });
  return points.map((p) => [p[0] / x, p[1] / y]);
}

function angleConversion(
  member: string,
  says: string,
  value: (x: number) => number,
  example: [[number], number],
): Operation {
  return operation(`QSProjection::${member}`, [double], double, {
    cpp: `static double QSProjection::${member}(double ${member.slice(0, 3)})`,
    clauses: {
      converts: {
        says,
        page: pageOf("qsprojection.h"),
        holds: ([x], result) => same(result, value(x)),
        examples: [example],
      },
    },
  });
}

function sideClause<Args extends Value[]>(
  pointsOf: (args: Args) => Polygon,
  given: (points: Polygon) => Args,
): ClauseSource<Args, boolean> {
  return {
    says: "The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is ignored, and no area counts as the top.",
    chosen: true,
    when: (args) => onGrid(args),
    holds: (args, result) => result === newell(pointsOf(args))[2] > 0,
    examples: [
      [given(path("0,0,0 1,0,5 0,1,0")), true],
      [given(path("0,0,0 0,1,0 1,0,5")), false],
    ],
  };
}

function isBottomOf<Point extends Kmatplot.QSPt2f | Kmatplot.QSPt3f>(
  type: Type<Polygon, Point[]>,
  size: number,
): Operation {
  return operation("QSProjection::isBottom", [type], bool, {
    overload: `${size}D`,
    cpp: `static bool QSProjection::isBottom(const QSPt${size}f pts[], int npoints)`,
    call: (port, points) => port.QSProjection.isBottom(points as Kmatplot.QSPt3f[], points.length),
    clauses: {
      [`clockwise-${size}D`]: sideClause<[Polygon]>(
        ([points]) => points,
        (points) => [points.map((p) => p.slice(0, size))],
      ),
      [`mixed-magnitudes-${size}D`]: {
        says: "Stretching x or y, by however much, does not change the side that shows.",
        chosen: true,
        when: ([points]) => finite(points) && onGrid(unstretched(points)),
        aim: (draw) => [stretched(draw).map((p) => lifted(p).slice(0, size))],
        holds: ([points], result) => result === newell(unstretched(points))[2] > 0,
        examples: [
          [
            [
              [
                [0, 0, 0],
                [STRETCHES[5], 0, 0],
                [0, STRETCHES[0], 0],
              ].map((p) => p.slice(0, size)),
            ],
            true,
          ],
        ],
      },
    },
  });
}

function isCorrectOf<Plain extends Value, Built>(
  item: Type<Plain, Built>,
  label: string,
  good: Plain,
  bad: Plain,
): Operation {
  return operation("QSProjection::isCorrect", [list(item)], bool, {
    overload: label,
    cpp: `static bool QSProjection::isCorrect(const ${item.cpp} ${label}[4])`,
    draw: (draw) => [draw.many(4, () => item.draw(draw))],
    clauses: {
      [`finite-${label}`]: {
        says: "It is true if every number of the four is finite: the grid cell has no gap in its data.",
        chosen: true,
        holds: ([four], result) => result === finite(four),
        examples: [
          [[[good, good, good, good]], true],
          [[[good, good, good, bad]], false],
        ],
      },
    },
  });
}

const vectors: Operation[] = [
  operation("QSProjection::pi", [], double, {
    cpp: "static const double QSProjection::pi",
    call: (port) => port.QSProjection.pi,
    clauses: {
      nearest: {
        says: "It is the double nearest to pi.",
        chosen: true,
        ...onlyFor([], 3.141592653589793),
      },
    },
  }),
  angleConversion(
    "degToRad",
    "It is deg × pi / 180, multiplying first.",
    (x) => (x * Math.PI) / 180,
    [[180], Math.PI],
  ),
  angleConversion(
    "radToDeg",
    "It is rad × 180 / pi, multiplying first.",
    (x) => (x * 180) / Math.PI,
    [[Math.PI], 180],
  ),
  operation("QSProjection.map", [pt3f], pt2f, {
    overload: "3D",
    cpp: "QSPt2f QSProjection::map(const QSPt3f &pos) const",
    call: (port, p) => new port.QSProjection3D().map(p),
    clauses: {
      "drops-z": {
        says: "It keeps x and y, and transforms nothing.",
        page: pageOf("qsprojection.h"),
        holds: ([p], result) => same(result, p.slice(0, 2)),
        examples: [[[[1, 2, 3]], [1, 2]]],
      },
    },
  }),
  operation("QSProjection.map", [pt2f], pt3f, {
    overload: "2D",
    cpp: "QSPt3f QSProjection::map(const QSPt2f &pos) const",
    call: (port, p) => new port.QSProjection3D().map(p),
    clauses: {
      "adds-z": {
        says: "It adds a z of 0, and transforms nothing.",
        chosen: true,
        holds: ([p], result) => same(result, [...p, 0]),
        examples: [[[[1, 2]], [1, 2, 0]]],
      },
    },
  }),
  operation("QSProjection::dotProduct", [pt3f, pt3f], double, {
    cpp: "static double QSProjection::dotProduct(const QSPt3f &p1, const QSPt3f &p2)",
    clauses: {
      sum: {
        says: "It is the dot product.",
        page,
        when: (args) => moderate(args),
        holds: ([a, b], result) => close(result, dot(a, b)),
        examples: [
          [
            [
              [1, 2, 3],
              [4, -5, 6],
            ],
            12,
          ],
        ],
      },
    },
  }),
  operation("QSProjection::vectorProduct", [pt3f, pt3f], pt3f, {
    cpp: "static QSPt3f QSProjection::vectorProduct(const QSPt3f &p1, const QSPt3f &p2)",
    clauses: {
      cross: {
        says: "It is the cross product of the first with the second.",
        page,
        when: (args) => moderate(args),
        holds: ([a, b], result) => close(result, cross(a, b)),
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
    },
  }),
  operation("QSProjection::normalize", [pt3f], pt3f, {
    cpp: "static QSPt3f QSProjection::normalize(QSPt3f vector)",
    clauses: {
      unit: {
        says: "It is the vector of length 1 in the same direction.",
        page,
        when: ([a]) => finite(a) && !allZero(a),
        holds: ([a], result) => close(result, unit(a.map((x) => x / Math.max(...a.map(Math.abs))))),
        examples: [
          [[[3, 0, 4]], [0.6, 0, 0.8]],
          [[[0, 1e300, 0]], [0, 1, 0]],
        ],
      },
      "no-direction": {
        says: "A vector that is zero, or not finite, gives zero.",
        chosen: true,
        when: ([a]) => !finite(a) || allZero(a),
        holds: (_, result) => allZero(result),
        examples: [[[[0, 0, 0]], [0, 0, 0]]],
      },
    },
  }),
];

const normals: Operation[] = [
  operation("QSProjection::normal", [polygon3, bool], pt3f, {
    cpp: "static QSPt3f QSProjection::normal(const QSPt3f *v, int npoints, bool normalize = true)",
    call: (port, points, normalize) => port.QSProjection.normal(points, points.length, normalize),
    clauses: {
      perpendicular: {
        says: "It is perpendicular to the polygon, and of unit length if normalize is set.",
        page,
        when: ([points, normalize]) => normalize && moderate(points) && norm(newell(points)) > 0.01,
        holds: ([points], result) =>
          close(Math.abs(dot(result, unit(newell(points)))), 1) && close(norm(result), 1),
        examples: [
          [
            [DART, true],
            [0, 0, 1],
          ],
        ],
      },
      "right-handed": {
        says: "It points to the side from which the vertices run counter-clockwise. Without normalize, its length is twice the area.",
        chosen: true,
        when: ([points, normalize]) => !normalize && moderate(points),
        holds: ([points], result) => close(result, newell(points), 1e-7),
        examples: [
          [
            [DART, false],
            [0, 0, 12],
          ],
        ],
      },
      "mixed-magnitudes": {
        says: "A level polygon has the same normal at any height, and however its x and y are stretched.",
        chosen: true,
        when: ([points, normalize]) =>
          normalize &&
          finite(points) &&
          points.every((p) => p[2] === points[0][2]) &&
          onGrid(unstretched(points)),
        aim(draw) {
          const z = draw.pick(STRETCHES);
          return [stretched(draw).map((p) => [...p, z]), true];
        },
        holds: ([points], result) =>
          equal(result, [0, 0, Math.sign(newell(unstretched(points))[2])]),
        examples: [
          [
            [path("0,0,1e200 1,0,1e200 1,1,1e200 0,1,1e200"), true],
            [0, 0, 1],
          ],
        ],
      },
      degenerate: {
        says: "A polygon with no area, or with a NaN or infinite coordinate, gives zero.",
        chosen: true,
        when: ([points]) => !finite(points) || (onGrid(points) && allZero(newell(points))),
        holds: (_, result) => allZero(result),
        examples: [
          [
            [path("0,0,0 1,1,1 2,2,2"), true],
            [0, 0, 0],
          ],
        ],
      },
    },
  }),
  operation("QSProjection::normal", [pt3f, pt3f, pt3f, pt3f, bool], pt3f, {
    overload: "quad",
    cpp: "static QSPt3f QSProjection::normal(const QSPt3f vertices[4], bool normalize = true)",
    call: (port, a, b, c, d, normalize) => port.QSProjection.normal([a, b, c, d], normalize),
    clauses: {
      diagonals: {
        says: "A quad's normal is the cross product of its diagonals, so a warped quad has one too.",
        chosen: true,
        when: (args) => !args[4] && moderate(args),
        holds: ([a, b, c, d], result) =>
          close(result, cross(difference(c, a), difference(d, b)), 1e-7),
        examples: [
          [
            [FLOOR[0], FLOOR[1], FLOOR[2], FLOOR[3], false],
            [0, 0, 4],
          ],
        ],
      },
    },
  }),
];

const shapes: Operation[] = [
  operation("QSProjection::pointInPoly", [pt2f, polygon2], bool, {
    cpp: "static bool QSProjection::pointInPoly(const QSPt2f &pos, const QSPt2f *pts, int npts)",
    call: (port, p, points) => port.QSProjection.pointInPoly(p, points, points.length),
    clauses: {
      inside: {
        says: "It is true for a point that the outline goes round once, and false for one that it does not go round.",
        page,
        when: ([p, points]) =>
          onGrid(p, points) && !isOnOutline(p, points) && Math.abs(turnsRound(p, points)) < 2,
        holds: ([p, points], result) => result === (turnsRound(p, points) !== 0),
        examples: [
          [[[0, 0], DIAMOND], true],
          [[[3, 3], path("0,0 4,0 1,1 2,2 0,2 0,1 -1,4")], false],
        ],
      },
      "even-odd": {
        says: "A point on an edge or vertex is inside. Any other is inside if the outline goes round it an odd number of times.",
        chosen: true,
        when: (args) => onGrid(args),
        holds: ([p, points], result) =>
          result === (isOnOutline(p, points) || turnsRound(p, points) % 2 !== 0),
        examples: [
          [[[0.5, 0.5], DIAMOND], true],
          [
            [
              [0, 0],
              [...DIAMOND, ...DIAMOND],
            ],
            false,
          ],
        ],
      },
      "mixed-magnitudes": {
        says: "A vertex that is far away does not blur the outline near the others.",
        chosen: true,
        when: ([p, points]) => onGrid(p) && same(points, SPIKED),
        aim: (draw) => [draw.many(2, () => draw.integer(-8, 12) / 4), SPIKED],
        // The long edges lean inwards, by about 1e-200.
        holds: ([[x, y]], result) =>
          result === (x >= 0 && y >= 0 && (Math.abs(x - y) < 1 || x + y === 1)),
        examples: [
          [[[3, 0.5], SPIKED], false],
          [[[3, 2.5], SPIKED], true],
        ],
      },
      gap: {
        says: "Any NaN or infinite coordinate gives false.",
        chosen: true,
        when: (args) => !finite(args),
        holds: (_, result) => !result,
        examples: [
          [
            [
              [0, 0],
              [...DIAMOND, [NaN, 1]],
            ],
            false,
          ],
        ],
      },
    },
  }),
  operation("QSProjection::getPoly3Cube", [polygon3], tuple(pt3f, pt3f), {
    cpp: "static void QSProjection::getPoly3Cube(const QSPt3f in[], int inpoints, QSPt3f cube[2])",
    call(port, points) {
      const cube: Kmatplot.QSPt3f[] = [];
      port.QSProjection.getPoly3Cube(points, points.length, cube);
      return pack(cube[0], cube[1]);
    },
    clauses: {
      "bounding-box": {
        says: "It writes the polygon's bounding box.",
        page,
        when: ([points]) => points.length > 0 && finite(points),
        holds: ([points], cube) =>
          equal(
            cube,
            [Math.min, Math.max].map((pick) =>
              [0, 1, 2].map((i) => pick(...points.map((p) => p[i]))),
            ),
          ),
        examples: [
          [
            [DART],
            [
              [0, 0, 0],
              [4, 4, 0],
            ],
          ],
        ],
      },
      gap: {
        says: "The least corner comes first. Vertices that are not finite are left out, and with no others both corners are zero.",
        chosen: true,
        holds: (_, [low, high]) => finite(low, high) && low.every((x, i) => x <= high[i]),
        examples: [
          [
            [path("1,2,3 NaN,9,9 2,1,3")],
            [
              [1, 1, 3],
              [2, 2, 3],
            ],
          ],
          [
            [[]],
            [
              [0, 0, 0],
              [0, 0, 0],
            ],
          ],
        ],
      },
    },
  }),
  isBottomOf(polygon2, 2),
  isBottomOf(polygon3, 3),
  operation("QSProjection::isBottom", [pt3f, pt3f, pt3f], bool, {
    overload: "triangle",
    cpp: "static bool QSProjection::isBottom(const QSPt3f &p0, const QSPt3f &p1, const QSPt3f &p2)",
    clauses: {
      "clockwise-triangle": sideClause<[number[], number[], number[]]>(
        (points) => points,
        ([a, b, c]) => [a, b, c],
      ),
    },
  }),
  operation("QSProjection::isFlat", [polygon3], bool, {
    cpp: "static bool QSProjection::isFlat(const QSPt3f pts[], int npoints)",
    call: (port, points) => port.QSProjection.isFlat(points, points.length),
    clauses: {
      "one-side": {
        says: "It is true if all of the polygon's triangles show the same side.",
        page,
        when: (args) => onGrid(args),
        holds: ([points], result) =>
          result ===
          [1, -1].some((sign) =>
            fanOf(points).every((triangle) => sign * newell(triangle)[2] >= 0),
          ),
        examples: [
          [[FLOOR], true],
          [[path("0,0,0 1,0,0 0,1,0 1,1,0")], false],
        ],
      },
      fan: {
        says: "The triangles are triangulate1's, less those with no area. So a concave polygon can fail without being folded.",
        chosen: true,
        ...onlyFor([DART], false),
      },
    },
  }),
  isCorrectOf(pt3f, "pts", [1, 2, 3], [1, NaN, 3]),
  isCorrectOf(double, "values", 1, Infinity),
  operation(
    "QSProjection::triangulate1",
    [oneOf([-1, 0, 0, 1, 1, 2, 3, 6]), polygon3],
    list(tuple(polygon3, flags)),
    {
      cpp: "static void QSProjection::triangulate1(int triangleNumber, const QSPt3f pts[], int npoints, QSPt3f triangle[3], bool edges[3])",
      call: (port, number, points) =>
        unlessRefused(() => {
          const out: [Kmatplot.QSPt3f[], boolean[]] = [[], []];
          port.QSProjection.triangulate1(number, points, points.length, ...out);
          return out;
        }),
      clauses: {
        fan: {
          says: "Triangle k is vertices 0, k + 1 and k + 2, and its edges are flagged where they are the polygon's own. A k outside 0..npoints - 3 throws a RangeError.",
          chosen: true,
          holds([k, points], result): boolean {
            const triangle = fanOf(points)[k];
            return same(
              result,
              triangle ? [[triangle, [k === 0, true, k + 3 === points.length]]] : [],
            );
          },
          examples: [
            [[1, FLOOR], [[path("0,0,0 2,1,0 0,1,0"), [false, true, true]]]],
            [[2, FLOOR], []],
          ],
        },
      },
    },
  ),
];

export const polygonOperations: Operation[] = [...vectors, ...normals, ...shapes];
