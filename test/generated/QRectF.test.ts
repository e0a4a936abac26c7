/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is at the origin and has no size. (observed)
testClause("QRectF::QRectF/null", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF()).toBeBitEqual([0, 0, 0, 0]);
});

// From two points, they are its top-left and bottom-right corners. (observed)
testClause("QRectF::QRectF/corners", "Qt 4.8 to 6.12", ({ QPointF, QRectF }) => {
  expect(new QRectF(new QPointF(1, 2), new QPointF(4, 6))).toBeBitEqual([1, 2, 3, 4]);
});

// It is x. (observed)
testClause("QRectF.left/edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).left()).toBe(10);
});

// It moves the left edge and no other, so the size changes. (observed)
testClause("QRectF.setLeft/one-edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.setLeft(25);
  expect(rect).toBeBitEqual([25, 20, 15, 40]);
});

// It is y. (observed)
testClause("QRectF.top/edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).top()).toBe(20);
});

// It moves the top edge and no other, so the size changes. (observed)
testClause("QRectF.setTop/one-edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.setTop(25);
  expect(rect).toBeBitEqual([10, 25, 30, 35]);
});

// It is x + width. (observed)
testClause("QRectF.right/edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).right()).toBe(40);
});

// It moves the right edge and no other, so the size changes. (observed)
testClause("QRectF.setRight/one-edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.setRight(25);
  expect(rect).toBeBitEqual([10, 20, 15, 40]);
});

// It is y + height. (observed)
testClause("QRectF.bottom/edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).bottom()).toBe(60);
});

// It moves the bottom edge and no other, so the size changes. (observed)
testClause("QRectF.setBottom/one-edge", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.setBottom(25);
  expect(rect).toBeBitEqual([10, 20, 30, 5]);
});

// It is true just when width and height are both above zero. (observed)
testClause("QRectF.isValid/area", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).isValid()).toBe(true);
  expect(new QRectF(1, 2, 0, 4).isValid()).toBe(false);
});

// It is false just when width and height are both above zero. (observed)
testClause("QRectF.isEmpty/area", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).isEmpty()).toBe(false);
  expect(new QRectF(1, 2, 0, 4).isEmpty()).toBe(true);
});

// The left and top edges are rounded down, and the right and bottom ones up. (observed)
testClause("QRectF.toAlignedRect/covers", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0.75, -0.25, 0.5, 1).toAlignedRect()).toBeBitEqual([0, -1, 2, 2]);
});

// The corner and the size are rounded each on its own. (observed)
testClause("QRectF.toRect/rounds-apart", "Qt 4.8 to 5.9", ({ QRectF }) => {
  expect(new QRectF(0.5, 0, 0.5, 1).toRect()).toBeBitEqual([1, 0, 1, 1]);
});

// A corner or a size above the range of int gives 2147483647. (observed)
testClause("QRectF.toRect/saturates", "Qt 6.10 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 0, 3e9, 1).toRect()).toBeBitEqual([0, 0, 2147483647, 1]);
});

// Each of the four edges is rounded. (observed)
testClause("QRectF.toRect/rounds-edges", "Qt 5.12 to 5.15", ({ QRectF }) => {
  expect(new QRectF(0.375, 0, 1.25, 1).toRect()).toBeBitEqual([0, 0, 2, 1]);
});

// The corner is rounded, and then the size, with half of the corner's error. (observed)
testClause("QRectF.toRect/rounds-size", "Qt 6.4 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0.375, 0, 1.25, 1).toRect()).toBeBitEqual([0, 0, 1, 1]);
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its size.
// (observed)
testClause("QRectF.equals/fuzzy", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(1, 2, 3, 4).equals(new QRectF(1.0000000000001, 2, 3, 4))).toBe(true);
  expect(new QRectF(1, 2, 3, 4).equals(new QRectF(1.00000000001, 2, 3, 4))).toBe(false);
});

// A zero matches only zero. (observed)
testClause("QRectF.equals/zero-strict", "Qt 4.8 to 5.15", ({ QRectF }) => {
  expect(new QRectF(0, 1, 1, 1).equals(new QRectF(1e-13, 1, 1, 1))).toBe(false);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QRectF.equals/zero-fuzzy", "Qt 6.4 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 1, 1, 1).equals(new QRectF(1e-13, 1, 1, 1))).toBe(true);
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
testClause("QRectF.notEquals/fuzzy", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(1, 2, 3, 4).notEquals(new QRectF(1.0000000000001, 2, 3, 4))).toBe(false);
  expect(new QRectF(1, 2, 3, 4).notEquals(new QRectF(1.00000000001, 2, 3, 4))).toBe(true);
});

// A zero matches only zero. (observed)
testClause("QRectF.notEquals/zero-strict", "Qt 4.8 to 5.15", ({ QRectF }) => {
  expect(new QRectF(0, 1, 1, 1).notEquals(new QRectF(1e-13, 1, 1, 1))).toBe(true);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QRectF.notEquals/zero-fuzzy", "Qt 6.4 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 1, 1, 1).notEquals(new QRectF(1e-13, 1, 1, 1))).toBe(false);
});

// The copy has the same numbers. (observed)
testClause("QRectF.clone/copy", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).clone()).toBeBitEqual([10, 20, 30, 40]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QRectF.toString/debug", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).toString()).toBe("QRectF(10,20 30x40)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QRectF.toTuple/order", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  expect(rect.toTuple()).toBeBitEqual([10, 20, 30, 40]);
  expect([...rect]).toBeBitEqual([10, 20, 30, 40]);
  expect(rect.className).toBe("QRectF");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QRectF.repr/pyside", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).repr()).toBe(
    "PySide6.QtCore.QRectF(10.000000, 20.000000, 30.000000, 40.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QRectF.toJSON/lossless", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(JSON.stringify(new QRectF(10, 20, 30, 40))).toBe('{"QRectF":[10,20,30,40]}');
  QRectF.fromJSON({ QRectF: [10, 20, 30, 40] });

  expect(JSON.stringify(new QRectF(-0, NaN, 30, 40))).toBe('{"QRectF":["-0","NaN",30,40]}');
  QRectF.fromJSON({ QRectF: ["-0", "NaN", 30, 40] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QRectF.valueOf/refuses", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  expect(() => rect + 1).toThrow(TypeError);
  expect(() => new QRectF("1", 2)).toThrow(TypeError);
  expect(() => rect.equals(rect.toTuple())).toThrow(TypeError);
});

// From a QRect it takes width() and height(), which wrap round at 32 bits. (observed)
testClause("QRectF::QRectF/size-wraps", "Qt 4.8 to 6.9", ({ QRect, QRectF }) => {
  expect(new QRectF(new QRect(2147483647, 0, 2, 1))).toBeBitEqual([2147483647, 0, 2, 1]);
});

// From a QRect it takes the distance between the edges in 64 bits, even where an edge has wrapped
// round. (observed)
testClause("QRectF::QRectF/wide-size", "Qt 6.10 to 6.12", ({ QRect, QRectF }) => {
  expect(new QRectF(new QRect(2147483647, 0, 2, 1))).toBeBitEqual([2147483647, 0, -4294967294, 1]);
});

// Unlike setLeft, it moves the whole rectangle, so that left() is the given number. (observed)
testClause("QRectF.moveLeft/keeps-size", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.moveLeft(100);
  expect(rect).toBeBitEqual([100, 20, 30, 40]);
});

// Unlike setTop, it moves the whole rectangle, so that top() is the given number. (observed)
testClause("QRectF.moveTop/keeps-size", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.moveTop(100);
  expect(rect).toBeBitEqual([10, 100, 30, 40]);
});

// Unlike setRight, it moves the whole rectangle, so that right() is the given number. (observed)
testClause("QRectF.moveRight/keeps-size", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.moveRight(100);
  expect(rect).toBeBitEqual([70, 20, 30, 40]);
});

// Unlike setBottom, it moves the whole rectangle, so that bottom() is the given number. (observed)
testClause("QRectF.moveBottom/keeps-size", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.moveBottom(100);
  expect(rect).toBeBitEqual([10, 60, 30, 40]);
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
testClause("QRectF.adjusted/edges", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).adjusted(1, 2, -3, -4)).toBeBitEqual([11, 22, 26, 34]);
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
testClause("QRectF.adjust/edges", "Qt 4.8 to 6.12", ({ QRectF }) => {
  const rect = new QRectF(10, 20, 30, 40);
  rect.adjust(1, 2, -3, -4);
  expect(rect).toBeBitEqual([11, 22, 26, 34]);
});

// Each edge moves out by its margin, even past the opposite edge. (observed)
testClause("QRectF.marginsAdded/outwards", "Qt 5.6 to 6.12", ({ QMarginsF, QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).marginsAdded(new QMarginsF(1, 2, 3, 50))).toBeBitEqual([
    9, 18, 34, 92,
  ]);
});

// Each edge moves in by its margin, even past the opposite edge. (observed)
testClause("QRectF.marginsRemoved/inwards", "Qt 5.6 to 6.12", ({ QMarginsF, QRectF }) => {
  expect(new QRectF(10, 20, 30, 40).marginsRemoved(new QMarginsF(1, 2, 3, 50))).toBeBitEqual([
    11, 22, 26, -12,
  ]);
});

// A negative size becomes its magnitude, and the corner moves back by it. (observed)
testClause("QRectF.normalized/same-area", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(10, 10, -3, 4).normalized()).toBeBitEqual([7, 10, 3, 4]);
});

// A point at x + width or y + height is inside. (observed)
testClause("QRectF.contains/far-edges", "Qt 4.8 to 6.12", ({ QPointF, QRectF }) => {
  expect(new QRectF(0, 0, 4, 4).contains(new QPointF(4, 2))).toBe(true);
  expect(new QRectF(0, 0, 4, 4).contains(new QPointF(0, 0))).toBe(true);
});

// A NaN coordinate is inside. (observed)
testClause("QRectF.contains/not-a-number", "Qt 4.8 to 6.12", ({ QPointF, QRectF }) => {
  expect(new QRectF(0, 0, 4, 4).contains(new QPointF(NaN, 2))).toBe(true);
});

// With no width or no height it contains nothing, not even its own corner. (observed)
testClause("QRectF.contains/flat", "Qt 4.8 to 6.12", ({ QPointF, QRectF }) => {
  expect(new QRectF(1, 1, 0, 4).contains(new QPointF(1, 1))).toBe(false);
});

// A rectangle is inside if none of its edges is further out. (observed)
testClause("QRectF.contains/inside", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 0, 4, 4).contains(new QRectF(0, 0, 4, 4))).toBe(true);
  expect(new QRectF(0, 0, 4, 4).contains(new QRectF(1, 1, 4, 1))).toBe(false);
});

// They must share some area: lying side by side is not enough. (observed)
testClause("QRectF.intersects/touching", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 0, 4, 4).intersects(new QRectF(4, 0, 4, 4))).toBe(false);
  expect(new QRectF(0, 0, 4, 4).intersects(new QRectF(3, 3, 4, 4))).toBe(true);
});

// It is the area that both cover. If they only touch or lie apart, it is the null rectangle at the
// origin. (observed)
testClause("QRectF.intersected/shared", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 0, 4, 4).intersected(new QRectF(2, 1, 4, 4))).toBeBitEqual([2, 1, 2, 3]);
  expect(new QRectF(0, 0, 4, 4).intersected(new QRectF(4, 1, 4, 4))).toBeBitEqual([0, 0, 0, 0]);
});

// It is the bounding rectangle of the two. (documented in QRectF Class, Qt 5.15 documentation)
testClause("QRectF.united/bounds", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(0, 0, 1, 1).united(new QRectF(5, -2, 2, 2))).toBeBitEqual([0, -2, 7, 3]);
});

// A null rectangle is passed over wherever it is, and the other comes back as it stands, not
// normalized. (observed)
testClause("QRectF.united/null", "Qt 4.8 to 6.12", ({ QRectF }) => {
  expect(new QRectF(100, 100, 0, 0).united(new QRectF(5, 5, -3, 2))).toBeBitEqual([5, 5, -3, 2]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QRectF::QRectF/exact-default", "Qt 4.8 to 6.12"],
  ["QRectF::QRectF/exact-size", "Qt 4.8 to 6.12"],
  ["QRectF::QRectF/exact-corners", "Qt 4.8 to 6.12"],
  ["QRectF.x/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setX/exact", "Qt 4.8 to 6.12"],
  ["QRectF.y/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setY/exact", "Qt 4.8 to 6.12"],
  ["QRectF.width/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setWidth/exact", "Qt 4.8 to 6.12"],
  ["QRectF.height/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setHeight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.left/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.top/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setTop/exact", "Qt 4.8 to 6.12"],
  ["QRectF.right/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.bottom/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setBottom/exact", "Qt 4.8 to 6.12"],
  ["QRectF.topLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.topRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.bottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.bottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setRect/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setCoords/exact", "Qt 4.8 to 6.12"],
  ["QRectF.isNull/exact", "Qt 4.8 to 6.12"],
  ["QRectF.isValid/exact", "Qt 4.8 to 6.12"],
  ["QRectF.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QRectF.center/exact", "Qt 4.8 to 6.12"],
  ["QRectF.toAlignedRect/exact", "Qt 4.8 to 6.12"],
  ["QRectF.toRect/exact", "Qt 4.8 to 6.12"],
  ["QRectF.equals/exact", "Qt 4.8 to 6.12"],
  ["QRectF.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QRectF.clone/exact", "Qt 4.8 to 6.12"],
  ["QRectF::QRectF/exact-copy", "Qt 4.8 to 6.12"],
  ["QRectF.assign/exact", "Qt 4.8 to 6.12"],
  ["QRectF.toString/exact", "Qt 4.8 to 6.12"],
  ["QRectF::QRectF/exact-rect", "Qt 4.8 to 6.12"],
  ["QRectF::QRectF/exact-corner-size", "Qt 4.8 to 6.12"],
  ["QRectF.size/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setSize/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setTopLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setTopRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setBottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.setBottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveTopLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveTopRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveBottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveBottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveLeft/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveTop/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveRight/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveBottom/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveCenter/exact", "Qt 4.8 to 6.12"],
  ["QRectF.moveTo/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRectF.moveTo/exact-point", "Qt 4.8 to 6.12"],
  ["QRectF.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRectF.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QRectF.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRectF.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QRectF.transposed/exact", "Qt 5.9 to 6.12"],
  ["QRectF.adjusted/exact", "Qt 4.8 to 6.12"],
  ["QRectF.adjust/exact", "Qt 4.8 to 6.12"],
  ["QRectF.getRect/exact", "Qt 4.8 to 6.12"],
  ["QRectF.getCoords/exact", "Qt 4.8 to 6.12"],
  ["QRectF.marginsAdded/exact", "Qt 5.6 to 6.12"],
  ["QRectF.plus/exact", "Qt 5.6 to 6.12"],
  ["QRectF.addAssign/exact", "Qt 5.6 to 6.12"],
  ["QRectF.marginsRemoved/exact", "Qt 5.6 to 6.12"],
  ["QRectF.minus/exact", "Qt 5.6 to 6.12"],
  ["QRectF.subAssign/exact", "Qt 5.6 to 6.12"],
  ["QRectF.normalized/exact", "Qt 4.8 to 6.12"],
  ["QRectF.contains/exact-point", "Qt 4.8 to 6.12"],
  ["QRectF.contains/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRectF.contains/exact-rect", "Qt 4.8 to 6.12"],
  ["QRectF.intersects/exact", "Qt 4.8 to 6.12"],
  ["QRectF.intersected/exact", "Qt 4.8 to 6.12"],
  ["QRectF.united/exact", "Qt 4.8 to 6.12"],
  ["QRectF.andAssign/exact", "Qt 4.8 to 6.12"],
  ["QRectF.orAssign/exact", "Qt 4.8 to 6.12"],
  ["QRectF.toVariant/exact", "Qt 4.8 to 6.12"],
]);
