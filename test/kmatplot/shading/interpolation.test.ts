import fc from "fast-check";
import { QSProjection, QSProjection3D } from "qmath3d/kmatplot";
import { difference, norm, scaled } from "../../../spec/core/geometry";
import { edgesOf, lerp, path } from "../../../spec/kmatplot/textbook";
import {
  between,
  channels,
  check,
  expectNear,
  inPlane,
  planeAxes,
  pt3,
  rgba,
  simplePolygon,
  solid,
  star,
  vector,
  xyz,
} from "../support";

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

  test("keeps every channel and component within the corners' range, on folded cells too", () => {
    const heights = fc.array(between(-15, 15), { minLength: 4, maxLength: 4 });
    const cellOf = (zs) =>
      path("-0.01,-0.01 0.02,-0.01 0.02,0.02 -0.01,0.02").map((p, i) => [...p, zs[i]]);
    const strays = (found, given) =>
      found.filter((one) =>
        one.some((x, k) => given.every((g) => g[k] < x) || given.every((g) => g[k] > x)),
      );
    const expectInRange = (zs, colors, normals) => {
      const cut = new QSProjection3D().clipPoly3(cellOf(zs).map(pt3)).points.map(xyz);
      expect(strays(colorsAt(cellOf(zs), cut, colors), colors.slice(0, 4))).toEqual([]);
      expect(strays(normalsAt(cellOf(zs), cut, normals), normals.slice(0, 4))).toEqual([]);
    };
    const greys = [100, 150, 150, 100].map((grey) => [grey, grey, grey, 255]);
    expectInRange([4, -6, 13, -6], greys, greys);
    check(fc.property(heights, each(channels), each(vector), expectInRange), 200);
  });

  const huge = fc
    .tuple(fc.constantFrom(1e7, 1e15, 1e30, 1e200, 1e300), between(1, 1.7))
    .map(([size, k]) => size * k);

  test("keeps the colours across a wall of any height, wherever it is cut", () => {
    const foot = fc.tuple(between(-1, 2), between(-1, 2));
    check(
      fc.property(
        foot,
        foot,
        huge,
        fc.constantFrom(0, -0.3, -1),
        fc.nat(3),
        (a, b, top, depth, start) => {
          fc.pre(norm(difference(a, b)) > 0.1);
          const from = (list) => [...list.slice(start), ...list.slice(0, start)];
          const wall = from([
            [...a, depth * top],
            [...b, depth * top],
            [...b, top],
            [...a, top],
          ]);
          const points = [0, 0.1, 0.5, 0.8, 1].flatMap((t) =>
            [0, 1, top / 3].map((z) => [...lerp(a, b, t), z]),
          );
          const reds = colorsAt(
            wall,
            points,
            from([0, 200, 200, 0]).map((red) => [red, 0, 0]),
          );
          expect(reds.map(([red]) => red)).toEqual(
            [0, 20, 100, 160, 200].flatMap((x) => [x, x, x]),
          );
        },
      ),
      200,
    );
  });

  test("reproduces a linear field far from the origin, and beside a spike", () => {
    const field = ([x, y]) => [x, y, x - y];
    check(
      fc.property(huge, between(0, 1), between(0, 1), (far, x, y) => {
        const points = [
          [x, y],
          [x, 0],
          [0, y],
          [x, 1],
        ];
        const square = path("0,0 1,0 1,1 0,1");
        const raised = (list) => list.map((p) => [...p, far]);
        expectNear(normalsAt(raised(square), raised(points), square.map(field)), points.map(field));
        const spiked = square.toSpliced(2, 0, [far, 0.5]).map((p) => [...p, 0]);
        const found = normalsAt(
          spiked,
          points.map((p) => [...p, 0]),
          spiked.map((p) => [p[1], 0, 0]),
        );
        expectNear(
          found.map(([first]) => first),
          points.map((p) => p[1]),
        );
      }),
      100,
    );
  });

  test("keeps the edges of a speck beside a huge spike", () => {
    const speck = (text) => path(text).map((p) => scaled(p, 2 ** -300));
    const spiked = [...speck("0,4,0 0,0,0 4,0,0"), [1e300, 1e300, 0]];
    const values = path("0,4,0 0,0,0 4,0,0 9,9,9");
    expect(normalsAt(spiked, speck("1,0,0 0,3,0"), values)).toEqual(path("1,0,0 0,3,0"));
  });

  test.each([1e-320, 1e-200, 1e200, 8e307])("is the same on a square of side %p", (side) => {
    const square = path("-1,-1,0 1,-1,0 1,1,0 -1,1,0");
    const points = path("0.5,0.25,0 -1,0.5,0 0.75,1,0");
    const sized = (list) => list.map((p) => scaled(p, 2 ** Math.ceil(Math.log2(side))));
    expectNear(normalsAt(sized(square), sized(points), square), points);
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
