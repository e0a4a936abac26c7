// Runs one operation's cases through a subject, and counts what was checked.
import type { Operation } from "../../spec/core/model";
import type { Value } from "../../spec/core/types";
import { judgedCases, type Case, type CaseSource } from "./cases";
import { Examiner } from "./Examiner";
import type { ClauseResult, OperationResult } from "./report";
import { isValue, type Outcome, type Subject } from "./subject";
import { ULP_BINS, binOf } from "./ulps";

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

function noteFailure(counts: ClauseResult, one: Case, outcome: Outcome, ulps: number): void {
  const { args, expected, judge } = one;
  if (++counts.failures > FAILURES_COMPARED) return;
  if (counts.simplest && complexity(args) >= complexity(counts.simplest.args)) return;
  counts.simplest = {
    args,
    actual: isValue(outcome) ? outcome : undefined,
    error: (outcome as { error?: string }).error,
    expected,
    judge: judge?.name,
    ulps,
  };
}

/** Counts a batch. A case to which no selected clause applies is not one. */
function tally(
  result: OperationResult,
  examiner: Examiner,
  batch: readonly Case[],
  outcomes: readonly Outcome[],
): void {
  const { clauses, judges, histogram } = result;
  // Only an exact clause holds a result to the judge's.
  const usesJudge = clauses.some(({ clause }) => !clause.holds);
  for (let i = 0; i < outcomes.length; i++) {
    const one = batch[i];
    const outcome = outcomes[i];
    const answered = isValue(outcome);
    if (!answered && "unsupported" in outcome) {
      result.unsupported++;
      continue;
    }
    examiner.take(one, answered ? outcome : undefined);
    let checked = false;
    let failed = false;
    for (let c = 0; c < clauses.length; c++) {
      const obeys = examiner.obeys(clauses[c].clause);
      if (obeys === undefined) continue;
      checked = true;
      clauses[c].cases++;
      if (obeys) continue;
      failed = true;
      noteFailure(clauses[c], one, outcome, examiner.ulps);
    }
    if (!checked) continue;
    result.cases++;
    if (failed) result.mismatches++;
    if (examiner.tolerated) result.tolerated++;
    if (usesJudge && one.judge) {
      judges[one.judge.name] = (judges[one.judge.name] ?? 0) + 1;
      histogram[binOf(examiner.ulps)]++;
    }
  }
}

export async function checkOperation(
  operation: Operation,
  clauses: ClauseResult[],
  check: Check,
): Promise<OperationResult> {
  const result: OperationResult = {
    operation,
    cases: 0,
    unsupported: 0,
    mismatches: 0,
    tolerated: 0,
    judges: {},
    histogram: ULP_BINS.map(() => 0),
    clauses,
  };
  const examiner = new Examiner(operation, check);
  let asked = 0;
  for await (const batch of judgedCases(operation, check)) {
    const outcomes = await check.subject.run(
      operation,
      batch.map(({ args }) => args),
    );
    tally(result, examiner, batch, outcomes);
    check.onCases?.();
    asked += batch.length;
    if (result.unsupported === asked && asked >= DECLINED_IN_A_ROW) break;
  }
  return result;
}
