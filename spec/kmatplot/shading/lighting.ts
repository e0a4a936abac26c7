// The light, and shading by it.
import { allZero, same } from "../../core/floats";
import { dot, norm, unit } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { bool, int, list, tuple, type Type, type Value } from "../../core/types";
import { isMix, solid } from "../fill/fills";
import { close, finite, moderate, newell, path } from "../textbook";
import {
  fill,
  light,
  looseInt,
  operation,
  pack,
  page,
  polygon2,
  pt3f,
  unlessRefused,
  type PlainLight,
} from "../types";

const UP = [0, 0, 1];
const LAMP: PlainLight = [true, UP, 10, -20];
const NEUTRAL: PlainLight = [true, UP, 0, 0];
const FRONT = path("0,0 0,1 1,0");
const BACK = path("0,0 1,0 0,1");
const ORANGE = solid(200, 100, 0, 77);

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

function isStored(
  [, vector, ambient, directed]: [PlainLight, number[], number, number],
  [done, after]: [boolean, PlainLight],
): boolean {
  return done && close(after, [unit(vector), Math.trunc(ambient), Math.trunc(directed)]);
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
          says: "It sets the light's direction, which is a unit vector, and its two levels, which are ints from -50 to 50.",
          page,
          when: ([, ...given]) => isValidLight(...given) && close(norm(given[0]), 1),
          aim: (draw) => [
            light.draw(draw),
            unit(light.draw(draw)[1]),
            draw.integer(-50, 50),
            draw.integer(-50, 50),
          ],
          holds: isStored,
          examples: [
            [
              [NEUTRAL, [0.6, 0, 0.8], -50, 50],
              [true, [true, [0.6, 0, 0.8], -50, 50]],
            ],
          ],
        },
        normalizes: {
          says: "The vector may have any length: it is normalized.",
          chosen: true,
          when: ([, ...given]) => isValidLight(...given) && moderate(given[0]),
          holds: isStored,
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

export const lighting: Operation[] = [...state, shade];
