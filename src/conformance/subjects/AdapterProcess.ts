// A child process that answers each line with a line. Whatever it does wrong ends in a CannotRun
// that names the cause, and in the end of its whole process group.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { CannotRun, excerpt } from "../errors";

/** The longest reply, in characters. */
const LONGEST_LINE = 2 ** 20;
const STDERR_KEPT = 2000;
/** How long a process that should be ending gets to finish its output. */
const GRACE_MS = 500;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

interface Exchange {
  /** When the next line is due, for messages: "when asked for…". */
  awaited(): string;
  /** Takes a line, and says whether more are due. It throws for a line that is wrong. */
  accept(line: string): boolean;
  resolve(): void;
  reject(error: Error): void;
}

/** How messages speak of the process. */
export interface Wording {
  /** What starts a sentence about it. */
  subject: string;
  /** The likeliest cause of its silence, as a question. */
  silence: string;
}

export class AdapterProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<void>;
  private partialLine = "";
  private stderr = "";
  private exchange?: Exchange;
  private timer?: NodeJS.Timeout;
  private fault?: Promise<CannotRun>;
  private closing = false;

  /** Without `args`, `command` is a shell command line. */
  constructor(
    command: string,
    args: string[] | undefined,
    private readonly timeoutSeconds: number,
    private readonly wording: Wording,
  ) {
    this.child = spawn(command, args ?? [], {
      shell: !args,
      detached: process.platform !== "win32",
    });
    this.closed = new Promise((resolve) => this.child.on("close", () => resolve()));
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.stderr = (this.stderr + text).slice(-STDERR_KEPT);
    });
    // A closed input shows as an exit or a timeout, which say more.
    this.child.stdin.on("error", () => {});
    this.child.on("error", (error) => this.fail(`could not be started: ${error.message}`));
    this.child.on("exit", async (code, signal) => {
      await this.drained();
      if (!this.closing)
        this.fail(
          `${signal ? `was killed by ${signal}` : `exited with code ${code}`}${this.whileWaiting()}`,
        );
    });
    process.on("exit", this.kill);
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  /** Sends all the lines at once, and gives each reply to `accept` until it wants no more. */
  async request(lines: string[], handlers: Pick<Exchange, "awaited" | "accept">): Promise<void> {
    if (this.fault) throw await this.fault;
    return new Promise((resolve, reject) => {
      this.exchange = { ...handlers, resolve, reject };
      this.timer = setTimeout(() => {
        this.fail(
          `gave no reply for ${this.timeoutSeconds} s${this.whileWaiting()}. ${this.wording.silence}`,
        );
      }, 1000 * this.timeoutSeconds);
      this.child.stdin.write(`${lines.join("\n")}\n`);
    });
  }

  /** Ends its input, then the process. Throws if it misbehaved after its last reply. */
  async close(): Promise<void> {
    this.closing = true;
    this.child.stdin.end();
    await this.drained();
    await this.release();
    if (this.fault) throw await this.fault;
  }

  private whileWaiting(): string {
    return this.exchange ? ` ${this.exchange.awaited()}` : "";
  }

  private receive(text: string): void {
    const lines = text.split("\n");
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines[lines.length - 1];
    if (lines[0].length > LONGEST_LINE)
      this.fail(`wrote a line of more than ${LONGEST_LINE} characters`);
    for (const raw of lines.slice(0, -1)) {
      // Trimming drops a byte-order mark and a carriage return too.
      const line = raw.trim();
      if (line !== "" && !this.fault) this.receiveLine(line);
    }
  }

  private receiveLine(line: string): void {
    const { exchange } = this;
    try {
      if (!exchange) throw new Error("answered out of turn, with no request waiting");
      if (exchange.accept(line)) {
        this.timer?.refresh();
        return;
      }
      clearTimeout(this.timer);
      this.exchange = undefined;
      exchange.resolve();
    } catch (error) {
      this.fail(`${(error as Error).message}. It wrote: ${excerpt(line)}`);
    }
  }

  private fail(cause: string): void {
    if (this.fault) return;
    clearTimeout(this.timer);
    this.fault = this.release().then(() => {
      const stderr = this.stderr.trim();
      return new CannotRun(
        `${this.wording.subject} ${cause}\n${stderr ? `The end of its stderr:\n${stderr}` : "Its stderr was empty."}`,
      );
    });
    void this.fault.then(this.exchange?.reject);
  }

  private drained(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, GRACE_MS);
      void this.closed.then(() => resolve(clearTimeout(timer)));
    });
  }

  private async release(): Promise<void> {
    this.kill();
    await this.drained();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  private readonly kill = (): void => {
    process.off("exit", this.kill);
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    try {
      process.kill(-this.child.pid!, "SIGKILL");
    } catch {
      // The group has ended already, or this system has no groups.
      this.child.kill("SIGKILL");
    }
  };

  // The child has its own group, so a signal to ours does not reach it.
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.kill();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}
