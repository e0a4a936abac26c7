// How each Qt value type crosses a stream.
import type { QMatrix4x4 } from "#matrix";
import { QREAL_IS_DOUBLE } from "#release";
import { isRect } from "../plane/QRect";
import { isEitherMatrix } from "../value/matrixGuards";
import type { QtValue } from "../value/QtValue";
import type { PrimitiveStream } from "./PrimitiveStream";

export type ValueClass = new () => QtValue;

type Layout = [count: number, kind: "Float" | "Double" | "Int32"];

function layoutOf(className: unknown): Layout | undefined {
  const real = QREAL_IS_DOUBLE ? "Double" : "Float";
  switch (className) {
    case "QVector2D":
      return [2, real];
    case "QVector3D":
      return [3, real];
    case "QVector4D":
    case "QQuaternion":
      return [4, real];
    case "QMatrix4x4":
      return [16, real];
    case "QMatrix3x3":
      return [9, "Double"];
    case "QPoint":
      return [2, "Int32"];
    case "QPointF":
      return [2, "Double"];
    case "QRect":
      return [4, "Int32"];
    case "QRectF":
      return [4, "Double"];
  }
  return undefined;
}

export function isStreamable(value: unknown): value is QtValue {
  return layoutOf((value as QtValue | null | undefined)?.className) !== undefined;
}

export function writeValue(stream: PrimitiveStream, value: QtValue): void {
  const [, kind] = layoutOf(value.className)!;
  // A QRect is stored by its edges, not its size.
  const numbers = isRect(value) ? [value.x1, value.y1, value.x2, value.y2] : value.toTuple();
  for (const item of numbers) stream[`write${kind}`](item);
}

export function readValue(stream: PrimitiveStream, type: ValueClass): QtValue {
  const { className } = type.prototype as QtValue;
  const [count, kind] = layoutOf(className)!;
  const numbers = Array.from({ length: count }, () => stream[`read${kind}`]());
  const construct = type as new (...args: unknown[]) => QtValue;
  const value = count > 4 ? new construct(numbers) : new construct(...numbers);
  if (isRect(value)) value.setCoords(numbers[0], numbers[1], numbers[2], numbers[3]);
  if (isEitherMatrix(value)) (value as QMatrix4x4).optimize();
  return value;
}
