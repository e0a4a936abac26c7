// How lists and maps cross a stream: a count, then the items.
import { CUT_LIST_KEEPS_ITEMS, HAS_SIZE_LIMIT_STATUS } from "#release";
import { PrimitiveStream } from "./PrimitiveStream";

// Both are below what V8 can hold.
const MOST_ITEMS = 0x4000000;
const MOST_ENTRIES = 0x1000000;
/** The longest cut list that is filled in as Qt fills it, since its count may be any number. */
const LONGEST_CUT_LIST = 0x10000;

/**
 * Calls `read`. As in Qt's containers, an earlier failure is hidden meanwhile, and then stays the
 * status. If `read` throws, the stream is put back as it was.
 */
export function afresh<T>(stream: PrimitiveStream, read: () => T): T {
  const { state, store } = stream;
  const { status, cause } = state;
  const { position } = store;
  stream.resetStatus();
  try {
    return read();
  } catch (error) {
    store.position = position;
    stream.resetStatus();
    throw error;
  } finally {
    if (status !== PrimitiveStream.Ok) Object.assign(state, { status, cause });
  }
}

function counted<T>(stream: PrimitiveStream, read: (count: number) => T): T {
  return afresh(stream, () => read(stream.readSize()));
}

/** All the items, or none if one fails. */
function allOrNone<T>(stream: PrimitiveStream, count: number, most: number, read: () => T): T[] {
  if (count < 0 && HAS_SIZE_LIMIT_STATUS) stream.has(count);
  else if (count < 0) count = Infinity;
  stream.allows(Math.min(count, stream.store.remaining()), most, "items");
  const items: T[] = [];
  while (items.length < count && stream.status() === PrimitiveStream.Ok) items.push(read());
  return stream.status() === PrimitiveStream.Ok ? items : [];
}

/** A QList. Its items may be corrupt, and so are read until one fails, unless old Qt `goesOn`. */
export function readItems<T>(stream: PrimitiveStream, readItem: () => T, goesOn = false): T[] {
  return counted(stream, (count) => {
    if (!CUT_LIST_KEEPS_ITEMS || count < 0 || count > MOST_ITEMS)
      return allOrNone(stream, count, MOST_ITEMS, readItem);
    const items: T[] = [];
    while (items.length < count && (goesOn || stream.status() === PrimitiveStream.Ok)) {
      items.push(readItem());
      if (stream.atEnd()) break;
    }
    return items;
  });
}

function isFilledIn(count: number): boolean {
  return count >= 0 && count <= LONGEST_CUT_LIST;
}

function isThere(stream: PrimitiveStream, count: number, itemSize: number): boolean {
  return stream.has(count * itemSize) && stream.allows(count, MOST_ITEMS, "items");
}

/** A QVector of items that take at least `itemSize` bytes. A count beyond the data reads none. */
export function readVector<T>(
  stream: PrimitiveStream,
  itemSize: number,
  readItem: () => T,
  keepsCount = CUT_LIST_KEEPS_ITEMS,
): T[] {
  return counted(stream, (count) => {
    if (keepsCount && isFilledIn(count)) return Array.from({ length: count }, readItem);
    if (!isThere(stream, count, itemSize)) return [];
    const items = new Array<T>(count);
    for (let i = 0; i < count && stream.status() === PrimitiveStream.Ok; i++) items[i] = readItem();
    return stream.status() === PrimitiveStream.Ok ? items : [];
  });
}

/** A QVector of vectors with `width` components of `size` bytes, as one run of floats. */
export function readFloats(stream: PrimitiveStream, width: number, size: 4 | 8): Float32Array {
  return counted(stream, (count) => {
    const { view, position } = stream.store;
    const { littleEndian } = stream.state;
    const present = Math.min(count * width, Math.floor(stream.store.remaining() / size));
    if (!(CUT_LIST_KEEPS_ITEMS && isFilledIn(count)) && !isThere(stream, count, width * size))
      return new Float32Array();
    const floats = new Float32Array(count * width);
    if (size === 8)
      for (let i = 0; i < present; i++) floats[i] = view.getFloat64(position + 8 * i, littleEndian);
    else
      for (let i = 0; i < present; i++) floats[i] = view.getFloat32(position + 4 * i, littleEndian);
    stream.skipRawData(floats.length * size);
    return floats;
  });
}

export function readEntries<Key, T>(
  stream: PrimitiveStream,
  readKey: () => Key,
  readItem: () => T,
): [Key, T][] {
  return counted(stream, (count) =>
    allOrNone(stream, count, MOST_ENTRIES, (): [Key, T] => [readKey(), readItem()]),
  );
}

export function writeItems<T>(
  stream: PrimitiveStream,
  items: readonly T[],
  writeItem: (item: T) => unknown,
): void {
  stream.writeUInt32(items.length);
  for (let i = 0; i < items.length; i++) writeItem(items[i]);
}

/** By its tag, because `instanceof` fails for a Map of another realm. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return (value as Map<unknown, unknown> | null | undefined)?.[Symbol.toStringTag] === "Map";
}
