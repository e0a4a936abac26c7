import { Command, Option } from "commander";
import { CannotRun } from "../conformance/errors";
import { nearestRelease } from "../conformance/plan/nearestRelease";
import { DEFAULT_SEED, checkRelease, checkWhole } from "../conformance/plan/options";
import { oneLine, printable } from "../conformance/support/text";
import { commandWith, valueOption } from "./flags";
import { print } from "./running";

const DEFAULT_CALLS = 300;

interface PortFlags {
  output?: string;
  check?: string | false;
  test?: string;
  filter?: string[];
  list?: true;
  explain?: true;
  qt?: string;
  qtPrefix?: string;
  clang?: string;
  compileCommands?: string;
  seed?: number;
  cases?: number;
  force?: true;
}

function showProgress(text: string): void {
  const { isTTY } = process.stderr;
  if (isTTY || text)
    process.stderr.write(isTTY ? `\r\x1b[K${oneLine(text)}` : `${oneLine(text)}\n`);
}

function checkFlags({ output, check, test, list, explain }: PortFlags): void {
  const writes = output ? "-o" : test ? "--test" : check ? "--check" : undefined;
  if (list && explain) throw new CannotRun("Give --list or --explain, not both.");
  if ((list || explain) && writes)
    throw new CannotRun(`--${list ? "list" : "explain"} only prints, so it takes no ${writes}.`);
  if (output && check)
    throw new CannotRun("Give -o to translate, or --check to test a port of yours, not both.");
  if (test && check === false)
    throw new CannotRun("--test records the check's answers, so it cannot go with --no-check.");
  if (test && !output && !check)
    throw new CannotRun("--test needs the port in a file: give -o or --check.");
}

async function run(file: string, flags: string[], given: PortFlags): Promise<void> {
  checkFlags(given);
  if (flags.length > 0 && !flags[0].startsWith("-"))
    throw new CannotRun(
      `port takes one C++ file, and then compiler flags after "--". ${flags[0]} is neither.`,
    );
  // Loaded here, so that the other commands start without it.
  const { port } = await import("../port/index");
  process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));
  const { exitCode, lines, text } = await port({
    ...{ seed: DEFAULT_SEED, cases: DEFAULT_CALLS, filter: [], ...given, file, flags },
    release:
      given.qt === undefined
        ? undefined
        : (nearestRelease(given.qt)?.release ?? checkRelease(given.qt)),
    mode: given.list ? "list" : given.explain && "explain",
    progress: showProgress,
  }).finally(() => showProgress(""));
  process.exitCode = exitCode;
  const report = `${printable(lines.join("\n"))}\n`;
  await print(text ?? report);
  if (text) process.stderr.write(report);
}

export function portCommand(): Command {
  const names = (text: string): string[] => text.split(",").map((name) => name.trim());
  const output = valueOption(
    "output",
    "FILE",
    "Write the TypeScript here (default: standard output)",
  );
  const options = [
    new Option("-o, --output <FILE>", output.description).argParser(output.parseArg!),
    valueOption("check", "FILE", "Check a port that you wrote, and translate nothing"),
    new Option("--no-check", "Only translate: do not build or run the C++"),
    valueOption("test", "FILE", "Also write a Jest test that holds the C++'s answers"),
    valueOption(
      "filter",
      "NAMES",
      "Only these functions, methods or classes, and what they call",
      names,
    ),
    new Option("--list", "Say of each function whether it would translate"),
    new Option("--explain", "Print the C++ with notes where plain JavaScript would be wrong"),
    valueOption("qt", "RELEASE", "The Qt to use, such as 6.4 (default: the one that is installed)"),
    valueOption("qt-prefix", "FOLDER", "Use the Qt whose include and lib folders are here"),
    valueOption("clang", "PROGRAM", "The clang that reads the C++ (default clang++)"),
    valueOption(
      "compile-commands",
      "FILE",
      "Take the compiler's flags from this compile_commands.json",
    ),
    valueOption(
      "cases",
      "N",
      `About how many calls each function gets (default ${DEFAULT_CALLS})`,
      (text) => checkWhole("--cases", Number(text), 1e6),
    ),
    new Option("--force", "Overwrite a file that this command did not write, or that was edited"),
  ];
  const command = commandWith(
    "port",
    "Translate C++ to TypeScript with the same bits, and check it",
    ["seed"],
  );
  for (const option of options) command.addOption(option);
  return command
    .argument("<file>", "A C++ source file or header")
    .argument("[compiler flags...]", 'After "--": flags such as -I and -D')
    .addHelpText(
      "after",
      "\nThe check builds your C++ with $CXX or c++, and runs it.\nExit codes: 0 all was translated and agreed, 1 a difference, 2 something was refused or could not run.",
    )
    .action(run);
}
