// Reading, writing and referring to the places of C++: variables, fields, elements and the targets
// of pointers.
import {
  isInteger,
  isObject,
  isPolygon,
  itemType,
  nodesOf,
  type Expr,
  type ExprOf,
  type Type,
  type Variable,
} from "../model";
import { isBuffered, positionOf } from "./buffers";
import { withoutUpcast } from "./callKinds";
import { value } from "./expressions";
import {
  BINDS,
  arrow,
  assignment,
  atom,
  infix,
  method,
  present,
  property,
  within,
  type Js,
} from "./Js";
import { counted, held, isBig } from "./numbers";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

export interface Place {
  read: Js;
  /** Whether `read` can stand to the left of JavaScript's `=`. */
  isNative: boolean;
  /** Gives it a number, or another object. Unless it is native, the code has no value. */
  write(value: Js): Js;
  /** Changes the object that is there. */
  change(action: (object: Js) => Js): Js;
}

function native(read: Js): Place {
  return {
    read,
    isNative: true,
    write: (given) => assignment(read, given),
    change: (action) => action(read),
  };
}

function fixed(read: Js): Place {
  return {
    ...native(read),
    isNative: false,
    write: () => refuse("a number is written through this kind of expression"),
  };
}

/** The place that a reference or a walking pointer leads to, spelled out. */
export function resolved(w: Writer, expr: Expr): Expr {
  const referent = expr.kind === "variable" && w.referents.get(expr.variable);
  if (referent)
    return resolved(w, { ...referent, type: { ...referent.type, isConst: expr.type.isConst } });
  if (expr.kind === "deref" && expr.operand.kind === "address")
    return resolved(w, expr.operand.operand);
  const pointer =
    expr.kind === "deref" ? expr.operand : expr.kind === "element" ? expr.object : undefined;
  if (!pointer || !isBuffered(w, pointer)) return expr;
  const { array, index } = positionOf(
    w,
    pointer,
    expr.kind === "element" ? expr.indexes[0] : undefined,
  );
  return { ...expr, kind: "element", object: array, indexes: [index], named: undefined };
}

/** A value, with what its declaration says of it. */
export function declared(w: Writer, js: Js, variable: Variable): Js {
  const { type, init } = variable;
  if (type.kind === "pointer") return { ...js, isNullable: !w.facts.isNeverNull(variable) };
  const isFixed =
    isInteger(type) &&
    !isBig(type) &&
    type.isConst &&
    init?.kind === "literal" &&
    variable.storage !== "parameter";
  if (isFixed && variable.storage !== "field")
    return { ...js, range: [Number(init.value), Number(init.value)] };
  return held(js, type, isInteger(type) && !w.job.wraps && w.facts.isNeverNegative(variable));
}

function item(js: Js, type: Type): Js {
  return type.kind === "pointer" ? { ...js, isNullable: true } : held(js, type);
}

function variableCode(w: Writer, variable: Variable): Js {
  const local = w.bound.get(variable);
  if (local) {
    w.needsRounding.add(variable);
    return local;
  }
  if (variable.storage !== "global") refuse(`${variable.name} is used where it has no value yet`);
  const { names } = w.job;
  w.need(variable);
  const holder = names.isInEnum(variable) ? variable.enumeration : names.homeOf(variable);
  if (holder) w.need(holder);
  return declared(
    w,
    atom(holder ? `${names.of(holder)}.${names.of(variable)}` : names.of(variable)),
    variable,
  );
}

function elementPlace(w: Writer, { object, indexes, named, type }: ExprOf<"element">): Place {
  const owner = placeOf(w, object);
  const isList = itemType(object.type) !== undefined;
  const at = indexes.map((index) => counted(value(w, index)));
  if (isList && named) {
    if (named === "last" && w.facts.effects.hasEffects(object) && object.type.kind === "list")
      return fixed(item(atom(`${method(owner.read, "at", atom("-1")).code}!`), object.type.of));
    const length =
      object.type.kind === "list" ? property(owner.read, "length") : method(owner.read, "size");
    at.push(named === "last" ? infix(length, "-", atom("1")) : atom("0"));
  }
  if (object.type.kind === "list")
    return native(item(atom(`${within(owner.read, BINDS.atom)}[${at[0].code}]`), object.type.of));
  if (object.type.kind !== "qt") refuse(`an element of a ${object.type.cpp} is not understood`);
  const setter = named && !isList ? `set${named[0].toUpperCase()}${named.slice(1)}` : "setAt";
  const isTouched = object.type.cpp === "QMatrix4x4" && !object.type.isConst;
  return {
    get read(): Js {
      return named
        ? method(owner.read, named)
        : method(isTouched ? w.helper("touched", owner.read) : owner.read, "at", ...at);
    },
    isNative: false,
    write: (given) =>
      owner.change((js) =>
        method(js, setter, ...at, type.kind === "float" ? (given.unrounded ?? given) : given),
      ),
    change: (action) =>
      w.inBlock(() => {
        const point = w.fresh("point");
        return w.helper("editPoint", owner.read, at[0], arrow([point], action(atom(point))));
      }),
  };
}

export function placeOf(w: Writer, given: Expr): Place {
  const expr = resolved(w, given);
  switch (expr.kind) {
    case "variable": {
      const code = variableCode(w, expr.variable);
      return expr.variable.name
        ? native(code)
        : { ...native(code), isNative: !isObject(expr.type) };
    }
    case "field": {
      const { field } = expr;
      // A struct's constructor has its fields as parameters.
      if (w.bound.has(field)) return native(w.bound.get(field)!);
      if (field.isReference)
        refuse(`the field ${field.name} is a reference`, "Make it a pointer or a value");
      w.need(field);
      const object = withoutUpcast(expr.object);
      if (
        object.type.kind === "record" &&
        object.type.record !== w.owner &&
        w.owner !== field.owner
      )
        w.uses.strangers.add(field);
      return native(declared(w, property(value(w, object), w.job.names.of(field)), field));
    }
    case "element":
      return elementPlace(w, expr);
    case "deref": {
      const pointer = present(value(w, expr.operand));
      return isObject(expr.type)
        ? fixed(pointer)
        : native(item(property(pointer, "value"), expr.type));
    }
    default:
      return fixed(value(w, expr));
  }
}

export function isPointOfPolygon(w: Writer, expr: Expr): boolean {
  const place = resolved(w, expr);
  return place.kind === "element" && isPolygon(place.object.type);
}

/** Whether an expression gives the same thing whenever it is evaluated. */
function isSteady(w: Writer, expr: Expr): boolean {
  const { index } = w.facts;
  return nodesOf(expr).every((node) => {
    if (node.kind !== "variable")
      return ["literal", "constant", "this", "cast", "binary"].includes(node.kind);
    const { variable } = node;
    if (!variable.name) return /^\w+$/.test(w.bound.get(variable)!.code) && node.type.isConst;
    const isOwn = variable.storage === "global" ? variable.type.isConst : !variable.isReference;
    return isOwn && !index.isReassigned(variable);
  });
}

function hasEffects(w: Writer, expr: Expr): boolean {
  const madeUp =
    expr.kind === "variable" && !expr.variable.name ? w.bound.get(expr.variable)!.code : "";
  return (
    /\+\+|--|[-+ ]= |\w\(/.test(madeUp.replace(/Math\.\w+\(/g, "")) ||
    w.facts.effects.hasEffects(expr)
  );
}

type Hold = (js: Js, wanted: string) => Js;

/**
 * The same place, with the parts that lead to it evaluated once and handed to `hold`: all that
 * could change, or else only those that have effects.
 */
export function anchored(w: Writer, given: Expr, hold: Hold, all: boolean): Expr {
  const expr = resolved(w, given);
  const keep = (part: Expr, wanted: string): Expr => {
    if (all ? isSteady(w, part) : !hasEffects(w, part)) return part;
    const js = value(w, part);
    return w.standIn(
      { ...js, ...hold(js, wanted), unrounded: undefined },
      { ...part.type, isConst: part.type.isConst || !isObject(part.type) },
    );
  };
  switch (expr.kind) {
    case "variable":
      return expr;
    case "field":
      return { ...expr, object: anchored(w, withoutUpcast(expr.object), hold, all) };
    case "element": {
      const object = anchored(w, expr.object, hold, all);
      if (expr.named === "last" && all) {
        const list = value(w, object);
        const length =
          object.type.kind === "list" ? property(list, "length") : method(list, "size");
        return {
          ...expr,
          object,
          named: undefined,
          indexes: [
            w.standIn(hold(infix(length, "-", atom("1")), "last"), {
              ...expr.type,
              kind: "double",
            }),
          ],
        };
      }
      // An item of a list can move while it is referred to, but then C++'s reference is void too.
      return { ...expr, object, indexes: expr.indexes.map((index) => keep(index, "index")) };
    }
    case "deref":
      return { ...expr, operand: keep(expr.operand, "pointer") };
    default:
      return isObject(expr.type) ? keep(expr, "object") : expr;
  }
}

/** Code that uses a place more than once, as a function that is called on the parts that lead to it. */
export function once(w: Writer, expr: Expr, all: boolean, use: (place: Expr) => Js): Js {
  return w.inBlock(() => {
    const [names, values]: [string[], Js[]] = [[], []];
    const hold: Hold = (js, wanted) => {
      values.push(js);
      names.push(w.fresh(wanted));
      return atom(names.at(-1)!);
    };
    const result = use(anchored(w, expr, hold, all));
    return names.length === 0 ? result : applied(names, result, values);
  });
}

/** `((names) => body)(values)`. */
export function applied(names: string[], body: Js, values: Js[]): Js {
  const code = `(${arrow(names, body).code})(${values.map((js) => within(js, BINDS["="])).join(", ")})`;
  return { ...body, ...atom(code), unrounded: undefined, constant: undefined };
}

/** A box through which a number, or a pointer, can be changed where it is. */
export function boxOf(w: Writer, given: Expr): Js {
  const expr = resolved(w, given);
  const box = expr.kind === "variable" && w.boxes.get(expr.variable);
  if (box) return box;
  if (expr.kind === "deref") return present(value(w, expr.operand));
  return once(w, expr, true, (anchor) => {
    const place = placeOf(w, anchor);
    const name = w.fresh("value");
    return w.helper("refer", arrow([], place.read), arrow([name], place.write(atom(name))));
  });
}
