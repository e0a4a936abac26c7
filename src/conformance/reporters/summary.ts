// The totals that every report shows.
import { releasesText } from "../../../spec/core/releases";
import { aspectOf } from "../plan/addedClauses";
import { TAKEN_AS_ABSENT } from "../subjects/subject";
import { count } from "../support/text";
import {
  failedClauses,
  isWhollyAbsent,
  outcomeOf,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../verdict/report";

export const SUMMARY_COLUMNS = ["class", "clauses", "cases", "mismatches", "judge"];

export function total<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}

/** Whether the subject has the operation, and yet none of its results was checked. */
export function isIdle(result: OperationResult): boolean {
  const isChecked = ({ clause, cases }: ClauseResult): boolean => cases > 0 && !aspectOf(clause);
  return !isWhollyAbsent(result) && !result.blocked && !result.clauses.some(isChecked);
}

export function byClass(results: readonly OperationResult[]): [string, OperationResult[]][] {
  const names = new Set(results.map(({ operation }) => operation.className));
  return [...names].map((name) => [
    name,
    results.filter(({ operation }) => operation.className === name),
  ]);
}

/** Who judged how many cases, the busiest first. Judges that `label` names alike count as one. */
export function judgeCounts(
  results: readonly OperationResult[],
  label = (name: string): string => name,
): [name: string, cases: number][] {
  const amounts = new Map<string, number>();
  for (const [name, amount] of results.flatMap(({ judges }) => Object.entries(judges)))
    amounts.set(label(name), (amounts.get(label(name)) ?? 0) + amount);
  return [...amounts].sort((a, b) => b[1] - a[1]);
}

export function judgesText(...given: Parameters<typeof judgeCounts>): string {
  const [[results], counts] = [given, judgeCounts(...given)];
  const unjudged = total(results, ({ cases }) => cases) - total(counts, ([, amount]) => amount);
  return [...counts, ["predicates only", unjudged] as const]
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

/** `runs` are all the runs that the heading is over, which differ in their release only. */
export function heading(report: Report, runs: readonly Report[] = [report]): string {
  const { seed, cases, ulp, level = "bits" } = report;
  const isOne = runs.every(({ subject }) => subject === report.subject);
  const subject = isOne ? report.subject : "Each entry of qmath3d";
  const release = releasesText(runs.map((run) => run.release));
  const terms = [
    `seed ${seed}`,
    `${count(cases, "random case")} an operation`,
    ulp > 0 && `within ${count(ulp, "ulp")}`,
    level !== "bits" && `level ${level}`,
  ];
  return `${subject} against Qt ${release} (${terms.filter(Boolean).join(", ")})`;
}

export function casesText(results: readonly OperationResult[]): string {
  const mismatches = total(results, (result) => result.mismatches);
  return `${count(
    total(results, ({ cases }) => cases),
    "case",
  )}, ${count(mismatches, "mismatch", "mismatches")}`;
}

/** The results of the port, and those of the built-in reference. */
function split(reports: readonly Report[]): OperationResult[][] {
  return [false, true].map((wanted) =>
    reports.flatMap(({ isReference = false, operations }) =>
      isReference === wanted ? operations : [],
    ),
  );
}

/** The lines that go before the verdict: the reference's cases, and the port's by judge. */
export function evidenceLines(reports: readonly Report[]): string[] {
  const [port, reference] = split(reports);
  const kind = (name: string): string =>
    reports.length > 1 ? name.replace(/^((real|recorded) Qt) [\d.]+/, "$1") : name;
  const judges = judgesText(port, kind);
  return [
    ...(reference.length > 0
      ? [
          `The built-in reference, counted apart: ${casesText(reference)}; by judge: ${judgesText(reference, kind)}.`,
        ]
      : []),
    ...(judges ? [`The port's cases by judge: ${judges}.`] : []),
  ];
}

/** The verdict, and how much was tested and absent. */
export function verdictLine(reports: readonly Report[]): string {
  const [results] = split(reports);
  const failed = reports.flatMap(failedClauses).map(([, clause]) => clause);
  const fresh = failed.filter(({ known }) => !known);
  const broken = fresh.filter(({ clause }) => !clause.aboutBits).length;
  const ofReference = reports
    .filter(({ isReference }) => isReference)
    .flatMap(failedClauses).length;
  const tested = results.filter(({ cases }) => cases > 0);
  const idle = results.filter(isIdle).length;
  const left = total(
    reports.flatMap(({ unjudgedAnswers = [] }) => unjudgedAnswers),
    (one) => one.count,
  );
  const blocked = results.filter((result) => result.blocked).length;
  const guessed = results.filter(
    (result) => isWhollyAbsent(result) && result.reason === TAKEN_AS_ABSENT,
  ).length;
  const lost = results.filter((result) => result.isRequired && isWhollyAbsent(result)).length;
  const level = reports[0]?.level ?? "bits";
  const found = [
    casesText(results),
    fresh.length > 0 &&
      `${count(fresh.length, "clause")} failed (${broken} on behaviour, ${fresh.length - broken} on bits)`,
    lost > 0 && `${count(lost, "required operation")} absent`,
    ofReference > 0 && `${count(ofReference)} in the built-in reference`,
    failed.length > fresh.length && count(failed.length - fresh.length, "known failure"),
  ];
  const extent = [
    `${count(tested.length, "operation")} tested${level === "bits" ? "" : ` at level ${level}`}`,
    blocked > 0 && `${count(blocked)} blocked`,
    idle > 0 && `${count(idle)} with no result checked`,
    `${count(
      total(tested, ({ unsupported }) => unsupported),
      "case",
    )} absent`,
    `${count(results.filter(isWhollyAbsent).length, "operation")} absent${guessed > 0 ? ` (${count(guessed)} by inference)` : ""}`,
    left > 0 && `${count(left, "answer")} of the file not judged`,
  ];
  const outcome = outcomeOf(reports);
  const word =
    outcome === "stopped"
      ? "STOPPED BEFORE THE END"
      : `${outcome.toUpperCase()}${outcome === "conforms" && left + guessed + blocked > 0 ? " IN PART" : ""}`;
  return `${word}: ${[found, extent].map((parts) => parts.filter(Boolean).join(", ")).join("; ")}.`;
}
