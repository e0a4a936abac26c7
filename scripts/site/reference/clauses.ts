// A member's C++ declarations and clauses, folded.
import type { Clause, Operation } from "../../../spec/core/model";
import { releasesText } from "../../../spec/core/releases";
import { qtOperations } from "../../../spec/index";
import { basisText } from "../../../src/conformance/reporters/failureText";
import { count } from "../../../src/conformance/support/text";
import { markdownText } from "../../generate/markdown";

function clauseItem(operation: Operation, clause: Clause): string {
  const releases = qtOperations.includes(operation) ? `; Qt ${releasesText(clause.releases)}` : "";
  const allowance = clause.holds ? undefined : operation.tolerance;
  const scope = allowance?.always ? "Tolerance" : "Tolerance against glibc older than 2.41";
  const tolerance = allowance ? ` ${scope}: ${allowance.statement}` : "";
  return `- \`${clause.id}\`: ${markdownText(clause.statement + tolerance)} _(${basisText(clause)}${releases})_`;
}

export function declarationsOf(operations: Operation[]): string[] {
  return [...new Set(operations.flatMap(({ cpp }) => cpp ?? []))];
}

export function clausesMarkdown(operations: Operation[]): string {
  const declarations = declarationsOf(operations);
  const clauses = operations.flatMap((operation) =>
    operation.clauses.map((clause) => clauseItem(operation, clause)),
  );
  const title = [declarations.length > 0 && "C++ declaration", count(clauses.length, "clause")];
  return [
    `<details class="clauses"><summary>${title.filter(Boolean).join(" and ")}</summary>`,
    declarations.length > 0 && `\`\`\`cpp\n${declarations.join("\n")}\n\`\`\``,
    clauses.join("\n"),
    "</details>",
  ]
    .filter(Boolean)
    .join("\n\n");
}
