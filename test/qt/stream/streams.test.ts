import fc from "fast-check";
import * as qt from "qmath3d";
import { oracle } from "qmath3d/conformance";
import * as qt4 from "qmath3d/qt4.8";
import { Draw } from "../../../spec/core/Draw";
import {
  STREAMED_TYPES,
  drawFormat,
  fromHex,
  toHex,
  written,
} from "../../../spec/qt/stream/format";
import { entries, operation } from "../../support/clauses";
import { LIVE_RELEASES, testWithQt } from "../../support/realQt";

const {
  QDataStream,
  QMatrix3x3,
  QMatrix4x4,
  QVariant,
  QVector2D,
  QVector3D,
  fromSettingsValue,
  toSettingsValue,
} = qt;
const SIX_THREE_SIX = String.raw`@Variant(\0\0\0T@\xc0\0\0@@\0\0@\xc0\0\0)`;

describe.each(LIVE_RELEASES)("real Qt %s reads back", (release) => {
  const [api] = entries(release);
  const ask = (signature, args) => oracle().real[release]!.run(operation(signature), [args])[0];

  testWithQt(release).each(STREAMED_TYPES.map((type) => [type.result.name, type]))(
    "a %s from a stream, a variant and settings text",
    (name, { given, result, ids }) => {
      const draw = new Draw(5, name, release);
      const inFloats = (value) =>
        result.read(value).map((x) => (/Point$|Rect$/.test(name) ? x : Math.fround(x)));
      for (let i = 0; i < 100; i++) {
        draw.family = draw.pick(["ordinary", "halves", "special"]);
        const value = given.build(given.draw(draw), api);
        const format = drawFormat(draw);
        const bytes = written(api, format, "write", value);
        const narrowed = format[0] >= 12 && format[1] === 1;
        expect(
          ask(`QDataStream.read${name}(string,number,number,number)`, [bytes, ...format]),
        ).toEqual([narrowed ? inFloats(value) : result.read(value), 0, bytes.length / 2]);
        if (!ids) continue;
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
    [(s) => s.write(new QVariant([new QVariant(1), new QMatrix3x3().toVariant()])), TypeError],
    [(s) => s.write(new QVariant(1.5, "int")), RangeError],
    [(s) => s.writeUInt8(256), RangeError],
    [(s) => s.writeInt64(2n ** 63n), RangeError],
    [(s) => s.write(1), TypeError],
  ])("%s throws and writes nothing", (write, kind) => {
    const stream = new QDataStream().writeBool(true);
    expect(() => write(stream)).toThrow(kind);
    expect(toHex(stream.bytes())).toBe("01");
  });

  test("takes endlessly nested variant lists for corrupt data", () => {
    const stream = new QDataStream(fromHex("000000090000000001".repeat(50000)));
    stream.read(QVariant);
    expect(stream.status()).toBe(QDataStream.ReadCorruptData);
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
          (s) => s.readList(api.QMatrix4x4),
          (s) => s.readQString(),
        ]) {
          const stream = new api.QDataStream(bytes);
          stream.setVersion(version);
          read(stream);
          if (stream.pos() > bytes.length || stream.status() > 2) return false;
        }
        return true;
      },
    );
    fc.assert(property, { seed: 6, numRuns: 5000 });
  });
});

describe("settings text", () => {
  test.each([
    SIX_THREE_SIX,
    ` ${SIX_THREE_SIX}\r\n`,
    `\ufeff"${SIX_THREE_SIX}" ; camera`,
    SIX_THREE_SIX.replace("T", "T\\\n"),
  ])("%j is QVector3D(6, 3, 6)", (text) => {
    expect(fromSettingsValue(text).value(QVector3D).toTuple()).toEqual([6, 3, 6]);
  });

  test.each([
    ["1.5", 0, "expected @Variant("],
    ["", 0, "expected @Variant("],
    [SIX_THREE_SIX.slice(0, -1), 40, "expected )"],
    [`"${SIX_THREE_SIX}`, 0, "never closed"],
    [`${SIX_THREE_SIX}, 2`, 41, "a comma"],
    [String.raw`@Variant(\0\q)`, 11, "not an escape"],
    [String.raw`@Variant(\x100)`, 9, "not a byte"],
    [String.raw`@Variant(\0\0\0T@)`, 17, "ends too soon"],
    [SIX_THREE_SIX.replace(")", "zz)"), 40, "bytes follow"],
    [String.raw`@Variant(\0\0\0\x43\x1)`, 9, "type 67"],
    ["@Point(1 2.5)", 7, "32-bit integers"],
  ])("%j is malformed at %d", (text, position, cause) => {
    expect(() => fromSettingsValue(text)).toThrow(
      expect.objectContaining({
        name: "SyntaxError",
        position,
        message: expect.stringContaining(cause),
      }),
    );
  });

  test("what Qt 4 wrote opens in its own entry, and the other entries say why it does not", () => {
    const text = qt4.toSettingsValue(new qt4.QVector3D(6, 3, 6));
    expect(qt4.fromSettingsValue(text).value(qt4.QVector3D).toTuple()).toEqual([6, 3, 6]);
    expect(() => fromSettingsValue(text)).toThrow("is this the right entry?");
  });

  test("damaged text gives a variant, or a SyntaxError with a position within it", () => {
    const samples = [
      SIX_THREE_SIX,
      toSettingsValue(new QMatrix4x4()),
      "@Rect(1 2 3 4)",
      "@Invalid()",
    ];
    const insert = fc.oneof(
      fc.string({ maxLength: 3, unit: "binary" }),
      fc.constantFrom("\\", '"', ";", ",", "\\x", "\\\n", " ", ")", "\\t"),
    );
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(60), fc.nat(4), insert), { maxLength: 3 }),
      (sample, edits) => {
        const text = edits.reduce(
          (edited, [at, cut, added]) => edited.slice(0, at) + added + edited.slice(at + cut),
          sample,
        );
        try {
          return fromSettingsValue(text) instanceof QVariant;
        } catch (error) {
          return (
            error instanceof SyntaxError && error.position >= 0 && error.position <= text.length
          );
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 10000 });
  });
});
