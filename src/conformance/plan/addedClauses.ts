// Two clauses that the harness adds to the spec's, each for some runs only.
import type { Clause, Operation } from "../../../spec/core/model";
import type { Type } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { memoized } from "../support/memoized";

const VALUE_SEMANTICS =
  "As in C++, a call changes only what its declaration lets it change, shares nothing with its arguments or with other calls, and depends only on their present values.";

const ROUGHLY =
  "On small, exact input the result is Qt's, to within a thousandth of its largest number.";

const isClassName = memoized((name: string) =>
  operations.some(({ className }) => className === name),
);

/** Whether a port has this type as a class of its own. */
export function isClass({ name }: Type): boolean {
  return isClassName(name);
}

/** Its id is made as the exact clause's is, so it names the overload in the same way. */
function added(
  { clauses, releases }: Operation,
  label: string,
  own: Pick<Clause, "statement" | "basis" | "holds">,
): Clause {
  const id = clauses.at(-1)!.id.replace("/exact", `/${label}`);
  return {
    id,
    releases,
    aboutBits: false,
    examples: [],
    boundary: [],
    applies: () => true,
    ...own,
  };
}

/**
 * For a subject that has classes: the clause of each plain call that takes or gives one. It is about
 * objects, which plain data cannot show, so the subject's `valueFaults` checks it.
 */
export const valueClauses = memoized((operation: Operation): Clause[] => {
  const { direct, portOnly, args, result } = operation;
  if (!direct || portOnly || ![...args, result].some(isClass)) return [];
  const own = {
    statement: VALUE_SEMANTICS,
    basis: "documented",
    holds: (): boolean => true,
  } as const;
  return [added(operation, "value-semantics", own)];
});

export function isValueClause({ statement }: Clause): boolean {
  return statement === VALUE_SEMANTICS;
}

/**
 * For the level of behaviour: what stands in for the exact clause where all of an operation's are
 * about bits. Without it, any result at all would pass there. As for that clause, a judge decides.
 */
export const roughClauses = memoized((operation: Operation): Clause[] => {
  const { clauses, portOnly } = operation;
  if (portOnly || !clauses.every(({ aboutBits }) => aboutBits)) return [];
  return [added(operation, "roughly", { statement: ROUGHLY, basis: clauses.at(-1)!.basis })];
});

export function addedClauses(operation: Operation): Clause[] {
  return [...roughClauses(operation), ...valueClauses(operation)];
}
