// Values in JSON, as recorded answers, case files and the adapter protocol all write them.
import type { Args, Operation } from "../../../spec/core/model";
import { itemShape, type Shape, type Value } from "../../../spec/core/types";
import { excerpt } from "../errors";

const SPECIAL_NUMBERS: unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

export function encodeValue(value: Value): unknown {
  if (typeof value === "object") return value.map(encodeValue);
  if (typeof value !== "number") return value;
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

/** A number stands bare, and any other argument under its type's name. */
export function encodeArgs(operation: Operation, args: Args): unknown[] {
  return operation.args.map(({ name }, i) =>
    name === "number" ? encodeValue(args[i]) : { [name]: encodeValue(args[i]) },
  );
}

function wrongShape(expected: string, found: unknown): never {
  const shown = typeof found === "bigint" ? `${found}n` : (JSON.stringify(found) ?? typeof found);
  throw new TypeError(`expected ${expected}, got ${excerpt(shown, 80)}`);
}

function itemsOf(value: unknown, expected: string): unknown[] {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[]);
  return wrongShape(expected, value);
}

/** Reads JSON, or what a port returned, as a value of this shape. Anything else throws. */
export function decodeValue(shape: Shape, json: unknown): Value {
  if (shape === "bool") return typeof json === "boolean" ? json : wrongShape("true or false", json);
  if (shape === "string") return typeof json === "string" ? json : wrongShape("a string", json);
  if (shape === "calls") {
    return itemsOf(json, "a list of calls").map((call) =>
      itemsOf(call, "a call").map((item, i) => decodeValue(i === 0 ? "string" : "double", item)),
    );
  }
  if (typeof shape === "string") {
    return typeof json === "number" || SPECIAL_NUMBERS.includes(json)
      ? Number(json)
      : wrongShape("a number", json);
  }
  const count = "tuple" in shape ? shape.tuple.length : undefined;
  const expected = count === undefined ? "an array" : `an array of ${count}`;
  const items = itemsOf(json, expected);
  if (items.length !== (count ?? items.length)) wrongShape(expected, items);
  return items.map((item, i) => decodeValue(itemShape(shape, i), item));
}

/** Whether this is a value of the shape as it stands, so that it needs no decoding. */
export function fits(shape: Shape, value: unknown): value is Value {
  if (typeof shape === "string") {
    if (shape === "bool") return typeof value === "boolean";
    return shape !== "calls" && typeof value === (shape === "string" ? "string" : "number");
  }
  if (!Array.isArray(value)) return false;
  if ("list" in shape) {
    for (let i = 0; i < value.length; i++) if (!fits(shape.list, value[i])) return false;
    return true;
  }
  const { tuple } = shape;
  for (let i = 0; i < tuple.length; i++) if (!fits(tuple[i], value[i])) return false;
  return value.length === tuple.length;
}

function typeNameOf(arg: unknown): string {
  return typeof arg === "object" && arg !== null ? Object.keys(arg)[0] : "number";
}

/** The signature that an operation's name and JSON arguments spell. */
export function signatureOf(name: string, args: readonly unknown[]): string {
  return `${name}(${args.map(typeNameOf).join(",")})`;
}

/** Reads arguments whose signature is this operation's. */
export function decodeArgs(operation: Operation, args: readonly unknown[]): Args {
  return operation.args.map(({ name, shape }, i) =>
    decodeValue(shape, name === "number" ? args[i] : (args[i] as Record<string, unknown>)[name]),
  );
}
