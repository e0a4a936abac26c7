#include "bindings/values.h"

namespace oracle {
namespace vectors {

template <class T>
void bindVector() {
  bindValue<T>();
  bindLinear<T>();
  bindProduct<T>();
  bindNormed<T>();
  bindDotProduct<T>();
  constructor<T, QPoint>();
  constructor<T, QPointF>();
  constructor<T, QVector2D>();
  constructor<T, QVector3D>();
  constructor<T, QVector4D>();
#if QT_SINCE(5, 5)
  method<T>("at", [](const T& a, int i) { return a[i]; });
  method<T>("setAt", [](T a, int i, double value) {
    a[i] = value;
    return a;
  });
  method<T>("dividedBy", [](T a, T b) -> T { return a / b; });
  method<T>("divAssign", [](T a, T b) -> T { return a /= b; });
#endif
  QUERY(toPoint);
  QUERY(toPointF);
}

void bind2D() {
  using T = QVector2D;
  bindVector<T>();
  constructor<T, double, double>();
#if QT_SINCE(5, 5)
  QUERY(distanceToPoint, T);
  QUERY(distanceToLine, T, T);
#endif
  QUERY(toVector3D);
  QUERY(toVector4D);
}

void bind3D() {
  using T = QVector3D;
  bindVector<T>();
  constructor<T, double, double, double>();
  constructor<T, QVector2D, double>();
  QUERY(z);
  CHANGE(setZ, double);
#if QT_SINCE(5, 1)
  QUERY(distanceToPoint, T);
#endif
  QUERY(distanceToLine, T, T);
  QUERY(distanceToPlane, T, T);
  QUERY(distanceToPlane, T, T, T);
  QUERY(toVector2D);
  QUERY(toVector4D);
  staticMethod<T>("crossProduct", [](T a, T b) { return T::crossProduct(a, b); });
  staticMethod<T>("normal", [](T a, T b) { return T::normal(a, b); });
  staticMethod<T>("normal", [](T a, T b, T c) { return T::normal(a, b, c); });
}

void bind4D() {
  using T = QVector4D;
  bindVector<T>();
  constructor<T, double, double, double, double>();
  constructor<T, QVector2D, double, double>();
  constructor<T, QVector3D, double>();
  QUERY(z);
  QUERY(w);
  CHANGE(setZ, double);
  CHANGE(setW, double);
  QUERY(toVector2D);
  QUERY(toVector3D);
  QUERY(toVector2DAffine);
  QUERY(toVector3DAffine);
}

template <class Number>
void bindScalars(const std::string& suffix) {
  operation("qFuzzyCompare" + suffix, [](Number a, Number b) { return qFuzzyCompare(a, b); });
  operation("qFuzzyIsNull" + suffix, [](Number a) { return qFuzzyIsNull(a); });
  operation("qRound" + suffix, [](Number a) { return qRound(a); });
}

const Bindings bindings([] {
#ifndef REFERENCE_RELEASE
  registry().qtVersion = qVersion();
#endif
  bindScalars<double>("");
  bindScalars<float>("Float");
  bind2D();
  bind3D();
  bind4D();
});

}  // namespace vectors
}  // namespace oracle
