// Puts the parts of a translation together as one file.
import { DEFAULT_RELEASE } from "../../../spec/core/releases";
import {
  isObject,
  nodesOf,
  type Class,
  type Entity,
  type Enumeration,
  type Fn,
  type Variable,
} from "../model";
import { HELPERS } from "./helpers";
import { printInterfaces, signaturesOf } from "./interfaces";
import { FROUND, documentation, followedBy, indented, remarks } from "./Js";
import { broken } from "./layout";
import { printOverloads } from "./overloads";
import type { Selection } from "./Selection";
import type { Writer } from "./Writer";

/** From this many roundings on, a short name for them is easier to read. */
const MANY_ROUNDINGS = 4;

export function entryOf(release: string): string {
  return release === DEFAULT_RELEASE ? "qmath3d" : `qmath3d/qt${release}`;
}

function separated(blocks: string[][]): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, i) => (i > 0 ? ["", ...block] : block));
}

class Printer {
  private readonly w: Writer;

  constructor(private readonly selection: Selection) {
    this.w = selection.writer();
  }

  private name(entity: Entity): string {
    return this.selection.job.names.of(entity);
  }

  /** TypeScript is stricter than C++ about friends, and a subclass must see what it is to draw. */
  private access(members: (Fn | Variable)[]): string {
    const { job, uses, wanted } = this.selection;
    const isOpen = (member: Fn | Variable): boolean =>
      (member.access ?? "public") === "public" ||
      uses.strangers.has(member) ||
      (member.kind === "function" &&
        (job.isPicked(member) || member.isVirtual || !!job.facts.index.overridden(member)));
    if (members.some(isOpen)) return "";
    const record = members[0].owner!;
    const isPart = !wanted.has(record) || this.selection.isAbstract(record);
    const isLoose = (member: Fn | Variable): boolean =>
      member.access === "protected" || (isPart && member.kind === "variable");
    return members.some(isLoose) ? "protected " : "private ";
  }

  private isFixed(variable: Variable): boolean {
    const { index } = this.selection.job.facts;
    const isAssigned = index.usesOf(variable).some((use) => {
      const parent = index.parents.get(use);
      return parent?.kind === "assign" && parent.left === use;
    });
    return variable.type.isConst || (isObject(variable.type) && !isAssigned);
  }

  private functions(all: Fn[]): string[][] {
    const { functions, job } = this.selection;
    const written = all.filter((fn) => functions.has(fn));
    return [...new Set(written.map((fn) => this.name(fn)))].map((name) => {
      const group = written.filter((fn) => this.name(fn) === name);
      const [fn] = group;
      const base = job.facts.index.overridden(fn);
      const isOverride =
        base &&
        (functions.has(base) || this.selection.members.some((member) => member.fn === base));
      const head = fn.owner
        ? `${this.access(group)}${fn.role === "static" ? "static " : ""}${isOverride ? "override " : ""}`
        : "export function ";
      return printOverloads(
        this.w,
        head + name,
        group.map((one) => functions.get(one)!),
      );
    });
  }

  private commented(variable: Variable, line: string): string[] {
    return [...documentation(variable.before), ...followedBy([line], variable.after)];
  }

  /** Whether a static member's value needs something that comes after its class. */
  private isLate({ init, owner }: Variable): boolean {
    return (
      !!init &&
      init.span !== undefined &&
      init.span.from > owner!.span.to &&
      nodesOf(init).some(
        (node) =>
          node.kind === "variable" ||
          ("fn" in node && node.fn) ||
          ("type" in node && node.type.kind === "record"),
      )
    );
  }

  private class(record: Class): string[] {
    const { starts, copiers, members, globals, job } = this.selection;
    const start = starts.get(record)!;
    const statics = [...globals]
      .filter(([variable]) => job.names.homeOf(variable) === record)
      .sort(([a], [b]) => a.span.from - b.span.from);
    const variables = [
      ...statics.map(([variable, rest]) => {
        const isLate = this.isLate(variable);
        const typed = isLate
          ? `: ${/^: (.*?) = /.exec(rest)?.[1] ?? /new (\w+)/.exec(rest)![1]}`
          : rest;
        return this.commented(
          variable,
          `${isLate ? "" : this.access([variable])}static ${variable.type.isConst && !isLate ? "readonly " : ""}${this.name(variable)}${typed};`,
        );
      }),
      ...[...start.declarations].map(([field, rest]) =>
        this.commented(field, `${this.access([field])}${this.name(field)}${rest};`),
      ),
    ];
    const abstracts = signaturesOf(
      this.w,
      members.filter(({ host }) => host === record),
    ).map((line) => `abstract ${line}`);
    const body = separated([
      variables.flat(),
      start.lines,
      abstracts,
      ...this.functions(record.methods),
      ...copiers.get(record)!.values(),
    ]);
    const head = `export ${this.selection.isAbstract(record) ? "abstract " : ""}class ${this.name(record)}${record.base ? ` extends ${this.name(record.base)}` : ""}`;
    return [
      ...documentation(record.before),
      ...(body.length > 0 ? [`${head} {`, ...indented(body), "}"] : [`${head} {}`]),
    ];
  }

  private enumeration(enumeration: Enumeration): string[] {
    const { globals, job } = this.selection;
    const constants = enumeration.constants.filter(
      (constant) => globals.has(constant) && !job.names.homeOf(constant),
    );
    if (constants.length === 0) return [];
    const value = (constant: Variable): string => globals.get(constant)!.replace(/.* = /, "");
    if (!enumeration.name)
      return constants.flatMap((constant) =>
        this.commented(
          constant,
          `export const ${this.name(constant)}: number = ${value(constant)};`,
        ),
      );
    const lines = constants.flatMap((constant) =>
      this.commented(constant, `${constant.name}: ${value(constant)},`),
    );
    return [
      ...documentation(enumeration.before),
      `export const ${this.name(enumeration)} = {`,
      ...indented(lines),
      "};",
    ];
  }

  private global(variable: Variable): string[] {
    const rest = this.selection.globals.get(variable);
    const home = this.selection.job.names.homeOf(variable);
    if (rest === undefined || (home && !this.isLate(variable))) return [];
    if (home)
      return [`${this.name(home)}.${this.name(variable)}${rest.replace(/^: .*? = /, " = ")};`];
    return this.commented(
      variable,
      `${variable.host ? "" : "export "}${this.isFixed(variable) ? "const" : "let"} ${this.name(variable)}${rest};`,
    );
  }

  declarations(): string[] {
    const { job, starts, members, uses } = this.selection;
    const { entities } = job.facts.program;
    const free = entities.filter((entity) => entity.kind === "function");
    // A class comes after those within it, whose objects its static members may hold.
    const place = (entity: Entity): number =>
      entity.kind === "class" ? entity.span.to : entity.span.from;
    const blocks = entities
      .toSorted((a, b) => place(a) - place(b))
      .map((entity) => {
        if (entity.kind === "class") return starts.has(entity) ? this.class(entity) : [];
        if (entity.kind !== "function")
          return entity.kind === "enum" ? this.enumeration(entity) : this.global(entity);
        const group = free.filter(
          (fn) => this.name(fn) === this.name(entity) && this.selection.functions.has(fn),
        );
        return group[0] === entity ? this.functions(group)[0] : [];
      });
    // Constants that follow each other need no blank lines.
    const isVariable = (block?: string[]): boolean =>
      block?.length === 1 && /^(export )?(const|let) /.test(block[0]);
    const lines = blocks
      .filter((block) => block.length > 0)
      .flatMap((block, i, all) =>
        i === 0 || (isVariable(block) && isVariable(all[i - 1])) ? block : ["", ...block],
      );
    const helpers = [...uses.helpers].sort().map((name) => HELPERS[name].split("\n"));
    const all = separated([...printInterfaces(this.w, members, uses), lines, ...helpers]);
    uses.add(this.w.uses);
    return all;
  }
}

export function print(selection: Selection): string {
  const { job, uses } = selection;
  let body = new Printer(selection).declarations().join("\n");
  const code = body.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  const isShort = body.split(FROUND).length > MANY_ROUNDINGS && !/(?<![\w.])f\b/.test(code);
  body = body.replaceAll(FROUND, isShort ? "f" : "Math.fround");
  const isUsed = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(body);
  const types = [...uses.types].filter((name) => !uses.values.has(name) && isUsed(name));
  const names = [
    ...[...uses.values].filter(isUsed).sort(),
    ...types.sort().map((name) => `type ${name}`),
  ];
  const from = `from "${entryOf(job.release)}";`;
  const inOne = `import { ${names.join(", ")} } ${from}`;
  const imports =
    inOne.length <= 100 ? [inOne] : ["import {", ...names.map((name) => `  ${name},`), `} ${from}`];
  const head = [...remarks(job.facts.program.heading), ...(names.length > 0 ? imports : [])];
  const lines = separated([
    head,
    isShort ? ["const f = Math.fround;"] : [],
    body ? body.split("\n").flatMap(broken) : ["export {};"],
  ]);
  return `${lines.join("\n")}\n`;
}
