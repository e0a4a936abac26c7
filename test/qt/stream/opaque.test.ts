// The types that have no class here: what real Qt writes of them, and damaged copies.
import fc from "fast-check";
import * as qt from "qmath3d";
import { oracle } from "qmath3d/conformance";
import * as qt4 from "qmath3d/qt4.8";
import { Draw } from "../../../spec/core/Draw";
import { list, text, tuple } from "../../../spec/core/types";
import { Encoder } from "../../../spec/qt/stream/Encoder";
import {
  FORMAT,
  defaultVersion,
  fromHex,
  latin1Hex,
  openStream,
  toHex,
  word,
  written,
} from "../../../spec/qt/stream/format";
import { opaqueKinds } from "../../../spec/qt/stream/opaqueKinds";
import { entries } from "../../support/clauses";
import { LIVE_RELEASES, testWithQt } from "../../support/realQt";
import { mutationsOf } from "./mutations";

const { QDataStream, QVariant, QVector3D } = qt;
const named = (name, payload) =>
  `0000007f00${word(name.length + 1, 0)}${latin1Hex(`${name}\0`)}${payload}`;
const open = (bytes) => openStream(qt, [12, 0, 0], bytes);

describe.each(LIVE_RELEASES)("what real Qt %s writes of each type", (release) => {
  const [api] = entries(release);
  const request = {
    judgedAs: "opaqueSamples(number,number,number)",
    args: FORMAT,
    result: list(tuple(text, text)),
  };
  const samplesIn = (format) => oracle().real[release]!.run(request, [format])[0];
  const versions = Array.from({ length: defaultVersion(release) - 6 }, (_, i) => 7 + i);

  testWithQt(release)("is read to its end and written back, in every version", () => {
    for (const format of versions.map((version) => [version, (version >> 1) & 1, version & 1])) {
      const samples = samplesIn(format);
      expect(samples.length).toBeGreaterThan(30);
      const found = samples.map(([, bytes]) => {
        const variant = openStream(api, format, `${bytes}ff`).read(api.QVariant);
        const copy = api.QVariant.fromJSON(variant.toJSON());
        expect(variant.typeName()).not.toMatch("#");
        return written(api, format, "write", copy);
      });
      expect(found).toEqual(samples.map(([, bytes]) => bytes));
    }
  });

  testWithQt(release)("moves to the next version and the other byte order, or is refused", () => {
    let moved = 0;
    // Version 7 has no null flag to carry on.
    for (const version of versions.slice(2)) {
      const [from, to] = [
        [version - 1, 0, 0],
        [version, 0, 1],
      ];
      const expected = samplesIn(to);
      samplesIn(from).forEach(([name, bytes], i) => {
        const variant = openStream(api, from, bytes).read(api.QVariant);
        // Qt 6 spells this name otherwise from version 20 on, and reads both.
        if (name === "QList<QList<QString>>") return;
        let found;
        try {
          found = written(api, to, "write", variant);
        } catch (error) {
          return expect(error.message).toMatch("can only be written as it was read");
        }
        expect([name, version, found]).toEqual([name, version, expected[i][1]]);
        moved++;
      });
    }
    expect(moved).toBeGreaterThan(20 * versions.length);
  });
});

test("a map with a font between two vectors opens whole, from a stream and from an INI file", () => {
  // As Qt 6.4 writes QFont("Serif", 12, QFont::Bold, true) in version 7.
  const font = "000000400000000a005300650072006900664028000000000000ffffffff0501004b11";
  const vector = "000000543f8000004000000040400000";
  const entry = (key, variant) => `0000000200${latin1Hex(key)}${variant}`;
  const bytes = `0000000800000003${entry("a", vector)}${entry("b", font)}${entry("c", vector)}`;
  const streamed = openStream(qt, [7, 0, 0], bytes).read(QVariant);
  for (const variant of [streamed, qt.fromSettingsValue(qt.toSettingsValue(streamed))]) {
    const map = variant.toMap();
    expect([map.get("b").typeName(), `${map.get("c").value(QVector3D)}`]).toEqual([
      "QFont",
      "QVector3D(1, 2, 3)",
    ]);
    expect(written(qt, [7, 0, 0], "write", variant)).toBe(bytes);
  }
});

test("a container of a program's own type is sized once the stream has a reader for that", () => {
  const bytes = named("QMap<qint8,QVector<Foo> >", "0000000107000000020102");
  const [untaught, taught] = [open(bytes), open(bytes)];
  untaught.read(QVariant);
  expect(untaught.errorString()).toContain('"QMap<qint8,QVector<Foo> >"');
  taught.setVariantReader("Foo", (stream) => stream.readInt8());
  expect(written(qt, [12, 0, 0], "write", taught.read(QVariant))).toBe(bytes);
});

test("an icon of an engine that is not known names both", () => {
  const stream = open(`0000004500${toHex(new QDataStream().writeQString("Mine").bytes())}`);
  stream.read(QVariant);
  expect([stream.status(), stream.errorString()]).toEqual([
    2,
    expect.stringMatching(/QIcon.*"Mine"/),
  ]);
});

test.each([
  ["endless items of no size", named("QList<std::nullptr_t>", "fffffff0"), 0],
  ["a count beyond the data", named("QList<QColor>", "fffffff0"), 1],
  ["endless bits", "0000000d00ffffffff", 1],
  ["a name that nests without end", named(`${"QList<".repeat(1e4)}int${">".repeat(1e4)}`, ""), 2],
  ["text formats without end", "0000004f00000000010000000100000001".repeat(1e4), 2],
])("a variant with %s ends at once", (_, bytes, status) => {
  const stream = open(bytes);
  stream.read(QVariant);
  expect(stream.status()).toBe(status);
});

test("a damaged value never throws, and what is read of it is written back and converts or is refused", () => {
  const draw = new Draw(4, "opaque", "6.12");
  const samples = opaqueKinds("6.12")
    .filter(([name]) => name !== "QPalette")
    .map((kind) => String.fromCharCode(...fromHex(new Encoder(draw, [20, 1, 0]).variant(kind))));
  const insertions = [
    "\0\0\0\0",
    "\0\0\0\x01",
    "\xff\xff\xff\xff",
    "\xff\xff\xff\xfe",
    "<",
    ">",
    ",",
  ];
  const conversions = ["QString", "ByteArray", "StringList", "List", "Map", "LongLong"];
  const property = fc.property(
    mutationsOf(samples, insertions),
    fc.constantFrom(qt, qt4),
    (edited, api) => {
      const bytes = latin1Hex(edited);
      const stream = openStream(api, [20, 1, 0], bytes);
      const variant = stream.read(api.QVariant);
      if (stream.status() !== 0) return stream.errorString() !== "";
      for (const to of conversions) {
        try {
          variant[`to${to}`]();
        } catch (error) {
          if (!error.message.startsWith("Qt may convert")) throw error;
        }
      }
      const payload = variant.isOpaque() ? written(api, [20, 1, 0], "writeBare", variant) : "";
      return bytes.slice(0, 2 * stream.pos()).endsWith(payload);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
