// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, it is the origin. (observed)
test("QPoint::QPoint/origin", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint()).toBeBitEqual([0, 0]);
  }
  await expectClause("QPoint::QPoint/origin");
});

test("QPoint::QPoint/exact-default", async () => {
  await expectClause("QPoint::QPoint/exact-default");
});

test("QPoint::QPoint/exact-coordinates", async () => {
  await expectClause("QPoint::QPoint/exact-coordinates");
});

test("QPoint.x/exact", async () => {
  await expectClause("QPoint.x/exact");
});

test("QPoint.setX/exact", async () => {
  await expectClause("QPoint.setX/exact");
});

test("QPoint.y/exact", async () => {
  await expectClause("QPoint.y/exact");
});

test("QPoint.setY/exact", async () => {
  await expectClause("QPoint.setY/exact");
});

// It is true just for the origin. Qt 4.8 does not count -0. (observed)
test("QPoint.isNull/origin", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(0, 0).isNull()).toBe(true);
    expect(new qt.QPoint(0, 1).isNull()).toBe(false);
  }
  await expectClause("QPoint.isNull/origin");
});

test("QPoint.isNull/exact", async () => {
  await expectClause("QPoint.isNull/exact");
});

// It is |x| + |y|. (observed)
test("QPoint.manhattanLength/sum", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(3, -4).manhattanLength()).toBe(7);
  }
  await expectClause("QPoint.manhattanLength/sum");
});

test("QPoint.manhattanLength/exact", async () => {
  await expectClause("QPoint.manhattanLength/exact");
});

// x and y change places. (observed)
test("QPoint.transposed/swaps", async () => {
  for (const qt of entries(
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
    expect(new qt.QPoint(1, 2).transposed()).toBeBitEqual([2, 1]);
  }
  await expectClause("QPoint.transposed/swaps");
});

test("QPoint.transposed/exact", async () => {
  await expectClause("QPoint.transposed/exact");
});

// It is the sum of the coordinate products. (observed)
test("QPoint::dotProduct/sum", async () => {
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
    expect(qt.QPoint.dotProduct(new qt.QPoint(1, 2), new qt.QPoint(3, -4))).toBe(-5);
  }
  await expectClause("QPoint::dotProduct/sum");
});

test("QPoint::dotProduct/exact", async () => {
  await expectClause("QPoint::dotProduct/exact");
});

// Both coordinates change sign. (observed)
test("QPoint.negated/opposite", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, -2).negated()).toBeBitEqual([-1, 2]);
  }
  await expectClause("QPoint.negated/opposite");
});

test("QPoint.negated/exact", async () => {
  await expectClause("QPoint.negated/exact");
});

// Each coordinate is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QPoint.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(8, 6).plus(new qt.QPoint(2, -3))).toBeBitEqual([10, 3]);
  }
  await expectClause("QPoint.plus/componentwise");
});

test("QPoint.plus/exact", async () => {
  await expectClause("QPoint.plus/exact");
});

// Each coordinate is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QPoint.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPoint(8, 6), (it) => it.addAssign(new qt.QPoint(2, -3)))).toBeBitEqual([
      10, 3,
    ]);
  }
  await expectClause("QPoint.addAssign/componentwise");
});

test("QPoint.addAssign/exact", async () => {
  await expectClause("QPoint.addAssign/exact");
});

// Each coordinate is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QPoint.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(8, 6).minus(new qt.QPoint(2, -3))).toBeBitEqual([6, 9]);
  }
  await expectClause("QPoint.minus/componentwise");
});

test("QPoint.minus/exact", async () => {
  await expectClause("QPoint.minus/exact");
});

// Each coordinate is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QPoint.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPoint(8, 6), (it) => it.subAssign(new qt.QPoint(2, -3)))).toBeBitEqual([
      6, 9,
    ]);
  }
  await expectClause("QPoint.subAssign/componentwise");
});

test("QPoint.subAssign/exact", async () => {
  await expectClause("QPoint.subAssign/exact");
});

// Each coordinate is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QPoint.times/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(7, -1).times(0.25)).toBeBitEqual([2, 0]);
  }
  await expectClause("QPoint.times/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QPoint.times/overflows", async () => {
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
    expect(new qt.QPoint(2000000000, 1).times(2)).toBeBitEqual([-2147483648, 2]);
  }
  await expectClause("QPoint.times/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QPoint.times/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QPoint(2000000000, 1).times(2)).toBeBitEqual([2147483647, 2]);
  }
  await expectClause("QPoint.times/saturates");
});

test("QPoint.times/exact", async () => {
  await expectClause("QPoint.times/exact");
});

// Each coordinate is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QPoint.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPoint(7, -1), (it) => it.mulAssign(0.25))).toBeBitEqual([2, 0]);
  }
  await expectClause("QPoint.mulAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QPoint.mulAssign/overflows", async () => {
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
    expect(after(new qt.QPoint(2000000000, 1), (it) => it.mulAssign(2))).toBeBitEqual([
      -2147483648, 2,
    ]);
  }
  await expectClause("QPoint.mulAssign/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QPoint.mulAssign/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(after(new qt.QPoint(2000000000, 1), (it) => it.mulAssign(2))).toBeBitEqual([
      2147483647, 2,
    ]);
  }
  await expectClause("QPoint.mulAssign/saturates");
});

test("QPoint.mulAssign/exact", async () => {
  await expectClause("QPoint.mulAssign/exact");
});

// Each coordinate is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QPoint.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(7, -1).dividedBy(4)).toBeBitEqual([2, 0]);
  }
  await expectClause("QPoint.dividedBy/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QPoint.dividedBy/overflows", async () => {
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
    expect(new qt.QPoint(2000000000, 1).dividedBy(0.5)).toBeBitEqual([-2147483648, 2]);
  }
  await expectClause("QPoint.dividedBy/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QPoint.dividedBy/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QPoint(2000000000, 1).dividedBy(0.5)).toBeBitEqual([2147483647, 2]);
  }
  await expectClause("QPoint.dividedBy/saturates");
});

test("QPoint.dividedBy/exact", async () => {
  await expectClause("QPoint.dividedBy/exact");
});

// Each coordinate is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QPoint.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPoint(7, -1), (it) => it.divAssign(4))).toBeBitEqual([2, 0]);
  }
  await expectClause("QPoint.divAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QPoint.divAssign/overflows", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPoint(2000000000, 1), (it) => it.divAssign(0.5))).toBeBitEqual([
      -2147483648, 2,
    ]);
  }
  await expectClause("QPoint.divAssign/overflows");
});

test("QPoint.divAssign/exact", async () => {
  await expectClause("QPoint.divAssign/exact");
});

// With a float factor the product is in float32, so a large coordinate loses its last bits.
// (observed)
test("QPoint.timesFloat/float-product", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(16777217, 16777219).timesFloat(1)).toBeBitEqual([16777216, 16777220]);
  }
  await expectClause("QPoint.timesFloat/float-product");
});

// A product above the range of int gives 2147483647 where g++ 12 compiles the call. The bound is
// no int as a float, so C++ leaves this undefined, and g++ 16 gives -2147483648. (observed)
test("QPoint.timesFloat/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QPoint(0, 16777217).timesFloat(8388609)).toBeBitEqual([0, 2147483647]);
  }
  await expectClause("QPoint.timesFloat/saturates");
});

test("QPoint.timesFloat/exact", async () => {
  await expectClause("QPoint.timesFloat/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QPoint.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, 2).equals(new qt.QPoint(1, 2))).toBe(true);
    expect(new qt.QPoint(1, 2).equals(new qt.QPoint(2, 2))).toBe(false);
  }
  await expectClause("QPoint.equals/no-tolerance");
});

test("QPoint.equals/exact", async () => {
  await expectClause("QPoint.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QPoint.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, 2).notEquals(new qt.QPoint(1, 2))).toBe(false);
    expect(new qt.QPoint(1, 2).notEquals(new qt.QPoint(2, 2))).toBe(true);
  }
  await expectClause("QPoint.notEquals/no-tolerance");
});

test("QPoint.notEquals/exact", async () => {
  await expectClause("QPoint.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QPoint.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, -2).clone()).toBeBitEqual([1, -2]);
  }
  await expectClause("QPoint.clone/copy");
});

test("QPoint.clone/exact", async () => {
  await expectClause("QPoint.clone/exact");
});

test("QPoint.assign/exact", async () => {
  await expectClause("QPoint.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QPoint.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, -2).toString()).toBe("QPoint(1,-2)");
  }
  await expectClause("QPoint.toString/debug");
});

test("QPoint.toString/exact", async () => {
  await expectClause("QPoint.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QPoint.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPoint.toTuple(QPoint)", [[1, -2]])).toEqual([[1, -2], [1, -2], "QPoint"]);
  }
  await expectClause("QPoint.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QPoint.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, -2).repr()).toBe("PySide6.QtCore.QPoint(1, -2)");
  }
  await expectClause("QPoint.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QPoint.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPoint.toJSON(QPoint)", [[1, -2]])).toEqual(['{"QPoint":[1,-2]}', true]);
  }
  await expectClause("QPoint.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QPoint.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPoint.valueOf(QPoint)", [[1, -2]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QPoint.valueOf/refuses");
});

test("QPoint.toPointF/exact", async () => {
  await expectClause("QPoint.toPointF/exact");
});

test("QPoint.equals/exact-pointf", async () => {
  await expectClause("QPoint.equals/exact-pointf");
});

test("QPoint.notEquals/exact-pointf", async () => {
  await expectClause("QPoint.notEquals/exact-pointf");
});

// With a QPointF on the right, the sum is a QPointF, and nothing is rounded. (observed)
test("QPoint.plus/widens", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, 1).plus(new qt.QPointF(0.25, 0.25))).toBeBitEqual([1.25, 1.25]);
  }
  await expectClause("QPoint.plus/widens");
});

test("QPoint.plus/exact-pointf", async () => {
  await expectClause("QPoint.plus/exact-pointf");
});

// With a QPointF on the right, the difference is a QPointF, and nothing is rounded. (observed)
test("QPoint.minus/widens", async () => {
  for (const qt of entries()) {
    expect(new qt.QPoint(1, 1).minus(new qt.QPointF(0.25, 0.25))).toBeBitEqual([0.75, 0.75]);
  }
  await expectClause("QPoint.minus/widens");
});

test("QPoint.minus/exact-pointf", async () => {
  await expectClause("QPoint.minus/exact-pointf");
});

test("QPoint.timesMatrix/exact", async () => {
  await expectClause("QPoint.timesMatrix/exact");
});

test("QPoint.toVariant/exact", async () => {
  await expectClause("QPoint.toVariant/exact");
});
