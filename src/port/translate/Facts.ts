// All that is worked out about a program before any of it is written.
import {
  isInteger,
  isWritable,
  nodesOf,
  type Expr,
  type Fn,
  type Program,
  type Variable,
} from "../model";
import { Aliases } from "./Aliases";
import { Effects, FINDERS, VIEWS } from "./effects";
import { Survey } from "./Survey";

/** Qt's members that take a pointer to several numbers. */
const TAKES_BUFFER = /^(QMatrix(3x3|4x4)|QPolygon|copyDataTo|(set|put)Points)$/;

export class Facts {
  readonly index: Survey;
  readonly effects: Effects;
  readonly aliases: Aliases;
  /** The pointers that walk an array, and the functions that return one. */
  private readonly buffers = new Set<Variable | Fn>();

  constructor(readonly program: Program) {
    this.index = new Survey(program);
    this.effects = new Effects(this.index);
    this.aliases = new Aliases(this.index, this.effects);
    for (let size = -1; this.buffers.size > size;) {
      size = this.buffers.size;
      this.findBuffers();
    }
  }

  private findBuffers(): void {
    const mark = (pointer?: Expr): void => {
      if (pointer?.type.kind !== "pointer") return;
      if (pointer.kind === "variable") this.buffers.add(pointer.variable);
      if (pointer.kind === "field") this.buffers.add(pointer.field);
      if (pointer.kind === "cast") mark(pointer.operand);
    };
    for (const node of this.index.parents.keys()) {
      if (node.kind === "element") mark(node.object);
      else if (node.kind === "step") mark(node.operand);
      else if (
        (node.kind === "binary" || node.kind === "assign") &&
        /^([-+]|[<>]=?)$/.test(node.operator)
      )
        [node.left, node.right].forEach(mark);
      else if (node.kind === "call" || node.kind === "construct") {
        const callee =
          node.fn ??
          (node.kind === "call" && node.object ? this.index.lambdaOf(node.object) : undefined);
        const takesBuffer =
          !callee && TAKES_BUFFER.test(node.kind === "call" ? node.name : node.type.cpp);
        node.args
          .filter((_, i) => takesBuffer || this.buffers.has(callee?.parameters[i] as Variable))
          .forEach(mark);
      }
    }
    for (const target of [...this.index.homes.keys(), ...this.index.functions]) {
      const values = this.index.storesTo(target);
      const isParameter = target.kind === "variable" && target.storage === "parameter";
      const type = target.kind === "variable" ? target.type : target.result;
      if (type.kind !== "pointer" || isParameter) continue;
      if (values.some((value) => value && this.walks(value))) this.buffers.add(target);
      if (this.buffers.has(target)) values.forEach(mark);
    }
  }

  isBuffer(target: Variable | Fn): boolean {
    return this.buffers.has(target);
  }

  /** Whether a pointer is a position in an array, and not the address of one thing. */
  walks(pointer: Expr): boolean {
    if (pointer.type.kind !== "pointer") return false;
    switch (pointer.kind) {
      case "variable":
        return this.buffers.has(pointer.variable);
      case "field":
        return this.buffers.has(pointer.field);
      case "cast":
        return pointer.operand.type.kind === "list" || this.walks(pointer.operand);
      case "step":
      case "binary":
        return true;
      case "assign":
      case "conditional":
        return this.walks(pointer.left);
      case "call":
        if (pointer.fn) return this.buffers.has(pointer.fn);
        if (pointer.object) return ["list", "qt"].includes(pointer.object.type.kind);
        return (
          FINDERS.test(pointer.name) ||
          VIEWS.test(pointer.name) ||
          (pointer.scope === "std" && !pointer.type.isSmart)
        );
      default:
        return false;
    }
  }

  /** Whether a pointer parameter is only ever followed, so that null is no valid argument. */
  isNeverNull(variable: Variable): boolean {
    const uses = this.index.usesOf(variable);
    const isFollowed = (use: Expr): boolean => {
      const parent = this.index.parents.get(use);
      return parent?.kind === "cast" && parent.type.kind === "pointer"
        ? isFollowed(parent)
        : parent?.kind === "deref";
    };
    const isPassed = (use: Expr): boolean => {
      const parent = this.index.parents.get(use);
      return parent?.kind === "cast" && parent.type.kind === "pointer"
        ? isPassed(parent)
        : parent?.kind === "call" && !isWritable(use);
    };
    const fn = this.index.homes.get(variable);
    const isShared = fn && (this.index.overridden(fn) || this.index.overridersOf(fn).length > 0);
    const isGivenNull = this.index.storesTo(variable).some((value) => value?.kind === "literal");
    return (
      variable.storage === "parameter" &&
      !variable.init &&
      !isShared &&
      !isGivenNull &&
      uses.some(isFollowed) &&
      uses.every((use) => isFollowed(use) || isPassed(use))
    );
  }

  /** Whether an integer variable, or a function's result, is seen never to go below zero. */
  isNeverNegative(target: Variable | Fn, seen = new Set<Variable | Fn>()): boolean {
    if (seen.has(target)) return true;
    seen.add(target);
    const type = target.kind === "variable" ? target.type : target.result;
    const isLocal =
      target.kind === "variable" &&
      (target.storage === "local" || (type.isConst && target.storage === "global"));
    if (
      !isInteger(type) ||
      (type.signed && !isLocal) ||
      (target.kind === "variable" && target.isReference && !type.isConst)
    )
      return false;
    const isPositive = (value?: Expr): boolean => {
      if (!value || !isInteger(value.type)) return false;
      if (!value.type.signed && value.type.bits < 64)
        return value.type.bits < type.bits || !type.signed;
      switch (value.kind) {
        case "literal":
          return Number(value.value) >= 0;
        case "variable":
        case "field":
          return this.isNeverNegative(value.kind === "field" ? value.field : value.variable, seen);
        case "step":
          return value.operator === "++" && isPositive(value.operand);
        case "cast": {
          // A narrower signed type can make a large value negative.
          const from = value.operand.type;
          const isKept =
            isInteger(from) &&
            (value.type.bits - Number(value.type.signed) >= from.bits - Number(from.signed) ||
              (from.kind === "int" && !!from.isSize && value.type.bits >= 32));
          return isKept && isPositive(value.operand);
        }
        case "binary":
          return (
            /^[+*/%]$/.test(value.operator) && isPositive(value.left) && isPositive(value.right)
          );
        case "call":
          if (value.fn) return !!value.fn.body && this.isNeverNegative(value.fn, seen);
          return /^(size|count|length)$/.test(value.name) && value.object?.type.kind !== "outside";
        default:
          return false;
      }
    };
    return type.bits >= 32 && this.index.storesTo(target).every(isPositive);
  }

  /** Whether a value is a product or shift of the place that it is stored in, as in a hash. */
  grows(target: Expr, value: Expr): boolean {
    const nodes = nodesOf(value);
    return (
      nodes.some((node) => node.kind === "binary" && /^(\*|<<)$/.test(node.operator)) &&
      this.effects
        .of(value)
        .some((read) =>
          this.effects.rootsOf(target).some(({ variable }) => variable === read.variable),
        )
    );
  }
}
