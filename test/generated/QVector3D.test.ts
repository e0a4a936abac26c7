/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, every component is 0. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/null", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D()).toBeBitEqual([0, 0, 0]);
});

// Each component is stored as the nearest float32, so a double loses precision. (documented in
// QVector3D Class, Qt 4.8 documentation)
testClause("QVector3D::QVector3D/float-storage", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0.1, 16777217, 0)).toBeBitEqual([0.10000000149011612, 16777216, 0]);
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
testClause("QVector3D::QVector3D/not-finite", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(NaN, -Infinity, 0)).toBeBitEqual([NaN, -Infinity, 0]);
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/from-point", "Qt 4.8 to 6.12", ({ QPoint, QVector3D }) => {
  expect(new QVector3D(new QPoint(1, 2))).toBeBitEqual([1, 2, 0]);
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/from-pointf", "Qt 4.8 to 6.12", ({ QPointF, QVector3D }) => {
  expect(new QVector3D(new QPointF(1, 2))).toBeBitEqual([1, 2, 0]);
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/from-vector2d", "Qt 4.8 to 6.12", ({ QVector2D, QVector3D }) => {
  expect(new QVector3D(new QVector2D(1, 2))).toBeBitEqual([1, 2, 0]);
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector3D::QVector3D/from-vector3d", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(new QVector3D(1, 2, 3))).toBeBitEqual([1, 2, 3]);
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/from-vector4d", "Qt 4.8 to 6.12", ({ QVector3D, QVector4D }) => {
  expect(new QVector3D(new QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2, 3]);
});

// From a QVector2D and numbers, the numbers are the remaining components. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D::QVector3D/extends-2d", "Qt 4.8 to 6.12", ({ QVector2D, QVector3D }) => {
  expect(new QVector3D(new QVector2D(1, 2), 3)).toBeBitEqual([1, 2, 3]);
});

// It is the x component. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.x/reads", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).x()).toBe(1);
});

// It sets x and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.setX/sets", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setX(9);
  expect(vector).toBeBitEqual([9, 2, 3]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector3D.setX/not-finite", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setX(NaN);
  expect(vector).toBeBitEqual([NaN, 2, 3]);
});

// It is the y component. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.y/reads", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).y()).toBe(2);
});

// It sets y and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.setY/sets", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setY(9);
  expect(vector).toBeBitEqual([1, 9, 3]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector3D.setY/not-finite", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setY(NaN);
  expect(vector).toBeBitEqual([1, NaN, 3]);
});

// It is the z component. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.z/reads", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).z()).toBe(3);
});

// It sets z and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.setZ/sets", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setZ(9);
  expect(vector).toBeBitEqual([1, 2, 9]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector3D.setZ/not-finite", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setZ(NaN);
  expect(vector).toBeBitEqual([1, 2, NaN]);
});

// Indices 0 to 2 give the components in order. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.at/index", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).at(1)).toBe(2);
});

// It sets the component at that index and nothing else. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.setAt/index", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 2, 3);
  vector.setAt(1, 9);
  expect(vector).toBeBitEqual([1, 9, 3]);
});

// An index must be from 0 to 2. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
testClause("QVector3D.at/range", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(() => new QVector3D(1, 2, 3).at(3)).toThrow(RangeError);
  expect(() => new QVector3D(1, 2, 3).setAt(3, 0)).toThrow(RangeError);
});

// It is true just when every component is exactly 0. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.isNull/zeros", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0, 0, 0).isNull()).toBe(true);
  expect(new QVector3D(0, 1e-45, 0).isNull()).toBe(false);
});

// -0 counts as zero. (observed)
testClause("QVector3D.isNull/negative-zero", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(-0, 0, 0).isNull()).toBe(true);
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
testClause("QVector3D.isNull/positive-zero-only", "Qt 4.8", ({ QVector3D }) => {
  expect(new QVector3D(-0, 0, 0).isNull()).toBe(false);
});

// Each component is the sum of the two components in its place. (documented in QVector3D Class, Qt
// 5.14 documentation)
testClause("QVector3D.plus/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).plus(new QVector3D(2, -3, 4))).toBeBitEqual([10, 3, 0]);
});

// Each component is the sum of the two components in its place. (documented in QVector3D Class, Qt
// 5.14 documentation)
testClause("QVector3D.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.addAssign(new QVector3D(2, -3, 4));
  expect(vector).toBeBitEqual([10, 3, 0]);
});

// Each component is the difference of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.minus/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).minus(new QVector3D(2, -3, 4))).toBeBitEqual([6, 9, -8]);
});

// Each component is the difference of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.subAssign(new QVector3D(2, -3, 4));
  expect(vector).toBeBitEqual([6, 9, -8]);
});

// Each component is the product of the two components in its place. (documented in QVector3D Class,
// Qt 5.14 documentation)
testClause("QVector3D.times/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).times(new QVector3D(2, -3, 4))).toBeBitEqual([16, -18, -16]);
});

// Each component is multiplied by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.times/scales", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).times(2)).toBeBitEqual([16, 12, -8]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector3D.times/float-number", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(9, 9, 9).times(0.1)).toBeBitEqual([
    0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector3D.times/double-number", "Qt 4.8", ({ QVector3D }) => {
  expect(new QVector3D(9, 9, 9).times(0.1)).toBeBitEqual([
    0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
  ]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector3D.times/forbidden-number", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, -1, 0).times(Infinity)).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// Each component is the product of the two components in its place. (documented in QVector3D Class,
// Qt 5.14 documentation)
testClause("QVector3D.mulAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.mulAssign(new QVector3D(2, -3, 4));
  expect(vector).toBeBitEqual([16, -18, -16]);
});

// Each component is multiplied by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.mulAssign/scales", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.mulAssign(2);
  expect(vector).toBeBitEqual([16, 12, -8]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector3D.mulAssign/float-number", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(9, 9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([0.9000000357627869, 0.9000000357627869, 0.9000000357627869]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector3D.mulAssign/double-number", "Qt 4.8", ({ QVector3D }) => {
  const vector = new QVector3D(9, 9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([0.8999999761581421, 0.8999999761581421, 0.8999999761581421]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector3D.mulAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, -1, 0);
  vector.mulAssign(Infinity);
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// Each component is the quotient of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.dividedBy/componentwise", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).dividedBy(new QVector3D(2, -3, 4))).toBeBitEqual([4, -2, -1]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector3D.dividedBy/zero-component", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, -1, 0).dividedBy(new QVector3D(0, 0, 0))).toBeBitEqual([
    Infinity,
    -Infinity,
    NaN,
  ]);
});

// Each component is divided by the number. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.dividedBy/scales", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(8, 6, -4).dividedBy(2)).toBeBitEqual([4, 3, -2]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector3D.dividedBy/float-number", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(7, 7, 7).dividedBy(0.3)).toBeBitEqual([
    23.333332061767578, 23.333332061767578, 23.333332061767578,
  ]);
  expect(new QVector3D(5, 5, 5).dividedBy(3)).toBeBitEqual([
    1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector3D.dividedBy/double-number", "Qt 4.8", ({ QVector3D }) => {
  expect(new QVector3D(7, 7, 7).dividedBy(0.3)).toBeBitEqual([
    23.33333396911621, 23.33333396911621, 23.33333396911621,
  ]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector3D.dividedBy/forbidden-number", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, -1, 0).dividedBy(0)).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// Each component is the quotient of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.divAssign/componentwise", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.divAssign(new QVector3D(2, -3, 4));
  expect(vector).toBeBitEqual([4, -2, -1]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector3D.divAssign/zero-component", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, -1, 0);
  vector.divAssign(new QVector3D(0, 0, 0));
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// Each component is divided by the number. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.divAssign/scales", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(8, 6, -4);
  vector.divAssign(2);
  expect(vector).toBeBitEqual([4, 3, -2]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector3D.divAssign/float-number", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(7, 7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([23.333332061767578, 23.333332061767578, 23.333332061767578]);

  const vector2 = new QVector3D(5, 5, 5);
  vector2.divAssign(3);
  expect(vector2).toBeBitEqual([1.6666666269302368, 1.6666666269302368, 1.6666666269302368]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector3D.divAssign/double-number", "Qt 4.8", ({ QVector3D }) => {
  const vector = new QVector3D(7, 7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([23.33333396911621, 23.33333396911621, 23.33333396911621]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector3D.divAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, -1, 0);
  vector.divAssign(0);
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN]);
});

// Each component changes sign. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.negated/opposite", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, -2, 3).negated()).toBeBitEqual([-1, 2, -3]);
});

// It is not the null vector minus this one: 0 becomes -0. (observed, against QVector3D Class, Qt
// 5.14 documentation)
testClause("QVector3D.negated/signed-zero", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0, 1, 1).negated()).toBeBitEqual([-0, -1, -1]);
});

// It is the sum of the component products. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::dotProduct/sum", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(QVector3D.dotProduct(new QVector3D(1, 2, 0), new QVector3D(3, -4, 0))).toBe(-5);
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
testClause("QVector3D::dotProduct/float-steps", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(QVector3D.dotProduct(new QVector3D(4097, -4096, 0), new QVector3D(4097, 4098, 0))).toBe(0);
});

// It is the dot product of the vector with itself. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.lengthSquared/own-dot", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(3, -4, 0).lengthSquared()).toBe(25);
});

// It overflows once a square is too large for float32. (observed)
testClause("QVector3D.lengthSquared/overflow", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1e20, 0, 0).lengthSquared()).toBe(Infinity);
});

// It is the distance from the origin. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.length/euclidean", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(3, -4, 0).length()).toBe(5);
  expect(new QVector3D(0, 0, 0).length()).toBe(0);
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
testClause("QVector3D.length/root-of-float", "Qt 4.8", ({ QVector3D }) => {
  expect(new QVector3D(1, 1, 0).length()).toBe(1.4142135623730951);
  expect(new QVector3D(1e20, 0, 0).length()).toBe(Infinity);
  expect(new QVector3D(1e-30, 0, 0).length()).toBe(0);
});

// The squares are summed in doubles, and the root is rounded once. (observed)
testClause("QVector3D.length/double-sum", "Qt 5.6 to 5.15", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).length()).toBe(3.7416574954986572);
});

// It is libstdc++'s hypot: the components are divided by the largest, and each step is in float32.
// (observed)
testClause("QVector3D.length/hypot", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).length()).toBe(3.741657257080078);
});

// An infinite component gives NaN. (observed)
testClause("QVector3D.length/infinite", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(Infinity, 1, 1).length()).toBe(NaN);
});

// It gives the vector of length 1 in the same direction. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.normalized/unit", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(3, -4, 0).normalized()).toBeBitEqual([
    0.6000000238418579, -0.800000011920929, 0,
  ]);
});

// A null vector gives the null vector. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.normalized/null", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
});

// A vector of very nearly unit length is left as it is. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.normalized/near-unit", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 5e-7, 0).normalized()).toBeBitEqual([1, 4.999999987376214e-7, 0]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector3D.normalized/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 8e-7, 0).normalized()).toBeBitEqual([1, 8.000000093488779e-7, 0]);
  expect(new QVector3D(1.000011, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector3D.normalized/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1.000005, 0, 0).normalized()).toBeBitEqual([1.0000050067901611, 0, 0]);
  expect(new QVector3D(1.000009, 0, 0).normalized()).toBeBitEqual([1.0000089406967163, 0, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector3D.normalized/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  expect(new QVector3D(1.000005, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null vector.
// (observed, against QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.normalized/tiny", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(9e-7, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
  expect(new QVector3D(0.0000152587890625, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector3D.normalized/short-refused", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0.000005, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector3D.normalized/short-scaled", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  expect(new QVector3D(0.000005, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector3D.normalized/double-quotient", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  expect(new QVector3D(1, 3, 0).normalized()).toBeBitEqual([
    0.3162277638912201, 0.9486833214759827, 0,
  ]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector3D.normalized/float-quotient", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 3, 0).normalized()).toBeBitEqual([
    0.3162277638912201, 0.9486832618713379, 0,
  ]);
});

// It gives the vector of length 1 in the same direction. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.normalize/unit", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(3, -4, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.6000000238418579, -0.800000011920929, 0]);
});

// A null vector stays as it is. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.normalize/null", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0, 0, 0]);
});

// A vector of very nearly unit length is left as it is. (documented in QVector3D Class, Qt 5.14
// documentation)
testClause("QVector3D.normalize/near-unit", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 5e-7, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 4.999999987376214e-7, 0]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector3D.normalize/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 8e-7, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 8.000000093488779e-7, 0]);

  const vector2 = new QVector3D(1.000011, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector3D.normalize/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1.000005, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1.0000050067901611, 0, 0]);

  const vector2 = new QVector3D(1.000009, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1.0000089406967163, 0, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector3D.normalize/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  const vector = new QVector3D(1.000005, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed, against QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.normalize/tiny", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(9e-7, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([8.999999749903509e-7, 0, 0]);

  const vector2 = new QVector3D(0.0000152587890625, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector3D.normalize/short-refused", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(0.000005, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.000004999999873689376, 0, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector3D.normalize/short-scaled", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  const vector = new QVector3D(0.000005, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector3D.normalize/double-quotient", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  const vector = new QVector3D(1, 3, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486833214759827, 0]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector3D.normalize/float-quotient", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1, 3, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486832618713379, 0]);
});

// It is the distance between the two points. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.distanceToPoint/euclidean", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(4, 5, 0).distanceToPoint(new QVector3D(1, 1, 0))).toBe(5);
});

// With a unit direction, it is the distance to the nearest point of the line. (documented in
// QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.distanceToLine/perpendicular", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(7, 4, 0).distanceToLine(new QVector3D(1, 1, 0), new QVector3D(1, 0, 0)),
  ).toBe(3);
});

// A null direction defines no line, and gives the distance to the point. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.distanceToLine/null-direction", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(4, 5, 0).distanceToLine(new QVector3D(1, 1, 0), new QVector3D(0, 0, 0)),
  ).toBe(5);
});

// The direction is not normalized, so any other length gives a wrong distance. (observed)
testClause("QVector3D.distanceToLine/not-normalized", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(1, 4, 0).distanceToLine(new QVector3D(0, 0, 0), new QVector3D(2, 0, 0)),
  ).toBe(5);
});

// It is the cross product, at right angles to both vectors and not normalized. (documented in
// QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::crossProduct/right-handed", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(QVector3D.crossProduct(new QVector3D(1, 2, 3), new QVector3D(4, 5, 6))).toBeBitEqual([
    -3, 6, -3,
  ]);
});

// Each product is rounded to float32 before the subtraction. (observed)
testClause("QVector3D::crossProduct/float-steps", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    QVector3D.crossProduct(new QVector3D(4097, 4096, 0), new QVector3D(4098, 4097, 0)),
  ).toBeBitEqual([0, 0, 0]);
});

// For two vectors, it is their cross product at unit length. (documented in QVector3D Class, Qt
// 5.14 documentation)
testClause("QVector3D::normal/of-vectors", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(QVector3D.normal(new QVector3D(2, 0, 0), new QVector3D(0, 3, 0))).toBeBitEqual([0, 0, 1]);
});

// Vectors that are parallel, or shorter than about 1e-3, give the null vector and not a unit one.
// (observed, against QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::normal/short", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(QVector3D.normal(new QVector3D(0.0005, 0, 0), new QVector3D(0, 0.0005, 0))).toBeBitEqual([
    0, 0, 0,
  ]);
  expect(QVector3D.normal(new QVector3D(1, 0, 0), new QVector3D(1, 0, 0))).toBeBitEqual([0, 0, 0]);
});

// For three points, it is the normal of the second minus the first and the third minus the first.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D::normal/of-points", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    QVector3D.normal(new QVector3D(1, 1, 5), new QVector3D(3, 1, 5), new QVector3D(1, 4, 5)),
  ).toBeBitEqual([0, 0, 1]);
});

// With a unit normal, it is the distance to the plane: negative below it, and zero on it.
// (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.distanceToPlane/signed", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(5, 5, 3).distanceToPlane(new QVector3D(0, 0, 1), new QVector3D(0, 0, 1)),
  ).toBe(2);
  expect(
    new QVector3D(5, 5, -3).distanceToPlane(new QVector3D(0, 0, 1), new QVector3D(0, 0, 1)),
  ).toBe(-4);
  expect(
    new QVector3D(5, 5, 1).distanceToPlane(new QVector3D(0, 0, 1), new QVector3D(0, 0, 1)),
  ).toBe(0);
});

// The normal is taken to be of unit length, so any other length scales the result. (observed)
testClause("QVector3D.distanceToPlane/not-normalized", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(0, 0, 3).distanceToPlane(new QVector3D(0, 0, 0), new QVector3D(0, 0, 2)),
  ).toBe(6);
});

// For three points, it is the signed distance along their normal: negative below the plane, and
// zero on it. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.distanceToPlane/of-points", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(5, 5, 3).distanceToPlane(
      new QVector3D(0, 0, 0),
      new QVector3D(1, 0, 0),
      new QVector3D(0, 1, 0),
    ),
  ).toBe(3);
  expect(
    new QVector3D(5, 5, 3).distanceToPlane(
      new QVector3D(0, 0, 0),
      new QVector3D(0, 1, 0),
      new QVector3D(1, 0, 0),
    ),
  ).toBe(-3);
});

// Three points that fix no plane give 0. (observed)
testClause("QVector3D.distanceToPlane/degenerate", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(
    new QVector3D(5, 5, 3).distanceToPlane(
      new QVector3D(0, 0, 0),
      new QVector3D(1, 0, 0),
      new QVector3D(1, 0, 0),
    ),
  ).toBe(0);
});

// x and y are each rounded to the nearest integer, and other components are dropped. (observed)
testClause("QVector3D.toPoint/nearest", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1.7, -2.2, 9).toPoint()).toBeBitEqual([2, -2]);
});

// A tie goes up. (observed)
testClause("QVector3D.toPoint/ties-up", "Qt 4.8 to 5.15", ({ QVector3D }) => {
  expect(new QVector3D(-1.5, 2.5, 0).toPoint()).toBeBitEqual([-1, 3]);
});

// A tie goes away from zero. (observed)
testClause("QVector3D.toPoint/ties-away", "Qt 6.4 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(-1.5, 2.5, 0).toPoint()).toBeBitEqual([-2, 3]);
});

// It is x and y, unchanged. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.toPointF/drops", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1.5, 2, 3).toPointF()).toBeBitEqual([1.5, 2]);
});

// The last components are dropped. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.toVector2D/drops", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).toVector2D()).toBeBitEqual([1, 2]);
});

// The added components are 0. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.toVector4D/zeroes", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).toVector4D()).toBeBitEqual([1, 2, 3, 0]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).equals(new QVector3D(1, 2, 3))).toBe(true);
  expect(new QVector3D(1, 2, 3).equals(new QVector3D(1, 2, 3.0000007152557373))).toBe(false);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector3D.equals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0, 0, 0).equals(new QVector3D(-0, -0, -0))).toBe(true);
  expect(new QVector3D(NaN, NaN, NaN).equals(new QVector3D(NaN, NaN, NaN))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (documented in QVector3D
// Class, Qt 5.14 documentation)
testClause("QVector3D.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1, 2, 3).notEquals(new QVector3D(1, 2, 3))).toBe(false);
  expect(new QVector3D(1, 2, 3).notEquals(new QVector3D(1, 2, 3.0000007152557373))).toBe(true);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector3D.notEquals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(0, 0, 0).notEquals(new QVector3D(-0, -0, -0))).toBe(false);
  expect(new QVector3D(NaN, NaN, NaN).notEquals(new QVector3D(NaN, NaN, NaN))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QVector3D.clone/copy", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1234567, 0.5, -2).clone()).toBeBitEqual([1234567, 0.5, -2]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QVector3D.toString/debug", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1234567, 0.5, -2).toString()).toBe("QVector3D(1.23457e+06, 0.5, -2)");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
testClause("QVector3D.toString/ties-to-even", "Qt 4.8 to 5.6", ({ QVector3D }) => {
  expect(new QVector3D(1.015625, 0, 0).toString()).toBe("QVector3D(1.01562, 0, 0)");
});

// An exact tie in the seventh digit goes away from zero. (observed)
testClause("QVector3D.toString/ties-away", "Qt 5.9 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1.015625, 0, 0).toString()).toBe("QVector3D(1.01563, 0, 0)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QVector3D.toTuple/order", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1234567, 0.5, -2);
  expect(vector.toTuple()).toBeBitEqual([1234567, 0.5, -2]);
  expect([...vector]).toBeBitEqual([1234567, 0.5, -2]);
  expect(vector.className).toBe("QVector3D");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QVector3D.repr/pyside", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(new QVector3D(1234567, 0.5, -2).repr()).toBe(
    "PySide6.QtGui.QVector3D(1234567.000000, 0.500000, -2.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QVector3D.toJSON/lossless", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(JSON.stringify(new QVector3D(1234567, 0.5, -2))).toBe('{"QVector3D":[1234567,0.5,-2]}');
  QVector3D.fromJSON({ QVector3D: [1234567, 0.5, -2] });

  expect(JSON.stringify(new QVector3D(-0, NaN, -2))).toBe('{"QVector3D":["-0","NaN",-2]}');
  QVector3D.fromJSON({ QVector3D: ["-0", "NaN", -2] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QVector3D.valueOf/refuses", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  const vector = new QVector3D(1234567, 0.5, -2);
  expect(() => vector + 1).toThrow(TypeError);
  expect(() => new QVector3D("1", 2)).toThrow(TypeError);
  expect(() => vector.equals(vector.toTuple())).toThrow(TypeError);
});

// An array of other than 3 numbers throws a RangeError. (chosen)
testClause("QVector3D::fromLength/count", "Qt 4.8 to 6.12", ({ QVector3D }) => {
  expect(() => new QVector3D(new Float32Array(2))).toThrow(RangeError);
  expect(() => {
    new QVector3D(new Float32Array(3));
  }).not.toThrow();
  expect(() => new QVector3D(new Float32Array(4))).toThrow(RangeError);
});

// The vector is a row with w = 1, so this is the transposed matrix's map. (observed)
testClause("QVector3D.timesMatrix/row", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector3D }) => {
  expect(
    new QVector3D(1, 2, 3).timesMatrix(
      new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2),
    ),
  ).toBeBitEqual([0.02500000037252903, 0.10000000149011612, 0.22499999403953552]);
});

// As in OpenGL, y counts from the bottom: a point above the middle has a window y above the
// viewport's middle. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.project/y-up", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(0, 1, 0).project(new QMatrix4x4(), new QMatrix4x4(), new QRect(10, 20, 800, 600)),
  ).toBeBitEqual([410, 620, 0.5]);
});

// The cube from -1 to 1 fills the viewport, with depth from 0 to 1. (observed)
testClause("QVector3D.project/cube", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(-1, 1, 0).project(
      new QMatrix4x4(),
      new QMatrix4x4(),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([10, 620, 0.5]);
});

// The model-view matrix applies first, and then the projection. (observed)
testClause("QVector3D.project/order", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  const matrix = new QMatrix4x4();
  matrix.translate(1, 0, 0);
  const matrix2 = new QMatrix4x4();
  matrix2.scale(0.5);
  expect(new QVector3D(0, 0, 0).project(matrix, matrix2, new QRect(10, 20, 800, 600))).toBeBitEqual(
    [610, 320, 0.5],
  );
});

// A w of 0 is taken as 1. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.project/zero-w", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(1, 1, 1).project(
      new QMatrix4x4(),
      new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([810, 620, 1]);
});

// Not only a w of 0 is taken as 1, but any within 1e-5 of it. (observed, against QVector3D Class,
// Qt 5.14 documentation)
testClause("QVector3D.project/small-w", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(1, 1, 1).project(
      new QMatrix4x4(),
      new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.00000762939453125),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([810, 620, 1]);
});

// As in OpenGL, y counts from the bottom: a window y above the viewport's middle gives a point
// above the middle. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.unproject/y-up", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(410, 620, 0).unproject(
      new QMatrix4x4(),
      new QMatrix4x4(),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([0, 1, -1]);
});

// The viewport, with depth from 0 to 1, goes back to the cube from -1 to 1. (observed)
testClause("QVector3D.unproject/cube", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(10, 20, 1).unproject(
      new QMatrix4x4(),
      new QMatrix4x4(),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([-1, -1, 1]);
});

// A w of 0 is taken as 1. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.unproject/zero-w", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(810, 620, 0.5).unproject(
      new QMatrix4x4(),
      new QMatrix4x4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([1, 1, 1]);
});

// Not only a w of 0 is taken as 1, but any within 1e-5 of it. With a near plane at 1e6, the middle
// of the window unprojects to z = -1 and not -1e6. (observed, against QVector3D Class, Qt 5.14
// documentation)
testClause(
  "QVector3D.unproject/distant-near-plane",
  "Qt 5.6 to 6.12",
  ({ QMatrix4x4, QRect, QVector3D }) => {
    const matrix = new QMatrix4x4();
    matrix.perspective(45, 1.3333333333333333, 1000000, 4000000);
    expect(
      new QVector3D(400, 300, 0).unproject(new QMatrix4x4(), matrix, new QRect(0, 0, 800, 600)),
    ).toBeBitEqual([0, 0, -1]);
  },
);

// A singular transform silently acts as the identity. (observed)
testClause("QVector3D.unproject/singular", "Qt 5.6 to 6.12", ({ QMatrix4x4, QRect, QVector3D }) => {
  expect(
    new QVector3D(810, 620, 1).unproject(
      new QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
      new QMatrix4x4(),
      new QRect(10, 20, 800, 600),
    ),
  ).toBeBitEqual([1, 1, 1]);
});

// The variant holds the vector. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QVector3D.toVariant/holds", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const variant = new QVector3D(1, 2, 3).toVariant();
  expect(variant.value(QVector3D)).toBeBitEqual([1, 2, 3]);
  expect(variant.typeName()).toBe("QVector3D");
  expect(variant.isNull()).toBe(false);
  expect(variant.toString()).toBe("QVariant(QVector3D, QVector3D(1, 2, 3))");
});

// The variant's type has the name of the class. (observed)
testClause("QVector3D.toVariant/type-name", "Qt 5.6 to 6.12", ({ QVector3D }) => {
  const variant = new QVector3D(1, 2, 3).toVariant();
  expect(variant.value(QVector3D)).toBeBitEqual([1, 2, 3]);
  expect(variant.typeName()).toBe("QVector3D");
  expect(variant.isNull()).toBe(false);
  expect(variant.toString()).toBe("QVariant(QVector3D, QVector3D(1, 2, 3))");
});

// A variant of a null vector is null, and its text has a blank before the last bracket. (observed)
testClause("QVector3D.toVariant/null-and-spaced", "Qt 4.8", ({ QVector3D }) => {
  const variant = new QVector3D(0, 0, 0).toVariant();
  expect(variant.value(QVector3D)).toBeBitEqual([0, 0, 0]);
  expect(variant.typeName()).toBe("QVector3D");
  expect(variant.isNull()).toBe(true);
  expect(variant.toString()).toBe("QVariant(QVector3D, QVector3D(0, 0, 0) )");
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QVector3D::QVector3D/exact-default", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-components", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-point", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-pointf", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-vector2d", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QVector3D::QVector3D/exact-extended-2d", "Qt 4.8 to 6.12"],
  ["QVector3D.x/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.setX/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.y/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.setY/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.z/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.setZ/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.at/exact", "Qt 5.6 to 6.12"],
  ["QVector3D.setAt/exact", "Qt 5.6 to 6.12"],
  ["QVector3D.isNull/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.plus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.addAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.minus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.subAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.times/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.times/exact-number", "Qt 4.8 to 6.12"],
  ["QVector3D.mulAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector3D.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector3D.dividedBy/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector3D.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QVector3D.divAssign/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector3D.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector3D.negated/exact", "Qt 4.8 to 6.12"],
  ["QVector3D::dotProduct/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.lengthSquared/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.length/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.normalized/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.normalize/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.distanceToPoint/exact", "Qt 5.6 to 6.12"],
  ["QVector3D.distanceToLine/exact", "Qt 4.8 to 6.12"],
  ["QVector3D::crossProduct/exact", "Qt 4.8 to 6.12"],
  ["QVector3D::normal/exact-vectors", "Qt 4.8 to 6.12"],
  ["QVector3D::normal/exact-points", "Qt 4.8 to 6.12"],
  ["QVector3D.distanceToPlane/exact-normal", "Qt 4.8 to 6.12"],
  ["QVector3D.distanceToPlane/exact-points", "Qt 4.8 to 6.12"],
  ["QVector3D.toPoint/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.toPointF/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.toVector2D/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.toVector4D/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.equals/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.clone/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.assign/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.toString/exact", "Qt 4.8 to 6.12"],
  ["QVector3D::fromArray/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.timesMatrix/exact", "Qt 4.8 to 6.12"],
  ["QVector3D.project/exact", "Qt 5.6 to 6.12"],
  ["QVector3D.unproject/exact", "Qt 5.6 to 6.12"],
  ["QVector3D.toVariant/exact", "Qt 4.8 to 6.12"],
]);
