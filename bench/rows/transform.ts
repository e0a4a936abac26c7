import { QTransform } from "qmath3d";
import { Box2, Matrix3, MathUtils, Vector2 } from "three";
import { double } from "../../spec/core/types";
import { transform, type History } from "../../spec/qt/plane/transform/history";
import { lineF } from "../../spec/qt/plane/types";
import { pointF, rectF } from "../../spec/qt/types";
import { call } from "../call";
import { degrees, drawn } from "../scene";

const [m, step, u, box] = [new Matrix3(), new Matrix3(), new Vector2(), new Box2()];
const scratch = new QTransform();

/** A view that has been panned, turned and zoomed. */
const view = drawn(transform, (draw): History => [
  ["translate", draw.double(), draw.double()],
  ["rotate", draw.between(-180, 180)],
  ["scale", draw.between(0.5, 2), draw.between(0.5, 2)],
]);

export const rows = [
  call("new QTransform(six numbers)", [double, double, double, double, double, double], {
    ours: (a, b, c, d, x, y) => new QTransform(a, b, c, d, x, y),
    three: (a, b, c, d, x, y) => new Matrix3(a, c, x, b, d, y, 0, 0, 1),
    native: "QTransform::QTransform",
  }),
  call("QTransform.map(QPointF)", [view, pointF], {
    ours: (t, p) => t.map(p),
    three: (t, p) => u.copy(p).applyMatrix3(t),
    native: "QTransform.map",
  }),
  call("QTransform.map(QLineF)", [view, lineF], {
    ours: (t, line) => t.map(line),
    three: (t, { start, end }) => {
      box.min.set(start.x, start.y).applyMatrix3(t);
      box.max.set(end.x, end.y).applyMatrix3(t);
      return box;
    },
  }),
  call("QTransform.mapRect(QRectF)", [view, rectF], {
    ours: (t, r) => t.mapRect(r),
    three: (t, { min, max }) =>
      box
        .makeEmpty()
        .expandByPoint(u.copy(min).applyMatrix3(t))
        .expandByPoint(u.set(max.x, min.y).applyMatrix3(t))
        .expandByPoint(u.copy(max).applyMatrix3(t))
        .expandByPoint(u.set(min.x, max.y).applyMatrix3(t)),
    native: "QTransform.mapRect",
  }),
  call("QTransform product", [view, view], {
    ours: (a, b) => a.times(b),
    three: (a, b) => m.multiplyMatrices(b, a),
    native: "QTransform.times",
  }),
  call("QTransform.inverted", [view], {
    ours: (t) => t.inverted(),
    three: (t) => m.copy(t).invert(),
    native: "QTransform.inverted",
  }),
  call("QTransform.determinant", [view], {
    ours: (t) => t.determinant(),
    three: (t) => t.determinant(),
  }),
  call("QTransform.transposed", [view], {
    ours: (t) => t.transposed(),
    three: (t) => m.copy(t).transpose(),
  }),
  call("QTransform.scale", [view, double, double], {
    ours: (t, x, y) => scratch.assign(t).scale(x, y),
    three: (t, x, y) => m.copy(t).multiply(step.makeScale(x, y)),
  }),
  call("QTransform.translate", [view, double, double], {
    ours: (t, x, y) => scratch.assign(t).translate(x, y),
    three: (t, x, y) => m.copy(t).multiply(step.makeTranslation(x, y)),
    native: "QTransform.translate",
  }),
  call("QTransform.rotate", [view, degrees], {
    ours: (t, angle) => scratch.assign(t).rotate(angle),
    three: (t, angle) => m.copy(t).multiply(step.makeRotation(angle * MathUtils.DEG2RAD)),
    native: "QTransform.rotate",
  }),
];
