// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGColor.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGColor.equals(QSGColor,QSGColor)", [
        [1, 2, 3, 4],
        [1, 2, 3, 4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSGColor.equals(QSGColor,QSGColor)", [
        [1, 2, 3, 4],
        [1, 2, 3, 255],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSGColor.equals/no-tolerance");
});

test("QSGColor.equals/exact", async () => {
  await expectClause("QSGColor.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGColor.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGColor.notEquals(QSGColor,QSGColor)", [
        [1, 2, 3, 4],
        [1, 2, 3, 4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSGColor.notEquals(QSGColor,QSGColor)", [
        [1, 2, 3, 4],
        [1, 2, 3, 255],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSGColor.notEquals/no-tolerance");
});

test("QSGColor.notEquals/exact", async () => {
  await expectClause("QSGColor.notEquals/exact");
});

test("QSGColor.clone/exact", async () => {
  await expectClause("QSGColor.clone/exact");
});

test("QSGColor.assign/exact", async () => {
  await expectClause("QSGColor.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSGColor::QSGColor/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGColor::QSGColor(QSGColor,QSGColor)", [
        [1, 2, 3, 4],
        [1, 2, 3, 255],
      ]),
    ).toEqual([
      [1, 2, 3, 4],
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ]);
  }
  await expectClause("QSGColor::QSGColor/independent");
});

// It is the class name and the contents, as in QSGColor(1, 2, 3, 4). (chosen)
test("QSGColor.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGColor.toString(QSGColor)", [[1, 2, 3, 4]])).toEqual("QSGColor(1, 2, 3, 4)");
  }
  await expectClause("QSGColor.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSGColor.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGColor.valueOf(QSGColor)", [[1, 2, 3, 4]])).toEqual([
      "QSGColor",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSGColor.valueOf/refuses");
});

// It is black. (documented in QSGColor Class Reference, KMatplot 0.4 documentation)
test("QSGColor::QSGColor/black", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGColor::QSGColor()", [])).toEqual([0, 0, 0, 255]);
  }
  await expectClause("QSGColor::QSGColor/black");
});

// The default colour is opaque. (chosen)
test("QSGColor::QSGColor/opaque", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGColor::QSGColor()", [])).toEqual([0, 0, 0, 255]);
  }
  await expectClause("QSGColor::QSGColor/opaque");
});

test("QSGColor::QSGColor/exact-default", async () => {
  await expectClause("QSGColor::QSGColor/exact-default");
});

test("QSGColor::QSGColor/exact", async () => {
  await expectClause("QSGColor::QSGColor/exact");
});

// Each channel keeps the low eight bits of its int, as an unsigned char does. (documented in
// QSGColor Class Reference, KMatplot 0.4 documentation)
test("QSGColor.set/low-bits", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGColor.set(QSGColor,number,number,number,number)", [
        [0, 0, 0, 0],
        256,
        -1,
        300,
        7,
      ]),
    ).toEqual([0, 255, 44, 7]);
  }
  await expectClause("QSGColor.set/low-bits");
});

test("QSGColor.set/exact", async () => {
  await expectClause("QSGColor.set/exact");
});
