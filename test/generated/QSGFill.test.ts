// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGFill.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGFill.equals(QSGFill,QSGFill)", [
        [1, 1, 2, 3, 255],
        [1, 1, 2, 3, 255],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSGFill.equals(QSGFill,QSGFill)", [
        [1, 1, 2, 3, 255],
        [6, 9, 2, 3, 255],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSGFill.equals/no-tolerance");
});

test("QSGFill.equals/exact", async () => {
  await expectClause("QSGFill.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGFill.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGFill.notEquals(QSGFill,QSGFill)", [
        [1, 1, 2, 3, 255],
        [1, 1, 2, 3, 255],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSGFill.notEquals(QSGFill,QSGFill)", [
        [1, 1, 2, 3, 255],
        [6, 9, 2, 3, 255],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSGFill.notEquals/no-tolerance");
});

test("QSGFill.notEquals/exact", async () => {
  await expectClause("QSGFill.notEquals/exact");
});

test("QSGFill.clone/exact", async () => {
  await expectClause("QSGFill.clone/exact");
});

test("QSGFill.assign/exact", async () => {
  await expectClause("QSGFill.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSGFill::QSGFill/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGFill::QSGFill(QSGFill,QSGFill)", [
        [1, 1, 2, 3, 255],
        [6, 9, 2, 3, 255],
      ]),
    ).toEqual([
      [1, 1, 2, 3, 255],
      [1, 1, 2, 3, 255],
      [1, 1, 2, 3, 255],
    ]);
  }
  await expectClause("QSGFill::QSGFill/independent");
});

// It is the class name and the contents, as in QSGFill(Solid, QSGColor(1, 2, 3, 255)). (chosen)
test("QSGFill.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill.toString(QSGFill)", [[1, 1, 2, 3, 255]])).toEqual(
      "QSGFill(Solid, QSGColor(1, 2, 3, 255))",
    );
  }
  await expectClause("QSGFill.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSGFill.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill.valueOf(QSGFill)", [[1, 1, 2, 3, 255]])).toEqual([
      "QSGFill",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSGFill.valueOf/refuses");
});

// It is solid white. (documented in QSGFill Class Reference, KMatplot 0.4 documentation)
test("QSGFill::QSGFill/solid-white", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill::QSGFill()", [])).toEqual([1, 255, 255, 255, 255]);
  }
  await expectClause("QSGFill::QSGFill/solid-white");
});

test("QSGFill::QSGFill/exact-default", async () => {
  await expectClause("QSGFill::QSGFill/exact-default");
});

// A fill made from a style alone is opaque white. (chosen)
test("QSGFill::QSGFill/white", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill::QSGFill(number)", [9])).toEqual([9, 255, 255, 255, 255]);
  }
  await expectClause("QSGFill::QSGFill/white");
});

test("QSGFill::QSGFill/exact", async () => {
  await expectClause("QSGFill::QSGFill/exact");
});

// It has the style Transparent, and is white. (chosen)
test("QSGFill::transparentFill/transparent", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill::transparentFill()", [])).toEqual([0, 255, 255, 255, 255]);
  }
  await expectClause("QSGFill::transparentFill/transparent");
});

test("QSGFill::transparentFill/exact", async () => {
  await expectClause("QSGFill::transparentFill/exact");
});

// Each style has the number of the Qt brush style that it stands for. (documented in QSGFill
// Class Reference, KMatplot 0.4 documentation)
test("QSGFill::Style/numbers", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGFill::Style()", [])).toEqual([
      [0, 1, 6, 9, 10, 11, 12, 13, 14],
      [0, 1, 6, 9, 10, 11, 12, 13, 14],
    ]);
  }
  await expectClause("QSGFill::Style/numbers");
});
