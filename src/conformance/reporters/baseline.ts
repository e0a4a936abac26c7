import type { Operation } from "../../../spec/core/model";
import { MARK } from "../plan/KnownFailures";
import { failedClauses, isWhollyAbsent, type Report } from "../verdict/report";

const LEGEND = [
  "# The clauses above may fail. The operations below must stay present, and those marked",
  "# close may differ from Qt by rounding only.",
];

/** The lines that `--known-failures` reads, under which these very runs would pass. */
export function baselineReport(reports: readonly Report[]): string {
  const ids = new Set(reports.flatMap(failedClauses).map(([, { clause }]) => clause.id));
  const isCut = reports.some(({ stopped }) => stopped);
  const warning = isCut ? ["# The run stopped before the end, so this list is not whole."] : [];
  const results = reports.flatMap(({ isReference, operations }) => (isReference ? [] : operations));
  const having = (wanted: (result: (typeof results)[number]) => unknown): Set<Operation> =>
    new Set(results.filter(wanted).map(({ operation }) => operation));
  const absent = having(isWhollyAbsent);
  const [close, far] = [true, false].map((is) => having(({ isClose }) => isClose === is));
  const expected = [
    ...having(({ operation }) => !absent.has(operation) && !operation.portOnly),
  ].map(
    (one) => `${MARK} ${close.has(one) && !far.has(one) ? "close" : "present"} ${one.signature}`,
  );
  const lines = [...warning, ...ids, ...(expected.length > 0 ? LEGEND : []), ...expected];
  return lines.map((line) => `${line}\n`).join("");
}
