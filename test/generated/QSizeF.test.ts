// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// With no argument it is -1 by -1, which is invalid and not null. (observed)
test("QSizeF::QSizeF/invalid", async () => {
  for (const qt of entries()) {
    expect(new qt.QSizeF()).toBeBitEqual([-1, -1]);
  }
  await expectClause("QSizeF::QSizeF/invalid");
});

test("QSizeF::QSizeF/exact-default", async () => {
  await expectClause("QSizeF::QSizeF/exact-default");
});

test("QSizeF::QSizeF/exact-extents", async () => {
  await expectClause("QSizeF::QSizeF/exact-extents");
});

test("QSizeF.width/exact", async () => {
  await expectClause("QSizeF.width/exact");
});

test("QSizeF.setWidth/exact", async () => {
  await expectClause("QSizeF.setWidth/exact");
});

test("QSizeF.height/exact", async () => {
  await expectClause("QSizeF.height/exact");
});

test("QSizeF.setHeight/exact", async () => {
  await expectClause("QSizeF.setHeight/exact");
});

test("QSizeF.isNull/exact", async () => {
  await expectClause("QSizeF.isNull/exact");
});

// It is true when either side is zero or below. (documented in QSizeF Class, Qt 5.15
// documentation)
test("QSizeF.isEmpty/no-area", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.isEmpty(QSizeF)", [[1, 1]])).toEqual(false);
    expect(call(qt, "QSizeF.isEmpty(QSizeF)", [[0, 1]])).toEqual(true);
    expect(call(qt, "QSizeF.isEmpty(QSizeF)", [[1, 0]])).toEqual(true);
  }
  await expectClause("QSizeF.isEmpty/no-area");
});

test("QSizeF.isEmpty/exact", async () => {
  await expectClause("QSizeF.isEmpty/exact");
});

// It is true when neither side is below zero, so an empty size can be valid. (documented in
// QSizeF Class, Qt 5.15 documentation)
test("QSizeF.isValid/zero-is-valid", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.isValid(QSizeF)", [[0, 0]])).toEqual(true);
    expect(call(qt, "QSizeF.isValid(QSizeF)", [[-1, 5]])).toEqual(false);
  }
  await expectClause("QSizeF.isValid/zero-is-valid");
});

test("QSizeF.isValid/exact", async () => {
  await expectClause("QSizeF.isValid/exact");
});

test("QSizeF.transposed/exact", async () => {
  await expectClause("QSizeF.transposed/exact");
});

test("QSizeF.transpose/exact", async () => {
  await expectClause("QSizeF.transpose/exact");
});

test("QSizeF.scaled/exact-numbers", async () => {
  await expectClause("QSizeF.scaled/exact-numbers");
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in
// QSizeF Class, Qt 5.15 documentation)
test("QSizeF.scaled/fits", async () => {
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
    expect(call(qt, "QSizeF.scaled(QSizeF,QSizeF,number)", [[10, 12], [60, 60], 1])).toEqual([
      50, 60,
    ]);
  }
  await expectClause("QSizeF.scaled/fits");
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSizeF Class, Qt 5.15 documentation)
test("QSizeF.scaled/covers", async () => {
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
    expect(call(qt, "QSizeF.scaled(QSizeF,QSizeF,number)", [[10, 12], [60, 60], 2])).toEqual([
      60, 72,
    ]);
  }
  await expectClause("QSizeF.scaled/covers");
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
test("QSizeF.scaled/no-shape", async () => {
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
    expect(call(qt, "QSizeF.scaled(QSizeF,QSizeF,number)", [[0, 12], [60, 30], 1])).toEqual([
      60, 30,
    ]);
  }
  await expectClause("QSizeF.scaled/no-shape");
});

test("QSizeF.scaled/exact-size", async () => {
  await expectClause("QSizeF.scaled/exact-size");
});

test("QSizeF.scale/exact-numbers", async () => {
  await expectClause("QSizeF.scale/exact-numbers");
});

// KeepAspectRatio gives the largest size of the same shape inside the target. (documented in
// QSizeF Class, Qt 5.15 documentation)
test("QSizeF.scale/fits", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.scale(QSizeF,QSizeF,number)", [[10, 12], [60, 60], 1])).toEqual([
      50, 60,
    ]);
  }
  await expectClause("QSizeF.scale/fits");
});

// KeepAspectRatioByExpanding gives the smallest size of the same shape around the target.
// (documented in QSizeF Class, Qt 5.15 documentation)
test("QSizeF.scale/covers", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.scale(QSizeF,QSizeF,number)", [[10, 12], [60, 60], 2])).toEqual([
      60, 72,
    ]);
  }
  await expectClause("QSizeF.scale/covers");
});

// With IgnoreAspectRatio, or if a side of the size is zero, it is the target. (observed)
test("QSizeF.scale/no-shape", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.scale(QSizeF,QSizeF,number)", [[0, 12], [60, 30], 1])).toEqual([
      60, 30,
    ]);
  }
  await expectClause("QSizeF.scale/no-shape");
});

test("QSizeF.scale/exact-size", async () => {
  await expectClause("QSizeF.scale/exact-size");
});

test("QSizeF.expandedTo/exact", async () => {
  await expectClause("QSizeF.expandedTo/exact");
});

test("QSizeF.boundedTo/exact", async () => {
  await expectClause("QSizeF.boundedTo/exact");
});

// The width changes by the left and right margins, and the height by the other two, with no stop
// at zero. (observed)
test("QSizeF.grownBy/both-sides", async () => {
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
      call(qt, "QSizeF.grownBy(QSizeF,QMarginsF)", [
        [10, 5],
        [1, 2, 3, 4],
      ]),
    ).toEqual([14, 11]);
  }
  await expectClause("QSizeF.grownBy/both-sides");
});

test("QSizeF.grownBy/exact", async () => {
  await expectClause("QSizeF.grownBy/exact");
});

// The width changes by the left and right margins, and the height by the other two, with no stop
// at zero. (observed)
test("QSizeF.shrunkBy/both-sides", async () => {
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
      call(qt, "QSizeF.shrunkBy(QSizeF,QMarginsF)", [
        [10, 5],
        [1, 2, 3, 4],
      ]),
    ).toEqual([6, -1]);
  }
  await expectClause("QSizeF.shrunkBy/both-sides");
});

test("QSizeF.shrunkBy/exact", async () => {
  await expectClause("QSizeF.shrunkBy/exact");
});

// Each side is the sum of the two in its place. (observed)
test("QSizeF.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.plus(QSizeF,QSizeF)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([10, 3]);
  }
  await expectClause("QSizeF.plus/componentwise");
});

test("QSizeF.plus/exact", async () => {
  await expectClause("QSizeF.plus/exact");
});

// Each side is the sum of the two in its place. (observed)
test("QSizeF.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.addAssign(QSizeF,QSizeF)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([10, 3]);
  }
  await expectClause("QSizeF.addAssign/componentwise");
});

test("QSizeF.addAssign/exact", async () => {
  await expectClause("QSizeF.addAssign/exact");
});

// Each side is the difference of the two in its place. (observed)
test("QSizeF.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.minus(QSizeF,QSizeF)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([6, 9]);
  }
  await expectClause("QSizeF.minus/componentwise");
});

test("QSizeF.minus/exact", async () => {
  await expectClause("QSizeF.minus/exact");
});

// Each side is the difference of the two in its place. (observed)
test("QSizeF.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.subAssign(QSizeF,QSizeF)", [
        [8, 6],
        [2, -3],
      ]),
    ).toEqual([6, 9]);
  }
  await expectClause("QSizeF.subAssign/componentwise");
});

test("QSizeF.subAssign/exact", async () => {
  await expectClause("QSizeF.subAssign/exact");
});

// Each side is its product with the number. (observed)
test("QSizeF.times/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.times(QSizeF,number)", [[7, -1], 0.25])).toEqual([1.75, -0.25]);
  }
  await expectClause("QSizeF.times/scales");
});

test("QSizeF.times/exact", async () => {
  await expectClause("QSizeF.times/exact");
});

// Each side is its product with the number. (observed)
test("QSizeF.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.mulAssign(QSizeF,number)", [[7, -1], 0.25])).toEqual([1.75, -0.25]);
  }
  await expectClause("QSizeF.mulAssign/scales");
});

test("QSizeF.mulAssign/exact", async () => {
  await expectClause("QSizeF.mulAssign/exact");
});

// Each side is its quotient with the number. (observed)
test("QSizeF.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.dividedBy(QSizeF,number)", [[7, -1], 4])).toEqual([1.75, -0.25]);
  }
  await expectClause("QSizeF.dividedBy/scales");
});

test("QSizeF.dividedBy/exact", async () => {
  await expectClause("QSizeF.dividedBy/exact");
});

// Each side is its quotient with the number. (observed)
test("QSizeF.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.divAssign(QSizeF,number)", [[7, -1], 4])).toEqual([1.75, -0.25]);
  }
  await expectClause("QSizeF.divAssign/scales");
});

test("QSizeF.divAssign/exact", async () => {
  await expectClause("QSizeF.divAssign/exact");
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
test("QSizeF.toSize/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QSizeF.toSize(QSizeF)", [[-1.5, 2.5]])).toEqual([-1, 3]);
  }
  await expectClause("QSizeF.toSize/ties-up");
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
test("QSizeF.toSize/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QSizeF.toSize(QSizeF)", [[-1.5, 2.5]])).toEqual([-2, 3]);
  }
  await expectClause("QSizeF.toSize/ties-away");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QSizeF.toSize/overflows", async () => {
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
    expect(call(qt, "QSizeF.toSize(QSizeF)", [[3000000000, 1]])).toEqual([-2147483648, 1]);
  }
  await expectClause("QSizeF.toSize/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QSizeF.toSize/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QSizeF.toSize(QSizeF)", [[3000000000, 1]])).toEqual([2147483647, 1]);
  }
  await expectClause("QSizeF.toSize/saturates");
});

test("QSizeF.toSize/exact", async () => {
  await expectClause("QSizeF.toSize/exact");
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its
// size. (observed)
test("QSizeF.equals/fuzzy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.equals(QSizeF,QSizeF)", [
        [1, 2],
        [1.0000000000001, 2],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSizeF.equals(QSizeF,QSizeF)", [
        [1, 2],
        [1.00000000001, 2],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSizeF.equals/fuzzy");
});

// A zero matches only zero. (observed)
test("QSizeF.equals/zero-strict", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QSizeF.equals(QSizeF,QSizeF)", [
        [0, 1],
        [1e-13, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSizeF.equals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QSizeF.equals/zero-fuzzy", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QSizeF.equals(QSizeF,QSizeF)", [
        [0, 1],
        [1e-13, 1],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSizeF.equals/zero-fuzzy");
});

test("QSizeF.equals/exact", async () => {
  await expectClause("QSizeF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QSizeF.notEquals/fuzzy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QSizeF.notEquals(QSizeF,QSizeF)", [
        [1, 2],
        [1.0000000000001, 2],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSizeF.notEquals(QSizeF,QSizeF)", [
        [1, 2],
        [1.00000000001, 2],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSizeF.notEquals/fuzzy");
});

// A zero matches only zero. (observed)
test("QSizeF.notEquals/zero-strict", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QSizeF.notEquals(QSizeF,QSizeF)", [
        [0, 1],
        [1e-13, 1],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSizeF.notEquals/zero-strict");
});

// A zero matches anything up to 1e-12. (observed)
test("QSizeF.notEquals/zero-fuzzy", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QSizeF.notEquals(QSizeF,QSizeF)", [
        [0, 1],
        [1e-13, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSizeF.notEquals/zero-fuzzy");
});

test("QSizeF.notEquals/exact", async () => {
  await expectClause("QSizeF.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QSizeF.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.clone(QSizeF)", [[0.5, -4]])).toEqual([0.5, -4]);
  }
  await expectClause("QSizeF.clone/copy");
});

test("QSizeF.clone/exact", async () => {
  await expectClause("QSizeF.clone/exact");
});

test("QSizeF.assign/exact", async () => {
  await expectClause("QSizeF.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QSizeF.toString/debug", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.toString(QSizeF)", [[0.5, -4]])).toEqual("QSizeF(0.5, -4)");
  }
  await expectClause("QSizeF.toString/debug");
});

test("QSizeF.toString/exact", async () => {
  await expectClause("QSizeF.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QSizeF.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.toTuple(QSizeF)", [[0.5, -4]])).toEqual([
      [0.5, -4],
      [0.5, -4],
      "QSizeF",
    ]);
  }
  await expectClause("QSizeF.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QSizeF.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.repr(QSizeF)", [[0.5, -4]])).toEqual(
      "PySide6.QtCore.QSizeF(0.500000, -4.000000)",
    );
  }
  await expectClause("QSizeF.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QSizeF.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.toJSON(QSizeF)", [[0.5, -4]])).toEqual(['{"QSizeF":[0.5,-4]}', true]);
  }
  await expectClause("QSizeF.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QSizeF.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QSizeF.valueOf(QSizeF)", [[0.5, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSizeF.valueOf/refuses");
});

test("QSizeF::QSizeF/exact-size", async () => {
  await expectClause("QSizeF::QSizeF/exact-size");
});

test("QSizeF.toVariant/exact", async () => {
  await expectClause("QSizeF.toVariant/exact");
});
