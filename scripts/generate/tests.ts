// The spec as Jest files, one for each class: a test for each clause that says something, with its
// examples as real calls, and then a table of the clauses that ask for the judge's bits.
import type { Clause, Operation } from "../../spec/core/model";
import { DEFAULT_RELEASE, releasesText, type Release } from "../../spec/core/releases";
import { stored, type Value } from "../../spec/core/types";
import { operations, qtOperations } from "../../spec/index";
import { basisText } from "../../src/conformance/reporters/failureText";
import { apiOf } from "../../src/conformance/subjects/package";
import { literal } from "./example/contents";
import { Names, exportsIn, linesOf, type Case, type Check, type Line } from "./example/index";

const HEADER = `/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.`;

const ASSERTIONS: Record<Check["relation"], (code: string, expected: string) => string> = {
  is: (code, expected) => `expect(${code}).toBe(${expected})`,
  numbers: (code, expected) => `expect(${code}).toBeBitEqual(${expected})`,
  holds: (code, expected) => `expect(${code}).toHold(${expected})`,
  hex: (code, expected) => `expect(${code}).toBeBytes(${expected})`,
  length: (code, expected) => `expect(${code}).toHaveLength(${expected})`,
  contains: (code, expected) => `expect(${code}).toContain(${expected})`,
};

function statement({ code, check, throws }: Line): string {
  if (throws) return `expect(() => ${code}).toThrow(${throws === "Error" ? "" : throws});`;
  if (!check && /^[\w.]+$/.test(code)) return "";
  return `${check ? ASSERTIONS[check.relation](code, literal(check.expected)) : code};`;
}

function comment(text: string): string {
  return text.replace(/(.{1,97})(?: |$)/g, "// $1\n");
}

/** KMatplot's operations are the same beside every release, so they run beside one. */
function releasesOf(operation: Operation, clause: Clause): readonly Release[] {
  return qtOperations.includes(operation) ? clause.releases : [DEFAULT_RELEASE];
}

function rangeOf(operation: Operation, releases: readonly Release[]): string {
  return qtOperations.includes(operation) ? `"Qt ${releasesText(releases)}"` : '"KMatplot"';
}

function exampleCode(one: Case & { expected: Value }, names: Names): string[] {
  const lines = linesOf(one, names);
  if (lines.some(({ check, throws }) => check || throws)) return lines.map(statement);
  const code = lines.map((line) => line.code).join("; ");
  if (one.expected === "nothing") return [`expect(() => { ${code} }).not.toThrow();`];
  // The spec works this result out from what the calls give, and `testClause` compares that.
  return code ? [comment(`${code} gives ${literal(one.expected)}.`).trim()] : [];
}

function examplesCode(operation: Operation, clause: Clause, releases: readonly Release[]): string {
  const names = new Names();
  const blocks = clause.examples.flatMap(([args, written]) => {
    // A number that is a double in one release and a float in another is expected as each holds it.
    const storedIn = (release: Release): Value => stored(operation.result.shape, written, release);
    const forms = [...new Set(releases.map((release) => literal(storedIn(release))))];
    return forms.map((form) => {
      const some = releases.filter((release) => literal(storedIn(release)) === form);
      const lines = exampleCode(
        { operation, args, expected: storedIn(some[0]), releases: some },
        names,
      );
      return forms.length > 1 ? [`if (isIn(${rangeOf(operation, some)})) {`, ...lines, "}"] : lines;
    });
  });
  const gap = blocks.some(({ length }) => length > 1) ? "\n\n" : "\n";
  return blocks
    .map((lines) => lines.join("\n"))
    .join(gap)
    .trim();
}

function clauseTest(operation: Operation, clause: Clause): string {
  const releases = releasesOf(operation, clause);
  const code = examplesCode(operation, clause, releases);
  const used = exportsIn(code.replace(/^\/\/.*/gm, ""), { ...apiOf(releases.at(-1)!), isIn: true });
  const examples =
    code && `, (${used.length > 0 ? `{ ${used.join(", ")} }` : ""}) => {\n${code}\n}`;
  const says = comment(`${clause.statement} (${basisText(clause)})`);
  return `${says}testClause("${clause.id}", ${rangeOf(operation, releases)}${examples});\n`;
}

function exactTable(own: Operation[]): string {
  const exact = own.flatMap((operation) =>
    operation.clauses.filter(({ holds }) => !holds).map((clause) => ({ operation, clause })),
  );
  const statements = new Set(exact.map(({ clause }) => clause.statement));
  const rows = exact.map(
    ({ operation, clause }) =>
      `["${clause.id}", ${rangeOf(operation, releasesOf(operation, clause))}],\n`,
  );
  return rows.length > 0
    ? `${comment([...statements].join(" "))}testExactClauses([\n${rows.join("")}]);\n`
    : "";
}

export function testFiles(): [path: string, text: string][] {
  return [...new Set(operations.map(({ className }) => className))].map((name) => {
    const own = operations.filter(({ className }) => className === name);
    const tests = own.flatMap((operation) =>
      operation.clauses.filter(({ holds }) => holds).map((clause) => clauseTest(operation, clause)),
    );
    const table = exactTable(own);
    const helpers = [tests.length > 0 && "testClause", table && "testExactClauses"].filter(Boolean);
    const imports = `import { ${helpers.join(", ")} } from "../support/generated";\n`;
    return [
      `test/generated/${name}.test.ts`,
      [`${HEADER}\n${imports}`, ...tests, table].join("\n"),
    ];
  });
}
