// What a variant gives when it is asked for text or bytes.
import {
  BYTES_END_AT_ZERO,
  CHAR_IS_A_COUNT,
  HALF_PAIR_IS_DROPPED,
  UUID_CONVERTS_TO_BYTES,
  VARIANT_TEXT_IS_UTF8,
} from "#release";
import { isBytes } from "../../../support/arguments";
import { latin1Of, textOf } from "../codeUnits";
import { textOfUtf8, utf8Of } from "../utf8";
import { refuseConversion, refuseIfOneOf } from "./conversions";
import { textOfOpaque } from "./meanings";
import { numberText } from "./numberText";
import { isOpaque } from "./opaque";
import type { QVariant } from "./QVariant";

const CHARS = /^(u|signed )?char$/;

function decoded(bytes: Uint8Array): string {
  const end = BYTES_END_AT_ZERO ? bytes.indexOf(0) : -1;
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return VARIANT_TEXT_IS_UTF8 ? textOfUtf8(text, true) : textOf(text);
}

export function asText(variant: QVariant): string {
  const { type, content } = variant;
  if (typeof content === "string") return content;
  if (type === null) return "";
  if (typeof content === "number") {
    if (CHARS.test(type)) return String.fromCharCode(content & 0xff);
    if (type === "double" || type === "float") return numberText(content, type);
  }
  if (typeof content !== "object") return String(content);
  if (isBytes(content)) return decoded(content);
  refuseIfOneOf(
    variant,
    /^(Q(Font|KeySequence|StringList|(Json|Cbor)Value|CborSimpleType)|char(16|32)_t|qfloat16)$/,
    "text",
  );
  if (isOpaque(content)) return textOfOpaque(type, content) ?? refuseConversion(variant, "text");
  const isOneString = type === "QStringList" && (content as string[]).length === 1;
  return isOneString ? ((content as string[])[0] ?? "") : "";
}

export function asBytes(variant: QVariant): Uint8Array {
  const { type, content } = variant;
  if (isBytes(content)) return new Uint8Array(content);
  if (typeof content === "string")
    return VARIANT_TEXT_IS_UTF8
      ? utf8Of(content, HALF_PAIR_IS_DROPPED)
      : latin1Of(content.replace(/[^\0-\xff]/g, "?"));
  if (CHAR_IS_A_COUNT && typeof content === "number" && CHARS.test(type!))
    return new Uint8Array(Math.max(0, content)).fill(1);
  refuseIfOneOf(variant, /^(QCbor(Value|SimpleType)|qfloat16)$/, "bytes");
  if (type === "double" || type === "float")
    return latin1Of(numberText(content as number, type, true));
  const converts =
    typeof content !== "object" ||
    (UUID_CONVERTS_TO_BYTES && type === "QUuid") ||
    type === "QColor";
  return latin1Of(converts ? asText(variant) : "");
}
