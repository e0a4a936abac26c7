import type { Operation } from "./core/model";
import { kmatplotOperations } from "./kmatplot/index";
import { points } from "./qt/points";
import { rects } from "./qt/rects";
import { scalars } from "./qt/scalars";
import { vectors } from "./qt/vectors";

export const qtOperations: readonly Operation[] = [...scalars, ...vectors, ...points, ...rects];

/** Every operation of the spec, with its clauses. */
export const operations: readonly Operation[] = [...qtOperations, ...kmatplotOperations];

const bySignature = new Map(operations.map((operation) => [operation.signature, operation]));

/** The operation with this signature. Any other throws. */
export function operationFor(signature: string): Operation {
  const operation = bySignature.get(signature);
  if (!operation) throw new Error(`the spec has no ${signature}`);
  return operation;
}
