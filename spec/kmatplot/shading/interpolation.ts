// Carrying normals and colours from a polygon's vertices to other points of it.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { difference, norm } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { invoke, list } from "../../core/types";
import type { Numbers } from "../../qt/types";
import { isMix, solid } from "../fill/fills";
import {
  close,
  distanceToSegment,
  edgesOf,
  equal,
  finite,
  lerp,
  moderate,
  onGrid,
  path,
} from "../textbook";
import { fill, operation, page, polygon3, pt3f, type Kmatplot } from "../types";

type Polygon = number[][];
type Interpolation = [vertices: Polygon, points: Polygon, values: number[][]];

const FOLDED = path("-0.01,-0.01,4 0.02,-0.01,-6 0.02,0.02,13 -0.01,0.02,-6");
const WALL = wall(0, 2);

function wall(bottom: number, top: number): Polygon {
  return path(`0,0,${bottom} 2,0,${bottom} 2,0,${top} 0,0,${top}`);
}

/** Points at vertices, on edges, and between three vertices. */
export function drawInterpolation(draw: Draw, value: Numbers<unknown>): Interpolation {
  const vertices = [pt3f.draw(draw), ...polygon3.draw(draw).slice(0, draw.pick([2, 2, 3, 8]))];
  const points = draw.many(draw.integer(0, 3), () => {
    const [a, b] = draw.pick(edgesOf(vertices));
    const onEdge = lerp(a, b, draw.pick([0, 0.25, draw.between(0, 1)]));
    return draw.chance(0.5) ? onEdge : lerp(onEdge, draw.pick(vertices), draw.between(0, 1));
  });
  return [vertices, points, vertices.map(() => value.draw(draw))];
}

function interpolation<Built>(
  member: "clipVertexNormals" | "clipVertexColors",
  value: Numbers<Built>,
  isBetween: (result: number[], from: number[], to: number[], t: number) => boolean,
  [low, quarter, middle, high]: number[][],
  blending: string,
): Operation {
  const parameters =
    member === "clipVertexNormals"
      ? "const QSPt3f innors[], QSPt3f outnor[]"
      : "const QSGFill incol[], QSGFill outcol[]";
  const values = [low, high, high, low];
  return operation(`QSProjection::${member}`, [polygon3, polygon3, list(value)], list(value), {
    cpp: `static void QSProjection::${member}(const QSPt3f in[], int inpoints, const QSPt3f clip[], int clipoints, ${parameters})`,
    draw: (draw) => drawInterpolation(draw, value),
    call(port, vertices, points, given) {
      const out: Built[] = [];
      invoke(port.QSProjection, member, [
        vertices,
        vertices.length,
        points,
        points.length,
        given,
        out,
      ]);
      return out;
    },
    clauses: {
      "at-vertices": {
        says: "It writes one interpolated value for each point. A point at a vertex gets that vertex's own.",
        page,
        holds: ([vertices, points, given], result) =>
          result.length === points.length &&
          points.every((p, i) => {
            const at = vertices.findIndex((vertex) => equal(vertex, p));
            return at < 0 || same(result[i], given[at]);
          }),
        examples: [
          [
            [WALL, [WALL[2], WALL[0]], values],
            [high, low],
          ],
        ],
      },
      "along-edges": {
        says: `Along an edge it is linear between the edge's two ends. ${blending}`,
        chosen: true,
        when: ([vertices, points, given]) => onGrid(vertices) && moderate(points, given),
        holds: ([vertices, points, given], result) =>
          points.every((p, i) => {
            const fits = edgesOf(vertices).flatMap(([a, b], k) => {
              if (distanceToSegment(p, a, b) > 1e-14) return [];
              const t = norm(difference(p, a)) / norm(difference(b, a)) || 0;
              return isBetween(result[i], given[k], given[(k + 1) % given.length], t);
            });
            return fits.length === 0 || fits.includes(true);
          }),
        examples: [[[WALL, [[0.5, 0, 0]], values], [quarter]]],
      },
      "in-range": {
        says: "No channel or component leaves the range of the vertices' own, in a concave or folded polygon too.",
        chosen: true,
        when: ([, , given]) => finite(given),
        holds: ([, , given], result) =>
          result.every((found) =>
            found.every(
              (x, k) => given.some((one) => one[k] <= x) && given.some((one) => one[k] >= x),
            ),
          ),
        examples: [[[FOLDED, [[0, 0.01, 0]], values], [low]]],
      },
      "mixed-magnitudes": {
        says: "Values that change only across a wall do so evenly, however tall it is.",
        chosen: true,
        when: ([vertices, points, given]) =>
          same(given, values) &&
          vertices.length === 4 &&
          same(vertices, wall(vertices[0][2], vertices[2][2])) &&
          points.every(
            ([x, y, z]) => x > 0 && x < 2 && y === 0 && z > vertices[0][2] && z < vertices[2][2],
          ),
        aim(draw): Interpolation {
          const height = draw.pick([1e9, 1e15, 1e30, 1e200, 1e300]) * draw.between(1, 1.5);
          const at = [draw.integer(1, 7) / 4, 0, draw.pick([1, height / 3])];
          return [wall(draw.pick([0, -1e15, -height]), height), [at], values];
        },
        holds: ([, points], result) =>
          points.every(([x], i) => isBetween(result[i], low, high, x / 2)),
        examples: [[[wall(0, 1e200), [[1, 0, 1]], values], [middle]]],
      },
      inside: {
        says: "Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and reproduce a linear field. A polygon with no area uses its nearest edge.",
        chosen: true,
        ...onlyFor<Interpolation, number[][]>([WALL, [[1, 0, 1]], values], [middle]),
      },
    },
  });
}

export const interpolations: Operation[] = [
  interpolation<Kmatplot.QSPt3f>(
    "clipVertexNormals",
    pt3f,
    (result, from, to, t) => close(result, lerp(from, to, t), 1e-7),
    path("0,0,1 0.25,0,0.75 0.5,0,0.5 1,0,0"),
    "The result is not normalized.",
  ),
  interpolation<Kmatplot.QSGFill>(
    "clipVertexColors",
    fill,
    isMix,
    [solid(0, 0, 0, 0), solid(50, 25, 0, 10), solid(100, 50, 0, 20), solid(200, 100, 0, 40)],
    "All four channels are rounded, and the style is that of the heaviest vertex.",
  ),
];
