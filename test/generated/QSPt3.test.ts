/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSPt3.equals/no-tolerance", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(1, 2, 3).equals(new QSPt3(1, 2, 3))).toBe(true);
  expect(new QSPt3(1, 2, 3).equals(new QSPt3(4, 6, 8))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSPt3.notEquals/no-tolerance", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(1, 2, 3).notEquals(new QSPt3(1, 2, 3))).toBe(false);
  expect(new QSPt3(1, 2, 3).notEquals(new QSPt3(4, 6, 8))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSPt3::QSPt3/independent", "KMatplot", ({ QSPt3 }) => {
  const point = new QSPt3(1, 2, 3);
  const point2 = new QSPt3(4, 6, 8).clone();
  point2.assign(point);
  expect(new QSPt3(point)).toHold([1, 2, 3]);
  expect(point.clone()).toHold([1, 2, 3]);
  expect(point2).toHold([1, 2, 3]);
});

// It is the class name and the contents, as in QSPt3(1, 2, 3). (chosen)
testClause("QSPt3.toString/contents", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(1, 2, 3).toString()).toBe("QSPt3(1, 2, 3)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSPt3.valueOf/refuses", "KMatplot", ({ QSPt3 }) => {
  const point = new QSPt3(1, 2, 3);
  expect(point.className).toBe("QSPt3");
  expect(() => point + 1).toThrow(TypeError);
  expect(() => point.equals({})).toThrow(TypeError);
});

// It is the origin. (documented in QSPt3 Class Reference, KMatplot 0.4 documentation)
testClause("QSPt3::QSPt3/origin", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3()).toHold([0, 0, 0]);
});

// A fraction is cut towards zero, and NaN or what does not fit in 32 bits is -2147483648. (chosen)
testClause("QSPt3::QSPt3/stores", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(1.5, -2.75, 3)).toHold([1, -2, 3]);
  expect(new QSPt3(NaN, 3e9, 0)).toHold([-2147483648, -2147483648, 0]);
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
testClause("QSPt3.plus/componentwise", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(4, 6, 8).plus(new QSPt3(1, 2, 3))).toHold([5, 8, 11]);
  expect(new QSPt3(2147483647, 2147483647, 2147483647).plus(new QSPt3(2, 2, 2))).toHold([
    -2147483647, -2147483647, -2147483647,
  ]);
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
testClause("QSPt3.minus/componentwise", "KMatplot", ({ QSPt3 }) => {
  expect(new QSPt3(4, 6, 8).minus(new QSPt3(1, 2, 3))).toHold([3, 4, 5]);
  expect(new QSPt3(-2147483647, -2147483647, -2147483647).minus(new QSPt3(2, 2, 2))).toHold([
    2147483647, 2147483647, 2147483647,
  ]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSPt3.equals/exact", "KMatplot"],
  ["QSPt3.notEquals/exact", "KMatplot"],
  ["QSPt3.clone/exact", "KMatplot"],
  ["QSPt3::QSPt3/exact-copy", "KMatplot"],
  ["QSPt3.assign/exact", "KMatplot"],
  ["QSPt3::QSPt3/exact-default", "KMatplot"],
  ["QSPt3::QSPt3/exact", "KMatplot"],
  ["QSPt3.set/exact", "KMatplot"],
  ["QSPt3.plus/exact", "KMatplot"],
  ["QSPt3.minus/exact", "KMatplot"],
]);
