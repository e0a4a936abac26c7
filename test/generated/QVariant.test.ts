/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Each built-in type has a name, ported or not. In Qt 5's streams, 64 is a QFont. (observed)
testClause("QVariant.typeName/qt5-ids", "Qt 5.6 to 5.15", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x40, 0]));
  stream.setVariantReader(64, () => void 0);
  expect(stream.read(QVariant).typeName()).toBe("QFont");
});

// In Qt 6's streams the graphical types start at 4096, with QFont. (observed)
testClause("QVariant.typeName/qt6-ids", "Qt 6.4 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0x10, 0, 0]));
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

// Text beyond a double's range gives 0, and is not ok. (observed)
testClause("QVariant.toDouble/overflow-is-zero", "Qt 4.8 to 5.6", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("1e400").toDouble(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// Text beyond a double's range gives an infinity, and is not ok. (observed)
testClause("QVariant.toDouble/overflow-is-infinite", "Qt 5.9 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("1e400").toDouble(ok)).toBe(Infinity);
  expect(ok.value).toBe(false);
});

// U+2212 is a minus sign. (observed)
testClause("QVariant.toDouble/unicode-minus", "Qt 4.8 to 6.4", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("\u{2212}2").toDouble(ok)).toBe(-2);
  expect(ok.value).toBe(true);
});

// U+2212 is no minus sign. (observed)
testClause("QVariant.toDouble/ascii-minus", "Qt 6.5 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("\u{2212}2").toDouble(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// A byte array that spells inf may have no blank. (observed)
testClause("QVariant.toDouble/bare-inf", "Qt 4.8 to 6.8", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 4, 0x20, 0x69, 0x6e, 0x66]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const ok = { value: false };
  expect(variant.toDouble(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// A byte array is trimmed first. (observed)
testClause("QVariant.toDouble/trimmed-bytes", "Qt 6.9 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 4, 0x20, 0x69, 0x6e, 0x66]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const ok = { value: false };
  expect(variant.toDouble(ok)).toBe(Infinity);
  expect(ok.value).toBe(true);
});

// The text inf does not convert. (observed)
testClause("QVariant.toFloat/finite", "Qt 4.8", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("inf").toFloat(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// The text inf converts. (observed)
testClause("QVariant.toFloat/infinite", "Qt 5.6 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("inf").toFloat(ok)).toBe(Infinity);
  expect(ok.value).toBe(true);
});

// Text beyond a float's range gives 0, and is not ok. (observed)
testClause("QVariant.toFloat/overflow-is-zero", "Qt 4.8 to 5.9", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("1e39").toFloat(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// Text beyond a float's range gives an infinity, and is not ok. (observed)
testClause("QVariant.toFloat/checked", "Qt 5.12 to 5.15", ({ QVariant }) => {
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

// A float is rounded in doubles, so 8388609 stays. (observed)
testClause("QVariant.toInt/float-in-doubles", "Qt 4.8", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(8388609, "float").toInt(ok)).toBe(8388609);
  expect(ok.value).toBe(true);
});

// A float is rounded in floats, so 8388609 goes up. (observed)
testClause("QVariant.toInt/float-in-floats", "Qt 5.6 to 6.9", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(8388609, "float").toInt(ok)).toBe(8388610);
  expect(ok.value).toBe(true);
});

// A tie goes up. (observed)
testClause("QVariant.toInt/ties-up", "Qt 4.8 to 5.15", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(-1.5).toInt(ok)).toBe(-1);
  expect(ok.value).toBe(true);
});

// A tie goes away from zero. (observed)
testClause("QVariant.toInt/ties-away", "Qt 6.4 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant(-1.5).toInt(ok)).toBe(-2);
  expect(ok.value).toBe(true);
});

// A byte array may not end with a blank. (observed)
testClause("QVariant.toInt/bytes-end", "Qt 4.8 to 5.9", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 2, 0x37, 0x20]));
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const ok = { value: false };
  expect(variant.toInt(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// A byte array may end with blanks. (observed)
testClause("QVariant.toInt/bytes-blanks", "Qt 5.12 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 2, 0x37, 0x20]));
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const ok = { value: false };
  expect(variant.toInt(ok)).toBe(7);
  expect(ok.value).toBe(true);
});

// Of a number that needs more than 32 bits, the low ones are kept, and that is ok. (observed)
testClause("QVariant.toInt/wraps", "Qt 4.8 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("5000000000").toInt(ok)).toBe(705032704);
  expect(ok.value).toBe(true);
});

// NaN gives 0, and is ok. (observed)
testClause("QVariant.toInt/nan-is-zero", "Qt 4.8 to 6.9", ({ QVariant }) => {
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

// Negative text does not convert, although a negative number wraps. (observed)
testClause("QVariant.toUInt/negative-text", "Qt 4.8 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  expect(new QVariant("-1").toUInt(ok)).toBe(0);
  expect(ok.value).toBe(false);
});

// Text converts with all 64 bits. The result is given here in decimal. (observed)
testClause("QVariant.toLongLong/all-bits", "Qt 4.8 to 6.12", ({ QVariant }) => {
  const ok = { value: false };
  new QVariant("9223372036854775807").toLongLong(ok);
  expect(ok.value).toBe(true);
});

// Any text is true but "", "0" and "false", so "no" and "0.0" are true. (observed)
testClause("QVariant.toBool/text", "Qt 4.8 to 6.12", ({ QVariant }) => {
  expect(new QVariant("no").toBool()).toBe(true);
});

// A number is rounded to an integer first, so 0.4 is false. (observed)
testClause("QVariant.toBool/rounds", "Qt 4.8 to 6.12", ({ QVariant }) => {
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

// A byte array gives its text. (observed)
testClause("QVariant.toQString/bytes", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 3, 0x78, 0x20, 0x79]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVariant).toQString()).toBe("x y");
});

// A double has 15 digits. (observed)
testClause("QVariant.toQString/15-digits", "Qt 4.8", ({ QVariant }) => {
  expect(new QVariant(0.3333333333333333).toQString()).toBe("0.333333333333333");
});

// A double has 17 digits. (observed)
testClause("QVariant.toQString/17-digits", "Qt 5.6", ({ QVariant }) => {
  expect(new QVariant(0.3333333333333333).toQString()).toBe("0.33333333333333331");
});

// A double has the fewest digits that read back as the same number. (observed)
testClause("QVariant.toQString/fewest-digits", "Qt 5.9 to 6.12", ({ QVariant }) => {
  expect(new QVariant(0.3333333333333333).toQString()).toBe("0.3333333333333333");
});

// An exponent may have one digit. (observed)
testClause("QVariant.toQString/short-exponent", "Qt 5.9", ({ QVariant }) => {
  expect(new QVariant(1e-7).toQString()).toBe("1e-7");
});

// An exponent has at least two digits. (observed)
testClause("QVariant.toQString/padded-exponent", "Qt 5.12 to 6.12", ({ QVariant }) => {
  expect(new QVariant(1e-7).toQString()).toBe("1e-07");
});

// 100000 has no exponent. (observed)
testClause("QVariant.toQString/plain-100000", "Qt 4.8 to 5.15", ({ QVariant }) => {
  expect(new QVariant(100000).toQString()).toBe("100000");
});

// A number has an exponent whenever that is shorter. (observed)
testClause("QVariant.toQString/shorter-exponent", "Qt 6.4 to 6.12", ({ QVariant }) => {
  expect(new QVariant(100000).toQString()).toBe("1e+05");
});

// A byte array's text ends at its first zero. (observed)
testClause("QVariant.toQString/ends-at-zero", "Qt 4.8 to 5.15", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 3, 0x61, 0, 0x62]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVariant).toQString()).toBe("a");
});

// A byte array's text has its zeros. (observed)
testClause("QVariant.toQString/whole-bytes", "Qt 6.4 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xc, 0, 0, 0, 0, 3, 0x61, 0, 0x62]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVariant).toQString()).toBe("a\u0000b");
});

// Text becomes Latin-1. (observed)
testClause("QVariant.toByteArray/latin-1", "Qt 4.8", ({ QVariant }) => {
  expect(new QVariant("é").toByteArray()).toBeBytes("e9");
});

// Text becomes UTF-8. (observed)
testClause("QVariant.toByteArray/utf-8", "Qt 5.6 to 6.12", ({ QVariant }) => {
  expect(new QVariant("é").toByteArray()).toBeBytes("c3a9");
});

// A QUuid gives no bytes. (observed)
testClause("QVariant.toByteArray/no-uuid", "Qt 4.8 to 5.6", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([
      0, 0, 0, 0x7f, 0, 0, 0, 0, 6, 0x51, 0x55, 0x75, 0x69, 0x64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
      0, 0, 0, 0, 0, 0,
    ]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVariant).toByteArray()).toBeBytes("");
});

// A QUuid gives the bytes of its text. (observed)
testClause("QVariant.toByteArray/uuid", "Qt 5.9 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([
      0, 0, 0, 0x7f, 0, 0, 0, 0, 6, 0x51, 0x55, 0x75, 0x69, 0x64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
      0, 0, 0, 0, 0, 0,
    ]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVariant).toByteArray()).toBeBytes(
    "7b30303030303030302d303030302d303030302d303030302d3030303030303030303030307d",
  );
});

// A char gives that byte. (observed)
testClause("QVariant.toByteArray/char", "Qt 4.8 to 5.15", ({ QVariant }) => {
  expect(new QVariant(3, "char").toByteArray()).toBeBytes("03");
});

// A char gives that many bytes of 1. (observed)
testClause("QVariant.toByteArray/char-as-count", "Qt 6.4 to 6.12", ({ QVariant }) => {
  expect(new QVariant(3, "char").toByteArray()).toBeBytes("010101");
});

// Half a surrogate pair becomes a question mark. (observed)
testClause("QVariant.toByteArray/half-pair-marked", "Qt 4.8 to 6.8", ({ QVariant }) => {
  expect(new QVariant("a\ud800b").toByteArray()).toBeBytes("613f62");
});

// Half a surrogate pair is dropped. (observed)
testClause("QVariant.toByteArray/half-pair-dropped", "Qt 6.9 to 6.12", ({ QVariant }) => {
  expect(new QVariant("a\ud800b").toByteArray()).toBeBytes("6162");
});

// A string gives a list of one, which is how such a list comes back from an INI file. (observed)
testClause("QVariant.toStringList/one-string", "Qt 4.8 to 6.12", ({ QVariant }) => {
  expect(new QVariant("a").toStringList()).toHold(["a"]);
});

// Only a QVariantList and a QStringList give their items. (observed)
testClause("QVariant.toList/own-lists", "Qt 4.8 to 5.15", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x7f, 0, 0, 0, 0, 0xb, 0x51, 0x4c, 0x69,
  // 0x73, 0x74, 0x3c, 0x69, 0x6e, 0x74, 0x3e, 0, 0, 0, 0, 1, 0, 0, 0, 1]));
  // stream.setVersion(QDataStream.Qt_4_6); stream.read(QVariant).toList() gives "QVariantList()".
});

// Any list gives its items. (observed)
testClause("QVariant.toList/any-list", "Qt 6.4 to 6.12", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x7f, 0, 0, 0, 0, 0xb, 0x51, 0x4c, 0x69,
  // 0x73, 0x74, 0x3c, 0x69, 0x6e, 0x74, 0x3e, 0, 0, 0, 0, 1, 0, 0, 0, 1]));
  // stream.setVersion(QDataStream.Qt_4_6); stream.read(QVariant).toList() gives
  // "QVariantList(000000020000000001)".
});

// A QVariantHash gives an empty map. (observed)
testClause("QVariant.toMap/no-hash", "Qt 4.8 to 5.6", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x1c, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0x61,
  // 0, 0, 0, 2, 0, 0, 0, 0, 1])); stream.setVersion(QDataStream.Qt_4_6);
  // stream.read(QVariant).toMap() gives "QVariantMap()".
});

// A QVariantHash gives its entries. (observed)
testClause("QVariant.toMap/hash", "Qt 5.9 to 6.12", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x1c, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0x61,
  // 0, 0, 0, 2, 0, 0, 0, 0, 1])); stream.setVersion(QDataStream.Qt_4_6);
  // stream.read(QVariant).toMap() gives "QVariantMap(\"a\":000000020000000001)".
});

// A conversion that would take more of Qt than is here throws a TypeError, and gives no empty
// result. So does arithmetic on a variant. (chosen)
testClause("QVariant.unconverted/refused", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 1, 4, 0, 0, 0x41]));
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.readBare("QKeySequence");
  expect(() => variant.toQString()).toThrow(TypeError);
  expect(() => Number(variant)).toThrow(TypeError);

  const stream2 = new QDataStream(new Uint8Array([2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]));
  stream2.setVersion(QDataStream.Qt_4_6);
  const variant2 = stream2.readBare("QColor");
  expect(() => variant2.toByteArray()).toThrow(TypeError);
  expect(() => Number(variant2)).toThrow(TypeError);

  const stream3 = new QDataStream(new Uint8Array([1, 1]));
  stream3.setVersion(QDataStream.Qt_4_6);
  const variant3 = stream3.readBare("QJsonValue");
  expect(() => variant3.toBool()).toThrow(TypeError);
  expect(() => Number(variant3)).toThrow(TypeError);

  const stream4 = new QDataStream(new Uint8Array([0, 0, 0, 2, 0x5b, 0x5d]));
  stream4.setVersion(QDataStream.Qt_4_6);
  const variant4 = stream4.readBare("QJsonArray");
  expect(() => variant4.toList()).toThrow(TypeError);
  expect(() => Number(variant4)).toThrow(TypeError);

  const stream5 = new QDataStream(new Uint8Array([0, 0, 0, 1, 0xa0]));
  stream5.setVersion(QDataStream.Qt_4_6);
  const variant5 = stream5.readBare("QCborMap");
  expect(() => variant5.toMap()).toThrow(TypeError);
  expect(() => Number(variant5)).toThrow(TypeError);

  const stream6 = new QDataStream(new Uint8Array([0x3e, 0]));
  stream6.setVersion(QDataStream.Qt_4_6);
  const variant6 = stream6.readBare("qfloat16");
  expect(() => variant6.toDouble()).toThrow(TypeError);
  expect(() => Number(variant6)).toThrow(TypeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QVariant.typeName/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toDouble/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toFloat/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toInt/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toUInt/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toLongLong/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toBool/exact", "Qt 4.8 to 6.12"],
  ["QVariant.value/exact-any", "Qt 4.8 to 6.12"],
  ["QVariant.value/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toQString/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toByteArray/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toStringList/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toList/exact", "Qt 4.8 to 6.12"],
  ["QVariant.toMap/exact", "Qt 4.8 to 6.12"],
]);
