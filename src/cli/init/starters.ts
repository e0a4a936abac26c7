// The text of a starter adapter.
import type { Operation } from "../../../spec/core/model";
import type { Selection } from "./selections";

export interface Starter {
  /** Without a selection, an operation is a comment, to be filled in. */
  entries: { operation: Operation; selection?: Selection }[];
  /** The command that tests the adapter. */
  command: string;
}

function parametersOf({ name, className, args }: Operation): string[] {
  const first = name.includes(".") && args[0]?.name === className ? 1 : 0;
  // There is no f among them, which is the function that rounds.
  return args.map((_, i) => (i < first ? "self" : "abcdeghijklmnopq"[i - first]));
}

/** It is the same in both languages. */
function expression(selection: Selection, parameters: string[]): string {
  if ("constant" in selection) return String(selection.constant);
  if ("items" in selection)
    return `[${selection.items.map((item) => expression(item, parameters)).join(", ")}]`;
  const [place, ...indices] = selection.path;
  const part = parameters[place] + indices.map((i) => `[${i}]`).join("");
  return selection.rounds ? `f(${part})` : part;
}

function table(
  { entries }: Starter,
  indent: string,
  comment: string,
  lambda: (parameters: string) => string,
): string {
  const lines = entries.map(({ operation, selection }) => {
    const parameters = parametersOf(operation);
    const start = `"${operation.signature}": ${lambda(parameters.join(", "))}`;
    if (selection) return `${indent}${start} ${expression(selection, parameters)},`;
    const result = operation.mutates ? "self, as it is afterwards" : operation.result.name;
    return `${indent}${comment} ${start} <${result}>,`;
  });
  return lines.join("\n");
}

function preface({ command }: Starter, comment: string): string {
  const lines = [
    "An adapter: it lets qmath3d ask your port for results, and compare them with Qt's. Run",
    "",
    `  ${command}`,
    "",
    "Each entry is one overload. A Qt value is a list of its numbers, as in [x, y, z], and",
    "docs/protocol.md in the package has the other forms. The first entries work as they stand.",
    "Make them call your port, and fill in the comments one by one. The rest counts as absent.",
  ];
  return lines.map((line) => `${comment} ${line}`.trimEnd()).join("\n");
}

export function javascriptStarter(starter: Starter, isCommonJs = false): string {
  return `${preface(starter, "//")}

// Rounds to a 32-bit float, as Qt does after each step in its classes of floats.
const f = Math.fround;

${isCommonJs ? "module.exports =" : "export default"} {
${table(starter, "  ", "//", (parameters) => `(${parameters}) =>`)}
};
`;
}

export function pythonStarter(starter: Starter): string {
  return `${preface(starter, "#")}

import ctypes
import json
import math
import sys


def f(x):
    """Rounds to a 32-bit float, as Qt does after each step in its classes of floats."""
    return ctypes.c_float(x).value


OPERATIONS = {
${table(starter, "    ", "#", (parameters) => `lambda ${parameters}`.trimEnd() + ":")}
}

# The rest speaks the protocol, and need not change. JSON has no NaN, infinity or -0, so they are text.


def decode(value):
    if isinstance(value, dict):
        ((kind, inner),) = value.items()
        return inner if kind in ("string", "string[]") else decode(inner)
    if isinstance(value, list):
        return [decode(item) for item in value]
    return float(value) if value in ("NaN", "Infinity", "-Infinity", "-0") else value


def encode(value):
    if isinstance(value, (list, tuple)):
        return [encode(item) for item in value]
    return json.dumps(value) if isinstance(value, float) and not math.isfinite(value) else value


def reply(request):
    if "protocol" in request:
        return {"protocol": 1, "signatures": list(OPERATIONS)}
    try:
        result = OPERATIONS[request["signature"]](*decode(request["args"]))
        return {"id": request["id"], "result": encode(result)}
    except Exception as error:
        return {"id": request["id"], "error": repr(error)}


for line in sys.stdin:
    print(json.dumps(reply(json.loads(line))), flush=True)
`;
}
