/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// From a QRectF it has five points: the corners, clockwise, and the first again. (observed)
testClause("QPolygonF::QPolygonF/corners", "Qt 4.8 to 6.12", ({ QPolygonF, QRectF }) => {
  expect(new QPolygonF(new QRectF(0, 0, 4, 4))).toBeBitEqual([0, 0, 4, 0, 4, 4, 0, 4, 0, 0]);
});

// An index outside the list gives the origin. (observed)
testClause("QPolygonF.value/outside", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(0, 2), new QPointF(1, 3)]).value(-1)).toBeBitEqual([0, 0]);
});

// A negative position does not count from the end: what lies before the list is left out.
// (observed)
testClause("QPolygonF.mid/clipped", "Qt 5.6 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(
    new QPolygonF([new QPointF(0, 2), new QPointF(1, 3), new QPointF(1, 2)]).mid(-1, 2),
  ).toBeBitEqual([0, 2]);
});

// It looks for the point among the corners, not in the area. (observed)
testClause("QPolygonF.contains/corners-only", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(
    new QPolygonF([new QPointF(0, 0), new QPointF(9, 0), new QPointF(0, 9)]).contains(
      new QPointF(1, 1),
    ),
  ).toBe(false);
});

// It joins the two lists. It is no union, and no sum of points. (observed)
testClause("QPolygonF.plus/joins", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(0, 2)]).plus(new QPolygonF([new QPointF(1, 3)]))).toBeBitEqual([
    0, 2, 1, 3,
  ]);
});

// A null offset changes nothing, so -0 stays -0. (observed)
testClause("QPolygonF.translated/null-offset", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(-0, -0)]).translated(new QPointF(0, 0))).toBeBitEqual([-0, -0]);
});

// A null offset changes nothing, so -0 stays -0. (observed)
testClause("QPolygonF.translate/null-offset", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  const polygon = new QPolygonF([new QPointF(-0, -0)]);
  polygon.translate(new QPointF(0, 0));
  expect(polygon).toBeBitEqual([-0, -0]);
});

// It runs from the least coordinates to the greatest. (observed)
testClause("QPolygonF.boundingRect/extremes", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]).boundingRect()).toBeBitEqual([
    1, -4, 2, 6,
  ]);
});

// With no points it is the null rectangle. (observed)
testClause("QPolygonF.boundingRect/empty", "Qt 4.8 to 6.12", ({ QPolygonF }) => {
  expect(new QPolygonF([]).boundingRect()).toBeBitEqual([0, 0, 0, 0]);
});

// A point on a left or top edge is inside, and one on a right or bottom edge is not. An open
// outline is closed. (observed)
testClause("QPolygonF.containsPoint/edges", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF, Qt }) => {
  expect(
    new QPolygonF([
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
    ]).containsPoint(new QPointF(0, 0), Qt.OddEvenFill),
  ).toBe(true);
  expect(
    new QPolygonF([
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
    ]).containsPoint(new QPointF(4, 2), Qt.OddEvenFill),
  ).toBe(false);
  expect(
    new QPolygonF([
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
    ]).containsPoint(new QPointF(2, 4), Qt.WindingFill),
  ).toBe(false);
});

// Where the outline winds round twice, a point is inside by WindingFill and outside by OddEvenFill.
// (observed)
testClause("QPolygonF.containsPoint/fill-rule", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF, Qt }) => {
  expect(
    new QPolygonF([
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
    ]).containsPoint(new QPointF(2, 2), Qt.OddEvenFill),
  ).toBe(false);
  expect(
    new QPolygonF([
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
      new QPointF(0, 0),
      new QPointF(4, 0),
      new QPointF(4, 4),
      new QPointF(0, 4),
    ]).containsPoint(new QPointF(2, 2), Qt.WindingFill),
  ).toBe(true);
});

// united, intersected, subtracted and intersects need QPainterPath, which is not ported, and throw
// an Error. (chosen)
testClause("QPolygonF.united/not-ported", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  const polygon = new QPolygonF([
    new QPointF(0, 0),
    new QPointF(4, 0),
    new QPointF(4, 4),
    new QPointF(0, 4),
  ]);
  const polygon2 = new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]);
  expect(() => polygon.united(polygon2)).toThrow();
  expect(() => polygon.intersected(polygon2)).toThrow();
  expect(() => polygon.subtracted(polygon2)).toThrow();
  expect(() => polygon.intersects(polygon2)).toThrow();
});

// With no points it is not closed. (observed)
testClause("QPolygonF.isClosed/empty", "Qt 4.8 to 6.12", ({ QPolygonF }) => {
  expect(new QPolygonF([]).isClosed()).toBe(false);
});

// It is the text that qDebug() prints, which has nothing between the points. (observed)
testClause("QPolygonF.toString/debug", "Qt 5.6 to 6.4", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]).toString()).toBe(
    "QPolygonF(QPointF(1,2)QPointF(3,-4))",
  );
});

// It is the text that qDebug() prints, which has a space after each point. (observed)
testClause("QPolygonF.toString/spaced", "Qt 4.8", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(1, 2)]).toString()).toBe("QPolygonF(QPointF(1, 2) )");
});

// It is the text that qDebug() prints, which has commas between the points. (observed)
testClause("QPolygonF.toString/commas", "Qt 6.5 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]).toString()).toBe(
    "QPolygonF(QPointF(1,2), QPointF(3,-4))",
  );
});

// The tuple is the coordinates in one run, toList and iteration give the points, and className
// names the class. (chosen)
testClause("QPolygonF.toTuple/order", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  const polygon = new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]);
  expect(polygon.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect(polygon.toList()).toHold([
    [1, 2],
    [3, -4],
  ]);
  expect([...polygon]).toHold([1, 2, 3, -4]);
  expect(polygon.className).toBe("QPolygonF");
});

// It is a PySide6 constructor call with a list of points. (chosen)
testClause("QPolygonF.repr/pyside", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(new QPolygonF([new QPointF(1, 2)]).repr()).toBe(
    "PySide6.QtGui.QPolygonF([PySide6.QtCore.QPointF(1.000000, 2.000000)])",
  );
});

// Its JSON has the coordinates in one run, and fromJSON gives back the same bits. (chosen)
testClause("QPolygonF.toJSON/lossless", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  expect(JSON.stringify(new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]))).toBe(
    '{"QPolygonF":[1,2,3,-4]}',
  );
  expect(QPolygonF.fromJSON({ QPolygonF: [1, 2, 3, -4] })).toBeBitEqual([1, 2, 3, -4]);
});

// A JavaScript operator, or an array for a point, throws a TypeError, and an index past the end a
// RangeError. (chosen)
testClause("QPolygonF.valueOf/refuses", "Qt 4.8 to 6.12", ({ QPointF, QPolygonF }) => {
  const polygon = new QPolygonF([new QPointF(1, 2), new QPointF(3, -4)]);
  expect(() => polygon + 1).toThrow(TypeError);
  expect(() => new QPolygonF([[1, 2]])).toThrow(TypeError);
  expect(() => polygon.at(polygon.size())).toThrow(RangeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QPolygonF::QPolygonF/exact-default", "Qt 4.8 to 6.12"],
  ["QPolygonF::QPolygonF/exact-points", "Qt 4.8 to 6.12"],
  ["QPolygonF::QPolygonF/exact-size", "Qt 4.8 to 6.12"],
  ["QPolygonF::QPolygonF/exact-filled", "Qt 6.4 to 6.12"],
  ["QPolygonF::QPolygonF/exact-rect", "Qt 4.8 to 6.12"],
  ["QPolygonF.size/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.length/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.count/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.count/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygonF.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.empty/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.at/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.first/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.last/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.constFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.constLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.front/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.back/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.value/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.value/exact-fallback", "Qt 4.8 to 6.12"],
  ["QPolygonF.mid/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.mid/exact-length", "Qt 4.8 to 6.12"],
  ["QPolygonF.contains/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.indexOf/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.indexOf/exact-from", "Qt 4.8 to 6.12"],
  ["QPolygonF.lastIndexOf/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.lastIndexOf/exact-from", "Qt 4.8 to 6.12"],
  ["QPolygonF.startsWith/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.endsWith/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.plus/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.setAt/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.replace/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.append/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.push_back/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.prepend/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.push_front/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.append/exact-list", "Qt 5.6 to 6.12"],
  ["QPolygonF.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.addAssign/exact-list", "Qt 4.8 to 6.12"],
  ["QPolygonF.insert/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.insert/exact-count", "Qt 4.8 to 6.12"],
  ["QPolygonF.remove/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.remove/exact-count", "Qt 4.8 to 6.12"],
  ["QPolygonF.removeAt/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.removeFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.removeLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.pop_front/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.pop_back/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.clear/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.resize/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.reserve/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.fill/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.fill/exact-size", "Qt 4.8 to 6.12"],
  ["QPolygonF.move/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.swapItemsAt/exact", "Qt 5.15 to 6.12"],
  ["QPolygonF.removeOne/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.removeAll/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.takeAt/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.takeFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.takeLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygonF.swap/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.assign/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.equals/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygonF.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygonF.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygonF.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygonF.boundingRect/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.containsPoint/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF::QPolygonF/exact-polygon", "Qt 4.8 to 6.12"],
  ["QPolygonF.toPolygon/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.isClosed/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.clone/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF::QPolygonF/exact-copy", "Qt 4.8 to 6.12"],
  ["QPolygonF.toString/exact", "Qt 4.8 to 6.12"],
  ["QPolygonF.toVariant/exact", "Qt 4.8 to 6.12"],
]);
