/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// With no argument, it is the identity. (documented in QTransform Class, Qt 5.15 documentation)
testClause("QTransform::QTransform/identity", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform()).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
});

// Six numbers are m11, m12, m21, m22, dx and dy. (documented in QTransform Class, Qt 5.15
// documentation)
testClause("QTransform::QTransform/six", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 2, 3, 4, 5, 6)).toBeBitEqual([1, 2, 0, 3, 4, 0, 5, 6, 1]);
});

// It is the highest type that the elements need. (documented in QTransform Class, Qt 5.15
// documentation)
testClause("QTransform.type/highest", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(2, 0, 0, 2, 5, 5).type()).toBe(2);
  expect(new QTransform(0, 1, -1, 0, 0, 0).type()).toBe(4);
  expect(new QTransform(2, 1, 0, 2, 0, 0).type()).toBe(8);
});

// An element within 1e-12 of the identity's does not count. (observed)
testClause("QTransform.type/threshold", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.translate(1e-12, 0);
  expect(transform.type()).toBe(0);

  const transform2 = new QTransform();
  transform2.translate(2e-12, 0);
  expect(transform2.type()).toBe(1);
});

// fromTranslate and fromScale count any difference from the identity, however small. (observed)
testClause("QTransform.type/from-is-exact", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(QTransform.fromTranslate(1e-13, 0).type()).toBe(1);
});

// It tells TxRotate from TxShear by whether the rows are at right angles. (observed)
testClause("QTransform.type/square-rows", "Qt 5.15 to 6.12", ({ QTransform }) => {
  expect(new QTransform(2, 2, -3, 3, 0, 0).type()).toBe(4);
});

// It tells TxRotate from TxShear by whether the columns are at right angles. (observed)
testClause("QTransform.type/square-columns", "Qt 4.8 to 5.12", ({ QTransform }) => {
  expect(new QTransform(2, 2, -3, 3, 0, 0).type()).toBe(8);
});

// A transposed transform keeps the type that was known of the original, even if its elements need
// another. (observed)
testClause("QTransform.type/transposed-keeps", "Qt 4.8 to 5.9", ({ QTransform }) => {
  expect(QTransform.fromTranslate(1, 2).transposed().type()).toBe(1);
});

// A transposed transform has the type that its own elements need. (observed)
testClause("QTransform.type/transposed-afresh", "Qt 5.12 to 6.12", ({ QTransform }) => {
  expect(QTransform.fromTranslate(1, 2).transposed().type()).toBe(16);
});

// Once a transform has been found affine, multiplying it by a number leaves it so, although m33 is
// no longer 1. (observed)
testClause("QTransform.type/remembered", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(1, 0, 0, 0, 1, 0, 0, 0, 1);
  transform.type();
  transform.mulAssign(2);
  expect(transform.type()).toBe(2);
});

// TxNone, TxTranslate, TxScale, TxRotate, TxShear and TxProject are 0, 1, 2, 4, 8 and 16.
// (documented in QTransform Class, Qt 5.15 documentation)
testClause("QTransform::TransformationType/numbers", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(QTransform.TxNone).toBe(0);
  expect(QTransform.TxTranslate).toBe(1);
  expect(QTransform.TxScale).toBe(2);
  expect(QTransform.TxRotate).toBe(4);
  expect(QTransform.TxShear).toBe(8);
  expect(QTransform.TxProject).toBe(16);
});

// It is true of every type but TxNone, a pure scaling included. (observed)
testClause("QTransform.isTranslating/or-above", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(2, 0, 0, 2, 0, 0).isTranslating()).toBe(true);
});

// It is true from TxScale up, a pure rotation included. (observed)
testClause("QTransform.isScaling/or-above", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(0, 1, -1, 0, 0, 0).isScaling()).toBe(true);
});

// It is true from TxRotate up, a pure shear included. (observed)
testClause("QTransform.isRotating/or-above", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 1, 0, 1, 0, 0).isRotating()).toBe(true);
});

// It is true just when all nine elements are equal, with no tolerance. (observed)
testClause("QTransform.equals/no-tolerance", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform().equals(new QTransform(1, 0, 0, 1, 1e-13, 0))).toBe(false);
});

// It is false just when all nine elements are equal, with no tolerance. (observed)
testClause("QTransform.notEquals/no-tolerance", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform().notEquals(new QTransform(1, 0, 0, 1, 1e-13, 0))).toBe(true);
});

// The copy has the same numbers. (observed)
testClause("QTransform.clone/copy", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9).clone()).toBeBitEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9,
  ]);
});

// It is the text that qDebug() prints, without the trailing space. Numbers have six significant
// digits, and -0 prints as 0. (observed)
testClause("QTransform.toString/debug", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9).toString()).toBe(
    "QTransform(type=TxProject, 11=1 12=2 13=3 21=4 22=5 23=6 31=7 32=8 33=9)",
  );
});

// The tuple and iteration give the numbers in the constructor's order, and className names the
// class. (chosen)
testClause("QTransform.toTuple/order", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9);
  expect(transform.toTuple()).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect([...transform]).toBeBitEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(transform.className).toBe("QTransform");
});

// It is a PySide6 constructor call, with the numbers as PySide formats them. (chosen)
testClause("QTransform.repr/pyside", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9).repr()).toBe(
    "PySide6.QtGui.QTransform(1.000000, 2.000000, 3.000000, 4.000000, 5.000000, 6.000000, 7.000000, 8.000000, 9.000000)",
  );
});

// JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a
// matrix's flags. (chosen)
testClause("QTransform.toJSON/lossless", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(JSON.stringify(new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9))).toBe(
    '{"QTransform":[1,2,3,4,5,6,7,8,9],"type":0,"pending":16}',
  );
  QTransform.fromJSON({ QTransform: [1, 2, 3, 4, 5, 6, 7, 8, 9], type: 0, pending: 16 });
});

// What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an
// array for a value. (chosen)
testClause("QTransform.valueOf/refuses", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9);
  expect(() => transform + 1).toThrow(TypeError);
  expect(() => new QTransform("1", 2)).toThrow(TypeError);
  expect(() => transform.equals(transform.toTuple())).toThrow(TypeError);
});

// A point is moved before the earlier steps act on it: the last call is the first to be applied.
// (observed)
testClause("QTransform.translate/acts-first", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(2, 0, 0, 3, 10, 20);
  transform.translate(4, 5);
  expect(transform).toBeBitEqual([2, 0, 0, 0, 3, 0, 18, 35, 1]);
});

// A point is scaled before the earlier steps act on it: the last call is the first to be applied.
// (observed)
testClause("QTransform.scale/acts-first", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(2, 0, 0, 3, 10, 20);
  transform.scale(4, 5);
  expect(transform).toBeBitEqual([8, 0, 0, 0, 15, 0, 10, 20, 1]);
});

// A point (x, y) goes to (x + sh y, y + sv x) before the earlier steps act on it: the last call is
// the first to be applied. (observed)
testClause("QTransform.shear/acts-first", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(2, 0, 0, 3, 10, 20);
  transform.shear(4, 5);
  expect(transform).toBeBitEqual([2, 15, 0, 8, 3, 0, 10, 20, 1]);
});

// The angle is in degrees, and turns counterclockwise where y points up. (documented in QTransform
// Class, Qt 5.15 documentation)
testClause("QTransform.rotate/degrees", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.rotate(30);
  expect(transform).toBeBitEqual([
    0.8660254037844387, 0.49999999999999994, 0, -0.49999999999999994, 0.8660254037844387, 0, 0, 0,
    1,
  ]);
});

// Turns by 90, -90, 180, 270 and -270 degrees are exact. (observed)
testClause("QTransform.rotate/right-angles", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.rotate(90);
  expect(transform).toBeBitEqual([0, 1, 0, -1, 0, 0, 0, 0, 1]);
});

// A turn by -180 degrees is not exact. (observed)
testClause("QTransform.rotate/other-half-turn", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.rotate(-180);
  expect(transform).toBeBitEqual([
    -1, -1.2246467991473532e-16, 0, 1.2246467991473532e-16, -1, 0, 0, 0, 1,
  ]);
});

// A turn about x or y is projective: the tilted plane is seen from a distance of 1024. (observed)
testClause("QTransform.rotate/tilt", "Qt 4.8 to 6.12", ({ QTransform, Qt }) => {
  const transform = new QTransform();
  transform.rotate(90, Qt.YAxis);
  expect(transform).toBeBitEqual([0, 0, -0.0009765625, 0, 1, 0, 0, 0, 1]);
});

// A distance of 0 acts as one of 1. (observed)
testClause("QTransform.rotate/no-distance", "Qt 6.5 to 6.12", ({ QTransform, Qt }) => {
  const transform = new QTransform();
  transform.rotate(90, Qt.XAxis, 0);
  expect(transform).toBeBitEqual([1, 0, 0, 0, 0, -1, 0, 0, 1]);
});

// A right angle gets no special treatment, so its cosine is not 0. (observed)
testClause("QTransform.rotateRadians/no-right-angles", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.rotateRadians(1.5707963267948966);
  expect(transform).toBeBitEqual([
    6.123233995736766e-17, 1, 0, -1, 6.123233995736766e-17, 0, 0, 0, 1,
  ]);
});

// It is false when the determinant is within 1e-12 of zero, even for a scaling that inverted() can
// invert. (observed)
testClause("QTransform.isInvertible/threshold", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(QTransform.fromScale(1e-7, 1e-7).isInvertible()).toBe(false);
});

// It is the inverse, or the identity if there is none. (documented in QTransform Class, Qt 5.15
// documentation)
testClause("QTransform.inverted/inverse", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(2, 0, 0, 4, 6, 8).inverted()).toBeBitEqual([
    0.5, 0, 0, 0, 0.25, 0, -3, -2, 1,
  ]);
  expect(new QTransform(1, 2, 2, 4, 6, 8).inverted()).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
});

// A scaling is inverted unless one of its factors is within 1e-12 of zero, whatever its
// determinant. (observed)
testClause("QTransform.invertible/small-scaling", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const out = { value: false };
  QTransform.fromScale(1e-7, 1e-7).inverted(out);
  expect(out.value).toBe(true);
});

// A rotation or a shear is inverted unless its determinant is exactly zero. (observed)
testClause("QTransform.invertible/small-turn-inverts", "Qt 4.8 to 5.15", ({ QTransform }) => {
  const out = { value: false };
  new QTransform(0, 1e-7, -1e-7, 0, 0, 0).inverted(out);
  expect(out.value).toBe(true);
});

// A rotation or a shear is not inverted if its determinant is within 1e-12 of zero. (observed)
testClause("QTransform.invertible/small-turn-fails", "Qt 6.4 to 6.12", ({ QTransform }) => {
  const out = { value: false };
  new QTransform(0, 1e-7, -1e-7, 0, 0, 0).inverted(out);
  expect(out.value).toBe(false);
});

// It is the matrix product, in which the left transform is applied first. (documented in QTransform
// Class, Qt 5.15 documentation)
testClause("QTransform.times/left-first", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform(1, 0, 0, 1, 5, 6).times(new QTransform(2, 0, 0, 3, 0, 0))).toBeBitEqual([
    2, 0, 0, 0, 3, 0, 10, 18, 1,
  ]);
});

// It is the matrix product, in which the left transform is applied first. (documented in QTransform
// Class, Qt 5.15 documentation)
testClause("QTransform.mulAssign/left-first", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform(1, 0, 0, 1, 5, 6);
  transform.mulAssign(new QTransform(2, 0, 0, 3, 0, 0));
  expect(transform).toBeBitEqual([2, 0, 0, 0, 3, 0, 10, 18, 1]);
});

// The number is added to all nine elements. (documented in QTransform Class, Qt 5.15 documentation)
testClause("QTransform.plus/every-element", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform().plus(2)).toBeBitEqual([3, 2, 2, 2, 3, 2, 2, 2, 3]);
});

// The number is added to all nine elements. (documented in QTransform Class, Qt 5.15 documentation)
testClause("QTransform.addAssign/every-element", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.addAssign(2);
  expect(transform).toBeBitEqual([3, 2, 2, 2, 3, 2, 2, 2, 3]);
});

// Every element is multiplied by the reciprocal, and dividing by zero changes nothing. (observed)
testClause("QTransform.dividedBy/reciprocal", "Qt 4.8 to 6.12", ({ QTransform }) => {
  expect(new QTransform().dividedBy(0)).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect(new QTransform(3, 0, 0, 1, 0, 0).dividedBy(10)).toBeBitEqual([
    0.30000000000000004, 0, 0, 0, 0.1, 0, 0, 0, 0.1,
  ]);
});

// Every element is multiplied by the reciprocal, and dividing by zero changes nothing. (observed)
testClause("QTransform.divAssign/reciprocal", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const transform = new QTransform();
  transform.divAssign(0);
  expect(transform).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);

  const transform2 = new QTransform(3, 0, 0, 1, 0, 0);
  transform2.divAssign(10);
  expect(transform2).toBeBitEqual([0.30000000000000004, 0, 0, 0, 0.1, 0, 0, 0, 0.1]);
});

// x' is m11 x + m21 y + dx and y' is m12 x + m22 y + dy. A projective transform divides both by m13
// x + m23 y + m33. (documented in QTransform Class, Qt 5.15 documentation)
testClause("QTransform.map/row-vector", "Qt 4.8 to 6.12", ({ QPointF, QTransform }) => {
  expect(new QTransform(1, 2, 3, 4, 5, 6).map(new QPointF(10, 100))).toBeBitEqual([315, 426]);
  expect(new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QPointF(0.5, 3))).toBeBitEqual([1, 6]);
});

// The arithmetic is in doubles, so map coordinates keep the digits that a QMatrix4x4 loses.
// (observed)
testClause("QTransform.map/in-doubles", "Qt 4.8 to 6.12", ({ QPointF, QTransform }) => {
  const transform = new QTransform();
  transform.rotate(30);
  transform.scale(2, 2);
  expect(transform.map(new QPointF(2600000.123, 10))).toBeBitEqual([
    4503322.312721331, 2600017.4435080756,
  ]);
});

// A point is divided by its weight even where that is negative. (observed)
testClause("QTransform.map/behind-divides", "Qt 4.8 to 6.6", ({ QPointF, QTransform }) => {
  expect(new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QPointF(2, 3))).toBeBitEqual([-2, -3]);
});

// A point's weight counts as 1e-6 where it is less, or negative. (observed)
testClause("QTransform.map/behind-clamps", "Qt 6.7 to 6.12", ({ QPointF, QTransform }) => {
  expect(new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QPointF(2, 3))).toBeBitEqual([
    2000000, 3000000,
  ]);
});

// Given two numbers, every release counts a weight below 1e-6 as 1e-6. (observed)
testClause("QTransform.map/numbers-near-plane", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const out = { value: 0 };
  const out2 = { value: 0 };
  new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(2, 3, out, out2);
  expect(out.value).toBe(2000000);
  expect(out2.value).toBe(3000000);
});

// Given two numbers, every release counts a weight below 1e-6 as 1e-6. (observed)
testClause("QTransform.mapInt/numbers-near-plane", "Qt 4.8 to 6.12", ({ QTransform }) => {
  const out = { value: 0 };
  const out2 = { value: 0 };
  new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).mapInt(2, 3, out, out2);
  expect(out.value).toBe(2000000);
  expect(out2.value).toBe(3000000);
});

// A line is not clipped: each end is divided by its weight, even a negative one. (observed)
testClause("QTransform.map/line-behind", "Qt 4.8 to 6.6", ({ QLineF, QTransform }) => {
  expect(new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QLineF(0, 1, 2, 3))).toBeBitEqual([
    0, 1, -2, -3,
  ]);
});

// A line is not clipped: at each end, a weight below 1e-6 counts as 1e-6. (observed)
testClause("QTransform.map/line-near-plane", "Qt 6.7 to 6.12", ({ QLineF, QTransform }) => {
  expect(new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QLineF(0, 1, 2, 3))).toBeBitEqual([
    0, 1, 2000000, 3000000,
  ]);
});

// Under a projective transform, a polygon loses each point whose image repeats the one before.
// (observed)
testClause(
  "QTransform.map/drops-repeats",
  "Qt 4.8 to 6.7",
  ({ QPointF, QPolygonF, QTransform }) => {
    expect(
      new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(
        new QPolygonF([new QPointF(0, 1), new QPointF(0, 1), new QPointF(0.5, 1)]),
      ),
    ).toBeBitEqual([0, 1, 1, 2]);
  },
);

// A polygon keeps all its points, under a projective transform too. (observed)
testClause(
  "QTransform.map/keeps-repeats",
  "Qt 6.8 to 6.12",
  ({ QPointF, QPolygonF, QTransform }) => {
    expect(
      new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(
        new QPolygonF([new QPointF(0, 1), new QPointF(0, 1), new QPointF(0.5, 1)]),
      ),
    ).toBeBitEqual([0, 1, 0, 1, 1, 2]);
  },
);

// A pure translation is rounded before it is added to a QPolygon, so its points can differ from
// those mapped one by one. (observed)
testClause(
  "QTransform.map/rounds-translation",
  "Qt 4.8 to 6.12",
  ({ QPoint, QPolygon, QTransform }) => {
    const transform = new QTransform();
    transform.translate(0.5, 0);
    expect(transform.map(new QPolygon([new QPoint(-3, 0)]))).toBeBitEqual([-2, 0]);
  },
);

// The corners lie at x + width and y + height. Under a scaling they start at the image's top left,
// even where it is mirrored. (observed)
testClause("QTransform.mapToPolygon/from-top-left", "Qt 4.8 to 6.12", ({ QRect, QTransform }) => {
  const transform = new QTransform();
  transform.scale(-1, 1);
  expect(transform.mapToPolygon(new QRect(1, 2, 3, 4))).toBeBitEqual([-4, 2, -1, 2, -1, 6, -4, 6]);
});

// Under a rotation or a shear it is the bounding rectangle of the image. (documented in QTransform
// Class, Qt 5.15 documentation)
testClause("QTransform.mapRect/bounds", "Qt 4.8 to 6.12", ({ QRectF, QTransform }) => {
  const transform = new QTransform();
  transform.shear(1, 0);
  expect(transform.mapRect(new QRectF(0, 0, 2, 3))).toBeBitEqual([0, 0, 5, 3]);
});

// A negative size stays negative under a pure translation, although every other transform makes it
// positive. (observed)
testClause("QTransform.mapRect/negative-size", "Qt 4.8 to 6.12", ({ QRectF, QTransform }) => {
  const transform = new QTransform();
  transform.translate(1, 1);
  expect(transform.mapRect(new QRectF(0, 0, -2, -3))).toBeBitEqual([1, 1, -2, -3]);
});

// Under a rotation, each edge of a QRect's bounds is rounded. (observed)
testClause("QTransform.mapRect/turned-by-edges", "Qt 4.8 to 6.7", ({ QRect, QTransform }) => {
  const transform = new QTransform();
  transform.rotate(30);
  expect(transform.mapRect(new QRect(2, 0, 10, 10))).toBeBitEqual([-3, 1, 13, 14]);
});

// Under a rotation, a QRect's bounds are rounded as toRect rounds them. (observed)
testClause("QTransform.mapRect/turned-as-whole", "Qt 6.8 to 6.12", ({ QRect, QTransform }) => {
  const transform = new QTransform();
  transform.rotate(30);
  expect(transform.mapRect(new QRect(2, 0, 10, 10))).toBeBitEqual([-3, 1, 14, 14]);
});

// Under a scaling, a QRect's corner and size are rounded apart, so neighbours can overlap.
// (observed)
testClause("QTransform.mapRect/rounds-size", "Qt 4.8 to 6.12", ({ QRect, QTransform }) => {
  const transform = new QTransform();
  transform.scale(1.5, 1);
  expect(transform.mapRect(new QRect(1, 0, 1, 1))).toBeBitEqual([2, 0, 2, 1]);
});

// Where Qt has a QPainterPath clip a polygon or a rectangle at the near plane, or refuse a
// coordinate from 1e128 up, the port throws. (chosen)
testClause(
  "QTransform.clipping/not-ported",
  "Qt 4.8 to 6.7",
  ({ QPoint, QPointF, QPolygon, QPolygonF, QRect, QRectF, QTransform }) => {
    const transform = new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1);
    expect(() => transform.map(new QPolygon([new QPoint(0, 0), new QPoint(2, 3)]))).toThrow();
    expect(() =>
      transform.map(new QPolygonF([new QPointF(0, 0), new QPointF(0.9999991, 3)])),
    ).toThrow();
    expect(() =>
      transform.map(new QPolygonF([new QPointF(0, 0), new QPointF(-1e128, 0)])),
    ).toThrow();
    expect(() =>
      transform.map(new QPolygonF([new QPointF(0, 0), new QPointF(0.5, 9e127)])),
    ).toThrow();
    expect(() => transform.mapRect(new QRect(0, 0, 1, 1))).toThrow();
    expect(() => transform.mapRect(new QRectF(2, 0, -2, 1))).toThrow();
    expect(() =>
      new QTransform(1, 0, 0, 0, 1, -1, 0, 0, 1).mapRect(new QRectF(0, 0.5, 1, 0.5)),
    ).toThrow();
  },
);

// The transform takes the unit square to the quad. (documented in QTransform Class, Qt 5.15
// documentation)
testClause(
  "QTransform::squareToQuad/corners",
  "Qt 4.8 to 6.12",
  ({ QPointF, QPolygonF, QTransform }) => {
    const transform = new QTransform();
    expect(
      QTransform.squareToQuad(
        new QPolygonF([new QPointF(1, 1), new QPointF(3, 1), new QPointF(3, 5), new QPointF(1, 5)]),
        transform,
      ),
    ).toBe(true);
    expect(transform).toBeBitEqual([2, 0, 0, 0, 4, 0, 1, 1, 1]);
  },
);

// It wants exactly four points, so it refuses a closed polygon such as that of a QRectF. (observed)
testClause(
  "QTransform::squareToQuad/closed-refused",
  "Qt 4.8 to 6.7",
  ({ QPointF, QPolygonF, QTransform }) => {
    const transform = new QTransform();
    expect(
      QTransform.squareToQuad(
        new QPolygonF([
          new QPointF(1, 1),
          new QPointF(3, 1),
          new QPointF(3, 5),
          new QPointF(1, 5),
          new QPointF(1, 1),
        ]),
        transform,
      ),
    ).toBe(false);
    expect(transform).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  },
);

// It also takes five points whose last is the first. (observed)
testClause(
  "QTransform::squareToQuad/closed-taken",
  "Qt 6.8 to 6.12",
  ({ QPointF, QPolygonF, QTransform }) => {
    const transform = new QTransform();
    expect(
      QTransform.squareToQuad(
        new QPolygonF([
          new QPointF(1, 1),
          new QPointF(3, 1),
          new QPointF(3, 5),
          new QPointF(1, 5),
          new QPointF(1, 1),
        ]),
        transform,
      ),
    ).toBe(true);
    expect(transform).toBeBitEqual([2, 0, 0, 0, 4, 0, 1, 1, 1]);
  },
);

// A flat parallelogram gives false, and leaves the identity in the transform. (observed)
testClause(
  "QTransform::quadToSquare/flat-resets",
  "Qt 4.8 to 6.12",
  ({ QPointF, QPolygonF, QTransform }) => {
    const transform = QTransform.fromScale(2, 3);
    expect(
      QTransform.quadToSquare(
        new QPolygonF([new QPointF(0, 0), new QPointF(1, 1), new QPointF(2, 2), new QPointF(1, 1)]),
        transform,
      ),
    ).toBe(false);
    expect(transform).toBeBitEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  },
);

// If only the second quad is refused, it gives false and leaves the transform from the first to the
// unit square. (observed)
testClause(
  "QTransform::quadToQuad/half-done",
  "Qt 4.8 to 6.12",
  ({ QPointF, QPolygonF, QTransform }) => {
    const transform = new QTransform();
    expect(
      QTransform.quadToQuad(
        new QPolygonF([new QPointF(1, 1), new QPointF(3, 1), new QPointF(3, 5), new QPointF(1, 5)]),
        new QPolygonF([]),
        transform,
      ),
    ).toBe(false);
    expect(transform).toBeBitEqual([0.5, 0, 0, 0, 0.25, 0, -0.5, -0.25, 1]);
  },
);

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QTransform::QTransform/exact-default", "Qt 4.8 to 6.12"],
  ["QTransform::QTransform/exact-affine", "Qt 4.8 to 6.12"],
  ["QTransform::QTransform/exact-values", "Qt 4.8 to 6.12"],
  ["QTransform::QTransform/exact-eight", "Qt 4.8 to 5.15"],
  ["QTransform.setMatrix/exact", "Qt 4.8 to 6.12"],
  ["QTransform.reset/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m11/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m12/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m13/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m21/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m22/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m23/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m31/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m32/exact", "Qt 4.8 to 6.12"],
  ["QTransform.m33/exact", "Qt 4.8 to 6.12"],
  ["QTransform.dx/exact", "Qt 4.8 to 6.12"],
  ["QTransform.dy/exact", "Qt 4.8 to 6.12"],
  ["QTransform.type/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isIdentity/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isAffine/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isTranslating/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isScaling/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isRotating/exact", "Qt 4.8 to 6.12"],
  ["QTransform.equals/exact", "Qt 4.8 to 6.12"],
  ["QTransform.notEquals/exact", "Qt 4.8 to 6.12"],
  ["QTransform.clone/exact", "Qt 4.8 to 6.12"],
  ["QTransform::QTransform/exact-copy", "Qt 4.8 to 6.12"],
  ["QTransform.assign/exact", "Qt 4.8 to 6.12"],
  ["QTransform.toString/exact", "Qt 4.8 to 6.12"],
  ["QTransform::fromTranslate/exact", "Qt 4.8 to 6.12"],
  ["QTransform::fromScale/exact", "Qt 4.8 to 6.12"],
  ["QTransform.translate/exact", "Qt 4.8 to 6.12"],
  ["QTransform.scale/exact", "Qt 4.8 to 6.12"],
  ["QTransform.shear/exact", "Qt 4.8 to 6.12"],
  ["QTransform.rotate/exact", "Qt 4.8 to 6.12"],
  ["QTransform.rotate/exact-axis", "Qt 4.8 to 6.12"],
  ["QTransform.rotate/exact-distance", "Qt 6.5 to 6.12"],
  ["QTransform.rotateRadians/exact", "Qt 4.8 to 6.12"],
  ["QTransform.rotateRadians/exact-axis", "Qt 4.8 to 6.12"],
  ["QTransform.rotateRadians/exact-distance", "Qt 6.5 to 6.12"],
  ["QTransform.determinant/exact", "Qt 4.8 to 6.12"],
  ["QTransform.adjoint/exact", "Qt 4.8 to 6.12"],
  ["QTransform.transposed/exact", "Qt 4.8 to 6.12"],
  ["QTransform.isInvertible/exact", "Qt 4.8 to 6.12"],
  ["QTransform.inverted/exact", "Qt 4.8 to 6.12"],
  ["QTransform.invertible/exact", "Qt 4.8 to 6.12"],
  ["QTransform.times/exact-transform", "Qt 4.8 to 6.12"],
  ["QTransform.mulAssign/exact-transform", "Qt 4.8 to 6.12"],
  ["QTransform.times/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.mulAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.minus/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.subAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.plus/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.addAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.dividedBy/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.divAssign/exact-number", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-pointf", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-point", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-numbers", "Qt 4.8 to 6.12"],
  ["QTransform.mapInt/exact-numbers", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-line", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-linef", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-polygonf", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-polygon", "Qt 4.8 to 6.12"],
  ["QTransform.map/exact-rectf", "Qt 4.8 to 6.12"],
  ["QTransform.mapToPolygon/exact", "Qt 4.8 to 6.12"],
  ["QTransform.mapRect/exact-rectf", "Qt 4.8 to 6.12"],
  ["QTransform.mapRect/exact-rect", "Qt 4.8 to 6.12"],
  ["QTransform::squareToQuad/exact", "Qt 4.8 to 6.12"],
  ["QTransform::quadToSquare/exact", "Qt 4.8 to 6.12"],
  ["QTransform::quadToQuad/exact", "Qt 4.8 to 6.12"],
  ["QTransform.toVariant/exact", "Qt 4.8 to 6.12"],
]);
