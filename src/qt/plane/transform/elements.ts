// Writing all of a transform at once.
import { NONE, PROJECT } from "./kind";
import type { QTransform } from "./QTransform";

/** Sets the nine elements, and leaves the type to be found from all of them. */
// prettier-ignore
export function setElements(
  t: QTransform,
  e11: number, e12: number, e13: number,
  e21: number, e22: number, e23: number,
  e31: number, e32: number, e33: number,
): void {
  t.e11 = e11; t.e12 = e12; t.e13 = e13;
  t.e21 = e21; t.e22 = e22; t.e23 = e23;
  t.e31 = e31; t.e32 = e32; t.e33 = e33;
  t.kind = NONE;
  t.pending = PROJECT;
}

/** Copies the elements, and what is known of the type. */
// prettier-ignore
export function copy(to: QTransform, from: QTransform): void {
  to.e11 = from.e11; to.e12 = from.e12; to.e13 = from.e13;
  to.e21 = from.e21; to.e22 = from.e22; to.e23 = from.e23;
  to.e31 = from.e31; to.e32 = from.e32; to.e33 = from.e33;
  to.kind = from.kind;
  to.pending = from.pending;
}

/** Fills a new transform with the rows of another as its columns, and leaves the type to be found. */
// prettier-ignore
export function copyTransposed(to: QTransform, from: QTransform): void {
  to.e11 = from.e11; to.e12 = from.e21; to.e13 = from.e31;
  to.e21 = from.e12; to.e22 = from.e22; to.e23 = from.e32;
  to.e31 = from.e13; to.e32 = from.e23; to.e33 = from.e33;
  to.pending = PROJECT;
}
