// Applies the known failures to what an operation's check found.
import { aspectOf, isRoughClause } from "../plan/addedClauses";
import { namesOf } from "../plan/filter";
import type { KnownFailures } from "../plan/KnownFailures";
import { checkRoughly, type Check } from "./check";
import type { ClauseResult, OperationResult, Report } from "./report";

/** A baseline excuses an operation's rounding, and so must know that rounding is all it is. */
export async function applyKnown(
  result: OperationResult,
  known: KnownFailures,
  check: Check,
  forBaseline = false,
): Promise<void> {
  const { operation, clauses } = result;
  if (known.requires(operation) || check.subject.declared?.has(operation)) result.isRequired = true;
  const failed = clauses.filter(({ failures }) => failures > 0);
  const listed = failed.filter((counts) => counts.known);
  for (const counts of failed) {
    const isSameKind = ({ clause }: ClauseResult): boolean =>
      !aspectOf(clause) || !!aspectOf(counts.clause);
    counts.known ||= known.implies(counts.clause) && listed.some(isSameKind);
  }
  const mustBeClose = known.requiresClose(operation);
  if (!failed.some(({ clause }) => !aspectOf(clause)) || !(forBaseline || mustBeClose)) return;
  const rough =
    clauses.find(({ clause }) => isRoughClause(clause)) ?? (await checkRoughly(operation, check));
  result.isClose = rough.cases > 0 && rough.failures === 0;
  if (mustBeClose && rough.failures > 0 && !clauses.includes(rough)) clauses.push(rough);
}

/** The entries that excused nothing, though what they name was tested. */
export function passingEntries({ names }: KnownFailures, { operations }: Report): string[] {
  const [tested, doubtful] = [new Set<string>(), new Set<string>()];
  for (const { operation, clauses, blocked } of names.length > 0 ? operations : []) {
    for (const { clause, cases, failures } of clauses) {
      for (const name of namesOf(operation, clause)) {
        if (cases > 0) tested.add(name);
        if (failures > 0 || blocked) doubtful.add(name);
      }
    }
  }
  return [...new Set(names)].filter((name) => tested.has(name) && !doubtful.has(name));
}
