import type { Command } from "commander";
import { DEFAULT_RELEASE } from "../../spec/core/releases";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import { CannotRun } from "../conformance/errors";
import { CASES_FORMAT, CASES_VERSION } from "../conformance/judges/answers";
import { defaultJudges, recordedAnswers } from "../conformance/judges/defaults";
import { judgedCases } from "../conformance/judges/judgedCases";
import { select } from "../conformance/plan/filter";
import { DEFAULT_SEED } from "../conformance/plan/options";
import { encodeArgs, encodeValue } from "../conformance/subjects/json";
import { commandWith, type Flags } from "./flags";
import { releaseOf } from "./release";
import { print } from "./running";

async function writeCases(flags: Flags): Promise<void> {
  const release = releaseOf(flags.qt ?? DEFAULT_RELEASE);
  const { filter = [], seed = DEFAULT_SEED, cases = DEFAULT_CASES } = flags;
  const selected = select(filter, release).filter(([operation]) => !operation.portOnly);
  if (selected.length === 0) throw new CannotRun(`The filter selects no cases for Qt ${release}.`);
  const source = {
    release,
    seed,
    cases,
    answers: recordedAnswers(),
    judges: defaultJudges(release, true),
  };
  // A listing is no verdict, so its reader may stop where it likes.
  process.exitCode = 0;
  await print(
    `${JSON.stringify({ format: CASES_FORMAT, version: CASES_VERSION, qt: release, seed })}\n`,
  );
  for (const [operation, selectedClauses] of selected) {
    for await (const batch of judgedCases(operation, source)) {
      const lines = batch.flatMap(({ args, expected, judge }) => {
        const clauses = selectedClauses
          .filter((clause) => clause.applies(args, release))
          .map(({ id }) => id);
        const glibc = operation.toleranceIn(release) && judge?.glibc;
        const line = {
          op: operation.name,
          args: encodeArgs(operation, args),
          expected: encodeValue(expected!),
          judge: judge?.name,
          glibc,
          clauses,
        };
        return clauses.length > 0 ? `${JSON.stringify(line)}\n` : [];
      });
      await print(lines.join(""));
    }
  }
}

export function casesCommand(): Command {
  const summary = "Write cases and their expected results as JSON Lines";
  return commandWith("cases", summary, ["qt", "filter", "seed", "cases"]).action(writeCases);
}
