import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { isEitherMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { debugNumbers, fixedNumbers } from "../value/text";
import { QPoint, isPoint } from "./QPoint";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { PLANE_TEXT_IS_SPACED, closeCoordinate, isZero, roundCoordinate } from "#release";

/**
 * A point of two doubles. As in C++, a QPoint is accepted wherever a QPointF is.
 *
 * ```ts
 * import { QPointF } from "qmath3d";
 *
 * const middle = new QPointF(1, -4).plus(new QPointF(4, 1)).dividedBy(2);
 * middle; // => QPointF(2.5,-1.5)
 * middle.toPoint(); // => QPoint(3,-2)
 * ```
 */
export class QPointF extends QtValue {
  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;

  /** The origin. */
  constructor();
  /** From its coordinates. */
  constructor(x: number, y: number);
  /** A copy of either kind of point. */
  constructor(other: QPointF | QPoint);
  constructor(x?: unknown, y?: unknown, surplus?: unknown) {
    super();
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      this.xp = x;
      this.yp = y;
    } else {
      convert(this, arguments.length, x, y, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QPointF {
    const [x, y] = fromJsonForm("QPointF", 2, json);
    return new QPointF(x, y);
  }

  /**
   * The sum of the coordinate products, in doubles.
   *
   * @since Qt 5.1
   */
  static dotProduct(a: QPointF | QPoint, b: QPointF | QPoint): number {
    if (!isEitherPoint(a) || !isEitherPoint(b))
      refuse("QPointF.dotProduct accepts (QPointF, QPointF)", a, b);
    return a.xp * b.xp + a.yp * b.yp;
  }

  get className(): "QPointF" {
    return "QPointF";
  }

  /** The x coordinate. */
  x(): number {
    return this.xp;
  }

  /** The y coordinate. */
  y(): number {
    return this.yp;
  }

  /** Sets x. */
  setX(x: number): void {
    this.xp = number("QPointF.setX", x);
  }

  /** Sets y. */
  setY(y: number): void {
    this.yp = number("QPointF.setY", y);
  }

  /** Whether both coordinates are exactly zero. Qt 4.8 does not count -0. */
  isNull(): boolean {
    return isZero(this.xp) && isZero(this.yp);
  }

  /** |x| + |y|. Qt's absolute value keeps -0, so (-0, -0) gives -0. */
  manhattanLength(): number {
    return (this.xp < 0 ? -this.xp : this.xp) + (this.yp < 0 ? -this.yp : this.yp);
  }

  /**
   * The point with x and y exchanged.
   *
   * @since Qt 5.14
   */
  transposed(): QPointF {
    return new QPointF(this.yp, this.xp);
  }

  /** `a + b`. */
  plus(other: QPointF | QPoint): QPointF {
    if (!isEitherPoint(other)) refuse("QPointF.plus accepts (QPointF) or (QPoint)", other);
    return new QPointF(this.xp + other.xp, this.yp + other.yp);
  }

  /** `a - b`. */
  minus(other: QPointF | QPoint): QPointF {
    if (!isEitherPoint(other)) refuse("QPointF.minus accepts (QPointF) or (QPoint)", other);
    return new QPointF(this.xp - other.xp, this.yp - other.yp);
  }

  /** `-a`. Both signs flip, so 0 becomes -0. */
  negated(): QPointF {
    return new QPointF(-this.xp, -this.yp);
  }

  /** `a * k`. */
  times(factor: number): QPointF {
    const k = number("QPointF.times", factor);
    return new QPointF(this.xp * k, this.yp * k);
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QPointF {
    const k = number("QPointF.dividedBy", divisor);
    return new QPointF(this.xp / k, this.yp / k);
  }

  /**
   * `p * m`: the point as a row. Unlike `m.map(p)`, this is in float32. A matrix of Qt 4.8
   * uses doubles.
   */
  timesMatrix(matrix: QMatrix4x4): QPointF {
    if (!isEitherMatrix(matrix)) refuse("QPointF.timesMatrix accepts (QMatrix4x4)", matrix);
    const row = matrix.multiplyPointRow(this.xp, this.yp);
    return new QPointF(row[0], row[1]);
  }

  /** `a += b`. Returns this point. */
  addAssign(other: QPointF | QPoint): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`. Returns this point. */
  subAssign(other: QPointF | QPoint): this {
    return this.assign(this.minus(other));
  }

  /** `a *= k`. Returns this point. */
  mulAssign(factor: number): this {
    return this.assign(this.times(factor));
  }

  /** `a /= k`. Returns this point. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** `a = b`: copies the coordinates. Returns this point. */
  assign(other: QPointF | QPoint): this {
    if (!isEitherPoint(other)) refuse("QPointF.assign accepts (QPointF) or (QPoint)", other);
    this.xp = other.xp;
    this.yp = other.yp;
    return this;
  }

  clone(): QPointF {
    return new QPointF(this.xp, this.yp);
  }

  /**
   * `a == b`, which is fuzzy, unlike a vector's: each pair must pass {@link qFuzzyCompare}, or be
   * within 1e-12 if one of the two is zero. An infinity equals nothing. Before Qt 5.12 each pair must be
   * within 1e-12, whatever its size.
   */
  equals(other: QPointF | QPoint): boolean {
    if (!isEitherPoint(other)) refuse("QPointF.equals accepts (QPointF) or (QPoint)", other);
    return closeCoordinate(this.xp, other.xp) && closeCoordinate(this.yp, other.yp);
  }

  /**
   * Both coordinates rounded by {@link qRound}: -1.5 gives -2 in Qt 6 and -1 before. From Qt 6.10 a
   * coordinate that is too large gives 2147483647.
   */
  toPoint(): QPoint {
    return new QPoint(roundCoordinate(this.xp), roundCoordinate(this.yp));
  }

  toTuple(): [x: number, y: number] {
    return [this.xp, this.yp];
  }

  toString(): string {
    return `QPointF(${debugNumbers(this.toTuple(), PLANE_TEXT_IS_SPACED ? ", " : ",")})`;
  }

  repr(): string {
    return `PySide6.QtCore.QPointF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The constructor's forms other than two numbers. */
function convert(point: QPointF, count: number, a: unknown, b: unknown, c: unknown): QPointF {
  if (count === 0) return point.assign(new QPointF(0, 0));
  if (count === 1 && isEitherPoint(a)) return point.assign(a);
  refuse("new QPointF accepts (), (number, number), (QPointF) or (QPoint)", a, b, c);
}

export function isPointF(value: unknown): value is QPointF {
  return (value as Named)?.className === "QPointF";
}

export function isEitherPoint(value: unknown): value is QPoint | QPointF {
  return isPointF(value) || isPoint(value);
}
