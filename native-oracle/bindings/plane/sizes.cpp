// Sizes and margins.
#include "bindings/plane/conversions.h"
#include "bindings/plane/values.h"

namespace oracle {

template <>
struct Wire<Qt::AspectRatioMode> : NumberWire<Qt::AspectRatioMode> {};

namespace sizes {

template <class T, class N>
void bindSize() {
  bindValue<T>();
  bindSums<T, T>();
  method<T>("times", [](T a, double k) -> T { return a * k; });
  method<T>("dividedBy", [](T a, double k) -> T { return a / k; });
  method<T>("addAssign", [](T a, T b) -> T { return a += b; });
  method<T>("subAssign", [](T a, T b) -> T { return a -= b; });
  method<T>("mulAssign", [](T a, double k) -> T { return a *= k; });
  method<T>("divAssign", [](T a, double k) -> T { return a /= k; });
  constructor<T, N, N>();
  QUERY(width);
  QUERY(height);
  CHANGE(setWidth, N);
  CHANGE(setHeight, N);
  QUERY(isNull);
  QUERY(isEmpty);
  QUERY(isValid);
  CHANGE(transpose);
  CHANGE(scale, N, N, Qt::AspectRatioMode);
  CHANGE(scale, T, Qt::AspectRatioMode);
#if QT_SINCE(5, 0)
  QUERY(transposed);
  QUERY(scaled, N, N, Qt::AspectRatioMode);
  QUERY(scaled, T, Qt::AspectRatioMode);
#endif
  QUERY(expandedTo, T);
  QUERY(boundedTo, T);
#if QT_SINCE(5, 14)
  using Margins = std::conditional_t<std::is_integral_v<N>, QMargins, QMarginsF>;
  QUERY(grownBy, Margins);
  QUERY(shrunkBy, Margins);
#endif
}

template <class T, class N>
void bindMargins() {
  bindValue<T>();
  constructor<T, N, N, N, N>();
  QUERY(left);
  QUERY(top);
  QUERY(right);
  QUERY(bottom);
  CHANGE(setLeft, N);
  CHANGE(setTop, N);
  CHANGE(setRight, N);
  CHANGE(setBottom, N);
  QUERY(isNull);
#if QT_SINCE(5, 3)
  bindLinear<T>();
  bindSums<T, N>();
  method<T>("addAssign", [](T a, N k) -> T { return a += k; });
  method<T>("subAssign", [](T a, N k) -> T { return a -= k; });
#endif
#if QT_SINCE(6, 0)
  method<T>("united", [](T a, T b) { return a | b; });
#endif
}

template <class Whole, class Real>
void bindMixed() {
  bindConversion<Whole, Real>();
  bindMixedEquality<Whole, Real>();
  bindSums<Whole, Real>();
}

const Bindings bindings([] {
  operation("Qt::enums", [] {
    return std::vector<int>{Qt::IgnoreAspectRatio,
                            Qt::KeepAspectRatio,
                            Qt::KeepAspectRatioByExpanding,
                            Qt::OddEvenFill,
                            Qt::WindingFill,
                            Qt::XAxis,
                            Qt::YAxis,
                            Qt::ZAxis};
  });

  bindSize<QSize, int>();
  bindSize<QSizeF, double>();
  bindMixed<QSize, QSizeF>();
  method<QSizeF>("toSize", [](QSizeF a) { return a.toSize(); });

  bindMargins<QMargins, int>();
#if QT_SINCE(5, 3)
  bindMargins<QMarginsF, double>();
  bindMixed<QMargins, QMarginsF>();
  method<QMargins>("dividedByInt", [](QMargins a, int k) { return a / k; });
  method<QMarginsF>("toMargins", [](QMarginsF a) { return a.toMargins(); });
#endif
#if QT_SINCE(6, 0)
  method<QMargins>("united", [](QMargins a, QMarginsF b) { return a | b; });
#endif
});

}  // namespace sizes
}  // namespace oracle
