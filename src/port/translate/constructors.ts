// How the objects of a class start: its constructors, and its fields' first values.
import {
  codeOf,
  isScalar,
  lineage,
  nodesOf,
  type Expr,
  type Fn,
  type Stmt,
  type Variable,
} from "../model";
import { withArguments } from "./calls";
import { kept, untyped, zeroOf } from "./copies";
import { isLocal, isWrite } from "./effects";
import { enter, inFunction } from "./functions";
import { assignment, atom, call, indented, type Js } from "./Js";
import { isAbstract } from "./outside";
import type { Overload } from "./overloads";
import { at, refuse } from "./Refusal";
import { bodyOf } from "./statements";
import type { Writer } from "./Writer";

export function isConstructor({ role, parameters, owner }: Fn): boolean {
  return (
    role === "constructor" &&
    !(parameters.length === 1 && parameters[0].type.cpp === owner!.qualified)
  );
}

/** A field's value where no constructor names it. */
export function defaultOf(w: Writer, field: Variable): Js {
  if (field.isReference)
    refuse(`the field ${field.name} is a reference`, "Make it a pointer or a value");
  return at(field.span, () =>
    field.init ? kept(w, field.init, field.type) : zeroOf(w, field.type),
  );
}

/** The initializer of a constructor's own for a field, if it has one. */
export function initializerOf(fn: Fn, field: Variable): Expr | undefined {
  const value = fn.initializers.find((one) => one.field === field)?.value;
  const isImplicit =
    !value ||
    value.kind === "default" ||
    (!field.init &&
      (value.kind === "zero" || (value.kind === "construct" && value.args.length === 0)));
  return isImplicit ? undefined : value;
}

export function delegateOf(fn: Fn): (Expr & { kind: "construct" }) | undefined {
  const [first] = fn.initializers;
  const value = first && !first.field ? first.value : undefined;
  return value?.kind === "construct" && value.type.cpp === fn.owner!.qualified ? value : undefined;
}

/** The statements of a constructor that can bear on these fields. */
export function statementsFor(w: Writer, fn: Fn, fields: Set<Variable>): Stmt[] {
  const { effects } = w.facts;
  const wanted = new Set<Variable | undefined>(fields);
  const matters = (statement: Stmt): boolean => {
    const isUnseen = nodesOf(statement).some((node) => {
      if (node.kind === "return") return true;
      return (
        node.kind === "call" &&
        node.fn?.role === "method" &&
        !node.fn.body &&
        !node.fn.isConst &&
        lineage(fn.owner!).includes(node.fn.owner!)
      );
    });
    const declares =
      statement.kind === "declare" && statement.variables.some((variable) => wanted.has(variable));
    const changes = effects.of(statement).some((access) => {
      if (!isWrite(access)) return false;
      const { variable, isIndirect, type } = access;
      return isIndirect
        ? type.kind !== "outside" && !variable
        : !variable || wanted.has(variable) || variable.storage === "global";
    });
    return isUnseen || declares || changes;
  };
  const statements = fn.body!.body.toReversed().filter((statement) => {
    if (!matters(statement)) return false;
    for (const node of nodesOf(statement)) if (node.kind === "variable") wanted.add(node.variable);
    for (const access of effects.of(statement)) if (isLocal(access)) wanted.add(access.variable);
    return true;
  });
  return statements.reverse();
}

/** Refuses calls that C++ and JavaScript dispatch differently while an object is being made. */
function checkCalls(
  w: Writer,
  fn: Fn,
  code: Stmt[],
  fields: Set<Variable>,
  seen = new Set<Fn>(),
): void {
  for (const node of nodesOf(...code)) {
    if (
      node.kind !== "call" ||
      node.fn?.role !== "method" ||
      seen.has(node.fn) ||
      !lineage(fn.owner!).includes(node.fn.owner!)
    )
      continue;
    const callee = node.fn;
    seen.add(callee);
    at(node.span, () => {
      if (
        !node.scope &&
        w.facts.index.overridersOf(callee).some(({ owner }) => !lineage(fn.owner!).includes(owner!))
      )
        refuse(
          `it calls ${callee.name}, which JavaScript would take from a derived class and C++ does not`,
          "Call a method that is not virtual",
        );
      if (
        isAbstract(w.job, callee) &&
        w.facts.effects
          .summaryOf(callee)
          .some((access) => isWrite(access) && fields.has(access.variable!))
      )
        refuse(`${callee.qualified} sets the fields, and is refused`, "See its reason");
    });
    if (callee.body) checkCalls(w, fn, [callee.body], fields, seen);
  }
}

export interface Building {
  /** The fields that are in the translation, and those of them that constructors assign. */
  fields: Set<Variable>;
  assigned: Variable[];
  bodyOf(fn: Fn): Stmt[];
}

function initializing(w: Writer, fn: Fn, building: Building): string[] {
  const record = fn.owner!;
  const delegate = delegateOf(fn);
  if (delegate) {
    const target = delegate.fn;
    if (
      !target?.body ||
      target.problem ||
      nodesOf(target.body).some(({ kind }) => kind === "return")
    )
      refuse("it hands over to a constructor that is not here, or that returns early");
    return w.inBlock(() => {
      const args = JSON.parse(
        withArguments(w, target, delegate.args, undefined, (given) =>
          atom(JSON.stringify(given.map(({ code }) => code))),
        ).code,
      ) as string[];
      const { parameters, lines } = writeConstructor(w, target, building);
      const bindings = parameters.map(
        ({ name, type, fallback }, i) => `let ${name}: ${type} = ${args[i] ?? fallback};`,
      );
      return ["{", ...indented([...bindings, ...lines]), "}"];
    });
  }
  const lines: string[] = [];
  if (record.base) {
    const base = fn.initializers.find(
      ({ field, value }) => !field && value.type.cpp === record.base!.qualified,
    )?.value;
    const obstacle = w.job.unmakeable.get(record.base);
    if (obstacle && !/abstract/.test(obstacle))
      refuse(`its base is a ${record.base.qualified}, ${obstacle}`, "See that class's reason");
    if (base && (base.kind !== "construct" || (!base.fn && base.args.length > 0)))
      refuse("this way to start its base is not understood", "Give the base a constructor");
    if (base?.fn) w.need(base.fn);
    lines.push(
      `${(base?.fn ? withArguments(w, base.fn, base.args, undefined, (args) => call("super", ...args)) : call("super")).code};`,
    );
  }
  for (const { field, value } of fn.initializers)
    if (field && w.facts.effects.of(value).some(isWrite)) w.need(field);
  for (const field of building.assigned) {
    const given = initializerOf(fn, field);
    const js = given ? kept(w, given, field.type) : defaultOf(w, field);
    lines.push(`${assignment(atom(`this.${w.job.names.of(field)}`), untyped(js)).code};`);
  }
  return lines;
}

export function writeConstructor(w: Writer, fn: Fn, building: Building): Overload {
  return inFunction(w, fn, () => {
    if (fn.problem) refuse(fn.problem.replace(/\. [^.]*$/, ""), fn.problem.replace(/.*\. /, ""));
    const statements = building.bodyOf(fn);
    checkCalls(w, fn, statements, building.fields);
    const { parameters, entry } = enter(w, fn);
    const first = initializing(w, fn, building);
    const body = bodyOf(w, { ...fn.body!, body: statements });
    return { fn, parameters, result: "void", lines: [...entry(), ...first, ...body] };
  });
}

/** Whether a field's first value can stand in its declaration. */
export function startsAlike(w: Writer, field: Variable, constructors: Fn[]): boolean {
  if (constructors.length === 0) return true;
  if (constructors.some((fn) => initializerOf(fn, field))) return false;
  // With several constructors, `super` is called in a branch, which TypeScript allows only so.
  if (field.owner!.base && (constructors.length > 1 || constructors.some(delegateOf))) return false;
  const code = field.init ? [field.init] : [];
  const made =
    field.type.kind === "record"
      ? field.type.record.methods.filter(isConstructor).flatMap(codeOf)
      : [];
  const accesses = [...code, ...made].flatMap((node) => w.facts.effects.of(node));
  const usesThis = nodesOf(...code).some(({ kind }) => kind === "this");
  return (
    !usesThis &&
    accesses.every(
      ({ how, variable }) =>
        how !== "tell" &&
        (variable?.storage !== "global" || (variable.type.isConst && isScalar(variable.type))),
    )
  );
}
