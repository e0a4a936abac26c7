// What a result holds, and plain data as JavaScript.
import type { Value } from "../../../spec/core/types";

/** A value's numbers, strings and booleans in order: a Qt value's tuple, or any object's fields. */
export function contentsOf(value: unknown): unknown[] {
  if (typeof value === "bigint") return [Number(value)];
  if (typeof value !== "object" || value === null) return [value];
  if ("toTuple" in value) return (value as { toTuple(): number[] }).toTuple().flat();
  return Object.values(value).flatMap(contentsOf);
}

export function literal(value: Value): string {
  if (typeof value === "object") return `[${value.map(literal).join(", ")}]`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "number" && /0{7}$/.test(`${value}`))
    return value.toExponential().replace("+", "");
  if (typeof value !== "string") return String(value);
  // JSON leaves the invisible characters from 0x7f on as they are.
  return JSON.stringify(value).replace(
    /[^ -~\p{L}]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}
