// A variant in JSON.
import { QREAL_IS_DOUBLE } from "#release";
import { f } from "../../../numeric/float";
import { isBytes } from "../../../support/arguments";
import { toJsonForm } from "../../value/json";
import { hexDigit, textOf } from "../codeUnits";
import { isMap } from "../containers";
import { sorted } from "../keyOrder";
import { QDataStream } from "../QDataStream";
import { layoutOf } from "../values";
import { isOpaque, streamOf, type Opaque } from "./opaque";
import { DEEPEST_NESTING, fits, holding, type Damage, type QVariant } from "./QVariant";
import { itemOf, ownName, primitiveOf } from "./typeNames";

/** A variant in JSON, as in `{"type": "double", "content": "NaN", "nullFlag": false}`. */
export interface VariantJson {
  /** Its `typeName()`. */
  type: string | null;
  /**
   * A Qt value or a number in its own JSON form, a 64-bit integer in decimal, bytes in hex, a list
   * as an array, or a map as an array of `[key, variant]`. An opaque variant has an object with its
   * bytes and their format.
   */
  content?: unknown;
  /** The flag that a stream stores beside the type. */
  nullFlag: boolean;
}

export function toVariantJson({ type, content, nullFlag }: QVariant): VariantJson {
  return content === undefined ? { type, nullFlag } : { type, content: encode(content), nullFlag };
}

function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < digits.length; i++)
    digits[i] = "0123456789abcdef".charCodeAt(i % 2 ? bytes[i >> 1] & 15 : bytes[i >> 1] >> 4);
  return textOf(digits);
}

function encode(content: unknown): unknown {
  if (typeof content === "number") return (toJsonForm("n", [content]).n as unknown[])[0];
  if (typeof content === "bigint") return String(content);
  if (typeof content !== "object" || content === null) return content;
  if (isBytes(content)) return toHex(content);
  if (Array.isArray(content) || isMap(content)) return Array.from(content as unknown[], encode);
  if (isOpaque(content)) {
    const { bytes, version, littleEndian, precision, id } = content;
    return { bytes: toHex(bytes), version, littleEndian, precision, ...(id && { id }) };
  }
  return (content as Partial<QVariant>).toJSON?.() ?? { ...content };
}

function wrong(found: string): never {
  throw new TypeError(`QVariant.fromJSON accepts what a variant's toJSON gave; ${found}`);
}

export function fromVariantJson(json: unknown, depth = 0): QVariant {
  if (depth > DEEPEST_NESTING)
    throw new RangeError(`QVariant.fromJSON: variants nest at most ${DEEPEST_NESTING} deep`);
  if (typeof json === "string") wrong("parse the text first");
  const { type, content, nullFlag } = (json ?? {}) as Partial<VariantJson>;
  if ((type !== null && typeof type !== "string") || typeof nullFlag !== "boolean")
    wrong('this has no "type" and "nullFlag"');
  if (type === null) return holding(null, content === undefined ? content : damage(content), true);
  if ((content as Partial<Opaque> | null | undefined)?.version !== undefined)
    return holding(type, opened(type, opaque(content as Record<string, unknown>)), nullFlag);
  const name = ownName(type);
  const decoded = decode(name, content, depth);
  return fits(decoded, name)
    ? holding(name, decoded, nullFlag)
    : wrong(`the content is no ${name}`);
}

function damage(content: unknown): Damage {
  const { text, error } = (content ?? {}) as Partial<Damage>;
  return typeof text === "string" && typeof error === "string"
    ? { text, error }
    : wrong("an invalid variant has no content");
}

function opaque({ bytes, version, littleEndian, precision, id }: Record<string, unknown>): Opaque {
  const isWithin = (value: unknown, lowest: number, highest: number): value is number =>
    Number.isInteger(value) && (value as number) >= lowest && (value as number) <= highest;
  const decoded = typeof bytes === "string" && fromHex(bytes);
  return decoded &&
    isWithin(version, QDataStream.Qt_4_0, QDataStream.Qt_6_11) &&
    typeof littleEndian === "boolean" &&
    isWithin(precision, 0, 1) &&
    (id === undefined || isWithin(id, 1, 0xffffffff))
    ? { bytes: decoded, version, littleEndian, precision, id, parsed: undefined }
    : wrong("this is not the content of an opaque variant");
}

/** Stored JSON may have Qt 4's quaternions and 3x3 matrices, or lists of them, as opaque bytes. */
function opened(type: string, content: Opaque): unknown {
  if (!QREAL_IS_DOUBLE || !/^Q(Quaternion|Matrix3x3)$/.test(itemOf(type) ?? type)) return content;
  const stream = streamOf(content);
  const variant = stream.readBare(type);
  return stream.atEnd() && stream.status() === QDataStream.Ok ? variant.content : content;
}

function fromHex(text: string): Uint8Array | undefined {
  if (text.length % 2 === 1 || /[^\da-f]/i.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map(
    (_, i) => 16 * hexDigit(text.charCodeAt(2 * i)) + hexDigit(text.charCodeAt(2 * i + 1)),
  );
}

/** Bytes in the form that `JSON.stringify` gives a Uint8Array, which stored variants may have. */
function fromIndexed(json: object): Uint8Array | undefined {
  const entries = Object.entries(json);
  return entries.every(([key, byte], i) => key === `${i}` && byte === (+byte & 0xff))
    ? Uint8Array.from(entries, ([, byte]) => byte)
    : undefined;
}

/** What it gives for the wrong JSON does not fit the type. */
function decode(name: string, json: unknown, depth: number): unknown {
  const primitive = primitiveOf(name);
  if (primitive === "QString" || primitive === "Bool" || json === null) return json;
  if (primitive === "QByteArray")
    return typeof json === "object" ? fromIndexed(json) : typeof json === "string" && fromHex(json);
  if (primitive?.endsWith("64"))
    return typeof json === "string" && /^-?\d{1,20}$/.test(json) && BigInt(json);
  if (primitive) {
    const isSpelled = typeof json === "string" && /^(NaN|-?Infinity|-0)$/.test(json);
    return (typeof json === "number" || isSpelled) && (name === "float" ? f : Number)(+json);
  }
  if (!Array.isArray(json)) return layoutOf(name)?.type.fromJSON(json);
  if (name === "QVariantList") return Array.from(json, (item) => fromVariantJson(item, depth + 1));
  if (name === "QVariantMap" || name === "QVariantHash") {
    const entries = Array.from(json, (entry): [unknown, QVariant] =>
      Array.isArray(entry) && entry.length === 2
        ? [entry[0], fromVariantJson(entry[1], depth + 1)]
        : wrong("a map's entry is not [key, variant]"),
    );
    return new Map(name === "QVariantMap" ? sorted(entries) : entries);
  }
  const item = name === "QStringList" ? "QString" : itemOf(name);
  return item && Array.from(json, (one) => decode(item, one, depth));
}
