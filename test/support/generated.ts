// What the generated tests call. They run in packageEnvironment.cjs, which gives `requireOnce`.
import { contentsOf } from "../../scripts/generate/example/contents";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";

declare const requireOnce: NodeJS.Require;

const { conform, operations, oracle, terminalReport } = requireOnce("qmath3d/conformance");
const kmatplot = requireOnce("qmath3d/kmatplot");

/** How many random cases each operation gets in each release. Qt's have their recordings too. */
const [QT_CASES, KMATPLOT_CASES] = [32, 192];

function compared(this: jest.MatcherContext, received, expected) {
  const pass = this.equals(received, expected);
  return { pass, message: () => this.utils.diff(expected, received) ?? "" };
}

expect.extend({
  ...requireOnce("qmath3d/jest").matchers,
  /** The value's fields are these, in order, bit for bit. */
  toHold(received, expected) {
    return compared.call(this, contentsOf(received), contentsOf(expected));
  },
  toBeBytes(received, hex) {
    return compared.call(this, Buffer.from(received).toString("hex"), hex);
  },
});

const operationOf = new Map<string, (typeof operations)[number]>(
  operations.flatMap((operation) => operation.clauses.map(({ id }) => [id, operation])),
);

/** Reads "Qt 4.8, 5.9 to 6.4". KMatplot is the same beside every release, so it runs beside one. */
function releasesIn(range: string) {
  if (range === "KMatplot") return [DEFAULT_RELEASE];
  return range
    .replace("Qt ", "")
    .split(", ")
    .map((part) =>
      part.split(" to ").map((release) => RELEASES.findIndex((one) => one === release)),
    )
    .flatMap(([first, last = first]) => RELEASES.slice(first, last + 1));
}

const reports = new Map();

/** One run of the harness serves all the clauses of a class in a release. */
async function resultOf(id: string, release: string, cases: number) {
  const operation = operationOf.get(id);
  const key = `${operation.className} ${release} ${cases}`;
  if (!reports.has(key))
    reports.set(key, await conform({ release, filter: [operation.className], cases }));
  const report = reports.get(key);
  const result = report.operations.find((one) => one.operation === operation);
  const counts = result.clauses.find(({ clause }) => clause.id === id);
  if (counts.failures > 0)
    throw new Error(
      terminalReport([{ ...report, operations: [{ ...result, clauses: [counts] }] }]),
    );
  return counts;
}

/**
 * Tests a clause in each of its releases: the examples, on that release's exports, and then its
 * boundary, recorded and random cases, of which it must meet at least one.
 */
export function testClause(id: string, range: string, examples?: (exports) => void, run = test) {
  run(`${id} (${range})`, async () => {
    const unmet: string[] = [];
    for (const release of releasesIn(range)) {
      try {
        const isIn = (some: string) => releasesIn(some).includes(release);
        examples?.({ ...requireOnce(`qmath3d/qt${release}`), ...kmatplot, isIn });
      } catch (error) {
        error.message = `In ${range === "KMatplot" ? range : `Qt ${release}`}: ${error.message}`;
        throw error;
      }
      const { cases } = await resultOf(
        id,
        release,
        range === "KMatplot" ? KMATPLOT_CASES : QT_CASES,
      );
      if (cases === 0) unmet.push(release);
    }
    expect({ releasesWithNoCase: unmet }).toEqual({ releasesWithNoCase: [] });
  });
}

/** Tests clauses that have no predicate: each result is compared with a judge's or a recording. */
export function testExactClauses(table: [id: string, range: string][]) {
  // KMatplot has no recordings. Its only judge is the C++ model, which needs a compiler.
  const withModel = oracle().kmatplot || process.env.QMATH3D_REQUIRE_QT ? test : test.skip;
  for (const [id, range] of table)
    testClause(id, range, undefined, range === "KMatplot" ? withModel : test);
}
