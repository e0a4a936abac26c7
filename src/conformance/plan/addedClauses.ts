// Three clauses that the harness derives from the spec's types, each for some runs only.
import type { Clause, Operation } from "../../../spec/core/model";
import { memoized } from "../support/memoized";
import { changesReceiver, isClass } from "./declarations";

const ROUGHLY =
  "On ordinary input, where a nudge does not move Qt's result, the result is Qt's: ints, truth values and text exactly, and other numbers to a thousandth of the largest.";

const VALUE_SEMANTICS =
  "As in C++, a call changes only what its declaration lets it change, shares nothing with its arguments or with other calls, and depends only on their present values.";

const STATE =
  "Every member of the object that the call changes or makes then gives what Qt's does, also within a short sequence of calls.";

/** Its id is made as the exact clause's is, so it names the overload in the same way. */
function added(
  { clauses, releases }: Operation,
  label: string,
  own: Pick<Clause, "statement" | "basis" | "holds" | "isLate">,
): Clause[] {
  const id = clauses.at(-1)!.id.replace("/exact", `/${label}`);
  return [
    { id, releases, aboutBits: false, examples: [], boundary: [], applies: () => true, ...own },
  ];
}

/** What stands in for the exact clause below the level of bits. As for that, a judge decides. */
export const roughClauses = memoized((operation: Operation): Clause[] => {
  const { holds, basis } = operation.clauses.at(-1)!;
  return holds ? [] : added(operation, "roughly", { statement: ROUGHLY, basis, isLate: true });
});

/**
 * For a subject that has classes. These are about objects, which plain data cannot show, so the
 * subject's `objectFaults` checks them.
 */
export const objectClauses = memoized((operation: Operation): Clause[] => {
  const { direct, portOnly, args, result } = operation;
  if (portOnly) return [];
  const own = { basis: "documented", holds: (): boolean => true } as const;
  const changes = changesReceiver(operation);
  return [
    // This comes first, as any later change of a shared object would hide the sharing.
    ...((direct || operation.cpp) && [...args, result].some(isClass)
      ? added(operation, "value-semantics", {
          ...own,
          statement: VALUE_SEMANTICS,
          isLate: direct ? undefined : true,
        })
      : []),
    ...(changes || (direct && isClass(result))
      ? added(operation, "state", { ...own, statement: STATE, isLate: true })
      : []),
  ];
});

export function isRoughClause({ statement }: Clause): boolean {
  return statement === ROUGHLY;
}

/** Which side of a port's objects a clause is about, if any. */
export function aspectOf({ statement }: Clause): "value semantics" | "state" | undefined {
  if (statement === VALUE_SEMANTICS) return "value semantics";
  return statement === STATE ? "state" : undefined;
}

export function addedClauses(operation: Operation): Clause[] {
  return [...roughClauses(operation), ...objectClauses(operation)];
}
