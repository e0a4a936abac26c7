// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, it is at the origin and has no size. (observed)
test("QRectF::QRectF/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QRectF::QRectF/null");
});

test("QRectF::QRectF/exact-default", async () => {
  await expectClause("QRectF::QRectF/exact-default");
});

test("QRectF::QRectF/exact-size", async () => {
  await expectClause("QRectF::QRectF/exact-size");
});

// From two points, they are its top-left and bottom-right corners. (observed)
test("QRectF::QRectF/corners", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(new qt.QPointF(1, 2), new qt.QPointF(4, 6))).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QRectF::QRectF/corners");
});

test("QRectF::QRectF/exact-corners", async () => {
  await expectClause("QRectF::QRectF/exact-corners");
});

test("QRectF.x/exact", async () => {
  await expectClause("QRectF.x/exact");
});

test("QRectF.setX/exact", async () => {
  await expectClause("QRectF.setX/exact");
});

test("QRectF.y/exact", async () => {
  await expectClause("QRectF.y/exact");
});

test("QRectF.setY/exact", async () => {
  await expectClause("QRectF.setY/exact");
});

test("QRectF.width/exact", async () => {
  await expectClause("QRectF.width/exact");
});

test("QRectF.setWidth/exact", async () => {
  await expectClause("QRectF.setWidth/exact");
});

test("QRectF.height/exact", async () => {
  await expectClause("QRectF.height/exact");
});

test("QRectF.setHeight/exact", async () => {
  await expectClause("QRectF.setHeight/exact");
});

// It is x. (observed)
test("QRectF.left/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).left()).toBe(10);
  }
  await expectClause("QRectF.left/edge");
});

test("QRectF.left/exact", async () => {
  await expectClause("QRectF.left/exact");
});

// It moves the left edge and no other, so the size changes. (observed)
test("QRectF.setLeft/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.setLeft(25))).toBeBitEqual([
      25, 20, 15, 40,
    ]);
  }
  await expectClause("QRectF.setLeft/one-edge");
});

test("QRectF.setLeft/exact", async () => {
  await expectClause("QRectF.setLeft/exact");
});

// It is y. (observed)
test("QRectF.top/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).top()).toBe(20);
  }
  await expectClause("QRectF.top/edge");
});

test("QRectF.top/exact", async () => {
  await expectClause("QRectF.top/exact");
});

// It moves the top edge and no other, so the size changes. (observed)
test("QRectF.setTop/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.setTop(25))).toBeBitEqual([
      10, 25, 30, 35,
    ]);
  }
  await expectClause("QRectF.setTop/one-edge");
});

test("QRectF.setTop/exact", async () => {
  await expectClause("QRectF.setTop/exact");
});

// It is x + width. (observed)
test("QRectF.right/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).right()).toBe(40);
  }
  await expectClause("QRectF.right/edge");
});

test("QRectF.right/exact", async () => {
  await expectClause("QRectF.right/exact");
});

// It moves the right edge and no other, so the size changes. (observed)
test("QRectF.setRight/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.setRight(25))).toBeBitEqual([
      10, 20, 15, 40,
    ]);
  }
  await expectClause("QRectF.setRight/one-edge");
});

test("QRectF.setRight/exact", async () => {
  await expectClause("QRectF.setRight/exact");
});

// It is y + height. (observed)
test("QRectF.bottom/edge", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).bottom()).toBe(60);
  }
  await expectClause("QRectF.bottom/edge");
});

test("QRectF.bottom/exact", async () => {
  await expectClause("QRectF.bottom/exact");
});

// It moves the bottom edge and no other, so the size changes. (observed)
test("QRectF.setBottom/one-edge", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.setBottom(25))).toBeBitEqual([
      10, 20, 30, 5,
    ]);
  }
  await expectClause("QRectF.setBottom/one-edge");
});

test("QRectF.setBottom/exact", async () => {
  await expectClause("QRectF.setBottom/exact");
});

test("QRectF.topLeft/exact", async () => {
  await expectClause("QRectF.topLeft/exact");
});

test("QRectF.topRight/exact", async () => {
  await expectClause("QRectF.topRight/exact");
});

test("QRectF.bottomLeft/exact", async () => {
  await expectClause("QRectF.bottomLeft/exact");
});

test("QRectF.bottomRight/exact", async () => {
  await expectClause("QRectF.bottomRight/exact");
});

test("QRectF.setRect/exact", async () => {
  await expectClause("QRectF.setRect/exact");
});

test("QRectF.setCoords/exact", async () => {
  await expectClause("QRectF.setCoords/exact");
});

test("QRectF.isNull/exact", async () => {
  await expectClause("QRectF.isNull/exact");
});

// It is true just when width and height are both above zero. (observed)
test("QRectF.isValid/area", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).isValid()).toBe(true);
    expect(new qt.QRectF(1, 2, 0, 4).isValid()).toBe(false);
  }
  await expectClause("QRectF.isValid/area");
});

test("QRectF.isValid/exact", async () => {
  await expectClause("QRectF.isValid/exact");
});

// It is false just when width and height are both above zero. (observed)
test("QRectF.isEmpty/area", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).isEmpty()).toBe(false);
    expect(new qt.QRectF(1, 2, 0, 4).isEmpty()).toBe(true);
  }
  await expectClause("QRectF.isEmpty/area");
});

test("QRectF.isEmpty/exact", async () => {
  await expectClause("QRectF.isEmpty/exact");
});

test("QRectF.center/exact", async () => {
  await expectClause("QRectF.center/exact");
});

// The left and top edges are rounded down, and the right and bottom ones up. (observed)
test("QRectF.toAlignedRect/covers", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0.75, -0.25, 0.5, 1).toAlignedRect()).toBeBitEqual([0, -1, 2, 2]);
  }
  await expectClause("QRectF.toAlignedRect/covers");
});

test("QRectF.toAlignedRect/exact", async () => {
  await expectClause("QRectF.toAlignedRect/exact");
});

// The corner and the size are rounded each on its own. (observed)
test("QRectF.toRect/rounds-apart", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(new qt.QRectF(0.5, 0, 0.5, 1).toRect()).toBeBitEqual([1, 0, 1, 1]);
  }
  await expectClause("QRectF.toRect/rounds-apart");
});

// A corner or a size above the range of int gives 2147483647. (observed)
test("QRectF.toRect/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QRectF(0, 0, 3000000000, 1).toRect()).toBeBitEqual([0, 0, 2147483647, 1]);
  }
  await expectClause("QRectF.toRect/saturates");
});

// Each of the four edges is rounded. (observed)
test("QRectF.toRect/rounds-edges", async () => {
  for (const qt of entries("5.12", "5.15")) {
    expect(new qt.QRectF(0.375, 0, 1.25, 1).toRect()).toBeBitEqual([0, 0, 2, 1]);
  }
  await expectClause("QRectF.toRect/rounds-edges");
});

// The corner is rounded, and then the size, with half of the corner's error. (observed)
test("QRectF.toRect/rounds-size", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QRectF(0.375, 0, 1.25, 1).toRect()).toBeBitEqual([0, 0, 1, 1]);
  }
  await expectClause("QRectF.toRect/rounds-size");
});

test("QRectF.toRect/exact", async () => {
  await expectClause("QRectF.toRect/exact");
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its
// size. (observed)
test("QRectF.equals/fuzzy", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(1, 2, 3, 4).equals(new qt.QRectF(1.0000000000001, 2, 3, 4))).toBe(true);
    expect(new qt.QRectF(1, 2, 3, 4).equals(new qt.QRectF(1.00000000001, 2, 3, 4))).toBe(false);
  }
  await expectClause("QRectF.equals/fuzzy");
});

// A zero matches only zero. (observed)
test("QRectF.equals/zero-strict", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QRectF(0, 1, 1, 1).equals(new qt.QRectF(1e-13, 1, 1, 1))).toBe(false);
  }
  await expectClause("QRectF.equals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QRectF.equals/zero-fuzzy", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QRectF(0, 1, 1, 1).equals(new qt.QRectF(1e-13, 1, 1, 1))).toBe(true);
  }
  await expectClause("QRectF.equals/zero-fuzzy");
});

test("QRectF.equals/exact", async () => {
  await expectClause("QRectF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QRectF.notEquals/fuzzy", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(1, 2, 3, 4).notEquals(new qt.QRectF(1.0000000000001, 2, 3, 4))).toBe(
      false,
    );
    expect(new qt.QRectF(1, 2, 3, 4).notEquals(new qt.QRectF(1.00000000001, 2, 3, 4))).toBe(true);
  }
  await expectClause("QRectF.notEquals/fuzzy");
});

// A zero matches only zero. (observed)
test("QRectF.notEquals/zero-strict", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QRectF(0, 1, 1, 1).notEquals(new qt.QRectF(1e-13, 1, 1, 1))).toBe(true);
  }
  await expectClause("QRectF.notEquals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QRectF.notEquals/zero-fuzzy", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QRectF(0, 1, 1, 1).notEquals(new qt.QRectF(1e-13, 1, 1, 1))).toBe(false);
  }
  await expectClause("QRectF.notEquals/zero-fuzzy");
});

test("QRectF.notEquals/exact", async () => {
  await expectClause("QRectF.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QRectF.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).clone()).toBeBitEqual([10, 20, 30, 40]);
  }
  await expectClause("QRectF.clone/copy");
});

test("QRectF.clone/exact", async () => {
  await expectClause("QRectF.clone/exact");
});

test("QRectF.assign/exact", async () => {
  await expectClause("QRectF.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QRectF.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).toString()).toBe("QRectF(10,20 30x40)");
  }
  await expectClause("QRectF.toString/debug");
});

test("QRectF.toString/exact", async () => {
  await expectClause("QRectF.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QRectF.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRectF.toTuple(QRectF)", [[10, 20, 30, 40]])).toEqual([
      [10, 20, 30, 40],
      [10, 20, 30, 40],
      "QRectF",
    ]);
  }
  await expectClause("QRectF.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QRectF.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).repr()).toBe(
      "PySide6.QtCore.QRectF(10.000000, 20.000000, 30.000000, 40.000000)",
    );
  }
  await expectClause("QRectF.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QRectF.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRectF.toJSON(QRectF)", [[10, 20, 30, 40]])).toEqual([
      '{"QRectF":[10,20,30,40]}',
      true,
    ]);
  }
  await expectClause("QRectF.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QRectF.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QRectF.valueOf(QRectF)", [[10, 20, 30, 40]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QRectF.valueOf/refuses");
});

// From a QRect it takes width() and height(), which wrap round at 32 bits. (observed)
test("QRectF::QRectF/size-wraps", async () => {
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
    "6.9",
  )) {
    expect(new qt.QRectF(new qt.QRect(2147483647, 0, 2, 1))).toBeBitEqual([2147483647, 0, 2, 1]);
  }
  await expectClause("QRectF::QRectF/size-wraps");
});

// From a QRect it takes the distance between the edges in 64 bits, even where an edge has
// wrapped round. (observed)
test("QRectF::QRectF/wide-size", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QRectF(new qt.QRect(2147483647, 0, 2, 1))).toBeBitEqual([
      2147483647, 0, -4294967294, 1,
    ]);
  }
  await expectClause("QRectF::QRectF/wide-size");
});

test("QRectF::QRectF/exact-rect", async () => {
  await expectClause("QRectF::QRectF/exact-rect");
});

test("QRectF::QRectF/exact-corner-size", async () => {
  await expectClause("QRectF::QRectF/exact-corner-size");
});

test("QRectF.size/exact", async () => {
  await expectClause("QRectF.size/exact");
});

test("QRectF.setSize/exact", async () => {
  await expectClause("QRectF.setSize/exact");
});

test("QRectF.setTopLeft/exact", async () => {
  await expectClause("QRectF.setTopLeft/exact");
});

test("QRectF.setTopRight/exact", async () => {
  await expectClause("QRectF.setTopRight/exact");
});

test("QRectF.setBottomLeft/exact", async () => {
  await expectClause("QRectF.setBottomLeft/exact");
});

test("QRectF.setBottomRight/exact", async () => {
  await expectClause("QRectF.setBottomRight/exact");
});

test("QRectF.moveTopLeft/exact", async () => {
  await expectClause("QRectF.moveTopLeft/exact");
});

test("QRectF.moveTopRight/exact", async () => {
  await expectClause("QRectF.moveTopRight/exact");
});

test("QRectF.moveBottomLeft/exact", async () => {
  await expectClause("QRectF.moveBottomLeft/exact");
});

test("QRectF.moveBottomRight/exact", async () => {
  await expectClause("QRectF.moveBottomRight/exact");
});

// Unlike setLeft, it moves the whole rectangle, so that left() is the given number. (observed)
test("QRectF.moveLeft/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.moveLeft(100))).toBeBitEqual([
      100, 20, 30, 40,
    ]);
  }
  await expectClause("QRectF.moveLeft/keeps-size");
});

test("QRectF.moveLeft/exact", async () => {
  await expectClause("QRectF.moveLeft/exact");
});

// Unlike setTop, it moves the whole rectangle, so that top() is the given number. (observed)
test("QRectF.moveTop/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.moveTop(100))).toBeBitEqual([
      10, 100, 30, 40,
    ]);
  }
  await expectClause("QRectF.moveTop/keeps-size");
});

test("QRectF.moveTop/exact", async () => {
  await expectClause("QRectF.moveTop/exact");
});

// Unlike setRight, it moves the whole rectangle, so that right() is the given number. (observed)
test("QRectF.moveRight/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.moveRight(100))).toBeBitEqual([
      70, 20, 30, 40,
    ]);
  }
  await expectClause("QRectF.moveRight/keeps-size");
});

test("QRectF.moveRight/exact", async () => {
  await expectClause("QRectF.moveRight/exact");
});

// Unlike setBottom, it moves the whole rectangle, so that bottom() is the given number.
// (observed)
test("QRectF.moveBottom/keeps-size", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.moveBottom(100))).toBeBitEqual([
      10, 60, 30, 40,
    ]);
  }
  await expectClause("QRectF.moveBottom/keeps-size");
});

test("QRectF.moveBottom/exact", async () => {
  await expectClause("QRectF.moveBottom/exact");
});

test("QRectF.moveCenter/exact", async () => {
  await expectClause("QRectF.moveCenter/exact");
});

test("QRectF.moveTo/exact-numbers", async () => {
  await expectClause("QRectF.moveTo/exact-numbers");
});

test("QRectF.moveTo/exact-point", async () => {
  await expectClause("QRectF.moveTo/exact-point");
});

test("QRectF.translated/exact-numbers", async () => {
  await expectClause("QRectF.translated/exact-numbers");
});

test("QRectF.translated/exact-point", async () => {
  await expectClause("QRectF.translated/exact-point");
});

test("QRectF.translate/exact-numbers", async () => {
  await expectClause("QRectF.translate/exact-numbers");
});

test("QRectF.translate/exact-point", async () => {
  await expectClause("QRectF.translate/exact-point");
});

test("QRectF.transposed/exact", async () => {
  await expectClause("QRectF.transposed/exact");
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
test("QRectF.adjusted/edges", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 20, 30, 40).adjusted(1, 2, -3, -4)).toBeBitEqual([11, 22, 26, 34]);
  }
  await expectClause("QRectF.adjusted/edges");
});

test("QRectF.adjusted/exact", async () => {
  await expectClause("QRectF.adjusted/exact");
});

// The numbers are added to the four edges, not to the corner and the size. (observed)
test("QRectF.adjust/edges", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QRectF(10, 20, 30, 40), (it) => it.adjust(1, 2, -3, -4))).toBeBitEqual([
      11, 22, 26, 34,
    ]);
  }
  await expectClause("QRectF.adjust/edges");
});

test("QRectF.adjust/exact", async () => {
  await expectClause("QRectF.adjust/exact");
});

test("QRectF.getRect/exact", async () => {
  await expectClause("QRectF.getRect/exact");
});

test("QRectF.getCoords/exact", async () => {
  await expectClause("QRectF.getCoords/exact");
});

// Each edge moves out by its margin, even past the opposite edge. (observed)
test("QRectF.marginsAdded/outwards", async () => {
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
      call(qt, "QRectF.marginsAdded(QRectF,QMarginsF)", [
        [10, 20, 30, 40],
        [1, 2, 3, 50],
      ]),
    ).toEqual([9, 18, 34, 92]);
  }
  await expectClause("QRectF.marginsAdded/outwards");
});

test("QRectF.marginsAdded/exact", async () => {
  await expectClause("QRectF.marginsAdded/exact");
});

test("QRectF.plus/exact", async () => {
  await expectClause("QRectF.plus/exact");
});

test("QRectF.addAssign/exact", async () => {
  await expectClause("QRectF.addAssign/exact");
});

// Each edge moves in by its margin, even past the opposite edge. (observed)
test("QRectF.marginsRemoved/inwards", async () => {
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
      call(qt, "QRectF.marginsRemoved(QRectF,QMarginsF)", [
        [10, 20, 30, 40],
        [1, 2, 3, 50],
      ]),
    ).toEqual([11, 22, 26, -12]);
  }
  await expectClause("QRectF.marginsRemoved/inwards");
});

test("QRectF.marginsRemoved/exact", async () => {
  await expectClause("QRectF.marginsRemoved/exact");
});

test("QRectF.minus/exact", async () => {
  await expectClause("QRectF.minus/exact");
});

test("QRectF.subAssign/exact", async () => {
  await expectClause("QRectF.subAssign/exact");
});

// A negative size becomes its magnitude, and the corner moves back by it. (observed)
test("QRectF.normalized/same-area", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(10, 10, -3, 4).normalized()).toBeBitEqual([7, 10, 3, 4]);
  }
  await expectClause("QRectF.normalized/same-area");
});

test("QRectF.normalized/exact", async () => {
  await expectClause("QRectF.normalized/exact");
});

// A point at x + width or y + height is inside. (observed)
test("QRectF.contains/far-edges", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 4, 4).contains(new qt.QPointF(4, 2))).toBe(true);
    expect(new qt.QRectF(0, 0, 4, 4).contains(new qt.QPointF(0, 0))).toBe(true);
  }
  await expectClause("QRectF.contains/far-edges");
});

// A NaN coordinate is inside. (observed)
test("QRectF.contains/not-a-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 4, 4).contains(new qt.QPointF(NaN, 2))).toBe(true);
  }
  await expectClause("QRectF.contains/not-a-number");
});

// With no width or no height it contains nothing, not even its own corner. (observed)
test("QRectF.contains/flat", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(1, 1, 0, 4).contains(new qt.QPointF(1, 1))).toBe(false);
  }
  await expectClause("QRectF.contains/flat");
});

test("QRectF.contains/exact-point", async () => {
  await expectClause("QRectF.contains/exact-point");
});

test("QRectF.contains/exact-numbers", async () => {
  await expectClause("QRectF.contains/exact-numbers");
});

// A rectangle is inside if none of its edges is further out. (observed)
test("QRectF.contains/inside", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 4, 4).contains(new qt.QRectF(0, 0, 4, 4))).toBe(true);
    expect(new qt.QRectF(0, 0, 4, 4).contains(new qt.QRectF(1, 1, 4, 1))).toBe(false);
  }
  await expectClause("QRectF.contains/inside");
});

test("QRectF.contains/exact-rect", async () => {
  await expectClause("QRectF.contains/exact-rect");
});

// They must share some area: lying side by side is not enough. (observed)
test("QRectF.intersects/touching", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 4, 4).intersects(new qt.QRectF(4, 0, 4, 4))).toBe(false);
    expect(new qt.QRectF(0, 0, 4, 4).intersects(new qt.QRectF(3, 3, 4, 4))).toBe(true);
  }
  await expectClause("QRectF.intersects/touching");
});

test("QRectF.intersects/exact", async () => {
  await expectClause("QRectF.intersects/exact");
});

// It is the area that both cover. If they only touch or lie apart, it is the null rectangle at
// the origin. (observed)
test("QRectF.intersected/shared", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 4, 4).intersected(new qt.QRectF(2, 1, 4, 4))).toBeBitEqual([
      2, 1, 2, 3,
    ]);
    expect(new qt.QRectF(0, 0, 4, 4).intersected(new qt.QRectF(4, 1, 4, 4))).toBeBitEqual([
      0, 0, 0, 0,
    ]);
  }
  await expectClause("QRectF.intersected/shared");
});

test("QRectF.intersected/exact", async () => {
  await expectClause("QRectF.intersected/exact");
});

// It is the bounding rectangle of the two. (documented in QRectF Class, Qt 5.15 documentation)
test("QRectF.united/bounds", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(0, 0, 1, 1).united(new qt.QRectF(5, -2, 2, 2))).toBeBitEqual([
      0, -2, 7, 3,
    ]);
  }
  await expectClause("QRectF.united/bounds");
});

// A null rectangle is passed over wherever it is, and the other comes back as it stands, not
// normalized. (observed)
test("QRectF.united/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QRectF(100, 100, 0, 0).united(new qt.QRectF(5, 5, -3, 2))).toBeBitEqual([
      5, 5, -3, 2,
    ]);
  }
  await expectClause("QRectF.united/null");
});

test("QRectF.united/exact", async () => {
  await expectClause("QRectF.united/exact");
});

test("QRectF.andAssign/exact", async () => {
  await expectClause("QRectF.andAssign/exact");
});

test("QRectF.orAssign/exact", async () => {
  await expectClause("QRectF.orAssign/exact");
});

test("QRectF.toVariant/exact", async () => {
  await expectClause("QRectF.toVariant/exact");
});
