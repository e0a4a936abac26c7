import type { Named } from "../../support/arguments";
import type { QSPt2f } from "./QSPt2f";
import type { QSPt3f } from "./QSPt3f";

/** A point on the canvas, with or without its depth. Calls that take either ignore the depth. */
export type CanvasPoint = QSPt2f | QSPt3f;

export function isCanvasPoint(value: unknown): value is CanvasPoint {
  const className = (value as Named)?.className;
  return className === "QSPt2f" || className === "QSPt3f";
}
