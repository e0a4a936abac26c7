// Inputs and results as text for people.
import { doubleBits, f, floatBits } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../../spec/core/types";

export function mapLeaves(
  shape: Shape,
  value: Value,
  show: (leaf: number, shape: Shape) => string,
): string {
  if (typeof value === "object")
    return `(${value.map((item, i) => mapLeaves(itemShape(shape, i), item, show)).join(", ")})`;
  return typeof value === "number" ? show(value, shape) : JSON.stringify(value);
}

export function decimal(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A value with each number as the very double that the subject was given. */
export function showInput(shape: Shape, value: Value): string {
  if (shape !== "calls") return mapLeaves(shape, value, decimal);
  return `()${(value as Value[][]).map(([name, ...numbers]) => `.${name}${showInput("double", numbers)}`).join("")}`;
}

export function showCall(operation: Operation, args: Args): string {
  const shown = operation.args.map(
    ({ name, shape }, i) => (/^Q\w+$/.test(name) ? name : "") + showInput(shape, args[i]),
  );
  const [owner, method] = operation.name.split(".");
  if (method && operation.args[0]?.name === owner)
    return `${shown[0]}.${method}(${shown.slice(1).join(", ")})`;
  return `${operation.name}(${shown.join(", ")})`;
}

/** A result's lines: its decimals, and its bits if it has floating-point numbers. */
export function showResult(shape: Shape, value: Value, release: Release): string[] {
  const decimals = mapLeaves(shape, value, decimal);
  const bits = mapLeaves(shape, value, (x, leaf) => {
    if (leaf === "int" || Number.isNaN(x)) return decimal(x);
    if (holdsFloat(leaf, release) && f(x) === x)
      return `0x${floatBits(x).toString(16).padStart(8, "0")}`;
    return `0x${doubleBits(x).toString(16).padStart(16, "0")}`;
  });
  return bits === decimals ? [decimals] : [decimals, bits];
}
