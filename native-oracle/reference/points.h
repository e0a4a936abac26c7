// The project's own model of QPoint and QPointF.
#pragma once

#include "reference/scalars.h"

template <class Self, class T>
class Point {
 public:
  Point() = default;
  Point(T x, T y) : x_(x), y_(y) {}

  T x() const { return x_; }
  T y() const { return y_; }
  void setX(T x) { x_ = x; }
  void setY(T y) { y_ = y; }
  bool isNull() const { return isZero(x_) && isZero(y_); }
  T manhattanLength() const { return (x_ < 0 ? -x_ : x_) + (y_ < 0 ? -y_ : y_); }
  Self transposed() const { return {y_, x_}; }
  static T dotProduct(Self a, Self b) { return a.x_ * b.x_ + a.y_ * b.y_; }

  // The binary operators are no members, so that a QPoint on the left converts to a QPointF.
  friend Self operator+(Self a, Self b) { return {a.x() + b.x(), a.y() + b.y()}; }
  friend Self operator-(Self a, Self b) { return {a.x() - b.x(), a.y() - b.y()}; }
  friend bool operator==(Self a, Self b) { return matches(a.x(), b.x()) && matches(a.y(), b.y()); }
  friend bool operator!=(Self a, Self b) { return !(a == b); }
  Self operator-() const { return {-x_, -y_}; }
  template <class K>
  Self operator*(K k) const {
    return {held(x_ * k), held(y_ * k)};
  }
  Self operator/(double k) const { return {held(x_ / k), held(y_ / k)}; }
  Self operator+=(Self b) { return self() = self() + b; }
  Self operator-=(Self b) { return self() = self() - b; }
  Self operator*=(double k) { return self() = *this * k; }
  // Unlike the plain quotient, this never saturates.
  Self operator/=(double k) {
    if constexpr (std::is_integral_v<T>) return self() = {qRound(x_ / k), qRound(y_ / k)};
    return self() = *this / k;
  }

 private:
  Self& self() { return static_cast<Self&>(*this); }

  template <class K>
  static T held(K value) {
    if constexpr (std::is_integral_v<T>) return roundedCoordinate(value);
    return value;
  }

  static bool matches(int a, int b) { return a == b; }
  static bool matches(double a, double b) {
    const bool byGap = REFERENCE_RELEASE < 512 || a == 0 || b == 0;
    return byGap ? qFuzzyIsNull(a - b) : qFuzzyCompare(a, b);
  }

  T x_ = 0;
  T y_ = 0;
};

struct QPoint : Point<QPoint, int> {
  using Point::Point;
};

struct QPointF : Point<QPointF, double> {
  using Point::Point;
  QPointF(QPoint point) : Point(point.x(), point.y()) {}
  QPoint toPoint() const { return {roundedCoordinate(x()), roundedCoordinate(y())}; }
};

inline bool qFuzzyCompare(QPointF a, QPointF b) { return a == b; }
inline bool qFuzzyIsNull(QPointF p) { return qFuzzyIsNull(p.x()) && qFuzzyIsNull(p.y()); }
