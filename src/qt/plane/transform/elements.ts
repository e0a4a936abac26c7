// How a transform holds its elements, and writing all of them at once. They are one array, because
// V8 allocates each field that holds a double apart, which makes a new transform twice as dear.
import { refuseReadOnlyView } from "../../../support/writing";
import { NONE, PROJECT } from "./kind";
import type { QTransform } from "./QTransform";

/** m11, m12, m13, m21 and so on, row by row. */
export type Elements = number[];

/** Made as a QMatrix4x4's are, and for the same reasons. */
export function identityElements(): Elements {
  const m = Array<number>(1, -0, 0, 0, 1, 0, 0, 0, 1);
  m[1] = 0;
  return m;
}

/**
 * Sets what is pending, and gives the elements to be changed. That comes first because it is what a
 * frozen transform refuses: its array stays open.
 */
export function writable(t: QTransform, pending: number): Elements {
  refuseReadOnlyView(t);
  t.pending = pending;
  return t.m;
}

/** The elements, for a change that may make the transform one of this type. */
export function becoming(t: QTransform, kind: number): Elements {
  return writable(t, t.pending < kind ? kind : t.pending);
}

/** Sets the nine elements, and leaves the type to be found from all of them. */
export function setElements(t: QTransform, values: readonly number[]): void {
  const m = writable(t, PROJECT);
  t.kind = NONE;
  for (let i = 0; i < 9; i++) m[i] = values[i];
}

export function setIdentity(t: QTransform): void {
  const m = writable(t, NONE);
  t.kind = NONE;
  m[0] = m[4] = m[8] = 1;
  m[1] = m[2] = m[3] = m[5] = m[6] = m[7] = 0;
}

/** Copies the elements, and what is known of the type. */
// prettier-ignore
export function copy(to: QTransform, { m: from, kind, pending }: QTransform): void {
  const m = writable(to, pending);
  to.kind = kind;
  m[0] = from[0]; m[1] = from[1]; m[2] = from[2];
  m[3] = from[3]; m[4] = from[4]; m[5] = from[5];
  m[6] = from[6]; m[7] = from[7]; m[8] = from[8];
}

/** Writes the rows of `from` as the columns of another array. */
// prettier-ignore
export function copyTransposed(to: Elements, from: Elements): void {
  to[0] = from[0]; to[1] = from[3]; to[2] = from[6];
  to[3] = from[1]; to[4] = from[4]; to[5] = from[7];
  to[6] = from[2]; to[7] = from[5]; to[8] = from[8];
}
