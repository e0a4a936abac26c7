import type { Operation } from "./core/model";
import { kmatplotOperations } from "./kmatplot/index";
import { batches } from "./qt/batches";
import { mapping } from "./qt/mapping";
import { matrixAlgebra } from "./qt/matrixAlgebra";
import { matrixElements } from "./qt/matrixElements";
import { matrixTransforms } from "./qt/matrixTransforms";
import { points } from "./qt/points";
import { quaternionAlgebra } from "./qt/quaternionAlgebra";
import { quaternionRotations } from "./qt/quaternionRotations";
import { rects } from "./qt/rects";
import { scalars } from "./qt/scalars";
import { streams } from "./qt/streams";
import { variants } from "./qt/variants";
import { vectors } from "./qt/vectors";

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
