// The terms in which the clauses of the plane are written.
import { ordinary } from "../../core/floats";
import type { ClauseSource } from "../../core/operation";
import type { Type } from "../../core/types";

export function pageOf({ name }: Pick<Type, "name">): string {
  return `${name} Class, Qt 5.15 documentation`;
}

export type Scalar = Type<number, number>;
export type Clauses<Args, Result> = Record<string, ClauseSource<Args, Result>>;

/** Whether all are whole and small, so that sums of them are exact in either kind of class. */
export function whole(...groups: (number | number[])[]): boolean {
  return ordinary(...groups) && groups.flat().every(Number.isInteger);
}
