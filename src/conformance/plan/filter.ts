// Selecting clauses by class, operation or clause id.
import type { Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { operations } from "../../../spec/index";
import { CannotRun, excerpt } from "../errors";
import { addedClauses } from "./addedClauses";

function allClauses(operation: Operation): Clause[] {
  return [...operation.clauses, ...addedClauses(operation)];
}

export function namesOf(operation: Operation, clause: Clause): string[] {
  return [operation.className, operation.name, operation.signature, clause.id];
}

export function isNamed(names: readonly string[], operation: Operation, clause: Clause): boolean {
  return namesOf(operation, clause).some((name) => names.includes(name));
}

/**
 * What could have been meant: the clauses of its operation, the operations of its class, or the
 * classes.
 */
function alternatives(name: string): string {
  const listed = (kind: string, names: string[]): string =>
    `${kind}: ${[...new Set(names)].join(", ")}`;
  const [operationName] = name.split(/[/(]/);
  const overloads = operations.filter((operation) => operation.name === operationName);
  if (overloads.length > 0 && name.includes("("))
    return listed(
      "Its overloads are",
      overloads.map(({ signature }) => signature),
    );
  if (overloads.length > 0)
    return listed(
      "Its clauses are",
      overloads.flatMap(allClauses).map(({ id }) => id),
    );
  const [className] = operationName.split(/\.|::/);
  const members = operations.filter((operation) => operation.className === className);
  if (members.length > 0)
    return listed(
      `The operations of ${className} are`,
      members.map((operation) => operation.name),
    );
  const free = operations.filter((operation) => operation.className === "functions");
  return `${listed(
    "The classes are",
    operations.map((operation) => operation.className),
  )}\n${listed(
    "The functions are",
    free.map((operation) => operation.name),
  )}`;
}

let allNames: Set<string> | undefined;

/** Throws, with the valid names, unless `name` is a class, operation, signature or clause id. */
export function checkName(name: string, place = ""): void {
  allNames ??= new Set(
    operations.flatMap((operation) =>
      allClauses(operation).flatMap((clause) => namesOf(operation, clause)),
    ),
  );
  if (!allNames.has(name)) {
    throw new CannotRun(
      `${place}"${excerpt(name, 80)}" is no class, operation or clause id.\n${alternatives(name)}`,
    );
  }
}

/**
 * The operations with a clause that `filter` names, or all if it is empty, each with those clauses.
 */
export function select(
  filter: readonly string[],
  release?: Release,
  added: (operation: Operation) => Clause[] = () => [],
): [Operation, Clause[]][] {
  for (const name of filter) checkName(name);
  const names = new Set(filter);
  return operations.flatMap((operation): [Operation, Clause[]][] => {
    const clauses = [...operation.clauses, ...added(operation)].filter(
      (clause) =>
        (!release || clause.releases.includes(release)) &&
        (names.size === 0 || namesOf(operation, clause).some((name) => names.has(name))),
    );
    return clauses.length > 0 ? [[operation, clauses]] : [];
  });
}
