// The process behind --module: it loads the file named by its argument and serves it as an adapter.
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { operationFor } from "../../spec/index";
import { CannotRun } from "../conformance/errors";
import { decodeArgs, encodeValue, signatureOf } from "../conformance/json";
import { isValue } from "../conformance/subject";
import { exportsSubject, type DirectSubject } from "../conformance/subjects/inProcess";
import { PROTOCOL_VERSION } from "../conformance/subjects/protocol";

function answerRequest(
  subject: DirectSubject,
  { id, op, args }: { id: number; op: string; args: unknown[] },
): object {
  const operation = operationFor(signatureOf(op, args));
  const [outcome] = subject.run(operation, [decodeArgs(operation, args)]);
  return isValue(outcome) ? { id, result: encodeValue(outcome) } : { id, ...outcome };
}

const send = process.stdout.write.bind(process.stdout);
// What the module prints must not be taken for a reply.
process.stdout.write = process.stderr.write.bind(process.stderr);

try {
  const subject = exportsSubject(await import(pathToFileURL(process.argv[2]).href));
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    const reply =
      "protocol" in request ? { protocol: PROTOCOL_VERSION } : answerRequest(subject, request);
    send(`${JSON.stringify(reply)}\n`);
  }
  process.exit(0);
} catch (error) {
  console.error(error instanceof CannotRun ? error.message : error);
  process.exit(2);
}
