import { refuse } from "../../../support/errors";
import { QPoint, isPoint } from "../../plane/QPoint";
import { QRect, isRect } from "../../plane/QRect";
import type { QtValue } from "../../value/QtValue";
import { QVariant, isVariant } from "../../value/QVariant";
import { escapeValue, malformed, unescapeValue } from "./iniText";
import { QDataStream } from "../QDataStream";
import { isStreamable } from "../values";

const VARIANT_PREFIX = "@Variant(";
const OTHER_RELEASE =
  " (Qt 4 stores 8 bytes a component and later releases 4: is this the right entry?)";

/** QSettings has used this version in every release. */
function settingsStream(bytes?: Uint8Array): QDataStream {
  const stream = new QDataStream(bytes);
  stream.setVersion(QDataStream.Qt_4_0);
  return stream;
}

/**
 * The text that QSettings writes after the `=` of an INI file, quoted where it would be:
 * `@Point(x y)`, `@Rect(x y width height)`, `@Invalid()` or `@Variant(…)`. It takes a Qt value or a
 * variant of one. Numbers, strings and lists, which QSettings writes as plain text, throw a TypeError.
 */
export function toSettingsValue(value: QtValue | QVariant): string {
  if (isVariant(value) && !value.isValid()) return "@Invalid()";
  const content = isVariant(value) ? value.content : value;
  if (!isStreamable(content))
    refuse("toSettingsValue accepts a Qt value or a QVariant of one", content);
  if (isPoint(content) || isRect(content))
    return `@${content.className.slice(1)}(${content.toTuple().join(" ")})`;
  const bytes = settingsStream().write(content.toVariant()).bytes();
  return escapeValue(`${VARIANT_PREFIX}${String.fromCharCode(...bytes)})`);
}

/**
 * Reads the text after the `=` of an INI file, in any form that {@link toSettingsValue} writes.
 * Blanks around it and a `;` comment after it are ignored. Anything else throws a SyntaxError whose
 * message and `position` property give the offset in `text`.
 */
export function fromSettingsValue(text: string): QVariant {
  if (typeof text !== "string") refuse("fromSettingsValue accepts (string)", text);
  const { text: value, positions } = unescapeValue(text);
  const [prefix] =
    /^@(Variant|Point|Rect|Invalid)\(/.exec(value) ??
    malformed(positions[0], "expected @Variant(, @Point(, @Rect( or @Invalid(");
  if (!value.endsWith(")")) malformed(positions[value.length], "expected )");
  const body = value.slice(prefix.length, -1);
  const fail = (offset: number, cause: string): never =>
    malformed(positions[prefix.length + offset], cause);

  if (prefix === VARIANT_PREFIX) return readVariantBody(body, fail);
  if (prefix === "@Invalid(") return body === "" ? new QVariant() : fail(0, "expected )");
  const count = prefix === "@Point(" ? 2 : 4;
  const words = body.split(" ");
  if (
    words.length !== count ||
    !words.every((word) => /^[-+]?\d+$/.test(word) && (+word | 0) === +word)
  ) {
    fail(0, `expected ${count} 32-bit integers with one space between them`);
  }
  const [x, y, width, height] = words.map(Number);
  return new QVariant(count === 2 ? new QPoint(x, y) : new QRect(x, y, width, height));
}

function readVariantBody(body: string, fail: (offset: number, cause: string) => never): QVariant {
  const stream = settingsStream(Uint8Array.from(body, (character) => character.charCodeAt(0)));
  const variant = stream.read(QVariant);
  if (stream.unknownTypeId() !== null)
    fail(0, `variant type ${stream.unknownTypeId()} is not supported`);
  if (stream.status() === QDataStream.ReadCorruptData) fail(stream.pos(), "the variant is corrupt");
  if (stream.status() === QDataStream.ReadPastEnd)
    fail(stream.pos(), `the variant ends too soon${OTHER_RELEASE}`);
  if (!stream.atEnd()) fail(stream.pos(), `bytes follow the variant${OTHER_RELEASE}`);
  return variant;
}
