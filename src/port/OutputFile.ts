// A file that the command writes. Its first line holds a digest of the rest, by which the command
// knows a file of its own that nobody has edited.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { CannotRun, messageOf } from "../conformance/errors";

function stampOf(text: string): string {
  const digest = createHash("sha256").update(text).digest("hex").slice(0, 12);
  return `// Written by qmath3d port (${digest}). Once you edit it, only --force overwrites it.\n`;
}

export function isSameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => (existsSync(path) ? statSync(path) : undefined));
  return one && other ? one.dev === other.dev && one.ino === other.ino : resolve(a) === resolve(b);
}

export class OutputFile {
  constructor(
    readonly path: string,
    private readonly force: boolean,
  ) {}

  /** Throws unless the file may be written. Not even --force overwrites one of `inputs`. */
  guard(inputs: string[]): void {
    const { path } = this;
    if (inputs.some((input) => isSameFile(input, path)))
      throw new CannotRun(`${path} is an input of this run. Name another file.`);
    if (!existsSync(path)) return;
    if (!statSync(path).isFile()) throw new CannotRun(`${path} is not a file. Name one.`);
    if (this.force) return;
    // Git may have changed the ends of its lines.
    const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    const rest = text.slice(text.indexOf("\n") + 1);
    if (text === stampOf(rest) + rest) return;
    const reason = text.startsWith("// Written by qmath3d port")
      ? "was edited since this command wrote it"
      : "was not written by this command";
    throw new CannotRun(`${path} ${reason}. Give --force to overwrite it.`);
  }

  write(text: string, inputs: string[]): void {
    this.guard(inputs);
    const path = existsSync(this.path) ? realpathSync(this.path) : this.path;
    const draft = `${path}.${process.pid}.tmp`;
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, stampOf(text) + text, { flag: "wx" });
      renameSync(draft, path);
    } catch (error) {
      if (existsSync(draft)) rmSync(draft);
      throw new CannotRun(`Cannot write ${this.path}: ${messageOf(error)}`);
    }
  }
}
