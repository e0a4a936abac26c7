// What the generated tests call.
import { RELEASES, conform, operations, terminalReport } from "qmath3d/conformance";
import { matchers } from "qmath3d/jest";
import * as kmatplot from "qmath3d/kmatplot";
import * as qt4_8 from "qmath3d/qt4.8";
import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_11 from "qmath3d/qt6.11";
import * as qt6_4 from "qmath3d/qt6.4";
import * as qt6_8 from "qmath3d/qt6.8";

expect.extend(matchers);

const ENTRIES = { "4.8": qt4_8, "5.15": qt5_15, "6.4": qt6_4, "6.8": qt6_8, "6.11": qt6_11 };
const RANDOM_CASES = 96;

/** The exports of these releases, or of all, with KMatplot's. */
export function entries(...releases: string[]) {
  return (releases.length > 0 ? releases : RELEASES).map((release) => ({
    ...ENTRIES[release],
    ...kmatplot,
  }));
}

export function operation(signature: string) {
  return operations.find((candidate) => candidate.signature === signature)!;
}

export function after(value, change) {
  change(value);
  return value;
}

/** Makes an operation's call from plain data, and gives plain data. */
export function call(api, signature: string, args) {
  const { args: types, call: invoke, result } = operation(signature);
  return result.read(
    invoke(
      api,
      types.map((type, i) => type.build(args[i], api)),
    ),
  );
}

const reports = new Map();

/**
 * Runs a clause's boundary, recorded and random cases in each of its releases. A predicate must
 * meet a case in each. An exact clause needs a judge, which not every release has for every
 * operation: `npm start` counts those gaps.
 */
export async function expectClause(id: string) {
  const { signature, clauses } = operations.find((candidate) =>
    candidate.clauses.some((clause) => clause.id === id),
  )!;
  const clause = clauses.find((candidate) => candidate.id === id)!;
  const counts: number[] = [];
  for (const release of clause.releases) {
    const key = `${signature} ${release}`;
    if (!reports.has(key))
      reports.set(key, await conform({ release, filter: [signature], cases: RANDOM_CASES }));
    const { cases, failures } = reports
      .get(key)
      .operations[0].clauses.find((result) => result.clause.id === id);
    if (failures > 0) throw new Error(terminalReport([reports.get(key)]));
    counts.push(cases);
  }
  expect(clause.holds ? Math.min(...counts) : Math.max(...counts)).toBeGreaterThan(0);
}
