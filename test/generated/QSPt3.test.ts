// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt3.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3.equals(QSPt3,QSPt3)", [
        [1, 2, 3],
        [1, 2, 3],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSPt3.equals(QSPt3,QSPt3)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSPt3.equals/no-tolerance");
});

test("QSPt3.equals/exact", async () => {
  await expectClause("QSPt3.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt3.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3.notEquals(QSPt3,QSPt3)", [
        [1, 2, 3],
        [1, 2, 3],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSPt3.notEquals(QSPt3,QSPt3)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSPt3.notEquals/no-tolerance");
});

test("QSPt3.notEquals/exact", async () => {
  await expectClause("QSPt3.notEquals/exact");
});

test("QSPt3.clone/exact", async () => {
  await expectClause("QSPt3.clone/exact");
});

test("QSPt3.assign/exact", async () => {
  await expectClause("QSPt3.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSPt3::QSPt3/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3::QSPt3(QSPt3,QSPt3)", [
        [1, 2, 3],
        [4, 6, 8],
      ]),
    ).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [1, 2, 3],
    ]);
  }
  await expectClause("QSPt3::QSPt3/independent");
});

// It is the class name and the contents, as in QSPt3(1, 2, 3). (chosen)
test("QSPt3.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3.toString(QSPt3)", [[1, 2, 3]])).toEqual("QSPt3(1, 2, 3)");
  }
  await expectClause("QSPt3.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSPt3.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3.valueOf(QSPt3)", [[1, 2, 3]])).toEqual([
      "QSPt3",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSPt3.valueOf/refuses");
});

// It is the origin. (documented in QSPt3 Class Reference, KMatplot 0.4 documentation)
test("QSPt3::QSPt3/origin", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3::QSPt3()", [])).toEqual([0, 0, 0]);
  }
  await expectClause("QSPt3::QSPt3/origin");
});

test("QSPt3::QSPt3/exact-default", async () => {
  await expectClause("QSPt3::QSPt3/exact-default");
});

// A fraction is cut towards zero, and NaN or what does not fit in 32 bits is -2147483648.
// (chosen)
test("QSPt3::QSPt3/stores", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt3::QSPt3(number,number,number)", [1.5, -2.75, 3])).toEqual([1, -2, 3]);
  }
  await expectClause("QSPt3::QSPt3/stores");
});

test("QSPt3::QSPt3/exact", async () => {
  await expectClause("QSPt3::QSPt3/exact");
});

test("QSPt3.set/exact", async () => {
  await expectClause("QSPt3.set/exact");
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
test("QSPt3.plus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3.plus(QSPt3,QSPt3)", [
        [4, 6, 8],
        [1, 2, 3],
      ]),
    ).toEqual([5, 8, 11]);
  }
  await expectClause("QSPt3.plus/componentwise");
});

test("QSPt3.plus/exact", async () => {
  await expectClause("QSPt3.plus/exact");
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
test("QSPt3.minus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt3.minus(QSPt3,QSPt3)", [
        [4, 6, 8],
        [1, 2, 3],
      ]),
    ).toEqual([3, 4, 5]);
  }
  await expectClause("QSPt3.minus/componentwise");
});

test("QSPt3.minus/exact", async () => {
  await expectClause("QSPt3.minus/exact");
});
