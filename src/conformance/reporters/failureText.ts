// Failures as text. Every reporter words a failure the same way.
import type { Clause } from "../../../spec/core/model";
import type { Value } from "../../../spec/core/types";
import { decimal, mapLeaves, showCall, showResult } from "../cases/show";
import { aspectOf, isRoughClause } from "../plan/addedClauses";
import { encodeArgs } from "../subjects/json";
import { count, oneLine } from "../support/text";
import { isLastBit } from "../verdict/failures";
import type { ClauseResult, Failure, OperationResult, Report } from "../verdict/report";

/** Gives the command line that reruns one case, from the flags that name it. */
export type Rerun = (flags: string[], report: Report) => string;

/** What it means that this clause failed. */
export function failureKind({ clause, simplest }: ClauseResult): string {
  if (simplest?.error !== undefined) return "error";
  if (simplest?.fault !== undefined) return `${aspectOf(clause) ?? "value semantics"} broken`;
  if (isRoughClause(clause)) return "wrong value";
  if (!clause.aboutBits) return `${clause.basis} behaviour broken`;
  return simplest && isLastBit(simplest) ? "last-bit difference" : "result differs";
}

export function failureTitle(result: ClauseResult): string {
  return `${failureKind(result)}, in ${count(result.failures)} of ${count(result.cases, "case")}`;
}

export function basisText({ basis, page }: Clause): string {
  return page ? `${basis}${basis === "observed" ? ", against" : " in"} ${page}` : basis;
}

/** What a failure's input gave, on one line. */
export function failureSummary({ operation }: OperationResult, failure: Failure): string {
  const { args, actual, expected, error, fault } = failure;
  const show = (value: Value): string => mapLeaves(operation.result.shape, value, decimal);
  const call = showCall(operation, args);
  if (actual === undefined) return `${call}: ${fault ?? error}`;
  return `${call} gives ${show(actual)}${expected === undefined ? "" : `, not ${show(expected)}`}`;
}

/** The labels and texts that describe the failure of these clauses, which have it on one input. */
export function failureFields(
  report: Report,
  { operation }: OperationResult,
  results: readonly ClauseResult[],
  rerun?: Rerun,
): [label: string, lines: string[]][] {
  const failures = results.map(({ simplest }) => simplest!);
  const fault = failures.find((failure) => failure.fault)?.fault;
  const ofResult = failures.find((failure) => !failure.fault);
  const { args, actual, error, expected, judge, ulps } = ofResult ?? failures[0];
  const result = (value?: Value): string[] =>
    value === undefined ? [] : showResult(operation.result.shape, value, report.release);
  // At the level of bits, only a baseline adds the rough comparison.
  const held = report.level ?? "bits";
  const level = held === "bits" && isRoughClause(results[0].clause) ? "behaviour" : held;
  const flags = [
    ...["--qt", report.release, "--filter", results[0].clause.id],
    ...["--args", JSON.stringify(encodeArgs(operation, args))],
    ...(level === "bits" ? [] : ["--level", level]),
    ...(report.ulp > 0 ? ["--ulp", String(report.ulp)] : []),
  ];
  // The exact clause says the same of every operation.
  const stated = results.filter(({ clause }, i) => clause.holds || i === 0);
  const hasBoth = actual !== undefined && expected !== undefined;
  const fields: [string, string[]][] = [
    ["clause", stated.map(({ clause }) => `${clause.statement} (${basisText(clause)})`)],
    ["input", [showCall(operation, args)]],
    ["fault", fault ? [fault] : []],
    ["expected", result(expected)],
    ["actual", result(actual)],
    ["error", error === undefined ? [] : [error]],
    [
      "distance",
      hasBoth ? [Number.isFinite(ulps) ? count(ulps, "ulp") : "not a matter of ulps"] : [],
    ],
    ["judge", ofResult ? [judge ?? "the clause's own predicate"] : []],
    ["rerun", rerun ? [rerun(flags, report)] : []],
  ];
  return fields.filter(([, lines]) => lines.length > 0);
}

export function failureLines(...given: Parameters<typeof failureFields>): string[] {
  return failureFields(...given).flatMap(([label, lines]) =>
    lines.map((line, i) => `${(i === 0 ? label : "").padEnd(9)} ${oneLine(line)}`),
  );
}
