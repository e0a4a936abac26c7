// The spec as Jest files: one for each class, with a test for each clause.
import type { Args, Clause, Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";
import { stored, type Type, type Value } from "../../spec/core/types";
import { operations, qtOperations } from "../../spec/index";
import { basisText } from "../../src/conformance/reporters/failureText";

function literal(value: Value): string {
  if (typeof value === "object") return `[${value.map(literal).join(", ")}]`;
  return typeof value === "string"
    ? JSON.stringify(value)
    : Object.is(value, -0)
      ? "-0"
      : String(value);
}

/** The code that makes an argument, if it is one expression. */
function construction({ name }: Type, value: Value): string | undefined {
  if (name === "number" || name === "boolean" || name === "string") return literal(value);
  if (/^Q(Vector.D|Point|Rect|Quaternion)/.test(name))
    return `new qt.${name}(${literal(value).slice(1, -1)})`;
  return undefined;
}

/** An example as the call that a user would write, where the operation is that simple. */
function plainExample(operation: Operation, args: Args, result: Value): string | undefined {
  const built = operation.args.map((type, i) => construction(type, args[i]));
  // The matchers compare tuples, which other results do not have.
  const isTuple = /^Q(Vector.D|PointF?|SizeF?|MarginsF?|RectF?|LineF?|Quaternion|Matrix.x.)$/;
  if (typeof result === "object" && !isTuple.test(operation.result.name)) return undefined;
  if (!operation.direct || built.includes(undefined) || !qtOperations.includes(operation))
    return undefined;
  const check = `${typeof result === "object" ? "toBeBitEqual" : "toBe"}(${literal(result)})`;
  const [owner, member] = operation.name.split(/\.|::/);
  if (!operation.name.includes(".")) {
    const callee = member === owner ? `new qt.${owner}` : `qt.${operation.name.replace("::", ".")}`;
    return `expect(${callee}(${built.join(", ")})).${check};`;
  }
  const call = `${member}(${built.slice(1).join(", ")})`;
  return `expect(${operation.mutates ? `after(${built[0]}, (it) => it.${call})` : `${built[0]}.${call}`}).${check};`;
}

function comment(text: string): string {
  return text.replace(/(.{1,94})(?: |$)/g, "// $1\n");
}

function clauseTest(operation: Operation, clause: Clause): string {
  const releases = qtOperations.includes(operation) ? clause.releases : [DEFAULT_RELEASE];
  const examples = clause.examples.map(([args, written]) => {
    const result = stored(operation.result.shape, written, releases[0]);
    return (
      plainExample(operation, args, result) ??
      `expect(call(qt, "${operation.signature}", ${literal(args)})).toEqual(${literal(result)});`
    );
  });
  const some = releases.length < RELEASES.length ? literal(releases).slice(1, -1) : "";
  const loop =
    examples.length > 0 ? `for (const qt of entries(${some})) {\n${examples.join("\n")}\n}\n` : "";
  const statement = clause.holds ? comment(`${clause.statement} (${basisText(clause)})`) : "";
  return `${statement}test("${clause.id}", async () => {\n${loop}await expectClause("${clause.id}");\n});\n`;
}

export function testFiles(): [path: string, text: string][] {
  return [...new Set(operations.map(({ className }) => className))].map((name) => {
    const body = operations
      .filter(({ className }) => className === name)
      .flatMap((operation) => operation.clauses.map((clause) => clauseTest(operation, clause)))
      .join("\n");
    const helpers = ["after", "call", "entries", "expectClause"].filter((helper) =>
      new RegExp(`[ (]${helper}\\(`).test(body.replace(/^\/\/.*/gm, "")),
    );
    const header = '// Generated from spec/ by "npm run generate". Change the spec, not this file.';
    return [
      `test/generated/${name}.test.ts`,
      `${header}\nimport { ${helpers.join(", ")} } from "../support/clauses";\n\n${body}`,
    ];
  });
}
