import { refuse } from "../../support/errors";
import type { QtValue } from "../value/QtValue";
import { type QVariant, isVariant } from "../value/QVariant";
import { PrimitiveStream } from "./PrimitiveStream";
import { isStreamable, readValue, writeValue, type ValueClass } from "./values";
import { readVariant, writeVariant } from "./variant/streaming";

/**
 * Reads and writes Qt's binary format, byte for byte.
 *
 * A stream has no header, so the reader must set the version, byte order and precision that the
 * writer used. The defaults are Qt's: big-endian, and 8 bytes for every float. A read that fails
 * sets {@link status} and does not throw. A write that throws leaves the bytes as they were.
 */
export class QDataStream extends PrimitiveStream {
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

  /** @internal */
  unknownId: number | null = null;

  /**
   * `stream << value`. A matrix goes row by row without its flags, and a quaternion scalar first.
   */
  write(value: QtValue | QVariant): this {
    if (isVariant(value)) return this.wholly(() => writeVariant(this, value));
    if (!isStreamable(value))
      refuse(
        "QDataStream.write accepts a Qt value or a QVariant; numbers go through writeFloat, writeInt32 and the like",
        value,
      );
    writeValue(this, value);
    return this;
  }

  /**
   * `stream >> value`, given the class: `stream.read(QVector3D)`. Past the end, the missing
   * components are 0. A matrix has its flags worked out afresh. A variant of an unknown type is
   * invalid and sets `ReadCorruptData`.
   */
  read<T extends QtValue | QVariant>(type: new () => T): T {
    if (isVariant(type?.prototype)) return readVariant(this) as T;
    if (!isStreamable(type?.prototype))
      refuse("QDataStream.read accepts a Qt value class or QVariant", type);
    return readValue(this, type as ValueClass) as T;
  }

  /** `stream << list`, for a QList or QVector of Qt values or variants. */
  writeList(items: readonly (QtValue | QVariant)[]): this;
  /** The same for any items, with a function that writes one. */
  writeList<T>(items: readonly T[], writeItem: (item: T) => unknown): this;
  writeList<T>(
    items: readonly T[],
    writeItem = (item: T): unknown => this.write(item as QtValue),
  ): this {
    if (!Array.isArray(items) || typeof writeItem !== "function")
      refuse("QDataStream.writeList accepts (array) or (array, function)", items, writeItem);
    return this.wholly(() => {
      this.writeUInt32(items.length);
      for (const item of items) writeItem(item);
    });
  }

  /**
   * `stream >> list`, given the items' class or a function that reads one. If any item fails, or
   * the count is larger than the data, the list is empty.
   */
  readList<T>(item: (new () => T) | (() => T)): T[] {
    if (typeof item !== "function")
      refuse("QDataStream.readList accepts a class or a function", item);
    const readItem = item.prototype?.className
      ? (): T => this.read(item as ValueClass) as T
      : (item as () => T);
    // As in Qt, an earlier failure does not empty this list, but stays the status.
    const earlier = this.status();
    this.resetStatus();
    const count = this.readSize() ?? Infinity;
    const items: T[] = [];
    if (this.has(count)) {
      while (items.length < count && this.status() === QDataStream.Ok) items.push(readItem());
    }
    const failed = this.status() !== QDataStream.Ok;
    this.state.status = earlier || this.status();
    return failed ? [] : items;
  }

  /**
   * The type id of the last variant that could not be read for its type, or null if there was none.
   */
  unknownTypeId(): number | null {
    return this.unknownId;
  }

  private wholly(write: () => void): this {
    const { length } = this.store;
    try {
      write();
    } catch (error) {
      this.store.length = length;
      throw error;
    }
    return this;
  }
}
