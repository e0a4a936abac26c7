// An installed Qt that is none of the releases judges nothing, but can say which entry is nearest.
import { RELEASES, type Release } from "../../../spec/core/releases";
import { qtOperations } from "../../../spec/index";
import { conform } from "../conform";
import type { Judge } from "../subjects/subject";
import { Answers } from "../judges/answers";
import { oracle } from "../judges/defaults";

const CASES = 64;

/** The names of the operations in which an entry does not give this Qt's results. */
async function differences(qt: Judge, release: Release): Promise<string[]> {
  const exact = qtOperations
    .filter((operation) => !operation.portOnly && qt.knows(operation))
    .flatMap(({ clauses }) => clauses.filter(({ holds }) => !holds).map(({ id }) => id));
  const report = await conform({
    release,
    filter: exact,
    cases: CASES,
    judges: [qt],
    answers: new Answers(),
    countOnly: true,
  });
  const differing = report.operations.filter(({ mismatches }) => mismatches > 0);
  return [...new Set(differing.map(({ operation }) => operation.name))];
}

async function describe(qt: Judge): Promise<string> {
  const version = qt.name.split(" ").at(-1)!;
  const found: [Release, string[]][] = [];
  for (const release of RELEASES.filter((candidate) => candidate[0] === version[0]))
    found.push([release, await differences(qt, release)]);
  const [[nearest, names]] = found.sort(([, a], [, b]) => a.length - b.length);
  const gap = names.length > 0 ? `differs in ${names.join(", ")}` : "showed no difference";
  return `Qt ${version} is installed, but judged nothing. The nearest entry is qmath3d/qt${nearest}, which ${gap}.`;
}

/** A line for each such Qt. */
export function describeOtherQt(builds = oracle().unused): Promise<string[]> {
  return Promise.all(builds.map(describe));
}
