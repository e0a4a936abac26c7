// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QLine::QLine/exact-default", async () => {
  await expectClause("QLine::QLine/exact-default");
});

test("QLine::QLine/exact-coordinates", async () => {
  await expectClause("QLine::QLine/exact-coordinates");
});

test("QLine::QLine/exact-points", async () => {
  await expectClause("QLine::QLine/exact-points");
});

test("QLine.x1/exact", async () => {
  await expectClause("QLine.x1/exact");
});

test("QLine.y1/exact", async () => {
  await expectClause("QLine.y1/exact");
});

test("QLine.x2/exact", async () => {
  await expectClause("QLine.x2/exact");
});

test("QLine.y2/exact", async () => {
  await expectClause("QLine.y2/exact");
});

test("QLine.dx/exact", async () => {
  await expectClause("QLine.dx/exact");
});

test("QLine.dy/exact", async () => {
  await expectClause("QLine.dy/exact");
});

test("QLine.p1/exact", async () => {
  await expectClause("QLine.p1/exact");
});

test("QLine.setP1/exact", async () => {
  await expectClause("QLine.setP1/exact");
});

test("QLine.p2/exact", async () => {
  await expectClause("QLine.p2/exact");
});

test("QLine.setP2/exact", async () => {
  await expectClause("QLine.setP2/exact");
});

// The center is cut towards zero, and its sum does not overflow. (observed)
test("QLine.center/cuts", async () => {
  for (const qt of entries(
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
    expect(call(qt, "QLine.center(QLine)", [[2147483647, 0, 2147483646, -3]])).toEqual([
      2147483646, -1,
    ]);
  }
  await expectClause("QLine.center/cuts");
});

test("QLine.center/exact", async () => {
  await expectClause("QLine.center/exact");
});

test("QLine.setPoints/exact", async () => {
  await expectClause("QLine.setPoints/exact");
});

test("QLine.setLine/exact", async () => {
  await expectClause("QLine.setLine/exact");
});

test("QLine.translated/exact-numbers", async () => {
  await expectClause("QLine.translated/exact-numbers");
});

test("QLine.translated/exact-point", async () => {
  await expectClause("QLine.translated/exact-point");
});

test("QLine.translate/exact-numbers", async () => {
  await expectClause("QLine.translate/exact-numbers");
});

test("QLine.translate/exact-point", async () => {
  await expectClause("QLine.translate/exact-point");
});

test("QLine.isNull/exact", async () => {
  await expectClause("QLine.isNull/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QLine.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLine.equals(QLine,QLine)", [
        [1, 2, 3, -4],
        [1, 2, 3, -4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QLine.equals(QLine,QLine)", [
        [1, 2, 3, -4],
        [2, 2, 3, -4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QLine.equals/no-tolerance");
});

test("QLine.equals/exact", async () => {
  await expectClause("QLine.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QLine.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLine.notEquals(QLine,QLine)", [
        [1, 2, 3, -4],
        [1, 2, 3, -4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QLine.notEquals(QLine,QLine)", [
        [1, 2, 3, -4],
        [2, 2, 3, -4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QLine.notEquals/no-tolerance");
});

test("QLine.notEquals/exact", async () => {
  await expectClause("QLine.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QLine.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLine.clone(QLine)", [[1, 2, 3, -4]])).toEqual([1, 2, 3, -4]);
  }
  await expectClause("QLine.clone/copy");
});

test("QLine.clone/exact", async () => {
  await expectClause("QLine.clone/exact");
});

test("QLine.assign/exact", async () => {
  await expectClause("QLine.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QLine.toString/debug", async () => {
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
    expect(call(qt, "QLine.toString(QLine)", [[1, 2, 3, -4]])).toEqual(
      "QLine(QPoint(1,2),QPoint(3,-4))",
    );
  }
  await expectClause("QLine.toString/debug");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
test("QLine.toString/spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QLine.toString(QLine)", [[1, 2, 3, -4]])).toEqual(
      "QLine( QPoint(1,2) , QPoint(3,-4) )",
    );
  }
  await expectClause("QLine.toString/spaced");
});

test("QLine.toString/exact", async () => {
  await expectClause("QLine.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QLine.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLine.toTuple(QLine)", [[1, 2, 3, -4]])).toEqual([
      [1, 2, 3, -4],
      [1, 2, 3, -4],
      "QLine",
    ]);
  }
  await expectClause("QLine.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QLine.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLine.repr(QLine)", [[1, 2, 3, -4]])).toEqual(
      "PySide6.QtCore.QLine(1, 2, 3, -4)",
    );
  }
  await expectClause("QLine.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QLine.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLine.toJSON(QLine)", [[1, 2, 3, -4]])).toEqual([
      '{"QLine":[1,2,3,-4]}',
      true,
    ]);
  }
  await expectClause("QLine.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QLine.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLine.valueOf(QLine)", [[1, 2, 3, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QLine.valueOf/refuses");
});

test("QLine.toLineF/exact", async () => {
  await expectClause("QLine.toLineF/exact");
});

test("QLine.equals/exact-linef", async () => {
  await expectClause("QLine.equals/exact-linef");
});

test("QLine.notEquals/exact-linef", async () => {
  await expectClause("QLine.notEquals/exact-linef");
});

test("QLine.toVariant/exact", async () => {
  await expectClause("QLine.toVariant/exact");
});
