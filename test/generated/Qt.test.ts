// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// Each enum counts from 0, in this order: IgnoreAspectRatio, KeepAspectRatio,
// KeepAspectRatioByExpanding, OddEvenFill, WindingFill, XAxis, YAxis, ZAxis. (observed)
test("Qt::enums/numbers", async () => {
  for (const qt of entries()) {
    expect(call(qt, "Qt::enums()", [])).toEqual([0, 1, 2, 0, 1, 0, 1, 2]);
  }
  await expectClause("Qt::enums/numbers");
});

test("Qt::enums/exact", async () => {
  await expectClause("Qt::enums/exact");
});
