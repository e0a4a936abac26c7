// The files of spec/answers, into which the answers of one release after another are written.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Args, Operation } from "../../spec/core/model";
import { RELEASES, type Release } from "../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../spec/core/types";
import { encodeArgs, encodeValue } from "../../src/conformance/subjects/json";

/** The shortest decimal that rounds to the same float. It takes half the room of the double. */
export function shortFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return value;
  for (let digits = 1; ; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
}

function shortened(shape: Shape, value: Value, release: Release): Value {
  if (typeof shape === "object")
    return (value as Value[]).map((item, i) => shortened(itemShape(shape, i), item, release));
  return holdsFloat(shape, release) ? shortFloat(value as number) : value;
}

const FOLDERS = { shipped: "spec/answers", more: "spec/answers/more" };

/** The answer of each release, by the start of a line: the operation and its input. */
type Lines = Map<string, Map<Release, string>>;

const ANSWERS = ',"answers":';

function linesIn(path: string): Lines {
  const lines: Lines = new Map();
  for (const text of gunzipSync(readFileSync(path)).toString().split("\n").filter(Boolean)) {
    const end = text.lastIndexOf(ANSWERS);
    const answers = Object.entries(JSON.parse(text.slice(end + ANSWERS.length, -1)));
    lines.set(
      text.slice(0, end),
      new Map(
        answers.flatMap(([releases, answer]) =>
          releases.split(" ").map((release) => [release as Release, JSON.stringify(answer)]),
        ),
      ),
    );
  }
  return lines;
}

/** Sorted, so that the text does not depend on the order in which releases were recorded. */
function textOf(lines: Lines): string {
  const line = ([start, answers]: [string, Map<Release, string>]): string => {
    const parts = [...new Set(RELEASES.flatMap((release) => answers.get(release) ?? []))].map(
      (answer) => `"${RELEASES.filter((one) => answers.get(one) === answer).join(" ")}":${answer}`,
    );
    return parts.length > 0 ? `${start}${ANSWERS}{${parts.join()}}}\n` : "";
  };
  return [...lines].map(line).sort().join("");
}

export class Recording {
  private readonly files = new Map<string, Lines>();

  /** It starts from the files as they are. */
  constructor() {
    for (const folder of Object.values(FOLDERS)) {
      mkdirSync(folder, { recursive: true });
      for (const name of readdirSync(folder).filter((file) => file.endsWith(".gz")))
        this.files.set(`${folder}/${name}`, linesIn(`${folder}/${name}`));
    }
  }

  forget(release: Release): void {
    for (const lines of this.files.values())
      for (const answers of lines.values()) answers.delete(release);
  }

  /** Only the lines that are `shipped` go into the package. */
  add(operation: Operation, args: Args, release: Release, result: Value, shipped: boolean): void {
    const { name, className } = operation;
    const input = operation.args.map(({ shape }, i) => shortened(shape, args[i], release));
    const start = `{"op":"${name}","args":${JSON.stringify(encodeArgs(operation, input))}`;
    const pathIn = (folder: string): string => `${folder}/${className}.jsonl.gz`;
    if (this.files.get(pathIn(FOLDERS.shipped))?.get(start)?.has(release)) return;
    const path = pathIn(shipped ? FOLDERS.shipped : FOLDERS.more);
    const lines: Lines = this.files.get(path) ?? new Map();
    const answer = JSON.stringify(encodeValue(shortened(operation.result.shape, result, release)));
    this.files.set(path, lines.set(start, (lines.get(start) ?? new Map()).set(release, answer)));
  }

  write(): void {
    for (const [path, lines] of this.files) {
      const text = textOf(lines);
      if (text === "") rmSync(path, { force: true });
      else writeFileSync(path, gzipSync(text, { level: 9 }));
    }
  }
}
