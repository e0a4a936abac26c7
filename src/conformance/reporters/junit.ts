import { diagnosis } from "../diagnosis/causes";
import { escapeMarkup } from "../support/text";
import {
  isMissed,
  isWhollyAbsent,
  outcomeOf,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../verdict/report";
import { failureKind, failureLines, type Rerun } from "./failureText";
import { longForm, nothingFound, remarks } from "./remarks";
import { total, verdictLine } from "./summary";

interface Outcome {
  tag: "failure" | "error" | "skipped";
  message: string;
  text?: string;
}

interface Test {
  className: string;
  name: string;
  seconds: number;
  /** None, for a pass. */
  outcome?: Outcome;
}

function clauseOutcome(
  report: Report,
  operation: OperationResult,
  result: ClauseResult,
  rerun?: Rerun,
): Outcome | undefined {
  if (result.failures > 0 && !result.known) {
    return {
      tag: result.simplest?.error === undefined ? "failure" : "error",
      message: failureKind(result),
      text: failureLines(report, operation, [result], rerun).join("\n"),
    };
  }
  const absent = { message: "absent", text: operation.reason };
  if (isMissed(report, operation)) return { tag: "failure", ...absent };
  if (result.failures > 0) return { tag: "skipped", message: "known failure" };
  if (operation.blockedBy)
    return { tag: "skipped", message: `blocked by ${operation.blockedBy.join(", ")}` };
  if (result.cases > 0) return undefined;
  return {
    tag: "skipped",
    ...(isWhollyAbsent(operation) ? absent : { message: "no case was judged" }),
  };
}

/** Tests of the run itself, so that one which proves nothing, or less than was asked, is not green. */
function runTests(report: Report, isEmpty: boolean): Test[] {
  const test = (name: string, outcome: Outcome): Test => ({
    className: "qmath3d",
    name,
    seconds: 0,
    outcome,
  });
  if (report.stopped)
    return [
      test("the run finishes", {
        tag: "error",
        message: "the run stopped before the end",
        text: report.stopped,
      }),
    ];
  const text = nothingFound(report).join("\n");
  return [
    ...(isEmpty
      ? [test("something is tested", { tag: "error", message: "nothing was tested", text })]
      : []),
    ...(report.unjudgedAnswers ?? []).map(({ release, signature, count, reason }) =>
      test(`answers for ${signature} in Qt ${release}`, {
        tag: "skipped",
        message: `${count} not judged, as ${reason}`,
      }),
    ),
  ];
}

function clauseTests(report: Report, rerun?: Rerun): Test[] {
  // An operation's clauses share its cases, and so its time.
  return report.operations.flatMap((operation) =>
    operation.clauses.map((result) => ({
      className: operation.operation.className,
      name: result.clause.id,
      seconds: (operation.seconds ?? 0) / operation.clauses.length,
      outcome: clauseOutcome(report, operation, result, rerun),
    })),
  );
}

/** The schema that Jenkins checks by allows `skipped` on a suite, but not on the list of suites. */
function totals(tests: readonly Test[], isSuite: boolean): string {
  const having = (tag: Outcome["tag"]): number =>
    tests.filter(({ outcome }) => outcome?.tag === tag).length;
  const seconds = total(tests, (test) => test.seconds).toFixed(3);
  const skipped = isSuite ? ` skipped="${having("skipped")}"` : "";
  return `tests="${tests.length}" failures="${having("failure")}" errors="${having("error")}"${skipped} time="${seconds}"`;
}

function outcomeXml({ tag, message, text }: Outcome): string {
  return `<${tag} message="${escapeMarkup(message)}"${text ? `>${escapeMarkup(text)}</${tag}>` : "/>"}`;
}

function testXml({ className, name, seconds, outcome }: Test): string {
  return `    <testcase time="${seconds.toFixed(6)}" classname="${className}" name="${escapeMarkup(name)}">${outcome ? outcomeXml(outcome) : ""}</testcase>\n`;
}

function suiteXml(report: Report, tests: readonly Test[]): string {
  const name = escapeMarkup(`${report.subject} against Qt ${report.release}`);
  const verdict = verdictLine([{ ...report, isReference: false }]);
  const said = [...diagnosis(report), ...remarks(report).flatMap(longForm), verdict].join("\n");
  return `  <testsuite name="${name}" ${totals(tests, true)}>\n${tests.map(testXml).join("")}    <system-out>${escapeMarkup(said)}</system-out>\n  </testsuite>\n`;
}

/**
 * The report as JUnit XML: a suite for each run, and a test for each clause. A wrong result is a
 * failure. A call that throws, a run that stopped and one that tested nothing are errors.
 */
export function junitReport(reports: readonly Report[], rerun?: Rerun): string {
  const isEmpty = outcomeOf(reports) === "nothing tested";
  const tests = reports.map((report) => [
    ...runTests(report, isEmpty),
    ...clauseTests(report, rerun),
  ]);
  const suites = reports.map((report, i) => suiteXml(report, tests[i])).join("");
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals(tests.flat(), false)}>\n${suites}</testsuites>\n`;
}
