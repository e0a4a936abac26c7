// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It writes the QVector2D to the stream. (documented in QVector2D Class, Qt 6 documentation)
test("QDataStream.write/vector2d-layout", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 12, 0, 0]),
    ).toEqual("3ff00000000000004000000000000000");
  }
  await expectClause("QDataStream.write/vector2d-layout");
});

// A QVector2D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (observed)
test("QDataStream.write/vector2d-components", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 12, 0, 0]),
    ).toEqual("3ff00000000000004000000000000000");
  }
  await expectClause("QDataStream.write/vector2d-components");
});

// In a stream older than Qt_4_6, a component takes 8 bytes. (observed)
test("QDataStream.write/old-streams-double", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 11, 0, 0]),
    ).toEqual("3ff00000000000004000000000000000");
  }
  await expectClause("QDataStream.write/old-streams-double");
});

// In a stream older than Qt_4_6, a component takes 4 bytes. (observed)
test("QDataStream.write/old-streams-float", async () => {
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
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 11, 0, 0]),
    ).toEqual("3f80000040000000");
  }
  await expectClause("QDataStream.write/old-streams-float");
});

test("QDataStream.write/exact-vector2d", async () => {
  await expectClause("QDataStream.write/exact-vector2d");
});

// It reads a QVector2D from the stream. (documented in QVector2D Class, Qt 6 documentation)
test("QDataStream.readQVector2D/reverse", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQVector2D(string,number,number,number)", [
        "3ff00000000000004000000000000000",
        12,
        0,
        0,
      ]),
    ).toEqual([[1, 2], 0, 16]);
  }
  await expectClause("QDataStream.readQVector2D/reverse");
});

// It reads back the components that writing a QVector2D gave. (observed)
test("QDataStream.readQVector2D/components", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQVector2D(string,number,number,number)", [
        "3ff00000000000004000000000000000",
        12,
        0,
        0,
      ]),
    ).toEqual([[1, 2], 0, 16]);
  }
  await expectClause("QDataStream.readQVector2D/components");
});

test("QDataStream.readQVector2D/exact", async () => {
  await expectClause("QDataStream.readQVector2D/exact");
});

// A variant is a 32-bit type id, a null flag from version 8 on, and the value. The id depends on
// the stream's version. (observed)
test("QDataStream.writeVariant/framing", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.writeVariant(QVector2D,number,number,number)", [[1, 2], 12, 1, 0]),
    ).toEqual("00000053003f80000040000000");
  }
  await expectClause("QDataStream.writeVariant/framing");
});

test("QDataStream.writeVariant/exact-vector2d", async () => {
  await expectClause("QDataStream.writeVariant/exact-vector2d");
});

// It writes the QVector3D to the stream. (documented in QVector3D Class, Qt 5.14 documentation)
test("QDataStream.write/vector3d-layout", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector3D,number,number,number)", [[1, 2, 3], 12, 0, 0]),
    ).toEqual("3ff000000000000040000000000000004008000000000000");
  }
  await expectClause("QDataStream.write/vector3d-layout");
});

// A QVector3D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (observed)
test("QDataStream.write/vector3d-components", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector3D,number,number,number)", [[1, 2, 3], 12, 0, 0]),
    ).toEqual("3ff000000000000040000000000000004008000000000000");
  }
  await expectClause("QDataStream.write/vector3d-components");
});

test("QDataStream.write/exact-vector3d", async () => {
  await expectClause("QDataStream.write/exact-vector3d");
});

// It reads a QVector3D from the stream. (documented in QVector3D Class, Qt 5.14 documentation)
test("QDataStream.readQVector3D/reverse", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQVector3D(string,number,number,number)", [
        "3ff000000000000040000000000000004008000000000000",
        12,
        0,
        0,
      ]),
    ).toEqual([[1, 2, 3], 0, 24]);
  }
  await expectClause("QDataStream.readQVector3D/reverse");
});

// It reads back the components that writing a QVector3D gave. (observed)
test("QDataStream.readQVector3D/components", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQVector3D(string,number,number,number)", [
        "3ff000000000000040000000000000004008000000000000",
        12,
        0,
        0,
      ]),
    ).toEqual([[1, 2, 3], 0, 24]);
  }
  await expectClause("QDataStream.readQVector3D/components");
});

// A short read sets ReadPastEnd, takes what is left, and leaves the missing components 0.
// (observed)
test("QDataStream.readQVector3D/short", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQVector3D(string,number,number,number)", [
        "3ff00000000000004000",
        12,
        0,
        0,
      ]),
    ).toEqual([[1, 0, 0], 1, 10]);
  }
  await expectClause("QDataStream.readQVector3D/short");
});

test("QDataStream.readQVector3D/exact", async () => {
  await expectClause("QDataStream.readQVector3D/exact");
});

test("QDataStream.writeVariant/exact-vector3d", async () => {
  await expectClause("QDataStream.writeVariant/exact-vector3d");
});

test("QDataStream.write/exact-vector4d", async () => {
  await expectClause("QDataStream.write/exact-vector4d");
});

test("QDataStream.readQVector4D/exact", async () => {
  await expectClause("QDataStream.readQVector4D/exact");
});

test("QDataStream.writeVariant/exact-vector4d", async () => {
  await expectClause("QDataStream.writeVariant/exact-vector4d");
});

test("QDataStream.write/exact-quaternion", async () => {
  await expectClause("QDataStream.write/exact-quaternion");
});

test("QDataStream.readQQuaternion/exact", async () => {
  await expectClause("QDataStream.readQQuaternion/exact");
});

test("QDataStream.writeVariant/exact-quaternion", async () => {
  await expectClause("QDataStream.writeVariant/exact-quaternion");
});

test("QDataStream.write/exact-matrix4x4", async () => {
  await expectClause("QDataStream.write/exact-matrix4x4");
});

test("QDataStream.readQMatrix4x4/exact", async () => {
  await expectClause("QDataStream.readQMatrix4x4/exact");
});

test("QDataStream.writeVariant/exact-matrix4x4", async () => {
  await expectClause("QDataStream.writeVariant/exact-matrix4x4");
});

test("QDataStream.write/exact-matrix3x3", async () => {
  await expectClause("QDataStream.write/exact-matrix3x3");
});

test("QDataStream.readQMatrix3x3/exact", async () => {
  await expectClause("QDataStream.readQMatrix3x3/exact");
});

test("QDataStream.writeVariant/exact-matrix3x3", async () => {
  await expectClause("QDataStream.writeVariant/exact-matrix3x3");
});

test("QDataStream.write/exact-point", async () => {
  await expectClause("QDataStream.write/exact-point");
});

test("QDataStream.readQPoint/exact", async () => {
  await expectClause("QDataStream.readQPoint/exact");
});

test("QDataStream.writeVariant/exact-point", async () => {
  await expectClause("QDataStream.writeVariant/exact-point");
});

test("QDataStream.write/exact-pointf", async () => {
  await expectClause("QDataStream.write/exact-pointf");
});

test("QDataStream.readQPointF/exact", async () => {
  await expectClause("QDataStream.readQPointF/exact");
});

test("QDataStream.writeVariant/exact-pointf", async () => {
  await expectClause("QDataStream.writeVariant/exact-pointf");
});

// A QRect is written as its left, top, right and bottom edges, not its size. (observed)
test("QDataStream.write/rect-edges", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QRect,number,number,number)", [[1, 2, 3, 4], 12, 0, 0]),
    ).toEqual("00000001000000020000000300000005");
  }
  await expectClause("QDataStream.write/rect-edges");
});

test("QDataStream.write/exact-rect", async () => {
  await expectClause("QDataStream.write/exact-rect");
});

test("QDataStream.readQRect/exact", async () => {
  await expectClause("QDataStream.readQRect/exact");
});

test("QDataStream.writeVariant/exact-rect", async () => {
  await expectClause("QDataStream.writeVariant/exact-rect");
});

test("QDataStream.write/exact-rectf", async () => {
  await expectClause("QDataStream.write/exact-rectf");
});

test("QDataStream.readQRectF/exact", async () => {
  await expectClause("QDataStream.readQRectF/exact");
});

test("QDataStream.writeVariant/exact-rectf", async () => {
  await expectClause("QDataStream.writeVariant/exact-rectf");
});

test("QDataStream.write/exact-size", async () => {
  await expectClause("QDataStream.write/exact-size");
});

test("QDataStream.readQSize/exact", async () => {
  await expectClause("QDataStream.readQSize/exact");
});

test("QDataStream.writeVariant/exact-size", async () => {
  await expectClause("QDataStream.writeVariant/exact-size");
});

test("QDataStream.write/exact-sizef", async () => {
  await expectClause("QDataStream.write/exact-sizef");
});

test("QDataStream.readQSizeF/exact", async () => {
  await expectClause("QDataStream.readQSizeF/exact");
});

test("QDataStream.writeVariant/exact-sizef", async () => {
  await expectClause("QDataStream.writeVariant/exact-sizef");
});

test("QDataStream.write/exact-margins", async () => {
  await expectClause("QDataStream.write/exact-margins");
});

test("QDataStream.readQMargins/exact", async () => {
  await expectClause("QDataStream.readQMargins/exact");
});

test("QDataStream.writeVariant/exact-margins", async () => {
  await expectClause("QDataStream.writeVariant/exact-margins");
});

test("QDataStream.write/exact-marginsf", async () => {
  await expectClause("QDataStream.write/exact-marginsf");
});

test("QDataStream.readQMarginsF/exact", async () => {
  await expectClause("QDataStream.readQMarginsF/exact");
});

test("QDataStream.writeVariant/exact-marginsf", async () => {
  await expectClause("QDataStream.writeVariant/exact-marginsf");
});

test("QDataStream.write/exact-line", async () => {
  await expectClause("QDataStream.write/exact-line");
});

test("QDataStream.readQLine/exact", async () => {
  await expectClause("QDataStream.readQLine/exact");
});

test("QDataStream.writeVariant/exact-line", async () => {
  await expectClause("QDataStream.writeVariant/exact-line");
});

test("QDataStream.write/exact-linef", async () => {
  await expectClause("QDataStream.write/exact-linef");
});

test("QDataStream.readQLineF/exact", async () => {
  await expectClause("QDataStream.readQLineF/exact");
});

test("QDataStream.writeVariant/exact-linef", async () => {
  await expectClause("QDataStream.writeVariant/exact-linef");
});

test("QDataStream.write/exact-polygon", async () => {
  await expectClause("QDataStream.write/exact-polygon");
});

test("QDataStream.readQPolygon/exact", async () => {
  await expectClause("QDataStream.readQPolygon/exact");
});

test("QDataStream.writeVariant/exact-polygon", async () => {
  await expectClause("QDataStream.writeVariant/exact-polygon");
});

test("QDataStream.write/exact-polygonf", async () => {
  await expectClause("QDataStream.write/exact-polygonf");
});

// Unlike a QPolygon or a list, a QPolygonF that is cut off keeps its count, with zeros for what
// is missing. (observed)
test("QDataStream.readQPolygonF/keeps-count", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6")) {
    expect(
      call(qt, "QDataStream.readQPolygonF(string,number,number,number)", ["00000001", 12, 0, 0]),
    ).toEqual([[[0, 0]], 1, 4]);
  }
  await expectClause("QDataStream.readQPolygonF/keeps-count");
});

test("QDataStream.readQPolygonF/exact", async () => {
  await expectClause("QDataStream.readQPolygonF/exact");
});

// A type that has no id in the stream's version goes by name: the id 127 in Qt 4's versions,
// 1024 in Qt 5's and 65536 in Qt 6's, the null flag, and the name as a C string. (observed)
test("QDataStream.writeVariant/by-name", async () => {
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
      call(qt, "QDataStream.writeVariant(QPolygonF,number,number,number)", [[], 12, 0, 0]),
    ).toEqual("0000007f000000000a51506f6c79676f6e460000000000");
  }
  await expectClause("QDataStream.writeVariant/by-name");
});

test("QDataStream.writeVariant/exact-polygonf", async () => {
  await expectClause("QDataStream.writeVariant/exact-polygonf");
});

test("QDataStream.write/exact-transform", async () => {
  await expectClause("QDataStream.write/exact-transform");
});

test("QDataStream.readQTransform/exact", async () => {
  await expectClause("QDataStream.readQTransform/exact");
});

test("QDataStream.writeVariant/exact-transform", async () => {
  await expectClause("QDataStream.writeVariant/exact-transform");
});

test("QDataStream.writeInt8/exact", async () => {
  await expectClause("QDataStream.writeInt8/exact");
});

test("QDataStream.readInt8/exact", async () => {
  await expectClause("QDataStream.readInt8/exact");
});

test("QDataStream.writeUInt8/exact", async () => {
  await expectClause("QDataStream.writeUInt8/exact");
});

test("QDataStream.readUInt8/exact", async () => {
  await expectClause("QDataStream.readUInt8/exact");
});

test("QDataStream.writeInt16/exact", async () => {
  await expectClause("QDataStream.writeInt16/exact");
});

test("QDataStream.readInt16/exact", async () => {
  await expectClause("QDataStream.readInt16/exact");
});

test("QDataStream.writeUInt16/exact", async () => {
  await expectClause("QDataStream.writeUInt16/exact");
});

test("QDataStream.readUInt16/exact", async () => {
  await expectClause("QDataStream.readUInt16/exact");
});

test("QDataStream.writeInt32/exact", async () => {
  await expectClause("QDataStream.writeInt32/exact");
});

test("QDataStream.readInt32/exact", async () => {
  await expectClause("QDataStream.readInt32/exact");
});

test("QDataStream.writeUInt32/exact", async () => {
  await expectClause("QDataStream.writeUInt32/exact");
});

test("QDataStream.readUInt32/exact", async () => {
  await expectClause("QDataStream.readUInt32/exact");
});

test("QDataStream.writeInt64/exact", async () => {
  await expectClause("QDataStream.writeInt64/exact");
});

test("QDataStream.readInt64/exact", async () => {
  await expectClause("QDataStream.readInt64/exact");
});

test("QDataStream.writeUInt64/exact", async () => {
  await expectClause("QDataStream.writeUInt64/exact");
});

test("QDataStream.readUInt64/exact", async () => {
  await expectClause("QDataStream.readUInt64/exact");
});

test("QDataStream.writeBool/exact", async () => {
  await expectClause("QDataStream.writeBool/exact");
});

test("QDataStream.readBool/exact", async () => {
  await expectClause("QDataStream.readBool/exact");
});

test("QDataStream.writeFloat/exact", async () => {
  await expectClause("QDataStream.writeFloat/exact");
});

test("QDataStream.writeDouble/exact", async () => {
  await expectClause("QDataStream.writeDouble/exact");
});

test("QDataStream.readDouble/exact", async () => {
  await expectClause("QDataStream.readDouble/exact");
});

test("QDataStream.readFloat/exact", async () => {
  await expectClause("QDataStream.readFloat/exact");
});

// In double precision a float takes 8 bytes, which are rounded to float32. (observed)
test("QDataStream.readFloatValue/rounds", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readFloatValue(string,number,number,number)", [
        "3fb999999999999a",
        12,
        0,
        0,
      ]),
    ).toEqual(0.10000000149011612);
  }
  await expectClause("QDataStream.readFloatValue/rounds");
});

test("QDataStream.readFloatValue/exact", async () => {
  await expectClause("QDataStream.readFloatValue/exact");
});

// A new stream has version 12. (observed)
test("QDataStream.version/default-12", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(12);
  }
  await expectClause("QDataStream.version/default-12");
});

// A new stream has version 17. (observed)
test("QDataStream.version/default-17", async () => {
  for (const qt of entries("5.6", "5.9")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(17);
  }
  await expectClause("QDataStream.version/default-17");
});

// A new stream has version 18. (observed)
test("QDataStream.version/default-18", async () => {
  for (const qt of entries("5.12")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(18);
  }
  await expectClause("QDataStream.version/default-18");
});

// A new stream has version 19. (observed)
test("QDataStream.version/default-19", async () => {
  for (const qt of entries("5.15")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(19);
  }
  await expectClause("QDataStream.version/default-19");
});

// A new stream has version 20. (observed)
test("QDataStream.version/default-20", async () => {
  for (const qt of entries("6.4", "6.5")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(20);
  }
  await expectClause("QDataStream.version/default-20");
});

// A new stream has version 21. (observed)
test("QDataStream.version/default-21", async () => {
  for (const qt of entries("6.6")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(21);
  }
  await expectClause("QDataStream.version/default-21");
});

// A new stream has version 22. (observed)
test("QDataStream.version/default-22", async () => {
  for (const qt of entries("6.7", "6.8", "6.9")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(22);
  }
  await expectClause("QDataStream.version/default-22");
});

// A new stream has version 23. (observed)
test("QDataStream.version/default-23", async () => {
  for (const qt of entries("6.10")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(23);
  }
  await expectClause("QDataStream.version/default-23");
});

// A new stream has version 24. (observed)
test("QDataStream.version/default-24", async () => {
  for (const qt of entries("6.11", "6.12")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(24);
  }
  await expectClause("QDataStream.version/default-24");
});

test("QDataStream.version/exact", async () => {
  await expectClause("QDataStream.version/exact");
});

// The enums have Qt's names and numbers. (observed)
test("QDataStream.constants/values", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.constants()", [])).toEqual([
      0, 1, 0, 1, 0, 1, 2, 3, 4, 7, 7, 8, 9, 10, 11, 12, 12, 12, 13, 14, 15, 15, 16, 16, 17, 17, 17,
      17, 17, 17, 18, 19, 19, 19, 20, 20, 20, 20, 20, 20, 21, 22, 22, 22, 23, 24,
    ]);
  }
  await expectClause("QDataStream.constants/values");
});

// Each setting reads back as it was set. A version from before Qt 4 throws a RangeError and
// changes nothing. (chosen)
test("QDataStream.settings/kept", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.settings(number,number,number)", [12, 1, 1])).toEqual([
      12,
      1,
      1,
      "RangeError",
    ]);
  }
  await expectClause("QDataStream.settings/kept");
});

// Raw bytes have no prefix. Skipping past the end stops there and sets ReadPastEnd, and the
// first failure stays the status until it is reset. (chosen)
test("QDataStream.rawData/round-trip", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.rawData(string)", ["0102"])).toEqual([
      "0102",
      "0102",
      [2, 1, 1, 0],
    ]);
  }
  await expectClause("QDataStream.rawData/round-trip");
});

test("QDataStream.writeQString/exact", async () => {
  await expectClause("QDataStream.writeQString/exact");
});

// A length prefix larger than the data sets ReadPastEnd and gives a null value. (observed)
test("QDataStream.readQString/too-long", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQString(string,number,number,number)", ["000003e80041", 12, 0, 0]),
    ).toEqual(["ffffffff", 1, 6]);
  }
  await expectClause("QDataStream.readQString/too-long");
});

// If the data ends inside the length prefix, the value is empty, not null. (observed)
test("QDataStream.readQString/cut-prefix", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQString(string,number,number,number)", ["000000", 7, 0, 0]),
    ).toEqual(["00000000", 1, 3]);
  }
  await expectClause("QDataStream.readQString/cut-prefix");
});

// From version 22 on, the prefix fffffffe is followed by the size in 64 bits. (observed)
test("QDataStream.readQString/long-prefix", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QDataStream.readQString(string,number,number,number)", [
        "fffffffe00000000000000020041",
        22,
        0,
        0,
      ]),
    ).toEqual(["000000020041", 0, 14]);
  }
  await expectClause("QDataStream.readQString/long-prefix");
});

test("QDataStream.readQString/exact", async () => {
  await expectClause("QDataStream.readQString/exact");
});

test("QDataStream.writeQByteArray/exact", async () => {
  await expectClause("QDataStream.writeQByteArray/exact");
});

// A length prefix larger than the data sets ReadPastEnd and gives a null value. (observed)
test("QDataStream.readQByteArray/too-long", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQByteArray(string,number,number,number)", [
        "000003e80041",
        12,
        0,
        0,
      ]),
    ).toEqual(["ffffffff", 1, 6]);
  }
  await expectClause("QDataStream.readQByteArray/too-long");
});

// If the data ends inside the length prefix, the value is empty, not null. (observed)
test("QDataStream.readQByteArray/cut-prefix", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQByteArray(string,number,number,number)", ["000000", 7, 0, 0]),
    ).toEqual(["00000000", 1, 3]);
  }
  await expectClause("QDataStream.readQByteArray/cut-prefix");
});

// From version 22 on, the prefix fffffffe is followed by the size in 64 bits. (observed)
test("QDataStream.readQByteArray/long-prefix", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QDataStream.readQByteArray(string,number,number,number)", [
        "fffffffe00000000000000020041",
        22,
        0,
        0,
      ]),
    ).toEqual(["000000020041", 0, 14]);
  }
  await expectClause("QDataStream.readQByteArray/long-prefix");
});

test("QDataStream.readQByteArray/exact", async () => {
  await expectClause("QDataStream.readQByteArray/exact");
});

test("QDataStream.writeList/exact", async () => {
  await expectClause("QDataStream.writeList/exact");
});

// A count larger than the data sets ReadPastEnd and gives an empty list. (observed)
test("QDataStream.readList/too-long", async () => {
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
      call(qt, "QDataStream.readList(string,number,number,number)", ["000003e80041", 12, 0, 0]),
    ).toEqual(["00000000", 1, 6]);
  }
  await expectClause("QDataStream.readList/too-long");
});

// A QVector that is cut off sets ReadPastEnd, but keeps its count, with zeros for what is
// missing. (observed)
test("QDataStream.readList/keeps-count", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QDataStream.readList(string,number,number,number)", ["00000001", 9, 0, 0]),
    ).toEqual(["00000001000000000000000000000000000000000000000000000000", 1, 4]);
  }
  await expectClause("QDataStream.readList/keeps-count");
});

// The count ffffffff sets SizeLimitExceeded, 4, in a stream of any version. (observed)
test("QDataStream.readList/negative-count", async () => {
  for (const qt of entries("6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QDataStream.readList(string,number,number,number)", ["ffffffff0041", 12, 0, 0]),
    ).toEqual(["00000000", 4, 4]);
  }
  await expectClause("QDataStream.readList/negative-count");
});

test("QDataStream.readList/exact", async () => {
  await expectClause("QDataStream.readList/exact");
});

// A huge count that the data does not bear out gives an empty list and ReadPastEnd, with nothing
// allocated. Real Qt asks for the memory first and may abort, so it cannot judge this. (chosen)
test("QDataStream.readHugeList/no-room-made", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.readHugeList(number)", [2147483647])).toEqual([0, 1]);
  }
  await expectClause("QDataStream.readHugeList/no-room-made");
});

test("QDataStream.writeStringList/exact", async () => {
  await expectClause("QDataStream.writeStringList/exact");
});

test("QDataStream.readStringList/exact", async () => {
  await expectClause("QDataStream.readStringList/exact");
});

// A QMap is written from its last key to its first. (observed)
test("QDataStream.writeMap/backwards", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(
      call(qt, "QDataStream.writeMap([string,QVector3D][],number,number,number)", [
        [
          ["a", [0, 0, 0]],
          ["b", [0, 0, 0]],
        ],
        12,
        1,
        0,
      ]),
    ).toEqual(
      "0000000200000002006200000054000000000000000000000000000000000200610000005400000000000000000000000000",
    );
  }
  await expectClause("QDataStream.writeMap/backwards");
});

// A QMap is written from its first key to its last, in a stream of any version. (observed)
test("QDataStream.writeMap/forwards", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QDataStream.writeMap([string,QVector3D][],number,number,number)", [
        [
          ["a", [0, 0, 0]],
          ["b", [0, 0, 0]],
        ],
        12,
        1,
        0,
      ]),
    ).toEqual(
      "0000000200000002006100000054000000000000000000000000000000000200620000005400000000000000000000000000",
    );
  }
  await expectClause("QDataStream.writeMap/forwards");
});

test("QDataStream.writeMap/exact", async () => {
  await expectClause("QDataStream.writeMap/exact");
});

// Of two entries with the same key, the later one gives the value. (observed)
test("QDataStream.readMap/last-counts", async () => {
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
      call(qt, "QDataStream.readMap(string,number,number,number)", [
        "0000000200000002006100000001000000000200610000000101",
        7,
        0,
        0,
      ]),
    ).toEqual(['QVariantMap("a":0000000101)', 0, 26]);
  }
  await expectClause("QDataStream.readMap/last-counts");
});

test("QDataStream.readMap/exact", async () => {
  await expectClause("QDataStream.readMap/exact");
});

// A user type that the program has not registered sets ReadCorruptData. (observed)
test("QDataStream.readVariant/unknown", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readVariant(string,number,number,number)", [
        "0000007f0000000004466f6f00",
        12,
        0,
        0,
      ]),
    ).toEqual(["", 2, 0]);
  }
  await expectClause("QDataStream.readVariant/unknown");
});

// A QList that is cut off between two items is shorter, and the status stays Ok. (observed)
test("QDataStream.readVariant/list-ends-quietly", async () => {
  for (const qt of entries("4.8")) {
    expect(
      call(qt, "QDataStream.readVariant(string,number,number,number)", [
        "0900000000020000005300000000337e374fb07b0e00748080cede385d7b",
        11,
        1,
        1,
      ]),
    ).toEqual(["000000090000000001000000530000000000000000007ff0000000000000", 0, 30]);
  }
  await expectClause("QDataStream.readVariant/list-ends-quietly");
});

// A QVector<T> is read as a QList<T>, and is written again under that name. (observed)
test("QDataStream.readVariant/vector-is-list", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      call(qt, "QDataStream.readVariant(string,number,number,number)", [
        "0000007f000000001351566563746f723c51566563746f7233443e0000000000",
        12,
        0,
        0,
      ]),
    ).toEqual(["0000007f0000000011514c6973743c51566563746f7233443e0000000000", 0, 32]);
  }
  await expectClause("QDataStream.readVariant/vector-is-list");
});

// Id 83 is a QVector2D in a Qt 4 stream and a QVector3D in a Qt 5 stream, so the reader must be
// told the version. (observed)
test("QDataStream.readVariant/ids-overlap", async () => {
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
      call(qt, "QDataStream.readVariant(string,number,number,number)", [
        "0000005300000000000000000000000000",
        12,
        1,
        0,
      ]),
    ).toEqual(["000000530000000000000000000000000000000000", 0, 13]);
    expect(
      call(qt, "QDataStream.readVariant(string,number,number,number)", [
        "0000005300000000000000000000000000",
        13,
        1,
        0,
      ]),
    ).toEqual(["0000005300000000000000000000000000000000000000000000000000", 0, 17]);
  }
  await expectClause("QDataStream.readVariant/ids-overlap");
});

test("QDataStream.readVariant/exact", async () => {
  await expectClause("QDataStream.readVariant/exact");
});

test("QDataStream.write/exact-variant", async () => {
  await expectClause("QDataStream.write/exact-variant");
});

// A QColor takes 11 bytes: its kind, and five 16-bit numbers. (observed)
test("QDataStream.readBare/color", async () => {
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
      call(qt, "QDataStream.readBare(string,string,number,number,number)", [
        "QColor",
        "01ffff0a0a14141e1e000000",
        12,
        0,
        0,
      ]),
    ).toEqual(["01ffff0a0a14141e1e0000", 0, 11]);
  }
  await expectClause("QDataStream.readBare/color");
});

test("QDataStream.readBare/exact", async () => {
  await expectClause("QDataStream.readBare/exact");
});

// A QKeySequence that is cut off between two keys sets ReadPastEnd. Qt itself drops the keys,
// and stays Ok. (chosen)
test("QDataStream.readCutKeys/reported", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.readCutKeys(number)", [1])).toEqual(1);
  }
  await expectClause("QDataStream.readCutKeys/reported");
});

// A variant of a type whose size is not known sets ReadCorruptData, and its id can be seen. Qt
// itself reads an id that nothing uses as an invalid variant, and carries on. (chosen)
test("QDataStream.unknownTypeId/seen", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.unknownTypeId(number)", [9999])).toEqual(9999);
  }
  await expectClause("QDataStream.unknownTypeId/seen");
});

// The error for an unknown type says how to give the stream a reader. With one, the variant is
// opaque, gives what the reader returned, and writes back the same bytes. (chosen)
test("QDataStream.setVariantReader/taught", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.setVariantReader(number)", [7])).toEqual([true, true, 7, true]);
  }
  await expectClause("QDataStream.setVariantReader/taught");
});
