// What the stream bindings share. Bytes cross as hex, and each stream operation ends with the
// version, 1 for single precision, and 1 for little-endian.
#pragma once

#include <QDataStream>
#include <QIODevice>
#include <QStringList>
#include <QUuid>
#include <QVariant>

#include "bindings/plane/values.h"

Q_DECLARE_METATYPE(QMargins)
#if QT_SINCE(5, 3)
Q_DECLARE_METATYPE(QMarginsF)
#endif
#if !QT_SINCE(5, 0)
Q_DECLARE_METATYPE(QPolygonF)
Q_DECLARE_METATYPE(QUuid)
Q_DECLARE_METATYPE(QList<QVector3D>)
Q_DECLARE_METATYPE(QVector<QVector3D>)
Q_DECLARE_METATYPE(QList<QPointF>)
Q_DECLARE_METATYPE(QVector<QPointF>)
Q_DECLARE_METATYPE(QList<QMatrix3x3>)
Q_DECLARE_METATYPE(QVector<QMatrix3x3>)
Q_DECLARE_METATYPE(QList<int>)
Q_DECLARE_METATYPE(QVector<int>)
Q_DECLARE_METATYPE(QList<double>)
Q_DECLARE_METATYPE(QVector<double>)
#endif

namespace oracle {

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

inline Text hexOf(const QByteArray& bytes) { return bytes.toHex().constData(); }

inline QByteArray fromHex(const Text& hex) {
  return QByteArray("").append(QByteArray::fromHex(hex.c_str()));
}

// The bytes that `write` puts in a stream.
template <class Write>
Text writtenBy(Format format, Write write) {
  QByteArray bytes;
  QDataStream stream(&bytes, QIODevice::WriteOnly);
  format.applyTo(stream);
  write(stream);
  return hexOf(bytes);
}

template <class T>
Text written(const T& value, Format format) {
  return writtenBy(format, [&](QDataStream& stream) { stream << value; });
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

// What a program does so that its variants of T can be streamed.
template <class T>
void registerForStreams() {
#if !QT_SINCE(6, 0)
  qRegisterMetaTypeStreamOperators<T>();
#else
  qRegisterMetaType<T>();
#endif
}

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

// A variant arrives as the bytes of a version 12 stream.
template <>
struct Wire<QVariant> {
  static std::string name() { return "QVariant"; }
  static QVariant read(Reader& in) {
    return std::get<0>(taken<QVariant>(oracle::read<Text>(in), {QDataStream::Qt_4_6, 0, 0}));
  }
};

// The same where it may be of any type, and so may need an application.
struct AnyVariant : QVariant {};

template <>
struct Wire<AnyVariant> {
  static std::string name() { return "QVariant"; }
  static AnyVariant read(Reader& in);
};

// A variant as text that does not depend on a hash's order: see spec/qt/stream/described.ts.
QString described(const QVariant& variant, int version);

// Binds what QSettings writes after the "=" for the variant that `next` makes of a case.
void bindSettingsText(const Text& signature, QVariant (*next)(Reader&));

}  // namespace oracle
