import type { QtValue } from "./QtValue";
import { QVariant } from "./QVariant";

export type { QVariant };

/** What `toVariant` gives. */
export function variantOf(value: QtValue): QVariant {
  return new QVariant(value);
}
