// A 2D view that pans, zooms and turns about the cursor, and finds the shape under it.
// view.ts is its port.
#pragma once

#include <QList>
#include <QTransform>
#include <QtMath>

class View {
 public:
  QTransform toWindow;

  void pan(QPointF by) { toWindow *= QTransform::fromTranslate(by.x(), by.y()); }

  void zoom(QPointF cursor, double factor) {
    const double scale = toWindow.map(QLineF(0, 0, 1, 0)).length();
    const double allowed = qBound(0.25, scale * factor, 8.0) / scale;
    about(cursor, QTransform::fromScale(allowed, allowed));
  }

  void turn(QPointF cursor, double degrees) { about(cursor, QTransform().rotate(degrees)); }

  // The part of the scene to draw.
  QRectF visible(QRectF window) const { return toWindow.inverted().mapRect(window); }

  // The index of the topmost shape under the cursor, or -1.
  int hit(QPointF cursor, const QList<QPolygonF>& shapes) const {
    const QPointF at = toWindow.inverted().map(cursor);
    for (int i = shapes.size() - 1; i >= 0; --i) {
      if (shapes[i].containsPoint(at, Qt::OddEvenFill)) return i;
    }
    return -1;
  }

 private:
  void about(QPointF cursor, const QTransform& change) {
    pan(-cursor);
    toWindow *= change;
    pan(cursor);
  }
};
