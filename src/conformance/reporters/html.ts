import { diagnosis, groupsOf, type Finding, type Group } from "../diagnosis/causes";
import { count, escapeMarkup } from "../support/text";
import { outcomeOf, type ClauseResult, type OperationResult, type Report } from "../verdict/report";
import { ULP_BINS } from "../verdict/ulps";
import { failureFields, failureKind, failureTitle, type Rerun } from "./failureText";
import { STYLE } from "./htmlStyle";
import { longForm, nothingFound, remarks } from "./remarks";
import { byClass, casesText, evidenceLines, heading, judgesText, verdictLine } from "./summary";

const TALLEST_BAR = 60;
/** Of a run's failures of behaviour, this many start open. Of each cause, this many are listed. */
const [OPENED, LISTED] = [3, 12];

/** A part of a run's section that the index links to. */
interface Part {
  title: string;
  html: string;
}

function element(tag: string, text: string, style?: string): string {
  return `<${tag}${style ? ` class="${style}"` : ""}>${escapeMarkup(text)}</${tag}>`;
}

function folded(summary: string, body: string, open = false): string {
  return `<details${open ? " open" : ""}><summary>${summary}</summary>${body}</details>\n`;
}

function styleOf(clauses: readonly ClauseResult[]): string {
  const failed = clauses.filter(({ failures }) => failures > 0);
  if (failed.length === 0) return "good";
  return failed.every(({ clause }) => clause.aboutBits) ? "bits" : "bad";
}

function findingHtml(
  report: Report,
  { result, clauses }: Finding,
  open: boolean,
  rerun?: Rerun,
): string {
  const [first, ...others] = clauses;
  const also = others.map((failed) => `${failed.clause.id}: ${failureTitle(failed)}`);
  const fields = failureFields(report, result, clauses, rerun)
    .concat(also.length > 0 ? [["also fails", also]] : [])
    .map(([label, lines]) => element("dt", label) + element("dd", lines.join("\n"), label));
  const summary = `${element("code", first.clause.id)} ${element("span", failureTitle(first), styleOf(clauses))}`;
  return folded(summary, `<dl>${fields.join("")}</dl>`, open);
}

function groupPart(
  report: Report,
  group: Group,
  opened: ReadonlySet<Finding>,
  rerun?: Rerun,
): Part {
  const items = group.findings.map((finding) =>
    findingHtml(report, finding, opened.has(finding), rerun),
  );
  const shown = group.isBehaviour ? LISTED : 0;
  const rest = items.slice(shown);
  const more = shown > 0 ? `${count(rest.length)} more` : count(rest.length, "failing input");
  return {
    title: `${group.title} (${count(items.length)})`,
    html: items.slice(0, shown).join("") + (rest.length > 0 ? folded(more, rest.join("")) : ""),
  };
}

function histogram(result: OperationResult): string {
  const tallest = Math.max(...result.histogram);
  if (tallest === 0) return "";
  const bars = result.histogram.map(
    (cases, i) =>
      `<div>${cases ? count(cases) : ""}<i style="height:${Math.ceil((TALLEST_BAR * cases) / tallest)}px"></i>${escapeMarkup(ULP_BINS[i][0])}</div>`,
  );
  const caption = `Cases by distance in ulps. “Other” is an error, or a difference that is not one of size. Judge: ${judgesText([result])}.`;
  return `<figure><div class="histogram">${bars.join("")}</div>${element("figcaption", caption)}</figure>`;
}

function clauseRow(report: Report, result: ClauseResult): string {
  const { clause, cases, failures, known } = result;
  const status =
    failures > 0
      ? element("span", failureKind(result) + (known ? " (known)" : ""), styleOf([result]))
      : element("span", cases > 0 ? "passed" : "not tested", cases > 0 ? "good" : undefined);
  const id = report.isReference ? "" : ` id="${escapeMarkup(`${report.release}-${clause.id}`)}"`;
  const label = element("code", clause.id.slice(clause.id.indexOf("/")));
  return `<tr${id}><td>${label} ${status}<br>${escapeMarkup(`${clause.statement} (${clause.basis})`)}</td><td>${count(failures)} / ${count(cases)}</td></tr>`;
}

function totalsOf(name: string, results: readonly OperationResult[]): string {
  const style = styleOf(results.flatMap(({ clauses }) => clauses));
  return `${element("code", name)} ${element("span", casesText(results), style)}`;
}

function operationHtml(report: Report, result: OperationResult): string {
  const rows = result.clauses.map((clause) => clauseRow(report, clause)).join("\n");
  const table = `<table><tr><th>clause</th><td><b>failed / cases</b></td></tr>${rows}</table>`;
  return folded(totalsOf(result.operation.signature, [result]), histogram(result) + table);
}

function classesHtml(report: Report): string {
  const classes = byClass(report.operations.filter(({ cases }) => cases > 0)).map(
    ([name, results]) =>
      folded(
        totalsOf(name, results),
        element("p", `Judge: ${judgesText(results)}.`) +
          results.map((result) => operationHtml(report, result)).join(""),
      ),
  );
  return classes.join("");
}

function remarksHtml(report: Report): string {
  return remarks(report)
    .map((remark) =>
      folded(
        escapeMarkup(remark.title.replace(/:$/, "")),
        element("pre", longForm(remark).slice(1).join("\n")),
      ),
    )
    .join("");
}

function runHtml(report: Report, id: string, rerun?: Rerun): string {
  const groups = groupsOf(report);
  const grave = groups.flatMap(({ isBehaviour, findings }) => (isBehaviour ? findings : []));
  const opened = new Set(grave.slice(0, OPENED));
  const parts: Part[] = [
    ...groups.map((group) => groupPart(report, group, opened, rerun)),
    { title: "Not tested, or allowed to differ", html: remarksHtml(report) },
    { title: "Every operation", html: classesHtml(report) },
  ].filter(({ html }) => html !== "");
  const advice = [...nothingFound(report), ...diagnosis(report, groups)];
  return [
    report.stopped ? element("pre", `The run stopped. ${report.stopped}`, "bad") : "",
    advice.length > 0
      ? `<h3>Diagnosis</h3><ul>${advice.map((text) => element("li", text)).join("")}</ul>`
      : "",
    `<nav aria-label="Index">${parts.map(({ title }, i) => `<a href="#${id}-${i}">${escapeMarkup(title)}</a>`).join("")}</nav>`,
    ...parts.map(
      ({ title, html }, i) => `<h3 id="${id}-${i}">${escapeMarkup(title)}</h3>\n${html}`,
    ),
  ].join("\n");
}

/** One run stands open. Several are folded, but for the first that did not pass. */
function runsHtml(reports: readonly Report[], rerun?: Rerun): string {
  if (reports.length === 1)
    return element("h2", heading(reports[0])) + runHtml(reports[0], "run", rerun);
  const open = reports.find((report) => ["mismatch", "stopped"].includes(outcomeOf([report])));
  const summary = (report: Report): string =>
    totalsOf(`${report.subject} against Qt ${report.release}`, report.operations);
  return reports
    .map((report, i) =>
      folded(
        summary(report),
        element("h2", heading(report)) + runHtml(report, `run${i}`, rerun),
        report === open,
      ),
    )
    .join("");
}

/**
 * The report as one page that needs no script and no other file. It leads with the diagnosis and
 * the failures of behaviour, and folds the rest.
 */
export function htmlReport(reports: readonly Report[], rerun?: Rerun): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>qmath3d conformance report</title><style>${STYLE}</style></head><body>
<h1>Conformance to Qt</h1>
${element("p", verdictLine(reports), `verdict ${outcomeOf(reports) === "conforms" ? "good" : "bad"}`)}
${runsHtml(reports, rerun)}
${evidenceLines(reports)
  .map((line) => `<p>${element("small", line)}</p>`)
  .join("")}
</body></html>
`;
}
