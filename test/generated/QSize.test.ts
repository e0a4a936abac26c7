/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument it is -1 by -1, which is invalid and not null. (observed)
testClause("QSize::QSize/invalid", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize()).toBeBitEqual([-1, -1]);
});

// It is true when either side is zero or below. (documented in QSize Class, Qt 5.15 documentation)
testClause("QSize.isEmpty/no-area", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(1, 1).isEmpty()).toBe(false);
  expect(new QSize(0, 1).isEmpty()).toBe(true);
  expect(new QSize(1, 0).isEmpty()).toBe(true);
});

// It is true when neither side is below zero, so an empty size can be valid. (documented in QSize
// Class, Qt 5.15 documentation)
testClause("QSize.isValid/zero-is-valid", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(0, 0).isValid()).toBe(true);
  expect(new QSize(-1, 5).isValid()).toBe(false);
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in QSize
// Class, Qt 5.15 documentation)
testClause("QSize.scaled/fits", "Qt 5.6 to 6.12", ({ QSize, Qt }) => {
  expect(new QSize(10, 12).scaled(new QSize(60, 60), Qt.KeepAspectRatio)).toBeBitEqual([50, 60]);
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSize Class, Qt 5.15 documentation)
testClause("QSize.scaled/covers", "Qt 5.6 to 6.12", ({ QSize, Qt }) => {
  expect(new QSize(10, 12).scaled(new QSize(60, 60), Qt.KeepAspectRatioByExpanding)).toBeBitEqual([
    60, 72,
  ]);
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
testClause("QSize.scaled/no-shape", "Qt 5.6 to 6.12", ({ QSize, Qt }) => {
  expect(new QSize(0, 12).scaled(new QSize(60, 30), Qt.KeepAspectRatio)).toBeBitEqual([60, 30]);
});

// The side that is computed is cut towards zero, not rounded. (observed)
testClause("QSize.scaled/cuts", "Qt 5.6 to 6.12", ({ QSize, Qt }) => {
  expect(new QSize(3, 2).scaled(new QSize(10, 10), Qt.KeepAspectRatio)).toBeBitEqual([10, 6]);
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in QSize
// Class, Qt 5.15 documentation)
testClause("QSize.scale/fits", "Qt 4.8 to 6.12", ({ QSize, Qt }) => {
  const size = new QSize(10, 12);
  size.scale(new QSize(60, 60), Qt.KeepAspectRatio);
  expect(size).toBeBitEqual([50, 60]);
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSize Class, Qt 5.15 documentation)
testClause("QSize.scale/covers", "Qt 4.8 to 6.12", ({ QSize, Qt }) => {
  const size = new QSize(10, 12);
  size.scale(new QSize(60, 60), Qt.KeepAspectRatioByExpanding);
  expect(size).toBeBitEqual([60, 72]);
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
testClause("QSize.scale/no-shape", "Qt 4.8 to 6.12", ({ QSize, Qt }) => {
  const size = new QSize(0, 12);
  size.scale(new QSize(60, 30), Qt.KeepAspectRatio);
  expect(size).toBeBitEqual([60, 30]);
});

// The side that is computed is cut towards zero, not rounded. (observed)
testClause("QSize.scale/cuts", "Qt 4.8 to 6.12", ({ QSize, Qt }) => {
  const size = new QSize(3, 2);
  size.scale(new QSize(10, 10), Qt.KeepAspectRatio);
  expect(size).toBeBitEqual([10, 6]);
});

// The width changes by the left and right margins, and the height by the other two, with no stop at
// zero. (observed)
testClause("QSize.grownBy/both-sides", "Qt 5.15 to 6.12", ({ QMargins, QSize }) => {
  expect(new QSize(10, 5).grownBy(new QMargins(1, 2, 3, 4))).toBeBitEqual([14, 11]);
});

// The width changes by the left and right margins, and the height by the other two, with no stop at
// zero. (observed)
testClause("QSize.shrunkBy/both-sides", "Qt 5.15 to 6.12", ({ QMargins, QSize }) => {
  expect(new QSize(10, 5).shrunkBy(new QMargins(1, 2, 3, 4))).toBeBitEqual([6, -1]);
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QSize.plus/componentwise", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(8, 6).plus(new QSize(2, -3))).toBeBitEqual([10, 3]);
  expect(new QSize(2147483647, -2147483648).plus(new QSize(1, 1))).toBeBitEqual([
    -2147483648, -2147483647,
  ]);
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QSize.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(8, 6);
  size.addAssign(new QSize(2, -3));
  expect(size).toBeBitEqual([10, 3]);

  const size2 = new QSize(2147483647, -2147483648);
  size2.addAssign(new QSize(1, 1));
  expect(size2).toBeBitEqual([-2147483648, -2147483647]);
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QSize.minus/componentwise", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(8, 6).minus(new QSize(2, -3))).toBeBitEqual([6, 9]);
  expect(new QSize(2147483647, -2147483648).minus(new QSize(1, 1))).toBeBitEqual([
    2147483646, 2147483647,
  ]);
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QSize.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(8, 6);
  size.subAssign(new QSize(2, -3));
  expect(size).toBeBitEqual([6, 9]);

  const size2 = new QSize(2147483647, -2147483648);
  size2.subAssign(new QSize(1, 1));
  expect(size2).toBeBitEqual([2147483646, 2147483647]);
});

// Each side is its product with the number, rounded to the nearest integer and not cut. (observed)
testClause("QSize.times/scales", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(7, -1).times(0.25)).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QSize.times/overflows", "Qt 4.8 to 6.9", ({ QSize }) => {
  expect(new QSize(2e9, 1).times(2)).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QSize.times/saturates", "Qt 6.10 to 6.12", ({ QSize }) => {
  expect(new QSize(2e9, 1).times(2)).toBeBitEqual([2147483647, 2]);
});

// Each side is its product with the number, rounded to the nearest integer and not cut. (observed)
testClause("QSize.mulAssign/scales", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(7, -1);
  size.mulAssign(0.25);
  expect(size).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QSize.mulAssign/overflows", "Qt 4.8 to 6.9", ({ QSize }) => {
  const size = new QSize(2e9, 1);
  size.mulAssign(2);
  expect(size).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QSize.mulAssign/saturates", "Qt 6.10 to 6.12", ({ QSize }) => {
  const size = new QSize(2e9, 1);
  size.mulAssign(2);
  expect(size).toBeBitEqual([2147483647, 2]);
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut. (observed)
testClause("QSize.dividedBy/scales", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(7, -1).dividedBy(4)).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QSize.dividedBy/overflows", "Qt 4.8 to 6.9", ({ QSize }) => {
  expect(new QSize(2e9, 1).dividedBy(0.5)).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QSize.dividedBy/saturates", "Qt 6.10 to 6.12", ({ QSize }) => {
  expect(new QSize(2e9, 1).dividedBy(0.5)).toBeBitEqual([2147483647, 2]);
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut. (observed)
testClause("QSize.divAssign/scales", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(7, -1);
  size.divAssign(4);
  expect(size).toBeBitEqual([2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QSize.divAssign/overflows", "Qt 4.8 to 6.9", ({ QSize }) => {
  const size = new QSize(2e9, 1);
  size.divAssign(0.5);
  expect(size).toBeBitEqual([-2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QSize.divAssign/saturates", "Qt 6.10 to 6.12", ({ QSize }) => {
  const size = new QSize(2e9, 1);
  size.divAssign(0.5);
  expect(size).toBeBitEqual([2147483647, 2]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QSize.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(3, 4).equals(new QSize(3, 4))).toBe(true);
  expect(new QSize(3, 4).equals(new QSize(4, 4))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QSize.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(3, 4).notEquals(new QSize(3, 4))).toBe(false);
  expect(new QSize(3, 4).notEquals(new QSize(4, 4))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QSize.clone/copy", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(3, -4).clone()).toBeBitEqual([3, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QSize.toString/debug", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(3, -4).toString()).toBe("QSize(3, -4)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QSize.toTuple/order", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(3, -4);
  expect(size.toTuple()).toBeBitEqual([3, -4]);
  expect([...size]).toBeBitEqual([3, -4]);
  expect(size.className).toBe("QSize");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QSize.repr/pyside", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(new QSize(3, -4).repr()).toBe("PySide6.QtCore.QSize(3, -4)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QSize.toJSON/lossless", "Qt 4.8 to 6.12", ({ QSize }) => {
  expect(JSON.stringify(new QSize(3, -4))).toBe('{"QSize":[3,-4]}');
  QSize.fromJSON({ QSize: [3, -4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QSize.valueOf/refuses", "Qt 4.8 to 6.12", ({ QSize }) => {
  const size = new QSize(3, -4);
  expect(() => size + 1).toThrow(TypeError);
  expect(() => new QSize("1", 2)).toThrow(TypeError);
  expect(() => size.equals(size.toTuple())).toThrow(TypeError);
});

// With a QSizeF on the right, the sum is a QSizeF, and nothing is rounded. (observed)
testClause("QSize.plus/widens", "Qt 4.8 to 6.12", ({ QSize, QSizeF }) => {
  expect(new QSize(1, 1).plus(new QSizeF(0.25, 0.25))).toBeBitEqual([1.25, 1.25]);
});

// With a QSizeF on the right, the difference is a QSizeF, and nothing is rounded. (observed)
testClause("QSize.minus/widens", "Qt 4.8 to 6.12", ({ QSize, QSizeF }) => {
  expect(new QSize(1, 1).minus(new QSizeF(0.25, 0.25))).toBeBitEqual([0.75, 0.75]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QSize::QSize/exact-default", "Qt 4.8 to 6.12"],
  ["QSize::QSize/exact-extents", "Qt 4.8 to 6.12"],
  ["QSize.width/exact", "Qt 4.8 to 6.12"],
  ["QSize.setWidth/exact", "Qt 4.8 to 6.12"],
  ["QSize.height/exact", "Qt 4.8 to 6.12"],
  ["QSize.setHeight/exact", "Qt 4.8 to 6.12"],
  ["QSize.isNull/exact", "Qt 4.8 to 6.12"],
  ["QSize.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QSize.isValid/exact", "Qt 4.8 to 6.12"],
  ["QSize.transposed/exact", "Qt 5.6 to 6.12"],
  ["QSize.transpose/exact", "Qt 4.8 to 6.12"],
  ["QSize.scaled/exact-numbers", "Qt 5.6 to 6.12"],
  ["QSize.scaled/exact-size", "Qt 5.6 to 6.12"],
  ["QSize.scale/exact-numbers", "Qt 4.8 to 6.12"],
  ["QSize.scale/exact-size", "Qt 4.8 to 6.12"],
  ["QSize.expandedTo/exact", "Qt 4.8 to 6.12"],
  ["QSize.boundedTo/exact", "Qt 4.8 to 6.12"],
  ["QSize.grownBy/exact", "Qt 5.15 to 6.12"],
  ["QSize.shrunkBy/exact", "Qt 5.15 to 6.12"],
  ["QSize.plus/exact", "Qt 4.8 to 6.12"],
  ["QSize.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QSize.minus/exact", "Qt 4.8 to 6.12"],
  ["QSize.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QSize.times/exact", "Qt 4.8 to 6.12"],
  ["QSize.mulAssign/exact", "Qt 4.8 to 6.12"],
  ["QSize.dividedBy/exact", "Qt 4.8 to 6.12"],
  ["QSize.divAssign/exact", "Qt 4.8 to 6.12"],
  ["QSize.equals/exact", "Qt 4.8 to 6.12"],
  ["QSize.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QSize.clone/exact", "Qt 4.8 to 6.12"],
  ["QSize::QSize/exact-copy", "Qt 4.8 to 6.12"],
  ["QSize.assign/exact", "Qt 4.8 to 6.12"],
  ["QSize.toString/exact", "Qt 4.8 to 6.12"],
  ["QSize.toSizeF/exact", "Qt 6.4 to 6.12"],
  ["QSize.equals/exact-sizef", "Qt 4.8 to 6.12"],
  ["QSize.notEquals/exact-sizef", "Qt 4.8 to 6.12"],
  ["QSize.plus/exact-sizef", "Qt 4.8 to 6.12"],
  ["QSize.minus/exact-sizef", "Qt 4.8 to 6.12"],
  ["QSize.toVariant/exact", "Qt 4.8 to 6.12"],
]);
