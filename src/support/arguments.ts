// Checks for arguments that stand for C++ arrays and pointers.
import { refuse } from "./errors";

/**
 * What a class's guard looks at. Arguments are recognized by `className`, not `instanceof`, which
 * lets values pass between entries and builds, keeps unused classes out of bundles, and is faster.
 * Each class has its own guard so that each property lookup sees one class.
 */
export type Named = { className?: unknown } | null | undefined;

/**
 * A place for a result that C++ writes through a pointer: pass `{ value: 0 }`, then read `value`.
 *
 * @typeParam T - The result's type.
 */
export interface Box<T> {
  /** The result, once the call has returned. */
  value: T;
}

/** An array or typed array that numbers can be written to. */
export type NumberArray = number[] | Float32Array | Float64Array;

export function isArray(value: unknown): value is NumberArray {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Whether `value` is an array, a typed array or any other object with a length. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && typeof (value as { length?: unknown })?.length === "number";
}

/**
 * Returns `array` if it starts with `count` numbers. It may have up to `most` items: any number,
 * where it stands for a C++ pointer.
 */
export function arrayItems(
  member: string,
  array: ArrayLike<unknown>,
  count: number,
  most = count,
): ArrayLike<number> {
  const { length } = array;
  if (!(length >= count && length <= most)) refuseArray(member, count, array, -1);
  for (let i = 0; i < count; i++)
    if (typeof array[i] !== "number") refuseArray(member, count, array, i);
  return array as ArrayLike<number>;
}

/** For item `wrong`, or with -1 for the length. It stands apart so that V8 inlines the check. */
function refuseArray(
  member: string,
  count: number,
  array: ArrayLike<unknown>,
  wrong: number,
): never {
  const accepted = `${member} accepts an array of ${count} numbers`;
  if (wrong < 0) throw new RangeError(`${accepted}; got ${array.length}`);
  refuse(accepted, array[wrong]);
}

/** Returns `target` if `count` numbers can be written to it. A plain array grows to take them. */
export function roomFor(member: string, target: unknown, count: number): NumberArray {
  if (!isArray(target)) refuse(`${member} accepts an array or a typed array`, target);
  if (!Array.isArray(target) && target.length < count)
    throw new RangeError(`${member} needs room for ${count} numbers; got ${target.length}`);
  return target;
}

export function isBox<T>(value: unknown): value is Box<T> {
  return typeof value === "object" && value !== null && !("className" in value) && !isArray(value);
}

// Typed arrays go by their tag, because `instanceof` fails for those of another realm, as in Jest.
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | null | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}
