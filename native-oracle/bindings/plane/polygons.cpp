#include "bindings/plane/values.h"

namespace oracle {

template <>
struct Wire<Qt::FillRule> : NumberWire<Qt::FillRule> {};

// What sizes and indices are in Qt 6.
template <>
struct Wire<long long> : NumberWire<long long> {};

namespace polygons {

// A member that changes T and returns something: it answers with both.
#define TAKE(name, ...)                                            \
  query<T, ##__VA_ARGS__>(#name, [](const T& self, auto... args) { \
    T copy = self;                                                 \
    const auto result = copy.name(args...);                        \
    return std::tuple(result, copy);                               \
  })

template <class T, class P>
void bindReading() {
  QUERY(size);
  QUERY(count);
  QUERY(isEmpty);
  QUERY(empty);
  QUERY(first);
  QUERY(last);
#if QT_SINCE(5, 6)
  QUERY(length);
  QUERY(constFirst);
  QUERY(constLast);
#endif
  QUERY(front);
  QUERY(back);
  QUERY(count, P);
  QUERY(at, int);
  QUERY(value, int);
  QUERY(value, int, P);
  QUERY(contains, P);
  QUERY(indexOf, P);
  QUERY(indexOf, P, int);
  QUERY(lastIndexOf, P);
  QUERY(lastIndexOf, P, int);
  QUERY(startsWith, P);
  QUERY(endsWith, P);
  method<T>("mid", [](T a, int position) { return T(a.mid(position)); });
  method<T>("mid", [](T a, int position, int length) { return T(a.mid(position, length)); });
  method<T>("plus", [](T a, T b) { return T(a + b); });
}

template <class T, class P>
void bindChanging() {
  CHANGE(replace, int, P);
  CHANGE(append, P);
  CHANGE(push_back, P);
  CHANGE(prepend, P);
  CHANGE(push_front, P);
  CHANGE(insert, int, P);
  CHANGE(insert, int, int, P);
  CHANGE(remove, int);
  CHANGE(remove, int, int);
  CHANGE(pop_front);
  CHANGE(pop_back);
  CHANGE(clear);
  CHANGE(resize, int);
  CHANGE(reserve, int);
  CHANGE(fill, P);
  CHANGE(fill, P, int);
#if QT_SINCE(5, 14)
  CHANGE(swapItemsAt, int, int);
#endif
#if QT_SINCE(5, 6)
  CHANGE(append, T);
  CHANGE(removeAt, int);
  CHANGE(removeFirst);
  CHANGE(removeLast);
  CHANGE(move, int, int);
  TAKE(removeOne, P);
  TAKE(removeAll, P);
  TAKE(takeAt, int);
  TAKE(takeFirst);
  TAKE(takeLast);
#endif
  method<T>("setAt", [](T a, int i, P p) {
    a[i] = p;
    return a;
  });
  method<T>("addAssign", [](T a, P p) { return T(a << p); });
  method<T>("addAssign", [](T a, T b) { return T(a += b); });
  method<T>("swap", [](T a, T b) {
    a.swap(b);
    return std::tuple(a, b);
  });
}

template <class T, class P, class Rect, class N>
void bindPolygon() {
  bindValue<T>();
  bindReading<T, P>();
  bindChanging<T, P>();
  constructor<T, int>();
  constructor<T, Rect>();
  staticMethod<T>(Wire<T>::name(), [](std::vector<P> points) {
    return T(listOf<QVector<P>>(points));
  });
#if QT_SINCE(6, 0)
  constructor<T, int, P>();
#endif
  CHANGE(translate, N, N);
  CHANGE(translate, P);
  QUERY(translated, N, N);
  QUERY(translated, P);
  QUERY(boundingRect);
  QUERY(containsPoint, P, Qt::FillRule);
}

void bindWhole() {
  using T = QPolygon;
  using Ints = std::vector<int>;
  bindPolygon<T, QPoint, QRect, int>();
  constructor<T, QRect, bool>();
  staticMethod<T>("QPolygon", [](int count, Ints xy) { return T(count, xy.data()); });
  QUERY(point, int);
  CHANGE(setPoint, int, int, int);
  CHANGE(setPoint, int, QPoint);
  CHANGE(setPoints, int, int, int, int, int);
  CHANGE(putPoints, int, int, int, int, int, int);
  CHANGE(putPoints, int, int, T);
  CHANGE(putPoints, int, int, T, int);
  method<T>("setPoints", [](T a, int count, Ints xy) {
    a.setPoints(count, xy.data());
    return a;
  });
  method<T>("putPoints", [](T a, int i, int count, Ints xy) {
    a.putPoints(i, count, xy.data());
    return a;
  });
  method<T>("toPolygonF", [](T a) { return QPolygonF(a); });
}

void bindReal() {
  using T = QPolygonF;
  bindPolygon<T, QPointF, QRectF, double>();
  constructor<T, QPolygon>();
  QUERY(isClosed);
  QUERY(toPolygon);
}

const Bindings bindings([] {
  bindWhole();
  bindReal();
});

}  // namespace polygons
}  // namespace oracle
