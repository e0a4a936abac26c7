// What C++ leaves undefined or would not compile, for which no judge has an answer.
import {
  QMargins,
  QPoint,
  QPointF,
  QPolygon,
  QPolygonF,
  QRect,
  QRectF,
  QSize,
  QSizeF,
  Qt,
} from "qmath3d";

const p = new QPoint(7, 8);

test.each([
  [(a) => a.at(2), "QPolygon.at accepts a whole index from 0 to 1; got 2"],
  [(a) => a.at(-1), "got -1"],
  [(a) => a.point(0.5), "QPolygon.point accepts a whole index"],
  [(a) => a.setAt(2, p), "got 2"],
  [(a) => a.setPoint(2, 1, 1), "QPolygon.setPoint accepts a whole index"],
  [(a) => a.insert(3, p), "from 0 to 2; got 3"],
  [(a) => a.insert(0, -1, p), "from 0 to 16777216; got -1"],
  [(a) => a.remove(1, 2), "cannot take 2 from index 1 of 2 points"],
  [(a) => a.takeAt(2), "got 2"],
  [(a) => a.move(0, 2), "got 2"],
  [(a) => a.swapItemsAt(0, 2), "got 2"],
  [(a) => a.resize(2 ** 24 + 1), "from 0 to 16777216; got 16777217"],
  [(a) => a.fill(p, -2), "got -2"],
  [(a) => a.setPoints(2, [1, 2, 3]), "needs 4 coordinates; got 3"],
  [(a) => a.putPoints(0, 2, a, 1), "needs 4 coordinates; got 2"],
  [(a) => a.putPoints(2 ** 24, 1, [1, 2]), "got 16777217"],
  [(a) => a.containsPoint(p, 2), "Qt.OddEvenFill or Qt.WindingFill as fill rule; got 2"],
  [() => new QPolygon().first(), "QPolygon.first needs a point, and the polygon is empty"],
  [() => new QPolygonF().takeLast(), "the polygon is empty"],
  [() => new QPolygonF(1e9), "new QPolygonF accepts a whole number"],
  [() => QPolygon.fromJSON({ QPolygon: [1, 2.5] }), "32-bit integers; got 2.5"],
  [() => new QSize(1, 1).scaled(2, 2, 3), "Qt.KeepAspectRatioByExpanding as mode; got 3"],
  [() => new QMargins().dividedByInt(0.5), "cannot divide by zero; got 0.5"],
])("%s is a RangeError, and changes nothing", (action, message) => {
  const polygon = new QPolygon(2, [1, 2, 3, 4]);
  expect(() => action(polygon)).toThrow(RangeError);
  expect(() => action(polygon)).toThrow(message);
  expect(polygon.toTuple()).toEqual([1, 2, 3, 4]);
});

test.each([
  [(a) => a.append([p, null]), "QPolygon.append accepts a QPoint; got (null)"],
  [(a) => a.setPoints(2, [1, 2, 3, "4"]), "numbers as coordinates; got (string)"],
  [(a) => a.point(0, {}, 1), "QPolygon.point accepts"],
  [(a) => a.translate(p, 1), "accepts (number, number) or (QPoint)"],
  [(a) => a.containsPoint(p), "as fill rule; got (undefined)"],
  [() => QPolygonF.fromJSON({ QPolygonF: [1, 2, 3] }), "got 3 numbers"],
  [() => QPolygonF.fromJSON('{"QPolygonF":[]}'), "parse the text first"],
  [() => new QSizeF(1, 1).scaled(new QSizeF(2, 2)), "as mode; got (undefined)"],
  [() => new QSizeF(1, 1).scaled(new QSizeF(2, 2), Qt.KeepAspectRatio, 1), "QSizeF.scaled accepts"],
  [() => new QRectF().contains(new QPointF(), true), "QRectF.contains accepts"],
  [() => new QRect().contains(p, true, true), "QRect.contains accepts"],
  [() => new QRect().getRect({}, {}, {}, 0), "QRect.getRect accepts four boxes"],
])("%s is a TypeError, and changes nothing", (action, message) => {
  const polygon = new QPolygon(2, [1, 2, 3, 4]);
  expect(() => action(polygon)).toThrow(TypeError);
  expect(() => action(polygon)).toThrow(message);
  expect(polygon.toTuple()).toEqual([1, 2, 3, 4]);
});

test("a union of polygons names what is missing", () => {
  expect(() => new QPolygonF().united(new QPolygonF())).toThrow(
    "QPolygonF.united is not ported: Qt computes it with QPainterPath",
  );
});
