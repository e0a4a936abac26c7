// Values as the flat runs of doubles that cross to the oracle. native-oracle/oracle.h is the other end.
import { itemShape, type Shape, type Value } from "../../../spec/core/types";

export function flatten(shape: Shape, value: Value, out: number[]): void {
  if (typeof value === "string") {
    out.push(value.length);
    for (let i = 0; i < value.length; i++) out.push(value.charCodeAt(i));
  } else if (typeof value !== "object") {
    // Whatever sign or payload a NaN has picked up, C++ gets the plain one.
    out.push(Number.isNaN(value) ? NaN : Number(value));
  } else if (shape === "calls") {
    const calls = (value as Value[][]).map(([name, ...numbers]) => [name, numbers]);
    flatten({ list: { tuple: ["string", { list: "double" }] } }, calls, out);
  } else {
    if (typeof shape === "object" && "list" in shape) out.push(value.length);
    for (let i = 0; i < value.length; i++) flatten(itemShape(shape, i), value[i], out);
  }
}

export function unflatten(shape: Shape, numbers: Float64Array, count: number): Value[] {
  let position = 0;
  const many = (length: number, one: (i: number) => Value): Value[] => {
    const items: Value[] = [];
    for (let i = 0; i < length; i++) items.push(one(i));
    return items;
  };
  const next = (part: Shape): Value => {
    if (typeof part === "object")
      return many("tuple" in part ? part.tuple.length : numbers[position++], (i) =>
        next(itemShape(part, i)),
      );
    const first = numbers[position++];
    if (part === "string")
      return String.fromCharCode(...numbers.subarray(position, (position += first)));
    return part === "bool" ? first !== 0 : first;
  };
  const values = many(count, () => next(shape));
  if (position !== numbers.length)
    throw new Error("The oracle's results do not have the shape that the spec gives them.");
  return values;
}
