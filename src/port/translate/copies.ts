// Making, copying and assigning objects.
import { isObject, isPolygon, isScalar, lineage, type Class, type Expr, type Type } from "../model";
import { value } from "./expressions";
import { arrow, atom, call, choice, listOf, method, within, BINDS, type Js } from "./Js";
import { literal, stored } from "./numbers";
import { outsideCall } from "./outside";
import { isPointOfPolygon } from "./places";
import { refuse } from "./Refusal";
import { typeName } from "./typeNames";
import type { Writer } from "./Writer";

/** Refuses a class whose objects do more, when they are copied or end, than its fields do. */
export function checkPlain(w: Writer, record: Class, isCopied: boolean): void {
  w.need(record);
  for (const { methods, qualified } of lineage(record)) {
    const special = methods.find(({ role, name, body, parameters }) => {
      if (role === "destructor") return body?.body.length !== 0;
      return (
        isCopied &&
        (role === "constructor" || name === "operator=") &&
        parameters.length === 1 &&
        parameters[0].type.cpp === qualified
      );
    });
    if (special)
      refuse(
        `${qualified} has a destructor or a way of copying of its own`,
        "Leave those to the compiler",
      );
  }
  const { index } = w.facts;
  if (
    isCopied &&
    index.descendantsOf(record).length > 0 &&
    lineage(record).some(({ methods }) => methods.some((fn) => fn.isVirtual))
  )
    refuse(
      `a copy of a ${record.qualified} could cut a derived object down`,
      "Pass it by reference",
    );
}

export function cloned(w: Writer, js: Js, type: Type): Js {
  if (!isObject(type) || w.facts.aliases.isImmutable(type)) return js;
  if (type.kind === "list") {
    if (!isObject(type.of) || w.facts.aliases.isImmutable(type.of)) return method(js, "slice");
    return method(js, "map", arrow(["item"], cloned(w, atom("item"), type.of)));
  }
  if (type.kind === "outside") w.uses.copiedInterfaces.add(type.cpp);
  if (type.kind !== "record") return method(js, "clone");
  checkPlain(w, type.record, true);
  w.uses.cloned.add(type.record);
  return method(js, w.job.names.spare(type.record, "clone"));
}

/** Gives an object the value of another, which it does not keep. */
export function assignedInPlace(w: Writer, target: Js, source: Js, type: Type): Js {
  if (type.kind === "qt") return method(target, "assign", source);
  if (type.kind === "record") {
    checkPlain(w, type.record, true);
    if (w.facts.index.descendantsOf(type.record).length > 0 || type.record.base)
      refuse(
        `it assigns through a reference to a ${type.cpp}, which has a base or a derived class`,
        "Assign the fields",
      );
    w.uses.assigned.add(type.record);
    return method(target, w.job.names.spare(type.record, "assign"), source);
  }
  if (type.kind !== "list")
    refuse(`it assigns to a ${type.cpp} through a reference`, "Return the new value");
  if (type.size === undefined || !isObject(type.of))
    return w.helper("refill", target, isObject(type.of) ? cloned(w, source, type) : source);
  // A reference to an item of an array outlives the assignment.
  const each = arrow(["item", "i"], assignedInPlace(w, atom("item"), atom("from[i]"), type.of));
  return atom(
    `((to, from) => (${method(atom("to"), "forEach", each).code}, to))(${listOf([target, source])})`,
  );
}

/** Whether an expression gives an object that nothing else has. */
export function isFresh(w: Writer, expr: Expr): boolean {
  if (expr.kind === "copy") return isFresh(w, expr.operand);
  if (expr.kind === "conditional") return isFresh(w, expr.left) && isFresh(w, expr.right);
  if (expr.kind === "binary") return isFresh(w, expr.right);
  if (expr.kind === "variable" && !expr.variable.name) return !expr.variable.isReference;
  if (expr.kind === "cast" && isPolygon(expr.operand.type)) return true;
  if (isPointOfPolygon(w, expr)) return true;
  const isPart = ["variable", "field", "element", "deref", "assign"].includes(expr.kind);
  return !isPart && w.facts.effects.rootsOf(expr).length === 0;
}

/** A value for a variable, a field or an item to keep. With `isLast`, nothing runs after it. */
export function kept(w: Writer, expr: Expr, type = expr.type, isLast = false): Js {
  if (!isObject(expr.type)) return stored(w, value(w, expr), type);
  const source =
    expr.kind === "copy"
      ? expr.operand
      : expr.kind === "call" && expr.name === "move" && expr.scope === "std"
        ? expr.args[0]
        : expr;
  if (expr.kind === "copy" && source !== expr && (source.kind === "copy" || source.kind === "call"))
    return kept(w, source, type, isLast);
  if (source.kind === "conditional")
    return choice(
      value(w, source.condition),
      kept(w, source.left, type, isLast),
      kept(w, source.right, type, isLast),
    );
  const js = value(w, expr);
  const { aliases } = w.facts;
  return isFresh(w, source) || (isLast ? aliases.isOwned(source) : aliases.isSpent(source))
    ? js
    : cloned(w, js, source.type);
}

export function instance(w: Writer, record: Class, args: Js[]): Js {
  w.need(record);
  const obstacle = w.job.unmakeable.get(record);
  if (obstacle) refuse(`it makes a ${record.qualified}, ${obstacle}`, "Pass one in");
  return call(`new ${w.job.names.of(record)}`, ...args);
}

export function filled(w: Writer, count: Js, item: Js, type: Type): Js {
  if (!isObject(type) && /^[-\w.]+$/.test(item.code))
    return method(call(`new Array<${typeName(w, type)}>`, count), "fill", item);
  return w.helper("filled", count, arrow([], item));
}

/** What C++ makes of `Type()`. */
export function zeroOf(w: Writer, type: Type): Js {
  if (type.kind === "bool") return atom("false");
  if (isScalar(type)) return stored(w, literal(0, type), type);
  if (type.kind === "pointer") return { ...atom("null"), isNullable: true };
  if (type.kind === "qt") return call(`new ${w.imported(type.cpp)}`);
  if (type.kind === "list") {
    const empty = { code: `[] as ${typeName(w, type)}`, binds: BINDS.as };
    return type.size ? filled(w, atom(String(type.size)), zeroOf(w, type.of), type.of) : empty;
  }
  if (type.kind === "outside")
    return outsideCall(w, { kind: "construct", args: [], type, isPlace: false });
  if (type.kind !== "record") refuse(`a ${type.cpp} is made by default`, "Give it a value");
  checkPlain(w, type.record, false);
  const made = type.record.methods.find(
    ({ role, parameters }) => role === "constructor" && parameters.every(({ init }) => init),
  );
  if (made) w.need(made);
  return instance(w, type.record, []);
}

/** An empty list, without the type that it needs only where none is declared. */
export function untyped(js: Js): Js {
  return js.code.startsWith("[] as ") && js.binds === BINDS.as ? atom("[]") : js;
}

export function spread(js: Js): Js {
  return atom(`...${within(js, BINDS["="])}`);
}
