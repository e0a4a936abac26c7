// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt2.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2.equals(QSPt2,QSPt2)", [
        [1, 2],
        [1, 2],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSPt2.equals(QSPt2,QSPt2)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSPt2.equals/no-tolerance");
});

test("QSPt2.equals/exact", async () => {
  await expectClause("QSPt2.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSPt2.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2.notEquals(QSPt2,QSPt2)", [
        [1, 2],
        [1, 2],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSPt2.notEquals(QSPt2,QSPt2)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSPt2.notEquals/no-tolerance");
});

test("QSPt2.notEquals/exact", async () => {
  await expectClause("QSPt2.notEquals/exact");
});

test("QSPt2.clone/exact", async () => {
  await expectClause("QSPt2.clone/exact");
});

test("QSPt2.assign/exact", async () => {
  await expectClause("QSPt2.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSPt2::QSPt2/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2::QSPt2(QSPt2,QSPt2)", [
        [1, 2],
        [4, 6],
      ]),
    ).toEqual([
      [1, 2],
      [1, 2],
      [1, 2],
    ]);
  }
  await expectClause("QSPt2::QSPt2/independent");
});

// It is the class name and the contents, as in QSPt2(1, 2). (chosen)
test("QSPt2.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2.toString(QSPt2)", [[1, 2]])).toEqual("QSPt2(1, 2)");
  }
  await expectClause("QSPt2.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSPt2.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2.valueOf(QSPt2)", [[1, 2]])).toEqual(["QSPt2", "TypeError", "TypeError"]);
  }
  await expectClause("QSPt2.valueOf/refuses");
});

// It is the origin. (documented in QSPt2 Class Reference, KMatplot 0.4 documentation)
test("QSPt2::QSPt2/origin", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2::QSPt2()", [])).toEqual([0, 0]);
  }
  await expectClause("QSPt2::QSPt2/origin");
});

test("QSPt2::QSPt2/exact-default", async () => {
  await expectClause("QSPt2::QSPt2/exact-default");
});

// A fraction is cut towards zero, and NaN or what does not fit in 32 bits is -2147483648.
// (chosen)
test("QSPt2::QSPt2/stores", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2::QSPt2(number,number)", [1.5, -2.75])).toEqual([1, -2]);
  }
  await expectClause("QSPt2::QSPt2/stores");
});

test("QSPt2::QSPt2/exact", async () => {
  await expectClause("QSPt2::QSPt2/exact");
});

test("QSPt2.set/exact", async () => {
  await expectClause("QSPt2.set/exact");
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
test("QSPt2.plus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2.plus(QSPt2,QSPt2)", [
        [4, 6],
        [1, 2],
      ]),
    ).toEqual([5, 8]);
  }
  await expectClause("QSPt2.plus/componentwise");
});

test("QSPt2.plus/exact", async () => {
  await expectClause("QSPt2.plus/exact");
});

// It works on each coordinate by itself, and wraps round at 32 bits. (chosen)
test("QSPt2.minus/componentwise", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSPt2.minus(QSPt2,QSPt2)", [
        [4, 6],
        [1, 2],
      ]),
    ).toEqual([3, 4]);
  }
  await expectClause("QSPt2.minus/componentwise");
});

test("QSPt2.minus/exact", async () => {
  await expectClause("QSPt2.minus/exact");
});

test("QSPt2::QSPt2/exact-QPoint", async () => {
  await expectClause("QSPt2::QSPt2/exact-QPoint");
});

// It is the nearest QPoint, with halves going away from zero. (chosen)
test("QSPt2.point/nearest", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSPt2.point(QSPt2)", [[3, -3]])).toEqual([3, -3]);
  }
  await expectClause("QSPt2.point/nearest");
});

test("QSPt2.point/exact", async () => {
  await expectClause("QSPt2.point/exact");
});
