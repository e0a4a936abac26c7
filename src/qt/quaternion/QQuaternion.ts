import {
  QREAL_IS_DOUBLE,
  givenAxisDivisor,
  isZero,
  qreal as f,
  qrealDot as dot3,
  quaternionDivisor,
  quaternionLength,
} from "#release";
import { isNullDouble } from "../../numeric/float";
import { type Named, type Box, isBox } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { claim } from "../../support/writing";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugNumber, debugNumbers, fixedNumbers } from "../value/text";
import { QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D } from "../vector/QVector4D";
import {
  about,
  aboutVector,
  axisAndAngle,
  facing,
  shortestRotation,
  unitQuaternion,
} from "./directions";
import { fromEuler, toEuler } from "./euler";
import { alongArc, alongLine } from "./interpolation";
import { product, rotated } from "./product";
import { QMatrix3x3, isMatrix3x3 } from "./QMatrix3x3";
import { fromMatrix, toMatrix } from "./rotationMatrix";
import { Axis, isAxes, isEulerAngles, type Axes, type EulerAngles } from "./structs";

/**
 * A quaternion of float32, usually a rotation. Constructors and tuples put the scalar first, and
 * angles are in degrees. In `qmath3d/qt4.8` it holds doubles and computes in them, wherever this page
 * says float32, and does not mix with the quaternions of the other entries.
 *
 * ```ts
 * import { QQuaternion, QVector3D } from "qmath3d";
 *
 * const turn = QQuaternion.fromAxisAndAngle(new QVector3D(1, 1, 1), 120);
 * turn.rotatedVector(new QVector3D(1, 2, 3)); // => QVector3D(3, 1, 2)
 * QQuaternion.fromEulerAngles(10, 20, 30).toEulerAngles(); // => QVector3D(10, 20, 30)
 * ```
 */
export class QQuaternion extends QtValue {
  /**
   * The class of the axes that {@link toAxes} gives.
   *
   * @since Qt 6.11
   */
  static readonly Axis: typeof Axis = Axis;

  /** @internal */
  declare wp: number;
  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;
  /** @internal */
  declare zp: number;

  /** The identity, (1, 0, 0, 0). */
  constructor();
  /** From its components, scalar first, each rounded to float32. */
  constructor(scalar: number, x: number, y: number, z: number);
  /** From its scalar and vector parts. */
  constructor(scalar: number, vector: QVector3D);
  /** A copy, or from a 4D vector whose w is the scalar. */
  constructor(source: QQuaternion | QVector4D);
  constructor(w?: unknown, x?: unknown, y?: unknown, z?: unknown, surplus?: unknown) {
    super();
    const r = f;
    if (
      typeof w === "number" &&
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      surplus === undefined
    ) {
      this.wp = r(w);
      this.xp = r(x);
      this.yp = r(y);
      this.zp = r(z);
    } else {
      convert(this, arguments.length, w, x, y, z, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QQuaternion {
    const [scalar, x, y, z] = fromJsonForm("QQuaternion", 4, json);
    return new QQuaternion(scalar, x, y, z);
  }

  /**
   * The sum of the component products in float32, scalar first.
   *
   * @since Qt 5.5
   */
  static dotProduct(a: QQuaternion, b: QQuaternion): number {
    if (!isQuaternion(a) || !isQuaternion(b))
      refuse("QQuaternion.dotProduct accepts (QQuaternion, QQuaternion)", a, b);
    return f(dot3(a.wp, b.wp, a.xp, b.xp, a.yp, b.yp) + f(a.zp * b.zp));
  }

  /**
   * A counter-clockwise rotation of `angle` degrees. The axis is normalized, and so is the result.
   */
  static fromAxisAndAngle(axis: QVector3D, angle: number): QQuaternion;
  /**
   * The same with the axis as numbers. The last bits can differ from the other form's, and an axis
   * that is too short is kept, not zeroed.
   */
  static fromAxisAndAngle(x: number, y: number, z: number, angle: number): QQuaternion;
  static fromAxisAndAngle(
    x: unknown,
    y: unknown,
    z?: unknown,
    angle?: unknown,
    surplus?: unknown,
  ): QQuaternion {
    if (arguments.length === 2 && isVector3D(x) && typeof y === "number") return aboutVector(x, y);
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      typeof angle === "number" &&
      surplus === undefined
    ) {
      const k = givenAxisDivisor(f(x), f(y), f(z));
      return about(f(x), f(y), f(z), k === 0 ? 1 : k, angle);
    }
    refuse(
      "QQuaternion.fromAxisAndAngle accepts (QVector3D, angle) or (x, y, z, angle)",
      x,
      y,
      z,
      angle,
      surplus,
    );
  }

  /**
   * The rotation that rolls about z, then pitches about x, then yaws about y. The vector holds
   * pitch, yaw and roll in degrees.
   *
   * @since Qt 5.5
   */
  static fromEulerAngles(angles: QVector3D): QQuaternion;
  /**
   * The same with the angles as numbers.
   *
   * @since Qt 5.5
   */
  static fromEulerAngles(pitch: number, yaw: number, roll: number): QQuaternion;
  /**
   * The same with the angles as {@link eulerAngles} gives them.
   *
   * @since Qt 6.11
   */
  static fromEulerAngles(angles: EulerAngles): QQuaternion;
  static fromEulerAngles(
    a: unknown,
    yaw?: unknown,
    roll?: unknown,
    surplus?: unknown,
  ): QQuaternion {
    if (
      typeof a === "number" &&
      typeof yaw === "number" &&
      typeof roll === "number" &&
      surplus === undefined
    )
      return fromEuler(a, yaw, roll);
    if (arguments.length === 1) {
      if (isEulerAngles(a)) return fromEuler(a.pitch, a.yaw, a.roll);
      if (isVector3D(a)) return fromEuler(a.xp, a.yp, a.zp);
    }
    refuse(
      "QQuaternion.fromEulerAngles accepts (QVector3D), (pitch, yaw, roll) or ({ pitch, yaw, roll })",
      a,
      yaw,
      roll,
      surplus,
    );
  }

  /**
   * The quaternion of a rotation matrix. Any other matrix gives a meaningless result, not an error.
   *
   * @since Qt 5.5
   */
  static fromRotationMatrix(matrix: QMatrix3x3): QQuaternion {
    if (!isMatrix3x3(matrix)) refuse("QQuaternion.fromRotationMatrix accepts (QMatrix3x3)", matrix);
    return fromMatrix(matrix.m);
  }

  /**
   * The rotation that takes the x, y and z axes to these three, which must be orthonormal.
   *
   * @since Qt 5.5
   */
  static fromAxes(xAxis: QVector3D, yAxis: QVector3D, zAxis: QVector3D): QQuaternion;
  /**
   * The same with the axes as {@link toAxes} gives them. Any `{ x, y, z }` of numbers is an axis.
   *
   * @since Qt 6.11
   */
  static fromAxes(axes: Axes<Axes<number>>): QQuaternion;
  // prettier-ignore
  static fromAxes(a: unknown, b?: unknown, c?: unknown): QQuaternion {
    const { m } = new QMatrix3x3();
    if (arguments.length === 1 && isAxes(a)) {
      m[0] = f(a.x.x); m[3] = f(a.y.x); m[6] = f(a.z.x);
      m[1] = f(a.x.y); m[4] = f(a.y.y); m[7] = f(a.z.y);
      m[2] = f(a.x.z); m[5] = f(a.y.z); m[8] = f(a.z.z);
    } else if (isVector3D(a) && isVector3D(b) && isVector3D(c)) {
      m[0] = a.xp; m[3] = b.xp; m[6] = c.xp;
      m[1] = a.yp; m[4] = b.yp; m[7] = c.yp;
      m[2] = a.zp; m[5] = b.zp; m[8] = c.zp;
    } else {
      refuse("QQuaternion.fromAxes accepts three QVector3D, or { x, y, z } of axes", a, b, c);
    }
    return fromMatrix(m);
  }

  /**
   * The rotation that points z along `direction`, with y towards `up`. A direction within 1e-5 of
   * zero gives the identity; an `up` along it gives the shortest rotation.
   *
   * @since Qt 5.5
   */
  static fromDirection(direction: QVector3D, up: QVector3D): QQuaternion {
    if (!isVector3D(direction) || !isVector3D(up))
      refuse("QQuaternion.fromDirection accepts (QVector3D, QVector3D)", direction, up);
    return facing(direction, up);
  }

  /**
   * The shortest rotation from one direction to another. Opposite directions give a half turn about
   * an axis at right angles to them.
   *
   * @since Qt 5.5
   */
  static rotationTo(from: QVector3D, to: QVector3D): QQuaternion {
    if (!isVector3D(from) || !isVector3D(to))
      refuse("QQuaternion.rotationTo accepts (QVector3D, QVector3D)", from, to);
    return shortestRotation(from, to);
  }

  /**
   * Interpolates along the shorter arc at constant speed. `t` of 0 or less gives a copy of `from`,
   * and 1 or more a copy of `to`. The result is not normalized.
   */
  static slerp(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
    return endOf("slerp", from, to, t) ?? alongArc(from, to, f(t));
  }

  /**
   * Interpolates in a straight line on the shorter side, then normalizes. The ends are as for
   * {@link slerp}, and are not normalized.
   */
  static nlerp(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
    return endOf("nlerp", from, to, t) ?? alongLine(from, to, f(t));
  }

  get className(): "QQuaternion" {
    return "QQuaternion";
  }

  /** @internal Qt 4.8's do, so its entry and the others refuse each other's. */
  get holdsDoubles(): boolean {
    return QREAL_IS_DOUBLE;
  }

  /** The scalar part, often called w. */
  scalar(): number {
    return this.wp;
  }

  /** The x of the vector part. */
  x(): number {
    return this.xp;
  }

  /** The y of the vector part. */
  y(): number {
    return this.yp;
  }

  /** The z of the vector part. */
  z(): number {
    return this.zp;
  }

  /** A copy of the vector part. */
  vector(): QVector3D {
    return new QVector3D(this.xp, this.yp, this.zp);
  }

  /** Sets the scalar to the nearest float32. */
  setScalar(scalar: number): void {
    this.wp = f(number("QQuaternion.setScalar", scalar));
  }

  /** Sets x to the nearest float32. */
  setX(x: number): void {
    this.xp = f(number("QQuaternion.setX", x));
  }

  /** Sets y to the nearest float32. */
  setY(y: number): void {
    this.yp = f(number("QQuaternion.setY", y));
  }

  /** Sets z to the nearest float32. */
  setZ(z: number): void {
    this.zp = f(number("QQuaternion.setZ", z));
  }

  /** Sets the vector part. */
  setVector(vector: QVector3D): void;
  /** Sets the vector part from numbers. */
  setVector(x: number, y: number, z: number): void;
  setVector(x: unknown, y?: unknown, z?: unknown, surplus?: unknown): void {
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      surplus === undefined
    )
      place(this, this.wp, x, y, z);
    else if (arguments.length === 1 && isVector3D(x)) place(this, this.wp, x.xp, x.yp, x.zp);
    else refuse("QQuaternion.setVector accepts (QVector3D) or (x, y, z)", x, y, z, surplus);
  }

  /** Whether all four components are exactly zero. Qt 4.8 does not count -0. */
  isNull(): boolean {
    return isZero(this.wp) && isZero(this.xp) && isZero(this.yp) && isZero(this.zp);
  }

  /** Whether this is exactly (1, 0, 0, 0). */
  isIdentity(): boolean {
    return this.wp === 1 && isZero(this.xp) && isZero(this.yp) && isZero(this.zp);
  }

  /** The length. Before Qt 6 it overflows or underflows where {@link lengthSquared} does. */
  length(): number {
    return quaternionLength(this.xp, this.yp, this.zp, this.wp);
  }

  /**
   * The sum of the squares in float32. The scalar comes last, so the last bit can differ from the
   * dot product with itself.
   */
  lengthSquared(): number {
    const { wp, xp, yp, zp } = this;
    return f(dot3(xp, xp, yp, yp, zp, zp) + f(wp * wp));
  }

  /**
   * A new quaternion of length 1. One no longer than 1e-5 (1e-6 before Qt 6) gives all zeros. Before Qt
   * 6.5, one very near unit length comes back unchanged.
   */
  normalized(): QQuaternion {
    return unitQuaternion(this.wp, this.xp, this.yp, this.zp);
  }

  /**
   * {@link normalized} in place, except that a quaternion that is too short stays as it is. In Qt 5
   * the last bit can differ too.
   */
  normalize(): void {
    const { wp, xp, yp, zp } = this;
    const k = quaternionDivisor(xp, yp, zp, wp);
    if (k !== 0) place(this, wp / k, xp / k, yp / k, zp / k);
  }

  /**
   * The quaternion with its vector part negated: the inverse, if it is of unit length.
   *
   * @since Qt 5.5
   */
  conjugated(): QQuaternion {
    return new QQuaternion(this.wp, -this.xp, -this.yp, -this.zp);
  }

  /** The older name of {@link conjugated}, which Qt 5.5 deprecated and Qt 6 removed. */
  conjugate(): QQuaternion {
    return this.conjugated();
  }

  /**
   * The inverse, or all zeros for a quaternion no longer than 1e-6.
   *
   * @since Qt 5.5
   */
  inverted(): QQuaternion {
    const { wp, xp, yp, zp } = this;
    const k = wp * wp + xp * xp + yp * yp + zp * zp;
    if (isNullDouble(k)) return new QQuaternion(0, 0, 0, 0);
    return new QQuaternion(wp / k, -xp / k, -yp / k, -zp / k);
  }

  /** `q * v`. The quaternion is not normalized here, so its squared length scales the vector. */
  rotatedVector(vector: QVector3D): QVector3D {
    if (!isVector3D(vector)) refuse("QQuaternion.rotatedVector accepts (QVector3D)", vector);
    return rotated(this, vector);
  }

  /** `a + b`, component by component. */
  plus(other: QQuaternion): QQuaternion {
    if (!isQuaternion(other)) refuse("QQuaternion.plus accepts (QQuaternion)", other);
    return new QQuaternion(
      this.wp + other.wp,
      this.xp + other.xp,
      this.yp + other.yp,
      this.zp + other.zp,
    );
  }

  /** `a - b`, component by component. */
  minus(other: QQuaternion): QQuaternion {
    if (!isQuaternion(other)) refuse("QQuaternion.minus accepts (QQuaternion)", other);
    return new QQuaternion(
      this.wp - other.wp,
      this.xp - other.xp,
      this.yp - other.yp,
      this.zp - other.zp,
    );
  }

  /** `-a`: the same rotation with every sign flipped. */
  negated(): QQuaternion {
    return new QQuaternion(-this.wp, -this.xp, -this.yp, -this.zp);
  }

  /**
   * `a * b`, the rotation `b` followed by `a`; or `a * k`. Qt's formula rounds differently from the
   * textbook's, so even a product with the identity can change the last bits. For `q * v`, use
   * {@link rotatedVector}.
   */
  times(operand: QQuaternion | number): QQuaternion {
    if (typeof operand === "number") return scaled(this, f(operand));
    if (isQuaternion(operand)) return product(this, operand);
    refuse(
      "QQuaternion.times accepts (QQuaternion) or (number), and rotatedVector() takes vectors",
      operand,
    );
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QQuaternion {
    const k = f(number("QQuaternion.dividedBy", divisor));
    return new QQuaternion(this.wp / k, this.xp / k, this.yp / k, this.zp / k);
  }

  /** `a += b`. Returns this quaternion. */
  addAssign(other: QQuaternion): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`. Returns this quaternion. */
  subAssign(other: QQuaternion): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this quaternion. */
  mulAssign(operand: QQuaternion | number): this {
    return this.assign(this.times(operand));
  }

  /** `a /= k`. Returns this quaternion. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /**
   * Writes the unit axis to `axis` and the angle, from 0 to 360 degrees, to `angle.value`. A
   * rotation that is too small gives zeros. Before Qt 6.7 the quaternion must be of unit length, or
   * the angle is wrong or NaN.
   *
   * @since Qt 5.5
   */
  getAxisAndAngle(axis: QVector3D, angle: Box<number>): void;
  /**
   * The same, with the axis written to three boxes.
   *
   * @since Qt 5.5
   */
  getAxisAndAngle(x: Box<number>, y: Box<number>, z: Box<number>, angle: Box<number>): void;
  getAxisAndAngle(a: unknown, b: unknown, c?: unknown, d?: unknown): void {
    const found = axisAndAngle(this);
    if (arguments.length === 2 && isVector3D(a) && isBox(b)) {
      claim(b, "value");
      a.assign(found.toVector3D());
      b.value = found.wp;
    } else if (arguments.length === 4 && isBox(a) && isBox(b) && isBox(c) && isBox(d)) {
      for (const box of [b, c, d]) claim(box, "value");
      a.value = found.xp;
      b.value = found.yp;
      c.value = found.zp;
      d.value = found.wp;
    } else {
      refuse(
        "QQuaternion.getAxisAndAngle accepts (QVector3D, box) or four { value } boxes",
        a,
        b,
        c,
        d,
      );
    }
  }

  /**
   * Pitch, yaw and roll in degrees, as {@link fromEulerAngles} takes them. At a pitch of ±90 the
   * roll is 0. Qt 6 snaps to that within about a quarter of a degree.
   *
   * @since Qt 5.5
   */
  toEulerAngles(): QVector3D {
    return toEuler(this);
  }

  /**
   * The angles of {@link toEulerAngles}, by name.
   *
   * @since Qt 6.11
   */
  eulerAngles(): EulerAngles {
    const { xp: pitch, yp: yaw, zp: roll } = toEuler(this);
    return { pitch, yaw, roll };
  }

  /**
   * Writes the angles of {@link toEulerAngles} to three boxes.
   *
   * @since Qt 5.5
   */
  getEulerAngles(pitch: Box<number>, yaw: Box<number>, roll: Box<number>): void {
    if (!isBox(pitch) || !isBox(yaw) || !isBox(roll))
      refuse("QQuaternion.getEulerAngles accepts three { value } boxes", pitch, yaw, roll);
    const angles = toEuler(this);
    claim(yaw, "value");
    claim(roll, "value");
    pitch.value = angles.xp;
    yaw.value = angles.yp;
    roll.value = angles.zp;
  }

  /**
   * The rotation matrix. The quaternion is not normalized here.
   *
   * @since Qt 5.5
   */
  toRotationMatrix(): QMatrix3x3 {
    return toMatrix(this);
  }

  /**
   * Writes the columns of {@link toRotationMatrix} to three vectors.
   *
   * @since Qt 5.5
   */
  getAxes(xAxis: QVector3D, yAxis: QVector3D, zAxis: QVector3D): void {
    if (!isVector3D(xAxis) || !isVector3D(yAxis) || !isVector3D(zAxis))
      refuse("QQuaternion.getAxes accepts three QVector3D", xAxis, yAxis, zAxis);
    const { m } = toMatrix(this);
    claim(yAxis, "xp");
    claim(zAxis, "xp");
    xAxis.assign(new QVector3D(m[0], m[1], m[2]));
    yAxis.assign(new QVector3D(m[3], m[4], m[5]));
    zAxis.assign(new QVector3D(m[6], m[7], m[8]));
  }

  /**
   * The columns of {@link toRotationMatrix}.
   *
   * @since Qt 6.11
   */
  toAxes(): Axes {
    const { m } = toMatrix(this);
    return {
      x: new Axis(m[0], m[1], m[2]),
      y: new Axis(m[3], m[4], m[5]),
      z: new Axis(m[6], m[7], m[8]),
    };
  }

  /** The components as a 4D vector, with the scalar last. */
  toVector4D(): QVector4D {
    return new QVector4D(this.xp, this.yp, this.zp, this.wp);
  }

  /** `a = b`: copies the components. Returns this quaternion. */
  assign(other: QQuaternion): this {
    if (!isQuaternion(other)) refuse("QQuaternion.assign accepts (QQuaternion)", other);
    this.wp = other.wp;
    this.xp = other.xp;
    this.yp = other.yp;
    this.zp = other.zp;
    return this;
  }

  clone(): QQuaternion {
    return new QQuaternion(this.wp, this.xp, this.yp, this.zp);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QQuaternion): boolean {
    if (!isQuaternion(other)) refuse("QQuaternion.equals accepts (QQuaternion)", other);
    return (
      this.wp === other.wp && this.xp === other.xp && this.yp === other.yp && this.zp === other.zp
    );
  }

  /** The components, scalar first. */
  toTuple(): [scalar: number, x: number, y: number, z: number] {
    return [this.wp, this.xp, this.yp, this.zp];
  }

  toString(): string {
    return `QQuaternion(scalar:${debugNumber(this.wp)}, vector:(${debugNumbers([this.xp, this.yp, this.zp])}))`;
  }

  repr(): string {
    return `PySide6.QtGui.QQuaternion(${fixedNumbers(this.toTuple())})`;
  }
}

/** The constructor's forms other than four numbers. */
function convert(
  q: QQuaternion,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): void {
  if (count === 0) return place(q, 1, 0, 0, 0);
  if (count === 2 && typeof a === "number" && isVector3D(b)) return place(q, a, b.xp, b.yp, b.zp);
  const source = a as QQuaternion | QVector4D | undefined;
  if (count === 1 && (source?.className === "QQuaternion" || source?.className === "QVector4D"))
    return place(q, source.wp, source.xp, source.yp, source.zp);
  refuse(
    "new QQuaternion accepts (), (scalar, x, y, z), (scalar, QVector3D), (QVector4D) or (QQuaternion)",
    a,
    b,
    c,
    d,
    e,
  );
}

function place(q: QQuaternion, w: number, x: number, y: number, z: number): void {
  q.wp = f(w);
  q.xp = f(x);
  q.yp = f(y);
  q.zp = f(z);
}

function scaled(q: QQuaternion, k: number): QQuaternion {
  return new QQuaternion(q.wp * k, q.xp * k, q.yp * k, q.zp * k);
}

/** Checks the arguments of an interpolation, and copies the end that `t` is at or beyond, if any. */
function endOf(
  member: string,
  from: QQuaternion,
  to: QQuaternion,
  t: number,
): QQuaternion | undefined {
  if (!isQuaternion(from) || !isQuaternion(to) || typeof t !== "number")
    refuse(`QQuaternion.${member} accepts (QQuaternion, QQuaternion, number)`, from, to, t);
  return f(t) <= 0 ? new QQuaternion(from) : f(t) >= 1 ? new QQuaternion(to) : undefined;
}

export function isQuaternion(value: unknown): value is QQuaternion {
  return (
    (value as Named)?.className === "QQuaternion" &&
    (value as QQuaternion).holdsDoubles === QREAL_IS_DOUBLE
  );
}
