// QSettings, on INI files.
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { indexBelow, int, invoke, list, text, tuple } from "../../core/types";
import { operation, type Qt } from "../types";
import { across } from "./across";
import * as changes from "./changes";
import { VERSION_12, described, realVariant, stringVariant, variantType } from "./described";
import { hex, written } from "./format";
import { HIGH_BYTES, LOSSES, drawFile, drawFixedForm, drawValueText } from "./iniDraws";
import { SIX_THREE_SIX } from "./values";

const SET_VALUE = "void QSettings::setValue(QAnyStringView key, const QVariant &value)";
const VALUE = "QVariant QSettings::value(QAnyStringView key) const";

// prettier-ignore
const CHARACTERS = [..." @,;=\"\\'?aF9g\0\x01\x07\b\t\n\v\f\r\x0e\x1f~\x7f\xe9\u0100立😀", "\ud800", "\udfff"];

/** Qt writes a QKeySequence as its name, and a QDateTime in a newer version. See OTHER_SETTINGS_FORMS in gaps.ts. */
export const settable = variantType((out, draw) => {
  if (draw.chance(0.25))
    return stringVariant(draw.many(draw.integer(0, 4), () => draw.pick(CHARACTERS)).join(""));
  if (draw.chance(0.3)) {
    const round = draw.integer(-99, 999) * 10 ** draw.integer(-8, 8);
    return realVariant(
      draw.pick(["double", "float"] as const),
      draw.chance(0.5) ? round : draw.double(),
    );
  }

  let bytes;
  do bytes = out.variant();
  while (/000000(10|4c)0[01]/.test(bytes));
  return bytes;
});

const DATE_TIME_TEXT = String.raw`@DateTime(\0\0\0\x10\0\0\0\0\0\0%oI\0\0\0\0\x1)`;

const ENCODINGS: ((latin1: string) => string)[] = [
  (file) => `\xef\xbb\xbf${file.replace("\xe9", "\xc3\xa9")}`,
  (file) => `\xff\xfe${file.replace(/[^]/g, "$&\0")}`,
  (file) => `\xfe\xff${file.replace(/[^]/g, "\0$&")}`,
  (file) => file.replace(/[^]/g, "$&\0"),
  (file) => file.replace(/[^]/g, "\0$&"),
];

type Entries = [key: string, value: string][];

function entriesOf(api: object, file: string): Entries {
  const bytes = Uint8Array.from(file, (character) => character.charCodeAt(0));
  const map = invoke(api, "readSettings", [bytes]) as Map<string, Qt.QVariant>;
  return [...map.keys()].sort().map((key) => {
    const value = map.get(key)!;
    return [key, described(api, value, value.typeName() === "QDateTime" ? 17 : 7)];
  });
}

const reads = (file: string, ...entries: Entries): ReturnType<typeof onlyFor<[string], Entries>> =>
  onlyFor([file], entries);

export const settings = [
  operation("toSettingsValue", [settable], text, {
    overload: "variant",
    cpp: SET_VALUE,
    clauses: {
      "float-in-binary": {
        says: "A float is written as a variant's bytes.",
        releases: changes.FLOAT_AS_TEXT.before,
        ...onlyFor<[string], string>(
          [realVariant("float", 0.6)],
          String.raw`@Variant(\0\0\0\x87?\x19\x99\x9a)`,
        ),
      },
      "float-as-text": {
        says: "A float is written as the shortest text of its value as a double.",
        releases: changes.FLOAT_AS_TEXT.since,
        ...onlyFor<[string], string>([realVariant("float", 0.6)], "0.6000000238418579"),
      },
      "escaped-unicode": {
        says: "Text beyond ASCII is written as hex escapes, and so is a hex digit after one.",
        releases: changes.UTF8_SETTINGS.before,
        ...onlyFor<[string], string>([stringVariant("éa")], String.raw`\xe9\x61`),
      },
      "plain-unicode": {
        says: "Text beyond ASCII is written as it is, in UTF-8.",
        releases: changes.UTF8_SETTINGS.since,
        ...onlyFor<[string], string>([stringVariant("éa")], "éa"),
        // Half a surrogate pair at the end is dropped, which leaves a blank there to be quoted.
        boundary: [[stringVariant("a \ud800")]],
      },
      "empty-list": {
        says: "An empty list is written as an invalid variant.",
        ...onlyFor<[string], string>(["0000000b0000000000"], "@Invalid()"),
        boundary: [1e5, 1e6, 12e5, 12e6, 1e-3, 1e-4, 1e-5, 12e-5, 1e100, -0, 1, NaN].map(
          (value) => [realVariant("double", value)],
        ),
      },
    },
  }),
  operation("fromSettingsValue", [text], hex, {
    cpp: VALUE,
    draw: (draw) => [drawValueText(draw)],
    call: (api, source) =>
      written(api, VERSION_12, "write", invoke(api, "fromSettingsValue", [source])),
    clauses: {
      variant: {
        says: "It reads what QSettings writes. The result is given here as a Qt_4_6 stream of the variant.",
        releases: changes.STORED_FLOATS.since,
        ...onlyFor<[string], string>(
          [SIX_THREE_SIX],
          "0000005400401800000000000040080000000000004018000000000000",
        ),
        boundary: [["@Point(1 -2)"], ["@Rect(1 2 3 4)"], ["@Invalid()"]],
      },
      "plain-text": {
        says: "Plain text is a QString, even if it spells a number.",
        ...onlyFor<[string], string>(["45.5"], stringVariant("45.5")),
        boundary: [["a, b"], ["a\\\n"], ["a\\\r\n"], ["a\\\n\rb"], ["a\\\r\nb"], ['""  a']],
      },
      ...across<[string], string>(
        changes.ESCAPED_BLANKS,
        [String.raw`a\x20`],
        [
          "escaped-blank-dropped",
          "A blank at the end is dropped even if it is escaped.",
          stringVariant("a"),
        ],
        ["escaped-blank-kept", "An escaped blank at the end is kept.", stringVariant("a ")],
      ),
      ...across<[string], string>(
        changes.STRING_FORM,
        ["@String(a)"],
        ["no-string-form", "@String(…) is plain text.", stringVariant("@String(a)")],
        ["string-form", "@String(…) is the text between its brackets.", stringVariant("a")],
      ),
      "after-quote": {
        says: "Blanks after a closing quote are skipped, and what follows them belongs to the value.",
        ...onlyFor<[string], string>(['"a"  b'], stringVariant("ab")),
      },
    },
  }),
  operation("rewriteSettingsValue", [text], text, {
    cpp: SET_VALUE,
    members: ["fromSettingsValue", "toSettingsValue"],
    draw: (draw) => [draw.chance(0.3) ? drawFixedForm(draw) : drawValueText(draw)],
    call: (api, source) =>
      invoke(api, "toSettingsValue", [invoke(api, "fromSettingsValue", [source])]) as string,
    clauses: across<[string], string>(
      changes.DATE_TIME_FORM,
      [DATE_TIME_TEXT],
      [
        "no-date-time-form",
        "@DateTime(…) is plain text, and so is written with its @ doubled.",
        `@${DATE_TIME_TEXT}`,
      ],
      ["date-time-form", "@DateTime(…) is a QDateTime, and is written as it was.", DATE_TIME_TEXT],
    ),
  }),
  operation("readSettings", [text], list(tuple(text, text)), {
    cpp: "QSettings::QSettings(const QString &fileName, QSettings::Format format, QObject *parent = nullptr)",
    draw: (draw) => [drawFile(draw)],
    call: entriesOf,
    clauses: {
      keys: {
        says: "A key is its section, a slash and its name. Backslashes become slashes, and percent-escapes are undone. [General] is no section.",
        ...reads("[General]\na=1\n[Lights]\n1\\x%20y = 2\n", ["Lights/1/x y", '"2"'], ["a", '"1"']),
      },
      "empty-part": {
        says: "A key with an empty part is listed, but its own value is never read. It has the value of the key without that part, or else an invalid variant.",
        ...reads("a=1\n/a=2\nb/=3", ["/a", '"1"'], ["a", '"1"'], ["b/", "00000000ffffffff"]),
        boundary: [["=1"], ["=1\n/=2"], ["[]\na=1"], ["S=2\n[S]\n=1"], ["a//b=1\na/b=2"]],
      },
      ...across<[string], Entries>(
        changes.NO_EMPTY_KEY,
        ["=1"],
        ["empty-key-read", "The empty key has its value.", [["", '"1"']]],
        [
          "empty-key-ignored",
          "The empty key is listed, but has no value.",
          [["", "00000000ffffffff"]],
        ],
      ),
      ...across<[string], Entries>(
        changes.MARGIN_AFTER_COMMENT,
        ["; note\n a=1"],
        [
          "margin-kept",
          "The blanks before a key are part of it if a comment comes before.",
          [[" a", '"1"']],
        ],
        [
          "margin-dropped",
          "The blanks before a key are dropped after a comment too.",
          [["a", '"1"']],
        ],
      ),
      ...across<[string], Entries>(
        changes.KEY_CASE,
        ["a=1\nA=2"],
        [
          "any-case",
          "Keys that differ only in case are one key, spelled as it first was.",
          [["a", '"2"']],
        ],
        [
          "own-case",
          "Keys that differ in case are different keys.",
          [
            ["A", '"2"'],
            ["a", '"1"'],
          ],
        ],
      ),
      "form-feed-kept": {
        says: "Only spaces and tabs are dropped from the ends of a key.",
        releases: changes.TRIMMED_KEYS.before,
        ...reads("\fa\v =1", ["\fa\v", '"1"']),
      },
      "form-feed-dropped": {
        says: "Form feeds and vertical tabs are dropped from the ends of a key too.",
        releases: changes.TRIMMED_KEYS.since,
        ...reads("\fa\v =1", ["a", '"1"']),
      },
      "latin-1": {
        says: "A file is Latin-1, unless, from Qt 5 on, it starts with UTF-8's byte-order mark.",
        releases: changes.UTF8_SETTINGS.before,
        ...reads("a=\xc3\xa9", ["a", '"Ã©"']),
      },
      "utf-8": {
        says: "A file is UTF-8.",
        releases: changes.UTF8_SETTINGS.since,
        ...reads("a=\xc3\xa9", ["a", '"é"']),
        boundary: HIGH_BYTES.flatMap((bytes) => [[`a=${bytes}`], [`a=b\\t${bytes}z`]]),
      },
      comments: {
        says: "A semicolon outside quotes starts a comment, anywhere in a line. A # does not.",
        ...reads("a=1;2\n;b=3\n#c=4", ["#c", '"4"'], ["a", '"1"']),
        boundary: [['a="1\n2"'], ['a="1\n2";3\nb=4'], ["=1\na =2\nb=  3"], ["a=1\\\n\nb=2"]],
      },
      backslashes: {
        says: "A backslash that makes no escape is dropped with the character after it, which spoils a Windows path.",
        ...reads("a=C:\\Users", ["a", '"C:sers"']),
        boundary: [
          ["a%-a=\nb%+a=\nc% a=\nd%U0x1f=\ne%a=\nf%U+ 1a="],
          ...LOSSES.map(([file]): [string] => [file]),
          ["a%\f1=\nb%1\vz="],
          ["[a]\nb=1\n[General]\na\\b=2"],
          ["a\\b=2\n[a]\nb=1\nb=3"],
        ],
      },
    },
  }),
  operation("readEncodedSettings", [indexBelow(ENCODINGS.length)], list(tuple(text, text)), {
    portOnly: true,
    members: ["readSettings"],
    call: (api, encoding) => entriesOf(api, ENCODINGS[encoding]("a=\xe9\r\nb=2")),
    clauses: {
      same: {
        says: "A file gives the same in UTF-8 with a byte-order mark, and in UTF-16 of either order, with or without one. Qt itself reads no UTF-16, and Qt 5 takes a mark for part of the first key.",
        chosen: true,
        holds: (_, found) =>
          same(found, [
            ["a", '"é"'],
            ["b", '"2"'],
          ]),
        examples: [
          [
            [0],
            [
              ["a", '"é"'],
              ["b", '"2"'],
            ],
          ],
        ],
      },
    },
  }),
  operation("readDamagedSettings", [text], tuple(list(text), list(int), list(text)), {
    portOnly: true,
    members: ["readSettings"],
    draw: (draw) => [
      draw.pick([
        '"@Point(1 2)',
        "@Point(1)",
        "@Size(1 2",
        "@Variant(\\0\\0\\0T@)",
        "@ByteArray(\\q)",
      ]),
    ],
    call: (api, value): [string[], number[], string[]] => {
      const found = api.readSettings(`a=1\n[S]\nb=${value}\nc="2"\n`);
      const whole = [...found.keys()].filter((key) => found.get(key)!.isValid());
      return [whole, found.problems.map(({ line }) => line), found.problems.map(({ key }) => key!)];
    },
    clauses: {
      "only-that-key": {
        says: "A damaged value is reported with its line and key, and the other keys open. Qt itself gives some other value, and after a stray quote loses the keys that follow.",
        chosen: true,
        holds: (_, found) => same(found, [["a", "S/c"], [3], ["S/b"]]),
        examples: [[["@Point(1)"], [["a", "S/c"], [3], ["S/b"]]]],
      },
    },
  }),
];
