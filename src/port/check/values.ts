// How each of Qt's value classes is made from numbers and read back, in both languages.
import type { Data } from "./plan";

type Value = Record<string, (...args: unknown[]) => unknown>;
export type Classes = Record<string, new (...args: unknown[]) => Value>;

const SIDES = ["left", "top", "right", "bottom"];
const RECT = ["x", "y", "width", "height"];
const ENDS = ["x1", "y1", "x2", "y2"];

/** The getters whose values, in order, the constructor takes. */
// prettier-ignore
export const PARTS: Record<string, string[] | undefined> = {
  QVector2D: ["x", "y"], QVector3D: ["x", "y", "z"], QVector4D: ["x", "y", "z", "w"],
  QQuaternion: ["scalar", "x", "y", "z"], QPoint: ["x", "y"], QPointF: ["x", "y"],
  QSize: ["width", "height"], QSizeF: ["width", "height"], QMargins: SIDES, QMarginsF: SIDES,
  QRect: RECT, QRectF: RECT, QLine: ENDS, QLineF: ENDS,
  QTransform: ["m11", "m12", "m13", "m21", "m22", "m23", "m31", "m32", "m33"],
};

/**
 * A matrix or a transform remembers how it was built, and takes shortcuts by that. So an input is
 * `[recipe, ...numbers]`. Recipe 0 gives the numbers to the constructor. Each other starts from the
 * identity and makes some of these calls, which take the numbers in turn.
 */
// prettier-ignore
export const RECIPES: Record<string, [name: string, count: number][][] | undefined> = {
  QMatrix4x4: [[], [], [["translate", 3]], [["translate", 3], ["scale", 3]], [["translate", 3], ["rotate", 4]]],
  QTransform: [[], [], [["translate", 2]], [["translate", 2], ["scale", 2]], [["translate", 2], ["shear", 2]]],
};

export function sideOf(name: string): number {
  return Number(/^QMatrix(\d)/.exec(name)?.[1] ?? 0);
}

export function pointOf(name: string): string | undefined {
  return name.startsWith("QPolygon") ? name.replace("Polygon", "Point") : undefined;
}

/** The calls of a recipe, each with the places of its numbers. */
export function callsOf(name: string, recipe: number): [string, number[]][] {
  let next = 1;
  return RECIPES[name]![recipe].map(([call, count]) => [
    call,
    Array.from({ length: count }, () => next++),
  ]);
}

export function buildValue(classes: Classes, name: string, data: Data[]): Value {
  const point = pointOf(name);
  if (point) return new classes[name](data.map((one) => buildValue(classes, point, one as Data[])));
  if (!RECIPES[name]) return sideOf(name) ? new classes[name](data) : new classes[name](...data);
  if (data[0] === 0) return new classes[name](...data.slice(1));
  const value = new classes[name]();
  for (const [call, places] of callsOf(name, data[0] as number))
    value[call](...places.map((i) => data[i]));
  return value;
}

export function readValue(name: string, value: Value): Data[] {
  const point = pointOf(name);
  if (point) return (value.toList() as Value[]).map((one) => readValue(point, one));
  const side = sideOf(name);
  if (side)
    return Array.from(
      { length: side * side },
      (_, i) => value.at(Math.floor(i / side), i % side) as number,
    );
  return PARTS[name]!.map((part) => value[part]() as number);
}
