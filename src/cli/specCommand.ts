import type { Command } from "commander";
import type { Clause, Operation, Tolerance } from "../../spec/core/model";
import { RELEASES, releasesText, type Release } from "../../spec/core/releases";
import { CannotRun } from "../conformance/errors";
import { select } from "../conformance/plan/filter";
import { basisText } from "../conformance/reporters/failureText";
import { encodeArgs, encodeValue } from "../conformance/subjects/json";
import { commandWith, valueOption, type Flags } from "./flags";
import { releaseOf } from "./release";
import { print } from "./running";

function toleranceOf(operation: Operation, release?: Release): Tolerance | undefined {
  return release ? operation.toleranceIn(release) : operation.tolerance;
}

function operationText([operation, clauses]: [Operation, Clause[]], release?: Release): string {
  const clauseText = (clause: Clause): string => {
    const releases =
      clause.releases.length < RELEASES.length ? `; Qt ${releasesText(clause.releases)}` : "";
    return `  ${clause.id} [${basisText(clause)}${releases}]\n    ${clause.statement}\n`;
  };
  const remark = operation.portOnly
    ? " (this package only)"
    : operation.mutates
      ? " (the receiver afterwards)"
      : "";
  const allowed = toleranceOf(operation, release);
  const tolerance = allowed
    ? `  Tolerance${allowed.always ? "" : " against glibc older than 2.41"}: ${allowed.statement}\n`
    : "";
  return `${operation.signature} -> ${operation.result.name}${remark}\n${operation.cpp ? `  C++: ${operation.cpp}\n` : ""}${tolerance}${clauses.map(clauseText).join("")}`;
}

function operationJson([operation, clauses]: [Operation, Clause[]], release?: Release): object {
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
    tolerance: toleranceOf(operation, release)?.statement,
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

async function writeSpec({
  qt,
  filter = [],
  format = "text",
}: Flags & { format?: string }): Promise<void> {
  if (format !== "text" && format !== "json")
    throw new CannotRun(`"${format}" is no format. The formats are: text, json`);
  const release = qt === undefined ? undefined : releaseOf(qt);
  const selected = select(filter, release);
  const json = (): string =>
    JSON.stringify(
      {
        format: "qmath3d-spec",
        version: 1,
        operations: selected.map((one) => operationJson(one, release)),
      },
      null,
      1,
    );
  process.exitCode = 0;
  await print(
    format === "json"
      ? `${json()}\n`
      : selected.map((one) => operationText(one, release)).join("\n"),
  );
}

export function specCommand(): Command {
  const summary = "List the operations and their clauses; without --qt, those of every release";
  return commandWith("spec", summary, ["qt", "filter"])
    .addOption(valueOption("format", "FORMAT", "text or json (default text)"))
    .action(writeSpec);
}
