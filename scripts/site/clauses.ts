// Adds to each member of the site its C++ declarations and its clauses, folded.
import { Comment, CommentTag, ReflectionKind, type DeclarationReflection } from "typedoc";
import type { Clause, Operation } from "../../spec/core/model";
import { RELEASES } from "../../spec/core/releases";
import { operations, qtOperations } from "../../spec/index";
import { basisText } from "../../src/conformance/reporters/failureText";
import { count } from "../../src/conformance/support/text";
import { markdownText } from "../generate/markdown";

function clauseItem(operation: Operation, clause: Clause): string {
  const releases =
    clause.releases.length === RELEASES.length
      ? "; every release"
      : `; Qt ${clause.releases.join(", ")}`;
  const allowance = clause.holds ? undefined : operation.tolerance;
  const scope = allowance?.always ? "Tolerance" : "Tolerance against glibc older than 2.41";
  const tolerance = allowance ? ` ${scope}: ${allowance.statement}` : "";
  return `- \`${clause.id}\`: ${markdownText(clause.statement + tolerance)} _(${basisText(clause)}${qtOperations.includes(operation) ? releases : ""})_`;
}

/**
 * The names under which the spec may list a member: by its own class, and by those it comes from.
 */
function specNames(member: DeclarationReflection): string[] {
  if (member.parent?.kindOf(ReflectionKind.Module)) return [member.name];
  const base = member.name === "constructor" ? undefined : member.inheritedFrom?.reflection;
  return [
    `${member.parent?.name}.${member.name}`,
    ...(base?.isDeclaration() ? specNames(base) : []),
  ];
}

export function addSpec(member: DeclarationReflection): void {
  const names = specNames(member);
  const own = operations.filter(({ members }) => members.some((name) => names.includes(name)));
  // What all overloads have in the spec goes under the last of them.
  const target = member.signatures?.at(-1) ?? member.getSignature ?? member;
  if (own.length === 0) return;
  const declarations = [...new Set(own.flatMap(({ cpp }) => cpp ?? []))];
  const clauses = own.flatMap((operation) =>
    operation.clauses.map((clause) => clauseItem(operation, clause)),
  );
  const title = [declarations.length > 0 && "C++ declaration", count(clauses.length, "clause")];
  const parts = [
    `<details class="clauses"><summary>${title.filter(Boolean).join(" and ")}</summary>`,
    declarations.length > 0 && `\`\`\`cpp\n${declarations.join("\n")}\n\`\`\``,
    clauses.join("\n"),
    "</details>",
  ];
  const text = `\n\n${parts.filter(Boolean).join("\n\n")}`;
  target.comment = new Comment(target.comment?.summary, [
    ...(target.comment?.blockTags ?? []),
    new CommentTag("@clauses", [{ kind: "text", text }]),
  ]);
}
