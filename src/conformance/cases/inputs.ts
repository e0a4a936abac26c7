// The inputs of an operation.
import { Draw, FAMILIES } from "../../../spec/core/Draw";
import type { Args, Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { stored } from "../../../spec/core/types";
import type { CaseSource } from "../judges/judgedCases";

/**
 * Cases are made, judged and dropped this many at a time, so memory does not grow with their count.
 */
const BATCH_SIZE = 250;

/** A run that asks for fewer random cases than this is a quick one, and has no rotated inputs. */
export const DEFAULT_CASES = 200;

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
