// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt2f.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2f.equals(QSPt2f,QSPt2f)", [
        [1, 2],
        [1, 2],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSPt2f.equals(QSPt2f,QSPt2f)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSPt2f.equals/no-tolerance");
});

test("QSPt2f.equals/exact", async () => {
  await expectClause("QSPt2f.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt2f.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2f.notEquals(QSPt2f,QSPt2f)", [
        [1, 2],
        [1, 2],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSPt2f.notEquals(QSPt2f,QSPt2f)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSPt2f.notEquals/no-tolerance");
});

test("QSPt2f.notEquals/exact", async () => {
  await expectClause("QSPt2f.notEquals/exact");
});

test("QSPt2f.clone/exact", async () => {
  await expectClause("QSPt2f.clone/exact");
});

test("QSPt2f.assign/exact", async () => {
  await expectClause("QSPt2f.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSPt2f::QSPt2f/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2f::QSPt2f(QSPt2f,QSPt2f)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual([
      [1, 2],
      [1, 2],
      [1, 2],
    ]);
  }
  await expectClause("QSPt2f::QSPt2f/independent");
});

// It is the class name and the contents, as in QSPt2f(1, 2). (chosen)
test("QSPt2f.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2f.toString(QSPt2f)", [[1, 2]])).toEqual("QSPt2f(1, 2)");
  }
  await expectClause("QSPt2f.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSPt2f.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2f.valueOf(QSPt2f)", [[1, 2]])).toEqual([
      "QSPt2f",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSPt2f.valueOf/refuses");
});

// It is the origin. (documented in QSPt2f Class Reference, KMatplot 0.4 documentation)
test("QSPt2f::QSPt2f/origin", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2f::QSPt2f()", [])).toEqual([0, 0]);
  }
  await expectClause("QSPt2f::QSPt2f/origin");
});

test("QSPt2f::QSPt2f/exact-default", async () => {
  await expectClause("QSPt2f::QSPt2f/exact-default");
});

// The coordinates are kept as they are given. (chosen)
test("QSPt2f::QSPt2f/stores", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2f::QSPt2f(number,number)", [1.5, -2.75])).toEqual([1.5, -2.75]);
  }
  await expectClause("QSPt2f::QSPt2f/stores");
});

test("QSPt2f::QSPt2f/exact", async () => {
  await expectClause("QSPt2f::QSPt2f/exact");
});

test("QSPt2f.set/exact", async () => {
  await expectClause("QSPt2f.set/exact");
});

// It works on each coordinate by itself. (chosen)
test("QSPt2f.plus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2f.plus(QSPt2f,QSPt2f)", [
        [4, 6],
        [1, 2],
      ]),
    ).toEqual([5, 8]);
  }
  await expectClause("QSPt2f.plus/componentwise");
});

test("QSPt2f.plus/exact", async () => {
  await expectClause("QSPt2f.plus/exact");
});

// It works on each coordinate by itself. (chosen)
test("QSPt2f.minus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2f.minus(QSPt2f,QSPt2f)", [
        [4, 6],
        [1, 2],
      ]),
    ).toEqual([3, 4]);
  }
  await expectClause("QSPt2f.minus/componentwise");
});

test("QSPt2f.minus/exact", async () => {
  await expectClause("QSPt2f.minus/exact");
});

test("QSPt2f::QSPt2f/exact-QPoint", async () => {
  await expectClause("QSPt2f::QSPt2f/exact-QPoint");
});

// It is the nearest QPoint, with halves going away from zero. (chosen)
test("QSPt2f.point/nearest", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2f.point(QSPt2f)", [[2.5, -2.5]])).toEqual([3, -3]);
  }
  await expectClause("QSPt2f.point/nearest");
});

test("QSPt2f.point/exact", async () => {
  await expectClause("QSPt2f.point/exact");
});
