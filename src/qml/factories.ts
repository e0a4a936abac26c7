// The functions of QML's `Qt` object that make values.
import { QML_CONVERTS_ITEMS } from "#release";
import { QMatrix4x4 } from "../qt/matrix/QMatrix4x4";
import { QPointF } from "../qt/plane/QPointF";
import { QRectF } from "../qt/plane/QRectF";
import { QSizeF } from "../qt/plane/QSizeF";
import { QQuaternion } from "../qt/quaternion/QQuaternion";
import { QVector2D } from "../qt/vector/QVector2D";
import { QVector3D } from "../qt/vector/QVector3D";
import { QVector4D } from "../qt/vector/QVector4D";
import { refuse } from "../support/errors";
import { countOf, reals } from "./arguments";
import { QmlMatrix4x4 } from "./QmlMatrix4x4";
import { QmlPoint } from "./QmlPoint";
import { QmlQuaternion } from "./QmlQuaternion";
import { QmlRect } from "./QmlRect";
import { QmlSize } from "./QmlSize";
import { QmlVector2d } from "./QmlVector2d";
import { QmlVector3d } from "./QmlVector3d";
import { QmlVector4d } from "./QmlVector4d";

/** A vector, with each number rounded to float32. Another count throws a TypeError. */
export function vector2d(x: number, y: number): QmlVector2d;
export function vector2d(...args: unknown[]): QmlVector2d {
  const [x, y] = reals("Qt.vector2d", args, 2);
  return new QmlVector2d(new QVector2D(x, y));
}

/** A vector, with each number rounded to float32. Another count throws a TypeError. */
export function vector3d(x: number, y: number, z: number): QmlVector3d;
export function vector3d(...args: unknown[]): QmlVector3d {
  const [x, y, z] = reals("Qt.vector3d", args, 3);
  return new QmlVector3d(new QVector3D(x, y, z));
}

/** A vector, with each number rounded to float32. Another count throws a TypeError. */
export function vector4d(x: number, y: number, z: number, w: number): QmlVector4d;
export function vector4d(...args: unknown[]): QmlVector4d {
  const [x, y, z, w] = reals("Qt.vector4d", args, 4);
  return new QmlVector4d(new QVector4D(x, y, z, w));
}

/** A quaternion, with each number rounded to float32. Another count throws a TypeError. */
export function quaternion(scalar: number, x: number, y: number, z: number): QmlQuaternion;
export function quaternion(...args: unknown[]): QmlQuaternion {
  const [scalar, x, y, z] = reals("Qt.quaternion", args, 4);
  return new QmlQuaternion(new QQuaternion(scalar, x, y, z));
}

/** A point, in doubles. Another count throws a TypeError. */
export function point(x: number, y: number): QmlPoint;
export function point(...args: unknown[]): QmlPoint {
  const [x, y] = reals("Qt.point", args, 2);
  return new QmlPoint(new QPointF(x, y));
}

/** A size, in doubles. Another count throws a TypeError. */
export function size(width: number, height: number): QmlSize;
export function size(...args: unknown[]): QmlSize {
  const [width, height] = reals("Qt.size", args, 2);
  return new QmlSize(new QSizeF(width, height));
}

/** A rectangle from its top left corner and its size, in doubles. Another count throws a TypeError. */
export function rect(x: number, y: number, width: number, height: number): QmlRect;
export function rect(...args: unknown[]): QmlRect {
  const [x, y, width, height] = reals("Qt.rect", args, 4);
  return new QmlRect(new QRectF(x, y, width, height));
}

/** The identity. */
export function matrix4x4(): QmlMatrix4x4;
/** A matrix from a plain array of 16 numbers, row by row. A typed array throws a TypeError. */
export function matrix4x4(values: readonly number[]): QmlMatrix4x4;
/** A matrix from 16 numbers, row by row, each rounded to float32. */
// prettier-ignore
export function matrix4x4(
  m11: number, m12: number, m13: number, m14: number,
  m21: number, m22: number, m23: number, m24: number,
  m31: number, m32: number, m33: number, m34: number,
  m41: number, m42: number, m43: number, m44: number,
): QmlMatrix4x4;
export function matrix4x4(...args: unknown[]): QmlMatrix4x4 {
  if (args.length < 16 && countOf(args) === 0) return new QmlMatrix4x4();
  const values = args.length < 16 && countOf(args) === 1 ? items(args[0]) : args;
  return new QmlMatrix4x4(new QMatrix4x4(reals("Qt.matrix4x4", values, 16)));
}

function items(array: unknown): unknown[] {
  if (Array.isArray(array) && array.length === 16) {
    // Spreading fills the holes of a sparse array.
    const values: unknown[] = [...array];
    if (QML_CONVERTS_ITEMS || values.every((value) => typeof value === "number")) return values;
  }
  refuse("Qt.matrix4x4 accepts (), 16 numbers, or a plain array of 16 numbers", array);
}
