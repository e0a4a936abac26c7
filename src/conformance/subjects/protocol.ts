// The harness's side of the adapter protocol. docs/protocol.md is the contract.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Operation } from "../../../spec/core/model";
import { CannotRun, excerpt, messageOf } from "../errors";
import { packagePath } from "../files";
import { decodeValue, encodeArgs } from "../json";
import { UNSUPPORTED, type Outcome, type Subject } from "../subject";
import { AdapterProcess } from "./AdapterProcess";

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

function outcomeOf(operation: Operation, reply: Record<string, unknown>): Outcome {
  if (reply.unsupported === true) return UNSUPPORTED;
  if (typeof reply.error === "string") return { error: excerpt(reply.error, 500) };
  if (!("result" in reply))
    throw new Error('sent a reply with no "result", "error" or "unsupported"');
  try {
    return decodeValue(operation.result.shape, reply.result);
  } catch (error) {
    return { error: messageOf(error) };
  }
}

async function connect(adapter: AdapterProcess, fallbackName: string): Promise<ProcessSubject> {
  let greeting: Record<string, unknown> = {};
  await adapter.request([JSON.stringify({ protocol: PROTOCOL_VERSION })], {
    awaited: () => "its greeting",
    accept(line): boolean {
      greeting = parseReply(line);
      if (greeting.protocol !== PROTOCOL_VERSION)
        throw new Error(`did not greet with {"protocol": ${PROTOCOL_VERSION}}`);
      return false;
    },
  });
  let nextId = 1;
  return {
    name: typeof greeting.name === "string" ? excerpt(greeting.name) : fallbackName,
    glibc: typeof greeting.glibc === "string" ? greeting.glibc : undefined,
    close: () => adapter.close(),
    async run(operation, cases): Promise<Outcome[]> {
      const firstId = nextId;
      const requests = cases.map((args) =>
        JSON.stringify({ id: nextId++, op: operation.name, args: encodeArgs(operation, args) }),
      );
      const outcomes: Outcome[] = [];
      if (cases.length === 0) return outcomes;
      await adapter.request(requests, {
        awaited: () => excerpt(requests[outcomes.length]),
        accept(line): boolean {
          const reply = parseReply(line);
          if (reply.id !== firstId + outcomes.length)
            throw new Error(
              `answered out of turn: the reply to id ${firstId + outcomes.length} was due`,
            );
          return outcomes.push(outcomeOf(operation, reply)) < cases.length;
        },
      });
      return outcomes;
    },
  };
}

/**
 * Starts a shell command that speaks the adapter protocol. It has `timeoutSeconds` for each reply.
 */
export function execSubject(
  command: string,
  timeoutSeconds = DEFAULT_TIMEOUT,
): Promise<ProcessSubject> {
  return connect(new AdapterProcess(command, undefined, timeoutSeconds), command);
}

/**
 * Loads an ESM or CommonJS file, as for {@link exportsSubject}, in a process of its own, so that it
 * cannot hang or end the run unseen.
 */
export async function moduleSubject(
  path: string,
  timeoutSeconds = DEFAULT_TIMEOUT,
): Promise<ProcessSubject> {
  if (!existsSync(path)) throw new CannotRun(`There is no module at ${resolve(path)}`);
  return connect(
    new AdapterProcess(
      process.execPath,
      [packagePath("dist/module-host.js"), resolve(path)],
      timeoutSeconds,
    ),
    path,
  );
}
