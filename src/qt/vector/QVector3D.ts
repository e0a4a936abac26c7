import { f } from "../../numeric/float";
import { arrayItems, isArrayLike, type Named } from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import { QPoint } from "../plane/QPoint";
import { QPointF } from "../plane/QPointF";
import type { QRect } from "../plane/QRect";
import { fromJsonForm, toJsonForm, type JsonForm } from "../value/json";
import { isEitherMatrix } from "../value/matrixGuards";
import { refuseOperator, type QtValue } from "../value/QtValue";
import { variantOf, type QVariant } from "../value/ValueVariant";
import { debugNumbers, fixedNumbers, showText } from "../value/text";
import { isSource, refuseOperand, windowTransform } from "./arguments";
import { QVector2D, isVector2D } from "./QVector2D";
import { QVector4D } from "./QVector4D";
import { divisor3, isZero, length3, qreal, roundFloat } from "#release";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";

/**
 * A vector or point of three float32 components.
 *
 * ```ts
 * import { QVector3D } from "qmath3d";
 *
 * const up = QVector3D.crossProduct(new QVector3D(2, 0, 0), new QVector3D(0, 3, 0));
 * up.normalized(); // => QVector3D(0, 0, 1)
 * new QVector3D([1, 2, 3]).length(); // => 3.741657257080078
 * ```
 *
 * Every number that goes in is rounded to float32. NaN, infinities and division by zero give what
 * release-mode Qt gives; an argument of the wrong type throws a TypeError.
 */
export class QVector3D implements QtValue {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;
  /** @internal */
  declare zp: number;

  /** The null vector. */
  constructor();
  /** From its components, each rounded to float32. */
  constructor(x: number, y: number, z: number);
  /** From a point or vector. A missing z is 0, and a w is dropped without dividing. */
  constructor(source: QPoint | QPointF | QVector2D | QVector3D | QVector4D);
  /** From a 2D vector and a z. */
  constructor(vector: QVector2D, z: number);
  /** From an array or typed array of exactly 3 numbers. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
  constructor(x?: unknown, y?: unknown, z?: unknown, surplus?: unknown) {
    // V8 inlines a vector expression, and so allocates nothing for it, only while the bytecode of
    // all its calls fits a budget. Hence the other forms are elsewhere, and `f` is held in a local.
    const r = f;
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      surplus === undefined
    ) {
      this.xp = r(x);
      this.yp = r(y);
      this.zp = r(z);
    } else {
      convert(this, arguments.length, x, y, z, surplus);
    }
  }

  /** Reads what {@link toJSON} wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QVector3D {
    return new QVector3D(fromJsonForm("QVector3D", 3, json));
  }

  /** The sum of the component products, with every step rounded to float32. */
  static dotProduct(a: QVector3D, b: QVector3D): number {
    if (!isVector3D(a) || !isVector3D(b))
      refuse("QVector3D.dotProduct accepts (QVector3D, QVector3D)", a, b);
    const r = f;
    return r(r(r(a.xp * b.xp) + r(a.yp * b.yp)) + r(a.zp * b.zp));
  }

  /** The right-handed cross product, not normalized. Parallel vectors give zero, up to rounding. */
  static crossProduct(a: QVector3D, b: QVector3D): QVector3D {
    if (!isVector3D(a) || !isVector3D(b))
      refuse("QVector3D.crossProduct accepts (QVector3D, QVector3D)", a, b);
    const r = f;
    return new QVector3D(
      r(a.yp * b.zp) - r(a.zp * b.yp),
      r(a.zp * b.xp) - r(a.xp * b.zp),
      r(a.xp * b.yp) - r(a.yp * b.xp),
    );
  }

  /** The cross product, {@link normalized}: null if the vectors are parallel or very short. */
  static normal(a: QVector3D, b: QVector3D): QVector3D;
  /**
   * The unit normal of a triangle, on the side from which it runs counter-clockwise. Null if the
   * triangle is degenerate or tiny.
   */
  static normal(a: QVector3D, b: QVector3D, c: QVector3D): QVector3D;
  static normal(a: QVector3D, b: QVector3D, c?: QVector3D, surplus?: unknown): QVector3D {
    if (isVector3D(a) && isVector3D(b) && surplus === undefined) {
      if (c === undefined) return QVector3D.crossProduct(a, b).normalized();
      if (isVector3D(c)) return triangleNormal(a, b, c);
    }
    refuse("QVector3D.normal accepts two or three QVector3D", a, b, c, surplus);
  }

  /** {@inheritDoc QtValue.className} */
  get className(): "QVector3D" {
    return "QVector3D";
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

  /** Sets x to the nearest float32. */
  setX(x: number): void {
    this.xp = f(number("QVector3D.setX", x));
  }

  /** Sets y to the nearest float32. */
  setY(y: number): void {
    this.yp = f(number("QVector3D.setY", y));
  }

  /** Sets z to the nearest float32. */
  setZ(z: number): void {
    this.zp = f(number("QVector3D.setZ", z));
  }

  /**
   * `v[i]`. Throws a RangeError unless `i` is 0, 1 or 2.
   *
   * @since Qt 5.2
   */
  at(i: number): number {
    const k = index("QVector3D.at", i, 3);
    return k === 0 ? this.xp : k === 1 ? this.yp : this.zp;
  }

  /**
   * `v[i] = value`, with the index rule of {@link at}.
   *
   * @since Qt 5.2
   */
  setAt(i: number, value: number): void {
    const component = f(number("QVector3D.setAt", value));
    const k = index("QVector3D.setAt", i, 3);
    if (k === 0) this.xp = component;
    else if (k === 1) this.yp = component;
    else this.zp = component;
  }

  /** Whether every component is exactly zero. Qt 4.8 does not count -0. */
  isNull(): boolean {
    return isZero(this.xp) && isZero(this.yp) && isZero(this.zp);
  }

  /**
   * The distance from the origin. Releases differ in the last bits. Qt 4.8 returns a double, and
   * overflows or underflows where {@link lengthSquared} does.
   * In Qt 6 an infinite component gives NaN, and (0, NaN, 0) gives 0.
   */
  length(): number {
    return length3(this.xp, this.yp, this.zp);
  }

  /** The dot product with itself. It overflows for lengths above about 1.8e19. */
  lengthSquared(): number {
    return QVector3D.dotProduct(this, this);
  }

  /**
   * A new vector of length 1 in the same direction. One that is very near unit length comes back
   * unchanged. One no longer than 1e-5 (1e-6 before Qt 6) gives the null vector.
   */
  normalized(): QVector3D {
    return unit(this.xp, this.yp, this.zp);
  }

  /** {@link normalized} in place, except that a vector that is too short stays as it is. */
  normalize(): void {
    const divisor = divisor3(this.xp, this.yp, this.zp);
    if (divisor !== 0)
      this.assign(new QVector3D(this.xp / divisor, this.yp / divisor, this.zp / divisor));
  }

  /**
   * The {@link length} of the difference.
   *
   * @since Qt 5.1
   */
  distanceToPoint(point: QVector3D): number {
    if (!isVector3D(point)) refuseOperand(this, "distanceToPoint", point);
    return length3(f(this.xp - point.xp), f(this.yp - point.yp), f(this.zp - point.zp));
  }

  /**
   * The distance to the line through `point` along `direction`, which must be a unit vector: it is
   * not normalized here. A null direction gives the distance to `point`.
   */
  distanceToLine(point: QVector3D, direction: QVector3D): number {
    if (!isVector3D(point) || !isVector3D(direction))
      refuse("QVector3D.distanceToLine accepts (QVector3D, QVector3D)", point, direction);
    if (direction.isNull()) return this.distanceToPoint(point);
    const along = QVector3D.dotProduct(this.minus(point), direction);
    return length3(
      f(this.xp - f(point.xp + f(direction.xp * along))),
      f(this.yp - f(point.yp + f(direction.yp * along))),
      f(this.zp - f(point.zp + f(direction.zp * along))),
    );
  }

  /**
   * The signed distance to a plane, positive on the side of `normal`, which must be a unit vector:
   * it is not normalized here.
   */
  distanceToPlane(point: QVector3D, normal: QVector3D): number;
  /**
   * The signed distance to the plane of a triangle, positive on the side of its {@link normal}.
   * Zero if the triangle is degenerate or tiny.
   */
  distanceToPlane(a: QVector3D, b: QVector3D, c: QVector3D): number;
  distanceToPlane(a: QVector3D, b: QVector3D, c?: QVector3D, surplus?: unknown): number {
    if (isVector3D(a) && isVector3D(b) && surplus === undefined) {
      if (c === undefined) return QVector3D.dotProduct(this.minus(a), b);
      if (isVector3D(c)) return QVector3D.dotProduct(this.minus(a), triangleNormal(a, b, c));
    }
    refuse("QVector3D.distanceToPlane accepts two or three QVector3D", a, b, c, surplus);
  }

  /**
   * Window coordinates of this model point. As in OpenGL, y counts from the bottom and depth runs
   * from 0 to 1. A clip-space w within 1e-5 of zero is taken as 1.
   *
   * @since Qt 5.5. It throws with the matrices of the 4.8 entry.
   */
  project(modelView: QMatrix4x4, projection: QMatrix4x4, viewport: QRect): QVector3D {
    const transform = windowTransform("QVector3D.project", modelView, projection, viewport);
    return transform.toWindow(this.clone(), viewport);
  }

  /**
   * The model point at these window coordinates: the reverse of {@link project}, with the same y
   * direction and the same guard on w. A singular transform acts as the identity.
   *
   * @since Qt 5.5. It throws with the matrices of the 4.8 entry.
   */
  unproject(modelView: QMatrix4x4, projection: QMatrix4x4, viewport: QRect): QVector3D {
    const transform = windowTransform("QVector3D.unproject", modelView, projection, viewport);
    return transform.fromWindow(this.clone(), viewport);
  }

  /** `a + b`, component by component. */
  plus(other: QVector3D): QVector3D {
    if (!isVector3D(other)) refuseOperand(this, "plus", other);
    return new QVector3D(this.xp + other.xp, this.yp + other.yp, this.zp + other.zp);
  }

  /** `a - b`, component by component. */
  minus(other: QVector3D): QVector3D {
    if (!isVector3D(other)) refuseOperand(this, "minus", other);
    return new QVector3D(this.xp - other.xp, this.yp - other.yp, this.zp - other.zp);
  }

  /** `-a`. Every sign flips, so 0 becomes -0, which `0 - a` would not give. */
  negated(): QVector3D {
    return new QVector3D(-this.xp, -this.yp, -this.zp);
  }

  /**
   * `a * k`, or `a * b` component by component. A number is rounded to float32 first, except in Qt
   * 4.8.
   */
  times(operand: number | QVector3D): QVector3D {
    if (typeof operand !== "number") return product(this, operand);
    const k = qreal(operand);
    return new QVector3D(this.xp * k, this.yp * k, this.zp * k);
  }

  /**
   * `a / k`, or `a / b` component by component (since Qt 5.5). A number is rounded to float32
   * first, except in Qt 4.8. Zero gives infinities or NaN, where a debug build of Qt 6 would abort.
   */
  dividedBy(operand: number | QVector3D): QVector3D {
    if (typeof operand !== "number") return quotient(this, operand);
    const k = qreal(operand);
    return new QVector3D(this.xp / k, this.yp / k, this.zp / k);
  }

  /**
   * `v * m`: this point as a row with w = 1, times the matrix, divided by the resulting w without a
   * guard. For `m * v`, use `m.map(v)`.
   */
  timesMatrix(matrix: QMatrix4x4): QVector3D {
    if (!isEitherMatrix(matrix)) refuse("QVector3D.timesMatrix accepts (QMatrix4x4)", matrix);
    const w = matrix.dotColumn(3, this, 1);
    return new QVector3D(
      matrix.dotColumn(0, this, 1) / w,
      matrix.dotColumn(1, this, 1) / w,
      matrix.dotColumn(2, this, 1) / w,
    );
  }

  /** `a += b`: {@link plus} in place. Returns this vector. */
  addAssign(other: QVector3D): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this vector. */
  subAssign(other: QVector3D): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this vector. */
  mulAssign(operand: number | QVector3D): this {
    return this.assign(this.times(operand));
  }

  /** `a /= b`: {@link dividedBy} in place. Returns this vector. */
  divAssign(operand: number | QVector3D): this {
    return this.assign(this.dividedBy(operand));
  }

  /** `a = b`: copies the components. Returns this vector. */
  assign(other: QVector3D): this {
    if (!isVector3D(other)) refuseOperand(this, "assign", other);
    this.xp = other.xp;
    this.yp = other.yp;
    this.zp = other.zp;
    return this;
  }

  /** {@inheritDoc QtValue.clone} */
  clone(): QVector3D {
    return new QVector3D(this.xp, this.yp, this.zp);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QVector3D): boolean {
    if (!isVector3D(other)) refuseOperand(this, "equals", other);
    return this.xp === other.xp && this.yp === other.yp && this.zp === other.zp;
  }

  /** `a != b`: the opposite of {@link equals}. */
  notEquals(other: QVector3D): boolean {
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

  /** This vector without z. */
  toVector2D(): QVector2D {
    return new QVector2D(this.xp, this.yp);
  }

  /** This vector with w set to 0. */
  toVector4D(): QVector4D {
    return new QVector4D(this.xp, this.yp, this.zp, 0);
  }

  /** The components, in a new array. */
  toTuple(): [x: number, y: number, z: number] {
    return [this.xp, this.yp, this.zp];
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

/** The constructor's forms other than three numbers. */
function convert(
  vector: QVector3D,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
): void {
  if (count === 0) return fill(vector, 0, 0, 0);
  if (count === 1) {
    if (isSource(a)) return fill(vector, a.xp, a.yp, a.zp ?? 0);
    if (isArrayLike(a)) {
      const items = arrayItems("new QVector3D", a, 3);
      return fill(vector, items[0], items[1], items[2]);
    }
  }
  if (count === 2 && isVector2D(a) && typeof b === "number") return fill(vector, a.xp, a.yp, b);
  refuse(
    "new QVector3D accepts (), (number, number, number), (QVector2D, number), or one point, vector or array",
    a,
    b,
    c,
    d,
  );
}

function fill(vector: QVector3D, x: number, y: number, z: number): void {
  vector.xp = f(x);
  vector.yp = f(y);
  vector.zp = f(z);
}

// prettier-ignore
function triangleNormal(a: QVector3D, b: QVector3D, c: QVector3D): QVector3D {
  const ux = f(b.xp - a.xp), uy = f(b.yp - a.yp), uz = f(b.zp - a.zp);
  const vx = f(c.xp - a.xp), vy = f(c.yp - a.yp), vz = f(c.zp - a.zp);
  return unit(f(f(uy * vz) - f(uz * vy)), f(f(uz * vx) - f(ux * vz)), f(f(ux * vy) - f(uy * vx)));
}

function unit(x: number, y: number, z: number): QVector3D {
  const divisor = divisor3(x, y, z);
  return divisor === 0
    ? new QVector3D(0, 0, 0)
    : new QVector3D(x / divisor, y / divisor, z / divisor);
}

function product(a: QVector3D, b: QVector3D): QVector3D {
  if (!isVector3D(b)) refuseOperand(a, "times", b, "(number) or ");
  return new QVector3D(a.xp * b.xp, a.yp * b.yp, a.zp * b.zp);
}

function quotient(a: QVector3D, b: QVector3D): QVector3D {
  if (!isVector3D(b)) refuseOperand(a, "dividedBy", b, "(number) or ");
  return new QVector3D(a.xp / b.xp, a.yp / b.yp, a.zp / b.zp);
}

export function isVector3D(value: unknown): value is QVector3D {
  return (value as Named)?.className === "QVector3D";
}
