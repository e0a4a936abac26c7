// An input with its numbers moved a little, to show whether rounding could change the answer.
import { Draw } from "../../../spec/core/Draw";
import { floatBits } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE } from "../../../spec/core/releases";
import { itemShape, type Shape, type Value } from "../../../spec/core/types";

/** Up to 128 float ulps: far more than any port's rounding, and far less than a thousandth. */
const RELATIVE = 2 ** -17;
/** More than the largest of Qt's thresholds for zero. */
const ABSOLUTE = 2 ** -14;

/** A prime number of factors, each from 0.5 to 1 in size. */
const FACTORS = ((draw: Draw): number[] =>
  draw.many(251, () => draw.pick([1, -1]) * draw.between(0.5, 1)))(
  new Draw(0, "", DEFAULT_RELEASE),
);

type Typed = Pick<Operation, "args">;

function moved({ args: types }: Typed, args: Args, move: (x: number) => number): Args {
  const visit = (shape: Shape, value: Value): Value => {
    if (shape === "calls") return (value as Value[][]).map(visitCall);
    if (typeof value === "object") return value.map((item, i) => visit(itemShape(shape, i), item));
    return typeof value === "number" && shape !== "int" ? move(value) : value;
  };
  // What follows the angle of a QTransform's rotation is an enum.
  const visitCall = (call: Value[]): Value =>
    call.map((x, i) =>
      call[0] === "rotate" && call.length === 3 && i === 2 ? x : visit("double", x),
    );
  return types.map(({ shape, cpp }, i) => (cpp === "int" ? args[i] : visit(shape, args[i])));
}

/** Two patterns, each in both directions. */
const PATTERNS = [
  [0, 1],
  [0, -1],
  [97, 1],
  [97, -1],
];

/** As rounding would move it: 0 and ±1 stay, and numbers of one size stay of one size. */
export function nudges(operation: Typed, args: Args): Args[] {
  return PATTERNS.map(([offset, sign]) =>
    moved(operation, args, (x) => {
      const factor = FACTORS[(floatBits(Math.abs(x)) + offset) % FACTORS.length];
      return Math.abs(x) === 1 ? x : x * (1 + sign * factor * RELATIVE);
    }),
  );
}

/** With each number moved on its own, zeros too, so that no coincidence is left. */
export function shakes(operation: Typed, args: Args): Args[] {
  return PATTERNS.map(([offset, sign]) => {
    let place = offset;
    return moved(operation, args, (x) => {
      const factor = sign * FACTORS[place++ % FACTORS.length];
      return x + factor * (x === 0 ? ABSOLUTE : x * RELATIVE);
    });
  });
}
