// A trackball: dragging the mouse turns the scene as if it sat in a ball under the window.
// trackball.ts is its port.
#pragma once

#include <QMatrix4x4>
#include <QSizeF>
#include <QtMath>

class Trackball {
 public:
  explicit Trackball(QSizeF window) : window(window) {}

  void press(QPointF at) { last = onBall(at); }

  void drag(QPointF to) {
    const QVector3D next = onBall(to);
    const QVector3D axis = QVector3D::crossProduct(last, next);
    const float cosine = qBound(-1.0f, QVector3D::dotProduct(last, next), 1.0f);
    const float angle = qRadiansToDegrees(acosf(cosine));
    rotation = QQuaternion::fromAxisAndAngle(axis, angle) * rotation;
    rotation.normalize();
    last = next;
  }

  QMatrix4x4 view() const {
    QMatrix4x4 matrix;
    matrix.translate(0, 0, -5);
    matrix.rotate(rotation);
    return matrix;
  }

 private:
  QVector3D onBall(QPointF p) const {
    QVector3D v(2 * p.x() / window.width() - 1, 1 - 2 * p.y() / window.height(), 0);
    const float rest = 1 - v.lengthSquared();
    v.setZ(qSqrt(qMax(rest, 0.0f)));
    return v.normalized();
  }

  QSizeF window;
  QVector3D last;
  QQuaternion rotation;
};
