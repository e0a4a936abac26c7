import { accessSync, constants, existsSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Args } from "../../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES, type Release } from "../../../spec/core/releases";
import { qtOperations } from "../../../spec/index";
import { checkRelease, conform, type ConformOptions } from "../conform";
import { CannotRun, messageOf } from "../errors";
import { readLines } from "../files";
import { checkName, select } from "../filter";
import { decodeArgs, signatureOf } from "../json";
import { oracle, readAnswers } from "../judges/defaults";
import { failedClauses, verdictOf, type Report } from "../report";
import type { Rerun } from "../reporters/display";
import { htmlReport } from "../reporters/html";
import { jsonReport } from "../reporters/json";
import { junitReport } from "../reporters/junit";
import { terminalReport } from "../reporters/terminal";
import type { Command, Flag, Flags } from "./flags";
import { print, progress, shellWord, withSubject } from "./running";

export const EXIT_CODES = { conforms: 0, mismatch: 1, "nothing tested": 2 };

function failureList(reports: readonly Report[]): string {
  return [
    ...new Set(reports.flatMap(failedClauses).map(([, { clause }]) => `${clause.id}\n`)),
  ].join("");
}

const WRITERS = { json: jsonReport, junit: junitReport, html: htmlReport, failures: failureList };
const OUTPUTS = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

/** Refuses, before a long run, the paths that its reports could not be written to. */
function checkOutputs(paths: string[]): void {
  if (new Set(paths).size < paths.length)
    throw new CannotRun("Two reports cannot go to the same place.");
  for (const path of paths.filter((candidate) => candidate !== "-")) {
    try {
      if (existsSync(path) && statSync(path).isDirectory()) throw new Error("it is a folder");
      accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
    } catch (error) {
      throw new CannotRun(`Cannot write ${path}: ${messageOf(error)}`);
    }
  }
}

function readKnownFailures(path: string): string[] {
  return readLines(path).flatMap((line, i) => {
    const name = line.replace(/#.*/, "").trim();
    if (name !== "") checkName(name, `${path}, line ${i + 1}: `);
    return name || [];
  });
}

/** The one input of --args, and the filter narrowed to the overload that it fits. */
function singleCase(text: string, filter: readonly string[]): { only: Args; filter: string[] } {
  try {
    const args: unknown = JSON.parse(text);
    if (!Array.isArray(args)) throw new Error("it is not an array");
    const fitting = select(filter).filter(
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

/** The built-in reference as the subject, in what it models, judged by real and recorded Qt. */
async function conformReference(release: Release, options: ConformOptions): Promise<Report[]> {
  const { reference, real } = oracle();
  const subject = reference[release];
  if (!subject)
    throw new CannotRun(
      '--with-reference needs a checkout in which "npm run build:oracle" has run.',
    );
  const modelled = select(options.filter ?? [], release).filter(
    ([operation]) => subject.knows(operation) && !operation.portOnly,
  );
  const filter = modelled.flatMap(([, clauses]) => clauses.map(({ id }) => id));
  const judges = real[release] ? [real[release]] : [];
  return filter.length > 0 ? [await conform({ ...options, release, subject, judges, filter })] : [];
}

function rerunner(flags: Flags): Rerun {
  const kept = (["module", "exec", "answers"] as const).flatMap((flag) =>
    flags.has(flag) ? [`--${flag}`, flags.text(flag)!] : [],
  );
  if (flags.has("with-reference")) kept.push("--with-reference");
  return (own) => ["npx", "qmath3d", "conform", ...kept, ...own].map(shellWord).join(" ");
}

function optionsOf(flags: Flags): ConformOptions {
  const [known, answers, args] = [
    flags.text("known-failures"),
    flags.text("answers"),
    flags.text("args"),
  ];
  return {
    ...flags.selection(),
    ...(args && singleCase(args, flags.filter())),
    knownFailures: known ? readKnownFailures(known) : [],
    answers: answers ? readAnswers([answers]) : undefined,
    requireAll: flags.has("require-all"),
    onProgress: progress(),
  };
}

async function run(flags: Flags): Promise<number> {
  const qt = flags.text("qt") ?? DEFAULT_RELEASE;
  const releases = qt === "all" ? RELEASES : [checkRelease(qt)];
  const options = optionsOf(flags);
  if (options.answers && !releases.some((release) => options.answers?.hasAnyFor(release))) {
    throw new CannotRun(`${flags.text("answers")} has no answers for --qt ${qt}.`);
  }
  const outputs = OUTPUTS.filter((flag) => flags.has(flag)).map((flag) => ({
    write: WRITERS[flag],
    path: flags.text(flag)!,
  }));
  checkOutputs(outputs.map(({ path }) => path));

  const reports = await withSubject(flags, async (subject) => {
    const made: Report[] = [];
    for (const release of releases) {
      // KMatplot is the same under every release, so one run of it is enough.
      const qtOnly = qt === "all" && release !== DEFAULT_RELEASE && options.filter?.length === 0;
      const filter = qtOnly
        ? [...new Set(qtOperations.map(({ className }) => className))]
        : options.filter;
      made.push(await conform({ ...options, subject, release, filter }));
      if (flags.has("with-reference")) made.push(...(await conformReference(release, options)));
    }
    return made;
  });

  const rerun = rerunner(flags);
  for (const { write, path } of outputs) {
    if (path === "-") await print(write(reports, rerun));
    else writeFileSync(path, write(reports, rerun));
  }
  const unused = oracle().unusedVersions.map(
    (version) =>
      `Qt ${version} is installed, but is none of ${RELEASES.join(", ")}, so it judged nothing.\n`,
  );
  const text = unused.join("") + terminalReport(reports, rerun);
  if (outputs.some(({ path }) => path === "-")) process.stderr.write(text);
  else await print(text);
  return EXIT_CODES[verdictOf(...reports)];
}

const OWN_FLAGS: Flag[] = ["known-failures", "require-all", "args", "answers", "with-reference"];

export const conformCommand: Command = {
  summary: "Test a port against Qt. With no --module or --exec, test this package",
  flags: [
    "module",
    "exec",
    "timeout",
    "qt",
    "filter",
    "seed",
    "cases",
    "ulp",
    ...OWN_FLAGS,
    ...OUTPUTS,
  ],
  run,
};
