// Makes a failing input readable, one number at a time, for as long as it fails in the same way.
import type { Args, Clause, Operation } from "../../../spec/core/model";
import { storedArgs } from "../cases/inputs";
import { slotsOf, withSlot } from "../cases/slots";
import { judgeFor, type Case } from "../judges/judgedCases";
import { packageSubject } from "../subjects/package";
import { isAbsent, isValue } from "../subjects/subject";
import type { Check } from "../verdict/check";
import { Examiner } from "../verdict/Examiner";
import { complexity, isLastBit, showsBetter } from "../verdict/failures";
import type { Failure } from "../verdict/report";

/** An input with more numbers than this keeps the rest as they are. */
const MOST_SLOTS = 64;

function simplerNumbers(x: number): number[] {
  const power = Math.sign(x) * 2 ** Math.round(Math.log2(Math.abs(x)));
  const onGrids = [1, 2, 4, 16, 256].map((steps) => Math.round(x * steps) / steps || 0);
  const cut = [1, 2, 3, 5].map((digits) => Number(x.toPrecision(digits)));
  return [...new Set([0, 1, -1, 2, 3, 0.5, 0.1, ...onGrids, power, ...cut])];
}

/** The cases among these inputs that the operation takes, with the judge's answer if there is one. */
async function judged(operation: Operation, inputs: Args[], check: Check): Promise<Case[]> {
  // A simpler number can leave the operation's domain, where C++ need not survive.
  const own = packageSubject(check.release).run(operation, inputs);
  const valid = inputs.filter((_, i) => isValue(own[i]));
  const judge = judgeFor(operation, check.judges);
  if (!judge || valid.length === 0) return valid.map((args) => ({ args }));
  const answers = await judge.run(operation, valid);
  return answers.flatMap((expected, i) =>
    isValue(expected) ? { args: valid[i], expected, judge } : [],
  );
}

export async function shrink(
  operation: Operation,
  clause: Clause,
  failure: Failure,
  check: Check,
): Promise<Failure> {
  const examiner = new Examiner(operation, check);
  let best = failure;
  const tryAll = async (inputs: Args[]): Promise<void> => {
    const simpler = inputs
      .map((args) => storedArgs(operation, args, check.release))
      .filter((args) => complexity(args) < complexity(best.args));
    if (simpler.length === 0) return;
    const cases = await judged(operation, simpler, check);
    const outcomes = await check.subject.run(
      operation,
      cases.map(({ args }) => args),
    );
    outcomes.forEach((outcome, i) => {
      if (isAbsent(outcome)) return;
      examiner.take(cases[i], outcome);
      if (examiner.obeys(clause) !== false) return;
      const found = examiner.failure();
      const isAlike =
        (found.error === undefined) === (best.error === undefined) &&
        (!clause.aboutBits || isLastBit(found) === isLastBit(best));
      if (isAlike && showsBetter(found, best)) best = found;
    });
  };

  for (const [place, { shape }] of operation.args.entries()) {
    const calls = shape === "calls" ? (best.args[place] as Args).length : 0;
    const without = (call: number): Args =>
      best.args.map((arg, i) => (i === place ? (arg as Args).filter((_, k) => k !== call) : arg));
    for (let call = calls - 1; call >= 0; call--) await tryAll([without(call)]);
  }
  // An int may be an index, a count or an enum, and is short already.
  const slots = slotsOf(operation, best.args, (value, isInt) => !isInt && complexity(value) > 2);
  for (const slot of slots.slice(0, MOST_SLOTS))
    await tryAll(simplerNumbers(slot.value).map((x) => withSlot(best.args, slot, x)));
  return best;
}
