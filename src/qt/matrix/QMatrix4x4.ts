import { DIAGONAL_PRODUCT_RESETS } from "#release";
import { dot3, f } from "../../numeric/float";
import { transpose } from "../../numeric/transpose";
import {
  type Box,
  arrayItems,
  isArray,
  isBox,
  writeItems,
  type NumberArray,
} from "../../support/arguments";
import { areNumbers, index, number, refuse } from "../../support/errors";
import { type QPoint, isPoint } from "../plane/QPoint";
import { type QPointF, isPointF } from "../plane/QPointF";
import { type QRect, isRect } from "../plane/QRect";
import { type QRectF, isEitherRect, isRectF } from "../plane/QRectF";
import { floats, spreadVector } from "../quaternion/overloads";
import { QMatrix3x3, isMatrix3x3 } from "../quaternion/QMatrix3x3";
import { type QQuaternion, isQuaternion } from "../quaternion/QQuaternion";
import { fromJsonForm, type JsonForm } from "../value/json";
import { isMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";
import { type QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D, isVector4D } from "../vector/QVector4D";
import { frustum, lookAt, ortho, perspective, viewport } from "./camera";
import { classify, fitsFlags, hasAffineRow } from "./classify";
import { determinant, invert, invertLinear } from "./inverse";
import { mapPoint, mapPointF, mapRect, mapRectF } from "./mapPlane";
import { mapDirection, mapHomogeneous, mapPosition } from "./mapVectors";
import { multiply } from "./product";
import {
  GENERAL,
  IDENTITY,
  ROTATION,
  ROTATION_2D,
  TRANSLATION,
  copyElements,
  embed,
  flagNames,
  identityElements,
  upper3x3,
  type Elements,
} from "./storage";
import { flipCoordinates, rotate, scale, translate } from "./transforms";

/**
 * A 4x4 transform of float32, for column vectors. Constructors, {@link copyDataTo} and tuples go
 * row by row. {@link data} and {@link constData} go column by column, as WebGL wants.
 *
 * Like Qt's, it remembers what kind of calls built it, and takes shortcuts by those flags. So two
 * matrices with equal elements can give different results: `rotate(30, 0, 0, 1)` has determinant
 * 1, and its elements given to the constructor have 0.99999997307765298. `toString()` names the
 * flags. Setting elements or doing arithmetic on them makes the matrix General, with no shortcuts.
 *
 * Each transform multiplies on the right, so the last one called is the first applied to a point.
 *
 * In `qmath3d/qt4.8` this class holds doubles, and has only construction from values, element
 * access and `map` of vectors.
 */
export class QMatrix4x4 extends QtValue {
  /** @internal */
  declare m: Elements;
  /** @internal */
  declare flagBits: number;

  /** The identity. */
  constructor();
  /** From an array of 16 numbers, row by row. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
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
    matrix.flagBits = flags;
    return matrix;
  }

  get className(): "QMatrix4x4" {
    return "QMatrix4x4";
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
    this.m[index("QMatrix4x4.setAt", row, 4) + 4 * index("QMatrix4x4.setAt", column, 4)] = f(value);
    this.flagBits = GENERAL;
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
    const row = index("QMatrix4x4.setRow", i, 4);
    value.toTuple().forEach((element, column) => this.setAt(row, column, element));
  }

  /** Replaces column `i`. The matrix becomes General. */
  setColumn(i: number, value: QVector4D): void {
    if (!isVector4D(value)) refuse("QMatrix4x4.setColumn accepts (number, QVector4D)", i, value);
    const column = index("QMatrix4x4.setColumn", i, 4);
    value.toTuple().forEach((element, row) => this.setAt(row, column, element));
  }

  /**
   * The matrix's own elements, column by column: writing to them changes the matrix, and they
   * follow its later changes. The call makes the matrix General, so prefer {@link constData} for
   * reading.
   */
  data(): Float32Array {
    this.flagBits = GENERAL;
    if (Array.isArray(this.m)) this.m = new Float32Array(this.m);
    return this.m;
  }

  /** A copy of the elements, column by column, as WebGL takes them. The flags stay. */
  constData(): Float32Array {
    return new Float32Array(this.m);
  }

  /**
   * Writes the elements to `values`, row by row. A typed array that is too short throws a
   * RangeError.
   */
  copyDataTo(values: NumberArray): void {
    writeItems("QMatrix4x4.copyDataTo", values, this.toTuple());
  }

  /** Whether the last row is exactly (0, 0, 0, 1). */
  isAffine(): boolean {
    return hasAffineRow(this.m);
  }

  /** Whether the elements are exactly those of the identity. */
  isIdentity(): boolean {
    return this.equals(new QMatrix4x4());
  }

  /** Makes this the identity, flags included. */
  setToIdentity(): void {
    this.assign(new QMatrix4x4());
  }

  /** Sets every element to `value`. The matrix becomes General. */
  fill(value: number): void {
    this.m.fill(f(number("QMatrix4x4.fill", value)));
    this.flagBits = GENERAL;
  }

  /**
   * Works the flags out afresh from the elements. A rotation usually gains Scale, because its
   * columns must be of length 1 to within 1e-12.
   */
  optimize(): void {
    this.flagBits = classify(this.m);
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
    if (succeeded) inverse.flagBits = this.flagBits;
    if (invertible) invertible.value = succeeded;
    return inverse;
  }

  /** The matrix with rows and columns exchanged. It is General if this one has a translation. */
  transposed(): QMatrix4x4 {
    const result = new QMatrix4x4(this.m);
    if (!(this.flagBits & TRANSLATION)) result.flagBits = this.flagBits;
    return result;
  }

  /**
   * The inverse transpose of the upper 3x3, for mapping normals. The identity if that is singular.
   */
  normalMatrix(): QMatrix3x3 {
    const inverse = identityElements();
    invertLinear(inverse, this.m, this.flagBits);
    return new QMatrix3x3(upper3x3(inverse));
  }

  /** C++'s `toGenericMatrix<3, 3>()`: the upper 3x3. */
  toGenericMatrix(): QMatrix3x3 {
    return new QMatrix3x3(upper3x3(this.m)).transposed();
  }

  /** `a + b`, element by element. The result is General. */
  plus(other: QMatrix4x4): QMatrix4x4 {
    if (!isMatrix(other)) refuse("QMatrix4x4.plus accepts (QMatrix4x4)", other);
    return elementwise((i) => this.m[i] + other.m[i]);
  }

  /** `a - b`, element by element. The result is General. */
  minus(other: QMatrix4x4): QMatrix4x4 {
    if (!isMatrix(other)) refuse("QMatrix4x4.minus accepts (QMatrix4x4)", other);
    return elementwise((i) => this.m[i] - other.m[i]);
  }

  /** `-a`. The result is General. */
  negated(): QMatrix4x4 {
    return elementwise((i) => -this.m[i]);
  }

  /**
   * `a * b`, which applies `b` first and has the flags of both; or `a * k`, which is General. For
   * `m * v`, use {@link map}.
   */
  times(operand: QMatrix4x4 | number): QMatrix4x4 {
    if (!isMatrix(operand)) return scaled(this, operand, "times");
    const product = new QMatrix4x4();
    // The product of two diagonal matrices keeps this one's zeros, with their signs.
    if (!DIAGONAL_PRODUCT_RESETS && this.flagBits < ROTATION_2D) copyElements(product.m, this.m);
    multiply(product, this, operand);
    return product;
  }

  /** `a / k`. The result is General. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QMatrix4x4 {
    const k = f(number("QMatrix4x4.dividedBy", divisor));
    return elementwise((i) => this.m[i] / k);
  }

  /** `a += b`: {@link plus} in place. Returns this matrix. */
  addAssign(other: QMatrix4x4): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this matrix. */
  subAssign(other: QMatrix4x4): this {
    return this.assign(this.minus(other));
  }

  /** `a *= b`: {@link times} in place. Returns this matrix. */
  mulAssign(operand: QMatrix4x4 | number): this {
    if (!isMatrix(operand)) return this.assign(scaled(this, operand, "mulAssign"));
    multiply(this, this, operand);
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
  translate(...args: unknown[]): void {
    const [x, y, z] = floats(
      "QMatrix4x4.translate accepts (QVector3D), (x, y) or (x, y, z)",
      spreadVector(args, 0),
      2,
      3,
    );
    translate(this, x, y, z);
  }

  /** Multiplies by a scale: one factor for all three axes, or one for each. */
  scale(factors: number | QVector3D): void;
  /** Multiplies by a scale. Without `z`, that axis stays. */
  scale(x: number, y: number, z?: number): void;
  scale(...args: unknown[]): void {
    const factors = floats(
      "QMatrix4x4.scale accepts (QVector3D), (factor), (x, y) or (x, y, z)",
      spreadVector(args, 0),
      1,
      2,
      3,
    );
    const [x, y, z = 1] = factors.length === 1 ? [factors[0], factors[0], factors[0]] : factors;
    scale(this, x, y, z);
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
  rotate(...args: unknown[]): void {
    if (args.length === 1 && isQuaternion(args[0])) {
      multiply(this, this, { m: embed(args[0].toRotationMatrix().m), flagBits: ROTATION });
      return;
    }
    const [angle, x, y, z = 0] = floats(
      "QMatrix4x4.rotate accepts (angle, QVector3D), (angle, x, y), (angle, x, y, z) or (QQuaternion)",
      spreadVector(args, 1),
      3,
      4,
    );
    rotate(this, angle, [x, y, z]);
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
  ortho(...args: unknown[]): void {
    const [rect] = args;
    if (args.length === 1 && isEitherRect(rect)) {
      const [x, y, width, height] = rect.toTuple();
      const edges = [x, x + width, y + height, y];
      args = [...(isRect(rect) ? edges.map((edge) => edge | 0) : edges), -1, 1];
    }
    ortho(this, floats("QMatrix4x4.ortho accepts six numbers, (QRect) or (QRectF)", args, 6));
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
  frustum(...args: unknown[]): void {
    frustum(this, floats("QMatrix4x4.frustum accepts six numbers", args, 6));
  }

  /**
   * Multiplies by a perspective projection, with the vertical angle in degrees. Does nothing if the
   * angle or the aspect ratio is 0, or `near` equals `far`.
   */
  perspective(verticalAngle: number, aspectRatio: number, near: number, far: number): void;
  perspective(...args: unknown[]): void {
    perspective(this, floats("QMatrix4x4.perspective accepts four numbers", args, 4));
  }

  /**
   * Multiplies by a view from `eye` towards `center`. Does nothing if they are within 1e-5 on every
   * axis. An `up` along the line of sight gives a singular matrix that is still taken to be rigid.
   */
  lookAt(eye: QVector3D, center: QVector3D, up: QVector3D): void {
    if (![eye, center, up].every(isVector3D))
      refuse("QMatrix4x4.lookAt accepts three QVector3D", eye, center, up);
    lookAt(this, eye, center, up);
  }

  /** Multiplies by the map from the cube -1..1 to a window. `near` defaults to 0 and `far` to 1. */
  viewport(
    left: number,
    bottom: number,
    width: number,
    height: number,
    near?: number,
    far?: number,
  ): void;
  /** The same for a rectangle, with depth from 0 to 1. */
  viewport(rect: QRectF | QRect): void;
  viewport(...args: unknown[]): void {
    const values = args.length === 1 && isEitherRect(args[0]) ? args[0].toTuple() : args;
    viewport(
      this,
      floats("QMatrix4x4.viewport accepts four to six numbers or (QRectF)", values, 4, 5, 6),
    );
  }

  /** `m * point`, with w = 1, divided by the resulting w without a guard. */
  map(point: QVector3D): QVector3D;
  /** `m * vector`: the full product, with no shortcut and no division. */
  map(vector: QVector4D): QVector4D;
  /** `m * point` in the plane z = 0, in doubles. */
  map(point: QPointF): QPointF;
  /** `m * point` in the plane z = 0, in float32, then rounded by {@link qRoundFloat}. */
  map(point: QPoint): QPoint;
  map(point: unknown): QVector3D | QVector4D | QPointF | QPoint {
    return isVector3D(point) ? mapPosition(this, point) : mapOther(this, point);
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
  mapRect(rect: unknown): QRect | QRectF {
    if (isRect(rect)) return mapRect(this, rect);
    if (isRectF(rect)) return mapRectF(this, rect);
    refuse("QMatrix4x4.mapRect accepts (QRect) or (QRectF)", rect);
  }

  /** @internal A row vector times this matrix. */
  multiplyRow(x: number, y: number, z: number, w: number): [number, number, number, number] {
    const { m } = this;
    const column = (i: number): number =>
      f(dot3(x, m[i], y, m[i + 1], z, m[i + 2]) + f(w * m[i + 3]));
    return [column(0), column(4), column(8), column(12)];
  }

  /** @internal A point of the plane, as a row, times this matrix. */
  multiplyPointRow(x: number, y: number): [number, number] {
    const { m } = this;
    const column = (i: number): number => dot3(f(x), m[i], f(y), m[i + 1], 1, m[i + 3]);
    return [f(column(0) / column(12)), f(column(4) / column(12))];
  }

  /** `a = b`: copies the elements and the flags. Returns this matrix. */
  assign(other: QMatrix4x4): this {
    if (!isMatrix(other)) refuse("QMatrix4x4.assign accepts (QMatrix4x4)", other);
    copyElements(this.m, other.m);
    this.flagBits = other.flagBits;
    return this;
  }

  /** An independent copy, with the same flags. */
  clone(): QMatrix4x4 {
    return new QMatrix4x4().assign(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. Flags play no part. */
  equals(other: QMatrix4x4): boolean {
    if (!isMatrix(other)) refuse("QMatrix4x4.equals accepts (QMatrix4x4)", other);
    return this.m.every((element, i) => element === other.m[i]);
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

/** The constructor's forms that take arguments. */
function construct(matrix: QMatrix4x4, args: unknown[]): void {
  const source = args.length === 1 ? args[0] : undefined;
  if (isMatrix(source)) {
    matrix.assign(source);
    return;
  }
  const rows = isArray(source) ? arrayItems("new QMatrix4x4", source, 16) : args;
  if (isMatrix3x3(source)) matrix.m = embed(source.m);
  else if (areNumbers(rows, 16)) copyElements(matrix.m, transpose(rows, 4).map(f));
  else
    refuse(
      "new QMatrix4x4 accepts (), 16 numbers, an array of them, (QMatrix4x4) or (QMatrix3x3)",
      ...args,
    );
  matrix.flagBits = GENERAL;
}

function elementwise(element: (i: number) => number): QMatrix4x4 {
  const result = new QMatrix4x4();
  for (let i = 0; i < 16; i++) result.m[i] = f(element(i));
  result.flagBits = GENERAL;
  return result;
}

function scaled(matrix: QMatrix4x4, factor: unknown, member: string): QMatrix4x4 {
  if (typeof factor !== "number")
    refuse(
      `QMatrix4x4.${member} accepts (QMatrix4x4) or (number), and map() takes vectors`,
      factor,
    );
  return elementwise((i) => matrix.m[i] * f(factor));
}

function mapOther(matrix: QMatrix4x4, point: unknown): QVector4D | QPointF | QPoint {
  if (isVector4D(point)) return mapHomogeneous(matrix, point);
  if (isPointF(point)) return mapPointF(matrix, point);
  if (isPoint(point)) return mapPoint(matrix, point);
  refuse("QMatrix4x4.map accepts one QVector3D, QVector4D, QPointF or QPoint", point);
}
