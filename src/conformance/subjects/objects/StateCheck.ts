// Finds state that a port's object keeps beside its components, and gets wrong: a stale flag or
// cache, a hidden double, one point held twice. The same calls are made on the port and on this
// package, which stands for Qt. A member that is wrong on a new object too is left to its own clauses.
import { Draw } from "../../../../spec/core/Draw";
import { same } from "../../../../spec/core/floats";
import type { Args, Operation } from "../../../../spec/core/model";
import type { Api, Type, Value } from "../../../../spec/core/types";
import { operations } from "../../../../spec/index";
import { nudges } from "../../cases/nudges";
import { showInput } from "../../cases/show";
import { excerpt } from "../../errors";
import { changesReceiver, isClass, keptPlaces, memberOf, roleOf } from "../../plan/declarations";
import { hasPart, isRoughly } from "../../support/closeness";
import { memoized } from "../../support/memoized";
import { orUndefined } from "../../support/orUndefined";
import { buildArgs } from "../direct";
import { isSound } from "../overloads";
import { apiOf } from "../package";
import { ABSENT, type ObjectQuestion, type Outcome } from "../subject";
import { apply, isChange, type Members, type Use } from "./Members";

/** A sequence of calls, which can be made on any port, and gives the object to look at. */
interface Sequence {
  className: string;
  /** What was done, for the message. */
  story: string;
  play(api: Api): unknown;
}

/** A sequence that ends in the call under test, and those that give each of its objects before it. */
interface Trial {
  before: Sequence[];
  after: Sequence;
}

/** The type that makes an object of a class from its components, and reads them. */
const typeOf = memoized((className: string): Type | undefined =>
  operations.flatMap(({ args }) => args).find(({ name }) => name === className),
);

function shown({ operation, place, args }: Use): string {
  const first = Number(operation.name.includes("."));
  const all = operation.args.map(({ shape }, i) =>
    i === place ? "it" : showInput(shape, args[i]),
  );
  return `${first ? `${all[0]}.${memberOf(operation)}` : operation.name}(${all.slice(first).join(", ")})`;
}

export class StateCheck {
  private readonly qt: Api;
  private readonly usesOf = memoized((className: string) => {
    const uses = this.members.uses(className, this.question.release);
    return { changes: uses.filter(isChange), looks: uses.filter((use) => !isChange(use)) };
  });

  constructor(
    private readonly members: Members,
    private readonly question: ObjectQuestion,
  ) {
    this.qt = apiOf(question.release);
  }

  /** The first fault on each input, or "". An input on which the call itself is wrong is absent. */
  faults(operation: Operation, cases: readonly Args[]): Outcome[] {
    return cases.map((args) => {
      const [alone, ...longer] = this.sequences(operation, args);
      const first = this.faultAfter(alone.after, true);
      if (first === undefined) return ABSENT;
      for (const { before, after } of [alone, ...longer]) {
        const fault = after === alone.after ? first : this.faultAfter(after, false);
        // What was wrong before the call is another operation's fault.
        if (fault && !before.some((earlier) => this.faultAfter(earlier, true))) return fault;
      }
      return "";
    });
  }

  /** Calls every const member, so that whatever the object remembers is filled in. */
  private read(className: string, object: unknown, api: Api): void {
    for (const use of this.usesOf(className).looks)
      if (use.place === 0) orUndefined(() => apply(use, object, api));
  }

  /** They depend on the input alone, so that a rerun of it makes the same calls. */
  private sequences(operation: Operation, args: Args): Trial[] {
    const { args: types } = operation;
    const draw = new Draw(0, JSON.stringify(args), this.question.release);
    const changes = changesReceiver(operation);
    const { name: className } = changes ? types[0] : operation.result;
    const places = types.flatMap((type, i) => (isClass(type) ? i : []));
    const someChanges = (name: string, count: number): Use[] => {
      const all = this.usesOf(name).changes;
      return draw.many(all.length > 0 ? count : 0, () => draw.pick(all));
    };
    const change = (name: string, uses: Use[], object: unknown, api: Api): void => {
      for (const use of uses) {
        apply(use, object, api);
        this.read(name, object, api);
      }
    };
    const fresh = (api: Api): unknown[] => buildArgs(api, operation, args);
    const primed = (api: Api): unknown[] => {
      const built = fresh(api);
      for (const i of places) this.read(types[i].name, built[i], api);
      return built;
    };
    const call = (api: Api, built: unknown[]): unknown => {
      const result = operation.call(api, built);
      return changes ? built[0] : result;
    };
    const from = (start: typeof fresh, story: string, play = call, name = className): Trial => ({
      before: places.map((i) => ({
        className: types[i].name,
        story,
        play: (api: Api) => start(api)[i],
      })),
      after: { className: name, story, play: (api: Api) => play(api, start(api)) },
    });
    const names = (uses: Use[]): string => uses.map((use) => memberOf(use.operation)).join(", ");

    const all = [from(fresh, "the call")];
    if (places.length === 0) return all;
    all.push(from(primed, "reading its values, and then the call"));
    const [first] = places;
    const earlier = someChanges(types[first].name, draw.integer(1, 3));
    const changed = (api: Api): unknown[] => {
      const built = primed(api);
      change(types[first].name, earlier, built[first], api);
      return built;
    };
    if (earlier.length > 0) all.push(from(changed, `${names(earlier)} and the call`));

    // A copy may share a cache with its source.
    const source = keptPlaces(operation).find((i) => types[i].name === className);
    const later = someChanges(className, 1);
    if (source === undefined || later.length === 0) return all;
    const role = roleOf(operation, source);
    const thenChanging =
      (isSource: boolean) =>
      (api: Api, built: unknown[]): unknown => {
        const pair = [call(api, built), built[source]];
        change(className, later, pair[Number(isSource)], api);
        return pair[Number(!isSource)];
      };
    return [
      ...all,
      from(primed, `the call, and ${names(later)} on ${role}`, thenChanging(true)),
      from(
        primed,
        `the call, and ${names(later)} on the copy, with "it" as ${role}`,
        thenChanging(false),
      ),
    ];
  }

  /**
   * How a member then departs from Qt's, or "". It is undefined if the components already do.
   * Members that change the object are tried only if `isThorough`, as each needs the calls anew.
   */
  private faultAfter(sequence: Sequence, isThorough: boolean): string | undefined {
    const type = typeOf(sequence.className);
    const sides = [this.members.api, this.qt];
    const objects = sides.map((api) => orUndefined(() => sequence.play(api)));
    const [own, qts] = objects.map((object) => orUndefined(() => type?.read(object)));
    if (!type || own === undefined || qts === undefined) return undefined;
    if (!isSound(qts) || !isRoughly(type.shape, own, qts)) return undefined;

    const { changes, looks } = this.usesOf(type.name);
    for (const given of isThorough ? [...looks, ...changes] : looks) {
      // Any other value would be unequal, whatever the state.
      const isEquality =
        memberOf(given.operation) === "equals" &&
        given.operation.args.every(({ name }) => name === type.name);
      const use = isEquality ? { ...given, args: [qts, qts] } : given;
      const results = (isShared: boolean): (Value | undefined)[] =>
        sides.map((api, i) =>
          orUndefined(() => apply(use, isShared ? objects[i] : sequence.play(api), api)),
        );
      const areEqual = ([a, b]: (Value | undefined)[]): boolean =>
        b === undefined || (a !== undefined && same(a, b));
      // Sharing the objects saves time, but an earlier member may have changed them.
      if (!isChange(use) && areEqual(results(true))) continue;
      const [actual, expected] = results(false);
      if (expected === undefined || areEqual([actual, expected])) continue;
      if (isEquality && !(this.wantsBits && same(own, qts))) continue;
      if (!this.isFault(use, type, [own, qts], actual, expected)) continue;
      const show = (value: Value): string => excerpt(showInput(use.operation.result.shape, value));
      const found = actual === undefined ? "throws" : `gives ${show(actual)}`;
      return `After ${sequence.story}, ${excerpt(shown(use))} ${found}, where Qt gives ${show(expected)}.`;
    }
    return "";
  }

  private get wantsBits(): boolean {
    return (this.question.level ?? "bits") === "bits";
  }

  /** Whether it is the object's state, and not the member or rounding, that parts the two results. */
  private isFault(
    use: Use,
    type: Type,
    [own, qts]: Value[],
    actual: Value | undefined,
    expected: Value,
  ): boolean {
    const { shape } = use.operation.result;
    const { level, release } = this.question;
    const isExact = same(own, qts) && this.members.isExact(use.operation, release);
    const agree = (a?: Value, b?: Value): boolean =>
      a !== undefined &&
      b !== undefined &&
      (isExact && this.wantsBits ? same(a, b) : isRoughly(shape, a, b));
    if (agree(actual, expected)) return false;

    const anew = (api: Api, components: Value): Value | undefined =>
      orUndefined(() => apply(use, type.build(components, api), api));
    const qtAnew = anew(this.qt, qts);
    const canRebuild = same(
      orUndefined(() => type.read(type.build(own, this.members.api))) ?? "",
      own,
    );
    const ownAnew = canRebuild ? anew(this.members.api, own) : qtAnew;
    if (!agree(ownAnew, qtAnew)) return false;
    // Qt keeps state of its own here: a matrix's flags, or a transform's type. No page says how.
    if (!agree(expected, qtAnew)) {
      const isRounded = hasPart(shape, "float", "qreal", "double");
      return isExact && (this.wantsBits || (level === "behaviour" && !isRounded));
    }
    if (isExact && this.wantsBits) return true;
    const isSteady = ([nudged]: Args): boolean => agree(anew(this.qt, nudged), qtAnew);
    return nudges({ args: [type] }, [qts]).every(isSteady);
  }
}
