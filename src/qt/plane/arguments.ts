// Argument checks that the plane's classes share.
import { isBox } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { claim } from "../../support/writing";
import { QPoint, isPoint } from "./QPoint";
import { QPointF, isEitherPoint } from "./QPointF";

/** Refuses anything but four numbers. */
export function fourNumbers(member: string, a: unknown, b: unknown, c: unknown, d: unknown): void {
  if (
    typeof a !== "number" ||
    typeof b !== "number" ||
    typeof c !== "number" ||
    typeof d !== "number"
  )
    refuse(`${member} accepts four numbers`, a, b, c, d);
}

/** Writes four results through C++'s pointers, or none if a box is wrong. */
export function fillBoxes(member: string, boxes: unknown[], values: number[]): void {
  if (!boxes.every(isBox)) refuse(`${member} accepts four boxes, such as { value: 0 }`, ...boxes);
  for (const box of boxes) claim(box, "value");
  for (let i = 0; i < 4; i++) boxes[i].value = values[i];
}

function refuseEnum(accepted: string, value: unknown): never {
  if (typeof value !== "number") refuse(accepted, value);
  throw new RangeError(`${accepted}; got ${value}`);
}

/** Returns `mode` if it is a `Qt::AspectRatioMode`. */
export function aspectRatioMode(member: string, mode: unknown): number {
  if (mode === 0 || mode === 1 || mode === 2) return mode;
  refuseEnum(
    `${member} accepts Qt.IgnoreAspectRatio, Qt.KeepAspectRatio or Qt.KeepAspectRatioByExpanding as mode`,
    mode,
  );
}

/** Returns `rule` if it is a `Qt::FillRule`. */
export function fillRule(member: string, rule: unknown): number {
  if (rule === 0 || rule === 1) return rule;
  refuseEnum(`${member} accepts Qt.OddEvenFill or Qt.WindingFill as fill rule`, rule);
}

/** The point that two numbers or one QPoint stand for. It may be the argument itself. */
export function offset(member: string, a: unknown, b: unknown): QPoint {
  if (typeof a === "number" && typeof b === "number") return new QPoint(a, b);
  if (isPoint(a) && b === undefined) return a;
  refuse(`${member} accepts (number, number) or (QPoint)`, a, b);
}

/** The same where C++ takes doubles or a QPointF. */
export function offsetF(member: string, a: unknown, b: unknown): QPointF | QPoint {
  if (typeof a === "number" && typeof b === "number") return new QPointF(a, b);
  if (isEitherPoint(a) && b === undefined) return a;
  refuse(`${member} accepts (number, number), (QPointF) or (QPoint)`, a, b);
}

/** Returns the only argument of `member` if it is a QPoint. */
export function point(member: string, value: unknown): QPoint {
  return isPoint(value) ? value : refuse(`${member} accepts (QPoint)`, value);
}

/** Returns the only argument of `member` if it is a point of either kind. */
export function pointF(member: string, value: unknown): QPointF | QPoint {
  return isEitherPoint(value) ? value : refuse(`${member} accepts (QPointF) or (QPoint)`, value);
}
