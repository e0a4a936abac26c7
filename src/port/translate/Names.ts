// The name of each thing in TypeScript. It is the C++ name wherever that is free.
import { isPackageFunction, isValueClass } from "../library";
import {
  isInteger,
  lineage,
  type Class,
  type Entity,
  type Fn,
  type Type,
  type Variable,
} from "../model";
import { HELPERS } from "./helpers";
import type { Survey } from "./Survey";
import { isBig } from "./numbers";

const RESERVED = new Set(
  `abstract any arguments await bigint boolean debugger delete eval exports extends finally function
  implements import in instanceof interface let module never null number object package require
  string super symbol typeof undefined unknown var with yield Array ArrayLike BigInt Box Error
  Infinity Math NaN Number NumberArray Object Outside Qt RangeError TypeError args console outside
  supply`.split(/\s+/),
);

export function isReserved(name: string): boolean {
  return (
    RESERVED.has(name) ||
    Object.hasOwn(HELPERS, name) ||
    isPackageFunction(name) ||
    isValueClass(name)
  );
}

// prettier-ignore
const OPERATORS: Record<string, string | undefined> = {
  "+": "plus", "-": "minus", "*": "times", "/": "dividedBy", "%": "modulo", "==": "equals",
  "!=": "notEquals", "<": "lessThan", ">": "greaterThan", "<=": "atMost", ">=": "atLeast",
  "+=": "addAssign", "-=": "subAssign", "*=": "mulAssign", "/=": "divAssign", "%=": "modAssign",
  "&=": "andAssign", "|=": "orAssign", "^=": "xorAssign", "=": "assignFrom", "[]": "at", "()": "call",
  "!": "not", "~": "complement", "&": "and", "|": "or", "^": "xor", "<<": "shiftLeft",
  ">>": "shiftRight", "++": "increment", "--": "decrement",
};

function capitalized(text: string): string {
  return (text.match(/\w+/g) ?? []).map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}

/** A function's name, with the guide's word for an operator. `operands` counts the receiver. */
export function wordFor(name: string, operands: number): string {
  const operator = /^operator\b ?(.*)/.exec(name)?.[1];
  if (operator === undefined) return name;
  return operator === "-" && operands === 1
    ? "negated"
    : (OPERATORS[operator] ?? `to${capitalized(operator)}`);
}

/** What JavaScript can tell of an argument while it runs. */
export function tagOf(type: Type, isBoxed = false): string {
  if (isBoxed) return "other";
  if (isInteger(type)) return isBig(type) ? "bigint" : "number";
  if (type.kind === "record") return lineage(type.record).at(-1)!.qualified;
  const tags: Record<string, string> = {
    float: "number",
    double: "number",
    bool: "boolean",
    string: "string",
    list: "array",
    qt: type.cpp,
  };
  return tags[type.kind] ?? "other";
}

export function isBoxed({ isReference, type }: Variable): boolean {
  return isReference && !type.isConst && !["qt", "record", "list", "outside"].includes(type.kind);
}

export function isPrimitive(tag: string): boolean {
  return /^(number|bigint|boolean|string)$/.test(tag);
}

export function leastArguments({ parameters }: Fn): number {
  return parameters.filter(({ init }) => !init).length;
}

/** Whether every call shows which of two overloads it means. */
export function areDistinct(a: Fn, b: Fn): boolean {
  const least = Math.max(leastArguments(a), leastArguments(b));
  if (least > Math.min(a.parameters.length, b.parameters.length)) return true;
  return a.parameters.slice(0, least).some((parameter, i) => {
    const [one, other] = [parameter, b.parameters[i]].map((given) =>
      tagOf(given.type, isBoxed(given)),
    );
    return one !== other && (![one, other].includes("other") || [one, other].some(isPrimitive));
  });
}

export class Names {
  private readonly names = new Map<Entity, string>();
  private readonly taken = new Map<Class | undefined, Map<string, Entity[]>>();

  constructor(private readonly index: Survey) {
    const all = index.program.entities.flatMap((entity): Entity[] => {
      if (entity.kind === "class") return [entity, ...entity.fields, ...entity.methods];
      return entity.kind === "enum" ? [entity, ...entity.constants] : [entity];
    });
    // Of overloads that look alike, the one in doubles keeps the name, as in the package.
    const rank = (entity: Entity): number => {
      if (entity.kind !== "function") return 0;
      const cost = entity.parameters.map(({ type }) =>
        type.kind === "float" ? 1 : isInteger(type) ? 2 : 0,
      );
      return (
        1 +
        (entity.owner ? 1000 * lineage(entity.owner).length : 0) +
        cost.reduce((a: number, b) => a + b, 0) +
        Number(entity.isConst) / 2
      );
    };
    for (const entity of all.toSorted((a, b) => rank(a) - rank(b)))
      this.names.set(entity, this.choose(entity));
  }

  /** The class in whose body an entity stands, if it does. */
  homeOf(entity: Entity): Class | undefined {
    if (entity.kind === "class" || entity.kind === "enum" || !entity.owner?.isPorted)
      return undefined;
    return entity.kind === "variable" && entity.enumeration?.isScoped ? undefined : entity.owner;
  }

  /** Whether a constant is a property of its enum's own object. */
  isInEnum(variable: Variable): boolean {
    return !!variable.enumeration?.name && !this.homeOf(variable);
  }

  private rivals(home: Class | undefined, name: string): Entity[] {
    const family = home ? [...lineage(home), ...this.index.descendantsOf(home)] : [undefined];
    return family.flatMap((record) => this.taken.get(record)?.get(name) ?? []);
  }

  private choose(entity: Entity): string {
    if (entity.kind === "variable" && this.isInEnum(entity)) return entity.name;
    if (entity.kind === "function" && entity.role === "constructor") return "constructor";
    const overridden = entity.kind === "function" && this.index.overridden(entity);
    if (overridden) return this.of(overridden);
    const home = this.homeOf(entity);
    const name =
      entity.kind === "function"
        ? wordFor(entity.name, entity.parameters.length + Number(entity.role === "method"))
        : entity.name;
    const isStatic =
      entity.kind === "function"
        ? entity.role === "static"
        : entity.kind === "variable" && entity.storage === "global";
    const isBarred = (wanted: string): boolean =>
      home
        ? /^(constructor|__proto__)$/.test(wanted) ||
          (isStatic && /^(name|length|prototype)$/.test(wanted))
        : isReserved(wanted);
    const canShare = (rival: Entity): boolean =>
      rival.kind === "function" &&
      entity.kind === "function" &&
      rival.owner === entity.owner &&
      rival.role === entity.role &&
      !rival.isVirtual &&
      !entity.isVirtual &&
      !!rival.body &&
      !!entity.body &&
      areDistinct(rival, entity);
    const isFree = (wanted: string): boolean =>
      !isBarred(wanted) && this.rivals(home, wanted).every(canShare);
    const candidates = [
      name,
      ...this.suffixes(entity, this.rivals(home, name)[0]).map((suffix) => name + suffix),
    ];
    let chosen = candidates.find(isFree);
    for (let i = 2; chosen === undefined; i++) chosen = [`${name}${i}`].find(isFree);
    const taken = this.taken.get(home) ?? new Map<string, Entity[]>();
    this.taken.set(home, taken.set(chosen, [...(taken.get(chosen) ?? []), entity]));
    return chosen;
  }

  private suffixes(entity: Entity, rival?: Entity): string[] {
    if (!rival) return ["_"];
    const scope =
      (entity.kind === "variable" && entity.host?.name) || entity.qualified.split("::").at(-2);
    if (
      entity.kind !== "function" ||
      rival.kind !== "function" ||
      rival.qualified !== entity.qualified
    )
      return scope ? [`Of${capitalized(scope)}`] : [];
    const differing = entity.parameters.find(
      ({ type }, i) => type.cpp !== rival.parameters[i]?.type.cpp,
    );
    return differing ? [capitalized(differing.type.cpp)] : entity.isConst ? ["Const"] : [];
  }

  of(entity: Entity): string {
    return this.names.get(entity) ?? entity.name;
  }

  /** A name that no member of a class or of its kin has. */
  spare(record: Class, wanted: string): string {
    const root = lineage(record).at(-1)!;
    return this.rivals(root, wanted).length === 0 ? wanted : this.spare(record, `${wanted}_`);
  }

  /** The name of an outside class's interface. */
  ofInterface(cpp: string): string {
    const name = cpp.replaceAll("::", "_");
    const isTaken = this.rivals(undefined, name).some((rival) => rival.qualified !== cpp);
    return isTaken || isReserved(name) ? `${name}_` : name;
  }
}
