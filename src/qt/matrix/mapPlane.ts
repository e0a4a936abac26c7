// A matrix applied to points and rectangles of the plane z = 0.
import { HAS_QT4_FLAGS, PLANE_MAPS_IN_QREAL, qreal as f, roundFloat } from "#release";
import { greater, lesser } from "../../numeric/float";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { QRect } from "../plane/QRect";
import { QRectF } from "../plane/QRectF";
import {
  FULL_SUMS,
  IDENTITY,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  shiftOf,
  type Elements,
  type Storage,
} from "./storage";

/** Row `i` of the matrix times a point, in doubles. */
function row(m: Elements, i: number, x: number, y: number): number {
  return x * m[i] + y * m[4 + i] + m[12 + i];
}

/** The same in qreals. */
function qrealRow(m: Elements, i: number, x: number, y: number): number {
  return f(f(f(x * m[i]) + f(y * m[4 + i])) + m[12 + i]);
}

/** Coordinate `i` of a mapped point, in qreals, for a matrix that does more than scale and move. */
function qrealCoordinate({ m, flagBits }: Storage, i: number, x: number, y: number): number {
  const value = qrealRow(m, i, f(x), f(y));
  return flagBits < FULL_SUMS ? value : f(value / qrealRow(m, 3, f(x), f(y)));
}

/** The same for a point of ints. */
function intCoordinate(matrix: Storage, i: number, x: number, y: number): number {
  return roundFloat(qrealCoordinate(matrix, i, x, y));
}

/** The same for a point of doubles. */
function coordinate(matrix: Storage, i: number, x: number, y: number): number {
  if (HAS_QT4_FLAGS && matrix.flagBits === IDENTITY) return i === 0 ? x : y;
  if (PLANE_MAPS_IN_QREAL) return qrealCoordinate(matrix, i, x, y);
  const { m, flagBits } = matrix;
  return flagBits < FULL_SUMS ? row(m, i, x, y) : row(m, i, x, y) / row(m, 3, x, y);
}

/** Coordinate `i`, in qreals, for a matrix that only scales and moves. */
function diagonalCoordinate(matrix: Storage, i: number, value: number): number {
  return f(f(f(value) * matrix.m[5 * i]) + shiftOf(matrix, i));
}

export function mapPoint(matrix: Storage, { xp: x, yp: y }: QPoint): QPoint {
  const { flagBits } = matrix;
  if (flagBits === IDENTITY) return new QPoint(x, y);
  if (flagBits < ROTATION_2D)
    return new QPoint(
      roundFloat(diagonalCoordinate(matrix, 0, x)),
      roundFloat(diagonalCoordinate(matrix, 1, y)),
    );
  return new QPoint(intCoordinate(matrix, 0, x, y), intCoordinate(matrix, 1, x, y));
}

export function mapPointF(matrix: Storage, point: QPointF): QPointF {
  const { m, flagBits } = matrix;
  let { xp: x, yp: y } = point;
  if (flagBits >= ROTATION_2D) {
    x = coordinate(matrix, 0, point.xp, point.yp);
    y = coordinate(matrix, 1, point.xp, point.yp);
  } else if (flagBits !== IDENTITY) {
    x = PLANE_MAPS_IN_QREAL ? diagonalCoordinate(matrix, 0, x) : x * m[0] + m[12];
    y = PLANE_MAPS_IN_QREAL ? diagonalCoordinate(matrix, 1, y) : y * m[5] + m[13];
  }
  return new QPointF(x, y);
}

/** Whether a rectangle is only moved. Qt 4 maps the corners of one even by the identity. */
function isMoved(flagBits: number): boolean {
  return HAS_QT4_FLAGS ? flagBits === TRANSLATION : flagBits < SCALE;
}

function isScaled(flagBits: number): boolean {
  return flagBits >= SCALE && flagBits < ROTATION_2D;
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
  if (isMoved(flagBits))
    return new QRect(roundFloat(f(f(x) + m[12])), roundFloat(f(f(y) + m[13])), width, height);
  if (isScaled(flagBits)) {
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
  if (isMoved(flagBits)) return new QRectF(x + m[12], y + m[13], width, height);
  if (isScaled(flagBits)) {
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
