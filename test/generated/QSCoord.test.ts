/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is mm × dpi / 25.4, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
testClause("QSCoord::mmToPixels/formula", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.mmToPixels(127, 144)).toBe(720);
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4 documentation)
testClause("QSCoord::mmToPixels/default-dpi", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.mmToPixels(127)).toBe(360);
});

// It is pixels × 25.4 / dpi, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
testClause("QSCoord::pixelsToMM/formula", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pixelsToMM(720, 144)).toBe(127);
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4 documentation)
testClause("QSCoord::pixelsToMM/default-dpi", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pixelsToMM(720)).toBe(254);
});

// It is points × dpi / 72, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
testClause("QSCoord::pointsToPixels/formula", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pointsToPixels(10, 144)).toBe(20);
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4 documentation)
testClause("QSCoord::pointsToPixels/default-dpi", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pointsToPixels(10)).toBe(10);
});

// It is pixels × 72 / dpi, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
testClause("QSCoord::pixelsToPoints/formula", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pixelsToPoints(10, 144)).toBe(5);
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4 documentation)
testClause("QSCoord::pixelsToPoints/default-dpi", "KMatplot", ({ QSCoord }) => {
  expect(QSCoord.pixelsToPoints(10)).toBe(10);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSCoord::mmToPixels/exact", "KMatplot"],
  ["QSCoord::pixelsToMM/exact", "KMatplot"],
  ["QSCoord::pointsToPixels/exact", "KMatplot"],
  ["QSCoord::pixelsToPoints/exact", "KMatplot"],
]);
