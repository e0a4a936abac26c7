// The port command from end to end: read, translate, write, check and report.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { CannotRun } from "../conformance/errors";
import { count } from "../conformance/support/text";
import { check, type CheckResult } from "./check/index";
import { Port } from "./check/load";
import { isMain, type Entity, type Fn } from "./model";
import { OutputFile, isSameFile } from "./OutputFile";
import { findCompileCommands, flagsFor } from "./read/compileCommands";
import { readProgram } from "./read/index";
import { findToolchain, type ToolchainOptions } from "./read/toolchain";
import { explain } from "./report/explain";
import { jestTest } from "./report/jestTest";
import {
  checkLines,
  listLines,
  noteLines,
  refusalLines,
  refusedOf,
  statusOf,
} from "./report/summary";
import { translate } from "./translate/index";
import { entryOf, print } from "./translate/print";
import type { Selection } from "./translate/Selection";

export interface PortOptions extends ToolchainOptions {
  file: string;
  output?: string;
  /** A port by hand to check, or false for no check. */
  check?: string | false;
  test?: string;
  compileCommands?: string;
  filter: string[];
  mode?: "list" | "explain";
  force?: boolean;
  seed: number;
  cases: number;
  progress(text: string): void;
}

export interface PortResult {
  exitCode: 0 | 1 | 2;
  /** The report, and what goes to standard output in its place: a translation with no file. */
  lines: string[];
  text?: string;
  selection: Selection;
  checked?: CheckResult;
}

/** Clang's tree takes some hundreds of times the room of the text. */
const MOST_SOURCE_BYTES = 1e6;

function checkReadable(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new CannotRun(`${path} is ${stats ? "not a file" : "not there"}.`);
  return stats.size;
}

function flagsOf({ file, flags, compileCommands }: PortOptions, lines: string[]): string[] {
  const path = compileCommands ?? (flags.length === 0 ? findCompileCommands(file) : undefined);
  const found = path ? flagsFor(file, path) : undefined;
  if (found) lines.push(`Took the compiler's flags from ${path}.`);
  else if (compileCommands)
    throw new CannotRun(`${compileCommands} has no command for ${file}, or for a file beside it.`);
  return [...(found ?? []), ...flags];
}

/** The refusals that count. A port by hand can be checked even where the translator refuses. */
function unmet(
  selection: Selection,
  checked: CheckResult | undefined,
  isByHand: boolean,
): Entity[] {
  const isUntested = (entity: Entity): boolean =>
    entity.kind === "function" &&
    selection.wanted.has(entity) &&
    entity.access !== "private" &&
    !checked?.tallies.has(entity) &&
    entity.role !== "destructor" &&
    !isMain(entity) &&
    !/template/.test(entity.problem ?? "");
  return refusedOf(selection).filter((entity) => !isByHand || isUntested(entity));
}

function conclusion(
  selection: Selection,
  checked: CheckResult | undefined,
  isByHand: boolean,
): [PortResult["exitCode"], string] {
  const statuses = [...(checked?.tallies.values() ?? [])].map(statusOf);
  const [agrees, differs, unchecked] = ["agrees", "differs", "unchecked"].map(
    (status) => statuses.filter((one) => one === status).length,
  );
  const refused = unmet(selection, checked, isByHand).length;
  const isEmpty = checked ? statuses.length === 0 : selection.uses.entities.size === 0;
  const counts = [
    checked
      ? `${count(agrees, "function")} ${agrees === 1 ? "agrees" : "agree"}`
      : `${count(selection.functions.size, "function")} translated`,
    ...[
      differs && `${differs} ${differs === 1 ? "differs" : "differ"}`,
      unchecked && `${unchecked} not checked`,
      refused && `${refused} refused`,
    ].filter(Boolean),
  ].join(", ");
  if (differs > 0) return [1, `DIFFERS: ${counts}.`];
  if (refused + unchecked > 0 || isEmpty)
    return [
      2,
      `INCOMPLETE: ${counts}.${isEmpty && refused === 0 ? " The file defines no function." : ""}`,
    ];
  return checked
    ? [0, `AGREES: ${counts}.`]
    : [0, `NOT CHECKED: ${counts}, and nothing was compared with the C++.`];
}

async function portIn(scratch: string, options: PortOptions): Promise<PortResult> {
  const { file, filter, mode, progress } = options;
  const byHand = options.check || undefined;
  if (checkReadable(file) > MOST_SOURCE_BYTES)
    throw new CannotRun(`${file} is larger than ${MOST_SOURCE_BYTES / 1e6} MB. Split it.`);
  if (byHand) checkReadable(byHand);
  const [output, test] = [options.output, options.test].map((path) =>
    path ? new OutputFile(path, !!options.force) : undefined,
  );
  if (output && test && isSameFile(output.path, test.path))
    throw new CannotRun("-o and --test name the same file.");
  const inputs = [file, byHand ?? []].flat();
  for (const one of [output, test]) one?.guard(inputs);

  const lines: string[] = [];
  const flags = flagsOf(options, lines);
  const toolchain = await findToolchain({ ...options, flags });
  const { release, version } = toolchain.qt;
  progress(`Reading ${basename(file)} with ${toolchain.clang}`);
  const program = await readProgram(resolve(file), toolchain, scratch);
  inputs.push(...program.unit.files);
  const selection = translate(program, { release, filter, wraps: flags.includes("-fwrapv") });
  const warnings = program.warnings.map((warning) => `Warning: ${warning}`);
  if (mode === "list")
    return { exitCode: 0, selection, lines: [...lines, ...warnings, ...listLines(selection)] };
  if (mode === "explain") {
    const functions = [...selection.wanted].filter(
      (entity): entity is Fn => entity.kind === "function",
    );
    return {
      exitCode: 0,
      selection,
      lines: [...lines, ...warnings, explain(program.unit, functions)],
    };
  }

  const text = byHand ? undefined : print(selection);
  if (text) {
    test?.guard(inputs);
    output?.write(text, inputs);
    lines.push(
      `${output ? `Wrote ${output.path}` : "Translated"} for Qt ${version} (${entryOf(release)}).`,
      ...noteLines(selection),
      ...refusalLines(selection),
    );
  } else lines.push(`Checking ${byHand} against ${file} on Qt ${version}.`, ...warnings);
  const result = { selection, lines, text: output ? undefined : text };
  const path = resolve(byHand ?? options.output ?? "translation.ts");
  const port = new Port(path, release, text);
  let checked: CheckResult | undefined;
  try {
    if (options.check !== false)
      checked = await check(selection, {
        ...options,
        toolchain,
        scratch,
        port,
        isByHand: !!byHand,
      });
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    return {
      ...result,
      exitCode: 2,
      lines: [...lines, error.message, "INCOMPLETE: nothing was compared with the C++."],
    };
  }
  const other = [...port.releases].find((one) => one !== release);
  if (other)
    lines.push(
      `Warning: the port imports ${entryOf(other)}. It was checked with ${entryOf(release)} in its place, which is the entry for this Qt.`,
    );
  if (checked) lines.push(...checkLines(checked));
  if (byHand) lines.push(...refusalLines(selection, unmet(selection, checked, true)));
  const [exitCode, verdict] = conclusion(selection, checked, !!byHand);
  if (test && checked && exitCode !== 1 && checked.samples.length > 0) {
    test.write(
      jestTest(checked, {
        source: file,
        port: path,
        test: resolve(test.path),
        entry: entryOf(release),
        qtVersion: version,
      }),
      inputs,
    );
    lines.push(`Wrote ${test.path}.`);
  } else if (test)
    lines.push(
      `Did not write ${test.path}, since ${exitCode === 1 ? "the port differs" : "no call was checked"}.`,
    );
  return { ...result, exitCode, checked, lines: [...lines, verdict] };
}

export async function port(options: PortOptions): Promise<PortResult> {
  const scratch = mkdtempSync(join(tmpdir(), "qmath3d-port-"));
  const clean = (): void => rmSync(scratch, { recursive: true, force: true });
  process.once("exit", clean);
  try {
    return await portIn(scratch, options);
  } finally {
    process.off("exit", clean);
    if (process.env.QMATH3D_KEEP_SCRATCH) console.error(`Kept ${scratch}.`);
    else clean();
  }
}
