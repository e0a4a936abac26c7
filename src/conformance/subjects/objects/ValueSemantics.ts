// Finds where a port's objects do not act as C++ values. It needs no judge: each check compares
// the port with itself.
import { same } from "../../../../spec/core/floats";
import type { Args, Operation } from "../../../../spec/core/model";
import type { Release } from "../../../../spec/core/releases";
import { invoke, type Api, type Type, type Value } from "../../../../spec/core/types";
import { messageOf } from "../../errors";
import {
  changesReceiver,
  isClass,
  keptPlaces,
  memberOf,
  returnsReceiver,
  roleOf,
} from "../../plan/declarations";
import { buildArgs, callOn } from "../direct";
import { apiOf } from "../package";
import { ABSENT, isValue, type Outcome } from "../subject";
import { apply, isChange, type Members, type Setter, type Use } from "./Members";

/** One input of an operation, with the result that the port gives for it in isolation. */
interface Trial {
  operation: Operation;
  args: Args;
  result: Value;
}

export class ValueSemantics {
  private readonly api: Api;

  constructor(
    private readonly members: Members,
    private readonly release: Release,
  ) {
    this.api = members.api;
  }

  /** The first fault on each input, or "". An input that gives no result at all is absent. */
  faults(operation: Operation, cases: readonly Args[]): Outcome[] {
    return this.members.subject.run(operation, cases).map((result, i) => {
      const trial = { operation, args: cases[i], result: result as Value };
      if (!isValue(result) || !this.canRead(trial)) return ABSENT;
      try {
        const ofAnyCall = this.changedArgument(trial) ?? this.sharedByArguments(trial);
        // What is not a plain call gives the harness's own objects, not only the port's.
        if (ofAnyCall || !operation.direct) return ofAnyCall ?? "";
        return (
          this.lostReceiver(trial) ??
          this.aliasedArgument(trial) ??
          this.sharedResult(trial) ??
          this.keptArgument(trial) ??
          this.sameObjectTwice(trial) ??
          this.staleResult(trial) ??
          ""
        );
      } catch (error) {
        return `It throws when its values are used again: ${messageOf(error)}`;
      }
    });
  }

  private build({ operation, args }: Trial): unknown[] {
    return buildArgs(this.api, operation, args);
  }

  private canRead(trial: Trial): boolean {
    try {
      this.readKept(trial, this.build(trial));
      return true;
    } catch {
      return false;
    }
  }

  private readKept({ operation }: Trial, built: unknown[]): Value[] {
    return keptPlaces(operation).map((i) => operation.args[i].read(built[i]));
  }

  /** The first kept argument that `action` changes. */
  private changedBy(trial: Trial, built: unknown[], action: () => void): string | undefined {
    const before = this.readKept(trial, built);
    action();
    const i = this.readKept(trial, built).findIndex((value, k) => !same(value, before[k]));
    return i < 0 ? undefined : roleOf(trial.operation, keptPlaces(trial.operation)[i]);
  }

  /** The ways to change a value. An array is changed through its items, and by emptying it. */
  private settersOf(type: Type): Setter[] {
    if (isClass(type)) return this.members.settersOf(type.name);
    const ofItems = this.members.settersOf(type.name.slice(0, -2)).map(({ name, change }) => ({
      name,
      change: (items: unknown) =>
        (items as unknown[]).filter((item) => typeof item === "object").forEach(change),
    }));
    return [...ofItems, { name: "splice", change: (items) => (items as unknown[]).splice(0) }];
  }

  private changedArgument(trial: Trial): string | undefined {
    const built = this.build(trial);
    const role = this.changedBy(trial, built, () => trial.operation.call(this.api, built));
    return role && `It changes ${role}.`;
  }

  /** A call that writes to several objects, as `swap` does, must not tie them to any other. */
  private sharedByArguments(trial: Trial): string | undefined {
    const { operation } = trial;
    const { args: types } = operation;
    const objects = types.flatMap((type, i) => (isClass(type) ? i : []));
    const written = objects.filter((i) => i > 0 && !keptPlaces(operation).includes(i));
    for (const place of written) {
      for (const { name, change } of this.settersOf(types[place])) {
        const built = this.build(trial);
        operation.call(this.api, built);
        const before = objects.map((i) => types[i].read(built[i]));
        change(built[place]);
        const other = objects.find(
          (i, k) => i !== place && !same(types[i].read(built[i]), before[k]),
        );
        if (other !== undefined)
          return `Afterwards ${roleOf(operation, place)} shares storage with ${roleOf(operation, other)}: ${name} on the one changes the other.`;
      }
    }
    return undefined;
  }

  private lostReceiver(trial: Trial): string | undefined {
    if (!returnsReceiver(trial.operation)) return undefined;
    const [receiver, ...rest] = this.build(trial);
    const returned = invoke(receiver, memberOf(trial.operation), rest);
    if (returned === receiver) return undefined;
    return `It returns ${returned === undefined ? "nothing" : "another value"}, where C++ returns the receiver, so calls cannot be chained.`;
  }

  private aliasedArgument(trial: Trial): string | undefined {
    const { operation } = trial;
    if (!isClass(operation.result)) return undefined;
    // Each setter gets objects of its own, since one may end a sharing that the next would show.
    for (const { name, change } of this.settersOf(operation.result)) {
      const built = this.build(trial);
      const result = operation.call(this.api, built);
      const place = keptPlaces(operation).find((i) => built[i] === result);
      // Sharing a value that nothing can change does no harm.
      if (place !== undefined && !Object.isFrozen(result))
        return `It returns ${roleOf(operation, place)} itself, and not a new value.`;
      const role = this.changedBy(trial, built, () => change(result));
      if (role)
        return `${ownerOf(operation)} shares storage with ${role}: ${name} on the one changes the other.`;
    }
    return undefined;
  }

  private keptArgument(trial: Trial): string | undefined {
    const { operation, result: expected } = trial;
    if (!isClass(operation.result)) return undefined;
    for (const place of keptPlaces(operation)) {
      for (const { name, change } of this.settersOf(operation.args[place])) {
        const built = this.build(trial);
        const result = operation.call(this.api, built);
        change(built[place]);
        if (!same(operation.result.read(result), expected))
          return `${ownerOf(operation)} keeps hold of ${roleOf(operation, place)}: a later ${name} on that changes it too.`;
      }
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
    this.members.samplesOf(operation).slice(0, 2).forEach(call);
    if (!same(type.read(first), expected)) return "A later call changes its result.";
    for (const { change } of this.settersOf(type)) {
      change(call(args));
      if (!same(callOn(this.api, operation, args) as Value, expected))
        return "Changing its result changes what the next call gives.";
    }
    return undefined;
  }

  private sameObjectTwice({ operation, args }: Trial): string | undefined {
    const { args: types, result } = operation;
    for (const place of keptPlaces(operation)) {
      const first = types.findIndex(({ name }) => name === types[place].name);
      if (first === place) continue;
      const equal = args.map((arg, i) => (i === place ? args[first] : arg));
      const [apart] = this.members.subject.run(operation, [equal]);
      const built = buildArgs(this.api, operation, equal);
      built[place] = built[first];
      if (isValue(apart) && !same(result.read(operation.call(this.api, built)), apart))
        return `With ${roleOf(operation, first)} passed as ${roleOf(operation, place)} too, it gives another result than with a copy.`;
    }
    return undefined;
  }

  private staleResult({ operation, args }: Trial): string | undefined {
    if (changesReceiver(operation)) return undefined;
    const remembers = (api: Api, setter: Use, place: number): boolean => {
      const [primed, fresh] = [true, false].map((isPrimed) => {
        try {
          const built = buildArgs(api, operation, args);
          if (isPrimed) operation.call(api, built);
          apply(setter, built[place], api);
          return operation.result.read(operation.call(api, built));
        } catch {
          return "";
        }
      });
      return !same(primed, fresh);
    };
    for (const place of keptPlaces(operation)) {
      for (const setter of this.members
        .uses(operation.args[place].name, this.release)
        .filter(isChange)) {
        // Some of Qt's own const members leave a trace, as when a QTransform stores its type.
        const isAsInQt = (release: Release): boolean => remembers(apiOf(release), setter, place);
        if (remembers(this.api, setter, place) && !operation.releases.some(isAsInQt))
          return `It keeps an old result after ${memberOf(setter.operation)} has changed ${roleOf(operation, place)}.`;
      }
    }
    return undefined;
  }
}

function ownerOf({ mutates }: Operation): string {
  return mutates ? "Its receiver" : "Its result";
}
