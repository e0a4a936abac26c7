// A port that has classes and functions under this package's names, met as it is.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Api, Value } from "../../../spec/core/types";
import { memoized } from "../support/memoized";
import { explain, hasMembers, historyCheck } from "./absentMembers";
import type { DirectSubject, InspectedSubject } from "./direct";
import { answerEach, buildArgs, callOn, withoutStacks } from "./direct";
import { absences } from "./overloads";
import type { Outcome } from "./subject";
import { ValueSemantics } from "./ValueSemantics";

/** Whether the call makes a number of an argument that is an object. */
function coerces(api: Api, operation: Operation, args: Args): boolean {
  let coerced = false;
  const value = (hint: string): unknown => {
    coerced ||= hint !== "string";
    return NaN;
  };
  const built = buildArgs(api, operation, args);
  for (const arg of built) {
    if (typeof arg === "object") Reflect.defineProperty(arg!, Symbol.toPrimitive, { value });
  }
  operation.call(api, built);
  return coerced;
}

/** Whether this is a constructor that makes what it would make of no arguments. */
function ignores(api: Api, operation: Operation, args: Args): boolean {
  const { name, className, direct, result } = operation;
  if (name !== `${className}::${className}` || !direct || args.length === 0) return false;
  return same(callOn(api, operation, args) as Value, result.read(operation.call(api, [])));
}

export function inspectClasses(api: Api, name = "port"): InspectedSubject {
  const isThere = memoized((operation: Operation) => hasMembers(api, operation));
  const checkHistory = historyCheck(api);
  const answer = (operation: Operation, args: Args): unknown => {
    for (const [i, type] of operation.args.entries()) {
      const lack = type.shape === "calls" && isThere(operation) && checkHistory(type, args[i]);
      if (lack) return lack;
    }
    return callOn(api, operation, args);
  };
  const run = (operation: Operation, cases: readonly Args[]): Outcome[] =>
    answerEach(
      operation,
      cases,
      (args) => answer(operation, args),
      (error, args) => explain(api, operation, args, error, isThere(operation)),
    );
  const absence = absences({
    run,
    lacks: (operation) => !isThere(operation),
    mistakes(operation, args): boolean {
      try {
        return coerces(api, operation, args) || ignores(api, operation, args);
      } catch {
        return false;
      }
    },
  });
  const subject = {
    name,
    absence,
    run(operation: Operation, cases: readonly Args[]): Outcome[] {
      const absent = absence(operation);
      return absent ? cases.map(() => absent) : run(operation, cases);
    },
    valueFaults: (operation: Operation, cases: readonly Args[]): Outcome[] =>
      withoutStacks(() => semantics.faults(operation, cases)),
  };
  const semantics: ValueSemantics = new ValueSemantics(api, subject);
  return subject;
}

/**
 * A port that has classes and functions under this package's names. A getter may be a method or a
 * property. A class, member or overload that it lacks is absent.
 */
export function classSubject(api: Api, name?: string): DirectSubject {
  return inspectClasses(api, name);
}
