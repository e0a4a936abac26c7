// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, every component is 0. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D()).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D::QVector3D/null");
});

test("QVector3D::QVector3D/exact-default", async () => {
  await expectClause("QVector3D::QVector3D/exact-default");
});

// Each component is stored as the nearest float32, so a double loses precision. (documented in
// QVector3D Class, Qt 4.8 documentation)
test("QVector3D::QVector3D/float-storage", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0.1, 16777217, 0)).toBeBitEqual([0.10000000149011612, 16777216, 0]);
  }
  await expectClause("QVector3D::QVector3D/float-storage");
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
test("QVector3D::QVector3D/not-finite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(NaN, -Infinity, 0)).toBeBitEqual([NaN, -Infinity, 0]);
  }
  await expectClause("QVector3D::QVector3D/not-finite");
});

test("QVector3D::QVector3D/exact-components", async () => {
  await expectClause("QVector3D::QVector3D/exact-components");
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/from-point", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QPoint(1, 2))).toBeBitEqual([1, 2, 0]);
  }
  await expectClause("QVector3D::QVector3D/from-point");
});

test("QVector3D::QVector3D/exact-point", async () => {
  await expectClause("QVector3D::QVector3D/exact-point");
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/from-pointf", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QPointF(1, 2))).toBeBitEqual([1, 2, 0]);
  }
  await expectClause("QVector3D::QVector3D/from-pointf");
});

test("QVector3D::QVector3D/exact-pointf", async () => {
  await expectClause("QVector3D::QVector3D/exact-pointf");
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/from-vector2d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QVector2D(1, 2))).toBeBitEqual([1, 2, 0]);
  }
  await expectClause("QVector3D::QVector3D/from-vector2d");
});

test("QVector3D::QVector3D/exact-vector2d", async () => {
  await expectClause("QVector3D::QVector3D/exact-vector2d");
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector3D::QVector3D/from-vector3d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QVector3D(1, 2, 3))).toBeBitEqual([1, 2, 3]);
  }
  await expectClause("QVector3D::QVector3D/from-vector3d");
});

test("QVector3D::QVector3D/exact-vector3d", async () => {
  await expectClause("QVector3D::QVector3D/exact-vector3d");
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/from-vector4d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2, 3]);
  }
  await expectClause("QVector3D::QVector3D/from-vector4d");
});

test("QVector3D::QVector3D/exact-vector4d", async () => {
  await expectClause("QVector3D::QVector3D/exact-vector4d");
});

// From a QVector2D and numbers, the numbers are the remaining components. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D::QVector3D/extends-2d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(new qt.QVector2D(1, 2), 3)).toBeBitEqual([1, 2, 3]);
  }
  await expectClause("QVector3D::QVector3D/extends-2d");
});

test("QVector3D::QVector3D/exact-extended-2d", async () => {
  await expectClause("QVector3D::QVector3D/exact-extended-2d");
});

// It is the x component. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.x/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).x()).toBe(1);
  }
  await expectClause("QVector3D.x/reads");
});

test("QVector3D.x/exact", async () => {
  await expectClause("QVector3D.x/exact");
});

// It sets x and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.setX/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setX(9))).toBeBitEqual([9, 2, 3]);
  }
  await expectClause("QVector3D.setX/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector3D.setX/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setX(NaN))).toBeBitEqual([NaN, 2, 3]);
  }
  await expectClause("QVector3D.setX/not-finite");
});

test("QVector3D.setX/exact", async () => {
  await expectClause("QVector3D.setX/exact");
});

// It is the y component. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.y/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).y()).toBe(2);
  }
  await expectClause("QVector3D.y/reads");
});

test("QVector3D.y/exact", async () => {
  await expectClause("QVector3D.y/exact");
});

// It sets y and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.setY/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setY(9))).toBeBitEqual([1, 9, 3]);
  }
  await expectClause("QVector3D.setY/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector3D.setY/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setY(NaN))).toBeBitEqual([1, NaN, 3]);
  }
  await expectClause("QVector3D.setY/not-finite");
});

test("QVector3D.setY/exact", async () => {
  await expectClause("QVector3D.setY/exact");
});

// It is the z component. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.z/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).z()).toBe(3);
  }
  await expectClause("QVector3D.z/reads");
});

test("QVector3D.z/exact", async () => {
  await expectClause("QVector3D.z/exact");
});

// It sets z and nothing else. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.setZ/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setZ(9))).toBeBitEqual([1, 2, 9]);
  }
  await expectClause("QVector3D.setZ/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector3D.setZ/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setZ(NaN))).toBeBitEqual([1, 2, NaN]);
  }
  await expectClause("QVector3D.setZ/not-finite");
});

test("QVector3D.setZ/exact", async () => {
  await expectClause("QVector3D.setZ/exact");
});

// Indices 0 to 2 give the components in order. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.at/index", async () => {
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
    expect(new qt.QVector3D(1, 2, 3).at(1)).toBe(2);
  }
  await expectClause("QVector3D.at/index");
});

test("QVector3D.at/exact", async () => {
  await expectClause("QVector3D.at/exact");
});

// It sets the component at that index and nothing else. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.setAt/index", async () => {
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
    expect(after(new qt.QVector3D(1, 2, 3), (it) => it.setAt(1, 9))).toBeBitEqual([1, 9, 3]);
  }
  await expectClause("QVector3D.setAt/index");
});

test("QVector3D.setAt/exact", async () => {
  await expectClause("QVector3D.setAt/exact");
});

// An index must be from 0 to 2. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
test("QVector3D.at/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector3D.at(number)", [3])).toEqual(["RangeError", "RangeError"]);
  }
  await expectClause("QVector3D.at/range");
});

// It is true just when every component is exactly 0. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.isNull/zeros", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0, 0, 0).isNull()).toBe(true);
    expect(new qt.QVector3D(0, 1e-45, 0).isNull()).toBe(false);
  }
  await expectClause("QVector3D.isNull/zeros");
});

// -0 counts as zero. (observed)
test("QVector3D.isNull/negative-zero", async () => {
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
    expect(new qt.QVector3D(-0, 0, 0).isNull()).toBe(true);
  }
  await expectClause("QVector3D.isNull/negative-zero");
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
test("QVector3D.isNull/positive-zero-only", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector3D(-0, 0, 0).isNull()).toBe(false);
  }
  await expectClause("QVector3D.isNull/positive-zero-only");
});

test("QVector3D.isNull/exact", async () => {
  await expectClause("QVector3D.isNull/exact");
});

// Each component is the sum of the two components in its place. (documented in QVector3D Class,
// Qt 5.14 documentation)
test("QVector3D.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(8, 6, -4).plus(new qt.QVector3D(2, -3, 4))).toBeBitEqual([10, 3, 0]);
  }
  await expectClause("QVector3D.plus/componentwise");
});

test("QVector3D.plus/exact-vector", async () => {
  await expectClause("QVector3D.plus/exact-vector");
});

// Each component is the sum of the two components in its place. (documented in QVector3D Class,
// Qt 5.14 documentation)
test("QVector3D.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector3D(8, 6, -4), (it) => it.addAssign(new qt.QVector3D(2, -3, 4))),
    ).toBeBitEqual([10, 3, 0]);
  }
  await expectClause("QVector3D.addAssign/componentwise");
});

test("QVector3D.addAssign/exact-vector", async () => {
  await expectClause("QVector3D.addAssign/exact-vector");
});

// Each component is the difference of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(8, 6, -4).minus(new qt.QVector3D(2, -3, 4))).toBeBitEqual([6, 9, -8]);
  }
  await expectClause("QVector3D.minus/componentwise");
});

test("QVector3D.minus/exact-vector", async () => {
  await expectClause("QVector3D.minus/exact-vector");
});

// Each component is the difference of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector3D(8, 6, -4), (it) => it.subAssign(new qt.QVector3D(2, -3, 4))),
    ).toBeBitEqual([6, 9, -8]);
  }
  await expectClause("QVector3D.subAssign/componentwise");
});

test("QVector3D.subAssign/exact-vector", async () => {
  await expectClause("QVector3D.subAssign/exact-vector");
});

// Each component is the product of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.times/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(8, 6, -4).times(new qt.QVector3D(2, -3, 4))).toBeBitEqual([
      16, -18, -16,
    ]);
  }
  await expectClause("QVector3D.times/componentwise");
});

test("QVector3D.times/exact-vector", async () => {
  await expectClause("QVector3D.times/exact-vector");
});

// Each component is multiplied by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.times/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(8, 6, -4).times(2)).toBeBitEqual([16, 12, -8]);
  }
  await expectClause("QVector3D.times/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector3D.times/float-number", async () => {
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
    expect(new qt.QVector3D(9, 9, 9).times(0.1)).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector3D.times/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector3D.times/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector3D(9, 9, 9).times(0.1)).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector3D.times/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector3D.times/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, -1, 0).times(Infinity)).toBeBitEqual([Infinity, -Infinity, NaN]);
  }
  await expectClause("QVector3D.times/forbidden-number");
});

test("QVector3D.times/exact-number", async () => {
  await expectClause("QVector3D.times/exact-number");
});

// Each component is the product of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.mulAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector3D(8, 6, -4), (it) => it.mulAssign(new qt.QVector3D(2, -3, 4))),
    ).toBeBitEqual([16, -18, -16]);
  }
  await expectClause("QVector3D.mulAssign/componentwise");
});

test("QVector3D.mulAssign/exact-vector", async () => {
  await expectClause("QVector3D.mulAssign/exact-vector");
});

// Each component is multiplied by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(8, 6, -4), (it) => it.mulAssign(2))).toBeBitEqual([16, 12, -8]);
  }
  await expectClause("QVector3D.mulAssign/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector3D.mulAssign/float-number", async () => {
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
    expect(after(new qt.QVector3D(9, 9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector3D.mulAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector3D.mulAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector3D(9, 9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector3D.mulAssign/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector3D.mulAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, -1, 0), (it) => it.mulAssign(Infinity))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
    ]);
  }
  await expectClause("QVector3D.mulAssign/forbidden-number");
});

test("QVector3D.mulAssign/exact-number", async () => {
  await expectClause("QVector3D.mulAssign/exact-number");
});

// Each component is the quotient of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.dividedBy/componentwise", async () => {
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
    expect(new qt.QVector3D(8, 6, -4).dividedBy(new qt.QVector3D(2, -3, 4))).toBeBitEqual([
      4, -2, -1,
    ]);
  }
  await expectClause("QVector3D.dividedBy/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector3D.dividedBy/zero-component", async () => {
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
    expect(new qt.QVector3D(1, -1, 0).dividedBy(new qt.QVector3D(0, 0, 0))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
    ]);
  }
  await expectClause("QVector3D.dividedBy/zero-component");
});

test("QVector3D.dividedBy/exact-vector", async () => {
  await expectClause("QVector3D.dividedBy/exact-vector");
});

// Each component is divided by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(8, 6, -4).dividedBy(2)).toBeBitEqual([4, 3, -2]);
  }
  await expectClause("QVector3D.dividedBy/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector3D.dividedBy/float-number", async () => {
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
    expect(new qt.QVector3D(7, 7, 7).dividedBy(0.3)).toBeBitEqual([
      23.333332061767578, 23.333332061767578, 23.333332061767578,
    ]);
    expect(new qt.QVector3D(5, 5, 5).dividedBy(3)).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector3D.dividedBy/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector3D.dividedBy/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector3D(7, 7, 7).dividedBy(0.3)).toBeBitEqual([
      23.33333396911621, 23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector3D.dividedBy/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector3D.dividedBy/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, -1, 0).dividedBy(0)).toBeBitEqual([Infinity, -Infinity, NaN]);
  }
  await expectClause("QVector3D.dividedBy/forbidden-number");
});

test("QVector3D.dividedBy/exact-number", async () => {
  await expectClause("QVector3D.dividedBy/exact-number");
});

// Each component is the quotient of the two components in its place. (documented in QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.divAssign/componentwise", async () => {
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
      after(new qt.QVector3D(8, 6, -4), (it) => it.divAssign(new qt.QVector3D(2, -3, 4))),
    ).toBeBitEqual([4, -2, -1]);
  }
  await expectClause("QVector3D.divAssign/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector3D.divAssign/zero-component", async () => {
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
      after(new qt.QVector3D(1, -1, 0), (it) => it.divAssign(new qt.QVector3D(0, 0, 0))),
    ).toBeBitEqual([Infinity, -Infinity, NaN]);
  }
  await expectClause("QVector3D.divAssign/zero-component");
});

test("QVector3D.divAssign/exact-vector", async () => {
  await expectClause("QVector3D.divAssign/exact-vector");
});

// Each component is divided by the number. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(8, 6, -4), (it) => it.divAssign(2))).toBeBitEqual([4, 3, -2]);
  }
  await expectClause("QVector3D.divAssign/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector3D.divAssign/float-number", async () => {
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
    expect(after(new qt.QVector3D(7, 7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.333332061767578, 23.333332061767578, 23.333332061767578,
    ]);
    expect(after(new qt.QVector3D(5, 5, 5), (it) => it.divAssign(3))).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector3D.divAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector3D.divAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector3D(7, 7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.33333396911621, 23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector3D.divAssign/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector3D.divAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, -1, 0), (it) => it.divAssign(0))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
    ]);
  }
  await expectClause("QVector3D.divAssign/forbidden-number");
});

test("QVector3D.divAssign/exact-number", async () => {
  await expectClause("QVector3D.divAssign/exact-number");
});

// Each component changes sign. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.negated/opposite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, -2, 3).negated()).toBeBitEqual([-1, 2, -3]);
  }
  await expectClause("QVector3D.negated/opposite");
});

// It is not the null vector minus this one: 0 becomes -0. (observed, against QVector3D Class, Qt
// 5.14 documentation)
test("QVector3D.negated/signed-zero", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0, 1, 1).negated()).toBeBitEqual([-0, -1, -1]);
  }
  await expectClause("QVector3D.negated/signed-zero");
});

test("QVector3D.negated/exact", async () => {
  await expectClause("QVector3D.negated/exact");
});

// It is the sum of the component products. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D::dotProduct/sum", async () => {
  for (const qt of entries()) {
    expect(qt.QVector3D.dotProduct(new qt.QVector3D(1, 2, 0), new qt.QVector3D(3, -4, 0))).toBe(-5);
  }
  await expectClause("QVector3D::dotProduct/sum");
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
test("QVector3D::dotProduct/float-steps", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector3D.dotProduct(new qt.QVector3D(4097, -4096, 0), new qt.QVector3D(4097, 4098, 0)),
    ).toBe(0);
  }
  await expectClause("QVector3D::dotProduct/float-steps");
});

test("QVector3D::dotProduct/exact", async () => {
  await expectClause("QVector3D::dotProduct/exact");
});

// It is the dot product of the vector with itself. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.lengthSquared/own-dot", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(3, -4, 0).lengthSquared()).toBe(25);
  }
  await expectClause("QVector3D.lengthSquared/own-dot");
});

// It overflows once a square is too large for float32. (observed)
test("QVector3D.lengthSquared/overflow", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(100000000000000000000, 0, 0).lengthSquared()).toBe(Infinity);
  }
  await expectClause("QVector3D.lengthSquared/overflow");
});

test("QVector3D.lengthSquared/exact", async () => {
  await expectClause("QVector3D.lengthSquared/exact");
});

// It is the distance from the origin. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.length/euclidean", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(3, -4, 0).length()).toBe(5);
    expect(new qt.QVector3D(0, 0, 0).length()).toBe(0);
  }
  await expectClause("QVector3D.length/euclidean");
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
test("QVector3D.length/root-of-float", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector3D(1, 1, 0).length()).toBe(1.4142135623730951);
    expect(new qt.QVector3D(100000000000000000000, 0, 0).length()).toBe(Infinity);
    expect(new qt.QVector3D(1e-30, 0, 0).length()).toBe(0);
  }
  await expectClause("QVector3D.length/root-of-float");
});

// The squares are summed in doubles, and the root is rounded once. (observed)
test("QVector3D.length/double-sum", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector3D(1, 2, 3).length()).toBe(3.7416574954986572);
  }
  await expectClause("QVector3D.length/double-sum");
});

// It is libstdc++'s hypot: the components are divided by the largest, and each step is in
// float32. (observed)
test("QVector3D.length/hypot", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(1, 2, 3).length()).toBe(3.741657257080078);
  }
  await expectClause("QVector3D.length/hypot");
});

// An infinite component gives NaN. (observed)
test("QVector3D.length/infinite", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(Infinity, 1, 1).length()).toBe(NaN);
  }
  await expectClause("QVector3D.length/infinite");
});

test("QVector3D.length/exact", async () => {
  await expectClause("QVector3D.length/exact");
});

// It gives the vector of length 1 in the same direction. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.normalized/unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(3, -4, 0).normalized()).toBeBitEqual([
      0.6000000238418579, -0.800000011920929, 0,
    ]);
  }
  await expectClause("QVector3D.normalized/unit");
});

// A null vector gives the null vector. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.normalized/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D.normalized/null");
});

// A vector of very nearly unit length is left as it is. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.normalized/near-unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 5e-7, 0).normalized()).toBeBitEqual([1, 4.999999987376214e-7, 0]);
  }
  await expectClause("QVector3D.normalized/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector3D.normalized/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 5e-7, 0).normalized()).toBeBitEqual([1, 4.999999987376214e-7, 0]);
  }
  await expectClause("QVector3D.normalized/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector3D.normalized/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(1.000005, 0, 0).normalized()).toBeBitEqual([1.0000050067901611, 0, 0]);
  }
  await expectClause("QVector3D.normalized/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector3D.normalized/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector3D(1.000005, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
  }
  await expectClause("QVector3D.normalized/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null
// vector. (observed, against QVector3D Class, Qt 5.14 documentation)
test("QVector3D.normalized/tiny", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(5e-7, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D.normalized/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector3D.normalized/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(0.000005, 0, 0).normalized()).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D.normalized/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector3D.normalized/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector3D(0.000005, 0, 0).normalized()).toBeBitEqual([1, 0, 0]);
  }
  await expectClause("QVector3D.normalized/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector3D.normalized/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector3D(1, 3, 0).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827, 0,
    ]);
  }
  await expectClause("QVector3D.normalized/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector3D.normalized/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(1, 3, 0).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379, 0,
    ]);
  }
  await expectClause("QVector3D.normalized/float-quotient");
});

test("QVector3D.normalized/exact", async () => {
  await expectClause("QVector3D.normalized/exact");
});

// It gives the vector of length 1 in the same direction. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.normalize/unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(3, -4, 0), (it) => it.normalize())).toBeBitEqual([
      0.6000000238418579, -0.800000011920929, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/unit");
});

// A null vector stays as it is. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.normalize/null", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(0, 0, 0), (it) => it.normalize())).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D.normalize/null");
});

// A vector of very nearly unit length is left as it is. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.normalize/near-unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 5e-7, 0), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector3D.normalize/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(1, 5e-7, 0), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector3D.normalize/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector3D(1.000005, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1.0000050067901611, 0, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector3D.normalize/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector3D(1.000005, 0, 0), (it) => it.normalize())).toBeBitEqual([1, 0, 0]);
  }
  await expectClause("QVector3D.normalize/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed, against QVector3D Class, Qt 5.14 documentation)
test("QVector3D.normalize/tiny", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector3D(5e-7, 0, 0), (it) => it.normalize())).toBeBitEqual([
      4.999999987376214e-7, 0, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector3D.normalize/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector3D(0.000005, 0, 0), (it) => it.normalize())).toBeBitEqual([
      0.000004999999873689376, 0, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector3D.normalize/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector3D(0.000005, 0, 0), (it) => it.normalize())).toBeBitEqual([1, 0, 0]);
  }
  await expectClause("QVector3D.normalize/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector3D.normalize/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector3D(1, 3, 0), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector3D.normalize/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector3D(1, 3, 0), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379, 0,
    ]);
  }
  await expectClause("QVector3D.normalize/float-quotient");
});

test("QVector3D.normalize/exact", async () => {
  await expectClause("QVector3D.normalize/exact");
});

// It is the distance between the two points. (documented in QVector3D Class, Qt 5.14
// documentation)
test("QVector3D.distanceToPoint/euclidean", async () => {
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
    expect(new qt.QVector3D(4, 5, 0).distanceToPoint(new qt.QVector3D(1, 1, 0))).toBe(5);
  }
  await expectClause("QVector3D.distanceToPoint/euclidean");
});

test("QVector3D.distanceToPoint/exact", async () => {
  await expectClause("QVector3D.distanceToPoint/exact");
});

// With a unit direction, it is the distance to the nearest point of the line. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D.distanceToLine/perpendicular", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(7, 4, 0).distanceToLine(
        new qt.QVector3D(1, 1, 0),
        new qt.QVector3D(1, 0, 0),
      ),
    ).toBe(3);
  }
  await expectClause("QVector3D.distanceToLine/perpendicular");
});

// A null direction defines no line, and gives the distance to the point. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D.distanceToLine/null-direction", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(4, 5, 0).distanceToLine(
        new qt.QVector3D(1, 1, 0),
        new qt.QVector3D(0, 0, 0),
      ),
    ).toBe(5);
  }
  await expectClause("QVector3D.distanceToLine/null-direction");
});

// The direction is not normalized, so any other length gives a wrong distance. (observed)
test("QVector3D.distanceToLine/not-normalized", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(1, 4, 0).distanceToLine(
        new qt.QVector3D(0, 0, 0),
        new qt.QVector3D(2, 0, 0),
      ),
    ).toBe(5);
  }
  await expectClause("QVector3D.distanceToLine/not-normalized");
});

test("QVector3D.distanceToLine/exact", async () => {
  await expectClause("QVector3D.distanceToLine/exact");
});

// It is the cross product, at right angles to both vectors and not normalized. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D::crossProduct/right-handed", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector3D.crossProduct(new qt.QVector3D(1, 2, 3), new qt.QVector3D(4, 5, 6)),
    ).toBeBitEqual([-3, 6, -3]);
  }
  await expectClause("QVector3D::crossProduct/right-handed");
});

// Each product is rounded to float32 before the subtraction. (observed)
test("QVector3D::crossProduct/float-steps", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector3D.crossProduct(new qt.QVector3D(4097, 4096, 0), new qt.QVector3D(4098, 4097, 0)),
    ).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector3D::crossProduct/float-steps");
});

test("QVector3D::crossProduct/exact", async () => {
  await expectClause("QVector3D::crossProduct/exact");
});

// For two vectors, it is their cross product at unit length. (documented in QVector3D Class, Qt
// 5.14 documentation)
test("QVector3D::normal/of-vectors", async () => {
  for (const qt of entries()) {
    expect(qt.QVector3D.normal(new qt.QVector3D(2, 0, 0), new qt.QVector3D(0, 3, 0))).toBeBitEqual([
      0, 0, 1,
    ]);
  }
  await expectClause("QVector3D::normal/of-vectors");
});

// Vectors that are parallel, or shorter than about 1e-3, give the null vector and not a unit
// one. (observed, against QVector3D Class, Qt 5.14 documentation)
test("QVector3D::normal/short", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector3D.normal(new qt.QVector3D(0.0005, 0, 0), new qt.QVector3D(0, 0.0005, 0)),
    ).toBeBitEqual([0, 0, 0]);
    expect(qt.QVector3D.normal(new qt.QVector3D(1, 0, 0), new qt.QVector3D(1, 0, 0))).toBeBitEqual([
      0, 0, 0,
    ]);
  }
  await expectClause("QVector3D::normal/short");
});

test("QVector3D::normal/exact-vectors", async () => {
  await expectClause("QVector3D::normal/exact-vectors");
});

// For three points, it is the normal of the second minus the first and the third minus the
// first. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D::normal/of-points", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector3D.normal(
        new qt.QVector3D(1, 1, 5),
        new qt.QVector3D(3, 1, 5),
        new qt.QVector3D(1, 4, 5),
      ),
    ).toBeBitEqual([0, 0, 1]);
  }
  await expectClause("QVector3D::normal/of-points");
});

test("QVector3D::normal/exact-points", async () => {
  await expectClause("QVector3D::normal/exact-points");
});

// With a unit normal, it is the distance to the plane: negative below it, and zero on it.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.distanceToPlane/signed", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(5, 5, 3).distanceToPlane(
        new qt.QVector3D(0, 0, 1),
        new qt.QVector3D(0, 0, 1),
      ),
    ).toBe(2);
    expect(
      new qt.QVector3D(5, 5, -3).distanceToPlane(
        new qt.QVector3D(0, 0, 1),
        new qt.QVector3D(0, 0, 1),
      ),
    ).toBe(-4);
    expect(
      new qt.QVector3D(5, 5, 1).distanceToPlane(
        new qt.QVector3D(0, 0, 1),
        new qt.QVector3D(0, 0, 1),
      ),
    ).toBe(0);
  }
  await expectClause("QVector3D.distanceToPlane/signed");
});

// The normal is taken to be of unit length, so any other length scales the result. (observed)
test("QVector3D.distanceToPlane/not-normalized", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(0, 0, 3).distanceToPlane(
        new qt.QVector3D(0, 0, 0),
        new qt.QVector3D(0, 0, 2),
      ),
    ).toBe(6);
  }
  await expectClause("QVector3D.distanceToPlane/not-normalized");
});

test("QVector3D.distanceToPlane/exact-normal", async () => {
  await expectClause("QVector3D.distanceToPlane/exact-normal");
});

// For three points, it is the signed distance along their normal: negative below the plane, and
// zero on it. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.distanceToPlane/of-points", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(5, 5, 3).distanceToPlane(
        new qt.QVector3D(0, 0, 0),
        new qt.QVector3D(1, 0, 0),
        new qt.QVector3D(0, 1, 0),
      ),
    ).toBe(3);
    expect(
      new qt.QVector3D(5, 5, 3).distanceToPlane(
        new qt.QVector3D(0, 0, 0),
        new qt.QVector3D(0, 1, 0),
        new qt.QVector3D(1, 0, 0),
      ),
    ).toBe(-3);
  }
  await expectClause("QVector3D.distanceToPlane/of-points");
});

// Three points that fix no plane give 0. (observed)
test("QVector3D.distanceToPlane/degenerate", async () => {
  for (const qt of entries()) {
    expect(
      new qt.QVector3D(5, 5, 3).distanceToPlane(
        new qt.QVector3D(0, 0, 0),
        new qt.QVector3D(1, 0, 0),
        new qt.QVector3D(1, 0, 0),
      ),
    ).toBe(0);
  }
  await expectClause("QVector3D.distanceToPlane/degenerate");
});

test("QVector3D.distanceToPlane/exact-points", async () => {
  await expectClause("QVector3D.distanceToPlane/exact-points");
});

// x and y are each rounded to the nearest integer, and other components are dropped. (observed)
test("QVector3D.toPoint/nearest", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1.7, -2.2, 9).toPoint()).toBeBitEqual([2, -2]);
  }
  await expectClause("QVector3D.toPoint/nearest");
});

// A tie goes up. (observed)
test("QVector3D.toPoint/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector3D(-1.5, 2.5, 0).toPoint()).toBeBitEqual([-1, 3]);
  }
  await expectClause("QVector3D.toPoint/ties-up");
});

// A tie goes away from zero. (observed)
test("QVector3D.toPoint/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector3D(-1.5, 2.5, 0).toPoint()).toBeBitEqual([-2, 3]);
  }
  await expectClause("QVector3D.toPoint/ties-away");
});

test("QVector3D.toPoint/exact", async () => {
  await expectClause("QVector3D.toPoint/exact");
});

// It is x and y, unchanged. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.toPointF/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1.5, 2, 3).toPointF()).toBeBitEqual([1.5, 2]);
  }
  await expectClause("QVector3D.toPointF/drops");
});

test("QVector3D.toPointF/exact", async () => {
  await expectClause("QVector3D.toPointF/exact");
});

// The last components are dropped. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.toVector2D/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).toVector2D()).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector3D.toVector2D/drops");
});

test("QVector3D.toVector2D/exact", async () => {
  await expectClause("QVector3D.toVector2D/exact");
});

// The added components are 0. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.toVector4D/zeroes", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).toVector4D()).toBeBitEqual([1, 2, 3, 0]);
  }
  await expectClause("QVector3D.toVector4D/zeroes");
});

test("QVector3D.toVector4D/exact", async () => {
  await expectClause("QVector3D.toVector4D/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).equals(new qt.QVector3D(1, 2, 3))).toBe(true);
    expect(new qt.QVector3D(1, 2, 3).equals(new qt.QVector3D(1, 2, 3.0000007152557373))).toBe(
      false,
    );
  }
  await expectClause("QVector3D.equals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector3D.equals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0, 0, 0).equals(new qt.QVector3D(-0, -0, -0))).toBe(true);
    expect(new qt.QVector3D(NaN, NaN, NaN).equals(new qt.QVector3D(NaN, NaN, NaN))).toBe(false);
  }
  await expectClause("QVector3D.equals/zeros-and-nan");
});

test("QVector3D.equals/exact", async () => {
  await expectClause("QVector3D.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (documented in
// QVector3D Class, Qt 5.14 documentation)
test("QVector3D.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1, 2, 3).notEquals(new qt.QVector3D(1, 2, 3))).toBe(false);
    expect(new qt.QVector3D(1, 2, 3).notEquals(new qt.QVector3D(1, 2, 3.0000007152557373))).toBe(
      true,
    );
  }
  await expectClause("QVector3D.notEquals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector3D.notEquals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(0, 0, 0).notEquals(new qt.QVector3D(-0, -0, -0))).toBe(false);
    expect(new qt.QVector3D(NaN, NaN, NaN).notEquals(new qt.QVector3D(NaN, NaN, NaN))).toBe(true);
  }
  await expectClause("QVector3D.notEquals/zeros-and-nan");
});

test("QVector3D.notEquals/exact", async () => {
  await expectClause("QVector3D.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QVector3D.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1234567, 0.5, -2).clone()).toBeBitEqual([1234567, 0.5, -2]);
  }
  await expectClause("QVector3D.clone/copy");
});

test("QVector3D.clone/exact", async () => {
  await expectClause("QVector3D.clone/exact");
});

test("QVector3D.assign/exact", async () => {
  await expectClause("QVector3D.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QVector3D.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1234567, 0.5, -2).toString()).toBe("QVector3D(1.23457e+06, 0.5, -2)");
  }
  await expectClause("QVector3D.toString/debug");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
test("QVector3D.toString/ties-to-even", async () => {
  for (const qt of entries("4.8", "5.6")) {
    expect(new qt.QVector3D(1.015625, 0, 0).toString()).toBe("QVector3D(1.01562, 0, 0)");
  }
  await expectClause("QVector3D.toString/ties-to-even");
});

// An exact tie in the seventh digit goes away from zero. (observed)
test("QVector3D.toString/ties-away", async () => {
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
    expect(new qt.QVector3D(1.015625, 0, 0).toString()).toBe("QVector3D(1.01563, 0, 0)");
  }
  await expectClause("QVector3D.toString/ties-away");
});

test("QVector3D.toString/exact", async () => {
  await expectClause("QVector3D.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QVector3D.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector3D.toTuple(QVector3D)", [[1234567, 0.5, -2]])).toEqual([
      [1234567, 0.5, -2],
      [1234567, 0.5, -2],
      "QVector3D",
    ]);
  }
  await expectClause("QVector3D.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QVector3D.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector3D(1234567, 0.5, -2).repr()).toBe(
      "PySide6.QtGui.QVector3D(1234567.000000, 0.500000, -2.000000)",
    );
  }
  await expectClause("QVector3D.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QVector3D.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector3D.toJSON(QVector3D)", [[1234567, 0.5, -2]])).toEqual([
      '{"QVector3D":[1234567,0.5,-2]}',
      true,
    ]);
  }
  await expectClause("QVector3D.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QVector3D.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector3D.valueOf(QVector3D)", [[1234567, 0.5, -2]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QVector3D.valueOf/refuses");
});

test("QVector3D::fromArray/exact", async () => {
  await expectClause("QVector3D::fromArray/exact");
});

// An array of other than 3 numbers throws a RangeError. (chosen)
test("QVector3D::fromLength/count", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector3D::fromLength(number)", [2])).toEqual("RangeError");
    expect(call(qt, "QVector3D::fromLength(number)", [3])).toEqual("nothing");
    expect(call(qt, "QVector3D::fromLength(number)", [4])).toEqual("RangeError");
  }
  await expectClause("QVector3D::fromLength/count");
});

// The vector is a row with w = 1, so this is the transposed matrix's map. (observed)
test("QVector3D.timesMatrix/row", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QVector3D.timesMatrix(QVector3D,QMatrix4x4)", [
        [1, 2, 3],
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
      ]),
    ).toEqual([0.02500000037252903, 0.10000000149011612, 0.22499999403953552]);
  }
  await expectClause("QVector3D.timesMatrix/row");
});

test("QVector3D.timesMatrix/exact", async () => {
  await expectClause("QVector3D.timesMatrix/exact");
});

// As in OpenGL, y counts from the bottom: a point above the middle has a window y above the
// viewport's middle. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.project/y-up", async () => {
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
      call(qt, "QVector3D.project(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [-1, 1, 0],
        [],
        [],
        [10, 20, 800, 600],
      ]),
    ).toEqual([10, 620, 0.5]);
  }
  await expectClause("QVector3D.project/y-up");
});

// The cube from -1 to 1 fills the viewport, with depth from 0 to 1. (observed)
test("QVector3D.project/cube", async () => {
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
      call(qt, "QVector3D.project(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [-1, 1, 0],
        [],
        [],
        [10, 20, 800, 600],
      ]),
    ).toEqual([10, 620, 0.5]);
  }
  await expectClause("QVector3D.project/cube");
});

// The model-view matrix applies first, and then the projection. (observed)
test("QVector3D.project/order", async () => {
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
      call(qt, "QVector3D.project(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [0, 0, 0],
        [["translate", 1, 0, 0]],
        [["scale", 0.5]],
        [10, 20, 800, 600],
      ]),
    ).toEqual([610, 320, 0.5]);
  }
  await expectClause("QVector3D.project/order");
});

// A w of 0 is taken as 1. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.project/zero-w", async () => {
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
      call(qt, "QVector3D.project(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [1, 1, 1],
        [],
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]],
        [10, 20, 800, 600],
      ]),
    ).toEqual([810, 620, 1]);
  }
  await expectClause("QVector3D.project/zero-w");
});

// Not only a w of 0 is taken as 1, but any within 1e-5 of it. (observed, against QVector3D
// Class, Qt 5.14 documentation)
test("QVector3D.project/small-w", async () => {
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
      call(qt, "QVector3D.project(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [1, 1, 1],
        [],
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.00000762939453125]],
        [10, 20, 800, 600],
      ]),
    ).toEqual([810, 620, 1]);
  }
  await expectClause("QVector3D.project/small-w");
});

test("QVector3D.project/exact", async () => {
  await expectClause("QVector3D.project/exact");
});

// As in OpenGL, y counts from the bottom: a window y above the viewport's middle gives a point
// above the middle. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.unproject/y-up", async () => {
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
      call(qt, "QVector3D.unproject(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [10, 20, 1],
        [],
        [],
        [10, 20, 800, 600],
      ]),
    ).toEqual([-1, -1, 1]);
  }
  await expectClause("QVector3D.unproject/y-up");
});

// The viewport, with depth from 0 to 1, goes back to the cube from -1 to 1. (observed)
test("QVector3D.unproject/cube", async () => {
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
      call(qt, "QVector3D.unproject(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [10, 20, 1],
        [],
        [],
        [10, 20, 800, 600],
      ]),
    ).toEqual([-1, -1, 1]);
  }
  await expectClause("QVector3D.unproject/cube");
});

// A w of 0 is taken as 1. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.unproject/zero-w", async () => {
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
      call(qt, "QVector3D.unproject(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [810, 620, 0.5],
        [],
        [["values", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0]],
        [10, 20, 800, 600],
      ]),
    ).toEqual([1, 1, 1]);
  }
  await expectClause("QVector3D.unproject/zero-w");
});

// Not only a w of 0 is taken as 1, but any within 1e-5 of it. With a near plane at 1e6, the
// middle of the window unprojects to z = -1 and not -1e6. (observed, against QVector3D Class, Qt
// 5.14 documentation)
test("QVector3D.unproject/distant-near-plane", async () => {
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
      call(qt, "QVector3D.unproject(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [400, 300, 0],
        [],
        [["perspective", 45, 1.3333333333333333, 1000000, 4000000]],
        [0, 0, 800, 600],
      ]),
    ).toEqual([0, 0, -1]);
  }
  await expectClause("QVector3D.unproject/distant-near-plane");
});

// A singular transform silently acts as the identity. (observed)
test("QVector3D.unproject/singular", async () => {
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
      call(qt, "QVector3D.unproject(QVector3D,QMatrix4x4,QMatrix4x4,QRect)", [
        [810, 620, 1],
        [["values", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
        [],
        [10, 20, 800, 600],
      ]),
    ).toEqual([1, 1, 1]);
  }
  await expectClause("QVector3D.unproject/singular");
});

test("QVector3D.unproject/exact", async () => {
  await expectClause("QVector3D.unproject/exact");
});

// The variant holds the vector. (documented in QVector3D Class, Qt 5.14 documentation)
test("QVector3D.toVariant/holds", async () => {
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
    expect(call(qt, "QVector3D.toVariant(QVector3D)", [[1, 2, 3]])).toEqual([
      "QVector3D",
      false,
      "QVariant(QVector3D, QVector3D(1, 2, 3))",
      [1, 2, 3],
    ]);
  }
  await expectClause("QVector3D.toVariant/holds");
});

// The variant's type has the name of the class. (observed)
test("QVector3D.toVariant/type-name", async () => {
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
    expect(call(qt, "QVector3D.toVariant(QVector3D)", [[1, 2, 3]])).toEqual([
      "QVector3D",
      false,
      "QVariant(QVector3D, QVector3D(1, 2, 3))",
      [1, 2, 3],
    ]);
  }
  await expectClause("QVector3D.toVariant/type-name");
});

// A variant of a null vector is null, and its text has a blank before the last bracket.
// (observed)
test("QVector3D.toVariant/null-and-spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QVector3D.toVariant(QVector3D)", [[0, 0, 0]])).toEqual([
      "QVector3D",
      true,
      "QVariant(QVector3D, QVector3D(0, 0, 0) )",
      [0, 0, 0],
    ]);
  }
  await expectClause("QVector3D.toVariant/null-and-spaced");
});

test("QVector3D.toVariant/exact", async () => {
  await expectClause("QVector3D.toVariant/exact");
});
