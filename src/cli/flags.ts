// The flags that the commands share: their help, and their checks.
import { Command, Option } from "commander";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import type { ConformOptions } from "../conformance/conform";
import { CannotRun } from "../conformance/errors";
import { checkName } from "../conformance/plan/filter";
import { checkLevel, LEVELS, type Level } from "../conformance/plan/levels";
import { checkWhole, DEFAULT_SEED } from "../conformance/plan/options";
import { DEFAULT_TIMEOUT } from "../conformance/subjects/protocol";
import { decodedWord } from "./shell";

const LONGEST_TIMEOUT = 86400;

/** The flags that were given, as commander names them. */
export interface Flags {
  module?: string;
  exec?: string;
  timeout?: number;
  qt?: string;
  level?: Level;
  filter?: string[];
  seed?: number;
  cases?: number;
  ulp?: number;
  knownFailures?: string;
  requireAll?: true;
  args?: string;
  answers?: string;
  withReference?: true;
  verbose?: true;
  json?: string;
  junit?: string;
  html?: string;
  failures?: string;
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LONGEST_TIMEOUT) return Number(text);
  throw new CannotRun(`--timeout must be above 0 and at most ${LONGEST_TIMEOUT} seconds.`);
}

/** Commas separate names, except within a signature. */
function names(text: string): string[] {
  const given = text.split(/,(?![^(]*\))/).map((name) => name.trim());
  for (const name of given) checkName(name);
  return given;
}

/** What each flag takes (nothing, for a switch), what it does, and how its value is read. */
const FLAGS = {
  module: ["FILE", "Test an ESM or CommonJS module: classes under Qt's names, or an adapter table"],
  exec: ["COMMAND", "Test a process that speaks the adapter protocol"],
  timeout: [
    "SECONDS",
    `How long a module or process may take over one reply (default ${DEFAULT_TIMEOUT})`,
    seconds,
  ],
  qt: ["RELEASE", `${RELEASES.join(", ")} (default ${DEFAULT_RELEASE}); conform also takes all`],
  level: [
    "LEVEL",
    `How much of Qt to hold a port to: ${LEVELS.join(", ")} (default bits)`,
    checkLevel,
  ],
  filter: ["NAME", "Only this class, operation or clause id; may be repeated", names],
  seed: [
    "N",
    `The seed of the random cases (default ${DEFAULT_SEED})`,
    (text) => checkWhole("--seed", Number(text), 2 ** 32 - 1),
  ],
  cases: [
    "N",
    `Random cases for each operation (default ${DEFAULT_CASES})`,
    (text) => checkWhole("--cases", Number(text)),
  ],
  ulp: [
    "N",
    "Accept a result within N ulps of Qt's (default 0)",
    (text) => checkWhole("--ulp", Number(text)),
  ],
  "known-failures": ["FILE", "Names, one a line, that may fail without failing the run"],
  "require-all": ["", "Fail if an operation or a case is absent from the subject"],
  args: ["JSON", "Run only this input of the filtered operation"],
  answers: ["FILE", "Use this recording or case file in place of the recorded answers"],
  "with-reference": ["", "In a checkout: also test the built-in C++ reference"],
  verbose: ["", "Show every failure, the table of classes, and all that was not tested"],
  json: ["FILE", "Write a JSON report; - is standard output"],
  junit: ["FILE", "Write a JUnit XML report"],
  html: ["FILE", "Write an HTML report"],
  failures: ["FILE", "Write a baseline of what fails and what works, for --known-failures"],
} satisfies Record<string, [takes: string, help: string, read?: (text: string) => unknown]>;

export type Flag = keyof typeof FLAGS;

/** A flag with a value. It may be given once only, unless `read` gives lists, which add up. */
export function valueOption(
  name: string,
  takes: string,
  help: string,
  read = (text: string): unknown => text,
): Option {
  return new Option(`--${name} <${takes}>`, help).argParser((text, earlier: unknown) => {
    // Commander would take the next flag for a value that was left out.
    if (text === "" || text.startsWith("--")) throw new CannotRun(`--${name} takes ${takes}.`);
    const value = read(decodedWord(text));
    if (earlier === undefined) return value;
    if (Array.isArray(earlier)) return earlier.concat(value);
    throw new CannotRun(`--${name} is given twice.`);
  });
}

/** A command with these of the shared flags. Its action sets `process.exitCode`. */
export function commandWith(name: string, summary: string, flags: readonly Flag[]): Command {
  const command = new Command(name).description(summary);
  for (const flag of flags) {
    const [takes, help, read] = FLAGS[flag];
    command.addOption(takes ? valueOption(flag, takes, help, read) : new Option(`--${flag}`, help));
  }
  return command;
}

/** The options that say which cases to run. */
export function selectionOf({
  level = "bits",
  filter = [],
  seed,
  cases,
  ulp,
}: Flags): Pick<ConformOptions, "level" | "filter" | "seed" | "cases" | "ulp"> {
  return { level, filter, seed, cases, ulp };
}
