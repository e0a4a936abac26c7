import type { Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { operations as allOperations } from "../../../spec/index";
import type { ConformOptions } from "../conform";
import type { Subject } from "../subjects/subject";
import { memoized } from "../support/memoized";
import { objectClauses, roughClauses } from "./addedClauses";
import { select } from "./filter";
import { checkLevel, isAtLevel } from "./levels";

export const placeOf = memoized((operation: Operation) => allOperations.indexOf(operation));

/** The operations to run, each with those of its clauses that are selected and at the level. */
export function planOf(
  subject: Subject,
  release: Release,
  { filter = [], level, answers }: Pick<ConformOptions, "filter" | "level" | "answers">,
): [Operation, Clause[]][] {
  const held = checkLevel(level);
  const added = (operation: Operation): Clause[] => [
    ...(held === "bits" ? [] : roughClauses(operation)),
    ...(subject.objectFaults ? objectClauses(operation) : []),
  ];
  // A file may have answers for an operation that the release's spec lacks, and the port has.
  const answered = new Set(
    answers?.entries().flatMap((entry) => (entry.release === release ? entry.operation : [])),
  );
  const beyond = (answered.size > 0 ? select(filter) : [])
    .filter(([operation]) => answered.has(operation) && !operation.releases.includes(release))
    .map(([operation, clauses]): [Operation, Clause[]] => [
      operation,
      clauses.filter(({ holds }) => !holds),
    ]);
  return [...select(filter, release, added), ...beyond]
    .filter(([operation]) => subject.isPackage || !operation.portOnly)
    .map(([operation, clauses]): [Operation, Clause[]] => [
      operation,
      clauses.filter((clause) => isAtLevel(clause, held)),
    ])
    .sort(([a], [b]) => placeOf(a) - placeOf(b));
}

/** The operations of a plan whose results are held to a judge's. */
export function judgedIn(plan: readonly [Operation, Clause[]][]): Set<Operation> {
  return new Set(
    plan.flatMap(([operation, clauses]) => (clauses.some(({ holds }) => !holds) ? operation : [])),
  );
}
