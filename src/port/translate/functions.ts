// Functions, methods and lambdas: their parameters, and what happens on entry.
import {
  isMain,
  isObject,
  nodesOf,
  type ExprOf,
  type Fn,
  type Stmt,
  type Variable,
} from "../model";
import { arrayType } from "./buffers";
import { roundsOnEntry } from "./calls";
import { checkPlain, cloned, untyped } from "./copies";
import { isLocal, isWrite } from "./effects";
import { unrounded, value } from "./expressions";
import { BINDS, atom, indented, property, within, type Js } from "./Js";
import { isBoxed } from "./Names";
import { rounded, stored } from "./numbers";
import { applied, declared } from "./places";
import { at, refuse } from "./Refusal";
import { bodyOf, canEnd } from "./statements";
import { bufferName, typeName, variableTypeName } from "./typeNames";
import type { Writer } from "./Writer";

export interface Parameter {
  name: string;
  type: string;
  /** Its default. */
  fallback?: string;
}

/** A function in parts, so that overloads can be joined. */
export interface Written {
  parameters: Parameter[];
  result: string;
  lines: string[];
}

export function parameterList(parameters: Parameter[]): string {
  return parameters
    .map(({ name, type, fallback }) => `${name}: ${type}${fallback ? ` = ${fallback}` : ""}`)
    .join(", ");
}

/** Binds a function's parameters. What it gives writes the lines of entry, once the body is known. */
export function enter(w: Writer, fn: Fn): { parameters: Parameter[]; entry(): string[] } {
  const { aliases, index } = w.facts;
  const steps: (() => string | undefined)[] = [];
  const parameters = fn.parameters.map((parameter, i) =>
    at(parameter.span, (): Parameter => {
      const { type, init, isReference } = parameter;
      const typed = variableTypeName(w, parameter);
      const rounds = type.kind === "float" && !isBoxed(parameter) && roundsOnEntry(w, fn);
      if (init && (isBoxed(parameter) || w.facts.isBuffer(parameter)))
        refuse(`${parameter.name} has a default that it may write to`, "Pass it always");
      const fallback =
        init &&
        within(rounds ? unrounded(w, init) : stored(w, untyped(value(w, init)), type), BINDS["="]);
      const name = w.fresh(parameter.name || `_unused${i > 0 ? i + 1 : ""}`);
      const self = atom(name);
      if (type.kind === "record" && !isReference) checkPlain(w, type.record, true);
      if (type.kind === "pointer" && w.facts.isBuffer(parameter)) {
        const offset = index.isReassigned(parameter) ? w.fresh(`${name}At`) : "0";
        w.arrays.set(parameter, w.standIn(self, { ...arrayType(type.to) }, true));
        w.bound.set(parameter, atom(offset));
        if (offset !== "0") steps.push(() => `let ${offset} = 0;`);
      } else {
        if (isBoxed(parameter)) w.boxes.set(parameter, self);
        w.bound.set(
          parameter,
          declared(w, isBoxed(parameter) ? property(self, "value") : self, parameter),
        );
      }
      if (rounds)
        steps.push(() =>
          w.needsRounding.has(parameter) ? `${name} = ${rounded(self).code};` : undefined,
        );
      if (
        isObject(type) &&
        !isReference &&
        !aliases.isBorrowed(parameter) &&
        index.usesOf(parameter).length > 0
      )
        steps.push(() => `${name} = ${cloned(w, self, type).code};`);
      return { name, type: typed, fallback };
    }),
  );
  return { parameters, entry: () => steps.flatMap((step) => step() ?? []) };
}

function resultName(w: Writer, fn: Fn): string {
  const { result } = fn;
  if (fn.returnsReference && !result.isConst && !isObject(result))
    refuse("it returns a reference to a number", "Write a getter and a setter");
  return result.kind === "pointer" && w.facts.isBuffer(fn)
    ? bufferName(w, result.to)
    : typeName(w, result);
}

export function inFunction<T>(w: Writer, fn: Fn, action: () => T): T {
  const outer = w.fn;
  w.fn = fn;
  const result = at(fn.span, () => w.inBlock(action));
  w.fn = outer;
  return result;
}

export function writeFunction(w: Writer, fn: Fn): Written {
  return inFunction(w, fn, () => {
    const result = resultName(w, fn);
    const { parameters, entry } = enter(w, fn);
    const lines = bodyOf(w, fn.body!);
    if (result !== "void" && canEnd(fn.body as Stmt))
      lines.push(isMain(fn) ? "return 0;" : `throw new Error("The C++ returns nothing here.");`);
    return { parameters, result, lines: [...entry(), ...lines] };
  });
}

export function lambda(w: Writer, expr: ExprOf<"lambda">): Js {
  const { index, effects, aliases } = w.facts;
  const parent = index.parents.get(expr);
  if (parent?.kind !== "declare" && (parent?.kind !== "call" || parent.fn))
    refuse("a lambda is kept or passed on", "Call it where it is declared");
  // A capture by value needs a copy only if the variable changes.
  const writes = effects.of(w.fn?.body ?? expr).filter(isWrite);
  const changes = (variable: Variable): boolean =>
    effects
      .rootsOf({ kind: "variable", variable, type: variable.type, isPlace: true })
      .some((root) => {
        const seen =
          isLocal(root) && aliases.isBorrowed(variable) ? { ...root, isIndirect: true } : root;
        return writes.some((write) =>
          [root, seen].some((one) => aliases.overlap({ ...one, type: variable.type }, write)),
        );
      });
  const copied = expr.copied.filter(changes);
  if (copied.some((variable) => w.arrays.has(variable)))
    refuse("a lambda copies a pointer that moves", "Capture an index");
  const values = copied.map((variable) =>
    cloned(
      w,
      value(w, { kind: "variable", variable, type: variable.type, isPlace: false }),
      variable.type,
    ),
  );
  const saved = [w.bound, w.referents, w.boxes].map(
    (map: Map<Variable, unknown>) => [map, new Map(map)] as const,
  );
  return w.inBlock(() => {
    const names = copied.map((variable, i) => {
      const name = w.fresh(variable.name);
      w.referents.delete(variable);
      w.boxes.delete(variable);
      w.bound.set(variable, { ...values[i], ...atom(name), unrounded: undefined });
      return name;
    });
    const { parameters, result, lines } = writeFunction(w, expr.fn);
    for (const [map, earlier] of saved)
      for (const variable of copied)
        if (earlier.has(variable)) map.set(variable, earlier.get(variable));
    const hasComma = nodesOf(expr.fn.body!).some(
      (node) => node.kind === "binary" && node.operator === ",",
    );
    const only = lines.length === 1 && !hasComma && /^return ([^{].*);$/.exec(lines[0])?.[1];
    const body = only || ["{", ...indented(lines), "}"].join("\n");
    const js = { code: `(${parameterList(parameters)}): ${result} => ${body}`, binds: BINDS["="] };
    return copied.length > 0 ? applied(names, js, values) : js;
  });
}
