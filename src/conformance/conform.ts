import type { Args } from "../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES, type Release } from "../../spec/core/releases";
import { DEFAULT_CASES } from "./cases";
import { checkOperation } from "./check";
import { CannotRun } from "./errors";
import { checkName, isNamed, select } from "./filter";
import type { Answers } from "./judges/answers";
import { defaultJudges, recordedAnswers } from "./judges/defaults";
import type { Report } from "./report";
import type { Judge, Subject } from "./subject";
import { packageSubject } from "./subjects/package";

export const DEFAULT_SEED = 1;
export { DEFAULT_CASES };

/** What to test, and how hard. */
export interface ConformOptions {
  /** The port under test. By default, this package's own. */
  subject?: Subject;
  /** The release to hold it to. By default, 6.8. */
  release?: Release;
  /** Classes, operations, signatures or clause ids. By default, everything. */
  filter?: readonly string[];
  /** The seed of the random cases. By default, 1. */
  seed?: number;
  /** How many random cases each operation gets, besides its fixed ones. By default, 200. */
  cases?: number;
  /** How far a result may be from the judge's. By default, 0. */
  ulp?: number;
  /** Names, as for `filter`, of what may fail without failing the run. */
  knownFailures?: readonly string[];
  /** Whether an operation or case that the subject lacks fails the run. */
  requireAll?: boolean;
  /**
   * Who answers the cases that are not recorded, in order of authority. By default, the oracle
   * where it is built, and for any other subject also this package.
   */
  judges?: readonly Judge[];
  /** @internal The recorded answers. */
  answers?: Answers;
  /** @internal The only input, for a filter that names one operation. */
  only?: Args;
  /**
   * Called as cases finish, with the operation's signature, and how many operations are done out of
   * how many.
   */
  onProgress?(signature: string, done: number, total: number): void;
}

export function checkRelease(release: string): Release {
  if ((RELEASES as readonly string[]).includes(release)) return release as Release;
  throw new CannotRun(
    `"${release}" is not a Qt release that the spec describes. The releases are: ${RELEASES.join(", ")}`,
  );
}

export function checkWhole(name: string, value: number, largest = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= 0 && value <= largest) return value;
  throw new CannotRun(`${name} must be a whole number from 0 to ${largest}.`);
}

/**
 * Runs the spec through a port. A wrong result goes in the report; bad options or a broken adapter
 * throw {@link CannotRun}.
 */
export async function conform(options: ConformOptions = {}): Promise<Report> {
  const release = checkRelease(options.release ?? DEFAULT_RELEASE);
  const {
    subject = packageSubject(release),
    knownFailures = [],
    requireAll = false,
    only,
  } = options;
  const seed = checkWhole("seed", options.seed ?? DEFAULT_SEED, 2 ** 32 - 1);
  const cases = checkWhole("cases", options.cases ?? DEFAULT_CASES);
  const ulp = checkWhole("ulp", options.ulp ?? 0);
  for (const name of knownFailures) checkName(name);
  const judges = options.judges ?? defaultJudges(release, !subject.isPackage);
  const answers = options.answers ?? recordedAnswers();

  const selected = select(options.filter ?? [], release).filter(
    ([operation]) => subject.isPackage || !operation.portOnly,
  );
  const report: Report = {
    subject: subject.name,
    release,
    seed,
    cases,
    ulp,
    requireAll,
    operations: [],
  };
  for (const [operation, clauses] of selected) {
    const counts = clauses.map((clause) => ({
      clause,
      cases: 0,
      failures: 0,
      known: isNamed(knownFailures, operation, clause),
    }));
    const onCases = (): void =>
      options.onProgress?.(operation.signature, report.operations.length, selected.length);
    report.operations.push(
      await checkOperation(operation, counts, {
        subject,
        release,
        seed,
        cases,
        ulp,
        judges,
        answers,
        only,
        onCases,
      }),
    );
  }
  return report;
}
