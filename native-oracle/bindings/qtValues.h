// The value types that only a real Qt provides.
#pragma once

#include <QMatrix4x4>
#include <QQuaternion>
#include <QRectF>

#include "bindings/values.h"

namespace oracle {

// Qt's containers take a pair of iterators only from 5.14.
template <class List, class Items>
List listOf(const Items& items) {
  List list;
  for (const auto& item : items) list.append(item);
  return list;
}

template <>
struct Wire<QRect> : Constructed<QRect, int, int, int, int> {
  static std::string name() { return "QRect"; }
  static void write(Writer& out, QRect r) {
    oracle::write(out, r.x(), r.y(), r.width(), r.height());
  }
};

template <>
struct Wire<QRectF> : Constructed<QRectF, double, double, double, double> {
  static std::string name() { return "QRectF"; }
  static void write(Writer& out, QRectF r) {
    oracle::write(out, r.x(), r.y(), r.width(), r.height());
  }
};

template <>
struct Wire<QQuaternion> : Constructed<QQuaternion, double, double, double, double> {
  static std::string name() { return "QQuaternion"; }
  static void write(Writer& out, QQuaternion q) {
    oracle::write(out, q.scalar(), q.x(), q.y(), q.z());
  }
};

template <int size, class Matrix>
void writeRows(Writer& out, const Matrix& matrix) {
  for (int i = 0; i < size * size; ++i) out.push_back(matrix(i / size, i % size));
}

template <>
struct Wire<QMatrix3x3> {
  static std::string name() { return "QMatrix3x3"; }
  static QMatrix3x3 read(Reader& in) {
    Scalar rows[9];
    for (Scalar& element : rows) element = in.number();
    return QMatrix3x3(rows);
  }
  static void write(Writer& out, const QMatrix3x3& matrix) { writeRows<3>(out, matrix); }
};

// It arrives as the calls that build it, and leaves as its elements.
template <>
struct Wire<QMatrix4x4> {
  static std::string name() { return "QMatrix4x4"; }
  static QMatrix4x4 read(Reader& in);
  static void write(Writer& out, const QMatrix4x4& matrix) { writeRows<4>(out, matrix); }
};

}  // namespace oracle
