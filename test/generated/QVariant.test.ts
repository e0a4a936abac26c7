/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Each built-in type has a name, ported or not. In Qt 5's streams, 64 is a QFont. (observed)
testClause("QVariant.typeName/qt5-ids", "Qt 5.6 to 5.15", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(Uint8Array.of(0, 0, 0, 0x40, 0));
  stream.setVariantReader(64, () => void 0);
  expect(stream.read(QVariant).typeName()).toBe("QFont");
});

// In Qt 6's streams the graphical types start at 4096, with QFont. (observed)
testClause("QVariant.typeName/qt6-ids", "Qt 6.4 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(Uint8Array.of(0, 0, 0x10, 0, 0));
  stream.setVariantReader(4096, () => void 0);
  expect(stream.read(QVariant).typeName()).toBe("QFont");
});

// A variant that has been through JSON writes the same bytes as before. (chosen)
testClause("QVariant.throughJson/lossless", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const variant = new QVariant(NaN);
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(variant);
  expect(stream.bytes()).toBeBytes("00000006007ff8000000000000");
  JSON.stringify(variant);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.write(QVariant.fromJSON({ type: "double", content: "NaN", nullFlag: false }));
  expect(stream2.bytes()).toBeBytes("00000006007ff8000000000000");
});

// With no argument, a variant is invalid and null. (observed)
testClause("QVariant::QVariant/invalid", "Qt 4.8 to 6.12", ({ QVariant }) => {
  expect(new QVariant().isValid()).toBe(false);
  expect(new QVariant().isNull()).toBe(true);
  expect(new QVariant().toString()).toBe("QVariant(Invalid)");
});

// Text converts if all of it but the blanks around it is a number in C's form. (observed)
testClause("QVariant.toDouble/text", "Qt 4.8 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(" 45.5 ").toDouble(ok)).toBe(45.5);
  expect(ok.value).toBe(true);
});

// Text beyond a float's range gives an infinity, and is not ok. (observed)
testClause("QVariant.toFloat/checked", "Qt 5.6 to 5.15", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("1e39").toFloat(ok)).toBe(Infinity);
  expect(ok.value).toBe(false);
});

// Text beyond a float's range gives an infinity, and is ok. (observed)
testClause("QVariant.toFloat/unchecked", "Qt 6.4 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("1e39").toFloat(ok)).toBe(Infinity);
  expect(ok.value).toBe(true);
});

// Text with a fraction does not convert, although a double is rounded. (observed)
testClause("QVariant.toInt/whole-text", "Qt 4.8 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("45.5").toInt(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// Of a number that needs more than 32 bits, the low ones are kept, and that is ok. (observed)
testClause("QVariant.toInt/wraps", "Qt 5.6 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("5000000000").toInt(ok)).toBe(705032704);
  expect(ok.value).toBe(true);
});

// NaN gives 0, and is ok. (observed)
testClause("QVariant.toInt/nan-is-zero", "Qt 5.6 to 6.9", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(NaN).toInt(ok)).toBe(0);
  expect(ok.value).toBe(true);
});

// NaN does not convert. (observed)
testClause("QVariant.toInt/nan-fails", "Qt 6.10 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(NaN).toInt(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// Any text is true but "", "0" and "false", so "no" and "0.0" are true. (observed)
testClause("QVariant.toBool/text", "Qt 4.8 to 6.12", ({ QVariant }) => {
  expect(new QVariant("no").toBool()).toBe(true);
});

// A number is rounded to an integer first, so 0.4 is false. (observed)
testClause("QVariant.toBool/rounds", "Qt 5.6 to 6.12", ({ QVariant }) => {
  expect(new QVariant(0.4).toBool()).toBe(false);
});

// A QRectF converts to a QRect and a QPointF to a QPoint. A type that does not convert, as a point
// to a vector, gives the default value. (observed)
testClause("QVariant.value/converts", "Qt 4.8 to 6.12", ({ QPoint, QRect, QRectF, QVector2D }) => {
  const rect = new QRectF(1.25, 2, 3, 4);
  const variant = rect.topLeft().toVariant();
  expect(rect.toVariant().value(QRect)).toBeBitEqual([1, 2, 3, 4]);
  expect(variant.value(QPoint)).toBeBitEqual([1, 2]);
  expect(variant.value(QVector2D)).toBeBitEqual([0, 0]);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QVariant.typeName/exact", "Qt 5.6 to 6.12"],
  ["QVariant.toDouble/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toFloat/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toInt/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toBool/exact", "Qt 4.8 to 6.12"],
  ["QVariant.value/exact-any", "Qt 5.6 to 6.12"],
  ["QVariant.value/exact", "Qt 4.8 to 6.12"],
]);
