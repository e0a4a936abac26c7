// A value of this package as each JavaScript peer holds it.
import { Box2, Line3, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from "three";

const vector2 = ([x, y]: number[]): Vector2 => new Vector2(x, y);
const vector3 = ([x, y, z]: number[]): Vector3 => new Vector3(x, y, z);
const box2 = ([x, y, width, height]: number[]): Box2 =>
  new Box2(new Vector2(x, y), new Vector2(x + width, y + height));
const line3 = ([x1, y1, x2, y2]: number[]): Line3 =>
  new Line3(new Vector3(x1, y1, 0), new Vector3(x2, y2, 0));

/** From a value's numbers, by its class. */
const TO_THREE = {
  QPoint: vector2,
  QPointF: vector2,
  QSize: vector2,
  QSizeF: vector2,
  QSPt2: vector2,
  QSPt2f: vector2,
  QVector2D: vector2,
  QSPt3: vector3,
  QSPt3f: vector3,
  QVector3D: vector3,
  QVector4D: (numbers: number[]) => new Vector4().fromArray(numbers),
  QQuaternion: ([w, x, y, z]: number[]) => new Quaternion(x, y, z, w),
  QRect: box2,
  QRectF: box2,
  QLine: line3,
  QLineF: line3,
  QMatrix3x3: (rows: number[]) => new Matrix3().fromArray(rows).transpose(),
  // QTransform is for row vectors, so its rows are three.js's columns.
  QTransform: (rows: number[]) => new Matrix3().fromArray(rows),
  QMatrix4x4: (rows: number[]) => new Matrix4().fromArray(rows).transpose(),
};

type Known = keyof typeof TO_THREE;

export type InThree<T> = T extends { className: infer Name extends Known }
  ? ReturnType<(typeof TO_THREE)[Name]>
  : T;

/** gl-matrix and wgpu-matrix hold everything in a Float32Array. */
export type Packed<T> = T extends { className: Known } ? Float32Array : T;

/** A value of any other class, or a number, comes back as it is. */
export function inThree(value: unknown): unknown {
  const ours = value as { className: Known; toTuple?(): number[] };
  if (!(ours.className in TO_THREE)) return value;
  return TO_THREE[ours.className](ours.toTuple?.() ?? Object.values(value as number[]));
}

export function packed(value: unknown): unknown {
  const held = inThree(value) as Vector3;
  return held === value ? value : new Float32Array(held.toArray());
}
