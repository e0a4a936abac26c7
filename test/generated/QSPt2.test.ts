/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSPt2.equals/no-tolerance", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(1, 2).equals(new QSPt2(1, 2))).toBe(true);
  expect(new QSPt2(1, 2).equals(new QSPt2(4, 6))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSPt2.notEquals/no-tolerance", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(1, 2).notEquals(new QSPt2(1, 2))).toBe(false);
  expect(new QSPt2(1, 2).notEquals(new QSPt2(4, 6))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSPt2::QSPt2/independent", "KMatplot", ({ QSPt2 }) => {
  const point = new QSPt2(1, 2);
  const point2 = new QSPt2(4, 6).clone();
  point2.assign(point);
  expect(new QSPt2(point)).toHold([1, 2]);
  expect(point.clone()).toHold([1, 2]);
  expect(point2).toHold([1, 2]);
});

// It is the class name and the contents, as in QSPt2(1, 2). (chosen)
testClause("QSPt2.toString/contents", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(1, 2).toString()).toBe("QSPt2(1, 2)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSPt2.valueOf/refuses", "KMatplot", ({ QSPt2 }) => {
  const point = new QSPt2(1, 2);
  expect(point.className).toBe("QSPt2");
  expect(() => point + 1).toThrow(TypeError);
  expect(() => point.equals({})).toThrow(TypeError);
});

// It is the origin. (documented in QSPt2 Class Reference, KMatplot 0.4 documentation)
testClause("QSPt2::QSPt2/origin", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2()).toHold([0, 0]);
});

// A fraction is cut towards zero, and NaN or what does not fit in 32 bits is -2147483648. (chosen)
testClause("QSPt2::QSPt2/stores", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(1.5, -2.75)).toHold([1, -2]);
  expect(new QSPt2(NaN, 3e9)).toHold([-2147483648, -2147483648]);
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
testClause("QSPt2.plus/componentwise", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(4, 6).plus(new QSPt2(1, 2))).toHold([5, 8]);
  expect(new QSPt2(2147483647, 2147483647).plus(new QSPt2(2, 2))).toHold([
    -2147483647, -2147483647,
  ]);
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
testClause("QSPt2.minus/componentwise", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(4, 6).minus(new QSPt2(1, 2))).toHold([3, 4]);
  expect(new QSPt2(-2147483647, -2147483647).minus(new QSPt2(2, 2))).toHold([
    2147483647, 2147483647,
  ]);
});

// It is the nearest QPoint, with halves going away from zero. (chosen)
testClause("QSPt2.point/nearest", "KMatplot", ({ QSPt2 }) => {
  expect(new QSPt2(3, -3).point()).toBeBitEqual([3, -3]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSPt2.equals/exact", "KMatplot"],
  ["QSPt2.notEquals/exact", "KMatplot"],
  ["QSPt2.clone/exact", "KMatplot"],
  ["QSPt2::QSPt2/exact-copy", "KMatplot"],
  ["QSPt2.assign/exact", "KMatplot"],
  ["QSPt2::QSPt2/exact-default", "KMatplot"],
  ["QSPt2::QSPt2/exact", "KMatplot"],
  ["QSPt2.set/exact", "KMatplot"],
  ["QSPt2.plus/exact", "KMatplot"],
  ["QSPt2.minus/exact", "KMatplot"],
  ["QSPt2::QSPt2/exact-QPoint", "KMatplot"],
  ["QSPt2.point/exact", "KMatplot"],
]);
