// What the search looks through: each export and member, and each section of the guides.
import { Comment, ReflectionKind, type DeclarationReflection } from "typedoc";
import type { Operation } from "../../../spec/core/model";
import type { Section } from "../guides";
import { declarationsOf } from "../reference/clauses";
import type { Entry } from "./Search";

/** Where several classes have a member of one name, these come first, in this order. */
const CORE = [
  "QVector3D",
  "QVector2D",
  "QVector4D",
  "QMatrix4x4",
  "QQuaternion",
  "QSProjection",
  "QSProjection3D",
  "QSProjection2D",
];

function rankOf({ parent, inheritedFrom }: DeclarationReflection): number {
  if (parent!.kindOf(ReflectionKind.Module)) return 0;
  if (CORE.includes(parent!.name)) return 1 + CORE.indexOf(parent!.name);
  const isQtClass = parent!.kindOf(ReflectionKind.Class) && /^Q[A-Z]/.test(parent!.name);
  return 1 + CORE.length + (isQtClass ? 0 : 2) + Number(inheritedFrom !== undefined);
}

function commentOf(member: DeclarationReflection): string {
  const comments = [member, ...member.getAllSignatures()].map(({ comment }) =>
    Comment.combineDisplayParts(comment?.summary),
  );
  return [...new Set(comments)]
    .join(" ")
    .replace(/```[^]*?```/g, "")
    .replace(/\{@link (.*?)\}/g, "$1")
    .replace(/[`*]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** What C++ calls a member, from its declarations: `operator+=`, or `qRound` for `qRoundFloat`. */
function spellingsIn(declarations: string[]): string[] {
  const names = declarations.map(
    (text) => /(operator\s*(\(\)|[^\w\s(]+)|\w+)\s*\(/.exec(text)?.[1],
  );
  return [...new Set(names)].filter((name) => name !== undefined);
}

export function memberEntry(
  member: DeclarationReflection,
  url: string,
  operations: Operation[],
): Entry {
  const { name, parent } = member;
  const statements = operations.flatMap(({ clauses }) =>
    clauses.filter(({ holds }) => holds).map(({ statement }) => statement),
  );
  return {
    name,
    owner: parent!.kindOf(ReflectionKind.Module | ReflectionKind.Project) ? "" : parent!.name,
    cpp:
      name === "constructor"
        ? ""
        : spellingsIn(declarationsOf(operations))
            .filter((one) => one !== name && one !== parent!.name)
            .join(" "),
    text: [commentOf(member), ...new Set(statements)].join(" "),
    url,
    rank: rankOf(member),
  };
}

export function sectionEntry({ guide, heading, text, url }: Section): Entry {
  return {
    name: heading,
    owner: guide === heading ? "" : guide,
    cpp: "",
    text,
    url,
    rank: 0,
    isGuide: true,
  };
}
