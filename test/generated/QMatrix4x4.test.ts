/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the identity. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4::QMatrix4x4/identity", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4()).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// The numbers are given row by row. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4::QMatrix4x4/row-major", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])).toBeBitEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
  ]);
});

// Only the first 16 numbers are read. (observed)
testClause("QMatrix4x4::QMatrix4x4/longer", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 99])).toBeBitEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
  ]);
});

// The row comes first, then the column. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.at/row-first", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).at(0, 2)).toBe(3);
});

// The element in that row and column takes the number. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.setAt/row-first", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.setAt(0, 2, -1);
  expect(matrix).toBeBitEqual([1, 2, -1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
});

// A row or column that is not from 0 to 3 throws a RangeError. (chosen)
testClause("QMatrix4x4.at/range", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  expect(() => matrix.at(4, 0)).toThrow(RangeError);
  expect(() => matrix.at(0, 4)).toThrow(RangeError);
  expect(() => matrix.setAt(0, 4, 1)).toThrow(RangeError);
});

// The elements come column by column. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.data/column-major", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).data()).toBeBitEqual(
    [1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16],
  );
});

// The elements come column by column. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.constData/column-major", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).constData(),
  ).toBeBitEqual([1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16]);
});

// The elements come row by row. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.copyDataTo/row-major", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const values = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).copyDataTo(values);
  expect(values).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
});

// Rows become columns. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.transposed/swaps", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).transposed(),
  ).toBeBitEqual([1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16]);
});

// It is true just when the elements are exactly the identity's. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QMatrix4x4.isIdentity/elements", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1).isIdentity()).toBe(true);
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).isIdentity()).toBe(
    false,
  );
});

// It becomes the identity. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.setToIdentity/identity", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.setToIdentity();
  expect(matrix).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// Every element takes the number. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.fill/all", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.fill(7);
  expect(matrix).toBeBitEqual([7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]);
});

// A smaller matrix goes to the top left, and the identity supplies the rest. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4::QMatrix4x4/filled-out", "Qt 4.8 to 6.12", ({ QMatrix3x3, QMatrix4x4 }) => {
  expect(new QMatrix4x4(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]))).toBeBitEqual([
    1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0, 0, 0, 0, 1,
  ]);
});

// As a QMatrix3x3, it is the first three rows and columns. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.toGenericMatrix/top-left", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).toGenericMatrix(),
  ).toBeBitEqual([1, 2, 3, 5, 6, 7, 9, 10, 11]);
});

// It has the four elements of that row. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.row/elements", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).row(1)).toBeBitEqual(
    [5, 6, 7, 8],
  );
});

// It has the four elements of that column. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.column/elements", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).column(1),
  ).toBeBitEqual([2, 6, 10, 14]);
});

// That row takes the vector's components. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.setRow/elements", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector4D }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.setRow(1, new QVector4D(-1, -2, -3, -4));
  expect(matrix).toBeBitEqual([1, 2, 3, 4, -1, -2, -3, -4, 9, 10, 11, 12, 13, 14, 15, 16]);
});

// That column takes the vector's components. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.setColumn/elements", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector4D }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.setColumn(1, new QVector4D(-1, -2, -3, -4));
  expect(matrix).toBeBitEqual([1, -1, 3, 4, 5, -2, 7, 8, 9, -3, 11, 12, 13, -4, 15, 16]);
});

// It is true just when the last row is (0, 0, 0, 1). (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.isAffine/last-row", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(2, 1, 1, 5, 1, 3, 1, 6, 1, 1, 4, 7, 0, 0, 0, 1).isAffine()).toBe(true);
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).isAffine()).toBe(
    false,
  );
});

// The flags are worked out from the elements, but only a translation and a scale are found.
// (observed)
testClause("QMatrix4x4.optimize/rotation-is-general", "Qt 4.8", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(30, 0, 0, 1);
  matrix.optimize();
  expect(matrix.toString()).toContain("General");
});

// The flags are worked out from the elements. A float32 rotation is not of unit length to 1e-12, so
// it gains Scale. (observed)
testClause("QMatrix4x4.optimize/rotation-gains-scale", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(30, 0, 0, 1);
  matrix.optimize();
  expect(matrix.toString()).toContain("Scale,Rotation2D");
});

// They record the calls, not the elements: a translation by nothing sets Translation. (observed)
testClause("QMatrix4x4.flags/history", "Qt 6.4 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(0, 0, 0);
  expect(matrix.flags()).toBe(1);
});

// Setting elements, doing arithmetic on them, and even calling data() make a matrix General.
// (observed)
testClause("QMatrix4x4.flagsAfter/general", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 2, 3);
  matrix.data();
  expect(matrix.toString()).toContain("General");
});

// A product is General, unless one factor is a matrix that no call has touched. (observed)
testClause("QMatrix4x4.flagsAfter/product-is-general", "Qt 4.8", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 2, 3);
  const matrix2 = new QMatrix4x4();
  matrix2.scale(2);
  expect(matrix.times(matrix2).toString()).toContain("General");
});

// A product has the flags of both factors. (observed)
testClause("QMatrix4x4.flagsAfter/product", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 2, 3);
  const matrix2 = new QMatrix4x4();
  matrix2.scale(2);
  expect(matrix.times(matrix2).toString()).toContain("Translation,Scale");
});

// It is true just when every pair of elements is equal. Flags play no part. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4().equals(new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)),
  ).toBe(true);
  expect(
    new QMatrix4x4().equals(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)),
  ).toBe(false);
});

// It is false just when every pair of elements is equal. Flags play no part. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4().notEquals(new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)),
  ).toBe(false);
  expect(
    new QMatrix4x4().notEquals(
      new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
    ),
  ).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QMatrix4x4.clone/copy", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).clone(),
  ).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QMatrix4x4.toString/debug", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).toString()).toBe(
    "QMatrix4x4(type:General\n         1         2         3         4         \n         5         6         7         8         \n         9        10        11        12         \n        13        14        15        16         \n)",
  );
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QMatrix4x4.toTuple/order", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  expect(matrix.toTuple()).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  expect([...matrix]).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  expect(matrix.className).toBe("QMatrix4x4");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QMatrix4x4.repr/pyside", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).repr()).toBe(
    "PySide6.QtGui.QMatrix4x4((1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QMatrix4x4.toJSON/lossless", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    JSON.stringify(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)),
  ).toBe('{"QMatrix4x4":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16],"flags":31}');
  QMatrix4x4.fromJSON({
    QMatrix4x4: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
    flags: 31,
  });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QMatrix4x4.valueOf/refuses", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  expect(() => matrix + 1).toThrow(TypeError);
  expect(() => new QMatrix4x4("1", 2)).toThrow(TypeError);
  expect(() => matrix.equals(matrix.toTuple())).toThrow(TypeError);
});

// An array of fewer than 16 numbers throws a RangeError. (chosen)
testClause("QMatrix4x4::fromLength/count", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(() => new QMatrix4x4(new Float32Array(15))).toThrow(RangeError);
  expect(() => {
    new QMatrix4x4(new Float32Array(16));
  }).not.toThrow();
  expect(() => {
    new QMatrix4x4(new Float32Array(17));
  }).not.toThrow();
});

// With counts of columns and rows, the numbers are given column by column. They are cut to 4x4, or
// filled out from the identity. (observed)
testClause("QMatrix4x4::QMatrix4x4/column-major", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4([1, 2, 3, 4, 5, 6], 3, 2)).toBeBitEqual([
    1, 3, 5, 0, 2, 4, 6, 0, 0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// Each element is the sum of the two in its place. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.plus/elementwise", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).plus(
      new QMatrix4x4(3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48),
    ),
  ).toBeBitEqual([4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64]);
});

// Each element is the sum of the two in its place. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.addAssign/elementwise", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.addAssign(new QMatrix4x4(3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48));
  expect(matrix).toBeBitEqual([4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64]);
});

// Each element is the difference of the two in its place. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.minus/elementwise", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).minus(
      new QMatrix4x4(3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48),
    ),
  ).toBeBitEqual([-2, -4, -6, -8, -10, -12, -14, -16, -18, -20, -22, -24, -26, -28, -30, -32]);
});

// Each element is the difference of the two in its place. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.subAssign/elementwise", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.subAssign(new QMatrix4x4(3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48));
  expect(matrix).toBeBitEqual([
    -2, -4, -6, -8, -10, -12, -14, -16, -18, -20, -22, -24, -26, -28, -30, -32,
  ]);
});

// Each element is multiplied by the number. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.times/scales", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).times(3),
  ).toBeBitEqual([3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48]);
});

// Each element is multiplied by the number. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.mulAssign/scales", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.mulAssign(3);
  expect(matrix).toBeBitEqual([3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 45, 48]);
});

// Each element is divided by the number. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.dividedBy/scales", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).dividedBy(4),
  ).toBeBitEqual([0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4]);
});

// Each element is divided by the number. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.divAssign/scales", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.divAssign(4);
  expect(matrix).toBeBitEqual([
    0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4,
  ]);
});

// Each element changes sign. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.negated/elementwise", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).negated(),
  ).toBeBitEqual([-1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16]);
});

// It is the matrix product, so the right factor applies to a point first. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.times/rows-by-columns", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1).times(
      new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
    ),
  ).toBeBitEqual([80, 88, 96, 104, 20, 24, 28, 32, 72, 80, 88, 96, 13, 14, 15, 16]);
});

// If both factors only translate and scale, the elements that are not computed come from the left
// one, -0 included. (observed)
testClause("QMatrix4x4.times/keeps-zeros", "Qt 5.6 to 6.9", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  matrix.optimize();
  expect(matrix.times(new QMatrix4x4())).toBeBitEqual([
    2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// If both factors only translate and scale, the elements that are not computed are the identity's.
// (observed)
testClause("QMatrix4x4.times/resets-zeros", "Qt 6.10 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  matrix.optimize();
  expect(matrix.times(new QMatrix4x4())).toBeBitEqual([
    2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// It is the matrix product, so the right factor applies to a point first. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.mulAssign/rows-by-columns", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1);
  matrix.mulAssign(new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16));
  expect(matrix).toBeBitEqual([80, 88, 96, 104, 20, 24, 28, 32, 72, 80, 88, 96, 13, 14, 15, 16]);
});

// If both factors only translate and scale, the elements that are not computed come from the left
// one, -0 included. (observed)
testClause("QMatrix4x4.mulAssign/keeps-zeros", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  matrix.optimize();
  matrix.mulAssign(new QMatrix4x4());
  expect(matrix).toBeBitEqual([2, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// It is the determinant, worked out in doubles. (observed)
testClause("QMatrix4x4.determinant/value", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1).determinant()).toBe(64);
});

// It is exactly 1 if only rotations and translations built the matrix, even a rotation by a
// quaternion that is not of unit length. (observed)
testClause("QMatrix4x4.determinant/rigid", "Qt 5.6 to 6.12", ({ QMatrix4x4, QQuaternion }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(30, 0, 0, 1);
  expect(matrix.determinant()).toBe(1);

  const matrix2 = new QMatrix4x4();
  matrix2.rotate(new QQuaternion(1, 1, 0, 0));
  expect(matrix2.determinant()).toBe(1);
});

// The elements of a 30 degree rotation, given to the constructor, have a determinant that is not 1.
// (observed)
testClause("QMatrix4x4.determinant/history", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(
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
    ).determinant(),
  ).toBe(0.999999973077653);
});

// For an affine matrix, it is the determinant of the first three rows and columns. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.determinant/of-affine", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(2, 1, 1, 5, 1, 3, 1, 6, 1, 1, 4, 7, 0, 0, 0, 1).determinant()).toBe(17);
});

// Its product with the matrix is the identity. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.inverted/inverse", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1).inverted()).toBeBitEqual([
    0.5, -0, 0, -3, -0, 0.25, -0, 0, 0, -0, 0.125, -0, -0, 0, -0, 1,
  ]);
});

// A singular matrix inverts to the identity. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.inverted/singular", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).inverted(),
  ).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// A matrix that only rotations and translations built is inverted by transposing, whether or not
// that is its inverse. (observed)
testClause("QMatrix4x4.inverted/rigid", "Qt 4.8 to 6.12", ({ QMatrix4x4, QQuaternion }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(new QQuaternion(1, 1, 0, 0));
  expect(matrix.inverted()).toBeBitEqual([1, 0, 0, -0, 0, -1, 2, -0, 0, -2, -1, -0, 0, 0, 0, 1]);
});

// inverted() reports false just when the determinant is exactly 0. (documented in QMatrix4x4 Class,
// Qt 5.15 documentation)
testClause("QMatrix4x4.invertible/reported", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const out = {};
  new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).inverted(out);
  expect(out.value).toBe(false);

  const out2 = {};
  new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1).inverted(out2);
  expect(out2.value).toBe(true);
});

// It is the inverse transpose of the upper 3x3, or the identity if that is singular. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.normalMatrix/inverse-transpose", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(2, 0, 0, 6, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1).normalMatrix(),
  ).toBeBitEqual([0.5, -0, 0, -0, 0.25, -0, 0, -0, 0.125]);
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).normalMatrix(),
  ).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
});

// It multiplies on the right by a translation, which so applies to a point before the earlier
// calls. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.translate/on-the-right", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.translate(new QVector3D(2, 3, 4));
  expect(matrix).toBeBitEqual([1, 2, 3, 24, 5, 6, 7, 64, 9, 10, 11, 104, 13, 14, 15, 144]);
});

// It multiplies on the right by a translation that leaves z alone. (documented in QMatrix4x4 Class,
// Qt 5.15 documentation)
testClause("QMatrix4x4.translate/in-plane", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.translate(2, 3);
  expect(matrix).toBeBitEqual([1, 2, 3, 12, 5, 6, 7, 36, 9, 10, 11, 60, 13, 14, 15, 84]);
});

// It multiplies on the right by a translation by x, y and z. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QMatrix4x4.translate/by-numbers", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.translate(2, 3, 4);
  expect(matrix).toBeBitEqual([1, 2, 3, 24, 5, 6, 7, 64, 9, 10, 11, 104, 13, 14, 15, 144]);
});

// It multiplies on the right by a scale, which so applies to a point before the earlier calls.
// (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.scale/on-the-right", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.scale(new QVector3D(2, 3, 4));
  expect(matrix).toBeBitEqual([2, 6, 12, 4, 10, 18, 28, 8, 18, 30, 44, 12, 26, 42, 60, 16]);
});

// It multiplies on the right by a scale of x, y and z alike. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QMatrix4x4.scale/uniform", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.scale(2);
  expect(matrix).toBeBitEqual([2, 4, 6, 4, 10, 12, 14, 8, 18, 20, 22, 12, 26, 28, 30, 16]);
});

// It multiplies on the right by a scale that leaves z alone. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QMatrix4x4.scale/in-plane", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.scale(2, 3);
  expect(matrix).toBeBitEqual([2, 6, 3, 4, 10, 18, 7, 8, 18, 30, 11, 12, 26, 42, 15, 16]);
});

// It multiplies on the right by a scale of x, y and z. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.scale/by-numbers", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.scale(2, 3, 4);
  expect(matrix).toBeBitEqual([2, 6, 12, 4, 10, 18, 28, 8, 18, 30, 44, 12, 26, 42, 60, 16]);
});

// It turns points counter-clockwise about the axis by the angle in degrees. The axis may have any
// length. (observed)
testClause("QMatrix4x4.rotate/counter-clockwise", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, new QVector3D(0, 0, 5));
  expect(matrix).toBeBitEqual([0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// ±90, ±180 and ±270 degrees have exact sines and cosines. 360 does not. (observed)
testClause("QMatrix4x4.rotate/right-angles", "Qt 5.6 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, new QVector3D(0, 0, 1));
  expect(matrix).toBeBitEqual([0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);

  const matrix2 = new QMatrix4x4();
  matrix2.rotate(360, new QVector3D(0, 0, 1));
  expect(matrix2).toBeBitEqual([
    1, -1.7484555314695172e-7, 0, 0, 1.7484555314695172e-7, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// ±90, ±180 and ±270 degrees have exact sines and cosines. 360 does not. (observed)
testClause("QMatrix4x4.rotate/right-angles-in-doubles", "Qt 4.8", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, new QVector3D(0, 0, 1));
  expect(matrix).toBeBitEqual([0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);

  const matrix2 = new QMatrix4x4();
  matrix2.rotate(360, new QVector3D(0, 0, 1));
  expect(matrix2).toBeBitEqual([
    1, 2.4492935982947064e-16, 0, 0, -2.4492935982947064e-16, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// The angle is multiplied by pi and divided by 180 in doubles, and then rounded to float32.
// (observed)
testClause("QMatrix4x4.rotate/radians-in-doubles", "Qt 5.6 to 5.9", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(27, new QVector3D(0, 0, 1));
  expect(matrix).toBeBitEqual([
    0.8910065293312073, -0.45399051904678345, 0, 0, 0.45399051904678345, 0.8910065293312073, 0, 0,
    0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// The angle is multiplied by pi / 180 in float32. (observed)
testClause(
  "QMatrix4x4.rotate/radians-in-floats",
  "Qt 5.12 to 6.12",
  ({ QMatrix4x4, QVector3D }) => {
    const matrix = new QMatrix4x4();
    matrix.rotate(27, new QVector3D(0, 0, 1));
    expect(matrix).toBeBitEqual([
      0.8910065293312073, -0.45399048924446106, 0, 0, 0.45399048924446106, 0.8910065293312073, 0, 0,
      0, 0, 1, 0, 0, 0, 0, 1,
    ]);
  },
);

// The sine and cosine are glibc's sinf and cosf, which are not correctly rounded: at 13 degrees
// Math.sin gives another float. (observed)
testClause("QMatrix4x4.rotate/c-library-sine", "Qt 5.6 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(13, new QVector3D(0, 0, 1));
  expect(matrix).toBeBitEqual([
    0.9743700623512268, -0.22495105862617493, 0, 0, 0.22495105862617493, 0.9743700623512268, 0, 0,
    0, 0, 1, 0, 0, 0, 0, 1,
  ]);
});

// It is a rotation that keeps the axis, by the angle in degrees. (documented in QMatrix4x4 Class,
// Qt 5.15 documentation)
testClause("QMatrix4x4.rotate/about-vector", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, new QVector3D(0, 0, 1));
  expect(matrix).toBeBitEqual([0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// It is a rotation that keeps the axis, by the angle in degrees. (documented in QMatrix4x4 Class,
// Qt 5.15 documentation)
testClause("QMatrix4x4.rotate/about-numbers", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, 0, 0, 1);
  expect(matrix).toBeBitEqual([0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// It multiplies on the right by the rotation of a unit quaternion. (documented in QMatrix4x4 Class,
// Qt 5.15 documentation)
testClause("QMatrix4x4.rotate/unit", "Qt 4.8 to 6.12", ({ QMatrix4x4, QQuaternion }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.rotate(new QQuaternion(0.5, 0.5, 0.5, 0.5));
  expect(matrix).toBeBitEqual([2, 3, 1, 4, 6, 7, 5, 8, 10, 11, 9, 12, 14, 15, 13, 16]);
});

// It takes the view volume, which lies along negative z, to the cube from -1 to 1. (observed)
testClause("QMatrix4x4.ortho/volume", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.ortho(0, 4, 0, 2, 1, 3);
  expect(matrix).toBeBitEqual([0.5, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, -2, 0, 0, 0, 1]);
});

// If a pair of bounds is equal, it does nothing. (observed)
testClause("QMatrix4x4.ortho/flat", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.ortho(1, 1, 0, 2, 1, 3);
  expect(matrix).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// The rectangle is the window, and the near and far planes are -1 and 1. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.ortho/rect-window", "Qt 4.8 to 6.12", ({ QMatrix4x4, QRect }) => {
  const matrix = new QMatrix4x4();
  matrix.ortho(new QRect(2, 4, 4, 8));
  expect(matrix).toBeBitEqual([0.5, 0, 0, -2, 0, -0.25, 0, 2, 0, 0, -1, 0, 0, 0, 0, 1]);
});

// The rectangle is the window, and the near and far planes are -1 and 1. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.ortho/rectf-window", "Qt 4.8 to 6.12", ({ QMatrix4x4, QRectF }) => {
  const matrix = new QMatrix4x4();
  matrix.ortho(new QRectF(2, 4, 4, 8));
  expect(matrix).toBeBitEqual([0.5, 0, 0, -2, 0, -0.25, 0, 2, 0, 0, -1, 0, 0, 0, 0, 1]);
});

// It takes the view volume, which lies along negative z, to the cube from -1 to 1. (observed)
testClause("QMatrix4x4.frustum/volume", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.frustum(0, 4, 0, 2, 1, 3);
  expect(matrix).toBeBitEqual([0.5, 0, 1, 0, 0, 1, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0]);
});

// If a pair of bounds is equal, it does nothing. (observed)
testClause("QMatrix4x4.frustum/flat", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.frustum(1, 1, 0, 2, 1, 3);
  expect(matrix).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// The angle is the whole vertical field of view, in degrees, and the view volume goes to the cube
// from -1 to 1. (observed)
testClause("QMatrix4x4.perspective/volume", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.perspective(90, 2, 1, 3);
  expect(matrix).toBeBitEqual([0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0]);
});

// The angle is the whole vertical field of view, in degrees, and the view volume goes to the cube
// from -1 to 1. (observed)
testClause("QMatrix4x4.perspective/volume-in-doubles", "Qt 4.8", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.perspective(90, 2, 1, 3);
  expect(matrix).toBeBitEqual([
    0.5000000000000001, 0, 0, 0, 0, 1.0000000000000002, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0,
  ]);
});

// If the angle or the aspect ratio is 0, or near equals far, it does nothing. (observed)
testClause("QMatrix4x4.perspective/flat", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.perspective(45, 0, 1, 3);
  expect(matrix).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
});

// It takes the eye to the origin and the centre onto the negative z axis. (observed)
testClause("QMatrix4x4.lookAt/view", "Qt 5.6 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.lookAt(new QVector3D(0, 0, 5), new QVector3D(0, 0, 0), new QVector3D(0, 1, 0));
  expect(matrix).toBeBitEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -5, 0, 0, 0, 1]);
});

// It takes the eye to the origin and the centre onto the negative z axis. (observed)
testClause("QMatrix4x4.lookAt/view-in-doubles", "Qt 4.8", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.lookAt(new QVector3D(0, 0, 5), new QVector3D(0, 0, 0), new QVector3D(0, 1, 0));
  expect(matrix).toBeBitEqual([1, -0, 0, 0, 0, 1, 0, 0, -0, -0, 1, -5, 0, 0, 0, 1]);
});

// If the eye is at the centre, the matrix takes every point to the origin. (observed)
testClause("QMatrix4x4.lookAt/eye-at-centre-collapses", "Qt 4.8", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.lookAt(new QVector3D(1, 2, 3), new QVector3D(1, 2, 3), new QVector3D(0, 1, 0));
  expect(matrix).toBeBitEqual([0, 0, 0, 0, 0, 0, 0, 0, -0, -0, -0, 0, 0, 0, 0, 1]);
});

// If the eye is within 1e-5 of the centre on every axis, it changes nothing. (observed)
testClause("QMatrix4x4.lookAt/eye-at-centre", "Qt 5.6 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  matrix.lookAt(new QVector3D(1, 2, 3), new QVector3D(1.000009, 2, 3), new QVector3D(0, 1, 0));
  expect(matrix).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
});

// It takes the cube from -1 to 1 to the window, with depth from 0 to 1. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.viewport/window", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.viewport(1, 2, 8, 6);
  expect(matrix).toBeBitEqual([4, 0, 0, 5, 0, 3, 0, 5, 0, 0, 0.5, 0.5, 0, 0, 0, 1]);
});

// Depth from -1 to 1 goes to the range from near to far. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.viewport/depth", "Qt 5.6 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.viewport(0, 0, 2, 2, 2, 10);
  expect(matrix).toBeBitEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 4, 6, 0, 0, 0, 1]);
});

// It takes the cube from -1 to 1 to the rectangle, with depth from 0 to 1. (documented in
// QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.viewport/rect", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRectF }) => {
  const matrix = new QMatrix4x4();
  matrix.viewport(new QRectF(2, 4, 6, 8));
  expect(matrix).toBeBitEqual([3, 0, 0, 5, 0, 4, 0, 8, 0, 0, 0.5, 0.5, 0, 0, 0, 1]);
});

// A QVector3D is a column with w = 1, and the product is divided by its w. (observed)
testClause("QMatrix4x4.map/point", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(
    new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2).map(new QVector3D(1, 2, 3)),
  ).toBeBitEqual([5, 4, 8]);
});

// A matrix that no call has touched returns the point as it is, even an infinity or -0, which the
// full product would not. (observed)
testClause("QMatrix4x4.map/identity", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(new QMatrix4x4().map(new QVector3D(Infinity, 1, -0))).toBeBitEqual([Infinity, 1, -0]);
});

// A matrix that only translates and scales has no products with zero, so an infinite x does not
// spread to y and z. (observed)
testClause("QMatrix4x4.map/shortcuts", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.scale(2);
  expect(matrix.map(new QVector3D(Infinity, 1, 2))).toBeBitEqual([Infinity, 2, 4]);
});

// There is no guard on w: dividing by 0 gives infinities or NaN. (observed)
testClause("QMatrix4x4.map/zero-w", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(
    new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0).map(new QVector3D(1, -1, 0)),
  ).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// An affine matrix is multiplied by the point, as a column with w = 1. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.map/affine", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(
    new QMatrix4x4(2, 1, 1, 5, 1, 3, 1, 6, 1, 1, 4, 7, 0, 0, 0, 1).map(new QVector3D(1, 2, 3)),
  ).toBeBitEqual([12, 16, 22]);
});

// A QVector4D is a column, and nothing is divided. (documented in QMatrix4x4 Class, Qt 5.15
// documentation)
testClause("QMatrix4x4.map/column", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector4D }) => {
  expect(
    new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2).map(new QVector4D(1, 2, 3, 4)),
  ).toBeBitEqual([25, 26, 37, 8]);
});

// A QVector4D always gets the full product, so even the identity spreads an infinity as NaN.
// (observed)
testClause("QMatrix4x4.map/no-shortcut", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector4D }) => {
  expect(new QMatrix4x4().map(new QVector4D(Infinity, 1, 2, 3))).toBeBitEqual([
    Infinity,
    NaN,
    NaN,
    NaN,
  ]);
});

// A QPointF lies in the plane z = 0. (observed)
testClause("QMatrix4x4.map/plane", "Qt 4.8 to 6.12", ({ QMatrix4x4, QPointF }) => {
  expect(
    new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2).map(new QPointF(1, 2)),
  ).toBeBitEqual([5, 4]);
});

// A QPointF is mapped in float32. (observed)
testClause("QMatrix4x4.map/pointf-in-floats", "Qt 5.6", ({ QMatrix4x4, QPointF }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 0);
  expect(matrix.map(new QPointF(0.1, 0))).toBeBitEqual([1.100000023841858, 0]);
});

// A QPointF is mapped in doubles. (observed)
testClause("QMatrix4x4.map/pointf-in-doubles", "Qt 4.8, 5.9 to 6.12", ({ QMatrix4x4, QPointF }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 0);
  expect(matrix.map(new QPointF(0.1, 0))).toBeBitEqual([1.1, 0]);
});

// A QPoint is mapped in float32, so a coordinate above 2^24 loses its last bits. (observed)
testClause("QMatrix4x4.map/through-floats", "Qt 5.6 to 6.12", ({ QMatrix4x4, QPoint }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(0, 0);
  expect(matrix.map(new QPoint(16777217, 3))).toBeBitEqual([16777216, 3]);
});

// Only the upper 3x3 applies: there is no translation and no division. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.mapVector/direction", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(
    new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2).mapVector(
      new QVector3D(1, 2, 3),
    ),
  ).toBeBitEqual([5, 2, 9]);
});

// A QRect maps to the bounds of its four corners, taken at x + width and y + height. (observed)
testClause("QMatrix4x4.mapRect/rect-bounds", "Qt 4.8 to 6.12", ({ QMatrix4x4, QRect }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, 0, 0, 1);
  expect(matrix.mapRect(new QRect(1, 2, 30, 40))).toBeBitEqual([-42, 1, 40, 30]);
});

// A QRectF maps to the bounds of its four corners, taken at x + width and y + height. (observed)
testClause("QMatrix4x4.mapRect/rectf-bounds", "Qt 4.8 to 6.12", ({ QMatrix4x4, QRectF }) => {
  const matrix = new QMatrix4x4();
  matrix.rotate(90, 0, 0, 1);
  expect(matrix.mapRect(new QRectF(1, 2, 30, 40))).toBeBitEqual([-42, 1, 40, 30]);
});

// It is the upright rectangle around the four mapped corners. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QMatrix4x4.mapRect/affine", "Qt 4.8 to 6.12", ({ QMatrix4x4, QRectF }) => {
  expect(
    new QMatrix4x4(2, 1, 1, 5, 1, 3, 1, 6, 1, 1, 4, 7, 0, 0, 0, 1).mapRect(new QRectF(1, 2, 3, 4)),
  ).toBeBitEqual([9, 13, 10, 15]);
});

// A QTransform is for row vectors, so it is transposed, with a row and a column for z from the
// identity. Its doubles are rounded to float32. (observed)
testClause(
  "QMatrix4x4::QMatrix4x4/from-transform",
  "Qt 4.8 to 6.12",
  ({ QMatrix4x4, QTransform }) => {
    expect(new QMatrix4x4(new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9))).toBeBitEqual([
      1, 4, 0, 7, 2, 5, 0, 8, 0, 0, 1, 0, 3, 6, 0, 9,
    ]);
  },
);

// The row and the column of z are dropped, and the rest is transposed. (documented in QMatrix4x4
// Class, Qt 5.15 documentation)
testClause("QMatrix4x4.toTransform/drops-z", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).toTransform(),
  ).toBeBitEqual([1, 5, 13, 2, 6, 14, 4, 8, 16]);
});

// The row of z, over the distance, is taken from the row of w. (observed)
testClause("QMatrix4x4.toTransform/perspective", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).toTransform(2),
  ).toBeBitEqual([1, 5, 8.5, 2, 6, 9, 4, 8, 10]);
});

// A distance of 0 means no perspective. (documented in QMatrix4x4 Class, Qt 5.15 documentation)
testClause("QMatrix4x4.toTransform/zero-distance", "Qt 4.8 to 6.12", ({ QMatrix4x4 }) => {
  expect(
    new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).toTransform(0),
  ).toBeBitEqual([1, 5, 13, 2, 6, 14, 4, 8, 16]);
});

// A point of the plane z = 0 is rotated, and then projected back onto that plane as seen from z =
// 1024. (observed)
testClause("QMatrix4x4.projectedRotate/seen-from-1024", "Qt 6.4 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.projectedRotate(90, 0, 1, 0);
  expect(matrix).toBeBitEqual([0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.0009765625, 0, 0, 1]);
});

// A distance of 0 gives a plain rotation, which moves z too. (observed)
testClause("QMatrix4x4.projectedRotate/zero-distance", "Qt 6.5 to 6.12", ({ QMatrix4x4 }) => {
  const matrix = new QMatrix4x4();
  matrix.projectedRotate(90, 0, 1, 0, 0);
  expect(matrix).toBeBitEqual([0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QMatrix4x4::QMatrix4x4/exact-default", "Qt 4.8 to 6.12"],
  ["QMatrix4x4::QMatrix4x4/exact-values", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.at/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.setAt/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.data/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.constData/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.copyDataTo/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.transposed/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.isIdentity/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.setToIdentity/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.fill/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4::QMatrix4x4/exact-3x3", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.toGenericMatrix/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.row/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.column/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.setRow/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.setColumn/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.isAffine/exact", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.optimize/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.flags/exact", "Qt 6.4 to 6.12"],
  ["QMatrix4x4::Flag/exact", "Qt 6.4 to 6.12"],
  ["QMatrix4x4.flagsAfter/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.equals/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.clone/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4::QMatrix4x4/exact-copy", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.assign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.toString/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4::QMatrix4x4/exact-columns", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.plus/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.minus/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.times/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.negated/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.times/exact-matrix", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mulAssign/exact-matrix", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.determinant/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.inverted/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.invertible/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.normalMatrix/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.translate/exact-vector", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.translate/exact-xy", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.translate/exact-xyz", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.scale/exact-vector", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.scale/exact-factor", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.scale/exact-xy", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.scale/exact-xyz", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.rotate/exact-vector", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.rotate/exact-xy", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.rotate/exact-xyz", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.rotate/exact-quaternion", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.flipCoordinates/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.ortho/exact-bounds", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.ortho/exact-rect", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.ortho/exact-rectf", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.frustum/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.perspective/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.lookAt/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.viewport/exact-window", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.viewport/exact-near", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.viewport/exact-depth", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.viewport/exact-rect", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.viewport/exact-rectf", "Qt 5.6 to 6.12"],
  ["QMatrix4x4.map/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.map/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.map/exact-pointf", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.map/exact-point", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mapVector/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mapRect/exact-rect", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mapRect/exact-rectf", "Qt 4.8 to 6.12"],
  ["QMatrix4x4::QMatrix4x4/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.plus/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.minus/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.times/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.addAssign/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.subAssign/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.mulAssign/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.assign/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.equals/exact-transform", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.toTransform/exact", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.toTransform/exact-distance", "Qt 4.8 to 6.12"],
  ["QMatrix4x4.projectedRotate/exact", "Qt 6.4 to 6.12"],
  ["QMatrix4x4.projectedRotate/exact-distance", "Qt 6.5 to 6.12"],
  ["QMatrix4x4.toVariant/exact", "Qt 4.8 to 6.12"],
]);
