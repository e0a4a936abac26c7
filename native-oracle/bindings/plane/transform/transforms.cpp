#include "bindings/plane/transform/wire.h"
#include "bindings/plane/values.h"

namespace oracle {
namespace transforms {

using T = QTransform;
using D = double;
using Doubles = std::vector<double>;

T fromElements(const Doubles& a) {
  if (a.size() == 6) return T(a[0], a[1], a[2], a[3], a[4], a[5]);
  return T(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
}

void applyCall(T& t, const std::string& name, const Doubles& a) {
  const auto is = [&](const char* wanted, size_t count) {
    return name == wanted && a.size() == count;
  };
  const auto takesElements = [&](const char* wanted) { return is(wanted, 6) || is(wanted, 9); };
  if (takesElements("values"))
    t = fromElements(a);
  else if (takesElements("times"))
    t = t * fromElements(a);
  else if (takesElements("mulAssign"))
    t *= fromElements(a);
  else if (is("fromTranslate", 2))
    t = T::fromTranslate(a[0], a[1]);
  else if (is("fromScale", 2))
    t = T::fromScale(a[0], a[1]);
  else if (is("translate", 2))
    t.translate(a[0], a[1]);
  else if (is("scale", 2))
    t.scale(a[0], a[1]);
  else if (is("shear", 2))
    t.shear(a[0], a[1]);
  else if (is("rotate", 1))
    t.rotate(a[0]);
  else if (is("rotate", 2))
    t.rotate(a[0], Qt::Axis(int(a[1])));
  else if (is("mulAssign", 1))
    t *= a[0];
  else if (is("addAssign", 1))
    t += a[0];
  else if (is("inverted", 0))
    t = t.inverted();
  else if (is("adjoint", 0))
    t = t.adjoint();
  else if (is("transposed", 0))
    t = t.transposed();
  else if (is("reset", 0))
    t.reset();
  else if (is("type", 0))
    static_cast<void>(t.type());
  else
    throw std::runtime_error("no transform call " + name + " takes " + std::to_string(a.size()) +
                             " numbers");
}

void bindElements() {
  bindValue<T>();
  constructor<T, D, D, D, D, D, D>();
  constructor<T, D, D, D, D, D, D, D, D, D>();
#if !QT_SINCE(6, 0)
  constructor<T, D, D, D, D, D, D, D, D>();
#endif
  QUERY(m11);
  QUERY(m12);
  QUERY(m13);
  QUERY(m21);
  QUERY(m22);
  QUERY(m23);
  QUERY(m31);
  QUERY(m32);
  QUERY(m33);
  QUERY(dx);
  QUERY(dy);
  CHANGE(setMatrix, D, D, D, D, D, D, D, D, D);
  CHANGE(reset);
  method<T>("type", [](T t) { return int(t.type()); });
  QUERY(isIdentity);
  QUERY(isTranslating);
  QUERY(isScaling);
  QUERY(isRotating);
  QUERY(isAffine);
}

void bindSteps() {
  staticMethod<T>("fromTranslate", [](D x, D y) { return T::fromTranslate(x, y); });
  staticMethod<T>("fromScale", [](D x, D y) { return T::fromScale(x, y); });
  CHANGE(translate, D, D);
  CHANGE(scale, D, D);
  CHANGE(shear, D, D);
  CHANGE(rotate, D);
  CHANGE(rotateRadians, D);
  method<T>("rotate", [](T t, D a, int axis) { return t.rotate(a, Qt::Axis(axis)); });
  method<T>("rotateRadians", [](T t, D a, int axis) { return t.rotateRadians(a, Qt::Axis(axis)); });
#if QT_SINCE(6, 5)
  method<T>("rotate", [](T t, D a, int axis, D far) { return t.rotate(a, Qt::Axis(axis), far); });
  method<T>("rotateRadians",
            [](T t, D a, int axis, D far) { return t.rotateRadians(a, Qt::Axis(axis), far); });
#endif
}

void bindAlgebra() {
  QUERY(determinant);
  QUERY(isInvertible);
  QUERY(inverted);
  QUERY(adjoint);
  QUERY(transposed);
  method<T>("invertible", [](T t) {
    bool invertible = false;
    static_cast<void>(t.inverted(&invertible));
    return invertible;
  });
  method<T>("times", [](T a, T b) { return a * b; });
  method<T>("mulAssign", [](T a, T b) { return a *= b; });
  method<T>("times", [](T t, D k) { return t * k; });
  method<T>("dividedBy", [](T t, D k) { return t / k; });
  method<T>("plus", [](T t, D k) { return t + k; });
  method<T>("minus", [](T t, D k) { return t - k; });
  method<T>("mulAssign", [](T t, D k) { return t *= k; });
  method<T>("divAssign", [](T t, D k) { return t /= k; });
  method<T>("addAssign", [](T t, D k) { return t += k; });
  method<T>("subAssign", [](T t, D k) { return t -= k; });
}

template <class Number>
std::tuple<Number, Number> mapNumbers(const T& t, Number x, Number y) {
  Number tx, ty;
  t.map(x, y, &tx, &ty);
  return {tx, ty};
}

void bindMapping() {
  QUERY(map, QPoint);
  QUERY(map, QPointF);
  QUERY(map, QLine);
  QUERY(map, QLineF);
  QUERY(map, QPolygon);
  QUERY(map, QPolygonF);
  QUERY(map, QRectF);
  QUERY(mapRect, QRect);
  QUERY(mapRect, QRectF);
  QUERY(mapToPolygon, QRect);
  define("QTransform.map", mapNumbers<double>);
  define("QTransform.mapInt", mapNumbers<int>);
  // Each answers with whether it succeeded, and with the transform that it was to write to.
  staticMethod<T>("squareToQuad", [](QPolygonF quad, T t) {
    const bool found = T::squareToQuad(quad, t);
    return std::tuple(found, t);
  });
  staticMethod<T>("quadToSquare", [](QPolygonF quad, T t) {
    const bool found = T::quadToSquare(quad, t);
    return std::tuple(found, t);
  });
  staticMethod<T>("quadToQuad", [](QPolygonF one, QPolygonF two, T t) {
    const bool found = T::quadToQuad(one, two, t);
    return std::tuple(found, t);
  });
}

const Bindings bindings([] {
  bindElements();
  bindSteps();
  bindAlgebra();
  bindMapping();
});

}  // namespace transforms

QTransform Wire<QTransform>::read(Reader& in) {
  QTransform transform;
  for (const auto& [name, numbers] :
       oracle::read<std::vector<std::tuple<std::string, std::vector<double>>>>(in)) {
    transforms::applyCall(transform, name, numbers);
  }
  return transform;
}

}  // namespace oracle
