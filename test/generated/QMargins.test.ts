// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QMargins::QMargins/exact-default", async () => {
  await expectClause("QMargins::QMargins/exact-default");
});

test("QMargins::QMargins/exact-sides", async () => {
  await expectClause("QMargins::QMargins/exact-sides");
});

test("QMargins.left/exact", async () => {
  await expectClause("QMargins.left/exact");
});

test("QMargins.setLeft/exact", async () => {
  await expectClause("QMargins.setLeft/exact");
});

test("QMargins.top/exact", async () => {
  await expectClause("QMargins.top/exact");
});

test("QMargins.setTop/exact", async () => {
  await expectClause("QMargins.setTop/exact");
});

test("QMargins.right/exact", async () => {
  await expectClause("QMargins.right/exact");
});

test("QMargins.setRight/exact", async () => {
  await expectClause("QMargins.setRight/exact");
});

test("QMargins.bottom/exact", async () => {
  await expectClause("QMargins.bottom/exact");
});

test("QMargins.setBottom/exact", async () => {
  await expectClause("QMargins.setBottom/exact");
});

test("QMargins.isNull/exact", async () => {
  await expectClause("QMargins.isNull/exact");
});

test("QMargins.negated/exact", async () => {
  await expectClause("QMargins.negated/exact");
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QMargins.plus/componentwise", async () => {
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
      call(qt, "QMargins.plus(QMargins,QMargins)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([10, 3, 10, 3]);
  }
  await expectClause("QMargins.plus/componentwise");
});

test("QMargins.plus/exact", async () => {
  await expectClause("QMargins.plus/exact");
});

// Each side is the sum of the two in its place, wrapped to 32 bits. (observed)
test("QMargins.addAssign/componentwise", async () => {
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
      call(qt, "QMargins.addAssign(QMargins,QMargins)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([10, 3, 10, 3]);
  }
  await expectClause("QMargins.addAssign/componentwise");
});

test("QMargins.addAssign/exact", async () => {
  await expectClause("QMargins.addAssign/exact");
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QMargins.minus/componentwise", async () => {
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
      call(qt, "QMargins.minus(QMargins,QMargins)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([6, 9, 6, 9]);
  }
  await expectClause("QMargins.minus/componentwise");
});

test("QMargins.minus/exact", async () => {
  await expectClause("QMargins.minus/exact");
});

// Each side is the difference of the two in its place, wrapped to 32 bits. (observed)
test("QMargins.subAssign/componentwise", async () => {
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
      call(qt, "QMargins.subAssign(QMargins,QMargins)", [
        [8, 6, 8, 6],
        [2, -3, 2, -3],
      ]),
    ).toEqual([6, 9, 6, 9]);
  }
  await expectClause("QMargins.subAssign/componentwise");
});

test("QMargins.subAssign/exact", async () => {
  await expectClause("QMargins.subAssign/exact");
});

// Each side is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QMargins.times/scales", async () => {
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
    expect(call(qt, "QMargins.times(QMargins,number)", [[7, -1, 7, -1], 0.25])).toEqual([
      2, 0, 2, 0,
    ]);
  }
  await expectClause("QMargins.times/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QMargins.times/overflows", async () => {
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
      call(qt, "QMargins.times(QMargins,number)", [[2000000000, 1, 2000000000, 1], 2]),
    ).toEqual([-2147483648, 2, -2147483648, 2]);
  }
  await expectClause("QMargins.times/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QMargins.times/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMargins.times(QMargins,number)", [[2000000000, 1, 2000000000, 1], 2]),
    ).toEqual([2147483647, 2, 2147483647, 2]);
  }
  await expectClause("QMargins.times/saturates");
});

test("QMargins.times/exact", async () => {
  await expectClause("QMargins.times/exact");
});

// Each side is its product with the number, rounded to the nearest integer and not cut.
// (observed)
test("QMargins.mulAssign/scales", async () => {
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
    expect(call(qt, "QMargins.mulAssign(QMargins,number)", [[7, -1, 7, -1], 0.25])).toEqual([
      2, 0, 2, 0,
    ]);
  }
  await expectClause("QMargins.mulAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QMargins.mulAssign/overflows", async () => {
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
      call(qt, "QMargins.mulAssign(QMargins,number)", [[2000000000, 1, 2000000000, 1], 2]),
    ).toEqual([-2147483648, 2, -2147483648, 2]);
  }
  await expectClause("QMargins.mulAssign/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QMargins.mulAssign/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMargins.mulAssign(QMargins,number)", [[2000000000, 1, 2000000000, 1], 2]),
    ).toEqual([2147483647, 2, 2147483647, 2]);
  }
  await expectClause("QMargins.mulAssign/saturates");
});

test("QMargins.mulAssign/exact", async () => {
  await expectClause("QMargins.mulAssign/exact");
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QMargins.dividedBy/scales", async () => {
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
    expect(call(qt, "QMargins.dividedBy(QMargins,number)", [[7, -1, 7, -1], 4])).toEqual([
      2, 0, 2, 0,
    ]);
  }
  await expectClause("QMargins.dividedBy/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QMargins.dividedBy/overflows", async () => {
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
      call(qt, "QMargins.dividedBy(QMargins,number)", [[2000000000, 1, 2000000000, 1], 0.5]),
    ).toEqual([-2147483648, 2, -2147483648, 2]);
  }
  await expectClause("QMargins.dividedBy/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QMargins.dividedBy/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMargins.dividedBy(QMargins,number)", [[2000000000, 1, 2000000000, 1], 0.5]),
    ).toEqual([2147483647, 2, 2147483647, 2]);
  }
  await expectClause("QMargins.dividedBy/saturates");
});

test("QMargins.dividedBy/exact", async () => {
  await expectClause("QMargins.dividedBy/exact");
});

// Each side is its quotient with the number, rounded to the nearest integer and not cut.
// (observed)
test("QMargins.divAssign/scales", async () => {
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
    expect(call(qt, "QMargins.divAssign(QMargins,number)", [[7, -1, 7, -1], 4])).toEqual([
      2, 0, 2, 0,
    ]);
  }
  await expectClause("QMargins.divAssign/scales");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QMargins.divAssign/overflows", async () => {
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
      call(qt, "QMargins.divAssign(QMargins,number)", [[2000000000, 1, 2000000000, 1], 0.5]),
    ).toEqual([-2147483648, 2, -2147483648, 2]);
  }
  await expectClause("QMargins.divAssign/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QMargins.divAssign/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QMargins.divAssign(QMargins,number)", [[2000000000, 1, 2000000000, 1], 0.5]),
    ).toEqual([2147483647, 2, 2147483647, 2]);
  }
  await expectClause("QMargins.divAssign/saturates");
});

test("QMargins.divAssign/exact", async () => {
  await expectClause("QMargins.divAssign/exact");
});

test("QMargins.plus/exact-number", async () => {
  await expectClause("QMargins.plus/exact-number");
});

test("QMargins.addAssign/exact-number", async () => {
  await expectClause("QMargins.addAssign/exact-number");
});

test("QMargins.minus/exact-number", async () => {
  await expectClause("QMargins.minus/exact-number");
});

test("QMargins.subAssign/exact-number", async () => {
  await expectClause("QMargins.subAssign/exact-number");
});

test("QMargins.united/exact", async () => {
  await expectClause("QMargins.united/exact");
});

// With an int divisor each quotient is cut towards zero, where a double divisor rounds it.
// (observed)
test("QMargins.dividedByInt/cuts", async () => {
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
    expect(call(qt, "QMargins.dividedByInt(QMargins,number)", [[5, -5, 3, 4], 2])).toEqual([
      2, -2, 1, 2,
    ]);
  }
  await expectClause("QMargins.dividedByInt/cuts");
});

test("QMargins.dividedByInt/exact", async () => {
  await expectClause("QMargins.dividedByInt/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QMargins.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMargins.equals(QMargins,QMargins)", [
        [1, 2, 3, -4],
        [1, 2, 3, -4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QMargins.equals(QMargins,QMargins)", [
        [1, 2, 3, -4],
        [2, 2, 3, -4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QMargins.equals/no-tolerance");
});

test("QMargins.equals/exact", async () => {
  await expectClause("QMargins.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QMargins.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QMargins.notEquals(QMargins,QMargins)", [
        [1, 2, 3, -4],
        [1, 2, 3, -4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QMargins.notEquals(QMargins,QMargins)", [
        [1, 2, 3, -4],
        [2, 2, 3, -4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QMargins.notEquals/no-tolerance");
});

test("QMargins.notEquals/exact", async () => {
  await expectClause("QMargins.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QMargins.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.clone(QMargins)", [[1, 2, 3, -4]])).toEqual([1, 2, 3, -4]);
  }
  await expectClause("QMargins.clone/copy");
});

test("QMargins.clone/exact", async () => {
  await expectClause("QMargins.clone/exact");
});

test("QMargins.assign/exact", async () => {
  await expectClause("QMargins.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QMargins.toString/debug", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.toString(QMargins)", [[1, 2, 3, -4]])).toEqual(
      "QMargins(1, 2, 3, -4)",
    );
  }
  await expectClause("QMargins.toString/debug");
});

test("QMargins.toString/exact", async () => {
  await expectClause("QMargins.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QMargins.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.toTuple(QMargins)", [[1, 2, 3, -4]])).toEqual([
      [1, 2, 3, -4],
      [1, 2, 3, -4],
      "QMargins",
    ]);
  }
  await expectClause("QMargins.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QMargins.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.repr(QMargins)", [[1, 2, 3, -4]])).toEqual(
      "PySide6.QtCore.QMargins(1, 2, 3, -4)",
    );
  }
  await expectClause("QMargins.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QMargins.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.toJSON(QMargins)", [[1, 2, 3, -4]])).toEqual([
      '{"QMargins":[1,2,3,-4]}',
      true,
    ]);
  }
  await expectClause("QMargins.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QMargins.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QMargins.valueOf(QMargins)", [[1, 2, 3, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QMargins.valueOf/refuses");
});

test("QMargins.toMarginsF/exact", async () => {
  await expectClause("QMargins.toMarginsF/exact");
});

test("QMargins.equals/exact-marginsf", async () => {
  await expectClause("QMargins.equals/exact-marginsf");
});

test("QMargins.notEquals/exact-marginsf", async () => {
  await expectClause("QMargins.notEquals/exact-marginsf");
});

// With a QMarginsF on the right, the sum is a QMarginsF, and nothing is rounded. (observed)
test("QMargins.plus/widens", async () => {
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
      call(qt, "QMargins.plus(QMargins,QMarginsF)", [
        [1, 1, 1, 1],
        [0.25, 0.25, 0.25, 0.25],
      ]),
    ).toEqual([1.25, 1.25, 1.25, 1.25]);
  }
  await expectClause("QMargins.plus/widens");
});

test("QMargins.plus/exact-marginsf", async () => {
  await expectClause("QMargins.plus/exact-marginsf");
});

// With a QMarginsF on the right, the difference is a QMarginsF, and nothing is rounded.
// (observed)
test("QMargins.minus/widens", async () => {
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
      call(qt, "QMargins.minus(QMargins,QMarginsF)", [
        [1, 1, 1, 1],
        [0.25, 0.25, 0.25, 0.25],
      ]),
    ).toEqual([0.75, 0.75, 0.75, 0.75]);
  }
  await expectClause("QMargins.minus/widens");
});

test("QMargins.minus/exact-marginsf", async () => {
  await expectClause("QMargins.minus/exact-marginsf");
});

test("QMargins.united/exact-marginsf", async () => {
  await expectClause("QMargins.united/exact-marginsf");
});

test("QMargins.toVariant/exact", async () => {
  await expectClause("QMargins.toVariant/exact");
});
