// Runs one operation's cases through a subject, and holds each result to the judge and the clauses.
import { same } from "../../spec/core/floats";
import type { Args, Clause, Operation } from "../../spec/core/model";
import { stored, type Value } from "../../spec/core/types";
import { judgedCases, type Case, type CaseSource } from "./cases";
import type { ClauseResult, OperationResult } from "./report";
import { hasOldLibm, isValue, type Outcome, type Subject } from "./subject";
import { ULP_BINS, binOf, distance } from "./ulps";

/** The search for a clause's simplest failing input stops after this many failures. */
const FAILURES_COMPARED = 5000;

/** A subject that declines this many cases, and answers none, does not have the operation. */
const DECLINED_IN_A_ROW = 50;

export interface Check extends CaseSource {
  subject: Subject;
  ulp: number;
  onCases?(): void;
}

/** Roughly, how hard an input is to read. */
function complexity(value: Value): number {
  if (typeof value === "object")
    return value.reduce<number>((sum, item) => sum + complexity(item), 1);
  if (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0))) return 25;
  return String(value).length + (typeof value === "number" && /e/.test(String(value)) ? 5 : 0);
}

function breaks(
  clause: Clause,
  operation: Operation,
  args: Args,
  actual: Value,
  check: Check,
): boolean {
  // A port that only keeps too many digits breaks the clauses about bits, not those about behaviour.
  const seen = clause.aboutBits ? actual : stored(operation.result.shape, actual, check.release);
  return !clause.holds?.(args, seen, check.release);
}

function tally(
  result: OperationResult,
  { args, expected, judge }: Case,
  outcome: Outcome,
  check: Check,
): void {
  const { operation } = result;
  if (!isValue(outcome) && "unsupported" in outcome) {
    result.unsupported++;
    return;
  }
  result.cases++;
  const actual = isValue(outcome) ? outcome : undefined;
  let ulps = Infinity;
  let matches = false;
  if (judge && expected !== undefined) {
    if (actual !== undefined) {
      ulps = same(actual, expected)
        ? 0
        : distance(operation.result.shape, actual, expected, check.release);
      matches = ulps <= check.ulp;
      if (
        !matches &&
        [judge, check.subject].some(hasOldLibm) &&
        operation.tolerance?.accepts(args, actual, expected)
      ) {
        matches = true;
        result.tolerated++;
      }
    }
    result.judges[judge.name] = (result.judges[judge.name] ?? 0) + 1;
    result.histogram[binOf(ulps)]++;
  }

  let failedAny = false;
  for (const counts of result.clauses) {
    const { clause } = counts;
    if (!(clause.holds ? clause.applies(args, check.release) : judge || actual === undefined))
      continue;
    counts.cases++;
    // A result that is allowed to differ from the judge's is not held to the predicates either.
    const passes =
      actual !== undefined &&
      (clause.holds
        ? (matches && ulps > 0) || !breaks(clause, operation, args, actual, check)
        : matches);
    if (passes) continue;
    failedAny = true;
    if (++counts.failures > FAILURES_COMPARED) continue;
    if (!counts.simplest || complexity(args) < complexity(counts.simplest.args)) {
      counts.simplest = {
        args,
        actual,
        error: isValue(outcome) ? undefined : outcome.error,
        expected,
        judge: judge?.name,
        ulps,
      };
    }
  }
  if (failedAny) result.mismatches++;
}

export async function checkOperation(
  operation: Operation,
  clauses: ClauseResult[],
  check: Check,
): Promise<OperationResult> {
  const histogram = ULP_BINS.map(() => 0);
  const result: OperationResult = {
    operation,
    cases: 0,
    unsupported: 0,
    mismatches: 0,
    tolerated: 0,
    judges: {},
    histogram,
    clauses,
  };
  for await (const batch of judgedCases(operation, check)) {
    const outcomes = await check.subject.run(
      operation,
      batch.map(({ args }) => args),
    );
    batch.forEach((one, i) => tally(result, one, outcomes[i], check));
    check.onCases?.();
    if (result.cases === 0 && result.unsupported >= DECLINED_IN_A_ROW) break;
  }
  return result;
}
