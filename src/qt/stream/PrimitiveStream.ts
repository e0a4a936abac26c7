import { STREAM_VERSION } from "#release";
import { f } from "../../numeric/float";
import { isBytes } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { ByteStore } from "./ByteStore";

const OLDEST_VERSION = 7;
const NEWEST_VERSION = 24;
/** From this version on, the precision setting decides the size of floats and doubles. */
const PRECISION_VERSION = 12;
/** From this version on, a length prefix can be followed by a 64-bit one. */
const LONG_SIZE_VERSION = 22;
const NULL_SIZE = 0xffffffff;
const LONG_SIZE = 0xfffffffe;
/** Characters decoded at a time, well within what a call can take as arguments. */
const TEXT_PIECE = 4096;

type Kind = "Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64";

function setting(member: string, value: number, lowest: number, highest: number): number {
  if (
    Number.isInteger(number(`QDataStream.${member}`, value)) &&
    value >= lowest &&
    value <= highest
  )
    return value;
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

  /** @internal */
  readonly store: ByteStore;
  /** @internal */
  state = { version: STREAM_VERSION, littleEndian: false, precision: 1, status: 0 };

  /**
   * A stream that reads `bytes` from their start, or an empty one. For an offset, pass a
   * `subarray`. The bytes are neither copied nor ever changed.
   */
  constructor(bytes: Uint8Array = new Uint8Array()) {
    if (!isBytes(bytes)) refuse("new QDataStream accepts () or (Uint8Array)", bytes);
    this.store = new ByteStore(bytes);
  }

  /** A copy of all the bytes: those it was given, then those written. */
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
    this.state.version = setting("setVersion", version, OLDEST_VERSION, NEWEST_VERSION);
  }

  /** `BigEndian` or `LittleEndian`. */
  byteOrder(): number {
    return Number(this.state.littleEndian);
  }

  /** Sets the byte order. Any other value throws a RangeError. */
  setByteOrder(order: number): void {
    this.state.littleEndian = setting("setByteOrder", order, 0, 1) === PrimitiveStream.LittleEndian;
  }

  /** `SinglePrecision` or `DoublePrecision`. */
  floatingPointPrecision(): number {
    return this.state.precision;
  }

  /** Sets the size of floats and doubles alike. Versions before `Qt_4_6` ignore it. */
  setFloatingPointPrecision(precision: number): void {
    this.state.precision = setting("setFloatingPointPrecision", precision, 0, 1);
  }

  /**
   * `Ok`, or the first failure since the last {@link resetStatus}. A read that fails does not
   * throw.
   */
  status(): number {
    return this.state.status;
  }

  /** Records a failure, unless there is one already. */
  setStatus(status: number): void {
    setting("setStatus", status, 0, 2);
    this.state.status ||= status;
  }

  /** Sets the status back to `Ok`. */
  resetStatus(): void {
    this.state.status = PrimitiveStream.Ok;
  }

  /** Whether every byte has been read. */
  atEnd(): boolean {
    return this.store.remaining() === 0;
  }

  /** C++'s `device()->pos()`: the offset of the next read. Writes always go to the end. */
  pos(): number {
    return this.store.position;
  }

  /** C++'s `device()->seek()`: moves the next read. An offset past the end throws a RangeError. */
  seek(offset: number): void {
    this.store.position = setting("seek", offset, 0, this.store.length);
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
    return this.get("Int32", 4);
  }

  /** Writes a `qint32`. A number that it cannot hold throws a RangeError. */
  writeInt32(value: number): this {
    return this.put("Int32", 4, setting("writeInt32", value, -0x80000000, 0x7fffffff));
  }

  /** Reads a `quint32`, or 0 past the end. */
  readUInt32(): number {
    return this.get("Uint32", 4);
  }

  /** Writes a `quint32`. A number that it cannot hold throws a RangeError. */
  writeUInt32(value: number): this {
    return this.put("Uint32", 4, setting("writeUInt32", value, 0, 0xffffffff));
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
    return f(this.get(...this.realKind(false)));
  }

  /** Writes a number rounded to float32. By default it takes 8 bytes. */
  writeFloat(value: number): this {
    return this.putReal(false, f(number("QDataStream.writeFloat", value)));
  }

  /** Reads a `double`, or 0 past the end. In single precision it takes 4 bytes. */
  readDouble(): number {
    return this.get(...this.realKind(true));
  }

  /** Writes a `double`. In single precision it is rounded to 4 bytes. */
  writeDouble(value: number): this {
    return this.putReal(true, number("QDataStream.writeDouble", value));
  }

  /** Reads UTF-16 text. A null QString gives null, and so does a failed read. */
  readQString(): string | null {
    const size = this.readSize();
    if (size === null) return null;
    if (size % 2 === 1) {
      this.setStatus(PrimitiveStream.ReadCorruptData);
      return null;
    }
    if (!this.has(size)) return null;
    let text = "";
    for (let left = size / 2; left > 0; left -= TEXT_PIECE) {
      text += String.fromCharCode(
        ...Array.from({ length: Math.min(left, TEXT_PIECE) }, () => this.readUInt16()),
      );
    }
    return text;
  }

  /** Writes UTF-16 text, or a null QString for null. */
  writeQString(text: string | null): this {
    if (text === null) return this.writeUInt32(NULL_SIZE);
    if (typeof text !== "string")
      refuse("QDataStream.writeQString accepts (string) or (null)", text);
    this.writeUInt32(2 * text.length);
    for (let i = 0; i < text.length; i++) this.put("Uint16", 2, text.charCodeAt(i));
    return this;
  }

  /**
   * Reads bytes that follow their count. A null QByteArray gives null, and so does a failed read.
   */
  readQByteArray(): Uint8Array | null {
    const size = this.readSize();
    return size !== null && this.has(size) ? this.readRawData(size) : null;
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

  /**
   * Reads up to `count` bytes as they are. If fewer are left, it gives those and sets
   * `ReadPastEnd`.
   */
  readRawData(count: number): Uint8Array {
    const start = this.pos();
    this.take(setting("readRawData", count, 0, Number.MAX_SAFE_INTEGER));
    return this.store.copy(start, this.pos());
  }

  /** Writes bytes as they are, with no count. */
  writeRawData(bytes: Uint8Array): this {
    if (!isBytes(bytes)) refuse("QDataStream.writeRawData accepts (Uint8Array)", bytes);
    this.store.append(bytes);
    return this;
  }

  /** Passes up to `count` bytes, and gives how many there were. */
  skipRawData(count: number): number {
    const start = this.pos();
    this.take(setting("skipRawData", count, 0, Number.MAX_SAFE_INTEGER));
    return this.pos() - start;
  }

  /** @internal A length prefix, or null for the mark of a null value. */
  readSize(): number | null {
    if (!this.has(4)) return null;
    const size = this.readUInt32();
    if (size === LONG_SIZE && this.version() >= LONG_SIZE_VERSION)
      return this.has(8) ? Number(this.readUInt64()) : null;
    return size === NULL_SIZE ? null : size;
  }

  /**
   * @internal Whether `count` bytes are left. If not, the read fails before anything is allocated.
   */
  has(count: number): boolean {
    return count <= this.store.remaining() || this.take(count) >= 0;
  }

  private take(count: number): number {
    const offset = this.store.take(count);
    if (offset < 0) this.setStatus(PrimitiveStream.ReadPastEnd);
    return offset;
  }

  private realKind(isDouble: boolean): [Kind, number] {
    const { version, precision } = this.state;
    const wide =
      version >= PRECISION_VERSION ? precision === PrimitiveStream.DoublePrecision : isDouble;
    return wide ? ["Float64", 8] : ["Float32", 4];
  }

  private get(kind: Kind, size: number): number {
    const offset = this.take(size);
    return offset < 0 ? 0 : this.store.view[`get${kind}`](offset, this.state.littleEndian);
  }

  private put(kind: Kind, size: number, value: number): this {
    const offset = this.store.extend(size);
    this.store.view[`set${kind}`](offset, value, this.state.littleEndian);
    return this;
  }

  private putReal(isDouble: boolean, value: number): this {
    const [kind, size] = this.realKind(isDouble);
    if (!Number.isNaN(value)) return this.put(kind, size, value);
    // An engine may give a NaN any sign and payload. These are those of C++'s quiet NaN.
    return size === 4 ? this.writeUInt32(0x7fc00000) : this.writeUInt64(0x7ff8000000000000n);
  }

  private put64(member: string, value: bigint, wrap: typeof BigInt.asIntN): this {
    if (typeof value !== "bigint") refuse(`QDataStream.${member} accepts (bigint)`, value);
    if (wrap(64, value) !== value)
      throw new RangeError(`QDataStream.${member} cannot hold ${value}`);
    const offset = this.store.extend(8);
    this.store.view.setBigUint64(offset, value, this.state.littleEndian);
    return this;
  }
}
