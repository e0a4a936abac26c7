// What a run finds, and the verdict that follows from it.
import type { Args, Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import type { Value } from "../../../spec/core/types";
import type { Level } from "../plan/levels";

/** One case that failed a clause. */
export interface Failure {
  /** Its input. */
  args: Args;
  /** The subject's result, unless it threw. */
  actual?: Value;
  /** What the subject threw. */
  error?: string;
  /** What is wrong with the call's objects, if that is the failure. */
  fault?: string;
  /** The judge's result, if there was a judge. */
  expected?: Value;
  /** Who gave `expected`. */
  judge?: string;
  /** The distance between the two. Infinite where more than a float's size differs. */
  ulps: number;
}

/** How one clause fared. */
export interface ClauseResult {
  /** The clause. */
  clause: Clause;
  /** How many cases it applied to. */
  cases: number;
  /** How many of them failed it. */
  failures: number;
  /** The failure with the simplest input. */
  simplest?: Failure;
  /** Whether the known failures list it. */
  known: boolean;
}

/** How one operation fared. */
export interface OperationResult {
  /** The operation. */
  operation: Operation;
  /** How many cases the subject answered, and a judge or a predicate checked. */
  cases: number;
  /** How many more are absent from it. If all are, so is the operation. */
  unsupported: number;
  /** Why they are absent, if a reason is known. */
  reason?: string;
  /** Set if the subject declares it, or a baseline lists it, so that its absence is a mismatch. */
  isRequired?: boolean;
  /** How many more cases failed that rest on a wrong operation, and so say nothing of this one. */
  blocked?: number;
  /** The signatures of those operations. */
  blockedBy?: string[];
  /** If it failed, and a baseline is written or read: whether it passes the rough comparison. */
  isClose?: boolean;
  /** How many answered cases failed a clause. */
  mismatches: number;
  /** How many of those have a double where Qt has a float. */
  unrounded?: number;
  /** How long it took, in seconds. */
  seconds?: number;
  /** How many differed only within the operation's tolerance for the C library. */
  tolerated: number;
  /** How many cases each judge answered. The rest met the clauses' predicates only. */
  judges: Record<string, number>;
  /** How many judged cases fell in each of {@link ULP_BINS}. */
  histogram: number[];
  /** The clauses that were selected. */
  clauses: ClauseResult[];
}

/** Other releases that a subject acts like where it fails. */
export interface Likeness {
  /** Those that fit equally well, the nearest first. */
  releases: Release[];
  /** The failing operations that give the results of the first of them. */
  signatures: string[];
}

/** Answers of a file that no result was compared with. */
export interface UnjudgedAnswers {
  /** The release that they are for. */
  release: Release;
  /** Their operation. */
  signature: string;
  /** How many there are. */
  count: number;
  /** Why they were not used. */
  reason: string;
}

/** The outcome of testing one subject against one release. */
export interface Report {
  /** The subject's name. */
  subject: string;
  /** The release that it was held to. */
  release: Release;
  /** The seed of the random cases. */
  seed: number;
  /** How many random cases each operation had. */
  cases: number;
  /** The distance that was allowed. */
  ulp: number;
  /** Whether an operation that is absent fails the run. */
  requireAll: boolean;
  /** How much of Qt it was held to. Without one, its bits. */
  level?: Level;
  /** Each operation that was selected. */
  operations: OperationResult[];
  /** Set if another release explains some of its failures. */
  likeness?: Likeness;
  /** Why the run ended early, if it did. Then `operations` has only those that it reached. */
  stopped?: string;
  /** What the subject exports, if it is a module in which nothing was found to test. */
  exports?: readonly string[];
  /** Set on the run of the built-in reference, whose cases are not the port's. */
  isReference?: boolean;
  /** The known failures, as they are listed, that were tested and did not fail. */
  passingEntries?: string[];
  /** What was left of a file of answers. */
  unjudgedAnswers?: UnjudgedAnswers[];
}

/** The outcome of a run in a word. The command exits with 0, 1 and 2 for these. */
export type Verdict = "conforms" | "mismatch" | "nothing tested";

export function failedClauses(report: Report): [OperationResult, ClauseResult][] {
  return report.operations.flatMap((result) =>
    result.clauses
      .filter(({ failures }) => failures > 0)
      .map((clause): [OperationResult, ClauseResult] => [result, clause]),
  );
}

export function isWhollyAbsent(result: OperationResult): boolean {
  return result.cases === 0 && result.unsupported > 0 && !result.blocked;
}

/** Whether an absence fails the run. */
export function isMissed({ requireAll }: Report, result: OperationResult): boolean {
  return requireAll ? hasAbsentCases(result) : !!result.isRequired && isWhollyAbsent(result);
}

export function hasAbsentCases(result: OperationResult): boolean {
  return result.unsupported > 0;
}

/**
 * The verdict on one or more reports. Known failures do not count against it. A run that stopped
 * early never conforms: short of a mismatch, it counts as "nothing tested".
 */
export function verdictOf(...reports: Report[]): Verdict {
  const isTested = ({ operations, isReference }: Report): boolean =>
    (!isReference || reports.length === 1) && operations.some(({ cases }) => cases > 0);
  const hasLost = ({ operations }: Report): boolean =>
    operations.some((result) => result.isRequired && isWhollyAbsent(result));
  if (reports.some(hasLost)) return "mismatch";
  if (!reports.some(isTested)) return "nothing tested";
  const failed = reports.some(
    (report) =>
      failedClauses(report).some(([, { known }]) => !known) ||
      report.operations.some((result) => isMissed(report, result)),
  );
  if (failed) return "mismatch";
  return reports.some(({ stopped }) => stopped) ? "nothing tested" : "conforms";
}

/** The verdict as reports word it. */
export function outcomeOf(reports: readonly Report[]): Verdict | "stopped" {
  return reports.some(({ stopped }) => stopped) ? "stopped" : verdictOf(...reports);
}
