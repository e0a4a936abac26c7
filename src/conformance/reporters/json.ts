import { causeOf, diagnosis } from "../diagnosis/causes";
import { encodeArgs, encodeValue } from "../subjects/json";
import {
  isWhollyAbsent,
  outcomeOf,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../verdict/report";
import { ULP_BINS } from "../verdict/ulps";
import { failureKind } from "./failureText";
import { verdictLine } from "./summary";

function clauseJson(report: Report, parent: OperationResult, result: ClauseResult): object {
  const { operation } = parent;
  const { clause, cases, failures, known, simplest } = result;
  const failure = simplest && {
    kind: failureKind(result),
    cause: causeOf(report, parent, result),
    args: encodeArgs(operation, simplest.args),
    expected: simplest.expected === undefined ? undefined : encodeValue(simplest.expected),
    actual: simplest.actual === undefined ? undefined : encodeValue(simplest.actual),
    error: simplest.error,
    fault: simplest.fault,
    judge: simplest.judge,
    ulps: Number.isFinite(simplest.ulps) ? simplest.ulps : null,
  };
  return {
    id: clause.id,
    statement: clause.statement,
    basis: clause.basis,
    cases,
    failures,
    known,
    failure,
  };
}

function operationJson(report: Report, result: OperationResult): object {
  const { operation, histogram, clauses, ...counts } = result;
  return {
    signature: operation.signature,
    implemented: !isWhollyAbsent(result),
    ...counts,
    // The same run gives the same file.
    seconds: undefined,
    tolerance: result.tolerated > 0 ? operation.toleranceIn(report.release)?.statement : undefined,
    histogram,
    clauses: clauses.map((clause) => clauseJson(report, result, clause)),
  };
}

/** The report as versioned JSON. */
export function jsonReport(reports: readonly Report[]): string {
  const runs = reports.map((report) => ({
    ...report,
    verdict: outcomeOf([report]),
    diagnosis: diagnosis(report),
    operations: report.operations.map((result) => operationJson(report, result)),
  }));
  const ulpBins = ULP_BINS.map(([label]) => label);
  return `${JSON.stringify({ format: "qmath3d-report", version: 1, verdict: outcomeOf(reports), summary: verdictLine(reports), ulpBins, runs }, null, 1)}\n`;
}
