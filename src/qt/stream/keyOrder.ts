// The order of a QMap's keys: C++'s `<` on each type that has one.
import { MAP_IS_WRITTEN_BACKWARDS } from "#release";
import { isBytes } from "../../support/arguments";
import { textOf } from "./codeUnits";
import { rankOfOpaque } from "./variant/meanings";
import { isOpaque } from "./variant/opaque";
import { isVariant } from "./variant/QVariant";

/** What a key is compared by. Arrays compare item by item. */
export type Rank = number | bigint | string | readonly Rank[];

/** Undefined for a type with no order, such as a QPoint, which can only be the key of a hash. */
function rankOf(key: unknown): Rank | undefined {
  if (typeof key === "string" || typeof key === "bigint") return key;
  if (typeof key === "number") return Number.isNaN(key) ? undefined : key;
  if (typeof key === "boolean") return Number(key);
  if (key === null) return "";
  if (isBytes(key)) return textOf(key);
  if (Array.isArray(key)) {
    const ranks = key.map(rankOf);
    return ranks.includes(undefined) ? undefined : (ranks as Rank[]);
  }
  if (!isVariant(key)) return undefined;
  const rank = isOpaque(key.content) ? rankOfOpaque(key.type!, key.content) : rankOf(key.content);
  return rank === undefined ? undefined : [key.type!, rank];
}

function compare(a: Rank, b: Rank): number {
  // Keys of different types are never the same key.
  if (typeof a !== typeof b) return compare(typeof a, typeof b);
  if (typeof a !== "object" || typeof b !== "object") return a < b ? -1 : a > b ? 1 : 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/**
 * In a QMap's order. Of equal keys the last is kept or, for a multi-map, all in the order given.
 * Keys that have no order stay as they are.
 */
export function sorted<Entry extends readonly [unknown, unknown]>(
  entries: Iterable<Entry>,
  isMulti = false,
): Entry[] {
  const all = [...entries];
  const ranks = all.map(([key]) => rankOf(key)) as Rank[];
  if (ranks.some((rank) => rank === undefined)) return all;
  return all
    .map((_, i) => i)
    .sort((i, j) => compare(ranks[i], ranks[j]))
    .filter(
      (i, place, order) =>
        isMulti || place + 1 === order.length || compare(ranks[i], ranks[order[place + 1]]) !== 0,
    )
    .map((i) => all[i]);
}

export function inWrittenOrder<Entry extends readonly [unknown, unknown]>(
  entries: Iterable<Entry>,
  isMulti = false,
): Entry[] {
  if (MAP_IS_WRITTEN_BACKWARDS) return sorted(entries, isMulti).reverse();
  // Equal keys still go backwards, so that reading puts them back in order.
  return sorted(isMulti ? [...entries].reverse() : entries, isMulti);
}
