// What a variant gives when it is asked for a list or a map.
import { CONTAINERS_CONVERT, HASH_CONVERTS_TO_MAP } from "#release";
import { isBytes } from "../../../support/arguments";
import { isMap } from "../containers";
import { sorted } from "../keyOrder";
import { QDataStream } from "../QDataStream";
import { refuseConversion, refuseIfOneOf } from "./conversions";
import { copyOfMap } from "./mapCopies";
import { isOpaque, streamOf } from "./opaque";
import { QVariant, holding } from "./QVariant";
import { isListTemplate, partsOf, stepOf } from "./templates";
import { asText } from "./text";
import { itemOf } from "./typeNames";

export function asStrings(variant: QVariant): string[] {
  const { type } = variant;
  if (type === "QString") return [asText(variant)];
  return type === "QStringList" || type === "QVariantList" ? asList(variant).map(asText) : [];
}

/** The items of an opaque container, each as the variants of these types. */
function itemsOf(variant: QVariant, types: string[], to: string): QVariant[][] {
  const { content } = variant;
  if (!isOpaque(content) || types.some((type) => stepOf(type) === undefined))
    refuseConversion(variant, to);
  const stream = streamOf(content);
  const items = stream.readList(() =>
    types.map((type) => (type === "QVariant" ? stream.read(QVariant) : stream.readBare(type))),
  );
  return stream.status() === QDataStream.Ok ? items : refuseConversion(variant, to);
}

function characterOf(code: number): QVariant {
  return new QDataStream().writeUInt16(code).readBare("QChar");
}

export function asList(variant: QVariant): QVariant[] {
  const { type, content } = variant;
  refuseIfOneOf(variant, /^Q(VariantList|StringList|(Json|Cbor)(Array|Value))$/, "a list");
  if (type === "QVariantList") return [...(content as QVariant[])];
  const item = type === "QStringList" ? "QString" : CONTAINERS_CONVERT && itemOf(type ?? "");
  if (item && Array.isArray(content)) return content.map((one) => holding(item, one, false));
  if (!CONTAINERS_CONVERT) return [];
  if (typeof content === "string")
    return content.split("").map((unit) => characterOf(unit.charCodeAt(0)));
  if (isBytes(content))
    return Array.from(new Int8Array(content), (byte) => holding("char", byte, false));
  if (!isOpaque(content)) return [];
  const [template, ...types] = partsOf(type === "QByteArrayList" ? "QList<QByteArray>" : type!);
  return isListTemplate(template) ? itemsOf(variant, types, "a list").flat() : [];
}

/** By the content that they were made from. */
const convertedMaps = /* @__PURE__ */ new WeakMap<object, Map<string, QVariant>>();

export function asMap(variant: QVariant): Map<string, QVariant> {
  const { type, content } = variant;
  refuseIfOneOf(variant, /^Q(Variant(Map|Hash)|JsonObject|CborMap|(Json|Cbor)Value)$/, "a map");
  if (type === "QVariantMap") return copyOfMap(content as Map<string, QVariant>);
  const [template, ...types] = partsOf(type ?? "");
  const converts = isMap(content)
    ? HASH_CONVERTS_TO_MAP
    : CONTAINERS_CONVERT && /^Q(Map|Hash)$/.test(template);
  if (!converts) return new Map();
  let map = convertedMaps.get(content as object);
  if (map === undefined) {
    const entries = isMap(content)
      ? (content as Map<string, QVariant>)
      : itemsOf(variant, types, "a map").map(([key, item]) => [asText(key), item] as const);
    convertedMaps.set(content as object, (map = new Map(sorted(entries))));
  }
  return copyOfMap(map);
}
