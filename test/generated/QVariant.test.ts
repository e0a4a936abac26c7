// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// A QRectF converts to a QRect and a QPointF to a QPoint. A type that does not convert, as a
// point to a vector, gives the default value. (observed)
test("QVariant.value/converts", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(call(qt, "QVariant.value(QRectF)", [[1.25, 2, 3, 4]])).toEqual([
      [1, 2, 3, 4],
      [1, 2],
      [0, 0],
    ]);
  }
  await expectClause("QVariant.value/converts");
});

test("QVariant.value/exact", async () => {
  await expectClause("QVariant.value/exact");
});

// With no argument, a variant is invalid and null. (observed)
test("QVariant::QVariant/invalid", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant::QVariant()", [])).toEqual([false, true, "QVariant(Invalid)"]);
  }
  await expectClause("QVariant::QVariant/invalid");
});
