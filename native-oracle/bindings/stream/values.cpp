// Each value type in a stream, in a variant and in settings.
#include <algorithm>
#include <cmath>

#include "bindings/plane/transform/wire.h"
#include "bindings/stream/format.h"

namespace oracle {
namespace storedValues {

// Any NaN equals any NaN, but in bytes the sign of one that arithmetic made would show.
template <class T>
T withPlainNaNs(T value) {
  if constexpr (std::is_same_v<T, QMatrix4x4>) {
    std::replace_if(
        value.data(), value.data() + 16, [](Scalar x) { return std::isnan(x); }, NAN);
  } else if constexpr (std::is_same_v<T, QTransform>) {
    Writer m;
    write(m, value);
    std::replace_if(
        m.begin(), m.end(), [](double x) { return std::isnan(x); }, NAN);
    value.setMatrix(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]);
  }
  return value;
}

template <class T>
void bindStored() {
  if (qMetaTypeId<T>() >= QMetaType::User) registerForStreams<T>();
  operation("QDataStream.write", [](T value, int version, int single, int little) {
    return written(withPlainNaNs(value), {version, single, little});
  });
  operation("QDataStream.read" + Wire<T>::name(),
            [](Text hex, int version, int single, int little) {
              return taken<T>(hex, {version, single, little});
            });
  operation("QDataStream.writeVariant", [](T value, int version, int single, int little) {
    return written(QVariant::fromValue(withPlainNaNs(value)), {version, single, little});
  });
  bindSettingsText("toSettingsValue(" + Wire<T>::name() + ")",
                   [](Reader& in) { return QVariant::fromValue(withPlainNaNs(read<T>(in))); });
  // Qt 6 has a name of its own for a QMatrix3x3, which the package does not take over.
  if constexpr (!std::is_same_v<T, QMatrix3x3>) {
    method<T>("toVariant", [](T value) {
      const QVariant variant = QVariant::fromValue(value);
      return std::tuple(Text(variant.typeName()), variant.isNull(), debugText(variant),
                        variant.value<T>());
    });
  }
}

const Bindings bindings([] {
  bindStored<QVector2D>();
  bindStored<QVector3D>();
  bindStored<QVector4D>();
  bindStored<QQuaternion>();
  bindStored<QMatrix4x4>();
  bindStored<QMatrix3x3>();
  bindStored<QPoint>();
  bindStored<QPointF>();
  bindStored<QRect>();
  bindStored<QRectF>();
  bindStored<QSize>();
  bindStored<QSizeF>();
#if QT_SINCE(5, 3)
  bindStored<QMargins>();
  bindStored<QMarginsF>();
#endif
  bindStored<QLine>();
  bindStored<QLineF>();
  bindStored<QPolygon>();
  bindStored<QPolygonF>();
  bindStored<QTransform>();
#if QT_SINCE(5, 3) && !QT_SINCE(6, 0)
  QMetaType::registerDebugStreamOperator<QMargins>();
  QMetaType::registerDebugStreamOperator<QMarginsF>();
#endif
});

}  // namespace storedValues
}  // namespace oracle
