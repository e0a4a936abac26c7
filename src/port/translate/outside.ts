// Calls to what is not ported. Each becomes a member that the user writes: of an interface, of the
// ported class as an abstract method, or of the object that is given to `supply`.
import {
  isObject,
  isScalar,
  isWritable,
  lineage,
  type Class,
  type Expr,
  type ExprOf,
  type Fn,
  type Type,
} from "../model";
import { isBuffered } from "./buffers";
import { isQuery, withoutUpcast } from "./callKinds";
import { receiverOf } from "./calls";
import { untyped } from "./copies";
import { value } from "./expressions";
import { call, method, property, type Js } from "./Js";
import { tagOf, wordFor } from "./Names";
import { held, stored } from "./numbers";
import { boxOf, isPointOfPolygon } from "./places";
import { refuse } from "./Refusal";
import { typeName } from "./typeNames";
import type { Job, Writer } from "./Writer";

export interface OutsideParameter {
  name: string;
  type: Type;
  /** Whether the callee may write a value of `type` there. It is then a box, or an object. */
  isOutput: boolean;
}

export interface OutsideMember {
  /** An outside class, a ported one, or undefined for what is supplied. */
  host: string | Class | undefined;
  /** The class or namespace under which it is supplied. */
  group: string;
  name: string;
  parameters: OutsideParameter[];
  result: Type;
  isQuery: boolean;
  isField: boolean;
  /** Its declaration, if the user's files have one. */
  fn?: Fn;
}

export function hasOutsideBase(record: Class): boolean {
  return lineage(record).some(({ outsideBases }) => outsideBases.length > 0);
}

/** Whether a method that has a body is nevertheless left for the user to write. */
export function isAbstract({ refused }: Job, fn: Fn): boolean {
  return (
    fn.role === "method" &&
    refused.has(fn) &&
    hasOutsideBase(fn.owner!) &&
    !/template/.test(fn.problem ?? "")
  );
}

function parameterOf(given: Expr, name: string): OutsideParameter {
  const looked = withoutUpcast(given);
  const inner = looked.type.kind === "pointer" ? looked.type.to : looked.type;
  const arg = inner.kind === "record" ? looked : given;
  const target = arg.type.kind === "pointer" ? arg.type.to : arg.type;
  const isValue = target.kind !== "record" && target.kind !== "outside" && target.kind !== "string";
  if (arg.type.kind === "pointer" && isValue && arg.kind === "address" && !target.isConst)
    return { name, type: target, isOutput: true };
  return {
    name,
    type: arg.type,
    isOutput: isValue && arg.type.kind !== "pointer" && isWritable(arg),
  };
}

/** What tells overloads apart while JavaScript runs. */
export function shapeOf(parameters: OutsideParameter[]): string {
  return parameters
    .map(({ type, isOutput }) =>
      type.kind === "record" ? "other" : tagOf(type, isOutput && isScalar(type)),
    )
    .join();
}

/** The one member for all calls that look alike. One that gives another type takes another name. */
export function register(job: Job, member: OutsideMember): OutsideMember {
  const { host, group, name, parameters, result, isField } = member;
  const place = [typeof host === "object" ? host.qualified : host, group, name].join();
  const results = (one: OutsideMember): string =>
    [one.result, ...one.parameters.filter(({ isOutput }) => isOutput).map(({ type }) => type)]
      .map(({ cpp }) => cpp)
      .join();
  const kin = [...job.outside].filter(([key]) => key.startsWith(`${place}|`)).map(([, one]) => one);
  if (
    kin.some(
      (one) =>
        one.isField !== isField ||
        (shapeOf(one.parameters) === shapeOf(parameters) &&
          (results(one) !== results(member) || one.isQuery !== member.isQuery)),
    )
  )
    return register(job, { ...member, name: `${name}_` });
  const key = `${place}|${parameters.map(({ type }) => type.cpp)}|${result.cpp}`;
  if (!job.outside.has(key)) job.outside.set(key, member);
  return job.outside.get(key)!;
}

/** The member that stands for a method that the user's class declares. */
export function abstractMember(job: Job, fn: Fn): OutsideMember {
  const parameters = fn.parameters.map(({ name, type, isReference }, i) => ({
    ...parameterOf({ kind: "zero", type, isPlace: isReference }, name || `argument${i + 1}`),
  }));
  const name = job.names.of(fn);
  return register(job, {
    host: fn.owner,
    group: "",
    name,
    parameters,
    result: fn.result,
    isQuery: fn.isConst,
    isField: false,
    fn,
  });
}

function memberFor(
  w: Writer,
  expr: ExprOf<"call" | "construct">,
  object: Expr | undefined,
  args: Expr[],
): OutsideMember {
  const { fn } = expr;
  const isMade = expr.kind === "construct";
  if (fn && object?.type.kind === "record" && fn.owner?.isPorted) return abstractMember(w.job, fn);
  const parameters = args.map((arg, i) =>
    parameterOf(arg, fn?.parameters[i]?.name || `argument${i + 1}`),
  );
  let name = isMade ? "create" : wordFor(expr.name, args.length + Number(!!object));
  let host: OutsideMember["host"] = object?.type.cpp;
  if (object?.type.kind === "record") {
    host = lineage(object.type.record).findLast(({ outsideBases }) => outsideBases.length > 0)!;
    const { scope } = expr as ExprOf<"call">;
    name = w.job.names.spare(host, scope ? `${scope.replaceAll("::", "_")}_${name}` : name);
  }
  const scope = isMade ? expr.type.cpp : fn ? fn.qualified.replace(/(^|::)[^:]*$/, "") : expr.scope;
  const group = object || /^(tr|(dis)?connect)$/.test(name) ? "" : scope.replace(/\W+/g, "_");
  const isField = !isMade && !!expr.isField;
  return register(w.job, {
    host,
    group,
    name,
    parameters,
    result: expr.type,
    isQuery: isQuery(expr),
    isField,
  });
}

export function outsideCall(w: Writer, expr: ExprOf<"call" | "construct">): Js {
  const object = expr.kind === "call" && expr.object ? withoutUpcast(expr.object) : undefined;
  if (object && object.type.kind !== "record") typeName(w, object.type);
  const isOwn = expr.fn && object?.type.kind === "record" && expr.fn.owner?.isPorted;
  const args = isOwn ? expr.fn!.parameters.map(({ init }, i) => expr.args[i] ?? init) : expr.args;
  const member = memberFor(w, expr, object, args);
  const { parameters, result } = member;
  if (
    expr.isPlace &&
    !expr.type.isConst &&
    !member.isField &&
    result.kind !== "outside" &&
    result.kind !== "record"
  )
    refuse(`${member.name} gives a reference to write through`, "Use a setter");
  if (
    member.isField &&
    isWritable(expr) &&
    w.facts.effects
      .of(w.facts.index.parents.get(expr) ?? expr)
      .some(({ how }) => how === "change") &&
    result.kind !== "outside"
  )
    refuse(`it changes the field ${member.name} of an outside object`, "Use a setter");
  if (typeof member.host === "object") w.need(member.host);
  if (result.kind === "pointer" && !isObject(result.to))
    refuse(`${member.name} gives a pointer to ${result.to.cpp}`, "Have it give a value or a list");
  for (const { type } of [...parameters, { type: result }]) typeName(w, type);
  const given = args.map((arg, i) => {
    const { type, isOutput } = parameters[i];
    const place = arg.kind === "address" && isOutput ? arg.operand : arg;
    if (isOutput && isPointOfPolygon(w, place))
      refuse("an outside function may change a polygon's point", "Pass a copy, and assign it back");
    if (isOutput) return isObject(type) ? value(w, place) : boxOf(w, place);
    if (isBuffered(w, arg))
      refuse(`${member.name} is given a pointer into an array, with no length`, "Pass a list");
    const inner = type.kind === "pointer" ? type.to : type;
    return stored(w, untyped(value(w, inner.kind === "record" ? withoutUpcast(arg) : arg)), type);
  });
  w.uses.calls.set(expr, member);
  const receiver =
    object &&
    (object.type.kind === "outside" && !member.isQuery ? receiverOf(w, object) : value(w, object));
  const js = !receiver
    ? call(["outside", member.group, member.name].filter(Boolean).join("."), ...given)
    : member.isField
      ? property(receiver, member.name)
      : method(receiver, member.name, ...given);
  return result.kind === "pointer" ? { ...js, isNullable: true } : held(js, result);
}
