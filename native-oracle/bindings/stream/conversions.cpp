// What a variant converts to.
#include "bindings/stream/format.h"

namespace oracle {
namespace conversions {

// `variant.value<T>()` for the T of that name, as the bytes of a version 12 stream.
template <class... T>
Text valueAs(const QVariant& variant, const Text& name) {
  Text bytes;
  ((name == Wire<T>::name() ? bytes = written(variant.value<T>(), {12, 0, 0}) : bytes), ...);
  return bytes;
}

template <class Result, class T>
std::tuple<Result, bool> converted(const QVariant& variant, T (QVariant::*convert)(bool*) const) {
  bool ok = false;
  const T value = (variant.*convert)(&ok);
  return {value, ok};
}

const Bindings bindings([] {
  operation("QVariant.value", [](QRectF rect) {
    const QVariant corner(rect.topLeft());
    return std::tuple(QVariant(rect).value<QRect>(), corner.value<QPoint>(),
                      corner.value<QVector2D>());
  });
  operation("QVariant.value", [](QVariant variant, Text name) {
    return valueAs<QPoint, QPointF, QRect, QRectF, QSize, QSizeF,
#if QT_SINCE(5, 3)
                   QMargins, QMarginsF,
#endif
                   QLine, QLineF, QPolygon, QPolygonF>(variant, name);
  });
  using V = AnyVariant;
  operation("QVariant.toDouble", [](V v) { return converted<double>(v, &QVariant::toDouble); });
  operation("QVariant.toFloat", [](V v) { return converted<double>(v, &QVariant::toFloat); });
  operation("QVariant.toInt", [](V v) { return converted<double>(v, &QVariant::toInt); });
  operation("QVariant.toUInt", [](V v) { return converted<double>(v, &QVariant::toUInt); });
  operation("QVariant.toLongLong", [](V v) {
    const auto [value, ok] = converted<qlonglong>(v, &QVariant::toLongLong);
    return std::tuple(std::to_string(value), ok);
  });
  operation("QVariant.toBool", [](V v) { return v.toBool(); });
  operation("QVariant.toQString", [](V v) { return v.toString(); });
  operation("QVariant.toByteArray", [](V v) { return hexOf(v.toByteArray()); });
  operation("QVariant.toStringList", [](V v) {
    const QStringList items = v.toStringList();
    return std::vector<QString>(items.begin(), items.end());
  });
  operation("QVariant.toList", [](V v) { return described(v.toList(), QDataStream::Qt_4_6); });
  operation("QVariant.toMap", [](V v) { return described(v.toMap(), QDataStream::Qt_4_6); });
});

}  // namespace conversions
}  // namespace oracle
