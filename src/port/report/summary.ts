// What was translated, refused and checked, as text, and the exit code that follows from it.
import { relative } from "node:path";
import { count } from "../../conformance/support/text";
import type { Excuse } from "../check/Checker";
import type { CheckResult, Tally } from "../check/index";
import type { Entity, Fn } from "../model";
import { isAbstract } from "../translate/outside";
import type { Selection } from "../translate/Selection";

const EXCUSES: Record<Excuse, string> = {
  undefined: "the C++ crashes or is undefined",
  endless: "the C++ runs too long",
  unset: "the C++ reads memory that it never set",
  unported: "Qt clips with QPainterPath there, so the package throws",
  oversize: "a size or an index does not fit an int, so the translation throws",
  lastBit: "only the last bit of a C function differs",
};

function place({ job }: Selection, offset: number): string {
  const { file, line } = job.facts.program.unit.locate(offset);
  const near = relative(".", file);
  return `${near.startsWith("../..") ? file : near}:${line}`;
}

function nameOf(entity: Entity, all: Entity[]): string {
  const isOverloaded =
    entity.kind === "function" &&
    all.some((other) => other !== entity && other.qualified === entity.qualified);
  return isOverloaded
    ? `${entity.qualified}(${entity.parameters.map(({ type }) => type.cpp).join(", ")})`
    : entity.qualified || "an unnamed type";
}

/** What was asked for and refused, and the refusals that led to those. */
export function refusedOf({ job, wanted, members }: Selection): Entity[] {
  const left = members.flatMap(({ fn }) => (fn && job.refused.has(fn) ? fn : []));
  const all = new Set([...[...wanted].filter((entity) => job.refused.has(entity)), ...left]);
  for (const entity of all) {
    const { needs } = job.refused.get(entity)!;
    if (needs && job.refused.has(needs)) all.add(needs);
  }
  return [...all].sort((a, b) => a.span.from - b.span.from);
}

function reasonFor(selection: Selection, entity: Entity): string {
  const { message, span } = selection.job.refused.get(entity)!;
  return `${place(selection, span!.from)}: ${message}.`;
}

export function refusalLines(selection: Selection, refused = refusedOf(selection)): string[] {
  return refused.flatMap((entity) => {
    const isLeft =
      entity.kind === "function" &&
      isAbstract(selection.job, entity) &&
      selection.members.some(({ fn }) => fn === entity);
    return [
      `Refused: ${nameOf(entity, refused)}${isLeft ? ", which is now an abstract method for you to write" : ""}`,
      `  ${reasonFor(selection, entity)}`,
    ];
  });
}

/** What the user must know of a translation that is not refused. */
export function noteLines(selection: Selection): string[] {
  const { starts, uses, members, job } = selection;
  const unknown = [...starts].flatMap(([{ qualified }, { obstacle }]) => {
    if (!obstacle) return [];
    const where = obstacle.span ? `${place(selection, obstacle.span.from)}: ` : "";
    return `How the fields of ${qualified} start is unknown, so its constructor takes them from you. ${where}${obstacle.message}.`;
  });
  const hosts = members.map(({ host, group, name }) =>
    typeof host === "object"
      ? `${host.name}.${name}`
      : [host ?? group, name].filter(Boolean).join("."),
  );
  const outside =
    hosts.length > 0
      ? [`You supply what it calls outside: ${[...new Set(hosts)].join(", ")}.`]
      : [];
  return [
    ...job.facts.program.warnings.map((warning) => `Warning: ${warning}`),
    ...unknown,
    ...uses.notes,
    ...outside,
  ];
}

/** --list: each function, and whether it translates. */
export function listLines(selection: Selection): string[] {
  const functions = [...selection.wanted]
    .filter((entity) => entity.kind === "function")
    .sort((a, b) => a.span.from - b.span.from);
  const lines = functions.flatMap((fn) => {
    const name = nameOf(fn, functions);
    return selection.job.refused.has(fn)
      ? [`no   ${name}`, `       ${reasonFor(selection, fn)}`]
      : [`yes  ${name}`];
  });
  const translated = functions.filter((fn) => !selection.job.refused.has(fn)).length;
  return [...lines, `${translated} of ${count(functions.length, "function")} would translate.`];
}

export function statusOf({ difference, agreed }: Tally): "agrees" | "differs" | "unchecked" {
  return difference ? "differs" : agreed > 0 ? "agrees" : "unchecked";
}

function tallyLines(name: string, tally: Tally): string[] {
  const excuses = Object.entries(tally.excused).map(
    ([excuse, cases]) => `  ${count(cases, "call")} set aside: ${EXCUSES[excuse as Excuse]}.`,
  );
  const lines = tally.unreached.toSorted((a, b) => a - b);
  const unreached =
    lines.length > 0
      ? [`  No checked call reached ${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")}.`]
      : [];
  if (tally.difference) return [`DIFFERS: ${name}`, ...tally.difference.map((line) => `  ${line}`)];
  if (tally.agreed === 0)
    return [
      `Not checked: ${name}, since ${tally.obstacle ?? "no call gave an answer to compare"}.`,
      ...excuses,
    ];
  return [`Agrees: ${name}, in ${count(tally.agreed, "call")}`, ...excuses, ...unreached];
}

export function checkLines({ tallies, guardsMemory }: CheckResult): string[] {
  const functions: Fn[] = [...tallies.keys()].sort((a, b) => a.span.from - b.span.from);
  const lines = functions.flatMap((fn) => tallyLines(nameOf(fn, functions), tallies.get(fn)!));
  return guardsMemory
    ? lines
    : [
        ...lines,
        "The compiler has no AddressSanitizer, so a C++ read beyond an array may show as a difference.",
      ];
}
