import type { Command } from "commander";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import type { Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { CannotRun, messageOf } from "../conformance/errors";
import { select } from "../conformance/plan/filter";
import { count, oneLine } from "../conformance/support/text";
import { commandWith, valueOption, type Flags } from "./flags";
import { selectionOf } from "./init/selections";
import { javascriptStarter, pythonStarter, type Starter } from "./init/starters";
import { releaseOf } from "./release";
import { print } from "./running";
import { commandLine } from "./shell";

const DEFAULT_FILTER = ["QVector3D"];
/** So many entries of a class work, and so many of one name, which is enough to show how. */
const [WORKING, WORKING_OVERLOADS] = [8, 2];

function isPython(language: string | undefined, path = ""): boolean {
  if (language === undefined) return extname(path) === ".py";
  if (!/^(js|javascript|py|python)$/i.test(language))
    throw new CannotRun(`"${language}" is no language. The languages are: javascript, python`);
  const wanted = /^p/i.test(language);
  if ((wanted ? /\.[cm]?js$/ : /\.py$/).test(path))
    throw new CannotRun(`${path} is no name for a file in ${language}.`);
  return wanted;
}

function entriesOf(operations: Operation[], release: Release): Starter["entries"] {
  const classes = new Set(operations.map(({ className }) => className));
  return [...classes].flatMap((name) => {
    const [working, rest]: Starter["entries"][] = [[], []];
    for (const operation of operations.filter(({ className }) => className === name)) {
      const alike = working.filter((entry) => entry.operation.name === operation.name);
      const isWanted = working.length < WORKING && alike.length < WORKING_OVERLOADS;
      const selection = isWanted ? selectionOf(operation, release) : undefined;
      (selection ? working : rest).push({ operation, selection });
    }
    return [...working, ...rest];
  });
}

function create(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw new CannotRun(
      code === "EEXIST" && syscall === "open"
        ? `${path} exists, and is left as it is. Name another file: qmath3d init FILE`
        : `Cannot write ${path}: ${messageOf(error)}`,
    );
  }
}

async function run(file: string | undefined, flags: Flags & { language?: string }): Promise<void> {
  const inPython = isPython(flags.language, file);
  const path = file ?? (inPython ? "adapter.py" : "adapter.mjs");
  if (/\p{C}|\p{Zl}|\p{Zp}/u.test(path))
    throw new CannotRun("The file's name has a control character.");
  // Whether a .js file is ESM or CommonJS depends on a package.json that may yet change.
  if (!inPython && !/\.[cm]js$/.test(path))
    throw new CannotRun("The file's name must end in .mjs, .cjs or .py.");
  const release = releaseOf(flags.qt ?? DEFAULT_RELEASE);
  const { filter = DEFAULT_FILTER } = flags;
  const operations = select(filter, release).flatMap(([one]) => (one.portOnly ? [] : one));
  if (operations.length === 0)
    throw new CannotRun(`The filter selects nothing to port for Qt ${release}.`);

  const python = process.platform === "win32" ? "python" : "python3";
  const subject = inPython ? ["--exec", commandLine([python, path])] : ["--module", path];
  const qt = release === DEFAULT_RELEASE ? [] : ["--qt", release];
  const command = commandLine([
    "npx",
    "qmath3d",
    "conform",
    ...subject,
    ...qt,
    ...filter.flatMap((name) => ["--filter", name]),
  ]);
  const starter = { entries: entriesOf(operations, release), command };
  create(
    path,
    inPython ? pythonStarter(starter) : javascriptStarter(starter, path.endsWith(".cjs")),
  );

  const working = starter.entries.filter(({ selection }) => selection).length;
  const rest = count(operations.length - working);
  const lines = [
    `Wrote ${path}, with ${count(working, "working operation")} and ${rest} to fill in.`,
    working > 0 ? "Test it with:" : "Fill one in, and then test it with:",
    `  ${command}`,
  ];
  process.exitCode = 0;
  await print(`${lines.map(oneLine).join("\n")}\n`);
}

export function initCommand(): Command {
  const summary = `Write a small working adapter to start from, for the classes in --filter (default ${DEFAULT_FILTER})`;
  return commandWith("init", summary, ["filter", "qt"])
    .argument("[FILE]", "The file, which must not exist (default adapter.mjs or adapter.py)")
    .addOption(
      valueOption("language", "LANGUAGE", "javascript or python (default: by the file's name)"),
    )
    .action(run);
}
