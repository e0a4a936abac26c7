// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// With no argument it is -1 by -1, which is invalid and not null. (observed)
test("QSize::QSize/invalid", async () => {
  for (const qt of entries()) {
    expect(new qt.QSize()).toBeBitEqual([-1, -1]);
  }
  await expectClause("QSize::QSize/invalid");
});

test("QSize::QSize/exact-default", async () => {
  await expectClause("QSize::QSize/exact-default");
});

test("QSize::QSize/exact-extents", async () => {
  await expectClause("QSize::QSize/exact-extents");
});

test("QSize.width/exact", async () => {
  await expectClause("QSize.width/exact");
});

test("QSize.setWidth/exact", async () => {
  await expectClause("QSize.setWidth/exact");
});

test("QSize.height/exact", async () => {
  await expectClause("QSize.height/exact");
});

test("QSize.setHeight/exact", async () => {
  await expectClause("QSize.setHeight/exact");
});

test("QSize.isNull/exact", async () => {
  await expectClause("QSize.isNull/exact");
});

// It is true when either side is zero or below. (documented in QSize Class, Qt 5.15
// documentation)
test("QSize.isEmpty/no-area", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.isEmpty(QSize)", [[1, 1]])).toEqual(false);
    expect(call(qt, "QSize.isEmpty(QSize)", [[0, 1]])).toEqual(true);
    expect(call(qt, "QSize.isEmpty(QSize)", [[1, 0]])).toEqual(true);
  }
  await expectClause("QSize.isEmpty/no-area");
});

test("QSize.isEmpty/exact", async () => {
  await expectClause("QSize.isEmpty/exact");
});

// It is true when neither side is below zero, so an empty size can be valid. (documented in
// QSize Class, Qt 5.15 documentation)
test("QSize.isValid/zero-is-valid", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.isValid(QSize)", [[0, 0]])).toEqual(true);
    expect(call(qt, "QSize.isValid(QSize)", [[-1, 5]])).toEqual(false);
  }
  await expectClause("QSize.isValid/zero-is-valid");
});

test("QSize.isValid/exact", async () => {
  await expectClause("QSize.isValid/exact");
});

test("QSize.transposed/exact", async () => {
  await expectClause("QSize.transposed/exact");
});

test("QSize.transpose/exact", async () => {
  await expectClause("QSize.transpose/exact");
});

test("QSize.scaled/exact-numbers", async () => {
  await expectClause("QSize.scaled/exact-numbers");
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in
// QSize Class, Qt 5.15 documentation)
test("QSize.scaled/fits", async () => {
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
    expect(call(qt, "QSize.scaled(QSize,QSize,number)", [[10, 12], [60, 60], 1])).toEqual([50, 60]);
  }
  await expectClause("QSize.scaled/fits");
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSize Class, Qt 5.15 documentation)
test("QSize.scaled/covers", async () => {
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
    expect(call(qt, "QSize.scaled(QSize,QSize,number)", [[10, 12], [60, 60], 2])).toEqual([60, 72]);
  }
  await expectClause("QSize.scaled/covers");
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
test("QSize.scaled/no-shape", async () => {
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
    expect(call(qt, "QSize.scaled(QSize,QSize,number)", [[0, 12], [60, 30], 1])).toEqual([60, 30]);
  }
  await expectClause("QSize.scaled/no-shape");
});

// The side that is computed is cut towards zero, not rounded. (observed)
test("QSize.scaled/cuts", async () => {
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
    expect(call(qt, "QSize.scaled(QSize,QSize,number)", [[3, 2], [10, 10], 1])).toEqual([10, 6]);
  }
  await expectClause("QSize.scaled/cuts");
});

test("QSize.scaled/exact-size", async () => {
  await expectClause("QSize.scaled/exact-size");
});

test("QSize.scale/exact-numbers", async () => {
  await expectClause("QSize.scale/exact-numbers");
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in
// QSize Class, Qt 5.15 documentation)
test("QSize.scale/fits", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.scale(QSize,QSize,number)", [[10, 12], [60, 60], 1])).toEqual([50, 60]);
  }
  await expectClause("QSize.scale/fits");
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSize Class, Qt 5.15 documentation)
test("QSize.scale/covers", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.scale(QSize,QSize,number)", [[10, 12], [60, 60], 2])).toEqual([60, 72]);
  }
  await expectClause("QSize.scale/covers");
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
test("QSize.scale/no-shape", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.scale(QSize,QSize,number)", [[0, 12], [60, 30], 1])).toEqual([60, 30]);
  }
  await expectClause("QSize.scale/no-shape");
});

// The side that is computed is cut towards zero, not rounded. (observed)
test("QSize.scale/cuts", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.scale(QSize,QSize,number)", [[3, 2], [10, 10], 1])).toEqual([10, 6]);
  }
  await expectClause("QSize.scale/cuts");
});

test("QSize.scale/exact-size", async () => {
  await expectClause("QSize.scale/exact-size");
});

test("QSize.expandedTo/exact", async () => {
  await expectClause("QSize.expandedTo/exact");
});

test("QSize.boundedTo/exact", async () => {
  await expectClause("QSize.boundedTo/exact");
});

// The width changes by the left and right margins, and the height by the other two, with no stop
// at zero. (observed)
test("QSize.grownBy/both-sides", async () => {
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
    expect(
      call(qt, "QSize.grownBy(QSize,QMargins)", [
        [10, 5],
        [1, 2, 3, 4],
      ]),
    ).toEqual([14, 11]);
  }
  await expectClause("QSize.grownBy/both-sides");
});

test("QSize.grownBy/exact", async () => {
  await expectClause("QSize.grownBy/exact");
});

// The width changes by the left and right margins, and the height by the other two, with no stop
// at zero. (observed)
test("QSize.shrunkBy/both-sides", async () => {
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
    expect(
      call(qt, "QSize.shrunkBy(QSize,QMargins)", [
        [10, 5],
        [1, 2, 3, 4],
      ]),
    ).toEqual([6, -1]);
  }
  await expectClause("QSize.shrunkBy/both-sides");
});

test("QSize.shrunkBy/exact", async () => {
  await expectClause("QSize.shrunkBy/exact");
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QSize.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.plus(QSize,QSize)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([10, 3]);
  }
  await expectClause("QSize.plus/componentwise");
});

test("QSize.plus/exact", async () => {
  await expectClause("QSize.plus/exact");
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QSize.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.addAssign(QSize,QSize)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([10, 3]);
  }
  await expectClause("QSize.addAssign/componentwise");
});

test("QSize.addAssign/exact", async () => {
  await expectClause("QSize.addAssign/exact");
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QSize.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.minus(QSize,QSize)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([6, 9]);
  }
  await expectClause("QSize.minus/componentwise");
});

test("QSize.minus/exact", async () => {
  await expectClause("QSize.minus/exact");
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QSize.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.subAssign(QSize,QSize)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([6, 9]);
  }
  await expectClause("QSize.subAssign/componentwise");
});

test("QSize.subAssign/exact", async () => {
  await expectClause("QSize.subAssign/exact");
});

// Each side is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QSize.times/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.times(QSize,number)", [[7, -1], 0.25])).toEqual([2, 0]);
  }
  await expectClause("QSize.times/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QSize.times/overflows", async () => {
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
    expect(call(qt, "QSize.times(QSize,number)", [[2000000000, 1], 2])).toEqual([-2147483648, 2]);
  }
  await expectClause("QSize.times/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QSize.times/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QSize.times(QSize,number)", [[2000000000, 1], 2])).toEqual([2147483647, 2]);
  }
  await expectClause("QSize.times/saturates");
});

test("QSize.times/exact", async () => {
  await expectClause("QSize.times/exact");
});

// Each side is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QSize.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.mulAssign(QSize,number)", [[7, -1], 0.25])).toEqual([2, 0]);
  }
  await expectClause("QSize.mulAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QSize.mulAssign/overflows", async () => {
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
    expect(call(qt, "QSize.mulAssign(QSize,number)", [[2000000000, 1], 2])).toEqual([
      -2147483648, 2,
    ]);
  }
  await expectClause("QSize.mulAssign/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QSize.mulAssign/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QSize.mulAssign(QSize,number)", [[2000000000, 1], 2])).toEqual([
      2147483647, 2,
    ]);
  }
  await expectClause("QSize.mulAssign/saturates");
});

test("QSize.mulAssign/exact", async () => {
  await expectClause("QSize.mulAssign/exact");
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QSize.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.dividedBy(QSize,number)", [[7, -1], 4])).toEqual([2, 0]);
  }
  await expectClause("QSize.dividedBy/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QSize.dividedBy/overflows", async () => {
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
    expect(call(qt, "QSize.dividedBy(QSize,number)", [[2000000000, 1], 0.5])).toEqual([
      -2147483648, 2,
    ]);
  }
  await expectClause("QSize.dividedBy/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QSize.dividedBy/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QSize.dividedBy(QSize,number)", [[2000000000, 1], 0.5])).toEqual([
      2147483647, 2,
    ]);
  }
  await expectClause("QSize.dividedBy/saturates");
});

test("QSize.dividedBy/exact", async () => {
  await expectClause("QSize.dividedBy/exact");
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QSize.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.divAssign(QSize,number)", [[7, -1], 4])).toEqual([2, 0]);
  }
  await expectClause("QSize.divAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QSize.divAssign/overflows", async () => {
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
    expect(call(qt, "QSize.divAssign(QSize,number)", [[2000000000, 1], 0.5])).toEqual([
      -2147483648, 2,
    ]);
  }
  await expectClause("QSize.divAssign/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QSize.divAssign/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QSize.divAssign(QSize,number)", [[2000000000, 1], 0.5])).toEqual([
      2147483647, 2,
    ]);
  }
  await expectClause("QSize.divAssign/saturates");
});

test("QSize.divAssign/exact", async () => {
  await expectClause("QSize.divAssign/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QSize.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.equals(QSize,QSize)", [
        [3, 4],
        [3, 4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSize.equals(QSize,QSize)", [
        [3, 4],
        [4, 4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSize.equals/no-tolerance");
});

test("QSize.equals/exact", async () => {
  await expectClause("QSize.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QSize.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.notEquals(QSize,QSize)", [
        [3, 4],
        [3, 4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSize.notEquals(QSize,QSize)", [
        [3, 4],
        [4, 4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSize.notEquals/no-tolerance");
});

test("QSize.notEquals/exact", async () => {
  await expectClause("QSize.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QSize.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.clone(QSize)", [[3, -4]])).toEqual([3, -4]);
  }
  await expectClause("QSize.clone/copy");
});

test("QSize.clone/exact", async () => {
  await expectClause("QSize.clone/exact");
});

test("QSize.assign/exact", async () => {
  await expectClause("QSize.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QSize.toString/debug", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.toString(QSize)", [[3, -4]])).toEqual("QSize(3, -4)");
  }
  await expectClause("QSize.toString/debug");
});

test("QSize.toString/exact", async () => {
  await expectClause("QSize.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QSize.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.toTuple(QSize)", [[3, -4]])).toEqual([[3, -4], [3, -4], "QSize"]);
  }
  await expectClause("QSize.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QSize.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.repr(QSize)", [[3, -4]])).toEqual("PySide6.QtCore.QSize(3, -4)");
  }
  await expectClause("QSize.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QSize.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.toJSON(QSize)", [[3, -4]])).toEqual(['{"QSize":[3,-4]}', true]);
  }
  await expectClause("QSize.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QSize.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSize.valueOf(QSize)", [[3, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSize.valueOf/refuses");
});

test("QSize.toSizeF/exact", async () => {
  await expectClause("QSize.toSizeF/exact");
});

test("QSize.equals/exact-sizef", async () => {
  await expectClause("QSize.equals/exact-sizef");
});

test("QSize.notEquals/exact-sizef", async () => {
  await expectClause("QSize.notEquals/exact-sizef");
});

// With a QSizeF on the right, the sum is a QSizeF, and nothing is rounded. (observed)
test("QSize.plus/widens", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.plus(QSize,QSizeF)", [
        [1, 1],
        [0.25, 0.25],
      ]),
    ).toEqual([1.25, 1.25]);
  }
  await expectClause("QSize.plus/widens");
});

test("QSize.plus/exact-sizef", async () => {
  await expectClause("QSize.plus/exact-sizef");
});

// With a QSizeF on the right, the difference is a QSizeF, and nothing is rounded. (observed)
test("QSize.minus/widens", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSize.minus(QSize,QSizeF)", [
        [1, 1],
        [0.25, 0.25],
      ]),
    ).toEqual([0.75, 0.75]);
  }
  await expectClause("QSize.minus/widens");
});

test("QSize.minus/exact-sizef", async () => {
  await expectClause("QSize.minus/exact-sizef");
});

test("QSize.toVariant/exact", async () => {
  await expectClause("QSize.toVariant/exact");
});
