// --explain: the C++, with a note on each line where the obvious JavaScript would be wrong. It
// needs only clang's types, so it serves for functions that cannot be translated too.
import { basename } from "node:path";
import { isPackageFunction } from "../library";
import {
  codeOf,
  isFloating,
  isInteger,
  isObject,
  isPolygon,
  isScalar,
  isWritable,
  nodesOf,
  type Expr,
  type Fn,
  type Node,
  type Unit,
} from "../model";
import { linesOf } from "../read/Comments";
import { isStandardCall } from "../translate/callKinds";

const OPERATIONS: Record<string, string | undefined> = {
  "+": "sum",
  "-": "difference",
  "*": "product",
  "/": "quotient",
};
const LOOSE = /^(a?(sin|cos|tan)|atan2|exp|log(2|10)?|pow|hypot)$/;

function arithmeticNote(operator: string, { type }: Pick<Expr, "type">): string | undefined {
  const what = OPERATIONS[operator];
  if (type.kind === "float") return what && `this ${what} is a float: round it with Math.fround`;
  if (!isInteger(type)) return undefined;
  if (operator === "/") return "this division is of integers: it drops the fraction";
  if (type.bits === 64 && /^(\*|<<|>>|[&|^])$/.test(operator))
    return "this is in 64 bits, which a number may not hold";
  if (!type.signed && operator === ">>") return "this shift is unsigned: >>>";
  return !type.signed && /^([-+*]|<<)$/.test(operator)
    ? `this is unsigned, and wraps at 2^${type.bits}`
    : undefined;
}

function castNote({ type, operand }: Expr & { kind: "cast" }): string | undefined {
  const from = operand.type;
  if (operand.kind === "literal") {
    const value = Number(operand.value);
    return type.kind === "float" && Math.fround(value) !== value
      ? `${value} is rounded to a float`
      : undefined;
  }
  if (type.kind === "float" && from.kind === "double") return "a double is rounded to a float";
  if (type.kind === "float" && isInteger(from) && from.bits > 24)
    return "an integer is rounded to a float";
  if (isInteger(type) && isFloating(from)) return "a fraction is dropped, towards zero";
  if (type.kind !== "int" || from.kind !== "int" || from.isSize || type.isSize) return undefined;
  return type.bits < from.bits || (from.signed && !type.signed)
    ? `a value is wrapped into ${type.cpp}`
    : undefined;
}

function callNote(call: Expr & { kind: "call" }): string | undefined {
  const { name, type, args, fn, object } = call;
  if (args.some((arg) => isScalar(arg.type) && isWritable(arg)) && fn)
    return `${name} can change a number that it is given: pass a box`;
  if (fn || object || !isStandardCall(call)) return undefined;
  const c = name.replace(/f$/, "");
  if (LOOSE.test(c)) {
    const capital = `q${c[0].toUpperCase()}${c.slice(1)}`;
    if (type.kind === "float")
      return `this call is ${c === "hypot" ? "qHypotFloat" : `${c}f`}, the float function`;
    return `this call is the double ${c}: use ${isPackageFunction(c) ? c : capital}, since Math.${c} has other bits`;
  }
  if (c === "sqrt" && type.kind === "float")
    return "this square root is a float: round it with Math.fround";
  if (/^l*round$/.test(c)) return "a tie goes away from zero, where Math.round takes it up";
  const isFloat =
    args.length > 0 && args.every((arg) => arg.type.kind === "float") && type.kind !== "double";
  return isFloat && isPackageFunction(`${name}Float`) ? `this call is ${name}Float` : undefined;
}

function noteOn(node: Node): string | undefined {
  switch (node.kind) {
    case "literal":
      return node.type.kind === "float" && Number(node.value).toString().length > 10
        ? `${Number(Number(node.value).toPrecision(7))}f is a float: round it with Math.fround`
        : undefined;
    case "binary":
      return arithmeticNote(node.operator, node);
    case "assign":
      if (isObject(node.type))
        return node.right.isPlace ? `this assignment copies a ${node.type.cpp}` : undefined;
      return (
        node.computed &&
        (arithmeticNote(node.operator, { type: node.computed }) ??
          castNote({
            ...node,
            kind: "cast",
            operand: { ...node.right, kind: "zero", type: node.computed },
          }))
      );
    case "step":
      return arithmeticNote(node.operator[0], node);
    case "cast":
      return castNote(node);
    case "copy":
      return node.operand.isPlace ? `this is a copy of a ${node.type.cpp}` : undefined;
    case "element":
      if (node.object.type.cpp === "QMatrix4x4" && !node.object.type.isConst)
        return "this makes the matrix forget how it was built: call data() too";
      return isWritable(node) && (isPolygon(node.object.type) || node.object.type.kind === "qt")
        ? "this is a reference, where the package gives a copy: write with a setter"
        : undefined;
    case "call":
      return callNote(node);
    case "each":
      return isObject(node.variable.type) && !node.variable.isReference
        ? "each item is copied"
        : undefined;
    default:
      return undefined;
  }
}

function explainFunction(unit: Unit, fn: Fn): string[] {
  const notes = new Map<number, Set<string>>();
  const add = (offset: number, note: string): void => {
    const { line } = unit.locate(offset);
    notes.set(line, (notes.get(line) ?? new Set<string>()).add(note));
  };
  for (const { name, type, isReference, span } of fn.parameters) {
    if (name && type.kind === "float" && !(isReference && !type.isConst))
      add(span.from, `${name} is rounded to a float on entry`);
    if (name && isObject(type) && !isReference) add(span.from, `${name} is a copy`);
  }
  const nodes = nodesOf(...codeOf(fn));
  // A copy for a Qt function changes nothing, since the package never keeps an argument.
  const harmless = new Set<Node>(
    nodes.flatMap((node) =>
      (node.kind === "call" || node.kind === "construct") && !node.fn
        ? node.args.filter(({ kind }) => kind === "copy")
        : [],
    ),
  );
  for (const node of nodes) {
    const note = node.span && !harmless.has(node) && noteOn(node);
    if (note) add(node.span!.from, note);
  }
  const { file, line: first } = unit.locate(fn.span.from);
  const lines = linesOf(file).slice(first - 1, unit.locate(fn.span.to - 1).line);
  const body = lines.flatMap((text, i) => {
    const margin = /^\s*/.exec(text)![0].replaceAll("\t", "    ");
    return [
      `${String(first + i).padStart(5)}  ${text.replaceAll("\t", "    ")}`,
      ...[...(notes.get(first + i) ?? [])].map((note) => `       ${margin}// ^ ${note}`),
    ];
  });
  return [`${basename(file)}: ${fn.qualified}`, ...body];
}

export function explain(unit: Unit, functions: Fn[]): string {
  return functions.map((fn) => explainFunction(unit, fn).join("\n")).join("\n\n");
}
