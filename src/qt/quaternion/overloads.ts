import { f } from "../../numeric/float";
import { areNumbers, refuse } from "../../support/errors";
import { isVector3D } from "../vector/QVector3D";

/**
 * The arguments rounded to floats, if they are numbers and there are as many as one of `counts`.
 */
export function floats(accepted: string, args: unknown[], ...counts: number[]): number[] {
  // Only a third or later number is ever optional.
  while (args.length > 2 && args[args.length - 1] === undefined) args.pop();
  if (counts.includes(args.length) && areNumbers(args, args.length)) return args.map(f);
  refuse(accepted, ...args);
}

/** Replaces a QVector3D at `position` by its components, if the arguments number `count`. */
export function spreadVector(args: unknown[], position: number, count = position + 1): unknown[] {
  const vector = args[position];
  if (args.length !== count || !isVector3D(vector)) return args;
  return [...args.slice(0, position), ...vector, ...args.slice(position + 1)];
}
