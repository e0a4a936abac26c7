// Arguments are recognized by `className`, not `instanceof`. That lets values pass between entries
// and between the ESM and CommonJS builds, keeps unused classes out of bundles, and is faster.
// Each class has its own function so that each property lookup sees one class.
import type { QMatrix3x3 } from "../quaternion/QMatrix3x3";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import type { QPoint } from "../plane/QPoint";
import type { QPointF } from "../plane/QPointF";
import type { QQuaternion } from "../quaternion/QQuaternion";
import type { QRect } from "../plane/QRect";
import type { QRectF } from "../plane/QRectF";
import type { QVariant } from "../value/QVariant";
import type { QVector2D } from "../vector/QVector2D";
import type { QVector3D } from "../vector/QVector3D";
import type { QVector4D } from "../vector/QVector4D";

type Named = { className?: unknown } | null | undefined;

export function isVector2D(value: unknown): value is QVector2D {
  return (value as Named)?.className === "QVector2D";
}

export function isVector3D(value: unknown): value is QVector3D {
  return (value as Named)?.className === "QVector3D";
}

export function isVector4D(value: unknown): value is QVector4D {
  return (value as Named)?.className === "QVector4D";
}

export function isPoint(value: unknown): value is QPoint {
  return (value as Named)?.className === "QPoint";
}

export function isPointF(value: unknown): value is QPointF {
  return (value as Named)?.className === "QPointF";
}

export function isRect(value: unknown): value is QRect {
  return (value as Named)?.className === "QRect";
}

export function isRectF(value: unknown): value is QRectF {
  return (value as Named)?.className === "QRectF";
}

export function isQuaternion(value: unknown): value is QQuaternion {
  return (value as Named)?.className === "QQuaternion";
}

export function isMatrix3x3(value: unknown): value is QMatrix3x3 {
  return (value as Named)?.className === "QMatrix3x3";
}

export function isEitherPoint(value: unknown): value is QPoint | QPointF {
  return isPoint(value) || isPointF(value);
}

export function isEitherRect(value: unknown): value is QRect | QRectF {
  return isRect(value) || isRectF(value);
}

/** True for a matrix of any release, 4.8's doubles included. */
export function isEitherMatrix(value: unknown): boolean {
  return (value as Named)?.className === "QMatrix4x4";
}

/** True for a matrix of Qt 5 or 6. */
export function isMatrix(value: unknown): value is QMatrix4x4 {
  return isEitherMatrix(value) && (value as QMatrix4x4).flagBits !== undefined;
}

export function isVariant(value: unknown): value is QVariant {
  return (value as Named)?.className === "QVariant";
}

// Typed arrays go by their tag, because `instanceof` fails for those of another realm, as in Jest.
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | null | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}
