// Tells whether a port reads an argument.

/** What JavaScript asks of any object that it is to make a number or a text of. */
const CONVERSIONS: (string | symbol)[] = [Symbol.toPrimitive, "valueOf", "toString"];

/** A stand-in for an argument, which calls `onRead` when a number is taken from it. */
export function spyOn(argument: unknown, onRead: () => void): unknown {
  if (typeof argument === "number") return { valueOf: () => (onRead(), argument) };
  if (typeof argument !== "object" || argument === null) return argument;
  return new Proxy(argument, {
    get(target, key): unknown {
      const found: unknown = Reflect.get(target, key);
      if (key === "constructor") return found;
      if (typeof found === "function") {
        return (...args: unknown[]): unknown => {
          if (!CONVERSIONS.includes(key)) onRead();
          return Reflect.apply(found, target, args);
        };
      }
      // A text or a truth value is a tag by which a port tells classes apart, as is an array's length.
      if (key !== "length" && (typeof found === "number" || (typeof found === "object" && found)))
        onRead();
      return found;
    },
  });
}
