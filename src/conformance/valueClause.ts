// The clause that holds a port's classes to C++'s value semantics. It is about objects, which plain
// data cannot show, so the harness adds it for the subjects that have some.
import type { Clause, Operation } from "../../spec/core/model";
import type { Type } from "../../spec/core/types";
import { operations } from "../../spec/index";

const STATEMENT =
  "As in C++, a call changes no value but the receiver that it is meant to change, shares nothing with its arguments or with other calls, and depends only on their present values.";

let clauses: Map<Operation, Clause> | undefined;
let classNames: Set<string> | undefined;

/** Whether a port has this type as a class of its own. */
export function isClass({ name }: Type): boolean {
  return (classNames ??= new Set(operations.map(({ className }) => className))).has(name);
}

function clauseFor({ clauses: own, releases }: Operation): Clause {
  return {
    id: own.at(-1)!.id.replace("/exact", "/value-semantics"),
    statement: STATEMENT,
    basis: "documented",
    releases,
    aboutBits: false,
    examples: [],
    boundary: [],
    applies: () => true,
    holds: () => true,
  };
}

/** Every plain call that takes or gives a class has one. Its id is made as the exact clause's is. */
export function valueClauseOf(operation: Operation): Clause | undefined {
  clauses ??= new Map(
    operations
      .filter(
        ({ direct, portOnly, args, result }) =>
          direct && !portOnly && [...args, result].some(isClass),
      )
      .map((each) => [each, clauseFor(each)]),
  );
  return clauses.get(operation);
}

export function isValueClause({ statement }: Clause): boolean {
  return statement === STATEMENT;
}
