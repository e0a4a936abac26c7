// The project's own model of Qt's scalar rules, in real float and double. REFERENCE_RELEASE picks
// the release: 408 for Qt 4.8, 610 for 6.10, and so on.
#pragma once

#include <climits>
#include <cmath>
#include <type_traits>

constexpr bool kQt4 = REFERENCE_RELEASE < 500;
constexpr bool kQt6 = REFERENCE_RELEASE >= 600;

// What vectors take and return.
using Real = std::conditional_t<kQt4, double, float>;

inline bool qFuzzyIsNull(float value) { return std::fabs(value) <= 1e-5f; }
inline bool qFuzzyIsNull(double value) { return std::fabs(value) <= 1e-12; }

template <class T>
bool isZero(T value) {
  return value == 0 && !(kQt4 && std::signbit(value));
}

template <class T>
bool withinRatio(T a, T b, T ratio, T reciprocal) {
  const T gap = std::fabs(a - b);
  const T smaller = std::fmin(std::fabs(a), std::fabs(b));
  return kQt4 ? gap <= ratio * smaller : gap * reciprocal <= smaller;
}

inline bool qFuzzyCompare(float a, float b) { return withinRatio(a, b, 1e-5f, 1e5f); }
inline bool qFuzzyCompare(double a, double b) { return withinRatio(a, b, 1e-12, 1e12); }

// The conversion of x86-64, spelled out because C++ leaves its overflow undefined.
template <class T>
int truncated(T value) {
  return std::fabs(value) < T(2147483648.0) ? int(value) : INT_MIN;
}

template <class Given>
int qRound(Given given) {
  using T = std::conditional_t<kQt4, double, Given>;
  const T value = given;
  const T half = 0.5;
  if (value >= 0) return truncated(value + half);
  if (kQt6) return truncated(value - half);
  const int shift = truncated(value - 1);
  return truncated(value - T(shift) + half) + shift;
}

// How a point rounds. From 6.10 on, what lies above the greatest int, as T holds that, saturates.
template <class T>
int roundedCoordinate(T value) {
  return REFERENCE_RELEASE >= 610 && value > T(INT_MAX) ? INT_MAX : qRound(value);
}
