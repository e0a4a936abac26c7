/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testExactClauses } from "../support/generated";

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["batch2D.dotProduct/exact", "Qt 5.6 to 6.12"],
  ["batch2D.length/exact", "Qt 5.6 to 6.12"],
  ["batch2D.normalized/exact", "Qt 5.6 to 6.12"],
  ["batch2D.distanceToPoint/exact", "Qt 5.6 to 6.12"],
  ["batch2D.distanceToLine/exact", "Qt 5.6 to 6.12"],
]);
