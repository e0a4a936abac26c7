// How polygons meet JavaScript: arrays, boxes, copies and length.
import assert from "node:assert";
import { inspect } from "node:util";
import { QPoint, QPointF, QPolygon, QPolygonF, Qt } from "qmath3d";

test("a polygon shares no point with what it was made from or hands out", () => {
  const corner = new QPointF(1, 2);
  const polygon = new QPolygonF([corner]);
  polygon.append(corner);
  for (const point of [corner, polygon.at(0), polygon.last(), ...polygon]) point.setX(9);
  polygon.toTuple().fill(9);
  polygon.clone().translate(1, 1);
  new QPolygonF(polygon).translate(1, 1);
  expect(polygon.toTuple()).toEqual([1, 2, 1, 2]);
});

test("a polygon can be its own argument", () => {
  const polygon = new QPolygon(2, [1, 2, 3, 4]);
  polygon.append(polygon);
  expect(polygon.toTuple()).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
  polygon.putPoints(1, 2, polygon);
  polygon.swap(polygon);
  expect(polygon.toTuple()).toEqual([1, 2, 1, 2, 3, 4, 3, 4]);
});

test("arrays of points stand for lists, and typed arrays for pointers", () => {
  const polygon = new QPolygon(1, new Float64Array([1.9, -1.9, 5]));
  polygon.addAssign([new QPoint(3, 4)]).addAssign(new QPoint(5, 6));
  expect(polygon.plus([new QPoint(7, 8)]).toTuple()).toEqual([1, -1, 3, 4, 5, 6, 7, 8]);
});

test("point writes to the boxes that it is given", () => {
  const [x, y] = [{ value: 0 }, { value: 0 }];
  const polygon = new QPolygon(2, [1, 2, 3, 4]);
  polygon.point(1, x, null);
  polygon.point(0, null, y);
  expect([x.value, y.value]).toEqual([3, 2]);
});

test("Node shows a polygon's text, and tells two polygons apart", () => {
  const polygon = new QPolygon(1, [1, 2]);
  expect(inspect([polygon])).toBe("[ QPolygon(QPoint(1,2)) ]");
  assert.deepStrictEqual(polygon, polygon.clone());
  assert.notDeepStrictEqual(polygon, polygon.translated(1, 0));
});

test("an outline of more points than a call can have arguments works", () => {
  const count = 200_000;
  const onCircle = (_, i) =>
    new QPointF(Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count));
  const circle = new QPolygonF(Array.from({ length: count }, onCircle));
  circle.append(circle);
  circle.insert(0, count, circle.first());
  expect(circle.size()).toBe(3 * count);
  expect(circle.boundingRect().toTuple()).toEqual([-1, -1, 2, 2]);
  expect(circle.containsPoint(new QPointF(0.1, 0.2), Qt.WindingFill)).toBe(true);
  expect(circle.containsPoint(new QPointF(0.1, 0.2), Qt.OddEvenFill)).toBe(false);
});
