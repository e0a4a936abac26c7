import { f } from "../../numeric/float";
import { arrayItems, isArrayLike, type Named } from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { fromJsonForm, toJsonForm, type JsonForm } from "../value/json";
import { refuseOperator, type QtValue } from "../value/QtValue";
import { variantOf, type QVariant } from "../value/ValueVariant";
import { debugNumbers, fixedNumbers, showText } from "../value/text";
import { isSource, refuseOperand } from "./arguments";
import { QVector3D } from "./QVector3D";
import { QVector4D } from "./QVector4D";
import { divisor2, isZero, length2, qreal, roundFloat } from "#release";

/**
 * A vector or point of two float32 components.
 *
 * ```ts
 * import { QVector2D } from "qmath3d";
 *
 * const v = new QVector2D(3, 4);
 * v.length(); // => 5
 * v.normalized().times(10); // => QVector2D(6, 8)
 * ```
 *
 * Every number that goes in is rounded to float32. NaN, infinities and division by zero give what
 * release-mode Qt gives; an argument of the wrong type throws a TypeError.
 */
export class QVector2D implements QtValue {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;

  /** The null vector. */
  constructor();
  /** From its components, each rounded to float32. */
  constructor(x: number, y: number);
  /** From the x and y of a point or vector, rounded to float32. */
  constructor(source: QPoint | QPointF | QVector2D | QVector3D | QVector4D);
  /** From an array or typed array of exactly 2 numbers. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
  constructor(x?: unknown, y?: unknown, surplus?: unknown) {
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      this.xp = f(x);
      this.yp = f(y);
    } else {
      convert(this, arguments.length, x, y, surplus);
    }
  }

  /** Reads what {@link toJSON} wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QVector2D {
    return new QVector2D(fromJsonForm("QVector2D", 2, json));
  }

  /** The sum of the component products, with every step rounded to float32. */
  static dotProduct(a: QVector2D, b: QVector2D): number {
    if (!isVector2D(a) || !isVector2D(b))
      refuse("QVector2D.dotProduct accepts (QVector2D, QVector2D)", a, b);
    return f(f(a.xp * b.xp) + f(a.yp * b.yp));
  }

  /** {@inheritDoc QtValue.className} */
  get className(): "QVector2D" {
    return "QVector2D";
  }

  /** The x component. */
  x(): number {
    return this.xp;
  }

  /** The y component. */
  y(): number {
    return this.yp;
  }

  /** Sets x to the nearest float32. */
  setX(x: number): void {
    this.xp = f(number("QVector2D.setX", x));
  }

  /** Sets y to the nearest float32. */
  setY(y: number): void {
    this.yp = f(number("QVector2D.setY", y));
  }

  /**
   * `v[i]`. Throws a RangeError unless `i` is 0 or 1.
   *
   * @since Qt 5.2
   */
  at(i: number): number {
    const k = index("QVector2D.at", i, 2);
    return k === 0 ? this.xp : this.yp;
  }

  /**
   * `v[i] = value`, with the index rule of {@link at}.
   *
   * @since Qt 5.2
   */
  setAt(i: number, value: number): void {
    const component = f(number("QVector2D.setAt", value));
    const k = index("QVector2D.setAt", i, 2);
    if (k === 0) this.xp = component;
    else this.yp = component;
  }

  /** Whether every component is exactly zero. Qt 4.8 does not count -0. */
  isNull(): boolean {
    return isZero(this.xp) && isZero(this.yp);
  }

  /**
   * The distance from the origin. Releases differ in the last bits. Qt 4.8 returns a double, and
   * overflows or underflows where {@link lengthSquared} does. In Qt 6 an infinity wins over a NaN.
   */
  length(): number {
    return length2(this.xp, this.yp);
  }

  /** The dot product with itself. It overflows for lengths above about 1.8e19. */
  lengthSquared(): number {
    return QVector2D.dotProduct(this, this);
  }

  /**
   * A new vector of length 1 in the same direction. One that is very near unit length comes back
   * unchanged. One no longer than 1e-5 (1e-6 before Qt 6) gives the null vector.
   */
  normalized(): QVector2D {
    const divisor = divisor2(this.xp, this.yp);
    if (divisor === 0) return new QVector2D(0, 0);
    return new QVector2D(this.xp / divisor, this.yp / divisor);
  }

  /** {@link normalized} in place, except that a vector that is too short stays as it is. */
  normalize(): void {
    const divisor = divisor2(this.xp, this.yp);
    if (divisor !== 0) this.assign(new QVector2D(this.xp / divisor, this.yp / divisor));
  }

  /**
   * The {@link length} of the difference.
   *
   * @since Qt 5.1
   */
  distanceToPoint(point: QVector2D): number {
    if (!isVector2D(point)) refuseOperand(this, "distanceToPoint", point);
    return length2(f(this.xp - point.xp), f(this.yp - point.yp));
  }

  /**
   * The distance to the line through `point` along `direction`, which must be a unit vector: it is
   * not normalized here. A null direction gives the distance to `point`.
   *
   * @since Qt 5.1
   */
  distanceToLine(point: QVector2D, direction: QVector2D): number {
    if (!isVector2D(point) || !isVector2D(direction))
      refuse("QVector2D.distanceToLine accepts (QVector2D, QVector2D)", point, direction);
    if (direction.isNull()) return this.distanceToPoint(point);
    const along = QVector2D.dotProduct(this.minus(point), direction);
    return length2(
      f(this.xp - f(point.xp + f(direction.xp * along))),
      f(this.yp - f(point.yp + f(direction.yp * along))),
    );
  }

  /** `a + b`, component by component. */
  plus(other: QVector2D): QVector2D {
    if (!isVector2D(other)) refuseOperand(this, "plus", other);
    return new QVector2D(this.xp + other.xp, this.yp + other.yp);
  }

  /** `a - b`, component by component. */
  minus(other: QVector2D): QVector2D {
    if (!isVector2D(other)) refuseOperand(this, "minus", other);
    return new QVector2D(this.xp - other.xp, this.yp - other.yp);
  }

  /** `-a`. Every sign flips, so 0 becomes -0, which `0 - a` would not give. */
  negated(): QVector2D {
    return new QVector2D(-this.xp, -this.yp);
  }

  /**
   * `a * k`, or `a * b` component by component. A number is rounded to float32 first, except in Qt
   * 4.8.
   */
  times(operand: number | QVector2D): QVector2D {
    if (typeof operand !== "number") return product(this, operand);
    const k = qreal(operand);
    return new QVector2D(this.xp * k, this.yp * k);
  }

  /**
   * `a / k`, or `a / b` component by component (since Qt 5.5). A number is rounded to float32
   * first, except in Qt 4.8. Zero gives infinities or NaN, where a debug build of Qt 6 would abort.
   */
  dividedBy(operand: number | QVector2D): QVector2D {
    if (typeof operand !== "number") return quotient(this, operand);
    const k = qreal(operand);
    return new QVector2D(this.xp / k, this.yp / k);
  }

  /** `a += b`: {@link plus} in place. Returns this vector. */
  addAssign(other: QVector2D): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this vector. */
  subAssign(other: QVector2D): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this vector. */
  mulAssign(operand: number | QVector2D): this {
    return this.assign(this.times(operand));
  }

  /** `a /= b`: {@link dividedBy} in place. Returns this vector. */
  divAssign(operand: number | QVector2D): this {
    return this.assign(this.dividedBy(operand));
  }

  /** `a = b`: copies the components. Returns this vector. */
  assign(other: QVector2D): this {
    if (!isVector2D(other)) refuseOperand(this, "assign", other);
    this.xp = other.xp;
    this.yp = other.yp;
    return this;
  }

  /** {@inheritDoc QtValue.clone} */
  clone(): QVector2D {
    return new QVector2D(this.xp, this.yp);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QVector2D): boolean {
    if (!isVector2D(other)) refuseOperand(this, "equals", other);
    return this.xp === other.xp && this.yp === other.yp;
  }

  /** `a != b`: the opposite of {@link equals}. */
  notEquals(other: QVector2D): boolean {
    return !this.equals(other);
  }

  /** x and y, each rounded by {@link qRoundFloat}: -1.5 gives -2 in Qt 6 and -1 before. */
  toPoint(): QPoint {
    return new QPoint(roundFloat(this.xp), roundFloat(this.yp));
  }

  /** x and y, unchanged. */
  toPointF(): QPointF {
    return new QPointF(this.xp, this.yp);
  }

  /** This vector with z set to 0. */
  toVector3D(): QVector3D {
    return new QVector3D(this.xp, this.yp, 0);
  }

  /** This vector with z and w set to 0. */
  toVector4D(): QVector4D {
    return new QVector4D(this.xp, this.yp, 0, 0);
  }

  /** The components, in a new array. */
  toTuple(): [x: number, y: number] {
    return [this.xp, this.yp];
  }

  /** Yields the components. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.toTuple().values();
  }

  /** {@inheritDoc QtValue.toJSON} */
  toJSON(): JsonForm {
    return toJsonForm(this.className, this.toTuple());
  }

  /** {@inheritDoc QtValue.toVariant} */
  toVariant(): QVariant {
    return variantOf(this);
  }

  /** The text that `qDebug()` prints: six significant digits, and -0 as 0. */
  toString(): string {
    return `${this.className}(${debugNumbers(this.toTuple())})`;
  }

  /** {@inheritDoc QtValue.repr} */
  repr(): string {
    return `PySide6.QtGui.${this.className}(${fixedNumbers(this.toTuple())})`;
  }

  /** {@inheritDoc QtValue.valueOf} */
  valueOf(): never {
    refuseOperator(this);
  }
}

/** The constructor's forms other than two numbers. */
function convert(vector: QVector2D, count: number, a: unknown, b: unknown, c: unknown): void {
  if (count === 0) return fill(vector, 0, 0);
  if (count === 1) {
    if (isSource(a)) return fill(vector, a.xp, a.yp);
    if (isArrayLike(a)) {
      const items = arrayItems("new QVector2D", a, 2);
      return fill(vector, items[0], items[1]);
    }
  }
  refuse("new QVector2D accepts (), (number, number), or one point, vector or array", a, b, c);
}

function fill(vector: QVector2D, x: number, y: number): void {
  vector.xp = f(x);
  vector.yp = f(y);
}

function product(a: QVector2D, b: QVector2D): QVector2D {
  if (!isVector2D(b)) refuseOperand(a, "times", b, "(number) or ");
  return new QVector2D(a.xp * b.xp, a.yp * b.yp);
}

function quotient(a: QVector2D, b: QVector2D): QVector2D {
  if (!isVector2D(b)) refuseOperand(a, "dividedBy", b, "(number) or ");
  return new QVector2D(a.xp / b.xp, a.yp / b.yp);
}

export function isVector2D(value: unknown): value is QVector2D {
  return (value as Named)?.className === "QVector2D";
}
