// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// With no argument, it is the identity. (observed)
test("QMatrix3x3::QMatrix3x3/identity", async () => {
  for (const qt of entries()) {
    expect(new qt.QMatrix3x3()).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix3x3::QMatrix3x3/identity");
});

test("QMatrix3x3::QMatrix3x3/exact-default", async () => {
  await expectClause("QMatrix3x3::QMatrix3x3/exact-default");
});

// The numbers are given row by row. (observed)
test("QMatrix3x3::QMatrix3x3/row-major", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3::QMatrix3x3(number[])", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8, 9,
    ]);
  }
  await expectClause("QMatrix3x3::QMatrix3x3/row-major");
});

// Only the first 9 numbers are read. (observed)
test("QMatrix3x3::QMatrix3x3/longer", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3::QMatrix3x3(number[])", [[1, 2, 3, 4, 5, 6, 7, 8, 9, 99]])).toEqual(
      [1, 2, 3, 4, 5, 6, 7, 8, 9],
    );
  }
  await expectClause("QMatrix3x3::QMatrix3x3/longer");
});

test("QMatrix3x3::QMatrix3x3/exact-values", async () => {
  await expectClause("QMatrix3x3::QMatrix3x3/exact-values");
});

// The row comes first, then the column. (observed)
test("QMatrix3x3.at/row-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.at(QMatrix3x3,number,number)", [[1, 2, 3, 4, 5, 6, 7, 8, 9], 0, 2]),
    ).toEqual(3);
  }
  await expectClause("QMatrix3x3.at/row-first");
});

test("QMatrix3x3.at/exact", async () => {
  await expectClause("QMatrix3x3.at/exact");
});

test("QMatrix3x3.setAt/exact", async () => {
  await expectClause("QMatrix3x3.setAt/exact");
});

// A row or column that is not from 0 to 2 throws a RangeError. (chosen)
test("QMatrix3x3.at/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.at(number)", [3])).toEqual([
      "RangeError",
      "RangeError",
      "RangeError",
    ]);
  }
  await expectClause("QMatrix3x3.at/range");
});

// The elements come column by column. (observed)
test("QMatrix3x3.data/column-major", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.data(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      1, 4, 7, 2, 5, 8, 3, 6, 9,
    ]);
  }
  await expectClause("QMatrix3x3.data/column-major");
});

test("QMatrix3x3.data/exact", async () => {
  await expectClause("QMatrix3x3.data/exact");
});

// The elements come column by column. (observed)
test("QMatrix3x3.constData/column-major", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.constData(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      1, 4, 7, 2, 5, 8, 3, 6, 9,
    ]);
  }
  await expectClause("QMatrix3x3.constData/column-major");
});

test("QMatrix3x3.constData/exact", async () => {
  await expectClause("QMatrix3x3.constData/exact");
});

// The elements come row by row. (observed)
test("QMatrix3x3.copyDataTo/row-major", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.copyDataTo(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8, 9,
    ]);
  }
  await expectClause("QMatrix3x3.copyDataTo/row-major");
});

test("QMatrix3x3.copyDataTo/exact", async () => {
  await expectClause("QMatrix3x3.copyDataTo/exact");
});

// Rows become columns. (observed)
test("QMatrix3x3.transposed/swaps", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.transposed(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      1, 4, 7, 2, 5, 8, 3, 6, 9,
    ]);
  }
  await expectClause("QMatrix3x3.transposed/swaps");
});

test("QMatrix3x3.transposed/exact", async () => {
  await expectClause("QMatrix3x3.transposed/exact");
});

// It is true just when the elements are exactly the identity's. (observed)
test("QMatrix3x3.isIdentity/elements", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.isIdentity(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual(
      true,
    );
    expect(call(qt, "QMatrix3x3.isIdentity(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual(
      false,
    );
  }
  await expectClause("QMatrix3x3.isIdentity/elements");
});

test("QMatrix3x3.isIdentity/exact", async () => {
  await expectClause("QMatrix3x3.isIdentity/exact");
});

test("QMatrix3x3.setToIdentity/exact", async () => {
  await expectClause("QMatrix3x3.setToIdentity/exact");
});

test("QMatrix3x3.fill/exact", async () => {
  await expectClause("QMatrix3x3.fill/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QMatrix3x3.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.equals(QMatrix3x3,QMatrix3x3)", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMatrix3x3.equals(QMatrix3x3,QMatrix3x3)", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
        [1, 2, 3, 4, 5, 6, 7, 8, 9.000002145767212],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMatrix3x3.equals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QMatrix3x3.equals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.equals(QMatrix3x3,QMatrix3x3)", [
        [0, 0, 0, 0, 0, 0, 0, 0, 0],
        [-0, -0, -0, -0, -0, -0, -0, -0, -0],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMatrix3x3.equals(QMatrix3x3,QMatrix3x3)", [
        [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN],
        [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMatrix3x3.equals/zeros-and-nan");
});

test("QMatrix3x3.equals/exact", async () => {
  await expectClause("QMatrix3x3.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QMatrix3x3.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.notEquals(QMatrix3x3,QMatrix3x3)", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMatrix3x3.notEquals(QMatrix3x3,QMatrix3x3)", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
        [1, 2, 3, 4, 5, 6, 7, 8, 9.000002145767212],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMatrix3x3.notEquals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QMatrix3x3.notEquals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.notEquals(QMatrix3x3,QMatrix3x3)", [
        [0, 0, 0, 0, 0, 0, 0, 0, 0],
        [-0, -0, -0, -0, -0, -0, -0, -0, -0],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMatrix3x3.notEquals(QMatrix3x3,QMatrix3x3)", [
        [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN],
        [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMatrix3x3.notEquals/zeros-and-nan");
});

test("QMatrix3x3.notEquals/exact", async () => {
  await expectClause("QMatrix3x3.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QMatrix3x3.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.clone(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual([
      1, 0, 0, 0, 1, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QMatrix3x3.clone/copy");
});

test("QMatrix3x3.clone/exact", async () => {
  await expectClause("QMatrix3x3.clone/exact");
});

test("QMatrix3x3.assign/exact", async () => {
  await expectClause("QMatrix3x3.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QMatrix3x3.toString/debug", async () => {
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
    expect(call(qt, "QMatrix3x3.toString(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual(
      "QGenericMatrix<3, 3, float>(\n         1         0         0         \n         0         1         0         \n         0         0         1         \n)",
    );
  }
  await expectClause("QMatrix3x3.toString/debug");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QMatrix3x3.toString/debug-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QMatrix3x3.toString(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual(
      "QGenericMatrix<3, 3, double>(\n         1         0         0         \n         0         1         0         \n         0         0         1         \n)",
    );
  }
  await expectClause("QMatrix3x3.toString/debug-in-doubles");
});

test("QMatrix3x3.toString/exact", async () => {
  await expectClause("QMatrix3x3.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QMatrix3x3.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.toTuple(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual([
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      "QMatrix3x3",
    ]);
  }
  await expectClause("QMatrix3x3.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QMatrix3x3.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.repr(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual(
      "PySide6.QtGui.QMatrix3x3((1, 0, 0, 0, 1, 0, 0, 0, 1))",
    );
  }
  await expectClause("QMatrix3x3.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QMatrix3x3.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.toJSON(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual([
      '{"QMatrix3x3":[1,0,0,0,1,0,0,0,1]}',
      true,
    ]);
  }
  await expectClause("QMatrix3x3.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QMatrix3x3.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3.valueOf(QMatrix3x3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QMatrix3x3.valueOf/refuses");
});

// An array of fewer than 9 numbers throws a RangeError. (chosen)
test("QMatrix3x3::fromLength/count", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix3x3::fromLength(number)", [8])).toEqual("RangeError");
    expect(call(qt, "QMatrix3x3::fromLength(number)", [9])).toEqual("nothing");
    expect(call(qt, "QMatrix3x3::fromLength(number)", [10])).toEqual("nothing");
  }
  await expectClause("QMatrix3x3::fromLength/count");
});

test("QMatrix3x3.plus/exact", async () => {
  await expectClause("QMatrix3x3.plus/exact");
});

test("QMatrix3x3.addAssign/exact", async () => {
  await expectClause("QMatrix3x3.addAssign/exact");
});

test("QMatrix3x3.minus/exact", async () => {
  await expectClause("QMatrix3x3.minus/exact");
});

test("QMatrix3x3.subAssign/exact", async () => {
  await expectClause("QMatrix3x3.subAssign/exact");
});

test("QMatrix3x3.times/exact-number", async () => {
  await expectClause("QMatrix3x3.times/exact-number");
});

test("QMatrix3x3.mulAssign/exact-number", async () => {
  await expectClause("QMatrix3x3.mulAssign/exact-number");
});

test("QMatrix3x3.dividedBy/exact-number", async () => {
  await expectClause("QMatrix3x3.dividedBy/exact-number");
});

test("QMatrix3x3.divAssign/exact-number", async () => {
  await expectClause("QMatrix3x3.divAssign/exact-number");
});

test("QMatrix3x3.negated/exact", async () => {
  await expectClause("QMatrix3x3.negated/exact");
});

// It is the matrix product, so the right factor applies to a vector first. (observed)
test("QMatrix3x3.times/rows-by-columns", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.times(QMatrix3x3,QMatrix3x3)", [
        [1, 2, 0, 0, 1, 0, 0, 0, 1],
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
      ]),
    ).toEqual([9, 12, 15, 4, 5, 6, 7, 8, 9]);
  }
  await expectClause("QMatrix3x3.times/rows-by-columns");
});

// Each sum starts from 0, so no element is -0, as one of QMatrix4x4's product can be. (observed)
test("QMatrix3x3.times/no-negative-zero", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix3x3.times(QMatrix3x3,QMatrix3x3)", [
        [-0, -0, -0, -0, -0, -0, -0, -0, -0],
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
      ]),
    ).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0]);
  }
  await expectClause("QMatrix3x3.times/no-negative-zero");
});

test("QMatrix3x3.times/exact-matrix", async () => {
  await expectClause("QMatrix3x3.times/exact-matrix");
});

// A QMatrix3x3 has no type id, so its variant crosses a stream by name. Qt 6 writes that as
// QGenericMatrix<3,3,float>, but typeName() is QMatrix3x3 in every entry. (chosen)
test("QMatrix3x3.toVariant/no-id", async () => {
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
    expect(call(qt, "QMatrix3x3.toVariant(QMatrix3x3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([
      "QMatrix3x3",
      true,
    ]);
  }
  await expectClause("QMatrix3x3.toVariant/no-id");
});
