/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Each enum counts from 0, in this order: IgnoreAspectRatio, KeepAspectRatio,
// KeepAspectRatioByExpanding, OddEvenFill, WindingFill, XAxis, YAxis, ZAxis. (observed)
testClause("Qt::enums/numbers", "Qt 4.8 to 6.12", ({ Qt }) => {
  expect(Qt.IgnoreAspectRatio).toBe(0);
  expect(Qt.KeepAspectRatio).toBe(1);
  expect(Qt.KeepAspectRatioByExpanding).toBe(2);
  expect(Qt.OddEvenFill).toBe(0);
  expect(Qt.WindingFill).toBe(1);
  expect(Qt.XAxis).toBe(0);
  expect(Qt.YAxis).toBe(1);
  expect(Qt.ZAxis).toBe(2);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([["Qt::enums/exact", "Qt 4.8 to 6.12"]]);
