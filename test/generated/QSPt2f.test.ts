/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSPt2f.equals/no-tolerance", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(1, 2).equals(new QSPt2f(1, 2))).toBe(true);
  expect(new QSPt2f(1, 2).equals(new QSPt2f(4, 6))).toBe(false);
  expect(new QSPt2f(0, 0).equals(new QSPt2f(-0, -0))).toBe(true);
  expect(new QSPt2f(NaN, NaN).equals(new QSPt2f(NaN, NaN))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSPt2f.notEquals/no-tolerance", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(1, 2).notEquals(new QSPt2f(1, 2))).toBe(false);
  expect(new QSPt2f(1, 2).notEquals(new QSPt2f(4, 6))).toBe(true);
  expect(new QSPt2f(0, 0).notEquals(new QSPt2f(-0, -0))).toBe(false);
  expect(new QSPt2f(NaN, NaN).notEquals(new QSPt2f(NaN, NaN))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSPt2f::QSPt2f/independent", "KMatplot", ({ QSPt2f }) => {
  const point = new QSPt2f(1, 2);
  const point2 = new QSPt2f(4, 6).clone();
  point2.assign(point);
  expect(new QSPt2f(point)).toHold([1, 2]);
  expect(point.clone()).toHold([1, 2]);
  expect(point2).toHold([1, 2]);
});

// It is the class name and the contents, as in QSPt2f(1, 2). (chosen)
testClause("QSPt2f.toString/contents", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(1, 2).toString()).toBe("QSPt2f(1, 2)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSPt2f.valueOf/refuses", "KMatplot", ({ QSPt2f }) => {
  const point = new QSPt2f(1, 2);
  expect(point.className).toBe("QSPt2f");
  expect(() => point + 1).toThrow(TypeError);
  expect(() => point.equals({})).toThrow(TypeError);
});

// It is the origin. (documented in QSPt2f Class Reference, KMatplot 0.4 documentation)
testClause("QSPt2f::QSPt2f/origin", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f()).toHold([0, 0]);
});

// The coordinates are kept as they are given. (chosen)
testClause("QSPt2f::QSPt2f/stores", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(1.5, -2.75)).toHold([1.5, -2.75]);
  expect(new QSPt2f(NaN, 3e9)).toHold([NaN, 3e9]);
});

// It works on each coordinate by itself. (chosen)
testClause("QSPt2f.plus/componentwise", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(4, 6).plus(new QSPt2f(1, 2))).toHold([5, 8]);
  expect(new QSPt2f(2147483647, 2147483647).plus(new QSPt2f(2, 2))).toHold([
    2147483649, 2147483649,
  ]);
});

// It works on each coordinate by itself. (chosen)
testClause("QSPt2f.minus/componentwise", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(4, 6).minus(new QSPt2f(1, 2))).toHold([3, 4]);
  expect(new QSPt2f(-2147483647, -2147483647).minus(new QSPt2f(2, 2))).toHold([
    -2147483649, -2147483649,
  ]);
});

// It is the nearest QPoint, with halves going away from zero. (chosen)
testClause("QSPt2f.point/nearest", "KMatplot", ({ QSPt2f }) => {
  expect(new QSPt2f(2.5, -2.5).point()).toBeBitEqual([3, -3]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSPt2f.equals/exact", "KMatplot"],
  ["QSPt2f.notEquals/exact", "KMatplot"],
  ["QSPt2f.clone/exact", "KMatplot"],
  ["QSPt2f::QSPt2f/exact-copy", "KMatplot"],
  ["QSPt2f.assign/exact", "KMatplot"],
  ["QSPt2f::QSPt2f/exact-default", "KMatplot"],
  ["QSPt2f::QSPt2f/exact", "KMatplot"],
  ["QSPt2f.set/exact", "KMatplot"],
  ["QSPt2f.plus/exact", "KMatplot"],
  ["QSPt2f.minus/exact", "KMatplot"],
  ["QSPt2f::QSPt2f/exact-QPoint", "KMatplot"],
  ["QSPt2f.point/exact", "KMatplot"],
]);
