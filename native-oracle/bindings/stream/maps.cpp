// Multi-maps, and the order of a map's keys.
#include <QDateTime>
#include <QKeySequence>
#include <QUrl>
#include <QUuid>

#include "bindings/stream/format.h"

namespace oracle {
namespace maps {

using MultiMap = QMultiMap<int, qint8>;
using Pairs = std::vector<std::tuple<int, int>>;

// The values of a map from Key to qint8, in the order of its keys.
template <class Key>
std::vector<int> valuesOf(const Text& hex, Format format) {
  const auto map = std::get<0>(taken<QMap<Key, qint8>>(hex, format));
  std::vector<int> values;
  // Qt 5 keeps every value of a key that a stream repeats, the last one first.
  for (auto i = map.begin(); i != map.end(); i = map.upperBound(i.key())) values.push_back(*i);
  return values;
}

const std::map<Text, std::vector<int> (*)(const Text&, Format)> kKeyTypes = {
    {"bool", valuesOf<bool>},
    {"int", valuesOf<int>},
    {"qulonglong", valuesOf<qulonglong>},
    {"double", valuesOf<double>},
    {"QString", valuesOf<QString>},
    {"QByteArray", valuesOf<QByteArray>},
    {"QChar", valuesOf<QChar>},
    {"QDate", valuesOf<QDate>},
    {"QTime", valuesOf<QTime>},
    {"QDateTime", valuesOf<QDateTime>},
    {"QKeySequence", valuesOf<QKeySequence>},
    {"QUrl", valuesOf<QUrl>},
    {"QUuid", valuesOf<QUuid>},
    {"QPair<int,QString>", valuesOf<QPair<int, QString>>},
#if QT_SINCE(5, 6)
    {"QStringList", valuesOf<QStringList>},
#endif
};

const Bindings bindings([] {
  operation("QDataStream.writeMultiMap", [](Pairs pairs, int version, int single, int little) {
    MultiMap map;
    // Each goes before those with the same key.
    for (auto pair = pairs.rbegin(); pair != pairs.rend(); ++pair)
      map.insert(std::get<0>(*pair), std::get<1>(*pair));
    return written(map, {version, single, little});
  });
  operation("QDataStream.readMultiMap", [](Text hex, int version, int single, int little) {
    const auto [map, status, position] = taken<MultiMap>(hex, {version, single, little});
    Pairs pairs;
    for (auto i = map.begin(); i != map.end(); ++i) pairs.emplace_back(i.key(), *i);
    return std::tuple(pairs, status, position);
  });
  operation("QDataStream.orderKeys", [](Text name, Text hex, int version, int single, int little) {
    return kKeyTypes.at(name)(hex, {version, single, little});
  });
});

}  // namespace maps
}  // namespace oracle
