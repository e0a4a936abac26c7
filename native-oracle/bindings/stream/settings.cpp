// QSettings, on INI files.
#include <QDir>
#include <QFile>
#include <QSettings>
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

  QByteArray path = QFile::encodeName(
      (QDir("/dev/shm").exists() ? "/dev/shm" : QDir::tempPath()) + "/qmath3d-XXXXXX");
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

// Qt 5 needs the byte-order mark to take the text for UTF-8.
QVariant settingsValue(const QString& text) {
  const SettingsFile file("\xef\xbb\xbf" + kIniStart + text.toUtf8() + "\n");
  return QSettings(file.path, QSettings::IniFormat).value("key");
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

const Bindings bindings([] {
  bindSettingsText("toSettingsValue(QVariant)", read<QVariant>);
  operation("fromSettingsValue", [](QString text) {
    return written(settingsValue(text), {QDataStream::Qt_4_6, 0, 0});
  });
  bindSettingsText("rewriteSettingsValue(string)",
                   [](Reader& in) { return settingsValue(read<QString>(in)); });
  operation("readSettings", [](QString bytes) { return entriesOf(bytes.toLatin1()); });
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
