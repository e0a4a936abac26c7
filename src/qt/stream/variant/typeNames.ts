// The types of variants: their names, and the ids that streams give them.
import { TYPE_NAMES_ARE_RESOLVED, UUID_HAS_QT4_ID } from "#release";
import { LAYOUTS, layoutOf, type TypeIds } from "../values";

export const QT5_VERSION = 13;
export const QT6_VERSION = 20;

/** The end of the names of the stream's methods for it. */
export type Primitive =
  `${"Int" | "UInt"}${8 | 16 | 32 | 64}` | "Bool" | "Float" | "Double" | "QString" | "QByteArray";

interface BuiltIn {
  /** One number if it never changed. */
  ids: number | TypeIds;
  primitive?: Primitive;
}

/** Qt's built-in types other than the value classes. A few cannot be streamed, and are here
 * only to be named. */
const BUILT_IN: Readonly<Record<string, BuiltIn>> = {
  QString: { ids: 10, primitive: "QString" },
  double: { ids: 6, primitive: "Double" },
  int: { ids: 2, primitive: "Int32" },
  bool: { ids: 1, primitive: "Bool" },
  float: { ids: [135, 38, 38], primitive: "Float" },
  uint: { ids: 3, primitive: "UInt32" },
  qlonglong: { ids: 4, primitive: "Int64" },
  qulonglong: { ids: 5, primitive: "UInt64" },
  QByteArray: { ids: 12, primitive: "QByteArray" },
  long: { ids: [129, 32, 32], primitive: "Int64" },
  short: { ids: [130, 33, 33], primitive: "Int16" },
  char: { ids: [131, 34, 34], primitive: "Int8" },
  ulong: { ids: [132, 35, 35], primitive: "UInt64" },
  ushort: { ids: [133, 36, 36], primitive: "UInt16" },
  uchar: { ids: [134, 37, 37], primitive: "UInt8" },
  QChar: { ids: 7 },
  QVariantMap: { ids: 8 },
  QVariantList: { ids: 9 },
  QStringList: { ids: 11 },
  QBitArray: { ids: 13 },
  QDate: { ids: 14 },
  QTime: { ids: 15 },
  QDateTime: { ids: 16 },
  QUrl: { ids: 17 },
  QLocale: { ids: 18 },
  QRegExp: { ids: 27 },
  QVariantHash: { ids: 28 },
  QEasingCurve: { ids: 29 },
  QUuid: { ids: [UUID_HAS_QT4_ID ? 30 : 0, 30, 30] },
  QRegularExpression: { ids: [141, 44, 44] },
  QJsonValue: { ids: [142, 45, 45] },
  QJsonObject: { ids: [143, 46, 46] },
  QJsonArray: { ids: [144, 47, 47] },
  QJsonDocument: { ids: [145, 48, 48] },
  QByteArrayList: { ids: [146, 49, 49] },
  "void*": { ids: [128, 31, 31] },
  "QObject*": { ids: [136, 39, 39] },
  "signed char": { ids: [137, 40, 40], primitive: "Int8" },
  QVariant: { ids: [138, 41, 41] },
  QModelIndex: { ids: [139, 42, 42] },
  void: { ids: [140, 43, 43] },
  QPersistentModelIndex: { ids: [147, 50, 50] },
  "std::nullptr_t": { ids: [148, 51, 51] },
  QCborSimpleType: { ids: [149, 52, 52] },
  QCborValue: { ids: [150, 53, 53] },
  QCborArray: { ids: [151, 54, 54] },
  QCborMap: { ids: [152, 55, 55] },
  char16_t: { ids: [0, 0, 56] },
  char32_t: { ids: [0, 0, 57] },
  QVariantPair: { ids: [0, 0, 58] },
  qfloat16: { ids: [0, 0, 63] },
  QColorGroup: { ids: [63, 0, 0] },
  QFont: { ids: [64, 64, 0x1000] },
  QPixmap: { ids: [65, 65, 0x1001] },
  QBrush: { ids: [66, 66, 0x1002] },
  QColor: { ids: [67, 67, 0x1003] },
  QPalette: { ids: [68, 68, 0x1004] },
  QIcon: { ids: [69, 69, 0x1005] },
  QImage: { ids: [70, 70, 0x1006] },
  QRegion: { ids: [72, 72, 0x1008] },
  QBitmap: { ids: [73, 73, 0x1009] },
  QCursor: { ids: [74, 74, 0x100a] },
  QSizePolicy: { ids: [75, 121, 0x2000] },
  QKeySequence: { ids: [76, 75, 0x100b] },
  QPen: { ids: [77, 76, 0x100c] },
  QTextLength: { ids: [78, 77, 0x100d] },
  QTextFormat: { ids: [79, 78, 0x100e] },
  QMatrix: { ids: [80, 79, 0x100f] },
  QColorSpace: { ids: [0, 87, 0x1017] },
};

/** The ids that some releases of Qt 5 write in Qt 4's versions, where the others write a name. */
const LATE_QT4_IDS: Readonly<Record<number, string>> = { 30: "QUuid", 87: "QColorSpace" };

/** 0, 1 or 2 for the numbering of Qt 4, 5 or 6. */
export function eraOf(version: number): number {
  return version < QT5_VERSION ? 0 : version < QT6_VERSION ? 1 : 2;
}

/** The id after which a type's name follows. */
export function namedId(version: number): number {
  return [127, 1024, 65536][eraOf(version)];
}

function idIn(ids: number | TypeIds | undefined, era: number): number | undefined {
  return typeof ids === "object" ? ids[era] : ids;
}

/** The name of a type that has an id of its own. One that is not known is named as `#5000`. */
export function nameOf(id: number, version: number): string {
  const era = eraOf(version);
  for (const name in LAYOUTS) if (LAYOUTS[name].ids[era] === id) return name;
  for (const name in BUILT_IN) if (idIn(BUILT_IN[name].ids, era) === id) return name;
  return (era === 0 && LATE_QT4_IDS[id]) || `#${id}`;
}

/** An id that has no name in this version, with the names that it has in the others. */
export function strayIdText(id: number, version: number): string {
  const others = [QT5_VERSION - 1, QT5_VERSION, QT6_VERSION].flatMap((other, era) => {
    if (id === namedId(other)) return `a program's own type in Qt ${4 + era}'s versions`;
    const name = nameOf(id, other);
    return name.startsWith("#") ? [] : `${name} in Qt ${4 + era}'s versions`;
  });
  return `${id} (${[`no type of Qt's in version ${version}`, ...others].join("; ")})`;
}

export function idOf(name: string, version: number): number {
  return idIn((layoutOf(name) ?? BUILT_IN[name])?.ids, eraOf(version)) || namedId(version);
}

export function primitiveOf(name: string): Primitive | undefined {
  return BUILT_IN[name]?.primitive;
}

/** The `T` of `QList<T>` or `QVector<T>`, if that is a value class or a primitive. */
export function itemOf(name: string): string | undefined {
  const item = /^Q(?:List|Vector)<(\w+)>$/.exec(name)?.[1];
  return item && (layoutOf(item) || primitiveOf(item)) ? item : undefined;
}

/** The name here of a type that any release wrote by name. */
export function ownName(stored: string): string {
  const name = stored.replace("QGenericMatrix<3,3,float>", "QMatrix3x3").replace(" >", ">");
  const item = itemOf(name);
  if (item === undefined) return name === "QMatrix3x3" ? name : stored;
  return TYPE_NAMES_ARE_RESOLVED ? `QList<${item}>` : name;
}

/** The name that this release writes for it. */
export function storedName(name: string): string {
  if (!TYPE_NAMES_ARE_RESOLVED || (name !== "QMatrix3x3" && !itemOf(name))) return name;
  return ownName(name).replace("QMatrix3x3", "QGenericMatrix<3,3,float>");
}
