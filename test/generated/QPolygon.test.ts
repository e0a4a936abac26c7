// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QPolygon::QPolygon/exact-default", async () => {
  await expectClause("QPolygon::QPolygon/exact-default");
});

test("QPolygon::QPolygon/exact-points", async () => {
  await expectClause("QPolygon::QPolygon/exact-points");
});

test("QPolygon::QPolygon/exact-size", async () => {
  await expectClause("QPolygon::QPolygon/exact-size");
});

test("QPolygon::QPolygon/exact-filled", async () => {
  await expectClause("QPolygon::QPolygon/exact-filled");
});

// From a QRect it has four corners, clockwise. The far ones are at x + width and y + height,
// outside the rectangle. (observed)
test("QPolygon::QPolygon/corners", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygon::QPolygon(QRect)", [[0, 0, 4, 4]])).toEqual([
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
    ]);
  }
  await expectClause("QPolygon::QPolygon/corners");
});

test("QPolygon::QPolygon/exact-rect", async () => {
  await expectClause("QPolygon::QPolygon/exact-rect");
});

test("QPolygon.size/exact", async () => {
  await expectClause("QPolygon.size/exact");
});

test("QPolygon.length/exact", async () => {
  await expectClause("QPolygon.length/exact");
});

test("QPolygon.count/exact", async () => {
  await expectClause("QPolygon.count/exact");
});

test("QPolygon.count/exact-point", async () => {
  await expectClause("QPolygon.count/exact-point");
});

test("QPolygon.isEmpty/exact", async () => {
  await expectClause("QPolygon.isEmpty/exact");
});

test("QPolygon.empty/exact", async () => {
  await expectClause("QPolygon.empty/exact");
});

test("QPolygon.at/exact", async () => {
  await expectClause("QPolygon.at/exact");
});

test("QPolygon.first/exact", async () => {
  await expectClause("QPolygon.first/exact");
});

test("QPolygon.last/exact", async () => {
  await expectClause("QPolygon.last/exact");
});

test("QPolygon.constFirst/exact", async () => {
  await expectClause("QPolygon.constFirst/exact");
});

test("QPolygon.constLast/exact", async () => {
  await expectClause("QPolygon.constLast/exact");
});

test("QPolygon.front/exact", async () => {
  await expectClause("QPolygon.front/exact");
});

test("QPolygon.back/exact", async () => {
  await expectClause("QPolygon.back/exact");
});

// An index outside the list gives the origin. (observed)
test("QPolygon.value/outside", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.value(QPolygon,number)", [
        [
          [0, 2],
          [1, 3],
        ],
        -1,
      ]),
    ).toEqual([0, 0]);
  }
  await expectClause("QPolygon.value/outside");
});

test("QPolygon.value/exact", async () => {
  await expectClause("QPolygon.value/exact");
});

test("QPolygon.value/exact-fallback", async () => {
  await expectClause("QPolygon.value/exact-fallback");
});

test("QPolygon.mid/exact", async () => {
  await expectClause("QPolygon.mid/exact");
});

// A negative position does not count from the end: what lies before the list is left out.
// (observed)
test("QPolygon.mid/clipped", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QPolygon.mid(QPolygon,number,number)", [
        [
          [0, 2],
          [1, 3],
          [1, 2],
        ],
        -1,
        2,
      ]),
    ).toEqual([[0, 2]]);
  }
  await expectClause("QPolygon.mid/clipped");
});

test("QPolygon.mid/exact-length", async () => {
  await expectClause("QPolygon.mid/exact-length");
});

// It looks for the point among the corners, not in the area. (observed)
test("QPolygon.contains/corners-only", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.contains(QPolygon,QPoint)", [
        [
          [0, 0],
          [9, 0],
          [0, 9],
        ],
        [1, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QPolygon.contains/corners-only");
});

test("QPolygon.contains/exact", async () => {
  await expectClause("QPolygon.contains/exact");
});

test("QPolygon.indexOf/exact", async () => {
  await expectClause("QPolygon.indexOf/exact");
});

test("QPolygon.indexOf/exact-from", async () => {
  await expectClause("QPolygon.indexOf/exact-from");
});

test("QPolygon.lastIndexOf/exact", async () => {
  await expectClause("QPolygon.lastIndexOf/exact");
});

test("QPolygon.lastIndexOf/exact-from", async () => {
  await expectClause("QPolygon.lastIndexOf/exact-from");
});

test("QPolygon.startsWith/exact", async () => {
  await expectClause("QPolygon.startsWith/exact");
});

test("QPolygon.endsWith/exact", async () => {
  await expectClause("QPolygon.endsWith/exact");
});

// It joins the two lists. It is no union, and no sum of points. (observed)
test("QPolygon.plus/joins", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygon.plus(QPolygon,QPolygon)", [[[0, 2]], [[1, 3]]])).toEqual([
      [0, 2],
      [1, 3],
    ]);
  }
  await expectClause("QPolygon.plus/joins");
});

test("QPolygon.plus/exact", async () => {
  await expectClause("QPolygon.plus/exact");
});

test("QPolygon.setAt/exact", async () => {
  await expectClause("QPolygon.setAt/exact");
});

test("QPolygon.replace/exact", async () => {
  await expectClause("QPolygon.replace/exact");
});

test("QPolygon.append/exact", async () => {
  await expectClause("QPolygon.append/exact");
});

test("QPolygon.push_back/exact", async () => {
  await expectClause("QPolygon.push_back/exact");
});

test("QPolygon.prepend/exact", async () => {
  await expectClause("QPolygon.prepend/exact");
});

test("QPolygon.push_front/exact", async () => {
  await expectClause("QPolygon.push_front/exact");
});

test("QPolygon.append/exact-list", async () => {
  await expectClause("QPolygon.append/exact-list");
});

test("QPolygon.addAssign/exact", async () => {
  await expectClause("QPolygon.addAssign/exact");
});

test("QPolygon.addAssign/exact-list", async () => {
  await expectClause("QPolygon.addAssign/exact-list");
});

test("QPolygon.insert/exact", async () => {
  await expectClause("QPolygon.insert/exact");
});

test("QPolygon.insert/exact-count", async () => {
  await expectClause("QPolygon.insert/exact-count");
});

test("QPolygon.remove/exact", async () => {
  await expectClause("QPolygon.remove/exact");
});

test("QPolygon.remove/exact-count", async () => {
  await expectClause("QPolygon.remove/exact-count");
});

test("QPolygon.removeAt/exact", async () => {
  await expectClause("QPolygon.removeAt/exact");
});

test("QPolygon.removeFirst/exact", async () => {
  await expectClause("QPolygon.removeFirst/exact");
});

test("QPolygon.removeLast/exact", async () => {
  await expectClause("QPolygon.removeLast/exact");
});

test("QPolygon.pop_front/exact", async () => {
  await expectClause("QPolygon.pop_front/exact");
});

test("QPolygon.pop_back/exact", async () => {
  await expectClause("QPolygon.pop_back/exact");
});

test("QPolygon.clear/exact", async () => {
  await expectClause("QPolygon.clear/exact");
});

test("QPolygon.resize/exact", async () => {
  await expectClause("QPolygon.resize/exact");
});

test("QPolygon.reserve/exact", async () => {
  await expectClause("QPolygon.reserve/exact");
});

test("QPolygon.fill/exact", async () => {
  await expectClause("QPolygon.fill/exact");
});

test("QPolygon.fill/exact-size", async () => {
  await expectClause("QPolygon.fill/exact-size");
});

test("QPolygon.move/exact", async () => {
  await expectClause("QPolygon.move/exact");
});

test("QPolygon.swapItemsAt/exact", async () => {
  await expectClause("QPolygon.swapItemsAt/exact");
});

test("QPolygon.removeOne/exact", async () => {
  await expectClause("QPolygon.removeOne/exact");
});

test("QPolygon.removeAll/exact", async () => {
  await expectClause("QPolygon.removeAll/exact");
});

test("QPolygon.takeAt/exact", async () => {
  await expectClause("QPolygon.takeAt/exact");
});

test("QPolygon.takeFirst/exact", async () => {
  await expectClause("QPolygon.takeFirst/exact");
});

test("QPolygon.takeLast/exact", async () => {
  await expectClause("QPolygon.takeLast/exact");
});

test("QPolygon.swap/exact", async () => {
  await expectClause("QPolygon.swap/exact");
});

test("QPolygon.assign/exact", async () => {
  await expectClause("QPolygon.assign/exact");
});

test("QPolygon.equals/exact", async () => {
  await expectClause("QPolygon.equals/exact");
});

test("QPolygon.notEquals/exact", async () => {
  await expectClause("QPolygon.notEquals/exact");
});

test("QPolygon.translated/exact-numbers", async () => {
  await expectClause("QPolygon.translated/exact-numbers");
});

test("QPolygon.translated/exact-point", async () => {
  await expectClause("QPolygon.translated/exact-point");
});

test("QPolygon.translate/exact-numbers", async () => {
  await expectClause("QPolygon.translate/exact-numbers");
});

test("QPolygon.translate/exact-point", async () => {
  await expectClause("QPolygon.translate/exact-point");
});

// It runs from the least coordinates to the greatest, both inside, so one point gives a size of
// 1 by 1. (observed)
test("QPolygon.boundingRect/extremes", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.boundingRect(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual([1, -4, 3, 7]);
  }
  await expectClause("QPolygon.boundingRect/extremes");
});

// With no points it is the null rectangle. (observed)
test("QPolygon.boundingRect/empty", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygon.boundingRect(QPolygon)", [[]])).toEqual([0, 0, 0, 0]);
  }
  await expectClause("QPolygon.boundingRect/empty");
});

test("QPolygon.boundingRect/exact", async () => {
  await expectClause("QPolygon.boundingRect/exact");
});

// A point on a left or top edge is inside, and one on a right or bottom edge is not. An open
// outline is closed. (observed)
test("QPolygon.containsPoint/edges", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.containsPoint(QPolygon,QPoint,number)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [0, 0],
        0,
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QPolygon.containsPoint(QPolygon,QPoint,number)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [4, 2],
        0,
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QPolygon.containsPoint(QPolygon,QPoint,number)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [2, 4],
        1,
      ]),
    ).toEqual(false);
  }
  await expectClause("QPolygon.containsPoint/edges");
});

// Where the outline winds round twice, a point is inside by WindingFill and outside by
// OddEvenFill. (observed)
test("QPolygon.containsPoint/fill-rule", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.containsPoint(QPolygon,QPoint,number)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [2, 2],
        0,
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QPolygon.containsPoint(QPolygon,QPoint,number)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [2, 2],
        1,
      ]),
    ).toEqual(true);
  }
  await expectClause("QPolygon.containsPoint/fill-rule");
});

test("QPolygon.containsPoint/exact", async () => {
  await expectClause("QPolygon.containsPoint/exact");
});

// united, intersected, subtracted and intersects need QPainterPath, which is not ported, and
// throw an Error. (chosen)
test("QPolygon.united/not-ported", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.united(QPolygon,QPolygon)", [
        [
          [0, 0],
          [4, 0],
          [4, 4],
          [0, 4],
        ],
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual(["Error", "Error", "Error", "Error"]);
  }
  await expectClause("QPolygon.united/not-ported");
});

test("QPolygon::QPolygon/exact-closed", async () => {
  await expectClause("QPolygon::QPolygon/exact-closed");
});

test("QPolygon::QPolygon/exact-coordinates", async () => {
  await expectClause("QPolygon::QPolygon/exact-coordinates");
});

test("QPolygon.point/exact", async () => {
  await expectClause("QPolygon.point/exact");
});

test("QPolygon.setPoint/exact-numbers", async () => {
  await expectClause("QPolygon.setPoint/exact-numbers");
});

test("QPolygon.setPoint/exact-point", async () => {
  await expectClause("QPolygon.setPoint/exact-point");
});

test("QPolygon.setPoints/exact-array", async () => {
  await expectClause("QPolygon.setPoints/exact-array");
});

test("QPolygon.setPoints/exact-numbers", async () => {
  await expectClause("QPolygon.setPoints/exact-numbers");
});

// The polygon grows to hold the points, and a gap is filled with the origin. (observed)
test("QPolygon.putPoints/grows", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.putPoints(QPolygon,number,number,number[])", [[[1, 2]], 2, 1, [5, 6]]),
    ).toEqual([
      [1, 2],
      [0, 0],
      [5, 6],
    ]);
  }
  await expectClause("QPolygon.putPoints/grows");
});

test("QPolygon.putPoints/exact-array", async () => {
  await expectClause("QPolygon.putPoints/exact-array");
});

test("QPolygon.putPoints/exact-numbers", async () => {
  await expectClause("QPolygon.putPoints/exact-numbers");
});

test("QPolygon.putPoints/exact-polygon", async () => {
  await expectClause("QPolygon.putPoints/exact-polygon");
});

test("QPolygon.putPoints/exact-polygon-from", async () => {
  await expectClause("QPolygon.putPoints/exact-polygon-from");
});

test("QPolygon.toPolygonF/exact", async () => {
  await expectClause("QPolygon.toPolygonF/exact");
});

test("QPolygon.clone/exact", async () => {
  await expectClause("QPolygon.clone/exact");
});

// It is the text that qDebug() prints, which has nothing between the points. (observed)
test("QPolygon.toString/debug", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4")) {
    expect(
      call(qt, "QPolygon.toString(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual("QPolygon(QPoint(1,2)QPoint(3,-4))");
  }
  await expectClause("QPolygon.toString/debug");
});

// It is the text that qDebug() prints, which has a space after each point. (observed)
test("QPolygon.toString/spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QPolygon.toString(QPolygon)", [[[1, 2]]])).toEqual("QPolygon(QPoint(1,2) )");
  }
  await expectClause("QPolygon.toString/spaced");
});

// It is the text that qDebug() prints, which has commas between the points. (observed)
test("QPolygon.toString/commas", async () => {
  for (const qt of entries("6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QPolygon.toString(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual("QPolygon(QPoint(1,2), QPoint(3,-4))");
  }
  await expectClause("QPolygon.toString/commas");
});

test("QPolygon.toString/exact", async () => {
  await expectClause("QPolygon.toString/exact");
});

// The tuple is the coordinates in one run, toList and iteration give the points, and className
// names the class. (chosen)
test("QPolygon.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.toTuple(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual([
      [1, 2, 3, -4],
      [
        [1, 2],
        [3, -4],
      ],
      [
        [1, 2],
        [3, -4],
      ],
      "QPolygon",
    ]);
  }
  await expectClause("QPolygon.toTuple/order");
});

// It is a PySide6 constructor call with a list of points. (chosen)
test("QPolygon.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygon.repr(QPolygon)", [[[1, 2]]])).toEqual(
      "PySide6.QtGui.QPolygon([PySide6.QtCore.QPoint(1, 2)])",
    );
  }
  await expectClause("QPolygon.repr/pyside");
});

// Its JSON has the coordinates in one run, and fromJSON gives back the same bits. (chosen)
test("QPolygon.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.toJSON(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual([
      '{"QPolygon":[1,2,3,-4]}',
      [
        [1, 2],
        [3, -4],
      ],
    ]);
  }
  await expectClause("QPolygon.toJSON/lossless");
});

// A JavaScript operator, or an array for a point, throws a TypeError, and an index past the end
// a RangeError. (chosen)
test("QPolygon.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygon.valueOf(QPolygon)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual(["TypeError", "TypeError", "RangeError"]);
  }
  await expectClause("QPolygon.valueOf/refuses");
});

test("QPolygon.toVariant/exact", async () => {
  await expectClause("QPolygon.toVariant/exact");
});
