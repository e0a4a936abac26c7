import type { Command } from "commander";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import type { ConformOptions } from "../conformance/conform";
import { describeOtherQt } from "../conformance/diagnosis/otherQt";
import { CannotRun } from "../conformance/errors";
import { oracle } from "../conformance/judges/defaults";
import { DEFAULT_SEED } from "../conformance/plan/options";
import { briefReport, terminalReport } from "../conformance/reporters/terminal";
import { verdictOf, type Report } from "../conformance/verdict/report";
import { unjudgedAnswers } from "../conformance/verdict/unjudgedAnswers";
import { optionsOf, releasesOf, rerunner } from "./conformOptions";
import { conformAll, conformPackage } from "./conformRuns";
import { commandWith, type Flags } from "./flags";
import { OUTPUTS, ReportFiles } from "./ReportFiles";
import { EXIT_CODES, print, subjectOf, withSubject } from "./running";
import { ownShare, serveShare } from "./shares";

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
  const subject = flags.module ?? flags.exec ?? `qmath3d/qt${release}`;
  return { subject, release, seed, cases, ulp, requireAll, level, operations: [], stopped };
}

async function run(flags: Flags): Promise<void> {
  const { qt = DEFAULT_RELEASE, withReference } = flags;
  const releases = releasesOf(qt);
  const options = optionsOf(flags);
  const { answers } = options;
  if (answers && !releases.some((release) => answers.hasAnyFor(release)))
    throw new CannotRun(`${flags.answers} has no answers for --qt ${qt}.`);
  const share = ownShare();
  if (share) {
    await serveShare((onProgress) =>
      conformAll(releases, { ...options, share, onProgress }, withReference),
    );
    return;
  }
  if (withReference && !releases.some((release) => oracle().reference[release]))
    console.error(
      'The built-in reference is left out: it needs a checkout in which "npm run build:oracle" has run.',
    );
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
    const text = otherQt + (flags.verbose ? terminalReport : briefReport)(reports, rerun);
    if (files.usesStdout) process.stderr.write(text);
    else await print(text);
  }
  if (stop) throw stop;
  process.exitCode = EXIT_CODES[verdictOf(...reports)];
}

export function conformCommand(): Command {
  const summary = "Test a port against Qt. With no --module or --exec, test this package";
  return commandWith("conform", summary, [
    "module",
    "exec",
    "timeout",
    "qt",
    "level",
    "filter",
    "seed",
    "cases",
    "ulp",
    "known-failures",
    "require-all",
    "args",
    "answers",
    "with-reference",
    "verbose",
    ...OUTPUTS,
  ]).action(run);
}
