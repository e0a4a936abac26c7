// What a variant gives when it is asked for a number or a boolean.
import {
  BYTES_ARE_TRIMMED_FIRST,
  BYTES_OVERFLOW_TO_ZERO,
  BYTES_SPELL_IN_ANY_CASE,
  INTEGER_TEXT_IS_ASCII,
  TEXT_HAS_UNICODE_MINUS,
  TEXT_TO_FLOAT_IS_UNCHECKED,
  VARIANT_ROUNDING_IS_EXACT,
  VARIANT_TIES_GO_AWAY,
} from "#release";
import { f } from "../../../numeric/float";
import { isBytes } from "../../../support/arguments";
import { textOf } from "../codeUnits";
import { isOpaque, streamOf } from "./opaque";
import type { QVariant } from "./QVariant";

export type Converted = [value: number, ok: boolean];

const INT64_MIN = -0x8000000000000000n;
const INT64_MAX = 0x7fffffffffffffffn;

/** The text of a QString or QByteArray. */
function textIn({ content }: QVariant): string | undefined {
  if (content === null) return "";
  return typeof content === "string" ? content : isBytes(content) ? textOf(content) : undefined;
}

function asciiNumeral(text: string): string {
  return /[\x80-\uffff]/.test(text) ? "" : text.trim();
}

function unicodeNumeral(text: string): string {
  // JavaScript and Qt disagree on whether these two are blanks.
  const numeral = text.includes("\ufeff") ? "" : text.replace(/\x85/g, " ").trim();
  return TEXT_HAS_UNICODE_MINUS ? numeral.replace(/\u2212/g, "-") : numeral;
}

function parseDouble(numeral: string): Converted {
  if (/^(nan|[-+]?inf)$/i.test(numeral))
    return [/nan/i.test(numeral) ? NaN : numeral[0] === "-" ? -Infinity : Infinity, true];
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(numeral)) return [0, false];
  const value = Number(numeral);
  const underflows = value === 0 && /^[-+0.]*[1-9]/.test(numeral);
  return underflows ? [0, false] : [value, Number.isFinite(value)];
}

export function asDouble(variant: QVariant): Converted {
  const { type, content } = variant;
  if (typeof content === "number" || typeof content === "bigint" || typeof content === "boolean")
    return [Number(content), true];
  const text = textIn(variant) ?? "";
  if (type !== "QByteArray") return parseDouble(unicodeNumeral(text));
  if (!BYTES_ARE_TRIMMED_FIRST && /^[\t-\r ]+$/.test(text)) return [0, true];
  const numeral = asciiNumeral(text);
  const [value, ok] = parseDouble(numeral);
  if (!ok) return [BYTES_OVERFLOW_TO_ZERO ? 0 : value, false];
  const isMisspelled =
    (!BYTES_SPELL_IN_ANY_CASE && /[A-Z]/.test(text)) ||
    (!BYTES_ARE_TRIMMED_FIRST && numeral !== text);
  return !Number.isFinite(value) && isMisspelled ? [0, false] : [value, true];
}

export function asFloat(variant: QVariant): Converted {
  const [value, ok] = asDouble(variant);
  if (TEXT_TO_FLOAT_IS_UNCHECKED || !Number.isFinite(value) || textIn(variant) === undefined)
    return [f(value), ok];
  if (Math.abs(value) > (2 - 2 ** -23) * 2 ** 127) return [value * Infinity, false];
  return value !== 0 && f(value) === 0 ? [0, false] : [f(value), ok];
}

/** C++'s conversion to a 64-bit integer on x86-64. */
function truncated(value: number): bigint {
  return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : INT64_MIN;
}

/** `qRound64`, with each step rounded by `step` as the variant's type rounds it. */
function rounded(value: number, step: (value: number) => number): bigint | undefined {
  if (VARIANT_ROUNDING_IS_EXACT) {
    if (Number.isNaN(value)) return undefined;
    return value >= 2 ** 63 ? INT64_MAX : truncated(Math.sign(value) * Math.round(Math.abs(value)));
  }
  if (value >= 0) return truncated(step(value + 0.5));
  if (VARIANT_TIES_GO_AWAY) return truncated(step(value - 0.5));
  const shift = truncated(step(value - 1));
  return BigInt.asIntN(64, truncated(step(step(value - step(Number(shift))) + 0.5)) + shift);
}

/** The integer that Qt makes of anything but text. */
function integerIn({ type, content }: QVariant): bigint | undefined {
  if (typeof content === "number") return rounded(content, type === "float" ? f : Number);
  if (typeof content === "bigint" || typeof content === "boolean") return BigInt(content);
  if (type === "QChar" && isOpaque(content)) return BigInt(streamOf(content).readUInt16());
  return undefined;
}

/** ASCII is read as a C string, up to its first zero. */
function integerNumeral(text: string, type: string | null): string {
  const isAscii = INTEGER_TEXT_IS_ASCII || type === "QByteArray";
  return isAscii ? asciiNumeral(text.split("\0", 1)[0]) : unicodeNumeral(text);
}

function parseInteger(numeral: string): bigint | undefined {
  // The test of its length keeps BigInt, which is not linear, from a long numeral.
  if (!/^[-+]?\d+$/.test(numeral) || Math.abs(Number(numeral)) > 2 ** 63) return undefined;
  const value = BigInt(numeral.slice(-20).replace(/^[-+]/, "")) * (numeral[0] === "-" ? -1n : 1n);
  return value >= INT64_MIN && value <= INT64_MAX ? value : undefined;
}

export function asInt(variant: QVariant): Converted {
  const { type, content } = variant;
  if (type === "QKeySequence" && isOpaque(content)) {
    const keys = streamOf(content);
    return [keys.readUInt32() && keys.readInt32(), true];
  }
  const text = textIn(variant);
  const integer =
    text === undefined ? integerIn(variant) : parseInteger(integerNumeral(text, type));
  return [Number(BigInt.asIntN(32, integer ?? 0n)), integer !== undefined];
}

export function asBool(variant: QVariant): boolean {
  const text = textIn(variant);
  return text === undefined ? Boolean(integerIn(variant)) : !/^(|0|false)$/i.test(text);
}
