import { STREAM_VERSION } from "#release";
import { refuse } from "../../support/errors";
import type { QtValue } from "../value/QtValue";
import type { QVector2D } from "../vector/QVector2D";
import type { QVector3D } from "../vector/QVector3D";
import type { QVector4D } from "../vector/QVector4D";
import { isMap, readEntries, readFloats, readVector, writeItems } from "./containers";
import { inWrittenOrder, sorted } from "./keyOrder";
import { PrimitiveStream } from "./PrimitiveStream";
import {
  isDouble,
  layoutOf,
  readValue,
  readValues,
  reserveFor,
  writeValue,
  type StoredValue,
  type ValueClass,
} from "./values";
import { type QVariant, isVariant } from "./variant/QVariant";
import { readBare, readVariant, writeBare, writeVariant } from "./variant/streaming";

/**
 * How a list or a map reads one item: a value class or QVariant, or a function that reads it from
 * the stream that it is given.
 *
 * @typeParam T - The item's type.
 */
export type ItemReader<T> = (new () => T) | ((stream: QDataStream) => T);

/**
 * Reads and writes Qt's binary format, byte for byte.
 *
 * ```ts
 * import { QDataStream, QVector3D } from "qmath3d";
 *
 * const bytes = new QDataStream().writeQString("mesh").writeList([new QVector3D(1, 2, 3)]).bytes();
 * const stream = new QDataStream(bytes);
 * stream.readQString(); // => mesh
 * stream.readList(QVector3D); // => [ QVector3D(1, 2, 3) ]
 * ```
 *
 * A stream has no header, so the reader must set the version, byte order and precision that the
 * writer used. The defaults are Qt's: big-endian, and 8 bytes for every float. A read that fails
 * sets {@link status} and does not throw. A write that throws leaves the bytes and the
 * position as they were.
 */
export class QDataStream extends PrimitiveStream {
  /** The format version of Qt 1.0, which `setVersion` refuses. */
  static readonly Qt_1_0 = 1;
  /** The format version of Qt 2.0, which `setVersion` refuses. */
  static readonly Qt_2_0 = 2;
  /** The format version of Qt 2.1, which `setVersion` refuses. */
  static readonly Qt_2_1 = 3;
  /** The format version of Qt 3.0, which `setVersion` refuses. */
  static readonly Qt_3_0 = 4;
  /** The format version of Qt 3.1, which `setVersion` refuses. */
  static readonly Qt_3_1 = 5;
  /** The format version of Qt 3.3, which `setVersion` refuses. */
  static readonly Qt_3_3 = 6;
  /** The format version of Qt 4.0. */
  static readonly Qt_4_0 = 7;
  /** The format version of Qt 4.1. */
  static readonly Qt_4_1 = 7;
  /** The format version of Qt 4.2. */
  static readonly Qt_4_2 = 8;
  /** The format version of Qt 4.3. */
  static readonly Qt_4_3 = 9;
  /** The format version of Qt 4.4. */
  static readonly Qt_4_4 = 10;
  /** The format version of Qt 4.5. */
  static readonly Qt_4_5 = 11;
  /** The format version of Qt 4.6. */
  static readonly Qt_4_6 = 12;
  /** The format version of Qt 4.7. */
  static readonly Qt_4_7 = 12;
  /** The format version of Qt 4.8. */
  static readonly Qt_4_8 = 12;
  /** The same as `Qt_4_8`. Qt has the name, though there was no such release. */
  static readonly Qt_4_9 = 12;
  /** The format version of Qt 5.0. */
  static readonly Qt_5_0 = 13;
  /** The format version of Qt 5.1. */
  static readonly Qt_5_1 = 14;
  /** The format version of Qt 5.2. */
  static readonly Qt_5_2 = 15;
  /** The format version of Qt 5.3. */
  static readonly Qt_5_3 = 15;
  /** The format version of Qt 5.4. */
  static readonly Qt_5_4 = 16;
  /** The format version of Qt 5.5. */
  static readonly Qt_5_5 = 16;
  /** The format version of Qt 5.6. */
  static readonly Qt_5_6 = 17;
  /** The format version of Qt 5.7. */
  static readonly Qt_5_7 = 17;
  /** The format version of Qt 5.8. */
  static readonly Qt_5_8 = 17;
  /** The format version of Qt 5.9. */
  static readonly Qt_5_9 = 17;
  /** The format version of Qt 5.10. */
  static readonly Qt_5_10 = 17;
  /** The format version of Qt 5.11. */
  static readonly Qt_5_11 = 17;
  /** The format version of Qt 5.12. */
  static readonly Qt_5_12 = 18;
  /** The format version of Qt 5.13. */
  static readonly Qt_5_13 = 19;
  /** The format version of Qt 5.14. */
  static readonly Qt_5_14 = 19;
  /** The format version of Qt 5.15. */
  static readonly Qt_5_15 = 19;
  /** The format version of Qt 6.0. */
  static readonly Qt_6_0 = 20;
  /** The format version of Qt 6.1. */
  static readonly Qt_6_1 = 20;
  /** The format version of Qt 6.2. */
  static readonly Qt_6_2 = 20;
  /** The format version of Qt 6.3. */
  static readonly Qt_6_3 = 20;
  /** The format version of Qt 6.4. */
  static readonly Qt_6_4 = 20;
  /** The format version of Qt 6.5. */
  static readonly Qt_6_5 = 20;
  /** The format version of Qt 6.6. */
  static readonly Qt_6_6 = 21;
  /** The format version of Qt 6.7. */
  static readonly Qt_6_7 = 22;
  /** The format version of Qt 6.8. */
  static readonly Qt_6_8 = 22;
  /** The format version of Qt 6.9. */
  static readonly Qt_6_9 = 22;
  /** The format version of Qt 6.10. */
  static readonly Qt_6_10 = 23;
  /** The format version of Qt 6.11. */
  static readonly Qt_6_11 = 24;
  /** The format version of Qt 6.12. */
  static readonly Qt_6_12 = 24;
  /** The format version of this entry's release, which a new stream has. */
  static readonly Qt_DefaultCompiledVersion: number = STREAM_VERSION;

  /** @internal */
  unknownId: number | null = null;
  /** @internal The first opaque type whose bytes were not as its layout says. */
  failedOpaque?: string;
  /** @internal By type id or name. */
  readers?: Map<number | string, (stream: QDataStream) => unknown>;
  /** @internal How many variants are open around what is being read or written. */
  depth = 0;

  /**
   * `stream << value`. A matrix goes row by row without its flags, and a quaternion scalar first.
   */
  write(value: QtValue | QVariant): this;
  /** The same for any value that can be stored, polygons included. */
  write(value: StoredValue | QVariant): this;
  write(value: StoredValue | QVariant): this {
    const layout = layoutOf(value?.className);
    if (layout) writeValue(this, layout, value as StoredValue);
    else if (isVariant(value)) this.wholly(() => writeVariant(this, value));
    else
      refuse(
        "QDataStream.write accepts a Qt value or a QVariant; numbers go through writeFloat, writeInt32 and the like",
        value,
      );
    return this;
  }

  /**
   * `stream >> value`, given the class: `stream.read(QVector3D)`. Past the end, the missing
   * components are 0. A matrix has its flags worked out afresh. A variant of a type whose size is
   * not known is invalid and sets `ReadCorruptData`: see {@link setVariantReader}.
   */
  read<T extends QtValue | QVariant>(type: new () => T): T;
  /** The same for any value that can be stored, polygons included. */
  read<T extends StoredValue | QVariant>(type: new () => T): T;
  read(type: new () => StoredValue | QVariant): StoredValue | QVariant {
    const layout = layoutOf(type?.prototype?.className);
    if (layout) return readValue(this, layout, type as ValueClass);
    if (isVariant(type?.prototype)) return readVariant(this);
    refuse("QDataStream.read accepts a Qt value class or QVariant", type);
  }

  /**
   * `stream >> value` for a type that has no class here: `stream.readBare("QColor")`. It takes the
   * name of anything that a variant can hold, and gives such a variant. Another name throws a
   * TypeError, unless {@link setVariantReader} was given it.
   */
  readBare(typeName: string): QVariant {
    return readBare(this, typeName);
  }

  /** Writes what a variant holds without its type, as {@link readBare} reads it. */
  writeBare(variant: QVariant): this {
    if (!isVariant(variant) || !variant.isValid())
      refuse("QDataStream.writeBare accepts a valid QVariant", variant);
    return this.wholly(() => writeBare(this, variant));
  }

  /** `stream << list`, for a QList or QVector of Qt values or variants. */
  writeList(items: readonly (QtValue | QVariant)[]): this;
  /** The same for any values that can be stored, polygons included. */
  writeList(items: readonly (StoredValue | QVariant)[]): this;
  /** The same for any items, with a function that writes one to the stream that it is given. */
  writeList<T>(items: readonly T[], writeItem: (item: T, stream: QDataStream) => unknown): this;
  /** The same with a function that knows the stream. */
  writeList<T>(items: readonly T[], writeItem: (item: T) => unknown): this;
  writeList<T>(items: readonly T[], writeItem?: (item: T, stream: QDataStream) => unknown): this {
    if (!Array.isArray(items) || (writeItem !== undefined && typeof writeItem !== "function"))
      refuse("QDataStream.writeList accepts (array) or (array, function)", items, writeItem);
    return this.wholly(() => {
      if (writeItem === undefined) reserveFor(this, items);
      writeItems(this, items, (item) => (writeItem ? writeItem(item, this) : this.write(item)));
    });
  }

  /**
   * `stream >> list`, given the items' class or a function that reads one, such as
   * `(s) => s.readDouble()`. Any other class, as `Number`, throws a TypeError, and so does a
   * function that reads nothing.
   *
   * If any item fails, or the count is larger than the data, the list is empty. Before Qt 5.9 a list of
   * up to 65,536 items that is cut off keeps its count. More than 2^26 items set
   * `SizeLimitExceeded`.
   */
  readList<T>(item: ItemReader<T>): T[];
  /** The same with a function that knows the stream. */
  readList<T>(item: (new () => T) | (() => T)): T[];
  readList<T>(item: ItemReader<T>): T[] {
    const layout = layoutOf(item?.prototype?.className);
    if (layout) return readValues(this, layout, item as ValueClass) as T[];
    return readVector(this, 1, this.readerOf("readList", item));
  }

  /**
   * {@link readList} for vectors, straight into the packed floats that the array operations and WebGL
   * take: x, y, z, x, y, z and so on for a QVector3D. It fails as `readList` does.
   */
  readPacked(type: new () => QVector2D | QVector3D | QVector4D): Float32Array {
    const name: unknown = type?.prototype?.className;
    if (name !== "QVector2D" && name !== "QVector3D" && name !== "QVector4D")
      refuse("QDataStream.readPacked accepts the class QVector2D, QVector3D or QVector4D", type);
    const { of, kind } = layoutOf(name)!;
    return readFloats(this, of as number, this.realSize(isDouble(kind) ? 8 : 4));
  }

  /** `stream << list` for a QStringList. */
  writeStringList(strings: readonly string[]): this {
    if (!Array.isArray(strings) || !Array.from(strings).every((item) => typeof item === "string"))
      refuse("QDataStream.writeStringList accepts an array of strings", strings);
    return this.writeList(strings, (text) => this.writeQString(text));
  }

  /** `stream >> list` for a QStringList. A null string is empty, and so is a list that fails. */
  readStringList(): string[] {
    return this.readBare("QStringList").value<string[]>();
  }

  /**
   * `stream << map`, for a QMap or QHash. By default the keys are strings, and the values are Qt
   * values or variants. The keys go in the order that this release's QMap writes them, if they are of
   * a kind that {@link readMap} sorts.
   */
  writeMap<Key = string, T = QVariant>(
    map: ReadonlyMap<Key, T>,
    writeValue?: (value: T, stream: QDataStream) => unknown,
    writeKey?: (key: Key, stream: QDataStream) => unknown,
  ): this {
    if (!isMap(map) || !areWriters(writeValue, writeKey))
      refuse(
        "QDataStream.writeMap accepts (Map, writeValue?, writeKey?)",
        map,
        writeValue,
        writeKey,
      );
    return this.writeEntries(inWrittenOrder<[Key, T]>(map), writeValue, writeKey);
  }

  /**
   * `stream >> map`, for a QMap or QHash. By default it is a QVariantMap; `value` and `key` read
   * other types as for {@link readList}. Of equal keys the last counts: {@link readMultiMap} keeps
   * them all. If any entry fails, the map is empty. More than 2^24 entries set `SizeLimitExceeded`.
   *
   * The keys are sorted as C++ sorts them if they are numbers, booleans, strings or bytes, arrays of
   * those for a QPair or QList, or what {@link readBare} gives for a type that has an order, such as
   * QDate or QUuid. Other keys keep the order of the stream.
   */
  readMap<T = QVariant, Key = string>(value?: ItemReader<T>, key?: ItemReader<Key>): Map<Key, T> {
    return new Map(sorted(this.readEntries("readMap", value, key)));
  }

  /**
   * `stream << map`, for a QMultiMap or QMultiHash, given as `[key, value]` pairs. Pairs with equal
   * keys are taken in the order that C++ iterates over them, the newest first. The rest is as for
   * {@link writeMap}.
   */
  writeMultiMap<Key = string, T = QVariant>(
    entries: readonly (readonly [Key, T])[],
    writeValue?: (value: T, stream: QDataStream) => unknown,
    writeKey?: (key: Key, stream: QDataStream) => unknown,
  ): this {
    const isPair = (entry: unknown): boolean => Array.isArray(entry) && entry.length === 2;
    if (
      !Array.isArray(entries) ||
      !Array.from(entries).every(isPair) ||
      !areWriters(writeValue, writeKey)
    )
      refuse(
        "QDataStream.writeMultiMap accepts (array of [key, value], writeValue?, writeKey?)",
        entries,
        writeValue,
        writeKey,
      );
    return this.writeEntries(inWrittenOrder(entries, true), writeValue, writeKey);
  }

  /**
   * `stream >> map`, for a QMultiMap or QMultiHash: every `[key, value]` pair, in the order that C++
   * then iterates over a QMultiMap. Of equal keys, the one that was read last comes first. The rest is
   * as for {@link readMap}.
   */
  readMultiMap<T = QVariant, Key = string>(
    value?: ItemReader<T>,
    key?: ItemReader<Key>,
  ): [Key, T][] {
    return sorted(this.readEntries("readMultiMap", value, key).reverse(), true);
  }

  /**
   * Teaches this stream a type of variant, by its name or by the id that this version gives it.
   * `reader` must read the value, and no more, from the stream that it is given. The variant is then
   * opaque: it writes back the bytes that were read, and its `value()` is what `reader` returned.
   */
  setVariantReader(type: string | number, reader: (stream: QDataStream) => unknown): void {
    if ((typeof type !== "string" && !Number.isInteger(type)) || typeof reader !== "function")
      refuse("QDataStream.setVariantReader accepts (type name or id, function)", type, reader);
    this.writable();
    (this.readers ??= new Map()).set(type, reader);
  }

  /**
   * The type id of the last variant that could not be read for its type, or null if there was none.
   * {@link errorString} has its name.
   */
  unknownTypeId(): number | null {
    return this.unknownId;
  }

  private readEntries<T, Key>(
    member: string,
    value?: ItemReader<T>,
    key?: ItemReader<Key>,
  ): [Key, T][] {
    const readKey = key === undefined ? () => this.readQString() ?? "" : this.readerOf(member, key);
    const readItem = value === undefined ? () => readVariant(this) : this.readerOf(member, value);
    return readEntries(this, readKey as () => Key, readItem as () => T);
  }

  private writeEntries<Key, T>(
    entries: readonly (readonly [Key, T])[],
    writeValue: (value: T, stream: QDataStream) => unknown = (value) =>
      this.write(value as QtValue),
    writeKey: (key: Key, stream: QDataStream) => unknown = (key) =>
      this.writeQString(key as string),
  ): this {
    return this.wholly(() =>
      writeItems(this, entries, ([key, value]) => {
        writeKey(key, this);
        writeValue(value, this);
      }),
    );
  }

  private readerOf<T>(member: string, item: ItemReader<T>): () => T {
    const wrong = (): never =>
      refuse(
        `QDataStream.${member} accepts a Qt value class, QVariant, or a function that reads one item, such as (s) => s.readDouble()`,
        item,
      );
    if (typeof item !== "function") wrong();
    if (item.prototype?.className) return () => this.read(item as ValueClass) as T;
    // Classes and built-in constructors have a prototype that cannot be replaced.
    if (Object.getOwnPropertyDescriptor(item, "prototype")?.writable === false) wrong();
    return () => {
      const start = this.store.position;
      const result = (item as (stream: QDataStream) => T)(this);
      return this.store.position === start && this.status() === QDataStream.Ok ? wrong() : result;
    };
  }

  private wholly(write: () => void): this {
    this.writable();
    this.store.wholly(write);
    return this;
  }
}

function areWriters(...given: unknown[]): boolean {
  return given.every((one) => one === undefined || typeof one === "function");
}
