// What an operation's C++ declaration says about its objects.
import type { Operation } from "../../../spec/core/model";
import type { Type } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { memoized } from "../support/memoized";

const isClassName = memoized((name: string) =>
  operations.some(({ className }) => className === name),
);

/** Whether a port has this type as a class of its own. */
export function isClass({ name }: Type): boolean {
  return isClassName(name);
}

export function memberOf({ name }: Operation): string {
  return name.split(/\.|::/).at(-1)!;
}

export function hasReceiver({ name, className, args }: Operation): boolean {
  return name.includes(".") && args[0]?.name === className;
}

/** What comes before the parameters, the parameters, and what follows them. */
function partsOf({ cpp = "" }: Operation): string[] {
  return /^(.*?(?:\(\))?)\((.*)\)(.*)$/.exec(cpp)?.slice(1) ?? ["", "", ""];
}

/** Whether the call may write to an argument, the receiver included. */
function isWritable(operation: Operation, place: number): boolean {
  const { args, mutates } = operation;
  const [head, parameters, tail] = partsOf(operation);
  // A clone is declared as a constructor, which takes the receiver as a parameter.
  const isMember = hasReceiver(operation) && head.includes("::") && !/^(\w+)::\1$/.test(head);
  if (place === 0 && (mutates || isMember)) return mutates || !tail.includes("const");
  return (
    isClass(args[place]) && new RegExp(`(?<!const )\\b${args[place].name} [&*]`).test(parameters)
  );
}

export const changesReceiver = memoized(
  (operation: Operation) => hasReceiver(operation) && isWritable(operation, 0),
);

/** The places of the arguments that are objects or arrays, and that the call must leave alone. */
export const keptPlaces = memoized((operation: Operation) =>
  operation.args.flatMap((type, i) =>
    (isClass(type) || type.name.endsWith("[]")) && !isWritable(operation, i) ? i : [],
  ),
);

/** Whether it is a member of `T` that returns a `T &`. */
export const returnsReceiver = memoized(
  (operation: Operation) =>
    changesReceiver(operation) && /\b(\w+(?:<[^>]*>)?) &\1::/.test(partsOf(operation)[0]),
);

/** How a message speaks of an argument. */
export function roleOf(operation: Operation, place: number): string {
  const first = hasReceiver(operation) ? 1 : 0;
  if (place < first) return "its receiver";
  return operation.args.length - first === 1 ? "its argument" : `its argument ${place - first + 1}`;
}
