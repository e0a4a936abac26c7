#include "bindings/plane/conversions.h"
#include "bindings/plane/values.h"

namespace oracle {
namespace rects {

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

template <class T, class Corner, class Size, class N>
void bindMoves() {
  constructor<T, Corner, Size>();
  QUERY(size);
  CHANGE(setSize, Size);
  CHANGE(setTopLeft, Corner);
  CHANGE(setTopRight, Corner);
  CHANGE(setBottomLeft, Corner);
  CHANGE(setBottomRight, Corner);
  CHANGE(moveTopLeft, Corner);
  CHANGE(moveTopRight, Corner);
  CHANGE(moveBottomLeft, Corner);
  CHANGE(moveBottomRight, Corner);
  CHANGE(moveLeft, N);
  CHANGE(moveTop, N);
  CHANGE(moveRight, N);
  CHANGE(moveBottom, N);
  CHANGE(moveCenter, Corner);
  CHANGE(moveTo, N, N);
  CHANGE(moveTo, Corner);
  CHANGE(translate, N, N);
  CHANGE(translate, Corner);
  QUERY(translated, N, N);
  QUERY(translated, Corner);
#if QT_SINCE(5, 7)
  QUERY(transposed);
#endif
  CHANGE(adjust, N, N, N, N);
  QUERY(adjusted, N, N, N, N);
  method<T>("getRect", [](T a) {
    N x, y, width, height;
    a.getRect(&x, &y, &width, &height);
    return std::tuple(x, y, width, height);
  });
  method<T>("getCoords", [](T a) {
    N left, top, right, bottom;
    a.getCoords(&left, &top, &right, &bottom);
    return std::tuple(left, top, right, bottom);
  });
}

template <class T, class Margins>
void bindMargins() {
  QUERY(marginsAdded, Margins);
  QUERY(marginsRemoved, Margins);
  bindSums<T, Margins>();
  method<T>("addAssign", [](T a, Margins m) -> T { return a += m; });
  method<T>("subAssign", [](T a, Margins m) -> T { return a -= m; });
}

template <class T, class Corner, class N>
void bindAreas() {
  QUERY(normalized);
  QUERY(contains, Corner);
  QUERY(contains, N, N);
  QUERY(contains, T);
  QUERY(intersects, T);
  QUERY(intersected, T);
  QUERY(united, T);
  method<T>("andAssign", [](T a, T b) -> T { return a &= b; });
  method<T>("orAssign", [](T a, T b) -> T { return a |= b; });
}

void bindWhole() {
  using T = QRect;
  bindRect<T, QPoint, int>();
  bindMoves<T, QPoint, QSize, int>();
#if QT_SINCE(5, 3)
  bindMargins<T, QMargins>();
#endif
  bindAreas<T, QPoint, int>();
  QUERY(contains, QPoint, bool);
  QUERY(contains, int, int, bool);
  QUERY(contains, T, bool);
#if QT_SINCE(6, 0)
  staticMethod<T>("span", [](QPoint a, QPoint b) { return T::span(a, b); });
#endif
}

void bindReal() {
  using T = QRectF;
  bindRect<T, QPointF, double>();
  bindMoves<T, QPointF, QSizeF, double>();
#if QT_SINCE(5, 3)
  bindMargins<T, QMarginsF>();
#endif
  bindAreas<T, QPointF, double>();
  QUERY(toRect);
  QUERY(toAlignedRect);
}

const Bindings bindings([] {
  bindWhole();
  bindReal();
  bindConversion<QRect, QRectF>();
  bindMixedEquality<QRect, QRectF>();
#if QT_SINCE(5, 3)
  bindSums<QRect, QMarginsF>();
#endif
});

}  // namespace rects
}  // namespace oracle
