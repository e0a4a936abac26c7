// What can be told from one failing case, and which of two is the better one to show.
import { same } from "../../../spec/core/floats";
import type { Value } from "../../../spec/core/types";
import { isRoughly, isTame, leaves } from "../support/closeness";
import type { Failure } from "./report";

/** Roughly, how hard an input is to read. */
export function complexity(value: Value): number {
  if (typeof value === "object")
    return value.reduce<number>((sum, item) => sum + complexity(item), 1);
  if (typeof value !== "number") return String(value).length;
  if (!Number.isFinite(value) || Object.is(value, -0)) return 12;
  return value === 0 ? 0.5 : String(value).length + (/e/.test(String(value)) ? 3 : 0);
}

/** Whether the input is small and exact, and the answer finite, so that rounding hardly matters. */
export function isPlain({ args, expected }: Pick<Failure, "args" | "expected">): boolean {
  const isFinite = (x: Value): boolean => typeof x !== "number" || Number.isFinite(x);
  return expected !== undefined && isTame(args) && leaves(expected).every(isFinite);
}

/** Whether the result is further off than any rounding puts it. */
export function isPlainlyWrong(failure: Failure): boolean {
  const { actual, expected } = failure;
  return actual !== undefined && isPlain(failure) && !isRoughly("double", actual, expected!);
}

export function differsInZerosOnly({ actual, expected }: Failure): boolean {
  if (actual === undefined || expected === undefined || same(actual, expected)) return false;
  const unsigned = (value: Value): Value[] => leaves(value).map((x) => (x === 0 ? 0 : x));
  return same(unsigned(actual), unsigned(expected));
}

/** A plainly wrong result says more than any other. After that, the simpler input does. */
export function showsBetter(candidate: Failure, best: Failure): boolean {
  const isWrong = isPlainlyWrong(candidate);
  if (isWrong !== isPlainlyWrong(best)) return isWrong;
  return complexity(candidate.args) < complexity(best.args);
}

/** Whether the two results are so close that only rounding can have parted them. */
export function isLastBit({ ulps }: Failure): boolean {
  return ulps <= 4;
}
