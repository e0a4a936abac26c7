// How sizes, margins, lines and polygons cross. Only a real Qt provides them.
#pragma once

#include <QLineF>
#include <QMargins>
#include <QPolygonF>
#include <QSizeF>

#include "bindings/qtValues.h"

namespace oracle {

template <>
struct Wire<QSize> : Constructed<QSize, int, int> {
  static std::string name() { return "QSize"; }
  static void write(Writer& out, QSize s) { oracle::write(out, s.width(), s.height()); }
};

template <>
struct Wire<QSizeF> : Constructed<QSizeF, double, double> {
  static std::string name() { return "QSizeF"; }
  static void write(Writer& out, QSizeF s) { oracle::write(out, s.width(), s.height()); }
};

template <>
struct Wire<QMargins> : Constructed<QMargins, int, int, int, int> {
  static std::string name() { return "QMargins"; }
  static void write(Writer& out, QMargins m) {
    oracle::write(out, m.left(), m.top(), m.right(), m.bottom());
  }
};

#if QT_SINCE(5, 3)
template <>
struct Wire<QMarginsF> : Constructed<QMarginsF, double, double, double, double> {
  static std::string name() { return "QMarginsF"; }
  static void write(Writer& out, QMarginsF m) {
    oracle::write(out, m.left(), m.top(), m.right(), m.bottom());
  }
};
#endif

template <>
struct Wire<QLine> : Constructed<QLine, int, int, int, int> {
  static std::string name() { return "QLine"; }
  static void write(Writer& out, QLine l) { oracle::write(out, l.x1(), l.y1(), l.x2(), l.y2()); }
};

template <>
struct Wire<QLineF> : Constructed<QLineF, double, double, double, double> {
  static std::string name() { return "QLineF"; }
  static void write(Writer& out, QLineF l) { oracle::write(out, l.x1(), l.y1(), l.x2(), l.y2()); }
};

template <>
struct Wire<QPolygon> : ListWire<QPolygon> {
  static std::string name() { return "QPolygon"; }
};

template <>
struct Wire<QPolygonF> : ListWire<QPolygonF> {
  static std::string name() { return "QPolygonF"; }
};

}  // namespace oracle
