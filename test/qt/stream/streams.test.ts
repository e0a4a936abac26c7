import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as qt from "qmath3d";
import { oracle } from "qmath3d/conformance";
import * as qt4 from "qmath3d/qt4.8";
import { Draw } from "../../../spec/core/Draw";
import { drawFormat, fromHex, openStream, toHex, written } from "../../../spec/qt/stream/format";
import { STREAMED_TYPES } from "../../../spec/qt/stream/valueTypes";
import { entries, operation } from "../../support/clauses";
import { LIVE_RELEASES, testWithQt } from "../../support/realQt";
import { mutationsOf } from "./mutations";

const { QDataStream, QMatrix4x4, QVariant, QVector2D, QVector3D } = qt;

describe.each(LIVE_RELEASES)("real Qt %s reads back", (release) => {
  const [api] = entries(release);
  const ask = (signature, args) => oracle().real[release]!.run(operation(signature), [args])[0];

  const types = STREAMED_TYPES.filter(({ releases }) => releases.includes(release));

  testWithQt(release).each(types.map((type) => [type.result.name, type]))(
    "a %s from a stream, a variant and settings text",
    (name, { given, result, kind }) => {
      const draw = new Draw(5, name, release);
      const inFloats = (x) => (Array.isArray(x) ? x.map(inFloats) : Math.fround(x));
      for (let i = 0; i < 20; i++) {
        draw.family = draw.pick(["ordinary", "halves", "special"]);
        const value = given.build(given.draw(draw), api);
        const format = drawFormat(draw);
        const bytes = written(api, format, "write", value);
        const narrowed = format[0] >= 12 && format[1] === 1 && kind !== "int";
        expect(
          ask(`QDataStream.read${name}(string,number,number,number)`, [bytes, ...format]),
        ).toEqual([
          narrowed ? inFloats(result.read(value)) : result.read(value),
          0,
          bytes.length / 2,
        ]);

        const wide = [format[0], 0, 0];
        const variant = written(api, wide, "write", value.toVariant());
        expect(
          ask("QDataStream.readVariant(string,number,number,number)", [variant, ...wide]),
        ).toEqual([variant, 0, variant.length / 2]);
        expect(ask("fromSettingsValue(string)", [api.toSettingsValue(value)])).toBe(
          written(api, [12, 0, 0], "write", value.toVariant()),
        );
      }
    },
  );
});

describe("QDataStream", () => {
  test("reads at an offset of a larger buffer, and never changes it", () => {
    const whole = Buffer.from(`aaaaaa${"3ff0000000000000"}${"4000000000000000"}bbbb`, "hex");
    const stream = new QDataStream(whole.subarray(3, 19));
    expect(stream.read(QVector2D).toTuple()).toEqual([1, 2]);
    expect([stream.atEnd(), stream.readInt8(), stream.status()]).toEqual([
      true,
      0,
      QDataStream.ReadPastEnd,
    ]);
    stream.writeInt8(1).bytes().fill(0);
    expect(whole.toString("hex")).toMatch(/^aaaaaa3ff0.*bbbb$/);
  });

  test("reads an ArrayBuffer or a DataView, and no other typed array", () => {
    const { buffer } = fromHex("01020304");
    expect(new QDataStream(buffer).readInt8()).toBe(1);
    expect(toHex(new QDataStream(new DataView(buffer, 1, 2)).bytes())).toBe("0203");
    expect(() => new QDataStream(new Float32Array(buffer))).toThrow("new QDataStream accepts");
  });

  test("gives itself to the functions that read and write items", () => {
    const stream = new QDataStream().writeList([1.5, 2], (x, s) => s.writeDouble(x));
    stream.writeMap(
      new Map([
        [10, "b"],
        [9, "a"],
      ]),
      (text, s) => s.writeQString(text),
      (key, s) => s.writeInt8(key),
    );
    expect(stream.readList((s) => s.readDouble())).toEqual([1.5, 2]);
    expect([
      ...stream.readMap(
        (s) => s.readQString(),
        (s) => s.readInt8(),
      ),
    ]).toEqual([
      [9, "a"],
      [10, "b"],
    ]);
  });

  test("reads and writes maps of value types", () => {
    const map = new Map([2, 1].map((x) => [new QVector2D(x, 0), new QVector3D(x, x, x)]));
    const stream = new QDataStream().writeMap(map, undefined, (key, s) => s.write(key));
    expect([...stream.readMap(QVector3D, QVector2D)]).toEqual([...map]);
  });

  test.each([Number, String, BigInt, Object, class Point {}, parseFloat, () => 0, "double"])(
    "refuses to read a list of %p, and stays where it was",
    (item) => {
      const out = new QDataStream().writeList([1.5, 2], (x, s) => s.writeDouble(x));
      const stream = new QDataStream(out.bytes());
      expect(() => stream.readList(item)).toThrow("(s) => s.readDouble()");
      expect([stream.pos(), stream.status()]).toEqual([0, QDataStream.Ok]);
    },
  );

  test("reads a list after an earlier failure, which stays the status", () => {
    const stream = new QDataStream().writeList([new QVector3D()]);
    stream.setStatus(QDataStream.SizeLimitExceeded);
    expect([stream.readList(QVector3D).length, stream.status(), stream.errorString()]).toEqual([
      1,
      4,
      "the status was set to 4",
    ]);
    expect(() => stream.setStatus(5)).toThrow(RangeError);
  });

  test("refuses a list or a map over its limit before it reads an item", () => {
    const readItem = jest.fn((s) => s.readInt8());
    const bytes = new Uint8Array(2 ** 26 + 5);
    for (const [count, member] of [
      [2 ** 26 + 1, "readList"],
      [2 ** 24 + 1, "readMap"],
    ]) {
      new DataView(bytes.buffer).setUint32(0, count);
      const stream = new QDataStream(bytes);
      expect([[...stream[member](readItem)], stream.status()]).toEqual([[], 4]);
    }
    expect(readItem).not.toHaveBeenCalled();
  });

  test("in the 4.8 entry, fills in a cut list of up to 65,536 items", () => {
    const lengthFor = (count) => new qt4.QDataStream(fromHex(count)).readList(qt4.QPoint).length;
    expect(["00010000", "00010001", "ffffffff"].map(lengthFor)).toEqual([65536, 0, 0]);
  });

  test("tells a null string or byte array from an empty one", () => {
    const stream = new QDataStream()
      .writeQString(null)
      .writeQString("")
      .writeQByteArray(null)
      .writeQByteArray(new Uint8Array());
    expect(toHex(stream.bytes())).toBe("ffffffff00000000ffffffff00000000");
    expect([
      stream.readQString(),
      stream.readQString(),
      stream.readQByteArray(),
      stream.readQByteArray(),
    ]).toEqual([null, "", null, new Uint8Array()]);
  });

  test("carries long text, and lists of primitives", () => {
    const text = "é😀\ud800".repeat(50000);
    const stream = new QDataStream().writeQString(text);
    stream.writeList([1, 2], (n) => stream.writeInt16(n));
    expect(stream.readQString() === text).toBe(true);
    expect(stream.readList(() => stream.readInt16())).toEqual([1, 2]);
  });

  test.each(["fffffff0", "fffffffe7fffffffffffffff"])(
    "refuses the length prefix %s without reading an item",
    (prefix) => {
      const readItem = jest.fn();
      for (const read of [(s) => s.readQByteArray(), (s) => s.readList(readItem)[0] ?? null]) {
        const stream = new QDataStream(fromHex(`${prefix}0000`));
        expect([read(stream), stream.status()]).toEqual([null, QDataStream.ReadPastEnd]);
      }
      expect(readItem).not.toHaveBeenCalled();
    },
  );

  test("works out a matrix's flags afresh", () => {
    const m = new QMatrix4x4();
    m.rotate(30, 0, 0, 1);
    expect(new QDataStream().write(m).read(QMatrix4x4).toString()).toContain(
      "type:Scale,Rotation2D\n",
    );
  });

  test.each([
    [(s) => s.writeList([new QVector3D(), 5]), TypeError],
    [(s) => s.write(new QVariant([new QVariant(1), new QVariant(-1, "uint")])), RangeError],
    [(s) => s.writeStringList(["a", null]), TypeError],
    [(s) => s.writeMap(new Map([["a", 1]])), TypeError],
    [(s) => s.writeMap({}), TypeError],
    [(s) => s.writeMultiMap([["a"]]), TypeError],
    [(s) => s.writeList([], 1), TypeError],
    [(s) => s.write(new QVariant(1.5, "int")), RangeError],
    [(s) => s.writeUInt8(256), RangeError],
    [(s) => s.writeInt64(2n ** 63n), RangeError],
    [(s) => s.write(1), TypeError],
  ])("%s throws and writes nothing", (write, kind) => {
    const stream = new QDataStream().writeBool(true);
    expect(() => write(stream)).toThrow(kind);
    expect(toHex(stream.bytes())).toBe("01");
  });

  test("puts back what it overwrote, if a write after a seek throws", () => {
    const given = new Uint8Array(2000).fill(7);
    const stream = new QDataStream(given);
    stream.seek(1);
    const writeItem = (item, s) => {
      s.writeList([new QVector3D()]);
      if (item === 50) s.seek(0);
      if (item === 199) s.writeUInt8(256);
    };
    expect(() => stream.writeList([...Array(200).keys()], writeItem)).toThrow(RangeError);
    expect([stream.pos(), toHex(stream.bytes())]).toEqual([1, "07".repeat(2000)]);
    stream.writeUInt8(1);
    expect([stream.bytes()[1], given[1]]).toEqual([1, 7]);
  });

  test("until a seek, writes after the bytes that it was given, and reads on where it was", () => {
    const stream = new QDataStream(fromHex("0102"));
    const seen = [stream.readInt8(), stream.pos(), stream.writeInt8(3).pos()];
    expect([...seen, stream.readInt8(), stream.pos(), stream.readInt8()]).toEqual([
      1, 1, 3, 2, 2, 3,
    ]);
  });

  test.each([QVector2D, QVector3D, qt.QVector4D])("packs a list of %p in any format", (type) => {
    const width = new type().toTuple().length;
    const rows = [1, 5].map((first) => [0, 1, 2, 3].map((i) => first + i).slice(0, width));
    for (const format of [
      [11, 0, 0],
      [12, 0, 1],
      [12, 1, 0],
    ]) {
      const bytes = written(
        qt,
        format,
        "writeList",
        rows.map((row) => new type(...row)),
      );
      const stream = openStream(qt, format, bytes);
      expect([[...stream.readPacked(type)], stream.atEnd()]).toEqual([rows.flat(), true]);
    }
    expect(() => new QDataStream().readPacked(qt.QPointF)).toThrow("readPacked accepts");
  });

  test("keeps every variant of a multi-map's repeated key", () => {
    const pairs = [
      ["a", 2],
      ["a", 1],
      ["b", 3],
    ];
    const stream = new QDataStream().writeMultiMap(pairs.map(([key, x]) => [key, new QVariant(x)]));
    expect(stream.readMultiMap().map(([key, x]) => [key, x.toDouble()])).toEqual(pairs);
  });

  test("takes no two keys of different types for the same", () => {
    const keys = [new QVariant(1), new QVariant(1, "int"), new QVariant("1"), new QVariant("a")];
    const map = new Map(keys.map((key) => [key, key]));
    const stream = new QDataStream().writeMap(map, undefined, (key, s) => s.write(key));
    expect(stream.readMap(QVariant, QVariant).size).toBe(4);
  });

  test("writes keys that are bytes or pairs in order", () => {
    const keysOf = (keys, writeKey) =>
      toHex(
        new QDataStream()
          .writeMap(new Map(keys.map((key) => [key, 0])), () => {}, writeKey)
          .bytes(),
      ).slice(8);
    expect(keysOf(["80", "0102", "01"].map(fromHex), (key, s) => s.writeRawData(key))).toBe(
      "01010280",
    );
    expect(
      keysOf(
        [
          [10, 1],
          [9, 2],
        ],
        ([a, b], s) => s.writeInt8(a).writeInt8(b),
      ),
    ).toBe("09020a01");
  });

  test.each([
    ["writeInt8", -(2 ** 7), 2 ** 7 - 1],
    ["writeUInt8", 0, 2 ** 8 - 1],
    ["writeInt16", -(2 ** 15), 2 ** 15 - 1],
    ["writeUInt16", 0, 2 ** 16 - 1],
    ["writeInt32", -(2 ** 31), 2 ** 31 - 1],
    ["writeUInt32", 0, 2 ** 32 - 1],
    ["setByteOrder", 0, 1],
    ["setFloatingPointPrecision", 0, 1],
    ["setStatus", 0, 4],
    ["setVersion", 7, 24],
    ["skipRawData", 0, 2 ** 53 - 1],
  ])("%s takes %d to %d", (member, least, most) => {
    const call = (value) => () => new QDataStream()[member](value);
    for (const value of [least, most]) expect(call(value)).not.toThrow();
    for (const value of [least - 1, most + 1]) expect(call(value)).toThrow(RangeError);
  });

  test("skipRawData counts from where the stream is", () => {
    const stream = new QDataStream(new Uint8Array(5));
    expect([2, 2, 2].map((count) => stream.skipRawData(count))).toEqual([2, 2, 1]);
  });

  test("sorts a map that it reads, and not a hash", () => {
    const bytes = new QDataStream().writeUInt32(2);
    for (const key of ["b", "a"]) bytes.writeQString(key).write(new QVariant(1));
    const keys = (id) => [
      ...new QDataStream(fromHex(`${id}00${toHex(bytes.bytes())}`)).read(QVariant).value().keys(),
    ];
    expect([keys("00000008"), keys("0000001c")]).toEqual([
      ["a", "b"],
      ["b", "a"],
    ]);
  });

  test("in the 4.8 entry, reads a whole list and no further", () => {
    const stream = new qt4.QDataStream()
      .writeStringList(["a"])
      .writeStringList([])
      .writeQString("b");
    expect([stream.readStringList(), stream.readStringList(), stream.readQString()]).toEqual([
      ["a"],
      [],
      "b",
    ]);
  });

  test("takes endlessly nested variant lists for corrupt data", () => {
    const stream = new QDataStream(fromHex("000000090000000001".repeat(50000)));
    stream.read(QVariant);
    expect(stream.status()).toBe(QDataStream.ReadCorruptData);
  });

  test("never throws on a damaged file", () => {
    const sample = readFileSync("test/qt/stream/fixtures/properties.qt6.4.bin", "latin1");
    const ids = [..."\x07\b\t\v\x0e\x10\x11\x1c\x1e"].map((id) => `\0\0\0${id}`);
    const insertions = [...ids, "\0\x01\0\0", "\xff\xff\xff\xff", "\xff\xff\xff\xfe"];
    const property = fc.property(mutationsOf([sample], insertions), (bytes) => {
      const stream = new QDataStream(Buffer.from(bytes, "latin1"));
      const copy = QVariant.fromJSON(stream.read(QVariant).toJSON());
      if (stream.status() === QDataStream.Ok) new QDataStream().write(copy);
      return stream.pos() <= bytes.length;
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });

  test("never throws on random bytes", () => {
    const pieces = fc.oneof(
      fc.uint8Array({ maxLength: 12 }).map(toHex),
      fc
        .constantFrom(0, 1, 2, 9, 10, 12, 19, 38, 82, 85, 86, 4113, 4117, 0xfffffffe, 0xffffffff)
        .map((id) => id.toString(16).padStart(8, "0")),
      fc.constant("00"),
    );
    const property = fc.property(
      fc.array(pieces, { maxLength: 12 }),
      fc.integer({ min: 7, max: 24 }),
      fc.constantFrom(qt, qt4),
      (parts, version, api) => {
        const bytes = fromHex(parts.join(""));
        for (const read of [
          (s) => s.read(api.QVariant).toString(),
          (s) => s.readList(api.QVariant),
          (s) => s.readList(api.QPoint),
          (s) => s.read(api.QMatrix4x4),
          (s) => s.readQString(),
          (s) => s.readMap(),
          (s) => s.readStringList(),
          (s) => s.readMultiMap(),
          (s) => s.readPacked(api.QVector3D),
          (s) => s.readBytes(),
          (s) => s.readCString(),
        ]) {
          const stream = new api.QDataStream(bytes);
          stream.setVersion(version);
          read(stream);
          if (
            stream.pos() > bytes.length ||
            (stream.status() === 0) !== (stream.errorString() === "")
          )
            return false;
        }
        return true;
      },
    );
    fc.assert(property, { seed: 6, numRuns: 2000 });
  });
});
