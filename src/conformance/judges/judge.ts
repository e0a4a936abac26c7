import type { Operation } from "../../../spec/core/model";
import type { Subject } from "../subjects/subject";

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
