// Runs one operation's cases through a subject, and counts what was checked.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { stored } from "../../../spec/core/types";
import { objectInputs } from "../cases/objectInputs";
import { CannotRun } from "../errors";
import { judgedCases, type Case, type CaseSource } from "../judges/judgedCases";
import { aspectOf, roughClauses } from "../plan/addedClauses";
import { isAbsent, isValue, type Absent, type Outcome, type Subject } from "../subjects/subject";
import { absenceOf } from "./absence";
import { Examiner } from "./Examiner";
import { showsBetter } from "./failures";
import type { ClauseResult, Failure, OperationResult } from "./report";
import { binOf, ULP_BINS } from "./ulps";

/** The search for a clause's simplest failing input stops after this many failures. */
const FAILURES_COMPARED = 2000;

/** How many passing cases of a batch, passing cases in all, and failing cases are sampled. */
const [SAMPLED_OF_BATCH, SAMPLED_PASSES, SAMPLED_FAILURES] = [24, 96, 64];

export interface Check extends CaseSource {
  subject: Subject;
  ulp: number;
  onCases?(): void;
  /** Below the level of bits, which inputs to run. By default, all. */
  accepts?(args: Args): boolean;
  /** The signatures of the wrong operations that a case rests on. */
  culprits?(operation: Operation, args: Args): Promise<string[]>;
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
  /** Whether the exact clause is among them. */
  private readonly isExact: boolean;
  /** What each of them makes of the case in hand. */
  private readonly verdicts: (boolean | undefined)[];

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
    this.clauses = clauses.filter(({ clause }) => !aspectOf(clause));
    this.isExact = this.clauses.some(({ clause }) => !clause.holds && clause.aboutBits);
    this.verdicts = this.clauses.map(() => undefined);
  }

  async run(): Promise<void> {
    const { result, clauses } = this;
    const ofObjects = result.clauses.filter(({ clause }) => aspectOf(clause));
    const absent = await absenceOf(this.operation, this.check);
    if (absent) {
      this.noteAbsent(absent);
    } else {
      if (clauses.length > 0) await this.runCases();
      for (const counts of ofObjects) await this.runObjects(counts);
    }
    // A table's entry has no objects, so beside one their clauses do not even count as skipped.
    if (clauses.length > 0)
      result.clauses = result.clauses.filter((one) => one.cases > 0 || !ofObjects.includes(one));
  }

  private async runCases(): Promise<void> {
    const { operation, check, clauses, examiner } = this;
    const isWanted = (one: Case): boolean =>
      (check.accepts?.(one.args) ?? true) &&
      clauses.some(({ clause }) => examiner.concerns(clause, one));
    for await (const all of judgedCases(operation, check)) {
      const batch = this.isExact ? all : all.filter(isWanted);
      let outcomes: Outcome[];
      try {
        outcomes = await check.subject.run(
          operation,
          batch.map(({ args }) => args),
        );
      } catch (error) {
        if (error instanceof CannotRun) this.tally(batch, error.outcomes ?? []);
        throw error;
      }
      this.tally(batch, outcomes, check.culprits && (await this.blame(batch, outcomes)));
      check.onCases?.();
    }
  }

  /** Since no result is judged, a trial is a case of the operation only if nothing else is. */
  private async runObjects(counts: ClauseResult): Promise<void> {
    const { operation, check, result } = this;
    const question = {
      about: aspectOf(counts.clause)!,
      release: check.release,
      level: check.level,
    };
    const inputs = objectInputs(operation, check, question.about === "state");
    const faults = await check.subject.objectFaults!(operation, inputs, question);
    faults.forEach((fault, i) => {
      if (typeof fault !== "string") return;
      counts.cases++;
      if (fault !== "" || this.clauses.length === 0) result.cases++;
      if (fault === "") return;
      result.mismatches++;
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

  /** Holds a case to each clause, and says whether it fails any. */
  private examine(one: Case, outcome: Exclude<Outcome, Absent>): boolean {
    const { clauses, examiner, verdicts } = this;
    examiner.take(one, outcome);
    // Where the judge's bits are not asked for, a predicate that would pass anything proves nothing.
    const isBacked = this.isExact && one.judge !== undefined;
    let failed = false;
    for (let c = 0; c < clauses.length; c++) {
      const { clause } = clauses[c];
      const obeys = examiner.obeys(clause);
      verdicts[c] = obeys && !isBacked && !examiner.isTelling(clause) ? undefined : obeys;
      if (obeys === false) failed = true;
    }
    return failed;
  }

  /** For each case that fails, the wrong operations that it rests on. */
  private async blame(batch: readonly Case[], outcomes: readonly Outcome[]): Promise<string[][]> {
    const found: string[][] = [];
    for (const [i, outcome] of outcomes.entries()) {
      const fails = !isAbsent(outcome) && this.examine(batch[i], outcome);
      found.push(fails ? await this.check.culprits!(this.operation, batch[i].args) : []);
    }
    return found;
  }

  /** Counts a batch. A case to which no selected clause applies is not one. */
  private tally(batch: readonly Case[], outcomes: readonly Outcome[], culprits?: string[][]): void {
    const { result, clauses, examiner, verdicts } = this;
    const { judges, histogram } = result;
    for (let i = 0; i < outcomes.length; i++) {
      const one = batch[i];
      const outcome = outcomes[i];
      if (isAbsent(outcome)) {
        this.noteAbsent(outcome);
        continue;
      }
      if (culprits?.[i].length) {
        result.blocked = (result.blocked ?? 0) + 1;
        result.blockedBy = [...new Set([...(result.blockedBy ?? []), ...culprits[i]])];
        continue;
      }
      const failed = this.examine(one, outcome);
      let checked = false;
      let judged = false;
      for (let c = 0; c < clauses.length; c++) {
        if (verdicts[c] === undefined) continue;
        checked = true;
        // Only a clause with no predicate holds a result to the judge's.
        judged ||= !clauses[c].clause.holds;
        clauses[c].cases++;
        if (!verdicts[c]) this.fail(clauses[c], examiner.failure());
      }
      if (!checked) continue;
      result.cases++;
      if (failed) this.noteMismatch(one.args, outcome);
      else if (i < SAMPLED_OF_BATCH && this.samples.length < SAMPLED_PASSES)
        this.samples.push({ args: one.args, outcome, failed });
      if (examiner.tolerated) result.tolerated++;
      if (judged && one.judge) {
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

/** How an operation fares under the rough comparison alone. */
export async function checkRoughly(operation: Operation, check: Check): Promise<ClauseResult> {
  const [clause] = roughClauses(operation);
  const counts = { clause, cases: 0, failures: 0, known: false };
  if (clause) await checkOperation(operation, [counts], check);
  return counts;
}
