import { batches } from "./batch/batches";
import { withCopyConstructors } from "./core/copies";
import type { Operation } from "./core/model";
import { kmatplotOperations } from "./kmatplot/index";
import { matrices } from "./qt/matrix/index";
import { plane } from "./qt/plane/index";
import { transforms } from "./qt/plane/transform/index";
import { quaternions } from "./qt/quaternion/index";
import { storedData } from "./qt/stream/index";
import { qmath } from "./qt/value/qmath";
import { scalars } from "./qt/value/scalars";
import { vectors } from "./qt/vector/index";

export const qtOperations: readonly Operation[] = withCopyConstructors([
  ...scalars,
  ...qmath,
  ...vectors,
  ...plane,
  ...transforms,
  ...matrices,
  ...quaternions,
  ...storedData,
  ...batches([...vectors, ...matrices]),
]);

/** Every operation of the spec, with its clauses. */
export const operations: readonly Operation[] = [
  ...qtOperations,
  ...withCopyConstructors(kmatplotOperations),
];

const bySignature = new Map(operations.map((operation) => [operation.signature, operation]));

/** The operation with this signature. Any other throws. */
export function operationFor(signature: string): Operation {
  const operation = bySignature.get(signature);
  if (!operation) throw new Error(`the spec has no ${signature}`);
  return operation;
}
