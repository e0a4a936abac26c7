// From the flags of `conform` to the options of a run, and back to a command line.
import type { Args } from "../../spec/core/model";
import { RELEASES, type Release } from "../../spec/core/releases";
import type { ConformOptions } from "../conformance/conform";
import { CannotRun, messageOf } from "../conformance/errors";
import { readAnswers } from "../conformance/judges/defaults";
import { addedClauses } from "../conformance/plan/addedClauses";
import { select } from "../conformance/plan/filter";
import { KnownFailures } from "../conformance/plan/KnownFailures";
import type { Rerun } from "../conformance/reporters/failureText";
import { decodeArgs, signatureOf } from "../conformance/subjects/json";
import { readLines } from "../conformance/support/files";
import { selectionOf, type Flags } from "./flags";
import { releaseOf } from "./release";
import { progress } from "./running";
import { commandLine } from "./shell";

/** The one input of --args, and the filter narrowed to the overload that it fits. */
function singleCase(text: string, filter: readonly string[]): { only: Args; filter: string[] } {
  try {
    const args: unknown = JSON.parse(text);
    if (!Array.isArray(args)) throw new Error("it is not an array");
    const fitting = select(filter, undefined, addedClauses).filter(
      ([{ name, signature }]) => signatureOf(name, args) === signature,
    );
    if (filter.length === 0 || fitting.length !== 1)
      throw new Error("--filter must name one operation that takes these arguments");
    const [[operation, clauses]] = fitting;
    return { only: decodeArgs(operation, args), filter: clauses.map(({ id }) => id) };
  } catch (error) {
    throw new CannotRun(`--args: ${messageOf(error)}`);
  }
}

export function releasesOf(qt: string): readonly Release[] {
  return qt === "all" ? RELEASES : [releaseOf(qt)];
}

export function optionsOf(flags: Flags): ConformOptions {
  const { knownFailures: known, answers, args, filter = [] } = flags;
  return {
    ...selectionOf(flags),
    ...(args && singleCase(args, filter)),
    known: known ? new KnownFailures(readLines(known), known) : undefined,
    forBaseline: flags.failures !== undefined,
    answers: answers ? readAnswers([answers]) : undefined,
    requireAll: flags.requireAll,
    onProgress: progress(),
  };
}

export function rerunner(flags: Flags): Rerun {
  const kept = (["module", "exec", "answers"] as const).flatMap((flag) =>
    flags[flag] ? [`--${flag}`, flags[flag]] : [],
  );
  if (flags.withReference) kept.push("--with-reference");
  return (own) => commandLine(["npx", "qmath3d", "conform", ...kept, ...own]);
}
