// How polygons meet JavaScript: arrays, boxes, copies and length.
import assert from "node:assert";
import { inspect, types } from "node:util";
import { QPoint, QPointF, QPolygon, QPolygonF, Qt } from "qmath3d";
import { Draw } from "../../../spec/core/Draw";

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

test("a long polygon follows a plain array through edits near both ends", () => {
  const draw = new Draw(1, "polygon edits", "6.8");
  let model = Array.from({ length: 300 }, (_, i) => [i, -i - 1]);
  const polygon = new QPolygon(model.length, model.flat());
  for (let step = 0; step < 3000; step++) {
    const near = draw.integer(0, Math.min(model.length, 12));
    const at = draw.integer(0, 2) > 0 ? near : model.length - near;
    // It grows and shrinks by turns, through the length at which the room in front is given up.
    if (draw.integer(0, 9) < (step % 1000 < 400 ? 7 : 2)) {
      const count = draw.integer(0, 4);
      polygon.insert(at, count, new QPoint(step, 7));
      model.splice(at, 0, ...Array(count).fill([step, 7]));
    } else {
      polygon.remove(at, model.splice(at, draw.integer(0, 4)).length);
    }
    if (step % 50 > 0 || model.length === 0) continue;
    polygon.translate(1, 2);
    model = model.map(([x, y]) => [x + 1, y + 2]);
    polygon.setPoint(0, 5, 6);
    polygon.putPoints(model.length, 1, polygon);
    model = [[5, 6], ...model.slice(1), [5, 6]];
    const fresh = new QPolygon(model.length, model.flat());
    expect(polygon.toTuple()).toEqual(model.flat());
    expect(polygon.mid(1, 2).toTuple()).toEqual(model.slice(1, 3).flat());
    expect(polygon.last().toTuple()).toEqual([5, 6]);
    expect(polygon.boundingRect()).toEqual(fresh.boundingRect());
    expect(polygon.toJSON()).toEqual(fresh.toJSON());
  }
});

describe("edits at either end touch a number of coordinates that grows as their count does", () => {
  const point = new QPointF(1, 2);
  /** Counts each read and write of any array that the polygon holds. */
  function touches(size: number, edit: (polygon: QPolygonF) => unknown) {
    let count = 0;
    const counting: ProxyHandler<number[]> = {
      get: (array, key) => (count++, array[key]),
      set: (array, key, value) => (count++, Reflect.set(array, key, value)),
    };
    const polygon = new Proxy(new QPolygonF(size, point), {
      get: (own, key, self) => {
        const value = Reflect.get(own, key, self);
        return Array.isArray(value) && !types.isProxy(value) ? new Proxy(value, counting) : value;
      },
    });
    for (let i = 0; i < size; i++) edit(polygon);
    return count;
  }

  test.each<[string, (polygon: QPolygonF) => unknown]>([
    ["prepend", (p) => p.prepend(point)],
    ["removeFirst", (p) => p.removeFirst()],
    ["takeLast", (p) => p.takeLast()],
    ["insert several first", (p) => p.insert(0, 2, point)],
    ["insert several last", (p) => p.insert(p.size(), 2, point)],
    ["remove the first", (p) => p.remove(0, 1)],
    ["resize", (p) => p.resize(p.size() + 1)],
    ["a queue", (p) => (p.append(p.takeFirst()), p.isClosed())],
    ["move to the front", (p) => p.move(p.size() - 1, 0)],
  ])("%s", (_, edit) => {
    expect(touches(2000, edit)).toBeLessThan(6 * touches(500, edit));
  });
});
