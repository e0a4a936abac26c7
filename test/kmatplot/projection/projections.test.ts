import fc from "fast-check";
import {
  ClipResult,
  QSProjection,
  QSProjection2D,
  QSProjection3D,
  QSPt2f,
  QSPt3f,
  QSRectf,
} from "qmath3d/kmatplot";
import { AXES, difference, dot, turned } from "../../../spec/core/geometry";
import { path } from "../../../spec/kmatplot/textbook";
import { between, check, expectNear, points2, points3, pt3, xy, xyz } from "../support";

const CORNERS = path("0,0,0 1,0,0 0,1,0 1,1,0 0,0,1 1,0,1 0,1,1 1,1,1");
const CANVAS = new QSRectf(20, 10, 640, 480);

const world = fc.tuple(between(0, 1), between(0, 1), between(0, 1));
const view = fc.tuple(between(-360, 360), between(-90, 90), between(1, 30), fc.boolean());

function viewed(azimuth, elevation, distance, perspective) {
  const projection = new QSProjection3D();
  projection.setView(azimuth, elevation, distance, perspective, CANVAS);
  return projection;
}

function towardsViewer(azimuth, elevation) {
  return turned(turned([0, -1, 0], AXES[0], -elevation), AXES[2], azimuth);
}

test("world to canvas to world returns the point, in perspective too, fitted or not", () => {
  check(
    fc.property(view, fc.boolean(), world, (settings, fitted, p) => {
      const projection = viewed(...settings);
      if (fitted) projection.fit([]);
      expectNear(xyz(projection.canvas3ToWorld3D(projection.world3DToCanvas3(pt3(p)))), p);
    }),
  );
});

test("a view built by hand, with the default depths, can be reversed", () => {
  const projection = new QSProjection3D();
  QSProjection3D.applyT(projection.M, -0.5, -0.5, -0.5);
  QSProjection3D.applyR(projection.M, 30, 20);
  QSProjection3D.applyT(projection.M, 0, 0, -3);
  projection.setProjection(-1, 1, -1, 1, 2, 4, true);
  projection.setViewport(0, 0, 400, 400);
  expectNear(xy(projection.middle()), [200, 200]);
  for (const p of CORNERS)
    expectNear(xyz(projection.canvas3ToWorld3D(projection.world3DToCanvas3(pt3(p)))), p);
});

test("flat axes map back, at any scale", () => {
  check(
    fc.property(between(-100, 100), between(-100, 100), world, (xPower, yPower, p) => {
      const projection = new QSProjection2D();
      QSProjection2D.applyViewport(projection.T, 30, 40, 500, 300);
      QSProjection2D.applyS(projection.T, 10 ** xPower, 10 ** yPower);
      const canvas = projection.world3DToCanvas3(pt3(p));
      expectNear(xyz(projection.canvas3ToWorld3D(canvas)), p);
      expectNear(
        [projection.canvasXToWorld2D(canvas.x), projection.canvasYToWorld2D(canvas.y)],
        p.slice(0, 2),
      );
    }),
  );
});

test.each([false, true])(
  "furthest() is the deepest corner at every angle (perspective %s)",
  (perspective) => {
    const wrong = [];
    for (let azimuth = 0; azimuth < 360; azimuth += 5) {
      for (let elevation = -90; elevation <= 90; elevation += 10) {
        const projection = viewed(azimuth, elevation, 2, perspective);
        const nearness = (p) => dot(p, towardsViewer(azimuth, elevation));
        const all = CORNERS.map(nearness);
        const errors = [
          nearness(xyz(projection.furthest())) - Math.min(...all),
          nearness(xyz(projection.nearest())) - Math.max(...all),
        ];
        if (!errors.every((error) => Math.abs(error) < 1e-12)) wrong.push([azimuth, elevation]);
      }
    }
    expect(wrong).toEqual([]);
  },
);

test("with the eye inside the cube, only the corners in front of it are ranked", () => {
  const angle = between(0, 360);
  check(
    fc.property(world, angle, angle, (eye, aboutY, aboutX) => {
      const ahead = turned(turned([0, 0, -1], AXES[0], -aboutX), AXES[1], -aboutY);
      const distance = (p) => dot(difference(p, eye), ahead);
      fc.pre(CORNERS.every((p) => Math.abs(distance(p)) > 1e-3));
      const projection = new QSProjection3D();
      QSProjection3D.applyT(projection.M, ...eye.map((x) => -x));
      QSProjection3D.applyR(projection.M, aboutY, aboutX);
      projection.setProjection(-0.1, 0.1, -0.1, 0.1, 0.1, 3, true);
      const seen = CORNERS.filter((p) => distance(p) > 0);
      fc.pre(seen.length > 0);
      const found = ["furthest", "nearest", "left", "right"].map((name) => xyz(projection[name]()));
      expect(seen).toEqual(expect.arrayContaining(found));
      expectNear(
        found.slice(0, 2).map(distance),
        [Math.max, Math.min].map((pick) => pick(...seen.map(distance))),
      );
      expect(projection.bmax.z).toBe(projection.world3DToCanvas3(pt3(found[0])).z);
    }),
    200,
  );
});

test("a polygon shows its bottom exactly when its normal points away from the eye", () => {
  check(
    fc.property(view, world, world, world, (settings, ...triangle) => {
      const [azimuth, elevation, distance, perspective] = settings;
      const outwards = towardsViewer(azimuth, elevation);
      const eye = outwards.map((x) => 0.5 + distance * x);
      const normal = xyz(QSProjection.normal(triangle.map(pt3), 3, false));
      const facing = dot(normal, perspective ? difference(eye, triangle[0]) : outwards);
      fc.pre(Math.abs(facing) > 1e-6);
      const projection = viewed(...settings);
      const canvas = triangle.map((p) => projection.world3DToCanvas3(pt3(p)));
      expect(QSProjection.isBottom(canvas, 3)).toBe(facing < 0);
    }),
  );
});

test("at azimuth 0, x runs right and z runs up, with the same scale", () => {
  const projection = viewed(0, 0, 3, false);
  const step = (p) =>
    xy(projection.world3DToCanvas(pt3(p)).minus(projection.world3DToCanvas(new QSPt3f())));
  const edge = 480 / Math.sqrt(3);
  expectNear(AXES.map(step), [
    [edge, 0],
    [0, 0],
    [0, -edge],
  ]);
});

test("the sine and cosine of applyR are right to the last place or so", () => {
  check(
    fc.property(between(-90, 90), fc.integer({ min: -3, max: 3 }), (degrees, turns) => {
      const angle = degrees + 360 * turns;
      const radians = ((angle - 360 * turns) * Math.PI) / 180;
      const m = [];
      QSProjection3D.matrixI(m);
      QSProjection3D.applyR(m, 0, 0, angle);
      expectNear([m[0][0], m[1][0]], [Math.cos(radians), Math.sin(radians)], 4e-16);
    }),
  );
});

test("a flattened world is singular however it is turned before and after", () => {
  const angles = fc.tuple(between(0, 360), between(0, 360), between(0, 360));
  check(
    fc.property(angles, angles, (before, after) => {
      const { M } = new QSProjection3D();
      QSProjection3D.applyR(M, ...before);
      QSProjection3D.applyS(M, 300, 2, 0);
      QSProjection3D.applyR(M, ...after);
      expect(() => QSProjection3D.inv([], M)).toThrow(/QSProjection3D.inv: .* singular/);
    }),
  );
});

test("a subclass needs only the five mappings", () => {
  class Oblique extends QSProjection {
    world3DToCanvas3 = ({ x, y, z }) => new QSPt3f(x + y / 2, -z - y / 2, y - x / 2 - z / 2);
    world3DToCanvas = (p) => this.map(this.world3DToCanvas3(p));
    world2DToCanvas3 = (p) => this.world3DToCanvas3(this.map(p));
    world2DToCanvas = (p) => this.map(this.world2DToCanvas3(p));
    canvas3ToWorld3D({ x, y, z }) {
      const depth = (z + x / 2 - y / 2) / 1.5;
      return new QSPt3f(x - depth / 2, depth, -y - depth / 2);
    }
  }
  const projection = new Oblique();
  expect(projection.furthest()).toEqual(new QSPt3f(0, 1, 0));
  expect(projection.middle()).toEqual(new QSPt2f(0.75, -0.25));
  expect(projection.clipPoly2(points2("0,0 2,0 0,1")).points).toEqual(points2("0,0 1,0 1,0.5 0,1"));
  expect(projection.clipLine3(...points3("2,2,2 3,3,3"))).toBe(ClipResult.Rejected);
});
