// Decides where JavaScript may share an object that C++ copies, and where an assignment must change
// the object in place because something refers to it.
import {
  codeOf,
  isObject,
  isPolygon,
  isScalar,
  isWritable,
  itemType,
  nodesOf,
  type Expr,
  type Fn,
  type Node,
  type Type,
  type Variable,
} from "../model";
import { holds, isLocal, isWrite, type Access, type Effects, type Root } from "./effects";
import type { Survey } from "./Survey";

const LOOPS = ["for", "while", "do", "each", "lambda"];

export class Aliases {
  /** The local variables that a reference, a pointer or a lambda leads to. */
  private readonly exposed = new Set<Variable>();
  /** The types of the objects whose numbers are passed by reference. */
  private readonly opened: Type[] = [];
  /** The types whose objects must keep their identity when they are assigned. */
  private readonly pinned = new Set<string>();
  /** What fields and globals point at. */
  private readonly targets: Type[] = [];
  private readonly changedClasses = new Set<string>();
  private readonly borrowed = new Map<Variable, boolean>();
  private readonly lent = new Set<Variable>();

  constructor(
    private readonly index: Survey,
    private readonly effects: Effects,
  ) {
    for (const node of index.parents.keys()) this.noteReferences(node);
    for (const entity of index.program.entities) {
      for (const one of entity.kind === "class" ? entity.fields : [entity]) {
        const type = one.kind === "variable" ? (itemType(one.type) ?? one.type) : undefined;
        if (type?.kind === "pointer") this.targets.push(type.to);
      }
    }
    // A field that is a pointer may have been given the address of any local of its type.
    for (const variable of index.homes.keys())
      if (
        this.targets.some(
          (target) => target.kind !== "outside" && this.canPointInto(variable.type, target),
        )
      )
        this.exposed.add(variable);
    for (const fn of index.functions) this.notePins(fn);
    for (const variable of index.homes.keys()) this.isBorrowed(variable);
  }

  private expose(roots: Root[]): void {
    for (const root of roots) if (isLocal(root)) this.exposed.add(root.variable!);
  }

  private noteReferences(node: Node): void {
    const { effects, index } = this;
    const open = (place: Expr): void => {
      const named = index.referent(place);
      const isPart = named.kind === "field" || named.kind === "element";
      if (isPart && isScalar(place.type)) this.opened.push(named.object.type);
    };
    if (node.kind === "declare" || node.kind === "each") {
      for (const variable of node.kind === "each" ? [node.variable] : node.variables) {
        const self: Expr = { kind: "variable", variable, type: variable.type, isPlace: true };
        if (variable.isReference) this.expose(effects.rootsOf(self));
        if (variable.type.kind === "pointer") this.expose(effects.targetsOf(self));
      }
    } else if (node.kind === "address") {
      open(node.operand);
      if (index.parents.get(node)?.kind !== "call") this.expose(effects.rootsOf(node.operand));
    } else if (node.kind === "lambda") this.expose(effects.summaryOf(node.fn).filter(isWrite));
    else if (node.kind === "call" || node.kind === "construct") {
      node.args.filter(isWritable).forEach(open);
      if (node.kind === "call" && node.object?.type.kind === "outside" && !node.object.type.isConst)
        for (let object = node.object; ; object = object.operand) {
          this.changedClasses.add(object.type.cpp);
          if (object.kind !== "cast") break;
        }
      for (const arg of node.args) {
        const given = arg.kind === "address" ? arg.operand : arg;
        if (given.type.kind === "outside" && isWritable(given))
          this.changedClasses.add(given.type.cpp);
      }
    }
  }

  /** The types that a function holds a reference to while it runs. */
  private heldBy(fn: Fn): Type[] {
    const locals = nodesOf(...codeOf(fn)).flatMap((node) =>
      node.kind === "declare" ? node.variables : node.kind === "each" ? node.variable : [],
    );
    const held = [...fn.parameters, ...locals].flatMap((variable) => {
      const { type, isReference } = variable;
      if (this.index.usesOf(variable).length === 0) return [];
      if (type.kind === "pointer") return type.to;
      return isReference && !(isScalar(type) && type.isConst && variable.storage === "parameter")
        ? type
        : [];
    });
    const self: Type[] =
      fn.owner && fn.role !== "static"
        ? [{ kind: "record", record: fn.owner, cpp: fn.owner.qualified, isConst: false }]
        : [];
    return [...held, ...self];
  }

  private notePins(fn: Fn): void {
    const held = this.heldBy(fn);
    // A callee that assigns to a part of an exposed local does not know that it is exposed.
    const calls = nodesOf(...codeOf(fn)).filter(({ kind }) => kind === "call");
    const inLocals = calls
      .flatMap((node) => this.effects.of(node))
      .filter((access) => isLocal(access) && this.exposed.has(access.variable!));
    for (const { how, type } of [...this.effects.summaryOf(fn), ...inLocals])
      if (how === "assign" && isObject(type) && held.some((one) => this.canPointInto(type, one)))
        this.pinned.add(type.cpp);
  }

  /** Whether a reference to `target` can lead to an object of `type`, or to a part of it. */
  private canPointInto(type: Type, target: Type): boolean {
    if (holds(type, target) || (isPolygon(type) && itemType(type)!.cpp === target.cpp)) return true;
    return isScalar(target) && this.opened.some((parent) => holds(type, parent));
  }

  private staysPut(root: Root, type: Type): boolean {
    if (this.isImmutable(type)) return false;
    if (isLocal(root)) return this.exposed.has(root.variable!);
    return (
      this.pinned.has(type.cpp) || this.targets.some((target) => this.canPointInto(type, target))
    );
  }

  /** Whether assigning an object to this place must be `place.assign(…)`. */
  assignsInPlace(place: Expr): boolean {
    return (
      this.index.isThroughReference(place) ||
      this.effects.rootsOf(place).some((root) => this.staysPut(root, place.type))
    );
  }

  /** Whether it is an outside class that this program never changes, so that a copy can be shared. */
  isImmutable(type: Type): boolean {
    return type.kind === "outside" && !this.changedClasses.has(type.cpp);
  }

  /** Whether a write can change a JavaScript object of this type, or one within it. */
  private affects(write: Access, type: Type): boolean {
    if (!isWrite(write)) return false;
    const inParent = !!write.parent && holds(type, write.parent);
    if (write.how === "reshape" || write.how === "touch") return holds(type, write.type);
    if (!isObject(write.type)) {
      const isBoxed = write.isIndirect && write.isWhole;
      return (
        inParent ||
        (isBoxed
          ? this.canPointInto(type, write.type)
          : !write.isWhole && !write.parent && holds(type, write.type))
      );
    }
    if (write.how === "assign" && !this.staysPut(write, write.type)) return inParent;
    return holds(type, write.type) || holds(write.type, type);
  }

  /** Whether two accesses can be to the same storage. */
  overlap(a: Root & { type: Type }, b: Root & { type: Type }): boolean {
    if (!a.isIndirect && !b.isIndirect) {
      const isOfThis = ({ variable }: Root): boolean => (variable?.storage ?? "field") === "field";
      if (a.variable !== b.variable)
        return (!a.variable || !b.variable) && isOfThis(a) && isOfThis(b);
      if (a.isWhole || b.isWhole) return true;
    } else if ([a, b].some((root) => isLocal(root) && !this.exposed.has(root.variable!)))
      return false;
    const reaches = (outer: Type, inner: Type): boolean =>
      this.canPointInto(outer, inner) ||
      (a.variable === b.variable && outer.kind === "qt" && isScalar(inner));
    return reaches(a.type, b.type) || reaches(b.type, a.type);
  }

  /** Whether this code can change the object in `variable`, or that from which it was copied. */
  private disturbs(
    code: Node[],
    variable: Variable | undefined,
    type: Type,
    sources: Root[],
  ): boolean {
    return code
      .flatMap((node) => this.effects.of(node))
      .some((write) => {
        if (!isWrite(write)) return false;
        if (isLocal(write) && write.variable === variable)
          return !(write.how === "assign" && write.isWhole && !this.exposed.has(variable!));
        const isApart = (source: Root): boolean => {
          if (isLocal(write))
            return (
              write.variable !== source.variable &&
              !(source.isIndirect && this.exposed.has(write.variable!))
            );
          if (isLocal(source))
            return (
              !this.isBorrowed(source.variable!) &&
              !(write.isIndirect && this.exposed.has(source.variable!))
            );
          return (
            !write.isIndirect &&
            !source.isIndirect &&
            !!write.variable &&
            !!source.variable &&
            write.variable !== source.variable
          );
        };
        return this.affects(write, type) && !sources.every(isApart);
      });
  }

  /** Whether the list that a foreach walks can change during the loop. */
  changesDuring(body: Node, range: Expr): boolean {
    return this.disturbs([body], undefined, range.type, this.effects.rootsOf(range));
  }

  /** Whether a variable shares the object that C++ copied into it, as it may if neither changes. */
  isBorrowed(variable: Variable): boolean {
    if (!this.borrowed.has(variable)) {
      this.borrowed.set(variable, true);
      this.borrowed.set(variable, this.canBorrow(variable));
    }
    return this.borrowed.get(variable)!;
  }

  private canBorrow(variable: Variable): boolean {
    const { index, effects } = this;
    const { type, init, storage } = variable;
    if (!isObject(type) || variable.isReference || storage === "global") return false;
    if (this.isImmutable(type)) return true;
    if (storage === "parameter") {
      const fn = index.homes.get(variable)!;
      const own = codeOf(fn)
        .flatMap((node) => effects.of(node))
        .filter((write) => isLocal(write) && write.variable === variable);
      const isKept = (write: Access): boolean =>
        !isWrite(write) || (write.how === "assign" && write.isWhole && !this.exposed.has(variable));
      return own.every(isKept) && !effects.summaryOf(fn).some((write) => this.affects(write, type));
    }
    const declaration = index.declarations.get(variable);
    const range = index.ranges.get(variable);
    const source = range ?? (init?.kind === "copy" ? init.operand : init);
    if (!declaration || !source || (range && isPolygon(range.type))) return false;
    const sources = effects.rootsOf(source);
    if (sources.length === 0) return false;
    const block = index.parents.get(declaration);
    const scope = range
      ? [declaration]
      : block?.kind === "block"
        ? block.body.slice(block.body.indexOf(declaration as never))
        : [block ?? declaration];
    if (this.disturbs(scope, variable, type, sources)) return false;
    for (const root of sources) if (root.variable) this.lent.add(root.variable);
    return true;
  }

  /** Whether this is a local object that nothing else has, so that a function can return it. */
  isOwned(expr: Expr): expr is Expr & { kind: "variable" } {
    if (expr.kind !== "variable") return false;
    const { variable } = expr;
    const home = this.index.homes.get(variable);
    const lambda = this.index.ancestorsOf(expr).find(({ kind }) => kind === "lambda");
    const isCaptured = lambda?.kind === "lambda" && lambda.fn !== home;
    return (
      !!home &&
      variable.storage !== "global" &&
      !variable.isReference &&
      !isCaptured &&
      !this.isBorrowed(variable)
    );
  }

  /** Whether it is also never used again, so that a copy of it can be the object itself. */
  isSpent(expr: Expr): boolean {
    if (!this.isOwned(expr) || this.exposed.has(expr.variable) || this.lent.has(expr.variable))
      return false;
    const { index } = this;
    const around = index.ancestorsOf(expr);
    const declaration = index.declarations.get(expr.variable);
    const outer = declaration ? [declaration, ...index.ancestorsOf(declaration)] : [];
    const loops = around.filter((node) => LOOPS.includes(node.kind));
    const isRepeated = loops.some(
      (loop) => !outer.includes(loop) || (loop.kind === "for" && loop.init === declaration),
    );
    const statement = around.find((node) => !("type" in node));
    const start = (statement ?? expr).span?.from;
    const isEarlier = (use: Expr): boolean =>
      use === expr ||
      (!!statement &&
        use.span!.to <= start! &&
        !index.ancestorsOf(use).some((node) => node.kind === "lambda" && !around.includes(node)));
    return !isRepeated && index.parents.has(expr) && index.usesOf(expr.variable).every(isEarlier);
  }

  /** Whether the result of some code depends on whether other code runs before or after it. */
  interfere(first: Node, second: Node): boolean {
    const [a, b] = [first, second].map((node) => this.effects.of(node));
    const harms = (ones: Access[], others: Access[]): boolean =>
      ones.some((one) => {
        if (one.how === "tell") return others.some(({ how }) => how === "tell" || how === "ask");
        return (
          isWrite(one) &&
          one.how !== "touch" &&
          others.some(
            (other) => other.how !== "tell" && other.how !== "ask" && this.overlap(one, other),
          )
        );
      });
    return harms(a, b) || harms(b, a);
  }
}
