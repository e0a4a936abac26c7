/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testExactClauses } from "../support/generated";

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["batch3D.dotProduct/exact", "Qt 5.6 to 6.12"],
  ["batch3D.length/exact", "Qt 5.6 to 6.12"],
  ["batch3D.normalized/exact", "Qt 5.6 to 6.12"],
  ["batch3D.distanceToPoint/exact", "Qt 5.6 to 6.12"],
  ["batch3D.distanceToLine/exact", "Qt 5.6 to 6.12"],
  ["batch3D.crossProduct/exact", "Qt 5.6 to 6.12"],
  ["batch3D.normal/exact-2", "Qt 5.6 to 6.12"],
  ["batch3D.normal/exact-3", "Qt 5.6 to 6.12"],
  ["batch3D.distanceToPlane/exact-3", "Qt 5.6 to 6.12"],
  ["batch3D.distanceToPlane/exact-4", "Qt 5.6 to 6.12"],
  ["batch3D.map/exact", "Qt 5.6 to 6.12"],
  ["batch3D.mapVector/exact", "Qt 5.6 to 6.12"],
  ["batch3D.project/exact", "Qt 5.6 to 6.12"],
  ["batch3D.unproject/exact", "Qt 5.6 to 6.12"],
]);
