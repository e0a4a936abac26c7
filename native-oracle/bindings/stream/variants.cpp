// Variants of any type: in streams, and converted.
#include <QStringList>

#include "bindings/stream/format.h"

namespace oracle {

QString described(const QVariant& variant, int version) {
  QStringList parts;
  switch (variant.userType()) {
    case QMetaType::QString:
      return '"' + variant.toString() + '"';
    case QMetaType::QStringList:
      for (const QString& item : variant.toStringList()) parts << '"' + item + '"';
      break;
    case QMetaType::QVariantList:
      for (const QVariant& item : variant.toList()) parts << described(item, version);
      break;
    case QMetaType::QVariantMap:
    case QMetaType::QVariantHash: {
      const QVariantMap map = variant.toMap();
      // Qt 5 keeps every value of a key that a stream repeats.
      QStringList keys = map.keys();
      keys.removeDuplicates();
      for (const QString& key : keys)
        parts << '"' + key + "\":" + described(map.value(key), version);
      break;
    }
    default:
      return QString::fromStdString(written(variant, {version, 0, 0}));
  }
  return QString(variant.typeName()) + '(' + parts.join(',') + ')';
}

namespace variants {

template <class... T>
void registerLists() {
  (registerForStreams<QList<T>>(), ...);
  (registerForStreams<QVector<T>>(), ...);
}

// `variant.value<T>()` for the T of that name, as the bytes of a version 12 stream.
template <class... T>
Text valueAs(const QVariant& variant, const Text& name) {
  Text bytes;
  ((name == Wire<T>::name() ? bytes = written(variant.value<T>(), {12, 0, 0}) : bytes), ...);
  return bytes;
}

template <class T>
std::tuple<T, bool> converted(const QVariant& variant, T (QVariant::*convert)(bool*) const) {
  bool ok = false;
  const T value = (variant.*convert)(&ok);
  return {value, ok};
}

std::tuple<Text, int, int> bare(const Text& name, const Text& hex, Format format) {
  QDataStream in(fromHex(hex));
  format.applyTo(in);
#if !QT_SINCE(6, 0)
  const int type = QMetaType::type(name.c_str());
  QVariant value(type, nullptr);
  QMetaType::load(in, type, value.data());
  const auto save = [&](QDataStream& out) { QMetaType::save(out, type, value.data()); };
#else
  const QMetaType type = QMetaType::fromName(name.c_str());
  QVariant value(type);
  type.load(in, value.data());
  const auto save = [&](QDataStream& out) { type.save(out, value.data()); };
#endif
  if (in.status() != QDataStream::Ok) return {"", in.status(), 0};
  return {writtenBy({format.version, 0, 0}, save), in.status(), in.device()->pos()};
}

const Bindings bindings([] {
  // Qt warns of each unknown variant type.
#if QT_SINCE(5, 0)
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
#else
  qInstallMsgHandler([](QtMsgType, const char*) {});
#endif
  registerLists<QVector3D, QPointF, QMatrix3x3, int, double>();

  // Qt leaves a variant in no set state after a failed read, so only the status counts then.
  operation("QDataStream.readVariant", [](Text hex, int version, int single, int little) {
    const auto [variant, status, position] = taken<QVariant>(hex, {version, single, little});
    if (status != QDataStream::Ok) return std::tuple(Text(), status, 0);
    return std::tuple(written(variant, {version, 0, 0}), status, position);
  });
  operation("QDataStream.readBare", [](Text name, Text hex, int version, int single, int little) {
    return bare(name, hex, {version, single, little});
  });
  operation("QDataStream.write", [](QVariant variant, int version, int single, int little) {
    return written(variant, {version, single, little});
  });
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
#if QT_SINCE(5, 15)
  operation("QVariant.typeName", [](int id) { return QString(QMetaType(id).name()); });
#else
  operation("QVariant.typeName", [](int id) { return QString(QMetaType::typeName(id)); });
#endif
  operation("QVariant.toDouble", [](QVariant v) { return converted(v, &QVariant::toDouble); });
  operation("QVariant.toFloat", [](QVariant v) { return converted(v, &QVariant::toFloat); });
  operation("QVariant.toInt", [](QVariant v) { return converted(v, &QVariant::toInt); });
  operation("QVariant.toBool", [](QVariant v) { return v.toBool(); });
});

}  // namespace variants
}  // namespace oracle
