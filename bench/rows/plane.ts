import { QLineF, QPointF, QRect, QRectF, Qt, qFuzzyCompare } from "qmath3d";
import { Box2, Line3, Vector2, Vector3 } from "three";
import { double } from "../../spec/core/types";
import { lineF, marginsF, polygonF, size, sizeF } from "../../spec/qt/plane/types";
import { point, pointF, rect, rectF } from "../../spec/qt/types";
import { call } from "../call";
import { drawn } from "../scene";

const [v, box, crossing] = [new Vector2(), new Box2(), new QPointF()];
const [segment, along] = [new Line3(), new Vector3()];
const item = drawn(rectF, (draw) => draw.many(4, () => draw.between(1, 100)));
const widget = drawn(rect, (draw) => draw.many(4, () => draw.integer(1, 100)));
const picture = drawn(size, (draw) => draw.many(2, () => draw.integer(1, 4000)));
const extent = drawn(sizeF, (draw) => draw.many(2, () => draw.between(1, 4000)));
const pixel = drawn(point, (draw) => draw.many(2, () => draw.integer(-200, 200)));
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
  call("QPointF.dotProduct", [pointF, pointF], {
    ours: (a, b) => QPointF.dotProduct(a, b),
    three: (a, b) => a.dot(b),
  }),
  call("QPointF.toPoint", [pointF], {
    ours: (a) => a.toPoint(),
    three: (a) => v.copy(a).round(),
  }),
  call("QSize.boundedTo", [picture, picture], {
    ours: (a, b) => a.boundedTo(b),
    three: (a, b) => v.copy(a).min(b),
  }),
  call("QSizeF.scaled", [extent, extent], {
    ours: (a, b) => a.scaled(b, Qt.KeepAspectRatio),
    three: (a, b) => v.copy(a).multiplyScalar(Math.min(b.x / a.x, b.y / a.y)),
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
  call("QRect.united", [widget, widget], {
    ours: (a, b) => a.united(b),
    three: (a, b) => box.copy(a).union(b),
    native: "QRect.united",
  }),
  call("QRect.intersects", [widget, widget], {
    ours: (a, b) => a.intersects(b),
    three: (a, b) => a.intersectsBox(b),
  }),
  call("QRect.contains a point", [widget, pixel], {
    ours: (a, p) => a.contains(p),
    three: (a, p) => a.containsPoint(p),
  }),
  call("QRect.contains a rectangle", [widget, widget], {
    ours: (a, b) => a.contains(b),
    three: (a, b) => a.containsBox(b),
  }),
  call("QRect.translated", [widget, pixel], {
    ours: (a, p) => a.translated(p),
    three: (a, p) => box.copy(a).translate(p),
  }),
  call("QRect.adjusted", [widget], {
    ours: (a) => a.adjusted(-2, -2, 2, 2),
    three: (a) => box.copy(a).expandByScalar(2),
  }),
  call("QRect.center", [widget], {
    ours: (a) => a.center(),
    three: (a) => a.getCenter(v),
  }),
  call("new QRect(a, b).normalized()", [pixel, pixel], {
    ours: (a, b) => new QRect(a, b).normalized(),
    three: (a, b) => box.makeEmpty().expandByPoint(a).expandByPoint(b),
  }),
  call("QRectF.intersected", [item, item], {
    ours: (a, b) => a.intersected(b),
    three: (a, b) => box.copy(a).intersect(b),
  }),
  call("QRectF.intersects", [item, item], {
    ours: (a, b) => a.intersects(b),
    three: (a, b) => a.intersectsBox(b),
  }),
  call("QRectF.contains a rectangle", [item, item], {
    ours: (a, b) => a.contains(b),
    three: (a, b) => a.containsBox(b),
  }),
  call("QRectF.translated", [item, pointF], {
    ours: (a, p) => a.translated(p),
    three: (a, p) => box.copy(a).translate(p),
  }),
  call("QRectF.center", [item], {
    ours: (a) => a.center(),
    three: (a) => a.getCenter(v),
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
  call("new QLineF(a, b).pointAt(t)", [pointF, pointF, double], {
    ours: (a, b, t) => new QLineF(a, b).pointAt(t),
    three: (a, b, t) => v.lerpVectors(a, b, t),
  }),
  call("QLineF.center", [lineF], {
    ours: (a) => a.center(),
    three: (a) => a.getCenter(along),
  }),
  call("QLineF.unitVector", [lineF], {
    ours: (a) => a.unitVector(),
    three: (a) => segment.set(a.start, a.delta(along).normalize().add(a.start)),
  }),
  call("QLineF.angle", [lineF], {
    ours: (a) => a.angle(),
    three: (a) => v.set(a.end.x - a.start.x, a.start.y - a.end.y).angle() * (180 / Math.PI),
  }),
  call("QLineF.intersects", [lineF, lineF], {
    ours: (a, b) => a.intersects(b, crossing),
    native: "QLineF.intersects",
  }),
  call("QPolygonF.containsPoint, 8 corners", [octagon, pointF], {
    ours: (a, p) => a.containsPoint(p, Qt.OddEvenFill),
  }),
];
