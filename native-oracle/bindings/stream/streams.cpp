// QDataStream, QVariant and QSettings. Bytes cross as hex, and each stream operation ends with the
// version, 1 for single precision, and 1 for little-endian.
#include <QDataStream>
#include <QDir>
#include <QFile>
#include <QSettings>
#include <QTemporaryDir>
#include <QVariant>
#include <algorithm>
#include <cmath>

#include "bindings/qtValues.h"

namespace oracle {

template <>
struct Wire<QString> {
  static std::string name() { return "string"; }
  static QString read(Reader& in) {
    QString text("");
    for (int unit : oracle::read<std::vector<int>>(in)) text += QChar(unit);
    return text;
  }
  static void write(Writer& out, const QString& text) {
    out.push_back(text.size());
    for (QChar unit : text) out.push_back(unit.unicode());
  }
};

namespace {

using Text = std::string;

struct Format {
  int version, single, little;

  void applyTo(QDataStream& stream) const {
    stream.setVersion(version);
    stream.setFloatingPointPrecision(single ? QDataStream::SinglePrecision
                                            : QDataStream::DoublePrecision);
    stream.setByteOrder(little ? QDataStream::LittleEndian : QDataStream::BigEndian);
  }
};

QByteArray fromHex(const Text& hex) {
  return QByteArray("").append(QByteArray::fromHex(hex.c_str()));
}

// Any NaN equals any NaN, but in bytes the sign of one that arithmetic made would show.
template <class T>
T withPlainNaNs(T value) {
  if constexpr (std::is_same_v<T, QMatrix4x4>) {
    std::replace_if(
        value.data(), value.data() + 16, [](float x) { return std::isnan(x); }, NAN);
  }
  return value;
}

template <class T>
Text written(const T& value, Format format) {
  QByteArray bytes;
  QDataStream stream(&bytes, QIODevice::WriteOnly);
  format.applyTo(stream);
  stream << value;
  return bytes.toHex().toStdString();
}

// The value, the status and the position afterwards.
template <class T>
std::tuple<T, int, int> taken(const Text& hex, Format format) {
  QDataStream stream(fromHex(hex));
  format.applyTo(stream);
  T value{};
  stream >> value;
  return {value, stream.status(), stream.device()->pos()};
}

// Reading any type: the value comes back as the hex that writing it again gives.
template <class T>
void bindRead(const Text& name) {
  operation("QDataStream.read" + name, [](Text hex, int version, int single, int little) {
    const auto [value, status, position] = taken<T>(hex, {version, single, little});
    return std::tuple(written(value, {version, 0, 0}), status, position);
  });
}

template <class T, class Given = T>
void bindWrite(const Text& name) {
  operation("QDataStream.write" + name, [](Given value, int version, int single, int little) {
    return written(withPlainNaNs(T(value)), {version, single, little});
  });
}

template <class T, class Given = double>
void bindPrimitive(const Text& name) {
  bindWrite<T, Given>(name);
  bindRead<T>(name);
}

// A fresh INI file for each case, in memory where the system offers that.
class SettingsFile {
 public:
  ~SettingsFile() { QFile::remove(path); }
  const QString path = nextPath();

 private:
  static QString nextPath() {
    static QTemporaryDir folder((QDir("/dev/shm").exists() ? "/dev/shm" : QDir::tempPath()) +
                                "/qmath3d-XXXXXX");
    static quint64 count = 0;
    if (!folder.isValid()) throw std::runtime_error("no temporary folder can be made");
    return folder.filePath(QString::number(++count) + ".ini");
  }
};

const QByteArray kIniStart = "[General]\nkey=";

Text settingsText(const QVariant& value) {
  const SettingsFile place;
  QSettings(place.path, QSettings::IniFormat).setValue("key", value);
  QFile file(place.path);
  if (!file.open(QIODevice::ReadOnly)) throw std::runtime_error("QSettings wrote no file");
  return file.readAll().mid(kIniStart.size()).chopped(1).toStdString();
}

QVariant settingsValue(const Text& text) {
  const SettingsFile place;
  QFile file(place.path);
  if (!file.open(QIODevice::WriteOnly)) throw std::runtime_error("no settings file can be made");
  file.write(kIniStart + text.c_str() + "\n");
  file.close();
  return QSettings(place.path, QSettings::IniFormat).value("key");
}

template <class T>
void bindStreamed() {
  bindWrite<T>("");
  operation("QDataStream.read" + Wire<T>::name(),
            [](Text hex, int version, int single, int little) {
              return taken<T>(hex, {version, single, little});
            });
}

template <class T>
void bindStored() {
  bindStreamed<T>();
  operation("QDataStream.writeVariant", [](T value, int version, int single, int little) {
    return written(QVariant::fromValue(withPlainNaNs(value)), {version, single, little});
  });
  method<T>("toVariant", [](T value) {
    const QVariant variant = QVariant::fromValue(value);
    return std::tuple(Text(variant.typeName()), variant.isNull(), debugText(variant),
                      variant.value<T>());
  });
  operation("toSettingsValue",
            [](T value) { return settingsText(QVariant::fromValue(withPlainNaNs(value))); });
}

const Bindings bindings([] {
  // Qt warns of each unknown variant type.
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});

  bindStored<QVector2D>();
  bindStored<QVector3D>();
  bindStored<QVector4D>();
  bindStored<QQuaternion>();
  bindStored<QMatrix4x4>();
  bindStreamed<QMatrix3x3>();
  bindStored<QPoint>();
  bindStored<QPointF>();
  bindStored<QRect>();
  bindStored<QRectF>();
  bindPrimitive<bool, bool>("Bool");
  bindPrimitive<QString, QString>("QString");
  bindPrimitive<qint8>("Int8");
  bindPrimitive<qint16>("Int16");
  bindPrimitive<qint32>("Int32");
  bindPrimitive<qint64>("Int64");
  bindPrimitive<quint8>("UInt8");
  bindPrimitive<quint16>("UInt16");
  bindPrimitive<quint32>("UInt32");
  bindPrimitive<quint64>("UInt64");
  bindPrimitive<float>("Float");
  bindPrimitive<double>("Double");
  bindRead<QByteArray>("QByteArray");
  bindRead<QVector<QVector3D>>("List");
  operation("QDataStream.writeQByteArray", [](Text hex, int version, int single, int little) {
    return written(fromHex(hex), {version, single, little});
  });
  operation("QDataStream.writeList", [](std::vector<QVector3D> items, int version, int single,
                                        int little) {
    return written(QVector<QVector3D>(items.begin(), items.end()), {version, single, little});
  });
  // Qt leaves a variant in no set state after a failed read, so only the status counts then.
  operation("QDataStream.readVariant", [](Text hex, int version, int single, int little) {
    const auto [variant, status, position] = taken<QVariant>(hex, {version, single, little});
    if (status != QDataStream::Ok) return std::tuple(Text(), status, 0);
    return std::tuple(written(variant, {version, 0, 0}), status, position);
  });
  operation("QDataStream.version", [] { return QDataStream().version(); });
  operation("fromSettingsValue", [](Text text) {
    return written(settingsValue(text), {QDataStream::Qt_4_6, 0, 0});
  });
  operation("QVariant.value", [](QRectF rect) {
    const QVariant corner(rect.topLeft());
    return std::tuple(QVariant(rect).value<QRect>(), corner.value<QPoint>(),
                      corner.value<QVector2D>());
  });
});

}  // namespace
}  // namespace oracle
