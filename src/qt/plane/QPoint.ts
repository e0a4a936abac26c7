import { f, toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { isEitherMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { QPointF, isPointF } from "./QPointF";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { roundCoordinate, roundCoordinateFloat, roundDouble, roundFloat } from "#release";

/**
 * A point of two 32-bit integers.
 *
 * As in C++ on x86-64, a fraction that goes in is cut towards zero, NaN or a number that does not
 * fit becomes -2147483648, and sums wrap round. From Qt 6.10 a product, a quotient or a rounded QPointF
 * that is too large saturates at 2147483647.
 *
 * ```ts
 * import { QPoint, QPointF } from "qmath3d";
 *
 * const drag = new QPoint(13, 4).minus(new QPoint(10, 8));
 * drag.manhattanLength(); // => 7
 * drag.dividedBy(2); // => QPoint(2,-2)
 * drag.plus(new QPointF(0.5, 0)); // => QPointF(3.5,-4)
 * ```
 */
export class QPoint extends QtValue {
  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;

  /** The origin. */
  constructor();
  /** From its coordinates. */
  constructor(x: number, y: number);
  /** A copy. */
  constructor(other: QPoint);
  constructor(x?: unknown, y?: unknown, surplus?: unknown) {
    super();
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      this.xp = toInt(x);
      this.yp = toInt(y);
    } else {
      convert(this, arguments.length, x, y, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QPoint {
    const [x, y] = fromIntJsonForm("QPoint", 2, json);
    return new QPoint(x, y);
  }

  /**
   * The sum of the coordinate products, wrapped to 32 bits.
   *
   * @since Qt 5.1
   */
  static dotProduct(a: QPoint, b: QPoint): number {
    if (!isPoint(a) || !isPoint(b)) refuse("QPoint.dotProduct accepts (QPoint, QPoint)", a, b);
    return (Math.imul(a.xp, b.xp) + Math.imul(a.yp, b.yp)) | 0;
  }

  get className(): "QPoint" {
    return "QPoint";
  }

  /** The x coordinate. */
  x(): number {
    return this.xp;
  }

  /** The y coordinate. */
  y(): number {
    return this.yp;
  }

  /** Sets x, cutting off any fraction. */
  setX(x: number): void {
    this.xp = toInt(number("QPoint.setX", x));
  }

  /** Sets y, cutting off any fraction. */
  setY(y: number): void {
    this.yp = toInt(number("QPoint.setY", y));
  }

  /** Whether both coordinates are 0. */
  isNull(): boolean {
    return this.xp === 0 && this.yp === 0;
  }

  /** |x| + |y|, wrapped to 32 bits. */
  manhattanLength(): number {
    return (Math.abs(this.xp) + Math.abs(this.yp)) | 0;
  }

  /**
   * The point with x and y exchanged.
   *
   * @since Qt 5.14
   */
  transposed(): QPoint {
    return new QPoint(this.yp, this.xp);
  }

  /** `a + b`, wrapped to 32 bits. */
  plus(other: QPoint): QPoint;
  /** `a + b` in doubles. */
  plus(other: QPointF): QPointF;
  plus(other: QPoint | QPointF): QPoint | QPointF {
    return isPoint(other)
      ? new QPoint((this.xp + other.xp) | 0, (this.yp + other.yp) | 0)
      : widened(this, "plus", other).plus(other);
  }

  /** `a - b`, wrapped to 32 bits. */
  minus(other: QPoint): QPoint;
  /** `a - b` in doubles. */
  minus(other: QPointF): QPointF;
  minus(other: QPoint | QPointF): QPoint | QPointF {
    return isPoint(other)
      ? new QPoint((this.xp - other.xp) | 0, (this.yp - other.yp) | 0)
      : widened(this, "minus", other).minus(other);
  }

  /** `-a`. */
  negated(): QPoint {
    return new QPoint(-this.xp, -this.yp);
  }

  /** `a * k` for a double or int `k`. Each product is rounded by {@link qRound}. */
  times(factor: number): QPoint {
    const k = number("QPoint.times", factor);
    return new QPoint(roundCoordinate(this.xp * k), roundCoordinate(this.yp * k));
  }

  /** `a * k` for a float `k`. Each product is in float32, and is rounded by {@link qRoundFloat}. */
  timesFloat(factor: number): QPoint {
    const k = f(number("QPoint.timesFloat", factor));
    return new QPoint(
      roundCoordinateFloat(f(f(this.xp) * k)),
      roundCoordinateFloat(f(f(this.yp) * k)),
    );
  }

  /** `a / k`. Each quotient is rounded by {@link qRound}, not cut. */
  dividedBy(divisor: number): QPoint {
    const k = number("QPoint.dividedBy", divisor);
    return new QPoint(roundCoordinate(this.xp / k), roundCoordinate(this.yp / k));
  }

  /** `p * m`: the point as a row, in float32, then rounded. A matrix of Qt 4.8 uses doubles. */
  timesMatrix(matrix: QMatrix4x4): QPoint {
    if (!isEitherMatrix(matrix)) refuse("QPoint.timesMatrix accepts (QMatrix4x4)", matrix);
    const row = matrix.multiplyPointRow(this.xp, this.yp);
    return new QPoint(roundFloat(row[0]), roundFloat(row[1]));
  }

  /** `a += b`. Returns this point. */
  addAssign(other: QPoint): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`. Returns this point. */
  subAssign(other: QPoint): this {
    return this.assign(this.minus(other));
  }

  /** `a *= k`: {@link times} in place. Returns this point. */
  mulAssign(factor: number): this {
    return this.assign(this.times(factor));
  }

  /** `a /= k`: {@link dividedBy} in place, except that it never saturates. Returns this point. */
  divAssign(divisor: number): this {
    const k = number("QPoint.divAssign", divisor);
    return this.assign(new QPoint(roundDouble(this.xp / k), roundDouble(this.yp / k)));
  }

  /** `a = b`: copies the coordinates. Returns this point. */
  assign(other: QPoint): this {
    if (!isPoint(other)) refuse("QPoint.assign accepts (QPoint)", other);
    this.xp = other.xp;
    this.yp = other.yp;
    return this;
  }

  clone(): QPoint {
    return new QPoint(this.xp, this.yp);
  }

  /** `a == b`. */
  equals(other: QPoint): boolean;
  /** `a == b`. With a QPointF it is that class's fuzzy comparison. */
  equals(other: QPoint | QPointF): boolean;
  equals(other: QPoint | QPointF): boolean {
    return isPoint(other)
      ? this.xp === other.xp && this.yp === other.yp
      : widened(this, "equals", other).equals(other);
  }

  /**
   * The same point in doubles.
   *
   * @since Qt 6.4
   */
  toPointF(): QPointF {
    return new QPointF(this.xp, this.yp);
  }

  toTuple(): [x: number, y: number] {
    return [this.xp, this.yp];
  }

  toString(): string {
    return `QPoint(${this.xp},${this.yp})`;
  }

  repr(): string {
    return `PySide6.QtCore.QPoint(${this.xp}, ${this.yp})`;
  }
}

/** The constructor's forms other than two numbers. */
function convert(point: QPoint, count: number, a: unknown, b: unknown, c: unknown): QPoint {
  if (count === 0) return point.assign(new QPoint(0, 0));
  if (count === 1 && isPoint(a)) return point.assign(a);
  refuse("new QPoint accepts (), (number, number) or (QPoint)", a, b, c);
}

/** The left side of an operator whose right side, `other`, must be a QPointF. */
function widened(point: QPoint, member: string, other: unknown): QPointF {
  if (!isPointF(other)) refuse(`QPoint.${member} accepts (QPointF) or (QPoint)`, other);
  return point.toPointF();
}

export function isPoint(value: unknown): value is QPoint {
  return (value as Named)?.className === "QPoint";
}
