// QSProjection3D's state and mappings.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import {
  applied,
  determinant,
  difference,
  identity,
  mapped,
  scaled,
  unit,
} from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { bool, double, invoke, list, tuple } from "../../core/types";
import { degrees, doubles, grid } from "../matrix/matrices";
import { close, equal, finite, moderate, path } from "../textbook";
import {
  drawVolume,
  light,
  matrix4,
  numbers,
  operation,
  pack,
  page,
  projection3D,
  pt2f,
  pt3f,
  rectf,
  unlessRefused,
  type Kmatplot,
  type PlainView,
} from "../types";
import { mappings } from "./mappings";

const CORNERS = path("0,0,0 1,0,0 0,1,0 1,1,0 0,0,1 1,0,1 0,1,1 1,1,1");
const CENTRE = [0.5, 0.5, 0.5];

/** The view, P and T. */
const state = tuple(projection3D, matrix4, matrix4);
type State = [PlainView, number[], number[]];

// The worked examples look at the cube along +y, from 2 in front of its centre.
const POSE = grid("1 0 0 -0.5 / 0 0 1 -0.5 / 0 -1 0 -1.5 / 0 0 0 1");
const VOLUME = [-1, 1, -1, 1, 1, 3];
const VIEWPORT = [0, 0, 8, 8, 0, 1];
const FRONT: PlainView = [POSE, VOLUME, false, VIEWPORT];
const FRONT_P = grid("1 0 0 0 / 0 1 0 0 / 0 0 -1 -2 / 0 0 0 1");
const FRONT_T = grid("4 0 0 2 / 0 0 -4 6 / 0 0.5 0 0.25 / 0 0 0 1");
const SKEWED: PlainView = [
  grid("1 -0.5 0.25 0 / 0 0 1 0 / -0.25 -1 0.5 -2 / 0 0 0 1"),
  VOLUME,
  false,
  VIEWPORT,
];

/** The same view in perspective, from the centre of the cube. */
const WITHIN: PlainView = [
  grid("1 -0.5 0.25 -0.375 / 0 0 1 -0.5 / -0.25 -1 0.5 0.375 / 0 0 0 1"),
  VOLUME,
  true,
  VIEWPORT,
];

/** Head on and in perspective, with the cube off to one side. Four corners tie in depth. */
const ASIDE: PlainView = [
  grid("1 0 0 0.5 / 0 1 0 0.5 / 0 0 1 -5 / 0 0 0 1"),
  VOLUME,
  true,
  VIEWPORT,
];

function toCanvas(
  [M, [l, r, b, t, n, f], perspective, viewport]: PlainView,
  p: number[],
): number[] {
  const [x, y, w, h, front, back] = viewport;
  const [across, up, z] = mapped(M, p);
  const shrink = perspective ? n / -z : 1;
  const depth = perspective ? (1 / n + 1 / z) / (1 / n - 1 / f) : (-z - n) / (f - n);
  return [
    x + (w * (across * shrink - l)) / (r - l),
    y + (h * (t - up * shrink)) / (t - b),
    front + depth * (back - front || 1),
  ];
}

/** Whether M is affine and far from singular, the viewport has a size, and `p` is well in front. */
function isTame([M, , , [, , w, h]]: PlainView, ...points: number[][]): boolean {
  const inFront = points.every((p) => mapped(M, p)[2] < -0.1);
  return (
    moderate(M) &&
    equal(M.slice(12), [0, 0, 0, 1]) &&
    Math.abs(determinant(M)) > 0.1 &&
    w * h > 0 &&
    inFront
  );
}

function showsCube([view]: [PlainView, ...unknown[]]): boolean {
  return isTame(view, ...CORNERS);
}

/** The corners of the cube that are in front of the eye. */
function inFront([M, , perspective]: PlainView): number[][] {
  return CORNERS.filter((corner) => !perspective || mapped(M, corner)[2] < 0);
}

/** Whether some corners are well in front of the eye, and the rest well behind. */
function isBeside(view: PlainView): boolean {
  return (
    isTame(view) &&
    inFront(view).length % 8 > 0 &&
    CORNERS.every((corner) => Math.abs(mapped(view[0], corner)[2]) > 0.01)
  );
}

function drawBeside(draw: Draw): PlainView {
  const M = WITHIN[0].map((x, i) => (i < 12 ? x + draw.between(-0.3, 0.3) : x));
  return [M, drawVolume(draw), true, VIEWPORT];
}

/** Whether T does what the view that is read back says. */
function isInStep([view, , T]: State): boolean {
  return CORNERS.every((corner) => close(mapped(T, corner), toCanvas(view, corner), 1e-6));
}

function stateAfter(
  projection: Kmatplot.QSProjection3D,
  member: string,
  args: unknown[],
): [Kmatplot.QSProjection3D, Kmatplot.Matrix, Kmatplot.Matrix][] {
  return unlessRefused(() => {
    invoke(projection, member, args);
    return pack(projection, projection.P, projection.T);
  });
}

function deepest(view: PlainView): number[][] {
  const depths = CORNERS.map((corner) => toCanvas(view, corner)[2]);
  return CORNERS.filter((_, i) => depths[i] === Math.max(...depths));
}

/** Whether the viewer is well on the cube's side of each of the three walls at a corner. */
function showsWalls([M, , perspective]: PlainView, corner: number[]): boolean {
  const at = mapped(M, corner);
  const edges = corner.map((x, i) => difference(mapped(M, corner.with(i, 1 - x)), at));
  const toViewer = perspective ? scaled(at, -1) : [0, 0, 1];
  return edges.every(
    (_, i) => determinant(edges.with(i, toViewer).flat()) / determinant(edges.flat()) > 1e-6,
  );
}

function extreme(
  member: string,
  axis: number,
  pick: typeof Math.max,
  says: string,
  example: number[],
  fromWithin: number[],
): Operation {
  const documented = member === "furthest";
  return operation(`QSProjection3D.${member}`, [projection3D], pt3f, {
    cpp: `${documented ? "virtual " : ""}QSPt3f QSProjection3D::${member}() const`,
    members: [`QSProjection3D.${member}`, ...(documented ? ["QSProjection.furthest"] : [])],
    clauses: {
      corner: {
        says: `It is the corner of the unit cube, in the world, with ${says}.`,
        ...(documented ? { page } : { chosen: true }),
        when: showsCube,
        holds: ([view], result) =>
          CORNERS.some((corner) => same(corner, result)) &&
          close(toCanvas(view, result)[axis], pick(...CORNERS.map((p) => toCanvas(view, p)[axis]))),
        examples: [[[SKEWED], example]],
      },
      ...(documented && {
        walls: {
          says: "The three walls that meet there are visible: the cube covers none of them from the viewer.",
          page,
          isLate: true,
          // In a skewed or oblique view, the deepest corner may have a wall that is seen from outside.
          when: ([view]) => showsCube([view]) && deepest(view).some((p) => showsWalls(view, p)),
          holds: ([view], result) =>
            CORNERS.some((p) => same(p, result)) && showsWalls(view, result),
          examples: [[[ASIDE], [1, 1, 0]]],
        } satisfies ClauseSource<[PlainView], number[]>,
      }),
      "in-front": {
        says: "With the eye inside or beside the cube, only the corners in front of it are ranked.",
        chosen: true,
        when: ([view]) => isBeside(view),
        aim: (draw) => [drawBeside(draw)],
        holds: ([view], result) =>
          inFront(view).some((corner) => same(corner, result)) &&
          close(toCanvas(view, result)[axis], bound(view, pick)[axis], 1e-7),
        examples: [[[WITHIN], fromWithin]],
      },
    },
  });
}

function field(
  name: "eye" | "dvector" | "bmin" | "bmax",
  says: string,
  holds: (view: PlainView, value: number[]) => boolean,
  example: number[],
): Operation {
  return operation(`QSProjection3D.${name}`, [projection3D], pt3f, {
    cpp: `QSPt3f QSProjection3D::${name}`,
    call: (_, projection) => projection[name],
    clauses: {
      meaning: {
        says: `It is ${says}. Each setter of the view rewrites it, and nothing reads it.`,
        chosen: true,
        when: (args) => showsCube(args) || isBeside(args[0]),
        holds: ([view], result) => holds(view, result),
        examples: [[[FRONT], example]],
      },
    },
  });
}

function bound(view: PlainView, pick: typeof Math.max): number[] {
  return [0, 1, 2].map((axis) =>
    pick(...inFront(view).map((corner) => toCanvas(view, corner)[axis])),
  );
}

function inEyeAxes(M: number[], direction: number[]): number[] {
  return unit(applied(M, [...direction, 0]).slice(0, 3));
}

function isValidView(
  azimuth: number,
  elevation: number,
  distance: number,
  canvas: number[],
): boolean {
  return (
    finite(azimuth, elevation, distance, canvas) && distance >= 1 && canvas[2] > 0 && canvas[3] > 0
  );
}

function isBehindEye([M, , perspective]: PlainView): boolean {
  return perspective && moderate(M) && CORNERS.some((p) => applied(M, [...p, 1])[2] > 0.1);
}

const RADIUS = Math.sqrt(0.75);
const ORBIT: PlainView = [
  POSE,
  [-RADIUS, RADIUS, -RADIUS, RADIUS, 2 - RADIUS, 2 + RADIUS],
  false,
  VIEWPORT,
];
const FITTED: [S: number[], State] = [
  grid("2 0 0 0 / 0 2 0 0 / 0 0 1 0 / 0 0 0 1"),
  [
    [POSE, [-0.5, 0.5, -0.5, 0.5, 1, 3], false, VIEWPORT],
    grid("2 0 0 0 / 0 2 0 0 / 0 0 -1 -2 / 0 0 0 1"),
    grid("8 0 0 0 / 0 0 -8 8 / 0 0.5 0 0.25 / 0 0 0 1"),
  ],
];

const setters: Operation[] = [
  operation("QSProjection3D::QSProjection3D", [], state, {
    members: ["constructor", "M", "P", "T"].map((name) => `QSProjection3D.${name}`),
    call(port) {
      const projection = new port.QSProjection3D();
      return pack(projection, projection.P, projection.T);
    },
    clauses: {
      "from-above": {
        says: "It starts orthographic and looking straight down: (x, y, z) maps to (x, 1 - y), at the depth 1 - z.",
        chosen: true,
        ...onlyFor<[], State>(
          [],
          [
            [identity(4), [0, 1, 0, 1, -1, 0], false, [0, 0, 1, 1, 0, 1]],
            grid("2 0 0 -1 / 0 2 0 -1 / 0 0 -2 1 / 0 0 0 1"),
            grid("1 0 0 0 / 0 -1 0 1 / 0 0 -1 1 / 0 0 0 1"),
          ],
        ),
      },
    },
  }),
  operation(
    "QSProjection3D.setProjection",
    [projection3D, double, double, double, double, double, double, bool],
    list(state),
    {
      cpp: "void QSProjection3D::setProjection(double l, double r, double b, double t, double n, double f, bool perspective)",
      call: (_, projection, ...args) => stateAfter(projection, "setProjection", args),
      clauses: {
        composes: {
          says: "It sets P by frustum or ortho, and refuses what they refuse. T becomes viewport × P × M, so a change to M counts from here on.",
          chosen: true,
          when: (args) => showsCube(args) && moderate(args),
          aim(draw) {
            const [l, r, b, t, n, f] = drawVolume(draw);
            return [projection3D.draw(draw), l, r, b, t, n, f, draw.chance(0.5)];
          },
          holds: ([, ...given], result) =>
            result.every((after) => same([...after[0][1], after[0][2]], given) && isInStep(after)),
          examples: [
            [
              [[POSE, [0, 1, 0, 1, 1, 2], true, VIEWPORT], -1, 1, -1, 1, 1, 3, false],
              [[FRONT, FRONT_P, FRONT_T]],
            ],
            [[FRONT, -1, 1, -1, 1, 0, 3, true], []],
          ],
        },
      },
    },
  ),
  operation("QSProjection3D.setViewport", [projection3D, ...doubles(6)], list(state), {
    cpp: "void QSProjection3D::setViewport(double x, double y, double w, double h, double n = 0.0, double f = 0.0)",
    call: (_, projection, ...args) => stateAfter(projection, "setViewport", args),
    clauses: {
      depth: {
        says: "It sets the viewport as applyViewport takes it, and rewrites T. If f equals n, as by default, depth runs from n to n + 1, so that T has an inverse.",
        chosen: true,
        when: (args) => showsCube(args) && moderate(args),
        holds: ([, ...given], [after]) =>
          after !== undefined && same(after[0][3], given) && isInStep(after),
        examples: [
          [
            [FRONT, 0, 0, 8, 8, 0, 0],
            [[[POSE, VOLUME, false, [0, 0, 8, 8, 0, 0]], FRONT_P, FRONT_T]],
          ],
        ],
      },
      refuses: {
        says: "A number that is not finite throws a RangeError.",
        chosen: true,
        holds: ([, ...given], result) => result.length === Number(finite(given)),
        examples: [
          [[FRONT, 0, 0, NaN, 8, 0, 1], []],
          [[FRONT, ...VIEWPORT], [[FRONT, FRONT_P, FRONT_T]]],
        ],
      },
    },
  }),
  operation("QSProjection3D.setView", [degrees, degrees, double, bool, rectf], list(projection3D), {
    cpp: null,
    draw(draw) {
      const canvas = [...pt2f.draw(draw), draw.integer(1, 900), draw.integer(1, 900)];
      const distance = draw.chance(0.7) ? draw.between(1, 20) : draw.double();
      return [
        draw.angle(),
        draw.angle(),
        distance,
        draw.chance(0.5),
        draw.chance(0.8) ? canvas : rectf.draw(draw),
      ];
    },
    call: (port, ...args) =>
      stateAfter(new port.QSProjection3D(), "setView", args).map(([after]) => after),
    clauses: {
      orbit: {
        says: "The eye is at the distance from the cube's centre and looks at it, with z up. Azimuth is degrees counter-clockwise about z, from the -y side; elevation is degrees above the xy plane. The sphere round the cube just fits the canvas, and depths 0..1.",
        chosen: true,
        when: ([azimuth, elevation, distance, , canvas]) =>
          isValidView(azimuth, elevation, distance, canvas) &&
          moderate(azimuth, elevation, distance, canvas),
        holds([azimuth, elevation, distance, , [x, y, w, h]], [found]): boolean {
          if (!found) return false;
          const [M, low, high] = [found[0], bound(found, Math.min), bound(found, Math.max)];
          const [a, e] = scaled([azimuth, elevation], Math.PI / 180);
          const away = [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)];
          const eye = away.map((step) => 0.5 + distance * step);
          const margins = [
            low[0] - x,
            low[1] - y,
            low[2],
            x + w - high[0],
            y + h - high[1],
            1 - high[2],
          ];
          return (
            close([mapped(M, eye), mapped(M, CENTRE)], [0, 0, 0, 0, 0, -distance]) &&
            close(inEyeAxes(M, [Math.cos(a), Math.sin(a), 0]), [1, 0, 0]) &&
            margins.every((margin) => margin > -1e-6)
          );
        },
        examples: [[[0, 0, 2, false, [0, 0, 8, 8]], [ORBIT]]],
      },
      refuses: {
        says: "A distance below 1, a canvas without a positive size, or a number that is not finite throws a RangeError.",
        chosen: true,
        when: ([azimuth, elevation, distance, , canvas]) =>
          !isValidView(azimuth, elevation, distance, canvas) || moderate(distance, canvas),
        holds: ([azimuth, elevation, distance, , canvas], result) =>
          result.length === Number(isValidView(azimuth, elevation, distance, canvas)),
        examples: [
          [[0, 0, 0.5, true, [0, 0, 8, 8]], []],
          [[0, 0, 2, false, [0, 0, 8, 8]], [ORBIT]],
        ],
      },
    },
  }),
  operation("QSProjection3D.fit", [projection3D], list(tuple(matrix4, state)), {
    cpp: "void QSProjection3D::fit(Matrix &S)",
    call(_, projection) {
      const S: Kmatplot.Matrix = [];
      return stateAfter(projection, "fit", [S]).map((after) => pack(S, after));
    },
    clauses: {
      fills: {
        says: "It zooms and pans until the unit cube is centred in the viewport and as large as fits, undistorted. S is that step: P becomes S × P, and the view volume follows.",
        chosen: true,
        when: showsCube,
        holds([view], [found]): boolean {
          if (!found) return false;
          const [S, after] = found;
          const [x, y, w, h] = view[3];
          const [low, high] = [bound(after[0], Math.min), bound(after[0], Math.max)];
          return (
            S[0] === S[5] &&
            isInStep(after) &&
            close([low[0] + high[0], low[1] + high[1]], [2 * x + w, 2 * y + h]) &&
            close(Math.max((high[0] - low[0]) / w, (high[1] - low[1]) / h), 1)
          );
        },
        examples: [[[FRONT], [FITTED]]],
      },
      refuses: {
        says: "A cube that is not wholly in front of the eye, or that maps to a point, throws a RangeError.",
        chosen: true,
        when: ([view]) => isBehindEye(view) || showsCube([view]),
        holds: ([view], result) => result.length === Number(!isBehindEye(view)),
        examples: [
          [[[identity(4), VOLUME, true, VIEWPORT]], []],
          [[FRONT], [FITTED]],
        ],
      },
    },
  }),
];

const getters: Operation[] = [
  operation("QSProjection3D.getProjection", [projection3D], tuple(numbers(6), bool), {
    cpp: "void QSProjection3D::getProjection(double *l, double *r, double *b, double *t, double *n, double *f, bool *perspective) const",
    call(_, projection) {
      const [, volume, perspective] = projection3D.read(projection);
      return pack(volume, perspective);
    },
  }),
  operation("QSProjection3D.getViewport", [projection3D], numbers(6), {
    cpp: "void QSProjection3D::getViewport(double *x, double *y, double *w, double *h, double *n, double *f) const",
    call: (_, projection) => projection3D.read(projection)[3],
  }),
  field(
    "eye",
    "where the viewer is, in the world",
    ([M], eye) => close(mapped(M, eye), [0, 0, 0], 1e-6),
    [0.5, -1.5, 0.5],
  ),
  field(
    "dvector",
    "the unit vector along which the viewer looks, in the world",
    ([M], along) => close(inEyeAxes(M, along), [0, 0, -1], 1e-6),
    [0, 1, 0],
  ),
  field(
    "bmin",
    "the least canvas x, y and depth of the unit cube's corners in front of the eye",
    (view, low) => close(low, bound(view, Math.min)),
    [2, 2, 0.25],
  ),
  field(
    "bmax",
    "the greatest canvas x, y and depth of the unit cube's corners in front of the eye",
    (view, high) => close(high, bound(view, Math.max)),
    [6, 6, 0.75],
  ),
  operation("QSProjection3D.lvector", [projection3D, light], pt3f, {
    cpp: "QSPt3f QSProjection3D::lvector",
    members: ["QSProjection3D.lvector", "QSProjection3D.setLightParameters"],
    call(_, projection, lit) {
      projection.setLightParameters(lit.lightVector(), 0, 0);
      return projection.lvector;
    },
    clauses: {
      meaning: {
        says: "It is the unit vector towards the light, in the eye's axes. setLightParameters and each setter of the view rewrite it, and nothing reads it.",
        chosen: true,
        when: showsCube,
        holds: ([[M], [, towards]], result) => close(result, inEyeAxes(M, towards)),
        examples: [
          [
            [FRONT, [true, [0, 0, 1], 0, 0]],
            [0, 1, 0],
          ],
        ],
      },
    },
  }),
  extreme("furthest", 2, Math.max, "the greatest depth", [1, 1, 0], [1, 1, 0]),
  extreme("nearest", 2, Math.min, "the least depth", [0, 0, 1], [0, 1, 1]),
  extreme("left", 0, Math.min, "the least canvas x", [0, 1, 0], [0, 1, 1]),
  extreme("right", 0, Math.max, "the greatest canvas x", [1, 0, 1], [1, 1, 1]),
  operation("QSProjection3D.middle", [projection3D], pt2f, {
    cpp: "virtual QSPt2f QSProjection3D::middle() const",
    clauses: {
      centre: {
        says: "It is the canvas position of the centre of the unit cube.",
        chosen: true,
        when: showsCube,
        holds: ([view], result) => close(result, toCanvas(view, CENTRE).slice(0, 2)),
        examples: [[[FRONT], [4, 4]]],
      },
    },
  }),
];

export const projection3DOperations: Operation[] = [
  ...setters,
  ...getters,
  ...mappings(projection3D, {
    toCanvas,
    isTame,
    depth: "A 2D point lies on the floor, at z = 0. Depth grows away from the viewer.",
    example: {
      view: FRONT,
      world: [0.5, 0.25, 0.75],
      canvas: [4, 3, 0.375],
      onFloor: [4, 6, 0.375],
    },
    singular: [POSE, VOLUME, false, [0, 0, 0, 8, 0, 1]],
  }),
];
