/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the origin. (observed)
testClause("QPoint::QPoint/origin", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint()).toBeBitEqual([0, 0]);
});

// It is true just for the origin. Qt 4.8 does not count -0. (observed)
testClause("QPoint.isNull/origin", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(0, 0).isNull()).toBe(true);
  expect(new QPoint(0, 1).isNull()).toBe(false);
});

// It is |x| + |y|. (observed)
testClause("QPoint.manhattanLength/sum", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(3, -4).manhattanLength()).toBe(7);
});

// x and y change places. (observed)
testClause("QPoint.transposed/swaps", "Qt 5.15 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, 2).transposed()).toBeBitEqual([2, 1]);
});

// It is the sum of the coordinate products. (observed)
testClause("QPoint::dotProduct/sum", "Qt 5.6 to 6.12", ({ QPoint }) => {
  expect(QPoint.dotProduct(new QPoint(1, 2), new QPoint(3, -4))).toBe(-5);
});

// Both coordinates change sign. (observed)
testClause("QPoint.negated/opposite", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, -2).negated()).toBeBitEqual([-1, 2]);
});

// Each coordinate is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QPoint.plus/componentwise", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(8, 6).plus(new QPoint(2, -3))).toBeBitEqual([10, 3]);
  expect(new QPoint(2147483647, -2147483648).plus(new QPoint(1, 1))).toBeBitEqual([
    -2147483648, -2147483647,
  ]);
});

// Each coordinate is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QPoint.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(8, 6);
  point.addAssign(new QPoint(2, -3));
  expect(point).toBeBitEqual([10, 3]);

  const point2 = new QPoint(2147483647, -2147483648);
  point2.addAssign(new QPoint(1, 1));
  expect(point2).toBeBitEqual([-2147483648, -2147483647]);
});

// Each coordinate is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QPoint.minus/componentwise", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(8, 6).minus(new QPoint(2, -3))).toBeBitEqual([6, 9]);
  expect(new QPoint(2147483647, -2147483648).minus(new QPoint(1, 1))).toBeBitEqual([
    2147483646, 2147483647,
  ]);
});

// Each coordinate is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QPoint.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(8, 6);
  point.subAssign(new QPoint(2, -3));
  expect(point).toBeBitEqual([6, 9]);

  const point2 = new QPoint(2147483647, -2147483648);
  point2.subAssign(new QPoint(1, 1));
  expect(point2).toBeBitEqual([2147483646, 2147483647]);
});

// Each coordinate is its product with the number, rounded to the nearest integer and not cut.
// (observed)
testClause("QPoint.times/scales", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(7, -1).times(0.25)).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QPoint.times/overflows", "Qt 4.8 to 6.9", ({ QPoint }) => {
  expect(new QPoint(2e9, 1).times(2)).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QPoint.times/saturates", "Qt 6.10 to 6.12", ({ QPoint }) => {
  expect(new QPoint(2e9, 1).times(2)).toBeBitEqual([2147483647, 2]);
});

// Each coordinate is its product with the number, rounded to the nearest integer and not cut.
// (observed)
testClause("QPoint.mulAssign/scales", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(7, -1);
  point.mulAssign(0.25);
  expect(point).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QPoint.mulAssign/overflows", "Qt 4.8 to 6.9", ({ QPoint }) => {
  const point = new QPoint(2e9, 1);
  point.mulAssign(2);
  expect(point).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QPoint.mulAssign/saturates", "Qt 6.10 to 6.12", ({ QPoint }) => {
  const point = new QPoint(2e9, 1);
  point.mulAssign(2);
  expect(point).toBeBitEqual([2147483647, 2]);
});

// Each coordinate is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
testClause("QPoint.dividedBy/scales", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(7, -1).dividedBy(4)).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QPoint.dividedBy/overflows", "Qt 4.8 to 6.9", ({ QPoint }) => {
  expect(new QPoint(2e9, 1).dividedBy(0.5)).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QPoint.dividedBy/saturates", "Qt 6.10 to 6.12", ({ QPoint }) => {
  expect(new QPoint(2e9, 1).dividedBy(0.5)).toBeBitEqual([2147483647, 2]);
});

// Each coordinate is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
testClause("QPoint.divAssign/scales", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(7, -1);
  point.divAssign(4);
  expect(point).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QPoint.divAssign/overflows", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(2e9, 1);
  point.divAssign(0.5);
  expect(point).toBeBitEqual([-2147483648, 2]);
});

// With a float factor the product is in float32, so a large coordinate loses its last bits.
// (observed)
testClause("QPoint.timesFloat/float-product", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(16777217, 16777219).timesFloat(1)).toBeBitEqual([16777216, 16777220]);
});

// A product above the range of int gives 2147483647 where g++ 12 compiles the call. The bound is no
// int as a float, so C++ leaves this undefined, and g++ 16 gives -2147483648. (observed)
testClause("QPoint.timesFloat/saturates", "Qt 6.10 to 6.12", ({ QPoint }) => {
  expect(new QPoint(0, 16777217).timesFloat(8388609)).toBeBitEqual([0, 2147483647]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QPoint.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, 2).equals(new QPoint(1, 2))).toBe(true);
  expect(new QPoint(1, 2).equals(new QPoint(2, 2))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QPoint.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, 2).notEquals(new QPoint(1, 2))).toBe(false);
  expect(new QPoint(1, 2).notEquals(new QPoint(2, 2))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QPoint.clone/copy", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, -2).clone()).toBeBitEqual([1, -2]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QPoint.toString/debug", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, -2).toString()).toBe("QPoint(1,-2)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QPoint.toTuple/order", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(1, -2);
  expect(point.toTuple()).toBeBitEqual([1, -2]);
  expect([...point]).toBeBitEqual([1, -2]);
  expect(point.className).toBe("QPoint");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QPoint.repr/pyside", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(new QPoint(1, -2).repr()).toBe("PySide6.QtCore.QPoint(1, -2)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QPoint.toJSON/lossless", "Qt 4.8 to 6.12", ({ QPoint }) => {
  expect(JSON.stringify(new QPoint(1, -2))).toBe('{"QPoint":[1,-2]}');
  QPoint.fromJSON({ QPoint: [1, -2] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QPoint.valueOf/refuses", "Qt 4.8 to 6.12", ({ QPoint }) => {
  const point = new QPoint(1, -2);
  expect(() => point + 1).toThrow(TypeError);
  expect(() => new QPoint("1", 2)).toThrow(TypeError);
  expect(() => point.equals(point.toTuple())).toThrow(TypeError);
});

// With a QPointF on the right, the sum is a QPointF, and nothing is rounded. (observed)
testClause("QPoint.plus/widens", "Qt 4.8 to 6.12", ({ QPoint, QPointF }) => {
  expect(new QPoint(1, 1).plus(new QPointF(0.25, 0.25))).toBeBitEqual([1.25, 1.25]);
});

// With a QPointF on the right, the difference is a QPointF, and nothing is rounded. (observed)
testClause("QPoint.minus/widens", "Qt 4.8 to 6.12", ({ QPoint, QPointF }) => {
  expect(new QPoint(1, 1).minus(new QPointF(0.25, 0.25))).toBeBitEqual([0.75, 0.75]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QPoint::QPoint/exact-default", "Qt 4.8 to 6.12"],
  ["QPoint::QPoint/exact-coordinates", "Qt 4.8 to 6.12"],
  ["QPoint.x/exact", "Qt 4.8 to 6.12"],
  ["QPoint.setX/exact", "Qt 4.8 to 6.12"],
  ["QPoint.y/exact", "Qt 4.8 to 6.12"],
  ["QPoint.setY/exact", "Qt 4.8 to 6.12"],
  ["QPoint.isNull/exact", "Qt 4.8 to 6.12"],
  ["QPoint.manhattanLength/exact", "Qt 4.8 to 6.12"],
  ["QPoint.transposed/exact", "Qt 5.15 to 6.12"],
  ["QPoint::dotProduct/exact", "Qt 5.6 to 6.12"],
  ["QPoint.negated/exact", "Qt 4.8 to 6.12"],
  ["QPoint.plus/exact", "Qt 4.8 to 6.12"],
  ["QPoint.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QPoint.minus/exact", "Qt 4.8 to 6.12"],
  ["QPoint.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QPoint.times/exact", "Qt 4.8 to 6.12"],
  ["QPoint.mulAssign/exact", "Qt 4.8 to 6.12"],
  ["QPoint.dividedBy/exact", "Qt 4.8 to 6.12"],
  ["QPoint.divAssign/exact", "Qt 4.8 to 6.12"],
  ["QPoint.timesFloat/exact", "Qt 4.8 to 6.12"],
  ["QPoint.equals/exact", "Qt 4.8 to 6.12"],
  ["QPoint.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QPoint.clone/exact", "Qt 4.8 to 6.12"],
  ["QPoint::QPoint/exact-copy", "Qt 4.8 to 6.12"],
  ["QPoint.assign/exact", "Qt 4.8 to 6.12"],
  ["QPoint.toString/exact", "Qt 4.8 to 6.12"],
  ["QPoint.toPointF/exact", "Qt 6.4 to 6.12"],
  ["QPoint.equals/exact-pointf", "Qt 4.8 to 6.12"],
  ["QPoint.notEquals/exact-pointf", "Qt 4.8 to 6.12"],
  ["QPoint.plus/exact-pointf", "Qt 4.8 to 6.12"],
  ["QPoint.minus/exact-pointf", "Qt 4.8 to 6.12"],
  ["QPoint.timesMatrix/exact", "Qt 4.8 to 6.12"],
  ["QPoint.toVariant/exact", "Qt 4.8 to 6.12"],
]);
