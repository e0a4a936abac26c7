// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { after, call, entries, expectClause } from "../support/clauses";

// With no argument, every component is 0. (observed)
test("QVector4D::QVector4D/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QVector4D::QVector4D/null");
});

test("QVector4D::QVector4D/exact-default", async () => {
  await expectClause("QVector4D::QVector4D/exact-default");
});

// Each component is stored as the nearest float32, so a double loses precision. (observed)
test("QVector4D::QVector4D/float-storage", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0.1, 16777217, 0, 0)).toBeBitEqual([
      0.10000000149011612, 16777216, 0, 0,
    ]);
  }
  await expectClause("QVector4D::QVector4D/float-storage");
});

// Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.
// (observed)
test("QVector4D::QVector4D/not-finite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(NaN, -Infinity, 0, 0)).toBeBitEqual([NaN, -Infinity, 0, 0]);
  }
  await expectClause("QVector4D::QVector4D/not-finite");
});

test("QVector4D::QVector4D/exact-components", async () => {
  await expectClause("QVector4D::QVector4D/exact-components");
});

// From a QPoint, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector4D::QVector4D/from-point", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QPoint(1, 2))).toBeBitEqual([1, 2, 0, 0]);
  }
  await expectClause("QVector4D::QVector4D/from-point");
});

test("QVector4D::QVector4D/exact-point", async () => {
  await expectClause("QVector4D::QVector4D/exact-point");
});

// From a QPointF, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector4D::QVector4D/from-pointf", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QPointF(1, 2))).toBeBitEqual([1, 2, 0, 0]);
  }
  await expectClause("QVector4D::QVector4D/from-pointf");
});

test("QVector4D::QVector4D/exact-pointf", async () => {
  await expectClause("QVector4D::QVector4D/exact-pointf");
});

// From a QVector2D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector4D::QVector4D/from-vector2d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QVector2D(1, 2))).toBeBitEqual([1, 2, 0, 0]);
  }
  await expectClause("QVector4D::QVector4D/from-vector2d");
});

test("QVector4D::QVector4D/exact-vector2d", async () => {
  await expectClause("QVector4D::QVector4D/exact-vector2d");
});

// From a QVector3D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector4D::QVector4D/from-vector3d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QVector3D(1, 2, 3))).toBeBitEqual([1, 2, 3, 0]);
  }
  await expectClause("QVector4D::QVector4D/from-vector3d");
});

test("QVector4D::QVector4D/exact-vector3d", async () => {
  await expectClause("QVector4D::QVector4D/exact-vector3d");
});

// From a QVector4D, it takes the coordinates that both have. Others are dropped, or set to 0.
// (observed)
test("QVector4D::QVector4D/from-vector4d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QVector4D(1, 2, 3, 4))).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QVector4D::QVector4D/from-vector4d");
});

test("QVector4D::QVector4D/exact-vector4d", async () => {
  await expectClause("QVector4D::QVector4D/exact-vector4d");
});

// From a QVector2D and numbers, the numbers are the remaining components. (observed)
test("QVector4D::QVector4D/extends-2d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QVector2D(1, 2), 3, 4)).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QVector4D::QVector4D/extends-2d");
});

test("QVector4D::QVector4D/exact-extended-2d", async () => {
  await expectClause("QVector4D::QVector4D/exact-extended-2d");
});

// From a QVector3D and numbers, the numbers are the remaining components. (observed)
test("QVector4D::QVector4D/extends-3d", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(new qt.QVector3D(1, 2, 3), 4)).toBeBitEqual([1, 2, 3, 4]);
  }
  await expectClause("QVector4D::QVector4D/extends-3d");
});

test("QVector4D::QVector4D/exact-extended-3d", async () => {
  await expectClause("QVector4D::QVector4D/exact-extended-3d");
});

// It is the x component. (observed)
test("QVector4D.x/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).x()).toBe(1);
  }
  await expectClause("QVector4D.x/reads");
});

test("QVector4D.x/exact", async () => {
  await expectClause("QVector4D.x/exact");
});

// It sets x and nothing else. (observed)
test("QVector4D.setX/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setX(9))).toBeBitEqual([9, 2, 3, 4]);
  }
  await expectClause("QVector4D.setX/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector4D.setX/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setX(NaN))).toBeBitEqual([NaN, 2, 3, 4]);
  }
  await expectClause("QVector4D.setX/not-finite");
});

test("QVector4D.setX/exact", async () => {
  await expectClause("QVector4D.setX/exact");
});

// It is the y component. (observed)
test("QVector4D.y/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).y()).toBe(2);
  }
  await expectClause("QVector4D.y/reads");
});

test("QVector4D.y/exact", async () => {
  await expectClause("QVector4D.y/exact");
});

// It sets y and nothing else. (observed)
test("QVector4D.setY/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setY(9))).toBeBitEqual([1, 9, 3, 4]);
  }
  await expectClause("QVector4D.setY/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector4D.setY/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setY(NaN))).toBeBitEqual([1, NaN, 3, 4]);
  }
  await expectClause("QVector4D.setY/not-finite");
});

test("QVector4D.setY/exact", async () => {
  await expectClause("QVector4D.setY/exact");
});

// It is the z component. (observed)
test("QVector4D.z/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).z()).toBe(3);
  }
  await expectClause("QVector4D.z/reads");
});

test("QVector4D.z/exact", async () => {
  await expectClause("QVector4D.z/exact");
});

// It sets z and nothing else. (observed)
test("QVector4D.setZ/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setZ(9))).toBeBitEqual([1, 2, 9, 4]);
  }
  await expectClause("QVector4D.setZ/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector4D.setZ/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setZ(NaN))).toBeBitEqual([1, 2, NaN, 4]);
  }
  await expectClause("QVector4D.setZ/not-finite");
});

test("QVector4D.setZ/exact", async () => {
  await expectClause("QVector4D.setZ/exact");
});

// It is the w component. (observed)
test("QVector4D.w/reads", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).w()).toBe(4);
  }
  await expectClause("QVector4D.w/reads");
});

test("QVector4D.w/exact", async () => {
  await expectClause("QVector4D.w/exact");
});

// It sets w and nothing else. (observed)
test("QVector4D.setW/sets", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setW(9))).toBeBitEqual([1, 2, 3, 9]);
  }
  await expectClause("QVector4D.setW/sets");
});

// A release build takes NaN and infinities like any value. (observed)
test("QVector4D.setW/not-finite", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setW(NaN))).toBeBitEqual([1, 2, 3, NaN]);
  }
  await expectClause("QVector4D.setW/not-finite");
});

test("QVector4D.setW/exact", async () => {
  await expectClause("QVector4D.setW/exact");
});

// Indices 0 to 3 give the components in order. (observed)
test("QVector4D.at/index", async () => {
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
    expect(new qt.QVector4D(1, 2, 3, 4).at(1)).toBe(2);
  }
  await expectClause("QVector4D.at/index");
});

test("QVector4D.at/exact", async () => {
  await expectClause("QVector4D.at/exact");
});

// It sets the component at that index and nothing else. (observed)
test("QVector4D.setAt/index", async () => {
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
    expect(after(new qt.QVector4D(1, 2, 3, 4), (it) => it.setAt(1, 9))).toBeBitEqual([1, 9, 3, 4]);
  }
  await expectClause("QVector4D.setAt/index");
});

test("QVector4D.setAt/exact", async () => {
  await expectClause("QVector4D.setAt/exact");
});

// An index must be from 0 to 3. Any other, which C++ leaves undefined, throws a RangeError.
// (chosen)
test("QVector4D.at/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector4D.at(number)", [4])).toEqual(["RangeError", "RangeError"]);
  }
  await expectClause("QVector4D.at/range");
});

// It is true just when every component is exactly 0. (observed)
test("QVector4D.isNull/zeros", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0, 0, 0, 0).isNull()).toBe(true);
    expect(new qt.QVector4D(0, 1e-45, 0, 0).isNull()).toBe(false);
  }
  await expectClause("QVector4D.isNull/zeros");
});

// -0 counts as zero. (observed)
test("QVector4D.isNull/negative-zero", async () => {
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
    expect(new qt.QVector4D(-0, 0, 0, 0).isNull()).toBe(true);
  }
  await expectClause("QVector4D.isNull/negative-zero");
});

// -0 does not count as zero, so a negated null vector is not null. (observed)
test("QVector4D.isNull/positive-zero-only", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector4D(-0, 0, 0, 0).isNull()).toBe(false);
  }
  await expectClause("QVector4D.isNull/positive-zero-only");
});

test("QVector4D.isNull/exact", async () => {
  await expectClause("QVector4D.isNull/exact");
});

// Each component is the sum of the two components in its place. (observed)
test("QVector4D.plus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(8, 6, -4, 2).plus(new qt.QVector4D(2, -3, 4, 1))).toBeBitEqual([
      10, 3, 0, 3,
    ]);
  }
  await expectClause("QVector4D.plus/componentwise");
});

test("QVector4D.plus/exact-vector", async () => {
  await expectClause("QVector4D.plus/exact-vector");
});

// Each component is the sum of the two components in its place. (observed)
test("QVector4D.addAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector4D(8, 6, -4, 2), (it) => it.addAssign(new qt.QVector4D(2, -3, 4, 1))),
    ).toBeBitEqual([10, 3, 0, 3]);
  }
  await expectClause("QVector4D.addAssign/componentwise");
});

test("QVector4D.addAssign/exact-vector", async () => {
  await expectClause("QVector4D.addAssign/exact-vector");
});

// Each component is the difference of the two components in its place. (observed)
test("QVector4D.minus/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(8, 6, -4, 2).minus(new qt.QVector4D(2, -3, 4, 1))).toBeBitEqual([
      6, 9, -8, 1,
    ]);
  }
  await expectClause("QVector4D.minus/componentwise");
});

test("QVector4D.minus/exact-vector", async () => {
  await expectClause("QVector4D.minus/exact-vector");
});

// Each component is the difference of the two components in its place. (observed)
test("QVector4D.subAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector4D(8, 6, -4, 2), (it) => it.subAssign(new qt.QVector4D(2, -3, 4, 1))),
    ).toBeBitEqual([6, 9, -8, 1]);
  }
  await expectClause("QVector4D.subAssign/componentwise");
});

test("QVector4D.subAssign/exact-vector", async () => {
  await expectClause("QVector4D.subAssign/exact-vector");
});

// Each component is the product of the two components in its place. (observed)
test("QVector4D.times/componentwise", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(8, 6, -4, 2).times(new qt.QVector4D(2, -3, 4, 1))).toBeBitEqual([
      16, -18, -16, 2,
    ]);
  }
  await expectClause("QVector4D.times/componentwise");
});

test("QVector4D.times/exact-vector", async () => {
  await expectClause("QVector4D.times/exact-vector");
});

// Each component is multiplied by the number. (observed)
test("QVector4D.times/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(8, 6, -4, 2).times(2)).toBeBitEqual([16, 12, -8, 4]);
  }
  await expectClause("QVector4D.times/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector4D.times/float-number", async () => {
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
    expect(new qt.QVector4D(9, 9, 9, 9).times(0.1)).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector4D.times/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector4D.times/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector4D(9, 9, 9, 9).times(0.1)).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector4D.times/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector4D.times/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, -1, 0, 0).times(Infinity)).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QVector4D.times/forbidden-number");
});

test("QVector4D.times/exact-number", async () => {
  await expectClause("QVector4D.times/exact-number");
});

// Each component is the product of the two components in its place. (observed)
test("QVector4D.mulAssign/componentwise", async () => {
  for (const qt of entries()) {
    expect(
      after(new qt.QVector4D(8, 6, -4, 2), (it) => it.mulAssign(new qt.QVector4D(2, -3, 4, 1))),
    ).toBeBitEqual([16, -18, -16, 2]);
  }
  await expectClause("QVector4D.mulAssign/componentwise");
});

test("QVector4D.mulAssign/exact-vector", async () => {
  await expectClause("QVector4D.mulAssign/exact-vector");
});

// Each component is multiplied by the number. (observed)
test("QVector4D.mulAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(8, 6, -4, 2), (it) => it.mulAssign(2))).toBeBitEqual([
      16, 12, -8, 4,
    ]);
  }
  await expectClause("QVector4D.mulAssign/scales");
});

// The number is rounded to float32 first. (observed)
test("QVector4D.mulAssign/float-number", async () => {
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
    expect(after(new qt.QVector4D(9, 9, 9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.9000000357627869, 0.9000000357627869, 0.9000000357627869, 0.9000000357627869,
    ]);
  }
  await expectClause("QVector4D.mulAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector4D.mulAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector4D(9, 9, 9, 9), (it) => it.mulAssign(0.1))).toBeBitEqual([
      0.8999999761581421, 0.8999999761581421, 0.8999999761581421, 0.8999999761581421,
    ]);
  }
  await expectClause("QVector4D.mulAssign/double-number");
});

// Qt 6 forbids a factor that is not finite, but a release build gives infinities or NaN.
// (observed)
test("QVector4D.mulAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, -1, 0, 0), (it) => it.mulAssign(Infinity))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QVector4D.mulAssign/forbidden-number");
});

test("QVector4D.mulAssign/exact-number", async () => {
  await expectClause("QVector4D.mulAssign/exact-number");
});

// Each component is the quotient of the two components in its place. (observed)
test("QVector4D.dividedBy/componentwise", async () => {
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
    expect(new qt.QVector4D(8, 6, -4, 2).dividedBy(new qt.QVector4D(2, -3, 4, 1))).toBeBitEqual([
      4, -2, -1, 2,
    ]);
  }
  await expectClause("QVector4D.dividedBy/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector4D.dividedBy/zero-component", async () => {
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
    expect(new qt.QVector4D(1, -1, 0, 0).dividedBy(new qt.QVector4D(0, 0, 0, 0))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QVector4D.dividedBy/zero-component");
});

test("QVector4D.dividedBy/exact-vector", async () => {
  await expectClause("QVector4D.dividedBy/exact-vector");
});

// Each component is divided by the number. (observed)
test("QVector4D.dividedBy/scales", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(8, 6, -4, 2).dividedBy(2)).toBeBitEqual([4, 3, -2, 1]);
  }
  await expectClause("QVector4D.dividedBy/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector4D.dividedBy/float-number", async () => {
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
    expect(new qt.QVector4D(7, 7, 7, 7).dividedBy(0.3)).toBeBitEqual([
      23.333332061767578, 23.333332061767578, 23.333332061767578, 23.333332061767578,
    ]);
    expect(new qt.QVector4D(5, 5, 5, 5).dividedBy(3)).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector4D.dividedBy/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector4D.dividedBy/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector4D(7, 7, 7, 7).dividedBy(0.3)).toBeBitEqual([
      23.33333396911621, 23.33333396911621, 23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector4D.dividedBy/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector4D.dividedBy/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, -1, 0, 0).dividedBy(0)).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QVector4D.dividedBy/forbidden-number");
});

test("QVector4D.dividedBy/exact-number", async () => {
  await expectClause("QVector4D.dividedBy/exact-number");
});

// Each component is the quotient of the two components in its place. (observed)
test("QVector4D.divAssign/componentwise", async () => {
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
      after(new qt.QVector4D(8, 6, -4, 2), (it) => it.divAssign(new qt.QVector4D(2, -3, 4, 1))),
    ).toBeBitEqual([4, -2, -1, 2]);
  }
  await expectClause("QVector4D.divAssign/componentwise");
});

// Qt 6 forbids a divisor component that is zero or NaN, but a release build gives the infinity
// or NaN. (observed)
test("QVector4D.divAssign/zero-component", async () => {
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
      after(new qt.QVector4D(1, -1, 0, 0), (it) => it.divAssign(new qt.QVector4D(0, 0, 0, 0))),
    ).toBeBitEqual([Infinity, -Infinity, NaN, NaN]);
  }
  await expectClause("QVector4D.divAssign/zero-component");
});

test("QVector4D.divAssign/exact-vector", async () => {
  await expectClause("QVector4D.divAssign/exact-vector");
});

// Each component is divided by the number. (observed)
test("QVector4D.divAssign/scales", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(8, 6, -4, 2), (it) => it.divAssign(2))).toBeBitEqual([
      4, 3, -2, 1,
    ]);
  }
  await expectClause("QVector4D.divAssign/scales");
});

// The number is rounded to float32 first. The division is a true one, not a product with a
// reciprocal. (observed)
test("QVector4D.divAssign/float-number", async () => {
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
    expect(after(new qt.QVector4D(7, 7, 7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.333332061767578, 23.333332061767578, 23.333332061767578, 23.333332061767578,
    ]);
    expect(after(new qt.QVector4D(5, 5, 5, 5), (it) => it.divAssign(3))).toBeBitEqual([
      1.6666666269302368, 1.6666666269302368, 1.6666666269302368, 1.6666666269302368,
    ]);
  }
  await expectClause("QVector4D.divAssign/float-number");
});

// The number stays a double, and only the result is rounded. (observed)
test("QVector4D.divAssign/double-number", async () => {
  for (const qt of entries("4.8")) {
    expect(after(new qt.QVector4D(7, 7, 7, 7), (it) => it.divAssign(0.3))).toBeBitEqual([
      23.33333396911621, 23.33333396911621, 23.33333396911621, 23.33333396911621,
    ]);
  }
  await expectClause("QVector4D.divAssign/double-number");
});

// Qt 6 forbids a divisor of zero or NaN, but a release build gives infinities or NaN. (observed)
test("QVector4D.divAssign/forbidden-number", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, -1, 0, 0), (it) => it.divAssign(0))).toBeBitEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
  }
  await expectClause("QVector4D.divAssign/forbidden-number");
});

test("QVector4D.divAssign/exact-number", async () => {
  await expectClause("QVector4D.divAssign/exact-number");
});

// Each component changes sign. (observed)
test("QVector4D.negated/opposite", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, -2, 3, -4).negated()).toBeBitEqual([-1, 2, -3, 4]);
  }
  await expectClause("QVector4D.negated/opposite");
});

// It is not the null vector minus this one: 0 becomes -0. (observed)
test("QVector4D.negated/signed-zero", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0, 1, 1, 1).negated()).toBeBitEqual([-0, -1, -1, -1]);
  }
  await expectClause("QVector4D.negated/signed-zero");
});

test("QVector4D.negated/exact", async () => {
  await expectClause("QVector4D.negated/exact");
});

// It is the sum of the component products. (observed)
test("QVector4D::dotProduct/sum", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector4D.dotProduct(new qt.QVector4D(1, 2, 0, 0), new qt.QVector4D(3, -4, 0, 0)),
    ).toBe(-5);
  }
  await expectClause("QVector4D::dotProduct/sum");
});

// Every product and every partial sum is rounded to float32, from x onwards. (observed)
test("QVector4D::dotProduct/float-steps", async () => {
  for (const qt of entries()) {
    expect(
      qt.QVector4D.dotProduct(
        new qt.QVector4D(4097, -4096, 0, 0),
        new qt.QVector4D(4097, 4098, 0, 0),
      ),
    ).toBe(0);
  }
  await expectClause("QVector4D::dotProduct/float-steps");
});

test("QVector4D::dotProduct/exact", async () => {
  await expectClause("QVector4D::dotProduct/exact");
});

// It is the dot product of the vector with itself. (observed)
test("QVector4D.lengthSquared/own-dot", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(3, -4, 0, 0).lengthSquared()).toBe(25);
  }
  await expectClause("QVector4D.lengthSquared/own-dot");
});

// It overflows once a square is too large for float32. (observed)
test("QVector4D.lengthSquared/overflow", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(100000000000000000000, 0, 0, 0).lengthSquared()).toBe(Infinity);
  }
  await expectClause("QVector4D.lengthSquared/overflow");
});

test("QVector4D.lengthSquared/exact", async () => {
  await expectClause("QVector4D.lengthSquared/exact");
});

// It is the distance from the origin. (observed)
test("QVector4D.length/euclidean", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(3, -4, 0, 0).length()).toBe(5);
    expect(new qt.QVector4D(0, 0, 0, 0).length()).toBe(0);
  }
  await expectClause("QVector4D.length/euclidean");
});

// It is the double root of the float32 lengthSquared, so it overflows and underflows early.
// (observed)
test("QVector4D.length/root-of-float", async () => {
  for (const qt of entries("4.8")) {
    expect(new qt.QVector4D(1, 1, 0, 0).length()).toBe(1.4142135623730951);
    expect(new qt.QVector4D(100000000000000000000, 0, 0, 0).length()).toBe(Infinity);
    expect(new qt.QVector4D(1e-30, 0, 0, 0).length()).toBe(0);
  }
  await expectClause("QVector4D.length/root-of-float");
});

// The squares are summed in doubles, and the root is rounded once. (observed)
test("QVector4D.length/double-sum", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector4D(1, 2, 3, 0).length()).toBe(3.7416574954986572);
  }
  await expectClause("QVector4D.length/double-sum");
});

// It is Qt's own running-scale sum in float32, which neither overflows nor underflows on the
// way. (observed)
test("QVector4D.length/hypot", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(1, 0, 3, 1).length()).toBe(3.316624641418457);
  }
  await expectClause("QVector4D.length/hypot");
});

// An infinite component gives infinity, even beside a NaN. (observed)
test("QVector4D.length/infinite", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(Infinity, NaN, 0, 0).length()).toBe(Infinity);
  }
  await expectClause("QVector4D.length/infinite");
});

test("QVector4D.length/exact", async () => {
  await expectClause("QVector4D.length/exact");
});

// It gives the vector of length 1 in the same direction. (observed)
test("QVector4D.normalized/unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(3, -4, 0, 0).normalized()).toBeBitEqual([
      0.6000000238418579, -0.800000011920929, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/unit");
});

// A null vector gives the null vector. (observed)
test("QVector4D.normalized/null", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalized/null");
});

// A vector of very nearly unit length is left as it is. (observed)
test("QVector4D.normalized/near-unit", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 5e-7, 0, 0).normalized()).toBeBitEqual([
      1, 4.999999987376214e-7, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector4D.normalized/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 5e-7, 0, 0).normalized()).toBeBitEqual([
      1, 4.999999987376214e-7, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector4D.normalized/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(1.000005, 0, 0, 0).normalized()).toBeBitEqual([
      1.0000050067901611, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector4D.normalized/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector4D(1.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalized/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), gives the null
// vector. (observed)
test("QVector4D.normalized/tiny", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(5e-7, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalized/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector4D.normalized/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(0.000005, 0, 0, 0).normalized()).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalized/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector4D.normalized/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector4D(0.000005, 0, 0, 0).normalized()).toBeBitEqual([1, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalized/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector4D.normalized/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector4D(1, 3, 0, 0).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector4D.normalized/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(1, 3, 0, 0).normalized()).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalized/float-quotient");
});

test("QVector4D.normalized/exact", async () => {
  await expectClause("QVector4D.normalized/exact");
});

// It gives the vector of length 1 in the same direction. (observed)
test("QVector4D.normalize/unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(3, -4, 0, 0), (it) => it.normalize())).toBeBitEqual([
      0.6000000238418579, -0.800000011920929, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/unit");
});

// A null vector stays as it is. (observed)
test("QVector4D.normalize/null", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(0, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([0, 0, 0, 0]);
  }
  await expectClause("QVector4D.normalize/null");
});

// A vector of very nearly unit length is left as it is. (observed)
test("QVector4D.normalize/near-unit", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 5e-7, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/near-unit");
});

// A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. (observed)
test("QVector4D.normalize/near-unit-threshold", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(1, 5e-7, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1, 4.999999987376214e-7, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/near-unit-threshold");
});

// A length of 1.000005 counts as 1, so the vector is left as it is. (observed)
test("QVector4D.normalize/near-unit-wide", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector4D(1.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1.0000050067901611, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/near-unit-wide");
});

// A length of 1.000005 does not count as 1, so the vector is scaled. (observed)
test("QVector4D.normalize/near-unit-narrow", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector4D(1.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/near-unit-narrow");
});

// A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), stays as it is.
// (observed)
test("QVector4D.normalize/tiny", async () => {
  for (const qt of entries()) {
    expect(after(new qt.QVector4D(5e-7, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      4.999999987376214e-7, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/tiny");
});

// A length between 1e-6 and 1e-5 is too short to normalize. (observed)
test("QVector4D.normalize/short-refused", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector4D(0.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      0.000004999999873689376, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/short-refused");
});

// A length between 1e-6 and 1e-5 is long enough to normalize. (observed)
test("QVector4D.normalize/short-scaled", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector4D(0.000005, 0, 0, 0), (it) => it.normalize())).toBeBitEqual([
      1, 0, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/short-scaled");
});

// Each component is divided by the double length, and rounded once. (observed)
test("QVector4D.normalize/double-quotient", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(after(new qt.QVector4D(1, 3, 0, 0), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486833214759827, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/double-quotient");
});

// Each component is divided by the float32 length. (observed)
test("QVector4D.normalize/float-quotient", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(after(new qt.QVector4D(1, 3, 0, 0), (it) => it.normalize())).toBeBitEqual([
      0.3162277638912201, 0.9486832618713379, 0, 0,
    ]);
  }
  await expectClause("QVector4D.normalize/float-quotient");
});

test("QVector4D.normalize/exact", async () => {
  await expectClause("QVector4D.normalize/exact");
});

// x and y are each rounded to the nearest integer, and other components are dropped. (observed)
test("QVector4D.toPoint/nearest", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1.7, -2.2, 9, 9).toPoint()).toBeBitEqual([2, -2]);
  }
  await expectClause("QVector4D.toPoint/nearest");
});

// A tie goes up. (observed)
test("QVector4D.toPoint/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(new qt.QVector4D(-1.5, 2.5, 0, 0).toPoint()).toBeBitEqual([-1, 3]);
  }
  await expectClause("QVector4D.toPoint/ties-up");
});

// A tie goes away from zero. (observed)
test("QVector4D.toPoint/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(new qt.QVector4D(-1.5, 2.5, 0, 0).toPoint()).toBeBitEqual([-2, 3]);
  }
  await expectClause("QVector4D.toPoint/ties-away");
});

test("QVector4D.toPoint/exact", async () => {
  await expectClause("QVector4D.toPoint/exact");
});

// It is x and y, unchanged. (observed)
test("QVector4D.toPointF/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1.5, 2, 3, 4).toPointF()).toBeBitEqual([1.5, 2]);
  }
  await expectClause("QVector4D.toPointF/drops");
});

test("QVector4D.toPointF/exact", async () => {
  await expectClause("QVector4D.toPointF/exact");
});

// The last components are dropped. (observed)
test("QVector4D.toVector2D/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).toVector2D()).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector4D.toVector2D/drops");
});

test("QVector4D.toVector2D/exact", async () => {
  await expectClause("QVector4D.toVector2D/exact");
});

// The last components are dropped. (observed)
test("QVector4D.toVector3D/drops", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).toVector3D()).toBeBitEqual([1, 2, 3]);
  }
  await expectClause("QVector4D.toVector3D/drops");
});

test("QVector4D.toVector3D/exact", async () => {
  await expectClause("QVector4D.toVector3D/exact");
});

// The components are divided by w. (observed)
test("QVector4D.toVector2DAffine/divides", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(2, 4, 6, 2).toVector2DAffine()).toBeBitEqual([1, 2]);
  }
  await expectClause("QVector4D.toVector2DAffine/divides");
});

// A w of 0 gives the null vector. From Qt 5 on, so does -0. (observed)
test("QVector4D.toVector2DAffine/zero-w", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(2, 4, 6, 0).toVector2DAffine()).toBeBitEqual([0, 0]);
  }
  await expectClause("QVector4D.toVector2DAffine/zero-w");
});

test("QVector4D.toVector2DAffine/exact", async () => {
  await expectClause("QVector4D.toVector2DAffine/exact");
});

// The components are divided by w. (observed)
test("QVector4D.toVector3DAffine/divides", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(2, 4, 6, 2).toVector3DAffine()).toBeBitEqual([1, 2, 3]);
  }
  await expectClause("QVector4D.toVector3DAffine/divides");
});

// A w of 0 gives the null vector. From Qt 5 on, so does -0. (observed)
test("QVector4D.toVector3DAffine/zero-w", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(2, 4, 6, 0).toVector3DAffine()).toBeBitEqual([0, 0, 0]);
  }
  await expectClause("QVector4D.toVector3DAffine/zero-w");
});

test("QVector4D.toVector3DAffine/exact", async () => {
  await expectClause("QVector4D.toVector3DAffine/exact");
});

// It is true just when every pair of numbers is equal, with no tolerance. (observed)
test("QVector4D.equals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).equals(new qt.QVector4D(1, 2, 3, 4))).toBe(true);
    expect(new qt.QVector4D(1, 2, 3, 4).equals(new qt.QVector4D(1, 2, 3, 4.000000953674316))).toBe(
      false,
    );
  }
  await expectClause("QVector4D.equals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector4D.equals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0, 0, 0, 0).equals(new qt.QVector4D(-0, -0, -0, -0))).toBe(true);
    expect(new qt.QVector4D(NaN, NaN, NaN, NaN).equals(new qt.QVector4D(NaN, NaN, NaN, NaN))).toBe(
      false,
    );
  }
  await expectClause("QVector4D.equals/zeros-and-nan");
});

test("QVector4D.equals/exact", async () => {
  await expectClause("QVector4D.equals/exact");
});

// It is false just when every pair of numbers is equal, with no tolerance. (observed)
test("QVector4D.notEquals/no-tolerance", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1, 2, 3, 4).notEquals(new qt.QVector4D(1, 2, 3, 4))).toBe(false);
    expect(
      new qt.QVector4D(1, 2, 3, 4).notEquals(new qt.QVector4D(1, 2, 3, 4.000000953674316)),
    ).toBe(true);
  }
  await expectClause("QVector4D.notEquals/no-tolerance");
});

// 0 equals -0, and NaN equals nothing. (observed)
test("QVector4D.notEquals/zeros-and-nan", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(0, 0, 0, 0).notEquals(new qt.QVector4D(-0, -0, -0, -0))).toBe(false);
    expect(
      new qt.QVector4D(NaN, NaN, NaN, NaN).notEquals(new qt.QVector4D(NaN, NaN, NaN, NaN)),
    ).toBe(true);
  }
  await expectClause("QVector4D.notEquals/zeros-and-nan");
});

test("QVector4D.notEquals/exact", async () => {
  await expectClause("QVector4D.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QVector4D.clone/copy", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1234567, 0.5, -2, 4).clone()).toBeBitEqual([1234567, 0.5, -2, 4]);
  }
  await expectClause("QVector4D.clone/copy");
});

test("QVector4D.clone/exact", async () => {
  await expectClause("QVector4D.clone/exact");
});

test("QVector4D.assign/exact", async () => {
  await expectClause("QVector4D.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QVector4D.toString/debug", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1234567, 0.5, -2, 4).toString()).toBe(
      "QVector4D(1.23457e+06, 0.5, -2, 4)",
    );
  }
  await expectClause("QVector4D.toString/debug");
});

// An exact tie in the seventh digit goes to the even digit. (observed)
test("QVector4D.toString/ties-to-even", async () => {
  for (const qt of entries("4.8", "5.6")) {
    expect(new qt.QVector4D(1.015625, 0, 0, 0).toString()).toBe("QVector4D(1.01562, 0, 0, 0)");
  }
  await expectClause("QVector4D.toString/ties-to-even");
});

// An exact tie in the seventh digit goes away from zero. (observed)
test("QVector4D.toString/ties-away", async () => {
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
    expect(new qt.QVector4D(1.015625, 0, 0, 0).toString()).toBe("QVector4D(1.01563, 0, 0, 0)");
  }
  await expectClause("QVector4D.toString/ties-away");
});

test("QVector4D.toString/exact", async () => {
  await expectClause("QVector4D.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QVector4D.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector4D.toTuple(QVector4D)", [[1234567, 0.5, -2, 4]])).toEqual([
      [1234567, 0.5, -2, 4],
      [1234567, 0.5, -2, 4],
      "QVector4D",
    ]);
  }
  await expectClause("QVector4D.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QVector4D.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(new qt.QVector4D(1234567, 0.5, -2, 4).repr()).toBe(
      "PySide6.QtGui.QVector4D(1234567.000000, 0.500000, -2.000000, 4.000000)",
    );
  }
  await expectClause("QVector4D.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QVector4D.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector4D.toJSON(QVector4D)", [[1234567, 0.5, -2, 4]])).toEqual([
      '{"QVector4D":[1234567,0.5,-2,4]}',
      true,
    ]);
  }
  await expectClause("QVector4D.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QVector4D.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector4D.valueOf(QVector4D)", [[1234567, 0.5, -2, 4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QVector4D.valueOf/refuses");
});

test("QVector4D::fromArray/exact", async () => {
  await expectClause("QVector4D::fromArray/exact");
});

// An array of other than 4 numbers throws a RangeError. (chosen)
test("QVector4D::fromLength/count", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVector4D::fromLength(number)", [3])).toEqual("RangeError");
    expect(call(qt, "QVector4D::fromLength(number)", [4])).toEqual("nothing");
    expect(call(qt, "QVector4D::fromLength(number)", [5])).toEqual("RangeError");
  }
  await expectClause("QVector4D::fromLength/count");
});

// The vector is a row, so this is the transposed matrix's map. (observed)
test("QVector4D.timesMatrix/row", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QVector4D.timesMatrix(QVector4D,QMatrix4x4)", [
        [1, 2, 3, 4],
        [["values", 1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 3, 7, 0, 0, 0, 2]],
      ]),
    ).toEqual([1, 4, 9, 46]);
  }
  await expectClause("QVector4D.timesMatrix/row");
});

test("QVector4D.timesMatrix/exact", async () => {
  await expectClause("QVector4D.timesMatrix/exact");
});

test("QVector4D.toVariant/exact", async () => {
  await expectClause("QVector4D.toVariant/exact");
});
