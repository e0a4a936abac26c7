import type { Command } from "commander";
import { releasesText } from "../../spec/core/releases";
import { CannotRun } from "../conformance/errors";
import { identify, type Identity } from "../conformance/identify";
import { nothingFound } from "../conformance/reporters/remarks";
import { total } from "../conformance/reporters/summary";
import { table } from "../conformance/reporters/terminal";
import { count, oneLine, printable } from "../conformance/support/text";
import { failedClauses, verdictOf, type Report } from "../conformance/verdict/report";
import { commandWith, selectionOf, type Flags } from "./flags";
import { EXIT_CODES, print, progress, subjectOf, withSubject } from "./running";

const cases = (report: Report): number => total(report.operations, (result) => result.cases);
const mismatches = (report: Report): number =>
  total(report.operations, (result) => result.mismatches);

/**
 * The failed clause that says most about this release: one that not all releases share, if there is
 * one.
 */
function evidence(report: Report): string {
  const failed = failedClauses(report).map(([{ operation }, { clause }]) => ({
    clause,
    shared: clause.releases.length === operation.releases.length,
  }));
  return (failed.find(({ shared }) => !shared) ?? failed[0])?.clause.id ?? "";
}

function conclusion({ releases, reports }: Identity): string {
  if (releases.length > 1)
    return `It behaves like Qt ${releasesText(releases)}: nothing that was tested tells them apart.`;
  if (releases.length === 1) return `It behaves like Qt ${releases[0]}.`;
  const tested = reports.filter((report) => cases(report) > 0);
  if (tested.length === 0)
    return ["It implements nothing that was selected.", ...nothingFound(reports.at(-1)!)].join(
      "\n",
    );
  const share = (report: Report): number => mismatches(report) / cases(report);
  const closest = tested.reduce((best, report) => (share(report) <= share(best) ? report : best));
  return `It behaves like no Qt release. The closest is ${closest.release}, where ${(100 * share(closest)).toFixed(1)}% of cases differ.`;
}

async function run(flags: Flags): Promise<void> {
  const options = { ...selectionOf(flags), onProgress: progress() };
  const identity = await withSubject(subjectOf(flags), (subject) => {
    if (!subject) throw new CannotRun("identify needs --module or --exec.");
    return identify(subject, options);
  });
  const { releases, reports } = identity;
  const rows = reports.map((report) => [
    report.release,
    count(cases(report)),
    count(mismatches(report)),
    evidence(report),
  ]);
  const lines = [
    oneLine(reports[0].subject),
    ...table([["Qt", "cases", "mismatches", "a clause that it fails"], ...rows]),
    printable(conclusion(identity)),
  ];
  await print(`${lines.join("\n")}\n`);
  process.exitCode = releases.length > 0 ? EXIT_CODES.conforms : EXIT_CODES[verdictOf(...reports)];
}

export function identifyCommand(): Command {
  return commandWith("identify", "Say which Qt releases a port behaves like", [
    "module",
    "exec",
    "timeout",
    "level",
    "filter",
    "seed",
    "cases",
    "ulp",
  ]).action(run);
}
