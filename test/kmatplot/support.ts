import fc from "fast-check";
import { QSGColor, QSGFill, QSProjection2D, QSPt2f, QSPt3f } from "qmath3d/kmatplot";
import { norm } from "../../spec/core/geometry";
import { path } from "../../spec/kmatplot/textbook";

export function check(property, numRuns = 400) {
  fc.assert(property, { seed: 20020318, numRuns });
}

/** Evenly spread, unlike fc.double, which favours numbers near zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000003 })).map((n) => low + ((high - low) * n) / 1000003);

export const pt2 = ([x, y]) => new QSPt2f(x, y);
export const pt3 = ([x, y, z]) => new QSPt3f(x, y, z);
export const xy = (p) => [p.x, p.y];
export const xyz = (p) => [p.x, p.y, p.z];
export const points2 = (text) => path(text).map(pt2);
export const points3 = (text) => path(text).map(pt3);
export const solid = (r, g, b, a = 255) => new QSGFill(QSGFill.Solid, new QSGColor(r, g, b, a));
export const rgba = ({ color }) => [color.r, color.g, color.b, color.a];

export function windowed(x1, y1, x2, y2) {
  const projection = new QSProjection2D();
  projection.setClipRect(x1, y1, x2, y2);
  return projection;
}

/** The tolerance fails for NaN. */
export function expectNear(actual, ideal, tolerance = 1e-9) {
  const [found, wanted] = [[actual].flat(3), [ideal].flat(3)];
  const snapped = found.map((x, i) => (Math.abs(x - wanted[i]) <= tolerance ? wanted[i] : x));
  expect(snapped).toEqual(wanted);
}

const eitherWinding = (polygons) =>
  fc.tuple(polygons, fc.boolean()).map(([ring, flip]) => (flip ? [...ring].reverse() : ring));

/** Simple, and mostly concave: the vertices go once round the origin, at any radii. */
export const star = eitherWinding(
  fc
    .array(fc.tuple(between(0.1, 0.9), between(0.1, 2)), { minLength: 4, maxLength: 16 })
    .map((spokes) =>
      spokes.map(([jitter, radius], i) => {
        const angle = (2 * Math.PI * (i + jitter)) / spokes.length;
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
      }),
    ),
);

/** A thick arc, which can wrap round most of a window without entering it. */
export const horseshoe = eitherWinding(
  fc
    .tuple(between(0, 7), between(1, 6), between(0.3, 1.5), between(0.1, 1))
    .map(([start, sweep, inner, thickness]) => {
      const arc = (radius) =>
        Array.from({ length: 9 }, (_, i) => start + (sweep * i) / 8).map((angle) => [
          radius * Math.cos(angle),
          radius * Math.sin(angle),
        ]);
      return [...arc(inner + thickness), ...arc(inner).reverse()];
    }),
);

/** A jagged band on a grid of halves, so that its vertices and edges often lie on a window's. */
export const gridBand = eitherWinding(
  fc
    .tuple(
      fc.array(fc.tuple(fc.integer({ min: -4, max: 3 }), fc.integer({ min: 1, max: 5 })), {
        minLength: 2,
        maxLength: 9,
      }),
      fc.boolean(),
    )
    .map(([columns, upright]) => {
      const lower = columns.map(([y], i) => [i / 2 - 2, y / 2]);
      const upper = columns.map(([y, height], i) => [i / 2 - 2, (y + height) / 2]);
      return [...lower, ...upper.reverse()].map(([x, y]) => (upright ? [y, x] : [x, y]));
    }),
);

export const simplePolygon = fc.oneof(star, horseshoe, gridBand);

/** Two perpendicular unit vectors: the axes of a plane. Many are vertical or level. */
export const planeAxes = fc
  .tuple(...[0, 1, 2].map(() => fc.oneof(fc.constantFrom(0, Math.PI / 2), between(0, 7))))
  .map(([spin, tilt, heading]) =>
    [spin, spin + Math.PI / 2].map((angle) => {
      const [x, y, z] = [
        Math.cos(angle),
        Math.sin(angle) * Math.cos(tilt),
        Math.sin(angle) * Math.sin(tilt),
      ];
      const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
      return [x * cos - y * sin, x * sin + y * cos, z];
    }),
  );

export const inPlane = ([u, v], origin, [s, t]) => origin.map((x, i) => x + s * u[i] + t * v[i]);

const byte = fc.integer({ min: 0, max: 255 });
export const channels = fc.tuple(byte, byte, byte, byte);
export const vector = fc
  .tuple(between(-1, 1), between(-1, 1), between(-1, 1))
  .filter((v) => norm(v) > 0.1);
