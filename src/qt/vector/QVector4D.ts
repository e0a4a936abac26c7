import { f } from "../../numeric/float";
import { arrayItems, isArrayLike, type Named } from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import { fromJsonForm, toJsonForm, type JsonForm } from "../value/json";
import { isEitherMatrix } from "../value/matrixGuards";
import { refuseOperator, type QtValue } from "../value/QtValue";
import { variantOf, type QVariant } from "../value/ValueVariant";
import { debugNumbers, fixedNumbers, showText } from "../value/text";
import { isSource, refuseOperand } from "./arguments";
import { QVector2D, isVector2D } from "./QVector2D";
import { QVector3D, isVector3D } from "./QVector3D";
import { divisor4, isZero, length4, qreal, roundFloat } from "#release";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";

/**
 * A vector or point of four float32 components.
 *
 * ```ts
 * import { QVector4D } from "qmath3d";
 *
 * const clip = new QVector4D(2, 4, 6, 2);
 * clip.toVector3DAffine(); // => QVector3D(1, 2, 3)
 * clip.toVector3D(); // => QVector3D(2, 4, 6)
 * ```
 *
 * Every number that goes in is rounded to float32. NaN, infinities and division by zero give what
 * release-mode Qt gives; an argument of the wrong type throws a TypeError.
 */
export class QVector4D implements QtValue {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;
  /** @internal */
  declare zp: number;
  /** @internal */
  declare wp: number;

  /** The null vector. */
  constructor();
  /** From its components, each rounded to float32. */
  constructor(x: number, y: number, z: number, w: number);
  /** From a point or vector. A missing z or w is 0. */
  constructor(source: QPoint | QPointF | QVector2D | QVector3D | QVector4D);
  /** From a 2D vector, a z and a w. */
  constructor(vector: QVector2D, z: number, w: number);
  /** From a 3D vector and a w. */
  constructor(vector: QVector3D, w: number);
  /** From an array or typed array of exactly 4 numbers. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
  constructor(x?: unknown, y?: unknown, z?: unknown, w?: unknown, surplus?: unknown) {
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      typeof w === "number" &&
      surplus === undefined
    ) {
      this.xp = f(x);
      this.yp = f(y);
      this.zp = f(z);
      this.wp = f(w);
    } else {
      convert(this, arguments.length, x, y, z, w, surplus);
    }
  }

  /** Reads what {@link toJSON} wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QVector4D {
    return new QVector4D(fromJsonForm("QVector4D", 4, json));
  }

  /** The sum of the component products, with every step rounded to float32. */
  static dotProduct(a: QVector4D, b: QVector4D): number {
    if (!isVector4D(a) || !isVector4D(b))
      refuse("QVector4D.dotProduct accepts (QVector4D, QVector4D)", a, b);
    return f(f(f(f(a.xp * b.xp) + f(a.yp * b.yp)) + f(a.zp * b.zp)) + f(a.wp * b.wp));
  }

  /** {@inheritDoc QtValue.className} */
  get className(): "QVector4D" {
    return "QVector4D";
  }

  /** The x component. */
  x(): number {
    return this.xp;
  }

  /** The y component. */
  y(): number {
    return this.yp;
  }

  /** The z component. */
  z(): number {
    return this.zp;
  }

  /** The w component. */
  w(): number {
    return this.wp;
  }

  /** Sets x to the nearest float32. */
  setX(x: number): void {
    this.xp = f(number("QVector4D.setX", x));
  }

  /** Sets y to the nearest float32. */
  setY(y: number): void {
    this.yp = f(number("QVector4D.setY", y));
  }

  /** Sets z to the nearest float32. */
  setZ(z: number): void {
    this.zp = f(number("QVector4D.setZ", z));
  }

  /** Sets w to the nearest float32. */
  setW(w: number): void {
    this.wp = f(number("QVector4D.setW", w));
  }

  /**
   * `v[i]`. Throws a RangeError unless `i` is 0, 1, 2 or 3.
   *
   * @since Qt 5.2
   */
  at(i: number): number {
    const k = index("QVector4D.at", i, 4);
    return k === 0 ? this.xp : k === 1 ? this.yp : k === 2 ? this.zp : this.wp;
  }

  /**
   * `v[i] = value`, with the index rule of {@link at}.
   *
   * @since Qt 5.2
   */
  setAt(i: number, value: number): void {
    const component = f(number("QVector4D.setAt", value));
    const k = index("QVector4D.setAt", i, 4);
    if (k === 0) this.xp = component;
    else if (k === 1) this.yp = component;
    else if (k === 2) this.zp = component;
    else this.wp = component;
  }

  /** Whether every component is exactly zero. Qt 4.8 does not count -0. */
  isNull(): boolean {
    return isZero(this.xp) && isZero(this.yp) && isZero(this.zp) && isZero(this.wp);
  }

  /**
   * The distance from the origin. Releases differ in the last bits. Qt 4.8 returns a double, and
   * overflows or underflows where {@link lengthSquared} does. In Qt 6 an infinity wins over a NaN.
   */
  length(): number {
    return length4(this.xp, this.yp, this.zp, this.wp);
  }

  /** The dot product with itself. It overflows for lengths above about 1.8e19. */
  lengthSquared(): number {
    return QVector4D.dotProduct(this, this);
  }

  /**
   * A new vector of length 1 in the same direction. One that is very near unit length comes back
   * unchanged. One no longer than 1e-5 (1e-6 before Qt 6) gives the null vector.
   */
  normalized(): QVector4D {
    const divisor = divisor4(this.xp, this.yp, this.zp, this.wp);
    if (divisor === 0) return new QVector4D(0, 0, 0, 0);
    return new QVector4D(
      this.xp / divisor,
      this.yp / divisor,
      this.zp / divisor,
      this.wp / divisor,
    );
  }

  /** {@link normalized} in place, except that a vector that is too short stays as it is. */
  normalize(): void {
    const divisor = divisor4(this.xp, this.yp, this.zp, this.wp);
    if (divisor !== 0)
      this.assign(
        new QVector4D(this.xp / divisor, this.yp / divisor, this.zp / divisor, this.wp / divisor),
      );
  }

  /** `a + b`, component by component. */
  plus(other: QVector4D): QVector4D {
    if (!isVector4D(other)) refuseOperand(this, "plus", other);
    return new QVector4D(
      this.xp + other.xp,
      this.yp + other.yp,
      this.zp + other.zp,
      this.wp + other.wp,
    );
  }

  /** `a - b`, component by component. */
  minus(other: QVector4D): QVector4D {
    if (!isVector4D(other)) refuseOperand(this, "minus", other);
    return new QVector4D(
      this.xp - other.xp,
      this.yp - other.yp,
      this.zp - other.zp,
      this.wp - other.wp,
    );
  }

  /** `-a`. Every sign flips, so 0 becomes -0, which `0 - a` would not give. */
  negated(): QVector4D {
    return new QVector4D(-this.xp, -this.yp, -this.zp, -this.wp);
  }

  /**
   * `a * k`, or `a * b` component by component. A number is rounded to float32 first, except in Qt
   * 4.8.
   */
  times(operand: number | QVector4D): QVector4D {
    if (typeof operand !== "number") return product(this, operand);
    const k = qreal(operand);
    return new QVector4D(this.xp * k, this.yp * k, this.zp * k, this.wp * k);
  }

  /**
   * `a / k`, or `a / b` component by component (since Qt 5.5). A number is rounded to float32
   * first, except in Qt 4.8. Zero gives infinities or NaN, where a debug build of Qt 6 would abort.
   */
  dividedBy(operand: number | QVector4D): QVector4D {
    if (typeof operand !== "number") return quotient(this, operand);
    const k = qreal(operand);
    return new QVector4D(this.xp / k, this.yp / k, this.zp / k, this.wp / k);
  }

  /** `v * m`: this vector as a row, times the matrix. For `m * v`, use `m.map(v)`. */
  timesMatrix(matrix: QMatrix4x4): QVector4D {
    if (!isEitherMatrix(matrix)) refuse("QVector4D.timesMatrix accepts (QMatrix4x4)", matrix);
    return new QVector4D(
      matrix.dotColumn(0, this, this.wp),
      matrix.dotColumn(1, this, this.wp),
      matrix.dotColumn(2, this, this.wp),
      matrix.dotColumn(3, this, this.wp),
    );
  }

  /** `a += b`: {@link plus} in place. Returns this vector. */
  addAssign(other: QVector4D): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this vector. */
  subAssign(other: QVector4D): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this vector. */
  mulAssign(operand: number | QVector4D): this {
    return this.assign(this.times(operand));
  }

  /** `a /= b`: {@link dividedBy} in place. Returns this vector. */
  divAssign(operand: number | QVector4D): this {
    return this.assign(this.dividedBy(operand));
  }

  /** `a = b`: copies the components. Returns this vector. */
  assign(other: QVector4D): this {
    if (!isVector4D(other)) refuseOperand(this, "assign", other);
    this.xp = other.xp;
    this.yp = other.yp;
    this.zp = other.zp;
    this.wp = other.wp;
    return this;
  }

  /** {@inheritDoc QtValue.clone} */
  clone(): QVector4D {
    return new QVector4D(this.xp, this.yp, this.zp, this.wp);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QVector4D): boolean {
    if (!isVector4D(other)) refuseOperand(this, "equals", other);
    return (
      this.xp === other.xp && this.yp === other.yp && this.zp === other.zp && this.wp === other.wp
    );
  }

  /** `a != b`: the opposite of {@link equals}. */
  notEquals(other: QVector4D): boolean {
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

  /** This vector without z and w. */
  toVector2D(): QVector2D {
    return new QVector2D(this.xp, this.yp);
  }

  /** This vector without w. */
  toVector3D(): QVector3D {
    return new QVector3D(this.xp, this.yp, this.zp);
  }

  /** x and y divided by w, or the null vector if w is zero. Qt 4.8 does divide by -0. */
  toVector2DAffine(): QVector2D {
    if (isZero(this.wp)) return new QVector2D(0, 0);
    return new QVector2D(this.xp / this.wp, this.yp / this.wp);
  }

  /** x, y and z divided by w, or the null vector if w is zero. Qt 4.8 does divide by -0. */
  toVector3DAffine(): QVector3D {
    if (isZero(this.wp)) return new QVector3D(0, 0, 0);
    return new QVector3D(this.xp / this.wp, this.yp / this.wp, this.zp / this.wp);
  }

  /** The components, in a new array. */
  toTuple(): [x: number, y: number, z: number, w: number] {
    return [this.xp, this.yp, this.zp, this.wp];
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

/** The constructor's forms other than four numbers. */
function convert(
  vector: QVector4D,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): void {
  if (count === 0) return fill(vector, 0, 0, 0, 0);
  if (count === 1) {
    if (isSource(a)) return fill(vector, a.xp, a.yp, a.zp ?? 0, a.wp ?? 0);
    if (isArrayLike(a)) {
      const items = arrayItems("new QVector4D", a, 4);
      return fill(vector, items[0], items[1], items[2], items[3]);
    }
  }
  if (count === 2 && isVector3D(a) && typeof b === "number")
    return fill(vector, a.xp, a.yp, a.zp, b);
  if (count === 3 && isVector2D(a) && typeof b === "number" && typeof c === "number")
    return fill(vector, a.xp, a.yp, b, c);
  refuse(
    "new QVector4D accepts (), (number, number, number, number), (QVector2D, number, number), (QVector3D, number), or one point, vector or array",
    a,
    b,
    c,
    d,
    e,
  );
}

function fill(vector: QVector4D, x: number, y: number, z: number, w: number): void {
  vector.xp = f(x);
  vector.yp = f(y);
  vector.zp = f(z);
  vector.wp = f(w);
}

function product(a: QVector4D, b: QVector4D): QVector4D {
  if (!isVector4D(b)) refuseOperand(a, "times", b, "(number) or ");
  return new QVector4D(a.xp * b.xp, a.yp * b.yp, a.zp * b.zp, a.wp * b.wp);
}

function quotient(a: QVector4D, b: QVector4D): QVector4D {
  if (!isVector4D(b)) refuseOperand(a, "dividedBy", b, "(number) or ");
  return new QVector4D(a.xp / b.xp, a.yp / b.yp, a.zp / b.zp, a.wp / b.wp);
}

export function isVector4D(value: unknown): value is QVector4D {
  return (value as Named)?.className === "QVector4D";
}
