import type { Args, Clause, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE } from "../../../spec/core/releases";
import { fixedInputs } from "../cases/inputs";
import { ordinaryInputs } from "../cases/samples";
import { conform, type ConformOptions } from "../conform";
import { diagnosis } from "../diagnosis/causes";
import { isValueClause } from "../plan/addedClauses";
import { checkName, isNamed } from "../plan/filter";
import type { Level } from "../plan/levels";
import { checkRelease } from "../plan/options";
import { planOf } from "../plan/plan";
import { failureLines, failureTitle } from "../reporters/failureText";
import { lookedFor } from "../reporters/remarks";
import type { InspectedSubject } from "../subjects/direct";
import { inspectExports } from "../subjects/exports";
import { isAbsent } from "../subjects/subject";
import type { Report } from "../verdict/report";

/** The options of {@link describeConformance}. They mean what they mean for `conform`. */
export type SuiteOptions = Pick<
  ConformOptions,
  "release" | "filter" | "seed" | "cases" | "ulp" | "knownFailures" | "requireAll"
>;

/** {@link SuiteOptions}, and a level. */
export interface LevelledSuiteOptions extends SuiteOptions {
  /** How much of Qt to hold the port to. By default, `bits`. Clauses beyond it get no test. */
  level?: Level;
}

type Register = (name: string, body: () => unknown) => void;

/** Whether the subject answers a case of this clause, which must be known in time to skip a test. */
function answersAny(
  subject: InspectedSubject,
  operation: Operation,
  clause: Clause,
  inputs: readonly Args[],
): boolean {
  const ask = isValueClause(clause) ? subject.valueFaults! : subject.run;
  return inputs.some((args) => !isAbsent(ask(operation, [args])[0]));
}

function assertPassed(report: Report, id: string): void {
  const [operation] = report.operations;
  const result = operation.clauses.find(({ clause }) => clause.id === id);
  if (result?.simplest) {
    const own = { ...report, operations: [{ ...operation, clauses: [result] }] };
    const lines = [failureTitle(result), ...failureLines(report, operation, [result])];
    throw new Error([...lines, ...diagnosis(own)].join("\n"));
  }
  if (!result?.cases || (report.requireAll && operation.unsupported > 0))
    throw new Error(["absent", operation.reason ?? []].flat().join(": "));
}

/**
 * Registers a Jest test for each clause, named by its id. `port` is a module's exports: classes
 * under Qt's names, an adapter table, or both. What it lacks, and each known failure, is a skipped
 * test.
 */
export function describeConformance(port: object, options?: SuiteOptions): void;
/** The same, at a level. */
export function describeConformance(port: object, options: LevelledSuiteOptions): void;
export function describeConformance(port: object, options: LevelledSuiteOptions = {}): void {
  const { describe, test } = globalThis as unknown as {
    describe?: Register;
    test: Register & { skip: Register };
  };
  if (!describe) throw new TypeError("describeConformance needs Jest's global describe and test.");
  const release = checkRelease(options.release ?? DEFAULT_RELEASE);
  const { knownFailures = [], requireAll } = options;
  for (const name of knownFailures) checkName(name);
  const subject = inspectExports(port);
  const plan = planOf(subject, release, options);

  describe(`Qt ${release}`, () => {
    let present = 0;
    for (const [operation, clauses] of plan) {
      const inputs = subject.absence(operation)
        ? []
        : [...fixedInputs(operation, release), ...ordinaryInputs(operation)];
      let report: Promise<Report> | undefined;
      for (const clause of clauses) {
        const own = inputs.filter((args) => clause.applies(args, release));
        const absent = !answersAny(subject, operation, clause, own);
        if (absent && isValueClause(clause)) continue;
        if (!absent) present++;
        const skipped = isNamed(knownFailures, operation, clause) || (absent && !requireAll);
        (skipped ? test.skip : test)(clause.id, async () => {
          report ??= conform({ ...options, subject, filter: [operation.signature] });
          assertPassed(await report, clause.id);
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
