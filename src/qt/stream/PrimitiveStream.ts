import { HAS_SIZE_LIMIT_STATUS, STREAM_VERSION } from "#release";
import { f } from "../../numeric/float";
import { isBytes } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { claimWhole } from "../../support/writing";
import { ByteStore } from "./ByteStore";
import { bytesOf, textOf } from "./codeUnits";
import { textOfUtf8, utf8Of } from "./utf8";

const OLDEST_VERSION = 7;
const NEWEST_VERSION = 24;
/** From this version on, the precision setting decides the size of floats and doubles. */
const PRECISION_VERSION = 12;
/** From this version on, a length prefix can be followed by a 64-bit one. */
const LONG_SIZE_VERSION = 22;
const NULL_SIZE = 0xffffffff;
const LONG_SIZE = 0xfffffffe;
/** The most bytes of a QString. Twice as many make a longer string than V8 can hold. */
const LONGEST_TEXT = 0x20000000;

type Kind = "Int8" | "Uint8" | "Int16" | "Uint16";

/** What a stream does not record, and its reader must be told. */
export interface Format {
  version: number;
  littleEndian: boolean;
  precision: number;
}

function setting(member: string, value: number, lowest: number, highest: number): number {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  number(`QDataStream.${member}`, value);
  throw new RangeError(
    `QDataStream.${member} accepts a whole number from ${lowest} to ${highest}; got ${value}`,
  );
}

/** The settings, status and primitive types of {@link QDataStream}. */
export abstract class PrimitiveStream {
  /** Byte order: most significant byte first. The default. */
  static readonly BigEndian = 0;
  /** Byte order: least significant byte first. */
  static readonly LittleEndian = 1;
  /** Precision: 4 bytes for every float and double. */
  static readonly SinglePrecision = 0;
  /** Precision: 8 bytes for every float and double. The default. */
  static readonly DoublePrecision = 1;
  /** Status: no read has failed. */
  static readonly Ok = 0;
  /** Status: the data ended inside a value, or a length prefix was larger than the data. */
  static readonly ReadPastEnd = 1;
  /** Status: the data cannot be what was asked for. */
  static readonly ReadCorruptData = 2;
  /** Status: the device refused a write. Only `setStatus` sets it here. */
  static readonly WriteFailed = 3;
  /**
   * Status: a value is larger than this package's limits or, from Qt 6.7, a size is negative, as
   * the list count `ffffffff` is.
   */
  static readonly SizeLimitExceeded = 4;

  /** @internal */
  readonly store: ByteStore;
  /** @internal */
  state = { version: STREAM_VERSION, littleEndian: false, precision: 1, status: 0, cause: "" };
  /** @internal Whether something was read that is not written back with the same bytes. */
  isLossy = false;

  /**
   * A stream that reads `bytes` from their start, or an empty one. For an offset, pass a
   * `subarray`. The bytes are neither copied nor ever changed.
   */
  constructor(bytes?: Uint8Array);
  /** The same for what `fetch` and `FileReader` give. */
  constructor(bytes: Uint8Array | ArrayBufferLike | DataView);
  constructor(source: unknown = new Uint8Array()) {
    this.store = new ByteStore(
      bytesOf(source) ??
        refuse("new QDataStream accepts (), (Uint8Array), (ArrayBuffer) or (DataView)", source),
    );
  }

  /** A copy of all the bytes: those it was given, with what was written after or over them. */
  bytes(): Uint8Array {
    return this.store.copy(0, this.store.length);
  }

  /** The format version. It starts as the release's own. */
  version(): number {
    return this.state.version;
  }

  /**
   * Sets the format version, which a stream does not record. Throws a RangeError unless it is from
   * 7 (`Qt_4_0`) to 24 (`Qt_6_11`).
   */
  setVersion(version: number): void {
    this.writable().version = setting("setVersion", version, OLDEST_VERSION, NEWEST_VERSION);
  }

  /** `BigEndian` or `LittleEndian`. */
  byteOrder(): number {
    return Number(this.state.littleEndian);
  }

  /** Sets the byte order. Any other value throws a RangeError. */
  setByteOrder(order: number): void {
    this.writable().littleEndian =
      setting("setByteOrder", order, 0, 1) === PrimitiveStream.LittleEndian;
  }

  /** `SinglePrecision` or `DoublePrecision`. */
  floatingPointPrecision(): number {
    return this.state.precision;
  }

  /** Sets the size of floats and doubles alike. Versions before `Qt_4_6` ignore it. */
  setFloatingPointPrecision(precision: number): void {
    this.writable().precision = setting("setFloatingPointPrecision", precision, 0, 1);
  }

  /**
   * `Ok`, or the first failure since the last {@link resetStatus}. A read that fails does not
   * throw. As in Qt, a stream that has failed writes nothing.
   */
  status(): number {
    return this.state.status;
  }

  /** The cause of {@link status} in words, or an empty string while that is `Ok`. */
  errorString(): string {
    return this.state.status === PrimitiveStream.Ok ? "" : this.state.cause;
  }

  /** Records a failure, unless there is one already. */
  setStatus(status: number): void {
    this.fail(setting("setStatus", status, 0, 4), `the status was set to ${status}`);
  }

  /** Sets the status back to `Ok`. */
  resetStatus(): void {
    this.writable().status = PrimitiveStream.Ok;
  }

  /** Whether every byte has been read. */
  atEnd(): boolean {
    return this.store.remaining() === 0;
  }

  /** C++'s `device()->pos()`: the offset after the last read, write or {@link seek}. */
  pos(): number {
    return this.store.latest();
  }

  /**
   * C++'s `device()->seek()`. From then on reads and writes share one position, as in Qt, and a write
   * replaces the bytes that are there. Until the first `seek`, reads start at the front and writes go
   * to the end. An offset past the end throws a RangeError.
   */
  seek(offset: number): void {
    this.writable();
    this.store.seek(setting("seek", offset, 0, this.store.length));
  }

  /** Reads a byte: true unless it is 0. */
  readBool(): boolean {
    return this.readInt8() !== 0;
  }

  /** Writes a byte of 1 or 0. */
  writeBool(value: boolean): this {
    if (typeof value !== "boolean") refuse("QDataStream.writeBool accepts (boolean)", value);
    return this.writeInt8(Number(value));
  }

  /** Reads a `qint8`, or 0 past the end. */
  readInt8(): number {
    return this.get("Int8", 1);
  }

  /** Writes a `qint8`. A number that it cannot hold throws a RangeError. */
  writeInt8(value: number): this {
    return this.put("Int8", 1, setting("writeInt8", value, -0x80, 0x7f));
  }

  /** Reads a `quint8`, or 0 past the end. */
  readUInt8(): number {
    return this.get("Uint8", 1);
  }

  /** Writes a `quint8`. A number that it cannot hold throws a RangeError. */
  writeUInt8(value: number): this {
    return this.put("Uint8", 1, setting("writeUInt8", value, 0, 0xff));
  }

  /** Reads a `qint16`, or 0 past the end. */
  readInt16(): number {
    return this.get("Int16", 2);
  }

  /** Writes a `qint16`. A number that it cannot hold throws a RangeError. */
  writeInt16(value: number): this {
    return this.put("Int16", 2, setting("writeInt16", value, -0x8000, 0x7fff));
  }

  /** Reads a `quint16`, or 0 past the end. */
  readUInt16(): number {
    return this.get("Uint16", 2);
  }

  /** Writes a `quint16`. A number that it cannot hold throws a RangeError. */
  writeUInt16(value: number): this {
    return this.put("Uint16", 2, setting("writeUInt16", value, 0, 0xffff));
  }

  /** Reads a `qint32`, or 0 past the end. */
  readInt32(): number {
    const offset = this.take(4);
    return offset < 0 ? 0 : this.store.view.getInt32(offset, this.state.littleEndian);
  }

  /** Writes a `qint32`. A number that it cannot hold throws a RangeError. */
  writeInt32(value: number): this {
    return this.put32(setting("writeInt32", value, -0x80000000, 0x7fffffff));
  }

  /** Reads a `quint32`, or 0 past the end. */
  readUInt32(): number {
    return this.readInt32() >>> 0;
  }

  /** Writes a `quint32`. A number that it cannot hold throws a RangeError. */
  writeUInt32(value: number): this {
    return this.put32(setting("writeUInt32", value, 0, 0xffffffff));
  }

  /** Reads a `qint64`, or 0 past the end. */
  readInt64(): bigint {
    return BigInt.asIntN(64, this.readUInt64());
  }

  /** Writes a `qint64`. A bigint that it cannot hold throws a RangeError. */
  writeInt64(value: bigint): this {
    return this.put64("writeInt64", value, BigInt.asIntN);
  }

  /** Reads a `quint64`, or 0 past the end. */
  readUInt64(): bigint {
    const offset = this.take(8);
    return offset < 0 ? 0n : this.store.view.getBigUint64(offset, this.state.littleEndian);
  }

  /** Writes a `quint64`. A bigint that it cannot hold throws a RangeError. */
  writeUInt64(value: bigint): this {
    return this.put64("writeUInt64", value, BigInt.asUintN);
  }

  /**
   * Reads a `float`, or 0 past the end. By default it takes 8 bytes, which are rounded to float32.
   */
  readFloat(): number {
    return f(this.getReal(this.realSize(4)));
  }

  /** Writes a number rounded to float32. By default it takes 8 bytes. */
  writeFloat(value: number): this {
    return this.putReal(this.realSize(4), f(number("QDataStream.writeFloat", value)));
  }

  /** Reads a `double`, or 0 past the end. In single precision it takes 4 bytes. */
  readDouble(): number {
    return this.getReal(this.realSize(8));
  }

  /** Writes a `double`. In single precision it is rounded to 4 bytes. */
  writeDouble(value: number): this {
    return this.putReal(this.realSize(8), number("QDataStream.writeDouble", value));
  }

  /**
   * Reads UTF-16 text. A null QString gives null, and so does a failed read, but as in Qt one that
   * is cut inside its size prefix is empty. More than 2^28 characters set `SizeLimitExceeded`.
   */
  readQString(): string | null {
    const size = this.readSize();
    if (size === -1) return null;
    if (size % 2 === 1) {
      this.fail(PrimitiveStream.ReadCorruptData, `a QString has the odd size ${size}`);
      return null;
    }
    if (!this.has(size) || !this.allows(size, LONGEST_TEXT, "bytes in a QString")) return null;
    const units = new Uint16Array(size / 2);
    const offset = this.take(size);
    for (let i = 0; i < units.length; i++)
      units[i] = this.store.view.getUint16(offset + 2 * i, this.state.littleEndian);
    return textOf(units);
  }

  /** Writes UTF-16 text, or a null QString for null. */
  writeQString(text: string | null): this {
    if (text === null) return this.writeUInt32(NULL_SIZE);
    if (typeof text !== "string")
      refuse("QDataStream.writeQString accepts (string) or (null)", text);
    this.writeUInt32(2 * text.length);
    const offset = this.claim(2 * text.length);
    if (offset < 0) return this;
    for (let i = 0; i < text.length; i++)
      this.store.view.setUint16(offset + 2 * i, text.charCodeAt(i), this.state.littleEndian);
    return this;
  }

  /**
   * Reads bytes that follow their count. A null QByteArray gives null, and so does a failed read,
   * but as in Qt one that is cut inside its size prefix is empty.
   */
  readQByteArray(): Uint8Array | null {
    const size = this.readSize();
    return size !== -1 && this.has(size) ? this.readRawData(size) : null;
  }

  /** Writes bytes after their count, or a null QByteArray for null. */
  writeQByteArray(bytes: Uint8Array | null): this {
    if (bytes === null) return this.writeUInt32(NULL_SIZE);
    if (!isBytes(bytes))
      refuse("QDataStream.writeQByteArray accepts (Uint8Array) or (null)", bytes);
    return this.writeUInt32(
      setting("writeQByteArray", bytes.length, 0, LONG_SIZE - 1),
    ).writeRawData(bytes);
  }

  /** Reads bytes that follow their count. There are none after a failed read. */
  readBytes(): Uint8Array {
    const size = this.readSize();
    return this.has(size) ? this.readRawData(size) : new Uint8Array();
  }

  /** Writes bytes after their count. */
  writeBytes(bytes: Uint8Array): this {
    if (!isBytes(bytes)) refuse("QDataStream.writeBytes accepts (Uint8Array)", bytes);
    return this.writeQByteArray(bytes);
  }

  /**
   * `stream >> text` for a `char *`, as UTF-8 up to its first zero. A null pointer gives null, and so
   * does a failed read. For another encoding use {@link readBytes}, which includes the closing zero.
   */
  readCString(): string | null {
    const bytes = this.readBytes();
    const end = bytes.indexOf(0);
    const text = end < 0 ? bytes : bytes.subarray(0, end);
    const fits = this.allows(text.length, LONGEST_TEXT / 2, "bytes in a C string");
    return bytes.length > 0 && fits ? textOfUtf8(text) : null;
  }

  /**
   * `stream << "text"`, which in C++ is a `char *` and no QString: a count, the text in UTF-8 up to
   * its first zero, and a closing zero. Null writes a null pointer.
   */
  writeCString(text: string | null): this {
    if (text === null) return this.writeUInt32(0);
    if (typeof text !== "string")
      refuse("QDataStream.writeCString accepts (string) or (null)", text);
    return this.writeBytes(utf8Of(`${text.split("\0", 1)[0]}\0`));
  }

  /**
   * Reads up to `count` bytes as they are. If fewer are left, it gives those and sets
   * `ReadPastEnd`.
   */
  readRawData(count: number): Uint8Array {
    const start = this.store.position;
    this.take(setting("readRawData", count, 0, Number.MAX_SAFE_INTEGER));
    return this.store.copy(start, this.store.position);
  }

  /** Writes bytes as they are, with no count. */
  writeRawData(bytes: Uint8Array): this {
    if (!isBytes(bytes)) refuse("QDataStream.writeRawData accepts (Uint8Array)", bytes);
    if (this.writable().status === PrimitiveStream.Ok) this.store.put(bytes);
    return this;
  }

  /** Passes up to `count` bytes, and gives how many there were. */
  skipRawData(count: number): number {
    const start = this.store.position;
    this.take(setting("skipRawData", count, 0, Number.MAX_SAFE_INTEGER));
    return this.store.position - start;
  }

  /** @internal A length prefix. The mark of a null value is -1, and one that is cut off is 0. */
  readSize(): number {
    const size = this.readUInt32();
    if (size === NULL_SIZE) return -1;
    if (size !== LONG_SIZE || this.state.version < LONG_SIZE_VERSION) return size;
    const long = this.readInt64();
    // Beyond what a double can count, only whether it is odd still matters.
    return Number(long > 2n ** 52n ? 2n ** 52n + (long & 1n) : long);
  }

  /**
   * @internal Whether `count` bytes are left. If not, the read fails before anything is allocated.
   */
  has(count: number): boolean {
    if (count >= 0) return count <= this.store.remaining() || this.take(count) >= 0;
    if (!HAS_SIZE_LIMIT_STATUS) return this.has(Infinity);
    this.fail(PrimitiveStream.SizeLimitExceeded, "a size is negative");
    return false;
  }

  /** @internal Whether `count` is within a limit. If not, the read fails. */
  allows(count: number, most: number, what: string): boolean {
    if (count > most)
      this.fail(
        PrimitiveStream.SizeLimitExceeded,
        `${count} ${what} are over the limit of ${most}`,
      );
    return count <= most;
  }

  /** @internal Records a failure and its cause, unless there is one already. */
  fail(status: number, cause: string): void {
    if (this.state.status !== PrimitiveStream.Ok) return;
    this.writable().status = status;
    this.state.cause = cause;
  }

  /** @internal How many bytes a float (4) or a double (8) takes in this format. */
  realSize(own: 4 | 8): 4 | 8 {
    if (this.state.version < PRECISION_VERSION) return own;
    return this.state.precision === PrimitiveStream.DoublePrecision ? 8 : 4;
  }

  /** @internal The state, to be changed. A frozen or read-only stream throws, since reading moves it too. */
  writable(): PrimitiveStream["state"] {
    claimWhole(this, "isLossy");
    return this.state;
  }

  private take(count: number): number {
    this.writable();
    const offset = this.store.take(count);
    if (offset < 0) this.fail(PrimitiveStream.ReadPastEnd, "the data ends too soon");
    return offset;
  }

  /** The offset of the next `count` bytes to be written, or -1 if the stream has failed. */
  private claim(count: number): number {
    return this.writable().status === PrimitiveStream.Ok ? this.store.claim(count) : -1;
  }

  private get(kind: Kind, size: number): number {
    const offset = this.take(size);
    return offset < 0 ? 0 : this.store.view[`get${kind}`](offset, this.state.littleEndian);
  }

  private getReal(size: 4 | 8): number {
    const offset = this.take(size);
    if (offset < 0) return 0;
    const { view } = this.store;
    const { littleEndian } = this.state;
    const value =
      size === 8 ? view.getFloat64(offset, littleEndian) : view.getFloat32(offset, littleEndian);
    if (value !== value) this.isLossy = true;
    return value;
  }

  private put(kind: Kind, size: number, value: number): this {
    const offset = this.claim(size);
    if (offset >= 0) this.store.view[`set${kind}`](offset, value, this.state.littleEndian);
    return this;
  }

  private put32(value: number): this {
    const offset = this.claim(4);
    if (offset >= 0) this.store.view.setUint32(offset, value, this.state.littleEndian);
    return this;
  }

  private putReal(size: 4 | 8, value: number): this {
    // An engine may give a NaN any sign and payload. These are those of C++'s quiet NaN.
    if (Number.isNaN(value))
      return size === 4 ? this.put32(0x7fc00000) : this.writeUInt64(0x7ff8000000000000n);
    const offset = this.claim(size);
    if (offset < 0) return this;
    if (size === 8) this.store.view.setFloat64(offset, value, this.state.littleEndian);
    else this.store.view.setFloat32(offset, value, this.state.littleEndian);
    return this;
  }

  private put64(member: string, value: bigint, wrap: typeof BigInt.asIntN): this {
    if (typeof value !== "bigint") refuse(`QDataStream.${member} accepts (bigint)`, value);
    if (wrap(64, value) !== value)
      throw new RangeError(`QDataStream.${member} cannot hold ${value}`);
    const offset = this.claim(8);
    if (offset >= 0) this.store.view.setBigUint64(offset, value, this.state.littleEndian);
    return this;
  }
}
