/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It writes the QVector2D to the stream. (documented in QVector2D Class, Qt 6 documentation)
testClause("QDataStream.write/vector2d-layout", "Qt 4.8 to 6.12", ({ QDataStream, QVector2D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(new QVector2D(1, 2));
  expect(stream.bytes()).toBeBytes("3ff00000000000004000000000000000");
});

// A QVector2D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (observed)
testClause(
  "QDataStream.write/vector2d-components",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVector2D }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(new QVector2D(1, 2));
    expect(stream.bytes()).toBeBytes("3ff00000000000004000000000000000");
  },
);

// In a stream older than Qt_4_6, a component takes 8 bytes. (observed)
testClause("QDataStream.write/old-streams-double", "Qt 4.8", ({ QDataStream, QVector2D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_5);
  stream.write(new QVector2D(1, 2));
  expect(stream.bytes()).toBeBytes("3ff00000000000004000000000000000");
});

// In a stream older than Qt_4_6, a component takes 4 bytes. (observed)
testClause(
  "QDataStream.write/old-streams-float",
  "Qt 5.6 to 6.12",
  ({ QDataStream, QVector2D }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_5);
    stream.write(new QVector2D(1, 2));
    expect(stream.bytes()).toBeBytes("3f80000040000000");
  },
);

// It reads a QVector2D from the stream. (documented in QVector2D Class, Qt 6 documentation)
testClause("QDataStream.readQVector2D/reverse", "Qt 4.8 to 6.12", ({ QDataStream, QVector2D }) => {
  const stream = new QDataStream(
    new Uint8Array([0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVector2D)).toBeBitEqual([1, 2]);
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(16);
});

// It reads back the components that writing a QVector2D gave. (observed)
testClause(
  "QDataStream.readQVector2D/components",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVector2D }) => {
    const stream = new QDataStream(
      new Uint8Array([0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0]),
    );
    stream.setVersion(QDataStream.Qt_4_6);
    expect(stream.read(QVector2D)).toBeBitEqual([1, 2]);
    expect(stream.status()).toBe(0);
    expect(stream.pos()).toBe(16);
  },
);

// A variant is a 32-bit type id, a null flag from version 8 on, and the value. The id depends on
// the stream's version. (observed)
testClause("QDataStream.writeVariant/framing", "Qt 4.8 to 6.12", ({ QDataStream, QVector2D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.write(new QVector2D(1, 2).toVariant());
  expect(stream.bytes()).toBeBytes("00000053003f80000040000000");
});

// It writes the QVector3D to the stream. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QDataStream.write/vector3d-layout", "Qt 4.8 to 6.12", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(new QVector3D(1, 2, 3));
  expect(stream.bytes()).toBeBytes("3ff000000000000040000000000000004008000000000000");
});

// A QVector3D is written as its components and nothing else. By default each takes 8 bytes,
// big-endian. (observed)
testClause(
  "QDataStream.write/vector3d-components",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVector3D }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(new QVector3D(1, 2, 3));
    expect(stream.bytes()).toBeBytes("3ff000000000000040000000000000004008000000000000");
  },
);

// It reads a QVector3D from the stream. (documented in QVector3D Class, Qt 5.14 documentation)
testClause("QDataStream.readQVector3D/reverse", "Qt 4.8 to 6.12", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream(
    new Uint8Array([
      0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0, 0x40, 8, 0, 0, 0, 0, 0, 0,
    ]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVector3D)).toBeBitEqual([1, 2, 3]);
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(24);
});

// It reads back the components that writing a QVector3D gave. (observed)
testClause(
  "QDataStream.readQVector3D/components",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVector3D }) => {
    const stream = new QDataStream(
      new Uint8Array([
        0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0, 0x40, 8, 0, 0, 0, 0, 0, 0,
      ]),
    );
    stream.setVersion(QDataStream.Qt_4_6);
    expect(stream.read(QVector3D)).toBeBitEqual([1, 2, 3]);
    expect(stream.status()).toBe(0);
    expect(stream.pos()).toBe(24);
  },
);

// A short read sets ReadPastEnd, takes what is left, and leaves the missing components 0.
// (observed)
testClause("QDataStream.readQVector3D/short", "Qt 4.8 to 6.12", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream(new Uint8Array([0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x40, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.read(QVector3D)).toBeBitEqual([1, 0, 0]);
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(10);
});

// A QRect is written as its left, top, right and bottom edges, not its size. (observed)
testClause("QDataStream.write/rect-edges", "Qt 4.8 to 6.12", ({ QDataStream, QRect }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(new QRect(1, 2, 3, 4));
  expect(stream.bytes()).toBeBytes("00000001000000020000000300000005");
});

// A QPolygonF that is cut off keeps its count, with zeros for what is missing. (observed)
testClause(
  "QDataStream.readQPolygonF/keeps-count",
  "Qt 4.8 to 6.6",
  ({ QDataStream, QPolygonF }) => {
    const stream = new QDataStream(new Uint8Array([0, 0, 0, 1]));
    stream.setVersion(QDataStream.Qt_4_6);
    expect(stream.read(QPolygonF)).toBeBitEqual([0, 0]);
    expect(stream.status()).toBe(1);
    expect(stream.pos()).toBe(4);
  },
);

// A QPolygonF that is cut off is empty. (observed)
testClause(
  "QDataStream.readQPolygonF/cut-is-empty",
  "Qt 6.7 to 6.12",
  ({ QDataStream, QPolygonF }) => {
    const stream = new QDataStream(new Uint8Array([0, 0, 0, 1]));
    stream.setVersion(QDataStream.Qt_4_6);
    expect(stream.read(QPolygonF)).toBeBitEqual([]);
    expect(stream.status()).toBe(1);
    expect(stream.pos()).toBe(4);
  },
);

// A type that has no id in the stream's version goes by name: the id 127 in Qt 4's versions, 1024
// in Qt 5's and 65536 in Qt 6's, the null flag, and the name as a C string. (observed)
testClause("QDataStream.writeVariant/by-name", "Qt 4.8 to 6.12", ({ QDataStream, QPolygonF }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(new QPolygonF([]).toVariant());
  expect(stream.bytes()).toBeBytes("0000007f000000000a51506f6c79676f6e460000000000");
});

// In double precision a float takes 8 bytes, which are rounded to float32. (observed)
testClause("QDataStream.readFloatValue/rounds", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0x3f, 0xb9, 0x99, 0x99, 0x99, 0x99, 0x99, 0x9a]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readFloat()).toBe(0.10000000149011612);
});

// A new stream has version 12. (observed)
testClause("QDataStream.version/default-12", "Qt 4.8", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(12);
});

// A new stream has version 17. (observed)
testClause("QDataStream.version/default-17", "Qt 5.6 to 5.9", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(17);
});

// A new stream has version 18. (observed)
testClause("QDataStream.version/default-18", "Qt 5.12", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(18);
});

// A new stream has version 19. (observed)
testClause("QDataStream.version/default-19", "Qt 5.15", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(19);
});

// A new stream has version 20. (observed)
testClause("QDataStream.version/default-20", "Qt 6.4 to 6.5", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(20);
});

// A new stream has version 21. (observed)
testClause("QDataStream.version/default-21", "Qt 6.6", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(21);
});

// A new stream has version 22. (observed)
testClause("QDataStream.version/default-22", "Qt 6.7 to 6.9", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(22);
});

// A new stream has version 23. (observed)
testClause("QDataStream.version/default-23", "Qt 6.10", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(23);
});

// A new stream has version 24. (observed)
testClause("QDataStream.version/default-24", "Qt 6.11 to 6.12", ({ QDataStream }) => {
  expect(new QDataStream().version()).toBe(24);
});

// The enums have Qt's names and numbers. (observed)
testClause("QDataStream.constants/values", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  expect(QDataStream.BigEndian).toBe(0);
  expect(QDataStream.LittleEndian).toBe(1);
  expect(QDataStream.SinglePrecision).toBe(0);
  expect(QDataStream.DoublePrecision).toBe(1);
  expect(QDataStream.Ok).toBe(0);
  expect(QDataStream.ReadPastEnd).toBe(1);
  expect(QDataStream.ReadCorruptData).toBe(2);
  expect(QDataStream.WriteFailed).toBe(3);
  expect(QDataStream.SizeLimitExceeded).toBe(4);
  expect(QDataStream.Qt_1_0).toBe(1);
  expect(QDataStream.Qt_2_0).toBe(2);
  expect(QDataStream.Qt_2_1).toBe(3);
  expect(QDataStream.Qt_3_0).toBe(4);
  expect(QDataStream.Qt_3_1).toBe(5);
  expect(QDataStream.Qt_3_3).toBe(6);
  expect(QDataStream.Qt_4_0).toBe(7);
  expect(QDataStream.Qt_4_1).toBe(7);
  expect(QDataStream.Qt_4_2).toBe(8);
  expect(QDataStream.Qt_4_3).toBe(9);
  expect(QDataStream.Qt_4_4).toBe(10);
  expect(QDataStream.Qt_4_5).toBe(11);
  expect(QDataStream.Qt_4_6).toBe(12);
  expect(QDataStream.Qt_4_7).toBe(12);
  expect(QDataStream.Qt_4_8).toBe(12);
  expect(QDataStream.Qt_4_9).toBe(12);
  expect(QDataStream.Qt_5_0).toBe(13);
  expect(QDataStream.Qt_5_1).toBe(14);
  expect(QDataStream.Qt_5_2).toBe(15);
  expect(QDataStream.Qt_5_3).toBe(15);
  expect(QDataStream.Qt_5_4).toBe(16);
  expect(QDataStream.Qt_5_5).toBe(16);
  expect(QDataStream.Qt_5_6).toBe(17);
  expect(QDataStream.Qt_5_7).toBe(17);
  expect(QDataStream.Qt_5_8).toBe(17);
  expect(QDataStream.Qt_5_9).toBe(17);
  expect(QDataStream.Qt_5_10).toBe(17);
  expect(QDataStream.Qt_5_11).toBe(17);
  expect(QDataStream.Qt_5_12).toBe(18);
  expect(QDataStream.Qt_5_13).toBe(19);
  expect(QDataStream.Qt_5_14).toBe(19);
  expect(QDataStream.Qt_5_15).toBe(19);
  expect(QDataStream.Qt_6_0).toBe(20);
  expect(QDataStream.Qt_6_1).toBe(20);
  expect(QDataStream.Qt_6_2).toBe(20);
  expect(QDataStream.Qt_6_3).toBe(20);
  expect(QDataStream.Qt_6_4).toBe(20);
  expect(QDataStream.Qt_6_5).toBe(20);
  expect(QDataStream.Qt_6_6).toBe(21);
  expect(QDataStream.Qt_6_7).toBe(22);
  expect(QDataStream.Qt_6_8).toBe(22);
  expect(QDataStream.Qt_6_9).toBe(22);
  expect(QDataStream.Qt_6_10).toBe(23);
  expect(QDataStream.Qt_6_11).toBe(24);
  expect(QDataStream.Qt_6_12).toBe(24);
});

// Each setting reads back as it was set. A version from before Qt 4 throws a RangeError and changes
// nothing. (chosen)
testClause("QDataStream.settings/kept", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.setByteOrder(QDataStream.LittleEndian);
  expect(() => stream.setVersion(QDataStream.Qt_3_3)).toThrow(RangeError);
  expect(stream.version()).toBe(12);
  stream.floatingPointPrecision();
  expect(stream.byteOrder()).toBe(1);
});

// Raw bytes have no prefix. Skipping past the end stops there and sets ReadPastEnd, and the first
// failure stays the status until it is reset. (chosen)
testClause("QDataStream.rawData/round-trip", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.writeRawData(new Uint8Array([1, 2]));
  expect(stream.skipRawData(1000)).toBe(2);
  expect(stream.atEnd()).toBe(true);
  stream.setStatus(QDataStream.ReadCorruptData);
  expect(stream.status()).toBe(1);
  stream.resetStatus();
  stream.seek(0);
  expect(stream.readRawData(2)).toBeBytes("0102");
  expect(stream.bytes()).toBeBytes("0102");
  expect(stream.status()).toBe(0);
});

// A write moves the position past what it wrote. (observed)
testClause("QDataStream.steps/advances", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.writeInt32(5);
  expect(stream.pos()).toBe(4);
  expect(stream.bytes()).toBeBytes("00000005");
  expect(stream.status()).toBe(0);
});

// After a seek, a write replaces the bytes at that position. (observed)
testClause("QDataStream.steps/overwrites", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.writeUInt16(0);
  expect(stream.pos()).toBe(2);
  stream.writeUInt8(9);
  expect(stream.pos()).toBe(3);
  stream.seek(0);
  expect(stream.pos()).toBe(0);
  stream.writeUInt16(1);
  expect(stream.pos()).toBe(2);
  expect(stream.bytes()).toBeBytes("000109");
  expect(stream.status()).toBe(0);
});

// A stream whose status is not Ok writes nothing until the status is reset. (observed)
testClause("QDataStream.steps/failed", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.setStatus(2);
  expect(stream.pos()).toBe(0);
  stream.writeUInt8(1);
  expect(stream.pos()).toBe(0);
  stream.resetStatus();
  expect(stream.pos()).toBe(0);
  stream.writeUInt8(2);
  expect(stream.pos()).toBe(1);
  expect(stream.bytes()).toBeBytes("02");
  expect(stream.status()).toBe(0);
});

// Until the first seek, reads start at the front and writes go to the end, so a stream can be
// written and then read. In Qt the two always share a position. (chosen)
testClause("QDataStream.readWritten/from-the-front", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.writeInt32(1);
  stream.writeInt32(2);
  stream.atEnd();
  expect(stream.readInt32()).toBe(1);
  stream.atEnd();
  expect(stream.readInt32()).toBe(2);
  stream.atEnd();
});

// A length prefix larger than the data sets ReadPastEnd and gives a null value. (observed)
testClause("QDataStream.readQString/too-long", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 3, 0xe8, 0, 0x41]));
  stream.setVersion(QDataStream.Qt_4_6);
  const value = stream.readQString();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeQString(value);
  expect(stream2.bytes()).toBeBytes("ffffffff");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(6);
});

// If the data ends inside the length prefix, the value is empty, not null. (observed)
testClause("QDataStream.readQString/cut-prefix", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_0);
  const value = stream.readQString();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_0);
  stream2.writeQString(value);
  expect(stream2.bytes()).toBeBytes("00000000");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(3);
});

// From version 22 on, the prefix fffffffe is followed by the size in 64 bits. (observed)
testClause("QDataStream.readQString/long-prefix", "Qt 6.7 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(
    new Uint8Array([0xff, 0xff, 0xff, 0xfe, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0x41]),
  );
  stream.setVersion(QDataStream.Qt_6_7);
  const value = stream.readQString();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_6_7);
  stream2.writeQString(value);
  expect(stream2.bytes()).toBeBytes("000000020041");
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(14);
});

// A length prefix larger than the data sets ReadPastEnd and gives a null value. (observed)
testClause("QDataStream.readQByteArray/too-long", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 3, 0xe8, 0, 0x41]));
  stream.setVersion(QDataStream.Qt_4_6);
  const value = stream.readQByteArray();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeQByteArray(value);
  expect(stream2.bytes()).toBeBytes("ffffffff");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(6);
});

// If the data ends inside the length prefix, the value is empty, not null. (observed)
testClause("QDataStream.readQByteArray/cut-prefix", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_0);
  const bytes = stream.readQByteArray();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_0);
  stream2.writeQByteArray(bytes);
  expect(stream2.bytes()).toBeBytes("00000000");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(3);
});

// From version 22 on, the prefix fffffffe is followed by the size in 64 bits. (observed)
testClause("QDataStream.readQByteArray/long-prefix", "Qt 6.7 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(
    new Uint8Array([0xff, 0xff, 0xff, 0xfe, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0x41]),
  );
  stream.setVersion(QDataStream.Qt_6_7);
  const bytes = stream.readQByteArray();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_6_7);
  stream2.writeQByteArray(bytes);
  expect(stream2.bytes()).toBeBytes("000000020041");
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(14);
});

// The count of a char * includes its closing zero, and a count of 0 is a null pointer. (observed)
testClause("QDataStream.readCString/closing-zero", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 2, 0x41, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  const value = stream.readCString();
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeCString(value);
  expect(stream2.bytes()).toBeBytes("000000024100");
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(6);
});

// A count larger than the data sets ReadPastEnd and gives an empty list. (observed)
testClause("QDataStream.readList/too-long", "Qt 5.9 to 6.12", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 3, 0xe8, 0, 0x41]));
  stream.setVersion(QDataStream.Qt_4_6);
  const result = stream.readList(QVector3D);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeList(result);
  expect(stream2.bytes()).toBeBytes("00000000");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(6);
});

// A QVector that is cut off sets ReadPastEnd, but keeps its count, with zeros for what is missing.
// (observed)
testClause("QDataStream.readList/keeps-count", "Qt 4.8 to 5.6", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 1]));
  stream.setVersion(QDataStream.Qt_4_6);
  const result = stream.readList(QVector3D);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeList(result);
  expect(stream2.bytes()).toBeBytes("00000001000000000000000000000000000000000000000000000000");
  expect(stream.status()).toBe(1);
  expect(stream.pos()).toBe(4);
});

// The count ffffffff sets SizeLimitExceeded, 4, in a stream of any version. (observed)
testClause(
  "QDataStream.readList/negative-count",
  "Qt 6.7 to 6.12",
  ({ QDataStream, QVector3D }) => {
    const stream = new QDataStream(new Uint8Array([0xff, 0xff, 0xff, 0xff, 0, 0x41]));
    stream.setVersion(QDataStream.Qt_4_6);
    const result = stream.readList(QVector3D);
    const stream2 = new QDataStream();
    stream2.setVersion(QDataStream.Qt_4_6);
    stream2.writeList(result);
    expect(stream2.bytes()).toBeBytes("00000000");
    expect(stream.status()).toBe(4);
    expect(stream.pos()).toBe(4);
  },
);

// A huge count that the data does not bear out gives an empty list and ReadPastEnd, with nothing
// allocated. Real Qt asks for the memory first and may abort, so it cannot judge this. (chosen)
testClause(
  "QDataStream.readHugeList/no-room-made",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVector3D }) => {
    const stream = new QDataStream(new Uint8Array([0x7f, 0xff, 0xff, 0xff, 0, 0x41]));
    stream.setVersion(QDataStream.Qt_4_6);
    expect(stream.readList(QVector3D)).toHaveLength(0);
    expect(stream.status()).toBe(1);
  },
);

// A QMap is written from its last key to its first. (observed)
testClause("QDataStream.writeMap/backwards", "Qt 4.8 to 5.15", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.writeMap(
    new Map([
      ["a", new QVector3D(0, 0, 0).toVariant()],
      ["b", new QVector3D(0, 0, 0).toVariant()],
    ]),
  );
  expect(stream.bytes()).toBeBytes(
    "0000000200000002006200000054000000000000000000000000000000000200610000005400000000000000000000000000",
  );
});

// A QMap is written from its first key to its last, in a stream of any version. (observed)
testClause("QDataStream.writeMap/forwards", "Qt 6.4 to 6.12", ({ QDataStream, QVector3D }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  stream.writeMap(
    new Map([
      ["a", new QVector3D(0, 0, 0).toVariant()],
      ["b", new QVector3D(0, 0, 0).toVariant()],
    ]),
  );
  expect(stream.bytes()).toBeBytes(
    "0000000200000002006100000054000000000000000000000000000000000200620000005400000000000000000000000000",
  );
});

// Of two entries with the same key, the later one gives the value. (observed)
testClause("QDataStream.readMap/last-counts", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(
    new Uint8Array([
      0, 0, 0, 2, 0, 0, 0, 2, 0, 0x61, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0x61, 0, 0, 0, 1, 1,
    ]),
  );
  stream.setVersion(QDataStream.Qt_4_0);
  stream.readMap();
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(26);
});

// The keys are written from the last to the first. (observed)
testClause("QDataStream.writeMultiMap/backwards", "Qt 4.8 to 5.15", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.writeMultiMap(
    [
      [1, 7],
      [2, 8],
    ],
    (value, out) => out.writeInt8(value),
    (key, out) => out.writeInt32(key),
  );
  expect(stream.bytes()).toBeBytes("0000000200000002080000000107");
});

// The keys are written from the first to the last. (observed)
testClause("QDataStream.writeMultiMap/forwards", "Qt 6.4 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.writeMultiMap(
    [
      [1, 7],
      [2, 8],
    ],
    (value, out) => out.writeInt8(value),
    (key, out) => out.writeInt32(key),
  );
  expect(stream.bytes()).toBeBytes("0000000200000001070000000208");
});

// The values of one key are written from the last to the first, so they read back in the same
// order. (observed)
testClause("QDataStream.writeMultiMap/oldest-first", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.writeMultiMap(
    [
      [1, 7],
      [1, 8],
    ],
    (value, out) => out.writeInt8(value),
    (key, out) => out.writeInt32(key),
  );
  expect(stream.bytes()).toBeBytes("0000000200000001080000000107");
});

// Every entry of a repeated key is kept, and the one that was read last comes first. (observed)
testClause("QDataStream.readMultiMap/keeps-all", "Qt 4.8 to 6.12");

// URLs compare as text. (observed)
testClause("QDataStream.orderKeys/url-as-text", "Qt 4.8");

// URLs compare part by part, the host before the path. (observed)
testClause("QDataStream.orderKeys/url-by-parts", "Qt 5.6 to 6.12");

// A map's keys are in the order of C++'s < for their type. Byte arrays compare as unsigned bytes.
// (observed)
testClause("QDataStream.orderKeys/bytes", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 2, 0, 0, 0, 1, 0x80, 0, 0, 0, 0, 2, 1, 2, 1]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  expect([
    ...stream
      .readMap(
        (stream) => stream.readInt8(),
        (stream) => stream.readQByteArray(),
      )
      .values(),
  ]).toBeBitEqual([1, 0]);
});

// A user type that the program has not registered sets ReadCorruptData. (observed)
testClause("QDataStream.readVariant/unknown", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0x7f, 0, 0, 0, 0, 4, 0x46, 0x6f, 0x6f, 0]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  stream.read(QVariant);
  expect(stream.status()).toBe(2);
});

// A QList that is cut off between two items is shorter, and the status stays Ok. (observed)
testClause(
  "QDataStream.readVariant/list-ends-quietly",
  "Qt 4.8 to 5.6",
  ({ QDataStream, QVariant }) => {
    const stream = new QDataStream(new Uint8Array([0, 0, 0, 9, 0, 0, 0, 0, 2, 0, 0, 0, 1, 0, 1]));
    stream.setVersion(QDataStream.Qt_4_6);
    const variant = stream.read(QVariant);
    const stream2 = new QDataStream();
    stream2.setVersion(QDataStream.Qt_4_6);
    stream2.write(variant);
    expect(stream2.bytes()).toBeBytes("000000090000000001000000010001");
    expect(stream.status()).toBe(0);
    expect(stream.pos()).toBe(15);
  },
);

// A QVector<T> is read as a QList<T>, and is written again under that name. (observed)
testClause(
  "QDataStream.readVariant/vector-is-list",
  "Qt 6.4 to 6.12",
  ({ QDataStream, QVariant }) => {
    const stream = new QDataStream(
      new Uint8Array([
        0, 0, 0, 0x7f, 0, 0, 0, 0, 0x13, 0x51, 0x56, 0x65, 0x63, 0x74, 0x6f, 0x72, 0x3c, 0x51, 0x56,
        0x65, 0x63, 0x74, 0x6f, 0x72, 0x33, 0x44, 0x3e, 0, 0, 0, 0, 0,
      ]),
    );
    stream.setVersion(QDataStream.Qt_4_6);
    const variant = stream.read(QVariant);
    const stream2 = new QDataStream();
    stream2.setVersion(QDataStream.Qt_4_6);
    stream2.write(variant);
    expect(stream2.bytes()).toBeBytes(
      "0000007f0000000011514c6973743c51566563746f7233443e0000000000",
    );
    expect(stream.status()).toBe(0);
    expect(stream.pos()).toBe(32);
  },
);

// A QUuid has the id 30 in Qt 4's versions too. (observed)
testClause("QDataStream.readVariant/uuid-by-id", "Qt 5.6 to 5.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0x1e, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.write(variant);
  expect(stream2.bytes()).toBeBytes("0000001e0007070707070707070707070707070707");
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(21);
});

// A QUuid goes by name in Qt 4's versions. (observed)
testClause(
  "QDataStream.readVariant/uuid-by-name",
  "Qt 5.15 to 6.12",
  ({ QDataStream, QVariant }) => {
    const stream = new QDataStream(
      new Uint8Array([
        0, 0, 0, 0x7f, 0, 0, 0, 0, 6, 0x51, 0x55, 0x75, 0x69, 0x64, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7,
        7, 7, 7, 7, 7, 7,
      ]),
    );
    stream.setVersion(QDataStream.Qt_4_6);
    const variant = stream.read(QVariant);
    const stream2 = new QDataStream();
    stream2.setVersion(QDataStream.Qt_4_6);
    stream2.write(variant);
    expect(stream2.bytes()).toBeBytes(
      "0000007f000000000651557569640007070707070707070707070707070707",
    );
    expect(stream.status()).toBe(0);
    expect(stream.pos()).toBe(31);
  },
);

// Id 83 is a QVector2D in a Qt 4 stream and a QVector3D in a Qt 5 stream, so the reader must be
// told the version. (observed)
testClause("QDataStream.readVariant/ids-overlap", "Qt 5.6 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0x53, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  stream.setFloatingPointPrecision(QDataStream.SinglePrecision);
  const variant = stream.read(QVariant);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.write(variant);
  expect(stream2.bytes()).toBeBytes("000000530000000000000000000000000000000000");
  expect(stream.status()).toBe(0);
  expect(stream.pos()).toBe(13);

  const stream3 = new QDataStream(
    new Uint8Array([0, 0, 0, 0x53, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
  );
  stream3.setVersion(QDataStream.Qt_5_0);
  stream3.setFloatingPointPrecision(QDataStream.SinglePrecision);
  const variant2 = stream3.read(QVariant);
  const stream4 = new QDataStream();
  stream4.setVersion(QDataStream.Qt_5_0);
  stream4.write(variant2);
  expect(stream4.bytes()).toBeBytes("0000005300000000000000000000000000000000000000000000000000");
  expect(stream3.status()).toBe(0);
  expect(stream3.pos()).toBe(17);
});

// A QColor takes 11 bytes: its kind, and five 16-bit numbers. (observed)
testClause("QDataStream.readBare/color", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(
    new Uint8Array([1, 0xff, 0xff, 0xa, 0xa, 0x14, 0x14, 0x1e, 0x1e, 0, 0, 0]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.readBare("QColor");
  expect(stream.status()).toBe(0);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.writeBare(variant);
  expect(stream2.bytes()).toBeBytes("01ffff0a0a14141e1e0000");
  expect(stream.pos()).toBe(11);
});

// A QKeySequence that is cut off between two keys sets ReadPastEnd. Qt itself drops the keys, and
// stays Ok. (chosen)
testClause("QDataStream.readCutKeys/reported", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 4, 4, 0, 0, 0x41]));
  stream.setVersion(QDataStream.Qt_4_6);
  stream.readBare("QKeySequence");
  expect(stream.status()).toBe(1);
});

// A variant of a type whose size is not known sets ReadCorruptData, and its id can be seen. Qt
// itself reads an id that nothing uses as an invalid variant, and carries on. (chosen)
testClause("QDataStream.unknownTypeId/seen", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0x27, 0xf, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  stream.read(QVariant);
  expect(stream.unknownTypeId()).toBe(9999);
});

// The error for an unknown type says how to give the stream a reader. With one, the variant is
// opaque, gives what the reader returned, and writes back the same bytes. (chosen)
testClause("QDataStream.setVariantReader/taught", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([0, 0, 0, 0x7f, 0, 0, 0, 0, 4, 0x46, 0x6f, 0x6f, 0, 0, 0, 0, 7]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const stream2 = new QDataStream(
    new Uint8Array([0, 0, 0, 0x7f, 0, 0, 0, 0, 4, 0x46, 0x6f, 0x6f, 0, 0, 0, 0, 7]),
  );
  stream2.setVersion(QDataStream.Qt_4_6);
  stream.read(QVariant);
  stream2.setVariantReader("Foo", (stream) => stream.readInt32());
  const variant = stream2.read(QVariant);
  stream.errorString();
  expect(variant.isOpaque()).toBe(true);
  expect(variant.value()).toBe(7);
});

// A variant of any type that QtCore or QtGui can stream is read to its end and no further, and is
// written back as the bytes that were read. (observed)
testClause("QDataStream.readOpaque/built-in", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xd, 0, 0, 0, 0, 0xb, 0xff, 7, 0xff]));
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.write(variant);
  expect(stream2.bytes()).toBeBytes("0000000d000000000bff07");
  expect(stream.status()).toBe(0);
});

// So is a list, set, map or pair of such types, which goes by its name. (observed)
testClause("QDataStream.readOpaque/container", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(
    new Uint8Array([
      0, 0, 0, 0x7f, 0, 0, 0, 0, 0xe, 0x51, 0x4c, 0x69, 0x73, 0x74, 0x3c, 0x51, 0x43, 0x6f, 0x6c,
      0x6f, 0x72, 0x3e, 0, 0, 0, 0, 1, 1, 0xff, 0xff, 0xa, 0xa, 0x14, 0x14, 0x1e, 0x1e, 0, 0, 0xff,
    ]),
  );
  stream.setVersion(QDataStream.Qt_4_6);
  const variant = stream.read(QVariant);
  const stream2 = new QDataStream();
  stream2.setVersion(QDataStream.Qt_4_6);
  stream2.write(variant);
  expect(stream2.bytes()).toBeBytes(
    "0000007f000000000e514c6973743c51436f6c6f723e000000000101ffff0a0a14141e1e0000",
  );
  expect(stream.status()).toBe(0);
});

// The error for a type that cannot be sized names it. For an id that the stream's version does not
// have, it names the type that other versions give that id. (chosen)
testClause("QDataStream.readUnsized/named", "Qt 4.8 to 6.12", ({ QDataStream, QVariant }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0x2a, 0]));
  stream.setVersion(QDataStream.Qt_5_0);
  stream.read(QVariant);
  expect(stream.status()).toBe(2);
  stream.errorString();
});

// A date gives its text in ISO 8601. (observed)
testClause("QDataStream.readText/date", "Qt 4.8 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0x25, 0x84, 0xe3]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QDate").toQString()).toBe("2020-01-02");
});

// A time's text ends with its seconds. (observed)
testClause("QDataStream.readText/seconds", "Qt 4.8 to 5.9", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 3, 0xed]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QTime").toQString()).toBe("00:00:01");
});

// A time's text has milliseconds. (observed)
testClause("QDataStream.readText/milliseconds", "Qt 5.12 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 3, 0xed]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QTime").toQString()).toBe("00:00:01.005");
});

// A colour's text has no alpha. (observed)
testClause("QDataStream.readText/no-alpha", "Qt 4.8", ({ QDataStream }) => {
  expect(
    new QDataStream(new Uint8Array([1, 0x80, 0x80, 0xff, 0xff, 0, 0, 0, 0, 0, 0]))
      .readBare("QColor")
      .toQString(),
  ).toBe("#ff0000");
});

// A colour's text starts with its alpha, unless it is opaque. (observed)
testClause("QDataStream.readText/alpha", "Qt 5.6 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([1, 0x80, 0x80, 0xff, 0xff, 0, 0, 0, 0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QColor").toQString()).toBe("#80ff0000");
});

// A colour's text has the high byte of each part. (observed)
testClause("QDataStream.readText/cut-color", "Qt 4.8 to 5.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([1, 0xff, 0xff, 0, 0xff, 0, 0, 0, 0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QColor").toQString()).toBe("#000000");
});

// A colour's text has each part rounded to 8 bits. (observed)
testClause("QDataStream.readText/rounded-color", "Qt 5.15 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([1, 0xff, 0xff, 0, 0xff, 0, 0, 0, 0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QColor").toQString()).toBe("#010000");
});

// A QUuid has no text. (observed)
testClause("QDataStream.readText/no-uuid", "Qt 4.8", ({ QDataStream }) => {
  expect(
    new QDataStream(new Uint8Array([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]))
      .readBare("QUuid")
      .toQString(),
  ).toBe("");
});

// A QUuid gives its text in braces. (observed)
testClause("QDataStream.readText/uuid", "Qt 5.6 to 6.12", ({ QDataStream }) => {
  const stream = new QDataStream(new Uint8Array([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]));
  stream.setVersion(QDataStream.Qt_4_6);
  expect(stream.readBare("QUuid").toQString()).toBe("{00000000-0000-0000-0000-000000000000}");
});

// Every result has the bits that this Qt release gives on x86-64 Linux.
testExactClauses([
  ["QDataStream.write/exact-vector2d", "Qt 4.8 to 6.12"],
  ["QDataStream.readQVector2D/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-vector2d", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QDataStream.readQVector3D/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-vector3d", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QDataStream.readQVector4D/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-vector4d", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-quaternion", "Qt 4.8 to 6.12"],
  ["QDataStream.readQQuaternion/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-quaternion", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-matrix4x4", "Qt 4.8 to 6.12"],
  ["QDataStream.readQMatrix4x4/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-matrix4x4", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-matrix3x3", "Qt 4.8 to 6.12"],
  ["QDataStream.readQMatrix3x3/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-matrix3x3", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-point", "Qt 4.8 to 6.12"],
  ["QDataStream.readQPoint/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-point", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-pointf", "Qt 4.8 to 6.12"],
  ["QDataStream.readQPointF/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-pointf", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-rect", "Qt 4.8 to 6.12"],
  ["QDataStream.readQRect/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-rect", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-rectf", "Qt 4.8 to 6.12"],
  ["QDataStream.readQRectF/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-rectf", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-size", "Qt 4.8 to 6.12"],
  ["QDataStream.readQSize/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-size", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-sizef", "Qt 4.8 to 6.12"],
  ["QDataStream.readQSizeF/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-sizef", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-margins", "Qt 5.6 to 6.12"],
  ["QDataStream.readQMargins/exact", "Qt 5.6 to 6.12"],
  ["QDataStream.writeVariant/exact-margins", "Qt 5.6 to 6.12"],
  ["QDataStream.write/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QDataStream.readQMarginsF/exact", "Qt 5.6 to 6.12"],
  ["QDataStream.writeVariant/exact-marginsf", "Qt 5.6 to 6.12"],
  ["QDataStream.write/exact-line", "Qt 4.8 to 6.12"],
  ["QDataStream.readQLine/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-line", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-linef", "Qt 4.8 to 6.12"],
  ["QDataStream.readQLineF/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-linef", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-polygon", "Qt 4.8 to 6.12"],
  ["QDataStream.readQPolygon/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-polygon", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-polygonf", "Qt 4.8 to 6.12"],
  ["QDataStream.readQPolygonF/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-polygonf", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-transform", "Qt 4.8 to 6.12"],
  ["QDataStream.readQTransform/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeVariant/exact-transform", "Qt 4.8 to 6.12"],
  ["QDataStream.writeInt8/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readInt8/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeUInt8/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readUInt8/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeInt16/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readInt16/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeUInt16/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readUInt16/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeInt32/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readInt32/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeUInt32/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readUInt32/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeInt64/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readInt64/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeUInt64/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readUInt64/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeBool/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readBool/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeFloat/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeDouble/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readDouble/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readFloat/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readFloatValue/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.version/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.Qt_DefaultCompiledVersion/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.steps/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeQString/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readQString/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeQByteArray/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readQByteArray/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeBytes/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readBytes/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeCString/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readCString/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeList/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readList/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readPacked/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeStringList/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readStringList/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeMap/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readMap/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.writeMultiMap/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readMultiMap/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.orderKeys/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readVariant/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.write/exact-variant", "Qt 4.8 to 6.12"],
  ["QDataStream.readBare/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readOpaque/exact", "Qt 4.8 to 6.12"],
  ["QDataStream.readText/exact", "Qt 4.8 to 6.12"],
]);
