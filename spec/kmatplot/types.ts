// KMatplot's values as plain data. docs/protocol.md describes them for outside ports.
import type * as Kmatplot from "../../src/entries/kmatplot";
import type { Draw } from "../core/Draw";
import { definer } from "../core/operation";
import {
  bool,
  construct,
  double,
  int,
  invoke,
  list,
  oneOf,
  primitive,
  tuple,
  type Api,
  type Type,
  type Value,
} from "../core/types";
import { repeated, type Numbers } from "../qt/types";

export type { Kmatplot };
export type Port = typeof Kmatplot;
export { QSPROJECTION_PAGE as page } from "../core/pages";

/** Another page of KMatplot's documentation: a class's, or the listing of a header. */
export function pageOf(name: string): string {
  const title = name.endsWith(".h") ? "Source File" : "Class Reference";
  return `${name} ${title}, KMatplot 0.4 documentation`;
}

export const operation = definer<Port>({
  statement: "Every result has the bits of this project's own C++ model, in real doubles.",
  basis: "chosen",
});

export const [REJECTED, CLIPPED, ACCEPTED] = [0, 1, 2];
export const STYLES = [0, 1, 6, 9, 10, 11, 12, 13, 14];

/** A coordinate that is often near the unit interval, and often on a grid that has its ends. */
export function coordinate(draw: Draw): number {
  if (draw.family === "integers") return draw.integer(-1, 2);
  if (draw.family === "halves") return draw.integer(-2, 6) / 4;
  const wild = draw.family !== "ordinary" && draw.family !== "near-unit" && draw.chance(0.3);
  return wild ? draw.double() : draw.between(-0.5, 1.5);
}

/** Any double of the family, or a coordinate. */
function either(draw: Draw, count: number): number[] {
  const wild = draw.chance(0.4);
  return draw.many(count, () => (wild ? draw.double() : coordinate(draw)));
}

function fields<Built>(
  name: string,
  shape: "double" | "int",
  keys: string,
  draw: (draw: Draw, count: number) => number[],
): Numbers<Built> {
  return {
    name,
    cpp: name,
    shape: repeated(shape, keys.length),
    draw: (source) => draw(source, keys.length),
    build: (value, api) => construct(api, name, value),
    read: (built) => [...keys].map((key) => (built as Record<string, number>)[key]),
  };
}

const ints = (draw: Draw, count: number): number[] => draw.many(count, () => draw.int());
const channels = (draw: Draw, count: number): number[] =>
  draw.many(count, () => (draw.chance(0.3) ? draw.pick([0, 255]) : draw.integer(0, 255)));

export const pt2f = fields<Kmatplot.QSPt2f>("QSPt2f", "double", "xy", either);
export const pt3f = fields<Kmatplot.QSPt3f>("QSPt3f", "double", "xyz", either);
export const pt2 = fields<Kmatplot.QSPt2>("QSPt2", "int", "xy", ints);
export const pt3 = fields<Kmatplot.QSPt3>("QSPt3", "int", "xyz", ints);
export const color = fields<Kmatplot.QSGColor>("QSGColor", "int", "rgba", channels);

export const rectf: Numbers<Kmatplot.QSRectf> = {
  ...fields("QSRectf", "double", "xywh", either),
  read: ({ pos, size }) => [...pt2f.read(pos), ...pt2f.read(size)],
};

export const style = { ...oneOf(STYLES), cpp: "Style" };
export const gradientType = { ...oneOf([0, 1, 2, 3, 4]), cpp: "Type" };

/** The style, and then the four channels. */
export const fill: Numbers<Kmatplot.QSGFill> = {
  name: "QSGFill",
  cpp: "QSGFill",
  shape: repeated("int", 5),
  draw: (draw) => [style.draw(draw), ...color.draw(draw)],
  build(value, api): Kmatplot.QSGFill {
    const built = construct<Kmatplot.QSGFill>(api, "QSGFill", [value[0]]);
    built.color = color.build(value.slice(1), api);
    return built;
  },
  read: (built) => [built.style, ...color.read(built.color)],
};

export type PlainGradient = [type: number, fills: number[][]];

export const gradient: Type<PlainGradient, Kmatplot.QSGGradient> = {
  name: "QSGGradient",
  cpp: "QSGGradient",
  shape: { tuple: ["int", repeated(fill.shape, 5)] },
  draw: (draw) => [gradientType.draw(draw), draw.many(5, () => fill.draw(draw))],
  build: ([type, fills], api) =>
    construct(api, "QSGGradient", [...fills.map((one) => fill.build(one, api)), type]),
  read: (built) => [built.type(), [0, 1, 2, 3, 4].map((i) => fill.read(built.fill(i)))],
};

function polygonOf<Built>(point: Numbers<Built>, size: number): Type<number[][], Built[]> {
  return {
    ...list(point),
    draw(draw): number[][] {
      const count = draw.chance(0.9) ? draw.integer(3, 9) : draw.integer(0, 2);
      const wild = draw.chance(0.15);
      const one = (): number => (wild ? draw.double() : coordinate(draw));
      return draw.many(count, () => draw.many(size, one));
    },
  };
}

export const polygon2 = polygonOf(pt2f, 2);
export const polygon3 = polygonOf(pt3f, 3);

/** The same array, handed over without its count. */
export function uncounted<Plain extends Value, Built>(
  type: Type<Plain, Built>,
): Type<Plain, Built> {
  return { ...type, name: type.name.replace("[]", "[*]") };
}

export const flags = list(bool);

/** A number that is handed over as a double, for the callee to convert or refuse. */
export const looseInt = primitive("number", "int", "double", (draw) => draw.double());

/** Row by row. Half of those drawn are affine. */
function matrixType(size: number): Numbers<Kmatplot.Matrix> {
  const last = size * (size - 1);
  return {
    name: `Matrix${size}`,
    cpp: "Matrix",
    shape: repeated("double", size * size),
    draw(draw): number[] {
      const numbers = either(draw, size * size);
      return draw.chance(0.5) ? numbers : numbers.fill(0, last).fill(1, -1);
    },
    build: (value) => Array.from({ length: size }, (_, r) => value.slice(r * size, (r + 1) * size)),
    read: (built) => built.flat(),
  };
}

export const matrix3 = matrixType(3);
export const matrix4 = matrixType(4);

export function numbers(count: number): Numbers<number[]> {
  return { ...list(double), shape: repeated("double", count) };
}

/** The values that a getter writes through its pointers. */
export function boxed<T extends Value = number>(
  owner: unknown,
  getter: string,
  count: number,
): T[] {
  const boxes = Array.from({ length: count }, () => ({ value: undefined as unknown as T }));
  invoke(owner, getter, boxes);
  return boxes.map((box) => box.value);
}

/** The items as a tuple, for a result of type `tuple(…)`. */
export function pack<Items extends unknown[]>(...items: Items): Items {
  return items;
}

/** For a result of type `list(…)`: one item, or none if the call throws a RangeError. */
export function unlessRefused<T>(action: () => T): T[] {
  try {
    return [action()];
  } catch (error) {
    if ((error as Error).name === "RangeError") return [];
    throw error;
  }
}

function flatProjection(api: Api): Kmatplot.QSProjection2D {
  return construct(api, "QSProjection2D", []);
}

/** A QSProjection2D that was given these corners by setClipRect. */
export const clipRect: Numbers<Kmatplot.QSProjection2D> = {
  name: "ClipRect",
  cpp: "QSProjection2D",
  shape: repeated("double", 4),
  draw: (draw) => (draw.chance(0.5) ? [0, 0, 1, 1] : draw.many(4, () => coordinate(draw) || 0)),
  build(value, api): Kmatplot.QSProjection2D {
    const built = flatProjection(api);
    invoke(built, "setClipRect", value);
    return built;
  },
  read: (built) => boxed(built, "getClipRect", 4),
};

/** A QSProjection2D whose T is this matrix. */
export const projection2D: Numbers<Kmatplot.QSProjection2D> = {
  ...matrix3,
  name: "QSProjection2D",
  cpp: "QSProjection2D",
  build: (value, api) => Object.assign(flatProjection(api), { T: matrix3.build(value, api) }),
  read: (built) => matrix3.read(built.T),
};

export type PlainLight = [on: boolean, vector: number[], ambient: number, directed: number];

/** A projection that was given these by setLight and setLightParameters. */
export const light: Type<PlainLight, Kmatplot.QSProjection> = {
  name: "Light",
  cpp: "QSProjection",
  shape: tuple(bool, pt3f, int, int).shape,
  draw: (draw) => [
    draw.chance(0.8),
    [draw.integer(-3, 3), draw.between(-1, 1), draw.pick([-2, 0.3, 1])],
    draw.integer(-50, 50),
    draw.integer(-50, 50),
  ],
  build([on, vector, ambient, directed], api): Kmatplot.QSProjection {
    const built = flatProjection(api);
    invoke(built, "setLight", [on]);
    invoke(built, "setLightParameters", [pt3f.build(vector, api), ambient, directed]);
    return built;
  },
  read: (p) => [p.light(), pt3f.read(p.lightVector()), p.ambientLight(), p.directedLight()],
};

export type PlainView = [M: number[], volume: number[], perspective: boolean, viewport: number[]];

export function drawVolume(draw: Draw): number[] {
  const [l, b, n] = [draw.between(-2, 0), draw.between(-2, 0), draw.between(0.5, 2)];
  return [l, l + draw.between(1, 3), b, b + draw.between(1, 3), n, n + draw.between(1, 9)];
}

/** An affine matrix that keeps the unit cube's shape roughly, and puts it in front of the eye. */
function drawPose(draw: Draw): number[] {
  const row = (axis: number, offset: number): number[] => [
    ...draw.many(3, (c) => draw.between(-0.4, 0.4) + (c === axis ? draw.pick([-1, 1]) : 0)),
    offset + draw.between(-1, 1),
  ];
  return [...row(0, 0), ...row(1, 0), ...row(2, -5), 0, 0, 0, 1];
}

/** A QSProjection3D whose M was set, and then given the rest by setProjection and setViewport. */
export const projection3D: Type<PlainView, Kmatplot.QSProjection3D> = {
  name: "QSProjection3D",
  cpp: "QSProjection3D",
  shape: tuple(matrix4, numbers(6), bool, numbers(6)).shape,
  draw: (draw) => [
    draw.chance(0.6) ? drawPose(draw) : matrix4.draw(draw),
    drawVolume(draw),
    draw.chance(0.5),
    [...draw.many(4, () => draw.integer(0, 40) * 20), 0, draw.pick([0, 1, 100])],
  ],
  build([M, volume, perspective, viewport], api): Kmatplot.QSProjection3D {
    const built = construct<Kmatplot.QSProjection3D>(api, "QSProjection3D", []);
    built.M = matrix4.build(M, api);
    invoke(built, "setProjection", [...volume, perspective]);
    invoke(built, "setViewport", viewport);
    return built;
  },
  read(built): PlainView {
    const volume = boxed<number | boolean>(built, "getProjection", 7);
    const perspective = volume.pop() as boolean;
    return [built.M.flat(), volume as number[], perspective, boxed(built, "getViewport", 6)];
  },
};
