import {
  QSGFill,
  QSGGradient,
  QSProjection,
  QSProjection2D,
  QSProjection3D,
  QSPt2f,
  QSPt3f,
  QSRectf,
  toQSGFill,
  type Matrix,
} from "qmath3d/kmatplot";
import {
  Box2,
  Color,
  MathUtils,
  Matrix3,
  Matrix4,
  PerspectiveCamera,
  ShapeUtils,
  Triangle,
  Vector2,
  Vector3,
} from "three";
import { double } from "../../spec/core/types";
import { pt2f, pt3f } from "../../spec/kmatplot/types";
import { call } from "../call";
import { OURS, type Row } from "../row";
import { between, degrees, drawn } from "../scene";

const CANVAS = new QSRectf(0, 0, 800, 600);
const TOWARDS_LIGHT = new Vector3(1, 2, 3).normalize();

const flat = new QSProjection2D();
QSProjection2D.applyViewport(flat.T, 40, 10, 400, 300);
const deep = new QSProjection3D();
deep.setView(30, 25, 4, true, CANVAS);
deep.setLight(true);
deep.setLightParameters(new QSPt3f(...TOWARDS_LIGHT), 10, 0);
const written: Matrix = [];
const pose: Matrix = [];
QSProjection3D.copy(pose, deep.M);
const [fill, orange, gradient] = [new QSGFill(), toQSGFill("Solid #ff8000"), new QSGGradient()];

// The same state for three.js.
const canvasBox = new Box2(new Vector2(), new Vector2(800, 600));
const flatT = new Matrix3().fromArray(flat.T.flat()).transpose();
const deepT = new Matrix4().fromArray(deep.T.flat()).transpose();
const deepInverse = deepT.clone().invert();
const [u2, u, m, step] = [new Vector2(), new Vector3(), new Matrix4(), new Matrix4()];
const [camera, color, orangeColor] = [new PerspectiveCamera(), new Color(), new Color(0xff8000)];
const stops = [0x0000ff, 0x00ffff, 0x00ff00, 0xffff00, 0xff0000].map((rgb) => new Color(rgb));

const world = drawn(pt3f, (draw) => draw.many(3, () => draw.between(0, 1)));
const level = between(0, 1);

/** A ring whose vertices lie in and out by turns: most edges cross, which is the costly case. */
function zigzag(method: "clipPoly2" | "clipPoly3", items: number): Row {
  return {
    name: `${method}, a zigzag of ${items.toLocaleString("en")} vertices`,
    items,
    bulk: true,
    prepare() {
      const ring = Array.from({ length: items }, (_, i) => {
        const [angle, radius] = [(2 * Math.PI * i) / items, i % 2 ? 0.8 : 0.4];
        return new QSPt2f(0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle));
      });
      if (method === "clipPoly2") return { [OURS]: () => deep.clipPoly2(ring) };
      const tilted = ring.map(({ x, y }) => new QSPt3f(x, y, x + y - 0.5));
      return { [OURS]: () => deep.clipPoly3(tilted) };
    },
  };
}

export const rows: Row[] = [
  call("new QSPt3f(x, y, z)", [double, double, double], {
    ours: (x, y, z) => new QSPt3f(x, y, z),
    three: (x, y, z) => new Vector3(x, y, z),
  }),
  call("QSProjection.vectorProduct of a difference", [pt3f, pt3f], {
    ours: (a, b) => QSProjection.vectorProduct(a.minus(b), b),
    three: (a, b) => u.subVectors(a, b).cross(b),
  }),
  call("QSRectf.contains", [pt2f], {
    ours: (p) => CANVAS.contains(p),
    three: (p) => canvasBox.containsPoint(p),
  }),
  call("QSProjection2D.world2DToCanvas", [pt2f], {
    ours: (p) => flat.world2DToCanvas(p),
    three: (p) => u2.copy(p).applyMatrix3(flatT),
  }),
  call("QSProjection3D.world3DToCanvas", [world], {
    ours: (p) => deep.world3DToCanvas(p),
    three: (p) => u.copy(p).applyMatrix4(deepT),
  }),
  call("QSProjection3D.canvas3ToWorld3D", [world], {
    ours: (p) => deep.canvas3ToWorld3D(p),
    three: (p) => u.copy(p).applyMatrix4(deepInverse),
  }),
  call("QSProjection3D.setView", [degrees, between(-89, 89)], {
    ours: (azimuth, elevation) => deep.setView(azimuth, elevation, 4, true, CANVAS),
    three(azimuth, elevation) {
      const { DEG2RAD } = MathUtils;
      camera.position.setFromSphericalCoords(4, (90 - elevation) * DEG2RAD, azimuth * DEG2RAD);
      camera.lookAt(0, 0, 0);
      camera.updateProjectionMatrix();
      camera.updateMatrixWorld();
      return m.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    },
  }),
  call("QSProjection3D.applyT", [double, double, double], {
    ours: (x, y, z) => QSProjection3D.applyT(pose, x, y, z),
    three: (x, y, z) => m.premultiply(step.makeTranslation(x, y, z)),
  }),
  call("QSProjection3D.inv", [double], {
    ours: () => QSProjection3D.inv(written, deep.T),
    three: () => m.copy(deepT).invert(),
  }),
  call("QSProjection.normal of a triangle", [world, world, world], {
    ours: (a, b, c) => QSProjection.normal([a, b, c]),
    three: (a, b, c) => Triangle.getNormal(a, b, c, u),
  }),
  call("QSProjection.shade", [pt3f, pt2f, pt2f, pt2f], {
    ours(normal, a, b, c) {
      deep.shade(fill.assign(orange), normal, [a, b, c]);
      return fill.color;
    },
    three(normal, a, b, c) {
      const side = ShapeUtils.isClockWise([a, b, c]) ? 1 : -1;
      const cosine = side * u.copy(normal).normalize().dot(TOWARDS_LIGHT);
      return color.copy(orangeColor).multiplyScalar(0.6 + 0.5 * Math.max(cosine, 0));
    },
  }),
  call("QSGGradient.fill at a level", [level], {
    ours: (t) => gradient.fill(t, fill).color,
    three(t) {
      const below = Math.floor(4 * t);
      return color.lerpColors(stops[below], stops[below + 1], 4 * t - below);
    },
  }),
  ...[10_000, 100_000].flatMap((items) => [zigzag("clipPoly2", items), zigzag("clipPoly3", items)]),
];
