import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as qt from "qmath3d";
import * as qt4 from "qmath3d/qt4.8";
import { toHex } from "../../../spec/qt/stream/format";
import { SIX_THREE_SIX } from "../../../spec/qt/stream/values";
import { mutationsOf } from "./mutations";

const { QMatrix4x4, QVariant, QVector3D, fromSettingsValue, readSettings, toSettingsValue } = qt;
const INSERTIONS = ["\\", '"', ";", ",", "\\x", "\\\n", "\n", " ", ")", "\\t", "[", "=", "%", "@"];
const textsOf = (settings) => Object.fromEntries([...settings].map(([k, v]) => [k, `${v}`]));

describe("settings text", () => {
  test.each([
    SIX_THREE_SIX,
    ` ${SIX_THREE_SIX}\r\n`,
    `${SIX_THREE_SIX} \n\t\n `,
    `\ufeff"${SIX_THREE_SIX}" ; camera`,
    SIX_THREE_SIX.replace("T", "T\\\n"),
    SIX_THREE_SIX.replace("T", '"T"  '),
  ])("%j is QVector3D(6, 3, 6)", (text) => {
    expect(fromSettingsValue(text).value(QVector3D).toTuple()).toEqual([6, 3, 6]);
  });

  test.each([
    [SIX_THREE_SIX.slice(0, -1), 40, "expected )"],
    [`"${SIX_THREE_SIX}`, 0, "never closed"],
    [String.raw`@Variant(\0\q)`, 11, "not an escape"],
    [String.raw`@ByteArray(\q\q)`, 11, "not an escape"],
    [String.raw`@Variant(\x100)`, 9, "not a byte"],
    [String.raw`a, @ByteArray(bc立)`, 16, "not a byte"],
    [String.raw`@Variant(\0\0\0T@)`, 17, "ends too soon"],
    [String.raw`@Variant(\0\0\0\x43\x1)`, 22, "ends too soon"],
    [String.raw`@Variant(\0\0\0\n\0\0\0\x1z)`, 26, "odd size"],
    [SIX_THREE_SIX.replace(")", "zz)"), 40, "bytes follow"],
    ["@Invalid(1)", 9, "expected )"],
    ["@Point(1 2.5)", 7, "32-bit integers"],
    ["@Size(1 2 3)", 6, "32-bit integers"],
    ["@Rect(1 2 3 2147483648)", 6, "32-bit integers"],
  ])("%j is malformed at %d", (text, position, cause) => {
    expect(() => fromSettingsValue(text)).toThrow(
      expect.objectContaining({
        name: "SyntaxError",
        position,
        message: expect.stringContaining(cause),
      }),
    );
  });

  test.each([
    ["QFont", String.raw`@Variant(\0\0\0@\0\0\0\x2\0S@\"\0\0)`],
    ["PyQt_PyObject", String.raw`@Variant(\0\0\0\x7f\0\0\0\xePyQt_PyObject\0\0\0\0\x1.)`],
    ["#9999", String.raw`@Variant(\0\0'\xfz)`],
    ["QVariantList", String.raw`@Variant(\0\0\0\t\0\0\0\x1\0\0\0@xyz)`],
  ])("an opaque %s writes back the same text, also through JSON", (typeName, text) => {
    const variant = fromSettingsValue(text);
    expect([variant.typeName(), variant.isOpaque()]).toEqual([typeName, true]);
    expect(toSettingsValue(QVariant.fromJSON(variant.toJSON()))).toBe(text);
  });

  test("what Qt 4 wrote opens in its own entry, and the other entries say why it does not", () => {
    const text = qt4.toSettingsValue(new qt4.QVector3D(6, 3, 6));
    expect(qt4.fromSettingsValue(text).value(qt4.QVector3D).toTuple()).toEqual([6, 3, 6]);
    expect(() => fromSettingsValue(text)).toThrow("is this the right entry?");
  });

  test("the 4.8 entry writes doubles to 15 digits, as C's %.15g does", () => {
    expect(
      [1 / 3, 0.1 + 0.2, 1e14, 1e15, 1e-4, 1e-5].map((x) =>
        qt4.toSettingsValue(new qt4.QVariant(x)),
      ),
    ).toEqual(["0.333333333333333", "0.3", "100000000000000", "1e+15", "0.0001", "1e-05"]);
  });

  test("an int that is not one is refused", () => {
    expect(() => toSettingsValue(new QVariant(1.5, "int"))).toThrow(RangeError);
  });

  test("a long value comes back whole", () => {
    const bytes = Uint8Array.from({ length: 50000 }, (_, i) => (i * i) >> 3);
    expect(toHex(fromSettingsValue(toSettingsValue(new QVariant(bytes))).value())).toBe(
      toHex(bytes),
    );
  });

  test("damaged text gives a variant, or a SyntaxError with a position within it", () => {
    const samples = [
      SIX_THREE_SIX,
      toSettingsValue(new QMatrix4x4()),
      "@Rect(1 2 3 4), @Invalid()",
    ];
    const property = fc.property(mutationsOf(samples, INSERTIONS), (text) => {
      try {
        return fromSettingsValue(text) instanceof QVariant;
      } catch (error) {
        return error instanceof SyntaxError && error.position >= 0 && error.position <= text.length;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 5000 });
  });
});

describe("readSettings", () => {
  test("names a damaged value's line and key, and keeps its text", () => {
    const settings = readSettings("; note\r\n[S]\r\na=1\\\r\n2\r\n  b=@Point(1 x)\r\nc=3");
    const message =
      'Line 5, key "S/b": at column 12, expected 2 32-bit integers with one space between them';
    expect(settings.problems).toEqual([{ line: 5, key: "S/b", message }]);
    expect([settings.get("S/a").toInt(), settings.get("S/c").toInt()]).toEqual([12, 3]);
    const damaged = QVariant.fromJSON(settings.get("S/b").toJSON());
    expect([damaged.isValid(), `${damaged}`, toSettingsValue(damaged)]).toEqual([
      false,
      `QVariant(Invalid: ${message})`,
      "@Point(1 x)",
    ]);
    for (const use of [
      () => damaged.value(qt.QPoint),
      () => damaged.toDouble(),
      () => damaged.toBool(),
      () => new qt.QDataStream().write(damaged),
      () => toSettingsValue(new QVariant([damaged, damaged])),
    ])
      expect(use).toThrow(new SyntaxError(message));
  });

  test("loses no key between two stray quotes", () => {
    const settings = readSettings('a="1\nb=2\nc="3\nd=4');
    expect(settings.problems.map(({ line, key }) => [line, key])).toEqual([
      [1, "a"],
      [3, "c"],
    ]);
    expect(["b", "d"].map((key) => settings.get(key).toInt())).toEqual([2, 4]);
  });

  test("counts lines that end in any way, and columns from the first", () => {
    const { problems } = readSettings("a=@Size(x)\rb=1\n\nc=1\r\n\rstray\n\rstray");
    expect(problems.map(({ line }) => line)).toEqual([1, 6, 8]);
    expect(problems[0].message).toContain("at column 9,");
  });

  test("takes no = beyond an unclosed quote's line for its own", () => {
    const settings = readSettings('"a\n"=b"c\nd=1');
    expect([settings.problems[0].key, settings.get("d").toInt()]).toEqual([null, 1]);
  });

  test.each(["\xef\xbb", "\xefb\xbf", "a\xbb\xbf", "\xffa", "a\xfe", "\xfea", "a\xff"])(
    "takes %j for no byte-order mark",
    (start) => {
      const settings = qt4.readSettings(Buffer.from(`${start}k=1`, "latin1"));
      expect([...settings.keys()]).toEqual([`${start}k`]);
    },
  );

  test("reports lines that are no key, and bytes that are not UTF-8", () => {
    const settings = readSettings(Buffer.from('stray\n"x\n[S\xe9\na=\xe9\nb=\xc3\xa9', "latin1"));
    expect(settings.problems.map(({ message }) => message.slice(0, 30))).toEqual([
      "Line 1: expected key=value or ",
      "Line 2: expected key=value or ",
      "Line 3: the section's name has",
      "Line 3: this is not UTF-8, so ",
      'Line 4, key "S\ufffd/a": this is no',
    ]);
    expect(readSettings(Buffer.from("a=\x80", "latin1")).problems).toHaveLength(1);
    expect(textsOf(settings)).toEqual({
      "S\ufffd/a": "QVariant(QString, \ufffd)",
      "S\ufffd/b": "QVariant(QString, é)",
    });
  });

  test("before Qt 6, reports UTF-8 that it reads as Latin-1", () => {
    const problemsOf = (file) => qt4.readSettings(file).problems.map(({ message }) => message);
    expect(problemsOf(Buffer.from("a=é\nb=c"))).toEqual([
      'Line 1, key "a": this looks like UTF-8, but was read as Latin-1: decode the file yourself and pass the text',
    ]);
    expect([Buffer.from("a=é", "latin1"), "a=Ã©"].flatMap(problemsOf)).toEqual([]);
  });

  test("refuses other input, and input past its limits", () => {
    expect(() => readSettings([97])).toThrow("readSettings accepts");
    expect(() => readSettings(new Uint8Array(2 ** 26 + 1))).toThrow("at most 67108864 bytes");
    expect(() => fromSettingsValue("a".repeat(2 ** 26 + 1))).toThrow(RangeError);
    expect(() => readSettings(`a=${",".repeat(2 ** 22)}`)).toThrow(
      "at most 4194304 lines and list",
    );
    expect(() => readSettings(`[${"s".repeat(2 ** 20)}]\n${"a=\n".repeat(64)}`)).toThrow(
      "keys of at most",
    );
  });

  test("never throws on a damaged file, and an edit costs no key before it", () => {
    const sample = readFileSync("test/qt/stream/fixtures/viewer.qt6.4.ini", "latin1");
    const tail = sample.indexOf("[Camera]");
    const { title } = textsOf(readSettings(Buffer.from(sample, "latin1")));
    const property = fc.property(mutationsOf([sample.slice(tail)], INSERTIONS), (edited) => {
      const settings = readSettings(Buffer.from(sample.slice(0, tail) + edited, "latin1"));
      for (const value of settings.values()) toSettingsValue(QVariant.fromJSON(value.toJSON()));
      return textsOf(settings).title === title && settings.size >= 15;
    });
    fc.assert(property, { seed: 9, numRuns: 400 });
  });
});

test("a key sequence or an old date and time keeps its bytes, where Qt has another form", () => {
  const keys = String.raw`\0\0\0L\0\0\0\x1\x4\0\0V`;
  const time = String.raw`\0\0\0\x10\0%\x9f\x92\x2\xf2i\xe0\xff`;
  const list = fromSettingsValue(String.raw`@Variant(\0\0\0\t\0\0\0\x2${keys}${time})`);
  expect(toSettingsValue(list)).toBe(`@Variant(${keys}), @Variant(${time})`);
});

test("a value that Qt would never read is reported, and so is not lost without a word", () => {
  expect(readSettings("=1\n[]\na=1").problems.map(({ message }) => message)).toEqual([
    'Line 1, key "": the key has an empty part, so Qt never reads this value',
    'Line 3, key "/a": the key has an empty part, so Qt never reads this value',
  ]);
});

test("the last character of 16 bits is one code unit, and the next is two", () => {
  const text = "\uffff\u{10000}";
  expect(
    readSettings(Buffer.from(`a=${text}`))
      .get("a")
      .value(),
  ).toBe(text);
});
