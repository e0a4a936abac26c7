// A variant as the text after the `=` of an INI file.
import {
  SETTINGS_FLOAT_IS_TEXT,
  SETTINGS_HAVE_DATE_TIME_FORM,
  SETTINGS_HAVE_STRING_FORM,
} from "#release";
import { refuse } from "../../../support/errors";
import { QPoint } from "../../plane/QPoint";
import { QRect } from "../../plane/QRect";
import { QSize } from "../../plane/QSize";
import type { QtValue } from "../../value/QtValue";
import { latin1Of, textOf } from "../codeUnits";
import { QDataStream } from "../QDataStream";
import { isStreamable, type StoredValue } from "../values";
import { numberText } from "../variant/numberText";
import { TIME_ZONE_VERSION, isOpaque, readOpaque } from "../variant/opaque";
import { QVariant, damageOf, holding, isVariant, refuseIfDamaged } from "../variant/QVariant";
import { readHeader } from "../variant/streaming";
import { Fault, Unescaper, escapeItem, isBinary, refuseIfMany } from "./iniText";
import { refuseIfLong, textSource, type Source } from "./source";

const OTHER_RELEASE =
  " (Qt 4 stores 8 bytes a component and later releases 4: is this the right entry?)";

/** A variant that would not be written back as it was read, as with the sign of a NaN, keeps its bytes. */
type AsRead = QVariant & { bytesAsRead?: Uint8Array };

/** QSettings has used these versions in every release. */
function settingsStream(form: string, bytes?: Uint8Array): QDataStream {
  const stream = new QDataStream(bytes);
  stream.setVersion(form === "DateTime" ? QDataStream.Qt_5_6 : QDataStream.Qt_4_0);
  return stream;
}

/**
 * The text that this release's QSettings writes after the `=` of an INI file, escaped and quoted.
 * It takes a Qt value or any variant; wrap a number or a string in a QVariant to give it its type.
 * Save the text as UTF-8.
 *
 * As in Qt, numbers and booleans become plain text, an empty list becomes `@Invalid()`, and a
 * QStringList of one string becomes that string. A damaged value gives back the text that it had.
 */
export function toSettingsValue(value: QtValue | QVariant): string;
/** The same for any value that can be stored, polygons included. */
export function toSettingsValue(value: StoredValue | QVariant): string;
export function toSettingsValue(value: StoredValue | QVariant): string {
  if (!isVariant(value) && !isStreamable(value))
    refuse("toSettingsValue accepts a Qt value or a QVariant", value);
  const variant = isVariant(value) ? value : value.toVariant();
  const { type, content } = variant;
  let items = [variant];
  if (Array.isArray(content)) {
    if (type === "QStringList") items = content.map((text) => new QVariant(text));
    // A list of one has no comma to show that it is a list.
    else if (type === "QVariantList" && content.length !== 1) items = content;
  }
  if (items.length === 0) return "@Invalid()";
  return damageOf(variant)?.text ?? items.map((item) => escapeItem(itemText(item))).join(", ");
}

function itemText(variant: QVariant): string {
  refuseIfDamaged(variant);
  const { type, content } = variant;
  switch (isOpaque(content) ? "" : type) {
    case null:
      return "@Invalid()";
    case "QString":
      return stringText((content as string | null) ?? "");
    case "QByteArray":
      return `@ByteArray(${content === null ? "" : textOf(content as Uint8Array)})`;
    case "QPoint":
    case "QSize":
    case "QRect":
      return `@${type!.slice(1)}(${(content as StoredValue).toTuple().join(" ")})`;
    case "bool":
    case "int":
    case "uint":
    case "qlonglong":
    case "qulonglong":
      // This refuses a number that the type cannot hold.
      new QDataStream().write(variant);
      return String(content);
    case "double":
      return numberText(content as number, "double");
    case "float":
      if (SETTINGS_FLOAT_IS_TEXT) return numberText(content as number, "float");
  }
  const hasZone =
    SETTINGS_HAVE_DATE_TIME_FORM &&
    type === "QDateTime" &&
    isOpaque(content) &&
    content.version >= TIME_ZONE_VERSION;
  const form = hasZone ? "DateTime" : "Variant";
  const bytes = (variant as AsRead).bytesAsRead ?? settingsStream(form).write(variant).bytes();
  return `@${form}(${textOf(bytes)})`;
}

function stringText(text: string): string {
  if (SETTINGS_HAVE_STRING_FORM && text.includes("\0")) return `@String(${text})`;
  return text.startsWith("@") ? `@${text}` : text;
}

/**
 * Reads the text after the `=` of an INI file, in any form that QSettings writes. Plain text is a
 * QString, even if it spells a number: ask the variant for `toDouble()`. Items with commas between
 * them are a QStringList or, if one has an `@` form, a QVariantList. A type that is not ported gives
 * an opaque variant. Blanks around the value and a `;` comment after it are ignored.
 *
 * A damaged `@` form, or a quote that is never closed, throws a SyntaxError whose message and
 * `position` property give the offset in `text`. More than 2^26 characters or 2^22 items throw a
 * RangeError.
 */
export function fromSettingsValue(text: string): QVariant {
  if (typeof text !== "string") refuse("fromSettingsValue accepts (string)", text);
  refuseIfLong("fromSettingsValue", text.length);
  const start = /^\ufeff?[ \t\r\n]*/.exec(text)![0].length;
  let end = text.length;
  for (let i = end - 1; i >= start && " \t\r\n".includes(text[i]); i--)
    if (text[i] === "\r" || text[i] === "\n") end = i;
  // After a backslash the line goes on, and only the last break is none of it.
  if (text[end - 1] === "\\") end = text.length - /\r?\n?$/.exec(text.slice(-2))![0].length;
  try {
    return parseValue(textSource(text), start, end);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const { position, cause } = fault;
    const message = `Malformed settings value at position ${position}: ${cause}`;
    throw Object.assign(new SyntaxError(message), { position });
  }
}

/** The value in a range of the source. If it is damaged, this throws a {@link Fault}. */
export function parseValue(source: Source, start: number, end: number): QVariant {
  const unescaper = new Unescaper(source, start, end);
  const items: (string | null | QVariant)[] = [];
  while (unescaper.hasNext()) {
    refuseIfMany(items.length + 1);
    const item = parseItem(unescaper);
    // As in Qt, which shows only if the list is written to a stream.
    items.push(unescaper.wasVoid && items.length > 0 ? null : item);
  }
  const asVariant = (item: string | null | QVariant): QVariant =>
    isVariant(item) ? item : holding("QString", item, false);
  if (items.length === 1) return asVariant(items[0]);
  return items.some(isVariant)
    ? holding("QVariantList", items.map(asVariant), false)
    : holding("QStringList", items, false);
}

/** Throws the fault of the character at `offset` between the brackets. */
type Fail = (offset: number, cause: string) => never;

/** A string for plain text, and a variant for whatever starts with a single `@`. */
function parseItem(unescaper: Unescaper): string | QVariant {
  const start = unescaper.position;
  const text = unescaper.next();
  if (!text.startsWith("@")) return text;
  if (text.startsWith("@@")) return text.slice(1);
  const [prefix, form] =
    /^@(Variant|ByteArray|DateTime|String|Point|Size|Rect|Invalid)\(/.exec(text) ?? [];
  const isUnknown =
    (form === "String" && !SETTINGS_HAVE_STRING_FORM) ||
    (form === "DateTime" && !SETTINGS_HAVE_DATE_TIME_FORM);
  if (prefix === undefined || isUnknown) return new QVariant(text);
  const fail: Fail = (offset, cause) => {
    throw new Fault(unescaper.positionOf(start, prefix.length + offset), cause);
  };
  if (isBinary(text) && unescaper.badEscape >= 0)
    throw new Fault(unescaper.badEscape, "this is not an escape");
  if (!text.endsWith(")")) fail(text.length - prefix.length, "expected )");
  const body = text.slice(prefix.length, -1);
  if (form === "String") return new QVariant(body);
  if (form === "Invalid") return body === "" ? new QVariant() : fail(0, "expected )");
  if (!isBinary(text)) return parseIntegers(form, body, fail);
  const wide = body.search(/[\u0100-\uffff]/);
  if (wide >= 0) fail(wide, "this is not a byte");
  const bytes = latin1Of(body);
  return form === "ByteArray"
    ? holding("QByteArray", bytes, false)
    : parseVariant(settingsStream(form, bytes), fail);
}

function parseIntegers(form: string, body: string, fail: Fail): QVariant {
  const count = form === "Rect" ? 4 : 2;
  const words = body.split(" ", count + 1);
  if (
    words.length !== count ||
    !words.every((word) => /^[-+]?\d+$/.test(word) && (+word | 0) === +word)
  ) {
    fail(0, `expected ${count} 32-bit integers with one space between them`);
  }
  const [a, b, width, height] = words.map(Number);
  if (form === "Rect") return new QRect(a, b, width, height).toVariant();
  return (form === "Point" ? new QPoint(a, b) : new QSize(a, b)).toVariant();
}

/** The opaque types that no plug-in or version of Qt extends, so that other bytes are damage. */
const FIXED_FORMS = /^Q(Char|Color|Date|DateTime|KeySequence|Time|Url|Uuid)$/;

function parseVariant(stream: QDataStream, fail: Fail): QVariant {
  const variant = stream.read(QVariant);
  const isUnknown =
    stream.status() === QDataStream.ReadCorruptData && stream.unknownTypeId() !== null;
  const misfit = stream.failedOpaque ?? (variant.isOpaque() && !stream.atEnd() && variant.type);
  if (isUnknown || (misfit && !FIXED_FORMS.test(misfit))) {
    // Here the brackets give the size that the stream could not work out.
    stream.seek(0);
    const { id, name, nullFlag } = readHeader(stream);
    const skipAll = (): void => stream.seek(stream.store.length);
    return holding(name, readOpaque(stream, skipAll, id), nullFlag);
  }
  if (stream.status() === QDataStream.ReadPastEnd)
    fail(stream.pos(), `the variant ends too soon${OTHER_RELEASE}`);
  if (stream.status() !== QDataStream.Ok)
    fail(stream.pos(), `the variant is corrupt: ${stream.errorString()}`);
  if (!stream.atEnd()) fail(stream.pos(), `bytes follow the variant${OTHER_RELEASE}`);
  if (stream.isLossy && stream.version() === QDataStream.Qt_4_0)
    Object.defineProperty(variant, "bytesAsRead", { value: stream.bytes() });
  return variant;
}
