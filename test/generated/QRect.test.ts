/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is at the origin and has no size. (observed)
testClause("QRect::QRect/null", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect()).toBeBitEqual([0, 0, 0, 0]);
});

// From two points, they are its top-left and bottom-right corners. (observed)
testClause("QRect::QRect/corners", "Qt 4.8 to 6.12", ({ QPoint, QRect }) => {
  expect(new QRect(new QPoint(1, 2), new QPoint(4, 6))).toBeBitEqual([1, 2, 4, 5]);
});

// It is x. (observed)
testClause("QRect.left/edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).left()).toBe(10);
});

// It moves the left edge and no other, so the size changes. (observed)
testClause("QRect.setLeft/one-edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.setLeft(25);
  expect(rect).toBeBitEqual([25, 20, 15, 40]);
});

// It is y. (observed)
testClause("QRect.top/edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).top()).toBe(20);
});

// It moves the top edge and no other, so the size changes. (observed)
testClause("QRect.setTop/one-edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.setTop(25);
  expect(rect).toBeBitEqual([10, 25, 30, 35]);
});

// It is x + width, less one. (observed)
testClause("QRect.right/edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).right()).toBe(39);
});

// It moves the right edge and no other, so the size changes. (observed)
testClause("QRect.setRight/one-edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.setRight(25);
  expect(rect).toBeBitEqual([10, 20, 16, 40]);
});

// It is y + height, less one. (observed)
testClause("QRect.bottom/edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).bottom()).toBe(59);
});

// It moves the bottom edge and no other, so the size changes. (observed)
testClause("QRect.setBottom/one-edge", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.setBottom(25);
  expect(rect).toBeBitEqual([10, 20, 30, 6]);
});

// It is true just when width and height are both above zero. (observed)
testClause("QRect.isValid/area", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).isValid()).toBe(true);
  expect(new QRect(1, 2, 0, 4).isValid()).toBe(false);
});

// It is false just when width and height are both above zero. (observed)
testClause("QRect.isEmpty/area", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).isEmpty()).toBe(false);
  expect(new QRect(1, 2, 0, 4).isEmpty()).toBe(true);
});

// It is halfway between the first and the last column and row, cut towards zero. (observed)
testClause("QRect.center/cuts", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(0, -10, 10, 10).center()).toBeBitEqual([4, -5]);
});

// The sum of the edges is in 32 bits, and wraps round. (observed)
testClause("QRect.center/overflows", "Qt 4.8", ({ QRect }) => {
  expect(new QRect(0, 2147483647, 0, 0).center()).toBeBitEqual([0, -1]);
});

// The sum of the edges is in 64 bits. (observed)
testClause("QRect.center/wide-sum", "Qt 5.6 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 2147483647, 0, 0).center()).toBeBitEqual([0, 2147483646]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QRect.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).equals(new QRect(10, 20, 30, 40))).toBe(true);
  expect(new QRect(10, 20, 30, 40).equals(new QRect(11, 20, 30, 40))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QRect.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).notEquals(new QRect(10, 20, 30, 40))).toBe(false);
  expect(new QRect(10, 20, 30, 40).notEquals(new QRect(11, 20, 30, 40))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QRect.clone/copy", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).clone()).toBeBitEqual([10, 20, 30, 40]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QRect.toString/debug", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).toString()).toBe("QRect(10,20 30x40)");
});

// The size is shown in 32 bits. (observed)
testClause("QRect.toString/size-wraps", "Qt 4.8 to 6.8", ({ QRect }) => {
  expect(new QRect(2147483647, 0, 2, 1).toString()).toBe("QRect(2147483647,0 2x1)");
});

// The size is the distance between the edges in 64 bits, even where an edge has wrapped round.
// (observed)
testClause("QRect.toString/wide-size", "Qt 6.9 to 6.12", ({ QRect }) => {
  expect(new QRect(2147483647, 0, 2, 1).toString()).toBe("QRect(2147483647,0 -4294967294x1)");
});

// A size that fits no int is shown like any other. (observed)
testClause("QRect.toString/size-alone", "Qt 6.9", ({ QRect }) => {
  expect(new QRect(0, 1, -2147483648, 0).toString()).toBe("QRect(0,1 2147483648x0)");
});

// A size that fits no int is followed by (oversized). (observed)
testClause("QRect.toString/oversized", "Qt 6.10 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 1, -2147483648, 0).toString()).toBe("QRect(0,1 2147483648x0 (oversized))");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QRect.toTuple/order", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  expect(rect.toTuple()).toBeBitEqual([10, 20, 30, 40]);
  expect([...rect]).toBeBitEqual([10, 20, 30, 40]);
  expect(rect.className).toBe("QRect");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QRect.repr/pyside", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).repr()).toBe("PySide6.QtCore.QRect(10, 20, 30, 40)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QRect.toJSON/lossless", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(JSON.stringify(new QRect(10, 20, 30, 40))).toBe('{"QRect":[10,20,30,40]}');
  QRect.fromJSON({ QRect: [10, 20, 30, 40] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QRect.valueOf/refuses", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  expect(() => rect + 1).toThrow(TypeError);
  expect(() => new QRect("1", 2)).toThrow(TypeError);
  expect(() => rect.equals(rect.toTuple())).toThrow(TypeError);
});

// Unlike setLeft, it moves the whole rectangle, so that left() is the given number. (observed)
testClause("QRect.moveLeft/keeps-size", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.moveLeft(100);
  expect(rect).toBeBitEqual([100, 20, 30, 40]);
});

// Unlike setTop, it moves the whole rectangle, so that top() is the given number. (observed)
testClause("QRect.moveTop/keeps-size", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.moveTop(100);
  expect(rect).toBeBitEqual([10, 100, 30, 40]);
});

// Unlike setRight, it moves the whole rectangle, so that right() is the given number. (observed)
testClause("QRect.moveRight/keeps-size", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.moveRight(100);
  expect(rect).toBeBitEqual([71, 20, 30, 40]);
});

// Unlike setBottom, it moves the whole rectangle, so that bottom() is the given number. (observed)
testClause("QRect.moveBottom/keeps-size", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.moveBottom(100);
  expect(rect).toBeBitEqual([10, 61, 30, 40]);
});

// With an even size, the center is the last column and row of the first half. (observed)
testClause("QRect.moveCenter/even-size", "Qt 4.8 to 6.12", ({ QPoint, QRect }) => {
  const rect = new QRect(0, 0, 4, 4);
  rect.moveCenter(new QPoint(10, 10));
  expect(rect).toBeBitEqual([9, 9, 4, 4]);
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
testClause("QRect.adjusted/edges", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 20, 30, 40).adjusted(1, 2, -3, -4)).toBeBitEqual([11, 22, 26, 34]);
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
testClause("QRect.adjust/edges", "Qt 4.8 to 6.12", ({ QRect }) => {
  const rect = new QRect(10, 20, 30, 40);
  rect.adjust(1, 2, -3, -4);
  expect(rect).toBeBitEqual([11, 22, 26, 34]);
});

// Each edge moves out by its margin, even past the opposite edge. (observed)
testClause("QRect.marginsAdded/outwards", "Qt 5.6 to 6.12", ({ QMargins, QRect }) => {
  expect(new QRect(10, 20, 30, 40).marginsAdded(new QMargins(1, 2, 3, 50))).toBeBitEqual([
    9, 18, 34, 92,
  ]);
});

// Each edge moves in by its margin, even past the opposite edge. (observed)
testClause("QRect.marginsRemoved/inwards", "Qt 5.6 to 6.12", ({ QMargins, QRect }) => {
  expect(new QRect(10, 20, 30, 40).marginsRemoved(new QMargins(1, 2, 3, 50))).toBeBitEqual([
    11, 22, 26, -12,
  ]);
});

// A negative size becomes its magnitude, and the corner moves back by it. (observed)
testClause("QRect.normalized/same-area", "Qt 6.4 to 6.12", ({ QRect }) => {
  expect(new QRect(10, 10, -3, 4).normalized()).toBeBitEqual([7, 10, 3, 4]);
});

// With a negative size the first and last columns change places, so a width of -3 becomes 5.
// (observed)
testClause("QRect.normalized/swaps-edges", "Qt 4.8 to 5.15", ({ QRect }) => {
  expect(new QRect(10, 10, -3, 4).normalized()).toBeBitEqual([6, 10, 5, 4]);
});

// A point at x + width or y + height is outside. (observed)
testClause("QRect.contains/far-edges", "Qt 4.8 to 6.12", ({ QPoint, QRect }) => {
  expect(new QRect(0, 0, 4, 4).contains(new QPoint(4, 2))).toBe(false);
  expect(new QRect(0, 0, 4, 4).contains(new QPoint(0, 0))).toBe(true);
});

// A rectangle is inside if none of its edges is further out. (observed)
testClause("QRect.contains/inside", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 0, 4, 4).contains(new QRect(0, 0, 4, 4))).toBe(true);
  expect(new QRect(0, 0, 4, 4).contains(new QRect(1, 1, 4, 1))).toBe(false);
});

// They must share some area: lying side by side is not enough. (observed)
testClause("QRect.intersects/touching", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 0, 4, 4).intersects(new QRect(4, 0, 4, 4))).toBe(false);
  expect(new QRect(0, 0, 4, 4).intersects(new QRect(3, 3, 4, 4))).toBe(true);
});

// It is the area that both cover. If they only touch or lie apart, it is the null rectangle at the
// origin. (observed)
testClause("QRect.intersected/shared", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 0, 4, 4).intersected(new QRect(2, 1, 4, 4))).toBeBitEqual([2, 1, 2, 3]);
  expect(new QRect(0, 0, 4, 4).intersected(new QRect(4, 1, 4, 4))).toBeBitEqual([0, 0, 0, 0]);
});

// It is the bounding rectangle of the two. (documented in QRect Class, Qt 5.15 documentation)
testClause("QRect.united/bounds", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(0, 0, 1, 1).united(new QRect(5, -2, 2, 2))).toBeBitEqual([0, -2, 7, 3]);
});

// A null rectangle is passed over wherever it is, and the other comes back as it stands, not
// normalized. (observed)
testClause("QRect.united/null", "Qt 4.8 to 6.12", ({ QRect }) => {
  expect(new QRect(100, 100, 0, 0).united(new QRect(5, 5, -3, 2))).toBeBitEqual([5, 5, -3, 2]);
});

// With proper, a point on an edge is not inside. (documented in QRect Class, Qt 5.15 documentation)
testClause("QRect.contains/proper", "Qt 4.8 to 6.12", ({ QPoint, QRect }) => {
  expect(new QRect(0, 0, 4, 4).contains(new QPoint(3, 1), true)).toBe(false);
  expect(new QRect(0, 0, 4, 4).contains(new QPoint(2, 1), true)).toBe(true);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QRect::QRect/exact-default", "Qt 4.8 to 6.12"],
  ["QRect::QRect/exact-size", "Qt 4.8 to 6.12"],
  ["QRect::QRect/exact-corners", "Qt 4.8 to 6.12"],
  ["QRect.x/exact", "Qt 4.8 to 6.12"],
  ["QRect.setX/exact", "Qt 4.8 to 6.12"],
  ["QRect.y/exact", "Qt 4.8 to 6.12"],
  ["QRect.setY/exact", "Qt 4.8 to 6.12"],
  ["QRect.width/exact", "Qt 4.8 to 6.12"],
  ["QRect.setWidth/exact", "Qt 4.8 to 6.12"],
  ["QRect.height/exact", "Qt 4.8 to 6.12"],
  ["QRect.setHeight/exact", "Qt 4.8 to 6.12"],
  ["QRect.left/exact", "Qt 4.8 to 6.12"],
  ["QRect.setLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.top/exact", "Qt 4.8 to 6.12"],
  ["QRect.setTop/exact", "Qt 4.8 to 6.12"],
  ["QRect.right/exact", "Qt 4.8 to 6.12"],
  ["QRect.setRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.bottom/exact", "Qt 4.8 to 6.12"],
  ["QRect.setBottom/exact", "Qt 4.8 to 6.12"],
  ["QRect.topLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.topRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.bottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.bottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.setRect/exact", "Qt 4.8 to 6.12"],
  ["QRect.setCoords/exact", "Qt 4.8 to 6.12"],
  ["QRect.isNull/exact", "Qt 4.8 to 6.12"],
  ["QRect.isValid/exact", "Qt 4.8 to 6.12"],
  ["QRect.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QRect.center/exact", "Qt 4.8 to 6.12"],
  ["QRect.equals/exact", "Qt 4.8 to 6.12"],
  ["QRect.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QRect.clone/exact", "Qt 4.8 to 6.12"],
  ["QRect::QRect/exact-copy", "Qt 4.8 to 6.12"],
  ["QRect.assign/exact", "Qt 4.8 to 6.12"],
  ["QRect.toString/exact", "Qt 4.8 to 6.12"],
  ["QRect.toRectF/exact", "Qt 6.4 to 6.12"],
  ["QRect.equals/exact-rectf", "Qt 4.8 to 6.12"],
  ["QRect.notEquals/exact-rectf", "Qt 4.8 to 6.12"],
  ["QRect::QRect/exact-corner-size", "Qt 4.8 to 6.12"],
  ["QRect.size/exact", "Qt 4.8 to 6.12"],
  ["QRect.setSize/exact", "Qt 4.8 to 6.12"],
  ["QRect.setTopLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.setTopRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.setBottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.setBottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveTopLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveTopRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveBottomLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveBottomRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveLeft/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveTop/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveRight/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveBottom/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveCenter/exact", "Qt 4.8 to 6.12"],
  ["QRect.moveTo/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRect.moveTo/exact-point", "Qt 4.8 to 6.12"],
  ["QRect.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRect.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QRect.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRect.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QRect.transposed/exact", "Qt 5.9 to 6.12"],
  ["QRect.adjusted/exact", "Qt 4.8 to 6.12"],
  ["QRect.adjust/exact", "Qt 4.8 to 6.12"],
  ["QRect.getRect/exact", "Qt 4.8 to 6.12"],
  ["QRect.getCoords/exact", "Qt 4.8 to 6.12"],
  ["QRect.marginsAdded/exact", "Qt 5.6 to 6.12"],
  ["QRect.plus/exact", "Qt 5.6 to 6.12"],
  ["QRect.addAssign/exact", "Qt 5.6 to 6.12"],
  ["QRect.marginsRemoved/exact", "Qt 5.6 to 6.12"],
  ["QRect.minus/exact", "Qt 5.6 to 6.12"],
  ["QRect.subAssign/exact", "Qt 5.6 to 6.12"],
  ["QRect.plus/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QRect.minus/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QRect.normalized/exact", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-point", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-numbers", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-rect", "Qt 4.8 to 6.12"],
  ["QRect.intersects/exact", "Qt 4.8 to 6.12"],
  ["QRect.intersected/exact", "Qt 4.8 to 6.12"],
  ["QRect.united/exact", "Qt 4.8 to 6.12"],
  ["QRect.andAssign/exact", "Qt 4.8 to 6.12"],
  ["QRect.orAssign/exact", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-point-proper", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-numbers-proper", "Qt 4.8 to 6.12"],
  ["QRect.contains/exact-rect-proper", "Qt 4.8 to 6.12"],
  ["QRect::span/exact", "Qt 6.4 to 6.12"],
  ["QRect.toVariant/exact", "Qt 4.8 to 6.12"],
]);
