// What the commands that run a subject share.
import type { ConformOptions } from "../conformance/conform";
import { CannotRun } from "../conformance/errors";
import { moduleSubject } from "../conformance/subjects/module";
import { execSubject, type ProcessSubject } from "../conformance/subjects/protocol";
import type { Subject } from "../conformance/subjects/subject";
import type { Flags } from "./flags";

/** Checks the flags that name a subject, and gives the function that starts it, if they name one. */
export function subjectOf(flags: Flags): (() => Promise<ProcessSubject>) | undefined {
  const { module: path, exec: command, timeout } = flags;
  if (path && command) throw new CannotRun("Give --module or --exec, not both.");
  if (path) return () => moduleSubject(path, timeout);
  return command ? (): Promise<ProcessSubject> => execSubject(command, timeout) : undefined;
}

/** Runs `use` with the subject that `start` gives, if any, and then ends it. */
export async function withSubject<T>(
  start: ReturnType<typeof subjectOf>,
  use: (subject?: Subject) => Promise<T>,
): Promise<T> {
  const subject = await start?.();
  try {
    return await use(subject);
  } finally {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    await subject?.close();
  }
}

/**
 * Shows progress on stderr once a run proves long: in place on a terminal, and now and then in a
 * log.
 */
export function progress(): ConformOptions["onProgress"] {
  const { isTTY, columns = 80 } = process.stderr;
  let due = Date.now() + (isTTY ? 1000 : 15000);
  return (signature, done, total) => {
    if (Date.now() < due) return;
    due = Date.now() + (isTTY ? 200 : 15000);
    const line = `Operation ${done + 1} of ${total}: ${signature}`;
    process.stderr.write(isTTY ? `\r\x1b[K${line.slice(0, columns - 1)}` : `${line}\n`);
  };
}

/** Writes to stdout no faster than it is read. */
export async function print(text: string): Promise<void> {
  // A write that fails ends the process, from the listener that main() adds.
  await new Promise<void>((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

export const EXIT_CODES = { conforms: 0, mismatch: 1, "nothing tested": 2 };
