// Each change in streams, variants and settings from one release to the next.
import { change, type Change } from "../../core/change";
import type { Release } from "../../core/releases";

// Whatever can hold a variant of any type.
const VARIANTS =
  /^QDataStream\.(write\(QVariant|read(Variant|Bare|Opaque|Map)\()|^QVariant\.(to(List|Map)|throughJson)|^\w+Settings(Value)?\((QVariant|string|\[)/;
const NUMBERS = /^QVariant\.to(Double|Float|Int|UInt|LongLong|Bool)\(/;
const TEXT = /^QVariant\.to(QString|ByteArray|StringList)\(|^QDataStream\.readText/;
const NUMBER_TEXT = new RegExp(`${TEXT.source}|^\\w+Settings(Value)?\\((QVariant|string|\\[)`);
const INI_READING = /^(readSettings|fromSettingsValue|rewriteSettingsValue|writeSettings)\(/;

const either = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"));
const bare = (type: string, ...bytes: number[]): string =>
  `new QDataStream(Uint8Array.of(${bytes.join(", ")})).readBare("${type}")`;
const NULL_UUID = 'new QDataStream(new Uint8Array(16)).readBare("QUuid")';
const bytesOf = (text: string): string => `new QVariant(new QVariant(${text}).toByteArray())`;

function version(release: Release, before: number, after: number): Change & { version: number } {
  const source = {
    says: `A new stream has version ${after}, no longer ${before}.`,
    affects: /^QDataStream\.(version|Qt_DefaultCompiledVersion|readUnsized)\(|^QVariant\.typeName/,
  };
  const example: Change["example"] = ["new QDataStream().version()", `${before}`, `${after}`];
  return { ...change(release, { ...source, example }), version: after };
}

export const VERSION_17 = version("5.6", 12, 17);
export const VERSION_18 = version("5.12", 17, 18);
export const VERSION_19 = version("5.15", 18, 19);
export const VERSION_20 = version("6.4", 19, 20);
export const VERSION_21 = version("6.6", 20, 21);
export const VERSION_22 = version("6.7", 21, 22);
export const VERSION_23 = version("6.10", 22, 23);
export const VERSION_24 = version("6.11", 23, 24);

// Qt 5.6.

export const STORED_FLOATS = change("5.6", {
  says: "In settings, and in streams before version 12, a component of a vector, quaternion or QMatrix4x4 takes 4 bytes, no longer 8.",
  affects: either(
    VARIANTS,
    /^(QDataStream\.|toSettingsValue).*(QVector|QQuaternion|QMatrix|List|Map|Packed)/,
  ),
  example: ["toSettingsValue(new QVector2D(0, 0)).length", "49", "33"],
});
export const TIGHT_VARIANT_TEXT = change("5.6", {
  says: "A variant's debug text has no blank before its last bracket, and shows a QPolygonF, which is now a built-in type.",
  affects: /\.toVariant\(/,
  example: [
    "`${new QSize(1, 2).toVariant()}`",
    '"QVariant(QSize, QSize(1, 2) )"',
    '"QVariant(QSize, QSize(1, 2))"',
  ],
});
export const BUILT_IN_UUID = change("5.6", {
  says: "A QUuid is a built-in type: it converts to text, and has the id 30 even in Qt 4's stream versions.",
  affects: either(VARIANTS, TEXT),
  example: [`${NULL_UUID}.toQString().length`, "0", "38"],
});
export const COLOR_ALPHA = change("5.6", {
  says: "The text of a colour that is not opaque starts with its alpha.",
  affects: TEXT,
  example: [
    `${bare("QColor", 1, 0, 0, 255, 255, 0, 0, 0, 0, 0, 0)}.toQString()`,
    '"#ff0000"',
    '"#00ff0000"',
  ],
});
export const UTF8_BYTES = change("5.6", {
  says: "A variant's text and bytes convert to each other as UTF-8, no longer as Latin-1.",
  affects: TEXT,
  example: ['new QVariant("é").toByteArray()', "[233]", "[195, 169]"],
});
export const ALL_DIGITS = change("5.6", {
  says: "A double becomes text with 17 digits and a float with 9, no longer 15 and 6.",
  affects: NUMBER_TEXT,
  example: ["new QVariant(0.1).toQString()", '"0.1"', '"0.10000000000000001"'],
});
export const FLOAT_ROUNDING = change("5.6", {
  says: "A variant's float is rounded to an integer in floats, no longer in doubles.",
  affects: NUMBERS,
  example: ['new QVariant(8388609, "float").toInt()', "8388609", "8388610"],
});
export const INFINITE_FLOAT_TEXT = change("5.6", {
  says: "The text inf converts to a float, a byte array beyond a float's range no longer does, and U+0085 is a blank around a number.",
  affects: NUMBERS,
  example: ['new QVariant("inf").toFloat()', "0", "Infinity"],
});
export const URL_ORDER = change("5.6", {
  says: "As keys of a map, URLs are ordered part by part, no longer as text. The text of a URL keeps the escapes of its delimiters.",
  affects: either(TEXT, /orderKeys/),
  example: [
    '[...new QDataStream().writeList(["a://h/", "a:/z"], (url, s) => s.writeBytes(new QVariant(url).toByteArray()).writeQString(url)).readMap((s) => s.readQString(), (s) => s.readBare("QUrl")).values()][0]',
    '"a://h/"',
    '"a:/z"',
  ],
});
export const ESCAPED_BLANKS = change("5.6", {
  says: "In an INI file, an escaped blank at the end of a value is kept.",
  affects: INI_READING,
  example: ['fromSettingsValue("a\\\\x20").toQString()', '"a"', '"a "'],
});
export const SORTED_KEYS = change("5.6", {
  says: "An INI file is saved with its sections and keys sorted, no longer in the order that they were set in.",
  affects: /^writeSettings/,
  example: [
    '[...readSettings(writeSettings(readSettings("b=1\\na=2"))).keys()].join()',
    '"b,a"',
    '"a,b"',
  ],
});
export const KEY_CASE = change("5.6", {
  says: "Keys of an INI file that differ in case are different keys.",
  affects: /^(read|write)Settings/,
  example: ['readSettings("a=1\\nA=2").size', "1", "2"],
});
export const NO_EMPTY_KEY = change("5.6", {
  says: "The empty key has no value in settings.",
  affects: INI_READING,
  example: ['readSettings("=1").get("").isValid()', "true", "false"],
});
export const DATE_TIME_FORM = change("5.6", {
  says: "Settings hold a QDateTime as @DateTime(…), with its time zone. Before, that is plain text.",
  affects: INI_READING,
  example: [
    'fromSettingsValue("@DateTime(\\\\0\\\\0\\\\0\\\\x10\\\\0\\\\0\\\\0\\\\0\\\\0\\\\0%oI\\\\0\\\\0\\\\0\\\\0\\\\0)").typeName()',
    '"QString"',
    '"QDateTime"',
  ],
});

// Qt 5.9.

export const EMPTY_CUT_LISTS = change("5.9", {
  says: "A list or QPolygon that is cut off is empty. Before, a QVector keeps its count, and a QList ends with the data.",
  affects: either(VARIANTS, /^QDataStream\.read(List|Packed|StringList|QPolygon)\(/),
  example: ["new QDataStream(Uint8Array.of(0, 0, 0, 2)).readList(QPoint).length", "2", "0"],
});
export const STRING_FORM = change("5.9", {
  says: "Settings hold text with a zero in it as @String(…). Before, that is plain text.",
  affects: either(INI_READING, /^toSettingsValue\(QVariant/),
  example: ['fromSettingsValue("@String(a)").toQString()', '"@String(a)"', '"a"'],
});
export const FEWEST_DIGITS = change("5.9", {
  says: "A number becomes text with the fewest digits that read back as the same double, and an exponent may have one digit.",
  affects: NUMBER_TEXT,
  example: ["new QVariant(0.1).toQString()", '"0.10000000000000001"', '"0.1"'],
});
export const HASH_AS_MAP = change("5.9", {
  says: "A QVariantHash converts to a map.",
  affects: /^QVariant\.toMap/,
  example: [
    'new QVariant(new Map([["a", new QVariant(1)]]), "QVariantHash").toMap().size',
    "0",
    "1",
  ],
});
export const UUID_BYTES = change("5.9", {
  says: "A QUuid converts to a byte array.",
  affects: /^QVariant\.toByteArray/,
  example: [`${NULL_UUID}.toByteArray().length`, "0", "38"],
});
export const INFINITE_OVERFLOW = change("5.9", {
  says: "Text beyond a double's range gives an infinity, no longer 0. A byte array converts to a double only as a whole, with no blank before it or zero in it.",
  affects: NUMBERS,
  example: ['new QVariant("1e400").toDouble()', "0", "Infinity"],
});

// Qt 5.12.

export const PADDED_EXPONENT = change("5.12", {
  says: "The exponent in a number's text has two digits again.",
  affects: NUMBER_TEXT,
  example: ["new QVariant(1e-7).toQString()", '"1e-7"', '"1e-07"'],
});
export const MILLISECONDS = change("5.12", {
  says: "The text of a QTime or QDateTime has milliseconds.",
  affects: TEXT,
  example: [`${bare("QTime", 0, 0, 0, 5)}.toQString()`, '"00:00:00"', '"00:00:00.005"'],
});
export const BLANKS_AROUND_BYTES = change("5.12", {
  says: "A byte array converts to a number with blanks on either side.",
  affects: either(NUMBERS, /^readSettings/),
  example: [`${bytesOf('"7 "')}.toInt()`, "0", "7"],
});
export const FLOAT_RANGE = change("5.12", {
  says: "Text beyond a float's range gives an infinity, no longer 0, and text below it does not convert.",
  affects: /^QVariant\.toFloat/,
  example: ['new QVariant("1e39").toFloat()', "0", "Infinity"],
});
export const MARGIN_AFTER_COMMENT = change("5.12", {
  says: "In an INI file, the line after a comment loses its leading blanks as other lines do. Before, they are part of its key, and spoil a section.",
  affects: /^readSettings/,
  example: ['[...readSettings("; note\\n a=1").keys()][0]', '" a"', '"a"'],
});

// Qt 5.15.

export const NAMED_UUID = change("5.15", {
  says: "In settings and in Qt 4's stream versions, a QUuid goes by name again.",
  affects: VARIANTS,
  example: [`toSettingsValue(${NULL_UUID}).includes("QUuid")`, "false", "true"],
});
export const ROUNDED_COLOR = change("5.15", {
  says: "A colour's 16 bits a part are rounded to 8 for its text, no longer cut.",
  affects: TEXT,
  example: [
    `${bare("QColor", 1, 255, 255, 0, 255, 0, 0, 0, 0, 0, 0)}.toQString()`,
    '"#000000"',
    '"#010000"',
  ],
});

// Qt 6.4.

export const FORWARD_MAPS = change("6.4", {
  says: "A QMap or QMultiMap is written from its first key to its last, no longer backwards.",
  affects: either(VARIANTS, /^QDataStream\.write(Multi)?Map/),
  example: [
    "new QDataStream().writeMap(new Map([[1, 0], [2, 0]]), () => {}, (key, s) => s.writeInt8(key)).bytes()",
    "[0, 0, 0, 2, 2, 1]",
    "[0, 0, 0, 2, 1, 2]",
  ],
});
export const RESOLVED_NAMES = change("6.4", {
  says: "A type goes by the name that the compiler gives it, so a QVector is a QList, and a QMatrix3x3 is written as QGenericMatrix<3,3,float>.",
  affects: either(VARIANTS, /^(QDataStream\.writeVariant|toSettingsValue)\(QMatrix3x3/),
  example: ['new QVariant([1], "QVector<int>").typeName()', '"QVector<int>"', '"QList<int>"'],
});
export const NULL_FLAG_ONLY = change("6.4", {
  says: "A variant of a null value, such as a zero vector, is no longer null itself.",
  affects: /\.toVariant\(/,
  example: ["new QVector3D().toVariant().isNull()", "true", "false"],
});
export const UTF8_SETTINGS = change("6.4", {
  says: "An INI file is UTF-8, no longer Latin-1 with escapes.",
  affects: either(INI_READING, /^toSettingsValue\(QVariant/),
  example: ['toSettingsValue(new QVariant("é"))', '"\\\\xe9"', '"é"'],
});
export const TRIMMED_KEYS = change("6.4", {
  says: "A key in an INI file loses form feeds and vertical tabs at its ends, and its percent-escapes have no sign.",
  affects: /^readSettings/,
  example: ['[...readSettings("\\fa=1").keys()][0].length', "2", "1"],
});
export const FLOAT_AS_TEXT = change("6.4", {
  says: "Settings hold a float as text, no longer as @Variant(…).",
  affects: /^\w+Settings(Value)?\((QVariant|string|\[)/,
  example: [
    'toSettingsValue(new QVariant(2, "float"))',
    '"@Variant(\\\\0\\\\0\\\\0\\\\x87@\\\\0\\\\0\\\\0)"',
    '"2"',
  ],
});
export const SHORTER_EXPONENT = change("6.4", {
  says: "A number's text has an exponent whenever that is shorter.",
  affects: NUMBER_TEXT,
  example: ["new QVariant(100000).toQString()", '"100000"', '"1e+05"'],
});
export const UNCHECKED_FLOAT = change("6.4", {
  says: "Text converts to a float by way of a double, with no check of the range. A byte array beyond a double's range gives 0, and text converts to an integer only if it is ASCII.",
  affects: NUMBERS,
  example: [`${bytesOf('"1e400"')}.toDouble()`, "Infinity", "0"],
});
export const VARIANT_TIES_AWAY = change("6.4", {
  says: "A variant's ties round away from zero, no longer up.",
  affects: NUMBERS,
  example: ["new QVariant(-0.5).toInt()", "0", "-1"],
});
export const ANY_CONTAINER = change("6.4", {
  says: "Any list or set converts to a list, as a string and a byte array do, and any QMap or QHash to a map.",
  affects: /^QVariant\.to(List|Map)/,
  example: ["new QVariant([new QVector3D()]).toList().length", "0", "1"],
});
export const WHOLE_BYTES = change("6.4", {
  says: "All of a byte array becomes text, no longer only what comes before its first zero.",
  affects: TEXT,
  example: ["new QVariant(Uint8Array.of(97, 0, 98)).toQString().length", "1", "3"],
});
export const CHAR_AS_COUNT = change("6.4", {
  says: "A char converts to that many bytes of 1, no longer to itself.",
  affects: /^QVariant\.toByteArray/,
  example: ['new QVariant(3, "char").toByteArray()', "[3]", "[1, 1, 1]"],
});

// Later releases of Qt 6.

export const ASCII_MINUS = change("6.5", {
  says: "U+2212 is no longer a minus sign in a variant's text, and a byte array may spell inf and nan with capitals.",
  affects: NUMBERS,
  example: ['new QVariant("\u22122").toDouble()', "-2", "0"],
});
export const EMPTY_CUT_POLYGON = change("6.7", {
  says: "A QPolygonF that is cut off is empty, and no longer keeps its count.",
  affects: either(VARIANTS, /^QDataStream\.readQPolygonF/),
  example: ["new QDataStream(Uint8Array.of(0, 0, 0, 2)).read(QPolygonF).size()", "2", "0"],
});
export const SIZE_LIMIT = change("6.7", {
  says: "A negative size sets SizeLimitExceeded, no longer ReadPastEnd.",
  affects: either(
    VARIANTS,
    /^QDataStream\.read(QString|QByteArray|Bytes|CString|List|Packed|StringList|HugeList)\(/,
  ),
  example: [
    "((s) => (s.readList(QPoint), s.status()))(new QDataStream(Uint8Array.of(255, 255, 255, 255)))",
    "1",
    "4",
  ],
});
export const TRIMMED_BYTES = change("6.9", {
  says: "A byte array is trimmed before it becomes a number, so blanks may surround inf, and alone are no number.",
  affects: NUMBERS,
  example: [`${bytesOf('" inf"')}.toDouble()`, "0", "Infinity"],
});
export const DROPPED_HALF_PAIR = change("6.9", {
  says: "Half a surrogate pair converts to no byte, no longer to a question mark.",
  affects: /^QVariant\.toByteArray/,
  example: ['new QVariant("a\\ud800").toByteArray()', "[97, 63]", "[97]"],
});
export const EXACT_ROUNDING = change("6.10", {
  says: "A variant's number is rounded to an integer exactly, and saturates at 64 bits. NaN no longer converts.",
  affects: NUMBERS,
  example: ["new QVariant(0.49999999999999994).toInt()", "1", "0"],
});
