// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// With no argument, it is the identity. (observed)
test("QMatrix4x4::QMatrix4x4/identity", async () => {
  for (const qt of entries()) {
    expect(new qt.QMatrix4x4()).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4::QMatrix4x4/identity");
});

test("QMatrix4x4::QMatrix4x4/exact-default", async () => {
  await expectClause("QMatrix4x4::QMatrix4x4/exact-default");
});

// The numbers are given row by row. (observed)
test("QMatrix4x4::QMatrix4x4/row-major", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4::QMatrix4x4(number[])", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
      ]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4::QMatrix4x4/row-major");
});

// Only the first 16 numbers are read. (observed)
test("QMatrix4x4::QMatrix4x4/longer", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4::QMatrix4x4(number[])", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 99],
      ]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4::QMatrix4x4/longer");
});

test("QMatrix4x4::QMatrix4x4/exact-values", async () => {
  await expectClause("QMatrix4x4::QMatrix4x4/exact-values");
});

// The row comes first, then the column. (observed)
test("QMatrix4x4.at/row-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.at(QMatrix4x4,number,number)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        0,
        2,
      ]),
    ).toEqual(3);
  }
  await expectClause("QMatrix4x4.at/row-first");
});

test("QMatrix4x4.at/exact", async () => {
  await expectClause("QMatrix4x4.at/exact");
});

test("QMatrix4x4.setAt/exact", async () => {
  await expectClause("QMatrix4x4.setAt/exact");
});

// A row or column that is not from 0 to 3 throws a RangeError. (chosen)
test("QMatrix4x4.at/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix4x4.at(number)", [4])).toEqual([
      "RangeError",
      "RangeError",
      "RangeError",
    ]);
  }
  await expectClause("QMatrix4x4.at/range");
});

// The elements come column by column. (observed)
test("QMatrix4x4.data/column-major", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.data(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16]);
  }
  await expectClause("QMatrix4x4.data/column-major");
});

test("QMatrix4x4.data/exact", async () => {
  await expectClause("QMatrix4x4.data/exact");
});

// The elements come column by column. (observed)
test("QMatrix4x4.constData/column-major", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.constData(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16]);
  }
  await expectClause("QMatrix4x4.constData/column-major");
});

test("QMatrix4x4.constData/exact", async () => {
  await expectClause("QMatrix4x4.constData/exact");
});

// The elements come row by row. (observed)
test("QMatrix4x4.copyDataTo/row-major", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.copyDataTo(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4.copyDataTo/row-major");
});

test("QMatrix4x4.copyDataTo/exact", async () => {
  await expectClause("QMatrix4x4.copyDataTo/exact");
});

// Rows become columns. (observed)
test("QMatrix4x4.transposed/swaps", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.transposed(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16]);
  }
  await expectClause("QMatrix4x4.transposed/swaps");
});

test("QMatrix4x4.transposed/exact", async () => {
  await expectClause("QMatrix4x4.transposed/exact");
});

// It is true just when the elements are exactly the identity's. (observed)
test("QMatrix4x4.isIdentity/elements", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.isIdentity(QMatrix4x4)", [
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMatrix4x4.isIdentity(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMatrix4x4.isIdentity/elements");
});

test("QMatrix4x4.isIdentity/exact", async () => {
  await expectClause("QMatrix4x4.isIdentity/exact");
});

test("QMatrix4x4.setToIdentity/exact", async () => {
  await expectClause("QMatrix4x4.setToIdentity/exact");
});

test("QMatrix4x4.fill/exact", async () => {
  await expectClause("QMatrix4x4.fill/exact");
});

test("QMatrix4x4::QMatrix4x4/exact-3x3", async () => {
  await expectClause("QMatrix4x4::QMatrix4x4/exact-3x3");
});

test("QMatrix4x4.toGenericMatrix/exact", async () => {
  await expectClause("QMatrix4x4.toGenericMatrix/exact");
});

test("QMatrix4x4.row/exact", async () => {
  await expectClause("QMatrix4x4.row/exact");
});

test("QMatrix4x4.column/exact", async () => {
  await expectClause("QMatrix4x4.column/exact");
});

test("QMatrix4x4.setRow/exact", async () => {
  await expectClause("QMatrix4x4.setRow/exact");
});

test("QMatrix4x4.setColumn/exact", async () => {
  await expectClause("QMatrix4x4.setColumn/exact");
});

test("QMatrix4x4.isAffine/exact", async () => {
  await expectClause("QMatrix4x4.isAffine/exact");
});

// The flags are worked out from the elements, but only a translation and a scale are found.
// (observed)
test("QMatrix4x4.optimize/rotation-is-general", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QMatrix4x4.optimize(QMatrix4x4)", [[["rotate", 30, 0, 0, 1]]])).toEqual(
      "General",
    );
  }
  await expectClause("QMatrix4x4.optimize/rotation-is-general");
});

// The flags are worked out from the elements. A float32 rotation is not of unit length to 1e-12,
// so it gains Scale. (observed)
test("QMatrix4x4.optimize/rotation-gains-scale", async () => {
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
    expect(call(qt, "QMatrix4x4.optimize(QMatrix4x4)", [[["rotate", 30, 0, 0, 1]]])).toEqual(
      "Scale,Rotation2D",
    );
  }
  await expectClause("QMatrix4x4.optimize/rotation-gains-scale");
});

test("QMatrix4x4.optimize/exact", async () => {
  await expectClause("QMatrix4x4.optimize/exact");
});

// They record the calls, not the elements: a translation by nothing sets Translation. (observed)
test("QMatrix4x4.flags/history", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QMatrix4x4.flags(QMatrix4x4)", [[["translate", 0, 0, 0]]])).toEqual(1);
  }
  await expectClause("QMatrix4x4.flags/history");
});

test("QMatrix4x4.flags/exact", async () => {
  await expectClause("QMatrix4x4.flags/exact");
});

test("QMatrix4x4::Flag/exact", async () => {
  await expectClause("QMatrix4x4::Flag/exact");
});

// Setting elements, doing arithmetic on them, and even calling data() make a matrix General.
// (observed)
test("QMatrix4x4.flagsAfter/general", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.flagsAfter(QMatrix4x4,string,QMatrix4x4)", [
        [["translate", 1, 2, 3]],
        "data",
        [],
      ]),
    ).toEqual("General");
  }
  await expectClause("QMatrix4x4.flagsAfter/general");
});

// A product is General, unless one factor is a matrix that no call has touched. (observed)
test("QMatrix4x4.flagsAfter/product-is-general", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QMatrix4x4.flagsAfter(QMatrix4x4,string,QMatrix4x4)", [
        [["translate", 1, 2, 3]],
        "times",
        [["scale", 2]],
      ]),
    ).toEqual("General");
  }
  await expectClause("QMatrix4x4.flagsAfter/product-is-general");
});

// A product has the flags of both factors. (observed)
test("QMatrix4x4.flagsAfter/product", async () => {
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
      call(qt, "QMatrix4x4.flagsAfter(QMatrix4x4,string,QMatrix4x4)", [
        [["translate", 1, 2, 3]],
        "times",
        [["scale", 2]],
      ]),
    ).toEqual("Translation,Scale");
  }
  await expectClause("QMatrix4x4.flagsAfter/product");
});

test("QMatrix4x4.flagsAfter/exact", async () => {
  await expectClause("QMatrix4x4.flagsAfter/exact");
});

// It is true just when every pair of elements is equal. Flags play no part. (observed)
test("QMatrix4x4.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.equals(QMatrix4x4,QMatrix4x4)", [
        [],
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMatrix4x4.equals(QMatrix4x4,QMatrix4x4)", [
        [],
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMatrix4x4.equals/no-tolerance");
});

test("QMatrix4x4.equals/exact", async () => {
  await expectClause("QMatrix4x4.equals/exact");
});

// It is false just when every pair of elements is equal. Flags play no part. (observed)
test("QMatrix4x4.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.notEquals(QMatrix4x4,QMatrix4x4)", [
        [],
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMatrix4x4.notEquals(QMatrix4x4,QMatrix4x4)", [
        [],
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMatrix4x4.notEquals/no-tolerance");
});

test("QMatrix4x4.notEquals/exact", async () => {
  await expectClause("QMatrix4x4.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QMatrix4x4.clone/copy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.clone(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4.clone/copy");
});

test("QMatrix4x4.clone/exact", async () => {
  await expectClause("QMatrix4x4.clone/exact");
});

test("QMatrix4x4.assign/exact", async () => {
  await expectClause("QMatrix4x4.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QMatrix4x4.toString/debug", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toString(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(
      "QMatrix4x4(type:General\n         1         2         3         4         \n         5         6         7         8         \n         9        10        11        12         \n        13        14        15        16         \n)",
    );
  }
  await expectClause("QMatrix4x4.toString/debug");
});

test("QMatrix4x4.toString/exact", async () => {
  await expectClause("QMatrix4x4.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QMatrix4x4.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toTuple(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
      "QMatrix4x4",
    ]);
  }
  await expectClause("QMatrix4x4.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QMatrix4x4.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.repr(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual("PySide6.QtGui.QMatrix4x4((1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))");
  }
  await expectClause("QMatrix4x4.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QMatrix4x4.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toJSON(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(['{"QMatrix4x4":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16],"flags":31}', true]);
  }
  await expectClause("QMatrix4x4.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QMatrix4x4.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.valueOf(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(["TypeError", "TypeError", "TypeError"]);
  }
  await expectClause("QMatrix4x4.valueOf/refuses");
});

// An array of fewer than 16 numbers throws a RangeError. (chosen)
test("QMatrix4x4::fromLength/count", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix4x4::fromLength(number)", [15])).toEqual("RangeError");
    expect(call(qt, "QMatrix4x4::fromLength(number)", [16])).toEqual("nothing");
    expect(call(qt, "QMatrix4x4::fromLength(number)", [17])).toEqual("nothing");
  }
  await expectClause("QMatrix4x4::fromLength/count");
});

// With counts of columns and rows, the numbers are given column by column. They are cut to 4x4,
// or filled out from the identity. (observed)
test("QMatrix4x4::QMatrix4x4/column-major", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4::QMatrix4x4(number[],number,number)", [[1, 2, 3, 4, 5, 6], 3, 2]),
    ).toEqual([1, 3, 5, 0, 2, 4, 6, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4::QMatrix4x4/column-major");
});

test("QMatrix4x4::QMatrix4x4/exact-columns", async () => {
  await expectClause("QMatrix4x4::QMatrix4x4/exact-columns");
});

test("QMatrix4x4.plus/exact", async () => {
  await expectClause("QMatrix4x4.plus/exact");
});

test("QMatrix4x4.addAssign/exact", async () => {
  await expectClause("QMatrix4x4.addAssign/exact");
});

test("QMatrix4x4.minus/exact", async () => {
  await expectClause("QMatrix4x4.minus/exact");
});

test("QMatrix4x4.subAssign/exact", async () => {
  await expectClause("QMatrix4x4.subAssign/exact");
});

test("QMatrix4x4.times/exact-number", async () => {
  await expectClause("QMatrix4x4.times/exact-number");
});

test("QMatrix4x4.mulAssign/exact-number", async () => {
  await expectClause("QMatrix4x4.mulAssign/exact-number");
});

test("QMatrix4x4.dividedBy/exact-number", async () => {
  await expectClause("QMatrix4x4.dividedBy/exact-number");
});

test("QMatrix4x4.divAssign/exact-number", async () => {
  await expectClause("QMatrix4x4.divAssign/exact-number");
});

test("QMatrix4x4.negated/exact", async () => {
  await expectClause("QMatrix4x4.negated/exact");
});

// It is the matrix product, so the right factor applies to a point first. (observed)
test("QMatrix4x4.times/rows-by-columns", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.times(QMatrix4x4,QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([80, 88, 96, 104, 20, 24, 28, 32, 72, 80, 88, 96, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4.times/rows-by-columns");
});

// If both factors only translate and scale, the elements that are not computed come from the
// left one, -0 included. (observed)
test("QMatrix4x4.times/keeps-zeros", async () => {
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
    expect(
      call(qt, "QMatrix4x4.times(QMatrix4x4,QMatrix4x4)", [
        [["values", 2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], ["optimize"]],
        [],
      ]),
    ).toEqual([2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.times/keeps-zeros");
});

// If both factors only translate and scale, the elements that are not computed are the
// identity's. (observed)
test("QMatrix4x4.times/resets-zeros", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMatrix4x4.times(QMatrix4x4,QMatrix4x4)", [
        [["values", 2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], ["optimize"]],
        [],
      ]),
    ).toEqual([2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.times/resets-zeros");
});

test("QMatrix4x4.times/exact-matrix", async () => {
  await expectClause("QMatrix4x4.times/exact-matrix");
});

// It is the matrix product, so the right factor applies to a point first. (observed)
test("QMatrix4x4.mulAssign/rows-by-columns", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.mulAssign(QMatrix4x4,QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([80, 88, 96, 104, 20, 24, 28, 32, 72, 80, 88, 96, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4.mulAssign/rows-by-columns");
});

// If both factors only translate and scale, the elements that are not computed come from the
// left one, -0 included. (observed)
test("QMatrix4x4.mulAssign/keeps-zeros", async () => {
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
      call(qt, "QMatrix4x4.mulAssign(QMatrix4x4,QMatrix4x4)", [
        [["values", 2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], ["optimize"]],
        [],
      ]),
    ).toEqual([2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.mulAssign/keeps-zeros");
});

test("QMatrix4x4.mulAssign/exact-matrix", async () => {
  await expectClause("QMatrix4x4.mulAssign/exact-matrix");
});

// It is the determinant, worked out in doubles. (observed)
test("QMatrix4x4.determinant/value", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.determinant(QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual(64);
  }
  await expectClause("QMatrix4x4.determinant/value");
});

// It is exactly 1 if only rotations and translations built the matrix, even a rotation by a
// quaternion that is not of unit length. (observed)
test("QMatrix4x4.determinant/rigid", async () => {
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
    expect(call(qt, "QMatrix4x4.determinant(QMatrix4x4)", [[["rotate", 30, 0, 0, 1]]])).toEqual(1);
    expect(
      call(qt, "QMatrix4x4.determinant(QMatrix4x4)", [[["rotateQuaternion", 1, 1, 0, 0]]]),
    ).toEqual(1);
  }
  await expectClause("QMatrix4x4.determinant/rigid");
});

// The elements of a 30 degree rotation, given to the constructor, have a determinant that is not
// 1. (observed)
test("QMatrix4x4.determinant/history", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.determinant(QMatrix4x4)", [
        [
          [
            "values",
            0.8660253882408142,
            -0.5,
            0,
            0,
            0.5,
            0.8660253882408142,
            0,
            0,
            0,
            0,
            1,
            0,
            0,
            0,
            0,
            1,
          ],
        ],
      ]),
    ).toEqual(0.999999973077653);
  }
  await expectClause("QMatrix4x4.determinant/history");
});

test("QMatrix4x4.determinant/exact", async () => {
  await expectClause("QMatrix4x4.determinant/exact");
});

// Its product with the matrix is the identity. (observed)
test("QMatrix4x4.inverted/inverse", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.inverted(QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual([0.5, -0, 0, -3, -0, 0.25, -0, 0, 0, -0, 0.125, -0, -0, 0, -0, 1]);
  }
  await expectClause("QMatrix4x4.inverted/inverse");
});

// A singular matrix inverts to the identity. (observed)
test("QMatrix4x4.inverted/singular", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.inverted(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.inverted/singular");
});

// A matrix that only rotations and translations built is inverted by transposing, whether or not
// that is its inverse. (observed)
test("QMatrix4x4.inverted/rigid", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.inverted(QMatrix4x4)", [[["rotateQuaternion", 1, 1, 0, 0]]]),
    ).toEqual([1, 0, 0, -0, 0, -1, 2, -0, 0, -2, -1, -0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.inverted/rigid");
});

test("QMatrix4x4.inverted/exact", async () => {
  await expectClause("QMatrix4x4.inverted/exact");
});

// inverted() reports false just when the determinant is exactly 0. (observed)
test("QMatrix4x4.invertible/reported", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.invertible(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMatrix4x4.invertible(QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMatrix4x4.invertible/reported");
});

test("QMatrix4x4.invertible/exact", async () => {
  await expectClause("QMatrix4x4.invertible/exact");
});

// It is the inverse transpose of the upper 3x3, or the identity if that is singular. (observed)
test("QMatrix4x4.normalMatrix/inverse-transpose", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.normalMatrix(QMatrix4x4)", [
        [["values", 2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1]],
      ]),
    ).toEqual([0.5, -0, 0, -0, 0.25, -0, 0, -0, 0.125]);
    expect(
      call(qt, "QMatrix4x4.normalMatrix(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.normalMatrix/inverse-transpose");
});

test("QMatrix4x4.normalMatrix/exact", async () => {
  await expectClause("QMatrix4x4.normalMatrix/exact");
});

// It multiplies on the right by a translation, which so applies to a point before the earlier
// calls. (observed)
test("QMatrix4x4.translate/on-the-right", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.translate(QMatrix4x4,QVector3D)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        [2, 3, 4],
      ]),
    ).toEqual([1, 2, 3, 24, 5, 6, 7, 64, 9, 10, 11, 104, 13, 14, 15, 144]);
  }
  await expectClause("QMatrix4x4.translate/on-the-right");
});

test("QMatrix4x4.translate/exact-vector", async () => {
  await expectClause("QMatrix4x4.translate/exact-vector");
});

test("QMatrix4x4.translate/exact-xy", async () => {
  await expectClause("QMatrix4x4.translate/exact-xy");
});

test("QMatrix4x4.translate/exact-xyz", async () => {
  await expectClause("QMatrix4x4.translate/exact-xyz");
});

// It multiplies on the right by a scale, which so applies to a point before the earlier calls.
// (observed)
test("QMatrix4x4.scale/on-the-right", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.scale(QMatrix4x4,QVector3D)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        [2, 3, 4],
      ]),
    ).toEqual([2, 6, 12, 4, 10, 18, 28, 8, 18, 30, 44, 12, 26, 42, 60, 16]);
  }
  await expectClause("QMatrix4x4.scale/on-the-right");
});

test("QMatrix4x4.scale/exact-vector", async () => {
  await expectClause("QMatrix4x4.scale/exact-vector");
});

test("QMatrix4x4.scale/exact-factor", async () => {
  await expectClause("QMatrix4x4.scale/exact-factor");
});

test("QMatrix4x4.scale/exact-xy", async () => {
  await expectClause("QMatrix4x4.scale/exact-xy");
});

test("QMatrix4x4.scale/exact-xyz", async () => {
  await expectClause("QMatrix4x4.scale/exact-xyz");
});

// It turns points counter-clockwise about the axis by the angle in degrees. The axis may have
// any length. (observed)
test("QMatrix4x4.rotate/counter-clockwise", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 90, [0, 0, 5]])).toEqual(
      [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    );
  }
  await expectClause("QMatrix4x4.rotate/counter-clockwise");
});

// ±90, ±180 and ±270 degrees have exact sines and cosines. 360 does not. (observed)
test("QMatrix4x4.rotate/right-angles", async () => {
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
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 90, [0, 0, 1]])).toEqual(
      [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    );
    expect(
      call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 360, [0, 0, 1]]),
    ).toEqual([
      1, -1.7484555314695172e-7, 0, 0, 1.7484555314695172e-7, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QMatrix4x4.rotate/right-angles");
});

// ±90, ±180 and ±270 degrees have exact sines and cosines. 360 does not. (observed)
test("QMatrix4x4.rotate/right-angles-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 90, [0, 0, 1]])).toEqual(
      [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    );
    expect(
      call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 360, [0, 0, 1]]),
    ).toEqual([
      1, 2.4492935982947064e-16, 0, 0, -2.4492935982947064e-16, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QMatrix4x4.rotate/right-angles-in-doubles");
});

// The angle is multiplied by pi and divided by 180 in doubles, and then rounded to float32.
// (observed)
test("QMatrix4x4.rotate/radians-in-doubles", async () => {
  for (const qt of entries("5.6", "5.9")) {
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 27, [0, 0, 1]])).toEqual(
      [
        0.8910065293312073, -0.45399051904678345, 0, 0, 0.45399051904678345, 0.8910065293312073, 0,
        0, 0, 0, 1, 0, 0, 0, 0, 1,
      ],
    );
  }
  await expectClause("QMatrix4x4.rotate/radians-in-doubles");
});

// The angle is multiplied by pi / 180 in float32. (observed)
test("QMatrix4x4.rotate/radians-in-floats", async () => {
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
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 27, [0, 0, 1]])).toEqual(
      [
        0.8910065293312073, -0.45399048924446106, 0, 0, 0.45399048924446106, 0.8910065293312073, 0,
        0, 0, 0, 1, 0, 0, 0, 0, 1,
      ],
    );
  }
  await expectClause("QMatrix4x4.rotate/radians-in-floats");
});

// The sine and cosine are glibc's sinf and cosf, which are not correctly rounded: at 13 degrees
// Math.sin gives another float. (observed)
test("QMatrix4x4.rotate/c-library-sine", async () => {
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
    expect(call(qt, "QMatrix4x4.rotate(QMatrix4x4,number,QVector3D)", [[], 13, [0, 0, 1]])).toEqual(
      [
        0.9743700623512268, -0.22495105862617493, 0, 0, 0.22495105862617493, 0.9743700623512268, 0,
        0, 0, 0, 1, 0, 0, 0, 0, 1,
      ],
    );
  }
  await expectClause("QMatrix4x4.rotate/c-library-sine");
});

test("QMatrix4x4.rotate/exact-vector", async () => {
  await expectClause("QMatrix4x4.rotate/exact-vector");
});

test("QMatrix4x4.rotate/exact-xy", async () => {
  await expectClause("QMatrix4x4.rotate/exact-xy");
});

test("QMatrix4x4.rotate/exact-xyz", async () => {
  await expectClause("QMatrix4x4.rotate/exact-xyz");
});

test("QMatrix4x4.rotate/exact-quaternion", async () => {
  await expectClause("QMatrix4x4.rotate/exact-quaternion");
});

test("QMatrix4x4.flipCoordinates/exact", async () => {
  await expectClause("QMatrix4x4.flipCoordinates/exact");
});

// It takes the view volume, which lies along negative z, to the cube from -1 to 1. (observed)
test("QMatrix4x4.ortho/volume", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.ortho(QMatrix4x4,number,number,number,number,number,number)", [
        [],
        0,
        4,
        0,
        2,
        1,
        3,
      ]),
    ).toEqual([0.5, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, -2, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.ortho/volume");
});

// If a pair of bounds is equal, it does nothing. (observed)
test("QMatrix4x4.ortho/flat", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.ortho(QMatrix4x4,number,number,number,number,number,number)", [
        [],
        1,
        1,
        0,
        2,
        1,
        3,
      ]),
    ).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.ortho/flat");
});

test("QMatrix4x4.ortho/exact-bounds", async () => {
  await expectClause("QMatrix4x4.ortho/exact-bounds");
});

test("QMatrix4x4.ortho/exact-rect", async () => {
  await expectClause("QMatrix4x4.ortho/exact-rect");
});

test("QMatrix4x4.ortho/exact-rectf", async () => {
  await expectClause("QMatrix4x4.ortho/exact-rectf");
});

// It takes the view volume, which lies along negative z, to the cube from -1 to 1. (observed)
test("QMatrix4x4.frustum/volume", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.frustum(QMatrix4x4,number,number,number,number,number,number)", [
        [],
        0,
        4,
        0,
        2,
        1,
        3,
      ]),
    ).toEqual([0.5, 0, 1, 0, 0, 1, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0]);
  }
  await expectClause("QMatrix4x4.frustum/volume");
});

// If a pair of bounds is equal, it does nothing. (observed)
test("QMatrix4x4.frustum/flat", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.frustum(QMatrix4x4,number,number,number,number,number,number)", [
        [],
        1,
        1,
        0,
        2,
        1,
        3,
      ]),
    ).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.frustum/flat");
});

test("QMatrix4x4.frustum/exact", async () => {
  await expectClause("QMatrix4x4.frustum/exact");
});

// The angle is the whole vertical field of view, in degrees, and the view volume goes to the
// cube from -1 to 1. (observed)
test("QMatrix4x4.perspective/volume", async () => {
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
      call(qt, "QMatrix4x4.perspective(QMatrix4x4,number,number,number,number)", [[], 90, 2, 1, 3]),
    ).toEqual([0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0]);
  }
  await expectClause("QMatrix4x4.perspective/volume");
});

// The angle is the whole vertical field of view, in degrees, and the view volume goes to the
// cube from -1 to 1. (observed)
test("QMatrix4x4.perspective/volume-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QMatrix4x4.perspective(QMatrix4x4,number,number,number,number)", [[], 90, 2, 1, 3]),
    ).toEqual([
      0.5000000000000001, 0, 0, 0, 0, 1.0000000000000002, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0,
    ]);
  }
  await expectClause("QMatrix4x4.perspective/volume-in-doubles");
});

// If the angle or the aspect ratio is 0, or near equals far, it does nothing. (observed)
test("QMatrix4x4.perspective/flat", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.perspective(QMatrix4x4,number,number,number,number)", [[], 45, 0, 1, 3]),
    ).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.perspective/flat");
});

test("QMatrix4x4.perspective/exact", async () => {
  await expectClause("QMatrix4x4.perspective/exact");
});

// It takes the eye to the origin and the centre onto the negative z axis. (observed)
test("QMatrix4x4.lookAt/view", async () => {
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
      call(qt, "QMatrix4x4.lookAt(QMatrix4x4,QVector3D,QVector3D,QVector3D)", [
        [],
        [0, 0, 5],
        [0, 0, 0],
        [0, 1, 0],
      ]),
    ).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -5, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.lookAt/view");
});

// It takes the eye to the origin and the centre onto the negative z axis. (observed)
test("QMatrix4x4.lookAt/view-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QMatrix4x4.lookAt(QMatrix4x4,QVector3D,QVector3D,QVector3D)", [
        [],
        [0, 0, 5],
        [0, 0, 0],
        [0, 1, 0],
      ]),
    ).toEqual([1, -0, 0, 0, 0, 1, 0, 0, -0, -0, 1, -5, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.lookAt/view-in-doubles");
});

// If the eye is at the centre, the matrix takes every point to the origin. (observed)
test("QMatrix4x4.lookAt/eye-at-centre-collapses", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QMatrix4x4.lookAt(QMatrix4x4,QVector3D,QVector3D,QVector3D)", [
        [],
        [1, 2, 3],
        [1, 2, 3],
        [0, 1, 0],
      ]),
    ).toEqual([0, 0, 0, 0, 0, 0, 0, 0, -0, -0, -0, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.lookAt/eye-at-centre-collapses");
});

// If the eye is within 1e-5 of the centre on every axis, it changes nothing. (observed)
test("QMatrix4x4.lookAt/eye-at-centre", async () => {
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
      call(qt, "QMatrix4x4.lookAt(QMatrix4x4,QVector3D,QVector3D,QVector3D)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        [1, 2, 3],
        [1, 2, 3],
        [0, 1, 0],
      ]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  }
  await expectClause("QMatrix4x4.lookAt/eye-at-centre");
});

test("QMatrix4x4.lookAt/exact", async () => {
  await expectClause("QMatrix4x4.lookAt/exact");
});

// It takes the cube from -1 to 1 to the window, with depth from 0 to 1. (observed)
test("QMatrix4x4.viewport/window", async () => {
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
      call(qt, "QMatrix4x4.viewport(QMatrix4x4,number,number,number,number)", [[], 1, 2, 8, 6]),
    ).toEqual([4, 0, 0, 5, 0, 3, 0, 5, 0, 0, 0.5, 0.5, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.viewport/window");
});

test("QMatrix4x4.viewport/exact-window", async () => {
  await expectClause("QMatrix4x4.viewport/exact-window");
});

test("QMatrix4x4.viewport/exact-near", async () => {
  await expectClause("QMatrix4x4.viewport/exact-near");
});

// Depth from -1 to 1 goes to the range from near to far. (observed)
test("QMatrix4x4.viewport/depth", async () => {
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
      call(qt, "QMatrix4x4.viewport(QMatrix4x4,number,number,number,number,number,number)", [
        [],
        0,
        0,
        2,
        2,
        2,
        10,
      ]),
    ).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 4, 6, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.viewport/depth");
});

test("QMatrix4x4.viewport/exact-depth", async () => {
  await expectClause("QMatrix4x4.viewport/exact-depth");
});

test("QMatrix4x4.viewport/exact-rect", async () => {
  await expectClause("QMatrix4x4.viewport/exact-rect");
});

test("QMatrix4x4.viewport/exact-rectf", async () => {
  await expectClause("QMatrix4x4.viewport/exact-rectf");
});

// A QVector3D is a column with w = 1, and the product is divided by its w. (observed)
test("QMatrix4x4.map/point", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QVector3D)", [
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
        [1, 2, 3],
      ]),
    ).toEqual([5, 4, 8]);
  }
  await expectClause("QMatrix4x4.map/point");
});

// A matrix that no call has touched returns the point as it is, even an infinity or -0, which
// the full product would not. (observed)
test("QMatrix4x4.map/identity", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix4x4.map(QMatrix4x4,QVector3D)", [[], [Infinity, 1, -0]])).toEqual([
      Infinity,
      1,
      -0,
    ]);
  }
  await expectClause("QMatrix4x4.map/identity");
});

// A matrix that only translates and scales has no products with zero, so an infinite x does not
// spread to y and z. (observed)
test("QMatrix4x4.map/shortcuts", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QVector3D)", [[["scale", 2]], [Infinity, 1, 2]]),
    ).toEqual([Infinity, 2, 4]);
  }
  await expectClause("QMatrix4x4.map/shortcuts");
});

// There is no guard on w: dividing by 0 gives infinities or NaN. (observed)
test("QMatrix4x4.map/zero-w", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QVector3D)", [
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]],
        [1, -1, 0],
      ]),
    ).toEqual([Infinity, -Infinity, NaN]);
  }
  await expectClause("QMatrix4x4.map/zero-w");
});

test("QMatrix4x4.map/exact-vector3d", async () => {
  await expectClause("QMatrix4x4.map/exact-vector3d");
});

// A QVector4D is a column, and nothing is divided. (observed)
test("QMatrix4x4.map/column", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QVector4D)", [
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
        [1, 2, 3, 4],
      ]),
    ).toEqual([25, 26, 37, 8]);
  }
  await expectClause("QMatrix4x4.map/column");
});

// A QVector4D always gets the full product, so even the identity spreads an infinity as NaN.
// (observed)
test("QMatrix4x4.map/no-shortcut", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMatrix4x4.map(QMatrix4x4,QVector4D)", [[], [Infinity, 1, 2, 3]])).toEqual([
      Infinity,
      NaN,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QMatrix4x4.map/no-shortcut");
});

test("QMatrix4x4.map/exact-vector4d", async () => {
  await expectClause("QMatrix4x4.map/exact-vector4d");
});

// A QPointF lies in the plane z = 0. (observed)
test("QMatrix4x4.map/plane", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QPointF)", [
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
        [1, 2],
      ]),
    ).toEqual([5, 4]);
  }
  await expectClause("QMatrix4x4.map/plane");
});

// A QPointF is mapped in float32. (observed)
test("QMatrix4x4.map/pointf-in-floats", async () => {
  for (const qt of entries("5.6")) {
    expect(
      call(qt, "QMatrix4x4.map(QMatrix4x4,QPointF)", [[["translate", 1, 0]], [0.1, 0]]),
    ).toEqual([1.100000023841858, 0]);
  }
  await expectClause("QMatrix4x4.map/pointf-in-floats");
});

// A QPointF is mapped in doubles. (observed)
test("QMatrix4x4.map/pointf-in-doubles", async () => {
  for (const qt of entries(
    "4.8",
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
      call(qt, "QMatrix4x4.map(QMatrix4x4,QPointF)", [[["translate", 1, 0]], [0.1, 0]]),
    ).toEqual([1.1, 0]);
  }
  await expectClause("QMatrix4x4.map/pointf-in-doubles");
});

test("QMatrix4x4.map/exact-pointf", async () => {
  await expectClause("QMatrix4x4.map/exact-pointf");
});

// A QPoint is mapped in float32, so a coordinate above 2^24 loses its last bits. (observed)
test("QMatrix4x4.map/through-floats", async () => {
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
      call(qt, "QMatrix4x4.map(QMatrix4x4,QPoint)", [[["translate", 0, 0]], [16777217, 3]]),
    ).toEqual([16777216, 3]);
  }
  await expectClause("QMatrix4x4.map/through-floats");
});

test("QMatrix4x4.map/exact-point", async () => {
  await expectClause("QMatrix4x4.map/exact-point");
});

// Only the upper 3x3 applies: there is no translation and no division. (observed)
test("QMatrix4x4.mapVector/direction", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.mapVector(QMatrix4x4,QVector3D)", [
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
        [1, 2, 3],
      ]),
    ).toEqual([5, 2, 9]);
  }
  await expectClause("QMatrix4x4.mapVector/direction");
});

test("QMatrix4x4.mapVector/exact", async () => {
  await expectClause("QMatrix4x4.mapVector/exact");
});

// A QRect maps to the bounds of its four corners, taken at x + width and y + height. (observed)
test("QMatrix4x4.mapRect/rect-bounds", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.mapRect(QMatrix4x4,QRect)", [[["rotate", 90, 0, 0, 1]], [1, 2, 30, 40]]),
    ).toEqual([-42, 1, 40, 30]);
  }
  await expectClause("QMatrix4x4.mapRect/rect-bounds");
});

test("QMatrix4x4.mapRect/exact-rect", async () => {
  await expectClause("QMatrix4x4.mapRect/exact-rect");
});

// A QRectF maps to the bounds of its four corners, taken at x + width and y + height. (observed)
test("QMatrix4x4.mapRect/rectf-bounds", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.mapRect(QMatrix4x4,QRectF)", [
        [["rotate", 90, 0, 0, 1]],
        [1, 2, 30, 40],
      ]),
    ).toEqual([-42, 1, 40, 30]);
  }
  await expectClause("QMatrix4x4.mapRect/rectf-bounds");
});

test("QMatrix4x4.mapRect/exact-rectf", async () => {
  await expectClause("QMatrix4x4.mapRect/exact-rectf");
});

// A QTransform is for row vectors, so it is transposed, with a row and a column for z from the
// identity. Its doubles are rounded to float32. (observed)
test("QMatrix4x4::QMatrix4x4/from-transform", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4::QMatrix4x4(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual([1, 4, 0, 7, 2, 5, 0, 8, 0, 0, 1, 0, 3, 6, 0, 9]);
  }
  await expectClause("QMatrix4x4::QMatrix4x4/from-transform");
});

test("QMatrix4x4::QMatrix4x4/exact-transform", async () => {
  await expectClause("QMatrix4x4::QMatrix4x4/exact-transform");
});

test("QMatrix4x4.plus/exact-transform", async () => {
  await expectClause("QMatrix4x4.plus/exact-transform");
});

test("QMatrix4x4.minus/exact-transform", async () => {
  await expectClause("QMatrix4x4.minus/exact-transform");
});

test("QMatrix4x4.times/exact-transform", async () => {
  await expectClause("QMatrix4x4.times/exact-transform");
});

test("QMatrix4x4.addAssign/exact-transform", async () => {
  await expectClause("QMatrix4x4.addAssign/exact-transform");
});

test("QMatrix4x4.subAssign/exact-transform", async () => {
  await expectClause("QMatrix4x4.subAssign/exact-transform");
});

test("QMatrix4x4.mulAssign/exact-transform", async () => {
  await expectClause("QMatrix4x4.mulAssign/exact-transform");
});

test("QMatrix4x4.assign/exact-transform", async () => {
  await expectClause("QMatrix4x4.assign/exact-transform");
});

test("QMatrix4x4.equals/exact-transform", async () => {
  await expectClause("QMatrix4x4.equals/exact-transform");
});

// The row and the column of z are dropped, and the rest is transposed. (observed)
test("QMatrix4x4.toTransform/drops-z", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toTransform(QMatrix4x4)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
      ]),
    ).toEqual([1, 5, 13, 2, 6, 14, 4, 8, 16]);
  }
  await expectClause("QMatrix4x4.toTransform/drops-z");
});

test("QMatrix4x4.toTransform/exact", async () => {
  await expectClause("QMatrix4x4.toTransform/exact");
});

// The row of z, over the distance, is taken from the row of w. (observed)
test("QMatrix4x4.toTransform/perspective", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toTransform(QMatrix4x4,number)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        2,
      ]),
    ).toEqual([1, 5, 8.5, 2, 6, 9, 4, 8, 10]);
  }
  await expectClause("QMatrix4x4.toTransform/perspective");
});

// A distance of 0 means no perspective. (observed)
test("QMatrix4x4.toTransform/zero-distance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMatrix4x4.toTransform(QMatrix4x4,number)", [
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        0,
      ]),
    ).toEqual([1, 5, 13, 2, 6, 14, 4, 8, 16]);
  }
  await expectClause("QMatrix4x4.toTransform/zero-distance");
});

test("QMatrix4x4.toTransform/exact-distance", async () => {
  await expectClause("QMatrix4x4.toTransform/exact-distance");
});

// A point of the plane z = 0 is rotated, and then projected back onto that plane as seen from z
// = 1024. (observed)
test("QMatrix4x4.projectedRotate/seen-from-1024", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMatrix4x4.projectedRotate(QMatrix4x4,number,number,number,number)", [
        [],
        90,
        0,
        1,
        0,
      ]),
    ).toEqual([0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.0009765625, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.projectedRotate/seen-from-1024");
});

test("QMatrix4x4.projectedRotate/exact", async () => {
  await expectClause("QMatrix4x4.projectedRotate/exact");
});

// A distance of 0 gives a plain rotation, which moves z too. (observed)
test("QMatrix4x4.projectedRotate/zero-distance", async () => {
  for (const qt of entries("6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMatrix4x4.projectedRotate(QMatrix4x4,number,number,number,number,number)", [
        [],
        90,
        0,
        1,
        0,
        0,
      ]),
    ).toEqual([0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1]);
  }
  await expectClause("QMatrix4x4.projectedRotate/zero-distance");
});

test("QMatrix4x4.projectedRotate/exact-distance", async () => {
  await expectClause("QMatrix4x4.projectedRotate/exact-distance");
});

test("QMatrix4x4.toVariant/exact", async () => {
  await expectClause("QMatrix4x4.toVariant/exact");
});
