// Answers that were written down: recordings of real Qt, and the files of `qmath3d cases`.
import type { Operation } from "../../../spec/core/model";
import { BUILDS, type Release } from "../../../spec/core/releases";
import { stored } from "../../../spec/core/types";
import { operationFor } from "../../../spec/index";
import { CannotRun, messageOf } from "../errors";
import { decodeArgs, decodeValue, signatureOf } from "../subjects/json";
import type { Case } from "./judgedCases";

export const CASES_FORMAT = "qmath3d-cases";
export const CASES_VERSION = 1;

/** For each release, the build that its recordings come from. */
const RECORDED_BUILDS = Object.fromEntries(
  Object.entries(BUILDS).map(([release, { version, glibc }]) => [
    release,
    { name: `recorded Qt ${version}`, glibc },
  ]),
);

interface Line {
  format?: string;
  version?: number;
  qt?: Release;
  op: string;
  args: unknown[];
  /** In a recording: each result under the releases that gave it, joined by spaces. */
  answers?: Record<string, unknown>;
  /** In a case file. */
  expected?: unknown;
  judge?: string;
  glibc?: string;
}

export class Answers {
  private readonly cases = new Map<string, Case[]>();
  private readonly asked = new Set<string>();

  /** `linesOf` gives the lines of all operations of a name, when one of them is first needed. */
  constructor(private readonly linesOf?: (operation: Operation) => string[]) {}

  /** Adds the lines of one file. `source` names it in errors. */
  add(lines: readonly string[], source: string): this {
    let release: Release | undefined;
    lines.forEach((text, i) => {
      try {
        if (text !== "") release = this.addLine(JSON.parse(text), release);
      } catch (error) {
        throw new CannotRun(`${source}, line ${i + 1}: ${messageOf(error)}`);
      }
    });
    return this;
  }

  /** How many answers it has for each operation in each release. */
  entries(): { release: Release; operation: Operation; count: number }[] {
    return [...this.cases].map(([key, { length }]) => {
      const [release, signature] = key.split(" ");
      return { release: release as Release, operation: operationFor(signature), count: length };
    });
  }

  hasAnyFor(release: Release): boolean {
    return [...this.cases.keys()].some((key) => key.startsWith(`${release} `));
  }

  casesFor(operation: Operation, release: Release): Case[] {
    const judged = operationFor(operation.judgedAs);
    if (this.linesOf && !this.asked.has(judged.name)) {
      this.add(this.linesOf(judged), `the recordings of ${judged.name}`);
      this.asked.add(judged.name);
    }
    // A case file has lines under the operation's own signature too.
    return [...new Set([operation.judgedAs, operation.signature])].flatMap(
      (signature) => this.cases.get(`${release} ${signature}`) ?? [],
    );
  }

  /** Gives the release that a case file's header has named so far. */
  private addLine(line: Line, fileRelease?: Release): Release | undefined {
    if (line?.format === CASES_FORMAT) {
      if (line.version !== CASES_VERSION)
        throw new Error(
          `this reads version ${CASES_VERSION} of case files, not ${JSON.stringify(line.version)}`,
        );
      return line.qt;
    }
    if (!Array.isArray(line?.args) || !(line.answers || fileRelease))
      throw new Error('expected "op", "args" and "answers", or the header of a case file');
    const signature = signatureOf(line.op, line.args);
    const operation = operationFor(signature);
    const args = decodeArgs(operation, line.args);
    for (const [releases, answer] of Object.entries(
      line.answers ?? { [fileRelease!]: line.expected },
    )) {
      const written = decodeValue(operation.result.shape, answer);
      for (const release of releases.split(" ")) {
        if (!Object.hasOwn(RECORDED_BUILDS, release))
          throw new Error(`the spec has no Qt ${release}`);
        const judge = line.answers
          ? RECORDED_BUILDS[release]
          : { name: `${line.judge || "an unnamed judge"}, from a case file`, glibc: line.glibc };
        // A recording may give a float as any decimal that rounds to it.
        const expected = line.answers
          ? stored(operation.result.shape, written, release as Release)
          : written;
        const key = `${release} ${signature}`;
        if (!this.cases.has(key)) this.cases.set(key, []);
        this.cases.get(key)?.push({ args, expected, judge });
      }
    }
    return fileRelease;
  }
}
