// What a variant gives when it is asked for a number or a boolean.
import {
  BYTES_ARE_C_NUMERALS,
  BYTES_ARE_TRIMMED_FIRST,
  BYTES_MAY_END_IN_BLANKS,
  BYTES_OVERFLOW_TO_ZERO,
  BYTES_SPELL_IN_ANY_CASE,
  FLOAT_RANGE_HAS_TWO_ENDS,
  FLOAT_ROUNDS_AS_FLOAT,
  FLOAT_TEXT_MAY_BE_INFINITE,
  INTEGER_TEXT_IS_ASCII,
  NEXT_LINE_IS_BLANK,
  TEXT_HAS_UNICODE_MINUS,
  TEXT_OVERFLOWS_TO_INFINITY,
  TEXT_TO_FLOAT_IS_UNCHECKED,
  VARIANT_ROUNDING_IS_EXACT,
  VARIANT_TIES_GO_AWAY,
} from "#release";
import { f } from "../../../numeric/float";
import { isBytes } from "../../../support/arguments";
import { textOf } from "../codeUnits";
import { isOpaque, streamOf } from "./opaque";
import type { QVariant } from "./QVariant";

export type Converted<T = number> = [value: T, ok: boolean];

/** For what Qt converts by means that are not here, where an empty result would be a wrong one. */
export function refuseConversion({ type }: QVariant, to: string): never {
  throw new TypeError(
    `Qt may convert this ${type} to ${to}, but here it is opaque: its value() gives its bytes`,
  );
}

export function refuseIfOneOf(variant: QVariant, types: RegExp, to: string): void {
  if (isOpaque(variant.content) && types.test(variant.type!)) refuseConversion(variant, to);
}

const OPAQUE_NUMBERS = /^(Q(Json|Cbor)Value|QCborSimpleType|qfloat16)$/;
const INT64_MIN = -0x8000000000000000n;
const INT64_MAX = 0x7fffffffffffffffn;

/** The text of a QString or QByteArray. */
function textIn({ content }: QVariant): string | undefined {
  if (content === null) return "";
  return typeof content === "string" ? content : isBytes(content) ? textOf(content) : undefined;
}

function asciiNumeral(text: string): string {
  if (/[\x80-\uffff]/.test(text)) return "";
  return BYTES_MAY_END_IN_BLANKS ? text.trim() : text.trimStart();
}

function unicodeNumeral(text: string): string {
  // JavaScript and Qt disagree on whether these two are blanks.
  if (text.includes("\ufeff")) return "";
  const numeral = (NEXT_LINE_IS_BLANK ? text.replace(/\x85/g, " ") : text).trim();
  return TEXT_HAS_UNICODE_MINUS ? numeral.replace(/\u2212/g, "-") : numeral;
}

function parseDouble(numeral: string): Converted {
  if (/^(nan|[-+]?inf)$/i.test(numeral))
    return [/nan/i.test(numeral) ? NaN : numeral[0] === "-" ? -Infinity : Infinity, true];
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(numeral)) return [0, false];
  const value = Number(numeral);
  const underflows = value === 0 && /^[-+0.]*[1-9]/.test(numeral);
  const fails = underflows || (!TEXT_OVERFLOWS_TO_INFINITY && !Number.isFinite(value));
  return fails ? [0, false] : [value, Number.isFinite(value)];
}

export function asDouble(variant: QVariant): Converted {
  const { type, content } = variant;
  if (typeof content === "number" || typeof content === "bigint" || typeof content === "boolean")
    return [Number(content), true];
  refuseIfOneOf(variant, OPAQUE_NUMBERS, "a number");
  const text = textIn(variant) ?? "";
  return type === "QByteArray" ? parseBytes(text) : parseDouble(unicodeNumeral(text));
}

function parseBytes(bytes: string): Converted {
  const text = BYTES_ARE_C_NUMERALS ? bytes.split("\0", 1)[0] : bytes;
  const allowsBlanks = BYTES_ARE_C_NUMERALS || BYTES_MAY_END_IN_BLANKS;
  if (BYTES_MAY_END_IN_BLANKS && !BYTES_ARE_TRIMMED_FIRST && /^[\t-\r ]+$/.test(text))
    return [0, true];
  const numeral = allowsBlanks ? asciiNumeral(text) : text;
  const [value, ok] = parseDouble(numeral);
  if (!ok) return [BYTES_OVERFLOW_TO_ZERO ? 0 : value, false];
  const isMisspelled =
    (!BYTES_SPELL_IN_ANY_CASE && /[A-Z]/.test(text)) ||
    (!BYTES_ARE_TRIMMED_FIRST && numeral !== text);
  return !Number.isFinite(value) && isMisspelled ? [0, false] : [value, true];
}

export function asFloat(variant: QVariant): Converted {
  const [value, ok] = asDouble(variant);
  const isUnchecked =
    TEXT_TO_FLOAT_IS_UNCHECKED || (!FLOAT_TEXT_MAY_BE_INFINITE && variant.type === "QByteArray");
  if (isUnchecked || textIn(variant) === undefined) return [f(value), ok];
  if (FLOAT_TEXT_MAY_BE_INFINITE && !Number.isFinite(value)) return [value, ok];
  if (Math.abs(value) > (2 - 2 ** -23) * 2 ** 127)
    return [FLOAT_RANGE_HAS_TWO_ENDS ? value * Infinity : 0, false];
  return FLOAT_RANGE_HAS_TWO_ENDS && value !== 0 && f(value) === 0 ? [0, false] : [f(value), ok];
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
function integerIn(variant: QVariant): bigint | undefined {
  const { type, content } = variant;
  if (typeof content === "number")
    return rounded(content, type === "float" && FLOAT_ROUNDS_AS_FLOAT ? f : Number);
  if (typeof content === "bigint" || typeof content === "boolean") return BigInt(content);
  if (type === "QChar" && isOpaque(content)) return BigInt(streamOf(content).readUInt16());
  refuseIfOneOf(variant, OPAQUE_NUMBERS, "a number");
  return undefined;
}

/** ASCII is read as a C string, up to its first zero. */
function integerNumeral(text: string, type: string | null): string {
  const isAscii = INTEGER_TEXT_IS_ASCII || type === "QByteArray";
  return isAscii ? asciiNumeral(text.split("\0", 1)[0]) : unicodeNumeral(text);
}

function parseInteger(numeral: string, isSigned: boolean): bigint | undefined {
  // The test of its length keeps BigInt, which is not linear, from a long numeral.
  if (!/^[-+]?\d+$/.test(numeral) || Math.abs(Number(numeral)) > 2 ** 64) return undefined;
  if (!isSigned && numeral[0] === "-") return undefined;
  const value = BigInt(numeral.slice(-20).replace(/^[-+]/, "")) * (numeral[0] === "-" ? -1n : 1n);
  return (isSigned ? BigInt.asIntN : BigInt.asUintN)(64, value) === value ? value : undefined;
}

function asInteger(variant: QVariant, isSigned: boolean): Converted<bigint> {
  const text = textIn(variant);
  const integer =
    text === undefined
      ? integerIn(variant)
      : parseInteger(integerNumeral(text, variant.type), isSigned);
  return [BigInt.asIntN(64, integer ?? 0n), integer !== undefined];
}

export function asLongLong(variant: QVariant): Converted<bigint> {
  return asInteger(variant, true);
}

export function asInt(variant: QVariant): Converted {
  const { type, content } = variant;
  if (type === "QKeySequence" && isOpaque(content)) {
    const keys = streamOf(content);
    return [keys.readUInt32() && keys.readInt32(), true];
  }
  const [integer, ok] = asInteger(variant, true);
  return [Number(BigInt.asIntN(32, integer)), ok];
}

export function asUInt(variant: QVariant): Converted {
  const [integer, ok] = asInteger(variant, false);
  return [Number(BigInt.asUintN(32, integer)), ok];
}

export function asBool(variant: QVariant): boolean {
  const text = textIn(variant);
  return text === undefined ? Boolean(integerIn(variant)) : !/^(|0|false)$/i.test(text);
}
