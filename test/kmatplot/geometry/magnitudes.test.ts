// Polygons whose coordinates differ hugely in size, against arithmetic in whole numbers.
import fc from "fast-check";
import { QSProjection } from "qmath3d/kmatplot";
import { edgesOf, path } from "../../../spec/kmatplot/textbook";
import { between, check, expectNear, points2, points3, pt2, pt3, star, xyz } from "../support";

/** A double times 2^1074, from its bits. */
function whole(x) {
  const bits = new BigUint64Array(new Float64Array([Math.abs(x)]).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  const size = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return x < 0 ? -size : size;
}

const shoelace = (ring, u = 0, v = 1) =>
  edgesOf(ring).reduce(
    (sum, [a, b]) => sum + whole(a[u]) * whole(b[v]) - whole(a[v]) * whole(b[u]),
    0n,
  );

const crossings = (p, ring) =>
  edgesOf(ring).filter(
    ([a, b]) => a[1] <= p[1] !== b[1] <= p[1] && shoelace([a, b, p]) > 0n === a[1] < b[1],
  ).length;

const huge = fc
  .tuple(fc.constantFrom(1e9, 1e17, 1e40, 1e200, 4e307), between(1, 2))
  .map(([size, k]) => size * k);

/** A concave polygon with one or two vertices moved far away, starting at any vertex. */
const spiked = fc
  .tuple(
    star,
    fc.array(
      fc.tuple(fc.nat(), huge, fc.constantFrom([1, 1], [1, 0], [0, -1], [-1, 0.3], [-1, -1])),
      { minLength: 1, maxLength: 2 },
    ),
  )
  .map(([ring, spikes]) =>
    spikes.reduce(
      (all, [at, size, way]) =>
        all.with(
          at % all.length,
          all[at % all.length].map((x, i) => x + size * way[i]),
        ),
      ring,
    ),
  );

test("pointInPoly is right beside a spike", () => {
  const seen = new Set();
  check(
    fc.property(spiked, between(-2, 2), between(-2, 2), (ring, x, y) => {
      const inside = crossings([x, y], ring) % 2 === 1;
      seen.add(inside);
      expect(QSProjection.pointInPoly(pt2([x, y]), ring.map(pt2))).toBe(inside);
    }),
  );
  expect(seen.size).toBe(2);
});

test("isBottom and isFlat are right with a spike", () => {
  check(
    fc.property(spiked, (ring) => {
      const fan = ring.slice(2).map((p, i) => shoelace([ring[0], ring[i + 1], p]));
      expect(QSProjection.isBottom(ring.map(pt2))).toBe(shoelace(ring) > 0n);
      expect(QSProjection.isBottom(...ring.slice(0, 3).map(pt2))).toBe(fan[0] > 0n);
      expect(QSProjection.isFlat(ring.map(pt2))).toBe(
        fan.every((x) => x >= 0n) || fan.every((x) => x <= 0n),
      );
    }),
    200,
  );
});

test("normal has the direction of the exact area, whatever the size of each coordinate", () => {
  const size = fc.constantFrom(1, 1, 1, 1e-320, 1e-200, 1e12, 1e200, 1e308);
  const coordinate = fc.tuple(size, between(-1, 1)).map(([a, b]) => a * b);
  const polygon = fc.array(fc.tuple(coordinate, coordinate, coordinate), {
    minLength: 3,
    maxLength: 5,
  });
  check(
    fc.property(polygon, (ring) => {
      const area = [0, 1, 2].map((axis) => shoelace(ring, (axis + 1) % 3, (axis + 2) % 3));
      const largest = area.reduce((most, x) => (x > most ? x : -x > most ? -x : most), 1n);
      const ideal = area.map((x) => Number((x << 60n) / largest));
      const length = Math.hypot(...ideal) || 1;
      expectNear(
        xyz(QSProjection.normal(ring.map(pt3), ring.length)),
        ideal.map((x) => x / length),
        1e-7,
      );
    }),
  );
});

test.each([
  ["a square at a great height", "0,0,1e200 1,0,1e200 1,1,1e200 0,1,1e200", [0, 0, 2]],
  ["a tall wall", "0,0,0 1,0,0 1,0,1e200 0,0,1e200", [0, -2e200, 0]],
  ["a long hair", `0,0,0 0,${2 ** 900},0 0,0,${2 ** -900}`, [1, 0, 0]],
  ["a speck", `0,0,0 ${2 ** -500},0,0 0,${2 ** -510},0`, [0, 0, 2 ** -1010]],
  ["a triangle that overflows", "0,0,0 0,1e300,0 1e300,0,0", [0, 0, -Infinity]],
])("%s has its normal, and twice its area", (_, text, area) => {
  expect(xyz(QSProjection.normal(points3(text), false))).toEqual(area);
  expect(xyz(QSProjection.normal(points3(text)))).toEqual(area.map(Math.sign));
});

test("a triangle too small for its area to be a double still has a side", () => {
  expect(QSProjection.isBottom(points2("0,0 5e-324,0 0,5e-324"))).toBe(true);
  expect(xyz(QSProjection.normal(points3("0,0,0 1e-170,0,0 0,1e-170,0")))).toEqual([0, 0, 1]);
});

test("among ordinary numbers, a point that rounds onto a slanted edge is on it", () => {
  for (const p of path("0.1,0.9 0.2,0.8"))
    expect(QSProjection.pointInPoly(pt2(p), points2("0,0 1,0 0,1"))).toBe(true);
});

test("a sliver that reaches far in any plane has the normal of the exact area", () => {
  const far = 2 ** 40;
  const sliver = [
    [1, 1, 0],
    [far + 2, far + 1, 0],
    [far + 3, far + 2, 0],
  ];
  for (const turn of [0, 1, 2]) {
    const turned = (p) => p.map((_, i) => p[(i + turn) % 3]);
    expect(xyz(QSProjection.normal(sliver.map(turned).map(pt3), false))).toEqual(turned([0, 0, 1]));
  }
});

test("a sliver whose products round has the side of the exact area, in each quadrant", () => {
  // The doubles give an area of the wrong sign, or none.
  const nudges = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 2, maxLength: 2 });
  const sign = fc.constantFrom(1, -1);
  check(
    fc.property(nudges, sign, sign, ([i, k], sx, sy) => {
      const ring = [
        [0.5 + i * 2 ** -53, 0.5 + k * 2 ** -53],
        [12, 12],
        [24e7, 24e7],
      ].map(([x, y]) => [sx * x, sy * y]);
      const isBottom = shoelace(ring) > 0n;
      expect(QSProjection.isBottom(ring.map(pt2))).toBe(isBottom);
      expect(QSProjection.isBottom(...ring.map(pt2))).toBe(isBottom);
    }),
  );
});
