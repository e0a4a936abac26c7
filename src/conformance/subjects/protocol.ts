// The harness's side of the adapter protocol. docs/protocol.md is the contract.
import type { Args, Operation } from "../../../spec/core/model";
import type { Shape } from "../../../spec/core/types";
import { CannotRun, excerpt, messageOf } from "../errors";
import { AdapterProcess } from "./AdapterProcess";
import { declaredOperations } from "./declared";
import { decodeValue, encodeArgs } from "./json";
import { absentFor, type ObjectQuestion, type Outcome, type Subject } from "./subject";

export const PROTOCOL_VERSION = 1;
export const DEFAULT_TIMEOUT = 10;

/** A subject in a process of its own. Call `close` when done with it. */
export interface ProcessSubject extends Subject {
  /** Ends the process and any that it started. */
  close(): Promise<void>;
}

function parseReply(line: string): Record<string, unknown> {
  try {
    const reply = JSON.parse(line);
    if (reply?.constructor?.name === "Object") return reply;
  } catch {
    // Reported below, like any other line that is no object.
  }
  const hint = /\b(nan|inf|infinity)\b/i.test(line)
    ? 'write "NaN", "Infinity" and "-Infinity" as strings'
    : "send logs to stderr";
  throw new Error(`printed something that is not a JSON object (${hint})`);
}

function outcomeOf(shape: Shape, reply: Record<string, unknown>): Outcome {
  if (reply.unsupported === true) return absentFor(reply.reason);
  if (typeof reply.error === "string") return { error: excerpt(reply.error, 500) };
  if (!("result" in reply))
    throw new Error('sent a reply with no "result", "error" or "unsupported"');
  try {
    return decodeValue(shape, reply.result);
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** The requests and replies of one process. */
export class Connection {
  private nextId = 1;

  /** `awaiting` words a request for a message about the reply that did not come. */
  constructor(
    readonly adapter: AdapterProcess,
    private readonly awaiting: (request: string, operation: Operation, args: Args) => string,
  ) {}

  async greet(awaited: string): Promise<Record<string, unknown>> {
    let greeting: Record<string, unknown> = {};
    await this.adapter.request([JSON.stringify({ protocol: PROTOCOL_VERSION })], {
      awaited: () => awaited,
      accept(line): boolean {
        greeting = parseReply(line);
        if (greeting.protocol !== PROTOCOL_VERSION)
          throw new Error(`did not greet with {"protocol": ${PROTOCOL_VERSION}}`);
        return false;
      },
    });
    return greeting;
  }

  /** Asks for each case's result, or the module host for something else about it, which is text. */
  async ask(
    operation: Operation,
    cases: readonly Args[],
    about?: "absence" | ObjectQuestion,
  ): Promise<Outcome[]> {
    const { name: op, signature, result } = operation;
    const firstId = this.nextId;
    // New keys go last: the order is promised.
    const requests = cases.map((args) =>
      JSON.stringify({
        id: this.nextId++,
        op,
        args: encodeArgs(operation, args),
        signature,
        about,
      }),
    );
    const outcomes: Outcome[] = [];
    if (cases.length === 0) return outcomes;
    try {
      await this.adapter.request(requests, {
        awaited: () => this.awaiting(requests[outcomes.length], operation, cases[outcomes.length]),
        accept(line): boolean {
          const reply = parseReply(line);
          if (reply.id !== firstId + outcomes.length)
            throw new Error(
              `answered out of turn: the reply to id ${firstId + outcomes.length} was due`,
            );
          return outcomes.push(outcomeOf(about ? "string" : result.shape, reply)) < cases.length;
        },
      });
    } catch (error) {
      if (error instanceof CannotRun) error.outcomes = outcomes;
      throw error;
    }
    return outcomes;
  }
}

/**
 * Starts a shell command that speaks the adapter protocol. It has `timeoutSeconds` for each reply.
 */
export async function execSubject(
  command: string,
  timeoutSeconds = DEFAULT_TIMEOUT,
): Promise<ProcessSubject> {
  const adapter = new AdapterProcess(command, undefined, timeoutSeconds, {
    subject: "The adapter",
    silence: "Does it flush its output after each line?",
  });
  const connection = new Connection(adapter, (request) => `when asked for ${excerpt(request)}`);
  const { name, glibc, signatures } = await connection.greet("when asked for its greeting");
  let declared: ReadonlySet<Operation> | undefined;
  try {
    declared = declaredOperations(signatures);
  } catch (error) {
    await adapter.close();
    throw error;
  }
  return {
    declared,
    name: typeof name === "string" ? excerpt(name) : command,
    glibc: typeof glibc === "string" ? glibc : undefined,
    close: () => adapter.close(),
    run: (operation, cases) => connection.ask(operation, cases),
  };
}
