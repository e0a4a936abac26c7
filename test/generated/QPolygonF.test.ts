// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QPolygonF::QPolygonF/exact-default", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-default");
});

test("QPolygonF::QPolygonF/exact-points", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-points");
});

test("QPolygonF::QPolygonF/exact-size", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-size");
});

test("QPolygonF::QPolygonF/exact-filled", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-filled");
});

// From a QRectF it has five points: the corners, clockwise, and the first again. (observed)
test("QPolygonF::QPolygonF/corners", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF::QPolygonF(QRectF)", [[0, 0, 4, 4]])).toEqual([
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
      [0, 0],
    ]);
  }
  await expectClause("QPolygonF::QPolygonF/corners");
});

test("QPolygonF::QPolygonF/exact-rect", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-rect");
});

test("QPolygonF.size/exact", async () => {
  await expectClause("QPolygonF.size/exact");
});

test("QPolygonF.length/exact", async () => {
  await expectClause("QPolygonF.length/exact");
});

test("QPolygonF.count/exact", async () => {
  await expectClause("QPolygonF.count/exact");
});

test("QPolygonF.count/exact-point", async () => {
  await expectClause("QPolygonF.count/exact-point");
});

test("QPolygonF.isEmpty/exact", async () => {
  await expectClause("QPolygonF.isEmpty/exact");
});

test("QPolygonF.empty/exact", async () => {
  await expectClause("QPolygonF.empty/exact");
});

test("QPolygonF.at/exact", async () => {
  await expectClause("QPolygonF.at/exact");
});

test("QPolygonF.first/exact", async () => {
  await expectClause("QPolygonF.first/exact");
});

test("QPolygonF.last/exact", async () => {
  await expectClause("QPolygonF.last/exact");
});

test("QPolygonF.constFirst/exact", async () => {
  await expectClause("QPolygonF.constFirst/exact");
});

test("QPolygonF.constLast/exact", async () => {
  await expectClause("QPolygonF.constLast/exact");
});

test("QPolygonF.front/exact", async () => {
  await expectClause("QPolygonF.front/exact");
});

test("QPolygonF.back/exact", async () => {
  await expectClause("QPolygonF.back/exact");
});

// An index outside the list gives the origin. (observed)
test("QPolygonF.value/outside", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.value(QPolygonF,number)", [
        [
          [0, 2],
          [1, 3],
        ],
        -1,
      ]),
    ).toEqual([0, 0]);
  }
  await expectClause("QPolygonF.value/outside");
});

test("QPolygonF.value/exact", async () => {
  await expectClause("QPolygonF.value/exact");
});

test("QPolygonF.value/exact-fallback", async () => {
  await expectClause("QPolygonF.value/exact-fallback");
});

test("QPolygonF.mid/exact", async () => {
  await expectClause("QPolygonF.mid/exact");
});

// A negative position does not count from the end: what lies before the list is left out.
// (observed)
test("QPolygonF.mid/clipped", async () => {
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
      call(qt, "QPolygonF.mid(QPolygonF,number,number)", [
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
  await expectClause("QPolygonF.mid/clipped");
});

test("QPolygonF.mid/exact-length", async () => {
  await expectClause("QPolygonF.mid/exact-length");
});

// It looks for the point among the corners, not in the area. (observed)
test("QPolygonF.contains/corners-only", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.contains(QPolygonF,QPointF)", [
        [
          [0, 0],
          [9, 0],
          [0, 9],
        ],
        [1, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QPolygonF.contains/corners-only");
});

test("QPolygonF.contains/exact", async () => {
  await expectClause("QPolygonF.contains/exact");
});

test("QPolygonF.indexOf/exact", async () => {
  await expectClause("QPolygonF.indexOf/exact");
});

test("QPolygonF.indexOf/exact-from", async () => {
  await expectClause("QPolygonF.indexOf/exact-from");
});

test("QPolygonF.lastIndexOf/exact", async () => {
  await expectClause("QPolygonF.lastIndexOf/exact");
});

test("QPolygonF.lastIndexOf/exact-from", async () => {
  await expectClause("QPolygonF.lastIndexOf/exact-from");
});

test("QPolygonF.startsWith/exact", async () => {
  await expectClause("QPolygonF.startsWith/exact");
});

test("QPolygonF.endsWith/exact", async () => {
  await expectClause("QPolygonF.endsWith/exact");
});

// It joins the two lists. It is no union, and no sum of points. (observed)
test("QPolygonF.plus/joins", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.plus(QPolygonF,QPolygonF)", [[[0, 2]], [[1, 3]]])).toEqual([
      [0, 2],
      [1, 3],
    ]);
  }
  await expectClause("QPolygonF.plus/joins");
});

test("QPolygonF.plus/exact", async () => {
  await expectClause("QPolygonF.plus/exact");
});

test("QPolygonF.setAt/exact", async () => {
  await expectClause("QPolygonF.setAt/exact");
});

test("QPolygonF.replace/exact", async () => {
  await expectClause("QPolygonF.replace/exact");
});

test("QPolygonF.append/exact", async () => {
  await expectClause("QPolygonF.append/exact");
});

test("QPolygonF.push_back/exact", async () => {
  await expectClause("QPolygonF.push_back/exact");
});

test("QPolygonF.prepend/exact", async () => {
  await expectClause("QPolygonF.prepend/exact");
});

test("QPolygonF.push_front/exact", async () => {
  await expectClause("QPolygonF.push_front/exact");
});

test("QPolygonF.append/exact-list", async () => {
  await expectClause("QPolygonF.append/exact-list");
});

test("QPolygonF.addAssign/exact", async () => {
  await expectClause("QPolygonF.addAssign/exact");
});

test("QPolygonF.addAssign/exact-list", async () => {
  await expectClause("QPolygonF.addAssign/exact-list");
});

test("QPolygonF.insert/exact", async () => {
  await expectClause("QPolygonF.insert/exact");
});

test("QPolygonF.insert/exact-count", async () => {
  await expectClause("QPolygonF.insert/exact-count");
});

test("QPolygonF.remove/exact", async () => {
  await expectClause("QPolygonF.remove/exact");
});

test("QPolygonF.remove/exact-count", async () => {
  await expectClause("QPolygonF.remove/exact-count");
});

test("QPolygonF.removeAt/exact", async () => {
  await expectClause("QPolygonF.removeAt/exact");
});

test("QPolygonF.removeFirst/exact", async () => {
  await expectClause("QPolygonF.removeFirst/exact");
});

test("QPolygonF.removeLast/exact", async () => {
  await expectClause("QPolygonF.removeLast/exact");
});

test("QPolygonF.pop_front/exact", async () => {
  await expectClause("QPolygonF.pop_front/exact");
});

test("QPolygonF.pop_back/exact", async () => {
  await expectClause("QPolygonF.pop_back/exact");
});

test("QPolygonF.clear/exact", async () => {
  await expectClause("QPolygonF.clear/exact");
});

test("QPolygonF.resize/exact", async () => {
  await expectClause("QPolygonF.resize/exact");
});

test("QPolygonF.reserve/exact", async () => {
  await expectClause("QPolygonF.reserve/exact");
});

test("QPolygonF.fill/exact", async () => {
  await expectClause("QPolygonF.fill/exact");
});

test("QPolygonF.fill/exact-size", async () => {
  await expectClause("QPolygonF.fill/exact-size");
});

test("QPolygonF.move/exact", async () => {
  await expectClause("QPolygonF.move/exact");
});

test("QPolygonF.swapItemsAt/exact", async () => {
  await expectClause("QPolygonF.swapItemsAt/exact");
});

test("QPolygonF.removeOne/exact", async () => {
  await expectClause("QPolygonF.removeOne/exact");
});

test("QPolygonF.removeAll/exact", async () => {
  await expectClause("QPolygonF.removeAll/exact");
});

test("QPolygonF.takeAt/exact", async () => {
  await expectClause("QPolygonF.takeAt/exact");
});

test("QPolygonF.takeFirst/exact", async () => {
  await expectClause("QPolygonF.takeFirst/exact");
});

test("QPolygonF.takeLast/exact", async () => {
  await expectClause("QPolygonF.takeLast/exact");
});

test("QPolygonF.swap/exact", async () => {
  await expectClause("QPolygonF.swap/exact");
});

test("QPolygonF.assign/exact", async () => {
  await expectClause("QPolygonF.assign/exact");
});

test("QPolygonF.equals/exact", async () => {
  await expectClause("QPolygonF.equals/exact");
});

test("QPolygonF.notEquals/exact", async () => {
  await expectClause("QPolygonF.notEquals/exact");
});

test("QPolygonF.translated/exact-numbers", async () => {
  await expectClause("QPolygonF.translated/exact-numbers");
});

// A null offset changes nothing, so -0 stays -0. (observed)
test("QPolygonF.translated/null-offset", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.translated(QPolygonF,QPointF)", [[[-0, -0]], [0, 0]])).toEqual([
      [-0, -0],
    ]);
  }
  await expectClause("QPolygonF.translated/null-offset");
});

test("QPolygonF.translated/exact-point", async () => {
  await expectClause("QPolygonF.translated/exact-point");
});

test("QPolygonF.translate/exact-numbers", async () => {
  await expectClause("QPolygonF.translate/exact-numbers");
});

// A null offset changes nothing, so -0 stays -0. (observed)
test("QPolygonF.translate/null-offset", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.translate(QPolygonF,QPointF)", [[[-0, -0]], [0, 0]])).toEqual([
      [-0, -0],
    ]);
  }
  await expectClause("QPolygonF.translate/null-offset");
});

test("QPolygonF.translate/exact-point", async () => {
  await expectClause("QPolygonF.translate/exact-point");
});

// It runs from the least coordinates to the greatest. (observed)
test("QPolygonF.boundingRect/extremes", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.boundingRect(QPolygonF)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual([1, -4, 2, 6]);
  }
  await expectClause("QPolygonF.boundingRect/extremes");
});

// With no points it is the null rectangle. (observed)
test("QPolygonF.boundingRect/empty", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.boundingRect(QPolygonF)", [[]])).toEqual([0, 0, 0, 0]);
  }
  await expectClause("QPolygonF.boundingRect/empty");
});

test("QPolygonF.boundingRect/exact", async () => {
  await expectClause("QPolygonF.boundingRect/exact");
});

// A point on a left or top edge is inside, and one on a right or bottom edge is not. An open
// outline is closed. (observed)
test("QPolygonF.containsPoint/edges", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.containsPoint(QPolygonF,QPointF,number)", [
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
      call(qt, "QPolygonF.containsPoint(QPolygonF,QPointF,number)", [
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
      call(qt, "QPolygonF.containsPoint(QPolygonF,QPointF,number)", [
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
  await expectClause("QPolygonF.containsPoint/edges");
});

// Where the outline winds round twice, a point is inside by WindingFill and outside by
// OddEvenFill. (observed)
test("QPolygonF.containsPoint/fill-rule", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.containsPoint(QPolygonF,QPointF,number)", [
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
      call(qt, "QPolygonF.containsPoint(QPolygonF,QPointF,number)", [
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
  await expectClause("QPolygonF.containsPoint/fill-rule");
});

test("QPolygonF.containsPoint/exact", async () => {
  await expectClause("QPolygonF.containsPoint/exact");
});

// united, intersected, subtracted and intersects need QPainterPath, which is not ported, and
// throw an Error. (chosen)
test("QPolygonF.united/not-ported", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.united(QPolygonF,QPolygonF)", [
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
  await expectClause("QPolygonF.united/not-ported");
});

test("QPolygonF::QPolygonF/exact-polygon", async () => {
  await expectClause("QPolygonF::QPolygonF/exact-polygon");
});

test("QPolygonF.toPolygon/exact", async () => {
  await expectClause("QPolygonF.toPolygon/exact");
});

// With no points it is not closed. (observed)
test("QPolygonF.isClosed/empty", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.isClosed(QPolygonF)", [[]])).toEqual(false);
  }
  await expectClause("QPolygonF.isClosed/empty");
});

test("QPolygonF.isClosed/exact", async () => {
  await expectClause("QPolygonF.isClosed/exact");
});

test("QPolygonF.clone/exact", async () => {
  await expectClause("QPolygonF.clone/exact");
});

// It is the text that qDebug() prints, which has nothing between the points. (observed)
test("QPolygonF.toString/debug", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4")) {
    expect(
      call(qt, "QPolygonF.toString(QPolygonF)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual("QPolygonF(QPointF(1,2)QPointF(3,-4))");
  }
  await expectClause("QPolygonF.toString/debug");
});

// It is the text that qDebug() prints, which has a space after each point. (observed)
test("QPolygonF.toString/spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QPolygonF.toString(QPolygonF)", [[[1, 2]]])).toEqual(
      "QPolygonF(QPointF(1, 2) )",
    );
  }
  await expectClause("QPolygonF.toString/spaced");
});

// It is the text that qDebug() prints, which has commas between the points. (observed)
test("QPolygonF.toString/commas", async () => {
  for (const qt of entries("6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QPolygonF.toString(QPolygonF)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual("QPolygonF(QPointF(1,2), QPointF(3,-4))");
  }
  await expectClause("QPolygonF.toString/commas");
});

test("QPolygonF.toString/exact", async () => {
  await expectClause("QPolygonF.toString/exact");
});

// The tuple is the coordinates in one run, toList and iteration give the points, and className
// names the class. (chosen)
test("QPolygonF.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.toTuple(QPolygonF)", [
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
      "QPolygonF",
    ]);
  }
  await expectClause("QPolygonF.toTuple/order");
});

// It is a PySide6 constructor call with a list of points. (chosen)
test("QPolygonF.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPolygonF.repr(QPolygonF)", [[[1, 2]]])).toEqual(
      "PySide6.QtGui.QPolygonF([PySide6.QtCore.QPointF(1.000000, 2.000000)])",
    );
  }
  await expectClause("QPolygonF.repr/pyside");
});

// Its JSON has the coordinates in one run, and fromJSON gives back the same bits. (chosen)
test("QPolygonF.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.toJSON(QPolygonF)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual([
      '{"QPolygonF":[1,2,3,-4]}',
      [
        [1, 2],
        [3, -4],
      ],
    ]);
  }
  await expectClause("QPolygonF.toJSON/lossless");
});

// A JavaScript operator, or an array for a point, throws a TypeError, and an index past the end
// a RangeError. (chosen)
test("QPolygonF.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QPolygonF.valueOf(QPolygonF)", [
        [
          [1, 2],
          [3, -4],
        ],
      ]),
    ).toEqual(["TypeError", "TypeError", "RangeError"]);
  }
  await expectClause("QPolygonF.valueOf/refuses");
});

test("QPolygonF.toVariant/exact", async () => {
  await expectClause("QPolygonF.toVariant/exact");
});
