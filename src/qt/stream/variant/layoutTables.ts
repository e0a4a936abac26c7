// The bytes of each type that has no class here, as real Qt writes them.

/**
 * One part of a value. A string names a C++ type, or one of the parts that `Passage` knows by a name
 * in lower case. An array is its parts in order.
 */
export type Step = string | readonly Step[] | InVersions | Repeated | Choice;

/** A part that only some versions have. A value cannot move across either bound. */
interface InVersions {
  readonly from?: number;
  readonly before?: number;
  readonly has: Step;
}

/** A part that is repeated a fixed number of times or, by default, as often as a prefix says. */
interface Repeated {
  readonly times?: number;
  readonly each: Step;
}

/** A field, and the part that follows for each of its values. */
interface Choice {
  readonly by: string;
  readonly cases: Readonly<Record<string, Step>>;
  /** Without this, any other value is one whose size is not known. */
  readonly otherwise?: Step;
}

// prettier-ignore
export const STEPS: Readonly<Record<string, Step>> = {
  // Other names of primitives and containers.
  qint8: "signed char", quint8: "uchar", qint16: "short", quint16: "ushort", qint32: "int",
  quint32: "uint", qint64: "qlonglong", quint64: "qulonglong", qreal: "double",
  QStringList: { each: "QString" },
  QByteArrayList: { each: "QByteArray" },
  QVariantList: { each: "QVariant" },
  QVariantMap: { each: ["QString", "QVariant"] },
  QVariantHash: "QVariantMap",
  QVariantPair: ["QVariant", "QVariant"],

  // QtCore.
  "std::nullptr_t": [],
  char16_t: "ushort",
  char32_t: "uint",
  // In version 20 it has an id or goes by name, depending on the release that reads it.
  qfloat16: ["ushort", { from: 20, has: [] }],
  QBitArray: "bits",
  QCborArray: "QByteArray",
  QCborMap: "QByteArray",
  QCborSimpleType: "uchar",
  QCborValue: "QByteArray",
  QChar: "ushort",
  QDate: "day",
  // The byte after the time changed its meaning in three versions running.
  QDateTime: ["day", "uint",
    { before: 13, has: "char" }, { from: 13, before: 14, has: "char" }, { from: 14, before: 15, has: "char" },
    { from: 15, has: { by: "char", cases: { 2: "int", 3: "QTimeZone" }, otherwise: [] } }],
  QEasingCurve: ["uchar", "qulonglong", { by: "bool", cases: { false: [], true: [
    "double", "double", "double",
    { from: 19, has: [{ each: "QPointF" }, { each: ["QPointF", "double", "double", "double"] }] }] } }],
  QJsonArray: "QByteArray",
  QJsonDocument: "QByteArray",
  QJsonObject: "QByteArray",
  QJsonValue: { by: "uchar", cases: { 0: [], 1: "bool", 2: "double", 3: "QString", 4: "QByteArray", 5: "QByteArray", 128: [] } },
  QKeyCombination: "int",
  QLocale: "QString",
  QRegExp: ["QString", "uchar", "uchar", "uchar"],
  QRegularExpression: ["QString", "uint"],
  QTime: "uint",
  QTimeZone: { by: "QString", otherwise: [], cases: {
    OffsetFromUtc: ["QString", "int", "QString", "QString", "int", "QString"],
    AheadOfUtcBy: "int" } },
  QTypeRevision: "ushort",
  QUrl: "QByteArray",
  QUuid: ["uint", "ushort", "ushort", { times: 8, each: "uchar" }],
  QVersionNumber: { each: "int" },

  // QtGui.
  QBitmap: "QImage",
  QBrush: [{ by: "uchar", otherwise: "QColor", cases: {
    15: ["QColor", "gradient"], 16: ["QColor", "gradient"], 17: ["QColor", "gradient"], 24: ["QColor", "QImage"] } },
    { from: 9, has: "QTransform" }],
  gradient: { by: "int", cases: {
    0: ["gradient stops", "QPointF", "QPointF"],
    1: ["gradient stops", "QPointF", "QPointF", "double", { from: 20, has: "double" }],
    2: ["gradient stops", "QPointF", "double"] } },
  "gradient stops": [{ from: 9, has: ["int", "int"] }, { from: 11, has: "int" }, { each: ["double", "QColor"] }],
  QColor: ["char", { times: 5, each: "ushort" }],
  QColorSpace: "QByteArray",
  QCursor: { by: "short", otherwise: [], cases: {
    24: [{ by: "bool", cases: { true: "QImage", false: ["QImage", "QImage"] } }, "QPoint"] } },
  QFont: ["QString", { from: 16, has: "QString" }, "double", "int", "uchar",
    { before: 16, has: "uchar" }, { from: 16, has: "ushort" },
    { before: 20, has: ["uchar", "uchar"] }, { from: 20, has: "ushort" }, "uchar",
    { from: 9, has: "ushort" }, { from: 10, has: "uchar" }, { from: 11, has: ["int", "int"] },
    { from: 16, has: "uchar" }, { from: 17, has: "uchar" }, { from: 19, has: "QStringList" },
    { from: 21, has: { each: ["uint", "uint"] } }, { from: 22, has: { each: ["uint", "float"] } }],
  "QFont::Tag": "uint",
  QIcon: [{ before: 8, has: "QImage" }, { from: 8, before: 9, has: "icon images" },
    { from: 9, has: { by: "QString", cases: {
      null: [], "": [], QPixmapIconEngine: "icon images", QIconLoaderEngine: "QString", QThemeIconEngine: "QString",
      svg: [{ before: 10, has: ["QByteArray", "icon images"] }, { from: 10, has: [
        { each: ["int", "QString"] }, "int", { each: ["int", "QByteArray"] },
        { by: "int", cases: { 0: [] }, otherwise: { each: ["int", "QImage"] } }] }] } } }],
  "icon images": { each: ["QImage", "QString", "QSize", "uint", "uint"] },
  QImage: { by: "int", cases: { 0: [] }, otherwise: "png" },
  QKeySequence: { by: "uint", otherwise: { times: 4, each: "uint" }, cases: {
    0: [], 1: "uint", 2: ["uint", "uint"], 3: ["uint", "uint", "uint"] } },
  QMatrix: { times: 6, each: "double" },
  QPageRanges: "QString",
  QPainterPath: "path",
  // Three groups of brushes, one for each colour role.
  QPalette: [{ times: 51, each: "QBrush" }, { from: 10, has: { times: 9, each: "QBrush" } },
    { from: 18, has: { times: 3, each: "QBrush" } }, { from: 21, has: { times: 3, each: "QBrush" } }],
  QPen: [{ before: 9, has: "uchar" }, { from: 9, has: ["ushort", "bool"] }, "double", "QBrush", "double",
    { each: "double" }, { from: 9, has: "double" }, { from: 13, has: "bool" }],
  QPicture: "QByteArray",
  QPixmap: "QImage",
  QRegion: { by: "uint", cases: { 0: [] }, otherwise: ["int", { each: "QRect" }] },
  // Qt 6 renumbered some of the properties.
  QTextFormat: ["int", { each: ["int", "QVariant"] }, { from: 20, has: [] }],
  QTextBlockFormat: "QTextFormat",
  QTextCharFormat: "QTextFormat",
  QTextFrameFormat: "QTextFormat",
  QTextListFormat: "QTextFormat",
  QTextTableCellFormat: "QTextFormat",
  QTextLength: ["int", "double"],

  // QtWidgets, though Qt 4 has it in QtGui.
  QSizePolicy: "uint",
};
