/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSRectf.equals/no-tolerance", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(1, 2, 3, 4).equals(new QSRectf(1, 2, 3, 4))).toBe(true);
  expect(new QSRectf(1, 2, 3, 4).equals(new QSRectf(5, 7, -4, -2))).toBe(false);
  expect(new QSRectf(0, 0, 0, 0).equals(new QSRectf(-0, -0, -0, -0))).toBe(true);
  expect(new QSRectf(NaN, NaN, NaN, NaN).equals(new QSRectf(NaN, NaN, NaN, NaN))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSRectf.notEquals/no-tolerance", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(1, 2, 3, 4).notEquals(new QSRectf(1, 2, 3, 4))).toBe(false);
  expect(new QSRectf(1, 2, 3, 4).notEquals(new QSRectf(5, 7, -4, -2))).toBe(true);
  expect(new QSRectf(0, 0, 0, 0).notEquals(new QSRectf(-0, -0, -0, -0))).toBe(false);
  expect(new QSRectf(NaN, NaN, NaN, NaN).notEquals(new QSRectf(NaN, NaN, NaN, NaN))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSRectf::QSRectf/independent", "KMatplot", ({ QSRectf }) => {
  const rect = new QSRectf(1, 2, 3, 4);
  const rect2 = new QSRectf(5, 7, -4, -2).clone();
  rect2.assign(rect);
  expect(new QSRectf(rect)).toHold([1, 2, 3, 4]);
  expect(rect.clone()).toHold([1, 2, 3, 4]);
  expect(rect2).toHold([1, 2, 3, 4]);
});

// It is the class name and the contents, as in QSRectf(1, 2, 3, 4). (chosen)
testClause("QSRectf.toString/contents", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(1, 2, 3, 4).toString()).toBe("QSRectf(1, 2, 3, 4)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSRectf.valueOf/refuses", "KMatplot", ({ QSRectf }) => {
  const rect = new QSRectf(1, 2, 3, 4);
  expect(rect.className).toBe("QSRectf");
  expect(() => rect + 1).toThrow(TypeError);
  expect(() => rect.equals({})).toThrow(TypeError);
});

// It has no size, and is at the origin. (chosen)
testClause("QSRectf::QSRectf/empty", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf()).toHold([0, 0, 0, 0]);
});

// As the parameter names say, the first argument is p2() and the second is p1(). With norm, the
// rectangle is then normalized. (chosen)
testClause("QSRectf::QSRectf/second-first", "KMatplot", ({ QSPt2f, QSRectf }) => {
  expect(new QSRectf(new QSPt2f(1, 5), new QSPt2f(5, 7), false)).toHold([5, 7, -4, -2]);
  expect(new QSRectf(new QSPt2f(1, 5), new QSPt2f(5, 7), true)).toHold([1, 5, 4, 2]);
});

// It is pos. (chosen)
testClause("QSRectf.p1/corner", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).p1()).toHold([5, 7]);
});

// It is pos + size. (chosen)
testClause("QSRectf.p2/corner", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).p2()).toHold([1, 5]);
});

// It is the corner of least x and y. (chosen)
testClause("QSRectf.topLeft/corner", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).topLeft()).toHold([1, 5]);
});

// It is the corner of greatest x and y. (chosen)
testClause("QSRectf.bottomRight/corner", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).bottomRight()).toHold([5, 7]);
});

// p2() stays where it is. (chosen)
testClause("QSRectf.setP1/keeps-opposite", "KMatplot", ({ QSPt2f, QSRectf }) => {
  const rect = new QSRectf(5, 7, -4, -2);
  rect.setP1(new QSPt2f(2, 3));
  expect(rect).toHold([2, 3, -1, 2]);
});

// p1() stays where it is. (chosen)
testClause("QSRectf.setP2/keeps-opposite", "KMatplot", ({ QSPt2f, QSRectf }) => {
  const rect = new QSRectf(5, 7, -4, -2);
  rect.setP2(new QSPt2f(2, 3));
  expect(rect).toHold([5, 7, -3, -4]);
});

// The rectangle runs from the point to its old bottomRight(). (chosen)
testClause("QSRectf.setTopLeft/keeps-opposite", "KMatplot", ({ QSPt2f, QSRectf }) => {
  const rect = new QSRectf(5, 7, -4, -2);
  rect.setTopLeft(new QSPt2f(2, 3));
  expect(rect).toHold([2, 3, 3, 4]);
});

// The rectangle runs from its old topLeft() to the point. (chosen)
testClause("QSRectf.setBottomRight/keeps-opposite", "KMatplot", ({ QSPt2f, QSRectf }) => {
  const rect = new QSRectf(5, 7, -4, -2);
  rect.setBottomRight(new QSPt2f(2, 3));
  expect(rect).toHold([1, 5, 1, -2]);
});

// It returns the same area with the width and height not negative, and changes nothing else.
// (chosen)
testClause("QSRectf.normalize/positive", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).normalize()).toHold([1, 5, 4, 2]);
});

// It returns the same area with the width not negative, and changes nothing else. (chosen)
testClause("QSRectf.normalizeWidth/positive", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).normalizeWidth()).toHold([1, 7, 4, -2]);
});

// It returns the same area with the height not negative, and changes nothing else. (chosen)
testClause("QSRectf.normalizeHeight/positive", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).normalizeHeight()).toHold([5, 5, -4, 2]);
});

// The border is inside, and the signs of the size do not matter. (chosen)
testClause("QSRectf.contains/border", "KMatplot", ({ QSPt2f, QSRectf }) => {
  expect(new QSRectf(5, 7, -4, -2).contains(new QSPt2f(1, 6))).toBe(true);
  expect(new QSRectf(5, 7, -4, -2).contains(new QSPt2f(0, 6))).toBe(false);
});

// It becomes the normalized bounding box of both. A rectangle of no size counts as a point.
// (chosen)
testClause("QSRectf.unite/bounding-box", "KMatplot", ({ QSRectf }) => {
  const rect = new QSRectf(5, 7, -4, -2);
  rect.unite(new QSRectf(0, 0, 0, 0));
  expect(rect).toHold([0, 0, 5, 7]);
});

// The position and the size are each rounded, with halves going away from zero. (chosen)
testClause("QSRectf.rect/rounds", "KMatplot", ({ QSRectf }) => {
  expect(new QSRectf(0.5, -0.5, 2.4, 2.6).rect()).toBeBitEqual([1, -1, 2, 3]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSRectf.equals/exact", "KMatplot"],
  ["QSRectf.notEquals/exact", "KMatplot"],
  ["QSRectf.clone/exact", "KMatplot"],
  ["QSRectf::QSRectf/exact-copy", "KMatplot"],
  ["QSRectf.assign/exact", "KMatplot"],
  ["QSRectf::QSRectf/exact-default", "KMatplot"],
  ["QSRectf::QSRectf/exact", "KMatplot"],
  ["QSRectf::QSRectf/exact-size", "KMatplot"],
  ["QSRectf::QSRectf/exact-QRect", "KMatplot"],
  ["QSRectf::QSRectf/exact-corners", "KMatplot"],
  ["QSRectf.p1/exact", "KMatplot"],
  ["QSRectf.p2/exact", "KMatplot"],
  ["QSRectf.topLeft/exact", "KMatplot"],
  ["QSRectf.bottomRight/exact", "KMatplot"],
  ["QSRectf.setP1/exact", "KMatplot"],
  ["QSRectf.setP2/exact", "KMatplot"],
  ["QSRectf.setTopLeft/exact", "KMatplot"],
  ["QSRectf.setBottomRight/exact", "KMatplot"],
  ["QSRectf.normalize/exact", "KMatplot"],
  ["QSRectf.normalizeWidth/exact", "KMatplot"],
  ["QSRectf.normalizeHeight/exact", "KMatplot"],
  ["QSRectf.contains/exact", "KMatplot"],
  ["QSRectf.unite/exact", "KMatplot"],
  ["QSRectf.rect/exact", "KMatplot"],
]);
