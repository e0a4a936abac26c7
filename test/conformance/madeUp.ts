// Reports put together from chosen figures, so that a test knows every number that a reporter shows.
import { operations } from "qmath3d/conformance";

export const operation = (signature: string) =>
  operations.find((one) => one.signature === signature);

export const LENGTH = "QVector3D.length(QVector3D)";

/** A clause that passed 10 cases. With a failure, it failed 3 of them. */
export function clause(id: string, simplest?, { known = false, cases = 10, ...own } = {}) {
  const about = id.endsWith("/exact")
    ? { aboutBits: true, basis: "observed" }
    : { aboutBits: false, basis: "documented", holds: () => true };
  return {
    clause: { id, statement: "It is so.", ...about, ...own },
    cases,
    failures: simplest ? 3 : 0,
    simplest,
    known,
  };
}

export function result(clauses = [clause("L/exact")], own = {}) {
  return {
    operation: operation(LENGTH),
    cases: 10,
    unsupported: 0,
    mismatches: clauses.some(({ simplest }) => simplest) ? 3 : 0,
    tolerated: 0,
    judges: { "real Qt 6.8.2": 10 },
    histogram: [10, 0, 0, 0, 0, 0, 0, 0],
    clauses,
    ...own,
  };
}

export const absentResult = (signature: string, own = {}) =>
  result([clause(`${signature}/exact`, undefined, { cases: 0 })], {
    operation: operation(signature),
    cases: 0,
    unsupported: 1,
    judges: {},
    histogram: [0, 0, 0, 0, 0, 0, 0, 0],
    ...own,
  });

export const report = (results, own = {}) => ({
  subject: "port",
  release: "6.8",
  seed: 7,
  cases: 1000,
  ulp: 0,
  requireAll: false,
  operations: results,
  ...own,
});

/** The length of (x, 0, 0), given as -1. */
export const wrong = (x = 2, own = {}) => ({
  args: [[x, 0, 0]],
  actual: -1,
  expected: x,
  judge: "real Qt 6.8.2",
  ulps: 1000,
  ...own,
});

export const lastBit = (x = 1) => wrong(x, { actual: x * (1 + 2 ** -23), ulps: 1 });

/** As many results, each of which fails a clause of its own on an input of its own. */
export const failing = (amount: number, label: string, failure = wrong) =>
  Array.from({ length: amount }, (_, i) => result([clause(`L${i}/${label}`, failure(i + 1))]));
