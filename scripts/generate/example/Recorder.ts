// A stand-in for the package. It passes everything on, and writes down each call as code.
import { inspect } from "node:util";
import type { Api, Value } from "../../../spec/core/types";
import { contentsOf, literal } from "./contents";

/** A number, string or boolean that was an argument. */
export interface Given {
  given: unknown;
  text: string;
}

/** Text, with other steps standing for their values. */
export type Code = (string | Step | Given)[];

/** One expression that was evaluated. */
export interface Step {
  code: Code;
  kind: "new" | "call" | "get" | "set" | "literal";
  /** The member that it uses. For `new`, the class. */
  name: string;
  /** For a call: the step that made its receiver, and its arguments. */
  receiver?: Step;
  args?: unknown[];
  value?: unknown;
  /** What the value held at the time. */
  contents: unknown[];
  /** The name of the error, if it threw. */
  thrown?: string;
  /** The steps whose objects it changed. */
  changes: Step[];
}

/** Thrown for a case that is more than a run of calls. */
export class Unprintable extends Error {}

type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => object);

/** The arguments that are enums: the member, the argument's place, and the names that it may take. */
const ENUMS: [member: RegExp, place: number, holder: string, names: RegExp][] = [
  [/\.setVersion$/, 0, "QDataStream", /^Qt_/],
  [/\.setByteOrder$/, 0, "QDataStream", /Endian$/],
  [/\.setFloatingPointPrecision$/, 0, "QDataStream", /Precision$/],
  [/\.containsPoint$/, 1, "Qt", /Fill$/],
  [/^QSizeF?\.scaled?$/, -1, "Qt", /AspectRatio/],
  [/^QTransform\.rotate/, 1, "Qt", /Axis$/],
  [/^QSGFill$/, 0, "FillStyle", /./],
  [/^QSGGradient$/, -1, "GradientType", /./],
];

/** A callback that does nothing, or only calls one method of an argument with the other. */
const SELF_CONTAINED =
  /^(\(\)=>(void0|undefined)|\(?(\w+)\)?=>\3\.\w+\(\)|\((\w+),(\w+)\)=>\5\.\w+\(\4\))$/;

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Whether a literal can write it. */
function isData(value: object): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value) || value.constructor === Object;
}

function stateOf(value: unknown): string {
  return inspect(value, { customInspect: false, depth: 8, maxArrayLength: null, compact: true });
}

function commas(items: Code[]): Code {
  return items.flatMap((item, i) => (i > 0 ? [", ", ...item] : item));
}

function bytesCode(bytes: Uint8Array): string {
  const text = String.fromCharCode(...bytes);
  if (/^[ -~\t\r\n]{3,}$/.test(text)) return `new TextEncoder().encode(${literal(text)})`;
  return `new Uint8Array([${Array.from(bytes, (x) => (x < 10 ? x : `0x${x.toString(16)}`)).join(", ")}])`;
}

export class Recorder {
  readonly steps: Step[] = [];
  readonly api: Api;
  private readonly reals = new Map<unknown, object>();
  /** How code refers to each object: by the step that made it, or by its name in the package. */
  private readonly origins = new Map<unknown, Step | string>();

  constructor(private readonly exports: Api) {
    this.api = this.standIn(exports, "") as Api;
  }

  /** The steps that made the objects within a value. */
  stepsIn(value: unknown): Step[] {
    const origin = this.origins.get(this.reals.get(value) ?? value);
    if (typeof origin === "object") return [origin];
    return Array.isArray(value) ? value.flatMap((item) => this.stepsIn(item)) : [];
  }

  private standIn(real: object, origin: Step | string): object {
    // A proxy may not lie about a frozen target, so the target is a blank.
    const standIn: object = new Proxy(typeof real === "function" ? function (): void {} : {}, {
      has: (_, key) => key in real,
      getPrototypeOf: () => Object.getPrototypeOf(real),
      get: (_, key) => this.get(real, origin, key),
      set: (_, key, value): boolean => {
        const code = [origin, `.${String(key)} = `, ...this.codeOf(value)];
        const step = { kind: "set", name: String(key), code } as const;
        return this.run(step, [real], () => Reflect.set(real, key, this.real(value))) as boolean;
      },
      construct: (_, args, made): object => {
        if (made !== standIn) throw new Unprintable("it has a subclass");
        const { name } = real as Callable;
        const code = ["new ", origin, "(", ...this.argumentsCode(name, args), ")"];
        const step = { kind: "new", name, code } as const;
        return this.run(step, [], () => new (real as Callable)(...this.real(args))) as object;
      },
    });
    this.reals.set(standIn, real);
    this.origins.set(real, origin);
    return standIn;
  }

  private get(owner: object, origin: Step | string, key: string | symbol): unknown {
    const value = Reflect.get(owner, key);
    if (value === undefined || key === "constructor") return value;
    const name = String(key);
    if (typeof value === "function" && !/^[A-Z]\w*$/.test(name))
      return (...args: unknown[]) => this.call(owner, origin, key, args);
    if (typeof key === "symbol") return value;
    if (typeof origin === "string" && isObject(value))
      return this.standIn(value, origin ? `${origin}.${name}` : name);
    const code = origin ? [origin, `.${name}`] : [name];
    const receiver = typeof origin === "object" ? origin : undefined;
    return this.run({ kind: "get", name, code, receiver }, [], () => value);
  }

  private call(
    owner: object,
    origin: Step | string,
    key: string | symbol,
    args: unknown[],
  ): unknown {
    const name = key === Symbol.iterator ? "[iterator]" : String(key);
    const codes = this.argumentsCode(`${owner.constructor?.name}.${name}`, args);
    const reals = this.real(args);
    const invoke = (): unknown => Reflect.apply(Reflect.get(owner, key), owner, reals);
    const receiver = typeof origin === "object" ? origin : undefined;
    const record = (code: Code, action: () => unknown): unknown =>
      this.run({ kind: "call", name, code, receiver, args: reals }, [owner, ...reals], action);
    const code = [origin, origin ? `.${name}(` : `${name}(`, ...codes, ")"];

    // These are called by the language, and are written as a user would cause them.
    if (key === "toJSON") {
      record(["JSON.stringify(", origin, ")"], () => JSON.stringify(owner));
      return invoke();
    }
    if (key === Symbol.toPrimitive && args[0] !== "default")
      return record([args[0] === "number" ? "Number(" : "String(", origin, ")"], invoke);
    if (key === Symbol.toPrimitive || key === "valueOf") return record([origin, " + 1"], invoke);
    if (key === Symbol.iterator || (owner instanceof Map && /^(keys|values|entries)$/.test(name))) {
      const spread = ["[...", ...(key === Symbol.iterator ? [origin] : code), "]"];
      return (record(spread, () => [...(invoke() as [])]) as [])[Symbol.iterator]();
    }
    return record(code, invoke);
  }

  private argumentsCode(member: string, args: unknown[]): Code {
    const codes = args.map((arg) => this.codeOf(arg));
    for (const [, place, holder, names] of ENUMS.filter(([pattern]) => pattern.test(member))) {
      const constants = Object(this.exports[holder]);
      let name;
      for (const key in constants)
        if (names.test(key) && constants[key] === args.at(place)) name ??= key;
      if (name) codes.splice(place, 1, [`${holder}.${name}`]);
    }
    return commas(codes);
  }

  private run(
    source: Omit<Step, "contents" | "changes">,
    touched: unknown[],
    action: () => unknown,
  ): unknown {
    const step: Step = { ...source, contents: [], changes: [] };
    const watched = touched.flatMap((value) => this.stepsIn(value));
    const before = watched.map(({ value }) => stateOf(value));
    this.steps.push(step);
    let value;
    try {
      value = action();
    } catch (error) {
      step.thrown = (error as Error).name;
      throw error;
    }
    step.changes = watched.filter(({ value }, i) => stateOf(value) !== before[i]);
    if (step.kind === "set") return value;
    // A call that returns its receiver or an argument makes nothing new.
    const known = watched.find((one) => one.value === value) ?? this.origins.get(value);
    if (!known || step.kind === "get") Object.assign(step, { value, contents: contentsOf(value) });
    if (!isObject(value)) return value;
    if (!isData(value)) return this.standIn(value, known ?? step);
    if (!known) this.origins.set(value, step);
    for (const [key, item] of Array.isArray(value) && !known ? value.entries() : [])
      if (isObject(item) && !isData(item))
        this.run(
          { kind: "get", name: "", code: [step, `[${key}]`], receiver: step },
          [],
          () => item,
        );
    return value;
  }

  /** Takes the stand-ins out of a value. An array stays itself, since the call may write to it. */
  private real<T>(value: T): T {
    if (this.reals.has(value)) return this.reals.get(value) as T;
    if (value instanceof Map) {
      for (const [key, item] of value) value.set(key, this.real(item));
    } else if (isObject(value) && isData(value) && !Object.isFrozen(value)) {
      for (const [key, item] of Object.entries(value)) Reflect.set(value, key, this.real(item));
    }
    return value;
  }

  private codeOf(value: unknown): Code {
    if (!isObject(value)) {
      const isPlain = ["number", "string", "boolean"].includes(typeof value);
      const text = isPlain ? literal(value as Value) : inspect(value);
      return [{ given: value, text }];
    }
    const origin = this.origins.get(this.reals.get(value) ?? value);
    if (origin) return [origin];
    const code = this.literalOf(value);
    const step: Step = { kind: "literal", name: "", code, value, contents: [], changes: [] };
    this.steps.push(step);
    this.origins.set(value, step);
    return [step];
  }

  private literalOf(value: object): Code {
    if (typeof value === "function") {
      if (SELF_CONTAINED.test(String(value).replace(/\s/g, ""))) return [String(value)];
      throw new Unprintable("it has a callback that may use the variables around it");
    }
    if (value instanceof Uint8Array) return [bytesCode(value)];
    if (ArrayBuffer.isView(value)) {
      const [numbers, { name }] = [[...(value as Float64Array)], value.constructor];
      return numbers.every((x) => Object.is(x, 0))
        ? [`new ${name}(${numbers.length})`]
        : [`${name}.of(${numbers.map(literal).join(", ")})`];
    }
    if (value instanceof Map) return ["new Map(", ...this.literalOf([...value]), ")"];
    if (Array.isArray(value)) return ["[", ...commas(value.map((item) => this.codeOf(item))), "]"];
    if (!isData(value)) throw new Unprintable(`it has a ${value.constructor.name} from elsewhere`);
    // An empty box starts at 0, as it would in C++.
    const fields = Object.entries(value).map(([key, item]) => [
      `${key}: `,
      ...this.codeOf(item ?? 0),
    ]);
    return fields.length > 0 ? ["{ ", ...commas(fields), " }"] : ["{}"];
  }
}
