// A matrix applied to points and rectangles of the plane z = 0.
import { roundFloat } from "#release";
import { f, greater, lesser } from "../../numeric/float";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { QRect } from "../plane/QRect";
import { QRectF } from "../plane/QRectF";
import { IDENTITY, PERSPECTIVE, ROTATION_2D, SCALE, type Storage } from "./storage";

type Pair = [number, number];

const exact = (value: number): number => value;

/** `r` rounds each step: a QPoint is mapped in floats and a QPointF in doubles. */
function mapPair({ m, flagBits }: Storage, x: number, y: number, r: typeof exact): Pair {
  if (flagBits < ROTATION_2D) return [r(r(x * m[0]) + m[12]), r(r(y * m[5]) + m[13])];
  const row = (i: number): number => r(r(r(x * m[i]) + r(y * m[4 + i])) + m[12 + i]);
  const w = flagBits < PERSPECTIVE ? 1 : row(3);
  return [r(row(0) / w), r(row(1) / w)];
}

export function mapPoint(matrix: Storage, point: QPoint): QPoint {
  if (matrix.flagBits === IDENTITY) return new QPoint(point);
  const [x, y] = mapPair(matrix, f(point.xp), f(point.yp), f);
  return new QPoint(roundFloat(x), roundFloat(y));
}

export function mapPointF(matrix: Storage, point: QPointF): QPointF {
  if (matrix.flagBits === IDENTITY) return new QPointF(point);
  return new QPointF(...mapPair(matrix, point.xp, point.yp, exact));
}

/** The start and size along one axis under a scale, turned round if the size is negative. */
function scaleSpan(
  { m }: Storage,
  axis: number,
  start: number,
  size: number,
  r: typeof exact,
): Pair {
  const newStart = f(r(r(start) * m[5 * axis]) + m[12 + axis]);
  const newSize = f(r(size) * m[5 * axis]);
  return newSize < 0 ? [f(newStart + newSize), -newSize] : [newStart, newSize];
}

function bounds([a, b, c, d]: number[]): Pair {
  return [lesser(lesser(a, b), lesser(c, d)), greater(greater(a, b), greater(c, d))];
}

export function mapRect(matrix: Storage, rect: QRect): QRect {
  const { m, flagBits } = matrix;
  const [x, y, width, height] = rect.toTuple();
  if (flagBits < SCALE) {
    return new QRect(roundFloat(f(f(x) + m[12])), roundFloat(f(f(y) + m[13])), width, height);
  }
  if (flagBits < ROTATION_2D) {
    const [left, newWidth] = scaleSpan(matrix, 0, x, width, f).map(roundFloat);
    const [top, newHeight] = scaleSpan(matrix, 1, y, height, f).map(roundFloat);
    return new QRect(left, top, newWidth, newHeight);
  }
  const corners = [y, (y + height) | 0].flatMap((row) =>
    [x, (x + width) | 0].map((column) => mapPoint(matrix, new QPoint(column, row))),
  );
  const [left, right] = bounds(corners.map((corner) => corner.xp));
  const [top, bottom] = bounds(corners.map((corner) => corner.yp));
  return new QRect(left, top, (right - left) | 0, (bottom - top) | 0);
}

export function mapRectF(matrix: Storage, rect: QRectF): QRectF {
  const { m, flagBits } = matrix;
  const [x, y, width, height] = rect.toTuple();
  if (flagBits < SCALE) return new QRectF(x + m[12], y + m[13], width, height);
  if (flagBits < ROTATION_2D) {
    const [left, newWidth] = scaleSpan(matrix, 0, x, width, exact);
    const [top, newHeight] = scaleSpan(matrix, 1, y, height, exact);
    return new QRectF(left, top, newWidth, newHeight);
  }
  const corners = [rect.topLeft(), rect.topRight(), rect.bottomLeft(), rect.bottomRight()].map(
    (corner) => mapPointF(matrix, corner),
  );
  const [left, right] = bounds(corners.map((corner) => corner.xp)).map(f);
  const [top, bottom] = bounds(corners.map((corner) => corner.yp)).map(f);
  return new QRectF(left, top, right - left, bottom - top);
}
