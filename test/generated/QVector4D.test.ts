/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, every component is 0. (observed)
testClause("QVector4D::QVector4D/null", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D()).toBeBitEqual([0, 0, 0, 0]);
});

// Each component is stored as the nearest float32, so a double loses precision. (observed)
testClause("QVector4D::QVector4D/float-storage", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0.1, 16777217, 0, 0)).toBeBitEqual([0.10000000149011612, 16777216, 0, 0]);
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
testClause("QVector4D::QVector4D/not-finite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(NaN, -Infinity, 0, 0)).toBeBitEqual([NaN, -Infinity, 0, 0]);
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector4D::QVector4D/from-point", "Qt 4.8 to 6.12", ({ QPoint, QVector4D }) => {
  expect(new QVector4D(new QPoint(1, 2))).toBeBitEqual([1, 2, 0, 0]);
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector4D::QVector4D/from-pointf", "Qt 4.8 to 6.12", ({ QPointF, QVector4D }) => {
  expect(new QVector4D(new QPointF(1, 2))).toBeBitEqual([1, 2, 0, 0]);
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector4D::QVector4D/from-vector2d", "Qt 4.8 to 6.12", ({ QVector2D, QVector4D }) => {
  expect(new QVector4D(new QVector2D(1, 2))).toBeBitEqual([1, 2, 0, 0]);
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector4D::QVector4D/from-vector3d", "Qt 4.8 to 6.12", ({ QVector3D, QVector4D }) => {
  expect(new QVector4D(new QVector3D(1, 2, 3))).toBeBitEqual([1, 2, 3, 0]);
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
testClause("QVector4D::QVector4D/from-vector4d", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(new QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2, 3, 4]);
});

// From a QVector2D and numbers, the numbers are the remaining components. (observed)
testClause("QVector4D::QVector4D/extends-2d", "Qt 4.8 to 6.12", ({ QVector2D, QVector4D }) => {
  expect(new QVector4D(new QVector2D(1, 2), 3, 4)).toBeBitEqual([1, 2, 3, 4]);
});

// From a QVector3D and numbers, the numbers are the remaining components. (observed)
testClause("QVector4D::QVector4D/extends-3d", "Qt 4.8 to 6.12", ({ QVector3D, QVector4D }) => {
  expect(new QVector4D(new QVector3D(1, 2, 3), 4)).toBeBitEqual([1, 2, 3, 4]);
});

// It is the x component. (observed)
testClause("QVector4D.x/reads", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).x()).toBe(1);
});

// It sets x and nothing else. (observed)
testClause("QVector4D.setX/sets", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setX(9);
  expect(vector).toBeBitEqual([9, 2, 3, 4]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector4D.setX/not-finite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setX(NaN);
  expect(vector).toBeBitEqual([NaN, 2, 3, 4]);
});

// It is the y component. (observed)
testClause("QVector4D.y/reads", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).y()).toBe(2);
});

// It sets y and nothing else. (observed)
testClause("QVector4D.setY/sets", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setY(9);
  expect(vector).toBeBitEqual([1, 9, 3, 4]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector4D.setY/not-finite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setY(NaN);
  expect(vector).toBeBitEqual([1, NaN, 3, 4]);
});

// It is the z component. (observed)
testClause("QVector4D.z/reads", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).z()).toBe(3);
});

// It sets z and nothing else. (observed)
testClause("QVector4D.setZ/sets", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setZ(9);
  expect(vector).toBeBitEqual([1, 2, 9, 4]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector4D.setZ/not-finite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setZ(NaN);
  expect(vector).toBeBitEqual([1, 2, NaN, 4]);
});

// It is the w component. (observed)
testClause("QVector4D.w/reads", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).w()).toBe(4);
});

// It sets w and nothing else. (observed)
testClause("QVector4D.setW/sets", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setW(9);
  expect(vector).toBeBitEqual([1, 2, 3, 9]);
});

// A release build takes NaN and infinities like any value. (observed)
testClause("QVector4D.setW/not-finite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setW(NaN);
  expect(vector).toBeBitEqual([1, 2, 3, NaN]);
});

// Indices 0 to 3 give the components in order. (observed)
testClause("QVector4D.at/index", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).at(1)).toBe(2);
});

// It sets the component at that index and nothing else. (observed)
testClause("QVector4D.setAt/index", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 2, 3, 4);
  vector.setAt(1, 9);
  expect(vector).toBeBitEqual([1, 9, 3, 4]);
});

// An index must be from 0 to 3. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
testClause("QVector4D.at/range", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(() => new QVector4D(1, 2, 3, 4).at(4)).toThrow(RangeError);
  expect(() => new QVector4D(1, 2, 3, 4).setAt(4, 0)).toThrow(RangeError);
});

// It is true just when every component is exactly 0. (observed)
testClause("QVector4D.isNull/zeros", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0, 0, 0, 0).isNull()).toBe(true);
  expect(new QVector4D(0, 1e-45, 0, 0).isNull()).toBe(false);
});

// -0 counts as zero. (observed)
testClause("QVector4D.isNull/negative-zero", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(-0, 0, 0, 0).isNull()).toBe(true);
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
testClause("QVector4D.isNull/positive-zero-only", "Qt 4.8", ({ QVector4D }) => {
  expect(new QVector4D(-0, 0, 0, 0).isNull()).toBe(false);
});

// Each component is the sum of the two components in its place. (observed)
testClause("QVector4D.plus/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).plus(new QVector4D(2, -3, 4, 1))).toBeBitEqual([10, 3, 0, 3]);
});

// Each component is the sum of the two components in its place. (observed)
testClause("QVector4D.addAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.addAssign(new QVector4D(2, -3, 4, 1));
  expect(vector).toBeBitEqual([10, 3, 0, 3]);
});

// Each component is the difference of the two components in its place. (observed)
testClause("QVector4D.minus/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).minus(new QVector4D(2, -3, 4, 1))).toBeBitEqual([6, 9, -8, 1]);
});

// Each component is the difference of the two components in its place. (observed)
testClause("QVector4D.subAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.subAssign(new QVector4D(2, -3, 4, 1));
  expect(vector).toBeBitEqual([6, 9, -8, 1]);
});

// Each component is the product of the two components in its place. (observed)
testClause("QVector4D.times/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).times(new QVector4D(2, -3, 4, 1))).toBeBitEqual([
    16, -18, -16, 2,
  ]);
});

// Each component is multiplied by the number. (observed)
testClause("QVector4D.times/scales", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).times(2)).toBeBitEqual([16, 12, -8, 4]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector4D.times/float-number", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(9, 9, 9, 9).times(0.1)).toBeBitEqual([
    0.9000000357627869, 0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector4D.times/double-number", "Qt 4.8", ({ QVector4D }) => {
  expect(new QVector4D(9, 9, 9, 9).times(0.1)).toBeBitEqual([
    0.8999999761581421, 0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
  ]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector4D.times/forbidden-number", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, -1, 0, 0).times(Infinity)).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
});

// Each component is the product of the two components in its place. (observed)
testClause("QVector4D.mulAssign/componentwise", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.mulAssign(new QVector4D(2, -3, 4, 1));
  expect(vector).toBeBitEqual([16, -18, -16, 2]);
});

// Each component is multiplied by the number. (observed)
testClause("QVector4D.mulAssign/scales", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.mulAssign(2);
  expect(vector).toBeBitEqual([16, 12, -8, 4]);
});

// The number is rounded to float32 first. (observed)
testClause("QVector4D.mulAssign/float-number", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(9, 9, 9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([
    0.9000000357627869, 0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector4D.mulAssign/double-number", "Qt 4.8", ({ QVector4D }) => {
  const vector = new QVector4D(9, 9, 9, 9);
  vector.mulAssign(0.1);
  expect(vector).toBeBitEqual([
    0.8999999761581421, 0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
  ]);
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN. (observed)
testClause("QVector4D.mulAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, -1, 0, 0);
  vector.mulAssign(Infinity);
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
});

// Each component is the quotient of the two components in its place. (observed)
testClause("QVector4D.dividedBy/componentwise", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).dividedBy(new QVector4D(2, -3, 4, 1))).toBeBitEqual([
    4, -2, -1, 2,
  ]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector4D.dividedBy/zero-component", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, -1, 0, 0).dividedBy(new QVector4D(0, 0, 0, 0))).toBeBitEqual([
    Infinity,
    -Infinity,
    NaN,
    NaN,
  ]);
});

// Each component is divided by the number. (observed)
testClause("QVector4D.dividedBy/scales", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(8, 6, -4, 2).dividedBy(2)).toBeBitEqual([4, 3, -2, 1]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector4D.dividedBy/float-number", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(7, 7, 7, 7).dividedBy(0.3)).toBeBitEqual([
    23.333332061767578, 23.333332061767578, 23.333332061767578, 23.333332061767578,
  ]);
  expect(new QVector4D(5, 5, 5, 5).dividedBy(3)).toBeBitEqual([
    1.6666666269302368, 1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector4D.dividedBy/double-number", "Qt 4.8", ({ QVector4D }) => {
  expect(new QVector4D(7, 7, 7, 7).dividedBy(0.3)).toBeBitEqual([
    23.33333396911621, 23.33333396911621, 23.33333396911621, 23.33333396911621,
  ]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector4D.dividedBy/forbidden-number", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, -1, 0, 0).dividedBy(0)).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
});

// Each component is the quotient of the two components in its place. (observed)
testClause("QVector4D.divAssign/componentwise", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.divAssign(new QVector4D(2, -3, 4, 1));
  expect(vector).toBeBitEqual([4, -2, -1, 2]);
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity or
// NaN. (observed)
testClause("QVector4D.divAssign/zero-component", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, -1, 0, 0);
  vector.divAssign(new QVector4D(0, 0, 0, 0));
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
});

// Each component is divided by the number. (observed)
testClause("QVector4D.divAssign/scales", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(8, 6, -4, 2);
  vector.divAssign(2);
  expect(vector).toBeBitEqual([4, 3, -2, 1]);
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
testClause("QVector4D.divAssign/float-number", "Qt 5.6 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(7, 7, 7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([
    23.333332061767578, 23.333332061767578, 23.333332061767578, 23.333332061767578,
  ]);

  const vector2 = new QVector4D(5, 5, 5, 5);
  vector2.divAssign(3);
  expect(vector2).toBeBitEqual([
    1.6666666269302368, 1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
  ]);
});

// The number stays a double, and only the result is rounded. (observed)
testClause("QVector4D.divAssign/double-number", "Qt 4.8", ({ QVector4D }) => {
  const vector = new QVector4D(7, 7, 7, 7);
  vector.divAssign(0.3);
  expect(vector).toBeBitEqual([
    23.33333396911621, 23.33333396911621, 23.33333396911621, 23.33333396911621,
  ]);
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
testClause("QVector4D.divAssign/forbidden-number", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, -1, 0, 0);
  vector.divAssign(0);
  expect(vector).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
});

// Each component changes sign. (observed)
testClause("QVector4D.negated/opposite", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, -2, 3, -4).negated()).toBeBitEqual([-1, 2, -3, 4]);
});

// It is not the null vector minus this one: 0 becomes -0. (observed)
testClause("QVector4D.negated/signed-zero", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0, 1, 1, 1).negated()).toBeBitEqual([-0, -1, -1, -1]);
});

// It is the sum of the component products. (observed)
testClause("QVector4D::dotProduct/sum", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(QVector4D.dotProduct(new QVector4D(1, 2, 0, 0), new QVector4D(3, -4, 0, 0))).toBe(-5);
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
testClause("QVector4D::dotProduct/float-steps", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(
    QVector4D.dotProduct(new QVector4D(4097, -4096, 0, 0), new QVector4D(4097, 4098, 0, 0)),
  ).toBe(0);
});

// It is the dot product of the vector with itself. (observed)
testClause("QVector4D.lengthSquared/own-dot", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(3, -4, 0, 0).lengthSquared()).toBe(25);
});

// It overflows once a square is too large for float32. (observed)
testClause("QVector4D.lengthSquared/overflow", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1e20, 0, 0, 0).lengthSquared()).toBe(Infinity);
});

// It is the distance from the origin. (observed)
testClause("QVector4D.length/euclidean", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(3, -4, 0, 0).length()).toBe(5);
  expect(new QVector4D(0, 0, 0, 0).length()).toBe(0);
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
testClause("QVector4D.length/root-of-float", "Qt 4.8", ({ QVector4D }) => {
  expect(new QVector4D(1, 1, 0, 0).length()).toBe(1.4142135623730951);
  expect(new QVector4D(1e20, 0, 0, 0).length()).toBe(Infinity);
  expect(new QVector4D(1e-30, 0, 0, 0).length()).toBe(0);
});

// The squares are summed in doubles, and the root is rounded once. (observed)
testClause("QVector4D.length/double-sum", "Qt 5.6 to 5.15", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 0).length()).toBe(3.7416574954986572);
});

// It is Qt's own running-scale sum in float32, which neither overflows nor underflows on the way.
// (observed)
testClause("QVector4D.length/hypot", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 0, 3, 1).length()).toBe(3.316624641418457);
});

// An infinite component gives infinity, even beside a NaN. (observed)
testClause("QVector4D.length/infinite", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(Infinity, NaN, 0, 0).length()).toBe(Infinity);
});

// It gives the vector of length 1 in the same direction. (observed)
testClause("QVector4D.normalized/unit", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(3, -4, 0, 0).normalized()).toBeBitEqual([
    0.6000000238418579, -0.800000011920929, 0, 0,
  ]);
});

// A null vector gives the null vector. (observed)
testClause("QVector4D.normalized/null", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
});

// A vector of very nearly unit length is left as it is. (observed)
testClause("QVector4D.normalized/near-unit", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 5e-7, 0, 0).normalized()).toBeBitEqual([1, 4.999999987376214e-7, 0, 0]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector4D.normalized/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 8e-7, 0, 0).normalized()).toBeBitEqual([1, 8.000000093488779e-7, 0, 0]);
  expect(new QVector4D(1.000011, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector4D.normalized/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1.000005, 0, 0, 0).normalized()).toBeBitEqual([1.0000050067901611, 0, 0, 0]);
  expect(new QVector4D(1.000009, 0, 0, 0).normalized()).toBeBitEqual([1.0000089406967163, 0, 0, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector4D.normalized/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  expect(new QVector4D(1.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null vector.
// (observed)
testClause("QVector4D.normalized/tiny", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(9e-7, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
  expect(new QVector4D(0.0000152587890625, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector4D.normalized/short-refused", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0.000005, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector4D.normalized/short-scaled", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  expect(new QVector4D(0.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector4D.normalized/double-quotient", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  expect(new QVector4D(1, 3, 0, 0).normalized()).toBeBitEqual([
    0.3162277638912201, 0.9486833214759827, 0, 0,
  ]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector4D.normalized/float-quotient", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 3, 0, 0).normalized()).toBeBitEqual([
    0.3162277638912201, 0.9486832618713379, 0, 0,
  ]);
});

// It gives the vector of length 1 in the same direction. (observed)
testClause("QVector4D.normalize/unit", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(3, -4, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.6000000238418579, -0.800000011920929, 0, 0]);
});

// A null vector stays as it is. (observed)
testClause("QVector4D.normalize/null", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(0, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0, 0, 0, 0]);
});

// A vector of very nearly unit length is left as it is. (observed)
testClause("QVector4D.normalize/near-unit", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 5e-7, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 4.999999987376214e-7, 0, 0]);
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off
// is scaled. (observed)
testClause("QVector4D.normalize/near-unit-threshold", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 8e-7, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 8.000000093488779e-7, 0, 0]);

  const vector2 = new QVector4D(1.000011, 0, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0, 0, 0]);
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
testClause("QVector4D.normalize/near-unit-wide", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1.000005, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1.0000050067901611, 0, 0, 0]);

  const vector2 = new QVector4D(1.000009, 0, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1.0000089406967163, 0, 0, 0]);
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
testClause("QVector4D.normalize/near-unit-narrow", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  const vector = new QVector4D(1.000005, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0, 0, 0]);
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed)
testClause("QVector4D.normalize/tiny", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(9e-7, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([8.999999749903509e-7, 0, 0, 0]);

  const vector2 = new QVector4D(0.0000152587890625, 0, 0, 0);
  vector2.normalize();
  expect(vector2).toBeBitEqual([1, 0, 0, 0]);
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
testClause("QVector4D.normalize/short-refused", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(0.000005, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.000004999999873689376, 0, 0, 0]);
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
testClause("QVector4D.normalize/short-scaled", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  const vector = new QVector4D(0.000005, 0, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([1, 0, 0, 0]);
});

// Each component is divided by the double length, and rounded once. (observed)
testClause("QVector4D.normalize/double-quotient", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  const vector = new QVector4D(1, 3, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486833214759827, 0, 0]);
});

// Each component is divided by the float32 length. (observed)
testClause("QVector4D.normalize/float-quotient", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1, 3, 0, 0);
  vector.normalize();
  expect(vector).toBeBitEqual([0.3162277638912201, 0.9486832618713379, 0, 0]);
});

// x and y are each rounded to the nearest integer, and other components are dropped. (observed)
testClause("QVector4D.toPoint/nearest", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1.7, -2.2, 9, 9).toPoint()).toBeBitEqual([2, -2]);
});

// A tie goes up. (observed)
testClause("QVector4D.toPoint/ties-up", "Qt 4.8 to 5.15", ({ QVector4D }) => {
  expect(new QVector4D(-1.5, 2.5, 0, 0).toPoint()).toBeBitEqual([-1, 3]);
});

// A tie goes away from zero. (observed)
testClause("QVector4D.toPoint/ties-away", "Qt 6.4 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(-1.5, 2.5, 0, 0).toPoint()).toBeBitEqual([-2, 3]);
});

// It is x and y, unchanged. (observed)
testClause("QVector4D.toPointF/drops", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1.5, 2, 3, 4).toPointF()).toBeBitEqual([1.5, 2]);
});

// The last components are dropped. (observed)
testClause("QVector4D.toVector2D/drops", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).toVector2D()).toBeBitEqual([1, 2]);
});

// The last components are dropped. (observed)
testClause("QVector4D.toVector3D/drops", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).toVector3D()).toBeBitEqual([1, 2, 3]);
});

// The components are divided by w. (observed)
testClause("QVector4D.toVector2DAffine/divides", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(2, 4, 6, 2).toVector2DAffine()).toBeBitEqual([1, 2]);
});

// A w of 0 gives the null vector. From Qt 5 on, so does -0. (observed)
testClause("QVector4D.toVector2DAffine/zero-w", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(2, 4, 6, 0).toVector2DAffine()).toBeBitEqual([0, 0]);
});

// The components are divided by w. (observed)
testClause("QVector4D.toVector3DAffine/divides", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(2, 4, 6, 2).toVector3DAffine()).toBeBitEqual([1, 2, 3]);
});

// A w of 0 gives the null vector. From Qt 5 on, so does -0. (observed)
testClause("QVector4D.toVector3DAffine/zero-w", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(2, 4, 6, 0).toVector3DAffine()).toBeBitEqual([0, 0, 0]);
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QVector4D.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).equals(new QVector4D(1, 2, 3, 4))).toBe(true);
  expect(new QVector4D(1, 2, 3, 4).equals(new QVector4D(1, 2, 3, 4.000000953674316))).toBe(false);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector4D.equals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0, 0, 0, 0).equals(new QVector4D(-0, -0, -0, -0))).toBe(true);
  expect(new QVector4D(NaN, NaN, NaN, NaN).equals(new QVector4D(NaN, NaN, NaN, NaN))).toBe(false);
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
testClause("QVector4D.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1, 2, 3, 4).notEquals(new QVector4D(1, 2, 3, 4))).toBe(false);
  expect(new QVector4D(1, 2, 3, 4).notEquals(new QVector4D(1, 2, 3, 4.000000953674316))).toBe(true);
});

// 0 equals -0, and NaN equals nothing. (observed)
testClause("QVector4D.notEquals/zeros-and-nan", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(0, 0, 0, 0).notEquals(new QVector4D(-0, -0, -0, -0))).toBe(false);
  expect(new QVector4D(NaN, NaN, NaN, NaN).notEquals(new QVector4D(NaN, NaN, NaN, NaN))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QVector4D.clone/copy", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1234567, 0.5, -2, 4).clone()).toBeBitEqual([1234567, 0.5, -2, 4]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QVector4D.toString/debug", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1234567, 0.5, -2, 4).toString()).toBe("QVector4D(1.23457e+06, 0.5, -2, 4)");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
testClause("QVector4D.toString/ties-to-even", "Qt 4.8 to 5.6", ({ QVector4D }) => {
  expect(new QVector4D(1.015625, 0, 0, 0).toString()).toBe("QVector4D(1.01562, 0, 0, 0)");
});

// An exact tie in the seventh digit goes away from zero. (observed)
testClause("QVector4D.toString/ties-away", "Qt 5.9 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1.015625, 0, 0, 0).toString()).toBe("QVector4D(1.01563, 0, 0, 0)");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QVector4D.toTuple/order", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1234567, 0.5, -2, 4);
  expect(vector.toTuple()).toBeBitEqual([1234567, 0.5, -2, 4]);
  expect([...vector]).toBeBitEqual([1234567, 0.5, -2, 4]);
  expect(vector.className).toBe("QVector4D");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QVector4D.repr/pyside", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(new QVector4D(1234567, 0.5, -2, 4).repr()).toBe(
    "PySide6.QtGui.QVector4D(1234567.000000, 0.500000, -2.000000, 4.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QVector4D.toJSON/lossless", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(JSON.stringify(new QVector4D(1234567, 0.5, -2, 4))).toBe(
    '{"QVector4D":[1234567,0.5,-2,4]}',
  );
  QVector4D.fromJSON({ QVector4D: [1234567, 0.5, -2, 4] });

  expect(JSON.stringify(new QVector4D(-0, NaN, -2, 4))).toBe('{"QVector4D":["-0","NaN",-2,4]}');
  QVector4D.fromJSON({ QVector4D: ["-0", "NaN", -2, 4] });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QVector4D.valueOf/refuses", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  const vector = new QVector4D(1234567, 0.5, -2, 4);
  expect(() => vector + 1).toThrow(TypeError);
  expect(() => new QVector4D("1", 2)).toThrow(TypeError);
  expect(() => vector.equals(vector.toTuple())).toThrow(TypeError);
});

// An array of other than 4 numbers throws a RangeError. (chosen)
testClause("QVector4D::fromLength/count", "Qt 4.8 to 6.12", ({ QVector4D }) => {
  expect(() => new QVector4D(new Float32Array(3))).toThrow(RangeError);
  expect(() => {
    new QVector4D(new Float32Array(4));
  }).not.toThrow();
  expect(() => new QVector4D(new Float32Array(5))).toThrow(RangeError);
});

// The vector is a row, so this is the transposed matrix's map. (documented in QMatrix4x4 Class, Qt
// 5.15 documentation)
testClause("QVector4D.timesMatrix/row", "Qt 4.8 to 6.12", ({ QMatrix4x4, QVector4D }) => {
  expect(
    new QVector4D(1, 2, 3, 4).timesMatrix(
      new QMatrix4x4(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2),
    ),
  ).toBeBitEqual([1, 4, 9, 46]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QVector4D::QVector4D/exact-default", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-components", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-point", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-pointf", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-vector2d", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-extended-2d", "Qt 4.8 to 6.12"],
  ["QVector4D::QVector4D/exact-extended-3d", "Qt 4.8 to 6.12"],
  ["QVector4D.x/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.setX/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.y/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.setY/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.z/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.setZ/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.w/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.setW/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.at/exact", "Qt 5.6 to 6.12"],
  ["QVector4D.setAt/exact", "Qt 5.6 to 6.12"],
  ["QVector4D.isNull/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.plus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.addAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.minus/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.subAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.times/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.times/exact-number", "Qt 4.8 to 6.12"],
  ["QVector4D.mulAssign/exact-vector", "Qt 4.8 to 6.12"],
  ["QVector4D.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector4D.dividedBy/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector4D.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QVector4D.divAssign/exact-vector", "Qt 5.6 to 6.12"],
  ["QVector4D.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QVector4D.negated/exact", "Qt 4.8 to 6.12"],
  ["QVector4D::dotProduct/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.lengthSquared/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.length/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.normalized/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.normalize/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toPoint/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toPointF/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toVector2D/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toVector3D/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toVector2DAffine/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toVector3DAffine/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.equals/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.clone/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.assign/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toString/exact", "Qt 4.8 to 6.12"],
  ["QVector4D::fromArray/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.timesMatrix/exact", "Qt 4.8 to 6.12"],
  ["QVector4D.toVariant/exact", "Qt 4.8 to 6.12"],
]);
