// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSRectf.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.equals(QSRectf,QSRectf)", [
        [1, 2, 3, 4],
        [1, 2, 3, 4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSRectf.equals(QSRectf,QSRectf)", [
        [1, 2, 3, 4],
        [5, 7, -4, -2],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSRectf.equals/no-tolerance");
});

test("QSRectf.equals/exact", async () => {
  await expectClause("QSRectf.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSRectf.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.notEquals(QSRectf,QSRectf)", [
        [1, 2, 3, 4],
        [1, 2, 3, 4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSRectf.notEquals(QSRectf,QSRectf)", [
        [1, 2, 3, 4],
        [5, 7, -4, -2],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSRectf.notEquals/no-tolerance");
});

test("QSRectf.notEquals/exact", async () => {
  await expectClause("QSRectf.notEquals/exact");
});

test("QSRectf.clone/exact", async () => {
  await expectClause("QSRectf.clone/exact");
});

test("QSRectf.assign/exact", async () => {
  await expectClause("QSRectf.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSRectf::QSRectf/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf::QSRectf(QSRectf,QSRectf)", [
        [1, 2, 3, 4],
        [5, 7, -4, -2],
      ]),
    ).toEqual([
      [1, 2, 3, 4],
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ]);
  }
  await expectClause("QSRectf::QSRectf/independent");
});

// It is the class name and the contents, as in QSRectf(1, 2, 3, 4). (chosen)
test("QSRectf.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.toString(QSRectf)", [[1, 2, 3, 4]])).toEqual("QSRectf(1, 2, 3, 4)");
  }
  await expectClause("QSRectf.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSRectf.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.valueOf(QSRectf)", [[1, 2, 3, 4]])).toEqual([
      "QSRectf",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QSRectf.valueOf/refuses");
});

// It has no size, and is at the origin. (chosen)
test("QSRectf::QSRectf/empty", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf::QSRectf()", [])).toEqual([0, 0, 0, 0]);
  }
  await expectClause("QSRectf::QSRectf/empty");
});

test("QSRectf::QSRectf/exact-default", async () => {
  await expectClause("QSRectf::QSRectf/exact-default");
});

test("QSRectf::QSRectf/exact", async () => {
  await expectClause("QSRectf::QSRectf/exact");
});

test("QSRectf::QSRectf/exact-size", async () => {
  await expectClause("QSRectf::QSRectf/exact-size");
});

test("QSRectf::QSRectf/exact-QRect", async () => {
  await expectClause("QSRectf::QSRectf/exact-QRect");
});

// As the parameter names say, the first argument is p2() and the second is p1(). With norm, the
// rectangle is then normalized. (chosen)
test("QSRectf::QSRectf/second-first", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf::QSRectf(QSPt2f,QSPt2f,boolean)", [[1, 5], [5, 7], false])).toEqual([
      5, 7, -4, -2,
    ]);
    expect(call(qt, "QSRectf::QSRectf(QSPt2f,QSPt2f,boolean)", [[1, 5], [5, 7], true])).toEqual([
      1, 5, 4, 2,
    ]);
  }
  await expectClause("QSRectf::QSRectf/second-first");
});

test("QSRectf::QSRectf/exact-corners", async () => {
  await expectClause("QSRectf::QSRectf/exact-corners");
});

// It is pos. (chosen)
test("QSRectf.p1/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.p1(QSRectf)", [[5, 7, -4, -2]])).toEqual([5, 7]);
  }
  await expectClause("QSRectf.p1/corner");
});

test("QSRectf.p1/exact", async () => {
  await expectClause("QSRectf.p1/exact");
});

// It is pos + size. (chosen)
test("QSRectf.p2/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.p2(QSRectf)", [[5, 7, -4, -2]])).toEqual([1, 5]);
  }
  await expectClause("QSRectf.p2/corner");
});

test("QSRectf.p2/exact", async () => {
  await expectClause("QSRectf.p2/exact");
});

// It is the corner of least x and y. (chosen)
test("QSRectf.topLeft/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.topLeft(QSRectf)", [[5, 7, -4, -2]])).toEqual([1, 5]);
  }
  await expectClause("QSRectf.topLeft/corner");
});

test("QSRectf.topLeft/exact", async () => {
  await expectClause("QSRectf.topLeft/exact");
});

// It is the corner of greatest x and y. (chosen)
test("QSRectf.bottomRight/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.bottomRight(QSRectf)", [[5, 7, -4, -2]])).toEqual([5, 7]);
  }
  await expectClause("QSRectf.bottomRight/corner");
});

test("QSRectf.bottomRight/exact", async () => {
  await expectClause("QSRectf.bottomRight/exact");
});

// p2() stays where it is. (chosen)
test("QSRectf.setP1/keeps-opposite", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.setP1(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [2, 3],
      ]),
    ).toEqual([2, 3, -1, 2]);
  }
  await expectClause("QSRectf.setP1/keeps-opposite");
});

test("QSRectf.setP1/exact", async () => {
  await expectClause("QSRectf.setP1/exact");
});

// p1() stays where it is. (chosen)
test("QSRectf.setP2/keeps-opposite", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.setP2(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [2, 3],
      ]),
    ).toEqual([5, 7, -3, -4]);
  }
  await expectClause("QSRectf.setP2/keeps-opposite");
});

test("QSRectf.setP2/exact", async () => {
  await expectClause("QSRectf.setP2/exact");
});

// The rectangle runs from the point to its old bottomRight(). (chosen)
test("QSRectf.setTopLeft/keeps-opposite", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.setTopLeft(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [2, 3],
      ]),
    ).toEqual([2, 3, 3, 4]);
  }
  await expectClause("QSRectf.setTopLeft/keeps-opposite");
});

test("QSRectf.setTopLeft/exact", async () => {
  await expectClause("QSRectf.setTopLeft/exact");
});

// The rectangle runs from its old topLeft() to the point. (chosen)
test("QSRectf.setBottomRight/keeps-opposite", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.setBottomRight(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [2, 3],
      ]),
    ).toEqual([1, 5, 1, -2]);
  }
  await expectClause("QSRectf.setBottomRight/keeps-opposite");
});

test("QSRectf.setBottomRight/exact", async () => {
  await expectClause("QSRectf.setBottomRight/exact");
});

// It returns the same area with the width and height not negative, and changes nothing else.
// (chosen)
test("QSRectf.normalize/positive", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.normalize(QSRectf)", [[5, 7, -4, -2]])).toEqual([1, 5, 4, 2]);
  }
  await expectClause("QSRectf.normalize/positive");
});

test("QSRectf.normalize/exact", async () => {
  await expectClause("QSRectf.normalize/exact");
});

// It returns the same area with the width not negative, and changes nothing else. (chosen)
test("QSRectf.normalizeWidth/positive", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.normalizeWidth(QSRectf)", [[5, 7, -4, -2]])).toEqual([1, 7, 4, -2]);
  }
  await expectClause("QSRectf.normalizeWidth/positive");
});

test("QSRectf.normalizeWidth/exact", async () => {
  await expectClause("QSRectf.normalizeWidth/exact");
});

// It returns the same area with the height not negative, and changes nothing else. (chosen)
test("QSRectf.normalizeHeight/positive", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.normalizeHeight(QSRectf)", [[5, 7, -4, -2]])).toEqual([5, 5, -4, 2]);
  }
  await expectClause("QSRectf.normalizeHeight/positive");
});

test("QSRectf.normalizeHeight/exact", async () => {
  await expectClause("QSRectf.normalizeHeight/exact");
});

// The border is inside, and the signs of the size do not matter. (chosen)
test("QSRectf.contains/border", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.contains(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [1, 6],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSRectf.contains(QSRectf,QSPt2f)", [
        [5, 7, -4, -2],
        [0, 6],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSRectf.contains/border");
});

test("QSRectf.contains/exact", async () => {
  await expectClause("QSRectf.contains/exact");
});

// It becomes the normalized bounding box of both. A rectangle of no size counts as a point.
// (chosen)
test("QSRectf.unite/bounding-box", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSRectf.unite(QSRectf,QSRectf)", [
        [5, 7, -4, -2],
        [0, 0, 0, 0],
      ]),
    ).toEqual([0, 0, 5, 7]);
  }
  await expectClause("QSRectf.unite/bounding-box");
});

test("QSRectf.unite/exact", async () => {
  await expectClause("QSRectf.unite/exact");
});

// The position and the size are each rounded, with halves going away from zero. (chosen)
test("QSRectf.rect/rounds", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSRectf.rect(QSRectf)", [[0.5, -0.5, 2.4, 2.6]])).toEqual([1, -1, 2, 3]);
  }
  await expectClause("QSRectf.rect/rounds");
});

test("QSRectf.rect/exact", async () => {
  await expectClause("QSRectf.rect/exact");
});
