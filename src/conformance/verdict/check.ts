// Runs one operation's cases through a subject, and counts what was checked.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { stored } from "../../../spec/core/types";
import { valueInputs } from "../cases/inputs";
import { CannotRun } from "../errors";
import { judgedCases, type Case, type CaseSource } from "../judges/judgedCases";
import { isValueClause } from "../plan/addedClauses";
import { isAbsent, isValue, type Absent, type Outcome, type Subject } from "../subjects/subject";
import { Examiner } from "./Examiner";
import { showsBetter } from "./failures";
import type { ClauseResult, Failure, OperationResult } from "./report";
import { binOf, ULP_BINS } from "./ulps";

/** The search for a clause's simplest failing input stops after this many failures. */
const FAILURES_COMPARED = 2000;

/** A subject that declines this many cases, and answers none, does not have the operation. */
const DECLINED_IN_A_ROW = 50;

/** How many passing cases of a batch, passing cases in all, and failing cases are sampled. */
const [SAMPLED_OF_BATCH, SAMPLED_PASSES, SAMPLED_FAILURES] = [24, 96, 64];

export interface Check extends CaseSource {
  subject: Subject;
  ulp: number;
  onCases?(): void;
}

/** A case that is kept, so that other releases can be tried on it. */
export interface Sample {
  args: Args;
  outcome: Outcome;
  failed: boolean;
}

/** The check of one operation. Its result is whole at every step, in case the subject dies. */
export class OperationCheck {
  readonly result: OperationResult;
  readonly samples: Sample[] = [];
  private readonly examiner: Examiner;
  /** The clauses that are about results. */
  private readonly clauses: ClauseResult[];

  constructor(
    private readonly operation: Operation,
    clauses: ClauseResult[],
    private readonly check: Check,
  ) {
    this.result = {
      operation,
      cases: 0,
      unsupported: 0,
      mismatches: 0,
      tolerated: 0,
      unrounded: 0,
      judges: {},
      histogram: ULP_BINS.map(() => 0),
      clauses,
    };
    this.examiner = new Examiner(operation, check);
    this.clauses = clauses.filter(({ clause }) => !isValueClause(clause));
  }

  async run(): Promise<void> {
    const { result } = this;
    const values = result.clauses.find(({ clause }) => isValueClause(clause));
    const absent = await this.check.subject.absence?.(this.operation);
    if (absent) {
      this.noteAbsent(absent);
    } else {
      if (this.clauses.length > 0 || !values) await this.runCases();
      if (values) await this.runValues(values);
    }
    // A table's entry has no objects, so beside one the clause does not even count as skipped.
    if (values?.cases === 0 && this.clauses.length > 0) result.clauses = this.clauses;
  }

  private async runCases(): Promise<void> {
    const { operation, check, result } = this;
    let asked = 0;
    for await (const batch of judgedCases(operation, check)) {
      const inputs = batch.map(({ args }) => args);
      try {
        this.tally(batch, await check.subject.run(operation, inputs));
      } catch (error) {
        if (error instanceof CannotRun) this.tally(batch, error.outcomes ?? []);
        throw error;
      }
      check.onCases?.();
      asked += batch.length;
      if (result.unsupported === asked && asked >= DECLINED_IN_A_ROW) return;
      // With no clause at this level, all that is to be learnt is whether the subject has it.
      if (this.clauses.length === 0 && result.unsupported < asked) break;
    }
    // Declined cases that nothing would have checked are no gap, and no sign that it is absent.
    if (this.clauses.length === 0 && result.unsupported < asked) result.unsupported = 0;
  }

  private async runValues(counts: ClauseResult): Promise<void> {
    const inputs = valueInputs(this.operation, this.check);
    const faults = await this.check.subject.valueFaults!(this.operation, inputs);
    faults.forEach((fault, i) => {
      if (typeof fault !== "string") return;
      counts.cases++;
      this.result.cases++;
      if (fault === "") return;
      this.result.mismatches++;
      this.fail(counts, { args: inputs[i], fault, ulps: Infinity });
    });
  }

  private noteAbsent({ reason }: Absent): void {
    this.result.unsupported++;
    if (reason) this.result.reason ??= reason;
  }

  private fail(counts: ClauseResult, failure: Failure): void {
    if (++counts.failures > FAILURES_COMPARED) return;
    if (!counts.simplest || showsBetter(failure, counts.simplest)) counts.simplest = failure;
  }

  /** Counts a batch. A case to which no selected clause applies is not one. */
  private tally(batch: readonly Case[], outcomes: readonly Outcome[]): void {
    const { result, clauses, examiner } = this;
    const { judges, histogram } = result;
    // Only a clause with no predicate holds a result to the judge's.
    const usesJudge = clauses.some(({ clause }) => !clause.holds);
    for (let i = 0; i < outcomes.length; i++) {
      const one = batch[i];
      const outcome = outcomes[i];
      if (isAbsent(outcome)) {
        this.noteAbsent(outcome);
        continue;
      }
      examiner.take(one, outcome);
      let checked = false;
      let failed = false;
      for (let c = 0; c < clauses.length; c++) {
        const obeys = examiner.obeys(clauses[c].clause);
        if (obeys === undefined) continue;
        checked = true;
        clauses[c].cases++;
        if (obeys) continue;
        failed = true;
        this.fail(clauses[c], examiner.failure());
      }
      if (!checked) continue;
      result.cases++;
      if (failed) this.noteMismatch(one.args, outcome);
      else if (i < SAMPLED_OF_BATCH && this.samples.length < SAMPLED_PASSES)
        this.samples.push({ args: one.args, outcome, failed });
      if (examiner.tolerated) result.tolerated++;
      if (usesJudge && one.judge) {
        judges[one.judge.name] = (judges[one.judge.name] ?? 0) + 1;
        histogram[binOf(examiner.ulps)]++;
      }
    }
  }

  private noteMismatch(args: Args, outcome: Outcome): void {
    const { result, operation, check } = this;
    const count = ++result.mismatches;
    // The first, and then ever fewer, so that late families of input are among them.
    if (count <= SAMPLED_FAILURES || count % 2 ** Math.floor(Math.log2(count) - 4) === 0)
      this.samples.push({ args, outcome, failed: true });
    if (isValue(outcome) && !same(stored(operation.result.shape, outcome, check.release), outcome))
      result.unrounded!++;
  }
}

export async function checkOperation(
  operation: Operation,
  clauses: ClauseResult[],
  check: Check,
): Promise<OperationResult> {
  const one = new OperationCheck(operation, clauses, check);
  await one.run();
  return one.result;
}
