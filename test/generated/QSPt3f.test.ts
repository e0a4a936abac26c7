/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSPt3f.equals/no-tolerance", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(1, 2, 3).equals(new QSPt3f(1, 2, 3))).toBe(true);
  expect(new QSPt3f(1, 2, 3).equals(new QSPt3f(4, 6, 8))).toBe(false);
  expect(new QSPt3f(0, 0, 0).equals(new QSPt3f(-0, -0, -0))).toBe(true);
  expect(new QSPt3f(NaN, NaN, NaN).equals(new QSPt3f(NaN, NaN, NaN))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSPt3f.notEquals/no-tolerance", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(1, 2, 3).notEquals(new QSPt3f(1, 2, 3))).toBe(false);
  expect(new QSPt3f(1, 2, 3).notEquals(new QSPt3f(4, 6, 8))).toBe(true);
  expect(new QSPt3f(0, 0, 0).notEquals(new QSPt3f(-0, -0, -0))).toBe(false);
  expect(new QSPt3f(NaN, NaN, NaN).notEquals(new QSPt3f(NaN, NaN, NaN))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSPt3f::QSPt3f/independent", "KMatplot", ({ QSPt3f }) => {
  const point = new QSPt3f(1, 2, 3);
  const point2 = new QSPt3f(4, 6, 8).clone();
  point2.assign(point);
  expect(new QSPt3f(point)).toHold([1, 2, 3]);
  expect(point.clone()).toHold([1, 2, 3]);
  expect(point2).toHold([1, 2, 3]);
});

// It is the class name and the contents, as in QSPt3f(1, 2, 3). (chosen)
testClause("QSPt3f.toString/contents", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(1, 2, 3).toString()).toBe("QSPt3f(1, 2, 3)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSPt3f.valueOf/refuses", "KMatplot", ({ QSPt3f }) => {
  const point = new QSPt3f(1, 2, 3);
  expect(point.className).toBe("QSPt3f");
  expect(() => point + 1).toThrow(TypeError);
  expect(() => point.equals({})).toThrow(TypeError);
});

// It is the origin. (documented in QSPt3f Class Reference, KMatplot 0.4 documentation)
testClause("QSPt3f::QSPt3f/origin", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f()).toHold([0, 0, 0]);
});

// The coordinates are kept as they are given. (chosen)
testClause("QSPt3f::QSPt3f/stores", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(1.5, -2.75, 3)).toHold([1.5, -2.75, 3]);
  expect(new QSPt3f(NaN, 3e9, 0)).toHold([NaN, 3e9, 0]);
});

// It works on each coordinate by itself. (chosen)
testClause("QSPt3f.plus/componentwise", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(4, 6, 8).plus(new QSPt3f(1, 2, 3))).toHold([5, 8, 11]);
  expect(new QSPt3f(2147483647, 2147483647, 2147483647).plus(new QSPt3f(2, 2, 2))).toHold([
    2147483649, 2147483649, 2147483649,
  ]);
});

// It works on each coordinate by itself. (chosen)
testClause("QSPt3f.minus/componentwise", "KMatplot", ({ QSPt3f }) => {
  expect(new QSPt3f(4, 6, 8).minus(new QSPt3f(1, 2, 3))).toHold([3, 4, 5]);
  expect(new QSPt3f(-2147483647, -2147483647, -2147483647).minus(new QSPt3f(2, 2, 2))).toHold([
    -2147483649, -2147483649, -2147483649,
  ]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSPt3f.equals/exact", "KMatplot"],
  ["QSPt3f.notEquals/exact", "KMatplot"],
  ["QSPt3f.clone/exact", "KMatplot"],
  ["QSPt3f::QSPt3f/exact-copy", "KMatplot"],
  ["QSPt3f.assign/exact", "KMatplot"],
  ["QSPt3f::QSPt3f/exact-default", "KMatplot"],
  ["QSPt3f::QSPt3f/exact", "KMatplot"],
  ["QSPt3f.set/exact", "KMatplot"],
  ["QSPt3f.plus/exact", "KMatplot"],
  ["QSPt3f.minus/exact", "KMatplot"],
]);
