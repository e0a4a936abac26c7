// Checks for arguments that stand for C++ arrays and pointers.
import { areNumbers, refuse } from "./errors";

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

/** The items of an array that must hold `count` numbers. */
export function arrayItems(member: string, array: NumberArray, count: number): number[] {
  if (array.length !== count)
    throw new RangeError(`${member} accepts an array of ${count} numbers; got ${array.length}`);
  const items: unknown[] = Array.from(array);
  if (!areNumbers(items, count)) refuse(`${member} accepts an array of ${count} numbers`, ...items);
  return items;
}

/** Writes to the start of `target`. A plain array grows, and a typed one must be long enough. */
export function writeItems(member: string, target: unknown, items: number[]): void {
  if (!isArray(target)) refuse(`${member} accepts an array or a typed array`, target);
  if (!Array.isArray(target) && target.length < items.length) {
    throw new RangeError(`${member} needs room for ${items.length} numbers; got ${target.length}`);
  }
  items.forEach((item, i) => (target[i] = item));
}

export function isBox<T>(value: unknown): value is Box<T> {
  return typeof value === "object" && value !== null && !("className" in value) && !isArray(value);
}

// Typed arrays go by their tag, because `instanceof` fails for those of another realm, as in Jest.
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | null | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}
