// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, it is at the origin and has no size. (observed)
test("QRect::QRect/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QRect::QRect/null");
});

test("QRect::QRect/exact-default", async () => {
  await expectClause("QRect::QRect/exact-default");
});

test("QRect::QRect/exact-size", async () => {
  await expectClause("QRect::QRect/exact-size");
});

// From two points, they are its top-left and bottom-right corners. (observed)
test("QRect::QRect/corners", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(new qt.QPoint(1, 2), new qt.QPoint(4, 6))).toBeBitEqual([1, 2, 4, 5]);
  }
  await expectClause("QRect::QRect/corners");
});

test("QRect::QRect/exact-corners", async () => {
  await expectClause("QRect::QRect/exact-corners");
});

test("QRect.x/exact", async () => {
  await expectClause("QRect.x/exact");
});

test("QRect.setX/exact", async () => {
  await expectClause("QRect.setX/exact");
});

test("QRect.y/exact", async () => {
  await expectClause("QRect.y/exact");
});

test("QRect.setY/exact", async () => {
  await expectClause("QRect.setY/exact");
});

test("QRect.width/exact", async () => {
  await expectClause("QRect.width/exact");
});

test("QRect.setWidth/exact", async () => {
  await expectClause("QRect.setWidth/exact");
});

test("QRect.height/exact", async () => {
  await expectClause("QRect.height/exact");
});

test("QRect.setHeight/exact", async () => {
  await expectClause("QRect.setHeight/exact");
});

// It is x. (observed)
test("QRect.left/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).left()).toBe(10);
  }
  await expectClause("QRect.left/edge");
});

test("QRect.left/exact", async () => {
  await expectClause("QRect.left/exact");
});

// It moves the left edge and no other, so the size changes. (observed)
test("QRect.setLeft/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.setLeft(25))).toBeBitEqual([
      25, 20, 15, 40,
    ]);
  }
  await expectClause("QRect.setLeft/one-edge");
});

test("QRect.setLeft/exact", async () => {
  await expectClause("QRect.setLeft/exact");
});

// It is y. (observed)
test("QRect.top/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).top()).toBe(20);
  }
  await expectClause("QRect.top/edge");
});

test("QRect.top/exact", async () => {
  await expectClause("QRect.top/exact");
});

// It moves the top edge and no other, so the size changes. (observed)
test("QRect.setTop/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.setTop(25))).toBeBitEqual([
      10, 25, 30, 35,
    ]);
  }
  await expectClause("QRect.setTop/one-edge");
});

test("QRect.setTop/exact", async () => {
  await expectClause("QRect.setTop/exact");
});

// It is x + width, less one. (observed)
test("QRect.right/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).right()).toBe(39);
  }
  await expectClause("QRect.right/edge");
});

test("QRect.right/exact", async () => {
  await expectClause("QRect.right/exact");
});

// It moves the right edge and no other, so the size changes. (observed)
test("QRect.setRight/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.setRight(25))).toBeBitEqual([
      10, 20, 16, 40,
    ]);
  }
  await expectClause("QRect.setRight/one-edge");
});

test("QRect.setRight/exact", async () => {
  await expectClause("QRect.setRight/exact");
});

// It is y + height, less one. (observed)
test("QRect.bottom/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).bottom()).toBe(59);
  }
  await expectClause("QRect.bottom/edge");
});

test("QRect.bottom/exact", async () => {
  await expectClause("QRect.bottom/exact");
});

// It moves the bottom edge and no other, so the size changes. (observed)
test("QRect.setBottom/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.setBottom(25))).toBeBitEqual([
      10, 20, 30, 6,
    ]);
  }
  await expectClause("QRect.setBottom/one-edge");
});

test("QRect.setBottom/exact", async () => {
  await expectClause("QRect.setBottom/exact");
});

test("QRect.topLeft/exact", async () => {
  await expectClause("QRect.topLeft/exact");
});

test("QRect.topRight/exact", async () => {
  await expectClause("QRect.topRight/exact");
});

test("QRect.bottomLeft/exact", async () => {
  await expectClause("QRect.bottomLeft/exact");
});

test("QRect.bottomRight/exact", async () => {
  await expectClause("QRect.bottomRight/exact");
});

test("QRect.setRect/exact", async () => {
  await expectClause("QRect.setRect/exact");
});

test("QRect.setCoords/exact", async () => {
  await expectClause("QRect.setCoords/exact");
});

test("QRect.isNull/exact", async () => {
  await expectClause("QRect.isNull/exact");
});

// It is true just when width and height are both above zero. (observed)
test("QRect.isValid/area", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).isValid()).toBe(true);
    expect(new qt.QRect(1, 2, 0, 4).isValid()).toBe(false);
  }
  await expectClause("QRect.isValid/area");
});

test("QRect.isValid/exact", async () => {
  await expectClause("QRect.isValid/exact");
});

// It is false just when width and height are both above zero. (observed)
test("QRect.isEmpty/area", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).isEmpty()).toBe(false);
    expect(new qt.QRect(1, 2, 0, 4).isEmpty()).toBe(true);
  }
  await expectClause("QRect.isEmpty/area");
});

test("QRect.isEmpty/exact", async () => {
  await expectClause("QRect.isEmpty/exact");
});

// It is halfway between the first and the last column and row, cut towards zero. (observed)
test("QRect.center/cuts", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, -10, 10, 10).center()).toBeBitEqual([4, -5]);
  }
  await expectClause("QRect.center/cuts");
});

// The sum of the edges is in 32 bits, and wraps round. (observed)
test("QRect.center/overflows", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QRect(0, 2147483647, 0, 0).center()).toBeBitEqual([0, -1]);
  }
  await expectClause("QRect.center/overflows");
});

// The sum of the edges is in 64 bits. (observed)
test("QRect.center/wide-sum", async () => {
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
    expect(new qt.QRect(0, 2147483647, 0, 0).center()).toBeBitEqual([0, 2147483646]);
  }
  await expectClause("QRect.center/wide-sum");
});

test("QRect.center/exact", async () => {
  await expectClause("QRect.center/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QRect.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).equals(new qt.QRect(10, 20, 30, 40))).toBe(true);
    expect(new qt.QRect(10, 20, 30, 40).equals(new qt.QRect(11, 20, 30, 40))).toBe(false);
  }
  await expectClause("QRect.equals/no-tolerance");
});

test("QRect.equals/exact", async () => {
  await expectClause("QRect.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QRect.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).notEquals(new qt.QRect(10, 20, 30, 40))).toBe(false);
    expect(new qt.QRect(10, 20, 30, 40).notEquals(new qt.QRect(11, 20, 30, 40))).toBe(true);
  }
  await expectClause("QRect.notEquals/no-tolerance");
});

test("QRect.notEquals/exact", async () => {
  await expectClause("QRect.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QRect.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).clone()).toBeBitEqual([10, 20, 30, 40]);
  }
  await expectClause("QRect.clone/copy");
});

test("QRect.clone/exact", async () => {
  await expectClause("QRect.clone/exact");
});

test("QRect.assign/exact", async () => {
  await expectClause("QRect.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QRect.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).toString()).toBe("QRect(10,20 30x40)");
  }
  await expectClause("QRect.toString/debug");
});

// The size is shown in 32 bits. (observed)
test("QRect.toString/size-wraps", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
  )) {
    expect(new qt.QRect(2147483647, 0, 2, 1).toString()).toBe("QRect(2147483647,0 2x1)");
  }
  await expectClause("QRect.toString/size-wraps");
});

// The size is the distance between the edges in 64 bits, even where an edge has wrapped round.
// (observed)
test("QRect.toString/wide-size", async () => {
  for (const qt of entries("6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QRect(2147483647, 0, 2, 1).toString()).toBe("QRect(2147483647,0 -4294967294x1)");
  }
  await expectClause("QRect.toString/wide-size");
});

// A size that fits no int is shown like any other. (observed)
test("QRect.toString/size-alone", async () => {
  for (const qt of entries("6.9")) {
    expect(new qt.QRect(0, 1, -2147483648, 0).toString()).toBe("QRect(0,1 2147483648x0)");
  }
  await expectClause("QRect.toString/size-alone");
});

// A size that fits no int is followed by (oversized). (observed)
test("QRect.toString/oversized", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QRect(0, 1, -2147483648, 0).toString()).toBe(
      "QRect(0,1 2147483648x0 (oversized))",
    );
  }
  await expectClause("QRect.toString/oversized");
});

test("QRect.toString/exact", async () => {
  await expectClause("QRect.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QRect.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRect.toTuple(QRect)", [[10, 20, 30, 40]])).toEqual([
      [10, 20, 30, 40],
      [10, 20, 30, 40],
      "QRect",
    ]);
  }
  await expectClause("QRect.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QRect.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).repr()).toBe("PySide6.QtCore.QRect(10, 20, 30, 40)");
  }
  await expectClause("QRect.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QRect.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRect.toJSON(QRect)", [[10, 20, 30, 40]])).toEqual([
      '{"QRect":[10,20,30,40]}',
      true,
    ]);
  }
  await expectClause("QRect.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QRect.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRect.valueOf(QRect)", [[10, 20, 30, 40]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QRect.valueOf/refuses");
});

test("QRect.toRectF/exact", async () => {
  await expectClause("QRect.toRectF/exact");
});

test("QRect.equals/exact-rectf", async () => {
  await expectClause("QRect.equals/exact-rectf");
});

test("QRect.notEquals/exact-rectf", async () => {
  await expectClause("QRect.notEquals/exact-rectf");
});

test("QRect::QRect/exact-corner-size", async () => {
  await expectClause("QRect::QRect/exact-corner-size");
});

test("QRect.size/exact", async () => {
  await expectClause("QRect.size/exact");
});

test("QRect.setSize/exact", async () => {
  await expectClause("QRect.setSize/exact");
});

test("QRect.setTopLeft/exact", async () => {
  await expectClause("QRect.setTopLeft/exact");
});

test("QRect.setTopRight/exact", async () => {
  await expectClause("QRect.setTopRight/exact");
});

test("QRect.setBottomLeft/exact", async () => {
  await expectClause("QRect.setBottomLeft/exact");
});

test("QRect.setBottomRight/exact", async () => {
  await expectClause("QRect.setBottomRight/exact");
});

test("QRect.moveTopLeft/exact", async () => {
  await expectClause("QRect.moveTopLeft/exact");
});

test("QRect.moveTopRight/exact", async () => {
  await expectClause("QRect.moveTopRight/exact");
});

test("QRect.moveBottomLeft/exact", async () => {
  await expectClause("QRect.moveBottomLeft/exact");
});

test("QRect.moveBottomRight/exact", async () => {
  await expectClause("QRect.moveBottomRight/exact");
});

// Unlike setLeft, it moves the whole rectangle, so that left() is the given number. (observed)
test("QRect.moveLeft/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.moveLeft(100))).toBeBitEqual([
      100, 20, 30, 40,
    ]);
  }
  await expectClause("QRect.moveLeft/keeps-size");
});

test("QRect.moveLeft/exact", async () => {
  await expectClause("QRect.moveLeft/exact");
});

// Unlike setTop, it moves the whole rectangle, so that top() is the given number. (observed)
test("QRect.moveTop/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.moveTop(100))).toBeBitEqual([
      10, 100, 30, 40,
    ]);
  }
  await expectClause("QRect.moveTop/keeps-size");
});

test("QRect.moveTop/exact", async () => {
  await expectClause("QRect.moveTop/exact");
});

// Unlike setRight, it moves the whole rectangle, so that right() is the given number. (observed)
test("QRect.moveRight/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.moveRight(100))).toBeBitEqual([
      71, 20, 30, 40,
    ]);
  }
  await expectClause("QRect.moveRight/keeps-size");
});

test("QRect.moveRight/exact", async () => {
  await expectClause("QRect.moveRight/exact");
});

// Unlike setBottom, it moves the whole rectangle, so that bottom() is the given number.
// (observed)
test("QRect.moveBottom/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.moveBottom(100))).toBeBitEqual([
      10, 61, 30, 40,
    ]);
  }
  await expectClause("QRect.moveBottom/keeps-size");
});

test("QRect.moveBottom/exact", async () => {
  await expectClause("QRect.moveBottom/exact");
});

// With an even size, the center is the last column and row of the first half. (observed)
test("QRect.moveCenter/even-size", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QRect(0, 0, 4, 4), (it) => it.moveCenter(new qt.QPoint(10, 10))),
    ).toBeBitEqual([9, 9, 4, 4]);
  }
  await expectClause("QRect.moveCenter/even-size");
});

test("QRect.moveCenter/exact", async () => {
  await expectClause("QRect.moveCenter/exact");
});

test("QRect.moveTo/exact-numbers", async () => {
  await expectClause("QRect.moveTo/exact-numbers");
});

test("QRect.moveTo/exact-point", async () => {
  await expectClause("QRect.moveTo/exact-point");
});

test("QRect.translated/exact-numbers", async () => {
  await expectClause("QRect.translated/exact-numbers");
});

test("QRect.translated/exact-point", async () => {
  await expectClause("QRect.translated/exact-point");
});

test("QRect.translate/exact-numbers", async () => {
  await expectClause("QRect.translate/exact-numbers");
});

test("QRect.translate/exact-point", async () => {
  await expectClause("QRect.translate/exact-point");
});

test("QRect.transposed/exact", async () => {
  await expectClause("QRect.transposed/exact");
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
test("QRect.adjusted/edges", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).adjusted(1, 2, -3, -4)).toBeBitEqual([11, 22, 26, 34]);
  }
  await expectClause("QRect.adjusted/edges");
});

test("QRect.adjusted/exact", async () => {
  await expectClause("QRect.adjusted/exact");
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
test("QRect.adjust/edges", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRect(10, 20, 30, 40), (it) => it.adjust(1, 2, -3, -4))).toBeBitEqual([
      11, 22, 26, 34,
    ]);
  }
  await expectClause("QRect.adjust/edges");
});

test("QRect.adjust/exact", async () => {
  await expectClause("QRect.adjust/exact");
});

test("QRect.getRect/exact", async () => {
  await expectClause("QRect.getRect/exact");
});

test("QRect.getCoords/exact", async () => {
  await expectClause("QRect.getCoords/exact");
});

// Each edge moves out by its margin, even past the opposite edge. (observed)
test("QRect.marginsAdded/outwards", async () => {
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
      call(qt, "QRect.marginsAdded(QRect,QMargins)", [
        [10, 20, 30, 40],
        [1, 2, 3, 50],
      ]),
    ).toEqual([9, 18, 34, 92]);
  }
  await expectClause("QRect.marginsAdded/outwards");
});

test("QRect.marginsAdded/exact", async () => {
  await expectClause("QRect.marginsAdded/exact");
});

test("QRect.plus/exact", async () => {
  await expectClause("QRect.plus/exact");
});

test("QRect.addAssign/exact", async () => {
  await expectClause("QRect.addAssign/exact");
});

// Each edge moves in by its margin, even past the opposite edge. (observed)
test("QRect.marginsRemoved/inwards", async () => {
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
      call(qt, "QRect.marginsRemoved(QRect,QMargins)", [
        [10, 20, 30, 40],
        [1, 2, 3, 50],
      ]),
    ).toEqual([11, 22, 26, -12]);
  }
  await expectClause("QRect.marginsRemoved/inwards");
});

test("QRect.marginsRemoved/exact", async () => {
  await expectClause("QRect.marginsRemoved/exact");
});

test("QRect.minus/exact", async () => {
  await expectClause("QRect.minus/exact");
});

test("QRect.subAssign/exact", async () => {
  await expectClause("QRect.subAssign/exact");
});

test("QRect.plus/exact-marginsf", async () => {
  await expectClause("QRect.plus/exact-marginsf");
});

test("QRect.minus/exact-marginsf", async () => {
  await expectClause("QRect.minus/exact-marginsf");
});

// A negative size becomes its magnitude, and the corner moves back by it. (observed)
test("QRect.normalized/same-area", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QRect(10, 10, -3, 4).normalized()).toBeBitEqual([7, 10, 3, 4]);
  }
  await expectClause("QRect.normalized/same-area");
});

// With a negative size the first and last columns change places, so a width of -3 becomes 5.
// (observed)
test("QRect.normalized/swaps-edges", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QRect(10, 10, -3, 4).normalized()).toBeBitEqual([6, 10, 5, 4]);
  }
  await expectClause("QRect.normalized/swaps-edges");
});

test("QRect.normalized/exact", async () => {
  await expectClause("QRect.normalized/exact");
});

// A point at x + width or y + height is outside. (observed)
test("QRect.contains/far-edges", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QPoint(4, 2))).toBe(false);
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QPoint(0, 0))).toBe(true);
  }
  await expectClause("QRect.contains/far-edges");
});

test("QRect.contains/exact-point", async () => {
  await expectClause("QRect.contains/exact-point");
});

test("QRect.contains/exact-numbers", async () => {
  await expectClause("QRect.contains/exact-numbers");
});

// A rectangle is inside if none of its edges is further out. (observed)
test("QRect.contains/inside", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QRect(0, 0, 4, 4))).toBe(true);
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QRect(1, 1, 4, 1))).toBe(false);
  }
  await expectClause("QRect.contains/inside");
});

test("QRect.contains/exact-rect", async () => {
  await expectClause("QRect.contains/exact-rect");
});

// They must share some area: lying side by side is not enough. (observed)
test("QRect.intersects/touching", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 4, 4).intersects(new qt.QRect(4, 0, 4, 4))).toBe(false);
    expect(new qt.QRect(0, 0, 4, 4).intersects(new qt.QRect(3, 3, 4, 4))).toBe(true);
  }
  await expectClause("QRect.intersects/touching");
});

test("QRect.intersects/exact", async () => {
  await expectClause("QRect.intersects/exact");
});

// It is the area that both cover. If they only touch or lie apart, it is the null rectangle at
// the origin. (observed)
test("QRect.intersected/shared", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 4, 4).intersected(new qt.QRect(2, 1, 4, 4))).toBeBitEqual([
      2, 1, 2, 3,
    ]);
    expect(new qt.QRect(0, 0, 4, 4).intersected(new qt.QRect(4, 1, 4, 4))).toBeBitEqual([
      0, 0, 0, 0,
    ]);
  }
  await expectClause("QRect.intersected/shared");
});

test("QRect.intersected/exact", async () => {
  await expectClause("QRect.intersected/exact");
});

// It is the bounding rectangle of the two. (documented in QRect Class, Qt 5.15 documentation)
test("QRect.united/bounds", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 1, 1).united(new qt.QRect(5, -2, 2, 2))).toBeBitEqual([0, -2, 7, 3]);
  }
  await expectClause("QRect.united/bounds");
});

// A null rectangle is passed over wherever it is, and the other comes back as it stands, not
// normalized. (observed)
test("QRect.united/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(100, 100, 0, 0).united(new qt.QRect(5, 5, -3, 2))).toBeBitEqual([
      5, 5, -3, 2,
    ]);
  }
  await expectClause("QRect.united/null");
});

test("QRect.united/exact", async () => {
  await expectClause("QRect.united/exact");
});

test("QRect.andAssign/exact", async () => {
  await expectClause("QRect.andAssign/exact");
});

test("QRect.orAssign/exact", async () => {
  await expectClause("QRect.orAssign/exact");
});

// With proper, a point on an edge is not inside. (documented in QRect Class, Qt 5.15
// documentation)
test("QRect.contains/proper", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QPoint(3, 1), true)).toBe(false);
    expect(new qt.QRect(0, 0, 4, 4).contains(new qt.QPoint(2, 1), true)).toBe(true);
  }
  await expectClause("QRect.contains/proper");
});

test("QRect.contains/exact-point-proper", async () => {
  await expectClause("QRect.contains/exact-point-proper");
});

test("QRect.contains/exact-numbers-proper", async () => {
  await expectClause("QRect.contains/exact-numbers-proper");
});

test("QRect.contains/exact-rect-proper", async () => {
  await expectClause("QRect.contains/exact-rect-proper");
});

test("QRect::span/exact", async () => {
  await expectClause("QRect::span/exact");
});

test("QRect.toVariant/exact", async () => {
  await expectClause("QRect.toVariant/exact");
});
