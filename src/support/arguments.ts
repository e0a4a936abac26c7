// Checks for overloaded arguments, and for those that stand for C++ arrays and pointers.
import { f } from "../numeric/float";
import type { Box } from "../qt/value/QtValue";
import { areNumbers, refuse } from "./errors";
import { isVector3D } from "../qt/support/guards";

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

/**
 * The arguments rounded to floats, if they are numbers and there are as many as one of `counts`.
 */
export function floats(accepted: string, args: unknown[], ...counts: number[]): number[] {
  // Only a third or later number is ever optional.
  while (args.length > 2 && args[args.length - 1] === undefined) args.pop();
  if (counts.includes(args.length) && areNumbers(args, args.length)) return args.map(f);
  refuse(accepted, ...args);
}

export function isBox<T>(value: unknown): value is Box<T> {
  return typeof value === "object" && value !== null && !("className" in value) && !isArray(value);
}

/** Replaces a QVector3D at `position` by its components, if the arguments number `count`. */
export function spreadVector(args: unknown[], position: number, count = position + 1): unknown[] {
  const vector = args[position];
  if (args.length !== count || !isVector3D(vector)) return args;
  return [...args.slice(0, position), ...vector, ...args.slice(position + 1)];
}
