#include "spinner.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

Spinner::Spinner(QWidget* parent) : QWidget(parent), caption("Drag to turn") {
  setMinimumSize(200, 200);
  rotation = QQuaternion::fromEulerAngles(25, -35, 0);
  startTimer(16);
}

QPointF Spinner::onScreen(const QVector3D& corner) const {
  QMatrix4x4 matrix;
  matrix.perspective(45, float(width()) / qMax(height(), 1), 0.1f, 100);
  matrix.translate(0, 0, -distance);
  matrix.rotate(rotation);
  const QVector3D seen = matrix.map(corner);
  return QPointF((1 + seen.x()) * width() / 2, (1 - seen.y()) * height() / 2);
}

void Spinner::mousePressEvent(QMouseEvent* event) {
  last = event->pos();
  velocity = QVector2D();
}

void Spinner::mouseMoveEvent(QMouseEvent* event) {
  if (!(event->buttons() & Qt::LeftButton)) return;
  velocity = QVector2D(event->pos() - last);
  last = event->pos();
  turn();
}

void Spinner::wheelEvent(QWheelEvent* event) {
  const int notches = event->angleDelta().y() / 120;
  distance = qBound(3.0f, distance * std::pow(0.9f, float(notches)), 20.0f);
  emit zoomed(distance);
  update();
}

void Spinner::timerEvent(QTimerEvent*) {
  velocity *= 0.95f;  // Friction.
  if (velocity.length() > 0.01f) turn();
}

void Spinner::turn() {
  const QVector3D axis(velocity.y(), velocity.x(), 0);
  rotation = QQuaternion::fromAxisAndAngle(axis, 0.4f * velocity.length()) * rotation;
  rotation.normalize();
  update();
}

void Spinner::paintEvent(QPaintEvent*) {
  QPainter painter(this);
  painter.drawText(rect(), Qt::AlignBottom, caption);
  // An edge of the cube joins two corners whose numbers differ in one bit.
  auto corner = [](int i) { return QVector3D(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1); };
  for (int i = 0; i < 8; i++) {
    for (int bit = 1; bit < 8; bit *= 2) {
      if (!(i & bit)) painter.drawLine(onScreen(corner(i)), onScreen(corner(i | bit)));
    }
  }
}
