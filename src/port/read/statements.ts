// Clang's statements as the model's, with their comments.
import type { Case, Expr, Fn, Span, Stmt, StmtOf, Variable } from "../model";
import type { Json } from "./clang";
import { partsOf, type Context } from "./Context";
import { readExpression } from "./expressions";

const DESCRIPTIONS: Record<string, string | undefined> = {
  CXXTryStmt: "try",
  GotoStmt: "goto",
  LabelStmt: "a label",
  GCCAsmStmt: "assembly",
  CaseStmt: "a case label within another statement",
  DefaultStmt: "a default label within another statement",
  DecompositionDecl: "a structured binding",
  CXXRecordDecl: "a class within a function",
};

/** Gives a variable its initializer. */
export function initialize(context: Context, variable: Variable, node: Json): void {
  const [value] = partsOf(node).slice(-1);
  if (!value || node.isBitfield) return;
  variable.init = readExpression(context, value);
  // The tree does not see through typedefs behind a reference.
  if (variable.type.kind === "unknown" && variable.isReference)
    variable.type = {
      ...variable.init.type,
      isConst: /^const /.test(node.type!.qualType) || variable.init.type.isConst,
    };
}

function readLocal(context: Context, node: Json): Variable {
  const isStatic = node.storageClass === "static";
  const variable = context.variable(node, isStatic ? "global" : "local");
  if (node.storageClass === "extern") variable.problem = "it is declared extern within a function";
  initialize(context, variable, node);
  if (isStatic) context.hoisted.push(Object.assign(variable, { host: context.fn }));
  return variable;
}

function unsupported(span: Span, what: string, body: Stmt[] = []): Stmt {
  return { kind: "unsupported", span, what: DESCRIPTIONS[what] ?? what, body };
}

/** A statement's span. Clang leaves out the semicolon of most. */
function extentOf(context: Context, node: Json): Span {
  const { from, to } = context.span(node);
  const { text } = context.unit;
  const end = /\s*;/y;
  end.lastIndex = to;
  const isClosed = node.kind === "CompoundStmt" || text[to - 1] === ";";
  return { from, to: !isClosed && end.test(text) ? end.lastIndex : to };
}

function commented(context: Context, node: Json, start: number): Stmt {
  const before = context.comments.above(start, context.span(node).from);
  const statement = readStatement(context, node);
  const isSimple = !("body" in statement || "cases" in statement);
  return { ...statement, before, after: isSimple ? context.comments.within(statement.span) : [] };
}

function readBlock(context: Context, node: Json): StmtOf<"block"> {
  const span = context.span(node);
  let start = span.from;
  const body = partsOf(node).map((part) => {
    const statement = commented(context, part, start);
    start = statement.span.to - 1;
    return statement;
  });
  const closing = context.comments.above(start, span.to - 1).filter(Boolean);
  return { kind: "block", span, body, closing };
}

function readSwitch(context: Context, body: Json): Case[] | undefined {
  const cases: Case[] = [];
  let start = context.span(body).from;
  for (let node of body.kind === "CompoundStmt" ? partsOf(body) : [body]) {
    while (node.kind === "CaseStmt" || node.kind === "DefaultStmt") {
      const parts = partsOf(node);
      if (parts.length > 2) return undefined;
      const before = context.comments.above(start, context.span(node).from);
      cases.push({
        label: parts.length > 1 ? readExpression(context, parts[0]) : undefined,
        body: [],
        before,
      });
      start = context.span(node).from;
      node = parts.at(-1)!;
    }
    if (cases.length === 0) return undefined;
    const statement = commented(context, node, start);
    start = statement.span.to - 1;
    cases.at(-1)!.body.push(statement);
  }
  return cases;
}

/** Qt's `foreach`, in either of the forms that the macro takes. */
function readForeach(context: Context, [init, , , , inner]: Json[], span: Span): Stmt | undefined {
  const [container] = init.inner ?? [];
  if (!container?.name?.startsWith("_container_")) return undefined;
  let range = partsOf(container)[0];
  while (
    !/^(CallExpr|CXXConstructExpr)$/.test(range.kind!) ||
    /ForeachContainer/.test(partsOf(range).at(-1)!.type!.qualType)
  )
    range = partsOf(range).at(-1)!;
  const [declaration] = partsOf(inner);
  if (declaration.kind !== "DeclStmt")
    return unsupported(span, "a foreach that declares no variable");
  const walked = readExpression(context, partsOf(range).at(-1)!);
  const variable = loopVariable(context, declaration);
  const body = commented(context, partsOf(inner).at(-1)!, span.from);
  return { kind: "each", span, variable, range: walked, walksCopy: true, body };
}

function loopVariable(context: Context, declaration: Json): Variable {
  const [node] = partsOf(declaration);
  const variable = readLocal(context, node);
  variable.init = undefined;
  if (node.kind !== "VarDecl") variable.problem = "it is a structured binding. Name the item";
  return variable;
}

function readStatement(context: Context, node: Json): Stmt {
  const span = extentOf(context, node);
  const parts = partsOf(node);
  const value = (part?: Json): Expr | undefined =>
    part?.kind ? readExpression(context, part) : undefined;
  const inner = (part: Json, start = span.from): Stmt =>
    part.kind === "CompoundStmt" ? readBlock(context, part) : commented(context, part, start);
  if ((node.hasInit && node.hasVar) || (node.hasVar && node.kind === "WhileStmt"))
    return unsupported(span, "a declaration in this condition");
  const init = node.hasInit || node.hasVar ? readStatement(context, parts.shift()!) : undefined;
  switch (node.kind) {
    case "CompoundStmt":
      return readBlock(context, node);
    case "NullStmt":
      return { kind: "declare", span, variables: [] };
    case "AttributedStmt":
      return { ...readStatement(context, parts[0]), span };
    case "DeclStmt": {
      const others = parts.filter(
        (part) => part.kind !== "VarDecl" && !context.declareLocally(part),
      );
      if (others.length > 0) return unsupported(span, others[0].kind!);
      const variables = parts
        .filter(({ kind }) => kind === "VarDecl")
        .map((part) => readLocal(context, part));
      return { kind: "declare", span, variables };
    }
    case "IfStmt": {
      const condition = value(parts[0])!;
      const body = inner(parts[1]);
      return {
        kind: "if",
        span,
        init,
        condition,
        body,
        otherwise: parts[2] && inner(parts[2], body.span.to - 1),
      };
    }
    case "ForStmt":
      if (parts[1].kind) return unsupported(span, "a declaration in this condition");
      return (
        readForeach(context, parts, span) ?? {
          kind: "for",
          span,
          init: parts[0].kind ? readStatement(context, parts[0]) : undefined,
          condition: value(parts[2]),
          step: value(parts[3]),
          body: inner(parts[4]),
        }
      );
    case "CXXForRangeStmt": {
      if (parts[0].kind || !parts[1].inner?.[0].inner) return unsupported(span, "this range-for");
      const range = value(partsOf(parts[1].inner[0])[0])!;
      const variable = loopVariable(context, parts[6]);
      return { kind: "each", span, variable, range, walksCopy: false, body: inner(parts[7]) };
    }
    case "WhileStmt":
      return { kind: "while", span, condition: value(parts[0])!, body: inner(parts[1]) };
    case "DoStmt":
      return { kind: "do", span, body: inner(parts[0]), condition: value(parts[1])! };
    case "SwitchStmt": {
      const subject = value(parts[0])!;
      const cases = readSwitch(context, parts[1]);
      return cases
        ? { kind: "switch", span, init, value: subject, cases }
        : unsupported(span, "this switch");
    }
    case "BreakStmt":
    case "ContinueStmt":
      return { kind: "jump", span, keyword: node.kind === "BreakStmt" ? "break" : "continue" };
    case "ReturnStmt":
      return { kind: "return", span, value: value(parts[0]) };
    default:
      if (node.valueCategory) return { kind: "evaluate", span, value: value(node)! };
      return unsupported(
        span,
        node.kind!,
        parts.filter(({ kind }) => kind === "CompoundStmt").map((part) => inner(part)),
      );
  }
}

/** Reads the parameters of one declaration of a function, and its body if it has one. */
export function readBody(context: Context, fn: Fn, node: Json): void {
  const parts = partsOf(node);
  const body = parts.find(({ kind }) => kind === "CompoundStmt" || kind === "CXXTryStmt");
  const parameters = parts
    .filter(({ kind }) => kind === "ParmVarDecl")
    .map((part, i) => {
      const parameter = context.variable(part, "parameter");
      const earlier = fn.parameters[i];
      parameter.name ||= earlier?.name && !body ? earlier.name : "";
      if (earlier?.init) parameter.init = earlier.init;
      else initialize(context, parameter, part);
      return parameter;
    });
  if (!fn.body) fn.parameters = parameters;
  if (!body) return;
  const outer = context.fn;
  context.fn = fn.role === "lambda" ? outer : fn;
  fn.initializers = parts
    .filter(({ kind }) => kind === "CXXCtorInitializer")
    .map((part) => ({
      field: part.anyInit && context.variables.get(part.anyInit.id),
      value: readExpression(context, partsOf(part)[0]),
    }));
  const span = context.span(body);
  fn.body =
    body.kind === "CompoundStmt"
      ? readBlock(context, body)
      : { kind: "block", span, body: [unsupported(span, body.kind!)] };
  context.fn = outer;
  // The tree spells a deduced type as the callee wrote it, but gives that of the value in full.
  const [last] = fn.body!.body.slice(-1);
  const isDeduced = /^\s*(\[|(\w+\s+)*auto\b)/.test(context.text(node)) || fn.role === "lambda";
  if (fn.result.kind === "unknown" && isDeduced && last?.kind === "return" && last.value)
    fn.result = last.value.type;
}
