// Qt's value types. Results are read through Qt's own accessors, which any port has.
import type * as Qt from "../../src/entries/qt";
import type { Draw } from "../core/Draw";
import { transposed } from "../core/geometry";
import { definer } from "../core/operation";
import { releasesWith } from "./arrivals";
import { construct, get, member, type Shape, type Type } from "../core/types";
import type { Release } from "../core/releases";
import { NEGATIVE_ZERO_IS_NULL } from "./changes";

export type { Qt };

export const operation = definer<typeof Qt>(
  {
    statement: "Every result has the bits that this Qt release gives on x86-64 Linux.",
    basis: "observed",
  },
  releasesWith,
);

export type Numbers<Built> = Type<number[], Built>;

export function repeated(shape: Shape, count: number): Shape {
  return { tuple: Array<Shape>(count).fill(shape) };
}

export function valueType<Built>(
  name: string,
  shape: Shape,
  accessors: string[],
  draw: (draw: Draw) => number[],
): Numbers<Built> {
  return {
    name,
    cpp: name,
    shape: repeated(shape, accessors.length),
    draw,
    build: (value, api) => construct(api, name, value),
    read(built): number[] {
      const numbers: number[] = [];
      for (let i = 0; i < accessors.length; i++) numbers.push(get(built, accessors[i]) as number);
      return numbers;
    },
  };
}

export const COMPONENTS = ["x", "y", "z", "w"];
const RECT_PARTS = ["x", "y", "width", "height"];

function vectorType<Built>(count: number): Numbers<Built> {
  return valueType(`QVector${count}D`, "float", COMPONENTS.slice(0, count), (draw) =>
    draw.components(count),
  );
}

export const vector2D = vectorType<Qt.QVector2D>(2);
export const vector3D = vectorType<Qt.QVector3D>(3);
export const vector4D = vectorType<Qt.QVector4D>(4);
export const point = valueType<Qt.QPoint>("QPoint", "int", ["x", "y"], (draw) => [
  draw.int(),
  draw.int(),
]);
export const pointF = valueType<Qt.QPointF>("QPointF", "double", ["x", "y"], (draw) => [
  draw.double(),
  draw.double(),
]);
export const rect = valueType<Qt.QRect>("QRect", "int", RECT_PARTS, (draw) =>
  draw.many(4, () => draw.int()),
);
export const rectF = valueType<Qt.QRectF>("QRectF", "double", RECT_PARTS, (draw) =>
  draw.many(4, () => draw.double()),
);
export const quaternion = valueType<Qt.QQuaternion>(
  "QQuaternion",
  "qreal",
  ["scalar", "x", "y", "z"],
  (draw) => draw.qreals(draw.components(4)),
);

/** A square matrix as its elements, row by row. */
function elementsType<Built>(size: number, shape: Shape): Numbers<Built> {
  const name = `QMatrix${size}x${size}`;
  return {
    name,
    cpp: name,
    shape: repeated(shape, size * size),
    draw: (draw) => draw.qreals(draw.many(size * size, () => draw.float())),
    build: (value, api) => construct(api, name, [[...value]]),
    read(built): number[] {
      // C++'s operator() has no name to port, so many a port has only data().
      if (!("at" in Object(built)) && "data" in Object(built))
        return transposed(Array.from(get(built, "data") as number[]));
      const at = member(built, "at");
      const numbers: number[] = [];
      for (let row = 0; row < size; row++) {
        for (let column = 0; column < size; column++)
          numbers.push(at.call(built, row, column) as number);
      }
      return numbers;
    },
  };
}

export const matrix3x3 = elementsType<Qt.QMatrix3x3>(3, "qreal");

/** A QMatrix4x4 as a result. As an argument it is a history. */
export const elements = elementsType<Qt.QMatrix4x4>(4, "qreal");

/** How many numbers a value of this type has. */
export function sizeOf(type: Type): number {
  return typeof type.shape === "object" && "tuple" in type.shape ? type.shape.tuple.length : 16;
}

/** Whether this release takes the number for zero. */
export function isZeroIn(release: Release, x: number): boolean {
  return NEGATIVE_ZERO_IS_NULL.since.includes(release) ? x === 0 : Object.is(x, 0);
}

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** How a class appears in the id of an overload's clause: `vector3d` for QVector3D. */
export function labelOf({ name }: Type): string {
  return name.slice(1).toLowerCase();
}
