// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// Two numbers match when they differ by no more than 1e-12 of the smaller, whatever their size.
// (observed)
test("qFuzzyCompare/relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(1000000, 1000000.0000005)).toBe(true);
    expect(qt.qFuzzyCompare(1e-20, 2e-20)).toBe(false);
  }
  await expectClause("qFuzzyCompare/relative");
});

// Zero matches only zero, of either sign. (observed)
test("qFuzzyCompare/zero", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(0, -0)).toBe(true);
    expect(qt.qFuzzyCompare(0, 1e-30)).toBe(false);
  }
  await expectClause("qFuzzyCompare/zero");
});

// An infinity or NaN does not match itself. (observed)
test("qFuzzyCompare/not-finite", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(Infinity, Infinity)).toBe(false);
    expect(qt.qFuzzyCompare(NaN, NaN)).toBe(false);
  }
  await expectClause("qFuzzyCompare/not-finite");
});

test("qFuzzyCompare/exact-double", async () => {
  await expectClause("qFuzzyCompare/exact-double");
});

// A number is null when its magnitude is at most 1e-12. (observed)
test("qFuzzyIsNull/threshold", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyIsNull(-1e-12)).toBe(true);
    expect(qt.qFuzzyIsNull(2e-12)).toBe(false);
    expect(qt.qFuzzyIsNull(NaN)).toBe(false);
  }
  await expectClause("qFuzzyIsNull/threshold");
});

test("qFuzzyIsNull/exact", async () => {
  await expectClause("qFuzzyIsNull/exact");
});

// It gives the nearest integer. (observed)
test("qRound/nearest", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(2.7)).toBe(3);
    expect(qt.qRound(-2.3)).toBe(-2);
    expect(qt.qRound(-0.2)).toBe(0);
  }
  await expectClause("qRound/nearest");
});

// A tie goes up. (observed)
test("qRound/ties-up", async () => {
  for (const qt of entries("4.8", "5.15")) {
    expect(qt.qRound(-1.5)).toBe(-1);
    expect(qt.qRound(2.5)).toBe(3);
  }
  await expectClause("qRound/ties-up");
});

// A tie goes away from zero. (observed)
test("qRound/ties-away", async () => {
  for (const qt of entries("6.4", "6.8", "6.11")) {
    expect(qt.qRound(-1.5)).toBe(-2);
    expect(qt.qRound(2.5)).toBe(3);
  }
  await expectClause("qRound/ties-away");
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1.
// (observed)
test("qRound/adds-half", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(0.49999999999999994)).toBe(1);
  }
  await expectClause("qRound/adds-half");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("qRound/too-large", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(3000000000)).toBe(-2147483648);
  }
  await expectClause("qRound/too-large");
});

test("qRound/exact", async () => {
  await expectClause("qRound/exact");
});

// Two numbers match when they differ by no more than 1e-5 of the smaller, whatever their size.
// (observed)
test("qFuzzyCompareFloat/relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(1000000, 1000005)).toBe(true);
    expect(qt.qFuzzyCompareFloat(1e-20, 2e-20)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/relative");
});

// Zero matches only zero, of either sign. (observed)
test("qFuzzyCompareFloat/zero", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(0, -0)).toBe(true);
    expect(qt.qFuzzyCompareFloat(0, 1e-30)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/zero");
});

// An infinity or NaN does not match itself. (observed)
test("qFuzzyCompareFloat/not-finite", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(Infinity, Infinity)).toBe(false);
    expect(qt.qFuzzyCompareFloat(NaN, NaN)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/not-finite");
});

test("qFuzzyCompareFloat/exact", async () => {
  await expectClause("qFuzzyCompareFloat/exact");
});

// A number is null when its magnitude is at most 1e-5. (observed)
test("qFuzzyIsNullFloat/threshold", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyIsNullFloat(-0.00001)).toBe(true);
    expect(qt.qFuzzyIsNullFloat(0.00002)).toBe(false);
    expect(qt.qFuzzyIsNullFloat(NaN)).toBe(false);
  }
  await expectClause("qFuzzyIsNullFloat/threshold");
});

test("qFuzzyIsNullFloat/exact", async () => {
  await expectClause("qFuzzyIsNullFloat/exact");
});

// It gives the nearest integer. (observed)
test("qRoundFloat/nearest", async () => {
  for (const qt of entries()) {
    expect(qt.qRoundFloat(2.7)).toBe(3);
    expect(qt.qRoundFloat(-2.3)).toBe(-2);
    expect(qt.qRoundFloat(-0.2)).toBe(0);
  }
  await expectClause("qRoundFloat/nearest");
});

// A tie goes up. (observed)
test("qRoundFloat/ties-up", async () => {
  for (const qt of entries("4.8", "5.15")) {
    expect(qt.qRoundFloat(-1.5)).toBe(-1);
    expect(qt.qRoundFloat(2.5)).toBe(3);
  }
  await expectClause("qRoundFloat/ties-up");
});

// A tie goes away from zero. (observed)
test("qRoundFloat/ties-away", async () => {
  for (const qt of entries("6.4", "6.8", "6.11")) {
    expect(qt.qRoundFloat(-1.5)).toBe(-2);
    expect(qt.qRoundFloat(2.5)).toBe(3);
  }
  await expectClause("qRoundFloat/ties-away");
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1.
// (observed)
test("qRoundFloat/adds-half", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(qt.qRoundFloat(0.49999997)).toBe(1);
    expect(qt.qRoundFloat(8388609)).toBe(8388610);
  }
  await expectClause("qRoundFloat/adds-half");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("qRoundFloat/too-large", async () => {
  for (const qt of entries()) {
    expect(qt.qRoundFloat(3000000000)).toBe(-2147483648);
  }
  await expectClause("qRoundFloat/too-large");
});

test("qRoundFloat/exact", async () => {
  await expectClause("qRoundFloat/exact");
});

// Two QVector2D match when each pair of components differs by no more than 1e-5 of the smaller.
// (documented in QVector2D Class, Qt 6 documentation)
test("qFuzzyCompare/vector2d-relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1000000), new qt.QVector2D(1, 1000005))).toBe(true);
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1e-7), new qt.QVector2D(1, 0.000001))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector2d-relative");
});

// A zero component of a QVector2D matches only zero. (observed)
test("qFuzzyCompare/vector2d-zero-strict", async () => {
  for (const qt of entries("4.8", "5.15", "6.4", "6.8")) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 0), new qt.QVector2D(1, 0.000001))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector2d-zero-strict");
});

// A zero component of a QVector2D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector2d-zero-fuzzy", async () => {
  for (const qt of entries("6.11")) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 0), new qt.QVector2D(1, 0.000001))).toBe(true);
  }
  await expectClause("qFuzzyCompare/vector2d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector2d", async () => {
  await expectClause("qFuzzyCompare/exact-vector2d");
});

// Two QVector3D match when each pair of components differs by no more than 1e-5 of the smaller.
// (documented in QVector3D Class, Qt 5.14 documentation)
test("qFuzzyCompare/vector3d-relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1000000, 1), new qt.QVector3D(1, 1000005, 1))).toBe(
      true,
    );
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1e-7, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-relative");
});

// A zero component of a QVector3D matches only zero. (observed)
test("qFuzzyCompare/vector3d-zero-strict", async () => {
  for (const qt of entries("4.8", "5.15", "6.4", "6.8")) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 0, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-zero-strict");
});

// A zero component of a QVector3D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector3d-zero-fuzzy", async () => {
  for (const qt of entries("6.11")) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 0, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      true,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector3d", async () => {
  await expectClause("qFuzzyCompare/exact-vector3d");
});

// Two QVector4D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
test("qFuzzyCompare/vector4d-relative", async () => {
  for (const qt of entries()) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 1000000, 1, 1), new qt.QVector4D(1, 1000005, 1, 1)),
    ).toBe(true);
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 1e-7, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector4d-relative");
});

// A zero component of a QVector4D matches only zero. (observed)
test("qFuzzyCompare/vector4d-zero-strict", async () => {
  for (const qt of entries("4.8", "5.15", "6.4", "6.8")) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 0, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector4d-zero-strict");
});

// A zero component of a QVector4D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector4d-zero-fuzzy", async () => {
  for (const qt of entries("6.11")) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 0, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(true);
  }
  await expectClause("qFuzzyCompare/vector4d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector4d", async () => {
  await expectClause("qFuzzyCompare/exact-vector4d");
});

test("qFuzzyCompare/exact-matrix4x4", async () => {
  await expectClause("qFuzzyCompare/exact-matrix4x4");
});

// Two QQuaternion match when each pair of components differs by no more than 1e-5 of the
// smaller. (observed)
test("qFuzzyCompare/quaternion-relative", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 1000000, 1, 1), new qt.QQuaternion(1, 1000005, 1, 1)),
    ).toBe(true);
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 1e-7, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/quaternion-relative");
});

// A zero component of a QQuaternion matches only zero. (observed)
test("qFuzzyCompare/quaternion-zero-strict", async () => {
  for (const qt of entries("5.15", "6.4", "6.8")) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 0, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/quaternion-zero-strict");
});

// A zero component of a QQuaternion matches anything up to 1e-5. (observed)
test("qFuzzyCompare/quaternion-zero-fuzzy", async () => {
  for (const qt of entries("6.11")) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 0, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(true);
  }
  await expectClause("qFuzzyCompare/quaternion-zero-fuzzy");
});

test("qFuzzyCompare/exact-quaternion", async () => {
  await expectClause("qFuzzyCompare/exact-quaternion");
});

test("toSettingsValue/exact-vector2d", async () => {
  await expectClause("toSettingsValue/exact-vector2d");
});

// A value is @Variant(…) around its bytes as a Qt_4_0 stream, escaped, and in quotes if they
// include a comma, semicolon or equals sign. (observed)
test("toSettingsValue/variant", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(qt.toSettingsValue(new qt.QVector3D(6, 3, 6))).toBe(
      "@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)",
    );
    expect(qt.toSettingsValue(new qt.QVector3D(0.03125, 0, 0))).toBe(
      '"@Variant(\\0\\0\\0T=\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0)"',
    );
  }
  await expectClause("toSettingsValue/variant");
});

test("toSettingsValue/exact-vector3d", async () => {
  await expectClause("toSettingsValue/exact-vector3d");
});

test("toSettingsValue/exact-vector4d", async () => {
  await expectClause("toSettingsValue/exact-vector4d");
});

test("toSettingsValue/exact-quaternion", async () => {
  await expectClause("toSettingsValue/exact-quaternion");
});

test("toSettingsValue/exact-matrix4x4", async () => {
  await expectClause("toSettingsValue/exact-matrix4x4");
});

// A QPoint is written as plain numbers. (observed)
test("toSettingsValue/point", async () => {
  for (const qt of entries()) {
    expect(qt.toSettingsValue(new qt.QPoint(1, -2))).toBe("@Point(1 -2)");
  }
  await expectClause("toSettingsValue/point");
});

test("toSettingsValue/exact-point", async () => {
  await expectClause("toSettingsValue/exact-point");
});

test("toSettingsValue/exact-pointf", async () => {
  await expectClause("toSettingsValue/exact-pointf");
});

// A QRect is written as its corner and size. (observed)
test("toSettingsValue/rect", async () => {
  for (const qt of entries()) {
    expect(qt.toSettingsValue(new qt.QRect(1, 2, 3, 4))).toBe("@Rect(1 2 3 4)");
  }
  await expectClause("toSettingsValue/rect");
});

test("toSettingsValue/exact-rect", async () => {
  await expectClause("toSettingsValue/exact-rect");
});

test("toSettingsValue/exact-rectf", async () => {
  await expectClause("toSettingsValue/exact-rectf");
});

// It reads what QSettings writes. The result is given here as a Qt_4_6 stream of the variant.
// (observed)
test("fromSettingsValue/variant", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(
      call(qt, "fromSettingsValue(string)", [
        "@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)",
      ]),
    ).toEqual("0000005400401800000000000040080000000000004018000000000000");
  }
  await expectClause("fromSettingsValue/variant");
});

test("fromSettingsValue/exact", async () => {
  await expectClause("fromSettingsValue/exact");
});

// A QSGColor is written as #rrggbbaa in lower case. (chosen)
test("toQString/format-QSGColor", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQString(QSGColor)", [[255, 128, 0, 255]])).toEqual("#ff8000ff");
  }
  await expectClause("toQString/format-QSGColor");
});

test("toQString/exact-QSGColor", async () => {
  await expectClause("toQString/exact-QSGColor");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGColor/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQSGColor(string)", ["#ff8000ff"])).toEqual([[255, 128, 0, 255]]);
    expect(call(qt, "toQSGColor(string)", ["#ff8000"])).toEqual([[255, 128, 0, 255]]);
    expect(call(qt, "toQSGColor(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGColor/reads-back");
});

test("toQSGColor/exact", async () => {
  await expectClause("toQSGColor/exact");
});

// A QSGFill is written as its style's name, a space and its colour. (chosen)
test("toQString/format-QSGFill", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQString(QSGFill)", [[1, 255, 128, 0, 255]])).toEqual("Solid #ff8000ff");
  }
  await expectClause("toQString/format-QSGFill");
});

test("toQString/exact-QSGFill", async () => {
  await expectClause("toQString/exact-QSGFill");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGFill/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQSGFill(string)", ["Solid #ff8000ff"])).toEqual([[1, 255, 128, 0, 255]]);
    expect(call(qt, "toQSGFill(string)", ["Solid #ff8000"])).toEqual([[1, 255, 128, 0, 255]]);
    expect(call(qt, "toQSGFill(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGFill/reads-back");
});

test("toQSGFill/exact", async () => {
  await expectClause("toQSGFill/exact");
});

// A QSGGradient is written as its type's name, ": ", and its five fills joined by ", ". (chosen)
test("toQString/format-QSGGradient", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "toQString(QSGGradient)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(
      "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
    );
  }
  await expectClause("toQString/format-QSGGradient");
});

test("toQString/exact-QSGGradient", async () => {
  await expectClause("toQString/exact-QSGGradient");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGGradient/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "toQSGGradient(string)", [
        "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
      ]),
    ).toEqual([
      [
        0,
        [
          [1, 0, 0, 255, 255],
          [1, 0, 255, 255, 255],
          [1, 0, 255, 0, 255],
          [1, 255, 255, 0, 255],
          [1, 255, 0, 0, 255],
        ],
      ],
    ]);
    expect(
      call(qt, "toQSGGradient(string)", [
        "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000",
      ]),
    ).toEqual([
      [
        0,
        [
          [1, 0, 0, 255, 255],
          [1, 0, 255, 255, 255],
          [1, 0, 255, 0, 255],
          [1, 255, 255, 0, 255],
          [1, 255, 0, 0, 255],
        ],
      ],
    ]);
    expect(call(qt, "toQSGGradient(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGGradient/reads-back");
});

test("toQSGGradient/exact", async () => {
  await expectClause("toQSGGradient/exact");
});
