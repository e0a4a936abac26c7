import { existsSync } from "node:fs";
import type { Release } from "../../../spec/core/releases";
import { packageSubject } from "../subjects/package";
import { packagePath, readLines } from "../support/files";
import { memoized } from "../support/memoized";
import { Answers } from "./answers";
import type { Judge } from "./judge";
import { loadOracle, type Oracle } from "./oracle";

let recorded: Answers | undefined;
let loaded: Oracle | undefined;

export function readAnswers(paths: readonly string[]): Answers {
  return paths.reduce((answers, path) => answers.add(readLines(path), path), new Answers());
}

/** The lines of a class's recordings, by the name of their operation. */
function linesOfClass(className: string): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const folder of ["spec/answers", "spec/answers/more"]) {
    const path = packagePath(`${folder}/${className}.jsonl.gz`);
    for (const line of existsSync(path) ? readLines(path) : []) {
      const name = line.slice('{"op":"'.length, line.indexOf('",'));
      if (!byName.get(name)?.push(line)) byName.set(name, [line]);
    }
  }
  return byName;
}

/** The recorded answers of real Qt. A checkout has more of them than the package ships. */
export function recordedAnswers(): Answers {
  const linesOf = memoized(linesOfClass);
  return (recorded ??= new Answers(({ name, className }) => linesOf(className).get(name) ?? []));
}

/** The native judges that are built. */
export function oracle(): Oracle {
  return (loaded ??= loadOracle());
}

/** Real Qt, then the built-in reference, then, for anyone's port but its own, this package. */
export function defaultJudges(release: Release, includePackage: boolean): Judge[] {
  const { real, reference, kmatplot } = oracle();
  const port = includePackage
    ? { ...packageSubject(release), knows: (): boolean => true }
    : undefined;
  return [real[release], reference[release], kmatplot, port].filter((judge) => judge !== undefined);
}
