import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import type { Value } from "../../../spec/core/types";
import { excerpt } from "../errors";
import type { Level } from "../plan/levels";

/**
 * What a subject makes of one case: a result, an error that fails the case, or nothing, because what
 * the case needs is absent. The protocol and the report's JSON spell that `unsupported`.
 */
export type Outcome =
  | Value
  | {
      /** What went wrong. */
      error: string;
    }
  | {
      /** Always true. */
      unsupported: true;
      /** Why, for the report. */
      reason?: string;
    };

export type Absent = Extract<Outcome, { unsupported: true }>;

export const ABSENT = { unsupported: true } as const;

/** The reason for an absence that was inferred from what the port does, and so may be a fault. */
export const TAKEN_AS_ABSENT =
  "Taken as absent, since another overload works and these always throw or leave an argument unread; to be sure, declare the port's signatures";

/** What is asked about a port's objects, and by which standard. */
export interface ObjectQuestion {
  about: "value semantics" | "state";
  release: Release;
  level?: Level;
}

export function isValue(outcome: Outcome): outcome is Value {
  return typeof outcome !== "object" || Array.isArray(outcome);
}

export function isAbsent(outcome: Outcome): outcome is Absent {
  return !isValue(outcome) && "unsupported" in outcome;
}

export function absentFor(reason: unknown): Absent {
  return typeof reason === "string" ? { unsupported: true, reason: excerpt(reason) } : ABSENT;
}

/** Something that answers cases: a port under test, or a judge. */
export interface Subject {
  /** What reports call it. */
  readonly name: string;
  /** The version of glibc whose `asinf`, `acosf` and `atan2f` it calls, if it does. */
  readonly glibc?: string;
  /** @internal Set on this package's own port, of which the port-only operations are asked. */
  readonly isPackage?: boolean;
  /** @internal What a module exports, for a report on one that has nothing to test. */
  readonly exports?: readonly string[];
  /** @internal Says that it has none of an operation, which spares the cases. */
  absence?(operation: Operation): Absent | undefined | Promise<Absent | undefined>;
  /** @internal The operations that it declares that it has, if it does. */
  readonly declared?: ReadonlySet<Operation>;
  /** @internal For classes: what is wrong with the objects of the call on each input, or "". */
  objectFaults?(
    operation: Operation,
    cases: readonly Args[],
    question: ObjectQuestion,
  ): Outcome[] | Promise<Outcome[]>;
  /** Answers each case, in order. */
  run(operation: Operation, cases: readonly Args[]): Outcome[] | Promise<Outcome[]>;
  /** Frees what it holds. */
  close?(): Promise<void>;
}
