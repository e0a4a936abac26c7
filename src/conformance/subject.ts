import type { Args, Operation } from "../../spec/core/model";
import type { Value } from "../../spec/core/types";

/**
 * What a subject makes of one case: a result, an error that fails the case, or nothing because it
 * lacks what the case needs.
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
    };

export const UNSUPPORTED = { unsupported: true } as const;

export function isValue(outcome: Outcome): outcome is Value {
  return typeof outcome !== "object" || Array.isArray(outcome);
}

/** Something that answers cases: a port under test, or a judge. */
export interface Subject {
  /** What reports call it. */
  readonly name: string;
  /** The version of glibc whose `asinf`, `acosf` and `atan2f` it calls, if it does. */
  readonly glibc?: string;
  /** @internal Set on this package's own port, of which the port-only operations are asked. */
  readonly isPackage?: boolean;
  /** Answers each case, in order. */
  run(operation: Operation, cases: readonly Args[]): Outcome[] | Promise<Outcome[]>;
  /** Frees what it holds. */
  close?(): Promise<void>;
}

/** A subject whose answers are taken to be right. */
export interface Judge extends Subject {
  /** Whether it can answer for this operation. */
  knows(operation: Operation): boolean;
}

/** Whether this C library rounds the inverse trigonometric functions loosely. */
export function hasOldLibm({ glibc }: { glibc?: string }): boolean {
  const [major, minor] = glibc?.split(".").map(Number) ?? [];
  return major === 2 && minor < 41;
}
