// Facts about the whole program that one pass over it gives.
import {
  codeOf,
  isObject,
  isWritable,
  lineage,
  nodesOf,
  walk,
  type Class,
  type Expr,
  type ExprOf,
  type Fn,
  type Node,
  type Program,
  type Variable,
} from "../model";

export function overrides(fn: Fn, base: Fn): boolean {
  const signature = ({ name, isConst, parameters }: Fn): string =>
    [name, isConst, ...parameters.map(({ type, isReference }) => type.cpp + isReference)].join();
  return fn !== base && fn.role === "method" && signature(fn) === signature(base);
}

export class Survey {
  readonly classes: Class[];
  /** Every function with a body, lambdas included. */
  readonly functions: Fn[] = [];
  readonly homes = new Map<Variable, Fn>();
  /** What each loop's variable walks. */
  readonly ranges = new Map<Variable, Expr>();
  readonly parents = new Map<Node, Node | undefined>();
  /** The statement that declares each local variable. */
  readonly declarations = new Map<Variable, Node>();
  private readonly uses = new Map<Variable, ExprOf<"variable" | "field">[]>();
  private readonly stores = new Map<Variable | Fn, (Expr | undefined)[]>();
  private readonly changed = new Set<Variable>();

  constructor(readonly program: Program) {
    this.classes = program.entities.filter((entity) => entity.kind === "class");
    for (const entity of program.entities) {
      for (const one of entity.kind === "class"
        ? [...entity.fields, ...entity.methods]
        : [entity]) {
        if (one.kind === "function") this.addFunction(one);
        else if (one.kind === "variable" && one.init) {
          this.store(one, one.init);
          if (!one.host) this.addCode(one.init);
        }
      }
    }
  }

  private store(target: Variable | Fn | undefined, value?: Expr): void {
    if (target) this.stores.set(target, [...this.storesTo(target), value]);
  }

  private addFunction(fn: Fn): void {
    if (fn.body) this.functions.push(fn);
    for (const parameter of fn.parameters) this.homes.set(parameter, fn);
    for (const { field, value } of fn.initializers) this.store(field, value);
    for (const node of codeOf(fn)) this.addCode(node, fn);
  }

  private addCode(root: Node, outer?: Fn): void {
    const homes = new Map<Node | undefined, Fn | undefined>([[undefined, outer]]);
    walk(root, (node, parent) => {
      this.parents.set(node, parent);
      const fn = node.kind === "lambda" ? node.fn : homes.get(parent);
      homes.set(node, fn);
      if (node.kind === "lambda") this.functions.push(node.fn);
      const declared =
        node.kind === "declare"
          ? node.variables
          : node.kind === "each"
            ? [node.variable]
            : node.kind === "lambda"
              ? node.fn.parameters
              : [];
      for (const variable of declared) {
        this.homes.set(variable, fn!);
        this.declarations.set(variable, node);
        if (variable.init) this.store(variable, variable.init);
      }
      this.addNode(node, fn);
    });
  }

  private addNode(node: Node, fn?: Fn): void {
    const change = (place: Expr, value?: Expr): void => {
      const target =
        place.kind === "variable"
          ? place.variable
          : place.kind === "field"
            ? place.field
            : undefined;
      if (target) this.changed.add(target);
      this.store(target, value);
    };
    if (node.kind === "variable" || node.kind === "field") {
      const variable = node.kind === "field" ? node.field : node.variable;
      if (!this.uses.has(variable)) this.uses.set(variable, []);
      this.uses.get(variable)!.push(node);
    } else if (node.kind === "each") {
      this.ranges.set(node.variable, node.range);
      this.store(node.variable);
    } else if (node.kind === "return") this.store(fn, node.value);
    else if (node.kind === "assign")
      change(node.left, node.operator ? { ...node, kind: "binary" } : node.right);
    else if (node.kind === "step") change(node.operand, node);
    else if (node.kind === "address" && !isObject(node.operand.type)) change(node.operand);
    else if (node.kind === "declare") {
      for (const { init, isReference, type } of node.variables)
        if (init && isReference && !type.isConst && !isObject(type)) change(init);
    } else if (node.kind === "braces" && node.type.kind === "record") {
      const { fields } = node.type.record;
      node.args.forEach((arg, i) => this.store(fields[i], arg));
    } else if (node.kind === "call" || node.kind === "construct") {
      const callee =
        node.kind === "call" && node.object ? (this.lambdaOf(node.object) ?? node.fn) : node.fn;
      node.args.forEach((arg, i) => {
        this.store(callee?.parameters[i], arg);
        const isSwap = node.kind === "call" && /^(swap|qSwap)$/.test(node.name);
        if (isWritable(arg) && (!isObject(arg.type) || isSwap)) change(arg);
      });
    }
  }

  usesOf(variable: Variable): ExprOf<"variable" | "field">[] {
    return this.uses.get(variable) ?? [];
  }

  /** Each value that a variable is given, or that a function returns. Undefined is an unknown one. */
  storesTo(target: Variable | Fn): (Expr | undefined)[] {
    return this.stores.get(target) ?? [];
  }

  /** Whether the variable itself is given another value after its first. */
  isReassigned(variable: Variable): boolean {
    return this.changed.has(variable);
  }

  isSelfMade(variable: Variable): boolean {
    return (
      !!variable.init &&
      nodesOf(variable.init).some((node) => node.kind === "variable" && node.variable === variable)
    );
  }

  /** The place that a local reference is another name for. */
  referent(expr: Expr): Expr {
    if (expr.kind !== "variable" || !expr.variable.isReference) return expr;
    const { variable } = expr;
    const object = this.ranges.get(variable);
    if (object) return { ...expr, kind: "element", object, indexes: [] };
    return variable.storage === "local" && variable.init && !this.isSelfMade(variable)
      ? this.referent(variable.init)
      : expr;
  }

  /** Whether an assignment to this place can only change the object that is there. */
  isThroughReference(place: Expr): boolean {
    if (place.kind === "variable") return place.variable.isReference;
    return place.kind !== "field" && place.kind !== "element";
  }

  lambdaOf(expr: Expr): Fn | undefined {
    const value = expr.kind === "variable" ? expr.variable.init : expr;
    return value?.kind === "lambda" ? value.fn : undefined;
  }

  ancestorsOf(node: Node): Node[] {
    const parent = this.parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  descendantsOf(record: Class): Class[] {
    return this.classes.filter(
      (other) => other !== record && other.isPorted && lineage(other).includes(record),
    );
  }

  /** The virtual method of a ported base that this one overrides, nearest the root. */
  overridden(fn: Fn): Fn | undefined {
    const bases = fn.owner ? lineage(fn.owner).slice(1) : [];
    return bases
      .flatMap(({ methods }) => methods)
      .findLast((base) => base.isVirtual && overrides(fn, base));
  }

  overridersOf(fn: Fn): Fn[] {
    if (!fn.owner || !(fn.isVirtual || this.overridden(fn))) return [];
    return this.descendantsOf(fn.owner).flatMap(({ methods }) =>
      methods.filter((one) => overrides(one, fn)),
    );
  }
}
