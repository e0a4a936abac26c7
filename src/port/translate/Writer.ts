// The state of translating one function, field or variable.
import type { Release } from "../../../spec/core/releases";
import type { Class, Entity, Expr, Fn, Type, Variable } from "../model";
import type { Facts } from "./Facts";
import type { Helper } from "./helpers";
import { call, type Js } from "./Js";
import { isReserved, type Names } from "./Names";
import type { OutsideMember } from "./outside";
import { Refusal } from "./Refusal";

/** What all the writers of one file share. */
export interface Job {
  facts: Facts;
  names: Names;
  release: Release;
  /** Whether signed arithmetic wraps, as with -fwrapv. */
  wraps: boolean;
  refused: Map<Entity, Refusal>;
  /** Whether a function was picked by name, which makes it public. */
  isPicked(fn: Fn): boolean;
  /** The classes that the translation cannot make objects of, and why. */
  unmakeable: Map<Class, string>;
  /** The outside members that have been met, by all that tells one from another. */
  outside: Map<string, OutsideMember>;
}

/** What a piece of the translation needs of the rest of the file. */
export class Uses {
  readonly entities = new Set<Entity>();
  /** The members that it uses from outside their class. */
  readonly strangers = new Set<Entity>();
  readonly values = new Set<string>();
  readonly types = new Set<string>();
  readonly helpers = new Set<Helper>();
  /** The calls to the outside, and the outside classes that it names. */
  readonly calls = new Map<Expr, OutsideMember>();
  readonly interfaces = new Set<string>();
  /** Outside classes as `derived base`, and those that it copies. */
  readonly kinship = new Set<string>();
  readonly copiedInterfaces = new Set<string>();
  readonly cloned = new Set<Class>();
  readonly assigned = new Set<Class>();
  readonly notes = new Set<string>();

  add(other: Uses): void {
    for (const [key, items] of Object.entries(other) as [
      keyof Uses,
      Set<never> | Uses["calls"],
    ][]) {
      if (items instanceof Map) items.forEach((member, site) => this.calls.set(site, member));
      else items.forEach((item) => (this[key] as Set<never>).add(item));
    }
  }
}

export class Writer {
  readonly uses = new Uses();
  /** The code of each local variable, and of values that the translator made up. */
  readonly bound = new Map<Variable, Js>();
  /** References that are written as the place that they refer to. */
  readonly referents = new Map<Variable, Expr>();
  /** The array that each walking pointer is a position in. */
  readonly arrays = new Map<Variable, Expr>();
  /** The box that holds a number, where it is passed by reference. */
  readonly boxes = new Map<Variable, Js>();
  /** The float parameters that are used other than by a callee that rounds. */
  readonly needsRounding = new Set<Variable>();
  /** Set while an expression whose value is not used is being written. */
  discarded?: Expr;
  /** The innermost function or lambda. */
  fn?: Fn;
  private scopes = [new Set<string>()];

  constructor(
    readonly job: Job,
    readonly owner?: Class,
    /** The names of the file's own things that the code uses, which no local may hide. */
    private readonly taken = new Set<string>(),
  ) {}

  get facts(): Facts {
    return this.job.facts;
  }

  /** Notes that the code uses an entity. It is refused if that is. */
  need(entity: Entity): void {
    const refusal = this.job.refused.get(entity);
    if (refusal || entity.problem) {
      const reason = `it needs ${entity.qualified}, which is refused`;
      throw new Refusal(
        entity.kind === "function" && refusal
          ? reason
          : `${reason}: ${refusal?.message ?? entity.problem}`,
        undefined,
        entity,
      );
    }
    this.uses.entities.add(entity);
    if (entity.owner && entity.owner !== this.owner) this.uses.strangers.add(entity);
  }

  /** The name of a class or function of the package. */
  imported(name: string): string {
    this.uses.values.add(name);
    return name;
  }

  helper(name: Helper, ...args: Js[]): Js {
    this.uses.helpers.add(name);
    return call(name, ...args);
  }

  /** A name that hides no other, for the current block. */
  fresh(wanted: string): string {
    const isFree = (name: string): boolean =>
      !isReserved(name) && !this.taken.has(name) && !this.scopes.some((scope) => scope.has(name));
    let name = wanted;
    for (let i = 2; !isFree(name); i++)
      name = isReserved(wanted) && i === 2 ? `${wanted}_` : `${wanted}${i}`;
    this.scopes.at(-1)!.add(name);
    return name;
  }

  inBlock<T>(action: () => T): T {
    const outer = this.scopes;
    this.scopes = [...outer, new Set()];
    const result = action();
    this.scopes = outer;
    return result;
  }

  /** An expression that stands for code that is already written. */
  standIn(js: Js, type: Type, isReference = false): Expr {
    const span = { from: 0, to: 0 };
    const variable: Variable = {
      kind: "variable",
      name: "",
      qualified: "",
      span,
      storage: "local",
      type,
      isReference,
    };
    this.bound.set(variable, js);
    return { kind: "variable", variable, type, isPlace: false };
  }
}
