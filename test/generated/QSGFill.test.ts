/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause("QSGFill.equals/no-tolerance", "KMatplot", ({ FillStyle, QSGColor, QSGFill }) => {
  const fill = new QSGFill(FillStyle.Solid);
  fill.color = new QSGColor(1, 2, 3, 255);
  const fill2 = new QSGFill(FillStyle.Solid);
  fill2.color = new QSGColor(1, 2, 3, 255);
  expect(fill.equals(fill2)).toBe(true);

  const fill3 = new QSGFill(FillStyle.Solid);
  fill3.color = new QSGColor(1, 2, 3, 255);
  const fill4 = new QSGFill(FillStyle.Half);
  fill4.color = new QSGColor(9, 2, 3, 255);
  expect(fill3.equals(fill4)).toBe(false);
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause("QSGFill.notEquals/no-tolerance", "KMatplot", ({ FillStyle, QSGColor, QSGFill }) => {
  const fill = new QSGFill(FillStyle.Solid);
  fill.color = new QSGColor(1, 2, 3, 255);
  const fill2 = new QSGFill(FillStyle.Solid);
  fill2.color = new QSGColor(1, 2, 3, 255);
  expect(fill.notEquals(fill2)).toBe(false);

  const fill3 = new QSGFill(FillStyle.Solid);
  fill3.color = new QSGColor(1, 2, 3, 255);
  const fill4 = new QSGFill(FillStyle.Half);
  fill4.color = new QSGColor(9, 2, 3, 255);
  expect(fill3.notEquals(fill4)).toBe(true);
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause("QSGFill::QSGFill/independent", "KMatplot", ({ FillStyle, QSGColor, QSGFill }) => {
  const fill = new QSGFill(FillStyle.Solid);
  fill.color = new QSGColor(1, 2, 3, 255);
  const fill2 = new QSGFill(FillStyle.Half);
  fill2.color = new QSGColor(9, 2, 3, 255);
  const fill3 = fill2.clone();
  fill3.assign(fill);
  expect(new QSGFill(fill)).toHold([1, 1, 2, 3, 255]);
  expect(fill.clone()).toHold([1, 1, 2, 3, 255]);
  expect(fill3).toHold([1, 1, 2, 3, 255]);
});

// It is the class name and the contents, as in QSGFill(Solid, QSGColor(1, 2, 3, 255)). (chosen)
testClause("QSGFill.toString/contents", "KMatplot", ({ FillStyle, QSGColor, QSGFill }) => {
  const fill = new QSGFill(FillStyle.Solid);
  fill.color = new QSGColor(1, 2, 3, 255);
  expect(fill.toString()).toBe("QSGFill(Solid, QSGColor(1, 2, 3, 255))");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause("QSGFill.valueOf/refuses", "KMatplot", ({ FillStyle, QSGColor, QSGFill }) => {
  const fill = new QSGFill(FillStyle.Solid);
  fill.color = new QSGColor(1, 2, 3, 255);
  expect(fill.className).toBe("QSGFill");
  expect(() => fill + 1).toThrow(TypeError);
  expect(() => fill.equals({})).toThrow(TypeError);
});

// It is solid white. (documented in QSGFill Class Reference, KMatplot 0.4 documentation)
testClause("QSGFill::QSGFill/solid-white", "KMatplot", ({ QSGFill }) => {
  expect(new QSGFill()).toHold([1, 255, 255, 255, 255]);
});

// A fill made from a style alone is opaque white. (chosen)
testClause("QSGFill::QSGFill/white", "KMatplot", ({ FillStyle, QSGFill }) => {
  expect(new QSGFill(FillStyle.Horiz)).toHold([9, 255, 255, 255, 255]);
});

// It has the style Transparent, and is white. (chosen)
testClause("QSGFill::transparentFill/transparent", "KMatplot", ({ QSGFill }) => {
  expect(QSGFill.transparentFill.style).toBe(0);
  expect(QSGFill.transparentFill.color.r).toBe(255);
  expect(QSGFill.transparentFill.color.g).toBe(255);
  expect(QSGFill.transparentFill.color.b).toBe(255);
  expect(QSGFill.transparentFill.color.a).toBe(255);
});

// Each style has the number of the Qt brush style that it stands for. (documented in QSGFill Class
// Reference, KMatplot 0.4 documentation)
testClause("QSGFill::Style/numbers", "KMatplot", ({ FillStyle, QSGFill }) => {
  expect(QSGFill.Transparent).toBe(0);
  expect(QSGFill.Solid).toBe(1);
  expect(QSGFill.Half).toBe(6);
  expect(QSGFill.Horiz).toBe(9);
  expect(QSGFill.Vert).toBe(10);
  expect(QSGFill.Cross).toBe(11);
  expect(QSGFill.BDiag).toBe(12);
  expect(QSGFill.FDiag).toBe(13);
  expect(QSGFill.DiagCross).toBe(14);
  expect(FillStyle.Transparent).toBe(0);
  expect(FillStyle.Solid).toBe(1);
  expect(FillStyle.Half).toBe(6);
  expect(FillStyle.Horiz).toBe(9);
  expect(FillStyle.Vert).toBe(10);
  expect(FillStyle.Cross).toBe(11);
  expect(FillStyle.BDiag).toBe(12);
  expect(FillStyle.FDiag).toBe(13);
  expect(FillStyle.DiagCross).toBe(14);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSGFill.equals/exact", "KMatplot"],
  ["QSGFill.notEquals/exact", "KMatplot"],
  ["QSGFill.clone/exact", "KMatplot"],
  ["QSGFill::QSGFill/exact-copy", "KMatplot"],
  ["QSGFill.assign/exact", "KMatplot"],
  ["QSGFill::QSGFill/exact-default", "KMatplot"],
  ["QSGFill::QSGFill/exact", "KMatplot"],
  ["QSGFill::transparentFill/exact", "KMatplot"],
]);
