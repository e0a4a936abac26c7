/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// From a QRect it has four corners, clockwise. The far ones are at x + width and y + height,
// outside the rectangle. (observed)
testClause("QPolygon::QPolygon/corners", "Qt 4.8 to 6.12", ({ QPolygon, QRect }) => {
  expect(new QPolygon(new QRect(0, 0, 4, 4))).toBeBitEqual([0, 0, 4, 0, 4, 4, 0, 4]);
});

// An index outside the list gives the origin. (observed)
testClause("QPolygon.value/outside", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(0, 2), new QPoint(1, 3)]).value(-1)).toBeBitEqual([0, 0]);
});

// A negative position does not count from the end: what lies before the list is left out.
// (observed)
testClause("QPolygon.mid/clipped", "Qt 5.6 to 6.12", ({ QPoint, QPolygon }) => {
  expect(
    new QPolygon([new QPoint(0, 2), new QPoint(1, 3), new QPoint(1, 2)]).mid(-1, 2),
  ).toBeBitEqual([0, 2]);
});

// It looks for the point among the corners, not in the area. (observed)
testClause("QPolygon.contains/corners-only", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(
    new QPolygon([new QPoint(0, 0), new QPoint(9, 0), new QPoint(0, 9)]).contains(new QPoint(1, 1)),
  ).toBe(false);
});

// It joins the two lists. It is no union, and no sum of points. (observed)
testClause("QPolygon.plus/joins", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(0, 2)]).plus(new QPolygon([new QPoint(1, 3)]))).toBeBitEqual([
    0, 2, 1, 3,
  ]);
});

// It runs from the least coordinates to the greatest, both inside, so one point gives a size of 1
// by 1. (observed)
testClause("QPolygon.boundingRect/extremes", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]).boundingRect()).toBeBitEqual([
    1, -4, 3, 7,
  ]);
});

// With no points it is the null rectangle. (observed)
testClause("QPolygon.boundingRect/empty", "Qt 4.8 to 6.12", ({ QPolygon }) => {
  expect(new QPolygon([]).boundingRect()).toBeBitEqual([0, 0, 0, 0]);
});

// A point on a left or top edge is inside, and one on a right or bottom edge is not. An open
// outline is closed. (observed)
testClause("QPolygon.containsPoint/edges", "Qt 4.8 to 6.12", ({ QPoint, QPolygon, Qt }) => {
  expect(
    new QPolygon([
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
    ]).containsPoint(new QPoint(0, 0), Qt.OddEvenFill),
  ).toBe(true);
  expect(
    new QPolygon([
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
    ]).containsPoint(new QPoint(4, 2), Qt.OddEvenFill),
  ).toBe(false);
  expect(
    new QPolygon([
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
    ]).containsPoint(new QPoint(2, 4), Qt.WindingFill),
  ).toBe(false);
});

// Where the outline winds round twice, a point is inside by WindingFill and outside by OddEvenFill.
// (observed)
testClause("QPolygon.containsPoint/fill-rule", "Qt 4.8 to 6.12", ({ QPoint, QPolygon, Qt }) => {
  expect(
    new QPolygon([
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
    ]).containsPoint(new QPoint(2, 2), Qt.OddEvenFill),
  ).toBe(false);
  expect(
    new QPolygon([
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
      new QPoint(0, 0),
      new QPoint(4, 0),
      new QPoint(4, 4),
      new QPoint(0, 4),
    ]).containsPoint(new QPoint(2, 2), Qt.WindingFill),
  ).toBe(true);
});

// united, intersected, subtracted and intersects need QPainterPath, which is not ported, and throw
// an Error. (chosen)
testClause("QPolygon.united/not-ported", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  const polygon = new QPolygon([
    new QPoint(0, 0),
    new QPoint(4, 0),
    new QPoint(4, 4),
    new QPoint(0, 4),
  ]);
  const polygon2 = new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]);
  expect(() => polygon.united(polygon2)).toThrow();
  expect(() => polygon.intersected(polygon2)).toThrow();
  expect(() => polygon.subtracted(polygon2)).toThrow();
  expect(() => polygon.intersects(polygon2)).toThrow();
});

// The polygon grows to hold the points, and a gap is filled with the origin. (observed)
testClause("QPolygon.putPoints/grows", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  const polygon = new QPolygon([new QPoint(1, 2)]);
  polygon.putPoints(2, 1, [5, 6]);
  expect(polygon).toBeBitEqual([1, 2, 0, 0, 5, 6]);
});

// It is the text that qDebug() prints, which has nothing between the points. (observed)
testClause("QPolygon.toString/debug", "Qt 5.6 to 6.4", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]).toString()).toBe(
    "QPolygon(QPoint(1,2)QPoint(3,-4))",
  );
});

// It is the text that qDebug() prints, which has a space after each point. (observed)
testClause("QPolygon.toString/spaced", "Qt 4.8", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(1, 2)]).toString()).toBe("QPolygon(QPoint(1,2) )");
});

// It is the text that qDebug() prints, which has commas between the points. (observed)
testClause("QPolygon.toString/commas", "Qt 6.5 to 6.12", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]).toString()).toBe(
    "QPolygon(QPoint(1,2), QPoint(3,-4))",
  );
});

// The tuple is the coordinates in one run, toList and iteration give the points, and className
// names the class. (chosen)
testClause("QPolygon.toTuple/order", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  const polygon = new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]);
  expect(polygon.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect(polygon.toList()).toHold([
    [1, 2],
    [3, -4],
  ]);
  expect([...polygon]).toHold([1, 2, 3, -4]);
  expect(polygon.className).toBe("QPolygon");
});

// It is a PySide6 constructor call with a list of points. (chosen)
testClause("QPolygon.repr/pyside", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(new QPolygon([new QPoint(1, 2)]).repr()).toBe(
    "PySide6.QtGui.QPolygon([PySide6.QtCore.QPoint(1, 2)])",
  );
});

// Its JSON has the coordinates in one run, and fromJSON gives back the same bits. (chosen)
testClause("QPolygon.toJSON/lossless", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  expect(JSON.stringify(new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]))).toBe(
    '{"QPolygon":[1,2,3,-4]}',
  );
  expect(QPolygon.fromJSON({ QPolygon: [1, 2, 3, -4] })).toBeBitEqual([1, 2, 3, -4]);
});

// A JavaScript operator, or an array for a point, throws a TypeError, and an index past the end a
// RangeError. (chosen)
testClause("QPolygon.valueOf/refuses", "Qt 4.8 to 6.12", ({ QPoint, QPolygon }) => {
  const polygon = new QPolygon([new QPoint(1, 2), new QPoint(3, -4)]);
  expect(() => polygon + 1).toThrow(TypeError);
  expect(() => new QPolygon([[1, 2]])).toThrow(TypeError);
  expect(() => polygon.at(polygon.size())).toThrow(RangeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QPolygon::QPolygon/exact-default", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-points", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-size", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-filled", "Qt 6.4 to 6.12"],
  ["QPolygon::QPolygon/exact-rect", "Qt 4.8 to 6.12"],
  ["QPolygon.size/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.length/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.count/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.count/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygon.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.empty/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.at/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.first/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.last/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.constFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.constLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.front/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.back/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.value/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.value/exact-fallback", "Qt 4.8 to 6.12"],
  ["QPolygon.mid/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.mid/exact-length", "Qt 4.8 to 6.12"],
  ["QPolygon.contains/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.indexOf/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.indexOf/exact-from", "Qt 4.8 to 6.12"],
  ["QPolygon.lastIndexOf/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.lastIndexOf/exact-from", "Qt 4.8 to 6.12"],
  ["QPolygon.startsWith/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.endsWith/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.plus/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.setAt/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.replace/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.append/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.push_back/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.prepend/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.push_front/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.append/exact-list", "Qt 5.6 to 6.12"],
  ["QPolygon.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.addAssign/exact-list", "Qt 4.8 to 6.12"],
  ["QPolygon.insert/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.insert/exact-count", "Qt 4.8 to 6.12"],
  ["QPolygon.remove/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.remove/exact-count", "Qt 4.8 to 6.12"],
  ["QPolygon.removeAt/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.removeFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.removeLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.pop_front/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.pop_back/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.clear/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.resize/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.reserve/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.fill/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.fill/exact-size", "Qt 4.8 to 6.12"],
  ["QPolygon.move/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.swapItemsAt/exact", "Qt 5.15 to 6.12"],
  ["QPolygon.removeOne/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.removeAll/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.takeAt/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.takeFirst/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.takeLast/exact", "Qt 5.6 to 6.12"],
  ["QPolygon.swap/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.assign/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.equals/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygon.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygon.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygon.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygon.boundingRect/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.containsPoint/exact", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-closed", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-coordinates", "Qt 4.8 to 6.12"],
  ["QPolygon.point/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.setPoint/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygon.setPoint/exact-point", "Qt 4.8 to 6.12"],
  ["QPolygon.setPoints/exact-array", "Qt 4.8 to 6.12"],
  ["QPolygon.setPoints/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygon.putPoints/exact-array", "Qt 4.8 to 6.12"],
  ["QPolygon.putPoints/exact-numbers", "Qt 4.8 to 6.12"],
  ["QPolygon.putPoints/exact-polygon", "Qt 4.8 to 6.12"],
  ["QPolygon.putPoints/exact-polygon-from", "Qt 4.8 to 6.12"],
  ["QPolygon.toPolygonF/exact", "Qt 6.4 to 6.12"],
  ["QPolygon.clone/exact", "Qt 4.8 to 6.12"],
  ["QPolygon::QPolygon/exact-copy", "Qt 4.8 to 6.12"],
  ["QPolygon.toString/exact", "Qt 4.8 to 6.12"],
  ["QPolygon.toVariant/exact", "Qt 4.8 to 6.12"],
]);
