// Finds where a member's results change from one release to the next, and calls that show it.
import { FAMILIES } from "../../../spec/core/Draw";
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { RELEASES, type Release } from "../../../spec/core/releases";
import { operations } from "../../../spec/index";
import { changes } from "../../../spec/timeline";
import { fixedInputs } from "../../../src/conformance/cases/inputs";
import { apiOf, packageSubject } from "../../../src/conformance/subjects/package";
import { isValue } from "../../../src/conformance/subjects/subject";
import { memoized } from "../../../src/conformance/support/memoized";
import { linesOf, type Line } from "../../generate/example/index";
import { drawn, inTenths, inputClutter, sortedBy } from "./inputs";
import { resultLine, resultsOf } from "./snippet";

/** How many inputs are drawn for two releases, without and with a change that is declared for them. */
const [DRAWN, DRAWN_FOR_CHANGE] = [16, 480];

/** A call, and the releases that have its overload. */
export interface Telling {
  lines: Line[];
  releases: readonly Release[];
}

export interface Differences {
  /** The releases whose results differ from those of the one before. */
  changed: Release[];
  /** Calls that show all of those between them. */
  examples: Telling[];
  /** Other releases with a change that may reach the member, though no call was found to show it. */
  suspected: Release[];
}

function previous(release: Release): Release {
  return RELEASES[RELEASES.indexOf(release) - 1];
}

export function tellsApart(lines: Line[], release: Release): boolean {
  const [before, after] = [previous(release), release].map((one) =>
    resultsOf(lines, one)?.join("\n"),
  );
  return before !== undefined && after !== undefined && before !== after;
}

function changesIn(release: Release, { judgedAs }: Operation): typeof changes {
  return changes.filter((change) => change.release === release && change.affects.test(judgedAs));
}

/** The inputs on which a release departs from the one before: first the examples that are meant to. */
function departures(operation: Operation, release: Release): { args: Args; score: number }[] {
  const pair = [previous(release), release];
  const isDeclared = changesIn(release, operation).length > 0;
  // A change shows in the examples of one operation, but also reaches others that take the same.
  const kin = operations.filter(
    ({ className, args }) =>
      isDeclared &&
      className === operation.className &&
      args.length === operation.args.length &&
      args.every((type, i) => type === operation.args[i]),
  );
  const tenths = drawn(operation, pair[0], ["integers"], isDeclared ? DRAWN : 0).map((args) =>
    args.map((arg, i) => inTenths(operation.args[i].shape, arg)),
  );
  const others = [
    ...kin.flatMap((other) => fixedInputs(other, release)),
    ...tenths,
    ...drawn(operation, pair[0], FAMILIES, isDeclared ? DRAWN_FOR_CHANGE : DRAWN),
  ];
  const inputs = [
    ...operation.clauses.flatMap(({ examples, boundary, releases, aboutBits }) => {
      const isTelling = releases.includes(pair[0]) !== releases.includes(pair[1]);
      const score = !isTelling ? 0 : aboutBits ? -1000 : -2000;
      return [
        ...examples.map(([args]) => ({ args, score })),
        ...boundary.map((args) => ({ args, score: 0 })),
      ];
    }),
    ...others.map((args) => ({ args, score: 0 })),
  ];
  const [before, after] = pair.map((one) =>
    packageSubject(one).run(
      operation,
      inputs.map(({ args }) => args),
    ),
  );
  // A matrix whose own calls gave other numbers shows a change in those calls, not in this one.
  const isBuiltAlike = (args: Args): boolean =>
    operation.args.every(({ shape, build, read }, i) => {
      if (shape !== "calls") return true;
      const [a, b] = pair.map((one) => read(build(args[i], apiOf(one))));
      return same(a, b);
    });
  const differs = (i: number): boolean => {
    const [a, b] = [before[i], after[i]];
    return isValue(a) && isValue(b) && !same(a, b);
  };
  const found = inputs
    .filter(({ args }, i) => differs(i) && isBuiltAlike(args))
    .map(({ args, score }) => ({ args, score: score + inputClutter(operation, args) }));
  return sortedBy(found, ({ score }) => score).slice(0, 6);
}

const departuresOf = memoized((operation: Operation) =>
  memoized((release: Release) => departures(operation, release)),
);

function witness(
  member: string,
  own: Operation[],
  release: Release,
): (Telling & { score: number }) | undefined {
  const candidates = own.flatMap((operation) =>
    departuresOf(operation)(release).map((found) => ({ ...found, operation })),
  );
  for (const { operation, args, score } of sortedBy(candidates, (one) => one.score)) {
    const lines = linesOf({ operation, args, releases: [operation.releases[0], release], member });
    if (tellsApart(lines, release)) return { lines, releases: operation.releases, score };
  }
  const [owner, name = owner] = member.split(".");
  const lines = own
    .flatMap((operation) => changesIn(release, operation))
    .map(({ example: [call] }) => call)
    .filter(
      (call) =>
        !call.includes(";") && call.includes(`${name}(`) && new RegExp(`\\b${owner}\\b`).test(call),
    )
    .map((call) => [resultLine(call)])
    .find((one) => tellsApart(one, release));
  return lines && { lines, releases: own[0].releases, score: 0 };
}

/** Drops each example that shows no change which the others do not, from the last one back. */
export function covering(examples: Telling[], changed: Release[]): Telling[] {
  const told = new Map(
    examples.map((one) => [
      one,
      changed.filter(
        (release) => one.releases.includes(previous(release)) && tellsApart(one.lines, release),
      ),
    ]),
  );
  for (const one of examples.toReversed()) {
    const others = [...told].flatMap(([other, releases]) => (other === one ? [] : releases));
    if (told.get(one)!.every((release) => others.includes(release))) told.delete(one);
  }
  return [...told.keys()];
}

export function differencesOf(member: string, own: Operation[]): Differences {
  const inBoth = (release: Release): Operation[] =>
    own.filter(
      ({ releases }) => releases.includes(release) && releases.includes(previous(release)),
    );
  const found = RELEASES.flatMap((release) => {
    const one = witness(member, inBoth(release), release);
    return one ? { ...one, release } : [];
  });
  const changed = found.map(({ release }) => release);
  return {
    changed,
    examples: covering(
      sortedBy(found, ({ score }) => score),
      changed,
    ),
    suspected: RELEASES.filter(
      (release) =>
        !changed.includes(release) &&
        inBoth(release).some((operation) => changesIn(release, operation).length > 0),
    ),
  };
}
