// QMatrix4x4 beside QTransform, and its members that only some releases have.
#include "bindings/plane/transform/wire.h"
#include "bindings/qtValues.h"

namespace oracle {
namespace projective {

using T = QMatrix4x4;
using F = Scalar;

const Bindings bindings([] {
  constructor<T, QTransform>();
  QUERY(toTransform);
  QUERY(toTransform, F);
  method<T>("plus", [](T m, QTransform t) -> T { return m + t; });
  method<T>("minus", [](T m, QTransform t) -> T { return m - t; });
  method<T>("times", [](T m, QTransform t) -> T { return m * t; });
  method<T>("addAssign", [](T m, QTransform t) -> T { return m += t; });
  method<T>("subAssign", [](T m, QTransform t) -> T { return m -= t; });
  method<T>("mulAssign", [](T m, QTransform t) -> T { return m *= t; });
  method<T>("assign", [](T m, QTransform t) -> T { return m = t; });
  method<T>("equals", [](T m, QTransform t) { return m.operator==(t); });
#if QT_SINCE(5, 4)
  CHANGE(viewport, QRect);
  CHANGE(viewport, F, F, F, F, F);
#endif
  staticMethod<T>("QMatrix4x4", [](std::vector<F> values, int columns, int rows) {
    if (columns < 0 || rows < 0 || values.size() < size_t(columns) * size_t(rows))
      throw std::runtime_error("the array is too short");
    return T(values.data(), columns, rows);
  });
#if QT_SINCE(6, 0)
  method<T>("flags", [](const T& m) { return int(m.flags()); });
  staticMethod<T>("Flag", [] {
    return std::vector<int>{T::Identity, T::Translation, T::Scale,  T::Rotation2D,
                            T::Rotation, T::Perspective, T::General};
  });
  CHANGE(projectedRotate, F, F, F, F);
#endif
#if QT_SINCE(6, 5)
  CHANGE(projectedRotate, F, F, F, F, F);
#endif
});

}  // namespace projective
}  // namespace oracle
