// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, every component is 0. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::QVector2D/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D()).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector2D::QVector2D/null");
});

test("QVector2D::QVector2D/exact-default", async () => {
  await expectClause("QVector2D::QVector2D/exact-default");
});

// Each component is stored as the nearest float32, so a double loses precision. (observed)
test("QVector2D::QVector2D/float-storage", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0.1, 16777217)).toBeBitEqual([0.10000000149011612, 16777216]);
  }
  await expectClause("QVector2D::QVector2D/float-storage");
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
test("QVector2D::QVector2D/not-finite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(NaN, -Infinity)).toBeBitEqual([NaN, -Infinity]);
  }
  await expectClause("QVector2D::QVector2D/not-finite");
});

test("QVector2D::QVector2D/exact-components", async () => {
  await expectClause("QVector2D::QVector2D/exact-components");
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::QVector2D/from-point", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(new qt.QPoint(1, 2))).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector2D::QVector2D/from-point");
});

test("QVector2D::QVector2D/exact-point", async () => {
  await expectClause("QVector2D::QVector2D/exact-point");
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::QVector2D/from-pointf", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(new qt.QPointF(1, 2))).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector2D::QVector2D/from-pointf");
});

test("QVector2D::QVector2D/exact-pointf", async () => {
  await expectClause("QVector2D::QVector2D/exact-pointf");
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector2D::QVector2D/from-vector2d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(new qt.QVector2D(1, 2))).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector2D::QVector2D/from-vector2d");
});

test("QVector2D::QVector2D/exact-vector2d", async () => {
  await expectClause("QVector2D::QVector2D/exact-vector2d");
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::QVector2D/from-vector3d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(new qt.QVector3D(1, 2, 3))).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector2D::QVector2D/from-vector3d");
});

test("QVector2D::QVector2D/exact-vector3d", async () => {
  await expectClause("QVector2D::QVector2D/exact-vector3d");
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::QVector2D/from-vector4d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(new qt.QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector2D::QVector2D/from-vector4d");
});

test("QVector2D::QVector2D/exact-vector4d", async () => {
  await expectClause("QVector2D::QVector2D/exact-vector4d");
});

// It is the x component. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.x/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).x()).toBe(1);
  }
  await expectClause("QVector2D.x/reads");
});

test("QVector2D.x/exact", async () => {
  await expectClause("QVector2D.x/exact");
});

// It sets x and nothing else. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.setX/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 2), (it) => it.setX(9))).toBeBitEqual([9, 2]);
  }
  await expectClause("QVector2D.setX/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector2D.setX/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 2), (it) => it.setX(NaN))).toBeBitEqual([NaN, 2]);
  }
  await expectClause("QVector2D.setX/not-finite");
});

test("QVector2D.setX/exact", async () => {
  await expectClause("QVector2D.setX/exact");
});

// It is the y component. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.y/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).y()).toBe(2);
  }
  await expectClause("QVector2D.y/reads");
});

test("QVector2D.y/exact", async () => {
  await expectClause("QVector2D.y/exact");
});

// It sets y and nothing else. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.setY/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 2), (it) => it.setY(9))).toBeBitEqual([1, 9]);
  }
  await expectClause("QVector2D.setY/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector2D.setY/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 2), (it) => it.setY(NaN))).toBeBitEqual([1, NaN]);
  }
  await expectClause("QVector2D.setY/not-finite");
});

test("QVector2D.setY/exact", async () => {
  await expectClause("QVector2D.setY/exact");
});

// Indices 0 to 1 give the components in order. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.at/index", async () => {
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
    expect(new qt.QVector2D(1, 2).at(1)).toBe(2);
  }
  await expectClause("QVector2D.at/index");
});

test("QVector2D.at/exact", async () => {
  await expectClause("QVector2D.at/exact");
});

// It sets the component at that index and nothing else. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.setAt/index", async () => {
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
    expect(after(new qt.QVector2D(1, 2), (it) => it.setAt(1, 9))).toBeBitEqual([1, 9]);
  }
  await expectClause("QVector2D.setAt/index");
});

test("QVector2D.setAt/exact", async () => {
  await expectClause("QVector2D.setAt/exact");
});

// An index must be from 0 to 1. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
test("QVector2D.at/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector2D.at(number)", [2])).toEqual(["RangeError", "RangeError"]);
  }
  await expectClause("QVector2D.at/range");
});

// It is true just when every component is exactly 0. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.isNull/zeros", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0, 0).isNull()).toBe(true);
    expect(new qt.QVector2D(0, 1e-45).isNull()).toBe(false);
  }
  await expectClause("QVector2D.isNull/zeros");
});

// -0 counts as zero. (observed)
test("QVector2D.isNull/negative-zero", async () => {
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
    expect(new qt.QVector2D(-0, 0).isNull()).toBe(true);
  }
  await expectClause("QVector2D.isNull/negative-zero");
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
test("QVector2D.isNull/positive-zero-only", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector2D(-0, 0).isNull()).toBe(false);
  }
  await expectClause("QVector2D.isNull/positive-zero-only");
});

test("QVector2D.isNull/exact", async () => {
  await expectClause("QVector2D.isNull/exact");
});

// Each component is the sum of the two components in its place. (documented in QVector2D Class,
// Qt 6 documentation)
test("QVector2D.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(8, 6).plus(new qt.QVector2D(2, -3))).toBeBitEqual([10, 3]);
  }
  await expectClause("QVector2D.plus/componentwise");
});

test("QVector2D.plus/exact-vector", async () => {
  await expectClause("QVector2D.plus/exact-vector");
});

// Each component is the sum of the two components in its place. (documented in QVector2D Class,
// Qt 6 documentation)
test("QVector2D.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector2D(8, 6), (it) => it.addAssign(new qt.QVector2D(2, -3))),
    ).toBeBitEqual([10, 3]);
  }
  await expectClause("QVector2D.addAssign/componentwise");
});

test("QVector2D.addAssign/exact-vector", async () => {
  await expectClause("QVector2D.addAssign/exact-vector");
});

// Each component is the difference of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(8, 6).minus(new qt.QVector2D(2, -3))).toBeBitEqual([6, 9]);
  }
  await expectClause("QVector2D.minus/componentwise");
});

test("QVector2D.minus/exact-vector", async () => {
  await expectClause("QVector2D.minus/exact-vector");
});

// Each component is the difference of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector2D(8, 6), (it) => it.subAssign(new qt.QVector2D(2, -3))),
    ).toBeBitEqual([6, 9]);
  }
  await expectClause("QVector2D.subAssign/componentwise");
});

test("QVector2D.subAssign/exact-vector", async () => {
  await expectClause("QVector2D.subAssign/exact-vector");
});

// Each component is the product of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.times/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(8, 6).times(new qt.QVector2D(2, -3))).toBeBitEqual([16, -18]);
  }
  await expectClause("QVector2D.times/componentwise");
});

test("QVector2D.times/exact-vector", async () => {
  await expectClause("QVector2D.times/exact-vector");
});

// Each component is multiplied by the number. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.times/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(8, 6).times(2)).toBeBitEqual([16, 12]);
  }
  await expectClause("QVector2D.times/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector2D.times/float-number", async () => {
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
    expect(new qt.QVector2D(9, 9).times(0.1)).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector2D.times/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector2D.times/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector2D(9, 9).times(0.1)).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector2D.times/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector2D.times/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, -1).times(Infinity)).toBeBitEqual([Infinity, -Infinity]);
  }
  await expectClause("QVector2D.times/forbidden-number");
});

test("QVector2D.times/exact-number", async () => {
  await expectClause("QVector2D.times/exact-number");
});

// Each component is the product of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.mulAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector2D(8, 6), (it) => it.mulAssign(new qt.QVector2D(2, -3))),
    ).toBeBitEqual([16, -18]);
  }
  await expectClause("QVector2D.mulAssign/componentwise");
});

test("QVector2D.mulAssign/exact-vector", async () => {
  await expectClause("QVector2D.mulAssign/exact-vector");
});

// Each component is multiplied by the number. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(8, 6), (it) => it.mulAssign(2))).toBeBitEqual([16, 12]);
  }
  await expectClause("QVector2D.mulAssign/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector2D.mulAssign/float-number", async () => {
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
    expect(after(new qt.QVector2D(9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector2D.mulAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector2D.mulAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector2D(9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector2D.mulAssign/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector2D.mulAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, -1), (it) => it.mulAssign(Infinity))).toBeBitEqual([
      Infinity,
      -Infinity,
    ]);
  }
  await expectClause("QVector2D.mulAssign/forbidden-number");
});

test("QVector2D.mulAssign/exact-number", async () => {
  await expectClause("QVector2D.mulAssign/exact-number");
});

// Each component is the quotient of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.dividedBy/componentwise", async () => {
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
    expect(new qt.QVector2D(8, 6).dividedBy(new qt.QVector2D(2, -3))).toBeBitEqual([4, -2]);
  }
  await expectClause("QVector2D.dividedBy/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector2D.dividedBy/zero-component", async () => {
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
    expect(new qt.QVector2D(1, -1).dividedBy(new qt.QVector2D(0, 0))).toBeBitEqual([
      Infinity,
      -Infinity,
    ]);
  }
  await expectClause("QVector2D.dividedBy/zero-component");
});

test("QVector2D.dividedBy/exact-vector", async () => {
  await expectClause("QVector2D.dividedBy/exact-vector");
});

// Each component is divided by the number. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(8, 6).dividedBy(2)).toBeBitEqual([4, 3]);
  }
  await expectClause("QVector2D.dividedBy/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector2D.dividedBy/float-number", async () => {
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
    expect(new qt.QVector2D(7, 7).dividedBy(0.3)).toBeBitEqual([
      23.333332061767578, 23.333332061767578,
    ]);
    expect(new qt.QVector2D(5, 5).dividedBy(3)).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector2D.dividedBy/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector2D.dividedBy/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector2D(7, 7).dividedBy(0.3)).toBeBitEqual([
      23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector2D.dividedBy/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector2D.dividedBy/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, -1).dividedBy(0)).toBeBitEqual([Infinity, -Infinity]);
  }
  await expectClause("QVector2D.dividedBy/forbidden-number");
});

test("QVector2D.dividedBy/exact-number", async () => {
  await expectClause("QVector2D.dividedBy/exact-number");
});

// Each component is the quotient of the two components in its place. (documented in QVector2D
// Class, Qt 6 documentation)
test("QVector2D.divAssign/componentwise", async () => {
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
      after(new qt.QVector2D(8, 6), (it) => it.divAssign(new qt.QVector2D(2, -3))),
    ).toBeBitEqual([4, -2]);
  }
  await expectClause("QVector2D.divAssign/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector2D.divAssign/zero-component", async () => {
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
      after(new qt.QVector2D(1, -1), (it) => it.divAssign(new qt.QVector2D(0, 0))),
    ).toBeBitEqual([Infinity, -Infinity]);
  }
  await expectClause("QVector2D.divAssign/zero-component");
});

test("QVector2D.divAssign/exact-vector", async () => {
  await expectClause("QVector2D.divAssign/exact-vector");
});

// Each component is divided by the number. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(8, 6), (it) => it.divAssign(2))).toBeBitEqual([4, 3]);
  }
  await expectClause("QVector2D.divAssign/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector2D.divAssign/float-number", async () => {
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
    expect(after(new qt.QVector2D(7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.333332061767578, 23.333332061767578,
    ]);
    expect(after(new qt.QVector2D(5, 5), (it) => it.divAssign(3))).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector2D.divAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector2D.divAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector2D(7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector2D.divAssign/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector2D.divAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, -1), (it) => it.divAssign(0))).toBeBitEqual([
      Infinity,
      -Infinity,
    ]);
  }
  await expectClause("QVector2D.divAssign/forbidden-number");
});

test("QVector2D.divAssign/exact-number", async () => {
  await expectClause("QVector2D.divAssign/exact-number");
});

// Each component changes sign. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.negated/opposite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, -2).negated()).toBeBitEqual([-1, 2]);
  }
  await expectClause("QVector2D.negated/opposite");
});

// It is not the null vector minus this one: 0 becomes -0. (observed, against QVector2D Class, Qt
// 6 documentation)
test("QVector2D.negated/signed-zero", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0, 1).negated()).toBeBitEqual([-0, -1]);
  }
  await expectClause("QVector2D.negated/signed-zero");
});

test("QVector2D.negated/exact", async () => {
  await expectClause("QVector2D.negated/exact");
});

// It is the sum of the component products. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D::dotProduct/sum", async () => {
  for (const qt of entries()) {
    expect(qt.QVector2D.dotProduct(new qt.QVector2D(1, 2), new qt.QVector2D(3, -4))).toBe(-5);
  }
  await expectClause("QVector2D::dotProduct/sum");
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
test("QVector2D::dotProduct/float-steps", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector2D.dotProduct(new qt.QVector2D(4097, -4096), new qt.QVector2D(4097, 4098)),
    ).toBe(0);
  }
  await expectClause("QVector2D::dotProduct/float-steps");
});

test("QVector2D::dotProduct/exact", async () => {
  await expectClause("QVector2D::dotProduct/exact");
});

// It is the dot product of the vector with itself. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.lengthSquared/own-dot", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(3, -4).lengthSquared()).toBe(25);
  }
  await expectClause("QVector2D.lengthSquared/own-dot");
});

// It overflows once a square is too large for float32. (observed)
test("QVector2D.lengthSquared/overflow", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(100000000000000000000, 0).lengthSquared()).toBe(Infinity);
  }
  await expectClause("QVector2D.lengthSquared/overflow");
});

test("QVector2D.lengthSquared/exact", async () => {
  await expectClause("QVector2D.lengthSquared/exact");
});

// It is the distance from the origin. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.length/euclidean", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(3, -4).length()).toBe(5);
    expect(new qt.QVector2D(0, 0).length()).toBe(0);
  }
  await expectClause("QVector2D.length/euclidean");
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
test("QVector2D.length/root-of-float", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector2D(1, 1).length()).toBe(1.4142135623730951);
    expect(new qt.QVector2D(100000000000000000000, 0).length()).toBe(Infinity);
    expect(new qt.QVector2D(1e-30, 0).length()).toBe(0);
  }
  await expectClause("QVector2D.length/root-of-float");
});

// The squares are summed in doubles, and the root is rounded once. (observed)
test("QVector2D.length/double-sum", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector2D(1, 2).length()).toBe(2.2360680103302);
  }
  await expectClause("QVector2D.length/double-sum");
});

// It is the C library's hypotf: the root of the sum of squares in doubles, rounded once.
// (observed)
test("QVector2D.length/hypot", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(1, 3).length()).toBe(3.1622776985168457);
  }
  await expectClause("QVector2D.length/hypot");
});

// An infinite component gives infinity, even beside a NaN. (observed)
test("QVector2D.length/infinite", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(Infinity, NaN).length()).toBe(Infinity);
  }
  await expectClause("QVector2D.length/infinite");
});

test("QVector2D.length/exact", async () => {
  await expectClause("QVector2D.length/exact");
});

// It gives the vector of length 1 in the same direction. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.normalized/unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(3, -4).normalized()).toBeBitEqual([
      0.6000000238418579, -0.800000011920929,
    ]);
  }
  await expectClause("QVector2D.normalized/unit");
});

// A null vector gives the null vector. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.normalized/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0, 0).normalized()).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector2D.normalized/null");
});

// A vector of very nearly unit length is left as it is. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.normalized/near-unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 5e-7).normalized()).toBeBitEqual([1, 4.999999987376214e-7]);
  }
  await expectClause("QVector2D.normalized/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector2D.normalized/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 5e-7).normalized()).toBeBitEqual([1, 4.999999987376214e-7]);
  }
  await expectClause("QVector2D.normalized/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector2D.normalized/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(1.000005, 0).normalized()).toBeBitEqual([1.0000050067901611, 0]);
  }
  await expectClause("QVector2D.normalized/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector2D.normalized/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector2D(1.000005, 0).normalized()).toBeBitEqual([1, 0]);
  }
  await expectClause("QVector2D.normalized/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null
// vector. (observed, against QVector2D Class, Qt 6 documentation)
test("QVector2D.normalized/tiny", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(5e-7, 0).normalized()).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector2D.normalized/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector2D.normalized/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(0.000005, 0).normalized()).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector2D.normalized/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector2D.normalized/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector2D(0.000005, 0).normalized()).toBeBitEqual([1, 0]);
  }
  await expectClause("QVector2D.normalized/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector2D.normalized/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector2D(1, 3).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827,
    ]);
  }
  await expectClause("QVector2D.normalized/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector2D.normalized/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(1, 3).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379,
    ]);
  }
  await expectClause("QVector2D.normalized/float-quotient");
});

test("QVector2D.normalized/exact", async () => {
  await expectClause("QVector2D.normalized/exact");
});

// It gives the vector of length 1 in the same direction. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.normalize/unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(3, -4), (it) => it.normalize())).toBeBitEqual([
      0.6000000238418579, -0.800000011920929,
    ]);
  }
  await expectClause("QVector2D.normalize/unit");
});

// A null vector stays as it is. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.normalize/null", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(0, 0), (it) => it.normalize())).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector2D.normalize/null");
});

// A vector of very nearly unit length is left as it is. (documented in QVector2D Class, Qt 6
// documentation)
test("QVector2D.normalize/near-unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 5e-7), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7,
    ]);
  }
  await expectClause("QVector2D.normalize/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector2D.normalize/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(1, 5e-7), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7,
    ]);
  }
  await expectClause("QVector2D.normalize/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector2D.normalize/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector2D(1.000005, 0), (it) => it.normalize())).toBeBitEqual([
      1.0000050067901611, 0,
    ]);
  }
  await expectClause("QVector2D.normalize/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector2D.normalize/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector2D(1.000005, 0), (it) => it.normalize())).toBeBitEqual([1, 0]);
  }
  await expectClause("QVector2D.normalize/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed, against QVector2D Class, Qt 6 documentation)
test("QVector2D.normalize/tiny", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector2D(5e-7, 0), (it) => it.normalize())).toBeBitEqual([
      4.999999987376214e-7, 0,
    ]);
  }
  await expectClause("QVector2D.normalize/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector2D.normalize/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector2D(0.000005, 0), (it) => it.normalize())).toBeBitEqual([
      0.000004999999873689376, 0,
    ]);
  }
  await expectClause("QVector2D.normalize/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector2D.normalize/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector2D(0.000005, 0), (it) => it.normalize())).toBeBitEqual([1, 0]);
  }
  await expectClause("QVector2D.normalize/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector2D.normalize/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector2D(1, 3), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827,
    ]);
  }
  await expectClause("QVector2D.normalize/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector2D.normalize/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector2D(1, 3), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379,
    ]);
  }
  await expectClause("QVector2D.normalize/float-quotient");
});

test("QVector2D.normalize/exact", async () => {
  await expectClause("QVector2D.normalize/exact");
});

// It is the distance between the two points. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.distanceToPoint/euclidean", async () => {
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
    expect(new qt.QVector2D(4, 5).distanceToPoint(new qt.QVector2D(1, 1))).toBe(5);
  }
  await expectClause("QVector2D.distanceToPoint/euclidean");
});

test("QVector2D.distanceToPoint/exact", async () => {
  await expectClause("QVector2D.distanceToPoint/exact");
});

// With a unit direction, it is the distance to the nearest point of the line. (documented in
// QVector2D Class, Qt 6 documentation)
test("QVector2D.distanceToLine/perpendicular", async () => {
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
      new qt.QVector2D(7, 4).distanceToLine(new qt.QVector2D(1, 1), new qt.QVector2D(1, 0)),
    ).toBe(3);
  }
  await expectClause("QVector2D.distanceToLine/perpendicular");
});

// A null direction defines no line, and gives the distance to the point. (documented in
// QVector2D Class, Qt 6 documentation)
test("QVector2D.distanceToLine/null-direction", async () => {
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
      new qt.QVector2D(4, 5).distanceToLine(new qt.QVector2D(1, 1), new qt.QVector2D(0, 0)),
    ).toBe(5);
  }
  await expectClause("QVector2D.distanceToLine/null-direction");
});

// The direction is not normalized, so any other length gives a wrong distance. (observed)
test("QVector2D.distanceToLine/not-normalized", async () => {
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
      new qt.QVector2D(1, 4).distanceToLine(new qt.QVector2D(0, 0), new qt.QVector2D(2, 0)),
    ).toBe(5);
  }
  await expectClause("QVector2D.distanceToLine/not-normalized");
});

test("QVector2D.distanceToLine/exact", async () => {
  await expectClause("QVector2D.distanceToLine/exact");
});

// x and y are each rounded to the nearest integer, and other components are dropped. (documented
// in QVector2D Class, Qt 6 documentation)
test("QVector2D.toPoint/nearest", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1.7, -2.2).toPoint()).toBeBitEqual([2, -2]);
  }
  await expectClause("QVector2D.toPoint/nearest");
});

// A tie goes up. (observed)
test("QVector2D.toPoint/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector2D(-1.5, 2.5).toPoint()).toBeBitEqual([-1, 3]);
  }
  await expectClause("QVector2D.toPoint/ties-up");
});

// A tie goes away from zero. (observed)
test("QVector2D.toPoint/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector2D(-1.5, 2.5).toPoint()).toBeBitEqual([-2, 3]);
  }
  await expectClause("QVector2D.toPoint/ties-away");
});

test("QVector2D.toPoint/exact", async () => {
  await expectClause("QVector2D.toPoint/exact");
});

// It is x and y, unchanged. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.toPointF/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1.5, 2).toPointF()).toBeBitEqual([1.5, 2]);
  }
  await expectClause("QVector2D.toPointF/drops");
});

test("QVector2D.toPointF/exact", async () => {
  await expectClause("QVector2D.toPointF/exact");
});

// The added components are 0. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.toVector3D/zeroes", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).toVector3D()).toBeBitEqual([1, 2, 0]);
  }
  await expectClause("QVector2D.toVector3D/zeroes");
});

test("QVector2D.toVector3D/exact", async () => {
  await expectClause("QVector2D.toVector3D/exact");
});

// The added components are 0. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.toVector4D/zeroes", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).toVector4D()).toBeBitEqual([1, 2, 0, 0]);
  }
  await expectClause("QVector2D.toVector4D/zeroes");
});

test("QVector2D.toVector4D/exact", async () => {
  await expectClause("QVector2D.toVector4D/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (documented in
// QVector2D Class, Qt 6 documentation)
test("QVector2D.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).equals(new qt.QVector2D(1, 2))).toBe(true);
    expect(new qt.QVector2D(1, 2).equals(new qt.QVector2D(1, 2.000000476837158))).toBe(false);
  }
  await expectClause("QVector2D.equals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector2D.equals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0, 0).equals(new qt.QVector2D(-0, -0))).toBe(true);
    expect(new qt.QVector2D(NaN, NaN).equals(new qt.QVector2D(NaN, NaN))).toBe(false);
  }
  await expectClause("QVector2D.equals/zeros-and-nan");
});

test("QVector2D.equals/exact", async () => {
  await expectClause("QVector2D.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (documented in
// QVector2D Class, Qt 6 documentation)
test("QVector2D.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1, 2).notEquals(new qt.QVector2D(1, 2))).toBe(false);
    expect(new qt.QVector2D(1, 2).notEquals(new qt.QVector2D(1, 2.000000476837158))).toBe(true);
  }
  await expectClause("QVector2D.notEquals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector2D.notEquals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(0, 0).notEquals(new qt.QVector2D(-0, -0))).toBe(false);
    expect(new qt.QVector2D(NaN, NaN).notEquals(new qt.QVector2D(NaN, NaN))).toBe(true);
  }
  await expectClause("QVector2D.notEquals/zeros-and-nan");
});

test("QVector2D.notEquals/exact", async () => {
  await expectClause("QVector2D.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QVector2D.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1234567, 0.5).clone()).toBeBitEqual([1234567, 0.5]);
  }
  await expectClause("QVector2D.clone/copy");
});

test("QVector2D.clone/exact", async () => {
  await expectClause("QVector2D.clone/exact");
});

test("QVector2D.assign/exact", async () => {
  await expectClause("QVector2D.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QVector2D.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1234567, 0.5).toString()).toBe("QVector2D(1.23457e+06, 0.5)");
  }
  await expectClause("QVector2D.toString/debug");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
test("QVector2D.toString/ties-to-even", async () => {
  for (const qt of entries("4.8", "5.6")) {
    expect(new qt.QVector2D(1.015625, 0).toString()).toBe("QVector2D(1.01562, 0)");
  }
  await expectClause("QVector2D.toString/ties-to-even");
});

// An exact tie in the seventh digit goes away from zero. (observed)
test("QVector2D.toString/ties-away", async () => {
  for (const qt of entries(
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
    expect(new qt.QVector2D(1.015625, 0).toString()).toBe("QVector2D(1.01563, 0)");
  }
  await expectClause("QVector2D.toString/ties-away");
});

test("QVector2D.toString/exact", async () => {
  await expectClause("QVector2D.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QVector2D.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector2D.toTuple(QVector2D)", [[1234567, 0.5]])).toEqual([
      [1234567, 0.5],
      [1234567, 0.5],
      "QVector2D",
    ]);
  }
  await expectClause("QVector2D.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QVector2D.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector2D(1234567, 0.5).repr()).toBe(
      "PySide6.QtGui.QVector2D(1234567.000000, 0.500000)",
    );
  }
  await expectClause("QVector2D.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QVector2D.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector2D.toJSON(QVector2D)", [[1234567, 0.5]])).toEqual([
      '{"QVector2D":[1234567,0.5]}',
      true,
    ]);
  }
  await expectClause("QVector2D.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QVector2D.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector2D.valueOf(QVector2D)", [[1234567, 0.5]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QVector2D.valueOf/refuses");
});

test("QVector2D::fromArray/exact", async () => {
  await expectClause("QVector2D::fromArray/exact");
});

// An array of other than 2 numbers throws a RangeError. (chosen)
test("QVector2D::fromLength/count", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector2D::fromLength(number)", [1])).toEqual("RangeError");
    expect(call(qt, "QVector2D::fromLength(number)", [2])).toEqual("nothing");
    expect(call(qt, "QVector2D::fromLength(number)", [3])).toEqual("RangeError");
  }
  await expectClause("QVector2D::fromLength/count");
});

// The variant holds the vector. (documented in QVector2D Class, Qt 6 documentation)
test("QVector2D.toVariant/holds", async () => {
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
    expect(call(qt, "QVector2D.toVariant(QVector2D)", [[1, 2]])).toEqual([
      "QVector2D",
      false,
      "QVariant(QVector2D, QVector2D(1, 2))",
      [1, 2],
    ]);
  }
  await expectClause("QVector2D.toVariant/holds");
});

// The variant's type has the name of the class. (observed)
test("QVector2D.toVariant/type-name", async () => {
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
    expect(call(qt, "QVector2D.toVariant(QVector2D)", [[1, 2]])).toEqual([
      "QVector2D",
      false,
      "QVariant(QVector2D, QVector2D(1, 2))",
      [1, 2],
    ]);
  }
  await expectClause("QVector2D.toVariant/type-name");
});

// A variant of a null vector is null. (observed)
test("QVector2D.toVariant/null-value", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QVector2D.toVariant(QVector2D)", [[0, 0]])).toEqual([
      "QVector2D",
      true,
      "QVariant(QVector2D, QVector2D(0, 0))",
      [0, 0],
    ]);
  }
  await expectClause("QVector2D.toVariant/null-value");
});

// A variant of a null vector is not null. (observed)
test("QVector2D.toVariant/null-flag-only", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QVector2D.toVariant(QVector2D)", [[0, 0]])).toEqual([
      "QVector2D",
      false,
      "QVariant(QVector2D, QVector2D(0, 0))",
      [0, 0],
    ]);
  }
  await expectClause("QVector2D.toVariant/null-flag-only");
});

test("QVector2D.toVariant/exact", async () => {
  await expectClause("QVector2D.toVariant/exact");
});
