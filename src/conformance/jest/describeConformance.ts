import type { Args, Clause, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../../spec/core/releases";
import { fixedInputs } from "../cases/inputs";
import { ordinaryInputs } from "../cases/samples";
import { conform, type ConformOptions } from "../conform";
import { diagnosis } from "../diagnosis/causes";
import { aspectOf, isRoughClause, roughClauses } from "../plan/addedClauses";
import { KnownFailures } from "../plan/KnownFailures";
import type { Level } from "../plan/levels";
import { checkRelease } from "../plan/options";
import { judgedIn, planOf } from "../plan/plan";
import { failureLines, failureTitle } from "../reporters/failureText";
import { lookedFor } from "../reporters/remarks";
import type { InspectedSubject } from "../subjects/direct";
import { inspectExports } from "../subjects/exports";
import { isAbsent, type Outcome } from "../subjects/subject";
import { isMissed, type Report } from "../verdict/report";

/** The options of {@link describeConformance}. They mean what they mean for `conform`. */
export type SuiteOptions = Pick<
  ConformOptions,
  "release" | "filter" | "seed" | "cases" | "ulp" | "knownFailures" | "requireAll"
>;

/** A test runner's function that takes a name and a body. */
export type Register = (name: string, body: () => void | Promise<void>) => unknown;

/** {@link SuiteOptions}, a level, and the test runner. */
export interface LevelledSuiteOptions extends SuiteOptions {
  /** How much of Qt to hold the port to. By default, `bits`. Clauses beyond it get no test. */
  level?: Level;
  /** The runner's `describe`, if it is not a global, as in Vitest and node:test. */
  describe?: Register;
  /** The runner's `test`, likewise. */
  test?: Register & {
    /** Registers a test that is not run. */
    skip: Register;
  };
}

/** Whether the subject answers a case of this clause, which must be known in time to skip a test. */
function answersAny(
  subject: InspectedSubject,
  operation: Operation,
  clause: Clause,
  release: Release,
): boolean {
  if (subject.absence(operation)) return false;
  const about = aspectOf(clause);
  const ask = (args: Args): Outcome[] =>
    about
      ? subject.objectFaults!(operation, [args], { about, release })
      : subject.run(operation, [args]);
  return [
    ...fixedInputs(operation, release),
    ...ordinaryInputs(operation, 3, about ? 3 : undefined),
  ].some((args) => clause.applies(args, release) && !isAbsent(ask(args)[0]));
}

function assertPassed(report: Report, clause: Clause, known: KnownFailures): void {
  const [operation] = report.operations;
  const result = operation.clauses.find((one) => one.clause === clause);
  if (result?.simplest && !result.known) {
    const own = { ...report, operations: [{ ...operation, clauses: [result] }] };
    const lines = [failureTitle(result), ...failureLines(report, operation, [result])];
    throw new Error([...lines, ...diagnosis(own)].join("\n"));
  }
  const { blockedBy = [] } = operation;
  if (!result?.cases && blockedBy.length > 0) throw new Error(`blocked by ${blockedBy.join(", ")}`);
  // At the level of bits, a baseline's rough comparison is made only if the bits differ.
  const isSpared = !result && isRoughClause(clause) && known.requiresClose(operation.operation);
  if ((!result?.cases && !isSpared) || isMissed(report, operation))
    throw new Error(["absent", operation.reason ?? []].flat().join(": "));
}

/**
 * Registers a test for each clause, named by its id. `port` is a module's exports: classes under
 * Qt's names, an adapter table, or both. What is absent, and each known failure, is a skipped test.
 */
export function describeConformance(port: object, options?: SuiteOptions): void;
/** The same, at a level, or under a test runner that has no globals. */
export function describeConformance(port: object, options: LevelledSuiteOptions): void;
export function describeConformance(port: object, options: LevelledSuiteOptions = {}): void {
  const globals = globalThis as LevelledSuiteOptions;
  const { describe = globals.describe, test = globals.test, requireAll } = options;
  if (!describe || !test)
    throw new TypeError(
      "describeConformance found no global describe and test. Pass your test runner's: describeConformance(port, { describe, test }).",
    );
  const release = checkRelease(options.release ?? DEFAULT_RELEASE);
  const known = new KnownFailures(options.knownFailures);
  const subject = inspectExports(port);
  const plan = planOf(subject, release, options);
  const suspects = judgedIn(plan);

  describe(`Qt ${release}`, () => {
    let present = 0;
    for (const [operation, clauses] of plan) {
      const isRequired = known.requires(operation) || subject.declared?.has(operation);
      const isGone =
        isRequired && !clauses.some((one) => answersAny(subject, operation, one, release));
      const guard = known.requiresClose(operation) ? roughClauses(operation) : [];
      let report: Promise<Report> | undefined;
      for (const clause of new Set([...clauses, ...guard])) {
        const absent = !answersAny(subject, operation, clause, release);
        if (absent && aspectOf(clause)) continue;
        if (!absent) present++;
        const skipped = !isGone && (known.lists(operation, clause) || (absent && !requireAll));
        (skipped ? test.skip : test)(clause.id, async () => {
          report ??= conform({
            ...options,
            subject,
            known,
            suspects,
            filter: [operation.signature],
          });
          assertPassed(await report, clause, known);
        });
      }
    }
    if (present === 0) {
      const wanted = plan.map(([operation]) => operation);
      test("the port implements something", () => {
        const first = "Nothing was tested: the port has none of the selected operations.";
        throw new Error([first, ...lookedFor(subject.exports!, wanted)].join("\n"));
      });
    }
  });
}
