// What a run finds, and the verdict that follows from it.
import type { Args, Clause, Operation } from "../../spec/core/model";
import type { Release } from "../../spec/core/releases";
import type { Value } from "../../spec/core/types";

/** One case that failed a clause. */
export interface Failure {
  /** Its input. */
  args: Args;
  /** The subject's result, unless it threw. */
  actual?: Value;
  /** What the subject threw. */
  error?: string;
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
  /** How many cases the subject answered.  */
  cases: number;
  /** How many more it declined. If it declined them all, the operation is not implemented. */
  unsupported: number;
  /** How many answered cases failed a clause. */
  mismatches: number;
  /** How many differed only within the operation's tolerance for an old C library. */
  tolerated: number;
  /** How many cases each judge answered. The rest met the clauses' predicates only. */
  judges: Record<string, number>;
  /** How many judged cases fell in each of {@link ULP_BINS}. */
  histogram: number[];
  /** The clauses that were selected. */
  clauses: ClauseResult[];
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
  /** Whether an operation that is not implemented fails the run. */
  requireAll: boolean;
  /** Each operation that was selected. */
  operations: OperationResult[];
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

export function isLacking(result: OperationResult): boolean {
  return result.cases === 0 && result.unsupported > 0;
}

export function isIncomplete(result: OperationResult): boolean {
  return result.unsupported > 0;
}

/** The verdict on one or more reports. Known failures do not count against it. */
export function verdictOf(...reports: Report[]): Verdict {
  const results = reports.flatMap((report) => report.operations);
  if (!results.some((result) => result.clauses.some(({ cases }) => cases > 0)))
    return "nothing tested";
  const failed = reports.some(
    (report) =>
      failedClauses(report).some(([, { known }]) => !known) ||
      (report.requireAll && report.operations.some(isIncomplete)),
  );
  return failed ? "mismatch" : "conforms";
}
