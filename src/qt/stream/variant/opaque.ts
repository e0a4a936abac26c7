// Values of types that are not ported, carried as their bytes.
import { isBytes } from "../../../support/arguments";
import type { Format, PrimitiveStream } from "../PrimitiveStream";
import { QDataStream } from "../QDataStream";
import { layoutOf } from "../values";
import { QT5_VERSION, type Primitive } from "./typeNames";

/** From this version on, a QDateTime keeps its offset or time zone. */
export const TIME_ZONE_VERSION = 15;
const NULL_DAY = -0x8000000000000000n;

/** The content of an opaque variant. */
export interface Opaque extends Format {
  bytes: Uint8Array;
  /** The type id that it was read with, if it was read with one. */
  id?: number;
  /** What the stream's reader for the type returned. */
  parsed?: unknown;
}

export function isOpaque(content: unknown): content is Opaque {
  return isBytes((content as Opaque | null | undefined)?.bytes);
}

/** Takes the fields of a value from one stream and, if there is another, puts them there. */
class Passage {
  constructor(
    readonly from: PrimitiveStream,
    private readonly to?: PrimitiveStream,
  ) {}

  field(kind: Primitive): unknown {
    const value = this.from[`read${kind}`]();
    this.to?.[`write${kind}`](value as never);
    return value;
  }

  fields(count: number, kind: Primitive): void {
    for (let i = 0; i < count; i++) this.field(kind);
  }

  /** A Julian day: 32 bits with 0 for none before Qt 5, and then 64. */
  day(): void {
    const { from, to } = this;
    const day =
      from.version() < QT5_VERSION ? BigInt(from.readUInt32()) || NULL_DAY : from.readInt64();
    if (to && to.version() < QT5_VERSION) to.writeUInt32(day === NULL_DAY ? 0 : Number(day));
    else to?.writeInt64(day);
  }
}

function passDateTime(passage: Passage): void {
  passage.day();
  passage.field("UInt32");
  const spec = passage.field("Int8");
  if (passage.from.version() < TIME_ZONE_VERSION) return;
  if (spec === 2) passage.field("Int32");
  if (spec === 3 && passage.field("QString") === "OffsetFromUtc") {
    for (const kind of ["QString", "Int32", "QString", "QString", "Int32", "QString"] as const)
      passage.field(kind);
  }
}

/** How to pass over a value of this type, if its size can be worked out. */
function walkOf(name: string): ((passage: Passage) => unknown) | undefined {
  switch (name) {
    case "QChar":
      return (passage) => passage.field("UInt16");
    case "QColor":
      return (passage) => [passage.field("Int8"), passage.fields(5, "UInt16")];
    case "QDate":
      return (passage) => passage.day();
    case "QDateTime":
      return passDateTime;
    case "QKeySequence":
      return (passage) => passage.fields(Math.min(passage.field("UInt32") as number, 4), "UInt32");
    case "QTime":
      return (passage) => passage.field("UInt32");
    case "QUrl":
      return (passage) => passage.field("QByteArray");
    case "QUuid":
      return (passage) => [
        passage.field("UInt32"),
        passage.fields(2, "UInt16"),
        passage.fields(8, "UInt8"),
      ];
  }
  // Qt 4.8's quaternion and 3x3 matrix hold doubles, which no class here does.
  const layout = layoutOf(name);
  return layout && ((passage) => passage.fields(layout.of as number, "Double"));
}

/** The reader of a type that has no class, if its size can be worked out. */
export function skipperOf(name: string): ((stream: PrimitiveStream) => void) | undefined {
  const walk = walkOf(name);
  return walk && ((stream) => void walk(new Passage(stream)));
}

/** Keeps the bytes that `read` passes. */
export function readOpaque(
  stream: QDataStream,
  read: (stream: QDataStream) => unknown,
  id?: number,
): Opaque {
  const { version, littleEndian, precision } = stream.state;
  const start = stream.pos();
  const parsed = read(stream);
  const bytes = stream.store.copy(start, stream.pos());
  return { bytes, version, littleEndian, precision, id, parsed };
}

/** A stream over the bytes, in the format that they came in. */
export function streamOf({ bytes, version, littleEndian, precision }: Opaque): QDataStream {
  const stream = new QDataStream(bytes);
  Object.assign(stream.state, { version, littleEndian, precision });
  return stream;
}

/** The byte after a QDateTime's time changed its meaning in versions 13, 14 and 15. */
function dateTimeEra(version: number): number {
  return Math.min(Math.max(version, QT5_VERSION - 1), TIME_ZONE_VERSION);
}

/** Writes the same bytes or, in another format, the same fields. */
export function writeOpaque(stream: QDataStream, name: string, opaque: Opaque): void {
  const { version, littleEndian, precision } = stream.state;
  if (
    version === opaque.version &&
    littleEndian === opaque.littleEndian &&
    precision === opaque.precision
  ) {
    stream.writeRawData(opaque.bytes);
    return;
  }
  const walk = walkOf(name);
  if (walk && (name !== "QDateTime" || dateTimeEra(version) === dateTimeEra(opaque.version))) {
    const source = streamOf(opaque);
    walk(new Passage(source, stream));
    if (source.atEnd() && source.status() === QDataStream.Ok) return;
  }
  throw new TypeError(
    `This ${name} is opaque, and can only be written as it was read: in version ${opaque.version}, ${opaque.littleEndian ? "little" : "big"}-endian, in ${opaque.precision ? "double" : "single"} precision`,
  );
}
