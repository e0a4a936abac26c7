import { Draw } from "../../spec/core/Draw";
import type { Args, Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { fixedInputs } from "./cases";
import { checkRelease, conform, type ConformOptions } from "./conform";
import { checkName, isNamed, select } from "./filter";
import type { Report } from "./report";
import { count, failureKind, failureLines } from "./reporters/display";
import { isValue } from "./subject";
import { exportsSubject, type DirectSubject } from "./subjects/inProcess";

/** The options of {@link describeConformance}. They mean what they mean for `conform`. */
export type SuiteOptions = Pick<
  ConformOptions,
  "release" | "filter" | "seed" | "cases" | "ulp" | "knownFailures" | "requireAll"
>;

type Register = (name: string, body: () => unknown) => void;

/** Whether the subject answers any of these, so that it is known in time to skip a test. */
function answersAny(
  subject: DirectSubject,
  operation: Operation,
  inputs: readonly Args[],
): boolean {
  return subject.run(operation, inputs).some((outcome) => isValue(outcome) || "error" in outcome);
}

function inputsOf(operation: Operation, release: Release): Args[] {
  const fixed = fixedInputs(operation, release);
  return [...fixed, operation.draw(new Draw(0, operation.signature, release))];
}

function assertPassed(report: Report, id: string): void {
  const [operation] = report.operations;
  const result = operation.clauses.find(({ clause }) => clause.id === id)!;
  if (result.failures > 0) {
    const title = `${failureKind(result)}, in ${count(result.failures)} of ${count(result.cases, "case")}`;
    throw new Error([title, ...failureLines(report, operation, result)].join("\n"));
  }
  if (result.cases === 0 || (report.requireAll && operation.unsupported > 0))
    throw new Error("not implemented");
}

/**
 * Registers a Jest test for each clause, named by its id. `port` is a module's exports: classes
 * under Qt's names, or an adapter table. What it lacks, and each known failure, is a skipped test.
 */
export function describeConformance(port: object, options: SuiteOptions = {}): void {
  const { describe, test } = globalThis as unknown as {
    describe?: Register;
    test: Register & { skip: Register };
  };
  if (!describe) throw new TypeError("describeConformance needs Jest's global describe and test.");
  const release = checkRelease(options.release ?? DEFAULT_RELEASE);
  const { filter = [], knownFailures = [], requireAll } = options;
  for (const name of knownFailures) checkName(name);
  const subject = exportsSubject(port);
  const selected = select(filter, release).filter(([operation]) => !operation.portOnly);

  describe(`Qt ${release}`, () => {
    let implemented = 0;
    for (const [operation, clauses] of selected) {
      const inputs = inputsOf(operation, release);
      let report: Promise<Report> | undefined;
      for (const clause of clauses) {
        const lacking = !answersAny(
          subject,
          operation,
          inputs.filter((args) => clause.applies(args, release)),
        );
        if (!lacking) implemented++;
        const skipped = isNamed(knownFailures, operation, clause) || (lacking && !requireAll);
        (skipped ? test.skip : test)(clause.id, async () => {
          report ??= conform({ ...options, subject, filter: [operation.signature] });
          assertPassed(await report, clause.id);
        });
      }
    }
    if (implemented === 0) {
      test("the port implements something", () => {
        throw new Error("Nothing was tested: the port has none of the selected operations.");
      });
    }
  });
}
