// Comparing values where rounding does not matter.
import { itemShape, type Shape, type Value } from "../../../spec/core/types";

export function leaves(value: Value, found: Value[] = []): Value[] {
  if (typeof value !== "object") found.push(value);
  else for (const item of value) leaves(item, found);
  return found;
}

/** Whether any part of a value of this shape is of one of these kinds. */
export function hasPart(shape: Shape, ...kinds: Shape[]): boolean {
  if (typeof shape === "string") return kinds.includes(shape);
  return ("tuple" in shape ? shape.tuple : [shape.list]).some((part) => hasPart(part, ...kinds));
}

function largest(shape: Shape, value: Value): number {
  if (typeof value === "object")
    return value.reduce<number>((most, x, i) => Math.max(most, largest(itemShape(shape, i), x)), 0);
  return shape !== "int" && Number.isFinite(value) ? Math.abs(value as number) : 0;
}

function isWithin(shape: Shape, a: Value, b: Value, gap: number): boolean {
  if (typeof a === "object" && typeof b === "object")
    return a.length === b.length && a.every((x, i) => isWithin(itemShape(shape, i), x, b[i], gap));
  if (a === b || Object.is(a, b)) return true;
  return shape !== "int" && typeof a === "number" && Math.abs(a - (b as number)) <= gap;
}

/**
 * Whether the floating-point numbers are within a `share` of the largest expected one, or of 1 if
 * that is more, and all else is equal.
 */
export function isRoughly(shape: Shape, actual: Value, expected: Value, share = 1e-3): boolean {
  return isWithin(shape, actual, expected, share * Math.max(1, largest(shape, expected)));
}

/** Whether every number is a small multiple of a quarter, so that sums and products are exact. */
export function isTame(value: Value): boolean {
  if (typeof value === "object") return value.every(isTame);
  return typeof value !== "number" || (Number.isInteger(4 * value) && Math.abs(value) <= 360);
}
