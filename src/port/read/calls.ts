// Calls and constructions. Those that only spell a built-in operation, as the operators of
// iterators, flags and smart pointers do, become that operation.
import { BOOL, isInteger, isPolygon, itemType, type Expr, type Fn, type Type } from "../model";
import type { Json } from "./clang";
import { partsOf, type Context } from "./Context";
import {
  dereferenced,
  isMethodName,
  objectOf,
  readExpression,
  unknown,
  type Common,
} from "./expressions";
import { pointerTo } from "./types";

const ENDS: Record<string, string | undefined> = {
  first: "first",
  front: "first",
  constFirst: "first",
  last: "last",
  back: "last",
  constLast: "last",
};

function argumentsOf(context: Context, nodes: Json[]): Expr[] {
  return nodes
    .filter(({ kind }) => kind !== "CXXDefaultArgExpr")
    .map((node) => readExpression(context, node));
}

function calleeOf(node: Json): Json {
  return /^(ImplicitCast|Paren)Expr$/.test(node.kind!) ? calleeOf(partsOf(node)[0]) : node;
}

/** A polygon itself, where C++ has turned it into the list that it derives from. */
function asPolygon(expr: Expr): Expr {
  const inner =
    expr.kind === "deref" && expr.operand.kind === "cast"
      ? dereferenced(expr.operand.operand)
      : expr;
  const found = inner.kind === "cast" ? inner.operand : inner;
  // `polygon << a` is declared to give the list, but gives the polygon.
  return isPolygon(found.type) && found !== expr
    ? { ...found, type: { ...found.type, isConst: expr.type.isConst } }
    : expr;
}

/** `(flags & flag) == flag`. A flag of zero is set only in flags that are zero. */
function flagTest(common: Common, flags: Expr, flag: Expr): Expr {
  if (flag.kind !== "constant")
    return unknown(common, "testFlag of what is not a constant", [flags, flag]);
  const left: Expr =
    flag.value === 0
      ? flags
      : {
          kind: "binary",
          operator: "&",
          left: flags,
          right: flag,
          type: flags.type,
          isPlace: false,
        };
  return { ...common, kind: "binary", operator: "==", left, right: { ...flag } };
}

/** A member of a list, a value class, a pointer or flags. */
function member(common: Common, name: string, given: Expr, args: Expr[], fn?: Fn): Expr {
  const object = asPolygon(given);
  const { type } = object;
  const cast: Expr = { ...common, kind: "cast", operand: object, isPlace: false };
  const element = (indexes: Expr[], named?: string): Expr => ({
    ...common,
    kind: "element",
    object,
    indexes,
    named,
  });
  if (type.kind === "pointer" || type.kind === "enum") {
    if (/^(operator .*|get|data|toInt)$/.test(name)) return cast;
    if (name === "testFlag") return flagTest(common, object, args[0]);
    if (name === "isNull")
      return { ...common, kind: "unary", operator: "!", operand: { ...cast, type: BOOL } };
    if (/^(reset|clear)$/.test(name)) {
      const right = args[0] ?? { kind: "literal", value: null, type, isPlace: false };
      return { ...common, kind: "assign", operator: "", left: object, right };
    }
  }
  // The variant is an object from outside, which only its own constructor can make.
  if (type.kind === "qt" && name === "operator QVariant")
    return { ...common, kind: "construct", args: [object] };
  if (type.kind === "qt" || type.kind === "list") {
    const isIndex =
      name === "operator[]" || name === "operator()" || (name === "at" && itemType(type));
    if (isIndex) return element(args);
    if (Object.hasOwn(ENDS, name) && args.length === 0) return element([], ENDS[name]);
    if (/^r(x|y|width|height)$/.test(name)) return element([], name.slice(1));
  }
  const givesItself = isPolygon(type) && common.isPlace && common.type.kind === "list";
  const call = { ...common, type: givesItself ? { ...type, isConst: false } : common.type };
  return { ...call, kind: "call", name, scope: "", fn, object, args };
}

function scopeOf(context: Context, callee: Json): string {
  const written = context.text(callee).replace(/\s/g, "");
  const name = callee.kind === "MemberExpr" ? written.split(/\.|->/).at(-1)! : written;
  const scope = /^(?:::)?(.*)::(?:operator.*|\w+(?:<.*>)?)$/.exec(name)?.[1] ?? "";
  const isClass = callee.kind === "MemberExpr" || callee.referencedDecl?.kind === "CXXMethodDecl";
  return scope && isClass ? context.types.parse(scope, context.scope).cpp : scope;
}

export function readCall(context: Context, node: Json, common: Common): Expr {
  const [first, ...rest] = partsOf(node);
  const callee = calleeOf(first);
  const args = argumentsOf(context, rest);
  if (args.length === 1 && isMethodName(args[0], common.type))
    return { ...args[0], span: common.span };
  if (
    callee.kind === "MemberExpr" &&
    callee.valueCategory === "lvalue" &&
    /\)( noexcept)?$/.test(callee.type!.qualType)
  ) {
    const object = objectOf(context, callee);
    const fn = context.functions.get(callee.referencedMemberDecl!);
    if (object.kind === "variable" || object.kind === "field" || object.kind === "deref")
      return {
        ...common,
        kind: "call",
        name: callee.name!,
        scope: object.type.cpp,
        fn,
        args,
        isStatic: true,
      };
  }
  const { id, kind, name } = callee.referencedDecl ?? {};
  if (kind !== "FunctionDecl" && kind !== "CXXMethodDecl")
    return unknown(common, "a call through a pointer", args);
  const fn = context.functions.get(id!);
  if (
    !fn &&
    args.length === 1 &&
    /^(move|as_const|qAsConst)$/.test(name!) &&
    kind === "FunctionDecl"
  ) {
    // What is left of a list after a move is empty, which a copy is not.
    if (name === "move") return { ...common, kind: "call", name, scope: "std", args };
    return { ...args[0], type: { ...args[0].type, isConst: true } };
  }
  const isStatic = kind === "CXXMethodDecl";
  return {
    ...common,
    kind: "call",
    name: name!,
    scope: scopeOf(context, callee),
    fn,
    args,
    isStatic,
  };
}

export function readMemberCall(context: Context, node: Json, common: Common): Expr {
  const [first, ...rest] = partsOf(node);
  const callee = calleeOf(first);
  const args = argumentsOf(context, rest);
  if (callee.kind !== "MemberExpr") return unknown(common, "a call through a pointer", args);
  const fn = context.functions.get(callee.referencedMemberDecl!);
  const call = member(common, callee.name!, objectOf(context, callee), args, fn);
  return call.kind === "call" ? { ...call, scope: scopeOf(context, callee) } : call;
}

/** The built-in operation that an operator of iterators, smart pointers or flags stands for. */
function builtIn(common: Common, operator: string, [left, right]: Expr[]): Expr {
  if (operator === "->") return { ...left, isPlace: false };
  if (operator === "[]") return { ...common, kind: "element", object: left, indexes: [right] };
  if (operator === "++" || operator === "--")
    return { ...common, kind: "step", operator, operand: left, isPostfix: right !== undefined };
  if (operator === "!")
    return {
      ...common,
      kind: "unary",
      operator,
      operand: { kind: "cast", operand: left, type: BOOL, isPlace: false },
    };
  if (!right)
    return operator === "*"
      ? { ...dereferenced(left), span: common.span }
      : { ...common, kind: "unary", operator, operand: left };
  if (/^[-+&|^]?=$/.test(operator))
    return {
      ...common,
      kind: "assign",
      operator: operator.slice(0, -1),
      left,
      right,
      computed: left.type,
    };
  return { ...common, kind: "binary", operator, left, right };
}

/** A smart pointer itself, where C++ has turned it into a base class of the standard library's. */
function asPointer(expr: Expr): Expr {
  return expr.kind === "cast" && expr.type.kind === "unknown" ? asPointer(expr.operand) : expr;
}

export function readOperator(context: Context, node: Json, common: Common): Expr {
  const [first, ...rest] = partsOf(node);
  const { id, kind, name } = calleeOf(first).referencedDecl ?? {};
  const args = argumentsOf(context, rest).map(asPointer);
  if (!name) return unknown(common, "RecoveryExpr", args);
  if (name === "operator()" && isMethodName(args[1], common.type))
    return { ...args[1], span: common.span };
  const fn = context.functions.get(id!);
  const operator = name.slice("operator".length);
  const isBuiltIn = ({ type }: Expr): boolean => type.kind === "pointer" || isInteger(type);
  if (!fn && args.every(isBuiltIn)) return builtIn(common, operator, args);
  if (operator === "=" && !fn && args[0].type.cpp === args[1].type.cpp)
    return { ...common, kind: "assign", operator: "", left: args[0], right: args[1] };
  if (kind === "CXXMethodDecl") return member(common, name, args[0], args.slice(1), fn);
  return { ...common, kind: "call", name, scope: "", fn, args };
}

function constructorFor(context: Context, type: Type, node: Json): Fn | undefined {
  if (type.kind !== "record") return undefined;
  return type.record.methods.find(
    (fn) =>
      fn.role === "constructor" && context.signatures.get(fn)?.includes(node.ctorType!.qualType),
  );
}

export function readConstruction(context: Context, node: Json, common: Common): Expr {
  const args = argumentsOf(context, partsOf(node));
  const { type } = common;
  const [operand] = args;
  if (type.kind === "pointer" || type.kind === "enum" || type.kind === "lambda") {
    if (args.length > 1) return unknown(common, `this constructor of ${type.cpp}`, args);
    if (!operand) return { ...common, kind: "zero" };
    // A smart pointer's constructor is a template, and turns a pointer to its base within.
    const isUpcast =
      type.kind === "pointer" &&
      !!type.isSmart &&
      operand.type.kind === "pointer" &&
      operand.kind !== "literal" &&
      operand.type.to.cpp !== type.to.cpp;
    if (isUpcast)
      return { ...operand, kind: "cast", operand, type: pointerTo(type.to), isPlace: false };
    return type.kind === "enum"
      ? { ...common, kind: "cast", operand }
      : { ...operand, isPlace: false };
  }
  // An array's items are each constructed by default.
  if (type.kind === "list" && type.family === "c" && args.length === 0)
    return { ...common, kind: "zero" };
  const fn = constructorFor(context, type, node);
  const isBraced = node.initializer_list && operand?.kind === "braces";
  if (isBraced && type.kind === "list") return { ...operand, ...common };
  if (!fn && args.length === 1 && operand.type.cpp === type.cpp)
    return { ...common, kind: "copy", operand };
  return { ...common, kind: "construct", fn, args };
}
