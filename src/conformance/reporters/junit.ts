import {
  isIncomplete,
  isLacking,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../report";
import { escapeMarkup, failureKind, failureLines, type Rerun } from "./display";

function outcome(
  report: Report,
  operation: OperationResult,
  result: ClauseResult,
  rerun?: Rerun,
): string {
  if (result.failures > 0 && !result.known) {
    const lines = failureLines(report, operation, result, rerun);
    return `<failure message="${failureKind(result)}">${escapeMarkup(lines.join("\n"))}</failure>`;
  }
  if (report.requireAll && isIncomplete(operation)) return '<failure message="not implemented"/>';
  if (result.failures > 0) return '<skipped message="known failure"/>';
  if (result.cases === 0)
    return `<skipped message="${isLacking(operation) ? "not implemented" : "no case was judged"}"/>`;
  return "";
}

function suite(report: Report, rerun?: Rerun): string {
  const tests = report.operations.flatMap((operation) =>
    operation.clauses.map(
      (result) =>
        `    <testcase classname="${operation.operation.className}" name="${escapeMarkup(result.clause.id)}">${outcome(report, operation, result, rerun)}</testcase>\n`,
    ),
  );
  const having = (tag: string): number => tests.filter((test) => test.includes(`<${tag} `)).length;
  const name = escapeMarkup(`${report.subject} against Qt ${report.release}`);
  return `  <testsuite name="${name}" tests="${tests.length}" failures="${having("failure")}" errors="0" skipped="${having("skipped")}">\n${tests.join("")}  </testsuite>\n`;
}

/** The report as JUnit XML: a suite for each run, and a test for each clause. */
export function junitReport(reports: readonly Report[], rerun?: Rerun): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n${reports.map((report) => suite(report, rerun)).join("")}</testsuites>\n`;
}
