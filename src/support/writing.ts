// Values that are frozen, or behind a read-only proxy.

/** Vue's read-only proxies drop a write with a warning, where others throw. They carry this mark. */
export function isReadOnlyView(value: object): boolean {
  return (value as { __v_isReadonly?: boolean }).__v_isReadonly === true;
}

/**
 * For a value that keeps its numbers in an inner array or object, which stays open when the value is
 * frozen. Before it changes those, a call makes this check and assigns one of the value's own fields.
 */
export function refuseReadOnlyView(value: object): void {
  if (isReadOnlyView(value)) throw new TypeError("Cannot change a read-only value: change a copy");
}

/**
 * Throws if a field cannot be written, and changes nothing. A call that writes to several objects
 * asks this of all but the first.
 */
export function claim<T extends object>(value: T, field: keyof T): void {
  const held = value[field];
  value[field] = held;
}

/** Both checks, for a value with inner arrays or objects. */
export function claimWhole<T extends object>(value: T, field: keyof T): void {
  refuseReadOnlyView(value);
  claim(value, field);
}

/** Makes a write that only saves work later, unless the value does not allow it. */
export function ifWritable(value: object, write: () => void): void {
  try {
    if (!Object.isFrozen(value) && !isReadOnlyView(value)) write();
  } catch {
    // A proxy has refused it.
  }
}
