// The cases of an operation, with the answers that they are held to.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { stored, type Value } from "../../../spec/core/types";
import { clausesOf, DEFAULT_CASES, randomInputs, storedArgs } from "../cases/inputs";
import { rotatedInputs } from "../cases/rotation";
import { roughInputs } from "../cases/samples";
import type { Level } from "../plan/levels";
import { isValue } from "../subjects/subject";
import type { Answers } from "./answers";
import type { Judge } from "./judge";

export const EXAMPLES = { name: "worked examples" };

export interface Case {
  args: Args;
  /** Absent where no judge knows the operation. Then only the clauses' predicates apply. */
  expected?: Value;
  judge?: { name: string; glibc?: string };
  /** Whether a rough comparison is fair on it, once that has been asked. */
  isSteady?: boolean;
}

export interface CaseSource {
  release: Release;
  seed: number;
  /** How many random cases follow the fixed ones. */
  cases: number;
  level?: Level;
  answers: Answers;
  /** In order of authority. */
  judges: readonly Judge[];
  /** If set, the only input. */
  only?: Args;
}

function unanswered(args: Args): Case {
  return { args, expected: undefined, judge: undefined };
}

/**
 * Worked examples, boundary inputs and recorded answers. With a live judge, each example's input
 * comes a second time, so that an example which Qt contradicts cannot pass.
 */
function fixedCases(operation: Operation, { release, answers }: CaseSource, live: boolean): Case[] {
  const cases: Case[] = [
    ...clausesOf(operation, release).flatMap(({ examples, boundary }) => [
      ...examples.map(([args, result]) => ({
        args,
        expected: stored(operation.result.shape, result, release),
        judge: EXAMPLES,
      })),
      ...(live ? examples.map(([args]) => unanswered(args)) : []),
      ...boundary.map(unanswered),
    ]),
    ...answers.casesFor(operation, release),
  ];
  return cases.map(({ args, expected, judge }) => ({
    args: storedArgs(operation, args, release),
    expected,
    judge,
  }));
}

function* batches(operation: Operation, source: CaseSource, live: boolean): Generator<Case[]> {
  const { release, only } = source;
  const fixed = fixedCases(operation, source, live);
  if (only) {
    const args = storedArgs(operation, only, release);
    const answered = fixed.filter((one) => one.judge && same(one.args, args));
    yield live || answered.length === 0 ? [...answered, unanswered(args)] : answered;
    return;
  }
  if (fixed.length > 0) yield fixed;
  // An operation that the release lacks is run only for the lines that a file has of it.
  if (!operation.releases.includes(release)) return;
  if ((source.level ?? "bits") !== "bits")
    yield roughInputs(operation, release, source.seed).map(unanswered);
  for (const batch of randomInputs(operation, source)) yield batch.map(unanswered);
  // The operations about this package's own form are slow, and treat every slot alike.
  if (source.cases >= DEFAULT_CASES && !operation.portOnly) {
    const rotated = rotatedInputs(operation, release);
    if (rotated.length > 0)
      yield rotated.map((args) => unanswered(storedArgs(operation, args, release)));
  }
}

/** Gives each case that has no answer yet the judge's. */
async function putTo(judge: Judge, operation: Operation, cases: Case[]): Promise<void> {
  const open = cases.filter((one) => one.judge === undefined);
  if (open.length === 0) return;
  const outcomes = await judge.run(
    operation,
    open.map((one) => one.args),
  );
  for (let i = 0; i < open.length; i++) {
    const outcome = outcomes[i];
    if (!isValue(outcome))
      throw new Error(
        `${judge.name} gave no answer for ${operation.signature}: ${JSON.stringify(outcome)}`,
      );
    open[i].expected = outcome;
    open[i].judge = judge;
  }
}

export function judgeFor(operation: Operation, judges: readonly Judge[]): Judge | undefined {
  return judges.find((candidate) => candidate.knows(operation));
}

/** Every case of an operation, in batches, with the answer of the best judge that has one. */
export async function* judgedCases(
  operation: Operation,
  source: CaseSource,
): AsyncGenerator<Case[]> {
  const judge = judgeFor(operation, source.judges);
  for (const batch of batches(operation, source, judge !== undefined)) {
    if (judge) await putTo(judge, operation, batch);
    yield batch;
  }
}
