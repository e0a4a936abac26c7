// The command line: its flags, their help, and their checks.
import { parseArgs } from "node:util";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import type { ConformOptions } from "../conformance/conform";
import { CannotRun } from "../conformance/errors";
import { checkName } from "../conformance/plan/filter";
import { checkLevel, LEVELS } from "../conformance/plan/levels";
import { checkWhole, DEFAULT_SEED } from "../conformance/plan/options";
import { DEFAULT_TIMEOUT } from "../conformance/subjects/protocol";

/** What each flag takes (nothing, for a switch) and does. */
const FLAGS = {
  module: ["FILE", "Test an ESM or CommonJS module: classes under Qt's names, or an adapter table"],
  exec: ["COMMAND", "Test a process that speaks the adapter protocol"],
  timeout: [
    "SECONDS",
    `How long a module or process may take over one reply (default ${DEFAULT_TIMEOUT})`,
  ],
  qt: ["RELEASE", `${RELEASES.join(", ")} (default ${DEFAULT_RELEASE}); conform also takes all`],
  level: ["LEVEL", `How much of Qt to hold a port to: ${LEVELS.join(", ")} (default bits)`],
  filter: ["NAME", "Only this class, operation or clause id; may be repeated"],
  seed: ["N", `The seed of the random cases (default ${DEFAULT_SEED})`],
  cases: ["N", `Random cases for each operation (default ${DEFAULT_CASES})`],
  ulp: ["N", "Accept a result within N ulps of Qt's (default 0)"],
  "known-failures": ["FILE", "Names, one a line, that may fail without failing the run"],
  "require-all": ["", "Fail if the subject lacks an operation or declines a case"],
  args: ["JSON", "Run only this input of the filtered operation"],
  answers: ["FILE", "Use this recording or case file in place of the recorded answers"],
  "with-reference": ["", "In a checkout: also test the built-in C++ reference"],
  verbose: ["", "Show every failure, the table of classes, and all that was not tested"],
  json: ["FILE", "Write a JSON report; - is standard output"],
  junit: ["FILE", "Write a JUnit XML report"],
  html: ["FILE", "Write an HTML report"],
  failures: ["FILE", "Write the ids of the failed clauses, as --known-failures reads them"],
  format: ["FORMAT", "text or json (default text)"],
  help: ["", "Show this help"],
} as const;

export type Flag = keyof typeof FLAGS;

export class Flags {
  private readonly given = new Map<string, string[]>();

  constructor(args: string[], allowed: readonly Flag[]) {
    const options = Object.fromEntries(
      allowed.map((flag) => [flag, { type: FLAGS[flag][0] ? "string" : "boolean" } as const]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind !== "option" || !allowed.includes(token.name as Flag)) {
        throw new CannotRun(
          `"${args[token.index]}" is not a flag of this command. Its flags are:\n${flagHelp(allowed)}`,
        );
      }
      const [takes] = FLAGS[token.name as Flag];
      const lacksValue = !token.value || token.value.startsWith("--");
      if (takes ? lacksValue : token.value !== undefined)
        throw new CannotRun(`--${token.name} takes ${takes || "no value"}.`);
      if (this.given.has(token.name) && token.name !== "filter")
        throw new CannotRun(`--${token.name} is given twice.`);
      this.given.set(token.name, [...(this.given.get(token.name) ?? []), token.value ?? ""]);
    }
  }

  has(flag: Flag): boolean {
    return this.given.has(flag);
  }

  text(flag: Flag): string | undefined {
    return this.given.get(flag)?.[0];
  }

  whole(flag: Flag, largest?: number): number | undefined {
    const text = this.text(flag);
    return text === undefined ? undefined : checkWhole(`--${flag}`, Number(text), largest);
  }

  /** The names of every --filter. Commas separate them, except within a signature. */
  filter(): string[] {
    const names = (this.given.get("filter") ?? []).flatMap((text) =>
      text.split(/,(?![^(]*\))/).map((name) => name.trim()),
    );
    for (const name of names) checkName(name);
    return names;
  }

  /** The options that say which cases to run. */
  selection(): Pick<ConformOptions, "level" | "filter" | "seed" | "cases" | "ulp"> {
    return {
      level: checkLevel(this.text("level")),
      filter: this.filter(),
      seed: this.whole("seed", 2 ** 32 - 1),
      cases: this.whole("cases"),
      ulp: this.whole("ulp"),
    };
  }
}

export function flagHelp(flags: readonly Flag[]): string {
  return flags
    .map((flag) => `  ${`--${flag} ${FLAGS[flag][0]}`.padEnd(22)} ${FLAGS[flag][1]}`)
    .join("\n");
}

export interface Command {
  summary: string;
  flags: readonly Flag[];
  /** Gives the exit code. */
  run(flags: Flags): Promise<number>;
}
