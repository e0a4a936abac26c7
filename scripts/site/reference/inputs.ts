// Inputs for operations whose clauses have no example that will do, and how readable they are.
import { Draw, type Family } from "../../../spec/core/Draw";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { itemShape, type Shape, type Value } from "../../../spec/core/types";
import { FORMAT } from "../../../spec/qt/stream/format";
import { literal } from "../../generate/example/contents";

export function drawn(
  operation: Operation,
  release: Release,
  families: readonly Family[],
  count: number,
): Args[] {
  const draw = new Draw(1, operation.signature, release);
  return draw.many(operation.args.length === 0 ? 1 : count, (i) => {
    draw.family = families[i % families.length];
    return operation.draw(draw);
  });
}

/** Lower for what is easier to learn from: short, positive numbers that differ, and nothing empty. */
export function clutterOf(value: Value): number {
  if (typeof value !== "object") {
    const isOdd = typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0));
    const isGarbled = typeof value === "string" && !/^[ -~]+$/.test(value);
    return literal(value).length + (isOdd || isGarbled ? 30 : 0) + Number(Number(value) < 0) * 2;
  }
  // A step in the history of a matrix.
  if (typeof value[0] === "string" && !/^(values|translate|scale)$|^[\da-f]*$/.test(value[0]))
    return 40 + clutterOf(value.slice(1));
  const numbers = value.filter((item) => typeof item === "number");
  const repeats = numbers.length - new Set(numbers.map(Math.abs).filter(Boolean)).size;
  const own = value.length === 0 ? 60 : numbers.length === value.length ? 3 * repeats : 0;
  return value.reduce((sum: number, item) => sum + clutterOf(item), own);
}

/** The same for arguments, where a factor of 0 or 1 shows nothing, and a stream's format is in the way. */
export function inputClutter({ args: types }: Operation, args: Args): number {
  return args.reduce((sum: number, arg, i) => {
    const isSetting = types[i] === FORMAT[1] || types[i] === FORMAT[2];
    const isDull = isSetting
      ? arg === 1
      : types[i].shape !== "int" && [0, 1, -1].includes(arg as number);
    return sum + clutterOf(arg) + (isDull ? 10 : 0);
  }, 0);
}

/** Whole numbers as tenths, which are short to read, and are no floats. */
export function inTenths(shape: Shape, value: Value): Value {
  if (typeof shape === "object")
    return (value as Value[]).map((item, i) => inTenths(itemShape(shape, i), item));
  return /float|qreal|double/.test(shape) ? (value as number) / 10 : value;
}

export function sortedBy<T>(items: readonly T[], score: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, score: score(item) }))
    .sort((a, b) => a.score - b.score)
    .map(({ item }) => item);
}
