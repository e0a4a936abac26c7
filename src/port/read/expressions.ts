// Clang's expressions as the model's. Calls are in calls.ts.
import { isInteger, isScalar, type Expr, type Type } from "../model";
import { readCall, readConstruction, readMemberCall, readOperator } from "./calls";
import { spanOf, type Json } from "./clang";
import { partsOf, type Context } from "./Context";
import { readBody } from "./statements";

export type Common = Pick<Expr, "type" | "span" | "isPlace">;

// prettier-ignore
const TRANSPARENT = new Set([
  "ParenExpr", "ExprWithCleanups", "CXXBindTemporaryExpr", "ConstantExpr", "CXXStdInitializerListExpr",
  "CXXRewrittenBinaryOperator",
]);

/** Casts that leave the value as it is. */
// prettier-ignore
const KEEPING = new Set([
  "LValueToRValue", "NoOp", "ConstructorConversion", "UserDefinedConversion",
  "FunctionToPointerDecay", "BuiltinFnToFnPtr",
]);

// prettier-ignore
const CONVERTING = new Set([
  "IntegralCast", "IntegralToFloating", "FloatingToIntegral", "FloatingCast", "IntegralToBoolean",
  "FloatingToBoolean", "PointerToBoolean", "ArrayToPointerDecay", "DerivedToBase",
  "UncheckedDerivedToBase", "BaseToDerived", "ToVoid",
]);

const DESCRIPTIONS: Record<string, string | undefined> = {
  BitCast: "a cast between unrelated pointers",
  LValueBitCast: "a cast between unrelated references",
  Dynamic: "dynamic_cast",
  CXXDeleteExpr: "delete",
  CXXThrowExpr: "throw",
  StmtExpr: "a statement within an expression",
  RecoveryExpr: "code that does not compile",
  BindingDecl: "a structured binding",
  FunctionDecl: "a function as a value",
  CXXMethodDecl: "a pointer to a method",
};

export function unknown(common: Common, what: string, args: Expr[] = []): Expr {
  return { ...common, kind: "unknown", what: DESCRIPTIONS[what] ?? what, args };
}

export function dereferenced(operand: Expr): Expr {
  const { type, span } = operand;
  if (type.kind !== "pointer")
    return unknown({ type, span, isPlace: true }, `a ${type.cpp}`, [operand]);
  return { kind: "deref", operand, type: type.to, isPlace: true };
}

/** An array that C++ has turned into a pointer to its first item. */
export function undecayed(expr: Expr): Expr {
  return expr.kind === "cast" && expr.operand.type.kind === "list" && expr.type.kind === "pointer"
    ? expr.operand
    : expr;
}

/** Whether it is `&A::f`, on its way to a type that picks one of the overloads. */
export function isMethodName(expr: Expr | undefined, wanted: Type): boolean {
  return expr?.type.kind === "string" && wanted.cpp.includes("::*)");
}

function readCast(context: Context, node: Json, common: Common): Expr {
  const kind = node.castKind!;
  if (kind === "NullToPointer") return { ...common, kind: "literal", value: null };
  const operand = readExpression(context, partsOf(node)[0]);
  const { type } = common;
  if (operand.type.kind === "string" && kind === "ArrayToPointerDecay") return operand;
  // `connect` takes its objects as pointers to a type that only its template names.
  if (
    node.kind === "ImplicitCastExpr" &&
    type.kind === "pointer" &&
    type.to.kind === "unknown" &&
    /^(NoOp|DerivedToBase)$/.test(kind)
  )
    return operand;
  if (isMethodName(operand, type)) return { ...operand, span: common.span };
  if (KEEPING.has(kind)) {
    // A written cast of a place, as in `float(x)`, stays a node: its text is not its operand's.
    if (node.kind !== "ImplicitCastExpr" && isScalar(type))
      return { ...common, kind: "cast", operand };
    const isSame = type.kind === "unknown" || isInteger(type);
    const kept: Type = isSame ? { ...operand.type, isConst: type.isConst } : type;
    const isBraced = operand.kind === "construct" || operand.kind === "braces";
    return {
      ...operand,
      type: kept,
      isPlace: common.isPlace,
      span: isBraced ? common.span : operand.span,
    };
  }
  if (!CONVERTING.has(kind)) return unknown(common, kind, [operand]);
  return { ...common, kind: "cast", operand, isDowncast: kind === "BaseToDerived" };
}

function readReference(context: Context, node: Json, common: Common): Expr {
  const { id, kind, name, type } = node.referencedDecl!;
  const variable = context.variables.get(id);
  if (variable) {
    const isSame = common.type.kind === "unknown" || common.type.kind === "int";
    const seen = isSame ? { ...variable.type, isConst: common.type.isConst } : common.type;
    return {
      ...common,
      kind: "variable",
      variable,
      type: variable.enumeration ? common.type : seen,
    };
  }
  if (kind !== "EnumConstantDecl" && !(kind === "VarDecl" && isInteger(common.type)))
    return unknown(common, kind === "VarDecl" ? `the variable ${name} from outside` : kind!);
  const enumeration = (type!.desugaredQualType ?? type!.qualType).replace(/(::)?\(.*/, "");
  const full = kind === "VarDecl" ? context.text(node) : `${enumeration}::${name}`;
  context.questions.add(full);
  const value = context.answers.constants.get(full);
  if (value === undefined || BigInt.asIntN(33, value) !== value)
    return unknown(common, `the value of ${full}`);
  const held = common.type.kind === "enum" ? BigInt.asIntN(32, value) : value;
  return { ...common, kind: "constant", name: full, value: Number(held), isPlace: false };
}

export function objectOf(context: Context, member: Json): Expr {
  const object = readExpression(context, partsOf(member)[0]);
  return member.isArrow ? dereferenced(object) : object;
}

function readMember(context: Context, node: Json, common: Common): Expr {
  const object = objectOf(context, node);
  const field = context.variables.get(node.referencedMemberDecl!);
  if (field && field.storage !== "field") return { ...common, kind: "variable", variable: field };
  if (field?.owner?.isPorted) return { ...common, kind: "field", object, field };
  if (object.type.kind !== "outside" || !node.name)
    return unknown(common, `the member ${node.name} of ${object.type.cpp}`, [object]);
  return { ...common, kind: "call", name: node.name, scope: "", object, args: [], isField: true };
}

function readLambda(context: Context, node: Json, common: Common): Expr {
  const [closure, ...rest] = partsOf(node);
  const method = closure.inner?.find(({ name }) => name === "operator()");
  if (method?.kind !== "CXXMethodDecl") return unknown(common, "a lambda with auto parameters");
  const fields = closure.inner!.filter(({ kind }) => kind === "FieldDecl");
  const copied = [];
  for (const [i, capture] of rest.slice(0, -1).entries()) {
    const value = readExpression(context, capture);
    const source = value.kind === "copy" ? value.operand : value;
    const isReference = /&$|\(&\)/.test(fields[i].type!.qualType);
    if (source.kind === "this") continue;
    const isNamed = !/^\[[^\]]*\w\s*[=({]/.test(context.text(node));
    if (source.kind !== "variable" || !isNamed)
      return unknown(common, "a capture with an initializer");
    if (!isReference) copied.push(source.variable);
  }
  const fn = context.function(method, "lambda");
  if (!fn.isConst && copied.length > 0) return unknown(common, "a mutable lambda");
  fn.span = context.span(node);
  readBody(context, fn, method);
  return { ...common, kind: "lambda", fn, copied };
}

function readString(node: Json, common: Common): Expr {
  const text = String(node.value);
  const escapes: Record<string, string> = {
    n: "\n",
    t: "\t",
    r: "\r",
    a: "\x07",
    b: "\b",
    f: "\f",
    v: "\v",
  };
  if (!/^(u8)?"/.test(text)) return unknown(common, "a wide string");
  const bytes = text
    .slice(text.indexOf('"') + 1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (escapes[code] ?? code),
    );
  return stringOf(common, Buffer.from(bytes, "latin1").toString());
}

function stringOf({ span }: Common, value: string): Expr {
  const type: Type = { kind: "string", cpp: "const char *", isConst: false };
  return { type, span, kind: "literal", value, isPlace: false };
}

/** What QStringLiteral expands to in Qt 5 and in Qt 6. */
const STRING_LITERAL =
  /^(?:\[\]\(\) noexcept -> QString \{ enum \{ Size = sizeof|QString\(QtPrivate::qMakeStringPrivate)\(u"" ("(?:[^"\\]|\\.)*")\)/;

function sizeOf(type: Type): number | undefined {
  if (isInteger(type)) return type.bits / 8;
  if (type.kind === "list") return type.size && type.size * (sizeOf(type.of) ?? NaN);
  const sizes: Record<string, number> = {
    bool: 1,
    float: 4,
    double: 8,
    QVector2D: 8,
    QVector3D: 12,
    QVector4D: 16,
    QPoint: 8,
    QPointF: 16,
  };
  return sizes[type.cpp];
}

function readBraces(context: Context, node: Json, common: Common): Expr {
  const items = node.array_filler ? node.array_filler.slice(1) : partsOf(node);
  const args = items.map((item) => readExpression(context, item));
  const { type } = common;
  const isWrapper = type.kind === "list" && type.family === "array";
  if (isWrapper && args.length === 1) return { ...args[0], ...common };
  if (args.length === 1 && args[0].type.cpp === type.cpp) return args[0];
  if (type.kind === "list" || type.kind === "record") return { ...common, kind: "braces", args };
  return args.length === 0
    ? { ...common, kind: "zero" }
    : unknown(common, `braces for a ${type.cpp}`, args);
}

export function readExpression(context: Context, node: Json): Expr {
  const span = node.implicit ? undefined : spanOf(node);
  const common = { type: context.type(node), span, isPlace: node.valueCategory === "lvalue" };
  const parts = (): Expr[] => partsOf(node).map((part) => readExpression(context, part));
  const literal = (value: number | bigint | boolean | null): Expr => ({
    ...common,
    kind: "literal",
    value,
  });
  if (TRANSPARENT.has(node.kind!)) return parts()[0];
  const isCalled = partsOf(node)[0]?.inner?.[0]?.referencedDecl?.name === "operator()";
  const isString =
    common.type.cpp === "QString" && (isCalled || node.kind === "CXXFunctionalCastExpr");
  const text = isString && STRING_LITERAL.exec(context.text(node))?.[1];
  if (text)
    return { ...common, kind: "construct", args: [readString({ ...node, value: text }, common)] };
  if (node.castKind) return readCast(context, node, common);
  const operator = node.opcode!;
  switch (node.kind) {
    case "MaterializeTemporaryExpr": {
      const [value] = parts();
      const held: Expr = isScalar(value.type) ? { ...value, kind: "cast", operand: value } : value;
      return { ...held, type: { ...value.type, isConst: common.type.isConst }, isPlace: false };
    }
    case "IntegerLiteral":
      return literal(BigInt(node.value!));
    case "CharacterLiteral":
      return literal(BigInt(Number(node.value) | 0));
    case "FloatingLiteral": {
      const value = /inf/i.test(String(node.value)) ? Infinity : Number(node.value);
      return literal(common.type.kind === "float" ? Math.fround(value) : value);
    }
    case "CXXBoolLiteralExpr":
      return literal(node.value as boolean);
    case "CXXNullPtrLiteralExpr":
    case "GNUNullExpr":
      return literal(null);
    case "StringLiteral":
      return readString(node, common);
    case "UnaryExprOrTypeTraitExpr": {
      const size = sizeOf(
        node.argType ? context.types.of(node.argType, context.scope) : parts()[0].type,
      );
      return node.name === "sizeof" && size
        ? literal(BigInt(size))
        : unknown(common, `this ${node.name}`);
    }
    case "ImplicitValueInitExpr":
    case "CXXScalarValueInitExpr":
      return { ...common, kind: "zero" };
    case "CXXDefaultInitExpr":
      return { ...common, span: undefined, kind: "default" };
    case "CXXThisExpr":
      return { ...common, kind: "this" };
    case "DeclRefExpr":
      return readReference(context, node, common);
    case "MemberExpr":
      return readMember(context, node, common);
    case "ArraySubscriptExpr": {
      const [object, index] = parts().sort((a, b) => +isInteger(a.type) - +isInteger(b.type));
      return { ...common, kind: "element", object: undecayed(object), indexes: [index] };
    }
    case "UnaryOperator": {
      // As in `connect(a, &A::signal, b, &B::slot)`. Only a call to the outside takes such a string.
      if (partsOf(node)[0].referencedDecl?.kind === "CXXMethodDecl")
        return stringOf(common, context.text(node).replace(/[&\s]/g, ""));
      const [operand] = parts();
      if (operator === "++" || operator === "--")
        return { ...common, kind: "step", operator, operand, isPostfix: !!node.isPostfix };
      if (operator === "*") return { ...dereferenced(operand), span };
      if (operator === "&") return { ...common, kind: "address", operand };
      return operator.length > 1
        ? unknown(common, operator)
        : { ...common, kind: "unary", operator, operand };
    }
    case "BinaryOperator": {
      const [left, right] = parts();
      if (operator === "=") return { ...common, kind: "assign", operator: "", left, right };
      return { ...common, kind: "binary", operator, left, right };
    }
    case "CompoundAssignOperator": {
      const [left, right] = parts();
      const computed = context.types.of(node.computeResultType, context.scope);
      return { ...common, kind: "assign", operator: operator.slice(0, -1), left, right, computed };
    }
    case "ConditionalOperator": {
      const [condition, left, right] = parts();
      return { ...common, kind: "conditional", condition, left, right };
    }
    case "InitListExpr":
      return readBraces(context, node, common);
    case "LambdaExpr":
      return readLambda(context, node, common);
    case "CXXDeleteExpr": {
      const args = parts();
      const isOutside =
        args[0].type.kind === "pointer" && args[0].type.to.kind === "outside" && !node.isArray;
      return isOutside
        ? { ...common, kind: "call", name: "destroy", scope: "", args }
        : unknown(common, node.kind, args);
    }
    case "CXXNewExpr": {
      const [operand, ...more] = parts();
      if (node.isArray || node.isPlacement || more.length > 0 || operand?.kind !== "construct")
        return unknown(common, "new, other than of one object");
      return { ...common, kind: "new", operand };
    }
    case "CXXConstructExpr":
    case "CXXTemporaryObjectExpr":
      return readConstruction(context, node, common);
    case "CallExpr":
      return readCall(context, node, common);
    case "CXXMemberCallExpr":
      return readMemberCall(context, node, common);
    case "CXXOperatorCallExpr":
      return readOperator(context, node, common);
    default:
      return unknown(common, node.kind ?? "an empty expression");
  }
}
