import { releasesText, type Release } from "../../../spec/core/releases";
import { showCall } from "../cases/show";
import { diagnosis, groupsOf, type Finding, type Group } from "../diagnosis/causes";
import { count, listed, oneLine } from "../support/text";
import type { Report } from "../verdict/report";
import type { Rerun } from "./failureText";
import { failureLines, failureSummary, failureTitle } from "./failureText";
import { releaseLegend, releaseRows } from "./releaseTable";
import { longForm, nothingFound, remarks, shortForm } from "./remarks";
import {
  casesText,
  evidenceLines,
  heading,
  SUMMARY_COLUMNS,
  summaryRows,
  verdictLine,
} from "./summary";

const WIDTH = 100;
/** A short report shows up to this many findings in full. With more, it shows each cause's first. */
const FEW_FINDINGS = 3;
/** How many more findings of a cause about behaviour it then shows, in three lines each. */
const SUMMARIZED = 5;

/** Aligns columns: the first and last to the left, and the numbers between to the right. */
export function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const pad = (cell: string, c: number): string =>
    c === 0 || c === widths.length - 1 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

/** A paragraph as an item of a list. A flag stays on the line of its value. */
function bullet(text: string): string[] {
  const lines = ["-"];
  for (const word of text.split(/(?<!--\w+|\bQt) /)) {
    if (lines.at(-1)!.length + word.length >= WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

class TextReport {
  /** The inputs that have been printed, under any release. */
  private readonly shown = new Set<string>();
  private isCut = false;

  constructor(
    private readonly verbose: boolean,
    private readonly rerun?: Rerun,
  ) {}

  text(reports: readonly Report[]): string {
    const isMany = reports.length > 1;
    const runs =
      isMany && !this.verbose
        ? this.overview(reports)
        : reports.flatMap((report) => this.run(report, isMany));
    const lines = [
      ...runs,
      ...(runs.at(-1) === "" ? [] : [""]),
      ...(this.isCut
        ? ["--verbose shows every failure, each with the command that reruns it."]
        : []),
      ...evidenceLines(reports),
      verdictLine(reports),
    ];
    return `${lines.map(oneLine).join("\n")}\n`;
  }

  private run(report: Report, isOneOfMany: boolean): string[] {
    const rows = this.verbose ? summaryRows(report) : [];
    return [
      heading(report) + (isOneOfMany ? `: ${casesText(report.operations)}` : ""),
      ...this.failures(report),
      ...(rows.length > 0 ? table([SUMMARY_COLUMNS, ...rows]) : []),
      ...remarks(report).flatMap(this.verbose ? longForm : shortForm),
      ...(this.verbose ? [""] : []),
    ];
  }

  private failures(report: Report): string[] {
    const groups = groupsOf(report);
    const isFew = groups.flatMap(({ findings }) => findings).length <= FEW_FINDINGS;
    const advice = diagnosis(report, groups).flatMap(bullet);
    return [
      ...(report.stopped ? [`The run stopped. ${report.stopped.split("\n")[0]}`] : []),
      ...nothingFound(report),
      ...(advice.length > 0 ? ["", "Diagnosis", ...advice, ""] : []),
      ...groups.flatMap((group) => this.group(report, group, this.verbose || isFew)),
    ];
  }

  /** Clean runs of all releases must fit one screen, so each gets a row, and what they share is said once. */
  private overview(reports: readonly Report[]): string[] {
    const port = reports.filter(({ isReference }) => !isReference);
    const failures = reports.flatMap((report) => {
      const lines = this.failures(report);
      return lines.length > 0 ? [heading(report), ...lines, ...(lines.at(-1) ? [""] : [])] : [];
    });
    const lists = new Map<string, Release[]>();
    for (const report of port) {
      for (const lines of remarks(report)
        .map(shortForm)
        .filter(({ length }) => length > 1)) {
        const key = JSON.stringify(lines);
        lists.set(key, [...(lists.get(key) ?? []), report.release]);
      }
    }
    return [
      ...failures,
      ...[...lists].flatMap(([key, releases]) => {
        const [title, ...lines]: string[] = JSON.parse(key);
        return [`In Qt ${releasesText(releases)}. ${title}`, ...lines];
      }),
      ...(port.length > 0
        ? [heading(port[0], port), ...table(releaseRows(port)), ...releaseLegend(port)]
        : []),
    ];
  }

  private group(report: Report, { title, findings, isBehaviour }: Group, whole: boolean): string[] {
    const inFull = whole ? findings.length : 1;
    const told = inFull + (isBehaviour ? SUMMARIZED : 0);
    const rest = findings
      .slice(told)
      .flatMap(({ clauses }) => clauses.map(({ clause }) => clause.id));
    this.isCut ||= findings.length > inFull;
    return [
      title,
      ...findings.slice(0, told).flatMap((finding, i) => this.finding(report, finding, i < inFull)),
      ...(rest.length > 0 ? [`Likewise, ${count(rest.length, "clause")}: ${listed(rest, 3)}`] : []),
      "",
    ];
  }

  private finding(report: Report, { result, clauses }: Finding, inFull: boolean): string[] {
    const [{ clause, simplest }] = clauses;
    const titles = (inFull ? clauses : [clauses[0]]).map(
      (failed) => `FAIL ${failed.clause.id}: ${failureTitle(failed)}`,
    );
    const input = showCall(result.operation, simplest!.args);
    const said = clause.holds && !simplest!.fault ? [clause.statement] : [];
    const lines = this.shown.has(input)
      ? [...said, "It fails on an input that is shown above."]
      : inFull
        ? failureLines(report, result, clauses, this.rerun)
        : [...said, failureSummary(result, simplest!)];
    this.shown.add(input);
    return [...titles, ...lines.map((line) => `  ${line}`)];
  }
}

/**
 * The whole report as plain text: for each run its diagnosis, its failures by cause, its totals and
 * what was not tested; then the verdict.
 */
export function terminalReport(reports: readonly Report[], rerun?: Rerun): string {
  return new TextReport(true, rerun).text(reports);
}

/** The report as the command prints it: the first failures of each cause, and no tables. */
export function briefReport(reports: readonly Report[], rerun?: Rerun): string {
  return new TextReport(false, rerun).text(reports);
}
