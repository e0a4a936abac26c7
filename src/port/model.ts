// C++ as the translator and the check see it: clang's tree, reduced to what they understand.
// Whatever else the tree holds is an `unknown` node or type, which the translator refuses.

/** A stretch of {@link Unit.text}. */
export interface Span {
  from: number;
  to: number;
}

export interface Location {
  file: string;
  line: number;
}

/** The user's own files, joined, with their macros expanded. Each character is one byte. */
export interface Unit {
  main: string;
  files: string[];
  text: string;
  /** Where an offset of `text` came from. */
  locate(offset: number): Location;
}

export type Type = { cpp: string; isConst: boolean } & (
  | { kind: "void" | "bool" | "float" | "double" | "string" | "lambda" | "unknown" }
  /** `isSize` marks `size_t` and its like. */
  | { kind: "int"; bits: number; signed: boolean; isSize?: boolean }
  /** An enum or QFlags. It is held as a signed int unless it names its own underlying type. */
  | { kind: "enum"; bits: number; signed: boolean }
  /** One of the package's value classes, or a class that is not ported. */
  | { kind: "qt" | "outside" }
  | { kind: "record"; record: Class }
  | { kind: "list"; of: Type; family: "qt" | "vector" | "array" | "c"; size?: number }
  /** A plain or smart pointer, or an iterator. */
  | { kind: "pointer"; to: Type; isSmart?: boolean }
);

export type TypeOf<Kind extends Type["kind"]> = Type & { kind: Kind };

export interface Commented {
  /** The lines of the comments above. An empty string before them stands for a blank line. */
  before?: string[];
  after?: string[];
}

interface Declared extends Commented {
  name: string;
  /** With its namespaces and classes. */
  qualified: string;
  span: Span;
  owner?: Class;
  access?: string;
  /** Why it cannot be translated, whatever uses it. */
  problem?: string;
}

export interface Variable extends Declared {
  kind: "variable";
  storage: "local" | "parameter" | "field" | "global";
  type: Type;
  isReference: boolean;
  /** Its initializer, or a parameter's default. */
  init?: Expr;
  /** The function in which a static variable is declared. */
  host?: Fn;
  /** The enum of which it is a constant. */
  enumeration?: Enumeration;
  /** Where a variable outside a function is declared and defined. */
  spans?: Span[];
}

export interface Enumeration extends Declared {
  kind: "enum";
  isScoped: boolean;
  constants: Variable[];
}

export interface Fn extends Declared {
  kind: "function";
  role: "function" | "method" | "static" | "constructor" | "destructor" | "lambda";
  parameters: Variable[];
  result: Type;
  returnsReference: boolean;
  isConst: boolean;
  isVirtual: boolean;
  /** Absent if it is only declared. */
  body?: Stmt & { kind: "block" };
  /** A constructor's, in the order in which they run. Without a field, it is a base's or its own. */
  initializers: { field?: Variable; value: Expr }[];
  /** Every declaration of it. `span` is its definition, if it has one. */
  spans: Span[];
}

export interface Class extends Declared {
  kind: "class";
  /** Otherwise its objects come from outside. */
  isPorted: boolean;
  base?: Class;
  outsideBases: string[];
  fields: Variable[];
  methods: Fn[];
}

export type Entity = Variable | Enumeration | Fn | Class;

export interface Call {
  kind: "call";
  name: string;
  /** What stands before the name, as in `std` or `QVector3D`. */
  scope: string;
  /** The user's own function, if it is one. */
  fn?: Fn;
  object?: Expr;
  /** Without those left to their defaults. */
  args: Expr[];
  /** Whether it is a static member. */
  isStatic?: boolean;
  /** Whether it reads a field of an outside object. */
  isField?: boolean;
}

export type Expr = {
  type: Type;
  /** Absent for what is not written, such as an implicit `this`. */
  span?: Span;
  /** Whether it stands for the place itself, as an argument that is passed by reference does. */
  isPlace: boolean;
} & (
  | { kind: "literal"; value: number | bigint | boolean | string | null }
  /** An enum's constant from outside the user's files. */
  | { kind: "constant"; name: string; value: number }
  | { kind: "variable"; variable: Variable }
  /** `default` stands for a field's own initializer. */
  | { kind: "this" | "zero" | "default" }
  | { kind: "field"; object: Expr; field: Variable }
  /** `a[i]`, `m(r, c)`, `list.last()`, or `p.rx()` by its getter's name. */
  | { kind: "element"; object: Expr; indexes: Expr[]; named?: string }
  | { kind: "unary"; operator: string; operand: Expr }
  | { kind: "step"; operator: "++" | "--"; isPostfix: boolean; operand: Expr }
  | { kind: "deref" | "address" | "copy" | "new"; operand: Expr }
  | { kind: "cast"; operand: Expr; isDowncast?: boolean }
  | { kind: "binary"; operator: string; left: Expr; right: Expr }
  /** `operator` is empty for `=`. A compound assignment does its arithmetic in `computed`. */
  | { kind: "assign"; operator: string; left: Expr; right: Expr; computed?: Type }
  | { kind: "conditional"; condition: Expr; left: Expr; right: Expr }
  | Call
  | { kind: "construct"; fn?: Fn; args: Expr[] }
  /** Braces for an array, a list or a struct. An array's missing items are zero. */
  | { kind: "braces"; args: Expr[] }
  /** `copied` are the variables that it captures by value. */
  | { kind: "lambda"; fn: Fn; copied: Variable[] }
  | { kind: "unknown"; what: string; args: Expr[] }
);

export type ExprOf<Kind extends Expr["kind"]> = Expr & { kind: Kind };

export type Stmt = Commented & { span: Span } & (
    | { kind: "block"; body: Stmt[]; closing?: string[] }
    | { kind: "declare"; variables: Variable[] }
    | { kind: "evaluate"; value: Expr }
    | { kind: "if"; init?: Stmt; condition: Expr; body: Stmt; otherwise?: Stmt }
    | { kind: "for"; init?: Stmt; condition?: Expr; step?: Expr; body: Stmt }
    | { kind: "while" | "do"; condition: Expr; body: Stmt }
    /** A range-for, or Qt's foreach, which walks a copy. */
    | { kind: "each"; variable: Variable; range: Expr; walksCopy: boolean; body: Stmt }
    | { kind: "switch"; init?: Stmt; value: Expr; cases: Case[] }
    | { kind: "jump"; keyword: "break" | "continue" }
    | { kind: "return"; value?: Expr }
    | { kind: "unsupported"; what: string; body: Stmt[] }
  );

/** A label is absent for `default`. */
export interface Case extends Commented {
  label?: Expr;
  body: Stmt[];
}

export type StmtOf<Kind extends Stmt["kind"]> = Stmt & { kind: Kind };

export interface Program {
  unit: Unit;
  /** In the order of the text. Methods are in their classes. */
  entities: Entity[];
  /** Declarations that are no entity, and that nothing translated can need. */
  leftovers: Span[];
  /** Typedefs, and the names by which the code knows enums from outside. */
  aliases: Span[];
  enumNames: Map<string, string>;
  /** The typedefs from outside that stand for lists, such as QModelIndexList. */
  listNames: Map<string, Type>;
  /** The comment that opens the main file. */
  heading: string[];
  warnings: string[];
}

export type Node = Expr | Stmt;

/** The nodes directly within one. A lambda's body is within it. */
export function childrenOf(node: Node): Node[] {
  if (node.kind === "lambda") return [node.fn.body!];
  if (node.kind === "declare") return node.variables.flatMap(({ init }) => init ?? []);
  if (node.kind === "switch") {
    const cases = node.cases.flatMap(({ label, body }) => [label ?? [], body].flat());
    return [node.init ?? [], node.value, cases].flat();
  }
  const parts = node as unknown as Record<string, Node | Node[] | undefined>;
  return PARTS.flatMap((part) => {
    const found = parts[part];
    return typeof found === "object" && found !== null ? found : [];
  });
}

// prettier-ignore
const PARTS = [
  "init", "condition", "step", "range", "object", "operand", "left", "right", "indexes", "args",
  "value", "body", "otherwise",
];

/** Calls `visit` for a node and for all within it, outermost first. */
export function walk(node: Node, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  visit(node, parent);
  for (const child of childrenOf(node)) walk(child, visit, node);
}

export function nodesOf(...roots: Node[]): Node[] {
  const nodes: Node[] = [];
  for (const root of roots) walk(root, (node) => nodes.push(node));
  return nodes;
}

/** All that a function runs: its parameters' defaults, its initializers and its body. */
export function codeOf(fn: Fn): Node[] {
  const defaults = fn.parameters.flatMap(({ init }) => init ?? []);
  return [...defaults, ...fn.initializers.map(({ value }) => value), ...(fn.body ? [fn.body] : [])];
}

/** A class and its ported bases, itself first. */
export function lineage(record: Class): Class[] {
  return record.base ? [record, ...lineage(record.base)] : [record];
}

export function isMain({ qualified }: Entity): boolean {
  return qualified === "main";
}

export function isFloating(type: Type): boolean {
  return type.kind === "float" || type.kind === "double";
}

export function isInteger(type: Type): type is TypeOf<"int" | "enum"> {
  return type.kind === "int" || type.kind === "enum";
}

export function isScalar(type: Type): boolean {
  return isFloating(type) || isInteger(type) || type.kind === "bool";
}

/** Whether C++ copies it where JavaScript would share it. */
export function isObject(type: Type): boolean {
  return ["qt", "record", "list", "outside"].includes(type.kind);
}

export function isPolygon(type: Type): boolean {
  return type.kind === "qt" && type.cpp.startsWith("QPolygon");
}

/** Whether a call that is given this argument can change it. */
export function isWritable(expr: Expr): boolean {
  return expr.isPlace && !expr.type.isConst;
}

export const VOID: Type = { kind: "void", cpp: "void", isConst: false };
export const BOOL: Type = { kind: "bool", cpp: "bool", isConst: false };
export const DOUBLE: Type = { kind: "double", cpp: "double", isConst: false };
export const INT: Type = { kind: "int", cpp: "int", isConst: false, bits: 32, signed: true };

export function qtType(cpp: string): Type {
  return { kind: "qt", cpp, isConst: false };
}

/** The type of a list's items or of a polygon's points. */
export function itemType(type: Type): Type | undefined {
  if (isPolygon(type)) return qtType(type.cpp.replace("Polygon", "Point"));
  return type.kind === "list" ? type.of : undefined;
}
