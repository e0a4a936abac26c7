// The plane's value types besides points and rectangles, which the other folders share.
import type { Draw } from "../../core/Draw";
import { construct, invoke, type Type } from "../../core/types";
import { point, pointF, valueType, type Numbers, type Qt } from "../types";

function intType<Built>(name: string, accessors: string[]): Numbers<Built> {
  return valueType(name, "int", accessors, (draw) => draw.many(accessors.length, () => draw.int()));
}

function doubleType<Built>(name: string, accessors: string[]): Numbers<Built> {
  return valueType(name, "double", accessors, (draw) =>
    draw.many(accessors.length, () => draw.double()),
  );
}

export const EXTENTS = ["width", "height"];
export const SIDES = ["left", "top", "right", "bottom"];
export const ENDS = ["x1", "y1", "x2", "y2"];

export const size = intType<Qt.QSize>("QSize", EXTENTS);
export const sizeF = doubleType<Qt.QSizeF>("QSizeF", EXTENTS);
export const margins = intType<Qt.QMargins>("QMargins", SIDES);
export const marginsF = doubleType<Qt.QMarginsF>("QMarginsF", SIDES);
export const line = intType<Qt.QLine>("QLine", ENDS);
export const lineF = doubleType<Qt.QLineF>("QLineF", ENDS);

/** A polygon's plain form is the list of its points. */
export type Points<Built> = Type<number[][], Built>;

function polygonType<Built>(name: string, corner: Numbers<unknown>): Points<Built> {
  return {
    name,
    cpp: name,
    shape: { list: corner.shape },
    draw: (draw: Draw) => draw.many(draw.integer(0, 4), () => corner.draw(draw)),
    build: (value, api) => construct(api, name, [value.map((one) => corner.build(one, api))]),
    read: (built) =>
      Array.from({ length: invoke(built, "size") as number }, (_, i) =>
        corner.read(invoke(built, "at", [i])),
      ),
  };
}

export const polygon = polygonType<Qt.QPolygon>("QPolygon", point);
export const polygonF = polygonType<Qt.QPolygonF>("QPolygonF", pointF);
