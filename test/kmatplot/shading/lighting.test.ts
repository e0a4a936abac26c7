import fc from "fast-check";
import { QSProjection, QSProjection3D } from "qmath3d/kmatplot";
import { dot, norm, scaled, unit } from "../../../spec/core/geometry";
import { edgesOf, lerp, path } from "../../../spec/kmatplot/textbook";
import {
  between,
  check,
  expectNear,
  inPlane,
  planeAxes,
  points2,
  pt3,
  rgba,
  simplePolygon,
  solid,
  star,
  xyz,
} from "../support";

const byte = fc.integer({ min: 0, max: 255 });
const channels = fc.tuple(byte, byte, byte, byte);
const vector = fc
  .tuple(between(-1, 1), between(-1, 1), between(-1, 1))
  .filter((v) => norm(v) > 0.1);

function interpolate(member, vertices, points, values) {
  const out = [];
  QSProjection[member](
    vertices.map(pt3),
    vertices.length,
    points.map(pt3),
    points.length,
    values,
    out,
  );
  return out;
}

const normalsAt = (vertices, points, normals) =>
  interpolate("clipVertexNormals", vertices, points, normals.map(pt3)).map(xyz);
const colorsAt = (vertices, points, colors) =>
  interpolate(
    "clipVertexColors",
    vertices,
    points,
    colors.map((c) => solid(...c)),
  ).map(rgba);

describe("interpolation, on concave polygons in any plane", () => {
  const polygon = fc
    .tuple(planeAxes, vector, simplePolygon)
    .map(([axes, origin, ring]) => ring.map((p) => inPlane(axes, origin, p)));
  const each = (value) => fc.array(value, { minLength: 18, maxLength: 18 });

  test("is exact at vertices", () => {
    check(
      fc.property(polygon, each(vector), each(channels), (vertices, normals, colors) => {
        expect(normalsAt(vertices, vertices, normals)).toEqual(normals.slice(0, vertices.length));
        expect(colorsAt(vertices, vertices, colors)).toEqual(colors.slice(0, vertices.length));
      }),
      100,
    );
  });

  test("is linear along edges", () => {
    check(
      fc.property(
        polygon,
        each(vector),
        each(channels),
        between(0, 1),
        (vertices, normals, colors, t) => {
          const along = (values) =>
            edgesOf(values.slice(0, vertices.length)).map(([a, b]) => lerp(a, b, t));
          expectNear(normalsAt(vertices, along(vertices), normals), along(normals));
          expectNear(colorsAt(vertices, along(vertices), colors), along(colors), 0.500001);
        },
      ),
      100,
    );
  });

  test("reproduces a linear field inside, right up to the edges", () => {
    const field = ([x, y, z]) => [2 * x - y, z + 1, x + y + z];
    const reach = fc.oneof(
      between(0, 1),
      between(1, 16).map((digits) => 1 - 10 ** -digits),
    );
    check(
      fc.property(planeAxes, vector, star, between(0, 1), reach, (axes, origin, ring, t, out) => {
        const place = (p) => inPlane(axes, origin, p);
        const inside = edgesOf(ring).map(([a, b]) => place(scaled(lerp(a, b, t), out)));
        const vertices = ring.map(place);
        expectNear(normalsAt(vertices, inside, vertices.map(field)), inside.map(field));
      }),
      200,
    );
  });

  test("gives the vertices that clipping makes of a warped quad the values of its edges", () => {
    const quad = path("0,0,0.5 1,0,1.5 1,1,0.25 0,1,0.75");
    const cut = new QSProjection3D().clipPoly3(quad.map(pt3)).points.map(xyz);
    expect(cut).toHaveLength(5);
    expectNear(normalsAt(quad, cut, quad), cut);
  });

  test.each([
    ["a point", "1,1,1 1,1,1 1,1,1"],
    ["a line", "0,0,0 1,1,1 3,3,3"],
    ["a bow tie", "0,0,0 1,1,0 1,0,0 0,1,0"],
    ["repeated vertices", "0,0,0 0,0,0 1,0,0 1,0,0 0,1,0"],
    ["one vertex", "1,2,3"],
    ["a huge triangle", "0,0,0 1e300,0,0 0,1e300,0"],
    ["a tiny triangle", "0,0,0 1e-320,0,0 0,1e-320,0"],
    ["a gap", "0,0,0 NaN,0,0 0,1,0"],
  ])("keeps a constant, and gives no NaN, on %s", (_, text) => {
    const [vertices, points] = [path(text), path("0.25,0.25,0 0.5,0.5,0.5 2,2,2")];
    const found = normalsAt(
      vertices,
      points,
      vertices.map(() => [1, 2, 3]),
    );
    expectNear(
      found,
      points.map(() => [1, 2, 3]),
    );
    const normal = QSProjection.normal(vertices.map(pt3), vertices.length);
    expect([0, 1]).toContain(norm(xyz(normal)));
  });
});

describe("shading", () => {
  const [FRONT, BACK] = [points2("0,0 0,1 1,0"), points2("0,0 1,0 0,1")];
  const level = fc.integer({ min: -50, max: 50 });
  const lamp = fc.tuple(vector, level, level);

  function shaded(
    [towards, ambient, directed],
    color,
    normal,
    canvas = FRONT,
    bottom = null,
    on = true,
  ) {
    const projection = new QSProjection3D();
    projection.setLight(on);
    projection.setLightParameters(pt3(towards), ambient, directed);
    const fill = solid(...color);
    projection.shade(fill, pt3(normal), canvas, 3, bottom);
    return rgba(fill);
  }

  test("stays within 0..255 and keeps alpha, for any normal", () => {
    const any = fc.oneof(vector, fc.tuple(fc.double(), fc.double(), fc.double()));
    check(
      fc.property(lamp, channels, any, (light, color, normal) => {
        const result = shaded(light, color, normal);
        expect(result.filter((x) => (x & 255) !== x)).toEqual([]);
        expect(result[3]).toBe(color[3]);
      }),
    );
  });

  test("brightens towards the light", () => {
    check(
      fc.property(lamp, channels, vector, vector, (light, color, ...normals) => {
        normals.sort((a, b) => dot(unit(a), light[0]) - dot(unit(b), light[0]));
        const [dim, bright] = normals.map((normal) => shaded(light, color, normal));
        expect(bright.filter((x, i) => x < dim[i])).toEqual([]);
      }),
    );
    const reds = path("0,0,-1 1,0,0 4,0,3 0,0,1").map(
      (n) => shaded([[0, 0, 1], 0, 0], [200, 0, 0], n)[0],
    );
    expect(reds).toEqual([100, 100, 160, 200]);
  });

  test("does nothing when the light is off", () => {
    check(
      fc.property(
        lamp,
        channels,
        vector,
        fc.constantFrom(FRONT, BACK),
        (light, color, normal, canvas) => {
          expect(shaded(light, color, normal, canvas, solid(1, 2, 3), false)).toEqual(color);
        },
      ),
      100,
    );
  });

  test("uses the bottom fill for back faces alone, lit from their own side", () => {
    check(
      fc.property(lamp, channels, channels, vector, (light, top, under, normal) => {
        const bottom = solid(...under);
        expect(shaded(light, top, normal, BACK, bottom)).toEqual(
          shaded(light, under, scaled(normal, -1)),
        );
        expect(shaded(light, top, normal, FRONT, bottom)).toEqual(shaded(light, top, normal));
        expect(rgba(bottom)).toEqual(under);
      }),
      100,
    );
  });
});
