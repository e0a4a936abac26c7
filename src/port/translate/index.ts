// From the model to TypeScript.
import type { Release } from "../../../spec/core/releases";
import { CannotRun } from "../../conformance/errors";
import { listed } from "../../conformance/support/text";
import { itemType, type Class, type Entity, type Fn, type Program } from "../model";
import { Facts } from "./Facts";
import { Names } from "./Names";
import { hasOutsideBase } from "./outside";
import { Selection } from "./Selection";
import type { Job } from "./Writer";

export interface TranslateOptions {
  release: Release;
  /** Names of functions, methods or classes. With none, it is all that the main file defines. */
  filter: string[];
  wraps: boolean;
}

function isDefined(fn: Fn): boolean {
  return !!fn.body && !(fn.role === "destructor" && fn.body.body.length === 0);
}

/** A class, with all that is in it. Of a widget's fields, only those that are used come along. */
function whole(program: Program, record: Class): Entity[] {
  const isData = (entity: Entity): boolean =>
    entity.kind !== "variable" ||
    !/outside|pointer/.test((itemType(entity.type) ?? entity.type).kind);
  const inner = program.entities
    .filter(({ owner }) => owner === record)
    .flatMap((entity) =>
      entity.kind === "class" ? (entity.isPorted ? whole(program, entity) : []) : entity,
    );
  const data = [...(hasOutsideBase(record) ? [] : record.fields), ...inner].filter(isData);
  return [record, ...data, ...record.methods.filter(isDefined)];
}

/** All that the main file defines. */
export function definedInMain(program: Program): Entity[] {
  const isInMain = ({ span }: Entity): boolean =>
    program.unit.locate(span.from).file === program.unit.main;
  const found = program.entities.flatMap((entity): Entity[] => {
    if (entity.kind === "class")
      return entity.isPorted && entity.name && [entity, ...entity.methods].some(isInMain)
        ? whole(program, entity)
        : [];
    if (entity.kind === "function") return isInMain(entity) && isDefined(entity) ? [entity] : [];
    return isInMain(entity) &&
      !(entity.kind === "variable" && (entity.host || /another file/.test(entity.problem ?? "")))
      ? [entity]
      : [];
  });
  return [...new Set(found)];
}

function picked(program: Program, name: string): Entity[] {
  const all = program.entities.flatMap((entity): Entity[] =>
    entity.kind === "class" ? [entity, ...entity.methods] : [entity],
  );
  const usable = all.filter((entity) =>
    entity.kind === "function"
      ? isDefined(entity) && entity.owner?.isPorted !== false
      : entity.kind !== "class" || entity.isPorted,
  );
  const named = usable.filter(({ qualified }) =>
    `::${qualified}`.endsWith(`::${name.replace(/^::/, "").replace(".", "::")}`),
  );
  const exact = named.filter(({ qualified }) => qualified === name);
  const found = exact.length > 0 ? exact : named;
  if (found.length > 0)
    return found.flatMap((entity) => (entity.kind === "class" ? whole(program, entity) : entity));
  const names = definedInMain(program).flatMap(({ kind, qualified }) =>
    kind === "function" ? qualified : [],
  );
  throw new CannotRun(
    `The file defines nothing named ${name}. Its functions are: ${listed(names, 30) || "none"}.`,
  );
}

export function translate(
  program: Program,
  { release, filter, wraps }: TranslateOptions,
  facts = new Facts(program),
): Selection {
  const wanted = new Set(
    filter.length > 0 ? filter.flatMap((name) => picked(program, name)) : definedInMain(program),
  );
  const job: Job = {
    ...{ facts, release, wraps, names: new Names(facts.index) },
    ...{ refused: new Map(), unmakeable: new Map(), outside: new Map() },
    isPicked: (fn) => filter.length > 0 && wanted.has(fn) && (!fn.owner || !wanted.has(fn.owner)),
  };
  for (;;) {
    job.outside.clear();
    const selection = new Selection(job, wanted);
    if (!selection.isStale) return selection;
  }
}
