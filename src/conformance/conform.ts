import type { Args, Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { DEFAULT_CASES } from "./cases/inputs";
import { blamer } from "./diagnosis/blame";
import { likenessOf } from "./diagnosis/likeness";
import { shrink } from "./diagnosis/shrink";
import { CannotRun } from "./errors";
import type { Answers } from "./judges/answers";
import { defaultJudges, recordedAnswers } from "./judges/defaults";
import type { Judge } from "./judges/judge";
import { KnownFailures } from "./plan/KnownFailures";
import { checkLevel, type Level } from "./plan/levels";
import { checkRelease, checkWhole, DEFAULT_SEED } from "./plan/options";
import { judgedIn, placeOf, planOf } from "./plan/plan";
import { packageSubject } from "./subjects/package";
import type { Subject } from "./subjects/subject";
import { OperationCheck, type Check, type Sample } from "./verdict/check";
import { applyKnown, passingEntries } from "./verdict/excuses";
import { verdictOf, type OperationResult, type Report } from "./verdict/report";

/** What to test, and how hard. */
export interface ConformOptions {
  /** The port under test. By default, this package's own. */
  subject?: Subject;
  /** The release to hold it to. By default, 6.8. */
  release?: Release;
  /** How much of Qt to hold it to. By default, `bits`. */
  level?: Level;
  /** Classes, operations, signatures or clause ids. By default, everything. */
  filter?: readonly string[];
  /** The seed of the random cases. By default, 1. */
  seed?: number;
  /** How many random cases each operation gets, besides its fixed ones. By default, 200. */
  cases?: number;
  /** How far a result may be from the judge's. By default, 0. */
  ulp?: number;
  /** Names, as for `filter`, of what may fail without failing the run; or the lines of a baseline. */
  knownFailures?: readonly string[];
  /** Whether an operation or case that is absent fails the run. */
  requireAll?: boolean;
  /**
   * Who answers the cases that are not recorded, in order of authority. By default, the oracle
   * where it is built, and for any other subject also this package.
   */
  judges?: readonly Judge[];
  /** @internal The known failures, if they have been read already. */
  known?: KnownFailures;
  /** @internal Whether a baseline is to be made of the report. */
  forBaseline?: boolean;
  /** @internal The operations that may be blamed for others' failures. By default, those selected. */
  suspects?: ReadonlySet<Operation>;
  /** @internal The recorded answers. */
  answers?: Answers;
  /** @internal The only input, for a filter that names one operation. */
  only?: Args;
  /** @internal Only the operations whose place in the spec is `index`, modulo `count`. */
  share?: { index: number; count: number };
  /** @internal Whether to leave failures as they were found: not shrunk, and with no likeness. */
  countOnly?: boolean;
  /**
   * Called as cases finish, with the operation's signature, and how many operations are done out of
   * how many.
   */
  onProgress?(signature: string, done: number, total: number): void;
}

async function shrinkFailures(
  { operation, clauses }: OperationResult,
  check: Check,
): Promise<void> {
  for (const counts of clauses) {
    const { clause, simplest, known } = counts;
    if (simplest && !simplest.fault && !known)
      counts.simplest = await shrink(operation, clause, simplest, check);
  }
}

/**
 * Runs the spec through a port. A wrong result goes in the report; bad options or a broken adapter
 * throw {@link CannotRun}, which has the results so far.
 */
export async function conform(options: ConformOptions = {}): Promise<Report> {
  const release = checkRelease(options.release ?? DEFAULT_RELEASE);
  const {
    subject = packageSubject(release),
    known = new KnownFailures(options.knownFailures),
    requireAll = false,
    only,
    share,
  } = options;
  const seed = checkWhole("seed", options.seed ?? DEFAULT_SEED, 2 ** 32 - 1);
  const cases = checkWhole("cases", options.cases ?? DEFAULT_CASES);
  const ulp = checkWhole("ulp", options.ulp ?? 0);
  const judges = options.judges ?? defaultJudges(release, !subject.isPackage);
  const answers = options.answers ?? recordedAnswers();

  const level = checkLevel(options.level);
  const explains = !only && !options.countOnly;

  const plan = planOf(subject, release, options);
  const operations: OperationResult[] = [];
  const report: Report = {
    subject: subject.name,
    release,
    seed,
    cases,
    ulp,
    requireAll,
    level,
    operations,
  };
  const standard = { subject, release, seed, cases, ulp, level, judges, answers, only };
  const suspects = options.suspects ?? judgedIn(plan);
  const culprits = only || subject.isPackage ? undefined : blamer(suspects, standard);
  const samples = new Map<OperationResult, Sample[]>();
  for (const [done, [operation, clauses]] of plan.entries()) {
    if (share && placeOf(operation) % share.count !== share.index) continue;
    const counts = clauses.map((clause) => ({
      clause,
      cases: 0,
      failures: 0,
      known: known.lists(operation, clause),
    }));
    const onCases = (): void => options.onProgress?.(operation.signature, done, plan.length);
    const check = { ...standard, culprits, onCases };
    const one = new OperationCheck(operation, counts, check);
    const start = performance.now();
    operations.push(one.result);
    try {
      await one.run();
      await applyKnown(one.result, known, check, options.forBaseline);
      if (explains) await shrinkFailures(one.result, check);
    } catch (error) {
      if (error instanceof CannotRun) error.report = { ...report, stopped: error.message };
      throw error;
    } finally {
      one.result.seconds = (performance.now() - start) / 1000;
    }
    if (explains && !subject.isPackage) samples.set(one.result, one.samples);
  }
  const passing = passingEntries(known, report);
  if (passing.length > 0) report.passingEntries = passing;
  const verdict = verdictOf(report);
  if (verdict === "mismatch") report.likeness = likenessOf(report, samples, subject);
  if (verdict === "nothing tested") report.exports = subject.exports;
  return report;
}
