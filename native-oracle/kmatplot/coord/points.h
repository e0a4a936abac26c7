// Points and rectangles. Like all of this model, it is the project's own C++, not KMatplot's.
#pragma once

// Left to itself, clang's optimizer turns `size < 0 ? pos : pos + size` into a sum with a maximum,
// which can have the wrong zero. This makes it keep each branch as it is written.
#ifdef __clang__
#pragma clang fp exceptions(strict)
#endif

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <vector>

namespace kmatplot {

template <class T, size_t N>
struct Point : std::array<T, N> {
  friend Point operator+(Point a, const Point& b) {
    for (size_t i = 0; i < N; ++i) a[i] += b[i];
    return a;
  }
  friend Point operator-(Point a, const Point& b) {
    for (size_t i = 0; i < N; ++i) a[i] -= b[i];
    return a;
  }
  friend Point operator*(Point a, T factor) {
    for (T& x : a) x *= factor;
    return a;
  }
};

template <size_t N>
using Doubles = Point<double, N>;
using Pt2f = Doubles<2>;
using Pt3f = Doubles<3>;

enum Axis { X, Y, Z };

template <class Numbers>
bool allFinite(const Numbers& numbers) {
  return std::all_of(numbers.begin(), numbers.end(), [](double x) { return std::isfinite(x); });
}

template <size_t N>
bool hasGap(const std::vector<Doubles<N>>& points) {
  return !std::all_of(points.begin(), points.end(), allFinite<Doubles<N>>);
}

// The conversion of x86-64, spelled out so that it is defined everywhere.
inline int toInt(double x) { return std::fabs(x) < 2147483648.0 ? static_cast<int>(x) : INT_MIN; }
inline int nearestInt(double x) { return toInt(std::round(x)); }

// Qt's qMin and qMax, which settle NaN and equal zeros.
inline double lesser(double a, double b) { return a < b ? a : b; }
inline double greater(double a, double b) { return a < b ? b : a; }

struct Rectf {
  Pt2f pos, size;

  static Rectf spanning(Pt2f from, Pt2f to) { return {from, to - from}; }

  Pt2f p2() const { return pos + size; }

  Rectf normalized(Axis axis) const {
    Rectf result = *this;
    if (size[axis] < 0) {
      result.pos[axis] += size[axis];
      result.size[axis] = -size[axis];
    }
    return result;
  }
  Rectf normalized() const { return normalized(X).normalized(Y); }

  Pt2f topLeft() const { return normalized().pos; }
  Pt2f bottomRight() const {
    return {(size[X] < 0 ? pos : p2())[X], (size[Y] < 0 ? pos : p2())[Y]};
  }

  bool contains(Pt2f p) const {
    const Pt2f low = topLeft(), high = bottomRight();
    return low[X] <= p[X] && p[X] <= high[X] && low[Y] <= p[Y] && p[Y] <= high[Y];
  }

  Rectf united(const Rectf& other) const {
    Pt2f low, high;
    for (Axis axis : {X, Y}) {
      low[axis] = lesser(topLeft()[axis], other.topLeft()[axis]);
      high[axis] = greater(bottomRight()[axis], other.bottomRight()[axis]);
    }
    return spanning(low, high);
  }

  bool operator==(const Rectf& other) const { return pos == other.pos && size == other.size; }
};

}  // namespace kmatplot
