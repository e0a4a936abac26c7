// The process behind --module: it loads a file and serves it as an adapter.
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { operationFor } from "../../../spec/index";
import { CannotRun, messageOf } from "../errors";
import type { InspectedSubject } from "./direct";
import { inspectExports } from "./exports";
import { decodeArgs, encodeValue } from "./json";
import type { HostGreeting } from "./module";
import { PROTOCOL_VERSION } from "./protocol";
import { isValue, type ObjectQuestion, type Outcome } from "./subject";

interface Request {
  id: number;
  signature: string;
  args: unknown[];
  about?: "absence" | ObjectQuestion;
}

function outcomeOf(subject: InspectedSubject, { signature, args, about }: Request): Outcome {
  const operation = operationFor(signature);
  if (about === "absence") return subject.absence(operation) ?? "";
  const cases = [decodeArgs(operation, args)];
  return (
    about ? subject.objectFaults!(operation, cases, about) : subject.run(operation, cases)
  )[0];
}

/** What went wrong in loading, with the places that are in the module's own files. */
function loadError(error: unknown): string {
  if (error instanceof CannotRun) return error.message;
  const places = String((error as Error | undefined)?.stack)
    .split("\n")
    .filter(
      (line) => /^\s+at |^\S+:\d+$/.test(line) && !/node:|module-host|node_modules/.test(line),
    );
  return [messageOf(error), ...places.slice(0, 3)].join("\n");
}

export async function hostModule(path: string): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  const send = (reply: object): boolean => write(`${JSON.stringify(reply)}\n`);
  // What the module prints must not be taken for a reply.
  process.stdout.write = process.stderr.write.bind(process.stderr);

  let subject: InspectedSubject | undefined;
  let greeting: HostGreeting;
  try {
    subject = inspectExports(await import(pathToFileURL(path).href));
    greeting = {
      exports: subject.exports?.slice(0, 1000),
      hasClasses: "objectFaults" in subject,
      signatures: subject.declared && [...subject.declared].map(({ signature }) => signature),
    };
  } catch (error) {
    greeting = { error: loadError(error) };
  }

  createInterface({ input: process.stdin })
    .on("line", (line) => {
      const request = JSON.parse(line);
      if ("protocol" in request) return send({ protocol: PROTOCOL_VERSION, ...greeting });
      const outcome = outcomeOf(subject!, request);
      return send({
        id: request.id,
        ...(isValue(outcome) ? { result: encodeValue(outcome) } : outcome),
      });
    })
    .on("close", () => process.exit(0));
}
