import { statSync } from "node:fs";
import type { Args } from "../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES, type Release } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import { conform, type ConformOptions } from "../conformance/conform";
import { describeOtherQt } from "../conformance/diagnosis/otherQt";
import { CannotRun, messageOf } from "../conformance/errors";
import { oracle, readAnswers } from "../conformance/judges/defaults";
import type { Judge } from "../conformance/judges/judge";
import { addedClauses } from "../conformance/plan/addedClauses";
import { checkName, select } from "../conformance/plan/filter";
import { checkRelease, DEFAULT_SEED } from "../conformance/plan/options";
import type { Rerun } from "../conformance/reporters/failureText";
import { briefReport, terminalReport } from "../conformance/reporters/terminal";
import { decodeArgs, signatureOf } from "../conformance/subjects/json";
import { readLines } from "../conformance/support/files";
import { verdictOf, type Report } from "../conformance/verdict/report";
import { unjudgedAnswers } from "../conformance/verdict/unjudgedAnswers";
import type { Command, Flag, Flags } from "./flags";
import { OUTPUTS, ReportFiles } from "./ReportFiles";
import { print, progress, shellWord, subjectOf, withSubject } from "./running";
import { inShares, ownShare, serveShare } from "./shares";

export const EXIT_CODES = { conforms: 0, mismatch: 1, "nothing tested": 2 };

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

function referenceOf(release: Release): Judge {
  const reference = oracle().reference[release];
  if (reference) return reference;
  throw new CannotRun('--with-reference needs a checkout in which "npm run build:oracle" has run.');
}

/** The built-in reference as the subject, in what it models, judged by real and recorded Qt. */
async function conformReference(release: Release, options: ConformOptions): Promise<Report[]> {
  const subject = referenceOf(release);
  const modelled = select(options.filter ?? [], release).filter(
    ([operation]) => subject.knows(operation) && !operation.portOnly,
  );
  const filter = modelled.flatMap(([, clauses]) => clauses.map(({ id }) => id));
  if (filter.length === 0) return [];
  const real = oracle().real[release];
  const report = await conform({
    ...options,
    release,
    subject,
    judges: real ? [real] : [],
    filter,
  });
  return [{ ...report, isReference: true }];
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

/** Adds the report of each release to `reports`, as soon as it is made. */
async function conformAll(
  releases: readonly Release[],
  options: ConformOptions,
  withReference: boolean,
  reports: Report[] = [],
): Promise<Report[]> {
  // KMatplot is the same under every release, so one run of it is enough.
  const once = releases.length > 1 && options.filter?.length === 0 && !options.answers;
  const qtOnly = [...new Set(qtOperations.map(({ className }) => className))];
  for (const release of releases) {
    const filter = once && release !== DEFAULT_RELEASE ? qtOnly : options.filter;
    reports.push(await conform({ ...options, release, filter }));
    if (withReference) reports.push(...(await conformReference(release, options)));
  }
  return reports;
}

/** A pipe can be read once only, and so by one process only. */
function readsPipe(flags: Flags): boolean {
  const paths = [flags.text("answers"), flags.text("known-failures")];
  return paths.some((path) => path && (path.startsWith("/dev/") || !statSync(path).isFile()));
}

function conformPackage(
  flags: Flags,
  releases: readonly Release[],
  options: ConformOptions,
): Promise<Report[]> {
  const { filter = [], cases = DEFAULT_CASES } = options;
  const size = readsPipe(flags) ? 0 : releases.length * select(filter).length * cases;
  return inShares(size, (share) =>
    conformAll(releases, { ...options, share }, flags.has("with-reference")),
  );
}

/** The report of a run that ended before it tested anything. */
function emptyReport(
  flags: Flags,
  release: Release,
  options: ConformOptions,
  stopped: string,
): Report {
  const {
    seed = DEFAULT_SEED,
    cases = DEFAULT_CASES,
    ulp = 0,
    requireAll = false,
    level,
  } = options;
  const subject = flags.text("module") ?? flags.text("exec") ?? `qmath3d/qt${release}`;
  return { subject, release, seed, cases, ulp, requireAll, level, operations: [], stopped };
}

async function run(flags: Flags): Promise<number> {
  const qt = flags.text("qt") ?? DEFAULT_RELEASE;
  const releases = qt === "all" ? RELEASES : [checkRelease(qt)];
  const options = optionsOf(flags);
  const { answers } = options;
  if (answers && !releases.some((release) => answers.hasAnyFor(release)))
    throw new CannotRun(`${flags.text("answers")} has no answers for --qt ${qt}.`);
  const withReference = flags.has("with-reference");
  if (withReference) releases.forEach(referenceOf);
  const share = ownShare();
  if (share) {
    await serveShare((onProgress) =>
      conformAll(releases, { ...options, share, onProgress }, withReference),
    );
    return 0;
  }
  const start = subjectOf(flags);
  const rerun = rerunner(flags);
  const files = new ReportFiles(flags, rerun);
  files.supersede(
    emptyReport(flags, releases[0], options, "It was interrupted, or is still going."),
  );

  const reports: Report[] = [];
  let stop: CannotRun | undefined;
  try {
    await withSubject(start, async (subject) => {
      if (subject) await conformAll(releases, { ...options, subject }, withReference, reports);
      else reports.push(...(await conformPackage(flags, releases, options)));
    });
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    stop = error;
    if (stop.report) reports.push(stop.report);
    if (reports.length === 0) reports.push(emptyReport(flags, releases[0], options, stop.message));
    reports[reports.length - 1].stopped = stop.message;
  }
  if (answers) reports[0].unjudgedAnswers = unjudgedAnswers(answers, reports);

  await files.write(reports);
  if (!stop || reports.some(({ operations }) => operations.length > 0)) {
    const otherQt = (await describeOtherQt()).map((line) => `${line}\n`).join("");
    const text = otherQt + (flags.has("verbose") ? terminalReport : briefReport)(reports, rerun);
    if (files.usesStdout) process.stderr.write(text);
    else await print(text);
  }
  if (stop) throw stop;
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
    "level",
    "filter",
    "seed",
    "cases",
    "ulp",
    ...OWN_FLAGS,
    "verbose",
    ...OUTPUTS,
  ],
  run,
};
