// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt3f.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3f.equals(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [1, 2, 3],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSPt3f.equals(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSPt3f.equals/no-tolerance");
});

test("QSPt3f.equals/exact", async () => {
  await expectClause("QSPt3f.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt3f.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3f.notEquals(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [1, 2, 3],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSPt3f.notEquals(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSPt3f.notEquals/no-tolerance");
});

test("QSPt3f.notEquals/exact", async () => {
  await expectClause("QSPt3f.notEquals/exact");
});

test("QSPt3f.clone/exact", async () => {
  await expectClause("QSPt3f.clone/exact");
});

test("QSPt3f.assign/exact", async () => {
  await expectClause("QSPt3f.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSPt3f::QSPt3f/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3f::QSPt3f(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [1, 2, 3],
    ]);
  }
  await expectClause("QSPt3f::QSPt3f/independent");
});

// It is the class name and the contents, as in QSPt3f(1, 2, 3). (chosen)
test("QSPt3f.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3f.toString(QSPt3f)", [[1, 2, 3]])).toEqual("QSPt3f(1, 2, 3)");
  }
  await expectClause("QSPt3f.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSPt3f.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3f.valueOf(QSPt3f)", [[1, 2, 3]])).toEqual([
      "QSPt3f",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSPt3f.valueOf/refuses");
});

// It is the origin. (documented in QSPt3f Class Reference, KMatplot 0.4 documentation)
test("QSPt3f::QSPt3f/origin", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3f::QSPt3f()", [])).toEqual([0, 0, 0]);
  }
  await expectClause("QSPt3f::QSPt3f/origin");
});

test("QSPt3f::QSPt3f/exact-default", async () => {
  await expectClause("QSPt3f::QSPt3f/exact-default");
});

// The coordinates are kept as they are given. (chosen)
test("QSPt3f::QSPt3f/stores", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3f::QSPt3f(number,number,number)", [1.5, -2.75, 3])).toEqual([
      1.5, -2.75, 3,
    ]);
  }
  await expectClause("QSPt3f::QSPt3f/stores");
});

test("QSPt3f::QSPt3f/exact", async () => {
  await expectClause("QSPt3f::QSPt3f/exact");
});

test("QSPt3f.set/exact", async () => {
  await expectClause("QSPt3f.set/exact");
});

// It works on each coordinate by itself. (chosen)
test("QSPt3f.plus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3f.plus(QSPt3f,QSPt3f)", [
        [4, 6, 8],
        [1, 2, 3],
      ]),
    ).toEqual([5, 8, 11]);
  }
  await expectClause("QSPt3f.plus/componentwise");
});

test("QSPt3f.plus/exact", async () => {
  await expectClause("QSPt3f.plus/exact");
});

// It works on each coordinate by itself. (chosen)
test("QSPt3f.minus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3f.minus(QSPt3f,QSPt3f)", [
        [4, 6, 8],
        [1, 2, 3],
      ]),
    ).toEqual([3, 4, 5]);
  }
  await expectClause("QSPt3f.minus/componentwise");
});

test("QSPt3f.minus/exact", async () => {
  await expectClause("QSPt3f.minus/exact");
});
