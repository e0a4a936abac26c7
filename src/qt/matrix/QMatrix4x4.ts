import {
  DIAGONAL_PRODUCT_RESETS,
  HAS_QT4_FLAGS,
  QREAL_IS_DOUBLE,
  type QrealArray,
  qrealArray,
  qreal as f,
  qrealDot as dot3,
} from "#release";
import { transpose } from "../../numeric/transpose";
import { isBox, roomFor, type Box, type NumberArray } from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import type { QPoint } from "../plane/QPoint";
import type { QPointF } from "../plane/QPointF";
import type { QRect } from "../plane/QRect";
import { rectF, type QRectF } from "../plane/QRectF";
import { isTransform, type QTransform } from "../plane/transform/QTransform";
import {
  addElements,
  areEqual,
  areIdentity,
  copyElements,
  copyTransposed,
  divideElements,
  scaleElements,
} from "../quaternion/elements";
import { QMatrix3x3 } from "../quaternion/QMatrix3x3";
import { type QQuaternion, isQuaternion } from "../quaternion/QQuaternion";
import { fromJsonForm, type JsonForm } from "../value/json";
import { isMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";
import { type QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D, isVector4D } from "../vector/QVector4D";
import { frustum, lookAt, ortho, perspective, viewport } from "./camera";
import { classify, fitsFlags, hasAffineRow } from "./classify";
import { construct, toTransform } from "./conversions";
import { determinant, invert, invertForNormals } from "./inverse";
import { mapPoint, mapPointF, mapRect, mapRectF } from "./mapPlane";
import { mapDirection, mapHomogeneous, mapPosition } from "./mapVectors";
import { multiply, multiplyBy, productFlags } from "./product";
import { projectedRotate, rotate, rotateByQuaternion } from "./rotation";
import {
  GENERAL,
  IDENTITY,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  flagNames,
  heldFlags,
  identityElements,
  writable,
  type Elements,
} from "./storage";
import { flipCoordinates, scale, translate } from "./transforms";
import { fromWindow, toWindow } from "./window";

/** The distance from which Qt views the plane z = 0, unless it is told another. */
const DISTANCE_TO_PLANE = 1024;

/**
 * A 4x4 transform of float32, for column vectors. Constructors, {@link copyDataTo} and tuples go
 * row by row. {@link data} and {@link constData} go column by column, as WebGL wants.
 *
 * ```ts
 * import { QMatrix4x4, QVector3D } from "qmath3d";
 *
 * const model = new QMatrix4x4();
 * model.translate(10, 0, 0);
 * model.rotate(90, 0, 0, 1);
 * model.map(new QVector3D(1, 0, 0)); // => QVector3D(10, 1, 0)
 * model.inverted().map(new QVector3D(10, 1, 0)); // => QVector3D(1, 0, 0)
 * ```
 *
 * Like Qt's, it remembers what kind of calls built it, and takes shortcuts by those flags. So two
 * matrices with equal elements can give different results: `rotate(30, 0, 0, 1)` has determinant
 * 1, and its elements given to the constructor have 0.99999997307765298. `toString()` names the
 * flags. Setting elements or doing arithmetic on them makes the matrix General, with no shortcuts.
 *
 * Each transform multiplies on the right, so the last one called is the first applied to a point.
 *
 * In `qmath3d/qt4.8` this class holds doubles and computes in them, wherever this page says
 * float32. It has fewer shortcuts there, and does not mix with the matrices of the other entries.
 */
export class QMatrix4x4 extends QtValue {
  /** For {@link flags}. No call has changed the matrix. */
  static readonly Identity = 0;
  /** For {@link flags}. It may translate. */
  static readonly Translation = 1;
  /** For {@link flags}. It may scale. */
  static readonly Scale = 2;
  /** For {@link flags}. It may rotate about z. */
  static readonly Rotation2D = 4;
  /** For {@link flags}. It may rotate about any axis. */
  static readonly Rotation = 8;
  /** For {@link flags}. Its last row may differ from (0, 0, 0, 1). */
  static readonly Perspective = 16;
  /** For {@link flags}. All the others together: nothing is known. */
  static readonly General = 31;

  /** @internal */
  declare m: Elements;
  /** @internal */
  declare flagBits: number;

  /** The identity. */
  constructor();
  /** From the first 16 numbers of an array, row by row. A shorter one throws a RangeError. */
  constructor(values: ArrayLike<number>);
  /**
   * From a matrix of any size, given column by column, and cut to 4x4 or filled out from the
   * identity. An array that is too short throws a RangeError.
   */
  constructor(values: ArrayLike<number>, columns: number, rows: number);
  /** From 16 numbers, row by row. */
  // prettier-ignore
  constructor(
    m11: number, m12: number, m13: number, m14: number,
    m21: number, m22: number, m23: number, m24: number,
    m31: number, m32: number, m33: number, m34: number,
    m41: number, m42: number, m43: number, m44: number,
  );
  /** A copy with its flags, or a 3x3 matrix filled out from the identity. */
  constructor(other: QMatrix4x4 | QMatrix3x3);
  /** A transform of the plane, which leaves z alone. Its doubles are rounded to float32. */
  constructor(transform: QTransform);
  constructor(...args: unknown[]) {
    super();
    this.m = identityElements();
    this.flagBits = IDENTITY;
    if (args.length > 0) construct(this, args);
  }

  /**
   * Reads what {@link toJSON} wrote. Without `flags` the matrix is General. Another form throws a
   * TypeError, and flags that do not fit the elements a RangeError.
   */
  static fromJSON(json: unknown): QMatrix4x4 {
    const matrix = new QMatrix4x4(fromJsonForm("QMatrix4x4", 16, json));
    const { flags = GENERAL } = json as { flags?: unknown };
    if (typeof flags !== "number" || (flags & GENERAL) !== flags) {
      throw new RangeError(
        `QMatrix4x4.fromJSON accepts flags from 0 to 31; got ${JSON.stringify(flags)}`,
      );
    }
    if (!fitsFlags(matrix.m, flags)) {
      throw new RangeError(
        `QMatrix4x4.fromJSON: the elements are not those of a ${flagNames(flags)} matrix; leave "flags" out`,
      );
    }
    matrix.flagBits = heldFlags(flags);
    return matrix;
  }

  get className(): "QMatrix4x4" {
    return "QMatrix4x4";
  }

  /** @internal Qt 4.8's do, so its entry and the others refuse each other's. */
  get holdsDoubles(): boolean {
    return QREAL_IS_DOUBLE;
  }

  /**
   * What the calls so far may have done, as a sum of {@link Translation} and its neighbours.
   *
   * @since Qt 6.0
   */
  flags(): number {
    return this.flagBits;
  }

  /**
   * `m(row, column)` on a const matrix. Throws a RangeError unless both are from 0 to 3.
   *
   * In C++, even reading an element of a matrix that is not const makes it General. To follow such
   * code, call {@link data} as well.
   */
  at(row: number, column: number): number {
    return this.m[index("QMatrix4x4.at", row, 4) + 4 * index("QMatrix4x4.at", column, 4)];
  }

  /** `m(row, column) = value`, with the index rule of {@link at}. The matrix becomes General. */
  setAt(row: number, column: number, value: number): void {
    if (typeof value !== "number")
      refuse("QMatrix4x4.setAt accepts three numbers", row, column, value);
    const i = index("QMatrix4x4.setAt", row, 4) + 4 * index("QMatrix4x4.setAt", column, 4);
    writable(this, GENERAL)[i] = f(value);
  }

  /** Row `i`. Throws a RangeError unless `i` is from 0 to 3. */
  row(i: number): QVector4D {
    const r = index("QMatrix4x4.row", i, 4);
    return new QVector4D(this.m[r], this.m[4 + r], this.m[8 + r], this.m[12 + r]);
  }

  /** Column `i`. Throws a RangeError unless `i` is from 0 to 3. */
  column(i: number): QVector4D {
    const c = 4 * index("QMatrix4x4.column", i, 4);
    return new QVector4D(this.m[c], this.m[c + 1], this.m[c + 2], this.m[c + 3]);
  }

  /** Replaces row `i`. The matrix becomes General. */
  setRow(i: number, value: QVector4D): void {
    if (!isVector4D(value)) refuse("QMatrix4x4.setRow accepts (number, QVector4D)", i, value);
    setLine(this, index("QMatrix4x4.setRow", i, 4), 4, value);
  }

  /** Replaces column `i`. The matrix becomes General. */
  setColumn(i: number, value: QVector4D): void {
    if (!isVector4D(value)) refuse("QMatrix4x4.setColumn accepts (number, QVector4D)", i, value);
    setLine(this, 4 * index("QMatrix4x4.setColumn", i, 4), 1, value);
  }

  /**
   * The matrix's own elements, column by column: writing to them changes the matrix, and they
   * follow its later changes. The call makes the matrix General, and so throws for a frozen or
   * read-only one: use {@link constData} for reading.
   */
  data(): QrealArray {
    const m = writable(this, GENERAL);
    return Array.isArray(m) ? (this.m = qrealArray(m)) : (m as QrealArray);
  }

  /** A copy of the elements, column by column, as WebGL takes them. The flags stay. */
  constData(): QrealArray {
    return qrealArray(this.m);
  }

  /**
   * Writes the elements to `values`, row by row. A typed array that is too short throws a
   * RangeError.
   */
  copyDataTo(values: NumberArray): void {
    copyTransposed(roomFor("QMatrix4x4.copyDataTo", values, 16), this.m, 4);
  }

  /**
   * Whether the last row is exactly (0, 0, 0, 1).
   *
   * @since Qt 5.5
   */
  isAffine(): boolean {
    return hasAffineRow(this.m);
  }

  /** Whether the elements are exactly those of the identity. */
  isIdentity(): boolean {
    return areIdentity(this.m, 4);
  }

  /** Makes this the identity, flags included. */
  setToIdentity(): void {
    this.assign(new QMatrix4x4());
  }

  /** Sets every element to `value`. The matrix becomes General. */
  fill(value: number): void {
    const element = f(number("QMatrix4x4.fill", value));
    writable(this, GENERAL).fill(element);
  }

  /**
   * Works the flags out afresh from the elements. A rotation usually gains Scale, because its
   * columns must be of length 1 to within 1e-12.
   */
  optimize(): void {
    this.flagBits = heldFlags(classify(this.m));
  }

  /**
   * The determinant, as a double. It is exactly 1 if only rotations and translations built the
   * matrix, whatever its elements.
   */
  determinant(): number {
    return determinant(this);
  }

  /**
   * The inverse. If the determinant is exactly 0, it gives the identity and sets `invertible.value`
   * to false. A matrix built only by rotations and translations is inverted by transposing.
   */
  inverted(invertible?: Box<boolean> | null): QMatrix4x4 {
    if (invertible != null && !isBox(invertible))
      refuse("QMatrix4x4.inverted accepts () or a { value } box", invertible);
    const inverse = new QMatrix4x4();
    const succeeded = invert(inverse.m, this);
    if (succeeded)
      inverse.flagBits = HAS_QT4_FLAGS && this.flagBits >= SCALE ? GENERAL : this.flagBits;
    if (invertible) invertible.value = succeeded;
    return inverse;
  }

  /** The matrix with rows and columns exchanged. It is General if this one has a translation. */
  transposed(): QMatrix4x4 {
    const result = blank(HAS_QT4_FLAGS || this.flagBits & TRANSLATION ? GENERAL : this.flagBits);
    copyTransposed(result.m, this.m, 4);
    return result;
  }

  /**
   * The inverse transpose of the upper 3x3, for mapping normals. The identity if that is singular.
   */
  normalMatrix(): QMatrix3x3 {
    const result = new QMatrix3x3();
    invertForNormals(result.m, this);
    return result;
  }

  /** C++'s `toGenericMatrix<3, 3>()`: the upper 3x3. */
  toGenericMatrix(): QMatrix3x3 {
    const result = new QMatrix3x3();
    for (let c = 0; c < 3; c++) for (let r = 0; r < 3; r++) result.m[3 * c + r] = this.m[4 * c + r];
    return result;
  }

  /**
   * What this matrix does to the plane z = 0. The result's z is dropped, or, with a
   * `distanceToPlane` other than 0, gives perspective as seen from that far away.
   */
  toTransform(distanceToPlane?: number): QTransform {
    if (!isOptional(distanceToPlane))
      refuse("QMatrix4x4.toTransform accepts () or (number)", distanceToPlane);
    return toTransform(this.m, f(distanceToPlane ?? 0));
  }

  /** `a + b`, element by element. The result is General. */
  plus(other: QMatrix4x4): QMatrix4x4;
  /** The same, where a QTransform converts to a matrix as in C++. */
  plus(other: QMatrix4x4 | QTransform): QMatrix4x4;
  plus(other: QMatrix4x4 | QTransform): QMatrix4x4 {
    if (!isMatrix(other)) other = converted("plus", other);
    const sum = blank(GENERAL);
    addElements(sum.m, this.m, 1, other.m);
    return sum;
  }

  /** `a - b`, element by element. The result is General. */
  minus(other: QMatrix4x4): QMatrix4x4;
  /** The same, where a QTransform converts to a matrix as in C++. */
  minus(other: QMatrix4x4 | QTransform): QMatrix4x4;
  minus(other: QMatrix4x4 | QTransform): QMatrix4x4 {
    if (!isMatrix(other)) other = converted("minus", other);
    const difference = blank(GENERAL);
    addElements(difference.m, this.m, -1, other.m);
    return difference;
  }

  /** `-a`. The result is General. */
  negated(): QMatrix4x4 {
    return scaled(this, -1);
  }

  /**
   * `a * b`, which applies `b` first and has the flags of both; or `a * k`, which is General. For
   * `m * v`, use {@link map}.
   */
  times(operand: QMatrix4x4 | number): QMatrix4x4;
  /** The same, where a QTransform converts to a matrix as in C++. */
  times(operand: QMatrix4x4 | QTransform | number): QMatrix4x4;
  times(operand: QMatrix4x4 | number | QTransform): QMatrix4x4 {
    if (typeof operand === "number") return scaled(this, operand);
    if (!isMatrix(operand)) operand = converted("times", operand, OTHER_FACTORS);
    const product = blank(productFlags(this.flagBits, operand.flagBits));
    // The product of two diagonal matrices keeps this one's zeros, with their signs.
    if (!DIAGONAL_PRODUCT_RESETS && product.flagBits < ROTATION_2D) copyElements(product.m, this.m);
    multiply(product.m, this.m, this.flagBits, operand.m, operand.flagBits);
    return product;
  }

  /** `a / k`. The result is General. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QMatrix4x4 {
    const quotient = blank(GENERAL);
    divideElements(quotient.m, this.m, number("QMatrix4x4.dividedBy", divisor));
    return quotient;
  }

  /** `a += b`: {@link plus} in place. Returns this matrix. */
  addAssign(other: QMatrix4x4): this;
  /** The same, where a QTransform converts to a matrix as in C++. */
  addAssign(other: QMatrix4x4 | QTransform): this;
  addAssign(other: QMatrix4x4 | QTransform): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this matrix. */
  subAssign(other: QMatrix4x4): this;
  /** The same, where a QTransform converts to a matrix as in C++. */
  subAssign(other: QMatrix4x4 | QTransform): this;
  subAssign(other: QMatrix4x4 | QTransform): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this matrix. */
  mulAssign(operand: QMatrix4x4 | number): this;
  /** The same, where a QTransform converts to a matrix as in C++. */
  mulAssign(operand: QMatrix4x4 | QTransform | number): this;
  mulAssign(operand: QMatrix4x4 | number | QTransform): this {
    if (typeof operand === "number") return this.assign(scaled(this, operand));
    if (!isMatrix(operand)) operand = converted("mulAssign", operand, OTHER_FACTORS);
    multiplyBy(this, operand.m, operand.flagBits);
    return this;
  }

  /** `a /= k`: {@link dividedBy} in place. Returns this matrix. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** Multiplies by a translation. */
  translate(vector: QVector3D): void;
  /** Multiplies by a translation. Without `z`, it is along x and y only. */
  translate(x: number, y: number, z?: number): void;
  translate(x: unknown, y?: unknown, z?: unknown, surplus?: unknown): void {
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      if (typeof z === "number") return translate(this, f(x), f(y), f(z));
      if (z === undefined) return translate(this, f(x), f(y));
    } else if (arguments.length === 1 && isVector3D(x)) {
      return translate(this, x.xp, x.yp, x.zp);
    }
    refuse("QMatrix4x4.translate accepts (QVector3D), (x, y) or (x, y, z)", x, y, z, surplus);
  }

  /** Multiplies by a scale: one factor for all three axes, or one for each. */
  scale(factors: number | QVector3D): void;
  /** Multiplies by a scale. Without `z`, that axis stays. */
  scale(x: number, y: number, z?: number): void;
  scale(x: unknown, y?: unknown, z?: unknown, surplus?: unknown): void {
    if (arguments.length === 1) {
      if (typeof x === "number") return scale(this, f(x), f(x), f(x));
      if (isVector3D(x)) return scale(this, x.xp, x.yp, x.zp);
    } else if (
      typeof x === "number" &&
      typeof y === "number" &&
      isOptional(z) &&
      surplus === undefined
    ) {
      return scale(this, f(x), f(y), f(z ?? 1));
    }
    refuse("QMatrix4x4.scale accepts (QVector3D), (factor), (x, y) or (x, y, z)", x, y, z, surplus);
  }

  /**
   * Multiplies by a counter-clockwise rotation of `angle` degrees. The axis need not be of unit
   * length. Angle 0 does nothing; ±90, ±180 and ±270 are exact, and 360 is not.
   */
  rotate(angle: number, axis: QVector3D): void;
  /** The same, with the axis as numbers. `z` defaults to 0. */
  rotate(angle: number, x: number, y: number, z?: number): void;
  /**
   * Multiplies by a quaternion's rotation. It is not normalized here, yet the matrix is taken to be
   * rigid.
   */
  rotate(quaternion: QQuaternion): void;
  rotate(a: unknown, x?: unknown, y?: unknown, z?: unknown, surplus?: unknown): void {
    if (typeof a === "number") {
      if (typeof x === "number" && typeof y === "number" && isOptional(z) && surplus === undefined)
        return rotate(this, f(a), f(x), f(y), f(z ?? 0));
      if (arguments.length === 2 && isVector3D(x)) return rotate(this, f(a), x.xp, x.yp, x.zp);
    } else if (arguments.length === 1 && isQuaternion(a)) {
      return rotateByQuaternion(this, a);
    }
    refuse(
      "QMatrix4x4.rotate accepts (angle, QVector3D), (angle, x, y), (angle, x, y, z) or (QQuaternion)",
      a,
      x,
      y,
      z,
      surplus,
    );
  }

  /**
   * Multiplies by a rotation as {@link rotate} does, followed by a perspective projection onto the
   * plane z = 0 from `distanceToPlane` away. That is 1024 unless given, which Qt 6.4 does not
   * allow, and 0 means no projection. The matrix becomes General, unless the axis is z.
   *
   * @since Qt 6.0
   */
  projectedRotate(angle: number, x: number, y: number, z: number, distanceToPlane?: number): void;
  projectedRotate(
    angle: unknown,
    x: unknown,
    y: unknown,
    z: unknown,
    distance?: unknown,
    surplus?: unknown,
  ): void {
    if (
      typeof angle === "number" &&
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      isOptional(distance) &&
      surplus === undefined
    )
      return projectedRotate(this, f(angle), f(x), f(y), f(z), f(distance ?? DISTANCE_TO_PLANE));
    refuse(
      "QMatrix4x4.projectedRotate accepts four or five numbers",
      angle,
      x,
      y,
      z,
      distance,
      surplus,
    );
  }

  /** Switches between right- and left-handed coordinates by negating the y and z columns. */
  flipCoordinates(): void {
    flipCoordinates(this);
  }

  /** Multiplies by an orthographic projection. Does nothing if a pair of bounds is equal. */
  ortho(left: number, right: number, bottom: number, top: number, near: number, far: number): void;
  /**
   * The same for a window with y downwards and depth from -1 to 1. A QRect counts to `x + width`,
   * not to `right()`.
   */
  ortho(rect: QRect | QRectF): void;
  ortho(
    left: unknown,
    right?: unknown,
    bottom?: unknown,
    top?: unknown,
    near?: unknown,
    far?: unknown,
    surplus?: unknown,
  ): void {
    if (
      typeof left === "number" &&
      typeof right === "number" &&
      typeof bottom === "number" &&
      typeof top === "number" &&
      typeof near === "number" &&
      typeof far === "number" &&
      surplus === undefined
    )
      return ortho(this, f(left), f(right), f(bottom), f(top), f(near), f(far));
    if (arguments.length === 1) {
      const rect = left as QRect | QRectF | undefined;
      if (rect?.className === "QRectF")
        return ortho(this, f(rect.left()), f(rect.right()), f(rect.bottom()), f(rect.top()), -1, 1);
      if (rect?.className === "QRect")
        return ortho(
          this,
          f(rect.x()),
          f((rect.right() + 1) | 0),
          f((rect.bottom() + 1) | 0),
          f(rect.y()),
          -1,
          1,
        );
    }
    refuse(
      "QMatrix4x4.ortho accepts six numbers, (QRect) or (QRectF)",
      left,
      right,
      bottom,
      top,
      near,
      far,
      surplus,
    );
  }

  /**
   * Multiplies by a perspective projection of the given near plane. Does nothing if a pair of
   * bounds is equal.
   */
  frustum(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void;
  frustum(
    left: unknown,
    right: unknown,
    bottom: unknown,
    top: unknown,
    near: unknown,
    far: unknown,
    surplus?: unknown,
  ): void {
    if (
      typeof left === "number" &&
      typeof right === "number" &&
      typeof bottom === "number" &&
      typeof top === "number" &&
      typeof near === "number" &&
      typeof far === "number" &&
      surplus === undefined
    )
      return frustum(this, f(left), f(right), f(bottom), f(top), f(near), f(far));
    refuse("QMatrix4x4.frustum accepts six numbers", left, right, bottom, top, near, far, surplus);
  }

  /**
   * Multiplies by a perspective projection, with the vertical angle in degrees. Does nothing if the
   * angle or the aspect ratio is 0, or `near` equals `far`.
   */
  perspective(verticalAngle: number, aspectRatio: number, near: number, far: number): void;
  perspective(
    angle: unknown,
    aspect: unknown,
    near: unknown,
    far: unknown,
    surplus?: unknown,
  ): void {
    if (
      typeof angle === "number" &&
      typeof aspect === "number" &&
      typeof near === "number" &&
      typeof far === "number" &&
      surplus === undefined
    )
      return perspective(this, f(angle), f(aspect), f(near), f(far));
    refuse("QMatrix4x4.perspective accepts four numbers", angle, aspect, near, far, surplus);
  }

  /**
   * Multiplies by a view from `eye` towards `center`. Except in Qt 4.8, it does nothing if they are
   * within 1e-5 on every axis. An `up` along the line of sight gives a singular matrix that is still taken to be rigid.
   */
  lookAt(eye: QVector3D, center: QVector3D, up: QVector3D): void {
    if (!isVector3D(eye) || !isVector3D(center) || !isVector3D(up))
      refuse("QMatrix4x4.lookAt accepts three QVector3D", eye, center, up);
    lookAt(this, eye, center, up);
  }

  /**
   * Multiplies by the map from the cube -1..1 to a window. `near` defaults to 0 and `far` to 1.
   *
   * @since Qt 5
   */
  viewport(
    left: number,
    bottom: number,
    width: number,
    height: number,
    near?: number,
    far?: number,
  ): void;
  /**
   * The same for a rectangle, with depth from 0 to 1.
   *
   * @since Qt 5
   */
  viewport(rect: QRectF | QRect): void;
  viewport(
    left: unknown,
    bottom?: unknown,
    width?: unknown,
    height?: unknown,
    near?: unknown,
    far?: unknown,
    surplus?: unknown,
  ): void {
    if (
      typeof left === "number" &&
      typeof bottom === "number" &&
      typeof width === "number" &&
      typeof height === "number" &&
      isOptional(far) &&
      (typeof near === "number" || (near === undefined && far === undefined)) &&
      surplus === undefined
    )
      return viewport(this, f(left), f(bottom), f(width), f(height), f(near ?? 0), f(far ?? 1));
    if (arguments.length === 1 && typeof left === "object") {
      const rect = rectF("QMatrix4x4.viewport", left);
      return viewport(this, f(rect.x()), f(rect.y()), f(rect.width()), f(rect.height()), 0, 1);
    }
    refuse(
      "QMatrix4x4.viewport accepts four to six numbers or (QRectF)",
      left,
      bottom,
      width,
      height,
      near,
      far,
      surplus,
    );
  }

  /** `m * point`, with w = 1, divided by the resulting w without a guard. */
  map(point: QVector3D): QVector3D;
  /** `m * vector`: the full product, with no shortcut and no division. */
  map(vector: QVector4D): QVector4D;
  /** `m * point` in the plane z = 0, in doubles. Qt 5.6 does it in float32. */
  map(point: QPointF): QPointF;
  /** `m * point` in the plane z = 0, in float32, then rounded by {@link qRoundFloat}. */
  map(point: QPoint): QPoint;
  map(point: QVector3D | OtherPoint): QVector3D | OtherPoint {
    return point?.className === "QVector3D" ? mapPosition(this, point) : mapOther(this, point);
  }

  /** Maps a direction: the upper 3x3 only, with no translation or perspective. */
  mapVector(vector: QVector3D): QVector3D {
    if (!isVector3D(vector)) refuse("QMatrix4x4.mapVector accepts (QVector3D)", vector);
    return mapDirection(this, vector);
  }

  /** The bounds of a mapped rectangle, rounded to integers. */
  mapRect(rect: QRect): QRect;
  /**
   * The bounds of a mapped rectangle. They pass through float32, except under a pure translation.
   */
  mapRect(rect: QRectF): QRectF;
  mapRect(rect: QRect | QRectF): QRect | QRectF {
    if (rect?.className === "QRect") return mapRect(this, rect);
    if (rect?.className === "QRectF") return mapRectF(this, rect);
    refuse("QMatrix4x4.mapRect accepts (QRect) or (QRectF)", rect);
  }

  /** @internal Component `c` of a row vector times this matrix. */
  dotColumn(c: number, row: QVector3D | QVector4D, w: number): number {
    const { m } = this;
    const i = 4 * c;
    return f(dot3(row.xp, m[i], row.yp, m[i + 1], row.zp, m[i + 2]) + f(w * m[i + 3]));
  }

  /** @internal `QVector3D.project` in place, with this as the whole transform. */
  toWindow(point: QVector3D, viewport: QRect): QVector3D {
    return toWindow(this.m, point, viewport);
  }

  /** @internal The same for `unproject`. */
  fromWindow(point: QVector3D, viewport: QRect): QVector3D {
    return fromWindow(this.inverted().m, point, viewport);
  }

  /** @internal A point of the plane, as a row, times this matrix. */
  multiplyPointRow(x: number, y: number): [number, number] {
    const { m } = this;
    const w = dot3(f(x), m[12], f(y), m[13], 1, m[15]);
    return [
      f(dot3(f(x), m[0], f(y), m[1], 1, m[3]) / w),
      f(dot3(f(x), m[4], f(y), m[5], 1, m[7]) / w),
    ];
  }

  /** `a = b`: copies the elements and the flags. Returns this matrix. */
  assign(other: QMatrix4x4): this;
  /** The same, where a QTransform converts to a matrix as in C++. */
  assign(other: QMatrix4x4 | QTransform): this;
  assign(other: QMatrix4x4 | QTransform): this {
    if (!isMatrix(other)) other = converted("assign", other);
    copyElements(writable(this, other.flagBits), other.m);
    return this;
  }

  /** An independent copy, with the same flags. */
  clone(): QMatrix4x4 {
    return new QMatrix4x4().assign(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. Flags play no part. */
  equals(other: QMatrix4x4): boolean;
  /** The same, where a QTransform converts to a matrix as in C++. */
  equals(other: QMatrix4x4 | QTransform): boolean;
  equals(other: QMatrix4x4 | QTransform): boolean {
    if (!isMatrix(other)) other = converted("equals", other);
    return areEqual(this.m, other.m);
  }

  /** The elements, row by row. */
  toTuple(): number[] {
    return transpose(this.m, 4);
  }

  /** The elements and the flags, so that {@link fromJSON} gives a matrix with the same results. */
  override toJSON(): JsonForm {
    // Writing to an old result of data() can leave the flags behind.
    return { ...super.toJSON(), flags: fitsFlags(this.m, this.flagBits) ? this.flagBits : GENERAL };
  }

  /** The text that `qDebug()` prints: the flags, then four rows. */
  toString(): string {
    return `QMatrix4x4(type:${flagNames(this.flagBits)}\n${debugGrid(this.toTuple(), 4)})`;
  }

  repr(): string {
    return `PySide6.QtGui.QMatrix4x4((${debugNumbers(this.toTuple())}))`;
  }
}

type OtherPoint = QVector4D | QPointF | QPoint;

function isOptional(value: unknown): value is number | undefined {
  return typeof value === "number" || value === undefined;
}

/** The identity's elements with these flags, for a result to be written to. */
function blank(flagBits: number): QMatrix4x4 {
  const result = new QMatrix4x4();
  result.flagBits = flagBits;
  return result;
}

function setLine(matrix: QMatrix4x4, start: number, step: number, value: QVector4D): void {
  const m = writable(matrix, GENERAL);
  m[start] = value.xp;
  m[start + step] = value.yp;
  m[start + 2 * step] = value.zp;
  m[start + 3 * step] = value.wp;
}

function scaled(matrix: QMatrix4x4, factor: number): QMatrix4x4 {
  const result = blank(GENERAL);
  scaleElements(result.m, matrix.m, factor);
  return result;
}

const OTHER_FACTORS = " or (number), and map() takes vectors";

/** C++'s implicit conversion of an operand that is no matrix. */
function converted(member: string, operand: unknown, others = ""): QMatrix4x4 {
  if (isTransform(operand)) return new QMatrix4x4(operand);
  refuse(`QMatrix4x4.${member} accepts (QMatrix4x4) or (QTransform)${others}`, operand);
}

function mapOther(matrix: QMatrix4x4, point: OtherPoint): OtherPoint {
  switch (point?.className) {
    case "QVector4D":
      return mapHomogeneous(matrix, point);
    case "QPointF":
      return mapPointF(matrix, point);
    case "QPoint":
      return mapPoint(matrix, point);
  }
  refuse("QMatrix4x4.map accepts one QVector3D, QVector4D, QPointF or QPoint", point);
}
