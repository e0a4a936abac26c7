// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QMarginsF::QMarginsF/exact-default", async () => {
  await expectClause("QMarginsF::QMarginsF/exact-default");
});

test("QMarginsF::QMarginsF/exact-sides", async () => {
  await expectClause("QMarginsF::QMarginsF/exact-sides");
});

test("QMarginsF.left/exact", async () => {
  await expectClause("QMarginsF.left/exact");
});

test("QMarginsF.setLeft/exact", async () => {
  await expectClause("QMarginsF.setLeft/exact");
});

test("QMarginsF.top/exact", async () => {
  await expectClause("QMarginsF.top/exact");
});

test("QMarginsF.setTop/exact", async () => {
  await expectClause("QMarginsF.setTop/exact");
});

test("QMarginsF.right/exact", async () => {
  await expectClause("QMarginsF.right/exact");
});

test("QMarginsF.setRight/exact", async () => {
  await expectClause("QMarginsF.setRight/exact");
});

test("QMarginsF.bottom/exact", async () => {
  await expectClause("QMarginsF.bottom/exact");
});

test("QMarginsF.setBottom/exact", async () => {
  await expectClause("QMarginsF.setBottom/exact");
});

// A QMarginsF is null when each of its numbers is within 1e-12 of zero. (observed)
test("QMarginsF.isNull/fuzzy", async () => {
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
    expect(call(qt, "QMarginsF.isNull(QMarginsF)", [[-1e-12, -1e-12, -1e-12, -1e-12]])).toEqual(
      true,
    );
    expect(call(qt, "QMarginsF.isNull(QMarginsF)", [[2e-12, 2e-12, 2e-12, 2e-12]])).toEqual(false);
  }
  await expectClause("QMarginsF.isNull/fuzzy");
});

test("QMarginsF.isNull/exact", async () => {
  await expectClause("QMarginsF.isNull/exact");
});

test("QMarginsF.negated/exact", async () => {
  await expectClause("QMarginsF.negated/exact");
});

// Each side is the sum of the two in its place. (observed)
test("QMarginsF.plus/componentwise", async () => {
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
    expect(
      call(qt, "QMarginsF.plus(QMarginsF,QMarginsF)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([10, 3, 10, 3]);
  }
  await expectClause("QMarginsF.plus/componentwise");
});

test("QMarginsF.plus/exact", async () => {
  await expectClause("QMarginsF.plus/exact");
});

// Each side is the sum of the two in its place. (observed)
test("QMarginsF.addAssign/componentwise", async () => {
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
    expect(
      call(qt, "QMarginsF.addAssign(QMarginsF,QMarginsF)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([10, 3, 10, 3]);
  }
  await expectClause("QMarginsF.addAssign/componentwise");
});

test("QMarginsF.addAssign/exact", async () => {
  await expectClause("QMarginsF.addAssign/exact");
});

// Each side is the difference of the two in its place. (observed)
test("QMarginsF.minus/componentwise", async () => {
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
    expect(
      call(qt, "QMarginsF.minus(QMarginsF,QMarginsF)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([6, 9, 6, 9]);
  }
  await expectClause("QMarginsF.minus/componentwise");
});

test("QMarginsF.minus/exact", async () => {
  await expectClause("QMarginsF.minus/exact");
});

// Each side is the difference of the two in its place. (observed)
test("QMarginsF.subAssign/componentwise", async () => {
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
    expect(
      call(qt, "QMarginsF.subAssign(QMarginsF,QMarginsF)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([6, 9, 6, 9]);
  }
  await expectClause("QMarginsF.subAssign/componentwise");
});

test("QMarginsF.subAssign/exact", async () => {
  await expectClause("QMarginsF.subAssign/exact");
});

// Each side is its product with the number. (observed)
test("QMarginsF.times/scales", async () => {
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
    expect(call(qt, "QMarginsF.times(QMarginsF,number)", [[7, -1, 7, -1], 0.25])).toEqual([
      1.75, -0.25, 1.75, -0.25,
    ]);
  }
  await expectClause("QMarginsF.times/scales");
});

test("QMarginsF.times/exact", async () => {
  await expectClause("QMarginsF.times/exact");
});

// Each side is its product with the number. (observed)
test("QMarginsF.mulAssign/scales", async () => {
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
    expect(call(qt, "QMarginsF.mulAssign(QMarginsF,number)", [[7, -1, 7, -1], 0.25])).toEqual([
      1.75, -0.25, 1.75, -0.25,
    ]);
  }
  await expectClause("QMarginsF.mulAssign/scales");
});

test("QMarginsF.mulAssign/exact", async () => {
  await expectClause("QMarginsF.mulAssign/exact");
});

// Each side is its quotient with the number. (observed)
test("QMarginsF.dividedBy/scales", async () => {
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
    expect(call(qt, "QMarginsF.dividedBy(QMarginsF,number)", [[7, -1, 7, -1], 4])).toEqual([
      1.75, -0.25, 1.75, -0.25,
    ]);
  }
  await expectClause("QMarginsF.dividedBy/scales");
});

test("QMarginsF.dividedBy/exact", async () => {
  await expectClause("QMarginsF.dividedBy/exact");
});

// Each side is its quotient with the number. (observed)
test("QMarginsF.divAssign/scales", async () => {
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
    expect(call(qt, "QMarginsF.divAssign(QMarginsF,number)", [[7, -1, 7, -1], 4])).toEqual([
      1.75, -0.25, 1.75, -0.25,
    ]);
  }
  await expectClause("QMarginsF.divAssign/scales");
});

test("QMarginsF.divAssign/exact", async () => {
  await expectClause("QMarginsF.divAssign/exact");
});

test("QMarginsF.plus/exact-number", async () => {
  await expectClause("QMarginsF.plus/exact-number");
});

test("QMarginsF.addAssign/exact-number", async () => {
  await expectClause("QMarginsF.addAssign/exact-number");
});

test("QMarginsF.minus/exact-number", async () => {
  await expectClause("QMarginsF.minus/exact-number");
});

test("QMarginsF.subAssign/exact-number", async () => {
  await expectClause("QMarginsF.subAssign/exact-number");
});

test("QMarginsF.united/exact", async () => {
  await expectClause("QMarginsF.united/exact");
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
test("QMarginsF.toMargins/ties-up", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QMarginsF.toMargins(QMarginsF)", [[-1.5, 2.5, -1.5, 2.5]])).toEqual([
      -1, 3, -1, 3,
    ]);
  }
  await expectClause("QMarginsF.toMargins/ties-up");
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
test("QMarginsF.toMargins/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QMarginsF.toMargins(QMarginsF)", [[-1.5, 2.5, -1.5, 2.5]])).toEqual([
      -2, 3, -2, 3,
    ]);
  }
  await expectClause("QMarginsF.toMargins/ties-away");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QMarginsF.toMargins/overflows", async () => {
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
  )) {
    expect(call(qt, "QMarginsF.toMargins(QMarginsF)", [[3000000000, 1, 3000000000, 1]])).toEqual([
      -2147483648, 1, -2147483648, 1,
    ]);
  }
  await expectClause("QMarginsF.toMargins/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QMarginsF.toMargins/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QMarginsF.toMargins(QMarginsF)", [[3000000000, 1, 3000000000, 1]])).toEqual([
      2147483647, 1, 2147483647, 1,
    ]);
  }
  await expectClause("QMarginsF.toMargins/saturates");
});

test("QMarginsF.toMargins/exact", async () => {
  await expectClause("QMarginsF.toMargins/exact");
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its
// size. (observed)
test("QMarginsF.equals/fuzzy", async () => {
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
    expect(
      call(qt, "QMarginsF.equals(QMarginsF,QMarginsF)", [
        [1, 2, 3, -4],
        [1.0000000000001, 2, 3, -4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMarginsF.equals(QMarginsF,QMarginsF)", [
        [1, 2, 3, -4],
        [1.00000000001, 2, 3, -4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMarginsF.equals/fuzzy");
});

// A zero matches only zero. (observed)
test("QMarginsF.equals/zero-strict", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(
      call(qt, "QMarginsF.equals(QMarginsF,QMarginsF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMarginsF.equals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QMarginsF.equals/zero-fuzzy", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMarginsF.equals(QMarginsF,QMarginsF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMarginsF.equals/zero-fuzzy");
});

test("QMarginsF.equals/exact", async () => {
  await expectClause("QMarginsF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QMarginsF.notEquals/fuzzy", async () => {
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
    expect(
      call(qt, "QMarginsF.notEquals(QMarginsF,QMarginsF)", [
        [1, 2, 3, -4],
        [1.0000000000001, 2, 3, -4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMarginsF.notEquals(QMarginsF,QMarginsF)", [
        [1, 2, 3, -4],
        [1.00000000001, 2, 3, -4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMarginsF.notEquals/fuzzy");
});

// A zero matches only zero. (observed)
test("QMarginsF.notEquals/zero-strict", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(
      call(qt, "QMarginsF.notEquals(QMarginsF,QMarginsF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMarginsF.notEquals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QMarginsF.notEquals/zero-fuzzy", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMarginsF.notEquals(QMarginsF,QMarginsF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMarginsF.notEquals/zero-fuzzy");
});

test("QMarginsF.notEquals/exact", async () => {
  await expectClause("QMarginsF.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QMarginsF.clone/copy", async () => {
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
    expect(call(qt, "QMarginsF.clone(QMarginsF)", [[1, 2, 3, -4]])).toEqual([1, 2, 3, -4]);
  }
  await expectClause("QMarginsF.clone/copy");
});

test("QMarginsF.clone/exact", async () => {
  await expectClause("QMarginsF.clone/exact");
});

test("QMarginsF.assign/exact", async () => {
  await expectClause("QMarginsF.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QMarginsF.toString/debug", async () => {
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
    expect(call(qt, "QMarginsF.toString(QMarginsF)", [[1, 2, 3, -4]])).toEqual(
      "QMarginsF(1, 2, 3, -4)",
    );
  }
  await expectClause("QMarginsF.toString/debug");
});

test("QMarginsF.toString/exact", async () => {
  await expectClause("QMarginsF.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QMarginsF.toTuple/order", async () => {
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
    expect(call(qt, "QMarginsF.toTuple(QMarginsF)", [[1, 2, 3, -4]])).toEqual([
      [1, 2, 3, -4],
      [1, 2, 3, -4],
      "QMarginsF",
    ]);
  }
  await expectClause("QMarginsF.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QMarginsF.repr/pyside", async () => {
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
    expect(call(qt, "QMarginsF.repr(QMarginsF)", [[1, 2, 3, -4]])).toEqual(
      "PySide6.QtCore.QMarginsF(1.000000, 2.000000, 3.000000, -4.000000)",
    );
  }
  await expectClause("QMarginsF.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QMarginsF.toJSON/lossless", async () => {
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
    expect(call(qt, "QMarginsF.toJSON(QMarginsF)", [[1, 2, 3, -4]])).toEqual([
      '{"QMarginsF":[1,2,3,-4]}',
      true,
    ]);
  }
  await expectClause("QMarginsF.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QMarginsF.valueOf/refuses", async () => {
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
    expect(call(qt, "QMarginsF.valueOf(QMarginsF)", [[1, 2, 3, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QMarginsF.valueOf/refuses");
});

test("QMarginsF::QMarginsF/exact-margins", async () => {
  await expectClause("QMarginsF::QMarginsF/exact-margins");
});

test("QMarginsF.toVariant/exact", async () => {
  await expectClause("QMarginsF.toVariant/exact");
});
