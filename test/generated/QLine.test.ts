/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// The center is cut towards zero, and its sum does not overflow. (observed)
testClause("QLine.center/cuts", "Qt 5.9 to 6.12", ({ QLine }) => {
  expect(new QLine(2147483647, 0, 2147483646, -3).center()).toBeBitEqual([2147483646, -1]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QLine.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).equals(new QLine(1, 2, 3, -4))).toBe(true);
  expect(new QLine(1, 2, 3, -4).equals(new QLine(2, 2, 3, -4))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QLine.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).notEquals(new QLine(1, 2, 3, -4))).toBe(false);
  expect(new QLine(1, 2, 3, -4).notEquals(new QLine(2, 2, 3, -4))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QLine.clone/copy", "Qt 4.8 to 6.12", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).clone()).toBeBitEqual([1, 2, 3, -4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QLine.toString/debug", "Qt 5.6 to 6.12", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).toString()).toBe("QLine(QPoint(1,2),QPoint(3,-4))");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
testClause("QLine.toString/spaced", "Qt 4.8", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).toString()).toBe("QLine( QPoint(1,2) , QPoint(3,-4) )");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QLine.toTuple/order", "Qt 4.8 to 6.12", ({ QLine }) => {
  const line = new QLine(1, 2, 3, -4);
  expect(line.toTuple()).toBeBitEqual([1, 2, 3, -4]);
  expect([...line]).toBeBitEqual([1, 2, 3, -4]);
  expect(line.className).toBe("QLine");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QLine.repr/pyside", "Qt 4.8 to 6.12", ({ QLine }) => {
  expect(new QLine(1, 2, 3, -4).repr()).toBe("PySide6.QtCore.QLine(1, 2, 3, -4)");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QLine.toJSON/lossless", "Qt 4.8 to 6.12", ({ QLine }) => {
  expect(JSON.stringify(new QLine(1, 2, 3, -4))).toBe('{"QLine":[1,2,3,-4]}');
  QLine.fromJSON({ QLine: [1, 2, 3, -4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QLine.valueOf/refuses", "Qt 4.8 to 6.12", ({ QLine }) => {
  const line = new QLine(1, 2, 3, -4);
  expect(() => line + 1).toThrow(TypeError);
  expect(() => new QLine("1", 2)).toThrow(TypeError);
  expect(() => line.equals(line.toTuple())).toThrow(TypeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QLine::QLine/exact-default", "Qt 4.8 to 6.12"],
  ["QLine::QLine/exact-coordinates", "Qt 4.8 to 6.12"],
  ["QLine::QLine/exact-points", "Qt 4.8 to 6.12"],
  ["QLine.x1/exact", "Qt 4.8 to 6.12"],
  ["QLine.y1/exact", "Qt 4.8 to 6.12"],
  ["QLine.x2/exact", "Qt 4.8 to 6.12"],
  ["QLine.y2/exact", "Qt 4.8 to 6.12"],
  ["QLine.dx/exact", "Qt 4.8 to 6.12"],
  ["QLine.dy/exact", "Qt 4.8 to 6.12"],
  ["QLine.p1/exact", "Qt 4.8 to 6.12"],
  ["QLine.setP1/exact", "Qt 4.8 to 6.12"],
  ["QLine.p2/exact", "Qt 4.8 to 6.12"],
  ["QLine.setP2/exact", "Qt 4.8 to 6.12"],
  ["QLine.center/exact", "Qt 5.9 to 6.12"],
  ["QLine.setPoints/exact", "Qt 4.8 to 6.12"],
  ["QLine.setLine/exact", "Qt 4.8 to 6.12"],
  ["QLine.translated/exact-numbers", "Qt 4.8 to 6.12"],
  ["QLine.translated/exact-point", "Qt 4.8 to 6.12"],
  ["QLine.translate/exact-numbers", "Qt 4.8 to 6.12"],
  ["QLine.translate/exact-point", "Qt 4.8 to 6.12"],
  ["QLine.isNull/exact", "Qt 4.8 to 6.12"],
  ["QLine.equals/exact", "Qt 4.8 to 6.12"],
  ["QLine.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QLine.clone/exact", "Qt 4.8 to 6.12"],
  ["QLine::QLine/exact-copy", "Qt 4.8 to 6.12"],
  ["QLine.assign/exact", "Qt 4.8 to 6.12"],
  ["QLine.toString/exact", "Qt 4.8 to 6.12"],
  ["QLine.toLineF/exact", "Qt 6.4 to 6.12"],
  ["QLine.equals/exact-linef", "Qt 6.8 to 6.12"],
  ["QLine.notEquals/exact-linef", "Qt 6.8 to 6.12"],
  ["QLine.toVariant/exact", "Qt 4.8 to 6.12"],
]);
