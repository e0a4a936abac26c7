// The cases of an operation, and the answers that they are held to.
import { Draw, FAMILIES } from "../../../spec/core/Draw";
import { same } from "../../../spec/core/floats";
import type { Args, Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { stored, type Value } from "../../../spec/core/types";
import type { Answers } from "../judges/answers";
import { rotatedInputs, uniformInputs } from "./rotation";
import { isValue, type Judge } from "../subjects/subject";

/**
 * Cases are made, judged and dropped this many at a time, so memory does not grow with their count.
 */
const BATCH_SIZE = 250;

/** A run that asks for fewer random cases than this is a quick one, and has no rotated inputs. */
export const DEFAULT_CASES = 200;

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

export function storedArgs(operation: Operation, args: Args, release: Release): Args {
  return args.map((arg, i) => stored(operation.args[i].shape, arg, release));
}

/** The inputs of the worked examples, and the boundary inputs. */
export function fixedInputs(operation: Operation, release: Release): Args[] {
  return clausesOf(operation, release)
    .flatMap(({ examples, boundary }) => [...examples.map(([args]) => args), ...boundary])
    .map((args) => storedArgs(operation, args, release));
}

/**
 * The seeded inputs, in batches. The families take turns, and every fourth round aims at the
 * clauses that random input would miss.
 */
export function* randomInputs(
  operation: Operation,
  { release, seed, cases }: Pick<CaseSource, "release" | "seed" | "cases">,
): Generator<Args[]> {
  const draw = new Draw(seed, operation.signature, release);
  const aims = clausesOf(operation, release).flatMap((clause) => clause.aim ?? []);
  const count = operation.args.length === 0 ? Math.min(cases, 1) : cases;
  for (let start = 0; start < count; start += BATCH_SIZE) {
    const batch: Args[] = [];
    for (let i = start; i < Math.min(start + BATCH_SIZE, count); i++) {
      draw.family = FAMILIES[i % FAMILIES.length];
      const aimed = aims.length > 0 && Math.floor(i / FAMILIES.length) % 4 === 3;
      batch.push((aimed ? draw.pick(aims) : operation.draw)(draw));
    }
    yield batch;
  }
}

/**
 * The inputs on which value semantics are tried. Shortcuts that return an argument lie on the
 * boundaries, and at 0 and 1.
 */
export function valueInputs(operation: Operation, source: CaseSource): Args[] {
  const { release, only } = source;
  if (only) return [storedArgs(operation, only, release)];
  const [random = []] = randomInputs(operation, { ...source, cases: FAMILIES.length });
  const inputs = [
    ...fixedInputs(operation, release),
    ...uniformInputs(operation, release),
    ...random,
  ];
  return inputs.map((args) => storedArgs(operation, args, release));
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
