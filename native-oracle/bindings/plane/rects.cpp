#include "bindings/qtValues.h"

namespace oracle {
namespace {

template <class T, class Corner, class N>
void bindRect() {
  bindValue<T>();
  constructor<T, N, N, N, N>();
  constructor<T, Corner, Corner>();
  QUERY(x);
  QUERY(y);
  QUERY(width);
  QUERY(height);
  QUERY(left);
  QUERY(top);
  QUERY(right);
  QUERY(bottom);
  QUERY(topLeft);
  QUERY(topRight);
  QUERY(bottomLeft);
  QUERY(bottomRight);
  QUERY(center);
  QUERY(isNull);
  QUERY(isEmpty);
  QUERY(isValid);
  CHANGE(setX, N);
  CHANGE(setY, N);
  CHANGE(setWidth, N);
  CHANGE(setHeight, N);
  CHANGE(setLeft, N);
  CHANGE(setTop, N);
  CHANGE(setRight, N);
  CHANGE(setBottom, N);
  CHANGE(setRect, N, N, N, N);
  CHANGE(setCoords, N, N, N, N);
}

const Bindings bindings([] {
  bindRect<QRect, QPoint, int>();
  method<QRect>("toRectF", [](QRect a) { return QRectF(a); });
  bindRect<QRectF, QPointF, double>();
  constructor<QRectF, QRect>();
  method<QRectF>("toRect", [](QRectF a) { return a.toRect(); });
});

}  // namespace
}  // namespace oracle
