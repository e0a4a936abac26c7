// One attempt to translate what was asked for, with all that it needs. A refusal changes what
// others can do, so attempts are repeated until one meets no new refusal.
import {
  codeOf,
  isMain,
  lineage,
  nodesOf,
  type Class,
  type Entity,
  type Fn,
  type Variable,
} from "../model";
import { assignMethod, cloneMethod, startOf, typedValue, type Start } from "./classes";
import { isConstructor } from "./constructors";
import { kept, zeroOf } from "./copies";
import { writeFunction } from "./functions";
import { abstractMember, hasOutsideBase, isAbstract, type OutsideMember } from "./outside";
import type { Overload } from "./overloads";
import { Refusal, at, refuse } from "./Refusal";
import { typeName, variableTypeName } from "./typeNames";
import { Uses, Writer, type Job } from "./Writer";

export class Selection {
  readonly uses = new Uses();
  readonly functions = new Map<Fn, Overload>();
  /** What follows the name of each variable outside a function. */
  readonly globals = new Map<Variable, string>();
  readonly fields = new Set<Variable>();
  readonly starts = new Map<Class, Start>();
  readonly copiers = new Map<Class, Map<string, string[]>>();
  /** The virtual methods that are left to the user, whether or not anything here calls them. */
  readonly virtuals = new Map<Fn, OutsideMember>();
  /** Whether it met something that makes another attempt necessary. */
  isStale = false;
  private readonly done = new Set<Entity>();

  constructor(
    readonly job: Job,
    readonly wanted: Set<Entity>,
  ) {
    for (const entity of wanted) if (!job.refused.has(entity)) this.uses.entities.add(entity);
    for (let size = -1; size < this.size();) {
      size = this.size();
      for (const entity of this.uses.entities) if (!this.done.has(entity)) this.add(entity);
      for (const entity of [...this.uses.entities])
        if (entity.kind === "class") this.guarded(entity, () => this.complete(entity));
    }
    for (const [record, { kind }] of this.starts) {
      const obstacle =
        kind === "given"
          ? "whose start is unknown"
          : this.isAbstract(record) && "which is abstract";
      if (
        obstacle &&
        job.unmakeable.get(record) !== obstacle &&
        !/unknown/.test(job.unmakeable.get(record) ?? "")
      ) {
        job.unmakeable.set(record, obstacle);
        this.isStale = true;
      }
    }
  }

  private size(): number {
    return this.uses.entities.size + this.uses.cloned.size + this.uses.assigned.size;
  }

  /** The outside members that the translation has, each once. */
  get members(): OutsideMember[] {
    return [...new Set([...this.uses.calls.values(), ...this.virtuals.values()])];
  }

  isAbstract(record: Class): boolean {
    const isWritten = (fn: Fn): boolean =>
      lineage(record).some(({ methods }) =>
        methods.some(
          (one) => this.functions.has(one) && this.job.facts.index.overridersOf(fn).includes(one),
        ),
      );
    return this.members.some(
      ({ host, fn }) =>
        typeof host === "object" && lineage(record).includes(host) && !(fn && isWritten(fn)),
    );
  }

  private refuse(entity: Entity, refusal: Refusal): void {
    if (this.job.refused.has(entity)) return;
    refusal.span ??= entity.span;
    this.job.refused.set(entity, refusal);
    this.isStale = true;
  }

  private guarded(entity: Entity, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(entity, error);
    }
  }

  /** A writer whose locals hide nothing that this code names. */
  writer(owner?: Class, fn?: Fn): Writer {
    const { names } = this.job;
    const code = fn
      ? [
          ...codeOf(fn),
          ...(fn.role === "constructor"
            ? fn.owner!.methods.filter(isConstructor).flatMap(codeOf)
            : []),
        ]
      : [];
    const defaults =
      !fn || fn.role === "constructor"
        ? (owner?.fields.flatMap(({ init }) => init ?? []) ?? [])
        : [];
    const named = nodesOf(...code, ...defaults).flatMap((node): (Entity | undefined)[] => {
      const record = "type" in node && node.type.kind === "record" ? node.type.record : undefined;
      if (node.kind === "variable" && node.variable.storage === "global")
        return [record, node.variable, node.variable.enumeration, node.variable.owner];
      return [record, node.kind === "call" ? (node.fn?.owner ?? node.fn) : undefined];
    });
    return new Writer(
      this.job,
      owner,
      new Set(named.flatMap((entity) => (entity && !names.homeOf(entity) ? names.of(entity) : []))),
    );
  }

  private add(entity: Entity): void {
    this.done.add(entity);
    this.guarded(entity, () => {
      const owner = entity.owner?.isPorted && entity.kind !== "class" ? entity.owner : undefined;
      const w = this.writer(owner, entity.kind === "function" ? entity : undefined);
      if (entity.problem) throw new Refusal(entity.problem);
      if (owner) w.need(owner);
      if (entity.kind === "function") this.addFunction(w, entity);
      else if (entity.kind === "class") this.addClass(w, entity);
      else if (entity.kind === "enum") entity.constants.forEach((constant) => w.need(constant));
      else if (entity.storage === "global") this.addGlobal(w, entity);
      else {
        if (entity.isReference) refuse("it is a reference", "Make it a pointer or a value");
        variableTypeName(w, entity);
        this.fields.add(entity);
      }
      this.uses.add(w.uses);
    });
  }

  private addClass(w: Writer, record: Class): void {
    if (record.base) w.need(record.base);
    // A struct that only holds data is of no use in part.
    if (record.methods.length > 0) return;
    for (const field of record.fields)
      if (!field.problem && !this.job.refused.has(field)) w.need(field);
  }

  private addFunction(w: Writer, fn: Fn): void {
    const { index, program } = this.job.facts;
    if (fn.role === "constructor")
      return isConstructor(fn)
        ? undefined
        : refuse("a copy constructor is not translated", "Leave copying to the compiler");
    if (fn.role === "destructor")
      refuse("JavaScript has no destructors", "Move what it does to a method");
    if (isMain(fn) && !this.job.isPicked(fn))
      refuse("it is the program's main", "Pick it with --filter if it holds maths");
    const defaults = (one: Fn): string =>
      one.parameters
        .map(({ init }) => init?.span && program.unit.text.slice(init.span.from, init.span.to))
        .join();
    const base = index.overridden(fn);
    if (base && defaults(base) !== defaults(fn))
      refuse(
        `its defaults differ from those of ${base.qualified}, and JavaScript would take these`,
        "Make them the same",
      );
    this.functions.set(fn, { ...writeFunction(w, fn), fn });
  }

  private addGlobal(w: Writer, variable: Variable): void {
    const { init, type, host, enumeration } = variable;
    if (variable.isReference) refuse("it is a reference", "Make it a value");
    if (enumeration && this.job.names.isInEnum(variable)) w.need(enumeration);
    const accesses = init ? this.job.facts.effects.of(init) : [];
    if (accesses.some(({ how }) => how === "tell" || how === "ask") || type.kind === "outside")
      refuse(
        "its first value comes from outside, before anything can be supplied",
        "Pass it as a parameter",
      );
    if (
      host &&
      accesses.some(
        ({ how, variable: read }) =>
          how !== "read" || !read || read.storage !== "global" || !read.type.isConst,
      )
    )
      refuse("its first value depends on the first call", "Make it a field, or a plain local");
    this.globals.set(
      variable,
      typedValue(
        w,
        variable,
        at(variable.span, () => (init ? kept(w, init, type) : zeroOf(w, type))),
      ),
    );
  }

  /** What a class needs once its methods and fields are known. */
  private complete(record: Class): void {
    const { job, uses } = this;
    const { index } = job.facts;
    const w = this.writer(record);
    // A call of a virtual method may run any override.
    for (const fn of record.methods) {
      const base = index.overridden(fn);
      const family = base ? [base, ...index.overridersOf(base)] : [];
      const isCalled = family.some(
        (one) => uses.entities.has(one) || this.members.some((member) => member.fn === one),
      );
      const isLeft = !fn.body || isAbstract(job, fn);
      if (isCalled && job.refused.has(fn) && !isLeft)
        throw new Refusal(`it needs ${fn.qualified}, which is refused`, fn.span, fn);
      if (isCalled && !isLeft) uses.entities.add(fn);
      const isDeclared =
        (isCalled && isLeft) ||
        (fn.isVirtual && isLeft && index.overridersOf(fn).some((one) => uses.entities.has(one)));
      if (!isDeclared) continue;
      const member = abstractMember(job, fn);
      for (const { type } of [...member.parameters, { type: member.result }]) typeName(w, type);
      this.virtuals.set(fn, member);
    }
    const isWhole = (fn: Fn): boolean => uses.entities.has(fn) && !job.refused.has(fn);
    const start = startOf({
      ...{ record, fields: this.fields, isWhole },
      writer: (fn) => this.writer(record, fn),
      keep: (writer) => w.uses.add(writer.uses),
      refuse: (fn, refusal) => this.refuse(fn, refusal),
    });
    if (start.obstacle)
      for (const fn of record.methods)
        if (isConstructor(fn) && isWhole(fn)) this.refuse(fn, start.obstacle);
    const own = record.fields.filter((field) => this.fields.has(field));
    const copiers = new Map<string, string[]>();
    if (uses.cloned.has(record)) copiers.set("clone", cloneMethod(w, record, own, start));
    if (uses.assigned.has(record)) copiers.set("assign", assignMethod(w, record, own));
    if (uses.cloned.has(record) && hasOutsideBase(record))
      refuse("it is copied, and has a base that is not ported", "Pass it by pointer");
    this.starts.set(record, start);
    this.copiers.set(record, copiers);
    uses.add(w.uses);
  }
}
