import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

export function run(command: string, args: string[], options = {}) {
  return spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export function qmath3d(...args: string[]) {
  return run(process.execPath, [CLI, ...args]);
}

/**
 * A folder that lasts for one test file. Calling it gives a path there, and writes `content` to it.
 */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "qmath3d-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = "", content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
