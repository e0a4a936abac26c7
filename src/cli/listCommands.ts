// The commands that print the spec and its cases.
import type { Clause, Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import { CannotRun } from "../conformance/errors";
import { CASES_FORMAT, CASES_VERSION } from "../conformance/judges/answers";
import { defaultJudges, recordedAnswers } from "../conformance/judges/defaults";
import { judgedCases } from "../conformance/judges/judgedCases";
import { select } from "../conformance/plan/filter";
import { checkRelease, DEFAULT_SEED } from "../conformance/plan/options";
import { basisText } from "../conformance/reporters/failureText";
import { encodeArgs, encodeValue } from "../conformance/subjects/json";
import type { Command } from "./flags";
import { print } from "./running";

export const casesCommand: Command = {
  summary: "Write cases and their expected results as JSON Lines",
  flags: ["qt", "filter", "seed", "cases"],
  async run(flags) {
    const release = checkRelease(flags.text("qt") ?? DEFAULT_RELEASE);
    const { filter = [], seed = DEFAULT_SEED, cases = DEFAULT_CASES } = flags.selection();
    const selected = select(filter, release).filter(([operation]) => !operation.portOnly);
    if (selected.length === 0)
      throw new CannotRun(`The filter selects no cases for Qt ${release}.`);
    const source = {
      release,
      seed,
      cases,
      answers: recordedAnswers(),
      judges: defaultJudges(release, true),
    };
    await print(
      `${JSON.stringify({ format: CASES_FORMAT, version: CASES_VERSION, qt: release, seed })}\n`,
    );
    for (const [operation, selectedClauses] of selected) {
      for await (const batch of judgedCases(operation, source)) {
        const lines = batch.flatMap(({ args, expected, judge }) => {
          const clauses = selectedClauses
            .filter((clause) => clause.applies(args, release))
            .map(({ id }) => id);
          const glibc = operation.tolerance && judge?.glibc;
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
    return 0;
  },
};

function operationText([operation, clauses]: [Operation, Clause[]]): string {
  const clauseText = (clause: Clause): string => {
    const releases =
      clause.releases.length < RELEASES.length ? `; Qt ${clause.releases.join(", ")}` : "";
    return `  ${clause.id} [${basisText(clause)}${releases}]\n    ${clause.statement}\n`;
  };
  const remark = operation.portOnly
    ? " (this package only)"
    : operation.mutates
      ? " (the receiver afterwards)"
      : "";
  const tolerance = operation.tolerance
    ? `  Tolerance${operation.tolerance.always ? "" : " against glibc older than 2.41"}: ${operation.tolerance.statement}\n`
    : "";
  return `${operation.signature} -> ${operation.result.name}${remark}\n${operation.cpp ? `  C++: ${operation.cpp}\n` : ""}${tolerance}${clauses.map(clauseText).join("")}`;
}

function operationJson([operation, clauses]: [Operation, Clause[]]): object {
  const { name, signature, cpp, releases, mutates, portOnly } = operation;
  return {
    name,
    signature,
    cpp,
    releases,
    mutates,
    portOnly,
    args: operation.args.map((type) => type.name),
    result: operation.result.name,
    tolerance: operation.tolerance?.statement,
    clauses: clauses.map(({ id, statement, basis, page, releases: held, aboutBits, examples }) => ({
      id,
      statement,
      basis,
      page,
      releases: held,
      aboutBits,
      examples: examples.map(([args, result]) => ({
        args: encodeArgs(operation, args),
        result: encodeValue(result),
      })),
    })),
  };
}

export const specCommand: Command = {
  summary: "List the operations and their clauses; without --qt, those of every release",
  flags: ["qt", "filter", "format"],
  async run(flags) {
    const [qt, format = "text"] = [flags.text("qt"), flags.text("format")];
    if (format !== "text" && format !== "json")
      throw new CannotRun(`"${format}" is no format. The formats are: text, json`);
    const selected = select(flags.filter(), qt === undefined ? undefined : checkRelease(qt));
    const json = (): string =>
      JSON.stringify(
        { format: "qmath3d-spec", version: 1, operations: selected.map(operationJson) },
        null,
        1,
      );
    await print(format === "json" ? `${json()}\n` : selected.map(operationText).join("\n"));
    return 0;
  },
};
