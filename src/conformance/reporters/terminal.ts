import { failedClauses, type Report } from "../report";
import { count, failureKind, failureLines, oneLine, type Rerun } from "./display";
import { SUMMARY_COLUMNS, heading, remarks, summaryRows, verdictLine } from "./summary";

/** Aligns columns: the first and last to the left, and the numbers between to the right. */
export function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const pad = (cell: string, c: number): string =>
    c === 0 || c === widths.length - 1 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

function failures(report: Report, rerun?: Rerun): string[] {
  return failedClauses(report)
    .filter(([, { known }]) => !known)
    .sort(([, a], [, b]) => Number(a.clause.aboutBits) - Number(b.clause.aboutBits))
    .flatMap(([operation, result]) => [
      `FAIL ${result.clause.id}: ${failureKind(result)}, in ${count(result.failures)} of ${count(result.cases, "case")}`,
      ...failureLines(report, operation, result, rerun).map((line) => `  ${line}`),
      "",
    ]);
}

/**
 * The report as plain text: for each run its failures, broken behaviour first, and its totals; then
 * the verdict.
 */
export function terminalReport(reports: readonly Report[], rerun?: Rerun): string {
  const lines = reports.flatMap((report) => {
    const failed = failures(report, rerun);
    const rows = summaryRows(report);
    return [
      heading(report),
      ...(failed.length > 0 ? ["", ...failed] : []),
      ...(rows.length > 0 ? table([SUMMARY_COLUMNS, ...rows]) : []),
      ...remarks(report),
      "",
    ];
  });
  return `${[...lines, verdictLine(reports)].map(oneLine).join("\n")}\n`;
}
