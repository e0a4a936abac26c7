// Expressions. `value` may give an object that something else has: copies.ts decides on clones.
import { isPackageConstant } from "../library";
import {
  BOOL,
  INT,
  isInteger,
  isObject,
  isPolygon,
  isScalar,
  type Expr,
  type ExprOf,
  type Type,
} from "../model";
import { inOneArray, isBuffered, positionOf } from "./buffers";
import { withoutUpcast } from "./callKinds";
import { anyCall, construction } from "./calls";
import { assignedInPlace, filled, kept, spread, untyped, zeroOf } from "./copies";
import { lambda } from "./functions";
import {
  BINDS,
  assignment,
  atom,
  choice,
  infix,
  listOf,
  method,
  prefix,
  quoted,
  sequence,
  within,
  type Js,
} from "./Js";
import {
  arithmetic,
  big,
  compared,
  complemented,
  convert,
  isBig,
  isWide,
  literal,
  negated,
  not,
  size,
  stored,
} from "./numbers";
import { boxOf, isPointOfPolygon, once, placeOf, resolved } from "./places";
import { at, refuse } from "./Refusal";
import { typeName } from "./typeNames";
import type { Writer } from "./Writer";

const NOTHING = atom("");

/** Refuses operands that C++ may evaluate in any order, if the order matters. */
export function checkOrder(w: Writer, operands: Expr[]): void {
  const { effects, aliases } = w.facts;
  const acting = operands.filter((operand) => effects.hasEffects(operand));
  if (
    acting.some((one) => operands.some((other) => other !== one && aliases.interfere(one, other)))
  )
    refuse(
      "the result depends on the order in which the operands are evaluated, and compilers differ on that",
      "Give each a statement of its own",
    );
}

/** The parts of a place that are evaluated to find it. */
export function pathOf(place: Expr): Expr[] {
  if (place.kind === "variable") return [];
  if (place.kind === "field") return pathOf(place.object);
  if (place.kind === "element")
    return [
      ...(place.object.type.kind === "pointer" ? [place.object] : pathOf(place.object)),
      ...place.indexes,
    ];
  return place.kind === "deref" || place.kind === "address"
    ? place.kind === "deref"
      ? [place.operand]
      : pathOf(place.operand)
    : [place];
}

/** A float for a callee that rounds it on entry. */
export function unrounded(w: Writer, expr: Expr): Js {
  const isParameter = expr.kind === "variable" && expr.variable.storage === "parameter";
  const js = (isParameter && w.bound.get(expr.variable)) || value(w, expr);
  return js.unrounded ?? js;
}

/** An expression whose value is not used. Its code may be empty. */
export function evaluate(w: Writer, expr: Expr): Js {
  if (expr.kind === "cast" && expr.type.kind === "void") {
    const { operand } = expr;
    // Q_ASSERT in a release build is `false && condition`.
    const isDead =
      operand.kind === "binary" &&
      operand.operator === "&&" &&
      operand.left.kind === "literal" &&
      !operand.left.value;
    return isDead || operand.kind === "variable" || operand.kind === "literal"
      ? NOTHING
      : evaluate(w, operand);
  }
  if (expr.kind === "binary" && expr.operator === ",")
    return sequence(evaluate(w, expr.left), evaluate(w, expr.right));
  w.discarded = expr;
  return isBuffered(w, expr) ? at(expr.span, () => positionOf(w, expr).offset) : value(w, expr);
}

function cast(w: Writer, expr: ExprOf<"cast">): Js {
  const { operand, type } = expr;
  const from = operand.type;
  if (type.kind === "void") return prefix("void ", value(w, operand));
  if (isScalar(from) && isScalar(type)) return convert(w, value(w, operand), from, type);
  if (isBuffered(w, operand) || isBuffered(w, expr))
    refuse("a position in an array is used as a pointer to one thing", "Use an index");
  if (type.kind === "bool" && from.kind === "pointer")
    return infix(value(w, withoutUpcast(operand)), "!==", atom("null"));
  if (isPolygon(from) && type.kind === "list") return method(value(w, operand), "toList");
  const [source, target] = [from, type].map((one) => (one.kind === "pointer" ? one.to : one));
  const js = value(w, operand);
  if (source.cpp === target.cpp) return js;
  if (source.kind !== target.kind || (source.kind !== "record" && source.kind !== "outside"))
    refuse(`a ${source.cpp} is kept as a ${target.cpp}`, `Keep it as a ${source.cpp}`);
  if (source.kind === "outside")
    w.uses.kinship.add(
      expr.isDowncast ? `${target.cpp} ${source.cpp}` : `${source.cpp} ${target.cpp}`,
    );
  return expr.isDowncast
    ? {
        ...js,
        code: `${within(js, BINDS.as)} as ${typeName(w, type, !js.isNullable)}`,
        binds: BINDS.as,
      }
    : js;
}

function binary(w: Writer, expr: ExprOf<"binary">): Js {
  const { operator, left, right, type } = expr;
  if (operator === ",") return sequence(evaluate(w, left), value(w, right));
  if (operator === "&&" || operator === "||")
    return infix(value(w, left), operator, value(w, right));
  checkOrder(w, [left, right]);
  const isComparison = /^([=!]=|[<>]=?)$/.test(operator);
  if (left.type.kind === "pointer" && right.type.kind === "pointer") {
    if (![left, right].some((side) => isBuffered(w, side))) {
      if (
        left.type.to.kind !== "record" &&
        left.type.to.kind !== "outside" &&
        ![left, right].some(({ kind }) => kind === "literal")
      )
        refuse("it compares the addresses of two values", "Compare the values, or indexes");
      const [a, b] = [left, right].map(withoutUpcast);
      const js = value(w, a);
      // TypeScript does not know that the two classes are kin.
      const areKin = [a, b].some(({ kind }) => kind === "literal") || a.type.cpp === b.type.cpp;
      const seen = areKin ? js : atom(`(${within(js, BINDS.as)} as unknown)`);
      return compared(w, operator, seen, value(w, b), BOOL);
    }
    const [a, b] = [positionOf(w, left), positionOf(w, right)];
    inOneArray(w, a.array, b.array);
    if (isComparison) return compared(w, operator, a.offset, b.offset, INT);
    return size(b.offset.code === "0" ? a.offset : infix(a.offset, "-", b.offset), -(2 ** 31));
  }
  if (!isScalar(left.type) || !isScalar(right.type))
    refuse(`${operator} of a ${left.type.cpp} and a ${right.type.cpp} is not understood`);
  const isTruth = (side: Expr): side is ExprOf<"cast"> =>
    side.kind === "cast" && side.operand.type.kind === "bool";
  if (/^[=!]=$/.test(operator) && isTruth(left) && isTruth(right))
    return compared(w, operator, widened(w, left.operand), widened(w, right.operand), BOOL);
  if (isComparison)
    return compared(w, operator, widened(w, left, right), value(w, right), left.type);
  return arithmetic(w, operator, value(w, left), value(w, right), type);
}

/** TypeScript rejects the comparison of two values that it knows to differ, as in `1 === 2`. */
export function widened(w: Writer, expr: Expr, other?: Expr): Js {
  const js = value(w, expr);
  const isKnown = (side: Expr): boolean => {
    if (side.kind === "cast" || side.kind === "unary") return isKnown(side.operand);
    if (side.kind === "conditional") return isKnown(side.left) && isKnown(side.right);
    if (side.kind !== "variable") return side.kind === "literal" || side.kind === "constant";
    const { variable } = side;
    return (
      !variable.enumeration &&
      !!variable.init &&
      variable.storage !== "parameter" &&
      isKnown(variable.init) &&
      (side.type.kind === "bool" || !w.facts.index.isReassigned(variable))
    );
  };
  if (!isKnown(expr) || (other && !isKnown(other))) return js;
  return {
    ...js,
    constant: undefined,
    code: `${within(js, BINDS.as)} as ${expr.type.kind === "bool" ? "boolean" : js.isBig ? "bigint" : "number"}`,
    binds: BINDS["?"],
  };
}

function assignObject(w: Writer, { left, right }: ExprOf<"assign">, isUsed: boolean): Js {
  const place = placeOf(w, left);
  if (isPointOfPolygon(w, left))
    return isUsed
      ? sequence(place.write(value(w, right)), place.read)
      : place.write(value(w, right));
  if (w.facts.aliases.assignsInPlace(left) || !place.isNative)
    return assignedInPlace(w, place.read, untyped(value(w, right)), left.type);
  return place.write(untyped(kept(w, right)));
}

/** Changes a number in its place. `compute` gives the new value from the old. */
function update(
  w: Writer,
  target: Expr,
  isUsed: boolean,
  compute: (old: Js) => Js,
  shorthand: (place: Js, result: Js) => Js | undefined,
): Js {
  return once(w, target, false, (anchor) => {
    const place = placeOf(w, anchor);
    const result = stored(w, compute(place.read), target.type);
    const { range, isBig, isSize } = place.read;
    const code = (place.isNative && shorthand(place.read, result)) || place.write(result);
    return {
      ...(isUsed && !place.isNative ? sequence(code, place.read) : code),
      range,
      isBig,
      isSize,
    };
  });
}

/** The declared type of a place, which tells a size from another 64-bit integer. */
function typeOfPlace(w: Writer, given: Expr): Type {
  const place = resolved(w, given);
  if (place.kind === "variable" || place.kind === "field")
    return (place.kind === "field" ? place.field : place.variable).type;
  return place.kind === "element" && place.object.type.kind === "list"
    ? place.object.type.of
    : place.type;
}

function assign(w: Writer, expr: ExprOf<"assign">, isUsed: boolean): Js {
  const { operator, right, computed } = expr;
  const left = { ...expr.left, type: typeOfPlace(w, expr.left) };
  for (const part of operator ? [expr.left] : pathOf(expr.left)) checkOrder(w, [part, right]);
  // JavaScript finds the object to write into before it evaluates the right side.
  if (
    expr.left.kind !== "variable" &&
    w.facts.effects.of(right).some(({ how, type }) => how === "assign" && isObject(type)) &&
    right.kind !== "assign"
  ) {
    if ("object" in expr.left && expr.left.object) checkOrder(w, [expr.left.object, right]);
  }
  if (isObject(left.type)) return assignObject(w, expr, isUsed);
  const guarded = (js: Js): Js => {
    const isRisky =
      isWide(left.type) &&
      !isBig(left.type) &&
      !js.isBig &&
      (/^(\*|<<)$/.test(operator) || w.facts.grows(left, right));
    return isRisky ? size(w.helper("exactSize", js), -(2 ** 31)) : js;
  };
  if (!operator) {
    const isNative = !isUsed || placeOf(w, left).isNative;
    if (!isNative)
      return update(
        w,
        left,
        isUsed,
        () => value(w, right),
        () => undefined,
      );
    const place = placeOf(w, left);
    const js = stored(w, guarded(value(w, right)), left.type);
    return { ...js, ...place.write(js), unrounded: undefined, constant: undefined };
  }
  const operand = value(w, right);
  const by = /^(<<|>>)$/.test(operator) ? operand : convert(w, operand, right.type, computed!);
  const compute = (old: Js): Js =>
    guarded(
      convert(
        w,
        arithmetic(w, operator, convert(w, old, left.type, computed!), by, computed!),
        computed!,
        left.type,
      ),
    );
  const shorthand = (place: Js, { code }: Js): Js | undefined => {
    const form = [
      by,
      ...(place.isBig ? [big(w, by, computed as Type & { kind: "int" })] : []),
    ].find((one) => infix(place, operator, one).code === code);
    return form && assignment(place, form, operator);
  };
  return update(w, left, isUsed, compute, shorthand);
}

function step(w: Writer, { operand, operator, isPostfix }: ExprOf<"step">, isUsed: boolean): Js {
  const target = { ...operand, type: typeOfPlace(w, operand) };
  const { type } = target;
  const computed = isInteger(type) && type.bits < 32 ? INT : type;
  const compute = (old: Js): Js =>
    convert(
      w,
      arithmetic(w, operator[0], convert(w, old, type, computed), literal(1, computed), computed),
      computed,
      type,
    );
  const shorthand = (place: Js, { code }: Js): Js | undefined => {
    if (code.replace(/ 1n$/, " 1") !== infix(place, operator[0], atom("1")).code) return undefined;
    return isPostfix
      ? { code: place.code + operator, binds: BINDS.postfix }
      : prefix(operator, place);
  };
  if (!isPostfix || !isUsed) return update(w, target, isUsed, compute, shorthand);
  return once(w, target, false, (anchor) => {
    const { read, isNative, write } = placeOf(w, anchor);
    const result = stored(w, compute(read), type);
    const js =
      (isNative && shorthand(read, result)) ||
      atom(`([${listOf([read, write(result)])}] as const)[0]`);
    return { ...read, ...js };
  });
}

function conditional(w: Writer, { condition, left, right, type }: ExprOf<"conditional">): Js {
  let [a, b] = [value(w, left), value(w, right)];
  if (isWide(type) && (a.isBig || b.isBig)) [a, b] = [big(w, a, type), big(w, b, type)];
  const range =
    a.range &&
    b.range &&
    ([Math.min(a.range[0], b.range[0]), Math.max(a.range[1], b.range[1])] as const);
  const test = value(w, condition);
  const known = {
    range,
    isBig: a.isBig,
    isSize: a.isSize || b.isSize,
    isNullable: a.isNullable || b.isNullable,
  };
  return { ...choice(test, a, b), ...known };
}

function braces(w: Writer, expr: ExprOf<"braces">): Js {
  const { type, args } = expr;
  if (type.kind !== "list") return construction(w, { ...expr, kind: "construct" });
  const items = args.map((arg) => untyped(kept(w, arg, type.of)));
  const missing = (type.size ?? 0) - items.length;
  if (items.length === 0) return zeroOf(w, type);
  if (missing > 4)
    items.push(spread(filled(w, atom(String(missing)), zeroOf(w, type.of), type.of)));
  else for (let i = 0; i < missing; i++) items.push(zeroOf(w, type.of));
  return atom(`[${listOf(items)}]`);
}

function constant(w: Writer, { name, value: number, type }: ExprOf<"constant">): Js {
  const parts = name.split("::");
  const short = parts.length > 1 ? `${parts[0]}.${parts.at(-1)}` : parts[0];
  const js = literal(number, type);
  if (isPackageConstant(short))
    return { ...atom(`${w.imported(parts[0])}.${parts.at(-1)}`), range: js.range };
  return {
    ...js,
    constant: undefined,
    code: `${js.code} /* ${short
      .replace(/[^\w.]/g, "")
      .replace(".", "::")
      .replace(/^::/, "")} */`,
  };
}

function translated(w: Writer, expr: Expr, isUsed: boolean): Js {
  const { type } = expr;
  if (isBuffered(w, expr))
    refuse("a position in an array is used as a pointer to one thing", "Use an index");
  switch (expr.kind) {
    case "literal":
      if (expr.value === null) return { ...atom("null"), isNullable: true };
      if (typeof expr.value === "string") return atom(quoted(expr.value));
      if (!isScalar(type)) typeName(w, type);
      return typeof expr.value === "boolean" ? atom(String(expr.value)) : literal(expr.value, type);
    case "constant":
      return constant(w, expr);
    case "this":
      if (!w.owner) refuse("this is used outside a class");
      return atom("this");
    case "zero":
      return zeroOf(w, type);
    case "variable":
    case "field":
    case "element":
    case "deref":
      return placeOf(w, expr).read;
    case "address":
      if (isPointOfPolygon(w, expr.operand))
        refuse("it keeps the address of a polygon's point", "Use an index");
      return isObject(expr.operand.type) ? value(w, expr.operand) : boxOf(w, expr.operand);
    case "unary": {
      const js = value(w, expr.operand);
      if (expr.operator === "!") return not(js);
      if (expr.operator === "~" && isInteger(type)) return complemented(w, js, type);
      return expr.operator === "-" ? negated(w, js, type) : js;
    }
    case "step":
      return step(w, expr, isUsed);
    case "assign":
      return assign(w, expr, isUsed);
    case "binary":
      return binary(w, expr);
    case "conditional":
      return conditional(w, expr);
    case "cast":
      return cast(w, expr);
    case "copy": {
      const { operand } = expr;
      if (operand.kind === "cast" && operand.type.kind === "record")
        refuse(
          `a ${operand.operand.type.cpp} is cut down to a ${type.cpp}`,
          "Pass it by reference",
        );
      return value(w, operand);
    }
    case "new":
      return kept(w, expr.operand);
    case "braces":
      return braces(w, expr);
    case "construct":
      return construction(w, expr);
    case "call":
      return anyCall(w, expr, isUsed);
    case "lambda":
      return lambda(w, expr);
    default:
      return refuse(
        `${expr.kind === "unknown" ? expr.what : "a default initializer here"} is not understood`,
      );
  }
}

export function value(w: Writer, expr: Expr): Js {
  const isUsed = w.discarded !== expr;
  w.discarded = undefined;
  return at(expr.span, () => {
    const js = translated(w, expr, isUsed);
    if (expr.type.kind === "unknown" && isUsed && expr.kind !== "call") typeName(w, expr.type);
    return js;
  });
}
