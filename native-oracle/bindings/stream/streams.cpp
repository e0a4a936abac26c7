// QDataStream's primitives and containers.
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
  operation("QDataStream.writeList", [](std::vector<QVector3D> items, int version, int single,
                                        int little) {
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
  bindLoops();
});

}  // namespace streams
}  // namespace oracle
