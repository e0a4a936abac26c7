// The reports that --json, --junit, --html and --failures ask for.
import { mkdirSync, realpathSync, statSync, writeFileSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CannotRun, messageOf } from "../conformance/errors";
import { baselineReport } from "../conformance/reporters/baseline";
import type { Rerun } from "../conformance/reporters/failureText";
import { htmlReport } from "../conformance/reporters/html";
import { jsonReport } from "../conformance/reporters/json";
import { junitReport } from "../conformance/reporters/junit";
import { oneLine } from "../conformance/support/text";
import type { Report } from "../conformance/verdict/report";
import type { Flags } from "./flags";
import { print } from "./running";

const WRITERS = {
  json: jsonReport,
  junit: junitReport,
  html: htmlReport,
  failures: baselineReport,
};

export const OUTPUTS = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, be it a link, or a file that does not exist yet. */
function identityOf(path: string): string {
  if (path === "-") return path;
  const found = statOf(path);
  if (found?.ino) return `${found.dev}:${found.ino}`;
  return statOf(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : resolve(path);
}

/** The files that the run reads, as far as its flags name them. */
function inputsOf(flags: Flags): string[] {
  const command = flags.exec ?? "";
  const words = command.match(/(?<=")[^"]+(?=")|(?<=')[^']+(?=')|[^\s"'=<|;&]+/g) ?? [];
  const named = [flags.module, flags.answers, flags.knownFailures].map((path) => path ?? "");
  return [...named, ...words].filter((path) => statOf(path)?.isFile());
}

export class ReportFiles {
  private readonly outputs: { flag: keyof typeof WRITERS; path: string }[];

  /** Refuses, before anything is written, reports that would overwrite each other or an input. */
  constructor(
    flags: Flags,
    private readonly rerun: Rerun,
  ) {
    this.outputs = OUTPUTS.filter((flag) => flags[flag]).map((flag) => ({
      flag,
      path: flags[flag]!,
    }));
    const places = this.outputs.map(({ path }) => identityOf(path));
    if (new Set(places).size < places.length)
      throw new CannotRun("Two reports cannot go to the same place.");
    for (const input of inputsOf(flags)) {
      const output = this.outputs[places.indexOf(identityOf(input))];
      if (output)
        throw new CannotRun(
          `--${output.flag} would overwrite ${input}, which this run reads. Name another file.`,
        );
    }
  }

  get usesStdout(): boolean {
    return this.outputs.some(({ path }) => path === "-");
  }

  /** Replaces the reports of an earlier run, which must not outlive a run that gets killed. */
  supersede(unfinished: Report): void {
    for (const { flag, path } of this.outputs) {
      if (path !== "-" && statOf(path)?.isFile()) this.save(path, WRITERS[flag]([unfinished]));
    }
  }

  /** A report that cannot be written costs one line, and leaves the verdict as it is. */
  async write(reports: readonly Report[]): Promise<void> {
    for (const { flag, path } of this.outputs) {
      const text = WRITERS[flag](reports, this.rerun);
      const fault = path === "-" ? await print(text) : this.save(path, text);
      if (fault) console.error(oneLine(`Cannot write ${path}: ${fault}`));
    }
  }

  /** Gives what went wrong, if anything. */
  private save(path: string, text: string): string | undefined {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}
