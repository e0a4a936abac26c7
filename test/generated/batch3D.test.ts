// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { expectClause } from "../support/clauses";

test("batch3D.dotProduct/exact", async () => {
  await expectClause("batch3D.dotProduct/exact");
});

test("batch3D.length/exact", async () => {
  await expectClause("batch3D.length/exact");
});

test("batch3D.normalized/exact", async () => {
  await expectClause("batch3D.normalized/exact");
});

test("batch3D.distanceToPoint/exact", async () => {
  await expectClause("batch3D.distanceToPoint/exact");
});

test("batch3D.distanceToLine/exact", async () => {
  await expectClause("batch3D.distanceToLine/exact");
});

test("batch3D.crossProduct/exact", async () => {
  await expectClause("batch3D.crossProduct/exact");
});

test("batch3D.normal/exact-2", async () => {
  await expectClause("batch3D.normal/exact-2");
});

test("batch3D.normal/exact-3", async () => {
  await expectClause("batch3D.normal/exact-3");
});

test("batch3D.distanceToPlane/exact-3", async () => {
  await expectClause("batch3D.distanceToPlane/exact-3");
});

test("batch3D.distanceToPlane/exact-4", async () => {
  await expectClause("batch3D.distanceToPlane/exact-4");
});

test("batch3D.map/exact", async () => {
  await expectClause("batch3D.map/exact");
});

test("batch3D.mapVector/exact", async () => {
  await expectClause("batch3D.mapVector/exact");
});

test("batch3D.project/exact", async () => {
  await expectClause("batch3D.project/exact");
});

test("batch3D.unproject/exact", async () => {
  await expectClause("batch3D.unproject/exact");
});
