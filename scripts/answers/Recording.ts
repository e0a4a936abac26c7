// Collects answers of real Qt, and writes them as the files of spec/answers.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Args, Operation } from "../../spec/core/model";
import type { Release } from "../../spec/core/releases";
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

interface Line {
  className: string;
  shipped: boolean;
  /** The releases that gave each answer. */
  answers: Map<string, Set<Release>>;
}

export class Recording {
  /** By the start of the line's text, which holds the operation and its input. */
  private readonly lines = new Map<string, Line>();

  /** Only the lines that are `shipped` go into the package. */
  add(operation: Operation, args: Args, release: Release, result: Value, shipped: boolean): void {
    const { name, className } = operation;
    const input = operation.args.map(({ shape }, i) => shortened(shape, args[i], release));
    const key = `{"op":"${name}","args":${JSON.stringify(encodeArgs(operation, input))}`;
    const line = this.lines.get(key) ?? { className, shipped, answers: new Map() };
    const answer = JSON.stringify(encodeValue(shortened(operation.result.shape, result, release)));
    line.answers.set(answer, (line.answers.get(answer) ?? new Set()).add(release));
    line.shipped ||= shipped;
    this.lines.set(key, line);
  }

  /** Replaces the folders of this name, and says what went into them. */
  write(source: string): string {
    const folders = [`spec/answers/more/${source}`, `spec/answers/${source}`];
    const files = new Map<string, string>();
    for (const [key, { className, shipped, answers }] of this.lines) {
      const path = `${folders[Number(shipped)]}/${className}.jsonl.gz`;
      const parts = [...answers].map(([text, releases]) => `"${[...releases].join(" ")}":${text}`);
      files.set(path, `${files.get(path) ?? ""}${key},"answers":{${parts.join()}}}\n`);
    }
    for (const folder of folders) {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
    }
    for (const [path, text] of files) writeFileSync(path, gzipSync(text, { level: 9 }));
    return `Wrote ${this.lines.size} inputs to ${folders.join(" and ")}.`;
  }
}
