import type { QDataStream } from "../QDataStream";
import { PrimitiveStream } from "../PrimitiveStream";
import { isDouble, layoutOf } from "../values";
import { STEPS, type Step } from "./layoutTables";
import { readNested, readVariant, writeVariant } from "./streaming";
import { QT5_VERSION, QT6_VERSION, primitiveOf } from "./typeNames";

export const NULL_DAY = -0x8000000000000000n;
const PNG_START = 0x89504e47;
const PNG_END = 0x49454e44;

/** A Julian day: 32 bits with 0 for none before Qt 5, and then 64. */
export function readDay(stream: PrimitiveStream): bigint {
  if (stream.version() >= QT5_VERSION) return stream.readInt64();
  return BigInt(stream.readUInt32()) || NULL_DAY;
}

/** Takes the fields of a value from one stream and, if there is another, puts them there. */
export class Passage {
  /** False once it has met a part that the other stream's version lays out otherwise. */
  isFaithful = true;

  constructor(
    private readonly typeName: string,
    private readonly from: QDataStream,
    private readonly to?: QDataStream,
  ) {}

  /** Gives the value, if the step is a single primitive. */
  pass(step: Step): unknown {
    const { from, to } = this;
    if (typeof step === "string") return this.passNamed(step);
    if ("has" in step) {
      const bounds = [step.from ?? 0, step.before ?? Infinity];
      const [isAfterStart, isAfterEnd] = bounds.map((bound) => from.version() >= bound);
      const isThere = isAfterStart && !isAfterEnd;
      if (to && isThere !== (to.version() >= bounds[0] && to.version() < bounds[1]))
        this.isFaithful = false;
      if (isThere) this.pass(step.has);
    } else if ("each" in step) {
      this.repeat(step.times ?? this.passCount(), step.each);
    } else if ("by" in step) {
      const key = String(this.pass(step.by));
      const rest = Object.hasOwn(step.cases, key) ? step.cases[key] : step.otherwise;
      if (rest !== undefined) this.pass(rest);
      else
        this.fail(`is of the kind ${JSON.stringify(key.slice(0, 200))}, whose size is not known`);
    } else {
      for (const part of step) this.pass(part);
    }
    return undefined;
  }

  private passNamed(name: string): unknown {
    const { from, to } = this;
    const primitive = primitiveOf(name);
    if (primitive) {
      const value = from[`read${primitive}`]();
      to?.[`write${primitive}`](value as never);
      return value;
    }
    // Only where nothing else says how, so that a reader for QColor leaves a QBrush alone.
    if (Object.hasOwn(STEPS, name)) return this.pass(STEPS[name]);
    const layout = layoutOf(name);
    if (layout) {
      const { of, kind } = layout;
      const number = kind === "int" ? kind : isDouble(kind) ? "double" : "float";
      return this.pass(typeof of === "number" ? { times: of, each: number } : { each: of });
    }
    switch (name) {
      case "QVariant": {
        const variant = readNested(from, () => readVariant(from));
        return to && variant && writeVariant(to, variant);
      }
      case "day":
        return this.passDay();
      case "bits":
        return this.passBits();
      case "path":
        return this.passPath();
      case "png":
        return this.passPng();
    }
    return readNested(from, () => from.readers!.get(name)!(from));
  }

  private isOk(): boolean {
    return this.from.status() === PrimitiveStream.Ok;
  }

  private fail(cause: string): void {
    this.from.fail(PrimitiveStream.ReadCorruptData, `a part of this ${this.typeName} ${cause}`);
  }

  private passCount(): number {
    const count = this.from.readSize();
    if (count < 0) this.from.has(count);
    else this.to?.writeUInt32(count);
    return count;
  }

  private repeat(count: number, step: Step): void {
    const { store } = this.from;
    for (let i = 0; i < count && this.isOk(); i++) {
      const { position } = store;
      this.pass(step);
      // Items that take no bytes are all alike, however many there are.
      if (store.position === position) return;
    }
  }

  private passRaw(count: number): void {
    if (!this.from.has(count)) return;
    if (this.to) this.to.writeRawData(this.from.readRawData(count));
    else this.from.skipRawData(count);
  }

  private passDay(): void {
    const { to } = this;
    const day = readDay(this.from);
    if (to && to.version() < QT5_VERSION) to.writeUInt32(day === NULL_DAY ? 0 : Number(day));
    else to?.writeInt64(day);
  }

  /** The count of bits, which has 64 bits itself from Qt 6 on, and the bytes that hold them. */
  private passBits(): void {
    const { from, to } = this;
    const count = from.version() < QT6_VERSION ? from.readUInt32() : Number(from.readUInt64());
    if (to && to.version() < QT6_VERSION) to.writeUInt32(count);
    else to?.writeUInt64(BigInt(count));
    this.passRaw(Math.ceil(count / 8));
  }

  /** An empty path is its count alone. */
  private passPath(): void {
    const count = this.passCount();
    this.repeat(count, ["int", "QPointF"]);
    if (count > 0) this.pass(["int", "int"]);
  }

  /** A signature, then chunks up to the one named IEND. They are big-endian in any stream. */
  private passPng(): void {
    const { from } = this;
    const { store } = from;
    if (!from.has(8)) return;
    if (store.view.getUint32(store.position) !== PNG_START) return this.fail("is no PNG image");
    this.passRaw(8);
    while (this.isOk() && from.has(12)) {
      const isLast = store.view.getUint32(store.position + 4) === PNG_END;
      this.passRaw(12 + store.view.getUint32(store.position));
      if (isLast) return;
    }
  }
}
