// Builds site/ from typedoc.json, adding to each member its C++ declarations and its clauses.
import { cpSync } from "node:fs";
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  DeclarationReflection,
  DocumentReflection,
  JSX,
  ReflectionKind,
  type ProjectReflection,
} from "typedoc";
import type { Clause, Operation } from "../spec/core/model";
import { RELEASES } from "../spec/core/releases";
import { operations, qtOperations } from "../spec/index";
import { basisText } from "../src/conformance/reporters/display";
import { markdownText } from "./generate/pages";

function clauseItem(operation: Operation, clause: Clause): string {
  const releases =
    clause.releases.length === RELEASES.length
      ? "; every release"
      : `; Qt ${clause.releases.join(", ")}`;
  const tolerance =
    !clause.holds && operation.tolerance
      ? ` Against glibc older than 2.41, ${operation.tolerance.statement}`
      : "";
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

function addSpec(member: DeclarationReflection): void {
  const names = specNames(member);
  const own = operations.filter(({ members }) => members.some((name) => names.includes(name)));
  // What all overloads have in the spec goes under the last of them.
  const target = member.signatures?.at(-1) ?? member.getSignature ?? member;
  if (own.length === 0) return;
  const declarations = [...new Set(own.flatMap(({ cpp }) => cpp ?? []))];
  const cpp = declarations.length > 0 ? `\`\`\`cpp\n${declarations.join("\n")}\n\`\`\`` : "";
  const clauses = own.flatMap((operation) =>
    operation.clauses.map((clause) => clauseItem(operation, clause)),
  );
  target.comment = new Comment(target.comment?.summary, [
    ...(target.comment?.blockTags ?? []),
    ...(cpp ? [new CommentTag("@replaces", [{ kind: "code", text: cpp }])] : []),
    new CommentTag("@clauses", [{ kind: "text", text: clauses.join("\n") }]),
  ]);
}

/** Names each guide by its heading, not its file. */
function nameByHeading(page: DocumentReflection): void {
  page.name = /^# (.*)/m.exec(Comment.combineDisplayParts(page.content))?.[1] ?? page.name;
}

function complete(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    if (reflection instanceof DeclarationReflection) addSpec(reflection);
    if (reflection instanceof DocumentReflection) nameByHeading(reflection);
  }
}

const app = await Application.bootstrapWithPlugins();
// Last, so that inherited comments are in place.
app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => complete(project), -1000);
app.renderer.hooks.on("sidebar.begin", (context) =>
  JSX.createElement(
    "nav",
    { class: "tsd-navigation" },
    JSX.createElement(
      "a",
      { href: context.relativeURL("surface/index.html") },
      "Live example: a surface plot",
    ),
  ),
);

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateOutputs(project);
  cpSync("build/surface", "site/surface", { recursive: true });
}
process.exitCode = !project || app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
