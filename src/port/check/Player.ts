// Plays cases to a port in TypeScript, with stand-ins for all that it calls outside.
import {
  OBJECTS_PER_CLASS,
  POINTER_DEPTH,
  same,
  type Callable,
  type Case,
  type Data,
  type MemberPlan,
  type Outcome,
  type Plan,
  type Shape,
  type Slot,
} from "./plan";
import { buildValue, pointOf, readValue, type Classes } from "./values";

type Thing = Record<string, unknown>;
type Callee = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => Thing);

/** Thrown where a port breaks a rule of C++'s values, rather than give other bits. */
export class Breach extends Error {}

/** Stands in an answer for a field that a port by hand does not have. */
export const ABSENT: Data = [];

const TYPES: Record<string, string> = {
  bool: "boolean",
  bigint: "bigint",
  string: "string",
  float: "number",
  double: "number",
  int: "number",
};
const ID = Symbol("id");
const MOST_CALLS = 1e5;

function isObjectShape({ kind }: Shape): boolean {
  return ["qt", "list", "record", "outside"].includes(kind);
}

/** Mixes a call into a number, as the C++ does, to choose its answer. */
function hash(data: Data, seed: number): number {
  if (typeof data !== "number") return data.reduce<number>((sum, item) => hash(item, sum), seed);
  return (seed * 31 + (Math.abs(data) < 1e9 ? Math.abs(Math.trunc(data * 7)) : 1)) % 1000003;
}

export class Player {
  private answers: Data[][] = [];
  private calls: Data[][] = [];
  /** Counts what can change the outside: until then, a question has the same answer. */
  private epoch = 0;
  private readonly standIns = new Map<number, Thing>();
  private readonly classes = new Map<number, Callee>();

  constructor(
    private readonly plan: Plan,
    private readonly port: Thing,
    private readonly qt: Classes,
  ) {
    const supplied: Thing = {};
    for (const member of plan.members) {
      if (!("group" in member.host)) continue;
      const { group } = member.host;
      const holder = (group ? (supplied[group] ??= {}) : supplied) as Thing;
      this.install(holder, member, ({ host }) => "group" in host && host.group === group, -1);
    }
    if (typeof port.supply === "function" && Object.keys(supplied).length > 0)
      port.supply(supplied);
  }

  private fits(shape: Shape, value: unknown): boolean {
    if (shape.kind === "qt") return (value as Thing)?.className === shape.name;
    if (shape.kind === "list") return Array.isArray(value);
    if (shape.kind in TYPES) return typeof value === TYPES[shape.kind];
    if (value === null || typeof value !== "object")
      return value === null && shape.kind === "pointer";
    if (shape.kind === "pointer" && isObjectShape(shape.to)) return this.fits(shape.to, value);
    if (ID in value) return shape.kind === "outside";
    return shape.kind !== "outside" && !Array.isArray(value) && !("className" in value);
  }

  private install(
    holder: Thing,
    { name, isField }: MemberPlan,
    isHere: (member: MemberPlan) => boolean,
    receiver: number,
  ): void {
    if (Object.hasOwn(holder, name)) return;
    const overloads = this.plan.members.filter((member) => member.name === name && isHere(member));
    const call = (...args: unknown[]): unknown => {
      const member = overloads.find(
        ({ parameters }) =>
          parameters.length === args.length &&
          parameters.every(({ shape }, i) => this.fits(shape, args[i])),
      );
      if (!member) throw new Breach(`it calls ${name} with arguments that the C++ never gives it`);
      return this.answer(member, receiver, args);
    };
    Object.defineProperty(
      holder,
      name,
      isField ? { get: call } : { value: call, enumerable: true },
    );
  }

  private answer(
    { key, name, parameters, result, isQuery }: MemberPlan,
    receiver: number,
    args: unknown[],
  ): unknown {
    if (name === "create" && args.length === 0 && result.kind === "outside")
      return this.standIn(result.index * OBJECTS_PER_CLASS);
    const given = parameters.flatMap(({ shape, isChanged }, i): Data[] =>
      isChanged ? [] : [this.read(shape, args[i], POINTER_DEPTH)],
    );
    const call = [key, receiver, ...given];
    if (this.calls.push(call) > MOST_CALLS) throw new Breach("it calls the outside without end");
    if (!isQuery) this.epoch++;
    const choices = this.answers[key];
    const [value, ...outputs] = choices[hash(call, this.epoch) % choices.length] as Data[];
    parameters.forEach(({ shape, isChanged }, i) => {
      if (!isChanged) return;
      const made = this.build(shape, outputs.shift()!) as Thing;
      if (shape.kind === "qt") (args[i] as { assign: Callee }).assign(made);
      else if (shape.kind === "list")
        (args[i] as unknown[]).splice(0, Infinity, ...(made as unknown as unknown[]));
      else Object.assign(args[i] as Thing, made);
    });
    return this.build(result, value);
  }

  private standIn(id: number): Thing {
    if (!this.standIns.has(id)) {
      const standIn: Thing = { [ID]: id };
      const own = Math.floor(id / OBJECTS_PER_CLASS);
      const { kin } = this.plan.outside[own];
      const isHere = ({ host }: MemberPlan): boolean =>
        "outside" in host && kin.includes(host.outside);
      for (const member of this.plan.members.filter(isHere))
        this.install(standIn, member, isHere, id);
      if (!("clone" in standIn)) standIn.clone = (): Thing => standIn;
      this.standIns.set(id, standIn);
    }
    return this.standIns.get(id)!;
  }

  private exported(name: string): Callee {
    if (typeof this.port[name] !== "function") throw new Breach(`it exports no ${name}`);
    return this.port[name] as Callee;
  }

  /** A ported class, with its abstract methods written. */
  private classOf(index: number): Callee {
    if (!this.classes.has(index)) {
      const { name, lineage } = this.plan.records[index];
      const Base = this.exported(name);
      const isHere = ({ host }: MemberPlan): boolean =>
        "record" in host && lineage.includes(host.record);
      const members = this.plan.members.filter(
        (member) => isHere(member) && !(member.name in Base.prototype),
      );
      const Whole = members.length > 0 ? (class extends Base {} as unknown as Callee) : Base;
      for (const member of members) this.install(Whole.prototype, member, isHere, -1);
      this.classes.set(index, Whole);
    }
    return this.classes.get(index)!;
  }

  private buildRecord(
    index: number,
    [constructor, args, fields]: [number, Data[], Data[][]],
  ): Thing {
    const record = this.plan.records[index];
    const given = (): Thing =>
      Object.fromEntries(
        record.fields.flatMap(({ name, shape }, i) =>
          fields[i].map((data) => [name, this.build(shape, data)]),
        ),
      );
    if (record.isGiven) return new (this.classOf(index))(given());
    // A port by hand may have an interface for a struct.
    if (record.isPlain)
      return Object.assign(
        Object.create(
          (this.port[record.name] as Callee | undefined)?.prototype ?? Object.prototype,
        ),
        given(),
      );
    const { parameters = [] } = this.plan.callables[constructor] ?? {};
    const built = parameters.map(({ shape }, i) => this.build(shape, args[i]));
    const object = new (this.classOf(index))(...built);
    parameters.forEach(({ shape, isKept }, i) => isKept || this.spoil(shape, built[i]));
    return Object.assign(object, given());
  }

  private build(shape: Shape, data: Data): unknown {
    const items = data as Data[];
    switch (shape.kind) {
      case "void":
        return undefined;
      case "bool":
        return data !== 0;
      case "string":
        return String.fromCharCode(...(items as number[]));
      case "bigint": {
        const bits = (BigInt(items[0] as number) << 32n) | BigInt(items[1] as number);
        return shape.signed ? BigInt.asIntN(64, bits) : bits;
      }
      case "qt":
        return buildValue(this.qt, shape.name, items);
      case "list":
        return items.map((item) => this.build(shape.of, item));
      case "record":
        return this.buildRecord(shape.index, items as [number, Data[], Data[][]]);
      case "outside":
        return this.standIn(data as number);
      case "pointer":
        if (items.length === 0) return null;
        return isObjectShape(shape.to)
          ? this.build(shape.to, items[0])
          : { value: this.build(shape.to, items[0]) };
      default:
        return data;
    }
  }

  private read(shape: Shape, value: unknown, depth = 0): Data {
    if (typeof value === "number" && TYPES[shape.kind] === "number") return value;
    const isList = shape.kind === "list" && ArrayBuffer.isView(value);
    const isFitting =
      shape.kind === "void" ||
      isList ||
      (shape.kind === "pointer"
        ? typeof value === "object"
        : value !== null && this.fits(shape, value));
    if (!isFitting)
      throw new Breach(
        `it gives ${value === null ? "null" : typeof value} where C++ has ${"name" in shape ? shape.name : shape.kind}`,
      );
    const thing = value as Thing;
    switch (shape.kind) {
      case "void":
        return [];
      case "string":
        return [...new TextEncoder().encode(value as string)];
      case "bigint": {
        const whole = value as bigint;
        const fits = (shape.signed ? BigInt.asIntN : BigInt.asUintN)(64, whole) === whole;
        return fits
          ? [Number(BigInt.asUintN(32, whole >> 32n)), Number(BigInt.asUintN(32, whole))]
          : [NaN, Number(whole)];
      }
      case "qt":
        return readValue(shape.name, thing as never);
      case "list":
        return Array.from(value as unknown[], (item) => this.read(shape.of, item, depth));
      case "record":
        return this.plan.records[shape.index].fields.map(({ name, shape: part, isHidden }) =>
          isHidden ? ABSENT : this.read(part, thing[name], depth),
        );
      case "outside":
        return (value as { [ID]: number })[ID];
      case "pointer":
        if (value === null) return [];
        if (shape.to.kind === "record" && depth >= POINTER_DEPTH) return [0];
        return [
          this.read(
            shape.to,
            isObjectShape(shape.to) ? value : thing.value,
            depth + Number(shape.to.kind === "record"),
          ),
        ];
      default:
        return Number(value);
    }
  }

  /** Changes an object that the port should have let go of, so that an alias shows. */
  private spoil(shape: Shape, value: unknown): void {
    if (typeof value !== "object" || value === null) return;
    if (shape.kind === "qt") {
      const others = readValue(shape.name, value as never).map((_, i) =>
        pointOf(shape.name) ? [7, 7] : 7 + i,
      );
      const recipe = /^(QMatrix4x4|QTransform)$/.test(shape.name) ? [0] : [];
      (value as { assign: Callee }).assign(
        buildValue(this.qt, shape.name, [
          ...recipe,
          ...others,
          ...(pointOf(shape.name) ? [[7, 7]] : []),
        ]),
      );
    } else if (shape.kind === "list" && Array.isArray(value))
      value.splice(0).forEach((item) => this.spoil(shape.of, item));
    else if (shape.kind === "record") {
      const thing = value as Thing;
      for (const { name, shape: part } of this.plan.records[shape.index].fields) {
        if (typeof thing[name] === "number") thing[name] = 7;
        else this.spoil(part, thing[name]);
      }
    }
  }

  private invoke(
    { name, role, record }: Callable,
    receiver: Thing | undefined,
    args: unknown[],
  ): unknown {
    if (role === "function") return this.exported(name)(...args);
    const holder =
      role === "static"
        ? (this.exported(this.plan.records[record!].name) as unknown as Thing)
        : receiver!;
    if (typeof holder[name] !== "function") throw new Breach(`it has no method ${name}`);
    return (holder[name] as Callee)(...args);
  }

  private call(callable: Callable, receiver: Thing | undefined, inputs: Data[]): [Data, Data[]] {
    const { parameters, result, isShared } = callable;
    const args = parameters.map(({ shape }, i) => this.build(shape, inputs[i]));
    const readAll = (slots: Slot[]): Data[] =>
      slots.map((slot) => this.read(slot.shape, args[parameters.indexOf(slot)]));
    const values = parameters.filter(
      ({ shape, isChanged }) => !isChanged && ["qt", "list", "record"].includes(shape.kind),
    );
    const before = readAll(values);
    const value = this.invoke(callable, receiver, args);
    const after = readAll(values);
    const altered = values.find((_, i) => !same(before[i], after[i]));
    if (altered)
      throw new Breach(
        `it changes its argument ${altered.name}, of which C++ changes at most a copy`,
      );
    const changed = readAll(parameters.filter(({ isChanged }) => isChanged));
    const answer = this.read(result, value);
    if (isShared) return [answer, changed];
    parameters.forEach(({ shape, isKept }, i) => isKept || this.spoil(shape, args[i]));
    const holdsPointer = JSON.stringify(result).includes("pointer") || result.kind === "record";
    if (!holdsPointer && !same(answer, this.read(result, value)))
      throw new Breach("its result shares an object with an argument, where C++ returns a copy");
    this.spoil(result, value);
    return [answer, changed];
  }

  /** Gives what each of the first `count` steps did. */
  *play({ record, steps, answers }: Case, count: number): Generator<Outcome> {
    const { plan } = this;
    this.answers = answers;
    this.epoch = 0;
    let receiver: Thing | undefined;
    for (const [i, [index, args]] of steps.slice(0, count).entries()) {
      this.calls = [];
      this.epoch++;
      const isFirst = record !== undefined && i === 0;
      if (isFirst) receiver = this.build({ kind: "record", index: record }, args[0]) as Thing;
      const [result, changed] = isFirst
        ? [[], []]
        : this.call(plan.callables[index], receiver, args);
      const fields = receiver
        ? (this.read({ kind: "record", index: record! }, receiver) as Data[])
        : [];
      const globals = plan.globals.map(({ name, shape, record: home }) => {
        const holder =
          home === undefined ? this.port : (this.port[plan.records[home].name] as Thing);
        return this.read(shape, holder[name]);
      });
      yield [result, changed, this.calls, fields, globals];
    }
  }
}
