// The cases on which any right port gives about Qt's answer, however it rounds. Nudged inputs are
// put to this package, which has Qt's bits and, unlike a recording, answers any input.
import { ordinary } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import type { Value } from "../../../spec/core/types";
import { isAboutSpecialValues, isDegenerate, turnsOnRounding } from "../../../spec/ordinaryInput";
import { nudges, shakes } from "../cases/nudges";
import type { Level } from "../plan/levels";
import { apiOf, packageSubject } from "../subjects/package";
import { isValue } from "../subjects/subject";
import { hasPart, isRoughly, isTame, leaves } from "../support/closeness";

/** An answer that a shake moves by more than this share has jumped. */
const JUMP = 0.05;

/** The calls of a history that round, even on whole numbers. */
const ROUNDING_CALLS = /^(rotate|lookAt|inverted|perspective|frustum|ortho)/;

function numbersIn(value: Value): number[] {
  return leaves(value).filter((x) => typeof x === "number");
}

/** Whether nothing is rounded on the way to the answer, so that ties and edges are fair to ask. */
function isExact({ args: types, result }: Operation, args: Args, expected: Value): boolean {
  if (!isTame(args) || !isTame(expected)) return false;
  const calls = types.flatMap(({ shape }, i) => (shape === "calls" ? (args[i] as Value[][]) : []));
  // A matrix may divide before a result is rounded to an int.
  if (calls.length > 0 && hasPart(result.shape, "int")) return false;
  return !calls.some(([name]) => ROUNDING_CALLS.test(name as string));
}

/** Whether two numbers differ by so little that only a tolerance could tell. No page gives those. */
function hasNearTie(numbers: number[]): boolean {
  const sorted = [...new Set([...numbers, 1])].sort((a, b) => a - b);
  return sorted.some((x, i) => i > 0 && x - sorted[i - 1] < 1e-4 * Math.abs(x));
}

/** The input with each matrix made from its elements, and so with no trace of its history. */
function spelledOut({ args: types }: Operation, args: Args, release: Release): Args {
  return types.map((type, i) =>
    type.shape === "calls" ? type.read(type.build(args[i], apiOf(release))) : args[i],
  );
}

export function isSteady(
  operation: Operation,
  args: Args,
  expected: Value,
  release: Release,
  level?: Level,
): boolean {
  if (args.length === 0) return true;
  const { shape } = operation.result;
  const given = numbersIn(args);
  // An integer of any size has one set of bytes.
  const takesNumbers = operation.args.every(({ name }) => name === "number");
  if (shape === "string" && takesNumbers && given.every(Number.isSafeInteger)) return true;
  if (!ordinary(given)) return false;
  const answered = numbersIn(expected);
  if (!answered.every(Number.isFinite) || turnsOnRounding(operation, args, expected)) return false;
  const keep = (inputs: Args[], share?: number): boolean =>
    packageSubject(release)
      .run(operation, inputs)
      .every((answer) => isValue(answer) && isRoughly(shape, answer, expected, share));
  const isFair = !operation.toleranceIn(release) && isExact(operation, args, expected);
  if (!isFair && !keep(nudges(operation, args))) return false;
  if (level !== "documented") return true;

  const overflows = hasPart(shape, "int") && answered.some((x) => Math.abs(x) >= 2 ** 31 - 1);
  const hasHistory = operation.args.some((type) => type.shape === "calls");
  if (overflows || (hasHistory && !keep([spelledOut(operation, args, release)]))) return false;
  // Text changes with any change of its numbers.
  if (isAboutSpecialValues(operation) || hasPart(shape, "string"))
    return !given.some((x) => Object.is(x, -0)) && !hasNearTie(given);
  return !isDegenerate(operation, args) && keep(shakes(operation, args), JUMP);
}
