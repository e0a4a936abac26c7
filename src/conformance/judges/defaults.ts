import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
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

function linesOfClass(className: string): string[] {
  const folder = packagePath("spec/answers");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => basename(name) === `${className}.jsonl.gz`)
    .sort()
    .flatMap((name) => readLines(join(folder, name)));
}

/** The recorded answers of real Qt. A checkout has more of them than the package ships. */
export function recordedAnswers(): Answers {
  const linesOf = memoized(linesOfClass);
  return (recorded ??= new Answers(({ name, className }) => {
    const start = `{"op":"${name}",`;
    return linesOf(className).filter((line) => line.startsWith(start));
  }));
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
