// Copies of a variant's map. Qt's are free until they are changed, so code that was written for it
// asks for the map anew for each key.

/** A map of up to this many entries is always copied at once, and a larger one the first few times. */
const SMALL_MAP = 32;
const PLAIN_COPIES = 8;
const LOOKUPS: readonly PropertyKey[] = ["get", "has", "size"];

const copiesMade = /* @__PURE__ */ new WeakMap<object, number>();

/** A copy of a map that never changes. Over many calls, each takes constant time. */
export function copyOfMap<Key, T>(source: ReadonlyMap<Key, T>): Map<Key, T> {
  if (source.size <= SMALL_MAP) return new Map(source);
  const count = copiesMade.get(source) ?? 0;
  copiesMade.set(source, count + 1);
  return count < PLAIN_COPIES ? new Map(source) : deferredCopy(source);
}

/** A Map that answers look-ups from `source`, and takes its entries when it is put to any other use. */
function deferredCopy<Key, T>(source: ReadonlyMap<Key, T>): Map<Key, T> {
  // structuredClone passes the members below by, and would see no entries. It refuses a symbol.
  const copy = new Map([[Symbol("A large map of a QVariant"), undefined]]) as unknown as Map<
    Key,
    T
  >;
  let holder = source;
  const filled = (): Map<Key, T> => {
    if (holder === copy) return copy;
    Map.prototype.clear.call(copy);
    for (const [key, item] of source) Map.prototype.set.call(copy, key, item);
    return (holder = copy);
  };
  const define = (key: PropertyKey, member: PropertyDescriptor): unknown =>
    Object.defineProperty(copy, key, { configurable: true, ...member });
  for (const key of Reflect.ownKeys(Map.prototype)) {
    const { get, value } = Object.getOwnPropertyDescriptor(Map.prototype, key)!;
    const target = LOOKUPS.includes(key) ? (): typeof source => holder : filled;
    if (get) define(key, { get: () => get.call(target()) });
    else if (typeof value === "function" && value !== Map)
      define(key, { writable: true, value: (...args: unknown[]) => value.apply(target(), args) });
  }
  define(Symbol.for("nodejs.util.inspect.custom"), { value: filled });
  return copy;
}
