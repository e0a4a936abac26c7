// How each Qt value type crosses a stream.
import { CUT_POLYGON_KEEPS_COUNT, QREAL_IS_DOUBLE } from "#release";
import { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { QLine } from "../plane/QLine";
import { QLineF } from "../plane/QLineF";
import { QMargins } from "../plane/QMargins";
import { QMarginsF } from "../plane/QMarginsF";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { QPolygon } from "../plane/QPolygon";
import { QPolygonF } from "../plane/QPolygonF";
import { QRect } from "../plane/QRect";
import { QRectF } from "../plane/QRectF";
import { QSize } from "../plane/QSize";
import { QSizeF } from "../plane/QSizeF";
import { QTransform } from "../plane/transform/QTransform";
import { QMatrix3x3 } from "../quaternion/QMatrix3x3";
import { QQuaternion } from "../quaternion/QQuaternion";
import { QVector2D } from "../vector/QVector2D";
import { QVector3D } from "../vector/QVector3D";
import { QVector4D } from "../vector/QVector4D";
import { readVector } from "./containers";
import type { PrimitiveStream } from "./PrimitiveStream";
import type { QVariant } from "./variant/QVariant";

/** What streams, variants and settings ask of a value: any Qt value type, or a polygon. */
export interface StoredValue {
  /** The C++ class name. */
  readonly className: string;
  /** The numbers that make up the value. */
  toTuple(): number[];
  /** A variant that holds a copy. */
  toVariant(): QVariant;
}

export type ValueClass = new (...args: never[]) => StoredValue;

/** A variant's type id in the streams of Qt 4, 5 and 6. Where it is 0, the type goes by name. */
export type TypeIds = readonly [number, number, number];

export interface Layout {
  type: ValueClass & { fromJSON(json: unknown): StoredValue };
  /** How many numbers it has, or the name of the class that it is a list of. */
  of: number | "QPoint" | "QPointF";
  /** A `qreal` is a double in Qt 4.8 and a float later. */
  kind: "int" | "qreal" | "double";
  ids: TypeIds;
}

// prettier-ignore
export const LAYOUTS: Readonly<Record<string, Layout>> = {
  QVector2D:   { type: QVector2D,  of: 2,  kind: "qreal",  ids: [83, 82, 0x1012] },
  QVector3D:   { type: QVector3D,  of: 3,  kind: "qreal",  ids: [84, 83, 0x1013] },
  QVector4D:   { type: QVector4D,  of: 4,  kind: "qreal",  ids: [85, 84, 0x1014] },
  QMatrix4x4:  { type: QMatrix4x4, of: 16, kind: "qreal",  ids: [82, 81, 0x1011] },
  QPoint:      { type: QPoint,     of: 2,  kind: "int",    ids: [25, 25, 25] },
  QPointF:     { type: QPointF,    of: 2,  kind: "double", ids: [26, 26, 26] },
  QRect:       { type: QRect,      of: 4,  kind: "int",    ids: [19, 19, 19] },
  QRectF:      { type: QRectF,     of: 4,  kind: "double", ids: [20, 20, 20] },
  QSize:       { type: QSize,      of: 2,  kind: "int",    ids: [21, 21, 21] },
  QSizeF:      { type: QSizeF,     of: 2,  kind: "double", ids: [22, 22, 22] },
  QLine:       { type: QLine,      of: 4,  kind: "int",    ids: [23, 23, 23] },
  QLineF:      { type: QLineF,     of: 4,  kind: "double", ids: [24, 24, 24] },
  QMargins:    { type: QMargins,   of: 4,  kind: "int",    ids: [0, 0, 0] },
  QMarginsF:   { type: QMarginsF,  of: 4,  kind: "double", ids: [0, 0, 0] },
  QPolygon:    { type: QPolygon,   of: "QPoint",  kind: "int",    ids: [71, 71, 0x1007] },
  QPolygonF:   { type: QPolygonF,  of: "QPointF", kind: "double", ids: [0, 86, 0x1016] },
  QTransform:  { type: QTransform, of: 9,  kind: "double", ids: [81, 80, 0x1010] },
  QQuaternion: { type: QQuaternion, of: 4, kind: "qreal",  ids: [86, 85, 0x1015] },
  QMatrix3x3:  { type: QMatrix3x3,  of: 9, kind: "double", ids: [0, 0, 0] },
};

/** The layout of a class name. A name such as "constructor", which any object has, gives none. */
export function layoutOf(name: unknown): Layout | undefined {
  const layout = typeof name === "string" ? LAYOUTS[name] : undefined;
  return layout?.kind === undefined ? undefined : layout;
}

export function isStreamable(value: unknown): value is StoredValue {
  return layoutOf((value as StoredValue | null | undefined)?.className) !== undefined;
}

export function isDouble(kind: Layout["kind"]): boolean {
  return kind === "double" || QREAL_IS_DOUBLE;
}

/** The fewest bytes that a value takes. */
function leastSize(stream: PrimitiveStream, { of, kind }: Layout): number {
  if (typeof of !== "number") return 4;
  return of * (kind === "int" ? 4 : stream.realSize(isDouble(kind) ? 8 : 4));
}

/** Makes room for a list at once, if its items are like the first. */
export function reserveFor(stream: PrimitiveStream, items: readonly StoredValue[]): void {
  const layout = layoutOf(items[0]?.className);
  if (layout) stream.store.reserve(4 + items.length * leastSize(stream, layout));
}

export function writeValue(stream: PrimitiveStream, layout: Layout, value: StoredValue): void {
  const { of, kind } = layout;
  const numbers = layout === LAYOUTS.QRect ? edgesOf(value as QRect) : value.toTuple();
  if (typeof of !== "number") stream.writeUInt32(numbers.length / 2);
  for (let i = 0; i < numbers.length; i++) {
    if (kind === "int") stream.writeInt32(numbers[i]);
    else if (isDouble(kind)) stream.writeDouble(numbers[i]);
    else stream.writeFloat(numbers[i]);
  }
}

/** A QRect is stored by its edges, not its size. */
function edgesOf(rect: QRect): number[] {
  return [rect.left(), rect.top(), rect.right(), rect.bottom()];
}

function next(stream: PrimitiveStream, kind: Layout["kind"]): number {
  if (kind === "int") return stream.readInt32();
  return isDouble(kind) ? stream.readDouble() : stream.readFloat();
}

/** `type` may be a subclass, or the class of another entry. */
export function readValue(stream: PrimitiveStream, layout: Layout, type: ValueClass): StoredValue {
  const { of, kind } = layout;
  const Value = type as new (...args: unknown[]) => StoredValue;
  if (typeof of !== "number" || of > 4) return readLongValue(stream, layout, Value);
  const a = next(stream, kind);
  const b = next(stream, kind);
  if (of === 2) return new Value(a, b);
  const c = next(stream, kind);
  if (of === 3) return new Value(a, b, c);
  const d = next(stream, kind);
  return layout === LAYOUTS.QRect
    ? new Value(new QPoint(a, b), new QPoint(c, d))
    : new Value(a, b, c, d);
}

function readLongValue(
  stream: PrimitiveStream,
  layout: Layout,
  Value: new (...args: unknown[]) => StoredValue,
): StoredValue {
  const { of, kind } = layout;
  if (typeof of !== "number") {
    const keepsCount = of === "QPointF" ? CUT_POLYGON_KEEPS_COUNT : undefined;
    return new Value(readValues(stream, LAYOUTS[of], LAYOUTS[of].type, keepsCount));
  }
  const numbers: number[] = [];
  for (let i = 0; i < of; i++) numbers.push(next(stream, kind));
  if (layout === LAYOUTS.QTransform) return new Value(...numbers);
  const value = new Value(numbers);
  if (layout === LAYOUTS.QMatrix4x4) (value as QMatrix4x4).optimize();
  return value;
}

export function readValues(
  stream: PrimitiveStream,
  layout: Layout,
  type: ValueClass,
  keepsCount?: boolean,
): StoredValue[] {
  return readVector(
    stream,
    leastSize(stream, layout),
    () => readValue(stream, layout, type),
    keepsCount,
  );
}
