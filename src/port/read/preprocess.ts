// Splits the preprocessed file into the user's own code and the system's headers.
//
// Clang's tree of Qt's headers is hundreds of megabytes. So they are precompiled, which keeps them
// out of the dump, and only the user's code is read.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { CannotRun } from "../../conformance/errors";
import type { Location, Unit } from "../model";
import { execute } from "../processes";
import type { Toolchain } from "./toolchain";

export interface Preprocessed {
  unit: Unit;
  /** The unit's text with its directives blanked, for clang. */
  own: string;
  system: string;
  warnings: string[];
}

const MOST_MISSING = 30;
const UNDEFINED_MACRO = /^(.*):(\d+):\d+: error: function-like macro '(\w+)' is not defined/gm;

/** Where a header of this name lies within a few folders of the file, if anywhere. */
function folderOf(header: string, file: string): string | undefined {
  const queue = [dirname(file), resolve(file, "../.."), resolve(file, "../../..")].map(
    (folder) => ({ folder, depth: 0 }),
  );
  queue.sort((a, b) => b.folder.length - a.folder.length);
  for (let i = 0; i < queue.length && i < 2000; i++) {
    const { folder, depth } = queue[i];
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      continue;
    }
    const path = join(folder, basename(header));
    if (entries.some(({ name }) => name === basename(header)) && path.endsWith(sep + header))
      return path.slice(0, -header.length - 1);
    const inner = entries.filter(
      (one) => one.isDirectory() && !/^(\.|node_modules)/.test(one.name),
    );
    if (depth < 3)
      queue.push(...inner.map(({ name }) => ({ folder: join(folder, name), depth: depth + 1 })));
  }
  return undefined;
}

function missingWarning(header: string, file: string): string {
  const folder = folderOf(header, file);
  const flag = folder ? `-I${relative(".", folder) || "."}` : "-I with its folder";
  return `The header ${header} was not found: add ${flag} after "--". Functions that need it are refused, and it could have changed an overload or a macro in the others.`;
}

/** Runs the preprocessor. An empty file stands in for each header that is missing. */
async function expand(
  file: string,
  { clang, flags }: Toolchain,
  scratch: string,
): Promise<{ text: string; warnings: string[] }> {
  // Deep enough that a header named "../../x.h" stays within the scratch folder.
  const standIns = join(scratch, "missing/1/2/3/4/5");
  mkdirSync(standIns, { recursive: true });
  const warnings: string[] = [];
  const args = [...flags, "-idirafter", standIns, "-E", "-dD", "-dI", "-x", "c++", file];
  for (let tries = 0; ; tries++) {
    const { ok, stdout, stderr } = await execute(clang, args);
    if (ok) return { text: stdout.toString("latin1"), warnings };
    const header = /error: '(.*)' file not found/.exec(stderr)?.[1];
    // As in `#if QT_CONFIG(opengl)`, where the missing header would have brought the macro.
    const undefinedMacros = [...stderr.matchAll(UNDEFINED_MACRO)];
    const isExplained =
      warnings.length > 0 && undefinedMacros.length === stderr.match(/error: /g)?.length;
    if (isExplained) {
      const doubts = undefinedMacros.map(
        ([, file, line, name]) =>
          `${relative(".", file)}:${line}: the macro ${name} is not defined, so this condition was taken to be false.`,
      );
      return { text: stdout.toString("latin1"), warnings: [...warnings, ...doubts] };
    }
    const path = resolve(standIns, header ?? "/");
    if (!header || tries === MOST_MISSING || !path.startsWith(join(scratch, "missing") + sep))
      throw new CannotRun(`clang cannot read the file: ${/.*error.*/.exec(stderr)?.[0] ?? stderr}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "");
    // What moc writes holds nothing to translate.
    if (!/\.moc$|^moc_/.test(header)) warnings.push(missingWarning(header, file));
  }
}

function unescaped(name: string): string {
  const bytes = name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3
      ? String.fromCharCode(parseInt(code, 8))
      : ({ n: "\n", t: "\t" }[code] ?? code),
  );
  return Buffer.from(bytes, "latin1").toString();
}

function locator(lines: string[], places: Location[]): Unit["locate"] {
  let offset = 0;
  const starts = lines.map((line) => (offset += line.length + 1) - line.length - 1);
  return (at) => {
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= at) low = middle;
      else high = middle - 1;
    }
    return places[low];
  };
}

const DIRECTIVE = /^#(define|undef|include|include_next|import|__include_macros) /;

export async function preprocess(
  main: string,
  toolchain: Toolchain,
  scratch: string,
): Promise<Preprocessed> {
  const { text, warnings } = await expand(main, toolchain, scratch);
  const own: string[] = [];
  const places: Location[] = [];
  const system = ['# 1 "system" 3'];
  let here: Location = { file: main, line: 1 };
  let isSystem = false;
  let include = "";
  let includedAt = here;
  const keep = (line: string, place: Location): void => {
    own.push(line);
    places.push(place);
  };
  for (const line of text.split("\n")) {
    const marker = line[0] === "#" && /^# (\d+) "(.*)"([ \d]*)$/.exec(line);
    if (marker) {
      const file = unescaped(marker[2]);
      const toSystem = marker[3].includes("3") || file.startsWith("<");
      if (toSystem && include && marker[3].includes("1") && !file.startsWith(scratch))
        keep(include, includedAt);
      if (marker[3].includes("1")) include = "";
      isSystem = toSystem;
      here = { file: toSystem ? file : resolve(file), line: Number(marker[1]) };
      continue;
    }
    if (line.startsWith("#include ") && (!isSystem || here.file.startsWith("<"))) {
      include = line.replace(/ \/\* clang -E -dI \*\/$/, "");
      includedAt = isSystem ? includedAt : here;
    } else if (!isSystem) keep(line, here);
    // These lines make `acos(1.0f)` the float function, so they must not move before the user's code.
    else if (/^using std::\w+;/.test(line) && /\/(math|stdlib)\.h$/.test(here.file)) {
      keep(`/*system*/${line}`, includedAt);
    } else if (line && !DIRECTIVE.test(line)) system.push(line);
    here = { file: here.file, line: here.line + 1 };
  }
  const blanked = own.map((line) => (DIRECTIVE.test(line) ? " ".repeat(line.length) : line));
  const forCheck = own.map((line) =>
    line.startsWith("/*system*/") ? " ".repeat(line.length) : line,
  );
  return {
    unit: {
      main,
      files: [...new Set(places.map(({ file }) => file))],
      text: forCheck.join("\n"),
      locate: locator(own, places),
    },
    own: blanked.join("\n"),
    system: system.join("\n"),
    warnings,
  };
}
