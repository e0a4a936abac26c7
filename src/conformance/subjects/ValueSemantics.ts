// Finds where a port's objects do not act as C++ values. It needs no judge: each check compares
// the port with itself.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { invoke, type Api, type Value } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { ordinaryInputs } from "../cases/samples";
import { messageOf } from "../errors";
import { isClass } from "../plan/addedClauses";
import { memoized } from "../support/memoized";
import { buildArgs, callOn, type DirectSubject } from "./direct";
import { isBlank } from "./overloads";
import { apiOf } from "./package";
import { ABSENT, isValue, type Outcome } from "./subject";

/** A member that changes its receiver, with arguments on which the port's version works. */
interface Setter {
  name: string;
  apply(receiver: unknown, api: Api): void;
}

/** One input of an operation, with the result that the port gives for it in isolation. */
interface Trial {
  operation: Operation;
  args: Args;
  result: Value;
}

function memberOf({ name }: Operation): string {
  return name.slice(name.indexOf(".") + 1);
}

function roleOf({ name, args }: Operation, i: number): string {
  const first = name.includes(".") && isClass(args[0]) ? 1 : 0;
  if (i < first) return "its receiver";
  return args.length - first === 1 ? "its argument" : `its argument ${i - first + 1}`;
}

/** Whether the C++ declaration lets the call write to an argument, the receiver included. */
function isWritable(operation: Operation, place: number): boolean {
  const { name, args, mutates, cpp = "" } = operation;
  const [, head = "", parameters = "", tail = ""] = /^(.*?(?:\(\))?)\((.*)\)(.*)$/.exec(cpp) ?? [];
  // A clone is declared as a constructor, which takes the receiver as a parameter.
  const isMember = name.includes(".") && head.includes("::") && !/^(\w+)::\1$/.test(head);
  if (place === 0 && (mutates || isMember)) return mutates || !tail.includes("const");
  return new RegExp(`(?<!const )\\b${args[place].name} [&*]`).test(parameters);
}

/** The places of the arguments that are objects, and that the call must leave as they are. */
const keptPlaces = memoized((operation: Operation) =>
  operation.args.flatMap((type, i) => (isClass(type) && !isWritable(operation, i) ? i : [])),
);

export class ValueSemantics {
  private readonly samplesOf = memoized((operation: Operation) => {
    const inputs = ordinaryInputs(operation);
    const outcomes = this.subject.run(operation, inputs);
    return inputs.filter((_, i) => isValue(outcomes[i]) && !isBlank(outcomes[i]));
  });

  private readonly settersOf = memoized((className: string) =>
    operations
      .filter(
        ({ mutates, direct, portOnly, args }) =>
          mutates && direct && !portOnly && args[0].name === className,
      )
      .flatMap((operation): Setter[] =>
        this.samplesOf(operation)
          .slice(-1)
          .map((args) => ({
            name: memberOf(operation),
            apply: (receiver, api): void => {
              const rest = operation.args.slice(1).map((type, i) => type.build(args[i + 1], api));
              try {
                operation.call(api, [receiver, ...rest]);
              } catch {
                // A setter that refuses this receiver changes nothing, and so shows nothing.
              }
            },
          })),
      ),
  );

  constructor(
    private readonly api: Api,
    private readonly subject: DirectSubject,
  ) {}

  /** The first fault on each input, or "". An input that gives no result at all is absent. */
  faults(operation: Operation, cases: readonly Args[]): Outcome[] {
    return this.subject.run(operation, cases).map((result, i) => {
      const trial = { operation, args: cases[i], result: result as Value };
      if (!isValue(result) || !this.canRead(trial)) return ABSENT;
      try {
        return (
          this.changedArgument(trial) ??
          this.lostReceiver(trial) ??
          this.aliasedArgument(trial) ??
          this.sharedResult(trial) ??
          this.sameObjectTwice(trial) ??
          this.staleResult(trial) ??
          ""
        );
      } catch (error) {
        return `It throws when its values are used again: ${messageOf(error)}`;
      }
    });
  }

  private canRead({ operation, args }: Trial): boolean {
    try {
      this.readAll(operation, buildArgs(this.api, operation, args));
      return true;
    } catch {
      return false;
    }
  }

  private readAll(operation: Operation, built: unknown[]): Value[] {
    return operation.args.map((type, i) => (isClass(type) ? type.read(built[i]) : 0));
  }

  /** The first kept argument that `action` changes. */
  private changedBy(
    operation: Operation,
    built: unknown[],
    action: () => void,
  ): string | undefined {
    const before = this.readAll(operation, built);
    action();
    const after = this.readAll(operation, built);
    const place = keptPlaces(operation).find((i) => !same(before[i], after[i]));
    return place === undefined ? undefined : roleOf(operation, place);
  }

  private changedArgument({ operation, args }: Trial): string | undefined {
    const built = buildArgs(this.api, operation, args);
    const role = this.changedBy(operation, built, () => operation.call(this.api, built));
    return role && `It changes ${role}.`;
  }

  private lostReceiver({ operation, args }: Trial): string | undefined {
    if (!operation.mutates || !/^assign$|Assign$/.test(memberOf(operation))) return undefined;
    const [receiver, ...rest] = buildArgs(this.api, operation, args);
    const returned = invoke(receiver, memberOf(operation), rest);
    if (returned === receiver) return undefined;
    return `It returns ${returned === undefined ? "nothing" : "another value"}, where C++ returns the receiver, so calls cannot be chained.`;
  }

  private aliasedArgument({ operation, args }: Trial): string | undefined {
    if (!isClass(operation.result)) return undefined;
    const built = buildArgs(this.api, operation, args);
    const result = operation.call(this.api, built);
    const place = keptPlaces(operation).find((i) => built[i] === result);
    // Sharing a value that nothing can change does no harm.
    if (place !== undefined && !Object.isFrozen(result))
      return `It returns ${roleOf(operation, place)} itself, and not a new value.`;
    for (const { name, apply } of this.settersOf(operation.result.name)) {
      const role = this.changedBy(operation, built, () => apply(result, this.api));
      if (role)
        return `${operation.mutates ? "Its receiver" : "Its result"} shares storage with ${role}: ${name} on the one changes the other.`;
    }
    return undefined;
  }

  private sharedResult({ operation, args, result: expected }: Trial): string | undefined {
    const { result: type } = operation;
    if (!isClass(type)) return undefined;
    const call = (input: Args): unknown =>
      operation.call(this.api, buildArgs(this.api, operation, input));
    const first = call(args);
    if (call(args) === first && !Object.isFrozen(first))
      return "It returns the same object from two calls.";
    this.samplesOf(operation).slice(0, 2).forEach(call);
    if (!same(type.read(first), expected)) return "A later call changes its result.";
    for (const { apply } of this.settersOf(type.name)) apply(first, this.api);
    if (!same(callOn(this.api, operation, args) as Value, expected))
      return "Changing its result changes what the next call gives.";
    return undefined;
  }

  private sameObjectTwice({ operation, args }: Trial): string | undefined {
    const { args: types, result } = operation;
    for (const place of keptPlaces(operation)) {
      const first = types.findIndex(({ name }) => name === types[place].name);
      if (first === place) continue;
      const equal = args.map((arg, i) => (i === place ? args[first] : arg));
      const [apart] = this.subject.run(operation, [equal]);
      const built = buildArgs(this.api, operation, equal);
      built[place] = built[first];
      if (isValue(apart) && !same(result.read(operation.call(this.api, built)), apart))
        return `With ${roleOf(operation, first)} passed as ${roleOf(operation, place)} too, it gives another result than with a copy.`;
    }
    return undefined;
  }

  private staleResult({ operation, args }: Trial): string | undefined {
    if (operation.mutates) return undefined;
    const remembers = (api: Api, setter: Setter, place: number): boolean => {
      const [primed, fresh] = [true, false].map((isPrimed) => {
        try {
          const built = buildArgs(api, operation, args);
          if (isPrimed) operation.call(api, built);
          setter.apply(built[place], api);
          return operation.result.read(operation.call(api, built));
        } catch (error) {
          return messageOf(error);
        }
      });
      return !same(primed, fresh);
    };
    for (const place of keptPlaces(operation)) {
      for (const setter of this.settersOf(operation.args[place].name)) {
        // Some of Qt's own const members leave a trace, as when a QTransform stores its type.
        const isAsInQt = (release: Release): boolean => remembers(apiOf(release), setter, place);
        if (remembers(this.api, setter, place) && !operation.releases.some(isAsInQt))
          return `It keeps an old result after ${setter.name} has changed ${roleOf(operation, place)}.`;
      }
    }
    return undefined;
  }
}
