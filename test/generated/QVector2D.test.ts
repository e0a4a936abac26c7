/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, every component is 0. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::QVector2D/null", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D()).toBeBitEqual([0, 0]);
});

// Each component is stored as the nearest float32, so a double loses precision. (observed)
testClause("QVector2D::QVector2D/float-storage", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0.1, 16777217)).toBeBitEqual([0.10000000149011612, 16777216]);
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
testClause("QVector2D::QVector2D/not-finite", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(NaN, -Infinity)).toBeBitEqual([NaN, -Infinity]);
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::QVector2D/from-point", "Qt 4.8 to 6.12", ({ QPoint, QVector2D }) => {
  expect(new QVector2D(new QPoint(1, 2))).toBeBitEqual([1, 2]);
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::QVector2D/from-pointf", "Qt 4.8 to 6.12", ({ QPointF, QVector2D }) => {
  expect(new QVector2D(new QPointF(1, 2))).toBeBitEqual([1, 2]);
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector2D::QVector2D/from-vector2d", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(new QVector2D(1, 2))).toBeBitEqual([1, 2]);
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::QVector2D/from-vector3d", "Qt 4.8 to 6.12", ({ QVector2D, QVector3D }) => {
  expect(new QVector2D(new QVector3D(1, 2, 3))).toBeBitEqual([1, 2]);
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::QVector2D/from-vector4d", "Qt 4.8 to 6.12", ({ QVector2D, QVector4D }) => {
  expect(new QVector2D(new QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2]);
});

// It is the x component. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.x/reads", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).x()).toBe(1);
});

// It sets x and nothing else. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.setX/sets", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 2);
  vector.setX(9);
  expect(vector).toBeBitEqual([9, 2]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector2D.setX/not-finite", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 2);
  vector.setX(NaN);
  expect(vector).toBeBitEqual([NaN, 2]);
});

// It is the y component. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.y/reads", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).y()).toBe(2);
});

// It sets y and nothing else. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.setY/sets", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 2);
  vector.setY(9);
  expect(vector).toBeBitEqual([1, 9]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector2D.setY/not-finite", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 2);
  vector.setY(NaN);
  expect(vector).toBeBitEqual([1, NaN]);
});

// Indices 0 to 1 give the components in order. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.at/index", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).at(1)).toBe(2);
});

// It sets the component at that index and nothing else. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.setAt/index", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 2);
  vector.setAt(1, 9);
  expect(vector).toBeBitEqual([1, 9]);
});

// An index must be from 0 to 1. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
testClause("QVector2D.at/range", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(() => new QVector2D(1, 2).at(2)).toThrow(RangeError);
  expect(() => new QVector2D(1, 2).setAt(2, 0)).toThrow(RangeError);
});

// It is true just when every component is exactly 0. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.isNull/zeros", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0, 0).isNull()).toBe(true);
  expect(new QVector2D(0, 1e-45).isNull()).toBe(false);
});

// -0 counts as zero. (observed)
testClause("QVector2D.isNull/negative-zero", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(-0, 0).isNull()).toBe(true);
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
testClause("QVector2D.isNull/positive-zero-only", "Qt 4.8", ({ QVector2D }) => {
  expect(new QVector2D(-0, 0).isNull()).toBe(false);
});

// Each component is the sum of the two components in its place. (documented in QVector2D Class, Qt
// 6 documentation)
testClause("QVector2D.plus/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).plus(new QVector2D(2, -3))).toBeBitEqual([10, 3]);
});

// Each component is the sum of the two components in its place. (documented in QVector2D Class, Qt
// 6 documentation)
testClause("QVector2D.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.addAssign(new QVector2D(2, -3));
  expect(vector).toBeBitEqual([10, 3]);
});

// Each component is the difference of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.minus/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).minus(new QVector2D(2, -3))).toBeBitEqual([6, 9]);
});

// Each component is the difference of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.subAssign(new QVector2D(2, -3));
  expect(vector).toBeBitEqual([6, 9]);
});

// Each component is the product of the two components in its place. (documented in QVector2D Class,
// Qt 6 documentation)
testClause("QVector2D.times/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).times(new QVector2D(2, -3))).toBeBitEqual([16, -18]);
});

// Each component is multiplied by the number. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.times/scales", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).times(2)).toBeBitEqual([16, 12]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector2D.times/float-number", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(9, 9).times(0.1)).toBeBitEqual([0.9000000357627869, 0.9000000357627869]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector2D.times/double-number", "Qt 4.8", ({ QVector2D }) => {
  expect(new QVector2D(9, 9).times(0.1)).toBeBitEqual([0.8999999761581421, 0.8999999761581421]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector2D.times/forbidden-number", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, -1).times(Infinity)).toBeBitEqual([Infinity, -Infinity]);
});

// Each component is the product of the two components in its place. (documented in QVector2D Class,
// Qt 6 documentation)
testClause("QVector2D.mulAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.mulAssign(new QVector2D(2, -3));
  expect(vector).toBeBitEqual([16, -18]);
});

// Each component is multiplied by the number. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.mulAssign/scales", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.mulAssign(2);
  expect(vector).toBeBitEqual([16, 12]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector2D.mulAssign/float-number", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([0.9000000357627869, 0.9000000357627869]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector2D.mulAssign/double-number", "Qt 4.8", ({ QVector2D }) => {
  const vector = new QVector2D(9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([0.8999999761581421, 0.8999999761581421]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector2D.mulAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, -1);
  vector.mulAssign(Infinity);
  expect(vector).toBeBitEqual([Infinity, -Infinity]);
});

// Each component is the quotient of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.dividedBy/componentwise", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).dividedBy(new QVector2D(2, -3))).toBeBitEqual([4, -2]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector2D.dividedBy/zero-component", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, -1).dividedBy(new QVector2D(0, 0))).toBeBitEqual([Infinity, -Infinity]);
});

// Each component is divided by the number. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.dividedBy/scales", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(8, 6).dividedBy(2)).toBeBitEqual([4, 3]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector2D.dividedBy/float-number", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(7, 7).dividedBy(0.3)).toBeBitEqual([23.333332061767578, 23.333332061767578]);
  expect(new QVector2D(5, 5).dividedBy(3)).toBeBitEqual([1.6666666269302368, 1.6666666269302368]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector2D.dividedBy/double-number", "Qt 4.8", ({ QVector2D }) => {
  expect(new QVector2D(7, 7).dividedBy(0.3)).toBeBitEqual([23.33333396911621, 23.33333396911621]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector2D.dividedBy/forbidden-number", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, -1).dividedBy(0)).toBeBitEqual([Infinity, -Infinity]);
});

// Each component is the quotient of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.divAssign/componentwise", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.divAssign(new QVector2D(2, -3));
  expect(vector).toBeBitEqual([4, -2]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector2D.divAssign/zero-component", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, -1);
  vector.divAssign(new QVector2D(0, 0));
  expect(vector).toBeBitEqual([Infinity, -Infinity]);
});

// Each component is divided by the number. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.divAssign/scales", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(8, 6);
  vector.divAssign(2);
  expect(vector).toBeBitEqual([4, 3]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector2D.divAssign/float-number", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([23.333332061767578, 23.333332061767578]);

  const vector2 = new QVector2D(5, 5);
  vector2.divAssign(3);
  expect(vector2).toBeBitEqual([1.6666666269302368, 1.6666666269302368]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector2D.divAssign/double-number", "Qt 4.8", ({ QVector2D }) => {
  const vector = new QVector2D(7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([23.33333396911621, 23.33333396911621]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector2D.divAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, -1);
  vector.divAssign(0);
  expect(vector).toBeBitEqual([Infinity, -Infinity]);
});

// Each component changes sign. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.negated/opposite", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, -2).negated()).toBeBitEqual([-1, 2]);
});

// It is not the null vector minus this one: 0 becomes -0. (observed, against QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.negated/signed-zero", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0, 1).negated()).toBeBitEqual([-0, -1]);
});

// It is the sum of the component products. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D::dotProduct/sum", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(QVector2D.dotProduct(new QVector2D(1, 2), new QVector2D(3, -4))).toBe(-5);
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
testClause("QVector2D::dotProduct/float-steps", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(QVector2D.dotProduct(new QVector2D(4097, -4096), new QVector2D(4097, 4098))).toBe(0);
});

// It is the dot product of the vector with itself. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.lengthSquared/own-dot", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(3, -4).lengthSquared()).toBe(25);
});

// It overflows once a square is too large for float32. (observed)
testClause("QVector2D.lengthSquared/overflow", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1e20, 0).lengthSquared()).toBe(Infinity);
});

// It is the distance from the origin. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.length/euclidean", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(3, -4).length()).toBe(5);
  expect(new QVector2D(0, 0).length()).toBe(0);
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
testClause("QVector2D.length/root-of-float", "Qt 4.8", ({ QVector2D }) => {
  expect(new QVector2D(1, 1).length()).toBe(1.4142135623730951);
  expect(new QVector2D(1e20, 0).length()).toBe(Infinity);
  expect(new QVector2D(1e-30, 0).length()).toBe(0);
});

// The squares are summed in doubles, and the root is rounded once. (observed)
testClause("QVector2D.length/double-sum", "Qt 5.6 to 5.15", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).length()).toBe(2.2360680103302);
});

// It is the C library's hypotf: the root of the sum of squares in doubles, rounded once. (observed)
testClause("QVector2D.length/hypot", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 3).length()).toBe(3.1622776985168457);
});

// An infinite component gives infinity, even beside a NaN. (observed)
testClause("QVector2D.length/infinite", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(Infinity, NaN).length()).toBe(Infinity);
});

// It gives the vector of length 1 in the same direction. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.normalized/unit", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(3, -4).normalized()).toBeBitEqual([0.6000000238418579, -0.800000011920929]);
});

// A null vector gives the null vector. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.normalized/null", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0, 0).normalized()).toBeBitEqual([0, 0]);
});

// A vector of very nearly unit length is left as it is. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.normalized/near-unit", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 5e-7).normalized()).toBeBitEqual([1, 4.999999987376214e-7]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector2D.normalized/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 8e-7).normalized()).toBeBitEqual([1, 8.000000093488779e-7]);
  expect(new QVector2D(1.000011, 0).normalized()).toBeBitEqual([1, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector2D.normalized/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1.000005, 0).normalized()).toBeBitEqual([1.0000050067901611, 0]);
  expect(new QVector2D(1.000009, 0).normalized()).toBeBitEqual([1.0000089406967163, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector2D.normalized/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  expect(new QVector2D(1.000005, 0).normalized()).toBeBitEqual([1, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null vector.
// (observed, against QVector2D Class, Qt 6 documentation)
testClause("QVector2D.normalized/tiny", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(9e-7, 0).normalized()).toBeBitEqual([0, 0]);
  expect(new QVector2D(0.0000152587890625, 0).normalized()).toBeBitEqual([1, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector2D.normalized/short-refused", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0.000005, 0).normalized()).toBeBitEqual([0, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector2D.normalized/short-scaled", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  expect(new QVector2D(0.000005, 0).normalized()).toBeBitEqual([1, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector2D.normalized/double-quotient", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  expect(new QVector2D(1, 3).normalized()).toBeBitEqual([0.3162277638912201, 0.9486833214759827]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector2D.normalized/float-quotient", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 3).normalized()).toBeBitEqual([0.3162277638912201, 0.9486832618713379]);
});

// It gives the vector of length 1 in the same direction. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.normalize/unit", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(3, -4);
  vector.normalize();
  expect(vector).toBeBitEqual([0.6000000238418579, -0.800000011920929]);
});

// A null vector stays as it is. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.normalize/null", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0, 0]);
});

// A vector of very nearly unit length is left as it is. (documented in QVector2D Class, Qt 6
// documentation)
testClause("QVector2D.normalize/near-unit", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 5e-7);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 4.999999987376214e-7]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector2D.normalize/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 8e-7);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 8.000000093488779e-7]);

  const vector2 = new QVector2D(1.000011, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector2D.normalize/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1.000005, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1.0000050067901611, 0]);

  const vector2 = new QVector2D(1.000009, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1.0000089406967163, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector2D.normalize/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  const vector = new QVector2D(1.000005, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed, against QVector2D Class, Qt 6 documentation)
testClause("QVector2D.normalize/tiny", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(9e-7, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([8.999999749903509e-7, 0]);

  const vector2 = new QVector2D(0.0000152587890625, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector2D.normalize/short-refused", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(0.000005, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.000004999999873689376, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector2D.normalize/short-scaled", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  const vector = new QVector2D(0.000005, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector2D.normalize/double-quotient", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  const vector = new QVector2D(1, 3);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486833214759827]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector2D.normalize/float-quotient", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1, 3);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486832618713379]);
});

// It is the distance between the two points. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.distanceToPoint/euclidean", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(4, 5).distanceToPoint(new QVector2D(1, 1))).toBe(5);
});

// With a unit direction, it is the distance to the nearest point of the line. (documented in
// QVector2D Class, Qt 6 documentation)
testClause("QVector2D.distanceToLine/perpendicular", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(7, 4).distanceToLine(new QVector2D(1, 1), new QVector2D(1, 0))).toBe(3);
});

// A null direction defines no line, and gives the distance to the point. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.distanceToLine/null-direction", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(4, 5).distanceToLine(new QVector2D(1, 1), new QVector2D(0, 0))).toBe(5);
});

// The direction is not normalized, so any other length gives a wrong distance. (observed)
testClause("QVector2D.distanceToLine/not-normalized", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 4).distanceToLine(new QVector2D(0, 0), new QVector2D(2, 0))).toBe(5);
});

// x and y are each rounded to the nearest integer, and other components are dropped. (documented in
// QVector2D Class, Qt 6 documentation)
testClause("QVector2D.toPoint/nearest", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1.7, -2.2).toPoint()).toBeBitEqual([2, -2]);
});

// A tie goes up. (observed)
testClause("QVector2D.toPoint/ties-up", "Qt 4.8 to 5.15", ({ QVector2D }) => {
  expect(new QVector2D(-1.5, 2.5).toPoint()).toBeBitEqual([-1, 3]);
});

// A tie goes away from zero. (observed)
testClause("QVector2D.toPoint/ties-away", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(-1.5, 2.5).toPoint()).toBeBitEqual([-2, 3]);
});

// It is x and y, unchanged. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.toPointF/drops", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1.5, 2).toPointF()).toBeBitEqual([1.5, 2]);
});

// The added components are 0. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.toVector3D/zeroes", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).toVector3D()).toBeBitEqual([1, 2, 0]);
});

// The added components are 0. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.toVector4D/zeroes", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).toVector4D()).toBeBitEqual([1, 2, 0, 0]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).equals(new QVector2D(1, 2))).toBe(true);
  expect(new QVector2D(1, 2).equals(new QVector2D(1, 2.000000476837158))).toBe(false);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector2D.equals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0, 0).equals(new QVector2D(-0, -0))).toBe(true);
  expect(new QVector2D(NaN, NaN).equals(new QVector2D(NaN, NaN))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (documented in QVector2D
// Class, Qt 6 documentation)
testClause("QVector2D.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1, 2).notEquals(new QVector2D(1, 2))).toBe(false);
  expect(new QVector2D(1, 2).notEquals(new QVector2D(1, 2.000000476837158))).toBe(true);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector2D.notEquals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(0, 0).notEquals(new QVector2D(-0, -0))).toBe(false);
  expect(new QVector2D(NaN, NaN).notEquals(new QVector2D(NaN, NaN))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QVector2D.clone/copy", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1234567, 0.5).clone()).toBeBitEqual([1234567, 0.5]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QVector2D.toString/debug", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1234567, 0.5).toString()).toBe("QVector2D(1.23457e+06, 0.5)");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
testClause("QVector2D.toString/ties-to-even", "Qt 4.8 to 5.6", ({ QVector2D }) => {
  expect(new QVector2D(1.015625, 0).toString()).toBe("QVector2D(1.01562, 0)");
});

// An exact tie in the seventh digit goes away from zero. (observed)
testClause("QVector2D.toString/ties-away", "Qt 5.9 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1.015625, 0).toString()).toBe("QVector2D(1.01563, 0)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QVector2D.toTuple/order", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1234567, 0.5);
  expect(vector.toTuple()).toBeBitEqual([1234567, 0.5]);
  expect([...vector]).toBeBitEqual([1234567, 0.5]);
  expect(vector.className).toBe("QVector2D");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QVector2D.repr/pyside", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(new QVector2D(1234567, 0.5).repr()).toBe(
    "PySide6.QtGui.QVector2D(1234567.000000, 0.500000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QVector2D.toJSON/lossless", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(JSON.stringify(new QVector2D(1234567, 0.5))).toBe('{"QVector2D":[1234567,0.5]}');
  QVector2D.fromJSON({ QVector2D: [1234567, 0.5] });

  expect(JSON.stringify(new QVector2D(-0, NaN))).toBe('{"QVector2D":["-0","NaN"]}');
  QVector2D.fromJSON({ QVector2D: ["-0", "NaN"] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QVector2D.valueOf/refuses", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  const vector = new QVector2D(1234567, 0.5);
  expect(() => vector + 1).toThrow(TypeError);
  expect(() => new QVector2D("1", 2)).toThrow(TypeError);
  expect(() => vector.equals(vector.toTuple())).toThrow(TypeError);
});

// An array of other than 2 numbers throws a RangeError. (chosen)
testClause("QVector2D::fromLength/count", "Qt 4.8 to 6.12", ({ QVector2D }) => {
  expect(() => new QVector2D(new Float32Array(1))).toThrow(RangeError);
  expect(() => {
    new QVector2D(new Float32Array(2));
  }).not.toThrow();
  expect(() => new QVector2D(new Float32Array(3))).toThrow(RangeError);
});

// The variant holds the vector. (documented in QVector2D Class, Qt 6 documentation)
testClause("QVector2D.toVariant/holds", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const variant = new QVector2D(1, 2).toVariant();
  expect(variant.value(QVector2D)).toBeBitEqual([1, 2]);
  expect(variant.typeName()).toBe("QVector2D");
  expect(variant.isNull()).toBe(false);
  expect(variant.toString()).toBe("QVariant(QVector2D, QVector2D(1, 2))");
});

// The variant's type has the name of the class. (observed)
testClause("QVector2D.toVariant/type-name", "Qt 5.6 to 6.12", ({ QVector2D }) => {
  const variant = new QVector2D(1, 2).toVariant();
  expect(variant.value(QVector2D)).toBeBitEqual([1, 2]);
  expect(variant.typeName()).toBe("QVector2D");
  expect(variant.isNull()).toBe(false);
  expect(variant.toString()).toBe("QVariant(QVector2D, QVector2D(1, 2))");
});

// A variant of a null vector is null. (observed)
testClause("QVector2D.toVariant/null-value", "Qt 5.6 to 5.15", ({ QVector2D }) => {
  const variant = new QVector2D(0, 0).toVariant();
  expect(variant.value(QVector2D)).toBeBitEqual([0, 0]);
  expect(variant.typeName()).toBe("QVector2D");
  expect(variant.isNull()).toBe(true);
  expect(variant.toString()).toBe("QVariant(QVector2D, QVector2D(0, 0))");
});

// A variant of a null vector is not null. (observed)
testClause("QVector2D.toVariant/null-flag-only", "Qt 6.4 to 6.12", ({ QVector2D }) => {
  const variant = new QVector2D(0, 0).toVariant();
  expect(variant.value(QVector2D)).toBeBitEqual([0, 0]);
  expect(variant.typeName()).toBe("QVector2D");
  expect(variant.isNull()).toBe(false);
  expect(variant.toString()).toBe("QVariant(QVector2D, QVector2D(0, 0))");
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QVector2D::QVector2D/exact-default", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-components", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-point", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-pointf", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-vector2d", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QVector2D::QVector2D/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QVector2D.x/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.setX/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.y/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.setY/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.at/exact", "Qt 5.6 to 6.12"],
  ["QVector2D.setAt/exact", "Qt 5.6 to 6.12"],
  ["QVector2D.isNull/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.plus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.addAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.minus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.subAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.times/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.times/exact-number", "Qt 4.8 to 6.12"],
  ["QVector2D.mulAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector2D.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector2D.dividedBy/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector2D.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QVector2D.divAssign/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector2D.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector2D.negated/exact", "Qt 4.8 to 6.12"],
  ["QVector2D::dotProduct/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.lengthSquared/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.length/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.normalized/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.normalize/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.distanceToPoint/exact", "Qt 5.6 to 6.12"],
  ["QVector2D.distanceToLine/exact", "Qt 5.6 to 6.12"],
  ["QVector2D.toPoint/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.toPointF/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.toVector3D/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.toVector4D/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.equals/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.clone/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.assign/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.toString/exact", "Qt 4.8 to 6.12"],
  ["QVector2D::fromArray/exact", "Qt 4.8 to 6.12"],
  ["QVector2D.toVariant/exact", "Qt 4.8 to 6.12"],
]);
