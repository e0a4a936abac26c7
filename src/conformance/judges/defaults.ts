import { readdirSync } from "node:fs";
import type { Release } from "../../../spec/core/releases";
import { packagePath, readLines } from "../files";
import type { Judge } from "../subject";
import { packageSubject } from "../subjects/package";
import { Answers } from "./answers";
import { loadOracle, type Oracle } from "./oracle";

let recorded: Answers | undefined;
let loaded: Oracle | undefined;

export function readAnswers(paths: readonly string[]): Answers {
  return paths.reduce((answers, path) => answers.add(readLines(path), path), new Answers());
}

/** The answers of real Qt that the package ships. */
export function recordedAnswers(): Answers {
  const folder = packagePath("spec/answers");
  const files = (): string[] =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".gz"))
      .sort();
  return (recorded ??= readAnswers(files().map((name) => `${folder}/${name}`)));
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
