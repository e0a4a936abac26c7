// What the generated tests call.
import { RELEASES, conform, operations, terminalReport } from "qmath3d/conformance";
import { matchers } from "qmath3d/jest";
import * as kmatplot from "qmath3d/kmatplot";
import { ENTRIES } from "../../src/conformance/subjects/entries";

expect.extend(matchers);

/** Qt's operations have their recordings too. KMatplot's are the same in every release. */
const [QT_CASES, KMATPLOT_CASES] = [32, 192];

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
 * Runs a clause's boundary, recorded and random cases in each of its releases. It must meet a case
 * in each, except an exact clause in Qt 4.8, whose gaps test/spec/recordings.test.ts lists.
 */
export async function expectClause(id: string) {
  const { name, className, signature, clauses } = operations.find((candidate) =>
    candidate.clauses.some((clause) => clause.id === id),
  )!;
  const clause = clauses.find((candidate) => candidate.id === id)!;
  const counts: number[] = [];
  const isKmatplot = className in kmatplot || name in kmatplot;
  const drawn = isKmatplot ? KMATPLOT_CASES : QT_CASES;
  for (const release of isKmatplot ? (["6.8"] as const) : clause.releases) {
    const key = `${signature} ${release}`;
    if (!reports.has(key))
      reports.set(key, await conform({ release, filter: [signature], cases: drawn }));
    const { cases, failures } = reports
      .get(key)
      .operations[0].clauses.find((result) => result.clause.id === id);
    if (failures > 0) throw new Error(terminalReport([reports.get(key)]));
    if (clause.holds || release !== "4.8") counts.push(cases);
  }
  expect(Math.min(...counts)).toBeGreaterThan(0);
}
