// JavaScript runs a function on any arguments, so an absent overload shows only in what the port does.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Value } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { fixedInputs } from "../cases/inputs";
import { isSimple, ordinaryInputs, releaseFor } from "../cases/samples";
import { hasReceiver } from "../plan/declarations";
import { isRoughly, leaves } from "../support/closeness";
import { memoized } from "../support/memoized";
import { withoutStacks } from "./direct";
import { fits } from "./json";
import { packageSubject } from "./package";
import { spyOn } from "./spy";
import {
  ABSENT,
  absentFor,
  isAbsent,
  isValue,
  TAKEN_AS_ABSENT,
  type Absent,
  type Outcome,
} from "./subject";

export interface Probe {
  /** Answers cases, whether or not the overload is there. */
  run(operation: Operation, cases: readonly Args[]): Outcome[];
  /** Makes the port's own arguments. */
  build(operation: Operation, args: Args): unknown[];
  /** Calls the port on those. */
  call(operation: Operation, built: unknown[]): unknown;
  /** Makes plain data of what it gives for an operation. This may throw. */
  read(operation: Operation, result: unknown): unknown;
  /** Whether the port has anything under this operation's name. */
  hasName(operation: Operation): boolean;
  /** Whether the port says that it has this very overload. */
  claims?(operation: Operation): boolean;
}

const overloadsOf = memoized((name: string) =>
  operations.filter((one) => one.name === name && !one.portOnly),
);

/** Whether the outcome is a result with no NaN in it. */
export function isSound(outcome: Outcome): outcome is Value {
  return isValue(outcome) && !leaves(outcome).some(Number.isNaN);
}

function areAlike(a: Outcome, b: Outcome): boolean {
  if (isAbsent(a) || isAbsent(b)) return true;
  return isValue(a) && isValue(b) ? same(a, b) : isValue(a) === isValue(b);
}

/** What a port makes of one overload's ordinary inputs. */
class Trial {
  readonly inputs: Args[];
  readonly outcomes: Outcome[];

  constructor(
    private readonly probe: Probe,
    private readonly operation: Operation,
  ) {
    this.inputs = ordinaryInputs(operation, Infinity);
    this.outcomes = probe.run(operation, this.inputs);
  }

  /** A result that cannot be read is not thrown by the port, unless it is another overload's. */
  alwaysThrows(): boolean {
    const { probe, operation } = this;
    const others = overloadsOf(operation.name).filter(
      ({ result }) => result.name !== operation.result.name,
    );
    const isOthers = (result: unknown): boolean =>
      others.some((other) =>
        fits(
          other.result.shape,
          attempt(() => probe.read(other, result)),
        ),
      );
    return this.outcomes.every((outcome, i) => {
      if (isValue(outcome)) return false;
      const result = attempt(() => probe.call(operation, probe.build(operation, this.inputs[i])));
      return isAbsent(outcome) || result === THROWN || isOthers(result);
    });
  }

  leavesAnArgumentUnread(): boolean {
    const { operation } = this;
    const places = operation.args.map((_, i) => i).slice(Number(hasReceiver(operation)));
    // A flag such as `proper` matters only on a boundary.
    const inputs = [...this.inputs, ...fixedInputs(operation, releaseFor(operation))].filter(
      (args) => operation.args.every(({ shape }, i) => shape !== "calls" || isSimple(args[i])),
    );
    return places.some((place) => this.ignores(place, inputs) && !this.isSeenReading(place));
  }

  /** Whether a change of this argument moves Qt's answer, and never the port's. */
  private ignores(place: number, inputs: Args[]): boolean {
    const { probe, operation } = this;
    const changed = inputs.map((args, i) => {
      const other = inputs[(i + 1) % inputs.length][place];
      return args.with(place, typeof other === "boolean" ? !args[place] : other);
    });
    const [before, after] = [inputs, changed].map((cases) => probe.run(operation, cases));
    const qt = packageSubject(releaseFor(operation));
    const [qtBefore, qtAfter] = [inputs, changed].map((cases) => qt.run(operation, cases));
    const moves = (a: Outcome, b: Outcome): boolean =>
      isValue(a) && isValue(b) && !isRoughly(operation.result.shape, a, b);
    return (
      before.every((outcome, i) => areAlike(outcome, after[i])) &&
      qtBefore.some((answer, i) => moves(answer, qtAfter[i]))
    );
  }

  /** A port that reads an argument and makes NaN of it is wrong, though its result never moves. */
  private isSeenReading(place: number): boolean {
    const { probe, operation } = this;
    return this.inputs.some((args) => {
      let isRead = false;
      const [plain, spied] = [false, true].map((spies) =>
        attempt(() => {
          const built = probe.build(operation, args);
          if (spies) built[place] = spyOn(built[place], () => (isRead = true));
          return probe.read(operation, probe.call(operation, built));
        }),
      );
      // A stand-in has no private fields, and passes no check of its type.
      return isRead || (spied === THROWN && plain !== THROWN);
    });
  }
}

const THROWN = Symbol();

function attempt(action: () => unknown): unknown {
  try {
    return withoutStacks(action);
  } catch {
    return THROWN;
  }
}

/** Whether `long` takes all that `short` does and more numbers, and `short` takes only numbers. */
function extendsByNumbers(long: Operation, short: Operation): boolean {
  const takesNumbers = (one: Operation): boolean =>
    one.args.slice(Number(hasReceiver(one))).every(({ name }) => name === "number");
  return long.args.length > short.args.length && takesNumbers(long) && takesNumbers(short);
}

/** Gives the function that says why an operation is absent from the port, if it is. */
export function absences(
  probe: Probe,
  declared?: ReadonlySet<Operation>,
): (operation: Operation) => Absent | undefined {
  if (declared) return (operation) => (declared.has(operation) ? undefined : ABSENT);
  const stateOf = memoized((operation: Operation) => {
    const trial = new Trial(probe, operation);
    const { outcomes } = trial;
    if (outcomes.every(isAbsent))
      return outcomes.every(({ reason }) => reason) ? "untestable" : "absent";
    if (trial.alwaysThrows() || trial.leavesAnArgumentUnread()) return "not taken";
    return outcomes.some(isSound) ? "works" : "unsound";
  });
  return memoized((operation) => {
    if (probe.claims?.(operation)) return undefined;
    if (!probe.hasName(operation) && stateOf(operation) === "absent") return ABSENT;
    const working = overloadsOf(operation.name).filter(
      (other) => other !== operation && stateOf(other) === "works",
    );
    if (working.length === 0) return undefined;
    const state = stateOf(operation);
    // The member has been tested, and nothing shows that it also takes a class that is absent.
    if (state === "untestable") return ABSENT;
    // `translate(x, y, z)` makes NaN of `translate(x, y)`, as it reads a z that is not there.
    const isCutShort =
      state === "unsound" && working.some((other) => extendsByNumbers(other, operation));
    return state === "not taken" || isCutShort ? absentFor(TAKEN_AS_ABSENT) : undefined;
  });
}
