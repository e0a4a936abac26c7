// What a variant converts to, other than numbers.
import { same } from "../../core/floats";
import { onlyFor, thrownBy } from "../../core/operation";
import { invoke, list, text, tuple } from "../../core/types";
import { operation, type Qt } from "../types";
import { across } from "./across";
import * as changes from "./changes";
import { anyKind } from "./convertibles";
import {
  VERSION_12,
  bytesVariant,
  described,
  describedMap,
  realVariant,
  stringVariant,
} from "./described";
import { Encoder, OPAQUE } from "./Encoder";
import { FORMAT, drawFormat, hex, latin1Hex, openStream, toHex, word, type Format } from "./format";

type Given = [variant: string];
type Bare = [type: string, bytes: string, ...Format];

const ONE = "000000020000000001";
const NULL_UUID = `0000007f0000000006${latin1Hex("QUuid\0")}${"00".repeat(16)}`;
const UUID_TEXT = "{00000000-0000-0000-0000-000000000000}";

const URLS = [
  "",
  "file:///a%20b",
  "http://h/%C3%A9?%E7%AB%8B#%20",
  "a:/%25%2F%3F",
  "http://u:p@h:1/%22%FF",
];
const payloadOf = (name: string, out: Encoder): string =>
  OPAQUE.find(([one]) => one === name)![2](out);

/** Those that have a text here: see UNCONVERTED in gaps.ts. */
const WITH_TEXT: Record<string, (out: Encoder) => string> = {
  QChar: (out) => payloadOf("QChar", out),
  QColor: (out) => `01${payloadOf("QColor", out).slice(2)}`,
  QDate: (out) => payloadOf("QDate", out),
  QTime: (out) => (out.draw.chance(0.9) ? payloadOf("QTime", out) : "ffffffff"),
  QUuid: (out) => payloadOf("QUuid", out),
  QUrl: (out) => out.byteArray(latin1Hex(out.draw.pick(URLS))),
  QDateTime(out) {
    const [version] = out.format;
    const start = out.word(out.draw.integer(2450000, 2470000), version < 13 ? 4 : 8);
    const offset = `02${out.word(900 * out.draw.pick([-14, -1, 4, 23]))}`;
    const kinds = version === 13 ? ["01"] : version < 15 ? ["ff", "02"] : ["00", "01", offset];
    return start + out.word(out.draw.integer(4e7, 5e7)) + out.draw.pick(kinds);
  },
};

/** A type, the bytes of a value of it in version 12, and a conversion that Qt has for it. */
const REFUSED: [string, string, string][] = [
  ["QKeySequence", "0000000104000041", "toQString"],
  ["QColor", `02${"00".repeat(10)}`, "toByteArray"],
  ["QJsonValue", "0101", "toBool"],
  ["QJsonArray", `00000002${latin1Hex("[]")}`, "toList"],
  ["QCborMap", "00000001a0", "toMap"],
  ["qfloat16", "3e00", "toDouble"],
];

export const texts = [
  operation("QVariant.toQString", [anyKind], text, {
    cpp: "QString QVariant::toString() const",
    clauses: {
      bytes: {
        says: "A byte array gives its text.",
        ...onlyFor<Given, string>([bytesVariant("x y")], "x y"),
        boundary: [0, -0, 1e5, 1e15, 1e-5, 0.5 ** 25, 1234565, NaN].flatMap((value): Given[] => [
          [realVariant("double", value)],
          [realVariant("float", value)],
        ]),
      },
      ...across<Given, string>(
        changes.ALL_DIGITS,
        [realVariant("double", 1 / 3)],
        ["15-digits", "A double has 15 digits.", "0.333333333333333"],
        ["17-digits", "A double has 17 digits.", "0.33333333333333331"],
        changes.FEWEST_DIGITS.before,
      ),
      "fewest-digits": {
        says: "A double has the fewest digits that read back as the same number.",
        releases: changes.FEWEST_DIGITS.since,
        ...onlyFor<Given, string>([realVariant("double", 1 / 3)], "0.3333333333333333"),
      },
      ...across<Given, string>(
        changes.PADDED_EXPONENT,
        [realVariant("double", 1e-7)],
        ["short-exponent", "An exponent may have one digit.", "1e-7"],
        ["padded-exponent", "An exponent has at least two digits.", "1e-07"],
        changes.FEWEST_DIGITS.since,
      ),
      ...across<Given, string>(
        changes.SHORTER_EXPONENT,
        [realVariant("double", 1e5)],
        ["plain-100000", "100000 has no exponent.", "100000"],
        ["shorter-exponent", "A number has an exponent whenever that is shorter.", "1e+05"],
      ),
      ...across<Given, string>(
        changes.WHOLE_BYTES,
        [bytesVariant("a\0b")],
        ["ends-at-zero", "A byte array's text ends at its first zero.", "a"],
        ["whole-bytes", "A byte array's text has its zeros.", "a\0b"],
      ),
    },
  }),
  operation("QDataStream.readText", [text, hex, ...FORMAT], text, {
    cpp: "QString QVariant::toString() const",
    members: ["QVariant.toQString"],
    draw: (draw) => {
      const [name, format] = [draw.pick(Object.keys(WITH_TEXT)), drawFormat(draw)];
      return [name, WITH_TEXT[name](new Encoder(draw, format)), ...format];
    },
    call: (api, name, bytes, ...format) =>
      invoke(invoke(openStream(api, format, bytes), "readBare", [name]), "toQString") as string,
    clauses: {
      date: {
        says: "A date gives its text in ISO 8601.",
        ...onlyFor<Bare, string>(["QDate", word(2458851, 0), ...VERSION_12], "2020-01-02"),
      },
      ...across<Bare, string>(
        changes.MILLISECONDS,
        ["QTime", word(1005, 0), ...VERSION_12],
        ["seconds", "A time's text ends with its seconds.", "00:00:01"],
        ["milliseconds", "A time's text has milliseconds.", "00:00:01.005"],
      ),
      ...across<Bare, string>(
        changes.COLOR_ALPHA,
        ["QColor", "018080ffff000000000000", ...VERSION_12],
        ["no-alpha", "A colour's text has no alpha.", "#ff0000"],
        ["alpha", "A colour's text starts with its alpha, unless it is opaque.", "#80ff0000"],
      ),
      ...across<Bare, string>(
        changes.ROUNDED_COLOR,
        ["QColor", "01ffff00ff000000000000", ...VERSION_12],
        ["cut-color", "A colour's text has the high byte of each part.", "#000000"],
        ["rounded-color", "A colour's text has each part rounded to 8 bits.", "#010000"],
      ),
      ...across<Bare, string>(
        changes.BUILT_IN_UUID,
        ["QUuid", "00".repeat(16), ...VERSION_12],
        ["no-uuid", "A QUuid has no text.", ""],
        ["uuid", "A QUuid gives its text in braces.", UUID_TEXT],
      ),
    },
  }),
  operation("QVariant.toByteArray", [anyKind], hex, {
    cpp: "QByteArray QVariant::toByteArray() const",
    call: (_, variant) => toHex(invoke(variant, "toByteArray") as Uint8Array),
    clauses: {
      ...across<Given, string>(
        changes.UTF8_BYTES,
        [stringVariant("é")],
        ["latin-1", "Text becomes Latin-1.", "e9"],
        ["utf-8", "Text becomes UTF-8.", "c3a9"],
      ),
      ...across<Given, string>(
        changes.UUID_BYTES,
        [NULL_UUID],
        ["no-uuid", "A QUuid gives no bytes.", ""],
        ["uuid", "A QUuid gives the bytes of its text.", latin1Hex(UUID_TEXT)],
      ),
      ...across<Given, string>(
        changes.CHAR_AS_COUNT,
        ["000000830003"],
        ["char", "A char gives that byte.", "03"],
        ["char-as-count", "A char gives that many bytes of 1.", "010101"],
      ),
      ...across<Given, string>(
        changes.DROPPED_HALF_PAIR,
        [stringVariant("a\ud800b")],
        ["half-pair-marked", "Half a surrogate pair becomes a question mark.", "613f62"],
        ["half-pair-dropped", "Half a surrogate pair is dropped.", "6162"],
      ),
    },
  }),
  operation("QVariant.toStringList", [anyKind], list(text), {
    cpp: "QStringList QVariant::toStringList() const",
    clauses: {
      "one-string": {
        says: "A string gives a list of one, which is how such a list comes back from an INI file.",
        ...onlyFor<Given, string[]>([stringVariant("a")], ["a"]),
      },
    },
  }),
  operation("QVariant.toList", [anyKind], text, {
    cpp: "QList<QVariant> QVariant::toList() const",
    call: (api, variant) => {
      const items = invoke(variant, "toList") as Qt.QVariant[];
      return `QVariantList(${items.map((item) => described(api, item, 12))})`;
    },
    clauses: across<Given, string>(
      changes.ANY_CONTAINER,
      [`0000007f000000000b${latin1Hex("QList<int>\0")}0000000100000001`],
      ["own-lists", "Only a QVariantList and a QStringList give their items.", "QVariantList()"],
      ["any-list", "Any list gives its items.", `QVariantList(${ONE})`],
    ),
  }),
  operation("QVariant.toMap", [anyKind], text, {
    cpp: "QMap<QString, QVariant> QVariant::toMap() const",
    call: (api, variant) => {
      const map = invoke(variant, "toMap") as Map<string, Qt.QVariant>;
      return `QVariantMap(${describedMap(api, map, 12)})`;
    },
    clauses: across<Given, string>(
      changes.HASH_AS_MAP,
      [`0000001c0000000001000000020061${ONE}`],
      ["no-hash", "A QVariantHash gives an empty map.", "QVariantMap()"],
      ["hash", "A QVariantHash gives its entries.", `QVariantMap("a":${ONE})`],
    ),
  }),
  operation("QVariant.unconverted", [text, hex, text], tuple(text, text), {
    portOnly: true,
    members: ["QVariant.toQString"],
    draw: (draw) => draw.pick(REFUSED),
    call: (api, name, bytes, conversion): [string, string] => {
      const variant = openStream(api, VERSION_12, bytes).readBare(name);
      return [thrownBy(() => invoke(variant, conversion)), thrownBy(() => +variant)];
    },
    clauses: {
      refused: {
        says: "A conversion that would take more of Qt than is here throws a TypeError, and gives no empty result. So does arithmetic on a variant.",
        chosen: true,
        holds: (_, found) => same(found, ["TypeError", "TypeError"]),
        examples: REFUSED.map((args): [typeof args, [string, string]] => [
          args,
          ["TypeError", "TypeError"],
        ]),
      },
    },
  }),
];
