import type { Operation } from "./model";
import { construct } from "./types";

/** `new T(value)` is what `value.clone()` is in C++, and so has its inputs and its answers. */
function copyConstructor(clone: Operation): Operation {
  const { className } = clone;
  const name = `${className}::${className}`;
  return {
    ...clone,
    name,
    signature: `${name}(${className})`,
    members: [`${className}.constructor`],
    clauses: [{ ...clone.clauses.at(-1)!, id: `${name}/exact-copy` }],
    call: (api, built) => construct(api, className, built),
  };
}

/** The operations, with a copy constructor after the `clone` of each class that has none. */
export function withCopyConstructors(operations: readonly Operation[]): Operation[] {
  const signatures = new Set(operations.map(({ signature }) => signature));
  return operations.flatMap((operation) => {
    const copy =
      operation.name.endsWith(".clone") && !operation.portOnly && copyConstructor(operation);
    return copy && !signatures.has(copy.signature) ? [operation, copy] : [operation];
  });
}
