/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSGColor.equals/no-tolerance", "KMatplot", ({ QSGColor }) => {
  expect(new QSGColor(1, 2, 3, 4).equals(new QSGColor(1, 2, 3, 4))).toBe(true);
  expect(new QSGColor(1, 2, 3, 4).equals(new QSGColor(1, 2, 3, 255))).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSGColor.notEquals/no-tolerance", "KMatplot", ({ QSGColor }) => {
  expect(new QSGColor(1, 2, 3, 4).notEquals(new QSGColor(1, 2, 3, 4))).toBe(false);
  expect(new QSGColor(1, 2, 3, 4).notEquals(new QSGColor(1, 2, 3, 255))).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSGColor::QSGColor/independent", "KMatplot", ({ QSGColor }) => {
  const color = new QSGColor(1, 2, 3, 4);
  const color2 = new QSGColor(1, 2, 3, 255).clone();
  color2.assign(color);
  expect(new QSGColor(color)).toHold([1, 2, 3, 4]);
  expect(color.clone()).toHold([1, 2, 3, 4]);
  expect(color2).toHold([1, 2, 3, 4]);
});

// It is the class name and the contents, as in QSGColor(1, 2, 3, 4). (chosen)
testClause("QSGColor.toString/contents", "KMatplot", ({ QSGColor }) => {
  expect(new QSGColor(1, 2, 3, 4).toString()).toBe("QSGColor(1, 2, 3, 4)");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSGColor.valueOf/refuses", "KMatplot", ({ QSGColor }) => {
  const color = new QSGColor(1, 2, 3, 4);
  expect(color.className).toBe("QSGColor");
  expect(() => color + 1).toThrow(TypeError);
  expect(() => color.equals({})).toThrow(TypeError);
});

// It is black. (documented in QSGColor Class Reference, KMatplot 0.4 documentation)
testClause("QSGColor::QSGColor/black", "KMatplot", ({ QSGColor }) => {
  expect(new QSGColor()).toHold([0, 0, 0, 255]);
});

// The default colour is opaque. (chosen)
testClause("QSGColor::QSGColor/opaque", "KMatplot", ({ QSGColor }) => {
  expect(new QSGColor()).toHold([0, 0, 0, 255]);
});

// Each channel keeps the low eight bits of its int, as an unsigned char does. (documented in
// QSGColor Class Reference, KMatplot 0.4 documentation)
testClause("QSGColor.set/low-bits", "KMatplot", ({ QSGColor }) => {
  const color = new QSGColor(0, 0, 0, 0);
  color.set(256, -1, 300, 7);
  expect(color).toHold([0, 255, 44, 7]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSGColor.equals/exact", "KMatplot"],
  ["QSGColor.notEquals/exact", "KMatplot"],
  ["QSGColor.clone/exact", "KMatplot"],
  ["QSGColor::QSGColor/exact-copy", "KMatplot"],
  ["QSGColor.assign/exact", "KMatplot"],
  ["QSGColor::QSGColor/exact-default", "KMatplot"],
  ["QSGColor::QSGColor/exact", "KMatplot"],
  ["QSGColor.set/exact", "KMatplot"],
]);
