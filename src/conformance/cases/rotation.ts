// Inputs that put each special value and threshold in each slot of each argument, which random
// draws do too seldom to show a fault in one component.
import { Draw } from "../../../spec/core/Draw";
import { FLOAT_MAX, FLOAT_MIN } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import type { Value } from "../../../spec/core/types";
import { slotsOf, withSlot, type Slot } from "./slots";

// prettier-ignore
const SPECIAL_FLOATS = [
  0, -0, -1, 0.5, -0.5, NaN, Infinity, -Infinity, FLOAT_MAX, FLOAT_MIN, 2 ** 31, 1e-5, -1e-6, 1e-12,
];
const SPECIAL_INTS = [0, -1, 2 ** 31 - 1, -(2 ** 31)];
const FILLS = [0, -0, 1, -1];

const BASE_DRAWS = 16;
/** A slot that takes any number shows it in one draw of twenty. */
const SPECIAL_DRAWS = 128;
/** With more slots than this, each value meets one background in a slot, and not both. */
const FEW_SLOTS = 9;

/** The number whose appearance in a slot shows that the slot takes any. */
function isWildest(value: number, isInt: boolean): boolean {
  return isInt ? value === -(2 ** 31) : Number.isNaN(value);
}

/** Small whole numbers, with each history replaced by the single call that has most of them. */
function baseInput(operation: Operation, draws: Args[]): Args {
  const width = (history: Value): number => {
    const calls = history as Value[][];
    return calls.length === 1 ? calls[0].length : 0;
  };
  return operation.args.map(({ shape }, i) =>
    shape === "calls"
      ? draws.map((args) => args[i]).reduce((a, b) => (width(b) > width(a) ? b : a))
      : draws[0][i],
  );
}

function filled(args: Args, slots: readonly Slot[], value: number): Args {
  return slots.reduce((all, slot) => withSlot(all, slot, slot.isInt ? value | 0 : value), args);
}

/** The slots of each argument that has some. */
function groupsOf(base: Args, slots: readonly Slot[]): Slot[][] {
  return base
    .map((_, i) => slots.filter(({ path }) => path[0] === i))
    .filter((group) => group.length > 0);
}

/** Each of two neighbouring arguments all of one number, as in (-1, -1, -1) and (0, 0, 0). */
function uniformPairs(base: Args, slots: readonly Slot[]): Args[] {
  const groups = groupsOf(base, slots);
  return groups.flatMap((group, i) => {
    if (groups.length === 1) return FILLS.map((fill) => filled(base, group, fill));
    if (i === 0) return [];
    return FILLS.flatMap((first) =>
      FILLS.map((second) => filled(filled(base, groups[i - 1], first), group, second)),
    );
  });
}

/** A boundary input with the components of each short vector moved on by one place, two, and so on. */
function turns(operation: Operation, args: Args, isFree: (slot: Slot) => boolean): Args[] {
  const slots = slotsOf(operation, args);
  const sizes = args.map((arg, i) => {
    const own = slots.filter(({ path }) => path[0] === i);
    const isVector = own.length <= 4 && own.every((slot) => slot.path.length === 2 && isFree(slot));
    return isVector && own.length === (arg as Value[]).length ? own.length : 0;
  });
  return [1, 2, 3]
    .filter((by) => sizes.some((size) => by < size))
    .map((by) =>
      args.map((arg, i) =>
        sizes[i] > 0 ? (arg as Value[]).map((_, k, all) => all[(k + by) % sizes[i]]) : arg,
      ),
    );
}

interface FreeSlots {
  base: Args;
  /** Those of `base`. */
  slots: Slot[];
  isFree(slot: Slot): boolean;
}

/**
 * Only slots in which the operation's own draws put NaN or the least int take part, so an index or
 * an enum stays in its range.
 */
function freeSlots(operation: Operation, release: Release): FreeSlots {
  const draw = new Draw(0, operation.signature, release);
  draw.family = "integers";
  const base = baseInput(
    operation,
    draw.many(BASE_DRAWS, () => operation.draw(draw)),
  );
  const all = slotsOf(operation, base);
  const free = new Set<string>();
  const isFree = ({ kind }: Slot): boolean => free.has(kind);
  draw.family = "special";
  for (let i = 0; i < SPECIAL_DRAWS && !all.every(isFree); i++) {
    for (const { kind } of slotsOf(operation, operation.draw(draw), isWildest)) free.add(kind);
  }
  return { base, slots: all.filter(isFree), isFree };
}

/** Inputs in which an argument is all 0 or all 1. */
export function uniformInputs(operation: Operation, release: Release): Args[] {
  const { base, slots } = freeSlots(operation, release);
  return groupsOf(base, slots).flatMap((group) => [0, 1].map((fill) => filled(base, group, fill)));
}

export function rotatedInputs(operation: Operation, release: Release): Args[] {
  const { base, slots, isFree } = freeSlots(operation, release);
  const backgrounds = [base, filled(base, slots, 0)];
  const inputs = uniformPairs(base, slots);
  slots.forEach((slot, place) =>
    (slot.isInt ? SPECIAL_INTS : SPECIAL_FLOATS).forEach((value, i) => {
      const chosen = slots.length <= FEW_SLOTS ? backgrounds : [backgrounds[(place + i) % 2]];
      for (const background of chosen) inputs.push(withSlot(background, slot, value));
    }),
  );
  for (const { boundary, releases } of operation.clauses) {
    if (releases.includes(release))
      inputs.push(...boundary.flatMap((args) => turns(operation, args, isFree)));
  }
  return inputs;
}
