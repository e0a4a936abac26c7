// The cases of an operation, and the answers that they are held to.
import { Draw, FAMILIES } from "../../spec/core/Draw";
import { same } from "../../spec/core/floats";
import type { Args, Clause, Operation } from "../../spec/core/model";
import type { Release } from "../../spec/core/releases";
import { stored, type Value } from "../../spec/core/types";
import type { Answers } from "./judges/answers";
import { isValue, type Judge } from "./subject";

/**
 * Cases are made, judged and dropped this many at a time, so memory does not grow with their count.
 */
const BATCH_SIZE = 250;

export const EXAMPLES = { name: "worked examples" };

export interface Case {
  args: Args;
  /** Absent where no judge knows the operation. Then only the clauses' predicates apply. */
  expected?: Value;
  judge?: { name: string; glibc?: string };
}

export interface CaseSource {
  release: Release;
  seed: number;
  /** How many random cases follow the fixed ones. */
  cases: number;
  answers: Answers;
  /** In order of authority. */
  judges: readonly Judge[];
  /** If set, the only input. */
  only?: Args;
}

export function clausesOf(operation: Operation, release: Release): Clause[] {
  return operation.clauses.filter((clause) => clause.releases.includes(release));
}

/** Worked examples, boundary inputs and recorded answers. */
export function fixedCases(
  operation: Operation,
  { release, answers }: Pick<CaseSource, "release" | "answers">,
): Case[] {
  const cases: Case[] = [
    ...clausesOf(operation, release).flatMap(({ examples, boundary }) => [
      ...examples.map(([args, result]) => ({
        args,
        expected: stored(operation.result.shape, result, release),
        judge: EXAMPLES,
      })),
      ...boundary.map((args) => ({ args })),
    ]),
    ...answers.casesFor(operation, release),
  ];
  return cases.map((one) => ({ ...one, args: storedArgs(operation, one.args, release) }));
}

export function storedArgs(operation: Operation, args: Args, release: Release): Args {
  return args.map((arg, i) => stored(operation.args[i].shape, arg, release));
}

/**
 * The families take turns, and every fourth round aims at the clauses that random input would miss.
 */
function* randomCases(
  operation: Operation,
  { release, seed, cases }: CaseSource,
): Generator<Case[]> {
  const draw = new Draw(seed, operation.signature, release);
  const aims = clausesOf(operation, release).flatMap((clause) => clause.aim ?? []);
  const count = operation.args.length === 0 ? Math.min(cases, 1) : cases;
  for (let start = 0; start < count; start += BATCH_SIZE) {
    yield draw.many(Math.min(BATCH_SIZE, count - start), (offset) => {
      const i = start + offset;
      draw.family = FAMILIES[i % FAMILIES.length];
      const aimed = aims.length > 0 && Math.floor(i / FAMILIES.length) % 4 === 3;
      return { args: (aimed ? draw.pick(aims) : operation.draw)(draw) };
    });
  }
}

function* inputs(operation: Operation, source: CaseSource): Generator<Case[]> {
  const fixed = fixedCases(operation, source);
  if (source.only) {
    const args = storedArgs(operation, source.only, source.release);
    yield [fixed.findLast((one) => same(one.args, args) && one.judge) ?? { args }];
    return;
  }
  if (fixed.length > 0) yield fixed;
  yield* randomCases(operation, source);
}

/** Every case of an operation, in batches, with the answer of the best judge that has one. */
export async function* judgedCases(
  operation: Operation,
  source: CaseSource,
): AsyncGenerator<Case[]> {
  const judge = source.judges.find((candidate) => candidate.knows(operation));
  for (const batch of inputs(operation, source)) {
    const open = judge ? batch.filter((one) => one.judge === undefined) : [];
    const outcomes =
      (await judge?.run(
        operation,
        open.map((one) => one.args),
      )) ?? [];
    outcomes.forEach((outcome, i) => {
      if (!isValue(outcome))
        throw new Error(
          `${judge?.name} gave no answer for ${operation.signature}: ${JSON.stringify(outcome)}`,
        );
      open[i].expected = outcome;
      open[i].judge = judge;
    });
    yield batch;
  }
}
