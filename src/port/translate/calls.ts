// Calls and constructions: which kind each is, and how the user's own functions take arguments.
import {
  isObject,
  isPolygon,
  isScalar,
  isWritable,
  itemType,
  lineage,
  type Class,
  type Expr,
  type ExprOf,
  type Fn,
  type Variable,
} from "../model";
import { algorithm } from "./algorithms";
import { arrayFrom, isBuffered } from "./buffers";
import { isOutsideCall, withoutUpcast } from "./callKinds";
import { mathsCall } from "./cmath";
import { checkPlain, instance, isFresh, kept, untyped, zeroOf } from "./copies";
import { isWrite } from "./effects";
import { checkOrder, pathOf, unrounded, value } from "./expressions";
import { atom, call, method, present, within, BINDS, type Js } from "./Js";
import { listConstruction, listMethod } from "./lists";
import { isBoxed } from "./Names";
import { held, isBig, stored } from "./numbers";
import { isAbstract, outsideCall } from "./outside";
import { boxOf, isPointOfPolygon, placeOf, resolved } from "./places";
import { qtCall, qtConstruction } from "./qt";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

/** Whether a function rounds its float parameters itself. Only its own class calls one that does not. */
export function roundsOnEntry(w: Writer, fn: Fn): boolean {
  return (
    fn.role !== "lambda" &&
    (fn.access !== "private" ||
      fn.isVirtual ||
      !!w.facts.index.overridden(fn) ||
      w.job.isPicked(fn))
  );
}

/** A pointer to one thing: the object itself, or a box. */
export function pointerArgument(w: Writer, arg: Expr): Js {
  if (arg.type.kind !== "pointer" || !isBuffered(w, arg)) return value(w, arg);
  return value(w, {
    ...arg,
    kind: "address",
    operand: resolved(w, { kind: "deref", operand: arg, type: arg.type.to, isPlace: true }),
  });
}

function argument(w: Writer, fn: Fn, parameter: Variable, arg: Expr, others: Expr[]): Js {
  const { effects, aliases } = w.facts;
  const { type, isReference } = parameter;
  const writes = effects.summaryOf(fn).filter(isWrite);
  if (type.kind === "pointer" && w.facts.isBuffer(parameter))
    return arrayFrom(
      w,
      arg,
      writes.some((write) =>
        aliases.overlap(write, { isIndirect: true, isWhole: false, type: type.to }),
      ),
    );
  if (isBoxed(parameter) || (type.kind === "pointer" && arg.kind === "address")) {
    const [given, wanted] =
      arg.kind === "address" && type.kind === "pointer" ? [arg.operand, type.to] : [arg, type];
    if (isBig(given.type) !== isBig(wanted))
      refuse("a size is passed by reference as another 64-bit integer", "Give both one type");
    if (isBoxed(parameter))
      return arg.isPlace ? boxOf(w, arg) : atom(`{ value: ${value(w, arg).code} }`);
  }
  if (type.kind === "pointer")
    return w.facts.isNeverNull(parameter)
      ? present(pointerArgument(w, arg))
      : pointerArgument(w, arg);
  // These are handed over as copies, so the callee would miss a change to the original.
  if (
    isReference &&
    arg.isPlace &&
    (isScalar(type) ||
      isPointOfPolygon(w, arg) ||
      (arg.kind === "cast" && isPolygon(arg.operand.type)))
  ) {
    const roots = effects.rootsOf(arg).map((root) => ({ ...root, type: arg.type }));
    const call: Expr = {
      kind: "call",
      name: fn.name,
      scope: "",
      fn,
      object: fn.role === "method" ? others[0] : undefined,
      args: fn.role === "method" ? others.slice(1) : others,
      type: fn.result,
      isPlace: false,
    };
    const isChanged = effects
      .of(call)
      .some((write) => isWrite(write) && roots.some((root) => aliases.overlap(root, write)));
    if (isChanged)
      refuse(
        `${fn.name} changes what its parameter ${parameter.name} refers to`,
        "Pass a copy, and assign the result",
      );
  }
  if (type.kind === "float" && roundsOnEntry(w, fn)) return unrounded(w, arg);
  return isReference && isObject(type) && !arg.isPlace && !(type.isConst && arg.kind !== "copy")
    ? untyped(kept(w, arg))
    : stored(w, untyped(value(w, arg)), type);
}

/** Calls `make` with the arguments. A polygon's point that it may change is written back. */
export function withArguments(
  w: Writer,
  fn: Fn,
  args: Expr[],
  object: Expr | undefined,
  make: (args: Js[]) => Js,
): Js {
  const edited = args.findIndex((arg) => {
    const place = arg.kind === "address" ? arg.operand : arg;
    const parameter = fn.parameters[args.indexOf(arg)];
    const isOpen =
      parameter.type.kind === "pointer"
        ? !parameter.type.to.isConst && !w.facts.isBuffer(parameter)
        : parameter.isReference && isWritable(arg);
    return isOpen && isPointOfPolygon(w, place);
  });
  const all = object ? [object, ...args] : args;
  if (edited < 0) return make(args.map((arg, i) => argument(w, fn, fn.parameters[i], arg, all)));
  const arg = args[edited];
  const place = arg.kind === "address" ? arg.operand : arg;
  const seesPolygon = w.facts.effects.summaryOf(fn).some(({ type }) => isPolygon(type));
  if (
    seesPolygon ||
    args.some(
      (other) =>
        other !== arg &&
        isPointOfPolygon(w, other) &&
        fn.parameters[args.indexOf(other)].isReference,
    )
  )
    refuse(
      `${fn.name} is given a polygon's point to change, and may see that polygon too`,
      "Pass a copy, and assign it back",
    );
  return placeOf(w, place).change((point) =>
    make(
      args.map((one, i) => (i === edited ? point : argument(w, fn, fn.parameters[i], one, all))),
    ),
  );
}

function resultOf(w: Writer, js: Js, fn: Fn): Js {
  if (fn.result.kind === "pointer") return { ...js, isNullable: !w.facts.isBuffer(fn) };
  return held(
    js,
    fn.result,
    w.facts.isNeverNegative(fn) && w.facts.index.overridersOf(fn).length === 0,
  );
}

/** An object whose method is about to change it. A temporary may be something's own until then. */
export function receiverOf(w: Writer, object: Expr): Js {
  const isTemporary =
    !object.isPlace &&
    !object.type.isConst &&
    (object.kind === "copy" ||
      object.kind === "conditional" ||
      (object.kind === "call" && isOutsideCall(object)));
  return isTemporary && !isFresh(w, object) ? kept(w, object) : value(w, object);
}

export function userCall(w: Writer, expr: ExprOf<"call">, fn: Fn): Js {
  const { names } = w.job;
  w.need(fn);
  const object = expr.object && withoutUpcast(expr.object);
  if (object?.type.kind === "record" && object.type.record !== w.owner && fn.owner !== w.owner)
    w.uses.strangers.add(fn);
  let callee = names.of(fn);
  if (fn.owner) w.need(fn.owner);
  if (fn.role === "static") callee = `${names.of(fn.owner!)}.${callee}`;
  const isVirtual = w.facts.index.overridersOf(fn).length > 0;
  return resultOf(
    w,
    withArguments(w, fn, expr.args, fn.role === "method" ? object : undefined, (args) => {
      if (fn.role !== "method") return call(callee, ...args);
      const receiver = receiverOf(w, object!);
      if (!expr.scope || !isVirtual) return method(receiver, callee, ...args);
      const inherited =
        w.owner?.base &&
        lineage(w.owner.base)
          .flatMap(({ methods }) => methods)
          .find((one) => names.of(one) === callee);
      if (receiver.code === "this" && inherited === fn) return call(`super.${callee}`, ...args);
      return call(`${names.of(fn.owner!)}.prototype.${callee}.call`, receiver, ...args);
    }),
    fn,
  );
}

/** `qDebug() << a << b`, as the values that it prints. */
export function printed(expr: Expr): Expr[] | undefined {
  if (expr.kind === "copy") return printed(expr.operand);
  if (expr.kind !== "call") return undefined;
  if (expr.object?.type.cpp === "QMessageLogger")
    return expr.name === "fatal" ? undefined : expr.args;
  const [stream, ...rest] = [expr.object ?? [], expr.args].flat();
  const earlier = /^(operator<<|no(space|quote))$/.test(expr.name) && printed(stream);
  return earlier ? [...earlier, ...rest] : undefined;
}

export function anyCall(w: Writer, expr: ExprOf<"call">, isUsed: boolean): Js {
  const { object, args, fn } = expr;
  const shown = isUsed ? undefined : printed(expr);
  if (shown) return call("console.debug", ...shown.map((arg) => value(w, arg)));
  // What is passed by reference is only found, not yet read.
  const operands = args.flatMap((arg) =>
    isWritable(arg) || arg.kind === "address" ? pathOf(arg) : arg,
  );
  const isOperator = expr.name.startsWith("operator") && expr.name !== "operator<<";
  checkOrder(w, object && isOperator ? [...pathOf(object), ...operands] : operands);
  // JavaScript holds on to the receiver, which an argument could then replace.
  if (object)
    for (const arg of args)
      if (
        w.facts.effects.of(arg).some(({ how, type }) => how === "assign" && isObject(type)) ||
        isPointOfPolygon(w, object)
      )
        checkOrder(w, [object, arg]);
  const lambda = object && w.facts.index.lambdaOf(object);
  if (lambda)
    return resultOf(
      w,
      withArguments(w, lambda, args, undefined, (given) =>
        call(within(value(w, object), BINDS.atom), ...given),
      ),
      lambda,
    );
  if (isOutsideCall(expr) || (fn && isAbstract(w.job, fn))) {
    if (fn?.problem && !fn.body) w.need(fn);
    return outsideCall(w, expr);
  }
  if (fn) return userCall(w, expr, fn);
  const first = object ?? (expr.name.startsWith("operator") ? args[0] : undefined);
  if (first?.type.kind === "list")
    return listMethod(w, expr, first, object ? args : args.slice(1), isUsed);
  if (first || (expr.isStatic && !/numeric_limits/.test(expr.scope)))
    return qtCall(w, expr, isUsed);
  return mathsCall(w, expr) ?? algorithm(w, expr, isUsed);
}

export function construction(w: Writer, expr: ExprOf<"construct">): Js {
  const { type, args, fn } = expr;
  checkOrder(w, args);
  if (type.kind === "outside") return outsideCall(w, expr);
  if (type.kind === "qt") return qtConstruction(w, expr);
  if (type.kind === "list" && itemType(type)) return listConstruction(w, expr);
  if (type.kind !== "record") return zeroOf(w, { ...type, kind: "unknown" });
  const { record } = type;
  checkPlain(w, record, false);
  if (fn) {
    w.need(fn);
    return withArguments(w, fn, args, undefined, (given) => instance(w, record, given));
  }
  if (args.length === 0) return zeroOf(w, type);
  if (!isStruct(record))
    refuse(`this way to make a ${type.cpp} is not understood`, "Give the class a constructor");
  // What is left to its default is left out, or undefined.
  const given = args.map((arg, i) => {
    w.need(record.fields[i]);
    return arg.kind === "default" || (arg.kind === "zero" && !record.fields[i].init)
      ? atom("undefined")
      : untyped(kept(w, arg, record.fields[i].type));
  });
  while (given.at(-1)?.code === "undefined") given.pop();
  return instance(w, record, given);
}

/** Whether braces can make it. Its constructor then takes its fields. */
export function isStruct({ base, outsideBases, methods, fields }: Class): boolean {
  return (
    !base &&
    outsideBases.length === 0 &&
    fields.every(({ access }) => access === "public") &&
    !methods.some(({ role, isVirtual }) => role === "constructor" || isVirtual)
  );
}
