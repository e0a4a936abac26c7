// Runs `qmath3d port` as a user does, and compiles what it writes.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { qmath3d, run } from "../support/command";

export const MINUTES = 60000;

/** The report, and the exit code. */
export function port(...args: string[]) {
  const { stdout, stderr, status } = qmath3d("port", ...args);
  return { report: stdout || stderr, status };
}

/** Every line of a report but those on functions that agree. */
export function complaints(report: string) {
  return report
    .split("\n")
    .filter((line) =>
      /^(DIFFERS|Refused|Not checked|INCOMPLETE)|could not|^ {2}\S.*:\d+: |^ {2}(C\+\+|port|The port)/.test(
        line,
      ),
    );
}

/** A folder within the checkout, where `qmath3d` can be imported by name. */
export function outputFolder(name: string) {
  const folder = resolve("build/port-tests", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return (file = "", content?: string) => {
    if (content !== undefined) writeFileSync(resolve(folder, file), content);
    return resolve(folder, file);
  };
}

/** What `tsc --strict` says of these files. */
export function typeErrors(...files: string[]) {
  const flags = "--ignoreConfig --strict --noEmit --skipLibCheck --target es2022 --module preserve";
  return run("npx", ["--no", "--", "tsc", ...flags.split(" "), ...files]).stdout;
}
