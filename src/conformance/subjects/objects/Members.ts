// The members of a port's classes that work, each with arguments to call it on.
import { same } from "../../../../spec/core/floats";
import type { Args, Operation } from "../../../../spec/core/model";
import type { Release } from "../../../../spec/core/releases";
import type { Api, Value } from "../../../../spec/core/types";
import { operations } from "../../../../spec/index";
import { ordinaryInputs } from "../../cases/samples";
import { changesReceiver, memberOf } from "../../plan/declarations";
import { memoized } from "../../support/memoized";
import type { InspectedSubject } from "../direct";
import { isSound } from "../overloads";
import { packageSubject } from "../package";
import { isAbsent, isValue } from "../subject";

/** A call that an object of a class can be put through. */
export interface Use {
  operation: Operation;
  /** Where the object goes among `args`. */
  place: number;
  args: Args;
}

/** Makes the call with `object` in its place, and gives the result as plain data. */
export function apply({ operation, place, args }: Use, object: unknown, api: Api): Value {
  const built = operation.args.map((type, i) => (i === place ? object : type.build(args[i], api)));
  return operation.result.read(operation.call(api, built));
}

/** A way to change an object of the port. */
export interface Setter {
  name: string;
  change(object: unknown): void;
}

const isPublic = memoized((member: string) =>
  operations.some(({ members }) => members.includes(member)),
);

const membersOf = memoized((className: string) =>
  operations.filter(
    (one) =>
      one.className === className && !one.portOnly && one.cpp && memberOf(one) !== "toVariant",
  ),
);

/** Adds 1 to every number of an object that is a field under a public name, as KMatplot's `x` is. */
function changeFields(className: string, object: unknown): void {
  const visit = (holder: Record<string, unknown>, key: string): void => {
    const found = holder[key];
    if (typeof found === "number") Reflect.set(holder, key, found + 1);
    else if (typeof found === "object" && found !== null && holder === object)
      for (const inner of Object.keys(found).filter((name) => /^[a-z]$/.test(name)))
        visit(found as never, inner);
  };
  for (const key of Object.keys(object as object))
    if (isPublic(`${className}.${key}`)) visit(object as never, key);
}

export class Members {
  /** The ordinary inputs on which the port gives numbers. */
  readonly samplesOf = memoized((operation: Operation): Args[] => {
    if (this.subject.absence(operation)) return [];
    const inputs = ordinaryInputs(operation, Infinity);
    const outcomes = this.subject.run(operation, inputs);
    return inputs.filter((_, i) => isSound(outcomes[i]));
  });

  private readonly usesOf = memoized((className: string): Use[] =>
    membersOf(className).flatMap((operation) => {
      const args = this.samplesOf(operation).at(-1);
      return operation.args.flatMap(({ name }, place) =>
        args && name === className ? { operation, place, args } : [],
      );
    }),
  );

  readonly settersOf = memoized((className: string): Setter[] => [
    ...this.usesOf(className)
      .filter(isChange)
      .map((use) => ({
        name: memberOf(use.operation),
        change: (object: unknown): void => {
          try {
            apply(use, object, this.api);
          } catch {
            // A setter that refuses this receiver changes nothing, and so shows nothing.
          }
        },
      })),
    { name: "setting a field", change: (object) => changeFields(className, object) },
  ]);

  private readonly exactness = memoized((release: Release) =>
    memoized((operation: Operation) => {
      const inputs = ordinaryInputs(operation, 3, 32);
      const answers = packageSubject(release).run(operation, inputs);
      return this.subject
        .run(operation, inputs)
        .every(
          (found, i) => isAbsent(found) || (isValue(found) && same(found, answers[i] as Value)),
        );
    }),
  );

  constructor(
    readonly api: Api,
    readonly subject: InspectedSubject,
  ) {}

  uses(className: string, release: Release): Use[] {
    return this.usesOf(className).filter(({ operation }) => operation.releases.includes(release));
  }

  /** Whether a member gives Qt's bits on ordinary input. */
  isExact(operation: Operation, release: Release): boolean {
    return this.exactness(release)(operation);
  }
}

export function isChange({ operation, place }: Use): boolean {
  return place === 0 && changesReceiver(operation);
}
