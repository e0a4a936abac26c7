import { TRANSPOSE_KEEPS_TYPE, roundDouble } from "#release";
import { isNullDouble, toInt } from "../../../numeric/float";
import { isBox, type Box, type Named } from "../../../support/arguments";
import { areNumbers, number, refuse } from "../../../support/errors";
import { claim } from "../../../support/writing";
import { XAxis, YAxis, ZAxis } from "../../value/enums";
import { fromJsonForm, type JsonForm } from "../../value/json";
import { QtValue } from "../../value/QtValue";
import { debugNumber, fixedNumbers } from "../../value/text";
import { isLine, type QLine } from "../QLine";
import { isLineF, type QLineF } from "../QLineF";
import { isPoint, type QPoint } from "../QPoint";
import { isPointF, type QPointF } from "../QPointF";
import { isPolygon, type QPolygon } from "../QPolygon";
import { QPolygonF, isEitherPolygon, isPolygonF } from "../QPolygonF";
import { isRect, type QRect } from "../QRect";
import { isRectF, type QRectF } from "../QRectF";
import {
  addToElements,
  adjoint,
  determinant,
  invert,
  multiply,
  multiplyElements,
  productType,
} from "./algebra";
import {
  copy,
  copyTransposed,
  identityElements,
  setElements,
  setIdentity,
  type Elements,
} from "./elements";
import { NONE, PROJECT, ROTATE, SCALE, SHEAR, TRANSLATE, kindName, settle } from "./kind";
import {
  mapLine,
  mapLineF,
  mapPoint,
  mapPointF,
  mapPolygon,
  mapPolygonF,
  mapX,
  mapY,
} from "./mapPoints";
import { mapRect, mapRectF, mapToPolygon } from "./mapRects";
import { squareToQuad } from "./quads";
import { rotate, rotateRadians, scale, shear, translate } from "./steps";

/** How far from the plane a rotation about x or y is seen from, unless the caller says. */
const DISTANCE_TO_PLANE = 1024;

/**
 * A transform of the plane, affine or projective: a 3x3 matrix of doubles that multiplies a point
 * as a row.
 *
 * ```ts
 * import { QPointF, QTransform } from "qmath3d";
 *
 * const view = new QTransform().translate(100, 50).rotate(90).scale(2, 2);
 * view.map(new QPointF(3, 4)); // => QPointF(92,56)
 * view.inverted().map(new QPointF(92, 56)); // => QPointF(3,4)
 * ```
 *
 * As in Qt, it remembers its {@link type} and computes only with the elements which that type uses.
 * So an element within 1e-12 of the identity's may be ignored, and two transforms with the same
 * elements can give different results. Copies and JSON keep what is remembered. A frozen or
 * read-only transform cannot remember more, and works its type out again for each call.
 *
 * Mapping a QRegion or a QPainterPath is not ported.
 */
export class QTransform extends QtValue {
  /** The type of the identity. */
  static readonly TxNone = 0;
  /** The type of a translation. */
  static readonly TxTranslate = 1;
  /** The type of a scaling along the axes, with any translation. */
  static readonly TxScale = 2;
  /** The type of an affine transform that turns the axes but keeps them at right angles. */
  static readonly TxRotate = 4;
  /** The type of any other affine transform. */
  static readonly TxShear = 8;
  /** The type of a transform with perspective. */
  static readonly TxProject = 16;

  /** @internal */
  declare m: Elements;
  /** @internal The type as it was last found. */
  declare kind: number;
  /** @internal The highest type that the changes since then may have brought about. */
  declare pending: number;

  /** The identity. */
  constructor();
  /** An affine transform, from the first two columns, row by row. */
  constructor(m11: number, m12: number, m21: number, m22: number, dx: number, dy: number);
  /** From the elements, row by row. Only before Qt 6 may C++ leave out `m33`, which is then 1. */
  constructor(
    m11: number,
    m12: number,
    m13: number,
    m21: number,
    m22: number,
    m23: number,
    m31: number,
    m32: number,
    m33?: number,
  );
  /** A copy. */
  constructor(other: QTransform);
  constructor(...args: unknown[]) {
    super();
    this.m = identityElements();
    this.kind = NONE;
    this.pending = NONE;
    if (args.length > 0) construct(this, args);
  }

  /** A translation. Unlike {@link translate}, it counts one below 1e-12. */
  static fromTranslate(dx: number, dy: number): QTransform {
    twoNumbers("fromTranslate", dx, dy);
    const t = new QTransform();
    t.m[6] = dx;
    t.m[7] = dy;
    if (dx !== 0 || dy !== 0) t.kind = TRANSLATE;
    return t;
  }

  /** A scaling. Unlike {@link scale}, it counts a factor within 1e-12 of 1. */
  static fromScale(sx: number, sy: number): QTransform {
    twoNumbers("fromScale", sx, sy);
    const t = new QTransform();
    t.m[0] = sx;
    t.m[4] = sy;
    if (sx !== 1 || sy !== 1) t.kind = SCALE;
    return t;
  }

  /**
   * Makes `result` take (0, 0), (1, 0), (1, 1) and (0, 1) to the points of `quad`, and says whether
   * it could. If not, `result` is left alone.
   *
   * Before 6.8, Qt wants exactly four points, so it refuses the polygon of a QRectF. Later releases
   * also take five whose last is the first, and refuse four whose last is the first.
   */
  static squareToQuad(quad: QPolygonF | QPolygon | QRectF, result: QTransform): boolean {
    return squareToQuad(result, quadFor("squareToQuad", quad, result));
  }

  /**
   * The inverse of {@link squareToQuad}. If that transform exists but has no inverse, this gives
   * false and leaves the identity in `result`.
   */
  static quadToSquare(quad: QPolygonF | QPolygon | QRectF, result: QTransform): boolean {
    if (!squareToQuad(result, quadFor("quadToSquare", quad, result))) return false;
    const inverse = new QTransform();
    const found = invert(inverse, result);
    copy(result, inverse);
    return found;
  }

  /**
   * Makes `result` take the points of `one` to those of `two`, by way of the unit square, and says
   * whether it could. If only the second half fails, `result` holds the first.
   */
  static quadToQuad(
    one: QPolygonF | QPolygon | QRectF,
    two: QPolygonF | QPolygon | QRectF,
    result: QTransform,
  ): boolean {
    const from = quadFor("quadToQuad", one, result);
    const to = quadFor("quadToQuad", two, result);
    const onward = new QTransform();
    if (!QTransform.quadToSquare(from, result) || !squareToQuad(onward, to)) return false;
    result.mulAssign(onward);
    return true;
  }

  /**
   * Reads what {@link toJSON} wrote. Without `type` and `pending` it is as the constructor makes it
   * from nine numbers. Another form throws a TypeError, and a number that is no type a RangeError.
   */
  static fromJSON(json: unknown): QTransform {
    const t = new QTransform();
    setElements(t, fromJsonForm("QTransform", 9, json));
    const { type, pending } = json as { type?: unknown; pending?: unknown };
    if (type === undefined && pending === undefined) return t;
    if (!kindName(type) || !kindName(pending)) {
      throw new RangeError(
        `QTransform.fromJSON accepts "type" and "pending" together, each 0, 1, 2, 4, 8 or 16; got ${JSON.stringify(type)} and ${JSON.stringify(pending)}`,
      );
    }
    t.kind = type as number;
    t.pending = pending as number;
    return t;
  }

  get className(): "QTransform" {
    return "QTransform";
  }

  /** How much of x goes into the mapped x: the horizontal scale. */
  m11(): number {
    return this.m[0];
  }

  /** How much of x goes into the mapped y. */
  m12(): number {
    return this.m[1];
  }

  /** How much of x goes into the weight that a projective transform divides by. */
  m13(): number {
    return this.m[2];
  }

  /** How much of y goes into the mapped x. */
  m21(): number {
    return this.m[3];
  }

  /** How much of y goes into the mapped y: the vertical scale. */
  m22(): number {
    return this.m[4];
  }

  /** How much of y goes into the weight. */
  m23(): number {
    return this.m[5];
  }

  /** What is added to the mapped x. */
  m31(): number {
    return this.m[6];
  }

  /** What is added to the mapped y. */
  m32(): number {
    return this.m[7];
  }

  /** What is added to the weight. */
  m33(): number {
    return this.m[8];
  }

  /** The same as {@link m31}. */
  dx(): number {
    return this.m[6];
  }

  /** The same as {@link m32}. */
  dy(): number {
    return this.m[7];
  }

  /** Replaces the elements, row by row. */
  setMatrix(
    m11: number,
    m12: number,
    m13: number,
    m21: number,
    m22: number,
    m23: number,
    m31: number,
    m32: number,
    m33: number,
  ): void {
    const values: unknown[] = [m11, m12, m13, m21, m22, m23, m31, m32, m33];
    if (!areNumbers(values, 9)) refuse("QTransform.setMatrix accepts nine numbers", ...values);
    setElements(this, values);
  }

  /** Makes it the identity. */
  reset(): void {
    setIdentity(this);
  }

  /**
   * The highest of `TxNone` to `TxProject` that it needs. An element within 1e-12 of the identity's
   * does not count. A half turn is a `TxScale`, and a rotation with unequal scales a `TxRotate` as
   * long as the first two rows are at right angles.
   */
  type(): number {
    return settle(this);
  }

  /** Whether the type is `TxNone`. */
  isIdentity(): boolean {
    return settle(this) === NONE;
  }

  /** Whether the type is `TxTranslate` or above: true of a pure scaling too. */
  isTranslating(): boolean {
    return settle(this) >= TRANSLATE;
  }

  /** Whether the type is `TxScale` or above: true of a pure rotation too. */
  isScaling(): boolean {
    return settle(this) >= SCALE;
  }

  /** Whether the type is `TxRotate` or above: true of a shear, and false of a half turn. */
  isRotating(): boolean {
    return settle(this) >= ROTATE;
  }

  /** Whether the type is below `TxProject`. */
  isAffine(): boolean {
    return settle(this) < PROJECT;
  }

  /**
   * Whether the determinant is further than 1e-12 from zero. {@link inverted} has tests of its own,
   * and does invert a scaling by 1e-7.
   */
  isInvertible(): boolean {
    return !isNullDouble(determinant(this.m));
  }

  /** The determinant of all nine elements, whatever the type. */
  determinant(): number {
    return determinant(this.m);
  }

  /**
   * The inverse, or the identity if there is none. `invertible.value` says which.
   *
   * A scaling has none if a factor is within 1e-12 of zero, and anything above that if its
   * determinant is. Before 6, Qt inverts a rotation or a shear unless the determinant is exactly zero.
   */
  inverted(invertible?: Box<boolean> | null): QTransform {
    if (invertible != null && !isBox(invertible))
      refuse("QTransform.inverted accepts () or a { value } box", invertible);
    const inverse = new QTransform();
    const found = invert(inverse, this);
    if (invertible) invertible.value = found;
    return inverse;
  }

  /** The transposed matrix of cofactors: the inverse times the determinant. */
  adjoint(): QTransform {
    const result = new QTransform();
    adjoint(result.m, this.m, false);
    result.pending = PROJECT;
    return result;
  }

  /**
   * The matrix with rows and columns exchanged, in which a translation becomes perspective.
   * Before Qt 5.12 it keeps this one's type, even if its elements need another.
   */
  transposed(): QTransform {
    const result = new QTransform();
    copyTransposed(result.m, this.m);
    if (TRANSPOSE_KEEPS_TYPE) result.kind = this.kind;
    result.pending = TRANSPOSE_KEEPS_TYPE ? this.pending : PROJECT;
    return result;
  }

  /** Makes it move a point before what it does now. Returns this transform. */
  translate(dx: number, dy: number): this {
    twoNumbers("translate", dx, dy);
    translate(this, dx, dy);
    return this;
  }

  /** Makes it scale a point before what it does now. Returns this transform. */
  scale(sx: number, sy: number): this {
    twoNumbers("scale", sx, sy);
    scale(this, sx, sy);
    return this;
  }

  /**
   * Makes it take (x, y) to (x + sh y, y + sv x) before what it does now. Returns this transform.
   */
  shear(sh: number, sv: number): this {
    twoNumbers("shear", sh, sv);
    shear(this, sh, sv);
    return this;
  }

  /**
   * Makes it turn a point by `angle` degrees before what it does now, from x towards y. Returns this
   * transform. The angles 0, ±90, 180 and ±270 are exact, but -180 and 360 are not.
   *
   * About `Qt.XAxis` or `Qt.YAxis` it tilts the plane, as seen from `distanceToPlane`, which is 1024
   * by default and which C++ can pass from Qt 6.5 on. A distance of 0 acts as 1.
   *
   * The sine and cosine are those of {@link qSin} and {@link qCos}.
   */
  rotate(angle: number, axis: number = ZAxis, distanceToPlane: number = DISTANCE_TO_PLANE): this {
    checkRotation("rotate", angle, axis, distanceToPlane);
    rotate(this, angle, axis, distanceToPlane);
    return this;
  }

  /** As {@link rotate}, in radians. No angle but 0 is exact. */
  rotateRadians(
    angle: number,
    axis: number = ZAxis,
    distanceToPlane: number = DISTANCE_TO_PLANE,
  ): this {
    checkRotation("rotateRadians", angle, axis, distanceToPlane);
    rotateRadians(this, angle, axis, distanceToPlane);
    return this;
  }

  /**
   * `point * t`. A projective transform divides by the weight `m13 x + m23 y + m33`. From Qt 6.7 a
   * weight below 1e-6, negative ones included, counts as 1e-6.
   */
  map(point: QPointF): QPointF;
  /** As for a QPointF, rounded by {@link qRound}. */
  map(point: QPoint): QPoint;
  /** Maps both ends as points. It is never clipped at the near plane. */
  map(line: QLineF): QLineF;
  /** As for a QLineF, rounded by {@link qRound}. */
  map(line: QLine): QLine;
  /**
   * Maps every point. A QRectF is taken as its closed polygon, as in C++.
   *
   * Under a projective transform, releases before 6.8 drop an image that repeats the one before it. They
   * also clip at the near plane with a QPainterPath, which is not ported: those two entries throw
   * where one of several points has a weight below 1e-6, or a coordinate that is not below 1e128.
   */
  map(polygon: QPolygonF | QRectF): QPolygonF;
  /** As for a QPolygonF, rounded by {@link qRound}. A pure translation is rounded before it is added. */
  map(polygon: QPolygon): QPolygon;
  /**
   * Writes the image of (x, y) to `tx.value` and `ty.value`. In every release a weight below 1e-6
   * counts as 1e-6. For C++ ints, use {@link mapInt}.
   */
  map(x: number, y: number, tx: Box<number>, ty: Box<number>): void;
  map(a: unknown, b?: unknown, tx?: unknown, ty?: unknown): unknown {
    if (b !== undefined) return mapOther(this, a, b, tx, ty);
    if (isPointF(a)) return mapPointF(this, a);
    return isLineF(a) ? mapLineF(this, a) : mapOther(this, a, b, tx, ty);
  }

  /** C++'s `map(int, int, int *, int *)`: x and y lose their fractions, and the image is rounded. */
  mapInt(x: number, y: number, tx: Box<number>, ty: Box<number>): void {
    if (typeof x !== "number" || typeof y !== "number" || !isBox(tx) || !isBox(ty))
      refuse("QTransform.mapInt accepts (x, y, { value } box, { value } box)", x, y, tx, ty);
    claim(ty, "value");
    const kind = settle(this);
    tx.value = roundDouble(mapX(this, kind, toInt(x), toInt(y)));
    ty.value = roundDouble(mapY(this, kind, toInt(x), toInt(y)));
  }

  /**
   * The bounds of the rectangle's image. A negative size stays so under a pure translation only.
   *
   * Where a corner's weight is below 1e-6, releases before 6.8 clip with a QPainterPath, which is not
   * ported: those two entries throw there. Later releases count the weight as 1e-6.
   */
  mapRect(rectangle: QRectF): QRectF;
  /** As for a QRectF, rounded. A scaling rounds the corner and the size apart. */
  mapRect(rectangle: QRect): QRect;
  mapRect(rectangle: QRectF | QRect): QRectF | QRect {
    if (isRectF(rectangle)) return mapRectF(this, rectangle);
    if (isRect(rectangle)) return mapRect(this, rectangle);
    refuse("QTransform.mapRect accepts (QRectF) or (QRect)", rectangle);
  }

  /**
   * The rounded images of the four corners, which lie at `x + width` and `y + height`. Up to
   * `TxScale` they start at the image's top left, even where it is mirrored.
   */
  mapToPolygon(rectangle: QRect): QPolygon {
    if (!isRect(rectangle)) refuse("QTransform.mapToPolygon accepts (QRect)", rectangle);
    return mapToPolygon(this, rectangle);
  }

  /** `a * b`: the transform that does `a` first and then `b`, the opposite of QMatrix4x4's order. */
  times(other: QTransform): QTransform;
  /**
   * `t * k`: every element multiplied. If the type was already found to be affine it stays so, and
   * the new `m33` divides nothing.
   */
  times(factor: number): QTransform;
  times(other: QTransform | number): QTransform {
    if (!isTransform(other)) return this.clone().mulAssign(factorFor("times", other));
    // The type comes first: V8 forgets what it knows of a new value at any call that is not inlined.
    const kind = productType(this, other);
    const product = new QTransform();
    multiply(product, this, other, kind);
    return product;
  }

  /** `t / k`: {@link times} the reciprocal. Dividing by zero changes nothing. */
  dividedBy(divisor: number): QTransform {
    return this.clone().divAssign(number("QTransform.dividedBy", divisor));
  }

  /** `t + k`: the number added to all nine elements. */
  plus(term: number): QTransform {
    return this.clone().addAssign(number("QTransform.plus", term));
  }

  /** `t - k`: the number taken from all nine elements. */
  minus(term: number): QTransform {
    return this.clone().subAssign(number("QTransform.minus", term));
  }

  /** `a *= b` and `t *= k`. Returns this transform. */
  mulAssign(other: QTransform | number): this {
    if (isTransform(other)) multiply(this, this, other, productType(this, other));
    else multiplyElements(this, factorFor("mulAssign", other));
    return this;
  }

  /** `t /= k`. Dividing by zero changes nothing. Returns this transform. */
  divAssign(divisor: number): this {
    if (number("QTransform.divAssign", divisor) !== 0) multiplyElements(this, 1 / divisor);
    return this;
  }

  /** `t += k`. Returns this transform. */
  addAssign(term: number): this {
    addToElements(this, number("QTransform.addAssign", term));
    return this;
  }

  /** `t -= k`. Returns this transform. */
  subAssign(term: number): this {
    addToElements(this, -number("QTransform.subAssign", term));
    return this;
  }

  /** `a = b`: copies the elements and the type. Returns this transform. */
  assign(other: QTransform): this {
    if (!isTransform(other)) refuse("QTransform.assign accepts (QTransform)", other);
    copy(this, other);
    return this;
  }

  clone(): QTransform {
    return new QTransform().assign(this);
  }

  /** `a == b`: all nine elements equal, with no tolerance. The type plays no part. */
  equals(other: QTransform): boolean {
    if (!isTransform(other)) refuse("QTransform.equals accepts (QTransform)", other);
    for (let i = 0; i < 9; i++) if (this.m[i] !== other.m[i]) return false;
    return true;
  }

  /** The nine elements, row by row. */
  toTuple(): number[] {
    return this.m.slice();
  }

  /**
   * The elements, the `type` as it was last found, and in `pending` the highest type that later
   * changes may have brought about. So {@link fromJSON} gives a transform with the same results.
   */
  override toJSON(): JsonForm {
    return { ...super.toJSON(), type: this.kind, pending: this.pending };
  }

  /**
   * The text that `qDebug()` prints. Unlike printing in C++, it does not store the type that it
   * finds, so logging a transform changes no later result.
   */
  toString(): string {
    const elements = this.toTuple().map(
      (value, i) => `${Math.floor(i / 3) + 1}${(i % 3) + 1}=${debugNumber(value)}`,
    );
    return `QTransform(type=${kindName(this.clone().type())}, ${elements.join(" ")})`;
  }

  repr(): string {
    return `PySide6.QtGui.QTransform(${fixedNumbers(this.toTuple())})`;
  }
}

export function isTransform(value: unknown): value is QTransform {
  return (value as Named)?.className === "QTransform";
}

/** The form for six numbers. It stands apart to keep the constructor small enough to be inlined. */
// prettier-ignore
function construct(t: QTransform, args: unknown[]): void {
  const { length, 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = args;
  if (
    length === 6 &&
    typeof a === "number" && typeof b === "number" &&
    typeof c === "number" && typeof d === "number" &&
    typeof e === "number" && typeof f === "number"
  ) {
    const { m } = t;
    m[0] = a; m[1] = b;
    m[3] = c; m[4] = d;
    m[6] = e; m[7] = f;
    t.pending = SHEAR;
  } else {
    convert(t, args);
  }
}

/** The constructor's forms for a copy and for all the elements. */
function convert(t: QTransform, args: unknown[]): void {
  if (args.length === 1 && isTransform(args[0])) return copy(t, args[0]);
  const values = args.length === 8 ? [...args, 1] : args;
  if (!areNumbers(values, 9))
    refuse("new QTransform accepts (), (six numbers), (nine numbers) or (QTransform)", ...args);
  setElements(t, values);
}

function twoNumbers(member: string, a: unknown, b: unknown): void {
  if (typeof a !== "number" || typeof b !== "number")
    refuse(`QTransform.${member} accepts (number, number)`, a, b);
}

function factorFor(member: string, value: unknown): number {
  if (typeof value === "number") return value;
  refuse(`QTransform.${member} accepts (QTransform) or (number)`, value);
}

function checkRotation(member: string, angle: unknown, axis: unknown, distance: unknown): void {
  if (typeof angle !== "number" || typeof axis !== "number" || typeof distance !== "number")
    refuse(`QTransform.${member} accepts (angle, axis?, distanceToPlane?)`, angle, axis, distance);
  if (axis !== ZAxis && axis !== YAxis && axis !== XAxis) {
    throw new RangeError(
      `QTransform.${member} accepts Qt.XAxis, Qt.YAxis or Qt.ZAxis as axis; got ${axis}`,
    );
  }
}

function quadFor(member: string, quad: unknown, result: unknown): QPolygonF {
  if (!(isEitherPolygon(quad) || isRectF(quad)) || !isTransform(result))
    refuse(
      `QTransform.${member} accepts a QPolygonF for a quad, and a QTransform last`,
      quad,
      result,
    );
  return isPolygonF(quad) ? quad : new QPolygonF(quad as QPolygon);
}

/** The forms of `map` for anything but a QPointF or a QLineF. */
function mapOther(t: QTransform, a: unknown, b: unknown, tx: unknown, ty: unknown): unknown {
  if (b === undefined) {
    if (isPoint(a)) return mapPoint(t, a);
    if (isLine(a)) return mapLine(t, a);
    if (isPolygonF(a)) return mapPolygonF(t, a);
    if (isPolygon(a)) return mapPolygon(t, a);
    if (isRectF(a)) return mapPolygonF(t, new QPolygonF(a));
  }
  if (typeof a !== "number" || typeof b !== "number" || !isBox(tx) || !isBox(ty)) {
    refuse(
      "QTransform.map accepts one point, line or polygon, (QRectF) or (x, y, { value } box, { value } box)",
      a,
      b,
      tx,
      ty,
    );
  }
  claim(ty, "value");
  const kind = settle(t);
  tx.value = mapX(t, kind, a, b);
  ty.value = mapY(t, kind, a, b);
  return undefined;
}
