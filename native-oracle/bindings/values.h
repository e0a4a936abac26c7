// The points and vectors of the library under test, real or reference, and what all values share.
#pragma once

#include "bindings/release.h"
#include "oracle.h"

#ifdef REFERENCE_RELEASE
#include "reference/vectors.h"
#else
#include <QDebug>
#include <QPointF>
#include <QVector2D>
#include <QVector3D>
#include <QVector4D>
#endif

namespace oracle {

// What vectors take, and what matrices and quaternions hold: a double in Qt 4, and a float since.
using Scalar = decltype(QVector3D().x());

// A value that crosses as the numbers which its constructor takes.
template <class T, class... Number>
struct Constructed {
  static T read(Reader& in) {
    return std::make_from_tuple<T>(oracle::read<std::tuple<Number...>>(in));
  }
};

template <>
struct Wire<QPoint> : Constructed<QPoint, int, int> {
  static std::string name() { return "QPoint"; }
  static void write(Writer& out, QPoint p) { oracle::write(out, p.x(), p.y()); }
};

template <>
struct Wire<QPointF> : Constructed<QPointF, double, double> {
  static std::string name() { return "QPointF"; }
  static void write(Writer& out, QPointF p) { oracle::write(out, p.x(), p.y()); }
};

template <>
struct Wire<QVector2D> : Constructed<QVector2D, double, double> {
  static std::string name() { return "QVector2D"; }
  static void write(Writer& out, QVector2D v) { oracle::write(out, v.x(), v.y()); }
};

template <>
struct Wire<QVector3D> : Constructed<QVector3D, double, double, double> {
  static std::string name() { return "QVector3D"; }
  static void write(Writer& out, QVector3D v) { oracle::write(out, v.x(), v.y(), v.z()); }
};

template <>
struct Wire<QVector4D> : Constructed<QVector4D, double, double, double, double> {
  static std::string name() { return "QVector4D"; }
  static void write(Writer& out, QVector4D v) { oracle::write(out, v.x(), v.y(), v.z(), v.w()); }
};

template <class T, class Lambda>
void method(const std::string& name, Lambda lambda) {
  operation(Wire<T>::name() + "." + name, lambda);
}

template <class T, class Lambda>
void staticMethod(const std::string& name, Lambda lambda) {
  operation(Wire<T>::name() + "::" + name, lambda);
}

template <class T, class... Args>
void constructor() {
  staticMethod<T>(Wire<T>::name(), [](Args... args) { return T(args...); });
}

// A const member of T, and one that changes T and answers with it. After the name come the types of
// its parameters.
#define QUERY(name, ...) \
  query<T, ##__VA_ARGS__>(#name, [](const T& self, auto... args) { return self.name(args...); })
#define CHANGE(name, ...)                                          \
  query<T, ##__VA_ARGS__>(#name, [](const T& self, auto... args) { \
    T copy = self;                                                 \
    copy.name(args...);                                            \
    return copy;                                                   \
  })

template <class T, class... Args, class Generic>
void query(const std::string& name, Generic generic) {
  using Result = decltype(generic(std::declval<T>(), std::declval<Args>()...));
  define(Wire<T>::name() + "." + name, static_cast<Result (*)(const T&, Args...)>(generic));
}

#ifndef REFERENCE_RELEASE
template <class T>
std::string debugText(const T& value) {
  QString text;
  QDebug(&text) << value;
  return text.trimmed().toStdString();
}
#endif

template <class T>
void bindValue() {
  constructor<T>();
  method<T>("clone", [](T a) { return a; });
  method<T>("assign", [](T a, T b) { return a = b; });
  method<T>("equals", [](T a, T b) { return a == b; });
  method<T>("notEquals", [](T a, T b) { return a != b; });
#ifndef REFERENCE_RELEASE
  method<T>("toString", [](T a) { return debugText(a); });
#endif
}

// Sums, and products with a number.
template <class T>
void bindLinear() {
  method<T>("plus", [](T a, T b) -> T { return a + b; });
  method<T>("minus", [](T a, T b) -> T { return a - b; });
  method<T>("negated", [](T a) -> T { return -a; });
  method<T>("times", [](T a, double k) -> T { return a * k; });
  method<T>("dividedBy", [](T a, double k) -> T { return a / k; });
  method<T>("addAssign", [](T a, T b) -> T { return a += b; });
  method<T>("subAssign", [](T a, T b) -> T { return a -= b; });
  method<T>("mulAssign", [](T a, double k) -> T { return a *= k; });
  method<T>("divAssign", [](T a, double k) -> T { return a /= k; });
}

template <class T>
void bindProduct() {
  method<T>("times", [](T a, T b) -> T { return a * b; });
  method<T>("mulAssign", [](T a, T b) -> T { return a *= b; });
  operation("qFuzzyCompare", [](T a, T b) { return qFuzzyCompare(a, b); });
}

// What vectors and quaternions share.
template <class T>
void bindNormed() {
  QUERY(x);
  QUERY(y);
  CHANGE(setX, double);
  CHANGE(setY, double);
  QUERY(isNull);
  QUERY(length);
  QUERY(lengthSquared);
  QUERY(normalized);
  CHANGE(normalize);
}

template <class T>
void bindDotProduct() {
  staticMethod<T>("dotProduct", [](T a, T b) { return T::dotProduct(a, b); });
}

}  // namespace oracle
