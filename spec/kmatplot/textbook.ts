// Textbook geometry on plain points, against which KMatplot's clauses check a result's meaning.
import { ordinary } from "../core/floats";
import { cross, difference, dot, norm } from "../core/geometry";
import type { Value } from "../core/types";

type Points = readonly number[][];

export function numbersIn(...values: Value[]): number[] {
  return (values as unknown[]).flat(Infinity).filter((x) => typeof x === "number");
}

export function finite(...values: Value[]): boolean {
  return numbersIn(...values).every(Number.isFinite);
}

/** Whether every number is zero, or far from overflow and underflow. */
export function moderate(...values: Value[]): boolean {
  return ordinary(numbersIn(...values));
}

/** Whether all are small multiples of 1/4, so that sums and products of them are exact. */
export function onGrid(...values: Value[]): boolean {
  return numbersIn(...values).every((x) => Math.abs(x) <= 1000 && Number.isInteger(4 * x));
}

/** Whether the numbers are equal, with -0 equal to 0. */
export function equal(a: Value, b: Value): boolean {
  return close(a, b, 0);
}

/** Whether the numbers agree up to the rounding of doubles. Bits are the `exact` clause's job. */
export function close(actual: Value, ideal: Value, tolerance = 1e-9): boolean {
  const [found, wanted] = [numbersIn(actual), numbersIn(ideal)];
  const scale = Math.max(1, ...wanted.map(Math.abs).filter(Number.isFinite));
  return (
    found.length === wanted.length &&
    found.every((x, i) => x === wanted[i] || Math.abs(x - wanted[i]) <= tolerance * scale)
  );
}

export function edgesOf(points: Points): [from: number[], to: number[]][] {
  return points.map((from, i) => [from, points[(i + 1) % points.length]]);
}

export function lifted(p: readonly number[]): number[] {
  return [p[0], p[1], p[2] ?? 0];
}

/** Newell's normal, as long as twice the area. Its z is the shoelace sum. */
export function newell(points: Points): number[] {
  const terms = edgesOf(points).map(([a, b]) => cross(lifted(a), lifted(b)));
  return [0, 1, 2].map((axis) => terms.reduce((sum, term) => sum + term[axis], 0));
}

export function lerp(a: readonly number[], b: readonly number[], t: number): number[] {
  return a.map((x, i) => x + t * (b[i] - x));
}

export function distanceToSegment(p: number[], a: number[], b: number[]): number {
  const edge = difference(b, a);
  const t = Math.min(Math.max(dot(difference(p, a), edge) / dot(edge, edge) || 0, 0), 1);
  return norm(difference(p, lerp(a, b, t)));
}

/** A box is its least corner and then its greatest. */
export function boxOf([x1, y1, x2, y2]: readonly number[]): number[][] {
  return [Math.min, Math.max].map((pick) => [pick(x1, x2), pick(y1, y2)]);
}

export function within([low, high]: Points, p: readonly number[]): boolean {
  return finite(p) && p.every((x, i) => x >= low[i] && x <= high[i]);
}

/** The fractions of the way from `a` to `b` between which it is in the box, by Liang and Barsky. */
export function spanWithin([low, high]: Points, a: number[], b: number[]): [number, number] {
  let [from, to] = [0, 1];
  difference(b, a).forEach((step, i) => {
    const ends = [(low[i] - a[i]) / step, (high[i] - a[i]) / step];
    if (step !== 0)
      [from, to] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];
    else if (a[i] < low[i] || a[i] > high[i]) to = -1;
  });
  return [from, to];
}

/** The signed area of a 2D polygon within a box, by integrating its clamped height along x. */
export function areaWithin([low, high]: Points, points: Points): number {
  const height = (p: number[]): number => Math.min(Math.max(p[1], low[1]), high[1]) - low[1];
  let area = 0;
  for (const [a, b] of edgesOf(points)) {
    const kinks = [low, high].flatMap((side) => side.map((x, i) => (x - a[i]) / (b[i] - a[i])));
    const stops = [0, 1, ...kinks.filter((t) => t > 0 && t < 1)].sort((s, t) => s - t);
    for (let i = 1; i < stops.length; i++) {
      const [p, q] = [lerp(a, b, stops[i - 1]), lerp(a, b, stops[i])];
      const x = (p[0] + q[0]) / 2;
      if (x >= low[0] && x <= high[0]) area += ((p[0] - q[0]) * (height(p) + height(q))) / 2;
    }
  }
  return area;
}

/** Points from text such as "0,0 1,0 0,1", for worked examples. */
export function path(text: string): number[][] {
  return text.split(" ").map((point) => point.split(",").map(Number));
}
