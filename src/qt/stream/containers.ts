// How lists and maps cross a stream: a count, then the items.
import { CUT_LIST_KEEPS_ITEMS, HAS_SIZE_LIMIT_STATUS, MAP_IS_WRITTEN_BACKWARDS } from "#release";
import { PrimitiveStream } from "./PrimitiveStream";

// Both are below what V8 can hold.
const MOST_ITEMS = 0x4000000;
const MOST_ENTRIES = 0x1000000;
/** The longest cut list that is filled in as Qt fills it, since its count may be any number. */
const LONGEST_CUT_LIST = 0x10000;

/**
 * Reads a count, and calls `read` with it. As in Qt, an earlier failure is hidden meanwhile, and
 * then stays the status. If `read` throws, the stream is put back as it was.
 */
function counted<T>(stream: PrimitiveStream, read: (count: number) => T[]): T[] {
  const { state, store } = stream;
  const { status, cause } = state;
  const { position } = store;
  stream.resetStatus();
  try {
    return read(stream.readSize());
  } catch (error) {
    store.position = position;
    stream.resetStatus();
    throw error;
  } finally {
    if (status !== PrimitiveStream.Ok) Object.assign(state, { status, cause });
  }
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

/** A QList. Its items may be corrupt, and so are read until one fails. */
export function readItems<T>(stream: PrimitiveStream, readItem: () => T): T[] {
  return counted(stream, (count) => {
    if (!CUT_LIST_KEEPS_ITEMS || count < 0 || count > MOST_ITEMS)
      return allOrNone(stream, count, MOST_ITEMS, readItem);
    const items: T[] = [];
    while (items.length < count && stream.status() === PrimitiveStream.Ok) {
      items.push(readItem());
      if (stream.atEnd()) break;
    }
    return items;
  });
}

/** A QVector of items that take at least `itemSize` bytes. A count beyond the data reads none. */
export function readVector<T>(
  stream: PrimitiveStream,
  itemSize: number,
  readItem: () => T,
  keepsCount = CUT_LIST_KEEPS_ITEMS,
): T[] {
  return counted(stream, (count) => {
    if (keepsCount && count >= 0 && count <= LONGEST_CUT_LIST)
      return Array.from({ length: count }, readItem);
    if (!stream.has(count * itemSize) || !stream.allows(count, MOST_ITEMS, "items")) return [];
    const items = new Array<T>(count);
    for (let i = 0; i < count && stream.status() === PrimitiveStream.Ok; i++) items[i] = readItem();
    return stream.status() === PrimitiveStream.Ok ? items : [];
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

/** In a QMap's order. Keys that are objects have none, and stay as they are. */
export function sorted<Key, T>(entries: Iterable<[Key, T]>): [Key, T][] {
  const all = [...entries];
  if (all.some(([key]) => typeof key === "object")) return all;
  return all.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
}

export function inWrittenOrder<Key, T>(map: ReadonlyMap<Key, T>): [Key, T][] {
  return MAP_IS_WRITTEN_BACKWARDS ? sorted(map).reverse() : sorted(map);
}

/** By its tag, because `instanceof` fails for a Map of another realm. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return (value as Map<unknown, unknown> | null | undefined)?.[Symbol.toStringTag] === "Map";
}
