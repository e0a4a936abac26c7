#include "bindings/plane/conversions.h"

namespace oracle {
namespace {

template <class T, class Number>
void bindPoint() {
  bindValue<T>();
  bindLinear<T>();
  constructor<T, Number, Number>();
  QUERY(x);
  QUERY(y);
  CHANGE(setX, Number);
  CHANGE(setY, Number);
  QUERY(isNull);
  QUERY(manhattanLength);
  QUERY(transposed);
  staticMethod<T>("dotProduct", [](T a, T b) { return T::dotProduct(a, b); });
}

const Bindings bindings([] {
  bindPoint<QPoint, int>();
  method<QPoint>("timesFloat", [](QPoint a, float k) -> QPoint { return a * k; });
  bindPoint<QPointF, double>();
  bindConversion<QPoint, QPointF>();
  bindMixedEquality<QPoint, QPointF>();
  bindSums<QPoint, QPointF>();
  method<QPointF>("toPoint", [](QPointF a) { return a.toPoint(); });
});

}  // namespace
}  // namespace oracle
