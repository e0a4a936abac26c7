#include "bindings/plane/conversions.h"
#include "bindings/plane/values.h"

namespace oracle {
namespace lines {

template <class T, class End, class N>
void bindLine() {
  bindValue<T>();
  constructor<T, N, N, N, N>();
  constructor<T, End, End>();
  QUERY(x1);
  QUERY(y1);
  QUERY(x2);
  QUERY(y2);
  QUERY(p1);
  QUERY(p2);
  QUERY(dx);
  QUERY(dy);
#if QT_SINCE(5, 8)
  QUERY(center);
#endif
  QUERY(isNull);
  CHANGE(setP1, End);
  CHANGE(setP2, End);
  CHANGE(setPoints, End, End);
  CHANGE(setLine, N, N, N, N);
  CHANGE(translate, N, N);
  CHANGE(translate, End);
  QUERY(translated, N, N);
  QUERY(translated, End);
}

void bindGeometry() {
  using T = QLineF;
  staticMethod<T>("fromPolar",
                  [](double length, double angle) { return T::fromPolar(length, angle); });
  QUERY(length);
  CHANGE(setLength, double);
  QUERY(angle);
  CHANGE(setAngle, double);
  QUERY(angleTo, T);
  QUERY(unitVector);
  QUERY(normalVector);
  QUERY(pointAt, double);
  QUERY(toLine);
#if QT_SINCE(5, 14)
  method<T>("intersects", [](T a, T b) { return int(a.intersects(b, nullptr)); });
  method<T>("intersects", [](T a, T b, QPointF crossing) {
    const int type = a.intersects(b, &crossing);
    return std::tuple(type, crossing);
  });
#endif
#if !QT_SINCE(6, 0)
  QUERY(angle, T);
  method<T>("intersect", [](T a, T b, QPointF crossing) {
    const int type = a.intersect(b, &crossing);
    return std::tuple(type, crossing);
  });
#endif
}

const Bindings bindings([] {
  bindLine<QLine, QPoint, int>();
  bindLine<QLineF, QPointF, double>();
  bindGeometry();
  bindConversion<QLine, QLineF>();
#if QT_SINCE(6, 8)
  bindMixedEquality<QLine, QLineF>();
#endif
});

}  // namespace lines
}  // namespace oracle
