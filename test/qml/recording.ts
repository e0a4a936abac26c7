// Real QML's answers to a short run of the script. `npm run record:qml` writes them.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { casesFor } from "./cases";
import type { Release } from "./members";
import { scriptOf } from "./script";

const FILE = "test/qml/answers.json.br";

export interface Recording {
  /** The version of Qt that answered. */
  version: string;
  /** The hash of the script that it ran. */
  script: string;
  answers: string[];
}

export function recordedRun(release: Release) {
  const cases = casesFor(release, 1, 30);
  const script = scriptOf(cases);
  return { cases, script, hash: createHash("sha256").update(script).digest("hex") };
}

export function readRecordings(): Record<Release, Recording> {
  return JSON.parse(brotliDecompressSync(readFileSync(FILE)).toString());
}

// Brotli's window, unlike gzip's, reaches back to the release before, which mostly says the same.
export function writeRecordings(recordings: Record<string, Recording>) {
  writeFileSync(FILE, brotliCompressSync(JSON.stringify(recordings)));
}
