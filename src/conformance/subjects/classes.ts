// A port that has classes and functions under this package's names, met as it is.
import type { Args, Operation } from "../../../spec/core/model";
import type { Api } from "../../../spec/core/types";
import { memoized } from "../support/memoized";
import { explain, hasMembers, historyCheck } from "./absentMembers";
import type { DirectSubject, InspectedSubject } from "./direct";
import { answerEach, buildArgs, callOn, withoutStacks } from "./direct";
import { Members } from "./objects/Members";
import { StateCheck } from "./objects/StateCheck";
import { ValueSemantics } from "./objects/ValueSemantics";
import { absences } from "./overloads";
import type { Outcome } from "./subject";

export function inspectClasses(
  api: Api,
  name = "port",
  declared?: ReadonlySet<Operation>,
): InspectedSubject {
  const isThere = memoized((operation: Operation) => hasMembers(api, operation));
  const answer = (operation: Operation, args: Args): unknown => {
    for (const [i, type] of operation.args.entries()) {
      const gap = type.shape === "calls" && isThere(operation) && checkHistory(type, args[i]);
      if (gap) return gap;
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
  const absence = absences(
    {
      run,
      build: (operation, args) => buildArgs(api, operation, args),
      call: (operation, built) => operation.call(api, built),
      read: ({ result: type }, result) => type.read(result),
      hasName: isThere,
    },
    declared,
  );
  const checkHistory = historyCheck(api, absence);
  const subject: InspectedSubject = {
    name,
    declared,
    absence,
    run(operation, cases): Outcome[] {
      const absent = absence(operation);
      return absent ? cases.map(() => absent) : run(operation, cases);
    },
    objectFaults: (operation, cases, question) =>
      withoutStacks(() =>
        question.about === "state"
          ? new StateCheck(members, question).faults(operation, cases)
          : new ValueSemantics(members, question.release).faults(operation, cases),
      ),
  };
  const members = new Members(api, subject);
  return subject;
}

/**
 * A port that has classes and functions under this package's names. A getter may be a method or a
 * property. A class, member or overload that it does not have is absent.
 */
export function classSubject(api: Api, name?: string): DirectSubject {
  return inspectClasses(api, name);
}
