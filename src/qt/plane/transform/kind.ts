// A transform's type, which picks the shortcuts that Qt takes. Qt works it out lazily: a change
// records only the highest type that it may have brought about, and the next call that needs the
// type looks at the elements of that type and below. So results depend on the history of calls.
import { TURN_HAS_SQUARE_ROWS } from "#release";
import { areNull, isNullDouble } from "../../../numeric/float";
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

/** The type that the elements have, if those of types above `t.pending` are passed over. */
function classify(t: QTransform): number {
  const { pending, e11, e12, e21, e22 } = t;
  if (pending >= PROJECT && !(areNull(t.e13, t.e23) && isNullDouble(t.e33 - 1))) return PROJECT;
  if (pending >= ROTATE && !areNull(e12, e21))
    return isNullDouble(TURN_HAS_SQUARE_ROWS ? e11 * e21 + e12 * e22 : e11 * e12 + e21 * e22)
      ? ROTATE
      : SHEAR;
  if (pending >= SCALE && !areNull(e11 - 1, e22 - 1)) return SCALE;
  return areNull(t.e31, t.e32) ? NONE : TRANSLATE;
}

/** A refused write costs microseconds and a test for one nanoseconds, so only the first is tried. */
let hasMetFrozen = false;

/** The rare half of {@link settle}. */
export function findAndStore(t: QTransform): number {
  const kind = classify(t);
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
  return isSettled(t) ? t.kind : findAndStore(t);
}

/** The other half. A hot caller joins the two itself, or V8 inlines both or neither. */
export function isSettled({ kind, pending }: QTransform): boolean {
  return pending < kind || pending === NONE;
}

/** What is left pending once the type has been asked for. */
export function stillPending({ kind, pending }: QTransform): number {
  return pending < kind ? pending : NONE;
}

/** Records a change that may have made the transform one of this type. */
export function mayBecome(t: QTransform, kind: number): void {
  if (t.pending < kind) t.pending = kind;
}
