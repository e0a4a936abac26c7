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

test("QRect.center/exact", async () => {
  await expectClause("QRect.center/exact");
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

test("QRect.toRectF/exact", async () => {
  await expectClause("QRect.toRectF/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QRect.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QRect(10, 20, 30, 40).equals(new qt.QRect(10, 20, 30, 40))).toBe(true);
    expect(new qt.QRect(10, 20, 30, 40).equals(new qt.QRect(10, 20, 30, 41))).toBe(false);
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
    expect(new qt.QRect(10, 20, 30, 40).notEquals(new qt.QRect(10, 20, 30, 41))).toBe(true);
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

test("QRect.toVariant/exact", async () => {
  await expectClause("QRect.toVariant/exact");
});
