// Tells a member that the spec asks for, and a port lacks, from an error within the port.
import { Missing } from "../../../spec/core/types";

const originals = new WeakMap<object, object>();

/** The port's own code gets its own objects, or its private fields would be out of reach. */
function original(value: unknown): unknown {
  if (Array.isArray(value)) value.forEach((item, i) => Reflect.set(value, i, original(item)));
  return originals.get(value as object) ?? value;
}

/** A stand-in for a port's object. Reading what it lacks, at any depth, throws `Missing`. */
export function watched<T>(value: T): T {
  if (Object(value) !== value || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  const own = value as object & (() => unknown);
  // A blank target, because a proxy may not stand in for the properties of a frozen one.
  const proxy = new Proxy(typeof value === "function" ? function (): void {} : {}, {
    get(_, key): unknown {
      if (typeof key === "string" && !(key in own)) throw new Missing(key);
      const found = Reflect.get(own, key);
      return found === Object.prototype.toString ? found : watched(found);
    },
    has: (_, key): boolean => key in own,
    set: (_, key, item): boolean => Reflect.set(own, key, original(item)),
    apply: (_, self, args): unknown =>
      watched(Reflect.apply(own, original(self), args.map(original))),
    construct: (_, args): object => watched(Reflect.construct(own, args.map(original))),
  });
  originals.set(proxy, own);
  return proxy as T;
}
