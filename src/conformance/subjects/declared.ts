// A port's own list of what it has, which spares the harness any guess.
import type { Operation } from "../../../spec/core/model";
import { operations } from "../../../spec/index";
import { CannotRun, excerpt } from "../errors";
import { checkName } from "../plan/filter";

/** Reads a port's `signatures`: each is a signature, or a name that stands for all its overloads. */
export function declaredOperations(signatures: unknown): ReadonlySet<Operation> | undefined {
  if (signatures === undefined || signatures === null) return undefined;
  if (!Array.isArray(signatures) || signatures.some((name) => typeof name !== "string"))
    throw new CannotRun(
      '"signatures" must be an array of strings, such as "QVector3D.length(QVector3D)".',
    );
  const named = [...new Set<string>(signatures)].flatMap((name) => {
    checkName(name, 'In "signatures", ');
    const found = operations.filter((one) => one.signature === name || one.name === name);
    if (found.length > 0) return found;
    throw new CannotRun(
      `In "signatures", "${excerpt(name, 80)}" is no signature, nor an operation's name.`,
    );
  });
  return new Set(named);
}
