// A port given as a table of functions on plain arrays.
import type { Args, Operation } from "../../../spec/core/model";
import type { Value } from "../../../spec/core/types";
import { CannotRun } from "../errors";
import { checkName } from "../plan/filter";
import { answerEach, type DirectSubject, type InspectedSubject } from "./direct";
import { fits } from "./json";
import { absences } from "./overloads";
import { ABSENT, type Outcome } from "./subject";

/**
 * Functions on plain arrays, under operation names or, to tell overloads apart, signatures. One may
 * return `{ unsupported: true }` for a case.
 */
export type AdapterTable = Readonly<Record<string, (...args: never[]) => unknown>>;

function copy(value: Value): Value {
  return typeof value === "object" ? value.map(copy) : value;
}

export function entryFor(
  table: AdapterTable,
  operation: Operation,
): AdapterTable[string] | undefined {
  return table[operation.signature] ?? table[operation.name];
}

export function inspectTable(
  table: AdapterTable,
  name = "adapter",
  declared?: ReadonlySet<Operation>,
): InspectedSubject {
  for (const [key, entry] of Object.entries(table)) {
    checkName(key, "In the adapter table, ");
    if (typeof entry !== "function")
      throw new CannotRun(`In the adapter table, "${key}" is not a function.`);
  }
  const run = (operation: Operation, cases: readonly Args[]): Outcome[] => {
    const entry = entryFor(table, operation);
    return answerEach(operation, cases, (args) => {
      const result = entry ? entry(...(args.map(copy) as never[])) : ABSENT;
      // An entry may hand back the same array each time.
      return fits(operation.result.shape, result) ? copy(result) : result;
    });
  };
  const absence = absences(
    {
      run,
      build: (_, args) => args.map(copy),
      call: (operation, built) => entryFor(table, operation)!(...(built as never[])),
      read: (_, result) => (typeof result === "object" ? Array.from(result as unknown[]) : result),
      hasName: (operation) => entryFor(table, operation) !== undefined,
      claims: (operation) => operation.signature in table,
    },
    declared,
  );
  return {
    name,
    declared,
    absence,
    run(operation, cases): Outcome[] {
      const absent = absence(operation);
      return absent ? cases.map(() => absent) : run(operation, cases);
    },
  };
}

/** A port given as a table. A key that names no operation throws {@link CannotRun}. */
export function tableSubject(table: AdapterTable, name?: string): DirectSubject {
  return inspectTable(table, name);
}
