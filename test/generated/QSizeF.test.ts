/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument it is -1 by -1, which is invalid and not null. (observed)
testClause("QSizeF::QSizeF/invalid", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF()).toBeBitEqual([-1, -1]);
});

// It is true when either side is zero or below. (documented in QSizeF Class, Qt 5.15 documentation)
testClause("QSizeF.isEmpty/no-area", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(1, 1).isEmpty()).toBe(false);
  expect(new QSizeF(0, 1).isEmpty()).toBe(true);
  expect(new QSizeF(1, 0).isEmpty()).toBe(true);
});

// It is true when neither side is below zero, so an empty size can be valid. (documented in QSizeF
// Class, Qt 5.15 documentation)
testClause("QSizeF.isValid/zero-is-valid", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0, 0).isValid()).toBe(true);
  expect(new QSizeF(-1, 5).isValid()).toBe(false);
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in QSizeF
// Class, Qt 5.15 documentation)
testClause("QSizeF.scaled/fits", "Qt 5.6 to 6.12", ({ QSizeF, Qt }) => {
  expect(new QSizeF(10, 12).scaled(new QSizeF(60, 60), Qt.KeepAspectRatio)).toBeBitEqual([50, 60]);
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSizeF Class, Qt 5.15 documentation)
testClause("QSizeF.scaled/covers", "Qt 5.6 to 6.12", ({ QSizeF, Qt }) => {
  expect(new QSizeF(10, 12).scaled(new QSizeF(60, 60), Qt.KeepAspectRatioByExpanding)).toBeBitEqual(
    [60, 72],
  );
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
testClause("QSizeF.scaled/no-shape", "Qt 5.6 to 6.12", ({ QSizeF, Qt }) => {
  expect(new QSizeF(0, 12).scaled(new QSizeF(60, 30), Qt.KeepAspectRatio)).toBeBitEqual([60, 30]);
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in QSizeF
// Class, Qt 5.15 documentation)
testClause("QSizeF.scale/fits", "Qt 4.8 to 6.12", ({ QSizeF, Qt }) => {
  const size = new QSizeF(10, 12);
  size.scale(new QSizeF(60, 60), Qt.KeepAspectRatio);
  expect(size).toBeBitEqual([50, 60]);
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSizeF Class, Qt 5.15 documentation)
testClause("QSizeF.scale/covers", "Qt 4.8 to 6.12", ({ QSizeF, Qt }) => {
  const size = new QSizeF(10, 12);
  size.scale(new QSizeF(60, 60), Qt.KeepAspectRatioByExpanding);
  expect(size).toBeBitEqual([60, 72]);
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
testClause("QSizeF.scale/no-shape", "Qt 4.8 to 6.12", ({ QSizeF, Qt }) => {
  const size = new QSizeF(0, 12);
  size.scale(new QSizeF(60, 30), Qt.KeepAspectRatio);
  expect(size).toBeBitEqual([60, 30]);
});

// The width changes by the left and right margins, and the height by the other two, with no stop at
// zero. (observed)
testClause("QSizeF.grownBy/both-sides", "Qt 5.15 to 6.12", ({ QMarginsF, QSizeF }) => {
  expect(new QSizeF(10, 5).grownBy(new QMarginsF(1, 2, 3, 4))).toBeBitEqual([14, 11]);
});

// The width changes by the left and right margins, and the height by the other two, with no stop at
// zero. (observed)
testClause("QSizeF.shrunkBy/both-sides", "Qt 5.15 to 6.12", ({ QMarginsF, QSizeF }) => {
  expect(new QSizeF(10, 5).shrunkBy(new QMarginsF(1, 2, 3, 4))).toBeBitEqual([6, -1]);
});

// Each side is the sum of the two in its place. (observed)
testClause("QSizeF.plus/componentwise", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(8, 6).plus(new QSizeF(2, -3))).toBeBitEqual([10, 3]);
  expect(new QSizeF(2147483647, -2147483648).plus(new QSizeF(1, 1))).toBeBitEqual([
    2147483648, -2147483647,
  ]);
});

// Each side is the sum of the two in its place. (observed)
testClause("QSizeF.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(8, 6);
  size.addAssign(new QSizeF(2, -3));
  expect(size).toBeBitEqual([10, 3]);

  const size2 = new QSizeF(2147483647, -2147483648);
  size2.addAssign(new QSizeF(1, 1));
  expect(size2).toBeBitEqual([2147483648, -2147483647]);
});

// Each side is the difference of the two in its place. (observed)
testClause("QSizeF.minus/componentwise", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(8, 6).minus(new QSizeF(2, -3))).toBeBitEqual([6, 9]);
  expect(new QSizeF(2147483647, -2147483648).minus(new QSizeF(1, 1))).toBeBitEqual([
    2147483646, -2147483649,
  ]);
});

// Each side is the difference of the two in its place. (observed)
testClause("QSizeF.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(8, 6);
  size.subAssign(new QSizeF(2, -3));
  expect(size).toBeBitEqual([6, 9]);

  const size2 = new QSizeF(2147483647, -2147483648);
  size2.subAssign(new QSizeF(1, 1));
  expect(size2).toBeBitEqual([2147483646, -2147483649]);
});

// Each side is its product with the number. (observed)
testClause("QSizeF.times/scales", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(7, -1).times(0.25)).toBeBitEqual([1.75, -0.25]);
});

// Each side is its product with the number. (observed)
testClause("QSizeF.mulAssign/scales", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(7, -1);
  size.mulAssign(0.25);
  expect(size).toBeBitEqual([1.75, -0.25]);
});

// Each side is its quotient with the number. (observed)
testClause("QSizeF.dividedBy/scales", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(7, -1).dividedBy(4)).toBeBitEqual([1.75, -0.25]);
});

// Each side is its quotient with the number. (observed)
testClause("QSizeF.divAssign/scales", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(7, -1);
  size.divAssign(4);
  expect(size).toBeBitEqual([1.75, -0.25]);
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
testClause("QSizeF.toSize/ties-up", "Qt 4.8 to 5.15", ({ QSizeF }) => {
  expect(new QSizeF(-1.5, 2.5).toSize()).toBeBitEqual([-1, 3]);
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
testClause("QSizeF.toSize/ties-away", "Qt 6.4 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(-1.5, 2.5).toSize()).toBeBitEqual([-2, 3]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QSizeF.toSize/overflows", "Qt 4.8 to 6.9", ({ QSizeF }) => {
  expect(new QSizeF(3e9, 1).toSize()).toBeBitEqual([-2147483648, 1]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QSizeF.toSize/saturates", "Qt 6.10 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(3e9, 1).toSize()).toBeBitEqual([2147483647, 1]);
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its size.
// (observed)
testClause("QSizeF.equals/fuzzy", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(1, 2).equals(new QSizeF(1.0000000000001, 2))).toBe(true);
  expect(new QSizeF(1, 2).equals(new QSizeF(1.00000000001, 2))).toBe(false);
});

// A zero matches only zero. (observed)
testClause("QSizeF.equals/zero-strict", "Qt 4.8 to 5.15", ({ QSizeF }) => {
  expect(new QSizeF(0, 1).equals(new QSizeF(1e-13, 1))).toBe(false);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QSizeF.equals/zero-fuzzy", "Qt 6.4 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0, 1).equals(new QSizeF(1e-13, 1))).toBe(true);
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
testClause("QSizeF.notEquals/fuzzy", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(1, 2).notEquals(new QSizeF(1.0000000000001, 2))).toBe(false);
  expect(new QSizeF(1, 2).notEquals(new QSizeF(1.00000000001, 2))).toBe(true);
});

// A zero matches only zero. (observed)
testClause("QSizeF.notEquals/zero-strict", "Qt 4.8 to 5.15", ({ QSizeF }) => {
  expect(new QSizeF(0, 1).notEquals(new QSizeF(1e-13, 1))).toBe(true);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QSizeF.notEquals/zero-fuzzy", "Qt 6.4 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0, 1).notEquals(new QSizeF(1e-13, 1))).toBe(false);
});

// The copy has the same numbers. (observed)
testClause("QSizeF.clone/copy", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0.5, -4).clone()).toBeBitEqual([0.5, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QSizeF.toString/debug", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0.5, -4).toString()).toBe("QSizeF(0.5, -4)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QSizeF.toTuple/order", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(0.5, -4);
  expect(size.toTuple()).toBeBitEqual([0.5, -4]);
  expect([...size]).toBeBitEqual([0.5, -4]);
  expect(size.className).toBe("QSizeF");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QSizeF.repr/pyside", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(new QSizeF(0.5, -4).repr()).toBe("PySide6.QtCore.QSizeF(0.500000, -4.000000)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QSizeF.toJSON/lossless", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  expect(JSON.stringify(new QSizeF(0.5, -4))).toBe('{"QSizeF":[0.5,-4]}');
  QSizeF.fromJSON({ QSizeF: [0.5, -4] });

  expect(JSON.stringify(new QSizeF(-0, NaN))).toBe('{"QSizeF":["-0","NaN"]}');
  QSizeF.fromJSON({ QSizeF: ["-0", "NaN"] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QSizeF.valueOf/refuses", "Qt 4.8 to 6.12", ({ QSizeF }) => {
  const size = new QSizeF(0.5, -4);
  expect(() => size + 1).toThrow(TypeError);
  expect(() => new QSizeF("1", 2)).toThrow(TypeError);
  expect(() => size.equals(size.toTuple())).toThrow(TypeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QSizeF::QSizeF/exact-default", "Qt 4.8 to 6.12"],
  ["QSizeF::QSizeF/exact-extents", "Qt 4.8 to 6.12"],
  ["QSizeF.width/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.setWidth/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.height/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.setHeight/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.isNull/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.isEmpty/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.isValid/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.transposed/exact", "Qt 5.6 to 6.12"],
  ["QSizeF.transpose/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.scaled/exact-numbers", "Qt 5.6 to 6.12"],
  ["QSizeF.scaled/exact-size", "Qt 5.6 to 6.12"],
  ["QSizeF.scale/exact-numbers", "Qt 4.8 to 6.12"],
  ["QSizeF.scale/exact-size", "Qt 4.8 to 6.12"],
  ["QSizeF.expandedTo/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.boundedTo/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.grownBy/exact", "Qt 5.15 to 6.12"],
  ["QSizeF.shrunkBy/exact", "Qt 5.15 to 6.12"],
  ["QSizeF.plus/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.minus/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.times/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.mulAssign/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.dividedBy/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.divAssign/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.toSize/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.equals/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.clone/exact", "Qt 4.8 to 6.12"],
  ["QSizeF::QSizeF/exact-copy", "Qt 4.8 to 6.12"],
  ["QSizeF.assign/exact", "Qt 4.8 to 6.12"],
  ["QSizeF.toString/exact", "Qt 4.8 to 6.12"],
  ["QSizeF::QSizeF/exact-size", "Qt 4.8 to 6.12"],
  ["QSizeF.toVariant/exact", "Qt 4.8 to 6.12"],
]);
