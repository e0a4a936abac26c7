// The project's own model of QVector2D, QVector3D and QVector4D: one template for all three.
#pragma once

#include <algorithm>
#include <array>

#include "reference/points.h"

template <int N>
class Vector {
 public:
  Vector() = default;
  Vector(Real x, Real y, Real z = 0, Real w = 0) {
    const Real given[] = {x, y, z, w};
    std::copy_n(given, N, c_.begin());
  }
  explicit Vector(QPointF point) : Vector(point.x(), point.y()) {}
  explicit Vector(QPoint point) : Vector(QPointF(point)) {}
  // From another size. The numbers fill the places that it lacks.
  template <int M>
  explicit Vector(Vector<M> other, Real next = 0, Real last = 0) {
    for (int i = 0; i < N; ++i) c_[i] = i < M ? other[i] : i == M ? next : last;
  }

  float& operator[](int i) { return c_[i]; }
  float operator[](int i) const { return c_[i]; }
  Real x() const { return c_[0]; }
  Real y() const { return c_[1]; }
  Real z() const { return c_[2]; }
  Real w() const { return c_[3]; }
  void setX(Real x) { c_[0] = x; }
  void setY(Real y) { c_[1] = y; }
  void setZ(Real z) { c_[2] = z; }
  void setW(Real w) { c_[3] = w; }

  Vector operator+(Vector b) const {
    return build([&](int i) { return c_[i] + b[i]; });
  }
  Vector operator-(Vector b) const {
    return build([&](int i) { return c_[i] - b[i]; });
  }
  Vector operator*(Vector b) const {
    return build([&](int i) { return c_[i] * b[i]; });
  }
  Vector operator/(Vector b) const {
    return build([&](int i) { return c_[i] / b[i]; });
  }
  Vector operator*(Real k) const {
    return build([&](int i) { return c_[i] * k; });
  }
  Vector operator/(Real k) const {
    return build([&](int i) { return c_[i] / k; });
  }
  Vector operator-() const {
    return build([&](int i) { return -c_[i]; });
  }
  Vector operator+=(Vector b) { return *this = *this + b; }
  Vector operator-=(Vector b) { return *this = *this - b; }
  template <class T>
  Vector operator*=(T b) {
    return *this = *this * b;
  }
  template <class T>
  Vector operator/=(T b) {
    return *this = *this / b;
  }
  bool operator==(Vector b) const { return c_ == b.c_; }
  bool operator!=(Vector b) const { return c_ != b.c_; }

  bool isNull() const { return std::all_of(c_.begin(), c_.end(), isZero<float>); }

  static Real dotProduct(Vector a, Vector b) {
    float sum = a[0] * b[0];
    for (int i = 1; i < N; ++i) sum += a[i] * b[i];
    return sum;
  }

  Real lengthSquared() const { return dotProduct(*this, *this); }

  Real length() const {
    if (kQt4) return std::sqrt(double(lengthSquared()));
    if (!kQt6) return std::sqrt(wideLengthSquared());
    if constexpr (N == 2)
      return std::hypot(c_[0], c_[1]);
    else if constexpr (N == 3)
      return scaledByLargest();
    else
      return runningScale();
  }

  Vector normalized() const { return normalizedOr(Vector()); }
  void normalize() { *this = normalizedOr(*this); }

  static Vector crossProduct(Vector a, Vector b) {
    return build([&](int i) {
      const int j = (i + 1) % 3, k = (i + 2) % 3;
      return a[j] * b[k] - a[k] * b[j];
    });
  }

  static Vector normal(Vector a, Vector b) { return crossProduct(a, b).normalized(); }
  static Vector normal(Vector a, Vector b, Vector c) { return normal(b - a, c - a); }

  Real distanceToPoint(Vector point) const { return (*this - point).length(); }
  Real distanceToPlane(Vector point, Vector unit) const { return dotProduct(*this - point, unit); }
  Real distanceToPlane(Vector a, Vector b, Vector c) const {
    return distanceToPlane(a, normal(a, b, c));
  }
  Real distanceToLine(Vector point, Vector unit) const {
    return distanceToPoint(unit.isNull() ? point : point + unit * distanceToPlane(point, unit));
  }

  QPoint toPoint() const { return {qRound(c_[0]), qRound(c_[1])}; }
  QPointF toPointF() const { return {c_[0], c_[1]}; }
  Vector<2> toVector2D() const { return Vector<2>(*this); }
  Vector<3> toVector3D() const { return Vector<3>(*this); }
  Vector<4> toVector4D() const { return Vector<4>(*this); }
  Vector<2> toVector2DAffine() const { return affine().toVector2D(); }
  Vector<3> toVector3DAffine() const { return affine().toVector3D(); }

  friend bool qFuzzyCompare(Vector a, Vector b) {
    return std::equal(a.c_.begin(), a.c_.end(), b.c_.begin(), [](float p, float q) {
      const bool byGap = REFERENCE_RELEASE >= 610 && (p == 0 || q == 0);
      return byGap ? qFuzzyIsNull(p - q) : ::qFuzzyCompare(p, q);
    });
  }

 private:
  template <class Component>
  static Vector build(Component component) {
    Vector result;
    for (int i = 0; i < N; ++i) result[i] = component(i);
    return result;
  }

  Vector affine() const { return isZero(c_[3]) ? Vector() : *this / w(); }

  double wideLengthSquared() const {
    double sum = 0;
    for (double component : c_) sum += component * component;
    return sum;
  }

  Vector normalizedOr(Vector tooShort) const {
    if (kQt6) {
      const float size = length();
      return qFuzzyIsNull(size - 1) ? *this : qFuzzyIsNull(size) ? tooShort : *this / size;
    }
    const double squared = wideLengthSquared();
    if (qFuzzyIsNull(squared - 1)) return *this;
    if (qFuzzyIsNull(squared)) return tooShort;
    return build([&](int i) { return c_[i] / std::sqrt(squared); });
  }

  // The rule of libstdc++, written out so that the reference is the same with any C++ library.
  float scaledByLargest() const {
    const float largest = std::max({std::fabs(c_[0]), std::fabs(c_[1]), std::fabs(c_[2])});
    return largest == 0 ? 0 : largest * std::sqrt(float((*this / largest).lengthSquared()));
  }

  float runningScale() const {
    if (std::any_of(c_.begin(), c_.end(), [](float c) { return std::isinf(c); })) return INFINITY;
    float scale = 0, total = 0;
    for (float component : c_) {
      const float size = std::fabs(component);
      if (size > scale) {
        total = total * (scale / size) * (scale / size) + 1;
        scale = size;
      } else if (size != 0) {
        total += (size / scale) * (size / scale);
      }
    }
    return scale * std::sqrt(total);
  }

  std::array<float, N> c_{};
};

using QVector2D = Vector<2>;
using QVector3D = Vector<3>;
using QVector4D = Vector<4>;
