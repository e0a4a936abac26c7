// What was skipped, allowed or left unjudged, none of which is a pass.
import type { Operation } from "../../../spec/core/model";
import { count, listed } from "../support/text";
import {
  hasAbsentCases,
  isWhollyAbsent,
  type OperationResult,
  type Report,
} from "../verdict/report";
import { byClass, isIdle, total } from "./summary";

export interface Remark {
  title: string;
  /** A line for each thing that it is about. */
  lines: string[];
  /** What stands for both in a short report. Without it, the first lines do. */
  short?: string[];
}

const [LINES_SHOWN, NAMES_SHOWN] = [6, 8];

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const keys = new Set(items.map(keyOf));
  return [...keys].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

const signatures = (results: readonly OperationResult[]): string[] =>
  results.map(({ operation }) => operation.signature);

/** A remark whose short form is only its title. */
function counted(title: string, lines: string[]): Remark {
  return { title: `${title}:`, lines, short: [`${title}.`] };
}

/** For a module with nothing to test: the exports that it has, and those that would have done. */
export function lookedFor(exports: readonly string[], wanted: readonly Operation[]): string[] {
  const names = wanted.map(({ className, name }) => (className === "functions" ? name : className));
  const example = wanted.find(({ name }) => name === "QVector3D.length") ?? wanted[0];
  if (!example) return [];
  return [
    `It exports ${exports.length > 0 ? listed(exports, 40) : "nothing"}.`,
    `The names looked for are ${listed(names)}, and keys of an adapter table such as "${example.name}".`,
  ];
}

export function nothingFound({ exports, operations }: Report): string[] {
  const wanted = operations.map(({ operation }) => operation);
  return exports && operations.every(isWhollyAbsent) ? lookedFor(exports, wanted) : [];
}

function absentOperations(report: Report): Remark {
  const tested = new Set(
    report.operations.filter(({ cases }) => cases > 0).map(({ operation }) => operation.name),
  );
  const whole: [string, number][] = [];
  const partial: [string, string[]][] = [];
  for (const [name, results] of byClass(report.operations)) {
    const absent = results.filter((result) => isWhollyAbsent(result) && !result.reason);
    const labels = absent.map(({ operation: { name: full, signature } }) =>
      (tested.has(full) ? signature : full).replace(/^\w+(\.|::)/, ""),
    );
    if (absent.length === results.length && absent.length > 1) whole.push([name, absent.length]);
    else if (absent.length > 0) partial.push([name, labels]);
  }
  const title = "Absent, so not tested:";
  const members = (most: number): string[] =>
    partial.map(([name, labels]) => `${name}: ${listed(labels, most)}`);
  const classes =
    whole.length > 0
      ? [
          `All of ${listed(
            whole.map(([name]) => (name === "functions" ? "the functions" : name)),
            NAMES_SHOWN,
          )}`,
        ]
      : [];
  return {
    title,
    lines: [...members(Infinity), ...whole.map(([name, all]) => `${name}: all ${all} operations`)],
    short: shortForm({ title, lines: [...classes, ...members(NAMES_SHOWN)] }),
  };
}

function withReasons({ operations }: Report): Remark[] {
  const absent = operations.filter((result) => isWhollyAbsent(result) && result.reason);
  return grouped(absent, ({ reason }) => reason!).map(([reason, results]) => ({
    title: `${reason}:`,
    lines: signatures(results),
    short: [`${reason}:`, `  ${listed(signatures(results), NAMES_SHOWN)}`],
  }));
}

/** The Qt operations whose results were held to some judge's, but never to Qt's own. */
export function withoutQt({ operations, isReference }: Report): OperationResult[] {
  return operations.filter(
    (result) =>
      !isReference &&
      !isWhollyAbsent(result) &&
      result.clauses.some(({ clause }) => !clause.holds && clause.basis === "observed") &&
      !Object.keys(result.judges).some((name) => /^(real|recorded) Qt/.test(name)),
  );
}

function unjudged({ unjudgedAnswers = [] }: Report): Remark[] {
  return grouped(unjudgedAnswers, ({ reason }) => reason).map(([reason, left]) => {
    const title = `${count(
      total(left, (one) => one.count),
      "answer",
    )} of the file went unjudged, as ${reason}:`;
    return {
      title,
      lines: left.map((one) => `Qt ${one.release}, ${one.signature}: ${count(one.count)}`),
      short: [
        title,
        `  ${listed(
          left.map(({ signature }) => signature),
          3,
        )}`,
      ],
    };
  });
}

function blockedOperations({ operations }: Report): Remark[] {
  const culprits = new Set(operations.flatMap(({ blockedBy = [] }) => blockedBy));
  return [...culprits].map((culprit) => {
    const results = operations.filter(({ blockedBy }) => blockedBy?.includes(culprit));
    const title = `Blocked by ${culprit}, so not fully tested:`;
    const names = results.map(({ operation }) => operation.name);
    return { title, lines: signatures(results), short: [title, `  ${listed(names, 4)}`] };
  });
}

/** They are all named, even in a short report, since each is a line to delete. */
function nowPassing({ passingEntries: lines = [] }: Report): Remark {
  const title = "Listed as known failures, but passed:";
  return { title, lines, short: longForm({ title, lines }) };
}

export function remarks(report: Report): Remark[] {
  const results = report.operations;
  const clauses = results.flatMap((result) => result.clauses);
  const idle = results.filter(isIdle);
  const partial = results.filter((result) => result.cases > 0 && hasAbsentCases(result));
  const tolerant = results.filter(({ tolerated }) => tolerated > 0);
  const unproven = report.stopped ? [] : withoutQt(report);
  const why =
    (report.level ?? "bits") === "bits"
      ? "no judge or predicate applied"
      : `no clause applied at level ${report.level}`;
  const all: Remark[] = [
    ...(nothingFound(report).length > 0 ? [] : [absentOperations(report)]),
    ...withReasons(report),
    ...blockedOperations(report),
    {
      title: "Partly absent:",
      lines: partial.map(
        ({ operation, unsupported, reason }) =>
          `${operation.signature}: ${count(unsupported, "case")} absent${reason ? `. ${reason}` : ""}`,
      ),
    },
    {
      title: "Known failures:",
      lines: clauses
        .filter(({ known, failures }) => known && failures > 0)
        .map(({ clause, failures }) => `${clause.id}: ${count(failures, "case")}`),
    },
    nowPassing(report),
    ...unjudged(report),
    counted(`Results not checked, as ${why}: ${count(idle.length, "operation")}`, signatures(idle)),
    counted(
      `Without any answer of real or recorded Qt ${report.release}: ${count(unproven.length, "operation")}`,
      signatures(unproven),
    ),
    counted(
      `Within the tolerance for the C library: ${count(
        total(tolerant, ({ tolerated }) => tolerated),
        "case",
      )} of ${count(tolerant.length, "operation")}`,
      tolerant.map(
        ({ operation, tolerated }) =>
          `${operation.name}, ${count(tolerated, "case")}: ${operation.toleranceIn(report.release)?.statement}`,
      ),
    ),
  ];
  return all.filter(({ lines }) => lines.length > 0);
}

export function longForm({ title, lines }: Remark): string[] {
  return [title, ...lines.map((line) => `  ${line}`)];
}

export function shortForm({ title, lines, short }: Remark): string[] {
  if (short) return short;
  const more = lines.length - LINES_SHOWN;
  return longForm({
    title,
    lines: more > 1 ? [...lines.slice(0, LINES_SHOWN), `and ${count(more)} more`] : lines,
  });
}
