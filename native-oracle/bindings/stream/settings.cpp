// QSettings, on INI files.
#include <QDir>
#include <QFile>
#include <QSettings>
#include <QTemporaryDir>

#include "bindings/stream/format.h"

namespace oracle {
namespace {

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
    static QTemporaryDir folder((QDir("/dev/shm").exists() ? "/dev/shm" : QDir::tempPath()) +
                                "/qmath3d-XXXXXX");
    static quint64 count = 0;
    if (!folder.isValid()) throw std::runtime_error("no temporary folder can be made");
    return folder.filePath(QString::number(++count) + ".ini");
  }
};

const QByteArray kIniStart = "[General]\nkey=";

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
    const bool hasZone = value.userType() == QMetaType::QDateTime;
    entries.emplace_back(key,
                         described(value, hasZone ? QDataStream::Qt_5_6 : QDataStream::Qt_4_0));
  }
  return entries;
}

const Bindings bindings([] {
  operation("toSettingsValue", [](QVariant value) { return settingsText(value); });
  operation("fromSettingsValue", [](QString text) {
    return written(settingsValue(text), {QDataStream::Qt_4_6, 0, 0});
  });
  operation("rewriteSettingsValue", [](QString text) { return settingsText(settingsValue(text)); });
  operation("readSettings", [](QString bytes) { return entriesOf(bytes.toLatin1()); });
  // The benchmark's peer: a file with the floats as one QByteArray. QSettings would not read the
  // same file twice, so each call has a fresh one.
  registry().loops["readSettings"] = [](Reader&, const float* from, float* to, size_t count) {
    static const QByteArray bytes =
        kIniStart +
        settingsText(QByteArray(reinterpret_cast<const char*>(from), 12 * count)).toLatin1();
    const SettingsFile file(bytes);
    to[0] = QSettings(file.path, QSettings::IniFormat).value("key").toByteArray().size();
  };
});

}  // namespace

QString settingsText(const QVariant& value) {
  const SettingsFile place;
  QSettings(place.path, QSettings::IniFormat).setValue("key", value);
  QFile file(place.path);
  if (!file.open(QIODevice::ReadOnly)) throw std::runtime_error("QSettings wrote no file");
  // From the "=", since a leading U+FEFF would be taken for a byte-order mark.
  return QString::fromUtf8(file.readAll().mid(kIniStart.size() - 1).chopped(1)).mid(1);
}

}  // namespace oracle
