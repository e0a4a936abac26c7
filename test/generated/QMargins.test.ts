/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QMargins.plus/componentwise", "Qt 5.6 to 6.12", ({ QMargins }) => {
  expect(new QMargins(8, 6, 8, 6).plus(new QMargins(2, -3, 2, -3))).toBeBitEqual([10, 3, 10, 3]);
  expect(
    new QMargins(2147483647, -2147483648, 2147483647, -2147483648).plus(new QMargins(1, 1, 1, 1)),
  ).toBeBitEqual([-2147483648, -2147483647, -2147483648, -2147483647]);
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
testClause("QMargins.addAssign/componentwise", "Qt 5.6 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(8, 6, 8, 6);
  margins.addAssign(new QMargins(2, -3, 2, -3));
  expect(margins).toBeBitEqual([10, 3, 10, 3]);

  const margins2 = new QMargins(2147483647, -2147483648, 2147483647, -2147483648);
  margins2.addAssign(new QMargins(1, 1, 1, 1));
  expect(margins2).toBeBitEqual([-2147483648, -2147483647, -2147483648, -2147483647]);
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QMargins.minus/componentwise", "Qt 5.6 to 6.12", ({ QMargins }) => {
  expect(new QMargins(8, 6, 8, 6).minus(new QMargins(2, -3, 2, -3))).toBeBitEqual([6, 9, 6, 9]);
  expect(
    new QMargins(2147483647, -2147483648, 2147483647, -2147483648).minus(new QMargins(1, 1, 1, 1)),
  ).toBeBitEqual([2147483646, 2147483647, 2147483646, 2147483647]);
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
testClause("QMargins.subAssign/componentwise", "Qt 5.6 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(8, 6, 8, 6);
  margins.subAssign(new QMargins(2, -3, 2, -3));
  expect(margins).toBeBitEqual([6, 9, 6, 9]);

  const margins2 = new QMargins(2147483647, -2147483648, 2147483647, -2147483648);
  margins2.subAssign(new QMargins(1, 1, 1, 1));
  expect(margins2).toBeBitEqual([2147483646, 2147483647, 2147483646, 2147483647]);
});

// Each side is its product with the number, rounded to the nearest integer and not cut. (observed)
testClause("QMargins.times/scales", "Qt 5.6 to 6.12", ({ QMargins }) => {
  expect(new QMargins(7, -1, 7, -1).times(0.25)).toBeBitEqual([2, 0, 2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QMargins.times/overflows", "Qt 5.6 to 6.9", ({ QMargins }) => {
  expect(new QMargins(2e9, 1, 2e9, 1).times(2)).toBeBitEqual([-2147483648, 2, -2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QMargins.times/saturates", "Qt 6.10 to 6.12", ({ QMargins }) => {
  expect(new QMargins(2e9, 1, 2e9, 1).times(2)).toBeBitEqual([2147483647, 2, 2147483647, 2]);
});

// Each side is its product with the number, rounded to the nearest integer and not cut. (observed)
testClause("QMargins.mulAssign/scales", "Qt 5.6 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(7, -1, 7, -1);
  margins.mulAssign(0.25);
  expect(margins).toBeBitEqual([2, 0, 2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QMargins.mulAssign/overflows", "Qt 5.6 to 6.9", ({ QMargins }) => {
  const margins = new QMargins(2e9, 1, 2e9, 1);
  margins.mulAssign(2);
  expect(margins).toBeBitEqual([-2147483648, 2, -2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QMargins.mulAssign/saturates", "Qt 6.10 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(2e9, 1, 2e9, 1);
  margins.mulAssign(2);
  expect(margins).toBeBitEqual([2147483647, 2, 2147483647, 2]);
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut. (observed)
testClause("QMargins.dividedBy/scales", "Qt 5.6 to 6.12", ({ QMargins }) => {
  expect(new QMargins(7, -1, 7, -1).dividedBy(4)).toBeBitEqual([2, 0, 2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QMargins.dividedBy/overflows", "Qt 5.6 to 6.9", ({ QMargins }) => {
  expect(new QMargins(2e9, 1, 2e9, 1).dividedBy(0.5)).toBeBitEqual([
    -2147483648, 2, -2147483648, 2,
  ]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QMargins.dividedBy/saturates", "Qt 6.10 to 6.12", ({ QMargins }) => {
  expect(new QMargins(2e9, 1, 2e9, 1).dividedBy(0.5)).toBeBitEqual([2147483647, 2, 2147483647, 2]);
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut. (observed)
testClause("QMargins.divAssign/scales", "Qt 5.6 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(7, -1, 7, -1);
  margins.divAssign(4);
  expect(margins).toBeBitEqual([2, 0, 2, 0]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QMargins.divAssign/overflows", "Qt 5.6 to 6.9", ({ QMargins }) => {
  const margins = new QMargins(2e9, 1, 2e9, 1);
  margins.divAssign(0.5);
  expect(margins).toBeBitEqual([-2147483648, 2, -2147483648, 2]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QMargins.divAssign/saturates", "Qt 6.10 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(2e9, 1, 2e9, 1);
  margins.divAssign(0.5);
  expect(margins).toBeBitEqual([2147483647, 2, 2147483647, 2]);
});

// With an int divisor each quotient is cut towards zero, where a double divisor rounds it.
// (observed)
testClause("QMargins.dividedByInt/cuts", "Qt 5.6 to 6.12", ({ QMargins }) => {
  expect(new QMargins(5, -5, 3, 4).dividedByInt(2)).toBeBitEqual([2, -2, 1, 2]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QMargins.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(new QMargins(1, 2, 3, -4).equals(new QMargins(1, 2, 3, -4))).toBe(true);
  expect(new QMargins(1, 2, 3, -4).equals(new QMargins(2, 2, 3, -4))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QMargins.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(new QMargins(1, 2, 3, -4).notEquals(new QMargins(1, 2, 3, -4))).toBe(false);
  expect(new QMargins(1, 2, 3, -4).notEquals(new QMargins(2, 2, 3, -4))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QMargins.clone/copy", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(new QMargins(1, 2, 3, -4).clone()).toBeBitEqual([1, 2, 3, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QMargins.toString/debug", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(new QMargins(1, 2, 3, -4).toString()).toBe("QMargins(1, 2, 3, -4)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QMargins.toTuple/order", "Qt 4.8 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(1, 2, 3, -4);
  expect(margins.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect([...margins]).toBeBitEqual([1, 2, 3, -4]);
  expect(margins.className).toBe("QMargins");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QMargins.repr/pyside", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(new QMargins(1, 2, 3, -4).repr()).toBe("PySide6.QtCore.QMargins(1, 2, 3, -4)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QMargins.toJSON/lossless", "Qt 4.8 to 6.12", ({ QMargins }) => {
  expect(JSON.stringify(new QMargins(1, 2, 3, -4))).toBe('{"QMargins":[1,2,3,-4]}');
  QMargins.fromJSON({ QMargins: [1, 2, 3, -4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QMargins.valueOf/refuses", "Qt 4.8 to 6.12", ({ QMargins }) => {
  const margins = new QMargins(1, 2, 3, -4);
  expect(() => margins + 1).toThrow(TypeError);
  expect(() => new QMargins("1", 2)).toThrow(TypeError);
  expect(() => margins.equals(margins.toTuple())).toThrow(TypeError);
});

// With a QMarginsF on the right, the sum is a QMarginsF, and nothing is rounded. (observed)
testClause("QMargins.plus/widens", "Qt 5.6 to 6.12", ({ QMargins, QMarginsF }) => {
  expect(new QMargins(1, 1, 1, 1).plus(new QMarginsF(0.25, 0.25, 0.25, 0.25))).toBeBitEqual([
    1.25, 1.25, 1.25, 1.25,
  ]);
});

// With a QMarginsF on the right, the difference is a QMarginsF, and nothing is rounded. (observed)
testClause("QMargins.minus/widens", "Qt 5.6 to 6.12", ({ QMargins, QMarginsF }) => {
  expect(new QMargins(1, 1, 1, 1).minus(new QMarginsF(0.25, 0.25, 0.25, 0.25))).toBeBitEqual([
    0.75, 0.75, 0.75, 0.75,
  ]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QMargins::QMargins/exact-default", "Qt 4.8 to 6.12"],
  ["QMargins::QMargins/exact-sides", "Qt 4.8 to 6.12"],
  ["QMargins.left/exact", "Qt 4.8 to 6.12"],
  ["QMargins.setLeft/exact", "Qt 4.8 to 6.12"],
  ["QMargins.top/exact", "Qt 4.8 to 6.12"],
  ["QMargins.setTop/exact", "Qt 4.8 to 6.12"],
  ["QMargins.right/exact", "Qt 4.8 to 6.12"],
  ["QMargins.setRight/exact", "Qt 4.8 to 6.12"],
  ["QMargins.bottom/exact", "Qt 4.8 to 6.12"],
  ["QMargins.setBottom/exact", "Qt 4.8 to 6.12"],
  ["QMargins.isNull/exact", "Qt 4.8 to 6.12"],
  ["QMargins.negated/exact", "Qt 5.6 to 6.12"],
  ["QMargins.plus/exact", "Qt 5.6 to 6.12"],
  ["QMargins.addAssign/exact", "Qt 5.6 to 6.12"],
  ["QMargins.minus/exact", "Qt 5.6 to 6.12"],
  ["QMargins.subAssign/exact", "Qt 5.6 to 6.12"],
  ["QMargins.times/exact", "Qt 5.6 to 6.12"],
  ["QMargins.mulAssign/exact", "Qt 5.6 to 6.12"],
  ["QMargins.dividedBy/exact", "Qt 5.6 to 6.12"],
  ["QMargins.divAssign/exact", "Qt 5.6 to 6.12"],
  ["QMargins.plus/exact-number", "Qt 5.6 to 6.12"],
  ["QMargins.addAssign/exact-number", "Qt 5.6 to 6.12"],
  ["QMargins.minus/exact-number", "Qt 5.6 to 6.12"],
  ["QMargins.subAssign/exact-number", "Qt 5.6 to 6.12"],
  ["QMargins.united/exact", "Qt 6.4 to 6.12"],
  ["QMargins.dividedByInt/exact", "Qt 5.6 to 6.12"],
  ["QMargins.equals/exact", "Qt 4.8 to 6.12"],
  ["QMargins.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QMargins.clone/exact", "Qt 4.8 to 6.12"],
  ["QMargins::QMargins/exact-copy", "Qt 4.8 to 6.12"],
  ["QMargins.assign/exact", "Qt 4.8 to 6.12"],
  ["QMargins.toString/exact", "Qt 4.8 to 6.12"],
  ["QMargins.toMarginsF/exact", "Qt 6.4 to 6.12"],
  ["QMargins.equals/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QMargins.notEquals/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QMargins.plus/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QMargins.minus/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QMargins.united/exact-marginsf", "Qt 6.4 to 6.12"],
  ["QMargins.toVariant/exact", "Qt 5.6 to 6.12"],
]);
