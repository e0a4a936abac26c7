/** One call from outside into the package. `make` carries it out, on these or other arguments. */
export interface Call {
  name: string;
  receiver?: unknown;
  args: unknown[];
  make(args: unknown[], receiver?: unknown): unknown;
}

const isClass = (value) => /^class/.test(String(value));
const originals = new WeakMap<object, Record<string, (...args) => unknown>>();

/**
 * Gives a copy of `api` whose calls go to `onCall`, which makes them. The package's calls to itself
 * do not. The classes' methods are replaced in place, so this is for a test file of its own.
 */
export function watchCalls(api: object, onCall: (call: Call) => unknown) {
  let inside = false;
  const watched = (call: Call) => {
    if (inside) return call.make(call.args);
    inside = true;
    try {
      return onCall(call);
    } finally {
      inside = false;
    }
  };

  const watchMethods = (owner, className: string, isStatic: boolean) => {
    if (!originals.has(owner)) {
      const own = Object.entries(Object.getOwnPropertyDescriptors(owner))
        .filter(([key, { value }]) => key !== "constructor" && typeof value === "function")
        .filter(([, { value }]) => !isClass(value))
        .map(([key, { value }]) => [key, value]);
      originals.set(owner, Object.fromEntries(own));
    }
    for (const [key, method] of Object.entries(originals.get(owner)!)) {
      owner[key] = function (...args) {
        const make = (given, receiver = this) => method.apply(receiver, given);
        const name = isStatic ? `${className}::${key}` : `${this.className ?? className}.${key}`;
        return watched({ name, receiver: isStatic ? undefined : this, args, make });
      };
    }
  };

  const watch = (name: string, value) => {
    if (typeof value === "object")
      return Object.fromEntries(
        Object.entries(value).map(([key, one]) => [key, watch(name ? `${name}.${key}` : key, one)]),
      );
    if (typeof value !== "function") return value;
    for (let type = value; isClass(type); type = Object.getPrototypeOf(type)) {
      watchMethods(type, name, true);
      watchMethods(type.prototype, name, false);
    }
    return new Proxy(value, {
      apply: (_, __, args) => watched({ name, args, make: (given) => value(...given) }),
      construct: (_, args, subclass) =>
        watched({
          name: `new ${name}`,
          args,
          make: (given) =>
            Reflect.construct(
              value,
              given,
              subclass.prototype === value.prototype ? value : subclass,
            ),
        }) as object,
    });
  };
  return watch("", api);
}
