// The typed form in which operations and clauses are written.
import type { Change } from "./change";
import { cppDeclaration } from "./cpp";
import type { Draw } from "./Draw";
import { same } from "./floats";
import type { Clause, Operation, Tolerance } from "./model";
import { both, outside, QT5_ON, type Range, type Release } from "./releases";
import {
  construct,
  get,
  invoke,
  member,
  type Api,
  type BuiltOf,
  type PlainOf,
  type Type,
  type Value,
} from "./types";

export interface ClauseSource<Args, Result> {
  says: string;
  /** The page that documents it. Without this or `chosen`, the clause is observed. */
  page?: string;
  chosen?: true;
  /** The page that an observed clause contradicts. */
  contradicts?: string;
  releases?: Range;
  /** Set on a clause about rounding. Its predicate sees the raw result; others see it as stored. */
  aboutBits?: true;
  /** Set on a clause that is added to an operation of version 0.1.0. */
  isLate?: true;
  when?(args: Args, release: Release): boolean;
  holds(args: Args, result: Result, release: Release): boolean;
  examples: [Args, Result][];
  /** The examples for Qt 4.8, if those above are rounded to float. They make a clause of their own. */
  inDoubles?: [Args, Result][];
  boundary?: Args[];
  aim?(draw: Draw): Args;
}

export interface OperationSource<Types extends readonly Type[], Plain, Built, Port> {
  /** Tells overloads apart in the id of the exact clause. */
  overload?: string;
  releases?: Range;
  mutates?: true;
  portOnly?: true;
  /** The signature of the operation whose answers this one must give. */
  judgedAs?: string;
  /** The C++ declaration, where the name and types do not spell it. `null` if there is none. */
  cpp?: string | null;
  /** The members exercised, as `Class.member`, where the name does not say. */
  members?: string[];
  /** Its allowance for the C library, or a function that gives that of each release. */
  tolerance?: Tolerance | ((release: Release) => Tolerance | undefined);
  draw?(draw: Draw): PlainOf<Types>;
  call?(port: Port, ...built: BuiltOf<Types>): Built;
  clauses?: Record<string, ClauseSource<PlainOf<Types>, Plain>>;
}

export type Define<Port> = <const Types extends readonly Type[], Plain extends Value, Built>(
  name: string,
  args: Types,
  result: Type<Plain, Built>,
  source?: OperationSource<Types, NoInfer<Plain>, NoInfer<Built>, Port>,
) => Operation;

function directCall(name: string, mutates: boolean): Operation["call"] {
  const [owner, memberName] = name.split(/\.|::/);
  if (memberName === undefined) return (api, built) => invoke(api, name, built);
  if (memberName === owner) return (api, built) => construct(api, owner, built);
  if (name.includes("::")) return (api, built) => invoke(member(api, owner), memberName, built);
  return (_, built) => {
    const receiver = built[0];
    const result =
      built.length === 1
        ? get(receiver, memberName)
        : built.length === 2
          ? member(receiver, memberName).call(receiver, built[1])
          : invoke(receiver, memberName, built.slice(1));
    return mutates ? receiver : result;
  };
}

function byPrecision<A, R>([label, clause]: [string, ClauseSource<A, R>]): [
  string,
  ClauseSource<A, R>,
][] {
  const { inDoubles, releases } = clause;
  if (!inDoubles) return [[label, clause]];
  return [
    [label, { ...clause, releases: both(releases, QT5_ON) }],
    [`${label}-in-doubles`, { ...clause, releases: outside(QT5_ON), examples: inDoubles }],
  ];
}

export function toClause(id: string, source: ClauseSource<never, never>, releases: Range): Clause {
  return {
    id,
    statement: source.says,
    basis: source.page ? "documented" : source.chosen ? "chosen" : "observed",
    page: source.page ?? source.contradicts,
    releases: both(releases, source.releases),
    aboutBits: source.aboutBits ?? false,
    examples: source.examples,
    boundary: source.boundary ?? [],
    aim: source.aim,
    isLate: source.isLate,
    applies: source.when ?? ((): boolean => true),
    holds: source.holds,
  };
}

/**
 * Makes the function that defines one library's operations. `exact` words the clause that each
 * gets for free: that its result has the judge's bits. `releasesWith` limits operations by signature.
 */
export function definer<Port>(
  exact: Pick<Clause, "statement" | "basis">,
  releasesWith?: (signature: string) => Range | undefined,
): Define<Port> {
  return (name, args, result, source = {}) => {
    const { mutates = false, portOnly = false } = source;
    const [owner, memberName] = name.split(/\.|::/);
    const signature = `${name}(${args.map((type) => type.name).join(",")})`;
    const releases = both(source.releases, releasesWith?.(signature));
    const clauses = Object.entries(source.clauses ?? {})
      .flatMap(byPrecision)
      .map(([label, clause]) =>
        toClause(`${name}/${label}`, clause as unknown as ClauseSource<never, never>, releases),
      );
    if (!portOnly || source.judgedAs) {
      const id = `${name}/exact${source.overload ? `-${source.overload}` : ""}`;
      clauses.push({
        ...exact,
        id,
        releases,
        aboutBits: true,
        examples: [],
        boundary: [],
        applies: () => true,
      });
    }
    const call = source.call as ((api: Api, ...built: unknown[]) => unknown) | undefined;
    const { tolerance } = source;
    const toleranceIn =
      typeof tolerance === "function" ? tolerance : (): typeof tolerance => tolerance;
    const spelled = portOnly ? undefined : cppDeclaration(name, args, result, mutates);
    return {
      name,
      signature,
      className: memberName === undefined ? "functions" : owner,
      cpp: source.cpp === undefined ? spelled : (source.cpp ?? undefined),
      args,
      result: result as Type,
      releases,
      mutates,
      portOnly,
      judgedAs: source.judgedAs ?? signature,
      members: source.members ?? [
        memberName === owner ? `${owner}.constructor` : name.replace("::", "."),
      ],
      direct: call === undefined,
      tolerance: toleranceIn(releases.at(-1)!),
      toleranceIn,
      clauses,
      draw:
        (source.draw as Operation["draw"]) ??
        ((draw): Value[] => args.map((type) => type.draw(draw))),
      call: call ? (api, built): unknown => call(api, ...built) : directCall(name, mutates),
    };
  };
}

/** The name of the error that `action` throws, for clauses about bad input. */
export function thrownBy(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).name;
  }
  return "nothing";
}

type Side<Result> = [label: string, says: string, result: Result];

/** Two clauses about rounding that pin one input: before a change, and from it on. */
export function onBothSides<Args extends Value, Result extends Value>(
  change: Change,
  args: Args,
  sides: [before: Side<Result>, after: Side<Result>],
  within?: Range,
): Record<string, ClauseSource<Args, Result>> {
  return Object.fromEntries(
    sides.map(([label, says, result], i) => [
      label,
      {
        says,
        releases: both(within, i === 0 ? change.before : change.since),
        aboutBits: true,
        isLate: true,
        ...onlyFor(args, result),
      },
    ]),
  );
}

/** The check of a clause that pins one input. Both are given as stored, with floats rounded. */
export function onlyFor<Args extends Value, Result extends Value>(
  args: Args,
  result: Result,
): Pick<ClauseSource<Args, Result>, "when" | "holds" | "examples"> {
  return {
    when: (given) => same(given, args),
    holds: (_, found) => same(found, result),
    examples: [[args, result]],
  };
}
