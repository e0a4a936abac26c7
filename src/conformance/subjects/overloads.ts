// JavaScript runs a function on any arguments, so an overload that a port lacks shows only in what
// comes out.
import type { Args, Operation } from "../../../spec/core/model";
import type { Value } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { ordinaryInputs } from "../cases/samples";
import { memoized } from "../support/memoized";
import { ABSENT, isAbsent, isValue, type Absent, type Outcome } from "./subject";

const TAKEN_AS_ABSENT: Absent = {
  unsupported: true,
  reason:
    "Taken as absent, since another overload works and these give only NaN, undefined or a TypeError, or ignore what they are given",
};

export interface Probe {
  /** Answers cases, whether or not the overload is there. */
  run(operation: Operation, cases: readonly Args[]): Outcome[];
  /** Whether the port plainly has nothing under this operation's name. */
  lacks(operation: Operation): boolean;
  /** Whether the port says that it has this very overload. */
  claims?(operation: Operation): boolean;
  /** Whether the port takes these arguments for those of another overload, whatever it gives. */
  mistakes?(operation: Operation, args: Args): boolean;
}

function hasNaN(value: Value): boolean {
  return typeof value === "object" ? value.some(hasNaN) : Number.isNaN(value);
}

/** A result of the wrong shape, such as undefined, is a TypeError too. */
export function isBlank(outcome: Outcome): boolean {
  return isValue(outcome)
    ? hasNaN(outcome)
    : "error" in outcome && /^TypeError/.test(outcome.error);
}

/** Gives the function that says why the port has none of an operation, if it has none. */
export function absences(probe: Probe): (operation: Operation) => Absent | undefined {
  const stateOf = memoized((operation: Operation) => {
    const inputs = ordinaryInputs(operation);
    const outcomes = probe.run(operation, inputs);
    if (outcomes.every(isAbsent))
      return outcomes.every(({ reason }) => reason) ? "untestable" : "declined";
    const isSound = (outcome: Outcome, i: number): boolean =>
      !isAbsent(outcome) && !isBlank(outcome) && !probe.mistakes?.(operation, inputs[i]);
    return outcomes.some(isSound) ? "works" : "blank";
  });
  const hasWorkingOverload = (operation: Operation): boolean =>
    operations.some(
      (other) =>
        other.name === operation.name &&
        other !== operation &&
        !other.portOnly &&
        stateOf(other) === "works",
    );
  return memoized((operation) => {
    if (probe.claims?.(operation)) return undefined;
    if (probe.lacks(operation) && stateOf(operation) === "declined") return ABSENT;
    if (!hasWorkingOverload(operation)) return undefined;
    // The member has been tested, and nothing shows that it also takes a class that the port lacks.
    if (stateOf(operation) === "untestable") return ABSENT;
    return stateOf(operation) === "blank" ? TAKEN_AS_ABSENT : undefined;
  });
}
