// Variants of any type: in streams.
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
      QVariantMap map = variant.toMap();
      // Before Qt 5.9 a hash does not convert.
      if (variant.userType() == QMetaType::QVariantHash) {
        const QVariantHash hash = variant.toHash();
        for (const QString& key : hash.keys()) map.insert(key, hash.value(key));
      }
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
  return QString(variant.typeName()) + '(' + parts.join(",") + ')';
}

namespace variants {

template <class... T>
void registerLists() {
  (registerForStreams<QList<T>>(), ...);
  (registerForStreams<QVector<T>>(), ...);
}

// A variant of the type that has this name, read with no type before it.
QVariant loaded(const Text& name, QDataStream& in) {
#if !QT_SINCE(6, 0)
  QVariant value(QMetaType::type(name.c_str()), nullptr);
  QMetaType::load(in, value.userType(), value.data());
#else
  QVariant value(QMetaType::fromName(name.c_str()));
  value.metaType().load(in, value.data());
#endif
  return value;
}

std::tuple<Text, int, int> bare(const Text& name, const Text& hex, Format format) {
  QDataStream in(fromHex(hex));
  format.applyTo(in);
  const QVariant value = loaded(name, in);
  if (in.status() != QDataStream::Ok) return {"", in.status(), 0};
  const Text again = writtenBy({format.version, 0, 0}, [&](QDataStream& out) {
#if !QT_SINCE(6, 0)
    QMetaType::save(out, value.userType(), value.data());
#else
    value.metaType().save(out, value.data());
#endif
  });
  return {again, in.status(), in.device()->pos()};
}

const Bindings bindings([] {
// Qt warns of each unknown variant type.
#if QT_SINCE(5, 0)
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
#else
  qInstallMsgHandler([](QtMsgType, const char*) {});
  registerForStreams<QUuid>();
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
  operation("QDataStream.readText", [](Text name, Text hex, int version, int single, int little) {
    QDataStream in(fromHex(hex));
    Format{version, single, little}.applyTo(in);
    return loaded(name, in).toString();
  });
  operation("QDataStream.write", [](QVariant variant, int version, int single, int little) {
    return written(variant, {version, single, little});
  });
#if QT_SINCE(5, 15)
  operation("QVariant.typeName", [](int id) { return QString(QMetaType(id).name()); });
#else
  operation("QVariant.typeName", [](int id) { return QString(QMetaType::typeName(id)); });
#endif
});

}  // namespace variants
}  // namespace oracle
