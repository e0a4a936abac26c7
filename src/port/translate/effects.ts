// What each expression and function reads and changes. The choices of what to copy, and of which
// expressions have no fixed order, rest on it.
import {
  childrenOf,
  codeOf,
  isObject,
  isPolygon,
  isWritable,
  itemType,
  lineage,
  nodesOf,
  type Class,
  type Expr,
  type ExprOf,
  type Fn,
  type Node,
  type Type,
  type Variable,
} from "../model";
import type { Survey } from "./Survey";
import { isOutsideCall, isQuery, withoutUpcast } from "./callKinds";

/** Where a place lies. */
export interface Root {
  /** A variable, or a field of `this`. Without one it is `this` itself, or anywhere. */
  variable?: Variable;
  /** Whether it lies behind a reference or a pointer, and so could be anything of its type. */
  isIndirect: boolean;
  /** Whether the place is all of the variable, or of what that refers to. */
  isWhole: boolean;
}

export interface Access extends Root {
  /**
   * `assign` gives a place a new value, `change` is a method that changes an object, `reshape`
   * adds or moves a list's items, and `touch` makes a matrix forget its history.
   */
  how: "read" | "assign" | "change" | "reshape" | "touch" | "ask" | "tell";
  type: Type;
  /** The type of the object that the place is a part of. */
  parent?: Type;
}

const ANYWHERE: Root = { isIndirect: true, isWhole: true };

/** Members that give a pointer or an iterator into their object. */
export const VIEWS = /^(c?(begin|end)|const(Begin|End|Data)|data)$/;

/** Functions of `<algorithm>` that change nothing, and those of them that give an iterator. */
const READERS =
  /^(accumulate|count(_if)?|(any|all|none)_of|distance|equal|find(_if)?|(min|max)_element)$/;
export const FINDERS = /^(find(_if)?|(min|max)_element|next|prev)$/;

/** Whether a value of one type is, or has within it, one of another. */
export function holds(outer: Type, inner: Type): boolean {
  if (outer.cpp === inner.cpp) return true;
  if (outer.kind === "list")
    return (inner.kind === "list" && outer.of.cpp === inner.of.cpp) || holds(outer.of, inner);
  return outer.kind === "record" && recordHolds(outer.record, inner, new Set());
}

function recordHolds(record: Class, inner: Type, seen: Set<Class>): boolean {
  if (seen.has(record)) return false;
  seen.add(record);
  if (
    inner.kind === "record" &&
    (lineage(record).includes(inner.record) || lineage(inner.record).includes(record))
  )
    return true;
  return lineage(record)
    .flatMap(({ fields }) => fields)
    .some(({ type }) => {
      let item = type;
      while (item.kind === "list" && item.cpp !== inner.cpp) item = item.of;
      return item.kind === "record" ? recordHolds(item.record, inner, seen) : holds(item, inner);
    });
}

export function isWrite({ how }: Access): boolean {
  return how !== "read" && how !== "ask" && how !== "tell";
}

export function isLocal({ variable, isIndirect }: Root): boolean {
  return !isIndirect && (variable?.storage === "local" || variable?.storage === "parameter");
}

function within(roots: Root[]): Root[] {
  return roots.map((root) => ({ ...root, isWhole: false }));
}

export class Effects {
  private readonly summaries = new Map<Fn, Map<string, Access>>();
  private readonly ids = new Map<Variable | undefined, number>();
  private known?: WeakMap<Node, Access[]>;

  constructor(private readonly index: Survey) {
    for (let size = -1, next = 0; next > size;) {
      [size, next] = [next, 0];
      for (const fn of index.functions) next += this.summarize(fn);
    }
    this.known = new WeakMap();
  }

  private key({ variable, isIndirect, isWhole, how, type, parent }: Access): string {
    if (!this.ids.has(variable)) this.ids.set(variable, this.ids.size);
    return [this.ids.get(variable), isIndirect, isWhole, how, type.cpp, parent?.cpp].join();
  }

  private summarize(fn: Fn): number {
    const summary = this.summaries.get(fn) ?? new Map<string, Access>();
    this.summaries.set(fn, summary);
    const defaults =
      fn.role === "constructor" ? fn.owner!.fields.flatMap(({ init }) => init ?? []) : [];
    for (const access of [...codeOf(fn), ...defaults].flatMap((node) => this.of(node))) {
      const isOwn = isLocal(access) && this.index.homes.get(access.variable!) === fn;
      if (!isOwn) summary.set(this.key(access), access);
    }
    return summary.size;
  }

  /** What a function does to anything but its own variables. */
  summaryOf(fn: Fn): Access[] {
    return [...(this.summaries.get(fn)?.values() ?? [])];
  }

  /** Where the place that an expression stands for can lie. A temporary lies nowhere. */
  rootsOf(expr: Expr): Root[] {
    switch (expr.kind) {
      case "variable": {
        const { variable } = expr;
        const range = this.index.ranges.get(variable);
        if (!variable.isReference) return [{ variable, isIndirect: false, isWhole: true }];
        if (range) return within(this.rootsOf(range));
        const isBound =
          variable.storage === "local" && variable.init && !this.index.isSelfMade(variable);
        return isBound ? this.rootsOf(variable.init!) : [{ ...ANYWHERE, variable }];
      }
      case "field": {
        const object = withoutUpcast(expr.object);
        const isOwn = object.kind === "deref" && object.operand.kind === "this";
        return isOwn
          ? [{ variable: expr.field, isIndirect: false, isWhole: true }]
          : within(this.rootsOf(object));
      }
      case "element":
        return within(
          expr.object.type.kind === "pointer"
            ? this.targetsOf(expr.object)
            : this.rootsOf(expr.object),
        );
      case "deref":
        return this.targetsOf(expr.operand);
      case "conditional":
        return [...this.rootsOf(expr.left), ...this.rootsOf(expr.right)];
      case "assign":
        return this.rootsOf(expr.left);
      case "step":
        return expr.isPostfix ? [] : this.rootsOf(expr.operand);
      case "binary":
        return expr.operator === "," ? this.rootsOf(expr.right) : [];
      case "cast":
        return isObject(expr.type) ? this.rootsOf(expr.operand) : [];
      case "call":
        return this.resultRoots(expr);
      default:
        return [];
    }
  }

  private resultRoots(expr: ExprOf<"call">, seen?: Set<Variable>): Root[] {
    if (expr.name === "move" && expr.scope === "std") return this.rootsOf(expr.args[0]);
    // What the user's own code gives back may be an object that it keeps.
    if (isOutsideCall(expr)) return isObject(expr.type) ? [{ ...ANYWHERE, isWhole: false }] : [];
    const givesPlace = expr.fn
      ? expr.fn.returnsReference
      : expr.isPlace || (/^operator(<<|.?=)$/.test(expr.name) && isObject(expr.type));
    if (!givesPlace) return [];
    if (!expr.fn && expr.object) return this.rootsOf(expr.object);
    const given = [expr.object ?? [], expr.args]
      .flat()
      .flatMap((arg) =>
        arg.type.kind === "pointer" ? this.targetsOf(arg, seen) : this.rootsOf(arg),
      );
    return within(expr.fn ? [ANYWHERE, ...given] : given);
  }

  /** Where a pointer can point. */
  targetsOf(pointer: Expr, seen = new Set<Variable>()): Root[] {
    const follow = (inner: Expr): Root[] => this.targetsOf(inner, seen);
    switch (pointer.kind) {
      case "this":
        return [{ isIndirect: false, isWhole: true }];
      case "literal":
      case "new":
        return [];
      case "address":
        return this.rootsOf(pointer.operand);
      case "cast":
        return pointer.operand.type.kind === "list"
          ? within(this.rootsOf(pointer.operand))
          : follow(pointer.operand);
      case "step":
        return follow(pointer.operand);
      case "assign":
        return follow(pointer.left);
      case "binary":
      case "conditional":
        return [pointer.left, pointer.right]
          .filter(({ type }) => type.kind === "pointer")
          .flatMap(follow);
      case "variable": {
        const { variable } = pointer;
        if (seen.has(variable)) return [];
        seen.add(variable);
        if (variable.storage !== "local" || variable.isReference || this.index.ranges.has(variable))
          return [
            { ...ANYWHERE, variable: variable.storage === "parameter" ? variable : undefined },
          ];
        return this.index.storesTo(variable).flatMap((value) => (value ? follow(value) : []));
      }
      case "call":
        if (!pointer.fn && pointer.object && VIEWS.test(pointer.name))
          return within(this.rootsOf(pointer.object));
        if (!pointer.fn && FINDERS.test(pointer.name) && pointer.args[0])
          return follow(pointer.args[0]);
        return [
          ANYWHERE,
          ...this.resultRoots(
            {
              ...pointer,
              fn: pointer.fn && { ...pointer.fn, returnsReference: true },
            },
            seen,
          ),
        ];
      default:
        return [ANYWHERE];
    }
  }

  private placed(how: Access["how"], place: Expr): Access[] {
    const named = this.index.referent(place);
    const object =
      named.kind === "field" || named.kind === "element" ? named.object.type : undefined;
    const parent: Type | undefined =
      object?.kind === "pointer" ? { ...object, kind: "list", of: object.to, family: "c" } : object;
    const own = this.rootsOf(place).map((root): Access => ({
      ...root,
      how,
      type: place.type,
      parent,
    }));
    // A polygon gives out copies of its points, so to change one is to change the polygon.
    const isInPolygon =
      how !== "read" &&
      object &&
      (isPolygon(object) || (named.kind === "element" && named.named && object.kind === "qt"));
    return isInPolygon
      ? [...own, ...this.placed("change", (named as ExprOf<"element">).object)]
      : own;
  }

  private pointed(how: Access["how"], pointer: Expr): Access[] {
    if (pointer.kind === "address") return this.placed(how, pointer.operand);
    if (pointer.type.kind !== "pointer") return [];
    const type = pointer.type.to;
    const parent: Type = {
      kind: "list",
      of: type,
      family: "c",
      cpp: `${type.cpp}[]`,
      isConst: false,
    };
    return this.targetsOf(pointer).map((root) => ({ ...root, how, type, parent, isWhole: false }));
  }

  /** A callee's accesses, as they are from where it is called. */
  private through(fn: Fn, args: Expr[], object?: Expr): Access[] {
    const receiver = object && withoutUpcast(object);
    const isOnThis = receiver?.kind === "deref" && receiver.operand.kind === "this";
    return [fn, ...this.index.overridersOf(fn)].flatMap((callee) =>
      this.summaryOf(callee).flatMap((access): Access[] => {
        const { variable, isIndirect, isWhole } = access;
        const arg = isIndirect ? args[callee.parameters.indexOf(variable!)] : undefined;
        const isOfThis =
          !isIndirect &&
          (variable?.storage ?? "field") === "field" &&
          access.how !== "tell" &&
          access.how !== "ask";
        if (fn.role === "lambda" ? !arg : !arg && (!isOfThis || isOnThis)) return [access];
        const source = arg ?? receiver;
        if (!source) return [];
        const isPointer = source.type.kind === "pointer" && !variable?.isReference && arg;
        const roots = isPointer ? this.targetsOf(source) : this.rootsOf(source);
        // What is assigned through a reference is changed in place.
        const how =
          access.how === "assign" && isWhole && (arg || !variable) && isObject(access.type)
            ? "change"
            : access.how;
        const place = source.kind === "address" ? source.operand : source;
        const outer =
          isWhole && arg && place.type.kind !== "pointer" ? this.placed(how, place) : [];
        return [
          ...outer,
          ...roots.map((root) => ({
            ...access,
            ...root,
            how,
            isWhole: root.isWhole && isWhole && !!arg,
          })),
        ];
      }),
    );
  }

  private ofCall(expr: ExprOf<"call" | "construct">): Access[] {
    const object = expr.kind === "call" ? expr.object : undefined;
    const fn = object?.type.kind === "lambda" ? this.index.lambdaOf(object) : expr.fn;
    const accesses = fn?.body ? this.through(fn, expr.args, object) : [];
    for (const arg of expr.args) {
      const lambda = this.index.lambdaOf(arg);
      if (lambda) accesses.push(...this.summaryOf(lambda));
    }
    const isOutside = isOutsideCall(expr);
    if (isOutside)
      accesses.push({ ...ANYWHERE, how: isQuery(expr) ? "ask" : "tell", type: expr.type });
    if (fn?.body && !isOutside) return accesses;
    const name = expr.kind === "call" ? expr.name : "";
    const changes =
      !READERS.test(name) &&
      !/^(emplace|move$|next$|prev$)/.test(name) &&
      expr.type.kind !== "list";
    for (const arg of expr.args) {
      accesses.push(...this.pointed("read", arg));
      if (isWritable(arg) && (changes || name === "swap"))
        accesses.push(...this.placed("change", arg));
      const isOpen =
        arg.type.kind === "pointer" &&
        !arg.type.to.isConst &&
        arg.type.to.kind !== "outside" &&
        !(isOutside && arg.type.to.kind === "record");
      if (isOpen && changes) accesses.push(...this.pointed("change", arg));
    }
    const receiver = object && withoutUpcast(object);
    if (!receiver || object.type.isConst || receiver.type.kind === "record") return accesses;
    if (VIEWS.test(name))
      return receiver.type.cpp === "QMatrix4x4"
        ? [...accesses, ...this.placed("touch", receiver)]
        : accesses;
    return [...accesses, ...this.placed(itemType(receiver.type) ? "reshape" : "change", receiver)];
  }

  private ofOne(node: Node): Access[] {
    switch (node.kind) {
      case "variable":
      case "field":
        return this.placed("read", node);
      case "deref":
        return node.operand.kind === "this" ? [] : this.placed("read", node);
      case "element": {
        const isTouched = node.object.type.cpp === "QMatrix4x4" && !node.object.type.isConst;
        return [
          ...this.placed("read", node),
          ...(isTouched ? this.placed("touch", node.object) : []),
        ];
      }
      case "assign":
        return this.placed(
          this.index.isThroughReference(node.left) && isObject(node.left.type)
            ? "change"
            : "assign",
          node.left,
        );
      case "step":
        return this.placed("assign", node.operand);
      case "call":
      case "construct":
        return this.ofCall(node);
      default:
        return [];
    }
  }

  /** Every access of a node and of those within it. */
  of(node: Node): Access[] {
    let accesses = this.known?.get(node);
    if (!accesses) {
      accesses = this.known
        ? [...this.ofOne(node), ...childrenOf(node).flatMap((child) => this.of(child))]
        : nodesOf(node).flatMap((one) => this.ofOne(one));
      this.known?.set(node, accesses);
    }
    return accesses;
  }

  /** Whether to evaluate it twice differs from evaluating it once. */
  hasEffects(node: Node): boolean {
    return this.of(node).some(({ how }) => how !== "read" && how !== "touch");
  }
}
