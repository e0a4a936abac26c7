/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the origin. (observed)
testClause("QPointF::QPointF/origin", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF()).toBeBitEqual([0, 0]);
});

// It is true just for the origin. Qt 4.8 does not count -0. (observed)
testClause("QPointF.isNull/origin", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0, 0).isNull()).toBe(true);
  expect(new QPointF(0, 1).isNull()).toBe(false);
});

// It is |x| + |y|. (observed)
testClause("QPointF.manhattanLength/sum", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(3, -4).manhattanLength()).toBe(7);
});

// x and y change places. (observed)
testClause("QPointF.transposed/swaps", "Qt 5.15 to 6.12", ({ QPointF }) => {
  expect(new QPointF(1, 2).transposed()).toBeBitEqual([2, 1]);
});

// It is the sum of the coordinate products. (observed)
testClause("QPointF::dotProduct/sum", "Qt 5.6 to 6.12", ({ QPointF }) => {
  expect(QPointF.dotProduct(new QPointF(1, 2), new QPointF(3, -4))).toBe(-5);
});

// Both coordinates change sign. (observed)
testClause("QPointF.negated/opposite", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(1, -2).negated()).toBeBitEqual([-1, 2]);
});

// Each coordinate is the sum of the two in its place. (observed)
testClause("QPointF.plus/componentwise", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(8, 6).plus(new QPointF(2, -3))).toBeBitEqual([10, 3]);
  expect(new QPointF(2147483647, -2147483648).plus(new QPointF(1, 1))).toBeBitEqual([
    2147483648, -2147483647,
  ]);
});

// Each coordinate is the sum of the two in its place. (observed)
testClause("QPointF.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(8, 6);
  point.addAssign(new QPointF(2, -3));
  expect(point).toBeBitEqual([10, 3]);

  const point2 = new QPointF(2147483647, -2147483648);
  point2.addAssign(new QPointF(1, 1));
  expect(point2).toBeBitEqual([2147483648, -2147483647]);
});

// Each coordinate is the difference of the two in its place. (observed)
testClause("QPointF.minus/componentwise", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(8, 6).minus(new QPointF(2, -3))).toBeBitEqual([6, 9]);
  expect(new QPointF(2147483647, -2147483648).minus(new QPointF(1, 1))).toBeBitEqual([
    2147483646, -2147483649,
  ]);
});

// Each coordinate is the difference of the two in its place. (observed)
testClause("QPointF.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(8, 6);
  point.subAssign(new QPointF(2, -3));
  expect(point).toBeBitEqual([6, 9]);

  const point2 = new QPointF(2147483647, -2147483648);
  point2.subAssign(new QPointF(1, 1));
  expect(point2).toBeBitEqual([2147483646, -2147483649]);
});

// Each coordinate is its product with the number. (observed)
testClause("QPointF.times/scales", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(7, -1).times(0.25)).toBeBitEqual([1.75, -0.25]);
});

// Each coordinate is its product with the number. (observed)
testClause("QPointF.mulAssign/scales", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(7, -1);
  point.mulAssign(0.25);
  expect(point).toBeBitEqual([1.75, -0.25]);
});

// Each coordinate is its quotient with the number. (observed)
testClause("QPointF.dividedBy/scales", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(7, -1).dividedBy(4)).toBeBitEqual([1.75, -0.25]);
});

// Each coordinate is its quotient with the number. (observed)
testClause("QPointF.divAssign/scales", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(7, -1);
  point.divAssign(4);
  expect(point).toBeBitEqual([1.75, -0.25]);
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
testClause("QPointF.toPoint/ties-up", "Qt 4.8 to 5.15", ({ QPointF }) => {
  expect(new QPointF(-1.5, 2.5).toPoint()).toBeBitEqual([-1, 3]);
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
testClause("QPointF.toPoint/ties-away", "Qt 6.4 to 6.12", ({ QPointF }) => {
  expect(new QPointF(-1.5, 2.5).toPoint()).toBeBitEqual([-2, 3]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QPointF.toPoint/overflows", "Qt 4.8 to 6.9", ({ QPointF }) => {
  expect(new QPointF(3e9, 1).toPoint()).toBeBitEqual([-2147483648, 1]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QPointF.toPoint/saturates", "Qt 6.10 to 6.12", ({ QPointF }) => {
  expect(new QPointF(3e9, 1).toPoint()).toBeBitEqual([2147483647, 1]);
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its size.
// (observed)
testClause("QPointF.equals/fuzzy", "Qt 5.12 to 6.12", ({ QPointF }) => {
  expect(new QPointF(1, 0).equals(new QPointF(1.0000000000001, 0))).toBe(true);
  expect(new QPointF(1, 0).equals(new QPointF(1.00000000001, 0))).toBe(false);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QPointF.equals/zero-fuzzy", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0, 1).equals(new QPointF(1e-13, 1))).toBe(true);
});

// It is true just when each pair differs by at most 1e-12, whatever its size. (observed)
testClause("QPointF.equals/absolute", "Qt 4.8 to 5.9", ({ QPointF }) => {
  expect(new QPointF(1000.0000000001, 0).equals(new QPointF(1000, 0))).toBe(false);
  expect(new QPointF(1e-13, 0).equals(new QPointF(9e-13, 0))).toBe(true);
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
testClause("QPointF.notEquals/fuzzy", "Qt 5.12 to 6.12", ({ QPointF }) => {
  expect(new QPointF(1, 0).notEquals(new QPointF(1.0000000000001, 0))).toBe(false);
  expect(new QPointF(1, 0).notEquals(new QPointF(1.00000000001, 0))).toBe(true);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QPointF.notEquals/zero-fuzzy", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0, 1).notEquals(new QPointF(1e-13, 1))).toBe(false);
});

// It is false just when each pair differs by at most 1e-12, whatever its size. (observed)
testClause("QPointF.notEquals/absolute", "Qt 4.8 to 5.9", ({ QPointF }) => {
  expect(new QPointF(1000.0000000001, 0).notEquals(new QPointF(1000, 0))).toBe(true);
  expect(new QPointF(1e-13, 0).notEquals(new QPointF(9e-13, 0))).toBe(false);
});

// The copy has the same numbers. (observed)
testClause("QPointF.clone/copy", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0.5, -2).clone()).toBeBitEqual([0.5, -2]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QPointF.toString/debug", "Qt 5.6 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0.5, -2).toString()).toBe("QPointF(0.5,-2)");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
testClause("QPointF.toString/spaced", "Qt 4.8", ({ QPointF }) => {
  expect(new QPointF(3, 0).toString()).toBe("QPointF(3, 0)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QPointF.toTuple/order", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(0.5, -2);
  expect(point.toTuple()).toBeBitEqual([0.5, -2]);
  expect([...point]).toBeBitEqual([0.5, -2]);
  expect(point.className).toBe("QPointF");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QPointF.repr/pyside", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(new QPointF(0.5, -2).repr()).toBe("PySide6.QtCore.QPointF(0.500000, -2.000000)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QPointF.toJSON/lossless", "Qt 4.8 to 6.12", ({ QPointF }) => {
  expect(JSON.stringify(new QPointF(0.5, -2))).toBe('{"QPointF":[0.5,-2]}');
  QPointF.fromJSON({ QPointF: [0.5, -2] });

  expect(JSON.stringify(new QPointF(-0, NaN))).toBe('{"QPointF":["-0","NaN"]}');
  QPointF.fromJSON({ QPointF: ["-0", "NaN"] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QPointF.valueOf/refuses", "Qt 4.8 to 6.12", ({ QPointF }) => {
  const point = new QPointF(0.5, -2);
  expect(() => point + 1).toThrow(TypeError);
  expect(() => new QPointF("1", 2)).toThrow(TypeError);
  expect(() => point.equals(point.toTuple())).toThrow(TypeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QPointF::QPointF/exact-default", "Qt 4.8 to 6.12"],
  ["QPointF::QPointF/exact-coordinates", "Qt 4.8 to 6.12"],
  ["QPointF.x/exact", "Qt 4.8 to 6.12"],
  ["QPointF.setX/exact", "Qt 4.8 to 6.12"],
  ["QPointF.y/exact", "Qt 4.8 to 6.12"],
  ["QPointF.setY/exact", "Qt 4.8 to 6.12"],
  ["QPointF.isNull/exact", "Qt 4.8 to 6.12"],
  ["QPointF.manhattanLength/exact", "Qt 4.8 to 6.12"],
  ["QPointF.transposed/exact", "Qt 5.15 to 6.12"],
  ["QPointF::dotProduct/exact", "Qt 5.6 to 6.12"],
  ["QPointF.negated/exact", "Qt 4.8 to 6.12"],
  ["QPointF.plus/exact", "Qt 4.8 to 6.12"],
  ["QPointF.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QPointF.minus/exact", "Qt 4.8 to 6.12"],
  ["QPointF.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QPointF.times/exact", "Qt 4.8 to 6.12"],
  ["QPointF.mulAssign/exact", "Qt 4.8 to 6.12"],
  ["QPointF.dividedBy/exact", "Qt 4.8 to 6.12"],
  ["QPointF.divAssign/exact", "Qt 4.8 to 6.12"],
  ["QPointF.toPoint/exact", "Qt 4.8 to 6.12"],
  ["QPointF.equals/exact", "Qt 4.8 to 6.12"],
  ["QPointF.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QPointF.clone/exact", "Qt 4.8 to 6.12"],
  ["QPointF::QPointF/exact-copy", "Qt 4.8 to 6.12"],
  ["QPointF.assign/exact", "Qt 4.8 to 6.12"],
  ["QPointF.toString/exact", "Qt 4.8 to 6.12"],
  ["QPointF::QPointF/exact-point", "Qt 4.8 to 6.12"],
  ["QPointF.timesMatrix/exact", "Qt 4.8 to 6.12"],
  ["QPointF.toVariant/exact", "Qt 4.8 to 6.12"],
]);
