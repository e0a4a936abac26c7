import { do_not_optimize } from "mitata";
import { QVector2D, QVector3D, QVector4D, qFuzzyCompare } from "qmath3d";
import { Matrix4, Plane, Ray, Triangle, Vector2, Vector3, Vector4 } from "three";
import { Draw } from "../../spec/core/Draw";
import { list, real } from "../../spec/core/types";
import { vector2D, vector3D, vector4D } from "../../spec/qt/types";
import { call } from "../call";
import { OURS, THREE, type Row } from "../row";
import { camera, direction, drawn, model, projection, viewport } from "../scene";

const [u2, u, v, u4] = [new Vector2(), new Vector3(), new Vector3(), new Vector4()];
const [ray, plane, transform] = [new Ray(), new Plane(), new Matrix4()];
const target = new QVector3D();
const pixel = drawn(vector3D, (draw) => [800, 600, 1].map((size) => draw.between(0, size)));

/** Written out, as a user would: a function around the expression leaves V8 less room to inline. */
const expression: Row = {
  name: "dotProduct(crossProduct(a + b, c × k), a)",
  items: 1000,
  prepare() {
    const draw = new Draw(1, "expression", "6.8");
    const ours = draw.many(1002, () => vector3D.build(vector3D.draw(draw), { QVector3D }));
    const threes = ours.map(([x, y, z]) => new Vector3(x, y, z));
    return {
      [OURS]() {
        let sum = 0;
        for (let i = 0; i < 1000; i++) {
          const a = ours[i];
          sum += QVector3D.dotProduct(
            QVector3D.crossProduct(a.plus(ours[i + 1]), ours[i + 2].times(1.7)),
            a,
          );
        }
        return sum;
      },
      [THREE]() {
        let sum = 0;
        for (let i = 0; i < 1000; i++) {
          const a = threes[i];
          sum += u
            .addVectors(a, threes[i + 1])
            .cross(v.copy(threes[i + 2]).multiplyScalar(1.7))
            .dot(a);
        }
        return sum;
      },
    };
  },
};

const withSecondRelease: Row = {
  ...expression,
  name: "the same, with qt5.15 in use too",
  async prepare() {
    const { QVector3D } = await import("qmath3d/qt5.15");
    let hot = new QVector3D(1, 2, 3);
    for (let i = 0; i < 1e6; i++)
      hot = QVector3D.crossProduct(hot.plus(new QVector3D(i, 1, 0)), hot.times(2)).normalized();
    do_not_optimize(hot);
    return expression.prepare();
  },
};

export const rows = [
  expression,
  withSecondRelease,
  call("new QVector3D(x, y, z)", [real, real, real], {
    ours: (x, y, z) => new QVector3D(x, y, z),
    three: (x, y, z) => new Vector3(x, y, z),
    native: "QVector3D::QVector3D",
  }),
  call("new QVector3D(other)", [vector3D], {
    ours: (a) => new QVector3D(a),
    three: (a) => a.clone(),
    native: "QVector3D.clone",
  }),
  call("new QVector3D(array)", [drawn(list(real), (draw) => draw.components(3))], {
    ours: (values) => new QVector3D(values),
    three: (values) => new Vector3().fromArray(values),
  }),
  call("new QVector4D(vector, w)", [vector3D, real], {
    ours: (a, w) => new QVector4D(a, w),
    three: (a, w) => new Vector4(a.x, a.y, a.z, w),
    native: "QVector4D::QVector4D",
  }),
  call("QVector3D ==", [vector3D, vector3D], {
    ours: (a, b) => a.equals(b),
    three: (a, b) => a.equals(b),
    native: "QVector3D.equals",
  }),
  call("qFuzzyCompare of QVector3D", [vector3D, vector3D], {
    ours: (a, b) => qFuzzyCompare(a, b),
    three: (a, b) => a.distanceToSquared(b) < 1e-10,
    native: "qFuzzyCompare",
  }),
  call("QVector3D +=", [vector3D, vector3D], {
    ours: (a, b) => target.assign(a).addAssign(b),
    three: (a, b) => u.copy(a).add(b),
    native: "QVector3D.addAssign",
  }),
  call("QVector3D.normalized", [vector3D], {
    ours: (a) => a.normalized(),
    three: (a) => u.copy(a).normalize(),
    native: "QVector3D.normalized",
  }),
  call("QVector3D.normal of a triangle", [vector3D, vector3D, vector3D], {
    ours: (a, b, c) => QVector3D.normal(a, b, c),
    three: (a, b, c) => Triangle.getNormal(a, b, c, u),
    native: "QVector3D::normal",
  }),
  call("QVector3D.distanceToLine", [vector3D, vector3D, direction], {
    ours: (a, point, along) => a.distanceToLine(point, along),
    three: (a, point, along) => ray.set(point, along).distanceToPoint(a),
    native: "QVector3D.distanceToLine",
  }),
  call("QVector3D.distanceToPlane", [vector3D, vector3D, direction], {
    ours: (a, point, normal) => a.distanceToPlane(point, normal),
    three: (a, point, normal) =>
      plane.setFromNormalAndCoplanarPoint(normal, point).distanceToPoint(a),
    native: "QVector3D.distanceToPlane",
  }),
  call("QVector3D.project", [vector3D, model, projection, viewport], {
    ours: (a, modelView, lens, window) => a.project(modelView, lens, window),
    three(a, modelView, lens, { max }) {
      u.copy(a).applyMatrix4(modelView).applyMatrix4(lens);
      return u.addScalar(1).multiply(v.set(max.x / 2, max.y / 2, 0.5));
    },
    native: "QVector3D.project",
  }),
  call("QVector3D.unproject", [pixel, model, projection, viewport], {
    ours: (a, modelView, lens, window) => a.unproject(modelView, lens, window),
    three(a, modelView, lens, { max }) {
      u.copy(a).divide(v.set(max.x / 2, max.y / 2, 0.5));
      return u.subScalar(1).applyMatrix4(transform.multiplyMatrices(lens, modelView).invert());
    },
    native: "QVector3D.unproject",
  }),
  call("QVector2D (a - b) × k", [vector2D, vector2D, real], {
    ours: (a, b, k) => a.minus(b).times(k),
    three: (a, b, k) => u2.subVectors(a, b).multiplyScalar(k),
  }),
  call("QVector2D.normalized", [vector2D], {
    ours: (a) => a.normalized(),
    three: (a) => u2.copy(a).normalize(),
    native: "QVector2D.normalized",
  }),
  call("QVector2D.dotProduct", [vector2D, vector2D], {
    ours: (a, b) => QVector2D.dotProduct(a, b),
    three: (a, b) => a.dot(b),
    native: "QVector2D::dotProduct",
  }),
  call("QVector4D.length", [vector4D], {
    ours: (a) => a.length(),
    three: (a) => a.length(),
    native: "QVector4D.length",
  }),
  call("QVector4D × matrix", [vector4D, camera], {
    ours: (a, m) => a.timesMatrix(m),
    three: (a, m) => u4.copy(a).applyMatrix4(m),
    native: "QVector4D.timesMatrix",
  }),
];
