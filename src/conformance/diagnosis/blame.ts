// A case that is built or read through a wrong operation fails through no fault of its own.
import type { Args, Operation } from "../../../spec/core/model";
import { accessOperations, historyOperations } from "../cases/foundations";
import { isSimple } from "../cases/samples";
import { memoized } from "../support/memoized";
import { checkRoughly, type Check } from "../verdict/check";

/**
 * Gives the function that names the wrong operations that a case rests on. Only `suspects` are
 * blamed: those whose own failure the run reports. Wrong rounding blocks nothing.
 */
export function blamer(suspects: ReadonlySet<Operation>, check: Check): Check["culprits"] {
  const isWrong = memoized(async (operation: Operation) => {
    const accepts = (args: Args): boolean =>
      operation.args.every(({ shape }, i) => shape !== "calls" || isSimple(args[i]));
    return (await checkRoughly(operation, { ...check, accepts })).failures > 0;
  });
  const restsOn = (operation: Operation): Operation[] =>
    check.subject.objectFaults ? accessOperations(operation) : [];
  // A constructor is read through getters, which are tried on what it makes, so either may be wrong.
  const isBasic = (one: Operation): boolean =>
    one.name === `${one.className}::${one.className}` &&
    one.args.every(({ name }) => name === "number");
  return async (operation, args) => {
    const found: string[] = [];
    for (const other of new Set([...historyOperations(operation, args), ...restsOn(operation)])) {
      const isMutual =
        other === operation ||
        (isBasic(operation) && other.className === operation.className) ||
        (isBasic(other) && restsOn(other).includes(operation));
      if (!isMutual && suspects.has(other) && (await isWrong(other))) found.push(other.signature);
    }
    return found;
  };
}
