// How a QVariant crosses a stream: a type id, a null flag, then the value.
import { QMatrix4x4 } from "#matrix";
import { QREAL_IS_DOUBLE } from "#release";
import type { QDataStream } from "../QDataStream";
import { QPoint } from "../../plane/QPoint";
import { QPointF } from "../../plane/QPointF";
import { QQuaternion } from "../../quaternion/QQuaternion";
import { QRect } from "../../plane/QRect";
import { QRectF } from "../../plane/QRectF";
import type { QtValue } from "../../value/QtValue";
import { QVariant, type VariantContent, type VariantTypeName } from "../../value/QVariant";
import { QVector2D } from "../../vector/QVector2D";
import { QVector3D } from "../../vector/QVector3D";
import { QVector4D } from "../../vector/QVector4D";
import { PrimitiveStream } from "../PrimitiveStream";
import type { ValueClass } from "../values";

const NULL_FLAG_VERSION = 8;
const QT5_VERSION = 13;
const QT6_VERSION = 20;
const INVALID_ID = 0;

/** Lists within lists beyond this are refused, so that no file can overflow the call stack. */
const DEEPEST_LIST = 100;

type Primitive =
  "Bool" | "Int32" | "UInt32" | "Int64" | "UInt64" | "Float" | "Double" | "QString" | "QByteArray";

type StoredType = [name: string, id: number, form: ValueClass | Primitive | "List"];

/** The ids of the floats and of the 3D classes moved in Qt 5, and the latter again in Qt 6. */
function storedTypes(version: number): StoredType[] {
  const first3D = version < QT5_VERSION ? 82 : version < QT6_VERSION ? 81 : 0x1011;
  const types: StoredType[] = [
    ["bool", 1, "Bool"],
    ["int", 2, "Int32"],
    ["uint", 3, "UInt32"],
    ["qlonglong", 4, "Int64"],
    ["qulonglong", 5, "UInt64"],
    ["double", 6, "Double"],
    ["QVariantList", 9, "List"],
    ["QString", 10, "QString"],
    ["QByteArray", 12, "QByteArray"],
    ["QRect", 19, QRect],
    ["QRectF", 20, QRectF],
    ["QPoint", 25, QPoint],
    ["QPointF", 26, QPointF],
    ["float", version < QT5_VERSION ? 135 : 38, "Float"],
    ["QMatrix4x4", first3D, QMatrix4x4],
    ["QVector2D", first3D + 1, QVector2D],
    ["QVector3D", first3D + 2, QVector3D],
    ["QVector4D", first3D + 3, QVector4D],
  ];
  if (!QREAL_IS_DOUBLE) types.push(["QQuaternion", first3D + 4, QQuaternion]);
  return types;
}

export function writeVariant(stream: QDataStream, variant: QVariant, depth = 0): void {
  const version = stream.version();
  const [, id, form] = storedTypes(version).find(([name]) => name === variant.type) ?? [];
  if (id === undefined && variant.isValid()) {
    throw new TypeError(
      `A variant of ${variant.type} has no type id in this entry; write the value itself`,
    );
  }
  stream.writeUInt32(id ?? INVALID_ID);
  if (version >= NULL_FLAG_VERSION) stream.writeBool(variant.nullFlag);
  if (form === undefined) {
    if (version < QT5_VERSION) stream.writeQString(null);
  } else if (form === "List") {
    if (depth >= DEEPEST_LIST)
      throw new RangeError(`Variant lists nest at most ${DEEPEST_LIST} deep`);
    stream.writeList(variant.content as QVariant[], (item) =>
      writeVariant(stream, item, depth + 1),
    );
  } else if (typeof form === "string") {
    stream[`write${form}`](variant.content as never);
  } else {
    stream.write(variant.content as QtValue);
  }
}

export function readVariant(stream: QDataStream, depth = 0): QVariant {
  const version = stream.version();
  const id = stream.readUInt32();
  const nullFlag = version >= NULL_FLAG_VERSION && stream.readBool();
  if (id === INVALID_ID) {
    if (version < QT5_VERSION) stream.readQString();
    return new QVariant();
  }
  const [name, , form] = storedTypes(version).find((type) => type[1] === id) ?? [];
  if (form === undefined || (form === "List" && depth >= DEEPEST_LIST)) {
    if (form === undefined) stream.unknownId = id;
    stream.setStatus(PrimitiveStream.ReadCorruptData);
    return new QVariant();
  }
  let content: VariantContent;
  if (form === "List") content = stream.readList(() => readVariant(stream, depth + 1));
  else content = typeof form === "string" ? stream[`read${form}`]() : stream.read(form);
  const variant = new QVariant(content, name as VariantTypeName);
  variant.nullFlag = nullFlag;
  return variant;
}
