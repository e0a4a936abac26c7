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

test("QRectF.center/exact", async () => {
  await expectClause("QRectF.center/exact");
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

test("QRectF::QRectF/exact-rect", async () => {
  await expectClause("QRectF::QRectF/exact-rect");
});

// Each of the four edges is rounded. (observed)
test("QRectF.toRect/rounds-edges", async () => {
  for (const qt of entries("5.15")) {
    expect(new qt.QRectF(0.375, 0, 1.25, 1).toRect()).toBeBitEqual([0, 0, 2, 1]);
  }
  await expectClause("QRectF.toRect/rounds-edges");
});

// The corner is rounded, and then the size, with half of the corner's error. (observed)
test("QRectF.toRect/rounds-size", async () => {
  for (const qt of entries("6.4", "6.8", "6.11")) {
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
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(new qt.QRectF(1, 2, 3, 4).equals(new qt.QRectF(1.0000000000001, 2, 3, 4))).toBe(true);
    expect(new qt.QRectF(1, 2, 3, 4).equals(new qt.QRectF(1.00000000001, 2, 3, 4))).toBe(false);
  }
  await expectClause("QRectF.equals/fuzzy");
});

test("QRectF.equals/exact", async () => {
  await expectClause("QRectF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QRectF.notEquals/fuzzy", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(new qt.QRectF(1, 2, 3, 4).notEquals(new qt.QRectF(1.0000000000001, 2, 3, 4))).toBe(
      false,
    );
    expect(new qt.QRectF(1, 2, 3, 4).notEquals(new qt.QRectF(1.00000000001, 2, 3, 4))).toBe(true);
  }
  await expectClause("QRectF.notEquals/fuzzy");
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

test("QRectF.toVariant/exact", async () => {
  await expectClause("QRectF.toVariant/exact");
});
