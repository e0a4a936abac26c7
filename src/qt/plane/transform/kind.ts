// A transform's type, which picks the shortcuts that Qt takes. Qt works it out lazily: a change
// records only the highest type that it may have brought about, and the next call that needs the
// type looks at the elements of that type and below. So results depend on the history of calls.
import { TURN_HAS_SQUARE_ROWS } from "#release";
import { DOUBLE_NULL } from "../../../numeric/float";
import { isReadOnlyView } from "../../../support/writing";
import type { QTransform } from "./QTransform";

export const NONE = 0;
export const TRANSLATE = 1;
export const SCALE = 2;
export const ROTATE = 4;
export const SHEAR = 8;
export const PROJECT = 16;

/** The name of each type. */
export function kindName(kind: unknown): string | undefined {
  const names = ["TxNone", "TxTranslate", "TxScale", "TxRotate", "TxShear", "TxProject"];
  return names[[NONE, TRANSLATE, SCALE, ROTATE, SHEAR, PROJECT].indexOf(kind as number)];
}

/** A refused write costs microseconds and a test for one nanoseconds, so only the first is tried. */
let hasMetFrozen = false;

/**
 * The rare half of {@link settle}: the type that the elements have, if those of types above `t.pending`
 * are passed over. It is written out in full, and so is too long for V8 to inline. That leaves a
 * caller's loop the room for its arithmetic.
 */
function findAndStore(t: QTransform): number {
  const { 0: m11, 1: m12, 2: m13 } = t.m;
  const { 3: m21, 4: m22, 5: m23 } = t.m;
  const { 6: m31, 7: m32, 8: m33 } = t.m;
  let kind: number;
  if (
    t.pending >= PROJECT &&
    !(
      Math.abs(m13) <= DOUBLE_NULL &&
      Math.abs(m23) <= DOUBLE_NULL &&
      Math.abs(m33 - 1) <= DOUBLE_NULL
    )
  ) {
    kind = PROJECT;
  } else if (
    t.pending >= ROTATE &&
    !(Math.abs(m12) <= DOUBLE_NULL && Math.abs(m21) <= DOUBLE_NULL)
  ) {
    const skew = TURN_HAS_SQUARE_ROWS ? m11 * m21 + m12 * m22 : m11 * m12 + m21 * m22;
    kind = Math.abs(skew) <= DOUBLE_NULL ? ROTATE : SHEAR;
  } else if (
    t.pending >= SCALE &&
    !(Math.abs(m11 - 1) <= DOUBLE_NULL && Math.abs(m22 - 1) <= DOUBLE_NULL)
  ) {
    kind = SCALE;
  } else if (Math.abs(m31) <= DOUBLE_NULL && Math.abs(m32) <= DOUBLE_NULL) {
    kind = NONE;
  } else {
    kind = TRANSLATE;
  }
  if (hasMetFrozen && Object.isFrozen(t)) return kind;
  try {
    if (isReadOnlyView(t)) return kind;
    t.kind = kind;
    t.pending = NONE;
  } catch {
    hasMetFrozen = true;
  }
  return kind;
}

/**
 * The type. As in Qt, asking for it stores it, but a frozen or read-only transform cannot keep it:
 * so use what this returns, and never `t.kind`.
 */
export function settle(t: QTransform): number {
  const { kind, pending } = t;
  return pending < kind || pending === NONE ? kind : findAndStore(t);
}

/** What is left pending once the type has been asked for. */
export function stillPending({ kind, pending }: QTransform): number {
  return pending < kind ? pending : NONE;
}
