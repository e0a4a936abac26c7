// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// Each built-in type has a name, ported or not. In Qt 5's streams, 64 is a QFont. (observed)
test("QVariant.typeName/qt5-ids", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QVariant.typeName(number)", [64])).toEqual("QFont");
  }
  await expectClause("QVariant.typeName/qt5-ids");
});

// In Qt 6's streams the graphical types start at 4096, with QFont. (observed)
test("QVariant.typeName/qt6-ids", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QVariant.typeName(number)", [4096])).toEqual("QFont");
  }
  await expectClause("QVariant.typeName/qt6-ids");
});

test("QVariant.typeName/exact", async () => {
  await expectClause("QVariant.typeName/exact");
});

// A variant that has been through JSON writes the same bytes as before. (chosen)
test("QVariant.throughJson/lossless", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant.throughJson(QVariant)", ["00000006007ff8000000000000"])).toEqual([
      "00000006007ff8000000000000",
      "00000006007ff8000000000000",
    ]);
  }
  await expectClause("QVariant.throughJson/lossless");
});

// With no argument, a variant is invalid and null. (observed)
test("QVariant::QVariant/invalid", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant::QVariant()", [])).toEqual([false, true, "QVariant(Invalid)"]);
  }
  await expectClause("QVariant::QVariant/invalid");
});

// Text converts if all of it but the blanks around it is a number in C's form. (observed)
test("QVariant.toDouble/text", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QVariant.toDouble(QVariant)", ["0000000a000000000c002000340035002e00350020"]),
    ).toEqual([45.5, true]);
  }
  await expectClause("QVariant.toDouble/text");
});

test("QVariant.toDouble/exact", async () => {
  await expectClause("QVariant.toDouble/exact");
});

// Text beyond a float's range gives an infinity, and is not ok. (observed)
test("QVariant.toFloat/checked", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "QVariant.toFloat(QVariant)", ["0000000a00000000080031006500330039"])).toEqual([
      Infinity,
      false,
    ]);
  }
  await expectClause("QVariant.toFloat/checked");
});

// Text beyond a float's range gives an infinity, and is ok. (observed)
test("QVariant.toFloat/unchecked", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "QVariant.toFloat(QVariant)", ["0000000a00000000080031006500330039"])).toEqual([
      Infinity,
      true,
    ]);
  }
  await expectClause("QVariant.toFloat/unchecked");
});

test("QVariant.toFloat/exact", async () => {
  await expectClause("QVariant.toFloat/exact");
});

// Text with a fraction does not convert, although a double is rounded. (observed)
test("QVariant.toInt/whole-text", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant.toInt(QVariant)", ["0000000a000000000800340035002e0035"])).toEqual([
      0,
      false,
    ]);
  }
  await expectClause("QVariant.toInt/whole-text");
});

// Of a number that needs more than 32 bits, the low ones are kept, and that is ok. (observed)
test("QVariant.toInt/wraps", async () => {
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
    expect(
      call(qt, "QVariant.toInt(QVariant)", [
        "0000000a00000000140035003000300030003000300030003000300030",
      ]),
    ).toEqual([705032704, true]);
  }
  await expectClause("QVariant.toInt/wraps");
});

// NaN gives 0, and is ok. (observed)
test("QVariant.toInt/nan-is-zero", async () => {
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
  )) {
    expect(call(qt, "QVariant.toInt(QVariant)", ["00000006007ff8000000000000"])).toEqual([0, true]);
  }
  await expectClause("QVariant.toInt/nan-is-zero");
});

// NaN does not convert. (observed)
test("QVariant.toInt/nan-fails", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(call(qt, "QVariant.toInt(QVariant)", ["00000006007ff8000000000000"])).toEqual([
      0,
      false,
    ]);
  }
  await expectClause("QVariant.toInt/nan-fails");
});

test("QVariant.toInt/exact", async () => {
  await expectClause("QVariant.toInt/exact");
});

// Any text is true but "", "0" and "false", so "no" and "0.0" are true. (observed)
test("QVariant.toBool/text", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant.toBool(QVariant)", ["0000000a0000000004006e006f"])).toEqual(true);
  }
  await expectClause("QVariant.toBool/text");
});

// A number is rounded to an integer first, so 0.4 is false. (observed)
test("QVariant.toBool/rounds", async () => {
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
    expect(call(qt, "QVariant.toBool(QVariant)", ["00000006003fd999999999999a"])).toEqual(false);
  }
  await expectClause("QVariant.toBool/rounds");
});

test("QVariant.toBool/exact", async () => {
  await expectClause("QVariant.toBool/exact");
});

test("QVariant.value/exact-any", async () => {
  await expectClause("QVariant.value/exact-any");
});

// A QRectF converts to a QRect and a QPointF to a QPoint. A type that does not convert, as a
// point to a vector, gives the default value. (observed)
test("QVariant.value/converts", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QVariant.value(QRectF)", [[1.25, 2, 3, 4]])).toEqual([
      [1, 2, 3, 4],
      [1, 2],
      [0, 0],
    ]);
  }
  await expectClause("QVariant.value/converts");
});

test("QVariant.value/exact", async () => {
  await expectClause("QVariant.value/exact");
});
