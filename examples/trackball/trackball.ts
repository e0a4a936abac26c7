// A trackball: dragging the mouse turns the scene as if it sat in a ball under the window.
// It is the port of trackball.h.
import {
  QMatrix4x4,
  QQuaternion,
  QVector3D,
  acosf,
  qBound,
  qMax,
  qRadiansToDegreesFloat,
  qSqrtFloat,
  type QPointF,
  type QSizeF,
} from "qmath3d";

export class Trackball {
  constructor(window: QSizeF) {
    this.window = window.clone(); // C++ copies.
  }

  press(at: QPointF): void {
    this.last = this.onBall(at);
  }

  drag(to: QPointF): void {
    const next = this.onBall(to);
    const axis = QVector3D.crossProduct(this.last, next);
    const cosine = qBound(-1, QVector3D.dotProduct(this.last, next), 1);
    const angle = qRadiansToDegreesFloat(acosf(cosine)); // The float overload.
    this.rotation = QQuaternion.fromAxisAndAngle(axis, angle).times(this.rotation);
    this.rotation.normalize();
    this.last = next;
  }

  view(): QMatrix4x4 {
    const matrix = new QMatrix4x4();
    matrix.translate(0, 0, -5);
    matrix.rotate(this.rotation);
    return matrix;
  }

  private onBall(p: QPointF): QVector3D {
    const { window } = this;
    const v = new QVector3D((2 * p.x()) / window.width() - 1, 1 - (2 * p.y()) / window.height(), 0);
    const rest = Math.fround(1 - v.lengthSquared()); // Arithmetic on floats rounds.
    v.setZ(qSqrtFloat(qMax(rest, 0)));
    return v.normalized();
  }

  private window: QSizeF;
  private last = new QVector3D();
  private rotation = new QQuaternion();
}
