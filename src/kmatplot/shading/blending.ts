// Weighted sums of fills and of directions.
import { QSGColor } from "../fill/QSGColor";
import { QSGFill } from "../fill/QSGFill";
import { QSPt3f } from "../coord/QSPt3f";
import { nearestChannel } from "../value/numbers";

/** Which items of an array to blend, and how much of each. The weights add up to 1. */
export type Shares = { index: number; weight: number }[];

function weighted(shares: Shares, valueAt: (index: number) => number): number {
  // -0 is the one start that leaves a single term as it is.
  return shares.reduce((sum, { index, weight }) => sum + weight * valueAt(index), -0);
}

export function blendNormals(normals: readonly QSPt3f[], shares: Shares): QSPt3f {
  const part = (axis: "x" | "y" | "z"): number => weighted(shares, (i) => normals[i][axis]);
  return new QSPt3f(part("x"), part("y"), part("z"));
}

/** Styles do not blend, so the first of the heaviest shares gives its own. */
export function blendFills(fills: readonly QSGFill[], shares: Shares): QSGFill {
  const part = (channel: "r" | "g" | "b" | "a"): number =>
    nearestChannel(weighted(shares, (i) => fills[i].color[channel]));
  const heaviest = shares.reduce((best, share) => (share.weight > best.weight ? share : best));
  const color = new QSGColor(part("r"), part("g"), part("b"), part("a"));
  return new QSGFill(fills[heaviest.index].style, color);
}

/** The shares of a point that lies a fraction `t` of the way from one item to another. */
export function sharesAlong(from: number, to: number, t: number): Shares {
  return [
    { index: from, weight: 1 - t },
    { index: to, weight: t },
  ];
}

export function mixFills(from: QSGFill, to: QSGFill, t: number): QSGFill {
  return blendFills([from, to], sharesAlong(0, 1, t));
}
