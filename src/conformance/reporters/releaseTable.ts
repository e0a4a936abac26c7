// A row for each release of a run.
import { count } from "../support/text";
import type { Report } from "../verdict/report";
import { withoutQt } from "./remarks";
import { isIdle, judgeCounts, total } from "./summary";

/** Columns that are shown, and explained, only if some release has a figure in them. */
const RARE: [title: string, meaning: string, amount: (report: Report) => number][] = [
  [
    "tolerated",
    "cases within the tolerance for the C library",
    ({ operations }) => total(operations, (one) => one.tolerated),
  ],
  [
    "unchecked",
    "operations of which no result was checked",
    ({ operations }) => operations.filter(isIdle).length,
  ],
  [
    "without Qt",
    "operations that met no answer of real or recorded Qt",
    (report) => (report.stopped ? 0 : withoutQt(report).length),
  ],
];

function rareIn(reports: readonly Report[]): typeof RARE {
  return RARE.filter(([, , amount]) => reports.some((report) => amount(report) > 0));
}

/** Qt's own answers, or else whoever gave the most. */
function judgesOf({ operations }: Report): string {
  const names = judgeCounts(operations).map(([name]) => name);
  const ofQt = names.filter((name) => /^(real|recorded) Qt/.test(name));
  return (ofQt.length > 0 ? ofQt : names.slice(0, 1)).join(", ");
}

export function releaseRows(reports: readonly Report[]): string[][] {
  const rare = rareIn(reports);
  const rows = reports.map((report) => [
    report.release,
    count(total(report.operations, ({ cases }) => cases)),
    count(total(report.operations, ({ mismatches }) => mismatches)),
    ...rare.map(([, , amount]) => count(amount(report))),
    judgesOf(report),
  ]);
  return [["Qt", "cases", "mismatches", ...rare.map(([title]) => title), "compared with"], ...rows];
}

export function releaseLegend(reports: readonly Report[]): string[] {
  return rareIn(reports).map(([title, meaning]) => `  ${title}: ${meaning}`);
}
