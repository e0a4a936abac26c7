// What the stream clauses share. Bytes are hex, and every stream operation ends with the version,
// 1 for single precision, and 1 for little-endian.
import type { Draw } from "../../core/Draw";
import type { Release } from "../../core/releases";
import { construct, invoke, oneOf, primitive, type Api, type Type } from "../../core/types";
import { matrix } from "../matrix/history";
import {
  elements,
  matrix3x3,
  point,
  pointF,
  quaternion,
  rect,
  rectF,
  vector2D,
  vector3D,
  vector4D,
  type Numbers,
  type Qt,
} from "../types";
import { QT5_ON } from "../../core/releases";

export const DEFAULT_VERSIONS: Record<Release, number> = {
  "4.8": 12,
  "5.15": 19,
  "6.4": 20,
  "6.8": 22,
  "6.11": 24,
};

/** A version that the release knows. */
const version = primitive("number", "int", "int", (draw) =>
  draw.integer(7, DEFAULT_VERSIONS[draw.release]),
);

export const FORMAT = [version, oneOf([0, 1]), oneOf([0, 1])] as const;
export type Format = [version: number, single: number, little: number];

export function drawFormat(draw: Draw): Format {
  return FORMAT.map((type) => type.draw(draw)) as Format;
}

export function toHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

export function drawBytes(draw: Draw, count: number): string {
  return toHex(
    draw.many(count, () =>
      draw.chance(0.3) ? draw.pick([0, 0, 0x3f, 0x7f, 0x80, 0xff]) : draw.integer(0, 255),
    ),
  );
}

/**
 * Random bytes for floats and doubles, none of which is a NaN in any format: no byte has all of its
 * low seven bits set. Which NaN comes back from a conversion is outside what the spec compares.
 */
export function drawNumberBytes(draw: Draw, count: number): string {
  return toHex(
    fromHex(drawBytes(draw, count)).map((byte) => ((byte & 0x7f) === 0x7f ? byte - 1 : byte)),
  );
}

/** A 32-bit number in a stream's byte order. */
export function word(value: number, little: number): string {
  const bytes = [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  return toHex(little ? bytes.reverse() : bytes);
}

export const hex = primitive("string", "QByteArray", "string", (draw) =>
  drawBytes(draw, draw.integer(0, 10)),
);

export function openStream(
  api: object,
  [streamVersion, single, little]: Format,
  bytes?: string,
): Qt.QDataStream {
  const stream = construct<Qt.QDataStream>(
    api as Api,
    "QDataStream",
    bytes === undefined ? [] : [fromHex(bytes)],
  );
  stream.setVersion(streamVersion);
  stream.setFloatingPointPrecision(single ? 0 : 1);
  stream.setByteOrder(little);
  return stream;
}

/** The bytes that one call of a write method gives. */
export function written(api: object, format: Format, method: string, value: unknown): string {
  const stream = openStream(api, format);
  invoke(stream, method, [value]);
  return toHex(stream.bytes());
}

export interface StreamedType {
  given: Type<never, Qt.QtValue>;
  result: Numbers<Qt.QtValue>;
  releases?: readonly Release[];
  /** Its variant type id in streams of Qt 4, 5 and 6. QMatrix3x3 has none. */
  ids?: number[];
}

function streamed(
  result: Numbers<Qt.QtValue>,
  ids?: number[],
  releases?: readonly Release[],
  given: Type = result,
): StreamedType {
  return { given: given as Type<never, Qt.QtValue>, result, ids, releases };
}

export const STREAMED_TYPES = [
  streamed(vector2D, [83, 82, 4114]),
  streamed(vector3D, [84, 83, 4115]),
  streamed(vector4D, [85, 84, 4116]),
  streamed(quaternion, [86, 85, 4117], QT5_ON),
  streamed(elements, [82, 81, 4113], undefined, matrix),
  streamed(matrix3x3, undefined, QT5_ON),
  streamed(point, [25, 25, 25]),
  streamed(pointF, [26, 26, 26]),
  streamed(rect, [19, 19, 19]),
  streamed(rectF, [20, 20, 20]),
];

export function idFor(ids: number[], streamVersion: number): number {
  return ids[streamVersion < 13 ? 0 : streamVersion < 20 ? 1 : 2];
}

/** How many bytes each number of a type takes. */
export function numberSize(
  { name }: Type,
  [streamVersion, single]: Format,
  release: Release,
): number {
  if (name === "QPoint" || name === "QRect") return 4;
  if (streamVersion >= 12) return single ? 4 : 8;
  return release === "4.8" || ["QPointF", "QRectF", "QMatrix3x3"].includes(name) ? 8 : 4;
}
