import { QDataStream, QVariant } from "qmath3d";
import { openStream, word } from "../../../spec/qt/stream/format";

const VERSIONS = [QDataStream.Qt_4_0, QDataStream.Qt_5_0, QDataStream.Qt_6_0];

// What real Qt 6.4 writes at those versions, and 5.15 for QRegExp. Every INI file has the first.
// prettier-ignore
const IDS = {
  long: [129, 32, 32], short: [130, 33, 33], char: [131, 34, 34], ulong: [132, 35, 35],
  ushort: [133, 36, 36], uchar: [134, 37, 37], QBitArray: [13, 13, 13], QLocale: [18, 18, 18],
  QRegExp: [27, 27, 27], QEasingCurve: [29, 29, 29], QRegularExpression: [141, 44, 44],
  QJsonValue: [142, 45, 45], QJsonObject: [143, 46, 46], QJsonArray: [144, 47, 47],
  QJsonDocument: [145, 48, 48], QByteArrayList: [146, 49, 49], QFont: [64, 64, 4096],
  QPixmap: [65, 65, 4097], QBrush: [66, 66, 4098], QColor: [67, 67, 4099],
  QPalette: [68, 68, 4100], QIcon: [69, 69, 4101], QImage: [70, 70, 4102], QRegion: [72, 72, 4104],
  QBitmap: [73, 73, 4105], QCursor: [74, 74, 4106], QSizePolicy: [75, 121, 8192],
  QKeySequence: [76, 75, 4107], QPen: [77, 76, 4108], QTextLength: [78, 77, 4109],
  QTextFormat: [79, 78, 4110],
};

function nameOf(id: number, version: number) {
  const stream = openStream({ QDataStream }, [version, 0, 0], word(id, 0) + "00".repeat(17));
  stream.setVariantReader(id, () => undefined);
  return stream.read(QVariant).typeName();
}

test.each(Object.entries(IDS))("a variant of a %s has the type ids %j", (name, ids) => {
  expect(ids.map((id, i) => nameOf(id, VERSIONS[i]))).toEqual([name, name, name]);
});

test.each([
  [QDataStream.Qt_4_8, 127],
  [QDataStream.Qt_5_0, 1024],
  [QDataStream.Qt_5_15, 1024],
  [QDataStream.Qt_6_0, 65536],
])("in version %d, the id before a type's name is %d", (version, id) => {
  const stream = openStream({ QDataStream }, [version, 0, 0]);
  expect(stream.write(new QVariant([], "QList<QPoint>")).readUInt32()).toBe(id);
});
