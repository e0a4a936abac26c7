#pragma once

#include <QMatrix4x4>
#include <QWidget>

// Shows a shape that the mouse turns and the wheel zooms. Let go while dragging, and it spins on.
class Spinner : public QWidget {
  Q_OBJECT

 public:
  explicit Spinner(QWidget* parent = nullptr);

  // Where a corner of the shape is drawn, in pixels.
  QPointF onScreen(const QVector3D& corner) const;

 signals:
  void zoomed(float distance);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void timerEvent(QTimerEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void turn();

  QQuaternion rotation;
  QVector2D velocity;  // In pixels an event.
  QPoint last;
  float distance = 5;
  QString caption;
};
