// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// With no argument, it is the identity. (documented in QTransform Class, Qt 5.15 documentation)
test("QTransform::QTransform/identity", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform::QTransform()", [])).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  }
  await expectClause("QTransform::QTransform/identity");
});

test("QTransform::QTransform/exact-default", async () => {
  await expectClause("QTransform::QTransform/exact-default");
});

// Six numbers are m11, m12, m21, m22, dx and dy. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform::QTransform/six", async () => {
  for (const qt of entries()) {
    expect(
      call(
        qt,
        "QTransform::QTransform(number,number,number,number,number,number)",
        [1, 2, 3, 4, 5, 6],
      ),
    ).toEqual([1, 2, 0, 3, 4, 0, 5, 6, 1]);
  }
  await expectClause("QTransform::QTransform/six");
});

test("QTransform::QTransform/exact-affine", async () => {
  await expectClause("QTransform::QTransform/exact-affine");
});

test("QTransform::QTransform/exact-values", async () => {
  await expectClause("QTransform::QTransform/exact-values");
});

test("QTransform::QTransform/exact-eight", async () => {
  await expectClause("QTransform::QTransform/exact-eight");
});

test("QTransform.setMatrix/exact", async () => {
  await expectClause("QTransform.setMatrix/exact");
});

test("QTransform.reset/exact", async () => {
  await expectClause("QTransform.reset/exact");
});

test("QTransform.m11/exact", async () => {
  await expectClause("QTransform.m11/exact");
});

test("QTransform.m12/exact", async () => {
  await expectClause("QTransform.m12/exact");
});

test("QTransform.m13/exact", async () => {
  await expectClause("QTransform.m13/exact");
});

test("QTransform.m21/exact", async () => {
  await expectClause("QTransform.m21/exact");
});

test("QTransform.m22/exact", async () => {
  await expectClause("QTransform.m22/exact");
});

test("QTransform.m23/exact", async () => {
  await expectClause("QTransform.m23/exact");
});

test("QTransform.m31/exact", async () => {
  await expectClause("QTransform.m31/exact");
});

test("QTransform.m32/exact", async () => {
  await expectClause("QTransform.m32/exact");
});

test("QTransform.m33/exact", async () => {
  await expectClause("QTransform.m33/exact");
});

test("QTransform.dx/exact", async () => {
  await expectClause("QTransform.dx/exact");
});

test("QTransform.dy/exact", async () => {
  await expectClause("QTransform.dy/exact");
});

// It is the highest type that the elements need. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform.type/highest", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.type(QTransform)", [[["values", 2, 0, 0, 2, 5, 5]]])).toEqual(2);
    expect(call(qt, "QTransform.type(QTransform)", [[["values", 0, 1, -1, 0, 0, 0]]])).toEqual(4);
    expect(call(qt, "QTransform.type(QTransform)", [[["values", 2, 1, 0, 2, 0, 0]]])).toEqual(8);
  }
  await expectClause("QTransform.type/highest");
});

// An element within 1e-12 of the identity's does not count. (observed)
test("QTransform.type/threshold", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.type(QTransform)", [[["translate", 1e-12, 0]]])).toEqual(0);
  }
  await expectClause("QTransform.type/threshold");
});

// fromTranslate and fromScale count any difference from the identity, however small. (observed)
test("QTransform.type/from-is-exact", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.type(QTransform)", [[["fromTranslate", 1e-13, 0]]])).toEqual(1);
  }
  await expectClause("QTransform.type/from-is-exact");
});

// It tells TxRotate from TxShear by whether the rows are at right angles. (observed)
test("QTransform.type/square-rows", async () => {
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
    expect(call(qt, "QTransform.type(QTransform)", [[["values", 2, 2, -3, 3, 0, 0]]])).toEqual(4);
  }
  await expectClause("QTransform.type/square-rows");
});

// It tells TxRotate from TxShear by whether the columns are at right angles. (observed)
test("QTransform.type/square-columns", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12")) {
    expect(call(qt, "QTransform.type(QTransform)", [[["values", 2, 2, -3, 3, 0, 0]]])).toEqual(8);
  }
  await expectClause("QTransform.type/square-columns");
});

// A transposed transform keeps the type that was known of the original, even if its elements
// need another. (observed)
test("QTransform.type/transposed-keeps", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(
      call(qt, "QTransform.type(QTransform)", [[["fromTranslate", 1, 2], ["transposed"]]]),
    ).toEqual(1);
  }
  await expectClause("QTransform.type/transposed-keeps");
});

// A transposed transform has the type that its own elements need. (observed)
test("QTransform.type/transposed-afresh", async () => {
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
    expect(
      call(qt, "QTransform.type(QTransform)", [[["fromTranslate", 1, 2], ["transposed"]]]),
    ).toEqual(16);
  }
  await expectClause("QTransform.type/transposed-afresh");
});

// Once a transform has been found affine, multiplying it by a number leaves it so, although m33
// is no longer 1. (observed)
test("QTransform.type/remembered", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.type(QTransform)", [
        [["values", 1, 0, 0, 0, 1, 0, 0, 0, 1], ["type"], ["mulAssign", 2]],
      ]),
    ).toEqual(2);
  }
  await expectClause("QTransform.type/remembered");
});

test("QTransform.type/exact", async () => {
  await expectClause("QTransform.type/exact");
});

// TxNone, TxTranslate, TxScale, TxRotate, TxShear and TxProject are 0, 1, 2, 4, 8 and 16.
// (documented in QTransform Class, Qt 5.15 documentation)
test("QTransform::TransformationType/numbers", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform::TransformationType()", [])).toEqual([0, 1, 2, 4, 8, 16]);
  }
  await expectClause("QTransform::TransformationType/numbers");
});

test("QTransform.isIdentity/exact", async () => {
  await expectClause("QTransform.isIdentity/exact");
});

test("QTransform.isAffine/exact", async () => {
  await expectClause("QTransform.isAffine/exact");
});

// It is true of every type but TxNone, a pure scaling included. (observed)
test("QTransform.isTranslating/or-above", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.isTranslating(QTransform)", [[["values", 2, 0, 0, 2, 0, 0]]]),
    ).toEqual(true);
  }
  await expectClause("QTransform.isTranslating/or-above");
});

test("QTransform.isTranslating/exact", async () => {
  await expectClause("QTransform.isTranslating/exact");
});

// It is true from TxScale up, a pure rotation included. (observed)
test("QTransform.isScaling/or-above", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.isScaling(QTransform)", [[["values", 0, 1, -1, 0, 0, 0]]])).toEqual(
      true,
    );
  }
  await expectClause("QTransform.isScaling/or-above");
});

test("QTransform.isScaling/exact", async () => {
  await expectClause("QTransform.isScaling/exact");
});

// It is true from TxRotate up, a pure shear included. (observed)
test("QTransform.isRotating/or-above", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.isRotating(QTransform)", [[["values", 1, 1, 0, 1, 0, 0]]])).toEqual(
      true,
    );
  }
  await expectClause("QTransform.isRotating/or-above");
});

test("QTransform.isRotating/exact", async () => {
  await expectClause("QTransform.isRotating/exact");
});

// It is true just when all nine elements are equal, with no tolerance. (observed)
test("QTransform.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.equals(QTransform,QTransform)", [
        [],
        [["values", 1, 0, 0, 1, 1e-13, 0]],
      ]),
    ).toEqual(false);
  }
  await expectClause("QTransform.equals/no-tolerance");
});

test("QTransform.equals/exact", async () => {
  await expectClause("QTransform.equals/exact");
});

// It is false just when all nine elements are equal, with no tolerance. (observed)
test("QTransform.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.notEquals(QTransform,QTransform)", [
        [],
        [["values", 1, 0, 0, 1, 1e-13, 0]],
      ]),
    ).toEqual(true);
  }
  await expectClause("QTransform.notEquals/no-tolerance");
});

test("QTransform.notEquals/exact", async () => {
  await expectClause("QTransform.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QTransform.clone/copy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.clone(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  }
  await expectClause("QTransform.clone/copy");
});

test("QTransform.clone/exact", async () => {
  await expectClause("QTransform.clone/exact");
});

test("QTransform.assign/exact", async () => {
  await expectClause("QTransform.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QTransform.toString/debug", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.toString(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual("QTransform(type=TxProject, 11=1 12=2 13=3 21=4 22=5 23=6 31=7 32=8 33=9)");
  }
  await expectClause("QTransform.toString/debug");
});

test("QTransform.toString/exact", async () => {
  await expectClause("QTransform.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QTransform.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.toTuple(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual([[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 3, 4, 5, 6, 7, 8, 9], "QTransform"]);
  }
  await expectClause("QTransform.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QTransform.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.repr(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual(
      "PySide6.QtGui.QTransform(1.000000, 2.000000, 3.000000, 4.000000, 5.000000, 6.000000, 7.000000, 8.000000, 9.000000)",
    );
  }
  await expectClause("QTransform.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QTransform.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.toJSON(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual(['{"QTransform":[1,2,3,4,5,6,7,8,9],"type":0,"pending":16}', true]);
  }
  await expectClause("QTransform.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QTransform.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.valueOf(QTransform)", [[["values", 1, 2, 3, 4, 5, 6, 7, 8, 9]]]),
    ).toEqual(["TypeError", "TypeError", "TypeError"]);
  }
  await expectClause("QTransform.valueOf/refuses");
});

test("QTransform::fromTranslate/exact", async () => {
  await expectClause("QTransform::fromTranslate/exact");
});

test("QTransform::fromScale/exact", async () => {
  await expectClause("QTransform::fromScale/exact");
});

// A point is moved before the earlier steps act on it: the last call is the first to be applied.
// (observed)
test("QTransform.translate/acts-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.translate(QTransform,number,number)", [
        [["values", 2, 0, 0, 3, 10, 20]],
        4,
        5,
      ]),
    ).toEqual([2, 0, 0, 0, 3, 0, 18, 35, 1]);
  }
  await expectClause("QTransform.translate/acts-first");
});

test("QTransform.translate/exact", async () => {
  await expectClause("QTransform.translate/exact");
});

// A point is scaled before the earlier steps act on it: the last call is the first to be
// applied. (observed)
test("QTransform.scale/acts-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.scale(QTransform,number,number)", [
        [["values", 2, 0, 0, 3, 10, 20]],
        4,
        5,
      ]),
    ).toEqual([8, 0, 0, 0, 15, 0, 10, 20, 1]);
  }
  await expectClause("QTransform.scale/acts-first");
});

test("QTransform.scale/exact", async () => {
  await expectClause("QTransform.scale/exact");
});

// A point (x, y) goes to (x + sh y, y + sv x) before the earlier steps act on it: the last call
// is the first to be applied. (observed)
test("QTransform.shear/acts-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.shear(QTransform,number,number)", [
        [["values", 2, 0, 0, 3, 10, 20]],
        4,
        5,
      ]),
    ).toEqual([2, 15, 0, 8, 3, 0, 10, 20, 1]);
  }
  await expectClause("QTransform.shear/acts-first");
});

test("QTransform.shear/exact", async () => {
  await expectClause("QTransform.shear/exact");
});

// The angle is in degrees, and turns counterclockwise where y points up. (documented in
// QTransform Class, Qt 5.15 documentation)
test("QTransform.rotate/degrees", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.rotate(QTransform,number)", [[], 30])).toEqual([
      0.8660254037844387, 0.49999999999999994, 0, -0.49999999999999994, 0.8660254037844387, 0, 0, 0,
      1,
    ]);
  }
  await expectClause("QTransform.rotate/degrees");
});

// Turns by 90, -90, 180, 270 and -270 degrees are exact. (observed)
test("QTransform.rotate/right-angles", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.rotate(QTransform,number)", [[], 90])).toEqual([
      0, 1, 0, -1, 0, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QTransform.rotate/right-angles");
});

// A turn by -180 degrees is not exact. (observed)
test("QTransform.rotate/other-half-turn", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.rotate(QTransform,number)", [[], -180])).toEqual([
      -1, -1.2246467991473532e-16, 0, 1.2246467991473532e-16, -1, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QTransform.rotate/other-half-turn");
});

test("QTransform.rotate/exact", async () => {
  await expectClause("QTransform.rotate/exact");
});

// A turn about x or y is projective: the tilted plane is seen from a distance of 1024.
// (observed)
test("QTransform.rotate/tilt", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.rotate(QTransform,number,number)", [[], 90, 1])).toEqual([
      0, 0, -0.0009765625, 0, 1, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QTransform.rotate/tilt");
});

test("QTransform.rotate/exact-axis", async () => {
  await expectClause("QTransform.rotate/exact-axis");
});

// A distance of 0 acts as one of 1. (observed)
test("QTransform.rotate/no-distance", async () => {
  for (const qt of entries("6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QTransform.rotate(QTransform,number,number,number)", [[], 90, 0, 0])).toEqual([
      1, 0, 0, 0, 0, -1, 0, 0, 1,
    ]);
  }
  await expectClause("QTransform.rotate/no-distance");
});

test("QTransform.rotate/exact-distance", async () => {
  await expectClause("QTransform.rotate/exact-distance");
});

// A right angle gets no special treatment, so its cosine is not 0. (observed)
test("QTransform.rotateRadians/no-right-angles", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.rotateRadians(QTransform,number)", [[], 1.5707963267948966]),
    ).toEqual([6.123233995736766e-17, 1, 0, -1, 6.123233995736766e-17, 0, 0, 0, 1]);
  }
  await expectClause("QTransform.rotateRadians/no-right-angles");
});

test("QTransform.rotateRadians/exact", async () => {
  await expectClause("QTransform.rotateRadians/exact");
});

test("QTransform.rotateRadians/exact-axis", async () => {
  await expectClause("QTransform.rotateRadians/exact-axis");
});

test("QTransform.rotateRadians/exact-distance", async () => {
  await expectClause("QTransform.rotateRadians/exact-distance");
});

test("QTransform.determinant/exact", async () => {
  await expectClause("QTransform.determinant/exact");
});

test("QTransform.adjoint/exact", async () => {
  await expectClause("QTransform.adjoint/exact");
});

test("QTransform.transposed/exact", async () => {
  await expectClause("QTransform.transposed/exact");
});

// It is false when the determinant is within 1e-12 of zero, even for a scaling that inverted()
// can invert. (observed)
test("QTransform.isInvertible/threshold", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.isInvertible(QTransform)", [[["fromScale", 1e-7, 1e-7]]])).toEqual(
      false,
    );
  }
  await expectClause("QTransform.isInvertible/threshold");
});

test("QTransform.isInvertible/exact", async () => {
  await expectClause("QTransform.isInvertible/exact");
});

// It is the inverse, or the identity if there is none. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform.inverted/inverse", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.inverted(QTransform)", [[["values", 2, 0, 0, 4, 6, 8]]])).toEqual([
      0.5, 0, 0, 0, 0.25, 0, -3, -2, 1,
    ]);
    expect(call(qt, "QTransform.inverted(QTransform)", [[["values", 1, 2, 2, 4, 6, 8]]])).toEqual([
      1, 0, 0, 0, 1, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QTransform.inverted/inverse");
});

test("QTransform.inverted/exact", async () => {
  await expectClause("QTransform.inverted/exact");
});

// A scaling is inverted unless one of its factors is within 1e-12 of zero, whatever its
// determinant. (observed)
test("QTransform.invertible/small-scaling", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.invertible(QTransform)", [[["fromScale", 1e-7, 1e-7]]])).toEqual(
      true,
    );
  }
  await expectClause("QTransform.invertible/small-scaling");
});

// A rotation or a shear is inverted unless its determinant is exactly zero. (observed)
test("QTransform.invertible/small-turn-inverts", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QTransform.invertible(QTransform)", [[["values", 0, 1e-7, -1e-7, 0, 0, 0]]]),
    ).toEqual(true);
  }
  await expectClause("QTransform.invertible/small-turn-inverts");
});

// A rotation or a shear is not inverted if its determinant is within 1e-12 of zero. (observed)
test("QTransform.invertible/small-turn-fails", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform.invertible(QTransform)", [[["values", 0, 1e-7, -1e-7, 0, 0, 0]]]),
    ).toEqual(false);
  }
  await expectClause("QTransform.invertible/small-turn-fails");
});

test("QTransform.invertible/exact", async () => {
  await expectClause("QTransform.invertible/exact");
});

// It is the matrix product, in which the left transform is applied first. (documented in
// QTransform Class, Qt 5.15 documentation)
test("QTransform.times/left-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.times(QTransform,QTransform)", [
        [["values", 1, 0, 0, 1, 5, 6]],
        [["values", 2, 0, 0, 3, 0, 0]],
      ]),
    ).toEqual([2, 0, 0, 0, 3, 0, 10, 18, 1]);
  }
  await expectClause("QTransform.times/left-first");
});

test("QTransform.times/exact-transform", async () => {
  await expectClause("QTransform.times/exact-transform");
});

// It is the matrix product, in which the left transform is applied first. (documented in
// QTransform Class, Qt 5.15 documentation)
test("QTransform.mulAssign/left-first", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mulAssign(QTransform,QTransform)", [
        [["values", 1, 0, 0, 1, 5, 6]],
        [["values", 2, 0, 0, 3, 0, 0]],
      ]),
    ).toEqual([2, 0, 0, 0, 3, 0, 10, 18, 1]);
  }
  await expectClause("QTransform.mulAssign/left-first");
});

test("QTransform.mulAssign/exact-transform", async () => {
  await expectClause("QTransform.mulAssign/exact-transform");
});

test("QTransform.times/exact-number", async () => {
  await expectClause("QTransform.times/exact-number");
});

test("QTransform.mulAssign/exact-number", async () => {
  await expectClause("QTransform.mulAssign/exact-number");
});

test("QTransform.minus/exact-number", async () => {
  await expectClause("QTransform.minus/exact-number");
});

test("QTransform.subAssign/exact-number", async () => {
  await expectClause("QTransform.subAssign/exact-number");
});

// The number is added to all nine elements. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform.plus/every-element", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.plus(QTransform,number)", [[], 2])).toEqual([
      3, 2, 2, 2, 3, 2, 2, 2, 3,
    ]);
  }
  await expectClause("QTransform.plus/every-element");
});

test("QTransform.plus/exact-number", async () => {
  await expectClause("QTransform.plus/exact-number");
});

// The number is added to all nine elements. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform.addAssign/every-element", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.addAssign(QTransform,number)", [[], 2])).toEqual([
      3, 2, 2, 2, 3, 2, 2, 2, 3,
    ]);
  }
  await expectClause("QTransform.addAssign/every-element");
});

test("QTransform.addAssign/exact-number", async () => {
  await expectClause("QTransform.addAssign/exact-number");
});

// Every element is multiplied by the reciprocal, and dividing by zero changes nothing.
// (observed)
test("QTransform.dividedBy/reciprocal", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.dividedBy(QTransform,number)", [[], 0])).toEqual([
      1, 0, 0, 0, 1, 0, 0, 0, 1,
    ]);
    expect(
      call(qt, "QTransform.dividedBy(QTransform,number)", [[["values", 3, 0, 0, 1, 0, 0]], 10]),
    ).toEqual([0.30000000000000004, 0, 0, 0, 0.1, 0, 0, 0, 0.1]);
  }
  await expectClause("QTransform.dividedBy/reciprocal");
});

test("QTransform.dividedBy/exact-number", async () => {
  await expectClause("QTransform.dividedBy/exact-number");
});

// Every element is multiplied by the reciprocal, and dividing by zero changes nothing.
// (observed)
test("QTransform.divAssign/reciprocal", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QTransform.divAssign(QTransform,number)", [[], 0])).toEqual([
      1, 0, 0, 0, 1, 0, 0, 0, 1,
    ]);
    expect(
      call(qt, "QTransform.divAssign(QTransform,number)", [[["values", 3, 0, 0, 1, 0, 0]], 10]),
    ).toEqual([0.30000000000000004, 0, 0, 0, 0.1, 0, 0, 0, 0.1]);
  }
  await expectClause("QTransform.divAssign/reciprocal");
});

test("QTransform.divAssign/exact-number", async () => {
  await expectClause("QTransform.divAssign/exact-number");
});

// x' is m11 x + m21 y + dx and y' is m12 x + m22 y + dy. A projective transform divides both by
// m13 x + m23 y + m33. (documented in QTransform Class, Qt 5.15 documentation)
test("QTransform.map/row-vector", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.map(QTransform,QPointF)", [[["values", 1, 2, 3, 4, 5, 6]], [10, 100]]),
    ).toEqual([315, 426]);
    expect(
      call(qt, "QTransform.map(QTransform,QPointF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [0.5, 3],
      ]),
    ).toEqual([1, 6]);
  }
  await expectClause("QTransform.map/row-vector");
});

// The arithmetic is in doubles, so map coordinates keep the digits that a QMatrix4x4 loses.
// (observed)
test("QTransform.map/in-doubles", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.map(QTransform,QPointF)", [
        [
          ["rotate", 30],
          ["scale", 2, 2],
        ],
        [2600000.123, 10],
      ]),
    ).toEqual([4503322.312721331, 2600017.4435080756]);
  }
  await expectClause("QTransform.map/in-doubles");
});

// A point is divided by its weight even where that is negative. (observed)
test("QTransform.map/behind-divides", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6")) {
    expect(
      call(qt, "QTransform.map(QTransform,QPointF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [2, 3],
      ]),
    ).toEqual([-2, -3]);
  }
  await expectClause("QTransform.map/behind-divides");
});

// A point's weight counts as 1e-6 where it is less, or negative. (observed)
test("QTransform.map/behind-clamps", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform.map(QTransform,QPointF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [2, 3],
      ]),
    ).toEqual([2000000, 3000000]);
  }
  await expectClause("QTransform.map/behind-clamps");
});

test("QTransform.map/exact-pointf", async () => {
  await expectClause("QTransform.map/exact-pointf");
});

test("QTransform.map/exact-point", async () => {
  await expectClause("QTransform.map/exact-point");
});

// Given two numbers, every release counts a weight below 1e-6 as 1e-6. (observed)
test("QTransform.map/numbers-near-plane", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.map(QTransform,number,number)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        2,
        3,
      ]),
    ).toEqual([2000000, 3000000]);
  }
  await expectClause("QTransform.map/numbers-near-plane");
});

test("QTransform.map/exact-numbers", async () => {
  await expectClause("QTransform.map/exact-numbers");
});

// Given two numbers, every release counts a weight below 1e-6 as 1e-6. (observed)
test("QTransform.mapInt/numbers-near-plane", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mapInt(QTransform,number,number)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        2,
        3,
      ]),
    ).toEqual([2000000, 3000000]);
  }
  await expectClause("QTransform.mapInt/numbers-near-plane");
});

test("QTransform.mapInt/exact-numbers", async () => {
  await expectClause("QTransform.mapInt/exact-numbers");
});

test("QTransform.map/exact-line", async () => {
  await expectClause("QTransform.map/exact-line");
});

// A line is not clipped: each end is divided by its weight, even a negative one. (observed)
test("QTransform.map/line-behind", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6")) {
    expect(
      call(qt, "QTransform.map(QTransform,QLineF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [0, 1, 2, 3],
      ]),
    ).toEqual([0, 1, -2, -3]);
  }
  await expectClause("QTransform.map/line-behind");
});

// A line is not clipped: at each end, a weight below 1e-6 counts as 1e-6. (observed)
test("QTransform.map/line-near-plane", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform.map(QTransform,QLineF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [0, 1, 2, 3],
      ]),
    ).toEqual([0, 1, 2000000, 3000000]);
  }
  await expectClause("QTransform.map/line-near-plane");
});

test("QTransform.map/exact-linef", async () => {
  await expectClause("QTransform.map/exact-linef");
});

// Under a projective transform, a polygon loses each point whose image repeats the one before.
// (observed)
test("QTransform.map/drops-repeats", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(
      call(qt, "QTransform.map(QTransform,QPolygonF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [
          [0, 1],
          [0, 1],
          [0.5, 1],
        ],
      ]),
    ).toEqual([
      [0, 1],
      [1, 2],
    ]);
  }
  await expectClause("QTransform.map/drops-repeats");
});

// A polygon keeps all its points, under a projective transform too. (observed)
test("QTransform.map/keeps-repeats", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform.map(QTransform,QPolygonF)", [
        [["values", 1, 0, -1, 0, 1, 0, 0, 0, 1]],
        [
          [0, 1],
          [0, 1],
          [0.5, 1],
        ],
      ]),
    ).toEqual([
      [0, 1],
      [0, 1],
      [1, 2],
    ]);
  }
  await expectClause("QTransform.map/keeps-repeats");
});

test("QTransform.map/exact-polygonf", async () => {
  await expectClause("QTransform.map/exact-polygonf");
});

// A pure translation is rounded before it is added to a QPolygon, so its points can differ from
// those mapped one by one. (observed)
test("QTransform.map/rounds-translation", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.map(QTransform,QPolygon)", [[["translate", 0.5, 0]], [[-3, 0]]]),
    ).toEqual([[-2, 0]]);
  }
  await expectClause("QTransform.map/rounds-translation");
});

test("QTransform.map/exact-polygon", async () => {
  await expectClause("QTransform.map/exact-polygon");
});

test("QTransform.map/exact-rectf", async () => {
  await expectClause("QTransform.map/exact-rectf");
});

// The corners lie at x + width and y + height. Under a scaling they start at the image's top
// left, even where it is mirrored. (observed)
test("QTransform.mapToPolygon/from-top-left", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mapToPolygon(QTransform,QRect)", [[["scale", -1, 1]], [1, 2, 3, 4]]),
    ).toEqual([
      [-4, 2],
      [-1, 2],
      [-1, 6],
      [-4, 6],
    ]);
  }
  await expectClause("QTransform.mapToPolygon/from-top-left");
});

test("QTransform.mapToPolygon/exact", async () => {
  await expectClause("QTransform.mapToPolygon/exact");
});

// Under a rotation or a shear it is the bounding rectangle of the image. (documented in
// QTransform Class, Qt 5.15 documentation)
test("QTransform.mapRect/bounds", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mapRect(QTransform,QRectF)", [[["shear", 1, 0]], [0, 0, 2, 3]]),
    ).toEqual([0, 0, 5, 3]);
  }
  await expectClause("QTransform.mapRect/bounds");
});

// A negative size stays negative under a pure translation, although every other transform makes
// it positive. (observed)
test("QTransform.mapRect/negative-size", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mapRect(QTransform,QRectF)", [[["translate", 1, 1]], [0, 0, -2, -3]]),
    ).toEqual([1, 1, -2, -3]);
  }
  await expectClause("QTransform.mapRect/negative-size");
});

test("QTransform.mapRect/exact-rectf", async () => {
  await expectClause("QTransform.mapRect/exact-rectf");
});

// Under a rotation, each edge of a QRect's bounds is rounded. (observed)
test("QTransform.mapRect/turned-by-edges", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(
      call(qt, "QTransform.mapRect(QTransform,QRect)", [[["rotate", 30]], [2, 0, 10, 10]]),
    ).toEqual([-3, 1, 13, 14]);
  }
  await expectClause("QTransform.mapRect/turned-by-edges");
});

// Under a rotation, a QRect's bounds are rounded as toRect rounds them. (observed)
test("QTransform.mapRect/turned-as-whole", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform.mapRect(QTransform,QRect)", [[["rotate", 30]], [2, 0, 10, 10]]),
    ).toEqual([-3, 1, 14, 14]);
  }
  await expectClause("QTransform.mapRect/turned-as-whole");
});

// Under a scaling, a QRect's corner and size are rounded apart, so neighbours can overlap.
// (observed)
test("QTransform.mapRect/rounds-size", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform.mapRect(QTransform,QRect)", [[["scale", 1.5, 1]], [1, 0, 1, 1]]),
    ).toEqual([2, 0, 2, 1]);
  }
  await expectClause("QTransform.mapRect/rounds-size");
});

test("QTransform.mapRect/exact-rect", async () => {
  await expectClause("QTransform.mapRect/exact-rect");
});

// Where Qt has a QPainterPath clip a polygon or a rectangle at the near plane, or refuse a
// coordinate from 1e128 up, the port throws. (chosen)
test("QTransform.clipping/not-ported", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(call(qt, "QTransform.clipping()", [])).toEqual([
      "Error",
      "Error",
      "Error",
      "Error",
      "Error",
      "Error",
      "Error",
    ]);
  }
  await expectClause("QTransform.clipping/not-ported");
});

// The transform takes the unit square to the quad. (documented in QTransform Class, Qt 5.15
// documentation)
test("QTransform::squareToQuad/corners", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform::squareToQuad(QPolygonF,QTransform)", [
        [
          [1, 1],
          [3, 1],
          [3, 5],
          [1, 5],
        ],
        [],
      ]),
    ).toEqual([true, [2, 0, 0, 0, 4, 0, 1, 1, 1]]);
  }
  await expectClause("QTransform::squareToQuad/corners");
});

// It wants exactly four points, so it refuses a closed polygon such as that of a QRectF.
// (observed)
test("QTransform::squareToQuad/closed-refused", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(
      call(qt, "QTransform::squareToQuad(QPolygonF,QTransform)", [
        [
          [1, 1],
          [3, 1],
          [3, 5],
          [1, 5],
          [1, 1],
        ],
        [],
      ]),
    ).toEqual([false, [1, 0, 0, 0, 1, 0, 0, 0, 1]]);
  }
  await expectClause("QTransform::squareToQuad/closed-refused");
});

// It also takes five points whose last is the first. (observed)
test("QTransform::squareToQuad/closed-taken", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QTransform::squareToQuad(QPolygonF,QTransform)", [
        [
          [1, 1],
          [3, 1],
          [3, 5],
          [1, 5],
          [1, 1],
        ],
        [],
      ]),
    ).toEqual([true, [2, 0, 0, 0, 4, 0, 1, 1, 1]]);
  }
  await expectClause("QTransform::squareToQuad/closed-taken");
});

test("QTransform::squareToQuad/exact", async () => {
  await expectClause("QTransform::squareToQuad/exact");
});

// A flat parallelogram gives false, and leaves the identity in the transform. (observed)
test("QTransform::quadToSquare/flat-resets", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform::quadToSquare(QPolygonF,QTransform)", [
        [
          [0, 0],
          [1, 1],
          [2, 2],
          [1, 1],
        ],
        [["fromScale", 2, 3]],
      ]),
    ).toEqual([false, [1, 0, 0, 0, 1, 0, 0, 0, 1]]);
  }
  await expectClause("QTransform::quadToSquare/flat-resets");
});

test("QTransform::quadToSquare/exact", async () => {
  await expectClause("QTransform::quadToSquare/exact");
});

// If only the second quad is refused, it gives false and leaves the transform from the first to
// the unit square. (observed)
test("QTransform::quadToQuad/half-done", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QTransform::quadToQuad(QPolygonF,QPolygonF,QTransform)", [
        [
          [1, 1],
          [3, 1],
          [3, 5],
          [1, 5],
        ],
        [],
        [],
      ]),
    ).toEqual([false, [0.5, 0, 0, 0, 0.25, 0, -0.5, -0.25, 1]]);
  }
  await expectClause("QTransform::quadToQuad/half-done");
});

test("QTransform::quadToQuad/exact", async () => {
  await expectClause("QTransform::quadToQuad/exact");
});

test("QTransform.toVariant/exact", async () => {
  await expectClause("QTransform.toVariant/exact");
});
