import { f, toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { areNumbers, number, refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { isMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { QPointF } from "./QPointF";
import type { QMatrix4x4 } from "#matrix";
import { roundDouble, roundFloat } from "#release";

/**
 * A point of two 32-bit integers.
 *
 * As in C++ on x86-64, a fraction that goes in is cut towards zero, NaN or a number that does not
 * fit becomes -2147483648, and sums wrap round.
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
  constructor(...args: unknown[]) {
    super();
    const values = args.length === 1 && isPoint(args[0]) ? args[0].toTuple() : args;
    if (!areNumbers(values, 2) && args.length > 0)
      refuse("new QPoint accepts (), (number, number) or (QPoint)", ...args);
    const [x = 0, y = 0] = values as number[];
    this.xp = toInt(x);
    this.yp = toInt(y);
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QPoint {
    const [x, y] = fromIntJsonForm("QPoint", 2, json);
    return new QPoint(x, y);
  }

  /** The sum of the coordinate products, wrapped to 32 bits. */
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

  /** `a + b`. */
  plus(other: QPoint): QPoint {
    if (!isPoint(other)) refuse("QPoint.plus accepts (QPoint)", other);
    return new QPoint((this.xp + other.xp) | 0, (this.yp + other.yp) | 0);
  }

  /** `a - b`. */
  minus(other: QPoint): QPoint {
    if (!isPoint(other)) refuse("QPoint.minus accepts (QPoint)", other);
    return new QPoint((this.xp - other.xp) | 0, (this.yp - other.yp) | 0);
  }

  /** `-a`. */
  negated(): QPoint {
    return new QPoint(-this.xp, -this.yp);
  }

  /** `a * k` for a double or int `k`. Each product is rounded by {@link qRound}. */
  times(factor: number): QPoint {
    const k = number("QPoint.times", factor);
    return new QPoint(roundDouble(this.xp * k), roundDouble(this.yp * k));
  }

  /** `a * k` for a float `k`. Each product is in float32, and is rounded by {@link qRoundFloat}. */
  timesFloat(factor: number): QPoint {
    const k = f(number("QPoint.timesFloat", factor));
    return new QPoint(roundFloat(f(f(this.xp) * k)), roundFloat(f(f(this.yp) * k)));
  }

  /** `a / k`. Each quotient is rounded by {@link qRound}, not cut. */
  dividedBy(divisor: number): QPoint {
    const k = number("QPoint.dividedBy", divisor);
    return new QPoint(roundDouble(this.xp / k), roundDouble(this.yp / k));
  }

  /** `p * m`: the point as a row, in float32, then rounded. It throws with a 4.8 matrix. */
  timesMatrix(matrix: QMatrix4x4): QPoint {
    if (!isMatrix(matrix)) refuse("QPoint.timesMatrix accepts (QMatrix4x4) of Qt 5 or 6", matrix);
    const [x, y] = matrix.multiplyPointRow(this.xp, this.yp);
    return new QPoint(roundFloat(x), roundFloat(y));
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

  /** `a /= k`: {@link dividedBy} in place. Returns this point. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** `a = b`: copies the coordinates. Returns this point. */
  assign(other: QPoint): this {
    if (!isPoint(other)) refuse("QPoint.assign accepts (QPoint)", other);
    this.xp = other.xp;
    this.yp = other.yp;
    return this;
  }

  clone(): QPoint {
    return new QPoint(this);
  }

  /** `a == b`. */
  equals(other: QPoint): boolean {
    if (!isPoint(other)) refuse("QPoint.equals accepts (QPoint)", other);
    return this.xp === other.xp && this.yp === other.yp;
  }

  /**
   * The same point in doubles.
   *
   * @since Qt 6.4
   */
  toPointF(): QPointF {
    return new QPointF(this);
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

export function isPoint(value: unknown): value is QPoint {
  return (value as Named)?.className === "QPoint";
}
