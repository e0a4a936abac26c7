import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as qt from "qmath3d";
import * as qt5 from "qmath3d/qt5.15";
import { entries } from "../../support/clauses";
import { mutationsOf } from "./mutations";

const { QVariant, readSettings, writeSettings } = qt;
const fixture = (release) =>
  readFileSync(`test/qt/stream/fixtures/viewer.qt${release}.ini`, "latin1");
const read = (file, api = qt) => api.readSettings(Buffer.from(file, "latin1"));
const saved = (settings, api = qt) => Buffer.from(api.writeSettings(settings)).toString("latin1");

describe("writeSettings", () => {
  test.each(["5.15", "6.4"])(
    "gives back the file that Qt %s wrote, but for a key that was changed",
    (release) => {
      const [api] = entries(release);
      const settings = read(fixture(release), api);
      expect(saved(settings, api)).toBe(fixture(release));
      settings.set("title", new api.QPoint(1, 2));
      expect(saved(settings, api)).toBe(
        fixture(release).replace(/^title=.*/m, "title=@Point(1 2)"),
      );
    },
  );

  test.each([
    ["a program's own type", String.raw`@Variant(\0\0\0\x7f\0\0\0\x4Pin\0\x1)`],
    ["a damaged value", "@Point(1 \xc3\xa9"],
    ["an unclosed quote", '5" disk'],
    ["a NaN with its sign set", String.raw`@Variant(\0\0\0S\xff\xc0\0\0\0\0\0\0)`],
    [
      "a map with a key twice",
      String.raw`@Variant(\0\0\0\b\0\0\0\x2${String.raw`\0\0\0\x2\0z\0\0\0\x1\x1`.repeat(2)})`,
    ],
  ])("keeps %s", (_, value) => {
    const file = `[General]\na=${value}\nb=2\n`;
    for (const api of [qt, qt5]) expect(saved(read(file, api), api)).toBe(file);
  });

  test("before Qt 6, escapes what Latin-1 lacks in a damaged value", () => {
    expect(saved(qt5.readSettings("a=@Point(立1 x)"), qt5)).toBe(
      "[General]\na=@Point(\\x7acb\\x31 x)\n",
    );
  });

  test.each(["c=3\na=@Point(1\\", 'c=3"\nb=2\na=5" disk'])(
    "refuses the damaged value of %j, which would now swallow another key",
    (file) => {
      const settings = new Map([...file.split("\n").flatMap((line) => [...readSettings(line)])]);
      expect(() => writeSettings(settings)).toThrow(/would spoil.*key "a"/);
    },
  );

  test.each([
    [{ a: new QVariant(1) }, "accepts a Map"],
    [new Map([[1, new QVariant(1)]]), "keys that are strings"],
    [new Map([["a", 1]]), 'a QVariant for "a"'],
    [new Map([["", new QVariant(1)]]), "the empty key"],
    [new Map([["S/a", new QVariant(1.5, "int")]]), 'Key "S/a"'],
  ])("refuses %p", (settings, message) => {
    expect(() => writeSettings(settings)).toThrow(message);
  });

  test("loses no key of a damaged file, and saves the same a second time", () => {
    const insertions = ["\\", '"', ";", ",", "\\\n", "\n", ")", "[", "]", "=", "%", "@", "/"];
    const property = fc.property(mutationsOf([fixture("6.4")], insertions), (file) => {
      const settings = read(file);
      const whole = [...settings.keys()].filter((key) => !/^$|^\/|\/\/|\/$/.test(key));
      let once;
      try {
        once = saved(new Map(whole.map((key) => [key, settings.get(key)])));
      } catch (error) {
        return /would spoil/.test(error.message);
      }
      const again = read(once);
      return whole.every((key) => again.has(key)) && saved(again) === once;
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });
});

test.each([
  [
    "dir=E:\\\r\n  next = 2",
    'Line 1, key "dir": a quote or a backslash carries this line on, so it swallows "next" on line 2',
  ],
  ['a=5" disk\nb=2\n[S]\nc=3"', 'swallows "b" on line 2, "[S]" on line 3, "c" on line 4'],
  [`a="${"\nb=".repeat(50)}"`, '"b" on line 21, and more'],
  [
    "[Dock][Left]",
    'Qt ignores "[Left]" after the first ], so the keys below are all in the group "Dock"',
  ],
  ["a=1\na=2", 'Line 2, key "a": the key is given again, so its earlier value is lost'],
  [
    "[a]\nb=1\n[General]\na\\b=2",
    'Line 4, key "a/b": the key is given again, so this value is lost',
  ],
])("readSettings says what is lost of %j", (file, message) => {
  expect(readSettings(file).problems).toEqual([
    expect.objectContaining({ message: expect.stringContaining(message) }),
  ]);
});

test("readSettings refuses a file of too many lines before it keeps a key", () => {
  const file = Buffer.alloc(3 * (2 ** 22 + 1), "a=\n");
  const set = jest.spyOn(Map.prototype, "set").mockImplementation(() => {
    throw new Error("A key was kept.");
  });
  let error;
  try {
    readSettings(file);
  } catch (thrown) {
    error = thrown;
  }
  set.mockRestore();
  expect(error.message).toMatch("at most 4194304 lines");
});
