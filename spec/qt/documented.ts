// Gathers in one place what a class's page says of operations that are defined elsewhere.
import { allNear, ordinary } from "../core/floats";
import type { Args, Operation } from "../core/model";
import { toClause, type ClauseSource } from "../core/operation";
import type { Range } from "../core/releases";
import type { Value } from "../core/types";

/** A clause for the operation with this signature, and its label. */
export type Addition = [signature: string, label: string, clause: ClauseSource<never, never>];

export function numbersOf(value: Value): number[] {
  return ([value] as unknown[]).flat(3).filter((x) => typeof x === "number");
}

/**
 * The clause that a result is what a formula gives in real numbers, on ordinary input. The formula
 * gives undefined where the clause says nothing. `example` must be an input on which it is exact.
 */
export function formula<Given extends Args>(
  says: string,
  example: Given,
  ideal: (...args: Given) => number | number[] | undefined,
): ClauseSource<never, never> {
  const clause: ClauseSource<Given, number | number[]> = {
    says,
    when: (args) => ordinary(numbersOf(args)) && ideal(...args) !== undefined,
    holds(args, found) {
      // Sums may cancel, so the error is measured against the formula on the terms' sizes.
      const terms = [
        ...numbersOf(ideal(...args)!),
        ...numbersOf(ideal(...(sizes(args) as Given)) ?? []),
      ];
      const scale = 4 * Math.max(...terms.map(Math.abs));
      return allNear(numbersOf(found), numbersOf(ideal(...args)!), scale);
    },
    examples: [[example, ideal(...example)!]],
  };
  return clause as never;
}

function sizes(value: Value): Value {
  if (typeof value === "object") return value.map(sizes);
  return typeof value === "number" ? Math.abs(value) : value;
}

/**
 * The operations, in which the clauses with the ids in `stated` cite `page`, as do the additions.
 * A name that matches nothing throws.
 */
export function documentedIn(
  page: string,
  stated: readonly string[],
  additions: readonly Addition[],
): (operations: readonly Operation[]) => Operation[] {
  return (operations) => {
    const unused = new Set([...stated, ...additions.map(([signature]) => signature)]);
    const all = operations.map((operation): Operation => {
      const { name, signature, releases } = operation;
      const own = operation.clauses.map((clause) => {
        const id = clause.id.replace(/-in-doubles$/, "");
        unused.delete(id);
        return stated.includes(id) ? { ...clause, page, basis: "documented" as const } : clause;
      });
      const added = additions
        .filter(([wanted]) => wanted === signature)
        .map(([, label, source]) =>
          toClause(`${name}/${label}`, { ...source, page, isLate: true }, releases as Range),
        );
      unused.delete(signature);
      return { ...operation, clauses: [...own.slice(0, -1), ...added, ...own.slice(-1)] };
    });
    if (unused.size > 0) throw new Error(`The spec has no ${[...unused].join(", ")}`);
    return all;
  };
}
