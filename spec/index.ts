import type { Operation } from "./core/model";
import { kmatplotOperations } from "./kmatplot/index";
import { batches } from "./batch/batches";
import { mapping } from "./qt/matrix/mapping";
import { matrixAlgebra } from "./qt/matrix/algebra";
import { matrixElements } from "./qt/matrix/elements";
import { matrixTransforms } from "./qt/matrix/transforms";
import { points } from "./qt/plane/points";
import { quaternionAlgebra } from "./qt/quaternion/algebra";
import { quaternionRotations } from "./qt/quaternion/rotations";
import { rects } from "./qt/plane/rects";
import { scalars } from "./qt/value/scalars";
import { streams } from "./qt/stream/streams";
import { variants } from "./qt/stream/variants";
import { vectors } from "./qt/vector/index";

const matrices = [...matrixElements, ...matrixAlgebra, ...matrixTransforms, ...mapping];

export const qtOperations: readonly Operation[] = [
  ...scalars,
  ...vectors,
  ...points,
  ...rects,
  ...matrices,
  ...quaternionAlgebra,
  ...quaternionRotations,
  ...streams,
  ...variants,
  ...batches([...vectors, ...matrices]),
];

/** Every operation of the spec, with its clauses. */
export const operations: readonly Operation[] = [...qtOperations, ...kmatplotOperations];

const bySignature = new Map(operations.map((operation) => [operation.signature, operation]));

/** The operation with this signature. Any other throws. */
export function operationFor(signature: string): Operation {
  const operation = bySignature.get(signature);
  if (!operation) throw new Error(`the spec has no ${signature}`);
  return operation;
}
