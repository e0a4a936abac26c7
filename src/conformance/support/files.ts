import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { TextDecoder } from "node:util";
import { gunzipSync } from "node:zlib";
import { CannotRun, messageOf } from "../errors";

/** The most that a file of answers or known failures may hold, unpacked. */
const LARGEST_FILE = 256 * 2 ** 20;

/** A path within this package. Every bundle lies in dist/. */
export function packagePath(path: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), "..", path);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version;
}

function decode(bytes: Buffer): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    return decode(gunzipSync(bytes, { maxOutputLength: LARGEST_FILE }));
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new Error("it is not UTF-8, nor UTF-16 with a byte-order mark");
  return text;
}

/**
 * The trimmed lines of a text file. It may be gzipped, and have a byte-order mark and any line
 * ends.
 */
export function readLines(path: string): string[] {
  try {
    if (statSync(path).size > LARGEST_FILE)
      throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MiB`);
    return decode(readFileSync(path))
      .split(/\r\n|\r|\n/)
      .map((line) => line.trim());
  } catch (error) {
    throw new CannotRun(`Cannot read ${path}: ${messageOf(error)}`);
  }
}
