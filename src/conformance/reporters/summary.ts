// The totals and remarks that the terminal and the HTML page both show.
import { EXAMPLES } from "../cases";
import {
  failedClauses,
  isIncomplete,
  isLacking,
  verdictOf,
  type OperationResult,
  type Report,
} from "../report";
import { count } from "./display";

export const SUMMARY_COLUMNS = ["class", "clauses", "cases", "mismatches", "judge"];

export function total<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}

export function byClass(results: readonly OperationResult[]): [string, OperationResult[]][] {
  const names = new Set(results.map(({ operation }) => operation.className));
  return [...names].map((name) => [
    name,
    results.filter(({ operation }) => operation.className === name),
  ]);
}

/** Who judged how many cases, the busiest first. */
export function judgesText(results: readonly OperationResult[]): string {
  const names = new Set(results.flatMap(({ judges }) => Object.keys(judges)));
  const counts = [...names].map((name): [string, number] => [
    name,
    total(results, ({ judges }) => judges[name] ?? 0),
  ]);
  const unjudged = total(results, ({ cases }) => cases) - total(counts, ([, amount]) => amount);
  counts.sort((a, b) => b[1] - a[1]).push(["predicates only", unjudged]);
  return counts
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]) => `${name} (${count(amount)})`)
    .join(", ");
}

/** One row for each class that the subject has anything of. */
export function summaryRows(report: Report): string[][] {
  return byClass(report.operations.filter(({ cases }) => cases > 0)).map(([name, results]) => [
    name,
    count(total(results, ({ clauses }) => clauses.filter(({ cases }) => cases > 0).length)),
    count(total(results, ({ cases }) => cases)),
    count(total(results, ({ mismatches }) => mismatches)),
    judgesText(results),
  ]);
}

function notImplemented(report: Report): string[] {
  return byClass(report.operations).flatMap(([name, results]) => {
    const lacking = results.filter(isLacking).map(({ operation }) => operation);
    if (lacking.length === 0) return [];
    if (lacking.length === results.length && lacking.length > 1)
      return [`  ${name}: all ${lacking.length} operations`];
    const labels = lacking.map(({ name: full, signature }) => {
      const hasOverload = results.some(
        ({ operation, cases }) => cases > 0 && operation.name === full,
      );
      return (hasOverload ? signature : full).replace(/^\w+(\.|::)/, "");
    });
    return [`  ${name}: ${[...new Set(labels)].join(", ")}`];
  });
}

/** What was skipped, allowed or left unjudged, none of which is a pass. */
export function remarks(report: Report): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines] : [];
  const results = report.operations;
  const clauses = results.flatMap((result) => result.clauses);
  const idle = results.filter(({ cases, unsupported }) => cases + unsupported === 0).length;
  const partial = results.filter((result) => result.cases > 0 && isIncomplete(result));
  const unjudged = results.filter(
    ({ operation, cases, judges }) =>
      cases > 0 &&
      !operation.portOnly &&
      Object.keys(judges).every((name) => name === EXAMPLES.name),
  );
  return [
    ...(idle > 0
      ? [`No case ran for ${count(idle, "operation")}: they have only random ones.`]
      : []),
    ...section("Not implemented, so not tested:", notImplemented(report)),
    ...section(
      "Partly implemented:",
      partial.map(
        ({ operation, unsupported }) =>
          `  ${operation.signature}: ${count(unsupported, "case")} declined`,
      ),
    ),
    ...section(
      "Within the tolerance for glibc older than 2.41:",
      results
        .filter(({ tolerated }) => tolerated > 0)
        .map(
          ({ operation, tolerated }) =>
            `  ${operation.name}, ${count(tolerated, "case")}: ${operation.tolerance?.statement}`,
        ),
    ),
    ...section(
      "Known failures:",
      clauses
        .filter(({ known, failures }) => known && failures > 0)
        .map(({ clause, failures }) => `  ${clause.id}: ${count(failures, "case")}`),
    ),
    ...section(
      "Listed as known failures, but passed:",
      clauses
        .filter(({ known, cases, failures }) => known && cases > 0 && failures === 0)
        .map(({ clause }) => `  ${clause.id}`),
    ),
    ...(unjudged.length > 0
      ? [
          `No judge has answers here for ${count(unjudged.length, "operation")}: only examples and predicates apply to them.`,
        ]
      : []),
  ];
}

export function heading({ subject, release, seed, cases, ulp }: Report): string {
  return `${subject} against Qt ${release} (seed ${seed}, ${count(cases, "random case")} an operation${ulp > 0 ? `, within ${count(ulp, "ulp")}` : ""})`;
}

export function verdictLine(reports: readonly Report[]): string {
  const results = reports.flatMap((report) => report.operations);
  const failed = reports.flatMap(failedClauses).map(([, clause]) => clause);
  const fresh = failed.filter(({ known }) => !known);
  const broken = fresh.filter(({ clause }) => !clause.aboutBits).length;
  const lacking = results.filter(isLacking).length;
  const parts = [
    count(
      total(results, ({ cases }) => cases),
      "case",
    ),
    count(
      total(results, ({ mismatches }) => mismatches),
      "mismatch",
      "mismatches",
    ),
    fresh.length > 0 &&
      `${count(fresh.length, "clause")} failed (${broken} on behaviour, ${fresh.length - broken} on bits)`,
    failed.length > fresh.length && count(failed.length - fresh.length, "known failure"),
    lacking > 0 && `${count(lacking, "operation")} not implemented`,
  ];
  return `${verdictOf(...reports).toUpperCase()}: ${parts.filter(Boolean).join(", ")}.`;
}
