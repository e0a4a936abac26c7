// Checks of arguments. `accepted` is the start of the message: "Class.member accepts (…)".
import { refuse } from "../../support/errors";
import { isArray, isBox, isNumber } from "./guards";

export type Guard<T> = (value: unknown) => value is T;

/** Throws the RangeError for a value of the right type that a member cannot work with. */
export function outOfRange(accepted: string, problem: string): never {
  throw new RangeError(`${accepted.split(" accepts ")[0]}: ${problem}`);
}

/** Returns the only argument of `member`, if it is what `type` names. */
export function only<T>(member: string, type: string, is: Guard<T>, value: unknown): T {
  return is(value) ? value : refuse(`${member} accepts (${type})`, value);
}

export function checkAll(
  accepted: string,
  is: (value: unknown) => boolean,
  ...values: unknown[]
): void {
  if (!values.every(is)) refuse(accepted, ...values);
}

export function checkCount(accepted: string, count: unknown, available: number): void {
  if (!isNumber(count)) refuse(accepted, count);
  if (count >>> 0 !== count || count > available)
    outOfRange(accepted, `a count must be a whole number from 0 to ${available}; got ${count}`);
}

/** The first `count` items of a C array, checked, in a new array. */
export function leading<T>(accepted: string, is: Guard<T>, items: unknown, count: unknown): T[] {
  if (!isArray(items) || !isNumber(count)) refuse(accepted, items, count);
  checkCount(accepted, count, items.length);
  const found = items.slice(0, count);
  for (let i = 0; i < count; i++) if (!is(found[i])) refuseItem(accepted, i, found[i]);
  return found as T[];
}

export function refuseItem(accepted: string, index: number, item: unknown): never {
  refuse(`${accepted}, and item ${index} of an array is wrong`, item);
}

/** Writes `values` over the start of a C array, which grows if it must. */
export function writeItems<T>(out: T[], values: readonly T[]): void {
  for (let i = 0; i < values.length; i++) out[i] = values[i];
}

/** Writes each value to the box in the same position, once all are known to be boxes. */
export function writeBoxes(accepted: string, boxes: unknown[], values: readonly unknown[]): void {
  if (!boxes.every(isBox)) refuse(accepted, ...boxes);
  boxes.forEach((box, i) => (box.value = values[i]));
}
