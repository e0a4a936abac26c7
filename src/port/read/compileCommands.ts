// Takes a file's flags from a compile_commands.json.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { CannotRun } from "../../conformance/errors";

interface Entry {
  directory: string;
  file: string;
  command?: string;
  arguments?: string[];
}

const NAME = "compile_commands.json";

/** The nearest one: beside the file or above it, or in a `build` folder there. */
export function findCompileCommands(file: string): string | undefined {
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    const found = [join(folder, NAME), join(folder, "build", NAME)].find(existsSync);
    if (found || folder === dirname(folder)) return found;
  }
}

/** A command's words, by the shell's quotes and backslashes. Nothing is expanded. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs) ?? [];
  return words.map((word) =>
    word.replace(/\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs, (_, escaped, double, single) =>
      double === undefined ? (escaped ?? single) : double.replace(/\\(["\\$`])/g, "$1"),
    ),
  );
}

function entriesOf(path: string): Entry[] {
  try {
    const entries = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as Entry[];
    return entries.map((entry) => {
      const directory = resolve(dirname(path), entry.directory);
      const words = entry.arguments ?? wordsOf(entry.command!);
      return { directory, file: resolve(directory, entry.file), arguments: words };
    });
  } catch (error) {
    throw new CannotRun(`${path} is no list of compile commands: ${(error as Error).message}`);
  }
}

/**
 * The flags that change what the code means. A header takes those of the source file with its name,
 * or else of one in its folder. Undefined if there is no such entry.
 */
export function flagsFor(file: string, given: string): string[] | undefined {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const entries = entriesOf(isFolder ? join(given, NAME) : given);
  const { dir, name } = parse(resolve(file));
  const beside = entries.filter((entry) => dirname(entry.file) === dir);
  const entry =
    beside.find((one) => one.file === resolve(file)) ??
    beside.find((one) => parse(one.file).name === name) ??
    beside[0];
  return entry?.arguments!.flatMap((word, i, words) => {
    const [, option, joined] = /^(-I|-isystem|-iquote|-include$|-D|-U)(.*)$/s.exec(word) ?? [];
    if (!option)
      return /^-(std=|fwrapv|ffast-math|Ofast|funsigned-char|m32)/.test(word) ? word : [];
    const value = joined || (words[i + 1] ?? "");
    return /^-[DU]/.test(option) ? option + value : [option, resolve(entry.directory, value)];
  });
}
