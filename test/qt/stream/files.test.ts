// The files that real Qt wrote, against what real Qt reads from them.
import { readFileSync } from "node:fs";
import { entries } from "../../support/clauses";

const bytesOf = (name) => readFileSync(`test/qt/stream/fixtures/${name}`);
const expectedOf = (name) => JSON.parse(bytesOf(`${name}.json`).toString());
const hex = (bytes) => Buffer.from(bytes).toString("hex");

/** The fixtures give a colour as #aarrggbb. Its bytes are a kind, then 16 bits for each part. */
const colorName = (bytes) => `#${hex([1, 3, 5, 7].map((i) => bytes[i]))}`;

function plainContent(value) {
  if (value?.[Symbol.toStringTag] === "Map") return plainMap(value);
  if (Array.isArray(value) || value?.className === "QPolygonF") return [...value].map(plainContent);
  if (value?.className === "QVariant") return plain(value);
  return ArrayBuffer.isView(value) ? hex(value) : (value?.toTuple?.() ?? value ?? null);
}

function plain(variant) {
  const type = variant.typeName();
  return { type, value: (type === "QColor" ? colorName : plainContent)(variant.value()) };
}

function plainMap(map) {
  return Object.fromEntries([...map].map(([key, variant]) => [key, plain(variant)]));
}

describe.each([
  ["5.15", "5.15", 19],
  ["6.4", "6.4", 20],
  ["6.4", "6.8", 20],
  ["6.4", "6.11", 20],
])("what Qt %s wrote, in the %s entry", (writer, release, version) => {
  const [qt] = entries(release);
  const open = (bytes?) => {
    const stream = new qt.QDataStream(bytes);
    stream.setVersion(version);
    return stream;
  };
  const ini = `viewer.qt${writer}.ini`;
  const text = bytesOf(ini).toString();

  test("the settings open whole, and each value writes back the same text", () => {
    const settings = qt.readSettings(bytesOf(ini));
    expect(plainMap(settings)).toEqual(expectedOf(ini));
    expect(settings.problems).toEqual([]);
    expect([...settings.values()].map((value) => qt.toSettingsValue(value))).toEqual(
      [...text.matchAll(/^[^=\n]+=(.*)$/gm)].map(([, value]) => value),
    );
  });

  test.each([
    ["as text", text],
    ["as text with a byte-order mark", `\ufeff${text}`],
    ["as an ArrayBuffer", new Uint8Array(bytesOf(ini)).buffer],
    ["with CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["with a byte-order mark and no [General]", Buffer.from(text.replace("[General]\n", "\ufeff"))],
    ["in UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["with comments", text.replaceAll("\n", ' ; "x = 1\n; y=2\n# 5" wide\n')],
    ["with blanks", text.replace(/^([^=\n]+)=(.*)$/gm, "\t$1 =  $2 \t")],
  ])("the settings give the same %s", (_, file) => {
    const settings = qt.readSettings(file);
    expect([plainMap(settings), settings.problems]).toEqual([expectedOf(ini), []]);
  });

  test("the properties open whole and write back the same bytes, also through JSON", () => {
    const name = `properties.qt${writer}.bin`;
    const stream = open(bytesOf(name));
    const variant = stream.read(qt.QVariant);
    expect({
      null: variant.isNull(),
      pos: stream.pos(),
      status: stream.status(),
      v: plain(variant),
    }).toEqual(expectedOf(name));
    for (const copy of [variant, qt.QVariant.fromJSON(structuredClone(variant.toJSON()))])
      expect(hex(open().write(copy).bytes())).toBe(hex(bytesOf(name)));
  });

  test("the scene opens whole and writes back the same bytes", () => {
    const name = `scene.qt${writer}.bin`;
    const stream = open(bytesOf(name));
    const head = [stream.readUInt32(), stream.readInt32(), stream.readQString()];
    const tags = stream.readStringList();
    const color = stream.readBare("QColor");
    const points = stream.readList(qt.QVector3D);
    const rest = [qt.QTransform, qt.QPolygonF, qt.QMatrix4x4, qt.QQuaternion].map((type) =>
      stream.read(type),
    );
    const { items, pos, status } = expectedOf(name);
    expect([...head, tags, colorName(color.value()), points, ...rest].map(plainContent)).toEqual(
      items.map(({ value }) => value),
    );
    expect([stream.pos(), stream.status()]).toEqual([pos, status]);

    const out = open().writeUInt32(head[0]).writeInt32(head[1]).writeQString(head[2]);
    out.writeStringList(tags).writeBare(color).writeList(points);
    for (const value of rest) out.write(value);
    expect(hex(out.bytes())).toBe(hex(bytesOf(name)));
  });
});
