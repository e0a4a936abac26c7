import { QLineF, QPointF, QRectF, Qt, qFuzzyCompare } from "qmath3d";
import { Box2, Vector2 } from "three";
import { double } from "../../spec/core/types";
import { lineF, marginsF, polygonF, size } from "../../spec/qt/plane/types";
import { point, pointF, rect, rectF } from "../../spec/qt/types";
import { call } from "../call";
import { drawn } from "../scene";

const [v, box, crossing] = [new Vector2(), new Box2(), new QPointF()];
const item = drawn(rectF, (draw) => draw.many(4, () => draw.between(1, 100)));
const widget = drawn(rect, (draw) => draw.many(4, () => draw.integer(1, 100)));
const picture = drawn(size, (draw) => draw.many(2, () => draw.integer(1, 4000)));
const octagon = drawn(polygonF, (draw) => draw.many(8, () => pointF.draw(draw)));

export const rows = [
  call("QPointF (a + b) × k", [pointF, pointF, double], {
    ours: (a, b, k) => a.plus(b).times(k),
    three: (a, b, k) => v.addVectors(a, b).multiplyScalar(k),
  }),
  call("QPoint (a - b).manhattanLength()", [point, point], {
    ours: (a, b) => a.minus(b).manhattanLength(),
    three: (a, b) => a.manhattanDistanceTo(b),
  }),
  call("qFuzzyCompare of QPointF", [pointF, pointF], {
    ours: (a, b) => qFuzzyCompare(a, b),
    three: (a, b) => a.equals(b),
  }),
  call("QSize.scaled", [picture, picture], {
    ours: (a, b) => a.scaled(b, Qt.KeepAspectRatio),
    three: (a, b) =>
      v
        .copy(a)
        .multiplyScalar(Math.min(b.x / a.x, b.y / a.y))
        .floor(),
  }),
  call("QRect.intersected", [widget, widget], {
    ours: (a, b) => a.intersected(b),
    three: (a, b) => box.copy(a).intersect(b),
    native: "QRect.intersected",
  }),
  call("QRectF.united", [item, item], {
    ours: (a, b) => a.united(b),
    three: (a, b) => box.copy(a).union(b),
    native: "QRectF.united",
  }),
  call("QRectF.contains", [item, pointF], {
    ours: (a, p) => a.contains(p),
    three: (a, p) => a.containsPoint(p),
    native: "QRectF.contains",
  }),
  call("new QRectF(a, b).normalized() + margins", [pointF, pointF, marginsF], {
    ours: (a, b, m) => new QRectF(a, b).normalized().plus(m),
    three: (a, b, m) => box.makeEmpty().expandByPoint(a).expandByPoint(b).expandByScalar(m.left()),
  }),
  call("new QLineF(a, b).length()", [pointF, pointF], {
    ours: (a, b) => new QLineF(a, b).length(),
    three: (a, b) => a.distanceTo(b),
  }),
  call("QLineF.intersects", [lineF, lineF], {
    ours: (a, b) => a.intersects(b, crossing),
    native: "QLineF.intersects",
  }),
  call("QPolygonF.containsPoint, 8 corners", [octagon, pointF], {
    ours: (a, p) => a.containsPoint(p, Qt.OddEvenFill),
  }),
];
