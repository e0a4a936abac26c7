// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// A QVector2D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (documented in QVector2D Class, Qt 6 documentation)
test("QDataStream.write/vector2d-layout", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 12, 0, 0]),
    ).toEqual("3ff00000000000004000000000000000");
  }
  await expectClause("QDataStream.write/vector2d-layout");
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
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
    expect(
      call(qt, "QDataStream.write(QVector2D,number,number,number)", [[1, 2], 11, 0, 0]),
    ).toEqual("3f80000040000000");
  }
  await expectClause("QDataStream.write/old-streams-float");
});

test("QDataStream.write/exact-vector2d", async () => {
  await expectClause("QDataStream.write/exact-vector2d");
});

// It reads what writing a QVector2D gave. (documented in QVector2D Class, Qt 6 documentation)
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

test("QDataStream.readQVector2D/exact", async () => {
  await expectClause("QDataStream.readQVector2D/exact");
});

// A QVector3D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (documented in QVector3D Class, Qt 5.14 documentation)
test("QDataStream.write/vector3d-layout", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.write(QVector3D,number,number,number)", [[1, 2, 3], 12, 0, 0]),
    ).toEqual("3ff000000000000040000000000000004008000000000000");
  }
  await expectClause("QDataStream.write/vector3d-layout");
});

test("QDataStream.write/exact-vector3d", async () => {
  await expectClause("QDataStream.write/exact-vector3d");
});

// It reads what writing a QVector3D gave. (documented in QVector3D Class, Qt 5.14 documentation)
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

test("QDataStream.write/exact-vector4d", async () => {
  await expectClause("QDataStream.write/exact-vector4d");
});

test("QDataStream.readQVector4D/exact", async () => {
  await expectClause("QDataStream.readQVector4D/exact");
});

test("QDataStream.write/exact-quaternion", async () => {
  await expectClause("QDataStream.write/exact-quaternion");
});

test("QDataStream.readQQuaternion/exact", async () => {
  await expectClause("QDataStream.readQQuaternion/exact");
});

test("QDataStream.write/exact-matrix4x4", async () => {
  await expectClause("QDataStream.write/exact-matrix4x4");
});

test("QDataStream.readQMatrix4x4/exact", async () => {
  await expectClause("QDataStream.readQMatrix4x4/exact");
});

test("QDataStream.write/exact-matrix3x3", async () => {
  await expectClause("QDataStream.write/exact-matrix3x3");
});

test("QDataStream.readQMatrix3x3/exact", async () => {
  await expectClause("QDataStream.readQMatrix3x3/exact");
});

test("QDataStream.write/exact-point", async () => {
  await expectClause("QDataStream.write/exact-point");
});

test("QDataStream.readQPoint/exact", async () => {
  await expectClause("QDataStream.readQPoint/exact");
});

test("QDataStream.write/exact-pointf", async () => {
  await expectClause("QDataStream.write/exact-pointf");
});

test("QDataStream.readQPointF/exact", async () => {
  await expectClause("QDataStream.readQPointF/exact");
});

test("QDataStream.write/exact-rect", async () => {
  await expectClause("QDataStream.write/exact-rect");
});

test("QDataStream.readQRect/exact", async () => {
  await expectClause("QDataStream.readQRect/exact");
});

test("QDataStream.write/exact-rectf", async () => {
  await expectClause("QDataStream.write/exact-rectf");
});

test("QDataStream.readQRectF/exact", async () => {
  await expectClause("QDataStream.readQRectF/exact");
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

test("QDataStream.readFloat/exact", async () => {
  await expectClause("QDataStream.readFloat/exact");
});

test("QDataStream.writeDouble/exact", async () => {
  await expectClause("QDataStream.writeDouble/exact");
});

test("QDataStream.readDouble/exact", async () => {
  await expectClause("QDataStream.readDouble/exact");
});

test("QDataStream.writeQString/exact", async () => {
  await expectClause("QDataStream.writeQString/exact");
});

// A length prefix larger than the data sets ReadPastEnd and gives an empty value. (observed)
test("QDataStream.readQString/too-long", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readQString(string,number,number,number)", ["000003e80041", 12, 0, 0]),
    ).toEqual(["ffffffff", 1, 6]);
  }
  await expectClause("QDataStream.readQString/too-long");
});

test("QDataStream.readQString/exact", async () => {
  await expectClause("QDataStream.readQString/exact");
});

test("QDataStream.writeQByteArray/exact", async () => {
  await expectClause("QDataStream.writeQByteArray/exact");
});

// A length prefix larger than the data sets ReadPastEnd and gives an empty value. (observed)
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

test("QDataStream.readQByteArray/exact", async () => {
  await expectClause("QDataStream.readQByteArray/exact");
});

test("QDataStream.writeList/exact", async () => {
  await expectClause("QDataStream.writeList/exact");
});

// A length prefix larger than the data sets ReadPastEnd and gives an empty value. (observed)
test("QDataStream.readList/too-long", async () => {
  for (const qt of entries()) {
    expect(
      call(qt, "QDataStream.readList(string,number,number,number)", ["000003e80041", 12, 0, 0]),
    ).toEqual(["00000000", 1, 6]);
  }
  await expectClause("QDataStream.readList/too-long");
});

test("QDataStream.readList/exact", async () => {
  await expectClause("QDataStream.readList/exact");
});

// A new stream has version 12. (observed)
test("QDataStream.version/default-12", async () => {
  for (const qt of entries("4.8")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(12);
  }
  await expectClause("QDataStream.version/default-12");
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
  for (const qt of entries("6.4")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(20);
  }
  await expectClause("QDataStream.version/default-20");
});

// A new stream has version 22. (observed)
test("QDataStream.version/default-22", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QDataStream.version()", [])).toEqual(22);
  }
  await expectClause("QDataStream.version/default-22");
});

// A new stream has version 24. (observed)
test("QDataStream.version/default-24", async () => {
  for (const qt of entries("6.11")) {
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
      0, 1, 0, 1, 0, 1, 2, 7, 7, 8, 9, 10, 11, 12, 12, 12, 13, 14, 15, 15, 16, 16, 17, 17, 17, 17,
      17, 17, 18, 19, 19, 19, 20, 20, 20, 20, 20, 20, 21, 22, 22, 22, 23, 24,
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

test("QDataStream.writeVariant/exact-vector3d", async () => {
  await expectClause("QDataStream.writeVariant/exact-vector3d");
});

test("QDataStream.writeVariant/exact-vector4d", async () => {
  await expectClause("QDataStream.writeVariant/exact-vector4d");
});

test("QDataStream.writeVariant/exact-quaternion", async () => {
  await expectClause("QDataStream.writeVariant/exact-quaternion");
});

test("QDataStream.writeVariant/exact-matrix4x4", async () => {
  await expectClause("QDataStream.writeVariant/exact-matrix4x4");
});

test("QDataStream.writeVariant/exact-point", async () => {
  await expectClause("QDataStream.writeVariant/exact-point");
});

test("QDataStream.writeVariant/exact-pointf", async () => {
  await expectClause("QDataStream.writeVariant/exact-pointf");
});

test("QDataStream.writeVariant/exact-rect", async () => {
  await expectClause("QDataStream.writeVariant/exact-rect");
});

test("QDataStream.writeVariant/exact-rectf", async () => {
  await expectClause("QDataStream.writeVariant/exact-rectf");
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

// Id 83 is a QVector2D in a Qt 4 stream and a QVector3D in a Qt 5 stream, so the reader must be
// told the version. (observed)
test("QDataStream.readVariant/ids-overlap", async () => {
  for (const qt of entries("5.15", "6.4", "6.8", "6.11")) {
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

// A variant of any type that is not ported sets ReadCorruptData, and its id can be seen. Qt
// itself reads an id that nothing uses as an invalid variant, and carries on. (chosen)
test("QDataStream.unknownTypeId/seen", async () => {
  for (const qt of entries()) {
    expect(call(qt, "QDataStream.unknownTypeId(number)", [9999])).toEqual(9999);
  }
  await expectClause("QDataStream.unknownTypeId/seen");
});
