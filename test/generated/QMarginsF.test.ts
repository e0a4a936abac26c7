/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// A QMarginsF is null when each of its numbers is within 1e-12 of zero. (observed)
testClause("QMarginsF.isNull/fuzzy", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(-1e-12, -1e-12, -1e-12, -1e-12).isNull()).toBe(true);
  expect(new QMarginsF(2e-12, 2e-12, 2e-12, 2e-12).isNull()).toBe(false);
});

// Each side is the sum of the two in its place. (observed)
testClause("QMarginsF.plus/componentwise", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(8, 6, 8, 6).plus(new QMarginsF(2, -3, 2, -3))).toBeBitEqual([10, 3, 10, 3]);
  expect(
    new QMarginsF(2147483647, -2147483648, 2147483647, -2147483648).plus(new QMarginsF(1, 1, 1, 1)),
  ).toBeBitEqual([2147483648, -2147483647, 2147483648, -2147483647]);
});

// Each side is the sum of the two in its place. (observed)
testClause("QMarginsF.addAssign/componentwise", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(8, 6, 8, 6);
  margins.addAssign(new QMarginsF(2, -3, 2, -3));
  expect(margins).toBeBitEqual([10, 3, 10, 3]);

  const margins2 = new QMarginsF(2147483647, -2147483648, 2147483647, -2147483648);
  margins2.addAssign(new QMarginsF(1, 1, 1, 1));
  expect(margins2).toBeBitEqual([2147483648, -2147483647, 2147483648, -2147483647]);
});

// Each side is the difference of the two in its place. (observed)
testClause("QMarginsF.minus/componentwise", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(8, 6, 8, 6).minus(new QMarginsF(2, -3, 2, -3))).toBeBitEqual([6, 9, 6, 9]);
  expect(
    new QMarginsF(2147483647, -2147483648, 2147483647, -2147483648).minus(
      new QMarginsF(1, 1, 1, 1),
    ),
  ).toBeBitEqual([2147483646, -2147483649, 2147483646, -2147483649]);
});

// Each side is the difference of the two in its place. (observed)
testClause("QMarginsF.subAssign/componentwise", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(8, 6, 8, 6);
  margins.subAssign(new QMarginsF(2, -3, 2, -3));
  expect(margins).toBeBitEqual([6, 9, 6, 9]);

  const margins2 = new QMarginsF(2147483647, -2147483648, 2147483647, -2147483648);
  margins2.subAssign(new QMarginsF(1, 1, 1, 1));
  expect(margins2).toBeBitEqual([2147483646, -2147483649, 2147483646, -2147483649]);
});

// Each side is its product with the number. (observed)
testClause("QMarginsF.times/scales", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(7, -1, 7, -1).times(0.25)).toBeBitEqual([1.75, -0.25, 1.75, -0.25]);
});

// Each side is its product with the number. (observed)
testClause("QMarginsF.mulAssign/scales", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(7, -1, 7, -1);
  margins.mulAssign(0.25);
  expect(margins).toBeBitEqual([1.75, -0.25, 1.75, -0.25]);
});

// Each side is its quotient with the number. (observed)
testClause("QMarginsF.dividedBy/scales", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(7, -1, 7, -1).dividedBy(4)).toBeBitEqual([1.75, -0.25, 1.75, -0.25]);
});

// Each side is its quotient with the number. (observed)
testClause("QMarginsF.divAssign/scales", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(7, -1, 7, -1);
  margins.divAssign(4);
  expect(margins).toBeBitEqual([1.75, -0.25, 1.75, -0.25]);
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
testClause("QMarginsF.toMargins/ties-up", "Qt 5.6 to 5.15", ({ QMarginsF }) => {
  expect(new QMarginsF(-1.5, 2.5, -1.5, 2.5).toMargins()).toBeBitEqual([-1, 3, -1, 3]);
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
testClause("QMarginsF.toMargins/ties-away", "Qt 6.4 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(-1.5, 2.5, -1.5, 2.5).toMargins()).toBeBitEqual([-2, 3, -2, 3]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QMarginsF.toMargins/overflows", "Qt 5.6 to 6.9", ({ QMarginsF }) => {
  expect(new QMarginsF(3e9, 1, 3e9, 1).toMargins()).toBeBitEqual([-2147483648, 1, -2147483648, 1]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QMarginsF.toMargins/saturates", "Qt 6.10 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(3e9, 1, 3e9, 1).toMargins()).toBeBitEqual([2147483647, 1, 2147483647, 1]);
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its size.
// (observed)
testClause("QMarginsF.equals/fuzzy", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(1, 2, 3, -4).equals(new QMarginsF(1.0000000000001, 2, 3, -4))).toBe(true);
  expect(new QMarginsF(1, 2, 3, -4).equals(new QMarginsF(1.00000000001, 2, 3, -4))).toBe(false);
});

// A zero matches only zero. (observed)
testClause("QMarginsF.equals/zero-strict", "Qt 5.6 to 6.7", ({ QMarginsF }) => {
  expect(new QMarginsF(0, 1, 1, 1).equals(new QMarginsF(1e-13, 1, 1, 1))).toBe(false);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QMarginsF.equals/zero-fuzzy", "Qt 6.8 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(0, 1, 1, 1).equals(new QMarginsF(1e-13, 1, 1, 1))).toBe(true);
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
testClause("QMarginsF.notEquals/fuzzy", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(1, 2, 3, -4).notEquals(new QMarginsF(1.0000000000001, 2, 3, -4))).toBe(
    false,
  );
  expect(new QMarginsF(1, 2, 3, -4).notEquals(new QMarginsF(1.00000000001, 2, 3, -4))).toBe(true);
});

// A zero matches only zero. (observed)
testClause("QMarginsF.notEquals/zero-strict", "Qt 5.6 to 6.7", ({ QMarginsF }) => {
  expect(new QMarginsF(0, 1, 1, 1).notEquals(new QMarginsF(1e-13, 1, 1, 1))).toBe(true);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QMarginsF.notEquals/zero-fuzzy", "Qt 6.8 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(0, 1, 1, 1).notEquals(new QMarginsF(1e-13, 1, 1, 1))).toBe(false);
});

// The copy has the same numbers. (observed)
testClause("QMarginsF.clone/copy", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(1, 2, 3, -4).clone()).toBeBitEqual([1, 2, 3, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QMarginsF.toString/debug", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(1, 2, 3, -4).toString()).toBe("QMarginsF(1, 2, 3, -4)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QMarginsF.toTuple/order", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(1, 2, 3, -4);
  expect(margins.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect([...margins]).toBeBitEqual([1, 2, 3, -4]);
  expect(margins.className).toBe("QMarginsF");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QMarginsF.repr/pyside", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(new QMarginsF(1, 2, 3, -4).repr()).toBe(
    "PySide6.QtCore.QMarginsF(1.000000, 2.000000, 3.000000, -4.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QMarginsF.toJSON/lossless", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  expect(JSON.stringify(new QMarginsF(1, 2, 3, -4))).toBe('{"QMarginsF":[1,2,3,-4]}');
  QMarginsF.fromJSON({ QMarginsF: [1, 2, 3, -4] });

  expect(JSON.stringify(new QMarginsF(-0, NaN, 3, -4))).toBe('{"QMarginsF":["-0","NaN",3,-4]}');
  QMarginsF.fromJSON({ QMarginsF: ["-0", "NaN", 3, -4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QMarginsF.valueOf/refuses", "Qt 5.6 to 6.12", ({ QMarginsF }) => {
  const margins = new QMarginsF(1, 2, 3, -4);
  expect(() => margins + 1).toThrow(TypeError);
  expect(() => new QMarginsF("1", 2)).toThrow(TypeError);
  expect(() => margins.equals(margins.toTuple())).toThrow(TypeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QMarginsF::QMarginsF/exact-default", "Qt 5.6 to 6.12"],
  ["QMarginsF::QMarginsF/exact-sides", "Qt 5.6 to 6.12"],
  ["QMarginsF.left/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.setLeft/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.top/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.setTop/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.right/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.setRight/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.bottom/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.setBottom/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.isNull/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.negated/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.plus/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.addAssign/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.minus/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.subAssign/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.times/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.mulAssign/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.dividedBy/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.divAssign/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.plus/exact-number", "Qt 5.6 to 6.12"],
  ["QMarginsF.addAssign/exact-number", "Qt 5.6 to 6.12"],
  ["QMarginsF.minus/exact-number", "Qt 5.6 to 6.12"],
  ["QMarginsF.subAssign/exact-number", "Qt 5.6 to 6.12"],
  ["QMarginsF.united/exact", "Qt 6.4 to 6.12"],
  ["QMarginsF.toMargins/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.equals/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.notEquals/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.clone/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF::QMarginsF/exact-copy", "Qt 5.6 to 6.12"],
  ["QMarginsF.assign/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF.toString/exact", "Qt 5.6 to 6.12"],
  ["QMarginsF::QMarginsF/exact-margins", "Qt 5.6 to 6.12"],
  ["QMarginsF.toVariant/exact", "Qt 5.6 to 6.12"],
]);
