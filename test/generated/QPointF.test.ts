// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, it is the origin. (observed)
test("QPointF::QPointF/origin", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF()).toBeBitEqual([0, 0]);
  }
  await expectClause("QPointF::QPointF/origin");
});

test("QPointF::QPointF/exact-default", async () => {
  await expectClause("QPointF::QPointF/exact-default");
});

test("QPointF::QPointF/exact-coordinates", async () => {
  await expectClause("QPointF::QPointF/exact-coordinates");
});

test("QPointF.x/exact", async () => {
  await expectClause("QPointF.x/exact");
});

test("QPointF.setX/exact", async () => {
  await expectClause("QPointF.setX/exact");
});

test("QPointF.y/exact", async () => {
  await expectClause("QPointF.y/exact");
});

test("QPointF.setY/exact", async () => {
  await expectClause("QPointF.setY/exact");
});

// It is true just for the origin. Qt 4.8 does not count -0. (observed)
test("QPointF.isNull/origin", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(0, 0).isNull()).toBe(true);
    expect(new qt.QPointF(0, 1).isNull()).toBe(false);
  }
  await expectClause("QPointF.isNull/origin");
});

test("QPointF.isNull/exact", async () => {
  await expectClause("QPointF.isNull/exact");
});

// It is |x| + |y|. (observed)
test("QPointF.manhattanLength/sum", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(3, -4).manhattanLength()).toBe(7);
  }
  await expectClause("QPointF.manhattanLength/sum");
});

test("QPointF.manhattanLength/exact", async () => {
  await expectClause("QPointF.manhattanLength/exact");
});

// x and y change places. (observed)
test("QPointF.transposed/swaps", async () => {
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
    expect(new qt.QPointF(1, 2).transposed()).toBeBitEqual([2, 1]);
  }
  await expectClause("QPointF.transposed/swaps");
});

test("QPointF.transposed/exact", async () => {
  await expectClause("QPointF.transposed/exact");
});

// It is the sum of the coordinate products. (observed)
test("QPointF::dotProduct/sum", async () => {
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
    expect(qt.QPointF.dotProduct(new qt.QPointF(1, 2), new qt.QPointF(3, -4))).toBe(-5);
  }
  await expectClause("QPointF::dotProduct/sum");
});

test("QPointF::dotProduct/exact", async () => {
  await expectClause("QPointF::dotProduct/exact");
});

// Both coordinates change sign. (observed)
test("QPointF.negated/opposite", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(1, -2).negated()).toBeBitEqual([-1, 2]);
  }
  await expectClause("QPointF.negated/opposite");
});

test("QPointF.negated/exact", async () => {
  await expectClause("QPointF.negated/exact");
});

// Each coordinate is the sum of the two in its place. (observed)
test("QPointF.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(8, 6).plus(new qt.QPointF(2, -3))).toBeBitEqual([10, 3]);
  }
  await expectClause("QPointF.plus/componentwise");
});

test("QPointF.plus/exact", async () => {
  await expectClause("QPointF.plus/exact");
});

// Each coordinate is the sum of the two in its place. (observed)
test("QPointF.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPointF(8, 6), (it) => it.addAssign(new qt.QPointF(2, -3)))).toBeBitEqual([
      10, 3,
    ]);
  }
  await expectClause("QPointF.addAssign/componentwise");
});

test("QPointF.addAssign/exact", async () => {
  await expectClause("QPointF.addAssign/exact");
});

// Each coordinate is the difference of the two in its place. (observed)
test("QPointF.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(8, 6).minus(new qt.QPointF(2, -3))).toBeBitEqual([6, 9]);
  }
  await expectClause("QPointF.minus/componentwise");
});

test("QPointF.minus/exact", async () => {
  await expectClause("QPointF.minus/exact");
});

// Each coordinate is the difference of the two in its place. (observed)
test("QPointF.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPointF(8, 6), (it) => it.subAssign(new qt.QPointF(2, -3)))).toBeBitEqual([
      6, 9,
    ]);
  }
  await expectClause("QPointF.subAssign/componentwise");
});

test("QPointF.subAssign/exact", async () => {
  await expectClause("QPointF.subAssign/exact");
});

// Each coordinate is its product with the number. (observed)
test("QPointF.times/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(7, -1).times(0.25)).toBeBitEqual([1.75, -0.25]);
  }
  await expectClause("QPointF.times/scales");
});

test("QPointF.times/exact", async () => {
  await expectClause("QPointF.times/exact");
});

// Each coordinate is its product with the number. (observed)
test("QPointF.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPointF(7, -1), (it) => it.mulAssign(0.25))).toBeBitEqual([1.75, -0.25]);
  }
  await expectClause("QPointF.mulAssign/scales");
});

test("QPointF.mulAssign/exact", async () => {
  await expectClause("QPointF.mulAssign/exact");
});

// Each coordinate is its quotient with the number. (observed)
test("QPointF.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(7, -1).dividedBy(4)).toBeBitEqual([1.75, -0.25]);
  }
  await expectClause("QPointF.dividedBy/scales");
});

test("QPointF.dividedBy/exact", async () => {
  await expectClause("QPointF.dividedBy/exact");
});

// Each coordinate is its quotient with the number. (observed)
test("QPointF.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QPointF(7, -1), (it) => it.divAssign(4))).toBeBitEqual([1.75, -0.25]);
  }
  await expectClause("QPointF.divAssign/scales");
});

test("QPointF.divAssign/exact", async () => {
  await expectClause("QPointF.divAssign/exact");
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
test("QPointF.toPoint/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QPointF(-1.5, 2.5).toPoint()).toBeBitEqual([-1, 3]);
  }
  await expectClause("QPointF.toPoint/ties-up");
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
test("QPointF.toPoint/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QPointF(-1.5, 2.5).toPoint()).toBeBitEqual([-2, 3]);
  }
  await expectClause("QPointF.toPoint/ties-away");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QPointF.toPoint/overflows", async () => {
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
    expect(new qt.QPointF(3000000000, 1).toPoint()).toBeBitEqual([-2147483648, 1]);
  }
  await expectClause("QPointF.toPoint/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QPointF.toPoint/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(new qt.QPointF(3000000000, 1).toPoint()).toBeBitEqual([2147483647, 1]);
  }
  await expectClause("QPointF.toPoint/saturates");
});

test("QPointF.toPoint/exact", async () => {
  await expectClause("QPointF.toPoint/exact");
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its
// size. (observed)
test("QPointF.equals/fuzzy", async () => {
  for (const qt of entries(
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
    expect(new qt.QPointF(1, 0).equals(new qt.QPointF(1.0000000000001, 0))).toBe(true);
    expect(new qt.QPointF(1, 0).equals(new qt.QPointF(1.00000000001, 0))).toBe(false);
  }
  await expectClause("QPointF.equals/fuzzy");
});

// A zero matches anything up to 1e-12. (observed)
test("QPointF.equals/zero-fuzzy", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(0, 1).equals(new qt.QPointF(1e-13, 1))).toBe(true);
  }
  await expectClause("QPointF.equals/zero-fuzzy");
});

// It is true just when each pair differs by at most 1e-12, whatever its size. (observed)
test("QPointF.equals/absolute", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(new qt.QPointF(1000.0000000001, 0).equals(new qt.QPointF(1000, 0))).toBe(false);
  }
  await expectClause("QPointF.equals/absolute");
});

test("QPointF.equals/exact", async () => {
  await expectClause("QPointF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QPointF.notEquals/fuzzy", async () => {
  for (const qt of entries(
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
    expect(new qt.QPointF(1, 0).notEquals(new qt.QPointF(1.0000000000001, 0))).toBe(false);
    expect(new qt.QPointF(1, 0).notEquals(new qt.QPointF(1.00000000001, 0))).toBe(true);
  }
  await expectClause("QPointF.notEquals/fuzzy");
});

// A zero matches anything up to 1e-12. (observed)
test("QPointF.notEquals/zero-fuzzy", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(0, 1).notEquals(new qt.QPointF(1e-13, 1))).toBe(false);
  }
  await expectClause("QPointF.notEquals/zero-fuzzy");
});

// It is false just when each pair differs by at most 1e-12, whatever its size. (observed)
test("QPointF.notEquals/absolute", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(new qt.QPointF(1000.0000000001, 0).notEquals(new qt.QPointF(1000, 0))).toBe(true);
  }
  await expectClause("QPointF.notEquals/absolute");
});

test("QPointF.notEquals/exact", async () => {
  await expectClause("QPointF.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QPointF.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(0.5, -2).clone()).toBeBitEqual([0.5, -2]);
  }
  await expectClause("QPointF.clone/copy");
});

test("QPointF.clone/exact", async () => {
  await expectClause("QPointF.clone/exact");
});

test("QPointF.assign/exact", async () => {
  await expectClause("QPointF.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QPointF.toString/debug", async () => {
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
    expect(new qt.QPointF(0.5, -2).toString()).toBe("QPointF(0.5,-2)");
  }
  await expectClause("QPointF.toString/debug");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
test("QPointF.toString/spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QPointF(3, 0).toString()).toBe("QPointF(3, 0)");
  }
  await expectClause("QPointF.toString/spaced");
});

test("QPointF.toString/exact", async () => {
  await expectClause("QPointF.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QPointF.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPointF.toTuple(QPointF)", [[0.5, -2]])).toEqual([
      [0.5, -2],
      [0.5, -2],
      "QPointF",
    ]);
  }
  await expectClause("QPointF.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QPointF.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QPointF(0.5, -2).repr()).toBe("PySide6.QtCore.QPointF(0.500000, -2.000000)");
  }
  await expectClause("QPointF.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QPointF.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPointF.toJSON(QPointF)", [[0.5, -2]])).toEqual([
      '{"QPointF":[0.5,-2]}',
      true,
    ]);
  }
  await expectClause("QPointF.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QPointF.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QPointF.valueOf(QPointF)", [[0.5, -2]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QPointF.valueOf/refuses");
});

test("QPointF::QPointF/exact-point", async () => {
  await expectClause("QPointF::QPointF/exact-point");
});

test("QPointF.timesMatrix/exact", async () => {
  await expectClause("QPointF.timesMatrix/exact");
});

test("QPointF.toVariant/exact", async () => {
  await expectClause("QPointF.toVariant/exact");
});
