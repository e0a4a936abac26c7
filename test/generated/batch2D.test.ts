// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { expectClause } from "../support/clauses";

test("batch2D.dotProduct/exact", async () => {
  await expectClause("batch2D.dotProduct/exact");
});

test("batch2D.length/exact", async () => {
  await expectClause("batch2D.length/exact");
});

test("batch2D.normalized/exact", async () => {
  await expectClause("batch2D.normalized/exact");
});

test("batch2D.distanceToPoint/exact", async () => {
  await expectClause("batch2D.distanceToPoint/exact");
});

test("batch2D.distanceToLine/exact", async () => {
  await expectClause("batch2D.distanceToLine/exact");
});
