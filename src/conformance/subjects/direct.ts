// What all subjects that are JavaScript in this process share.
import type { Args, Operation } from "../../../spec/core/model";
import { Missing, type Api } from "../../../spec/core/types";
import { excerpt, messageOf } from "../errors";
import { decodeValue, fits } from "./json";
import {
  ABSENT,
  absentFor,
  type Absent,
  type ObjectQuestion,
  type Outcome,
  type Subject,
} from "./subject";

/** A subject that answers at once. */
export interface DirectSubject extends Subject {
  /** Answers each case, in order. */
  run(operation: Operation, cases: readonly Args[]): Outcome[];
}

/** A direct subject that can be asked more than cases. */
export interface InspectedSubject extends DirectSubject {
  absence(operation: Operation): Absent | undefined;
  objectFaults?(operation: Operation, cases: readonly Args[], question: ObjectQuestion): Outcome[];
}

export function buildArgs(api: Api, { args: types }: Operation, args: Args): unknown[] {
  const built: unknown[] = [];
  for (let i = 0; i < types.length; i++) built.push(types[i].build(args[i], api));
  return built;
}

/** Makes an operation's call on a port's classes, from plain data to plain data. */
export function callOn(api: Api, operation: Operation, args: Args): unknown {
  return operation.result.read(operation.call(api, buildArgs(api, operation, args)));
}

export function errorOutcome(error: unknown): Outcome {
  return error instanceof Missing ? ABSENT : { error: excerpt(messageOf(error), 500) };
}

/** Only an error's message is ever shown, and its stack costs more than a hundred cases. */
export function withoutStacks<T>(action: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Whatever `answer` does, only its own case is affected. */
export function answerEach(
  { result: { shape } }: Operation,
  cases: readonly Args[],
  answer: (args: Args) => unknown,
  recover: (error: unknown, args: Args) => Outcome = errorOutcome,
): Outcome[] {
  const attempt = (args: Args): Outcome => {
    try {
      const result = answer(args);
      if (fits(shape, result)) return result;
      const { unsupported, reason } = Object(result);
      return unsupported ? absentFor(reason) : decodeValue(shape, result);
    } catch (error) {
      return recover(error, args);
    }
  };
  return withoutStacks(() => cases.map(attempt));
}
