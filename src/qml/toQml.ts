import { QMatrix4x4 } from "../qt/matrix/QMatrix4x4";
import { QPointF, isPointF } from "../qt/plane/QPointF";
import { QRectF, isRectF } from "../qt/plane/QRectF";
import { QSizeF, isSizeF } from "../qt/plane/QSizeF";
import { QQuaternion, isQuaternion } from "../qt/quaternion/QQuaternion";
import { isMatrix } from "../qt/value/matrixGuards";
import { QVector2D, isVector2D } from "../qt/vector/QVector2D";
import { QVector3D, isVector3D } from "../qt/vector/QVector3D";
import { QVector4D, isVector4D } from "../qt/vector/QVector4D";
import { refuse } from "../support/errors";
import { QmlMatrix4x4 } from "./QmlMatrix4x4";
import { QmlPoint } from "./QmlPoint";
import { QmlQuaternion } from "./QmlQuaternion";
import { QmlRect } from "./QmlRect";
import { QmlSize } from "./QmlSize";
import { QmlVector2d } from "./QmlVector2d";
import { QmlVector3d } from "./QmlVector3d";
import { QmlVector4d } from "./QmlVector4d";

/** The QML type of each C++ class that has one. */
export interface QmlTypes {
  /** `vector2d`. */
  QVector2D: QmlVector2d;
  /** `vector3d`. */
  QVector3D: QmlVector3d;
  /** `vector4d`. */
  QVector4D: QmlVector4d;
  /** `quaternion`. */
  QQuaternion: QmlQuaternion;
  /** `matrix4x4`. */
  QMatrix4x4: QmlMatrix4x4;
  /** `point`. */
  QPointF: QmlPoint;
  /** `size`. */
  QSizeF: QmlSize;
  /** `rect`. */
  QRectF: QmlRect;
}

/**
 * A copy of a C++ value as QML's type: the reverse of {@link QmlValue.toCpp}. A matrix keeps its
 * flags. Any other class throws a TypeError: widen a QPoint, QSize or QRect first.
 *
 * ```ts
 * import { QQuaternion, toQml } from "qmath3d";
 *
 * toQml(QQuaternion.fromAxisAndAngle(0, 0, 1, 180)).z; // => 1
 * ```
 *
 * @typeParam T - The C++ class.
 */
export function toQml<
  T extends
    QVector2D | QVector3D | QVector4D | QQuaternion | QMatrix4x4 | QPointF | QSizeF | QRectF,
>(value: T): QmlTypes[T["className"]];
export function toQml(value: unknown): QmlTypes[keyof QmlTypes] {
  // A constructor, unlike clone(), gives a value of another entry this entry's arithmetic.
  if (isVector2D(value)) return new QmlVector2d(new QVector2D(value));
  if (isVector3D(value)) return new QmlVector3d(new QVector3D(value));
  if (isVector4D(value)) return new QmlVector4d(new QVector4D(value));
  if (isQuaternion(value)) return new QmlQuaternion(new QQuaternion(value));
  if (isMatrix(value)) return new QmlMatrix4x4(new QMatrix4x4(value));
  if (isPointF(value)) return new QmlPoint(new QPointF(value));
  if (isSizeF(value)) return new QmlSize(new QSizeF(value));
  if (isRectF(value)) return new QmlRect(new QRectF(value));
  refuse(
    "toQml accepts one QVector2D, QVector3D, QVector4D, QQuaternion, QMatrix4x4, QPointF, QSizeF or QRectF",
    value,
  );
}
