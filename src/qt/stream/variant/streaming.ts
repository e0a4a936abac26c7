// How a QVariant crosses a stream: a type id, a null flag, a name if the id says so, then the value.
import { refuse } from "../../../support/errors";
import { latin1Of, textOf } from "../codeUnits";
import { afresh, readEntries, readItems, readVector, writeItems } from "../containers";
import { inWrittenOrder, sorted } from "../keyOrder";
import { PrimitiveStream } from "../PrimitiveStream";
import type { QDataStream } from "../QDataStream";
import { layoutOf, readValue, writeValue, type StoredValue } from "../values";
import { isOpaque, readOpaque, writeOpaque } from "./opaque";
import { Passage } from "./Passage";
import { DEEPEST_NESTING, QVariant, holding, refuseIfDamaged } from "./QVariant";
import { stepOf } from "./templates";
import {
  QT5_VERSION,
  eraOf,
  idOf,
  itemOf,
  nameOf,
  namedId,
  ownName,
  primitiveOf,
  storedName,
  strayIdText,
} from "./typeNames";

const NULL_FLAG_VERSION = 8;
const INVALID_ID = 0;

interface Header {
  id: number;
  name: string;
  nullFlag: boolean;
}

export function readHeader(stream: QDataStream): Header {
  const version = stream.version();
  const id = stream.readUInt32();
  const nullFlag = version >= NULL_FLAG_VERSION && stream.readBool();
  if (id !== namedId(version)) return { id, name: nameOf(id, version), nullFlag };
  // A C string, whose count includes its closing zero.
  const bytes = stream.readQByteArray() ?? new Uint8Array();
  const end = bytes.indexOf(0);
  return { id, name: ownName(textOf(bytes, 0, end < 0 ? bytes.length : end)), nullFlag };
}

export function readVariant(stream: QDataStream): QVariant {
  const { id, name, nullFlag } = readHeader(stream);
  if (id === INVALID_ID) {
    if (stream.version() < QT5_VERSION) stream.readQString();
    return new QVariant();
  }
  const content = readContent(stream, name, id);
  if (content !== undefined) return holding(name, content, nullFlag);
  stream.unknownId = id;
  const key = name === `#${id}` ? id : JSON.stringify(name.slice(0, 200));
  const type = key === id ? strayIdText(id, stream.version()) : key;
  stream.fail(
    PrimitiveStream.ReadCorruptData,
    `the size of a variant of type ${type} is not known: give the stream a reader for it with setVariantReader(${key}, reader), or check its version`,
  );
  return new QVariant();
}

export function readBare(stream: QDataStream, typeName: string): QVariant {
  const name = typeof typeName === "string" ? ownName(typeName) : "";
  const content = readContent(stream, name);
  if (content !== undefined) return holding(name, content, false);
  refuse(
    `QDataStream.readBare accepts the name of a type that is known or was given to setVariantReader${name && `, which ${name} is not`}`,
    typeName,
  );
}

/** Gives undefined, and reads nothing, for a type that it does not know. */
function readContent(stream: QDataStream, name: string, id?: number): unknown {
  const reader = stream.readers?.get(name) ?? stream.readers?.get(id!);
  if (reader) return readOpaque(stream, () => readNested(stream, () => reader(stream)), id);
  const ported = readPorted(stream, name);
  if (ported !== undefined) return ported;
  const step = stepOf(name, (item) => stream.readers?.has(item) ?? false);
  if (step === undefined) return undefined;
  const skip = (): void => {
    new Passage(name, stream).pass(step);
    if (stream.status() !== PrimitiveStream.Ok) stream.failedOpaque ??= name;
  };
  return readOpaque(stream, () => afresh(stream, skip), id);
}

function readPorted(stream: QDataStream, name: string): unknown {
  const primitive = primitiveOf(name);
  if (primitive) return stream[`read${primitive}`]();
  const layout = layoutOf(name);
  if (layout) return readValue(stream, layout, layout.type);
  const variant = (): QVariant => readVariant(stream);
  if (name === "QStringList") return readItems(stream, () => stream.readQString(), true);
  if (name === "QVariantList") return readNested(stream, () => readItems(stream, variant)) ?? [];
  if (name === "QVariantMap" || name === "QVariantHash") {
    const key = (): string | null => stream.readQString();
    const read = readNested(stream, () => readEntries(stream, key, variant)) ?? [];
    const entries = read.map(([text, item]) => [text ?? "", item] as const);
    const map = new Map(name === "QVariantMap" ? sorted(entries) : entries);
    stream.isLossy ||= map.size < read.length || read.some(([text]) => text === null);
    return map;
  }
  const item = itemOf(name);
  if (item === undefined) return undefined;
  const readItem = (): unknown => readPorted(stream, item);
  return name.startsWith("QList") ? readItems(stream, readItem) : readVector(stream, 1, readItem);
}

/** Calls `action` one level down, or `tooDeep` instead, so that no file overflows the call stack. */
function nested<T>(stream: QDataStream, action: () => T, tooDeep: (cause: string) => T): T {
  if (stream.depth >= DEEPEST_NESTING)
    return tooDeep(`variants nest at most ${DEEPEST_NESTING} deep`);
  stream.depth++;
  try {
    return action();
  } finally {
    stream.depth--;
  }
}

export function readNested<T>(stream: QDataStream, read: () => T): T | undefined {
  return nested<T | undefined>(
    stream,
    read,
    (cause) => void stream.fail(PrimitiveStream.ReadCorruptData, cause),
  );
}

export function writeVariant(stream: QDataStream, variant: QVariant): void {
  refuseIfDamaged(variant);
  const { type, content } = variant;
  const version = stream.version();
  const asRead = isOpaque(content) && eraOf(content.version) === eraOf(version) && content.id;
  const id = type === null ? INVALID_ID : asRead || idOf(type, version);
  stream.writeUInt32(id);
  if (version >= NULL_FLAG_VERSION) stream.writeBool(variant.nullFlag);
  if (type === null) {
    if (version < QT5_VERSION) stream.writeQString(null);
    return;
  }
  if (id === namedId(version)) stream.writeQByteArray(latin1Of(`${storedName(type)}\0`));
  writeBare(stream, variant);
}

export function writeBare(stream: QDataStream, { type, content }: QVariant): void {
  if (isOpaque(content)) writeOpaque(stream, type!, content);
  else writePorted(stream, type!, content);
}

function writePorted(stream: QDataStream, name: string, content: unknown): void {
  const primitive = primitiveOf(name);
  const layout = layoutOf(name);
  const item =
    name === "QStringList" ? "QString" : (primitive ?? layout) ? undefined : itemOf(name);
  if (primitive) stream[`write${primitive}`](content as never);
  else if (layout) writeValue(stream, layout, content as StoredValue);
  else if (item) writeItems(stream, content as unknown[], (one) => writePorted(stream, item, one));
  else
    nested(
      stream,
      () => writeVariants(stream, name, content),
      (cause) => {
        throw new RangeError(`QDataStream.write: ${cause}`);
      },
    );
}

function writeVariants(stream: QDataStream, name: string, content: unknown): void {
  if (name === "QVariantList") {
    writeItems(stream, content as QVariant[], (item) => writeVariant(stream, item));
  } else if (name === "QVariantMap" || name === "QVariantHash") {
    const map = content as Map<string, QVariant>;
    writeItems(stream, name === "QVariantMap" ? inWrittenOrder(map) : [...map], ([key, item]) =>
      writeVariant(stream.writeQString(key), item),
    );
  } else {
    throw new TypeError(`A variant of ${name} has no form in a stream`);
  }
}
