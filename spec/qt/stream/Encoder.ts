// Draws the bytes of variants of every type, as a Qt program could have written them.
import type { Draw } from "../../core/Draw";
import { both, type Release } from "../../core/releases";
import { text } from "../../core/types";
import { BUILT_IN_UUID, NAMED_UUID, RESOLVED_NAMES } from "./changes";
import { cut, drawBytes, drawNumberBytes, latin1Hex, word, type Format } from "./format";
import { STREAMED_TYPES, drawPayload, idFor, numberSize, type Ids } from "./valueTypes";

export const NULL_SIZE = 0xffffffff;
export const LONG_SIZE = 0xfffffffe;

const UUID_ALWAYS_30 = both(BUILT_IN_UUID.since, NAMED_UUID.before);
const KEYS = ["", "a", "ab", "b", "B", "é", "\uffff", "😀"];

/** A type's name, its ids, and how to draw its bytes. */
export type Kind = readonly [name: string, ids: number | Ids, payload: (out: Encoder) => string];

export class Encoder {
  /** How many lists and maps are open. */
  depth = 0;
  /** Whether it has drawn a QKeySequence. */
  hasKeys = false;

  /**
   * With `isTidy`, only what Qt writes back as it was: no key is null or repeated, and a hash, whose
   * order is random, has one entry at most.
   */
  constructor(
    readonly draw: Draw,
    readonly format: Format,
    readonly isTidy = true,
  ) {}

  word(value: number, size = 4): string {
    return word(value, this.format[2], size);
  }

  reals(count: number, kind: "qreal" | "double"): string {
    return drawNumberBytes(this.draw, count * numberSize(kind, this.format, this.draw.release));
  }

  text(value: string | null): string {
    if (value === null) return this.word(NULL_SIZE);
    let bytes = this.word(2 * value.length);
    for (let i = 0; i < value.length; i++) bytes += this.word(value.charCodeAt(i), 2);
    return bytes;
  }

  anyText(): string {
    return this.text(this.draw.chance(0.1) ? null : text.draw(this.draw).slice(0, 3));
  }

  byteArray(bytes: string | null): string {
    return bytes === null ? this.word(NULL_SIZE) : this.word(bytes.length / 2) + bytes;
  }

  list(item: () => string, count = this.draw.integer(0, 2)): string {
    this.depth++;
    const bytes = this.word(count) + this.draw.many(count, item).join("");
    this.depth--;
    return bytes;
  }

  map(most: number, mayRepeat = !this.isTidy): string {
    const keys: (string | null)[] = mayRepeat ? ["a", "b", "", null] : [...KEYS];
    const key = (): string | null =>
      mayRepeat ? this.draw.pick(keys) : keys.splice(this.draw.integer(0, keys.length - 1), 1)[0];
    return this.list(() => this.text(key()) + this.variant(), this.draw.integer(0, most));
  }

  /** The start of some bytes. Qt does not notice a cut QKeySequence: see QDataStream.readCutKeys. */
  cut(bytes: string): string {
    return this.hasKeys ? bytes : cut(this.draw, bytes);
  }

  /** A variant of this type around these bytes. */
  framed([name, ids]: Kind, payload: string, isNull = false): string {
    const [version] = this.format;
    if (name === "QUuid" && UUID_ALWAYS_30.includes(this.draw.release)) ids = 30;
    const id = typeof ids === "number" ? ids : idFor(ids, version);
    const flag = version < 8 ? "" : isNull ? "01" : "00";
    if (id !== 0 || name === "") return this.word(id) + flag + payload;
    const stored = RESOLVED_NAMES.since.includes(this.draw.release)
      ? name.replace("QMatrix3x3", "QGenericMatrix<3,3,float>")
      : name;
    const named = this.word(idFor([127, 1024, 65536], version));
    return named + flag + this.byteArray(latin1Hex(`${stored}\0`)) + payload;
  }

  kind(): Kind {
    const { draw } = this;
    // Values inside lists are kept short.
    if (this.depth > 1) return draw.pick(PRIMITIVES);
    const groups = [
      PRIMITIVES,
      OPAQUE,
      CONTAINERS,
      this.depth > 0 ? PRIMITIVES : valueKinds(draw.release),
    ];
    return draw.pick(draw.pick(groups));
  }

  variant(kind = this.kind()): string {
    return this.framed(kind, kind[2](this), this.draw.chance(0.1));
  }
}

const bytes = (count: number) => (out: Encoder) => drawBytes(out.draw, count);

export const INVALID: Kind = ["", 0, (out) => (out.format[0] < 13 ? out.anyText() : "")];
export const STRING: Kind = ["QString", 10, (out) => out.anyText()];
export const BYTE_ARRAY: Kind = [
  "QByteArray",
  12,
  (out) => out.byteArray(out.draw.chance(0.1) ? null : drawBytes(out.draw, out.draw.integer(0, 5))),
];
export const DOUBLE: Kind = ["double", 6, (out) => out.reals(1, "double")];
export const FLOAT: Kind = [
  "float",
  [135, 38, 38],
  (out) => drawNumberBytes(out.draw, out.format[0] < 12 || out.format[1] ? 4 : 8),
];

export const PRIMITIVES: Kind[] = [
  INVALID,
  STRING,
  BYTE_ARRAY,
  DOUBLE,
  FLOAT,
  ["bool", 1, bytes(1)],
  ["int", 2, bytes(4)],
  ["uint", 3, bytes(4)],
  ["qlonglong", 4, bytes(8)],
  ["qulonglong", 5, bytes(8)],
  ["long", [129, 32, 32], bytes(8)],
  ["short", [130, 33, 33], bytes(2)],
  ["char", [131, 34, 34], bytes(1)],
  ["ulong", [132, 35, 35], bytes(8)],
  ["ushort", [133, 36, 36], bytes(2)],
  ["uchar", [134, 37, 37], bytes(1)],
];

export const VALUES = STREAMED_TYPES.map((type): Kind => [
  type.result.name,
  type.ids,
  (out) => drawPayload(out.draw, type, out.format),
]);

/** Those that this release can stream. */
export function valueKinds(release: Release): Kind[] {
  return VALUES.filter((_, i) => STREAMED_TYPES[i].releases.includes(release));
}

function day(out: Encoder): string {
  return out.word(out.draw.integer(2450000, 2470000), out.format[0] < 13 ? 4 : 8);
}

/** At midday, which no time zone skips. */
function dateTime(out: Encoder): string {
  const [version] = out.format;
  const start = day(out) + out.word(out.draw.integer(4e7, 5e7));
  if (version < 15) return start + out.draw.pick(version === 13 ? ["00", "01"] : ["ff", "02"]);
  const offset = out.word(900 * out.draw.integer(1, 8));
  const names = (...texts: string[]): string => texts.map((one) => out.text(one)).join("");
  const zone = names("OffsetFromUtc", "Z") + offset + names("n", "a") + out.word(0) + names("c");
  return start + out.draw.pick(["00", "01", `02${offset}`, `03${zone}`]);
}

function keySequence(out: Encoder): string {
  const key = (): string => out.word(0x4000000 + out.draw.integer(65, 90));
  out.hasKeys = true;
  return out.list(key, out.draw.pick([1, 4]));
}

export const DATE_TIME: Kind = ["QDateTime", 16, dateTime];
export const KEY_SEQUENCE: Kind = ["QKeySequence", [76, 75, 4107], keySequence];
export const CHAR: Kind = ["QChar", 7, bytes(2)];

export const OPAQUE: Kind[] = [
  CHAR,
  DATE_TIME,
  KEY_SEQUENCE,
  ["QColor", [67, 67, 4099], (out) => out.word(out.draw.integer(0, 4), 1) + bytes(10)(out)],
  [
    "QDate",
    14,
    (out) => {
      if (out.draw.chance(0.7)) return day(out);
      return out.format[0] < 13 ? out.word(0) : out.word(-(2 ** 63), 8);
    },
  ],
  ["QTime", 15, (out) => out.word(out.draw.integer(0, 86399999))],
  ["QUrl", 17, (out) => out.byteArray(out.draw.pick([null, latin1Hex("file:///a%20b")]))],
  ["QUuid", [0, 30, 30], bytes(16)],
];

function listOf(name: string, item: (out: Encoder) => string): Kind {
  return [name, [0, 0, 0], (out) => out.list(() => item(out))];
}

export const CONTAINERS: Kind[] = [
  ["QVariantList", 9, (out) => out.list(() => out.variant())],
  ["QStringList", 11, (out) => out.list(() => out.anyText(), out.draw.integer(0, 3))],
  ["QVariantMap", 8, (out) => out.map(3)],
  ["QVariantHash", 28, (out) => out.map(out.isTidy ? 1 : 3, false)],
  listOf("QList<QVector3D>", (out) => out.reals(3, "qreal")),
  listOf("QVector<QVector3D>", (out) => out.reals(3, "qreal")),
  listOf("QVector<QPointF>", (out) => out.reals(2, "double")),
  listOf("QList<QMatrix3x3>", (out) => out.reals(9, "double")),
  listOf("QList<int>", bytes(4)),
  listOf("QVector<double>", (out) => out.reals(1, "double")),
];
