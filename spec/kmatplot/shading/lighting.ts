// The light, shading, and interpolating normals and colours.
import type { Draw } from "../../core/Draw";
import { allZero, same } from "../../core/floats";
import { difference, dot, norm, unit } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { bool, int, invoke, list, tuple, type Type, type Value } from "../../core/types";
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
  newell,
  onGrid,
  path,
} from "../textbook";
import {
  fill,
  light,
  looseInt,
  operation,
  pack,
  page,
  polygon2,
  polygon3,
  pt3f,
  unlessRefused,
  type Kmatplot,
  type PlainLight,
} from "../types";

type Polygon = number[][];
type Interpolation = [vertices: Polygon, points: Polygon, values: number[][]];

const UP = [0, 0, 1];
const LAMP: PlainLight = [true, UP, 10, -20];
const NEUTRAL: PlainLight = [true, UP, 0, 0];
const FRONT = path("0,0 0,1 1,0");
const BACK = path("0,0 1,0 0,1");
const ORANGE = solid(200, 100, 0, 77);
const WALL = path("0,0,0 2,0,0 2,0,2 0,0,2");

function lightGetter<Plain extends Value>(
  member: string,
  type: Type<Plain>,
  index: number,
  says: string,
): Operation {
  return operation(`QSProjection.${member}`, [light], type, {
    clauses: {
      stored: {
        says,
        page,
        holds: ([given], result) =>
          index === 1 ? close(result, unit(given[1])) : result === given[index],
        examples: [[[[true, [0, 0, 5], 10, -20]], LAMP[index] as Plain]],
      },
    },
  });
}

function isValidLight(vector: number[], ...levels: number[]): boolean {
  return finite(vector) && !allZero(vector) && levels.every((level) => Math.abs(level) <= 50);
}

/** Whether `result` is `base` under the light, for a surface whose visible side has this normal. */
function isLit(
  result: number[],
  base: number[],
  [, towards, ambient, directed]: PlainLight,
  normal: number[],
): boolean {
  const cosine = Math.max(dot(unit(normal), unit(towards)) || 0, 0);
  const factor = (ambient + 50) / 100 + ((directed + 50) / 100) * cosine;
  const ideal = base.map((x, i) => (i >= 1 && i <= 3 ? Math.min(x * factor, 255) : x));
  return isMix(result, ideal, ideal, 0);
}

const state: Operation[] = [
  operation("QSProjection::QSProjection", [], light, {
    members: ["m_light", "m_light_vector", "m_ambient_light", "m_directed_light"].map(
      (name) => `QSProjection.${name}`,
    ),
    call: (port) => new port.QSProjection2D(),
    clauses: {
      "light-off": {
        says: "The light starts off, along +z, with both levels at 0.",
        chosen: true,
        ...onlyFor([], [false, UP, 0, 0]),
      },
    },
  }),
  operation("QSProjection.setLight", [light, bool], light, {
    mutates: true,
    cpp: "virtual void QSProjection::setLight(bool enabled)",
    clauses: {
      switches: {
        says: "It turns the light on or off.",
        page,
        holds: ([, on], result) => result[0] === on,
        examples: [
          [
            [LAMP, false],
            [false, UP, 10, -20],
          ],
        ],
      },
    },
  }),
  operation(
    "QSProjection.setLightParameters",
    [light, pt3f, looseInt, looseInt],
    tuple(bool, light),
    {
      cpp: "virtual void QSProjection::setLightParameters(const QSPt3f &lightVector, int ambientLight, int directedLight)",
      call: (_, projection, ...parameters) =>
        pack(
          unlessRefused(() => projection.setLightParameters(...parameters)).length > 0,
          projection,
        ),
      clauses: {
        stores: {
          says: "It sets the light's direction, as a unit vector, and its two levels, as ints from -50 to 50.",
          page,
          when: ([, ...given]) => isValidLight(...given) && moderate(given[0]),
          holds: ([, vector, ambient, directed], [done, after]) =>
            done && close(after, [unit(vector), Math.trunc(ambient), Math.trunc(directed)]),
          examples: [
            [
              [NEUTRAL, [3, 0, 4], -50, 50],
              [true, [true, [0.6, 0, 0.8], -50, 50]],
            ],
          ],
        },
        refuses: {
          says: "A level outside -50..50, or a vector that is zero or not finite, throws a RangeError and changes nothing.",
          chosen: true,
          when: ([, ...given]) => !isValidLight(...given),
          holds: ([[, vector, ...levels]], [done, after]) =>
            !done && close(after, [unit(vector), levels]),
          examples: [
            [
              [LAMP, [1, 0, 0], 0, 51],
              [false, LAMP],
            ],
            [
              [LAMP, [0, 0, 0], 0, 0],
              [false, LAMP],
            ],
          ],
        },
      },
    },
  ),
  lightGetter("light", bool, 0, "It says whether the light is on."),
  lightGetter("lightVector", pt3f, 1, "It is the light's direction, normalized."),
  lightGetter("ambientLight", int, 2, "It is the ambient level."),
  lightGetter("directedLight", int, 3, "It is the directed level."),
];

const shade = operation("QSProjection.shade", [light, fill, pt3f, polygon2, list(fill)], fill, {
  cpp: "virtual void QSProjection::shade(QSGFill &fill, const QSPt3f &normal, const QSPt2f *canvas_pts, int npoints, QSGFill *bottomFill) const",
  draw: (draw) => [
    light.draw(draw),
    fill.draw(draw),
    pt3f.draw(draw),
    polygon2.draw(draw),
    draw.many(draw.integer(0, 1), () => fill.draw(draw)),
  ],
  call(_, projection, shaded, normal, canvas, [bottom = null]) {
    projection.shade(shaded, normal, canvas, canvas.length, bottom);
    return shaded;
  },
  clauses: {
    lambert: {
      says: "Red, green and blue are multiplied by (ambient + 50) / 100 + (directed + 50) / 100 × the cosine between the normal and the light vector, which points towards the light. A negative cosine counts as 0. They are rounded and held to 255; alpha and the style stay.",
      chosen: true,
      when: ([[on], , normal, canvas]) =>
        on && moderate(normal, canvas) && newell(canvas)[2] < -1e-6,
      holds: ([lamp, base, normal], result) => isLit(result, base, lamp, normal),
      examples: [
        [[NEUTRAL, ORANGE, UP, FRONT, []], ORANGE],
        [[NEUTRAL, ORANGE, [1, 0, 0], FRONT, []], solid(100, 50, 0, 77)],
        [[[true, UP, 50, 50], ORANGE, UP, FRONT, []], solid(255, 200, 0, 77)],
      ],
    },
    "back-face": {
      says: "If the canvas points show the bottom, the normal is reversed, and bottomFill takes the fill's place unless it is null.",
      chosen: true,
      when: ([[on], , normal, canvas]) =>
        on && moderate(normal, canvas) && newell(canvas)[2] > 1e-6,
      holds: ([lamp, base, normal, , [bottom = base]], result) =>
        isLit(
          result,
          bottom,
          lamp,
          normal.map((x) => -x),
        ),
      examples: [[[NEUTRAL, ORANGE, UP, BACK, [solid(0, 0, 80)]], solid(0, 0, 40)]],
    },
    "light-off": {
      says: "With the light off the fill stays as it is, on a back face too.",
      chosen: true,
      when: ([[on]]) => !on,
      holds: ([, base], result) => same(result, base),
      examples: [[[[false, UP, 0, 0], ORANGE, UP, BACK, [solid(0, 0, 80)]], ORANGE]],
    },
  },
});

/** Points at vertices, on edges, and between three vertices. */
function drawInterpolation(draw: Draw, value: Numbers<unknown>): Interpolation {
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
      inside: {
        says: "Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and reproduce a linear field. A polygon with no area uses its nearest edge.",
        chosen: true,
        ...onlyFor<Interpolation, number[][]>([WALL, [[1, 0, 1]], values], [middle]),
      },
    },
  });
}

export const lighting: Operation[] = [
  ...state,
  shade,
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
    "All four channels are rounded and held to 0..255, and the style is that of the heaviest vertex.",
  ),
];
