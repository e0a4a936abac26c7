// The inputs on which a port's objects are tried.
import { FAMILIES } from "../../../spec/core/Draw";
import { ordinary } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { CaseSource } from "../judges/judgedCases";
import { leaves } from "../support/closeness";
import { fixedInputs, randomInputs, storedArgs } from "./inputs";
import { uniformInputs } from "./rotation";
import { ordinaryInputs } from "./samples";

/** How many worked examples and boundary inputs the check of state takes, which costs more. */
const FIXED_FOR_STATE = 3;

function isOrdinary(args: Args): boolean {
  return leaves(args).every((x) => typeof x !== "number" || ordinary(x));
}

/** Shortcuts that return an argument, or that skip an update, lie on the boundaries and at 0 and 1. */
export function objectInputs(operation: Operation, source: CaseSource, forState: boolean): Args[] {
  const { release, only } = source;
  if (only) return [storedArgs(operation, only, release)];
  const [random = []] = randomInputs(operation, {
    ...source,
    cases: forState ? 3 : FAMILIES.length,
  });
  const fixed = fixedInputs(operation, release);
  const inputs = [
    ...(forState ? fixed.filter(isOrdinary).slice(0, FIXED_FOR_STATE) : fixed),
    ...uniformInputs(operation, release),
    ...ordinaryInputs(operation, 3, Math.min(3, 3 * operation.args.length)),
    ...random,
  ];
  return inputs.map((args) => storedArgs(operation, args, release));
}
