/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Each end is halved before the sum, which therefore does not overflow. (observed)
testClause("QLineF.center/halves-first", "Qt 5.9 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1.5e308, 0, 1.5e308, -3).center()).toBeBitEqual([1.5e308, -1.5]);
});

// The ends are compared by qFuzzyCompare, so a zero coordinate matches only zero. (observed)
testClause("QLineF.isNull/zero-strict", "Qt 4.8 to 6.7", ({ QLineF }) => {
  expect(new QLineF(0, 1, 1e-13, 1).isNull()).toBe(false);
});

// The ends are compared as points are, so a zero coordinate matches anything up to 1e-12.
// (observed)
testClause("QLineF.isNull/zero-fuzzy", "Qt 6.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 1, 1e-13, 1).isNull()).toBe(true);
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
testClause("QLineF.toLine/ties-up", "Qt 4.8 to 5.15", ({ QLineF }) => {
  expect(new QLineF(-1.5, 2.5, -1.5, 2.5).toLine()).toBeBitEqual([-1, 3, -1, 3]);
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
testClause("QLineF.toLine/ties-away", "Qt 6.4 to 6.12", ({ QLineF }) => {
  expect(new QLineF(-1.5, 2.5, -1.5, 2.5).toLine()).toBeBitEqual([-2, 3, -2, 3]);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("QLineF.toLine/overflows", "Qt 4.8 to 6.9", ({ QLineF }) => {
  expect(new QLineF(3e9, 1, 3e9, 1).toLine()).toBeBitEqual([-2147483648, 1, -2147483648, 1]);
});

// A number above the range of int gives 2147483647. (observed)
testClause("QLineF.toLine/saturates", "Qt 6.10 to 6.12", ({ QLineF }) => {
  expect(new QLineF(3e9, 1, 3e9, 1).toLine()).toBeBitEqual([2147483647, 1, 2147483647, 1]);
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its size.
// (observed)
testClause("QLineF.equals/fuzzy", "Qt 5.12 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).equals(new QLineF(1.0000000000001, 2, 3, -4))).toBe(true);
  expect(new QLineF(1, 2, 3, -4).equals(new QLineF(1.00000000001, 2, 3, -4))).toBe(false);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QLineF.equals/zero-fuzzy", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 1, 1, 1).equals(new QLineF(1e-13, 1, 1, 1))).toBe(true);
});

// It is true just when each pair differs by at most 1e-12, whatever its size. (observed)
testClause("QLineF.equals/absolute", "Qt 4.8 to 5.9", ({ QLineF }) => {
  expect(new QLineF(1000.0000000001, 2, 3, -4).equals(new QLineF(1000, 2, 3, -4))).toBe(false);
  expect(new QLineF(1e-13, 2, 3, -4).equals(new QLineF(9e-13, 2, 3, -4))).toBe(true);
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
testClause("QLineF.notEquals/fuzzy", "Qt 5.12 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).notEquals(new QLineF(1.0000000000001, 2, 3, -4))).toBe(false);
  expect(new QLineF(1, 2, 3, -4).notEquals(new QLineF(1.00000000001, 2, 3, -4))).toBe(true);
});

// A zero matches anything up to 1e-12. (observed)
testClause("QLineF.notEquals/zero-fuzzy", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 1, 1, 1).notEquals(new QLineF(1e-13, 1, 1, 1))).toBe(false);
});

// It is false just when each pair differs by at most 1e-12, whatever its size. (observed)
testClause("QLineF.notEquals/absolute", "Qt 4.8 to 5.9", ({ QLineF }) => {
  expect(new QLineF(1000.0000000001, 2, 3, -4).notEquals(new QLineF(1000, 2, 3, -4))).toBe(true);
  expect(new QLineF(1e-13, 2, 3, -4).notEquals(new QLineF(9e-13, 2, 3, -4))).toBe(false);
});

// The copy has the same numbers. (observed)
testClause("QLineF.clone/copy", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).clone()).toBeBitEqual([1, 2, 3, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QLineF.toString/debug", "Qt 5.6 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).toString()).toBe("QLineF(QPointF(1,2),QPointF(3,-4))");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
testClause("QLineF.toString/spaced", "Qt 4.8", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).toString()).toBe("QLineF( QPointF(1, 2) , QPointF(3, -4) )");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QLineF.toTuple/order", "Qt 4.8 to 6.12", ({ QLineF }) => {
  const line = new QLineF(1, 2, 3, -4);
  expect(line.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect([...line]).toBeBitEqual([1, 2, 3, -4]);
  expect(line.className).toBe("QLineF");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QLineF.repr/pyside", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 3, -4).repr()).toBe(
    "PySide6.QtCore.QLineF(1.000000, 2.000000, 3.000000, -4.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QLineF.toJSON/lossless", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(JSON.stringify(new QLineF(1, 2, 3, -4))).toBe('{"QLineF":[1,2,3,-4]}');
  QLineF.fromJSON({ QLineF: [1, 2, 3, -4] });

  expect(JSON.stringify(new QLineF(-0, NaN, 3, -4))).toBe('{"QLineF":["-0","NaN",3,-4]}');
  QLineF.fromJSON({ QLineF: ["-0", "NaN", 3, -4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QLineF.valueOf/refuses", "Qt 4.8 to 6.12", ({ QLineF }) => {
  const line = new QLineF(1, 2, 3, -4);
  expect(() => line + 1).toThrow(TypeError);
  expect(() => new QLineF("1", 2)).toThrow(TypeError);
  expect(() => line.equals(line.toTuple())).toThrow(TypeError);
});

// It is the C library's hypot of dx and dy, which is neither Math.hypot nor the root of the sum of
// squares. (observed)
testClause("QLineF.length/hypot", "Qt 5.15 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 2, 3).length()).toBe(3.605551275463989);
});

// It is the root of the sum of squares, so it overflows and underflows early. (observed)
testClause("QLineF.length/root-of-sum", "Qt 4.8 to 5.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 1e200, 0).length()).toBe(Infinity);
});

// The end moves along the line, and a negative length turns it round. (observed)
testClause("QLineF.setLength/moves-end", "Qt 4.8 to 6.12", ({ QLineF }) => {
  const line = new QLineF(1, 1, 1, 5);
  line.setLength(-10);
  expect(line).toBeBitEqual([1, 1, 1, -9]);
});

// A line of no length stays as it is. (observed)
testClause("QLineF.setLength/no-length", "Qt 4.8 to 6.12", ({ QLineF }) => {
  const line = new QLineF(1, 2, 1, 2);
  line.setLength(5);
  expect(line).toBeBitEqual([1, 2, 1, 2]);
});

// A line of no length gets an end of NaN. (observed)
testClause("QLineF.unitVector/no-length", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 2, 1, 2).unitVector()).toBeBitEqual([1, 2, NaN, NaN]);
});

// It has the same start and length, and is turned counter-clockwise on a screen. (observed)
testClause("QLineF.normalVector/quarter-turn", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 1, 4, 1).normalVector()).toBeBitEqual([1, 1, 1, -2]);
});

// Angles are in degrees, and 90 points to negative y. (observed)
testClause("QLineF::fromPolar/y-down", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(QLineF.fromPolar(2, 90)).toBeBitEqual([0, 0, 1.2246467991473532e-16, -2]);
});

// It is in degrees, from 0 up to but not including 360. (documented in QLineF Class, Qt 5.15
// documentation)
testClause("QLineF.angle/range", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 1, 1e-12).angle()).toBe(0);
});

// The radians are multiplied by 360, and then divided by 2 pi. (observed)
testClause("QLineF.angle/two-steps", "Qt 5.6 to 5.15", ({ QLineF }) => {
  expect(new QLineF(0, 0, 4, -1).angle()).toBe(14.036243467926477);
});

// The radians are multiplied by 180 / pi. (observed)
testClause("QLineF.angle/one-step", "Qt 4.8, 6.4 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 4, -1).angle()).toBe(14.036243467926479);
});

// It runs counter-clockwise on a screen, so a line towards positive y has the angle 270. (observed)
testClause("QLineF.angle/y-down", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 0, 1).angle()).toBe(270);
});

// It is the counter-clockwise turn to the other line, so it is never negative. (observed)
testClause("QLineF.angleTo/one-way", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 0, -1).angleTo(new QLineF(0, 0, 1, 0))).toBe(270);
});

// If either line is null, it is 0. (observed)
testClause("QLineF.angleTo/null", "Qt 4.8 to 6.12", ({ QLineF }) => {
  expect(new QLineF(1, 1, 1, 1).angleTo(new QLineF(0, 0, 0, 1))).toBe(0);
});

// It is BoundedIntersection, 1, where the segments cross, and UnboundedIntersection, 2, where only
// their extensions do. (observed)
testClause("QLineF.intersects/bounded", "Qt 5.15 to 6.12", ({ QLineF }) => {
  expect(new QLineF(0, 0, 2, 2).intersects(new QLineF(0, 2, 2, 0))).toBe(1);
  expect(new QLineF(0, 0, 1, 1).intersects(new QLineF(0, 4, 1, 3))).toBe(2);
});

// Parallel lines, even ones that overlap, give NoIntersection and leave the point alone. (observed)
testClause("QLineF.intersects/parallel", "Qt 5.15 to 6.12", ({ QLineF, QPointF }) => {
  const point = new QPointF(7, 7).clone();
  expect(new QLineF(0, 0, 4, 0).intersects(new QLineF(2, 0, 6, 0), point)).toBe(0);
  expect(point).toBeBitEqual([7, 7]);
});

// Otherwise the point lies on both lines, extended if need be. (observed)
testClause("QLineF.intersects/on-both", "Qt 5.15 to 6.12", ({ QLineF, QPointF }) => {
  const point = new QPointF(7, 7).clone();
  expect(new QLineF(0, 0, 1, 1).intersects(new QLineF(0, 4, 1, 3), point)).toBe(2);
  expect(point).toBeBitEqual([2, 2]);
});

// Parallel lines, even ones that overlap, give NoIntersection and leave the point alone. (observed)
testClause("QLineF.intersect/parallel", "Qt 4.8 to 5.15", ({ QLineF, QPointF }) => {
  const point = new QPointF(7, 7).clone();
  expect(new QLineF(0, 0, 4, 0).intersect(new QLineF(2, 0, 6, 0), point)).toBe(0);
  expect(point).toBeBitEqual([7, 7]);
});

// Otherwise the point lies on both lines, extended if need be. (observed)
testClause("QLineF.intersect/on-both", "Qt 4.8 to 5.15", ({ QLineF, QPointF }) => {
  const point = new QPointF(7, 7).clone();
  expect(new QLineF(0, 0, 1, 1).intersect(new QLineF(0, 4, 1, 3), point)).toBe(2);
  expect(point).toBeBitEqual([2, 2]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QLineF::QLineF/exact-default", "Qt 4.8 to 6.12"],
  ["QLineF::QLineF/exact-coordinates", "Qt 4.8 to 6.12"],
  ["QLineF::QLineF/exact-points", "Qt 4.8 to 6.12"],
  ["QLineF.x1/exact", "Qt 4.8 to 6.12"],
  ["QLineF.y1/exact", "Qt 4.8 to 6.12"],
  ["QLineF.x2/exact", "Qt 4.8 to 6.12"],
  ["QLineF.y2/exact", "Qt 4.8 to 6.12"],
  ["QLineF.dx/exact", "Qt 4.8 to 6.12"],
  ["QLineF.dy/exact", "Qt 4.8 to 6.12"],
  ["QLineF.p1/exact", "Qt 4.8 to 6.12"],
  ["QLineF.setP1/exact", "Qt 4.8 to 6.12"],
  ["QLineF.p2/exact", "Qt 4.8 to 6.12"],
  ["QLineF.setP2/exact", "Qt 4.8 to 6.12"],
  ["QLineF.center/exact", "Qt 5.9 to 6.12"],
  ["QLineF.setPoints/exact", "Qt 4.8 to 6.12"],
  ["QLineF.setLine/exact", "Qt 4.8 to 6.12"],
  ["QLineF.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QLineF.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QLineF.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QLineF.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QLineF.isNull/exact", "Qt 4.8 to 6.12"],
  ["QLineF.toLine/exact", "Qt 4.8 to 6.12"],
  ["QLineF.equals/exact", "Qt 4.8 to 6.12"],
  ["QLineF.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QLineF.clone/exact", "Qt 4.8 to 6.12"],
  ["QLineF::QLineF/exact-copy", "Qt 4.8 to 6.12"],
  ["QLineF.assign/exact", "Qt 4.8 to 6.12"],
  ["QLineF.toString/exact", "Qt 4.8 to 6.12"],
  ["QLineF::QLineF/exact-line", "Qt 4.8 to 6.12"],
  ["QLineF.length/exact", "Qt 4.8 to 6.12"],
  ["QLineF.setLength/exact", "Qt 4.8 to 6.12"],
  ["QLineF.unitVector/exact", "Qt 4.8 to 6.12"],
  ["QLineF.normalVector/exact", "Qt 4.8 to 6.12"],
  ["QLineF.pointAt/exact", "Qt 4.8 to 6.12"],
  ["QLineF::fromPolar/exact", "Qt 4.8 to 6.12"],
  ["QLineF.setAngle/exact", "Qt 4.8 to 6.12"],
  ["QLineF.angle/exact", "Qt 4.8 to 6.12"],
  ["QLineF.angleTo/exact", "Qt 4.8 to 6.12"],
  ["QLineF.angle/exact-line", "Qt 4.8 to 5.15"],
  ["QLineF.intersects/exact", "Qt 5.15 to 6.12"],
  ["QLineF.intersects/exact-point", "Qt 5.15 to 6.12"],
  ["QLineF.intersect/exact-point", "Qt 4.8 to 5.15"],
  ["QLineF.toVariant/exact", "Qt 4.8 to 6.12"],
]);
