// The types that QtCore and QtGui can stream, and that have no class in the package.
#include <QBitArray>
#include <QBitmap>
#include <QCursor>
#include <QDateTime>
#include <QEasingCurve>
#include <QIcon>
#include <QLocale>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>
#include <QPicture>
#include <QSet>
#include <QTextFormat>

#include "bindings/stream/format.h"

#if QT_SINCE(5, 0)
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTimeZone>
#include <QVersionNumber>
#else
#include <QApplication>
#endif
#if QT_SINCE(5, 12)
#include <QCborArray>
#include <QCborMap>
#endif
#if QT_SINCE(5, 14)
#include <QColorSpace>
#endif
#if QT_SINCE(6, 0)
#include <QFloat16>
#include <QPageRanges>
#endif

namespace oracle {
namespace opaque {

// A variant of a type that goes by name. Before Qt 6, the program chooses that name.
template <class T>
QVariant named(const char* name, const T& value) {
#if QT_SINCE(6, 0)
  qRegisterMetaType<T>(name);
  return QVariant::fromValue(value);
#else
  const int type = qRegisterMetaType<T>(name);
  qRegisterMetaTypeStreamOperators<T>(name);
  return QVariant(type, &value);
#endif
}

QVariantList coreSamples() {
  QEasingCurve elastic(QEasingCurve::OutElastic);
  elastic.setAmplitude(2);
  QVariantList all;
  all << QBitArray() << QBitArray(11, true) << QLocale(QLocale::German) << QEasingCurve()
      << elastic;
  all << named("QList<QColor>", QList<QColor>() << Qt::red << Qt::blue);
  all << named("QPair<int,QString>", qMakePair(1, QString("a")));
  all << named("QList<QStringList>", QList<QStringList>() << QStringList("a"));
  QMap<QString, QVector3D> places;
  places["a"] = QVector3D(1, 2, 3);
  all << named("QMap<QString,QVector3D>", places);
  all << named("QSet<int>", QSet<int>() << 7);
  QMap<QString, QList<QPointF>> paths;
  paths["a"] << QPointF(1, 2);
  all << named("QMap<QString,QList<QPointF> >", paths);
  QHash<int, QVariant> roles;
  roles[1] = QFont("Serif");
  all << named("QHash<int,QVariant>", roles);
#if !QT_SINCE(6, 0)
  all << QRegExp("a+");
#endif
#if QT_SINCE(5, 0)
  QEasingCurve spline(QEasingCurve::BezierSpline), tcb(QEasingCurve::TCBSpline);
  spline.addCubicBezierSegment({0, 1}, {1, 0}, {1, 1});
  tcb.addTCBSegment({0, 0}, 1, 2, 3);
  all << spline << tcb << QRegularExpression("a+") << QVariant::fromValue<signed char>(-3);
  all << QVariant::fromValue(QByteArrayList{"a", "bc"});
  all << named("QVersionNumber", QVersionNumber(1, 2, 3));
  for (const QTimeZone& zone : {QTimeZone(3600), QTimeZone("Europe/Berlin")})
    all << named("QTimeZone", zone) << QDateTime(QDate(2020, 1, 2), QTime(12, 0), zone);
#endif
#if QT_SINCE(5, 9)
  all << QVariant::fromValue(nullptr);
#endif
#if QT_SINCE(5, 12)
  all << QVariant::fromValue(QCborSimpleType::True);
#endif
#if QT_SINCE(5, 13)
  const QJsonObject object{{"a", 1}};
  const QJsonArray array{1, "b"};
  all << object << array << QJsonDocument(object) << QJsonDocument();
  all << QJsonValue() << QJsonValue(true) << QJsonValue(1.5) << QJsonValue("a") << QJsonValue(array)
      << QJsonValue(object) << QJsonValue(QJsonValue::Undefined);
  all << QVariant::fromValue(QCborValue(5)) << QVariant::fromValue(QCborArray{1})
      << QVariant::fromValue(QCborMap{{1, 2}});
#endif
#if QT_SINCE(6, 0)
  all << QVariant::fromValue(u'a') << QVariant::fromValue(U'a')
      << named("qfloat16", qfloat16(1.5f));
  all << named("QTimeZone", QTimeZone());
  all << QVariant::fromValue(QVariantPair(1, "a"));
  all << named("QTypeRevision", QTypeRevision::fromVersion(1, 2));
  all << named("QKeyCombination", QKeyCombination(Qt::CTRL, Qt::Key_A));
  all << named("QMultiMap<int,int>", QMultiMap<int, int>{{1, 2}, {1, 3}});
#endif
#if QT_SINCE(6, 5)
  all << named("QTimeZone", QTimeZone(QTimeZone::UTC))
      << named("QTimeZone", QTimeZone(QTimeZone::LocalTime))
      << named("QTimeZone", QTimeZone::fromSecondsAheadOfUtc(60));
#endif
  return all;
}

QVariantList guiSamples() {
  QImage image(2, 1, QImage::Format_ARGB32);
  image.fill(0x80ff0000);
  QFont font("Serif", 12, QFont::Bold, true);
#if QT_SINCE(5, 13)
  font.setFamilies({"Serif", "Sans"});
#endif
#if QT_SINCE(6, 7)
  font.setFeature("kern", 1);
  font.setVariableAxis("wght", 500);
#endif
  QPen dashed(Qt::red);
  dashed.setDashPattern(QVector<qreal>() << 1 << 2);
  QTextCharFormat format;
  format.setFontPointSize(9);
  format.setForeground(Qt::red);
  QPainterPath path;
  path.lineTo(1, 2);
  QPicture picture;
  QPainter(&picture).drawLine(0, 0, 1, 1);
  QVariantList all;
  all << font << QImage() << image << QPen() << dashed;
  all << QBrush() << QBrush(QLinearGradient(0, 0, 1, 1))
      << QBrush(QRadialGradient(QPointF(0, 0), 1, QPointF(2, 3), 4))
      << QBrush(QConicalGradient(0, 0, 1));
  all << QPalette(Qt::red) << QIcon();
  all << QRegion() << QRegion(0, 0, 1, 1).united(QRect(5, 5, 1, 1));
  all << QTextLength(QTextLength::FixedLength, 2) << QTextFormat() << format;
  all << named("QPainterPath", QPainterPath()) << named("QPainterPath", path);
  all << named("QPicture", QPicture()) << named("QPicture", picture);
  all << named("QMatrix2x3", QMatrix2x3());
#if QT_SINCE(5, 0)
  // Qt 4 needs a display for these.
  const QPixmap pixmap = QPixmap::fromImage(image);
  const QBitmap bitmap = QBitmap::fromImage(image);
  all << QPixmap() << pixmap << bitmap << QBrush(image) << QIcon(pixmap);
  all << QCursor(Qt::WaitCursor) << QCursor(pixmap) << QCursor(bitmap, bitmap);
#endif
#if QT_SINCE(5, 14)
  all << QColorSpace() << QColorSpace(QColorSpace::SRgb);
#endif
#if QT_SINCE(6, 0)
  all << named("QPageRanges", QPageRanges::fromString("1-2,5")) << named("QTextCharFormat", format);
#else
  all << QMatrix(1, 2, 3, 4, 5, 6);
#endif
#if QT_SINCE(6, 7)
  all << named("QFont::Tag", QFont::Tag("kern"));
#endif
  return all;
}

// Pixmaps and fonts need an application. It opens no window, and lasts as long as the process.
void startApplication() {
  static char name[] = "oracle", option[] = "-platform", platform[] = "minimal";
  static char* arguments[] = {name, option, platform, nullptr};
  static int count = 3;
  qputenv("QT_NO_GLIB", "1");
#if QT_SINCE(5, 0)
  new QGuiApplication(count, arguments);
#else
  new QApplication(count, arguments, false);
#endif
}

// Making them also registers the types that go by name.
const QVariantList& samples() {
  static const QVariantList* all =
      (startApplication(), new QVariantList(coreSamples() + guiSamples()));
  return *all;
}

const Bindings bindings([] {
  operation("QDataStream.readOpaque", [](Text hex, int version, int single, int little) {
    samples();
    const auto [variant, status, position] = taken<QVariant>(hex, {version, single, little});
    return std::tuple(hex.substr(0, 2 * position), status);
  });
  // No operation of the spec, since only Qt can make these. A test reads them.
  operation("opaqueSamples", [](int version, int single, int little) {
    std::vector<std::tuple<Text, Text>> all;
    for (const QVariant& sample : samples())
      all.emplace_back(sample.typeName(), written(sample, {version, single, little}));
    return all;
  });
});

}  // namespace opaque

AnyVariant Wire<AnyVariant>::read(Reader& in) {
  opaque::samples();
  return {oracle::read<QVariant>(in)};
}

}  // namespace oracle
