// Runs the compilers. No command goes through a shell, so a path or a flag stays one argument.
import { spawn } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { CannotRun } from "../conformance/errors";

/** More output than this would not fit the memory that the command allows itself. */
const MOST_BYTES = 300e6;

export interface Finished {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

export function execute(
  program: string,
  args: string[],
  options: { input?: Uint8Array; env?: NodeJS.ProcessEnv; cwd?: string } = {},
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, LC_ALL: "C", ...options.env };
    const child = spawn(program, args, { env, cwd: options.cwd });
    const chunks: Buffer[] = [];
    let size = 0;
    let stderr = "";
    child.stdout.on("data", (chunk: Buffer) => {
      if ((size += chunk.length) <= MOST_BYTES) return chunks.push(chunk);
      child.kill();
      return reject(
        new CannotRun(
          `${program} wrote more than ${MOST_BYTES / 1e6} MB. If the file includes a large library, name its folder with -isystem in place of -I.`,
        ),
      );
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      if (stderr.length < 1e7) stderr += text;
    });
    child.on("error", (error) => reject(new CannotRun(`Cannot run ${program}: ${error.message}`)));
    child.on("close", (code) => resolve({ ok: code === 0, stdout: Buffer.concat(chunks), stderr }));
    child.stdin.on("error", () => {}).end(options.input);
  });
}

/** Whether a program of this name is on the PATH. */
export function isInstalled(name: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
