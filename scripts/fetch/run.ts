import { execFileSync } from "node:child_process";

export function run(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
}

/** What a failed command said, or else the error's own message. */
export function causeOf(error: unknown): string {
  const { stderr, message } = error as Error & { stderr?: string };
  return stderr?.trim() || message;
}
