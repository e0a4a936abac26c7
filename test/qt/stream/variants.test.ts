import assert from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import * as qt from "qmath3d";
import * as qt4 from "qmath3d/qt4.8";
import * as qt5 from "qmath3d/qt5.15";
import { fromHex, latin1Hex, toHex } from "../../../spec/qt/stream/format";

const { QDataStream, QPointF, QPolygonF, QVariant, QVector3D } = qt;

function open(version, bytes?, api = qt) {
  const stream = new api.QDataStream(bytes && fromHex(bytes));
  stream.setVersion(version);
  return stream;
}

const bytesOf = (variant, version = 12, api = qt) =>
  toHex(open(version, undefined, api).write(variant).bytes());
const named = (name, payload) =>
  `0000007f00${(name.length + 1).toString(16).padStart(8, "0")}${latin1Hex(`${name}\0`)}${payload}`;
const nestedLists = (depth) =>
  Array.from({ length: depth }).reduce((inner) => new QVariant([inner]), new QVariant(1));

describe("a variant", () => {
  test("of a value is the same kind of object however it was made", () => {
    const v = new QVector3D(1, 2, 3);
    const made = [new QVariant(v), new QDataStream().write(v.toVariant()).read(QVariant)];
    for (const variant of made) assert.deepStrictEqual(variant, v.toVariant());
    expect([v.toVariant(), new QVariant(1), v, null, 1].map((x) => x instanceof QVariant)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test("can be subclassed", () => {
    class Setting extends QVariant {}
    const setting = new Setting(new QPointF(1.5, 2));
    expect([
      setting instanceof Setting,
      setting instanceof QVariant,
      new QPointF().toVariant() instanceof Setting,
      `${setting}`,
      setting.value(qt.QPoint).toTuple(),
      setting.isNull(),
    ]).toEqual([true, true, false, "QVariant(QPointF, QPointF(1.5,2))", [2, 2], false]);
  });

  test.each([
    ["QVariantList", () => [new QVariant(1)], (list) => list.push(new QVariant())],
    ["QStringList", () => ["a"], (list) => list.push("b")],
    ["QList<QVector3D>", () => [new QVector3D()], ([v]) => v.setX(1)],
    ["QByteArray", () => Buffer.from([1]), (bytes) => bytes.fill(2)],
    ["QVariantMap", () => new Map([["a", new QVariant(1)]]), (map) => map.clear()],
    ["QPolygonF", () => new QPolygonF([new QPointF()]), (polygon) => polygon.clear()],
  ])("takes a %s as a copy, and gives copies", (typeName, make, change) => {
    const given = make();
    const variant = new QVariant(given);
    const before = bytesOf(variant);
    change(given);
    change(variant.value());
    expect([variant.typeName(), bytesOf(variant)]).toEqual([typeName, before]);
  });

  test("holds collections under the type that it is told", () => {
    const map = new Map(["b", "a"].map((key) => [key, new QVariant(key)]));
    expect([...new QVariant(map).value().keys()]).toEqual(["a", "b"]);
    expect([...new QVariant(map, "QVariantHash").value().keys()]).toEqual(["b", "a"]);
    expect(`${new QVariant(map)}`).toBe(
      "QVariant(QVariantMap, a: QVariant(QString, a), b: QVariant(QString, b))",
    );
    expect(new QVariant([0.1], "QList<float>").value()).toEqual([Math.fround(0.1)]);
    expect(bytesOf(new QVariant([], "QStringList"))).toBe("0000000b0000000000");
    expect(bytesOf(new qt5.QVariant([7], "QVector<int>"), 12, qt5)).toBe(
      named("QVector<int>", "0000000100000007"),
    );
  });

  test.each([
    [[1, 2]],
    [["a", 1]],
    [[new QVector3D(), new QPointF()]],
    [[new QVariant(), undefined]],
    [new Map([[1, new QVariant()]])],
    [new Map([["a", 1]])],
    [new Map(), "QStringList"],
    [[], "QList<QColor>"],
    [[], "constructor"],
    [1n, "int"],
    [1, "bool"],
    ["a", "QByteArray"],
    [new QVector3D(), "QPointF"],
    [undefined, "int"],
    [{}],
  ])("refuses %p", (...args) => {
    expect(() => new QVariant(...args)).toThrow("new QVariant accepts");
  });

  test("is null before Qt 6 if its string is", () => {
    expect([qt5, qt].map((api) => new api.QVariant(null).isNull())).toEqual([true, false]);
    expect(new qt5.QVariant("").isNull()).toBe(false);
  });

  test("refuses an ok that is no box, and a class that is no value", () => {
    for (const variant of [new QVariant(1), new QVector3D().toVariant()]) {
      expect(() => variant.toInt(true)).toThrow(TypeError);
      expect(() => variant.value(Map)).toThrow("QVariant.value accepts");
    }
    expect(new QVariant(1).value(QVector3D).toTuple()).toEqual([0, 0, 0]);
  });

  test("of a value converts to nothing else", () => {
    const ok = { value: true };
    const variant = new QVector3D(1, 2, 3).toVariant();
    expect([variant.isValid(), variant.toBool(), variant.toInt(ok), ok.value]).toEqual([
      true,
      false,
      0,
      false,
    ]);
  });

  test("is no number, but joins to text", () => {
    for (const variant of [new QVariant(2), new QVector3D().toVariant()]) {
      for (const use of [() => variant * 2, () => variant < 3, () => Math.abs(variant)])
        expect(use).toThrow("toDouble()");
      expect("is " + variant).toBe(`is ${variant.toString()}`);
    }
  });

  test("that is damaged converts to nothing", () => {
    const damaged = qt.readSettings("a=@Point(1").get("a");
    for (const to of ["QString", "StringList", "ByteArray", "UInt", "LongLong", "List", "Map"])
      expect(() => damaged[`to${to}`]()).toThrow(SyntaxError);
  });

  test("of a number prints it as qDebug does", () => {
    expect([new QVariant(1 / 3), new QVariant(1 / 3, "float")].map(String)).toEqual([
      "QVariant(double, 0.333333)",
      "QVariant(float, 0.333333)",
    ]);
  });

  test("nests 100 deep, and no deeper", () => {
    const deepest = bytesOf(nestedLists(100));
    expect(bytesOf(open(12, deepest).read(QVariant))).toBe(deepest);
    expect(bytesOf(QVariant.fromJSON(nestedLists(100).toJSON()))).toBe(deepest);
    expect(() => bytesOf(nestedLists(101))).toThrow(RangeError);
    expect(() => QVariant.fromJSON(nestedLists(101).toJSON())).toThrow(RangeError);
    for (const level of ["000000090000000001", "00000008000000000100000000"]) {
      const stream = open(12, level + deepest);
      stream.read(QVariant);
      expect([stream.status(), stream.errorString()]).toEqual([
        2,
        "variants nest at most 100 deep",
      ]);
    }
  });
});

describe.each([
  ["QVariantMap", "value"],
  ["QVariantMap", "toMap"],
  ["QVariantHash", "toMap"],
])("the copies that a large %s gives by %s()", (typeName, member) => {
  const keys = Array.from({ length: 100 }, (_, i) => `${100 + i}`);
  const map = new Map(keys.map((key) => [key, new QVariant(key)]));

  test("stop costing a pass over it when one is asked for each key", () => {
    const variant = new QVariant(map, typeName);
    const set = jest.spyOn(Map.prototype, "set");
    const found = keys.map((key) => variant[member]().get(key).toQString());
    const copied = set.mock.calls.length;
    set.mockRestore();
    expect(found).toEqual(keys);
    expect(copied).toBeLessThanOrEqual(10 * keys.length);
  });

  test("are each a Map of its own", () => {
    const variant = new QVariant(map, typeName);
    const copies = keys.map(() => variant[member]());
    const [changed, cleared, frozen, shown, compared] = copies.slice(-5);
    expect(() => structuredClone(shown)).toThrow("could not be cloned");
    expect([changed.set("a", new QVariant()).delete("100"), changed.has("100")]).toEqual([
      true,
      false,
    ]);
    cleared.clear();
    expect([changed.size, cleared.size, variant[member]().size]).toEqual([100, 0, 100]);
    expect([...Object.freeze(frozen).keys()]).toEqual(keys);
    expect(inspect(shown)).toContain("'199' => QVariant(QString, 199)");
    assert.deepStrictEqual(compared, map);
  });
});

describe("an opaque variant", () => {
  const color = "01ffff0a0a14141e1e0000";

  test("knows its type, and gives copies of its bytes", () => {
    const variant = open(20, `0000100300${color}`).read(QVariant);
    variant.value().fill(0);
    expect([variant.isOpaque(), variant.isValid(), `${variant}`, toHex(variant.value())]).toEqual([
      true,
      true,
      "QVariant(QColor, 11 bytes)",
      color,
    ]);
    expect([new QVariant(1), new QVector3D().toVariant()].some((v) => v.isOpaque())).toBe(false);
  });

  test("of a QDateTime in a named zone ends where Qt's does, and moves to no older version", () => {
    const zone = toHex(new QDataStream().writeQString("Europe/Berlin").bytes());
    const bytes = `000000100000000000002584e300df770803${zone}`;
    const stream = open(15, `${bytes}ff`);
    const variant = stream.read(QVariant);
    expect([stream.pos(), bytesOf(variant, 24)]).toEqual([bytes.length / 2, bytes]);
    expect(() => bytesOf(variant, 14)).toThrow("can only be written as it was read: in version 15");
  });

  test("of a QDate has 64 bits from version 13 on, and moves across that", () => {
    const [short, long] = ["0000000e00002584e3", "0000000e0000000000002584e3"];
    expect(bytesOf(open(12, short).read(QVariant), 13)).toBe(long);
    expect(bytesOf(open(13, long).read(QVariant), 12)).toBe(short);
    expect(bytesOf(open(12, "0000000e0000000000").read(QVariant), 13)).toBe(
      "0000000e008000000000000000",
    );
  });

  test("takes the type id of the version that it is written in", () => {
    expect(bytesOf(open(20, `0000100300${color}`).read(QVariant), 19)).toBe(`0000004300${color}`);
  });

  test("of Qt 4.8's quaternion, in stored JSON, opens as the quaternion", () => {
    const bytes = "3fb999999999999a".repeat(4);
    const content = { bytes, version: 12, littleEndian: false, precision: 1, id: 86 };
    const variant = qt4.QVariant.fromJSON({ type: "QQuaternion", content, nullFlag: false });
    expect(variant.value(qt4.QQuaternion).toTuple()).toEqual([0.1, 0.1, 0.1, 0.1]);
    expect(bytesOf(variant, 11, qt4)).toBe(`0000005600${bytes}`);
  });

  test("comes from a reader for an id, inside a map too", () => {
    const bytes = `0000000800000000010000000200610000138800abcd`;
    const untaught = open(12, bytes);
    untaught.read(QVariant);
    expect(untaught.errorString()).toContain("setVariantReader(5000, reader)");
    const stream = open(12, bytes);
    stream.setVariantReader(5000, (s) => void s.skipRawData(2));
    const map = stream.read(QVariant);
    const inner = map.value().get("a");
    expect([inner.typeName(), toHex(inner.value()), stream.errorString()]).toEqual([
      "#5000",
      "abcd",
      "",
    ]);
    expect(bytesOf(QVariant.fromJSON(map.toJSON()))).toBe(bytes);
    expect(() => bytesOf(map, 13)).toThrow(TypeError);
  });

  test("comes from readBare only for a type that is known or taught", () => {
    const stream = open(12, "0007");
    for (const name of ["Foo", "constructor", 7])
      expect(() => stream.readBare(name)).toThrow("QDataStream.readBare accepts");
    expect(() => stream.setVariantReader(1.5, () => 0)).toThrow(TypeError);
    expect(() => stream.setVariantReader("Foo")).toThrow(TypeError);
    expect(() => stream.writeBare(new QVariant())).toThrow(TypeError);
    stream.setVariantReader("Foo", (s) => s.readInt16());
    const variant = stream.readBare("Foo");
    expect([variant.value(), bytesOf(variant)]).toEqual([7, named("Foo", "0007")]);
  });

  test("whose reader reads variants cannot overflow the stack", () => {
    const stream = open(12, named("Foo", "").repeat(20000));
    stream.setVariantReader("Foo", (s) => s.read(QVariant));
    stream.read(QVariant);
    expect(stream.status()).toBe(QDataStream.ReadCorruptData);
  });
});

describe("a variant's JSON", () => {
  test.each([
    [new QVariant(), '{"type":null,"nullFlag":true}'],
    [new QVariant(NaN), '{"type":"double","content":"NaN","nullFlag":false}'],
    [new QVariant(-0, "float"), '{"type":"float","content":"-0","nullFlag":false}'],
    [
      new QVariant(2n ** 64n - 1n, "qulonglong"),
      '{"type":"qulonglong","content":"18446744073709551615","nullFlag":false}',
    ],
    [new QVariant(fromHex("00fa")), '{"type":"QByteArray","content":"00fa","nullFlag":false}'],
    [
      new QVector3D(1, 2, NaN).toVariant(),
      '{"type":"QVector3D","content":{"QVector3D":[1,2,"NaN"]},"nullFlag":false}',
    ],
    [
      new QVariant(new Map([["__proto__", new QVariant(null)]])),
      '{"type":"QVariantMap","content":[["__proto__",{"type":"QString","content":null,"nullFlag":false}]],"nullFlag":false}',
    ],
  ])("of %s is %s", (variant, text) => {
    expect(JSON.stringify(variant)).toBe(text);
    assert.deepStrictEqual(QVariant.fromJSON(JSON.parse(text)), variant);
  });

  test.each([undefined, 1, 2 ** 32 - 1])("of an opaque variant may have the id %p", (id) => {
    const content = { bytes: "00", version: 7, littleEndian: false, precision: 0, id };
    expect(QVariant.fromJSON({ type: "T", content, nullFlag: false }).toJSON().content).toEqual(
      content,
    );
  });

  test("of a map is sorted when it is read, and of a hash is not", () => {
    const content = ["b", "a"].map((key) => [key, new QVariant(1).toJSON()]);
    const keys = (type) => [
      ...QVariant.fromJSON({ type, content, nullFlag: false }).value().keys(),
    ];
    expect([keys("QVariantMap"), keys("QVariantHash")]).toEqual([
      ["a", "b"],
      ["b", "a"],
    ]);
  });

  test("nests maps 100 deep, and no deeper", () => {
    const nested = (depth) =>
      depth === 0
        ? new QVariant(1).toJSON()
        : { type: "QVariantMap", content: [["a", nested(depth - 1)]], nullFlag: false };
    expect(QVariant.fromJSON(nested(100)).typeName()).toBe("QVariantMap");
    expect(() => QVariant.fromJSON(nested(101))).toThrow("100");
  });

  test("may have bytes as JSON.stringify spells a Uint8Array", () => {
    const json = { type: "QByteArray", content: { 0: 1, 1: 255 }, nullFlag: false };
    expect(toHex(QVariant.fromJSON(json).value())).toBe("01ff");
  });

  test.each([
    ["double", null],
    ["double", "1"],
    ["qlonglong", 1],
    ["qlonglong", "1.5"],
    ["QByteArray", "abc"],
    ["QByteArray", "xy"],
    ["QByteArray", { 0: 256 }],
    ["QByteArray", { 1: 1 }],
    ["QByteArray", { 0: 1, 1: 256 }],
    [null, { text: "no error" }],
    ["QColor", { bytes: "00", version: 7, littleEndian: false, precision: 0, id: 0 }],
    ["QColor", { bytes: "00", version: 7, littleEndian: false, precision: 0, id: 2 ** 32 }],
    ["QStringList", [1]],
    ["QVariantMap", [["a"]]],
    ["QVariantList", [1]],
    ["QVector3D", { QVector3D: [1] }],
    ["QColor", "00"],
    ["QColor", { bytes: "00", version: 6, littleEndian: false, precision: 1 }],
    ["QColor", { bytes: "00", version: 7, littleEndian: false, precision: 2 }],
    [null, 1],
    [undefined, 1],
  ])("with the type %p and the content %j is refused", (type, content) => {
    expect(() => QVariant.fromJSON({ type, content, nullFlag: false })).toThrow(/fromJSON accepts/);
  });

  test("that is anything at all gives a variant or a TypeError", () => {
    const types = ["int", "QByteArray", "QVariantMap", "QVariantList", "QList<QPointF>", "QRect"];
    const property = fc.property(fc.constantFrom(...types), fc.jsonValue(), (type, content) => {
      try {
        return QVariant.fromJSON({ type, content, nullFlag: false }).typeName() === type;
      } catch (error) {
        return error.name === "TypeError" && /fromJSON accepts/.test(error.message);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 1000 });
  });
});
