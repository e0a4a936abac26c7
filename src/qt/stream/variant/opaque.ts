// Values of types that are not ported, carried as their bytes.
import { isBytes } from "../../../support/arguments";
import type { Format } from "../PrimitiveStream";
import { QDataStream } from "../QDataStream";
import { Passage } from "./Passage";
import { stepOf } from "./templates";

/** From this version on, a QDateTime keeps its offset or time zone. */
export const TIME_ZONE_VERSION = 15;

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

/** Keeps the bytes that `read` passes. */
export function readOpaque(
  stream: QDataStream,
  read: (stream: QDataStream) => unknown,
  id?: number,
): Opaque {
  const { version, littleEndian, precision } = stream.state;
  const start = stream.store.position;
  const parsed = read(stream);
  const bytes = stream.store.copy(start, stream.store.position);
  return { bytes, version, littleEndian, precision, id, parsed };
}

/** A stream over the bytes, in the format that they came in. */
export function streamOf({ bytes, version, littleEndian, precision }: Opaque): QDataStream {
  const stream = new QDataStream(bytes);
  Object.assign(stream.state, { version, littleEndian, precision });
  return stream;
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
  const step = stepOf(name);
  if (step !== undefined) {
    const source = streamOf(opaque);
    const passage = new Passage(name, source, stream);
    passage.pass(step);
    if (passage.isFaithful && source.atEnd() && source.status() === QDataStream.Ok) return;
  }
  throw new TypeError(
    `This ${name} is opaque, and can only be written as it was read: in version ${opaque.version}, ${opaque.littleEndian ? "little" : "big"}-endian, in ${opaque.precision ? "double" : "single"} precision`,
  );
}
