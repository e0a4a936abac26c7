/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the identity. (observed)
testClause("QMatrix3x3::QMatrix3x3/identity", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3()).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
});

// The numbers are given row by row. (observed)
testClause("QMatrix3x3::QMatrix3x3/row-major", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9])).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

// Only the first 9 numbers are read. (observed)
testClause("QMatrix3x3::QMatrix3x3/longer", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9, 99])).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

// The row comes first, then the column. (observed)
testClause("QMatrix3x3.at/row-first", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).at(0, 2)).toBe(3);
});

// A row or column that is not from 0 to 2 throws a RangeError. (chosen)
testClause("QMatrix3x3.at/range", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  const matrix = new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(() => matrix.at(3, 0)).toThrow(RangeError);
  expect(() => matrix.at(0, 3)).toThrow(RangeError);
  expect(() => matrix.setAt(0, 3, 1)).toThrow(RangeError);
});

// The elements come column by column. (observed)
testClause("QMatrix3x3.data/column-major", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).data()).toBeBitEqual([
    1, 4, 7, 2, 5, 8, 3, 6, 9,
  ]);
});

// The elements come column by column. (observed)
testClause("QMatrix3x3.constData/column-major", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).constData()).toBeBitEqual([
    1, 4, 7, 2, 5, 8, 3, 6, 9,
  ]);
});

// The elements come row by row. (observed)
testClause("QMatrix3x3.copyDataTo/row-major", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  const values = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).copyDataTo(values);
  expect(values).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

// Rows become columns. (observed)
testClause("QMatrix3x3.transposed/swaps", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).transposed()).toBeBitEqual([
    1, 4, 7, 2, 5, 8, 3, 6, 9,
  ]);
});

// It is true just when the elements are exactly the identity's. (observed)
testClause("QMatrix3x3.isIdentity/elements", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]).isIdentity()).toBe(true);
  expect(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).isIdentity()).toBe(false);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QMatrix3x3.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).equals(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9])),
  ).toBe(true);
  expect(
    new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).equals(
      new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9.000002145767212]),
    ),
  ).toBe(false);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QMatrix3x3.equals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([0, 0, 0, 0, 0, 0, 0, 0, 0]).equals(
      new QMatrix3x3([-0, -0, -0, -0, -0, -0, -0, -0, -0]),
    ),
  ).toBe(true);
  expect(
    new QMatrix3x3([NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN]).equals(
      new QMatrix3x3([NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN]),
    ),
  ).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QMatrix3x3.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).notEquals(
      new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]),
    ),
  ).toBe(false);
  expect(
    new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).notEquals(
      new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9.000002145767212]),
    ),
  ).toBe(true);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QMatrix3x3.notEquals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([0, 0, 0, 0, 0, 0, 0, 0, 0]).notEquals(
      new QMatrix3x3([-0, -0, -0, -0, -0, -0, -0, -0, -0]),
    ),
  ).toBe(false);
  expect(
    new QMatrix3x3([NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN]).notEquals(
      new QMatrix3x3([NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN]),
    ),
  ).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QMatrix3x3.clone/copy", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]).clone()).toBeBitEqual([
    1, 0, 0, 0, 1, 0, 0, 0, 1,
  ]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QMatrix3x3.toString/debug", "Qt 5.6 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]).toString()).toBe(
    "QGenericMatrix<3, 3, float>(\n         1         0         0         \n         0         1         0         \n         0         0         1         \n)",
  );
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QMatrix3x3.toString/debug-in-doubles", "Qt 4.8", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]).toString()).toBe(
    "QGenericMatrix<3, 3, double>(\n         1         0         0         \n         0         1         0         \n         0         0         1         \n)",
  );
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QMatrix3x3.toTuple/order", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  const matrix = new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect(matrix.toTuple()).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect([...matrix]).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect(matrix.className).toBe("QMatrix3x3");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QMatrix3x3.repr/pyside", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]).repr()).toBe(
    "PySide6.QtGui.QMatrix3x3((1, 0, 0, 0, 1, 0, 0, 0, 1))",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QMatrix3x3.toJSON/lossless", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(JSON.stringify(new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]))).toBe(
    '{"QMatrix3x3":[1,0,0,0,1,0,0,0,1]}',
  );
  QMatrix3x3.fromJSON({ QMatrix3x3: [1, 0, 0, 0, 1, 0, 0, 0, 1] });

  expect(JSON.stringify(new QMatrix3x3([-0, NaN, 0, 0, 1, 0, 0, 0, 1]))).toBe(
    '{"QMatrix3x3":["-0","NaN",0,0,1,0,0,0,1]}',
  );
  QMatrix3x3.fromJSON({ QMatrix3x3: ["-0", "NaN", 0, 0, 1, 0, 0, 0, 1] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QMatrix3x3.valueOf/refuses", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  const matrix = new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect(() => matrix + 1).toThrow(TypeError);
  expect(() => new QMatrix3x3("1", 2)).toThrow(TypeError);
  expect(() => matrix.equals(matrix.toTuple())).toThrow(TypeError);
});

// An array of fewer than 9 numbers throws a RangeError. (chosen)
testClause("QMatrix3x3::fromLength/count", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(() => new QMatrix3x3(new Float32Array(8))).toThrow(RangeError);
  expect(() => {
    new QMatrix3x3(new Float32Array(9));
  }).not.toThrow();
  expect(() => {
    new QMatrix3x3(new Float32Array(10));
  }).not.toThrow();
});

// It is the matrix product, so the right factor applies to a vector first. (observed)
testClause("QMatrix3x3.times/rows-by-columns", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([1, 2, 0, 0, 1, 0, 0, 0, 1]).times(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9])),
  ).toBeBitEqual([9, 12, 15, 4, 5, 6, 7, 8, 9]);
});

// Each sum starts from 0, so no element is -0, as one of QMatrix4x4's product can be. (observed)
testClause("QMatrix3x3.times/no-negative-zero", "Qt 4.8 to 6.12", ({ QMatrix3x3 }) => {
  expect(
    new QMatrix3x3([-0, -0, -0, -0, -0, -0, -0, -0, -0]).times(
      new QMatrix3x3([1, 0, 0, 0, 1, 0, 0, 0, 1]),
    ),
  ).toBeBitEqual([0, 0, 0, 0, 0, 0, 0, 0, 0]);
});

// A QMatrix3x3 has no type id, so its variant crosses a stream by name. Qt 6 writes that as
// QGenericMatrix<3,3,float>, but typeName() is QMatrix3x3 in every entry. (chosen)
testClause(
  "QMatrix3x3.toVariant/no-id",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QMatrix3x3, QVariant }) => {
    const stream = new QDataStream();
    stream.write(new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]).toVariant());
    expect(stream.read(QVariant).typeName()).toBe("QMatrix3x3");
  },
);

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QMatrix3x3::QMatrix3x3/exact-default", "Qt 4.8 to 6.12"],
  ["QMatrix3x3::QMatrix3x3/exact-values", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.at/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.setAt/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.data/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.constData/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.copyDataTo/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.transposed/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.isIdentity/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.setToIdentity/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.fill/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.equals/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.clone/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3::QMatrix3x3/exact-copy", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.assign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.toString/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.plus/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.minus/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.times/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.negated/exact", "Qt 4.8 to 6.12"],
  ["QMatrix3x3.times/exact-matrix", "Qt 4.8 to 6.12"],
]);
