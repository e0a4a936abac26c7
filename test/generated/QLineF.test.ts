// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

test("QLineF::QLineF/exact-default", async () => {
  await expectClause("QLineF::QLineF/exact-default");
});

test("QLineF::QLineF/exact-coordinates", async () => {
  await expectClause("QLineF::QLineF/exact-coordinates");
});

test("QLineF::QLineF/exact-points", async () => {
  await expectClause("QLineF::QLineF/exact-points");
});

test("QLineF.x1/exact", async () => {
  await expectClause("QLineF.x1/exact");
});

test("QLineF.y1/exact", async () => {
  await expectClause("QLineF.y1/exact");
});

test("QLineF.x2/exact", async () => {
  await expectClause("QLineF.x2/exact");
});

test("QLineF.y2/exact", async () => {
  await expectClause("QLineF.y2/exact");
});

test("QLineF.dx/exact", async () => {
  await expectClause("QLineF.dx/exact");
});

test("QLineF.dy/exact", async () => {
  await expectClause("QLineF.dy/exact");
});

test("QLineF.p1/exact", async () => {
  await expectClause("QLineF.p1/exact");
});

test("QLineF.setP1/exact", async () => {
  await expectClause("QLineF.setP1/exact");
});

test("QLineF.p2/exact", async () => {
  await expectClause("QLineF.p2/exact");
});

test("QLineF.setP2/exact", async () => {
  await expectClause("QLineF.setP2/exact");
});

// Each end is halved before the sum, which therefore does not overflow. (observed)
test("QLineF.center/halves-first", async () => {
  for (const qt of entries(
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "QLineF.center(QLineF)", [[1.5e308, 0, 1.5e308, -3]])).toEqual([1.5e308, -1.5]);
  }
  await expectClause("QLineF.center/halves-first");
});

test("QLineF.center/exact", async () => {
  await expectClause("QLineF.center/exact");
});

test("QLineF.setPoints/exact", async () => {
  await expectClause("QLineF.setPoints/exact");
});

test("QLineF.setLine/exact", async () => {
  await expectClause("QLineF.setLine/exact");
});

test("QLineF.translated/exact-numbers", async () => {
  await expectClause("QLineF.translated/exact-numbers");
});

test("QLineF.translated/exact-point", async () => {
  await expectClause("QLineF.translated/exact-point");
});

test("QLineF.translate/exact-numbers", async () => {
  await expectClause("QLineF.translate/exact-numbers");
});

test("QLineF.translate/exact-point", async () => {
  await expectClause("QLineF.translate/exact-point");
});

// The ends are compared by qFuzzyCompare, so a zero coordinate matches only zero. (observed)
test("QLineF.isNull/zero-strict", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(call(qt, "QLineF.isNull(QLineF)", [[0, 1, 1e-13, 1]])).toEqual(false);
  }
  await expectClause("QLineF.isNull/zero-strict");
});

// The ends are compared as points are, so a zero coordinate matches anything up to 1e-12.
// (observed)
test("QLineF.isNull/zero-fuzzy", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QLineF.isNull(QLineF)", [[0, 1, 1e-13, 1]])).toEqual(true);
  }
  await expectClause("QLineF.isNull/zero-fuzzy");
});

test("QLineF.isNull/exact", async () => {
  await expectClause("QLineF.isNull/exact");
});

// Each number is rounded to the nearest integer, and a tie goes up. (observed)
test("QLineF.toLine/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QLineF.toLine(QLineF)", [[-1.5, 2.5, -1.5, 2.5]])).toEqual([-1, 3, -1, 3]);
  }
  await expectClause("QLineF.toLine/ties-up");
});

// Each number is rounded to the nearest integer, and a tie goes away from zero. (observed)
test("QLineF.toLine/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QLineF.toLine(QLineF)", [[-1.5, 2.5, -1.5, 2.5]])).toEqual([-2, 3, -2, 3]);
  }
  await expectClause("QLineF.toLine/ties-away");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("QLineF.toLine/overflows", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
  )) {
    expect(call(qt, "QLineF.toLine(QLineF)", [[3000000000, 1, 3000000000, 1]])).toEqual([
      -2147483648, 1, -2147483648, 1,
    ]);
  }
  await expectClause("QLineF.toLine/overflows");
});

// A number above the range of int gives 2147483647. (observed)
test("QLineF.toLine/saturates", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QLineF.toLine(QLineF)", [[3000000000, 1, 3000000000, 1]])).toEqual([
      2147483647, 1, 2147483647, 1,
    ]);
  }
  await expectClause("QLineF.toLine/saturates");
});

test("QLineF.toLine/exact", async () => {
  await expectClause("QLineF.toLine/exact");
});

// Unlike a vector's, it is fuzzy: it is true when each pair differs by less than 1e-12 of its
// size. (observed)
test("QLineF.equals/fuzzy", async () => {
  for (const qt of entries(
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QLineF.equals(QLineF,QLineF)", [
        [1, 2, 3, -4],
        [1.0000000000001, 2, 3, -4],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QLineF.equals(QLineF,QLineF)", [
        [1, 2, 3, -4],
        [1.00000000001, 2, 3, -4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QLineF.equals/fuzzy");
});

// A zero matches anything up to 1e-12. (observed)
test("QLineF.equals/zero-fuzzy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLineF.equals(QLineF,QLineF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(true);
  }
  await expectClause("QLineF.equals/zero-fuzzy");
});

// It is true just when each pair differs by at most 1e-12, whatever its size. (observed)
test("QLineF.equals/absolute", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(
      call(qt, "QLineF.equals(QLineF,QLineF)", [
        [1000.0000000001, 2, 3, -4],
        [1000, 2, 3, -4],
      ]),
    ).toEqual(false);
  }
  await expectClause("QLineF.equals/absolute");
});

test("QLineF.equals/exact", async () => {
  await expectClause("QLineF.equals/exact");
});

// Unlike a vector's, it is fuzzy: it is false when each pair differs by less than 1e-12 of its
// size. (observed)
test("QLineF.notEquals/fuzzy", async () => {
  for (const qt of entries(
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QLineF.notEquals(QLineF,QLineF)", [
        [1, 2, 3, -4],
        [1.0000000000001, 2, 3, -4],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QLineF.notEquals(QLineF,QLineF)", [
        [1, 2, 3, -4],
        [1.00000000001, 2, 3, -4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QLineF.notEquals/fuzzy");
});

// A zero matches anything up to 1e-12. (observed)
test("QLineF.notEquals/zero-fuzzy", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLineF.notEquals(QLineF,QLineF)", [
        [0, 1, 1, 1],
        [1e-13, 1, 1, 1],
      ]),
    ).toEqual(false);
  }
  await expectClause("QLineF.notEquals/zero-fuzzy");
});

// It is false just when each pair differs by at most 1e-12, whatever its size. (observed)
test("QLineF.notEquals/absolute", async () => {
  for (const qt of entries("4.8", "5.6", "5.9")) {
    expect(
      call(qt, "QLineF.notEquals(QLineF,QLineF)", [
        [1000.0000000001, 2, 3, -4],
        [1000, 2, 3, -4],
      ]),
    ).toEqual(true);
  }
  await expectClause("QLineF.notEquals/absolute");
});

test("QLineF.notEquals/exact", async () => {
  await expectClause("QLineF.notEquals/exact");
});

// The copy has the same numbers. (observed)
test("QLineF.clone/copy", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.clone(QLineF)", [[1, 2, 3, -4]])).toEqual([1, 2, 3, -4]);
  }
  await expectClause("QLineF.clone/copy");
});

test("QLineF.clone/exact", async () => {
  await expectClause("QLineF.clone/exact");
});

test("QLineF.assign/exact", async () => {
  await expectClause("QLineF.assign/exact");
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
test("QLineF.toString/debug", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "QLineF.toString(QLineF)", [[1, 2, 3, -4]])).toEqual(
      "QLineF(QPointF(1,2),QPointF(3,-4))",
    );
  }
  await expectClause("QLineF.toString/debug");
});

// A space follows each comma outside a QPoint, as it does not in later releases. (observed)
test("QLineF.toString/spaced", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QLineF.toString(QLineF)", [[1, 2, 3, -4]])).toEqual(
      "QLineF( QPointF(1, 2) , QPointF(3, -4) )",
    );
  }
  await expectClause("QLineF.toString/spaced");
});

test("QLineF.toString/exact", async () => {
  await expectClause("QLineF.toString/exact");
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
test("QLineF.toTuple/order", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.toTuple(QLineF)", [[1, 2, 3, -4]])).toEqual([
      [1, 2, 3, -4],
      [1, 2, 3, -4],
      "QLineF",
    ]);
  }
  await expectClause("QLineF.toTuple/order");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
test("QLineF.repr/pyside", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.repr(QLineF)", [[1, 2, 3, -4]])).toEqual(
      "PySide6.QtCore.QLineF(1.000000, 2.000000, 3.000000, -4.000000)",
    );
  }
  await expectClause("QLineF.repr/pyside");
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
test("QLineF.toJSON/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.toJSON(QLineF)", [[1, 2, 3, -4]])).toEqual([
      '{"QLineF":[1,2,3,-4]}',
      true,
    ]);
  }
  await expectClause("QLineF.toJSON/lossless");
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number,
// an array for a value. (chosen)
test("QLineF.valueOf/refuses", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.valueOf(QLineF)", [[1, 2, 3, -4]])).toEqual([
      "TypeError",
      "TypeError",
      "TypeError",
    ]);
  }
  await expectClause("QLineF.valueOf/refuses");
});

test("QLineF::QLineF/exact-line", async () => {
  await expectClause("QLineF::QLineF/exact-line");
});

// It is the C library's hypot of dx and dy, which is neither Math.hypot nor the root of the sum
// of squares. (observed)
test("QLineF.length/hypot", async () => {
  for (const qt of entries(
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "QLineF.length(QLineF)", [[0, 0, 2, 3]])).toEqual(3.605551275463989);
  }
  await expectClause("QLineF.length/hypot");
});

// It is the root of the sum of squares, so it overflows and underflows early. (observed)
test("QLineF.length/root-of-sum", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12")) {
    expect(call(qt, "QLineF.length(QLineF)", [[0, 0, 1e200, 0]])).toEqual(Infinity);
  }
  await expectClause("QLineF.length/root-of-sum");
});

test("QLineF.length/exact", async () => {
  await expectClause("QLineF.length/exact");
});

// The end moves along the line, and a negative length turns it round. (observed)
test("QLineF.setLength/moves-end", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.setLength(QLineF,number)", [[1, 1, 1, 5], -10])).toEqual([1, 1, 1, -9]);
  }
  await expectClause("QLineF.setLength/moves-end");
});

// A line of no length stays as it is. (observed)
test("QLineF.setLength/no-length", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.setLength(QLineF,number)", [[1, 2, 1, 2], 5])).toEqual([1, 2, 1, 2]);
  }
  await expectClause("QLineF.setLength/no-length");
});

test("QLineF.setLength/exact", async () => {
  await expectClause("QLineF.setLength/exact");
});

// A line of no length gets an end of NaN. (observed)
test("QLineF.unitVector/no-length", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.unitVector(QLineF)", [[1, 2, 1, 2]])).toEqual([1, 2, NaN, NaN]);
  }
  await expectClause("QLineF.unitVector/no-length");
});

test("QLineF.unitVector/exact", async () => {
  await expectClause("QLineF.unitVector/exact");
});

// It has the same start and length, and is turned counter-clockwise on a screen. (observed)
test("QLineF.normalVector/quarter-turn", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.normalVector(QLineF)", [[1, 1, 4, 1]])).toEqual([1, 1, 1, -2]);
  }
  await expectClause("QLineF.normalVector/quarter-turn");
});

test("QLineF.normalVector/exact", async () => {
  await expectClause("QLineF.normalVector/exact");
});

test("QLineF.pointAt/exact", async () => {
  await expectClause("QLineF.pointAt/exact");
});

// Angles are in degrees, and 90 points to negative y. (observed)
test("QLineF::fromPolar/y-down", async () => {
  for (const qt of entries()) {
    expect(qt.QLineF.fromPolar(2, 90)).toBeBitEqual([0, 0, 1.2246467991473532e-16, -2]);
  }
  await expectClause("QLineF::fromPolar/y-down");
});

test("QLineF::fromPolar/exact", async () => {
  await expectClause("QLineF::fromPolar/exact");
});

test("QLineF.setAngle/exact", async () => {
  await expectClause("QLineF.setAngle/exact");
});

// It is in degrees, from 0 up to but not including 360. (documented in QLineF Class, Qt 5.15
// documentation)
test("QLineF.angle/range", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.angle(QLineF)", [[0, 0, 1, 1e-12]])).toEqual(0);
  }
  await expectClause("QLineF.angle/range");
});

// The radians are multiplied by 360, and then divided by 2 pi. (observed)
test("QLineF.angle/two-steps", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QLineF.angle(QLineF)", [[0, 0, 4, -1]])).toEqual(14.036243467926477);
  }
  await expectClause("QLineF.angle/two-steps");
});

// The radians are multiplied by 180 / pi. (observed)
test("QLineF.angle/one-step", async () => {
  for (const qt of entries(
    "4.8",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "QLineF.angle(QLineF)", [[0, 0, 4, -1]])).toEqual(14.036243467926479);
  }
  await expectClause("QLineF.angle/one-step");
});

// It runs counter-clockwise on a screen, so a line towards positive y has the angle 270.
// (observed)
test("QLineF.angle/y-down", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QLineF.angle(QLineF)", [[0, 0, 0, 1]])).toEqual(270);
  }
  await expectClause("QLineF.angle/y-down");
});

test("QLineF.angle/exact", async () => {
  await expectClause("QLineF.angle/exact");
});

// It is the counter-clockwise turn to the other line, so it is never negative. (observed)
test("QLineF.angleTo/one-way", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLineF.angleTo(QLineF,QLineF)", [
        [0, 0, 0, -1],
        [0, 0, 1, 0],
      ]),
    ).toEqual(270);
  }
  await expectClause("QLineF.angleTo/one-way");
});

// If either line is null, it is 0. (observed)
test("QLineF.angleTo/null", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QLineF.angleTo(QLineF,QLineF)", [
        [1, 1, 1, 1],
        [0, 0, 0, 1],
      ]),
    ).toEqual(0);
  }
  await expectClause("QLineF.angleTo/null");
});

test("QLineF.angleTo/exact", async () => {
  await expectClause("QLineF.angleTo/exact");
});

test("QLineF.angle/exact-line", async () => {
  await expectClause("QLineF.angle/exact-line");
});

// It is BoundedIntersection, 1, where the segments cross, and UnboundedIntersection, 2, where
// only their extensions do. (observed)
test("QLineF.intersects/bounded", async () => {
  for (const qt of entries(
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QLineF.intersects(QLineF,QLineF)", [
        [0, 0, 2, 2],
        [0, 2, 2, 0],
      ]),
    ).toEqual(1);
    expect(
      call(qt, "QLineF.intersects(QLineF,QLineF)", [
        [0, 0, 1, 1],
        [0, 4, 1, 3],
      ]),
    ).toEqual(2);
  }
  await expectClause("QLineF.intersects/bounded");
});

test("QLineF.intersects/exact", async () => {
  await expectClause("QLineF.intersects/exact");
});

// Parallel lines, even ones that overlap, give NoIntersection and leave the point alone.
// (observed)
test("QLineF.intersects/parallel", async () => {
  for (const qt of entries(
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QLineF.intersects(QLineF,QLineF,QPointF)", [
        [0, 0, 4, 0],
        [2, 0, 6, 0],
        [7, 7],
      ]),
    ).toEqual([0, [7, 7]]);
  }
  await expectClause("QLineF.intersects/parallel");
});

// Otherwise the point lies on both lines, extended if need be. (observed)
test("QLineF.intersects/on-both", async () => {
  for (const qt of entries(
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "QLineF.intersects(QLineF,QLineF,QPointF)", [
        [0, 0, 1, 1],
        [0, 4, 1, 3],
        [7, 7],
      ]),
    ).toEqual([2, [2, 2]]);
  }
  await expectClause("QLineF.intersects/on-both");
});

test("QLineF.intersects/exact-point", async () => {
  await expectClause("QLineF.intersects/exact-point");
});

// Parallel lines, even ones that overlap, give NoIntersection and leave the point alone.
// (observed)
test("QLineF.intersect/parallel", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QLineF.intersect(QLineF,QLineF,QPointF)", [
        [0, 0, 4, 0],
        [2, 0, 6, 0],
        [7, 7],
      ]),
    ).toEqual([0, [7, 7]]);
  }
  await expectClause("QLineF.intersect/parallel");
});

// Otherwise the point lies on both lines, extended if need be. (observed)
test("QLineF.intersect/on-both", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QLineF.intersect(QLineF,QLineF,QPointF)", [
        [0, 0, 1, 1],
        [0, 4, 1, 3],
        [7, 7],
      ]),
    ).toEqual([2, [2, 2]]);
  }
  await expectClause("QLineF.intersect/on-both");
});

test("QLineF.intersect/exact-point", async () => {
  await expectClause("QLineF.intersect/exact-point");
});

test("QLineF.toVariant/exact", async () => {
  await expectClause("QLineF.toVariant/exact");
});
