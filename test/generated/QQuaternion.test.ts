// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, it is the identity. (observed)
test("QQuaternion::QQuaternion/identity", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion()).toBeBitEqual([1, 0, 0, 0]);
  }
  await expectClause("QQuaternion::QQuaternion/identity");
});

test("QQuaternion::QQuaternion/exact-default", async () => {
  await expectClause("QQuaternion::QQuaternion/exact-default");
});

// The scalar comes first. (observed)
test("QQuaternion::QQuaternion/scalar-first", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4)).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QQuaternion::QQuaternion/scalar-first");
});

test("QQuaternion::QQuaternion/exact-components", async () => {
  await expectClause("QQuaternion::QQuaternion/exact-components");
});

test("QQuaternion::QQuaternion/exact-parts", async () => {
  await expectClause("QQuaternion::QQuaternion/exact-parts");
});

// From a QVector4D, the scalar is w. (observed)
test("QQuaternion::QQuaternion/scalar-last", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(new qt.QVector4D(1, 2, 3, 4))).toBeBitEqual([4, 1, 2, 3]);
  }
  await expectClause("QQuaternion::QQuaternion/scalar-last");
});

test("QQuaternion::QQuaternion/exact-vector4d", async () => {
  await expectClause("QQuaternion::QQuaternion/exact-vector4d");
});

test("QQuaternion.scalar/exact", async () => {
  await expectClause("QQuaternion.scalar/exact");
});

test("QQuaternion.setScalar/exact", async () => {
  await expectClause("QQuaternion.setScalar/exact");
});

test("QQuaternion.x/exact", async () => {
  await expectClause("QQuaternion.x/exact");
});

test("QQuaternion.setX/exact", async () => {
  await expectClause("QQuaternion.setX/exact");
});

test("QQuaternion.y/exact", async () => {
  await expectClause("QQuaternion.y/exact");
});

test("QQuaternion.setY/exact", async () => {
  await expectClause("QQuaternion.setY/exact");
});

test("QQuaternion.z/exact", async () => {
  await expectClause("QQuaternion.z/exact");
});

test("QQuaternion.setZ/exact", async () => {
  await expectClause("QQuaternion.setZ/exact");
});

test("QQuaternion.vector/exact", async () => {
  await expectClause("QQuaternion.vector/exact");
});

test("QQuaternion.setVector/exact-vector", async () => {
  await expectClause("QQuaternion.setVector/exact-vector");
});

test("QQuaternion.setVector/exact-xyz", async () => {
  await expectClause("QQuaternion.setVector/exact-xyz");
});

test("QQuaternion.toVector4D/exact", async () => {
  await expectClause("QQuaternion.toVector4D/exact");
});

// It is true just for (0, 0, 0, 0), with zeros of either sign. Qt 4.8 does not count -0.
// (observed)
test("QQuaternion.isNull/components", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(0, 0, 0, 0).isNull()).toBe(true);
    expect(new qt.QQuaternion(0, 0, 0, 1e-45).isNull()).toBe(false);
  }
  await expectClause("QQuaternion.isNull/components");
});

test("QQuaternion.isNull/exact", async () => {
  await expectClause("QQuaternion.isNull/exact");
});

// It is true just for (1, 0, 0, 0), with zeros of either sign. Qt 4.8 does not count -0.
// (observed)
test("QQuaternion.isIdentity/components", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 0, 0, 0).isIdentity()).toBe(true);
    expect(new qt.QQuaternion(1, 0, 0, 1e-45).isIdentity()).toBe(false);
  }
  await expectClause("QQuaternion.isIdentity/components");
});

test("QQuaternion.isIdentity/exact", async () => {
  await expectClause("QQuaternion.isIdentity/exact");
});

test("QQuaternion.plus/exact", async () => {
  await expectClause("QQuaternion.plus/exact");
});

test("QQuaternion.addAssign/exact", async () => {
  await expectClause("QQuaternion.addAssign/exact");
});

test("QQuaternion.minus/exact", async () => {
  await expectClause("QQuaternion.minus/exact");
});

test("QQuaternion.subAssign/exact", async () => {
  await expectClause("QQuaternion.subAssign/exact");
});

test("QQuaternion.times/exact-number", async () => {
  await expectClause("QQuaternion.times/exact-number");
});

test("QQuaternion.mulAssign/exact-number", async () => {
  await expectClause("QQuaternion.mulAssign/exact-number");
});

test("QQuaternion.dividedBy/exact-number", async () => {
  await expectClause("QQuaternion.dividedBy/exact-number");
});

test("QQuaternion.divAssign/exact-number", async () => {
  await expectClause("QQuaternion.divAssign/exact-number");
});

// It is Hamilton's product, by a formula of eight multiplications that rounds differently from
// the textbook's. (observed)
test("QQuaternion.times/hamilton", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).times(new qt.QQuaternion(5, 6, 7, 8))).toBeBitEqual([
      -60, 12, 30, 24,
    ]);
  }
  await expectClause("QQuaternion.times/hamilton");
});

test("QQuaternion.times/exact-quaternion", async () => {
  await expectClause("QQuaternion.times/exact-quaternion");
});

// It is Hamilton's product, by a formula of eight multiplications that rounds differently from
// the textbook's. (observed)
test("QQuaternion.mulAssign/hamilton", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QQuaternion(1, 2, 3, 4), (it) => it.mulAssign(new qt.QQuaternion(5, 6, 7, 8))),
    ).toBeBitEqual([-60, 12, 30, 24]);
  }
  await expectClause("QQuaternion.mulAssign/hamilton");
});

test("QQuaternion.mulAssign/exact-quaternion", async () => {
  await expectClause("QQuaternion.mulAssign/exact-quaternion");
});

test("QQuaternion.negated/exact", async () => {
  await expectClause("QQuaternion.negated/exact");
});

// The vector part changes sign. (observed)
test("QQuaternion.conjugated/vector", async () => {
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
    expect(new qt.QQuaternion(1, 2, 3, 4).conjugated()).toBeBitEqual([1, -2, -3, -4]);
  }
  await expectClause("QQuaternion.conjugated/vector");
});

test("QQuaternion.conjugated/exact", async () => {
  await expectClause("QQuaternion.conjugated/exact");
});

test("QQuaternion.conjugate/exact", async () => {
  await expectClause("QQuaternion.conjugate/exact");
});

// It is the conjugate over the squared length. (observed)
test("QQuaternion.inverted/inverse", async () => {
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
    expect(new qt.QQuaternion(1, 1, 1, 1).inverted()).toBeBitEqual([0.25, -0.25, -0.25, -0.25]);
  }
  await expectClause("QQuaternion.inverted/inverse");
});

// A quaternion no longer than 1e-6 gives all zeros. (observed)
test("QQuaternion.inverted/short", async () => {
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
    expect(new qt.QQuaternion(5e-7, 0, 0, 0).inverted()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QQuaternion.inverted/short");
});

test("QQuaternion.inverted/exact", async () => {
  await expectClause("QQuaternion.inverted/exact");
});

test("QQuaternion::dotProduct/exact", async () => {
  await expectClause("QQuaternion::dotProduct/exact");
});

test("QQuaternion.lengthSquared/exact", async () => {
  await expectClause("QQuaternion.lengthSquared/exact");
});

// It is the root of the sum of squares. (observed)
test("QQuaternion.length/euclidean", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 1, 1, 1).length()).toBe(2);
  }
  await expectClause("QQuaternion.length/euclidean");
});

// The sum is in float32, so it overflows early. (observed)
test("QQuaternion.length/overflows", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QQuaternion(18446744073709552000, 0, 0, 0).length()).toBe(Infinity);
  }
  await expectClause("QQuaternion.length/overflows");
});

// The sum is scaled, so it does not overflow early. (observed)
test("QQuaternion.length/scaled", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QQuaternion(18446744073709552000, 0, 0, 0).length()).toBe(18446744073709552000);
  }
  await expectClause("QQuaternion.length/scaled");
});

test("QQuaternion.length/exact", async () => {
  await expectClause("QQuaternion.length/exact");
});

// It gives the quaternion of length 1 with the same proportions. (observed)
test("QQuaternion.normalized/unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(2, 2, 2, 2).normalized()).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
  }
  await expectClause("QQuaternion.normalized/unit");
});

// A quaternion no longer than 1e-5 (1e-6 before Qt 6) gives all zeros. (observed)
test("QQuaternion.normalized/short", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(5e-7, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QQuaternion.normalized/short");
});

// A length of 1.000005 counts as 1, so the quaternion is left as it is. (observed)
test("QQuaternion.normalized/near-unit-kept", async () => {
  for (const qt of entries("6.4")) {
    expect(new qt.QQuaternion(1.000005, 0, 0, 0).normalized()).toBeBitEqual([
      1.0000050067901611, 0, 0, 0,
    ]);
  }
  await expectClause("QQuaternion.normalized/near-unit-kept");
});

// A length of 1.000005 does not count as 1, so the quaternion is scaled. (observed)
test("QQuaternion.normalized/near-unit-scaled", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(new qt.QQuaternion(1.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
  }
  await expectClause("QQuaternion.normalized/near-unit-scaled");
});

test("QQuaternion.normalized/exact", async () => {
  await expectClause("QQuaternion.normalized/exact");
});

// It gives the quaternion of length 1 with the same proportions. (observed)
test("QQuaternion.normalize/unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QQuaternion(2, 2, 2, 2), (it) => it.normalize())).toBeBitEqual([
      0.5, 0.5, 0.5, 0.5,
    ]);
  }
  await expectClause("QQuaternion.normalize/unit");
});

// A quaternion no longer than 1e-5 (1e-6 before Qt 6) stays as it is. (observed)
test("QQuaternion.normalize/short", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QQuaternion(5e-7, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      5e-7, 0, 0, 0,
    ]);
  }
  await expectClause("QQuaternion.normalize/short");
});

// A length of 1.000005 counts as 1, so the quaternion is left as it is. (observed)
test("QQuaternion.normalize/near-unit-kept", async () => {
  for (const qt of entries("6.4")) {
    expect(after(new qt.QQuaternion(1.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1.0000050067901611, 0, 0, 0,
    ]);
  }
  await expectClause("QQuaternion.normalize/near-unit-kept");
});

// A length of 1.000005 does not count as 1, so the quaternion is scaled. (observed)
test("QQuaternion.normalize/near-unit-scaled", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(after(new qt.QQuaternion(1.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1, 0, 0, 0,
    ]);
  }
  await expectClause("QQuaternion.normalize/near-unit-scaled");
});

test("QQuaternion.normalize/exact", async () => {
  await expectClause("QQuaternion.normalize/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QQuaternion.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).equals(new qt.QQuaternion(1, 2, 3, 4))).toBe(true);
    expect(
      new qt.QQuaternion(1, 2, 3, 4).equals(new qt.QQuaternion(1, 2, 3, 4.000000953674316)),
    ).toBe(false);
  }
  await expectClause("QQuaternion.equals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QQuaternion.equals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(0, 0, 0, 0).equals(new qt.QQuaternion(-0, -0, -0, -0))).toBe(true);
    expect(
      new qt.QQuaternion(NaN, NaN, NaN, NaN).equals(new qt.QQuaternion(NaN, NaN, NaN, NaN)),
    ).toBe(false);
  }
  await expectClause("QQuaternion.equals/zeros-and-nan");
});

test("QQuaternion.equals/exact", async () => {
  await expectClause("QQuaternion.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QQuaternion.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).notEquals(new qt.QQuaternion(1, 2, 3, 4))).toBe(false);
    expect(
      new qt.QQuaternion(1, 2, 3, 4).notEquals(new qt.QQuaternion(1, 2, 3, 4.000000953674316)),
    ).toBe(true);
  }
  await expectClause("QQuaternion.notEquals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QQuaternion.notEquals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(0, 0, 0, 0).notEquals(new qt.QQuaternion(-0, -0, -0, -0))).toBe(
      false,
    );
    expect(
      new qt.QQuaternion(NaN, NaN, NaN, NaN).notEquals(new qt.QQuaternion(NaN, NaN, NaN, NaN)),
    ).toBe(true);
  }
  await expectClause("QQuaternion.notEquals/zeros-and-nan");
});

test("QQuaternion.notEquals/exact", async () => {
  await expectClause("QQuaternion.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QQuaternion.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).clone()).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QQuaternion.clone/copy");
});

test("QQuaternion.clone/exact", async () => {
  await expectClause("QQuaternion.clone/exact");
});

test("QQuaternion.assign/exact", async () => {
  await expectClause("QQuaternion.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QQuaternion.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).toString()).toBe(
      "QQuaternion(scalar:1, vector:(2, 3, 4))",
    );
  }
  await expectClause("QQuaternion.toString/debug");
});

test("QQuaternion.toString/exact", async () => {
  await expectClause("QQuaternion.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QQuaternion.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QQuaternion.toTuple(QQuaternion)", [[1, 2, 3, 4]])).toEqual([
      [1, 2, 3, 4],
      [1, 2, 3, 4],
      "QQuaternion",
    ]);
  }
  await expectClause("QQuaternion.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QQuaternion.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QQuaternion(1, 2, 3, 4).repr()).toBe(
      "PySide6.QtGui.QQuaternion(1.000000, 2.000000, 3.000000, 4.000000)",
    );
  }
  await expectClause("QQuaternion.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QQuaternion.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QQuaternion.toJSON(QQuaternion)", [[1, 2, 3, 4]])).toEqual([
      '{"QQuaternion":[1,2,3,4]}',
      true,
    ]);
  }
  await expectClause("QQuaternion.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QQuaternion.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QQuaternion.valueOf(QQuaternion)", [[1, 2, 3, 4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QQuaternion.valueOf/refuses");
});

// It turns the vector. The quaternion is not normalized, so its squared length scales the
// result. (observed)
test("QQuaternion.rotatedVector/rotates", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QQuaternion(0.5, 0.5, 0.5, 0.5).rotatedVector(new qt.QVector3D(1, 2, 3)),
    ).toBeBitEqual([3, 1, 2]);
    expect(new qt.QQuaternion(1, 1, 1, 1).rotatedVector(new qt.QVector3D(1, 2, 3))).toBeBitEqual([
      12, 4, 8,
    ]);
  }
  await expectClause("QQuaternion.rotatedVector/rotates");
});

test("QQuaternion.rotatedVector/exact", async () => {
  await expectClause("QQuaternion.rotatedVector/exact");
});

// It turns counter-clockwise about the axis by the angle in degrees. The axis may have any
// length. (observed)
test("QQuaternion::fromAxisAndAngle/counter-clockwise", async () => {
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
    expect(qt.QQuaternion.fromAxisAndAngle(new qt.QVector3D(0, 0, 5), 0)).toBeBitEqual([
      1, 0, 0, 0,
    ]);
    expect(qt.QQuaternion.fromAxisAndAngle(new qt.QVector3D(0, 0, 5), 180)).toBeBitEqual([
      -4.371138828673793e-8, 0, 0, 1,
    ]);
  }
  await expectClause("QQuaternion::fromAxisAndAngle/counter-clockwise");
});

// It turns counter-clockwise about the axis by the angle in degrees. The axis may have any
// length. (observed)
test("QQuaternion::fromAxisAndAngle/counter-clockwise-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(qt.QQuaternion.fromAxisAndAngle(new qt.QVector3D(0, 0, 5), 180)).toBeBitEqual([
      6.123233995736766e-17, 0, 0, 1,
    ]);
  }
  await expectClause("QQuaternion::fromAxisAndAngle/counter-clockwise-in-doubles");
});

test("QQuaternion::fromAxisAndAngle/exact-vector", async () => {
  await expectClause("QQuaternion::fromAxisAndAngle/exact-vector");
});

test("QQuaternion::fromAxisAndAngle/exact-xyz", async () => {
  await expectClause("QQuaternion::fromAxisAndAngle/exact-xyz");
});

// For a unit quaternion, it gives the axis and the angle, from 0 to 360 degrees, of its
// rotation. (observed)
test("QQuaternion.getAxisAndAngle/inverse", async () => {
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
    expect(call(qt, "QQuaternion.getAxisAndAngle(QQuaternion)", [[0, 0, 0, 1]])).toEqual([
      [0, 0, 1],
      180,
    ]);
  }
  await expectClause("QQuaternion.getAxisAndAngle/inverse");
});

// The identity gives a null axis and an angle of 0. (observed)
test("QQuaternion.getAxisAndAngle/no-rotation", async () => {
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
    expect(call(qt, "QQuaternion.getAxisAndAngle(QQuaternion)", [[1, 0, 0, 0]])).toEqual([
      [0, 0, 0],
      0,
    ]);
  }
  await expectClause("QQuaternion.getAxisAndAngle/no-rotation");
});

// The angle comes from the scalar alone, so a scalar above 1 gives NaN. (observed)
test("QQuaternion.getAxisAndAngle/by-acos", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6")) {
    expect(call(qt, "QQuaternion.getAxisAndAngle(QQuaternion)", [[2, 2, 0, 0]])).toEqual([
      [1, 0, 0],
      NaN,
    ]);
  }
  await expectClause("QQuaternion.getAxisAndAngle/by-acos");
});

// The angle comes from both parts, so the quaternion may have any length. (observed)
test("QQuaternion.getAxisAndAngle/by-atan2", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QQuaternion.getAxisAndAngle(QQuaternion)", [[2, 2, 0, 0]])).toEqual([
      [1, 0, 0],
      90,
    ]);
  }
  await expectClause("QQuaternion.getAxisAndAngle/by-atan2");
});

test("QQuaternion.getAxisAndAngle/exact", async () => {
  await expectClause("QQuaternion.getAxisAndAngle/exact");
});

// It rolls about z, then pitches about x, then yaws about y. The arguments are pitch, yaw and
// roll, in degrees. (observed)
test("QQuaternion::fromEulerAngles/order", async () => {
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
    expect(qt.QQuaternion.fromEulerAngles(90, 30, 10)).toBeBitEqual([
      0.6963642239570618, 0.6963642239570618, 0.12278781831264496, -0.12278781831264496,
    ]);
  }
  await expectClause("QQuaternion::fromEulerAngles/order");
});

test("QQuaternion::fromEulerAngles/exact-angles", async () => {
  await expectClause("QQuaternion::fromEulerAngles/exact-angles");
});

test("QQuaternion::fromEulerAngles/exact-vector", async () => {
  await expectClause("QQuaternion::fromEulerAngles/exact-vector");
});

// Away from a pitch of ±90 degrees, it gives the pitch, yaw and roll from which fromEulerAngles
// makes the same rotation. (observed)
test("QQuaternion.toEulerAngles/inverse", async () => {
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
    expect(new qt.QQuaternion(0, 0, 1, 0).toEulerAngles()).toBeBitEqual([-0, 180, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/inverse");
});

// Where rounding takes the sine of the pitch beyond 1, the pitch is NaN. (observed)
test("QQuaternion.toEulerAngles/pitch-of-nan", async () => {
  for (const qt of entries("5.6", "5.9", "5.12")) {
    expect(
      new qt.QQuaternion(0.7071068286895752, 0.7071068286895752, 0, 0).toEulerAngles(),
    ).toBeBitEqual([NaN, -0, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/pitch-of-nan");
});

// Where rounding takes the sine of the pitch beyond 1, the pitch is 90. (observed)
test("QQuaternion.toEulerAngles/pitch-clamped", async () => {
  for (const qt of entries("5.15")) {
    expect(
      new qt.QQuaternion(0.7071068286895752, 0.7071068286895752, 0, 0).toEulerAngles(),
    ).toBeBitEqual([90, -0, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/pitch-clamped");
});

// The round trip of (90, 30, 10) falls just short of gimbal lock, and loses its yaw and roll: it
// gives (89.98, 0, 0). (observed)
test("QQuaternion.toEulerAngles/gimbal-lock-missed", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(
      new qt.QQuaternion(
        0.6963642239570618,
        0.6963642239570618,
        0.12278781831264496,
        -0.12278781831264496,
      ).toEulerAngles(),
    ).toBeBitEqual([89.98021697998047, 0, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/gimbal-lock-missed");
});

// A NaN or an infinite component counts as gimbal lock: the roll is 0 and the pitch ±90, with
// the sign of a NaN that differs between releases. (observed)
test("QQuaternion.toEulerAngles/not-finite", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QQuaternion(NaN, 0, 0, 0).toEulerAngles()).toBeBitEqual([90, NaN, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/not-finite");
});

// Within about a quarter of a degree of ±90 the pitch snaps to it and the roll is 0, so the
// round trip of (90, 30, 10) gives (90, 20, 0). (observed)
test("QQuaternion.toEulerAngles/gimbal-lock-snapped", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      new qt.QQuaternion(
        0.6963642239570618,
        0.6963642239570618,
        0.12278781831264496,
        -0.12278781831264496,
      ).toEulerAngles(),
    ).toBeBitEqual([90, 20.000003814697266, 0]);
  }
  await expectClause("QQuaternion.toEulerAngles/gimbal-lock-snapped");
});

test("QQuaternion.toEulerAngles/exact", async () => {
  await expectClause("QQuaternion.toEulerAngles/exact");
});

test("QQuaternion.getEulerAngles/exact", async () => {
  await expectClause("QQuaternion.getEulerAngles/exact");
});

// For a unit quaternion, the matrix turns column vectors in the same way. (observed)
test("QQuaternion.toRotationMatrix/same-rotation", async () => {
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
    expect(new qt.QQuaternion(0.5, 0.5, 0.5, 0.5).toRotationMatrix()).toBeBitEqual([
      0, 0, 1, 1, 0, 0, 0, 1, 0,
    ]);
  }
  await expectClause("QQuaternion.toRotationMatrix/same-rotation");
});

test("QQuaternion.toRotationMatrix/exact", async () => {
  await expectClause("QQuaternion.toRotationMatrix/exact");
});

// For a rotation matrix, the quaternion turns vectors in the same way. (observed)
test("QQuaternion::fromRotationMatrix/same-rotation", async () => {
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
      call(qt, "QQuaternion::fromRotationMatrix(QMatrix3x3)", [[0, 0, 1, 1, 0, 0, 0, 1, 0]]),
    ).toEqual([0.5, 0.5, 0.5, 0.5]);
  }
  await expectClause("QQuaternion::fromRotationMatrix/same-rotation");
});

test("QQuaternion::fromRotationMatrix/exact", async () => {
  await expectClause("QQuaternion::fromRotationMatrix/exact");
});

// They are where the rotation takes the x, y and z axes. (observed)
test("QQuaternion.getAxes/images", async () => {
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
    expect(call(qt, "QQuaternion.getAxes(QQuaternion)", [[0.5, 0.5, 0.5, 0.5]])).toEqual([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]);
  }
  await expectClause("QQuaternion.getAxes/images");
});

test("QQuaternion.getAxes/exact", async () => {
  await expectClause("QQuaternion.getAxes/exact");
});

// It takes the x, y and z axes to the three given. (observed)
test("QQuaternion::fromAxes/images", async () => {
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
      qt.QQuaternion.fromAxes(
        new qt.QVector3D(0, 1, 0),
        new qt.QVector3D(0, 0, 1),
        new qt.QVector3D(1, 0, 0),
      ),
    ).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
  }
  await expectClause("QQuaternion::fromAxes/images");
});

test("QQuaternion::fromAxes/exact", async () => {
  await expectClause("QQuaternion::fromAxes/exact");
});

// It takes the z axis along the direction. (observed)
test("QQuaternion::fromDirection/z-axis", async () => {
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
      qt.QQuaternion.fromDirection(new qt.QVector3D(1, 0, 0), new qt.QVector3D(0, 0, 1)),
    ).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
  }
  await expectClause("QQuaternion::fromDirection/z-axis");
});

// A direction within 1e-5 of zero on every axis gives the identity. (observed)
test("QQuaternion::fromDirection/no-direction", async () => {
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
      qt.QQuaternion.fromDirection(new qt.QVector3D(0, 0, 0), new qt.QVector3D(0, 1, 0)),
    ).toBeBitEqual([1, 0, 0, 0]);
  }
  await expectClause("QQuaternion::fromDirection/no-direction");
});

test("QQuaternion::fromDirection/exact", async () => {
  await expectClause("QQuaternion::fromDirection/exact");
});

// It takes the first direction to the second, about an axis at right angles to both. (observed)
test("QQuaternion::rotationTo/shortest", async () => {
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
      qt.QQuaternion.rotationTo(new qt.QVector3D(1, 0, 0), new qt.QVector3D(7, 24, 0)),
    ).toBeBitEqual([0.800000011920929, 0, 0, 0.5999999642372131]);
  }
  await expectClause("QQuaternion::rotationTo/shortest");
});

// Opposite directions give a half turn. (observed)
test("QQuaternion::rotationTo/opposite", async () => {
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
      qt.QQuaternion.rotationTo(new qt.QVector3D(0, 2, 0), new qt.QVector3D(0, -2, 0)),
    ).toBeBitEqual([0, 0, 0, 1]);
  }
  await expectClause("QQuaternion::rotationTo/opposite");
});

test("QQuaternion::rotationTo/exact", async () => {
  await expectClause("QQuaternion::rotationTo/exact");
});

// A position of 0 or less gives the first quaternion as it is, and 1 or more the second.
// (observed)
test("QQuaternion::slerp/ends", async () => {
  for (const qt of entries()) {
    expect(
      qt.QQuaternion.slerp(
        new qt.QQuaternion(1, 2, 3, 4),
        new qt.QQuaternion(0.5, 0.5, 0.5, 0.5),
        -1,
      ),
    ).toBeBitEqual([1, 2, 3, 4]);
    expect(
      qt.QQuaternion.slerp(
        new qt.QQuaternion(0.5, 0.5, 0.5, 0.5),
        new qt.QQuaternion(1, 2, 3, 4),
        1,
      ),
    ).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QQuaternion::slerp/ends");
});

// The weights are divided by sinf of the angle between the two. (observed)
test("QQuaternion::slerp/sine-of-angle", async () => {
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
  )) {
    expect(
      qt.QQuaternion.slerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(0.20000000298023224, 0.5, 0, 0),
        0.5,
      ),
    ).toBeBitEqual([0.7745966911315918, 0.3227486312389374, 0, 0]);
  }
  await expectClause("QQuaternion::slerp/sine-of-angle");
});

// The weights are divided by the root of (1 - dot) (1 + dot), in float32. (observed)
test("QQuaternion::slerp/sine-from-dot", async () => {
  for (const qt of entries("6.12")) {
    expect(
      qt.QQuaternion.slerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(0.20000000298023224, 0.5, 0, 0),
        0.5,
      ),
    ).toBeBitEqual([0.774596631526947, 0.322748601436615, 0, 0]);
  }
  await expectClause("QQuaternion::slerp/sine-from-dot");
});

// Between unit quaternions it goes the shorter way round, at constant speed. (observed)
test("QQuaternion::slerp/shorter-way", async () => {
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
      qt.QQuaternion.slerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(-0.5, -0.5, -0.5, -0.5),
        0.5,
      ),
    ).toBeBitEqual([
      0.8660253882408142, 0.28867512941360474, 0.28867512941360474, 0.28867512941360474,
    ]);
  }
  await expectClause("QQuaternion::slerp/shorter-way");
});

// Between unit quaternions it goes the shorter way round, at constant speed. (observed)
test("QQuaternion::slerp/shorter-way-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(
      qt.QQuaternion.slerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(-0.5, -0.5, -0.5, -0.5),
        0.5,
      ),
    ).toBeBitEqual([
      0.8660254037844386, 0.28867513459481287, 0.28867513459481287, 0.28867513459481287,
    ]);
  }
  await expectClause("QQuaternion::slerp/shorter-way-in-doubles");
});

test("QQuaternion::slerp/exact", async () => {
  await expectClause("QQuaternion::slerp/exact");
});

// A position of 0 or less gives the first quaternion as it is, and 1 or more the second.
// (observed)
test("QQuaternion::nlerp/ends", async () => {
  for (const qt of entries()) {
    expect(
      qt.QQuaternion.nlerp(
        new qt.QQuaternion(1, 2, 3, 4),
        new qt.QQuaternion(0.5, 0.5, 0.5, 0.5),
        -1,
      ),
    ).toBeBitEqual([1, 2, 3, 4]);
    expect(
      qt.QQuaternion.nlerp(
        new qt.QQuaternion(0.5, 0.5, 0.5, 0.5),
        new qt.QQuaternion(1, 2, 3, 4),
        1,
      ),
    ).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QQuaternion::nlerp/ends");
});

// Between unit quaternions it goes the shorter way round, in a straight line, and normalizes.
// (observed)
test("QQuaternion::nlerp/shorter-way", async () => {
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
      qt.QQuaternion.nlerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(-0.5, -0.5, -0.5, -0.5),
        0.5,
      ),
    ).toBeBitEqual([
      0.866025447845459, 0.28867512941360474, 0.28867512941360474, 0.28867512941360474,
    ]);
  }
  await expectClause("QQuaternion::nlerp/shorter-way");
});

// Between unit quaternions it goes the shorter way round, in a straight line, and normalizes.
// (observed)
test("QQuaternion::nlerp/shorter-way-in-doubles", async () => {
  for (const qt of entries("4.8")) {
    expect(
      qt.QQuaternion.nlerp(
        new qt.QQuaternion(1, 0, 0, 0),
        new qt.QQuaternion(-0.5, -0.5, -0.5, -0.5),
        0.5,
      ),
    ).toBeBitEqual([
      0.8660254037844387, 0.2886751345948129, 0.2886751345948129, 0.2886751345948129,
    ]);
  }
  await expectClause("QQuaternion::nlerp/shorter-way-in-doubles");
});

test("QQuaternion::nlerp/exact", async () => {
  await expectClause("QQuaternion::nlerp/exact");
});

// It gives the angles of toEulerAngles as pitch, yaw and roll. (observed)
test("QQuaternion.eulerAngles/named", async () => {
  for (const qt of entries("6.11", "6.12")) {
    expect(call(qt, "QQuaternion.eulerAngles(QQuaternion)", [[0, 0, 1, 0]])).toEqual([-0, 180, 0]);
  }
  await expectClause("QQuaternion.eulerAngles/named");
});

test("QQuaternion.eulerAngles/exact", async () => {
  await expectClause("QQuaternion.eulerAngles/exact");
});

test("QQuaternion::fromEulerAngles/exact-struct", async () => {
  await expectClause("QQuaternion::fromEulerAngles/exact-struct");
});

// They are where the rotation takes the x, y and z axes. (observed)
test("QQuaternion.toAxes/images", async () => {
  for (const qt of entries("6.11", "6.12")) {
    expect(call(qt, "QQuaternion.toAxes(QQuaternion)", [[0.5, 0.5, 0.5, 0.5]])).toEqual([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]);
  }
  await expectClause("QQuaternion.toAxes/images");
});

test("QQuaternion.toAxes/exact", async () => {
  await expectClause("QQuaternion.toAxes/exact");
});

test("QQuaternion::fromAxes/exact-struct", async () => {
  await expectClause("QQuaternion::fromAxes/exact-struct");
});

test("QQuaternion.toVariant/exact", async () => {
  await expectClause("QQuaternion.toVariant/exact");
});
