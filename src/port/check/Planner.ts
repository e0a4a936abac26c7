// Works out what the check can call, and the shape of each value that crosses between the two sides.
import {
  isMain,
  isObject,
  itemType,
  lineage,
  type Class,
  type Fn,
  type Type,
  type Variable,
} from "../model";
import { isStruct, roundsOnEntry } from "../translate/calls";
import { isConstructor } from "../translate/constructors";
import { isWrite } from "../translate/effects";
import { ancestry } from "../translate/interfaces";
import { isBoxed } from "../translate/Names";
import { isBig } from "../translate/numbers";
import { hasOutsideBase, shapeOf, type OutsideMember } from "../translate/outside";
import type { Selection } from "../translate/Selection";
import type { Callable, MemberPlan, Plan, RecordPlan, Shape, Slot } from "./plan";

/** How many items the array behind a pointer parameter has. */
export const BUFFER_LENGTH = 48;

/** Thrown for a type that no input can be drawn for. */
class Uncheckable extends Error {}

export class Planner {
  readonly plan: Plan = {
    callables: [],
    records: [],
    outside: [],
    members: [],
    globals: [],
  };
  /** The model's side of each item of the plan. */
  readonly functions: Fn[] = [];
  readonly classes: Class[] = [];
  readonly fields = new Map<Class, Variable[]>();
  readonly members: OutsideMember[];
  readonly globals: Variable[] = [];
  /** The functions that cannot be called, and why. */
  readonly skipped = new Map<Fn, string>();
  /** Whether the C++ is built as it stands, with all that was not translated. */
  readonly isVerbatim: boolean;

  constructor(
    readonly selection: Selection,
    /** Whether the port was written by hand, so that only what C++ makes public can be relied on. */
    readonly isByHand: boolean,
  ) {
    const { uses, starts, globals, job } = selection;
    this.members = selection.members;
    this.isVerbatim =
      isByHand && this.members.length === 0 && ![...starts.keys()].some(hasOutsideBase);
    const names = [...uses.interfaces].sort();
    this.plan.outside = names.map((name) => ({
      name,
      kin: names.flatMap((other, i) =>
        ancestry(name, uses).includes(other) || ancestry(other, uses).includes(name) ? i : [],
      ),
    }));
    const keys: string[] = [];
    this.plan.members = this.members.map((member) => this.member(member, keys));
    for (const fn of this.candidates()) {
      try {
        this.callable(fn);
      } catch (error) {
        if (!(error instanceof Uncheckable)) throw error;
        this.skipped.set(fn, error.message);
      }
    }
    const changing = [...globals.keys()].filter(({ type }) => !type.isConst);
    this.markStateful();
    for (const variable of isByHand ? [] : changing.filter(({ host }) => !host)) {
      const home = job.names.homeOf(variable);
      this.globals.push(variable);
      this.plan.globals.push({
        name: job.names.of(variable),
        shape: this.shape(variable.type),
        record: home && this.record(home),
      });
    }
  }

  private markStateful(): void {
    const { effects, program } = this.selection.job.facts;
    const isWriter = (fn: Fn): boolean =>
      effects
        .summaryOf(fn)
        .some(
          (access) =>
            isWrite(access) &&
            (access.variable?.storage === "global" ||
              (access.isIndirect && !access.variable && access.type.kind !== "outside")),
        );
    const hasState = program.entities.some(
      (one) =>
        one.kind === "variable" &&
        !one.type.isConst &&
        (this.isVerbatim || this.selection.globals.has(one)),
    );
    // Any call may be given an object to make, and what is not translated may do anything.
    const isAll =
      this.isVerbatim || this.functions.some((fn) => fn.role === "constructor" && isWriter(fn));
    this.functions.forEach((fn, i) => {
      if (hasState && (isAll || isWriter(fn))) this.plan.callables[i].isStateful = true;
    });
  }

  private constructorsOf(record: Class): Fn[] {
    if (this.isVerbatim)
      return record.methods.filter((fn) => isConstructor(fn) && fn.body && !fn.problem);
    return [...(this.selection.starts.get(record)?.constructors.keys() ?? [])];
  }

  private candidates(): Fn[] {
    const { functions, wanted, starts, job } = this.selection;
    const asked = [...wanted].filter((one) => one.kind === "function");
    const all = this.isVerbatim
      ? asked.filter((fn) => !fn.problem && !isMain(fn) && fn.role !== "destructor")
      : [
          ...functions.keys(),
          ...[...starts.keys()].flatMap((record) => this.constructorsOf(record)),
        ];
    return all.filter(
      (fn) =>
        !this.isByHand ||
        fn.role === "constructor" ||
        (wanted.has(fn) && (fn.access !== "private" || job.isPicked(fn))),
    );
  }

  shape(type: Type, isNullable = true): Shape {
    switch (type.kind) {
      case "int":
      case "enum": {
        if (isBig(type)) return { kind: "bigint", signed: type.signed };
        const bits = Math.min(type.bits, type.signed || type.bits < 64 ? 32 : 31);
        const [low, high] = type.signed
          ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1]
          : [0, 2 ** bits - 1];
        return { kind: "int", low, high, enum: type.kind === "enum" ? type.cpp : undefined };
      }
      case "qt":
        return { kind: "qt", name: type.cpp };
      case "list":
        if (type.cpp.startsWith("std::initializer_list")) break;
        return { kind: "list", of: this.shape(type.of), size: type.size };
      case "record":
        return { kind: "record", index: this.record(type.record) };
      case "outside": {
        const index = this.plan.outside.findIndex(({ name }) => name === type.cpp);
        if (index < 0 || this.isVerbatim) break;
        return { kind: "outside", index };
      }
      case "pointer":
        return { kind: "pointer", to: this.shape(type.to), isNullable };
      case "lambda":
      case "unknown":
        break;
      default:
        return { kind: type.kind };
    }
    throw new Uncheckable(`the check cannot make or read a ${type.cpp}`);
  }

  record(record: Class): number {
    if (this.classes.includes(record)) return this.classes.indexOf(record);
    const { job, starts, fields: kept } = this.selection;
    const index = this.classes.push(record) - 1;
    const isGiven = !this.isVerbatim && starts.get(record)?.kind === "given";
    const plan: RecordPlan = {
      name: job.names.of(record),
      fields: [],
      constructors: [],
      isGiven,
      isPlain: isStruct(record) && !isGiven && !this.selection.isAbstract(record),
      lineage: [],
    };
    this.plan.records.push(plan);
    this.fields.set(record, []);
    plan.lineage = lineage(record).map((one) => this.record(one));
    for (const field of lineage(record)
      .reverse()
      .flatMap(({ fields }) => fields)) {
      if (!kept.has(field)) continue;
      try {
        const isHidden = this.isByHand && field.access !== "public" && !isGiven;
        plan.fields.push({
          name: job.names.of(field),
          shape: this.shape(field.type),
          isHidden,
          isConst: field.type.isConst,
        });
        this.fields.get(record)!.push(field);
      } catch (error) {
        if (!(error instanceof Uncheckable)) throw error;
      }
    }
    for (const fn of this.constructorsOf(record)) {
      try {
        plan.constructors.push(this.callable(fn));
      } catch (error) {
        if (!(error instanceof Uncheckable)) throw error;
      }
    }
    return index;
  }

  private parameter(fn: Fn, parameter: Variable, i: number): Slot {
    const { facts } = this.selection.job;
    const { type, isReference } = parameter;
    const name = parameter.name || `${i + 1}`;
    if (type.kind === "pointer" && facts.isBuffer(parameter))
      return {
        name,
        shape: { kind: "list", of: this.shape(type.to), size: BUFFER_LENGTH },
        isChanged: !type.to.isConst,
        isKept: true,
      };
    if (isBoxed(parameter))
      return {
        name,
        shape: { kind: "pointer", to: this.shape(type), isNullable: false },
        isChanged: true,
      };
    if (type.kind === "pointer")
      return {
        name,
        shape: this.shape(type, !facts.isNeverNull(parameter)),
        isChanged: !type.to.isConst,
        isKept: true,
      };
    // A float parameter is handed doubles, which it has to round.
    if (type.kind === "float" && roundsOnEntry(this.selection.writer(), fn))
      return { name, shape: { kind: "double" } };
    const isAddressed =
      isReference &&
      facts.index.usesOf(parameter).some((use) => facts.index.parents.get(use)?.kind === "address");
    return {
      name,
      shape: this.shape(type),
      isChanged: isReference && isObject(type) && !type.isConst && !this.isMovedFrom(parameter),
      isKept: isAddressed,
    };
  }

  isMovedFrom({ span }: Variable): boolean {
    return /^[^=]*&&/.test(this.selection.job.facts.program.unit.text.slice(span.from, span.to));
  }

  private callable(fn: Fn): number {
    if (this.functions.includes(fn)) return this.functions.indexOf(fn);
    const { job } = this.selection;
    const record = fn.owner && this.record(fn.owner);
    if (this.functions.includes(fn)) return this.functions.indexOf(fn);
    const isBuffer = fn.result.kind === "pointer" && job.facts.isBuffer(fn);
    const result: Shape =
      isBuffer && fn.result.kind === "pointer"
        ? { kind: "list", of: this.shape(fn.result.to) }
        : this.shape(fn.result);
    const callable: Callable = {
      ...{
        label: fn.qualified,
        name: job.names.of(fn),
        role: fn.role as Callable["role"],
        record,
        result,
      },
      parameters: fn.parameters.map((parameter, i) => this.parameter(fn, parameter, i)),
      isShared: fn.returnsReference || (itemType(fn.result) ?? fn.result).kind === "pointer",
    };
    this.plan.callables.push(callable);
    return this.functions.push(fn) - 1;
  }

  private member(member: OutsideMember, keys: string[]): MemberPlan {
    const { host, group, name, isQuery, isField } = member;
    const parameters = member.parameters.map(({ name, type, isOutput }): Slot => {
      const shape = this.shape(type);
      return {
        name,
        shape:
          isOutput && !isObject(type) ? { kind: "pointer", to: shape, isNullable: false } : shape,
        isChanged: isOutput,
      };
    });
    const outputs = member.parameters
      .filter(({ isOutput }) => isOutput)
      .map(({ type }) => type.cpp);
    const key = [group, name, shapeOf(member.parameters), member.result.cpp, outputs, isQuery].join(
      "|",
    );
    if (!keys.includes(key)) keys.push(key);
    const place =
      typeof host === "object"
        ? { record: this.record(host) }
        : host
          ? { outside: this.plan.outside.findIndex((one) => one.name === host) }
          : { group };
    return {
      name,
      host: place,
      parameters,
      result: this.shape(member.result),
      isQuery,
      isField,
      key: keys.indexOf(key),
    };
  }
}
