// The value types that streams, variants and settings carry: one line each.
import type { Draw } from "../../core/Draw";
import { QT5_ON, since, type Release, type Range } from "../../core/releases";
import type { Type, Value } from "../../core/types";
import { matrix } from "../matrix/history";
import { transform, transformElements } from "../plane/transform/history";
import { line, lineF, margins, marginsF, polygon, polygonF, size, sizeF } from "../plane/types";
import {
  elements,
  matrix3x3,
  point,
  pointF,
  quaternion,
  rect,
  rectF,
  sizeOf,
  vector2D,
  vector3D,
  vector4D,
  type Qt,
} from "../types";
import { STORED_FLOATS } from "./changes";
import { drawNumberBytes, word, type Format } from "./format";

/** A variant's type id in streams of Qt 4, 5 and 6. Where it is 0, the type goes by name. */
export type Ids = readonly [number, number, number];

export interface StreamedType {
  given: Type<Value, Qt.StoredValue>;
  result: Type<Value, Qt.StoredValue>;
  /** What each of its numbers is. A `qreal` is a double in Qt 4.8 and a float later. */
  kind: "int" | "qreal" | "double";
  ids: Ids;
  releases: Range;
}

function streamed(
  result: Type,
  kind: StreamedType["kind"],
  ids: Ids,
  releases: Range = since("4.8"),
  given: Type = result,
): StreamedType {
  return { given, result, kind, ids, releases } as StreamedType;
}

export const STREAMED_TYPES = [
  streamed(vector2D, "qreal", [83, 82, 4114]),
  streamed(vector3D, "qreal", [84, 83, 4115]),
  streamed(vector4D, "qreal", [85, 84, 4116]),
  streamed(quaternion, "qreal", [86, 85, 4117]),
  streamed(elements, "qreal", [82, 81, 4113], undefined, matrix),
  streamed(matrix3x3, "double", [0, 0, 0]),
  streamed(point, "int", [25, 25, 25]),
  streamed(pointF, "double", [26, 26, 26]),
  streamed(rect, "int", [19, 19, 19]),
  streamed(rectF, "double", [20, 20, 20]),
  streamed(size, "int", [21, 21, 21]),
  streamed(sizeF, "double", [22, 22, 22]),
  streamed(margins, "int", [0, 0, 0], QT5_ON),
  streamed(marginsF, "double", [0, 0, 0], QT5_ON),
  streamed(line, "int", [23, 23, 23]),
  streamed(lineF, "double", [24, 24, 24]),
  streamed(polygon, "int", [71, 71, 4103]),
  streamed(polygonF, "double", [0, 86, 4118]),
  streamed(transformElements, "double", [81, 80, 4112], undefined, transform),
];

export function idFor(ids: Ids, version: number): number {
  return ids[version < 13 ? 0 : version < 20 ? 1 : 2];
}

/** How many bytes each number of a type takes. */
export function numberSize(
  kind: StreamedType["kind"],
  [version, single]: Format,
  release: Release,
): number {
  if (kind === "int") return 4;
  if (version >= 12) return single ? 4 : 8;
  return STORED_FLOATS.before.includes(release) || kind === "double" ? 8 : 4;
}

export function isPolygon({ name }: Type): boolean {
  return name.startsWith("QPolygon");
}

/** The bytes of some value of the type. */
export function drawPayload(draw: Draw, { result, kind }: StreamedType, format: Format): string {
  const bytes = numberSize(kind, format, draw.release);
  if (!isPolygon(result)) return drawNumberBytes(draw, sizeOf(result) * bytes);
  const count = draw.integer(0, 2);
  return word(count, format[2]) + drawNumberBytes(draw, 2 * count * bytes);
}
