// A matrix applied to points and rectangles of the plane z = 0.
import { roundFloat } from "#release";
import { f, greater, lesser } from "../../numeric/float";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { QRect } from "../plane/QRect";
import { QRectF } from "../plane/QRectF";
import { IDENTITY, PERSPECTIVE, ROTATION_2D, SCALE, type Elements, type Storage } from "./storage";

/** Row `i` of the matrix times a point, in doubles. */
function row(m: Elements, i: number, x: number, y: number): number {
  return x * m[i] + y * m[4 + i] + m[12 + i];
}

/** The same in floats. */
function floatRow(m: Elements, i: number, x: number, y: number): number {
  return f(f(f(x * m[i]) + f(y * m[4 + i])) + m[12 + i]);
}

/** Coordinate `i` of a mapped point, in doubles, for a matrix that does more than scale and move. */
function coordinate({ m, flagBits }: Storage, i: number, x: number, y: number): number {
  return flagBits < PERSPECTIVE ? row(m, i, x, y) : row(m, i, x, y) / row(m, 3, x, y);
}

/** The same for a point of ints, in floats, and rounded. */
function intCoordinate({ m, flagBits }: Storage, i: number, x: number, y: number): number {
  const value = floatRow(m, i, f(x), f(y));
  return roundFloat(flagBits < PERSPECTIVE ? value : f(value / floatRow(m, 3, f(x), f(y))));
}

export function mapPoint(matrix: Storage, { xp: x, yp: y }: QPoint): QPoint {
  const { m, flagBits } = matrix;
  if (flagBits === IDENTITY) return new QPoint(x, y);
  if (flagBits < ROTATION_2D)
    return new QPoint(roundFloat(f(f(f(x) * m[0]) + m[12])), roundFloat(f(f(f(y) * m[5]) + m[13])));
  return new QPoint(intCoordinate(matrix, 0, x, y), intCoordinate(matrix, 1, x, y));
}

export function mapPointF({ m, flagBits }: Storage, point: QPointF): QPointF {
  let { xp: x, yp: y } = point;
  if (flagBits >= ROTATION_2D) {
    const w = flagBits < PERSPECTIVE ? 1 : row(m, 3, x, y);
    x = row(m, 0, point.xp, point.yp) / w;
    y = row(m, 1, point.xp, point.yp) / w;
  } else if (flagBits !== IDENTITY) {
    x = x * m[0] + m[12];
    y = y * m[5] + m[13];
  }
  return new QPointF(x, y);
}

// Under a scale, a span whose size has become negative is turned round.

function spanStart(start: number, size: number): number {
  return size < 0 ? f(start + size) : start;
}

function spanSize(size: number): number {
  return size < 0 ? -size : size;
}

function least(a: number, b: number, c: number, d: number): number {
  return lesser(lesser(a, b), lesser(c, d));
}

function most(a: number, b: number, c: number, d: number): number {
  return greater(greater(a, b), greater(c, d));
}

// prettier-ignore
export function mapRect(matrix: Storage, rect: QRect): QRect {
  const { m, flagBits } = matrix;
  const x = rect.x(), y = rect.y(), width = rect.width(), height = rect.height();
  if (flagBits < SCALE)
    return new QRect(roundFloat(f(f(x) + m[12])), roundFloat(f(f(y) + m[13])), width, height);
  if (flagBits < ROTATION_2D) {
    const across = f(f(width) * m[0]), down = f(f(height) * m[5]);
    return new QRect(
      roundFloat(spanStart(f(f(f(x) * m[0]) + m[12]), across)),
      roundFloat(spanStart(f(f(f(y) * m[5]) + m[13]), down)),
      roundFloat(spanSize(across)),
      roundFloat(spanSize(down)),
    );
  }
  const right = (x + width) | 0, bottom = (y + height) | 0;
  const x1 = intCoordinate(matrix, 0, x, y),          y1 = intCoordinate(matrix, 1, x, y);
  const x2 = intCoordinate(matrix, 0, right, y),      y2 = intCoordinate(matrix, 1, right, y);
  const x3 = intCoordinate(matrix, 0, x, bottom),     y3 = intCoordinate(matrix, 1, x, bottom);
  const x4 = intCoordinate(matrix, 0, right, bottom), y4 = intCoordinate(matrix, 1, right, bottom);
  const left = least(x1, x2, x3, x4), top = least(y1, y2, y3, y4);
  return new QRect(left, top, (most(x1, x2, x3, x4) - left) | 0, (most(y1, y2, y3, y4) - top) | 0);
}

// prettier-ignore
export function mapRectF(matrix: Storage, rect: QRectF): QRectF {
  const { m, flagBits } = matrix;
  const x = rect.x(), y = rect.y(), width = rect.width(), height = rect.height();
  if (flagBits < SCALE) return new QRectF(x + m[12], y + m[13], width, height);
  if (flagBits < ROTATION_2D) {
    const across = f(width * m[0]), down = f(height * m[5]);
    const left = spanStart(f(x * m[0] + m[12]), across), top = spanStart(f(y * m[5] + m[13]), down);
    return new QRectF(left, top, spanSize(across), spanSize(down));
  }
  const right = x + width, bottom = y + height;
  const x1 = coordinate(matrix, 0, x, y),          y1 = coordinate(matrix, 1, x, y);
  const x2 = coordinate(matrix, 0, right, y),      y2 = coordinate(matrix, 1, right, y);
  const x3 = coordinate(matrix, 0, x, bottom),     y3 = coordinate(matrix, 1, x, bottom);
  const x4 = coordinate(matrix, 0, right, bottom), y4 = coordinate(matrix, 1, right, bottom);
  const left = f(least(x1, x2, x3, x4)), top = f(least(y1, y2, y3, y4));
  return new QRectF(left, top, f(most(x1, x2, x3, x4)) - left, f(most(y1, y2, y3, y4)) - top);
}
