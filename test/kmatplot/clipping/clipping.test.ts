import fc from "fast-check";
import polygonClipping from "polygon-clipping";
import { ClipResult, QSProjection, QSProjection3D, QSPt2f } from "qmath3d/kmatplot";
import { cross, difference, dot, norm } from "../../../spec/core/geometry";
import {
  distanceToSegment,
  edgesOf,
  lerp,
  newell,
  path,
  spanWithin,
  within,
} from "../../../spec/kmatplot/textbook";
import {
  between,
  check,
  expectNear,
  inPlane,
  planeAxes,
  points2,
  points3,
  pt2,
  pt3,
  simplePolygon,
  windowed,
  xy,
  xyz,
} from "../support";

const { Accepted, Clipped, Rejected } = ClipResult;
const CUBE = path("0,0,0 1,1,1");

const half = (min, max) => fc.integer({ min, max }).map((n) => n / 2);
const box = fc
  .oneof(
    fc.tuple(between(-1.5, 0.5), between(-1.5, 0.5), between(0.1, 2), between(0.1, 2)),
    fc.tuple(half(-3, 1), half(-3, 1), half(1, 4), half(1, 4)),
    fc.tuple(half(-5, -3), half(-5, -3), half(7, 10), half(7, 10)),
  )
  .map(([x, y, w, h]) => [
    [x, y],
    [x + w, y + h],
  ]);

const area = (ring) => newell(ring)[2] / 2;
const corners = ([[x1, y1], [x2, y2]]) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];
const clip = (window, ring, edges?) => windowed(...window.flat()).clipPoly2(ring.map(pt2), edges);

/** By the independent library, whose outer rings run counter-clockwise. */
function commonArea(first, ...others) {
  const pieces = polygonClipping.intersection([first], ...others.map((ring) => [ring]));
  return pieces.flat().reduce((sum, ring) => sum + area(ring), 0);
}

function lengthWithin(window, a, b) {
  const [from, to] = spanWithin(window, a, b);
  return Math.max(to - from, 0) * norm(difference(b, a));
}

function expectDrawnOutline(window, ring, flags, points, edges) {
  const wanted = edgesOf(ring).filter((_, i) => flags[i]);
  const found = edgesOf(points).filter((_, i) => edges[i]);
  expectNear(
    found.reduce((sum, [a, b]) => sum + norm(difference(b, a)), 0),
    wanted.reduce((sum, [a, b]) => sum + lengthWithin(window, a, b), 0),
  );
  const isOnOutline = (p) => wanted.some(([a, b]) => distanceToSegment(p, a, b) < 1e-9);
  expect(found.filter(([a, b]) => !isOnOutline(lerp(a, b, 0.5)))).toEqual([]);
}

describe("cases that clippers get wrong", () => {
  test.each([
    ["along an edge", [2, 3, 8, 6], "8,4.5 8,1", "8,4.5 8,3"],
    ["through both sides", [-0.25, 0.75, 1.25, 2.25], "0.5,2.5 0.5,0.5", "0.5,2.25 0.5,0.75"],
  ])("a segment %s", (_, [x1, y1, x2, y2], before, after) => {
    const [ends, others] = [points2(before), points2(before)];
    expect(windowed(x1, y1, x2, y2).clipLine2(...ends)).toBe(Clipped);
    expect(QSProjection.clipLine(...others, pt2([x1, y1]), pt2([x2 - x1, y2 - y1]))).toBe(Clipped);
    expect([ends, others]).toEqual([points2(after), points2(after)]);
  });

  test.each([10, Infinity])("a comb is cut into joined pieces, with x within %d", (limit) => {
    const comb = path("0,0 1,6 2,0 3,6 4,0 4,10 0,10");
    const { points, edges } = clip(
      [
        [-limit, 2],
        [limit, 4],
      ],
      comb,
    );
    expectNear(area(points.map(xy)), 4);
    expect(edges).toEqual(edgesOf(points.map(xy)).map(([a, b]) => a[1] !== b[1]));
    expect(edges.filter(Boolean)).toHaveLength(6);
  });

  test("what is left of a polygon on a face of the cube is a line if it is thinner than 2^-40", () => {
    const strip = (width) =>
      path(`-1,0 2,0 2,${width} -1,${width}`).map(([x, y]) => pt3([x, y, 0]));
    expect(new QSProjection3D().clipPoly3(strip(1.25 * 2 ** -40)).points).toHaveLength(4);
    expect(new QSProjection3D().clipPoly3(strip(0.75 * 2 ** -40)).result).toBe(Rejected);
  });

  test.each([
    ["one corner", "0.5,2 2,2 2,0.5 3,0.5 3,3 0.5,3"],
    ["one corner, touching it", "0.5,1 1,1 1,0.5 2,0.5 2,2 0.5,2"],
    ["all four corners", "0.4,2 -1,2 -1,-1 2,-1 2,2 0.6,2 0.6,3 3,3 3,-2 -2,-2 -2,3 0.4,3"],
    ["all four, touching them", "0.4,1 0,1 0,0 1,0 1,1 0.6,1 0.6,3 3,3 3,-2 -2,-2 -2,3 0.4,3"],
  ])("a polygon that wraps round %s is Rejected", (_, text) => {
    for (const ring of [path(text), path(text).reverse()]) {
      expect(clip(path("0,0 1,1"), ring).result).toBe(Rejected);
      const tilted = ring.map(([x, y]) => pt3([x, y, 0.3 + x / 7 + y / 9]));
      expect(new QSProjection3D().clipPoly3(tilted).result).toBe(Rejected);
    }
  });

  test("a polygon that contains the window gives the window", () => {
    const window = path("-0.01,-0.02 0.03,0.01");
    check(
      fc.property(simplePolygon, (ring) => {
        fc.pre(Math.abs(commonArea(ring, corners(path("-0.04,-0.04 0.04,0.04"))) - 0.0064) < 1e-12);
        const { result, points, edges } = clip(window, ring);
        expect([result, edges]).toEqual([Clipped, [false, false, false, false]]);
        expect(points.map(xy).sort()).toEqual(corners(window).sort());
      }),
      150,
    );
  });

  test("a vertex on the boundary is not doubled", () => {
    const { points } = clip(path("0,0 1,1"), path("0.5,0.5 1,0.25 2,0.5 1,0.75"));
    expect(points).toEqual(points2("0.5,0.5 1,0.25 1,0.75"));
  });

  test("a ray through a vertex or along an edge does not fool pointInPoly", () => {
    const inside = (p, text) => QSProjection.pointInPoly(pt2(p), points2(text), path(text).length);
    expect(inside([0, 0], "-1,0 0,-1 1,0 0,1")).toBe(true);
    expect(inside([-2, 0], "-1,0 0,-1 1,0 0,1")).toBe(false);
    expect(inside([3, 3], "0,0 4,0 1,1 2,2 0,2 0,1 -1,4")).toBe(false);
    expect(inside([1, 2], "0,0 4,0 1,1 2,2 0,2 0,1 -1,4")).toBe(true);
    expect(inside([3, 2], "0,0 4,0 1,1 2,2 0,2 0,1 -1,4")).toBe(false);
  });
});

describe("in two dimensions", () => {
  test("the clipped area is the true intersection's, and Rejected means that there is none", () => {
    const seen = new Set();
    check(
      fc.property(box, simplePolygon, (window, ring) => {
        const { result, points } = clip(window, ring);
        const ideal = commonArea(ring, corners(window));
        expectNear(area(points.map(xy)), Math.sign(area(ring)) * ideal);
        expect(result === Rejected).toBe(ideal === 0);
        seen.add(result);
      }),
      1500,
    );
    expect(seen.size).toBe(3);
  });

  test("the edges to draw are the flagged part of the outline that is inside", () => {
    const flags = fc.array(fc.boolean(), { minLength: 18, maxLength: 18 });
    check(
      fc.property(box, simplePolygon, flags, (window, ring, given) => {
        const { result, points, edges } = clip(window, ring, given);
        fc.pre(result !== Rejected);
        expectDrawnOutline(window, ring, given, points.map(xy), edges);
      }),
    );
  });

  test("at any size, every point is within the window and clipping again changes nothing", () => {
    const number = fc.oneof(between(-2, 2), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const point = fc.tuple(number, number);
    check(
      fc.property(box, fc.array(point, { minLength: 2, maxLength: 12 }), (window, ring) => {
        const projection = windowed(...window.flat());
        const once = projection.clipPoly2(ring.map(pt2));
        expect(once.points.filter((p) => !within(window, xy(p)))).toEqual([]);
        const again = projection.clipPoly2(once.points, once.edges);
        expect(again).toEqual({ ...once, result: once.result === Rejected ? Rejected : Accepted });
        const ends = ring.slice(0, 2).map(pt2);
        if (projection.clipLine2(...ends) !== Rejected)
          expect(projection.clipLine2(...ends)).toBe(Accepted);
      }),
      1500,
    );
  });

  test("a clipped segment has the true length", () => {
    const point = fc.oneof(
      fc.tuple(between(-2, 2), between(-2, 2)),
      fc.tuple(half(-4, 4), half(-4, 4)),
    );
    check(
      fc.property(box, point, point, (window, a, b) => {
        const [p, q] = [pt2(a), pt2(b)];
        const result = windowed(...window.flat()).clipLine2(p, q);
        const length = result === Rejected ? 0 : norm(xy(q.minus(p)));
        expectNear(length, lengthWithin(window, a, b));
      }),
    );
  });

  test("pointInPoly agrees with the independent library", () => {
    check(
      fc.property(simplePolygon, between(-1.5, 1.5), between(-1.5, 1.5), (ring, x, y) => {
        fc.pre(edgesOf(ring).every(([a, b]) => distanceToSegment([x, y], a, b) > 0.002));
        const ideal =
          commonArea(
            ring,
            corners([
              [x, y],
              [x + 0.001, y + 0.001],
            ]),
          ) > 0;
        expect(QSProjection.pointInPoly(pt2([x, y]), ring.map(pt2), ring.length)).toBe(ideal);
      }),
    );
  });

  test("coordinates whose differences overflow are clipped", () => {
    const ends = points2("-1.5e308,0.5 1.5e308,0.5");
    expect(windowed(0, 0, 1, 1).clipLine2(...ends)).toBe(Clipped);
    expect(ends).toEqual(points2("0,0.5 1,0.5"));
    const huge = path("-1.7e308,-1.7e308 1.7e308,-1.7e308 0,1.7e308");
    expect(area(clip(path("0,0 1,1"), huge).points.map(xy))).toBe(1);
  });

  test("a polygon of 200,000 vertices, half of them outside, keeps its area", () => {
    const teeth = 100_000;
    const saw = Array.from({ length: 2 * teeth + 1 }, (_, i) => new QSPt2f(i, 2 * (i % 2)));
    const { points } = windowed(0, 0, Infinity, 1).clipPoly2(saw);
    expect(points).toHaveLength(3 * teeth + 1);
    expect(area(points.map(xy))).toBe(-1.5 * teeth);
  });
});

describe("in three dimensions", () => {
  const projection = new QSProjection3D();
  const origin = fc.tuple(between(0, 1), between(0, 1), between(0, 1));

  /** Where the plane meets the cube's edges, in the plane's own axes and in order. */
  function crossSection(axes, at) {
    const normal = cross(...axes);
    const found = [0, 1, 2].flatMap((axis) =>
      path("0,0 0,1 1,0 1,1").flatMap((rest) => {
        const [a, b] = [0, 1].map((end) => rest.toSpliced(axis, 0, end));
        const t = dot(difference(at, a), normal) / normal[axis];
        return t >= 0 && t <= 1 ? [axes.map((u) => dot(difference(lerp(a, b, t), at), u))] : [];
      }),
    );
    // The library fails on edges that are all but parallel to an axis, so those are made exactly so.
    const snapped = found.map((p) => p.map((x) => Math.round(x * 2 ** 36) / 2 ** 36));
    return snapped.sort((p, q) => Math.atan2(p[1], p[0]) - Math.atan2(q[1], q[0]));
  }

  test("the clipped area is that of the polygon within the cube's cross-section", () => {
    check(
      fc.property(planeAxes, origin, simplePolygon, (axes, at, ring) => {
        fc.pre(at.every((x) => x > 0 && x < 1));
        const placed = ring.map((p) => inPlane(axes, at, p));
        const { result, points, edges } = projection.clipPoly3(placed.map(pt3));
        const ideal = commonArea(ring, crossSection(axes, at));
        expectNear(dot(newell(points.map(xyz)), cross(...axes)) / 2, Math.sign(area(ring)) * ideal);
        expect(result === Rejected).toBe(ideal === 0);
        if (result === Rejected) return;
        expect(points.filter((p) => !within(CUBE, xyz(p)))).toEqual([]);
        expect(projection.clipPoly3(points, edges)).toEqual({ result: Accepted, points, edges });
        expectDrawnOutline(CUBE, placed, placed.map(Boolean), points.map(xyz), edges);
      }),
      800,
    );
  });

  test("a polygon that lies in a wall gives the wall", () => {
    const { points } = projection.clipPoly3(points3("-1,1,-1 5,1,-1 -1,1,5"));
    expect(points.map(xyz).sort()).toEqual(path("0,1,0 0,1,1 1,1,0 1,1,1"));
  });

  test("neighbours are cut at the very same point of the edge that they share", () => {
    const outside = fc.tuple(between(0, 1), between(0, 1), between(1.01, 3));
    check(
      fc.property(origin, outside, origin, origin, (a, b, left, right) => {
        fc.pre([a, left, right].every((p) => p[2] < 1));
        const one = projection.clipPoly3([a, b, left].map(pt3)).points;
        const other = projection.clipPoly3([b, a, right].map(pt3)).points;
        expect(other).toContainEqual(one[1]);
      }),
    );
  });
});
