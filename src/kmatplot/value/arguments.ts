// Checks of arguments. `accepted` is the start of the message: "Class.member accepts (…)".
import { refuse } from "../../support/errors";
import { claim } from "../../support/writing";

export type Guard<T> = (value: unknown) => value is T;

export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isBox(value: unknown): value is { value: unknown } {
  return typeof value === "object" && value !== null && "value" in value;
}

/** Throws the RangeError for a value of the right type that a member cannot work with. */
export function outOfRange(accepted: string, problem: string): never {
  throw new RangeError(`${accepted.split(" accepts ")[0]}: ${problem}`);
}

export function refuseItem(accepted: string, index: number, item: unknown): never {
  refuse(`${accepted}, and item ${index} of an array is wrong`, item);
}

export function checkCount(accepted: string, count: number, available: number): void {
  if (count >>> 0 !== count || count > available) refuseCount(accepted, count, available);
}

function refuseCount(accepted: string, count: number, available: number): never {
  outOfRange(accepted, `a count must be a whole number from 0 to ${available}; got ${count}`);
}

/** Checks the first `count` items of a C array, or all if there is no count, and says how many. */
export function counted<T>(
  accepted: string,
  is: Guard<T>,
  items: readonly T[],
  count?: unknown,
): number {
  const used =
    Array.isArray(items) && count === undefined
      ? items.length
      : checkedCount(accepted, items, count);
  for (let i = 0; i < used; i++) if (!is(items[i])) refuseItem(accepted, i, items[i]);
  return used;
}

function checkedCount(accepted: string, items: unknown, count: unknown): number {
  if (!Array.isArray(items) || !isNumber(count)) refuse(accepted, items, count);
  checkCount(accepted, count, items.length);
  return count;
}

/** Writes `values` over the start of a C array, which grows if it must, and returns that array. */
export function writeItems<T>(out: T[], values: readonly T[]): T[] {
  for (let i = 0; i < values.length; i++) out[i] = values[i];
  return out;
}

/** Writes each value to the box in the same position, once all are known to be boxes. */
export function writeBoxes(accepted: string, boxes: unknown[], values: readonly unknown[]): void {
  for (const box of boxes) if (!isBox(box)) refuse(accepted, ...boxes);
  for (const box of boxes) claim(box as { value: unknown }, "value");
  for (let i = 0; i < boxes.length; i++) (boxes[i] as { value: unknown }).value = values[i];
}
