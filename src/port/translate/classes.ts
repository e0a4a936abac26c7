// Classes: their fields, how they start, and the methods that copy them.
import {
  isObject,
  lineage,
  nodesOf,
  type Class,
  type Fn,
  type Stmt,
  type Variable,
} from "../model";
import { isStruct } from "./calls";
import {
  defaultOf,
  delegateOf,
  isConstructor,
  startsAlike,
  statementsFor,
  writeConstructor,
} from "./constructors";
import { assignedInPlace, cloned, untyped } from "./copies";
import { atom, documentation, followedBy, indented, property, remarks, type Js } from "./Js";
import { areDistinct } from "./Names";
import { printOverloads, type Overload } from "./overloads";
import { Refusal, at, refuse } from "./Refusal";
import { variableTypeName } from "./typeNames";
import type { Writer } from "./Writer";

/** How the objects of a class are made in the translation. */
export interface Start {
  /** `struct` takes the fields in order. `given` takes them by name, since C++'s start is unknown. */
  kind: "struct" | "constructors" | "given";
  /** Each constructor that is translated, with the statements that are kept of it. */
  constructors: Map<Fn, Stmt[]>;
  /** What follows each field's name in its declaration. */
  declarations: Map<Variable, string>;
  lines: string[];
  /** Why the start is unknown. */
  obstacle?: Refusal;
}

export interface StartRequest {
  record: Class;
  /** Every field that is in the translation, of any class. */
  fields: Set<Variable>;
  /** Whether a constructor is wanted whole, and not only for the fields that it sets. */
  isWhole(fn: Fn): boolean;
  /** A writer whose needs count only if `keep` is then called with it. */
  writer(fn?: Fn): Writer;
  keep(w: Writer): void;
  refuse(fn: Fn, refusal: Refusal): void;
}

/** What follows a variable's name where it is declared with a value. */
export function typedValue(w: Writer, variable: Variable, js: Js): string {
  const type = variableTypeName(w, variable);
  const isPlain =
    /^(-?\d[\d.e-]*n?|true|false|new \w+\(.*\))$/.test(js.code) &&
    !/\)\./.test(js.code) &&
    variable.type.kind !== "pointer";
  const isNarrowed =
    variable.storage === "global" && (variable.enumeration || variable.type.kind === "bool");
  return `${isPlain && !isNarrowed ? "" : `: ${type}`} = ${untyped(js).code}`;
}

function structStart(request: StartRequest, own: Variable[]): Start {
  const w = request.writer();
  const parameters = own.map((field) => {
    const isSelfMade =
      field.init &&
      nodesOf(field.init).some(
        (node) =>
          node.kind === "this" &&
          w.facts.index.parents.get(w.facts.index.parents.get(node)!)?.kind !== "field",
      );
    if (isSelfMade)
      at(field.span, () =>
        refuse(`the first value of ${field.name} calls a method`, "Give the struct a constructor"),
      );
    const name = w.job.names.of(field);
    const line = `public ${name}${typedValue(w, field, defaultOf(w, field))},`;
    w.bound.set(field, atom(name));
    return [...documentation(field.before), ...followedBy([line], field.after)];
  });
  request.keep(w);
  const all = parameters.flat();
  const isShort = all.length === 1 && all[0].endsWith(",");
  const whole = isShort
    ? [`constructor(${all[0].slice(0, -1)}) {}`]
    : ["constructor(", ...indented(all), ") {}"];
  const lines = own.length > 0 ? whole : [];
  return { kind: "struct", constructors: new Map(), declarations: new Map(), lines };
}

function givenStart(request: StartRequest, own: Variable[], obstacle: Refusal): Start {
  const { record, fields } = request;
  const w = request.writer();
  const { names, unmakeable } = w.job;
  if (record.base && !/unknown/.test(unmakeable.get(record.base) ?? "")) throw obstacle;
  const all = lineage(record)
    .reverse()
    .flatMap((one) => one.fields.filter((field) => fields.has(field)));
  const shape = all.map((field) => `${names.of(field)}: ${variableTypeName(w, field)}`).join("; ");
  const assignments = own.map(
    (field) =>
      `this.${names.of(field)} = ${cloned(w, atom(`start.${names.of(field)}`), field.type).code};`,
  );
  const declarations = new Map(own.map((field) => [field, `: ${variableTypeName(w, field)}`]));
  request.keep(w);
  const note = documentation([
    "The C++ constructor could not be translated, so the caller says how the fields start.",
  ]);
  const lines = [
    ...note,
    `constructor(start: { ${shape} }) {`,
    ...indented([...(record.base ? ["super(start);"] : []), ...assignments]),
    "}",
  ];
  return { kind: "given", constructors: new Map(), declarations, lines, obstacle };
}

function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function constructedStart(request: StartRequest, own: Variable[]): Start {
  const { record, fields } = request;
  const declared = record.methods.filter(isConstructor);
  const w = request.writer();
  const defined = declared.filter(({ body }) => body);
  const assigned = own.filter((field) => !startsAlike(w, field, defined));
  const declarations = new Map(
    own.map((field) => [
      field,
      assigned.includes(field)
        ? `: ${variableTypeName(w, field)}`
        : typedValue(w, field, defaultOf(w, field)),
    ]),
  );
  const overloads: Overload[] = [];
  const constructors = new Map<Fn, Stmt[]>();
  const writers = [w];
  let obstacle = new Refusal(
    `its constructor is defined in another file. Port that file`,
    declared[0]?.span,
  );
  for (const fn of defined) {
    const writer = request.writer(fn);
    const bodies = new Map<Fn, Stmt[]>();
    const bodyOf = (one: Fn): Stmt[] => {
      bodies.set(
        one,
        request.isWhole(fn) || request.isWhole(one)
          ? one.body!.body
          : statementsFor(writer, one, fields),
      );
      return bodies.get(one)!;
    };
    const written = attempt(() => {
      const twin = overloads.find((other) => !areDistinct(other.fn, fn));
      if (twin)
        at(fn.span, () =>
          refuse(
            "JavaScript cannot tell its arguments from those of another constructor",
            "Make one a static function",
          ),
        );
      return writeConstructor(writer, fn, { fields, assigned, bodyOf });
    });
    if (written instanceof Refusal) {
      if (request.isWhole(fn)) request.refuse(fn, written);
      obstacle = written;
      continue;
    }
    const dropped = fn.body!.body.length - bodies.get(fn)!.length;
    if (dropped > 0)
      written.lines.unshift(
        ...remarks([
          `Left out: ${dropped} of the C++'s statements, which set none of these fields.`,
        ]),
      );
    overloads.push(written);
    writers.push(writer);
    constructors.set(fn, bodies.get(fn)!);
    const target = delegateOf(fn)?.fn;
    if (target && !constructors.has(target) && !defined.slice(defined.indexOf(fn)).includes(target))
      constructors.delete(fn);
  }
  if (declared.length > 0 && overloads.length === 0 && (own.length > 0 || record.base))
    throw obstacle;
  if (
    declared.length === 0 &&
    record.base &&
    /unknown/.test(w.job.unmakeable.get(record.base) ?? "")
  )
    throw new Refusal(`how its base starts is unknown. See that class's reason`, record.span);
  const isNeedless =
    overloads.length === 1 && overloads[0].parameters.length + overloads[0].lines.length === 0;
  const lines =
    overloads.length > 0 && !isNeedless ? printOverloads(w, "constructor", overloads) : [];
  writers.forEach(request.keep);
  return { kind: "constructors", constructors, declarations, lines };
}

export function startOf(request: StartRequest): Start {
  const { record, fields } = request;
  const own = record.fields.filter((field) => fields.has(field));
  const start = attempt(() =>
    isStruct(record) ? structStart(request, own) : constructedStart(request, own),
  );
  return start instanceof Refusal ? givenStart(request, own, start) : start;
}

export function cloneMethod(w: Writer, record: Class, fields: Variable[], start: Start): string[] {
  const { names } = w.job;
  const [name, self] = [names.spare(record, "clone"), names.of(record)];
  const copy = (field: Variable): string =>
    cloned(w, atom(`this.${names.of(field)}`), field.type).code;
  if (start.kind === "struct" && w.facts.index.descendantsOf(record).length === 0)
    return [`${name}(): ${self} {`, `  return new ${self}(${fields.map(copy).join(", ")});`, "}"];
  if (record.base) w.uses.cloned.add(record.base);
  const shallow = record.base
    ? `super.${name}()`
    : "Object.assign(Object.create(Object.getPrototypeOf(this)), this)";
  const deep = fields
    .filter(({ type }) => isObject(type))
    .map((field) => `copy.${names.of(field)} = ${copy(field)};`);
  return [
    `${record.base ? "override " : ""}${name}(): this {`,
    ...indented([`const copy: this = ${shallow};`, ...deep, "return copy;"]),
    "}",
  ];
}

export function assignMethod(w: Writer, record: Class, fields: Variable[]): string[] {
  const { names } = w.job;
  const steps = fields.map((field) => {
    const [target, source] = ["this", "other"].map((object) =>
      property(atom(object), names.of(field)),
    );
    if (isObject(field.type) && field.type.kind !== "outside")
      return `${assignedInPlace(w, target, source, field.type).code};`;
    return `${target.code} = ${cloned(w, source, field.type).code};`;
  });
  return [
    `${names.spare(record, "assign")}(other: ${names.of(record)}): this {`,
    ...indented([...steps, "return this;"]),
    "}",
  ];
}
