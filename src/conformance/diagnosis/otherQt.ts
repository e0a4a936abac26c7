// An installed Qt that is none of the releases judges nothing, but can say which entry is nearest.
import { RELEASES, type Release } from "../../../spec/core/releases";
import { qtOperations } from "../../../spec/index";
import { clausesOf } from "../cases/inputs";
import { Answers } from "../judges/answers";
import { oracle } from "../judges/defaults";
import type { Judge } from "../judges/judge";
import { DEFAULT_SEED } from "../plan/options";
import { packageSubject } from "../subjects/package";
import { checkOperation } from "../verdict/check";

const CASES = 64;

/** The names of the operations in which an entry does not give this Qt's results. */
async function differences(qt: Judge, release: Release): Promise<string[]> {
  const check = {
    subject: packageSubject(release),
    release,
    seed: DEFAULT_SEED,
    cases: CASES,
    ulp: 0,
    judges: [qt],
    answers: new Answers(),
  };
  const names = new Set<string>();
  for (const operation of qtOperations) {
    if (operation.portOnly || !qt.knows(operation)) continue;
    const exact = clausesOf(operation, release)
      .filter(({ holds }) => !holds)
      .map((clause) => ({ clause, cases: 0, failures: 0, known: false }));
    if (exact.length > 0 && (await checkOperation(operation, exact, check)).mismatches > 0)
      names.add(operation.name);
  }
  return [...names];
}

async function describe(qt: Judge): Promise<string> {
  const version = qt.name.split(" ").at(-1)!;
  const found: [Release, string[]][] = [];
  for (const release of RELEASES.filter((candidate) => candidate[0] === version[0]))
    found.push([release, await differences(qt, release)]);
  // Of two that are as near, the later one.
  const [[nearest, names]] = found.reverse().sort(([, a], [, b]) => a.length - b.length);
  const gap = names.length > 0 ? `differs in ${names.join(", ")}` : "showed no difference";
  return `Qt ${version} is installed, but judged nothing. The nearest entry is qmath3d/qt${nearest}, which ${gap}.`;
}

/** A line for each such Qt. */
export function describeOtherQt(builds = oracle().unused): Promise<string[]> {
  return Promise.all(builds.map(describe));
}
