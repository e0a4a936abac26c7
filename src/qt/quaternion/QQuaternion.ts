import { degrees, dot3, f, isNullDouble, isNullFloat, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { type Named, type Box, isBox } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { acosFloat, atan2Float } from "../value/libm";
import { QtValue } from "../value/QtValue";
import { debugNumber, debugNumbers, fixedNumbers } from "../value/text";
import { QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D, isVector4D } from "../vector/QVector4D";
import { fromEuler, toEuler } from "./euler";
import { floats, spreadVector } from "./overloads";
import { QMatrix3x3, isMatrix3x3 } from "./QMatrix3x3";
import { fromRows, toRows } from "./rotationMatrix";
import {
  ANGLE_FROM_ATAN2,
  foundAxisDivisor,
  givenAxisDivisor,
  length3,
  quaternionDivisor,
  quaternionLength,
} from "#release";

/** Below this, `slerp` takes two rotations to be too close for its sines. */
const SLERP_LIMIT = 1e-7;

/**
 * A quaternion of float32, usually a rotation. Constructors and tuples put the scalar first, and
 * angles are in degrees. The 4.8 entry does not have this class.
 */
export class QQuaternion extends QtValue {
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
  constructor(...args: unknown[]) {
    super();
    const [source] = args;
    if (args.length === 0) args = [1, 0, 0, 0];
    else if (args.length === 1 && (isQuaternion(source) || isVector4D(source)))
      args = [source.wp, source.xp, source.yp, source.zp];
    [this.wp, this.xp, this.yp, this.zp] = floats(
      "new QQuaternion accepts (), (scalar, x, y, z), (scalar, QVector3D), (QVector4D) or (QQuaternion)",
      spreadVector(args, 1),
      4,
    );
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QQuaternion {
    const [scalar, x, y, z] = fromJsonForm("QQuaternion", 4, json);
    return new QQuaternion(scalar, x, y, z);
  }

  /** The sum of the component products in float32, scalar first. */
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
  static fromAxisAndAngle(...args: unknown[]): QQuaternion {
    const [x, y, z, angle] = floats(
      "QQuaternion.fromAxisAndAngle accepts (QVector3D, angle) or (x, y, z, angle)",
      spreadVector(args, 0, 2),
      4,
    );
    const given = new QVector3D(x, y, z);
    const axis = isVector3D(args[0])
      ? given.normalized()
      : given.dividedBy(orOne(givenAxisDivisor(x, y, z)));
    const half = radians(f(angle / 2));
    return new QQuaternion(cosFloat(half), axis.times(sinFloat(half))).normalized();
  }

  /**
   * The rotation that rolls about z, then pitches about x, then yaws about y. The vector holds
   * pitch, yaw and roll in degrees.
   */
  static fromEulerAngles(angles: QVector3D): QQuaternion;
  /** The same with the angles as numbers. */
  static fromEulerAngles(pitch: number, yaw: number, roll: number): QQuaternion;
  static fromEulerAngles(...args: unknown[]): QQuaternion {
    const angles = floats(
      "QQuaternion.fromEulerAngles accepts (QVector3D) or (pitch, yaw, roll)",
      spreadVector(args, 0),
      3,
    );
    return new QQuaternion(...fromEuler(angles));
  }

  /**
   * The quaternion of a rotation matrix. Any other matrix gives a meaningless result, not an error.
   */
  static fromRotationMatrix(matrix: QMatrix3x3): QQuaternion {
    if (!isMatrix3x3(matrix)) refuse("QQuaternion.fromRotationMatrix accepts (QMatrix3x3)", matrix);
    return new QQuaternion(...fromRows(matrix.toTuple()));
  }

  /** The rotation that takes the x, y and z axes to these three, which must be orthonormal. */
  static fromAxes(xAxis: QVector3D, yAxis: QVector3D, zAxis: QVector3D): QQuaternion {
    if (![xAxis, yAxis, zAxis].every(isVector3D))
      refuse("QQuaternion.fromAxes accepts three QVector3D", xAxis, yAxis, zAxis);
    return QQuaternion.fromRotationMatrix(
      new QMatrix3x3([...xAxis, ...yAxis, ...zAxis]).transposed(),
    );
  }

  /**
   * The rotation that points z along `direction`, with y towards `up`. A direction within 1e-5 of
   * zero gives the identity; an `up` along it gives the shortest rotation.
   */
  static fromDirection(direction: QVector3D, up: QVector3D): QQuaternion {
    if (!isVector3D(direction) || !isVector3D(up))
      refuse("QQuaternion.fromDirection accepts (QVector3D, QVector3D)", direction, up);
    if (direction.toTuple().every(isNullFloat)) return new QQuaternion();
    const zAxis = new QVector3D(direction).normalized();
    const xAxis = QVector3D.crossProduct(up, zAxis);
    if (isNullFloat(xAxis.lengthSquared()))
      return QQuaternion.rotationTo(new QVector3D(0, 0, 1), zAxis);
    xAxis.normalize();
    return QQuaternion.fromAxes(xAxis, QVector3D.crossProduct(zAxis, xAxis), zAxis);
  }

  /**
   * The shortest rotation from one direction to another. Opposite directions give a half turn about
   * an axis at right angles to them.
   */
  static rotationTo(from: QVector3D, to: QVector3D): QQuaternion {
    if (!isVector3D(from) || !isVector3D(to))
      refuse("QQuaternion.rotationTo accepts (QVector3D, QVector3D)", from, to);
    const start = new QVector3D(from).normalized();
    const end = new QVector3D(to).normalized();
    const d = f(QVector3D.dotProduct(start, end) + 1);
    if (isNullFloat(d)) {
      let axis = QVector3D.crossProduct(new QVector3D(1, 0, 0), start);
      if (isNullFloat(axis.lengthSquared()))
        axis = QVector3D.crossProduct(new QVector3D(0, 1, 0), start);
      axis.normalize();
      return new QQuaternion(0, axis);
    }
    const root = f(Math.sqrt(2 * d));
    return new QQuaternion(
      root / 2,
      QVector3D.crossProduct(start, end).dividedBy(root),
    ).normalized();
  }

  /**
   * Interpolates along the shorter arc at constant speed. `t` of 0 or less gives a copy of `from`,
   * and 1 or more a copy of `to`. The result is not normalized.
   */
  static slerp(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
    return interpolate("slerp", from, to, t);
  }

  /**
   * Interpolates in a straight line on the shorter side, then normalizes. The ends are as for
   * {@link slerp}, and are not normalized.
   */
  static nlerp(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
    return interpolate("nlerp", from, to, t);
  }

  get className(): "QQuaternion" {
    return "QQuaternion";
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
  setVector(...args: unknown[]): void {
    [this.xp, this.yp, this.zp] = floats(
      "QQuaternion.setVector accepts (QVector3D) or (x, y, z)",
      spreadVector(args, 0),
      3,
    );
  }

  /** Whether all four components are exactly zero. */
  isNull(): boolean {
    return this.wp === 0 && this.vector().isNull();
  }

  /** Whether this is exactly (1, 0, 0, 0). */
  isIdentity(): boolean {
    return this.wp === 1 && this.vector().isNull();
  }

  /** The length. In Qt 5 it overflows or underflows where {@link lengthSquared} does. */
  length(): number {
    return quaternionLength(this.xp, this.yp, this.zp, this.wp);
  }

  /**
   * The sum of the squares in float32. The scalar comes last, so the last bit can differ from the
   * dot product with itself.
   */
  lengthSquared(): number {
    return this.toVector4D().lengthSquared();
  }

  /**
   * A new quaternion of length 1. One no longer than 1e-5 (1e-6 in Qt 5) gives all zeros. Before Qt
   * 6.8, one very near unit length comes back unchanged.
   */
  normalized(): QQuaternion {
    const divisor = quaternionDivisor(this.xp, this.yp, this.zp, this.wp);
    return divisor === 0 ? new QQuaternion(0, 0, 0, 0) : this.dividedBy(divisor);
  }

  /**
   * {@link normalized} in place, except that a quaternion that is too short stays as it is. In Qt 5
   * the last bit can differ too.
   */
  normalize(): void {
    const divisor = orOne(quaternionDivisor(this.xp, this.yp, this.zp, this.wp));
    this.assign(componentwise(this, (component) => component / divisor));
  }

  /** The quaternion with its vector part negated: the inverse, if it is of unit length. */
  conjugated(): QQuaternion {
    return new QQuaternion(this.wp, -this.xp, -this.yp, -this.zp);
  }

  /** The inverse, or all zeros for a quaternion no longer than 1e-6. */
  inverted(): QQuaternion {
    const squaredLength = this.toTuple().reduce((sum, component) => sum + component * component, 0);
    if (isNullDouble(squaredLength)) return new QQuaternion(0, 0, 0, 0);
    return componentwise(this.conjugated(), (component) => component / squaredLength);
  }

  /** `q * v`. The quaternion is not normalized here, so its squared length scales the vector. */
  rotatedVector(vector: QVector3D): QVector3D {
    if (!isVector3D(vector)) refuse("QQuaternion.rotatedVector accepts (QVector3D)", vector);
    return product(product(this, new QQuaternion(0, vector)), this.conjugated()).vector();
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
    return this.plus(other.negated());
  }

  /** `-a`: the same rotation with every sign flipped. */
  negated(): QQuaternion {
    return componentwise(this, (component) => -component);
  }

  /**
   * `a * b`, the rotation `b` followed by `a`; or `a * k`. Qt's formula rounds differently from the
   * textbook's, so even a product with the identity can change the last bits. For `q * v`, use
   * {@link rotatedVector}.
   */
  times(operand: QQuaternion | number): QQuaternion {
    if (isQuaternion(operand)) return product(this, operand);
    if (typeof operand !== "number")
      refuse(
        "QQuaternion.times accepts (QQuaternion) or (number), and rotatedVector() takes vectors",
        operand,
      );
    return componentwise(this, (component) => component * f(operand));
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QQuaternion {
    const k = f(number("QQuaternion.dividedBy", divisor));
    return componentwise(this, (component) => component / k);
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
   * rotation that is too small gives zeros. Before Qt 6.8 the quaternion must be of unit length, or
   * the angle is wrong or NaN.
   */
  getAxisAndAngle(axis: QVector3D, angle: Box<number>): void;
  /** The same, with the axis written to three boxes. */
  getAxisAndAngle(x: Box<number>, y: Box<number>, z: Box<number>, angle: Box<number>): void;
  getAxisAndAngle(...args: unknown[]): void {
    const [x, y, z, angle] = axisAndAngle(this);
    if (args.length === 2 && isVector3D(args[0]) && isBox(args[1])) {
      args[0].assign(new QVector3D(x, y, z));
      args[1].value = angle;
    } else {
      fillBoxes(
        "QQuaternion.getAxisAndAngle accepts (QVector3D, box) or four { value } boxes",
        args,
        [x, y, z, angle],
      );
    }
  }

  /**
   * Pitch, yaw and roll in degrees, as {@link fromEulerAngles} takes them. At a pitch of ±90 the
   * roll is 0. Qt 6 snaps to that within about a quarter of a degree.
   */
  toEulerAngles(): QVector3D {
    const [pitch, yaw, roll] = toEuler(this.toTuple());
    return new QVector3D(pitch, yaw, roll);
  }

  /** Writes the angles of {@link toEulerAngles} to three boxes. */
  getEulerAngles(pitch: Box<number>, yaw: Box<number>, roll: Box<number>): void {
    fillBoxes(
      "QQuaternion.getEulerAngles accepts three { value } boxes",
      [pitch, yaw, roll],
      toEuler(this.toTuple()),
    );
  }

  /** The rotation matrix. The quaternion is not normalized here. */
  toRotationMatrix(): QMatrix3x3 {
    return new QMatrix3x3(toRows(this.toTuple()));
  }

  /** Writes the columns of {@link toRotationMatrix} to three vectors. */
  getAxes(xAxis: QVector3D, yAxis: QVector3D, zAxis: QVector3D): void {
    const axes = [xAxis, yAxis, zAxis];
    if (!axes.every(isVector3D))
      refuse("QQuaternion.getAxes accepts three QVector3D", xAxis, yAxis, zAxis);
    const { m } = this.toRotationMatrix();
    axes.forEach((axis, c) => axis.assign(new QVector3D(m[3 * c], m[3 * c + 1], m[3 * c + 2])));
  }

  /** The components as a 4D vector, with the scalar last. */
  toVector4D(): QVector4D {
    return new QVector4D(this.xp, this.yp, this.zp, this.wp);
  }

  /** `a = b`: copies the components. Returns this quaternion. */
  assign(other: QQuaternion): this {
    if (!isQuaternion(other)) refuse("QQuaternion.assign accepts (QQuaternion)", other);
    [this.wp, this.xp, this.yp, this.zp] = other.toTuple();
    return this;
  }

  clone(): QQuaternion {
    return new QQuaternion(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QQuaternion): boolean {
    if (!isQuaternion(other)) refuse("QQuaternion.equals accepts (QQuaternion)", other);
    return this.toVector4D().equals(other.toVector4D());
  }

  /** The components, scalar first. */
  toTuple(): [scalar: number, x: number, y: number, z: number] {
    return [this.wp, this.xp, this.yp, this.zp];
  }

  toString(): string {
    return `QQuaternion(scalar:${debugNumber(this.wp)}, vector:(${debugNumbers(this.vector().toTuple())}))`;
  }

  repr(): string {
    return `PySide6.QtGui.QQuaternion(${fixedNumbers(this.toTuple())})`;
  }
}

/** For callers that leave a value alone when it is too short to normalize. */
function orOne(divisor: number): number {
  return divisor === 0 ? 1 : divisor;
}

function componentwise(q: QQuaternion, change: (component: number) => number): QQuaternion {
  return new QQuaternion(change(q.wp), change(q.xp), change(q.yp), change(q.zp));
}

function fillBoxes(accepted: string, boxes: unknown[], values: number[]): void {
  if (boxes.length !== values.length || !boxes.every(isBox)) refuse(accepted, ...boxes);
  boxes.forEach((box, i) => (box.value = values[i]));
}

// Eight multiplications where the textbook has sixteen.
function product(p: QQuaternion, q: QQuaternion): QQuaternion {
  const times = (left: number, right: number): number => f(f(left) * f(right));
  const a = times(p.zp + p.xp, q.xp + q.yp);
  const b = times(p.wp - p.yp, q.wp + q.zp);
  const c = times(p.wp + p.yp, q.wp - q.zp);
  const sum = f(f(a + b) + c);
  const half = times(0.5, sum + times(p.zp - p.xp, q.xp - q.yp));
  return new QQuaternion(
    f(half - a) + times(p.zp - p.yp, q.yp - q.zp),
    f(half - sum) + times(p.xp + p.wp, q.xp + q.wp),
    f(half - b) + times(p.wp - p.xp, q.yp + q.zp),
    f(half - c) + times(p.zp + p.yp, q.wp - q.xp),
  );
}

function axisAndAngle({ wp, xp, yp, zp }: QQuaternion): number[] {
  const divisor = foundAxisDivisor(xp, yp, zp);
  if (divisor === 0) return [0, 0, 0, 0];
  const half = ANGLE_FROM_ATAN2 ? atan2Float(length3(xp, yp, zp), wp) : acosFloat(wp);
  return [f(xp / divisor), f(yp / divisor), f(zp / divisor), degrees(2 * half)];
}

function interpolate(
  member: "slerp" | "nlerp",
  from: QQuaternion,
  to: QQuaternion,
  position: number,
): QQuaternion {
  if (!isQuaternion(from) || !isQuaternion(to) || typeof position !== "number") {
    refuse(`QQuaternion.${member} accepts (QQuaternion, QQuaternion, number)`, from, to, position);
  }
  const t = f(position);
  if (t <= 0) return new QQuaternion(from);
  if (t >= 1) return new QQuaternion(to);
  const dot = QQuaternion.dotProduct(from, to);
  let weights = [f(1 - t), t];
  if (member === "slerp" && f(1 - Math.abs(dot)) > SLERP_LIMIT) {
    const angle = acosFloat(Math.abs(dot));
    weights = weights.map((weight) => sinFloat(f(weight * angle)) / sinFloat(angle));
  }
  const sum = new QQuaternion(from)
    .times(weights[0])
    .plus((dot < 0 ? to.negated() : to).times(weights[1]));
  return member === "slerp" ? sum : sum.normalized();
}

export function isQuaternion(value: unknown): value is QQuaternion {
  return (value as Named)?.className === "QQuaternion";
}
