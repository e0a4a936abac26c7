// What the spec is made of, as the harness reads it. `operation.ts` is how it is written.
import type { Draw } from "./Draw";
import type { Release } from "./releases";
import type { Api, Type, Value } from "./types";

/** The arguments of one case, the receiver first. */
export type Args = readonly Value[];

/**
 * Where a clause comes from: a public page, what real Qt does, or this project's choice where
 * nothing is known.
 */
export type Basis = "documented" | "observed" | "chosen";

/** One statement about an operation, with the means to check it. */
export interface Clause {
  /** The stable id: the operation's name, a slash and a label. */
  readonly id: string;
  /** What it says. */
  readonly statement: string;
  /** Where it comes from. */
  readonly basis: Basis;
  /** The public page that documents it or, for an observed clause, that it contradicts. */
  readonly page?: string;
  /** The releases that it holds for. */
  readonly releases: readonly Release[];
  /** Whether it is about rounding alone, so that breaking it is no broken behaviour. */
  readonly aboutBits: boolean;
  /** Worked examples. A float is written as the shortest decimal that rounds to it. */
  readonly examples: readonly (readonly [args: Args, result: Value])[];
  /** Inputs on both sides of its thresholds. */
  readonly boundary: readonly Args[];
  /**
   * @internal Set if version 0.1.0 did not have it. A list of known failures from then cannot name
   * it, and so excuses it wherever it names another failure of the operation.
   */
  readonly isLate?: true;
  /** @internal Draws an input that it is likely to apply to. */
  readonly aim?: (draw: Draw) => Args;
  /** Whether it says anything about these arguments. */
  applies(args: Args, release: Release): boolean;
  /** Whether a result obeys it. An `exact` clause has none: there the judge decides. */
  holds?(args: Args, result: Value, release: Release): boolean;
}

/**
 * The allowance for an operation that calls a C function which glibc rounds loosely. Unless it is
 * `always`, that is a glibc before 2.41.
 */
export interface Tolerance {
  /** Its cause and size. */
  readonly statement: string;
  /** Whether it applies to every judge and subject, this package included, whatever their C library. */
  readonly always?: boolean;
  /** Whether two results are within it. */
  accepts(args: Args, a: Value, b: Value): boolean;
}

/** One overload of a function or member. */
export interface Operation {
  /** `Class.method`, `Class::static`, `Class::Class` for a constructor, or a free function. */
  readonly name: string;
  /** The name and argument types, as in `QVector3D.plus(QVector3D,QVector3D)`. It is unique. */
  readonly signature: string;
  /** The class that it belongs to, or `functions`. */
  readonly className: string;
  /** The C++ declaration that it replaces, if there is one. */
  readonly cpp?: string;
  /** The argument types, the receiver first. */
  readonly args: readonly Type[];
  /** The result type. */
  readonly result: Type;
  /** The releases that have it. */
  readonly releases: readonly Release[];
  /** Whether the result is the receiver after the call. */
  readonly mutates: boolean;
  /** Whether it is about this package's TypeScript form, and so is asked of no other port. */
  readonly portOnly: boolean;
  /** The signature under which judges know it. */
  readonly judgedAs: string;
  /** The public members that it exercises, as `Class.member`. */
  readonly members: readonly string[];
  /** Whether it is the plain call that its name spells. */
  readonly direct: boolean;
  /** Its allowance for the C library in its latest release, if it has one. */
  readonly tolerance?: Tolerance;
  /** Its allowance in one release. In Qt 4.8, some that have none elsewhere compute sines in doubles. */
  toleranceIn(release: Release): Tolerance | undefined;
  /** Its clauses. Unless no judge can know it, the last is the `exact` one. */
  readonly clauses: readonly Clause[];
  /** @internal */
  draw(draw: Draw): Args;
  /** Makes the call on a port's own values. */
  call(api: Api, built: unknown[]): unknown;
}
