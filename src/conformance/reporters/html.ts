import { verdictOf, type ClauseResult, type OperationResult, type Report } from "../report";
import { ULP_BINS } from "../ulps";
import { count, escapeMarkup, failureKind, failureLines, type Rerun } from "./display";
import { SUMMARY_COLUMNS, heading, judgesText, remarks, summaryRows, verdictLine } from "./summary";

const STYLE = `
:root { color-scheme: light dark; --good: #1a7f4b; --bad: #c93434; --bits: #b26a00; --line: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; width: 100%; margin: .5rem 0; }
th, td { text-align: left; vertical-align: top; padding: .25rem .6rem; border-bottom: 1px solid var(--line); }
.totals :is(th, td):not(:first-child, :last-child), .clauses :is(th, td):nth-child(3) { text-align: right; }
.clauses { table-layout: fixed; } .clauses th:nth-child(1) { width: 11rem; }
.clauses th:nth-child(3) { width: 7rem; } .clauses th:nth-child(4) { width: 10rem; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #8881; padding: .6rem; margin: 0; font-size: 13px; }
details { border-top: 1px solid var(--line); padding: .4rem 0; } summary { cursor: pointer; overflow-wrap: anywhere; }
.good { color: var(--good); } .bad { color: var(--bad); } .bits { color: var(--bits); }
figure { margin: .6rem 0; } figcaption { font-size: 13px; }
.histogram { display: flex; align-items: end; gap: 4px; max-width: 34rem; font-size: 12px; text-align: center; }
.histogram div { flex: 1; } .histogram i { display: block; background: var(--bits); border-bottom: 1px solid var(--line); }
.histogram div:first-child i { background: var(--good); } .histogram div:last-child i { background: var(--bad); }`;

const TALLEST_BAR = 60;

function row(tag: "th" | "td", cells: string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join("")}</tr>`;
}

function histogram(result: OperationResult): string {
  const tallest = Math.max(1, ...result.histogram);
  const bars = result.histogram.map(
    (cases, i) =>
      `<div>${cases ? count(cases) : ""}<i style="height:${Math.ceil((TALLEST_BAR * cases) / tallest)}px"></i>${escapeMarkup(ULP_BINS[i][0])}</div>`,
  );
  const caption = `Cases by distance in ulps. “Other” is an error, or a difference that is not one of size. Judge: ${judgesText([result])}.`;
  return `<figure><div class="histogram">${bars.join("")}</div><figcaption>${escapeMarkup(caption)}</figcaption></figure>`;
}

function clauseRows(
  report: Report,
  operation: OperationResult,
  result: ClauseResult,
  rerun?: Rerun,
): string {
  const { clause, cases, failures, known } = result;
  const [style, status] =
    failures > 0
      ? [clause.aboutBits ? "bits" : "bad", failureKind(result) + (known ? " (known)" : "")]
      : cases > 0
        ? ["good", "passed"]
        : ["", "not tested"];
  const cells = [
    clause.id.slice(clause.id.indexOf("/")),
    `${clause.statement} (${clause.basis})`,
    `${count(failures)} / ${count(cases)}`,
  ];
  const main = `<tr id="${escapeMarkup(`${report.release}-${clause.id}`)}">${cells.map((cell) => `<td>${escapeMarkup(cell)}</td>`).join("")}<td class="${style}">${status}</td></tr>`;
  if (failures === 0) return main;
  return `${main}<tr><td colspan="4"><pre>${escapeMarkup(failureLines(report, operation, result, rerun).slice(1).join("\n"))}</pre></td></tr>`;
}

function operationSection(report: Report, result: OperationResult, rerun?: Rerun): string {
  const { operation, cases, mismatches, clauses } = result;
  const broken = clauses.some(({ clause, failures }) => failures > 0 && !clause.aboutBits);
  const style = broken ? "bad" : mismatches > 0 ? "bits" : "good";
  return `<details${mismatches > 0 ? " open" : ""}>
<summary><code>${escapeMarkup(operation.signature)}</code> <span class="${style}">${count(mismatches, "mismatch", "mismatches")} in ${count(cases, "case")}</span></summary>
${histogram(result)}
<table class="clauses">${row("th", ["clause", "statement", "failed / cases", "outcome"])}
${clauses.map((clause) => clauseRows(report, result, clause, rerun)).join("\n")}</table></details>`;
}

function runSection(report: Report, rerun?: Rerun): string {
  const notes = remarks(report);
  const tested = report.operations
    .filter(({ cases }) => cases > 0)
    .sort((a, b) => Math.sign(b.mismatches) - Math.sign(a.mismatches));
  return `<h2>${escapeMarkup(heading(report))}</h2>
<table class="totals">${row("th", SUMMARY_COLUMNS)}${summaryRows(report)
    .map((cells) => row("td", cells))
    .join("\n")}</table>
${notes.length > 0 ? `<details><summary>What was not tested, or was allowed to differ</summary><pre>${escapeMarkup(notes.join("\n"))}</pre></details>` : ""}
${tested.map((result) => operationSection(report, result, rerun)).join("\n")}`;
}

/** The report as one page that needs no script and no other file. */
export function htmlReport(reports: readonly Report[], rerun?: Rerun): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>qmath3d conformance report</title><style>${STYLE}</style></head><body>
<h1>Conformance to Qt</h1>
<p class="${verdictOf(...reports) === "conforms" ? "good" : "bad"}"><strong>${escapeMarkup(verdictLine(reports))}</strong></p>
${reports.map((report) => runSection(report, rerun)).join("\n")}
</body></html>
`;
}
