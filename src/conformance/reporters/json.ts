import { encodeArgs, encodeValue } from "../json";
import {
  isLacking,
  verdictOf,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../report";
import { ULP_BINS } from "../ulps";
import { failureKind } from "./display";

function clauseJson({ operation }: OperationResult, result: ClauseResult): object {
  const { clause, cases, failures, known, simplest } = result;
  const failure = simplest && {
    kind: failureKind(result),
    args: encodeArgs(operation, simplest.args),
    expected: simplest.expected === undefined ? undefined : encodeValue(simplest.expected),
    actual: simplest.actual === undefined ? undefined : encodeValue(simplest.actual),
    error: simplest.error,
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

function operationJson(result: OperationResult): object {
  const { operation, histogram, clauses, ...counts } = result;
  return {
    signature: operation.signature,
    implemented: !isLacking(result),
    ...counts,
    tolerance: result.tolerated > 0 ? operation.tolerance?.statement : undefined,
    histogram,
    clauses: clauses.map((clause) => clauseJson(result, clause)),
  };
}

/** The report as versioned JSON. */
export function jsonReport(reports: readonly Report[]): string {
  const runs = reports.map((report) => ({
    ...report,
    verdict: verdictOf(report),
    operations: report.operations.map(operationJson),
  }));
  const ulpBins = ULP_BINS.map(([label]) => label);
  return `${JSON.stringify({ format: "qmath3d-report", version: 1, verdict: verdictOf(...reports), ulpBins, runs }, null, 1)}\n`;
}
