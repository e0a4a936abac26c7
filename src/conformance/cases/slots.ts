// The numbers of an input, each with its place, so that one can be changed at a time.
import type { Args, Operation } from "../../../spec/core/model";
import { itemShape, type Shape, type Value } from "../../../spec/core/types";

export interface Slot {
  /** The argument's index, then the index at each level within it. */
  path: readonly number[];
  /** The same for slots that hold the same thing, as do the items of a list or a history. */
  kind: string;
  value: number;
  isInt: boolean;
}

export function slotsOf(
  operation: Operation,
  args: Args,
  wanted?: (value: number, isInt: boolean) => boolean,
): Slot[] {
  const slots: Slot[] = [];
  const path: number[] = [];
  const visit = (shape: Shape, value: Value, index: number, listDepth?: number): void => {
    path.push(index);
    if (typeof value === "object") {
      const isTuple = typeof shape === "object" && "tuple" in shape;
      const depth = listDepth ?? (isTuple ? undefined : path.length);
      for (let i = 0; i < value.length; i++) visit(itemShape(shape, i), value[i], i, depth);
    } else if (typeof value === "number" && (wanted?.(value, shape === "int") ?? true)) {
      const kind = path.slice(0, listDepth).join();
      slots.push({ path: [...path], kind, value, isInt: shape === "int" });
    }
    path.pop();
  };
  operation.args.forEach(({ shape }, i) => visit(shape, args[i], i));
  return slots;
}

/** A copy of `args` with another number in one slot. */
export function withSlot(args: Args, { path }: Slot, value: number): Args {
  const replaced = (items: readonly Value[], depth: number): Value[] => {
    const copy = items.slice();
    const i = path[depth];
    copy[i] = depth === path.length - 1 ? value : replaced(items[i] as Value[], depth + 1);
    return copy;
  };
  return replaced(args, 0);
}
