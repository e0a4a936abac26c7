// QDataStream's primitives and containers.
#include <QBuffer>

#include "bindings/stream/format.h"

namespace oracle {
namespace streams {

// Reading any type: the value comes back as the hex that writing it again gives.
template <class T>
void bindRead(const Text& name) {
  operation("QDataStream.read" + name, [](Text hex, int version, int single, int little) {
    const auto [value, status, position] = taken<T>(hex, {version, single, little});
    return std::tuple(written(value, {version, 0, 0}), status, position);
  });
}

template <class T, class Given = double>
void bindPrimitive(const Text& name) {
  bindRead<T>(name);
  operation("QDataStream.write" + name, [](Given value, int version, int single, int little) {
    return written(T(value), {version, single, little});
  });
}

#if QT_SINCE(6, 7)
using Size = qint64;
#else
using Size = uint;
#endif

// See spec/qt/stream/positions.ts. The answer is the bytes, the position after each step, and the
// status.
std::tuple<Text, std::vector<int>, int> afterSteps(std::vector<std::tuple<Text, int>> steps) {
  QBuffer buffer;
  buffer.open(QIODevice::ReadWrite);
  QDataStream stream(&buffer);
  Format{QDataStream::Qt_4_6, 1, 0}.applyTo(stream);
  std::vector<int> positions;
  for (const auto& [name, number] : steps) {
    quint16 word;
    if (name == "seek") buffer.seek(number % (buffer.size() + 1));
    if (name == "writeUInt8") stream << quint8(number);
    if (name == "writeUInt16") stream << quint16(number);
    if (name == "writeInt32") stream << number;
    if (name == "writeInt64") stream << qint64(number);
    if (name == "writeFloat") stream << float(number);
    if (name == "writeQString") stream << QString::number(number);
    if (name == "writeRawData") stream.writeRawData("abc", number % 4);
    if (name == "write") stream << QVariant(number);
    if (name == "readUInt16") stream >> word;
    if (name == "setStatus") stream.setStatus(QDataStream::ReadCorruptData);
    if (name == "resetStatus") stream.resetStatus();
    positions.push_back(buffer.pos());
  }
  return {hexOf(buffer.data()), positions, stream.status()};
}

void bindCharPointers() {
  operation("QDataStream.writeBytes", [](Text hex, int version, int single, int little) {
    const QByteArray bytes = fromHex(hex);
    return writtenBy({version, single, little},
                     [&](QDataStream& out) { out.writeBytes(bytes.constData(), bytes.size()); });
  });
  operation("QDataStream.writeCString", [](QString text, int version, int single, int little) {
    return written(text.toUtf8().constData(), {version, single, little});
  });
  // Both answer with the bytes that writing the value again gives.
  static const auto rewritten = [](const Text& hex, Format format, bool isText) {
    QDataStream in(fromHex(hex));
    format.applyTo(in);
    char* bytes = nullptr;
    Size size = 0;
    isText ? in >> bytes : in.readBytes(bytes, size);
    const Text again = writtenBy({format.version, 0, 0}, [&](QDataStream& out) {
      isText ? out << static_cast<const char*>(bytes) : out.writeBytes(bytes, size);
    });
    delete[] bytes;
    return std::tuple(again, int(in.status()), int(in.device()->pos()));
  };
  operation("QDataStream.readBytes", [](Text hex, int version, int single, int little) {
    return rewritten(hex, {version, single, little}, false);
  });
  operation("QDataStream.readCString", [](Text hex, int version, int single, int little) {
    return rewritten(hex, {version, single, little}, true);
  });
}

// The benchmark's peers. Both keep their input from the first call, as a program would have it.
void bindLoops() {
  using Points = QVector<QVector3D>;
  static const auto pointsOf = [](const float* from, size_t count) {
    Points points;
    for (size_t i = 0; i < count; ++i, from += 3) points.append({from[0], from[1], from[2]});
    return points;
  };
  static const auto bytesOf = [](const Points& points) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << points;
    return bytes;
  };
  registry().loops["writeList"] = [](Reader&, const float* from, float* to, size_t count) {
    static const Points points = pointsOf(from, count);
    to[0] = bytesOf(points).size();
  };
  registry().loops["readList"] = [](Reader&, const float* from, float* to, size_t count) {
    static const QByteArray bytes = bytesOf(pointsOf(from, count));
    QDataStream stream(bytes);
    Points points;
    stream >> points;
    to[0] = points.size();
  };
}

const Bindings bindings([] {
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
  operation("QDataStream.readFloatValue", [](Text hex, int version, int single, int little) {
    return std::get<0>(taken<float>(hex, {version, single, little}));
  });
  operation("QDataStream.writeQByteArray", [](Text hex, int version, int single, int little) {
    return written(fromHex(hex), {version, single, little});
  });
  operation("QDataStream.writeList",
            [](std::vector<QVector3D> items, int version, int single, int little) {
              return written(listOf<QVector<QVector3D>>(items), {version, single, little});
            });
  operation("QDataStream.writeStringList",
            [](std::vector<QString> items, int version, int single, int little) {
              return written(listOf<QStringList>(items), {version, single, little});
            });
  operation("QDataStream.readStringList", [](Text hex, int version, int single, int little) {
    const auto [items, status, position] = taken<QStringList>(hex, {version, single, little});
    return std::tuple(std::vector<QString>(items.begin(), items.end()), status, position);
  });
  operation("QDataStream.writeMap", [](std::vector<std::tuple<QString, QVector3D>> entries,
                                       int version, int single, int little) {
    QVariantMap map;
    for (const auto& [key, value] : entries) map.insert(key, value);
    return written(map, {version, single, little});
  });
  operation("QDataStream.readMap", [](Text hex, int version, int single, int little) {
    const auto [map, status, position] = taken<QVariantMap>(hex, {version, single, little});
    return std::tuple(described(map, version), status, status == QDataStream::Ok ? position : 0);
  });
  operation("QDataStream.version", [] { return QDataStream().version(); });
  operation("QDataStream.steps", afterSteps);
  bindCharPointers();
  bindLoops();
});

}  // namespace streams
}  // namespace oracle
