// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is mm × dpi / 25.4, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::mmToPixels/formula", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::mmToPixels(number,number)", [127, 144])).toEqual(720);
  }
  await expectClause("QSCoord::mmToPixels/formula");
});

test("QSCoord::mmToPixels/exact", async () => {
  await expectClause("QSCoord::mmToPixels/exact");
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::mmToPixels/default-dpi", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::mmToPixels(number)", [127])).toEqual(360);
  }
  await expectClause("QSCoord::mmToPixels/default-dpi");
});

// It is pixels × 25.4 / dpi, multiplying first. (documented in qscoord.h Source File, KMatplot
// 0.4 documentation)
test("QSCoord::pixelsToMM/formula", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pixelsToMM(number,number)", [720, 144])).toEqual(127);
  }
  await expectClause("QSCoord::pixelsToMM/formula");
});

test("QSCoord::pixelsToMM/exact", async () => {
  await expectClause("QSCoord::pixelsToMM/exact");
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::pixelsToMM/default-dpi", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pixelsToMM(number)", [720])).toEqual(254);
  }
  await expectClause("QSCoord::pixelsToMM/default-dpi");
});

// It is points × dpi / 72, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::pointsToPixels/formula", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pointsToPixels(number,number)", [10, 144])).toEqual(20);
  }
  await expectClause("QSCoord::pointsToPixels/formula");
});

test("QSCoord::pointsToPixels/exact", async () => {
  await expectClause("QSCoord::pointsToPixels/exact");
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::pointsToPixels/default-dpi", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pointsToPixels(number)", [10])).toEqual(10);
  }
  await expectClause("QSCoord::pointsToPixels/default-dpi");
});

// It is pixels × 72 / dpi, multiplying first. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::pixelsToPoints/formula", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pixelsToPoints(number,number)", [10, 144])).toEqual(5);
  }
  await expectClause("QSCoord::pixelsToPoints/formula");
});

test("QSCoord::pixelsToPoints/exact", async () => {
  await expectClause("QSCoord::pixelsToPoints/exact");
});

// A dpi that is left out is 72. (documented in qscoord.h Source File, KMatplot 0.4
// documentation)
test("QSCoord::pixelsToPoints/default-dpi", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSCoord::pixelsToPoints(number)", [10])).toEqual(10);
  }
  await expectClause("QSCoord::pixelsToPoints/default-dpi");
});
