/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the identity. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::QQuaternion/identity", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion()).toBeBitEqual([1, 0, 0, 0]);
});

// The scalar comes first. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::QQuaternion/scalar-first", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4)).toBeBitEqual([1, 2, 3, 4]);
});

// It has that scalar and that vector. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause(
  "QQuaternion::QQuaternion/scalar-and-vector",
  "Qt 4.8 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    expect(new QQuaternion(1, new QVector3D(2, 3, 4))).toBeBitEqual([1, 2, 3, 4]);
  },
);

// From a QVector4D, the scalar is w. (observed)
testClause(
  "QQuaternion::QQuaternion/scalar-last",
  "Qt 4.8 to 6.12",
  ({ QQuaternion, QVector4D }) => {
    expect(new QQuaternion(new QVector4D(1, 2, 3, 4))).toBeBitEqual([4, 1, 2, 3]);
  },
);

// It is the scalar component. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.scalar/reads", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).scalar()).toBe(1);
});

// It sets the scalar component, and no other. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.setScalar/writes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setScalar(9);
  expect(quaternion).toBeBitEqual([9, 2, 3, 4]);
});

// It is the x component. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.x/reads", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).x()).toBe(2);
});

// It sets the x component, and no other. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.setX/writes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setX(9);
  expect(quaternion).toBeBitEqual([1, 9, 3, 4]);
});

// It is the y component. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.y/reads", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).y()).toBe(3);
});

// It sets the y component, and no other. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.setY/writes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setY(9);
  expect(quaternion).toBeBitEqual([1, 2, 9, 4]);
});

// It is the z component. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.z/reads", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).z()).toBe(4);
});

// It sets the z component, and no other. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.setZ/writes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setZ(9);
  expect(quaternion).toBeBitEqual([1, 2, 3, 9]);
});

// It has x, y and z. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.vector/reads", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).vector()).toBeBitEqual([2, 3, 4]);
});

// It sets x, y and z from a vector, and keeps the scalar. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.setVector/from-vector", "Qt 4.8 to 6.12", ({ QQuaternion, QVector3D }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setVector(new QVector3D(7, 8, 9));
  expect(quaternion).toBeBitEqual([1, 7, 8, 9]);
});

// It sets x, y and z, and keeps the scalar. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.setVector/from-numbers", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.setVector(7, 8, 9);
  expect(quaternion).toBeBitEqual([1, 7, 8, 9]);
});

// It is true just for (0, 0, 0, 0), with zeros of either sign. Qt 4.8 does not count -0. (observed)
testClause("QQuaternion.isNull/components", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).isNull()).toBe(true);
  expect(new QQuaternion(0, 0, 0, 1e-45).isNull()).toBe(false);
});

// It is true just for (0, 0, 0, 0). (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.isNull/exactly", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).isNull()).toBe(true);
  expect(new QQuaternion(1, 2, 3, 4).isNull()).toBe(false);
});

// It is true just for (1, 0, 0, 0), with zeros of either sign. Qt 4.8 does not count -0. (observed)
testClause("QQuaternion.isIdentity/components", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 0, 0, 0).isIdentity()).toBe(true);
  expect(new QQuaternion(1, 0, 0, 1e-45).isIdentity()).toBe(false);
});

// It is true just for (1, 0, 0, 0). (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.isIdentity/exactly", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 0, 0, 0).isIdentity()).toBe(true);
  expect(new QQuaternion(1, 2, 3, 4).isIdentity()).toBe(false);
});

// Each component is the sum of the two in its place. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.plus/componentwise", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).plus(new QQuaternion(8, 7, 6, 5))).toBeBitEqual([9, 9, 9, 9]);
});

// Each component is the sum of the two in its place. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.addAssign(new QQuaternion(8, 7, 6, 5));
  expect(quaternion).toBeBitEqual([9, 9, 9, 9]);
});

// Each component is the difference of the two in its place. (documented in QQuaternion Class, Qt
// 5.15 documentation)
testClause("QQuaternion.minus/componentwise", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).minus(new QQuaternion(8, 7, 6, 5))).toBeBitEqual([
    -7, -5, -3, -1,
  ]);
});

// Each component is the difference of the two in its place. (documented in QQuaternion Class, Qt
// 5.15 documentation)
testClause("QQuaternion.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.subAssign(new QQuaternion(8, 7, 6, 5));
  expect(quaternion).toBeBitEqual([-7, -5, -3, -1]);
});

// Each component is multiplied by the number. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.times/scales", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).times(3)).toBeBitEqual([3, 6, 9, 12]);
});

// Each component is multiplied by the number. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.mulAssign/scales", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.mulAssign(3);
  expect(quaternion).toBeBitEqual([3, 6, 9, 12]);
});

// Each component is divided by the number. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.dividedBy/scales", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).dividedBy(4)).toBeBitEqual([0.25, 0.5, 0.75, 1]);
});

// Each component is divided by the number. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.divAssign/scales", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.divAssign(4);
  expect(quaternion).toBeBitEqual([0.25, 0.5, 0.75, 1]);
});

// It is Hamilton's product, by a formula of eight multiplications that rounds differently from the
// textbook's. (observed)
testClause("QQuaternion.times/hamilton", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).times(new QQuaternion(5, 6, 7, 8))).toBeBitEqual([
    -60, 12, 30, 24,
  ]);
});

// The product of two rotations is the one followed by the other. (documented in QQuaternion Class,
// Qt 5.15 documentation)
testClause("QQuaternion.times/composes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(
    new QQuaternion(0.5, 0.5, 0.5, 0.5).times(new QQuaternion(0.5, 0.5, 0.5, 0.5)),
  ).toBeBitEqual([-0.5, 0.5, 0.5, 0.5]);
});

// It is Hamilton's product, by a formula of eight multiplications that rounds differently from the
// textbook's. (observed)
testClause("QQuaternion.mulAssign/hamilton", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  quaternion.mulAssign(new QQuaternion(5, 6, 7, 8));
  expect(quaternion).toBeBitEqual([-60, 12, 30, 24]);
});

// The product of two rotations is the one followed by the other. (documented in QQuaternion Class,
// Qt 5.15 documentation)
testClause("QQuaternion.mulAssign/composes", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(0.5, 0.5, 0.5, 0.5);
  quaternion.mulAssign(new QQuaternion(0.5, 0.5, 0.5, 0.5));
  expect(quaternion).toBeBitEqual([-0.5, 0.5, 0.5, 0.5]);
});

// Each of the four components changes sign. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.negated/componentwise", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).negated()).toBeBitEqual([-1, -2, -3, -4]);
});

// The vector part changes sign. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.conjugated/vector", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).conjugated()).toBeBitEqual([1, -2, -3, -4]);
});

// It is the conjugate over the squared length. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.inverted/inverse", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 1, 1, 1).inverted()).toBeBitEqual([0.25, -0.25, -0.25, -0.25]);
});

// A quaternion no longer than 1e-6 gives all zeros. (observed)
testClause("QQuaternion.inverted/short", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(5e-7, 0, 0, 0).inverted()).toBeBitEqual([0, 0, 0, 0]);
});

// A null quaternion gives a null one. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.inverted/null", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).inverted()).toBeBitEqual([0, 0, 0, 0]);
});

// It is the sum of the four products of components. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion::dotProduct/sum", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(QQuaternion.dotProduct(new QQuaternion(1, 2, 3, 4), new QQuaternion(8, 7, 6, 5))).toBe(60);
});

// It is the sum of the squares of the components. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.lengthSquared/sum", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).lengthSquared()).toBe(30);
});

// It is the root of the sum of squares. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.length/euclidean", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 1, 1, 1).length()).toBe(2);
});

// The sum is in float32, so it overflows early. (observed)
testClause("QQuaternion.length/overflows", "Qt 5.6 to 5.15", ({ QQuaternion }) => {
  expect(new QQuaternion(18446744073709552000, 0, 0, 0).length()).toBe(Infinity);
});

// The sum is scaled, so it does not overflow early. (observed)
testClause("QQuaternion.length/scaled", "Qt 6.4 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(18446744073709552000, 0, 0, 0).length()).toBe(18446744073709552000);
});

// It gives the quaternion of length 1 with the same proportions. (documented in QQuaternion Class,
// Qt 5.15 documentation)
testClause("QQuaternion.normalized/unit", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(2, 2, 2, 2).normalized()).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
});

// A quaternion no longer than 1e-5 (1e-6 before Qt 6) gives all zeros. (observed)
testClause("QQuaternion.normalized/short", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(5e-7, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
});

// A length of 1.000005 counts as 1, so the quaternion is left as it is. (observed)
testClause("QQuaternion.normalized/near-unit-kept", "Qt 6.4", ({ QQuaternion }) => {
  expect(new QQuaternion(1.000005, 0, 0, 0).normalized()).toBeBitEqual([
    1.0000050067901611, 0, 0, 0,
  ]);
});

// A length of 1.000005 does not count as 1, so the quaternion is scaled. (observed)
testClause(
  "QQuaternion.normalized/near-unit-scaled",
  "Qt 4.8 to 5.15, 6.5 to 6.12",
  ({ QQuaternion }) => {
    expect(new QQuaternion(1.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
  },
);

// A null quaternion gives a null one. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.normalized/null", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
});

// It gives the quaternion of length 1 with the same proportions. (documented in QQuaternion Class,
// Qt 5.15 documentation)
testClause("QQuaternion.normalize/unit", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(2, 2, 2, 2);
  quaternion.normalize();
  expect(quaternion).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
});

// A quaternion no longer than 1e-5 (1e-6 before Qt 6) stays as it is. (observed)
testClause("QQuaternion.normalize/short", "Qt 4.8 to 6.12", ({ QQuaternion, isIn }) => {
  if (isIn("Qt 4.8")) {
    const quaternion = new QQuaternion(5e-7, 0, 0, 0);
    quaternion.normalize();
    expect(quaternion).toBeBitEqual([5e-7, 0, 0, 0]);
  }

  if (isIn("Qt 5.6 to 6.12")) {
    const quaternion2 = new QQuaternion(5e-7, 0, 0, 0);
    quaternion2.normalize();
    expect(quaternion2).toBeBitEqual([4.999999987376214e-7, 0, 0, 0]);
  }
});

// A length of 1.000005 counts as 1, so the quaternion is left as it is. (observed)
testClause("QQuaternion.normalize/near-unit-kept", "Qt 6.4", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1.000005, 0, 0, 0);
  quaternion.normalize();
  expect(quaternion).toBeBitEqual([1.0000050067901611, 0, 0, 0]);
});

// A length of 1.000005 does not count as 1, so the quaternion is scaled. (observed)
testClause(
  "QQuaternion.normalize/near-unit-scaled",
  "Qt 4.8 to 5.15, 6.5 to 6.12",
  ({ QQuaternion }) => {
    const quaternion = new QQuaternion(1.000005, 0, 0, 0);
    quaternion.normalize();
    expect(quaternion).toBeBitEqual([1, 0, 0, 0]);
  },
);

// A null quaternion gives a null one. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.normalize/null", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(0, 0, 0, 0);
  quaternion.normalize();
  expect(quaternion).toBeBitEqual([0, 0, 0, 0]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).equals(new QQuaternion(1, 2, 3, 4))).toBe(true);
  expect(new QQuaternion(1, 2, 3, 4).equals(new QQuaternion(1, 2, 3, 4.000000953674316))).toBe(
    false,
  );
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QQuaternion.equals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).equals(new QQuaternion(-0, -0, -0, -0))).toBe(true);
  expect(new QQuaternion(NaN, NaN, NaN, NaN).equals(new QQuaternion(NaN, NaN, NaN, NaN))).toBe(
    false,
  );
});

// It is false just when every pair of numbers is equal, with no tolerance. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).notEquals(new QQuaternion(1, 2, 3, 4))).toBe(false);
  expect(new QQuaternion(1, 2, 3, 4).notEquals(new QQuaternion(1, 2, 3, 4.000000953674316))).toBe(
    true,
  );
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QQuaternion.notEquals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 0, 0).notEquals(new QQuaternion(-0, -0, -0, -0))).toBe(false);
  expect(new QQuaternion(NaN, NaN, NaN, NaN).notEquals(new QQuaternion(NaN, NaN, NaN, NaN))).toBe(
    true,
  );
});

// The copy has the same numbers. (observed)
testClause("QQuaternion.clone/copy", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).clone()).toBeBitEqual([1, 2, 3, 4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QQuaternion.toString/debug", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).toString()).toBe("QQuaternion(scalar:1, vector:(2, 3, 4))");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QQuaternion.toTuple/order", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  expect(quaternion.toTuple()).toBeBitEqual([1, 2, 3, 4]);
  expect([...quaternion]).toBeBitEqual([1, 2, 3, 4]);
  expect(quaternion.className).toBe("QQuaternion");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QQuaternion.repr/pyside", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(1, 2, 3, 4).repr()).toBe(
    "PySide6.QtGui.QQuaternion(1.000000, 2.000000, 3.000000, 4.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QQuaternion.toJSON/lossless", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(JSON.stringify(new QQuaternion(1, 2, 3, 4))).toBe('{"QQuaternion":[1,2,3,4]}');
  QQuaternion.fromJSON({ QQuaternion: [1, 2, 3, 4] });

  expect(JSON.stringify(new QQuaternion(-0, NaN, 3, 4))).toBe('{"QQuaternion":["-0","NaN",3,4]}');
  QQuaternion.fromJSON({ QQuaternion: ["-0", "NaN", 3, 4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QQuaternion.valueOf/refuses", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  const quaternion = new QQuaternion(1, 2, 3, 4);
  expect(() => quaternion + 1).toThrow(TypeError);
  expect(() => new QQuaternion("1", 2)).toThrow(TypeError);
  expect(() => quaternion.equals(quaternion.toTuple())).toThrow(TypeError);
});

// It turns the vector. The quaternion is not normalized, so its squared length scales the result.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.rotatedVector/rotates", "Qt 4.8 to 6.12", ({ QQuaternion, QVector3D }) => {
  expect(new QQuaternion(0.5, 0.5, 0.5, 0.5).rotatedVector(new QVector3D(1, 2, 3))).toBeBitEqual([
    3, 1, 2,
  ]);
  expect(new QQuaternion(1, 1, 1, 1).rotatedVector(new QVector3D(1, 2, 3))).toBeBitEqual([
    12, 4, 8,
  ]);
});

// It turns counter-clockwise about the axis by the angle in degrees. The axis may have any length.
// (observed)
testClause(
  "QQuaternion::fromAxisAndAngle/counter-clockwise",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    expect(QQuaternion.fromAxisAndAngle(new QVector3D(0, 0, 5), 120)).toBeBitEqual([
      0.4999999701976776, 0, 0, 0.866025447845459,
    ]);
    expect(QQuaternion.fromAxisAndAngle(new QVector3D(0, 0, 5), 0)).toBeBitEqual([1, 0, 0, 0]);
    expect(QQuaternion.fromAxisAndAngle(new QVector3D(0, 0, 5), 180)).toBeBitEqual([
      -4.371138828673793e-8, 0, 0, 1,
    ]);
  },
);

// It turns counter-clockwise about the axis by the angle in degrees. The axis may have any length.
// (observed)
testClause(
  "QQuaternion::fromAxisAndAngle/counter-clockwise-in-doubles",
  "Qt 4.8",
  ({ QQuaternion, QVector3D }) => {
    expect(QQuaternion.fromAxisAndAngle(new QVector3D(0, 0, 5), 180)).toBeBitEqual([
      6.123233995736766e-17, 0, 0, 1,
    ]);
  },
);

// It is of length 1, keeps the axis, and turns by the angle in degrees. (documented in QQuaternion
// Class, Qt 5.15 documentation)
testClause(
  "QQuaternion::fromAxisAndAngle/about-vector",
  "Qt 4.8 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    expect(QQuaternion.fromAxisAndAngle(new QVector3D(0, 0, 2), 0)).toBeBitEqual([1, 0, 0, 0]);
  },
);

// It is of length 1, keeps the axis, and turns by the angle in degrees. (documented in QQuaternion
// Class, Qt 5.15 documentation)
testClause("QQuaternion::fromAxisAndAngle/about-numbers", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(QQuaternion.fromAxisAndAngle(0, 0, 2, 0)).toBeBitEqual([1, 0, 0, 0]);
});

// For a unit quaternion, it gives the axis and the angle, from 0 to 360 degrees, of its rotation.
// (observed)
testClause(
  "QQuaternion.getAxisAndAngle/inverse",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    const vector = new QVector3D(9, 9, 9);
    const angle = { value: 9 };
    new QQuaternion(0, 0, 0, 1).getAxisAndAngle(vector, angle);
    expect(vector).toBeBitEqual([0, 0, 1]);
    expect(angle.value).toBe(180);
  },
);

// The identity gives a null axis and an angle of 0. (observed)
testClause(
  "QQuaternion.getAxisAndAngle/no-rotation",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    const vector = new QVector3D(9, 9, 9);
    const angle = { value: 9 };
    new QQuaternion(1, 0, 0, 0).getAxisAndAngle(vector, angle);
    expect(vector).toBeBitEqual([0, 0, 0]);
    expect(angle.value).toBe(0);
  },
);

// The angle comes from the scalar alone, so a scalar above 1 gives NaN. (observed)
testClause("QQuaternion.getAxisAndAngle/by-acos", "Qt 5.6 to 6.6", ({ QQuaternion, QVector3D }) => {
  const vector = new QVector3D(9, 9, 9);
  const angle = { value: 9 };
  new QQuaternion(2, 2, 0, 0).getAxisAndAngle(vector, angle);
  expect(vector).toBeBitEqual([1, 0, 0]);
  expect(angle.value).toBe(NaN);
});

// The angle comes from both parts, so the quaternion may have any length. (observed)
testClause(
  "QQuaternion.getAxisAndAngle/by-atan2",
  "Qt 6.7 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    const vector = new QVector3D(9, 9, 9);
    const angle = { value: 9 };
    new QQuaternion(2, 2, 0, 0).getAxisAndAngle(vector, angle);
    expect(vector).toBeBitEqual([1, 0, 0]);
    expect(angle.value).toBe(90);
  },
);

// It rolls about z, then pitches about x, then yaws about y. The arguments are pitch, yaw and roll,
// in degrees. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::fromEulerAngles/order", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(QQuaternion.fromEulerAngles(90, 30, 10)).toBeBitEqual([
    0.6963642239570618, 0.6963642239570618, 0.12278781831264496, -0.12278781831264496,
  ]);
});

// Away from a pitch of ±90 degrees, it gives the pitch, yaw and roll from which fromEulerAngles
// makes the same rotation. (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.toEulerAngles/inverse", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 1, 0).toEulerAngles()).toBeBitEqual([-0, 180, 0]);
});

// Where rounding takes the sine of the pitch beyond 1, the pitch is NaN. (observed)
testClause("QQuaternion.toEulerAngles/pitch-of-nan", "Qt 5.6 to 5.12", ({ QQuaternion }) => {
  expect(
    new QQuaternion(0.7071068286895752, 0.7071068286895752, 0, 0).toEulerAngles(),
  ).toBeBitEqual([NaN, -0, 0]);
});

// Where rounding takes the sine of the pitch beyond 1, the pitch is 90. (observed)
testClause("QQuaternion.toEulerAngles/pitch-clamped", "Qt 5.15", ({ QQuaternion }) => {
  expect(
    new QQuaternion(0.7071068286895752, 0.7071068286895752, 0, 0).toEulerAngles(),
  ).toBeBitEqual([90, -0, 0]);
});

// The round trip of (90, 30, 10) falls just short of gimbal lock, and loses its yaw and roll: it
// gives (89.98, 0, 0). (observed)
testClause("QQuaternion.toEulerAngles/gimbal-lock-missed", "Qt 5.6 to 5.15", ({ QQuaternion }) => {
  expect(
    new QQuaternion(
      0.6963642239570618,
      0.6963642239570618,
      0.12278781831264496,
      -0.12278781831264496,
    ).toEulerAngles(),
  ).toBeBitEqual([89.98021697998047, 0, 0]);
});

// A NaN or an infinite component counts as gimbal lock: the roll is 0 and the pitch ±90, with the
// sign of a NaN that differs between releases. (observed)
testClause("QQuaternion.toEulerAngles/not-finite", "Qt 6.4 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(NaN, 0, 0, 0).toEulerAngles()).toBeBitEqual([90, NaN, 0]);
});

// Within about a quarter of a degree of ±90 the pitch snaps to it and the roll is 0, so the round
// trip of (90, 30, 10) gives (90, 20, 0). (observed)
testClause("QQuaternion.toEulerAngles/gimbal-lock-snapped", "Qt 6.4 to 6.12", ({ QQuaternion }) => {
  expect(
    new QQuaternion(
      0.6963642239570618,
      0.6963642239570618,
      0.12278781831264496,
      -0.12278781831264496,
    ).toEulerAngles(),
  ).toBeBitEqual([90, 20.000003814697266, 0]);
});

// For a unit quaternion, the matrix turns column vectors in the same way. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion.toRotationMatrix/same-rotation", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0.5, 0.5, 0.5, 0.5).toRotationMatrix()).toBeBitEqual([
    0, 0, 1, 1, 0, 0, 0, 1, 0,
  ]);
});

// For a rotation matrix, the quaternion turns vectors in the same way. (documented in QQuaternion
// Class, Qt 5.15 documentation)
testClause(
  "QQuaternion::fromRotationMatrix/same-rotation",
  "Qt 5.6 to 6.12",
  ({ QMatrix3x3, QQuaternion }) => {
    expect(
      QQuaternion.fromRotationMatrix(new QMatrix3x3([0, 0, 1, 1, 0, 0, 0, 1, 0])),
    ).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
  },
);

// They are where the rotation takes the x, y and z axes. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion.getAxes/images", "Qt 5.6 to 6.12", ({ QQuaternion, QVector3D }) => {
  const vector = new QVector3D(1, 0, 0);
  const vector2 = new QVector3D(1, 0, 0);
  const vector3 = new QVector3D(1, 0, 0);
  new QQuaternion(0.5, 0.5, 0.5, 0.5).getAxes(vector, vector2, vector3);
  expect(vector).toBeBitEqual([0, 1, 0]);
  expect(vector2).toBeBitEqual([0, 0, 1]);
  expect(vector3).toBeBitEqual([1, 0, 0]);
});

// It takes the x, y and z axes to the three given. (documented in QQuaternion Class, Qt 5.15
// documentation)
testClause("QQuaternion::fromAxes/images", "Qt 5.6 to 6.12", ({ QQuaternion, QVector3D }) => {
  expect(
    QQuaternion.fromAxes(new QVector3D(0, 1, 0), new QVector3D(0, 0, 1), new QVector3D(1, 0, 0)),
  ).toBeBitEqual([0.5, 0.5, 0.5, 0.5]);
});

// It takes the z axis along the direction. (observed)
testClause("QQuaternion::fromDirection/z-axis", "Qt 5.6 to 6.12", ({ QQuaternion, QVector3D }) => {
  expect(QQuaternion.fromDirection(new QVector3D(1, 0, 0), new QVector3D(0, 0, 1))).toBeBitEqual([
    0.5, 0.5, 0.5, 0.5,
  ]);
});

// A direction within 1e-5 of zero on every axis gives the identity. (observed)
testClause(
  "QQuaternion::fromDirection/no-direction",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    expect(
      QQuaternion.fromDirection(new QVector3D(0.000009, 0, 0), new QVector3D(0, 1, 0)),
    ).toBeBitEqual([1, 0, 0, 0]);
  },
);

// If up is null or lies along the direction, another is found, so the result is still a rotation.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause(
  "QQuaternion::fromDirection/collinear",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, QVector3D }) => {
    expect(QQuaternion.fromDirection(new QVector3D(0, 0, 2), new QVector3D(0, 0, 3))).toBeBitEqual([
      1, 0, 0, 0,
    ]);
  },
);

// It takes the first direction to the second, about an axis at right angles to both. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::rotationTo/shortest", "Qt 5.6 to 6.12", ({ QQuaternion, QVector3D }) => {
  expect(QQuaternion.rotationTo(new QVector3D(1, 0, 0), new QVector3D(7, 24, 0))).toBeBitEqual([
    0.800000011920929, 0, 0, 0.5999999642372131,
  ]);
});

// Opposite directions give a half turn. (observed)
testClause("QQuaternion::rotationTo/opposite", "Qt 5.6 to 6.12", ({ QQuaternion, QVector3D }) => {
  expect(QQuaternion.rotationTo(new QVector3D(0, 2, 0), new QVector3D(0, -2, 0))).toBeBitEqual([
    0, 0, 0, 1,
  ]);
});

// A position of 0 or less gives the first quaternion as it is, and 1 or more the second.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::slerp/ends", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(
    QQuaternion.slerp(new QQuaternion(1, 2, 3, 4), new QQuaternion(0.5, 0.5, 0.5, 0.5), -1),
  ).toBeBitEqual([1, 2, 3, 4]);
  expect(
    QQuaternion.slerp(new QQuaternion(0.5, 0.5, 0.5, 0.5), new QQuaternion(1, 2, 3, 4), 1),
  ).toBeBitEqual([1, 2, 3, 4]);
});

// The weights are divided by sinf of the angle between the two. (observed)
testClause("QQuaternion::slerp/sine-of-angle", "Qt 5.6 to 6.11", ({ QQuaternion }) => {
  expect(
    QQuaternion.slerp(
      new QQuaternion(1, 0, 0, 0),
      new QQuaternion(0.20000000298023224, 0.5, 0, 0),
      0.5,
    ),
  ).toBeBitEqual([0.7745966911315918, 0.3227486312389374, 0, 0]);
});

// The weights are divided by the root of (1 - dot) (1 + dot), in float32. (observed)
testClause("QQuaternion::slerp/sine-from-dot", "Qt 6.12", ({ QQuaternion }) => {
  expect(
    QQuaternion.slerp(
      new QQuaternion(1, 0, 0, 0),
      new QQuaternion(0.20000000298023224, 0.5, 0, 0),
      0.5,
    ),
  ).toBeBitEqual([0.774596631526947, 0.322748601436615, 0, 0]);
});

// Between unit quaternions it goes the shorter way round, at constant speed. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::slerp/shorter-way", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(
    QQuaternion.slerp(new QQuaternion(1, 0, 0, 0), new QQuaternion(-0.5, -0.5, -0.5, -0.5), 0.5),
  ).toBeBitEqual([
    0.8660253882408142, 0.28867512941360474, 0.28867512941360474, 0.28867512941360474,
  ]);
});

// Between unit quaternions it goes the shorter way round, at constant speed. (documented in
// QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::slerp/shorter-way-in-doubles", "Qt 4.8", ({ QQuaternion }) => {
  expect(
    QQuaternion.slerp(new QQuaternion(1, 0, 0, 0), new QQuaternion(-0.5, -0.5, -0.5, -0.5), 0.5),
  ).toBeBitEqual([
    0.8660254037844386, 0.28867513459481287, 0.28867513459481287, 0.28867513459481287,
  ]);
});

// A position of 0 or less gives the first quaternion as it is, and 1 or more the second.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::nlerp/ends", "Qt 4.8 to 6.12", ({ QQuaternion }) => {
  expect(
    QQuaternion.nlerp(new QQuaternion(1, 2, 3, 4), new QQuaternion(0.5, 0.5, 0.5, 0.5), -1),
  ).toBeBitEqual([1, 2, 3, 4]);
  expect(
    QQuaternion.nlerp(new QQuaternion(0.5, 0.5, 0.5, 0.5), new QQuaternion(1, 2, 3, 4), 1),
  ).toBeBitEqual([1, 2, 3, 4]);
});

// Between unit quaternions it goes the shorter way round, in a straight line, and normalizes.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::nlerp/shorter-way", "Qt 5.6 to 6.12", ({ QQuaternion }) => {
  expect(
    QQuaternion.nlerp(new QQuaternion(1, 0, 0, 0), new QQuaternion(-0.5, -0.5, -0.5, -0.5), 0.5),
  ).toBeBitEqual([
    0.866025447845459, 0.28867512941360474, 0.28867512941360474, 0.28867512941360474,
  ]);
});

// Between unit quaternions it goes the shorter way round, in a straight line, and normalizes.
// (documented in QQuaternion Class, Qt 5.15 documentation)
testClause("QQuaternion::nlerp/shorter-way-in-doubles", "Qt 4.8", ({ QQuaternion }) => {
  expect(
    QQuaternion.nlerp(new QQuaternion(1, 0, 0, 0), new QQuaternion(-0.5, -0.5, -0.5, -0.5), 0.5),
  ).toBeBitEqual([0.8660254037844387, 0.2886751345948129, 0.2886751345948129, 0.2886751345948129]);
});

// It gives the angles of toEulerAngles as pitch, yaw and roll. (observed)
testClause("QQuaternion.eulerAngles/named", "Qt 6.11 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0, 0, 1, 0).eulerAngles()).toHold([-0, 180, 0]);
});

// They are where the rotation takes the x, y and z axes. (observed)
testClause("QQuaternion.toAxes/images", "Qt 6.11 to 6.12", ({ QQuaternion }) => {
  expect(new QQuaternion(0.5, 0.5, 0.5, 0.5).toAxes()).toHold([
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QQuaternion::QQuaternion/exact-default", "Qt 4.8 to 6.12"],
  ["QQuaternion::QQuaternion/exact-components", "Qt 4.8 to 6.12"],
  ["QQuaternion::QQuaternion/exact-parts", "Qt 4.8 to 6.12"],
  ["QQuaternion::QQuaternion/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QQuaternion.scalar/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.setScalar/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.x/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.setX/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.y/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.setY/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.z/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.setZ/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.vector/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.setVector/exact-vector", "Qt 4.8 to 6.12"],
  ["QQuaternion.setVector/exact-xyz", "Qt 4.8 to 6.12"],
  ["QQuaternion.toVector4D/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.isNull/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.isIdentity/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.plus/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.addAssign/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.minus/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.subAssign/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.times/exact-number", "Qt 4.8 to 6.12"],
  ["QQuaternion.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QQuaternion.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QQuaternion.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QQuaternion.times/exact-quaternion", "Qt 4.8 to 6.12"],
  ["QQuaternion.mulAssign/exact-quaternion", "Qt 4.8 to 6.12"],
  ["QQuaternion.negated/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.conjugated/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion.conjugate/exact", "Qt 4.8 to 5.15"],
  ["QQuaternion.inverted/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::dotProduct/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion.lengthSquared/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.length/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.normalized/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.normalize/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.equals/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.clone/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion::QQuaternion/exact-copy", "Qt 4.8 to 6.12"],
  ["QQuaternion.assign/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.toString/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.rotatedVector/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion::fromAxisAndAngle/exact-vector", "Qt 4.8 to 6.12"],
  ["QQuaternion::fromAxisAndAngle/exact-xyz", "Qt 4.8 to 6.12"],
  ["QQuaternion.getAxisAndAngle/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::fromEulerAngles/exact-angles", "Qt 5.6 to 6.12"],
  ["QQuaternion::fromEulerAngles/exact-vector", "Qt 5.6 to 6.12"],
  ["QQuaternion.toEulerAngles/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion.getEulerAngles/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion.toRotationMatrix/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::fromRotationMatrix/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion.getAxes/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::fromAxes/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::fromDirection/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::rotationTo/exact", "Qt 5.6 to 6.12"],
  ["QQuaternion::slerp/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion::nlerp/exact", "Qt 4.8 to 6.12"],
  ["QQuaternion.eulerAngles/exact", "Qt 6.11 to 6.12"],
  ["QQuaternion::fromEulerAngles/exact-struct", "Qt 6.11 to 6.12"],
  ["QQuaternion.toAxes/exact", "Qt 6.11 to 6.12"],
  ["QQuaternion::fromAxes/exact-struct", "Qt 6.11 to 6.12"],
  ["QQuaternion.toVariant/exact", "Qt 4.8 to 6.12"],
]);
