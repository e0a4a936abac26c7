// Prints what the user has to write: interfaces, abstract methods, and what is supplied.
import { isScalar } from "../model";
import { indented } from "./Js";
import { isReserved } from "./Names";
import type { OutsideMember } from "./outside";
import { typeName } from "./typeNames";
import type { Uses, Writer } from "./Writer";

export function signatureOf(
  w: Writer,
  { name, parameters, result, isField }: OutsideMember,
): string {
  if (isField) return `readonly ${name}: ${typeName(w, result)};`;
  const list = parameters.map(({ name: given, type, isOutput }) => {
    const typed =
      isOutput && isScalar(type)
        ? typeName(w, { ...type, kind: "pointer", to: type }, true)
        : typeName(w, type);
    return `${isReserved(given) ? `${given}_` : given}: ${typed}`;
  });
  return `${name}(${list.join(", ")}): ${typeName(w, result)};`;
}

/** The signatures of these members, with the overloads of each name together. */
export function signaturesOf(w: Writer, members: OutsideMember[]): string[] {
  const names = [...new Set(members.map(({ name }) => name))];
  return [
    ...new Set(
      names.flatMap((name) =>
        members.filter((member) => member.name === name).map((member) => signatureOf(w, member)),
      ),
    ),
  ];
}

/** An outside class and those that the code takes it for. */
export function ancestry(cpp: string, { kinship }: Uses): string[] {
  const bases = [...kinship].flatMap((pair) =>
    pair.startsWith(`${cpp} `) ? pair.slice(cpp.length + 1) : [],
  );
  return [cpp, ...bases.flatMap((base) => ancestry(base, { kinship } as Uses))];
}

function block(head: string, lines: string[], end = "}"): string[] {
  return lines.length > 0 ? [`${head} {`, ...indented(lines), end] : [`${head} {${end}`];
}

export function printInterfaces(w: Writer, members: OutsideMember[], uses: Uses): string[][] {
  const interfaces = [...uses.interfaces].sort().map((cpp) => {
    const family = ancestry(cpp, uses);
    const name = w.job.names.ofInterface(cpp);
    const lines = signaturesOf(
      w,
      members.filter(({ host }) => family.includes(host as string)),
    );
    return block(`export interface ${name}`, [
      ...lines,
      ...(uses.copiedInterfaces.has(cpp) ? [`clone(): ${name};`] : []),
    ]);
  });
  const supplied = members.filter(({ host }) => !host);
  if (supplied.length === 0) return interfaces;
  const groups = [...new Set(supplied.map(({ group }) => group))].sort().flatMap((group) => {
    const lines = signaturesOf(
      w,
      supplied.filter((member) => member.group === group),
    );
    return group ? block(`${group}:`, lines, "};") : lines;
  });
  return [
    ...interfaces,
    [
      "/** The functions from outside that this file calls. `create` is a constructor. */",
      ...block("export interface Outside", groups),
    ],
    ["let outside: Outside;"],
    [
      "/** Call this before anything else here. */",
      "export function supply(functions: Outside): void {",
      "  outside = functions;",
      "}",
    ],
  ];
}
