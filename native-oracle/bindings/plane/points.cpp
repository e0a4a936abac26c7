#include "bindings/plane/conversions.h"

namespace oracle {
namespace points {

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
#if QT_SINCE(5, 14)
  QUERY(transposed);
#endif
#if QT_SINCE(5, 1)
  bindDotProduct<T>();
#endif
}

const Bindings bindings([] {
  bindPoint<QPoint, int>();
  bindPoint<QPointF, double>();
  bindConversion<QPoint, QPointF>();
  bindMixedEquality<QPoint, QPointF>();
  bindSums<QPoint, QPointF>();
  method<QPointF>("toPoint", [](QPointF a) { return a.toPoint(); });
});

}  // namespace points
}  // namespace oracle
