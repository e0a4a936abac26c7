// QSettings, on INI files.
#include <QDir>
#include <QFile>
#include <QSettings>
#include <algorithm>
#include <cstdlib>

#include "bindings/stream/format.h"

namespace oracle {
namespace settingsFiles {

// Qt 4 has no QTemporaryDir.
struct Folder {
  Folder() {
    if (!mkdtemp(path.data())) throw std::runtime_error("no temporary folder can be made");
  }
  ~Folder() { std::remove(path.constData()); }

  QByteArray path = QFile::encodeName((QDir("/dev/shm").exists() ? "/dev/shm" : QDir::tempPath()) +
                                      "/qmath3d-XXXXXX");
};

// A fresh INI file for each case, in memory where the system offers that.
class SettingsFile {
 public:
  SettingsFile() = default;
  explicit SettingsFile(const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly)) throw std::runtime_error("no settings file can be made");
    file.write(bytes);
  }
  ~SettingsFile() { QFile::remove(path); }

  QByteArray bytes() const {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
  }

  const QString path = nextPath();

 private:
  static QString nextPath() {
    static const Folder folder;
    static quint64 count = 0;
    return QFile::decodeName(folder.path) + "/" + QString::number(++count) + ".ini";
  }
};

const QByteArray kIniStart = "[General]\nkey=";

// What QSettings writes after each "=". It sorts the keys, so they all have nine digits.
QStringList settingsTexts(const QVariantList& values) {
  if (values.isEmpty()) return {};
  const SettingsFile place;
  {
    QSettings settings(place.path, QSettings::IniFormat);
    int key = 100000000;
    for (const QVariant& value : values) settings.setValue(QString::number(key++), value);
  }
  QFile file(place.path);
  if (!file.open(QIODevice::ReadOnly)) throw std::runtime_error("QSettings wrote no file");
  file.readLine();
  QStringList texts;
  while (!file.atEnd()) {
    const QByteArray line = file.readLine();
    texts << QString::fromUtf8(line.constData() + 10, line.size() - 11);
  }
  return texts;
}

QVariant settingsValue(const QString& text) {
  const SettingsFile file(kIniStart + text.toUtf8() + "\n");
  QSettings settings(file.path, QSettings::IniFormat);
#if !QT_SINCE(6, 0)
  settings.setIniCodec("UTF-8");
#endif
  return settings.value("key");
}

std::vector<std::tuple<QString, QString>> entriesOf(const QByteArray& bytes) {
  const SettingsFile file(bytes);
  const QSettings settings(file.path, QSettings::IniFormat);
  std::vector<std::tuple<QString, QString>> entries;
  for (const QString& key : settings.allKeys()) {
    const QVariant value = settings.value(key);
    // Version 17 is Qt 5.6's.
    const bool hasZone = QT_SINCE(5, 6) && value.userType() == QMetaType::QDateTime;
    entries.emplace_back(key, described(value, hasZone ? 17 : QDataStream::Qt_4_0));
  }
  return entries;
}

using Entries = std::vector<std::tuple<QString, QVariant>>;

QByteArray fileOf(const Entries& entries) {
  const SettingsFile place;
  {
    QSettings settings(place.path, QSettings::IniFormat);
    for (const auto& [key, value] : entries) settings.setValue(key, value);
  }
  return place.bytes();
}

QString latin1Text(const QByteArray& bytes) {
  QString text("");
  for (char byte : bytes) text += QLatin1Char(byte);
  return text;
}

// The file after a program has read every key and set it again.
QByteArray resaved(const QByteArray& bytes) {
  const SettingsFile place(bytes);
  {
    QSettings settings(place.path, QSettings::IniFormat);
    Entries entries;
    for (const QString& key : settings.allKeys()) entries.emplace_back(key, settings.value(key));
#if QT_SINCE(5, 0)
    // Qt 4 would forget the order of the keys.
    settings.clear();
#endif
    for (const auto& [key, value] : entries) settings.setValue(key, value);
  }
  return place.bytes();
}

// Qt 4 moves [General] to the top of a file that it has read, so there the lines may be in any
// order.
bool isSame(const QByteArray& a, const QByteArray& b) {
  if (QT_SINCE(5, 0)) return a == b;
  const auto first = a.split('\n'), second = b.split('\n');
  return std::is_permutation(first.begin(), first.end(), second.begin(), second.end());
}

const Bindings bindings([] {
  bindSettingsText("toSettingsValue(QVariant)", read<QVariant>);
  operation("fromSettingsValue", [](QString text) {
    return written(settingsValue(text), {QDataStream::Qt_4_6, 0, 0});
  });
  bindSettingsText("rewriteSettingsValue(string)",
                   [](Reader& in) { return settingsValue(read<QString>(in)); });
  operation("readSettings", [](QString bytes) { return entriesOf(bytes.toLatin1()); });
  operation("writeSettings", [](Entries entries) {
    const QByteArray bytes = fileOf(entries);
    return std::tuple(latin1Text(bytes), isSame(resaved(bytes), bytes));
  });
  // The benchmark's peer: a file with the floats as one QByteArray. QSettings would not read the
  // same file twice, so each call has a fresh one.
  registry().loops["readSettings"] = [](Reader&, const float* from, float* to, size_t count) {
    static const QByteArray bytes =
        kIniStart +
        settingsTexts(QVariantList() << QByteArray(reinterpret_cast<const char*>(from), 12 * count))
            .at(0)
            .toLatin1();
    const SettingsFile file(bytes);
    to[0] = QSettings(file.path, QSettings::IniFormat).value("key").toByteArray().size();
  };
});

}  // namespace settingsFiles

// Writing a file is slow, so the first case of a run answers them all from one.
void bindSettingsText(const Text& signature, QVariant (*next)(Reader&)) {
  Operation& bound = registry().operations[signature];
  bound.function = reinterpret_cast<Operation::Function>(next);
  bound.answer = [](Operation::Function function, Reader& in, Writer& out) {
    QVariantList values;
    while (!in.atEnd()) values << reinterpret_cast<decltype(next)>(function)(in);
    for (const QString& text : settingsFiles::settingsTexts(values)) write(out, text);
  };
  bound.load = [](Reader&) -> void* {
    throw std::runtime_error("its cases cannot be timed apart");
  };
}

}  // namespace oracle
