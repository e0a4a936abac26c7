// Chooses the examples that stand under a member.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../../spec/core/releases";
import { isValue } from "../../../src/conformance/subjects/subject";
import { packageSubject } from "../../../src/conformance/subjects/package";
import { memoized } from "../../../src/conformance/support/memoized";
import { linesOf, type Line } from "../../generate/example/index";
import { clutterOf, drawn, inputClutter, sortedBy } from "./inputs";
import { resultsOf, snippetIn, type Snippet } from "./snippet";

const MOST = 2;

/** A second example is left out if it has more characters than this. */
const LONGEST_SECOND = 600;

/** The default release, or the last if that lacks the operation. */
function homeOf({ releases }: Operation): Release {
  return releases.includes(DEFAULT_RELEASE) ? DEFAULT_RELEASE : releases.at(-1)!;
}

/** The first example of each clause, from plain behaviour to rounding and odd numbers. */
function workedInputs(operation: Operation): Args[] {
  const clauses = operation.clauses.filter(({ releases }) => releases.includes(homeOf(operation)));
  return sortedBy(
    clauses,
    ({ aboutBits, examples }) =>
      Number(aboutBits) + 2 * Number(/NaN|Infinity/.test(String(examples[0]?.[0]))),
  ).flatMap(({ examples }) => examples.slice(0, 1).map(([args]) => args));
}

/** The plainest of many drawn inputs on which the operation does something. */
const plainInputs = memoized((operation: Operation): Args[] => {
  const release = homeOf(operation);
  const inputs = drawn(operation, release, ["integers", "integers", "halves"], 240);
  const outcomes = packageSubject(release).run(operation, inputs);
  const scores = new Map(
    inputs.map((args, i) => {
      const result = outcomes[i];
      if (!isValue(result)) return [args, Infinity];
      const isIdle = !result || args.some((arg) => same(arg, result));
      return [args, inputClutter(operation, args) + clutterOf(result) + (isIdle ? 12 : 0)];
    }),
  );
  const sorted = sortedBy(inputs, (args) => scores.get(args)!).filter(
    (args) => scores.get(args)! < Infinity,
  );
  // A read that succeeds has more bytes than one that fails, and so comes later.
  return operation.name.startsWith("QDataStream.read") ? sorted : sorted.slice(0, 4);
});

interface Example {
  lines: Line[];
  release: Release;
  text: string;
}

function exampleOf(operation: Operation, args: Args, member: string): Example | undefined {
  const release = homeOf(operation);
  const lines = linesOf({ operation, args, releases: [release], member });
  const results = resultsOf(lines, release);
  if (!results?.some(Boolean)) return undefined;
  return { lines, release, text: lines.map(({ code }, i) => `${code} ${results[i]}`).join("\n") };
}

function isFailure({ text }: Example): boolean {
  return /throws \w+$|status\(\) => [1-9]/m.test(text);
}

/** An operation's examples of a member. The first is a call that succeeds, if there is one. */
function examplesOf(operation: Operation, member: string): Example[] {
  const worked = workedInputs(operation)
    .slice(0, 4)
    .flatMap((args) => exampleOf(operation, args, member) ?? []);
  if (worked.some((example) => !isFailure(example)))
    return sortedBy(worked, (one) => Number(isFailure(one)));
  let failed: Example | undefined;
  for (const args of plainInputs(operation)) {
    const example = exampleOf(operation, args, member);
    if (!example) continue;
    if (!isFailure(example)) return [example, ...worked];
    failed ??= example;
  }
  return worked.length > 0 || !failed ? worked : [failed];
}

/** One example of each of two overloads, or else two of one. */
export function examplesFor(member: string, operations: Operation[]): Promise<Snippet[]> {
  const name = member.replace(/.*\./, "");
  const rank = (operation: Operation): number => {
    const [owner, own = owner] = operation.name.split(/\.|::/);
    const isNamed = own === name || (own === owner && name === "constructor");
    const isBare = operation.args.length === 0 && own === owner;
    const isElsewhere = homeOf(operation) !== DEFAULT_RELEASE;
    return (
      8 * Number(isElsewhere) +
      4 * Number(!isNamed) +
      2 * Number(isBare) +
      Number(workedInputs(operation).length === 0)
    );
  };
  const each = sortedBy(operations, rank)
    .slice(0, 4)
    .map((operation) => ({ examples: examplesOf(operation, member), rank: rank(operation) }));
  // Another overload comes before a second clause, unless its input was drawn.
  const all = sortedBy(
    each.flatMap(({ examples, rank }) =>
      examples.map((example, i) => ({
        ...example,
        score: rank + (i > 0 ? 0.5 : 0) + 3 * Number(isFailure(example)),
      })),
    ),
    ({ score }) => score,
  );
  const chosen = all
    .filter(({ text }, i) => all.findIndex((other) => other.text === text) === i)
    .filter(({ text }, i) => i === 0 || text.length <= LONGEST_SECOND)
    .slice(0, MOST);
  // Of a short and a long form, the short one is what a reader wants first.
  const ordered = sortedBy(chosen, ({ lines }) =>
    Number(lines.length > 2 * chosen.at(-1)!.lines.length && !chosen.some(isFailure)),
  );
  return Promise.all(ordered.map(({ lines, release }) => snippetIn(lines, release)));
}
