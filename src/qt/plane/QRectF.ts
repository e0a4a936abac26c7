import { toInt } from "../../numeric/float";
import type { Box, Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugNumber, fixedNumbers } from "../value/text";
import { fillBoxes, fourNumbers, offsetF, pointF } from "./arguments";
import type { QMargins } from "./QMargins";
import { isEitherMargins, type QMarginsF } from "./QMarginsF";
import type { QPoint } from "./QPoint";
import { QPointF, isEitherPoint, isPointF } from "./QPointF";
import { QRect, isRect, widened, withEdges, withIntSize } from "./QRect";
import type { QSize } from "./QSize";
import { QSizeF, isEitherSize } from "./QSizeF";
import { holdsPoint, holdsRect, intersect, overlap, unite } from "./rectFAreas";
import { closeExtent, roundCoordinate, roundExtent } from "#release";

/**
 * A rectangle of doubles. Unlike a {@link QRect}'s, its right edge is `x + width`. As in C++, a
 * QRect is accepted wherever a QRectF is.
 *
 * ```ts
 * import { QPointF, QRectF } from "qmath3d";
 *
 * const band = new QRectF(new QPointF(8, 6.5), new QPointF(2.25, 1)).normalized();
 * band; // => QRectF(2.25,1 5.75x5.5)
 * band.contains(8, 6.5); // => true
 * band.toAlignedRect(); // => QRect(2,1 6x6)
 * ```
 */
export class QRectF extends QtValue {
  /** @internal */
  declare xp: number;
  /** @internal */
  declare yp: number;
  /** @internal */
  declare w: number;
  /** @internal */
  declare h: number;

  /** The null rectangle, of no width or height. */
  constructor();
  /** From its top-left corner and size. */
  constructor(x: number, y: number, width: number, height: number);
  /** From its top-left corner and size. */
  constructor(topLeft: QPointF | QPoint, size: QSizeF | QSize);
  /** From two corners. */
  constructor(topLeft: QPointF | QPoint, bottomRight: QPointF | QPoint);
  /** With the corner and size of either kind of rectangle. */
  constructor(other: QRectF | QRect);
  constructor(x?: unknown, y?: unknown, width?: unknown, height?: unknown, surplus?: unknown) {
    super();
    // The last comes first, so that V8 drops the whole test where two points are given.
    if (
      typeof height === "number" &&
      typeof width === "number" &&
      typeof y === "number" &&
      typeof x === "number" &&
      surplus === undefined
    ) {
      this.xp = x;
      this.yp = y;
      this.w = width;
      this.h = height;
    } else {
      // eslint-disable-next-line prefer-rest-params -- the shortest call, which V8 may inline for nothing
      construct(this, arguments);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QRectF {
    const [x, y, width, height] = fromJsonForm("QRectF", 4, json);
    return new QRectF(x, y, width, height);
  }

  get className(): "QRectF" {
    return "QRectF";
  }

  /** The left edge. */
  x(): number {
    return this.xp;
  }

  /** The top edge. */
  y(): number {
    return this.yp;
  }

  /** The width. It may be negative. */
  width(): number {
    return this.w;
  }

  /** The height. It may be negative. */
  height(): number {
    return this.h;
  }

  /** Width and height together. */
  size(): QSizeF {
    return new QSizeF(this.w, this.h);
  }

  /** The same as {@link x}. */
  left(): number {
    return this.xp;
  }

  /** The same as {@link y}. */
  top(): number {
    return this.yp;
  }

  /** `x + width`. */
  right(): number {
    return this.xp + this.w;
  }

  /** `y + height`. */
  bottom(): number {
    return this.yp + this.h;
  }

  /** The corner at `left()`, `top()`. */
  topLeft(): QPointF {
    return new QPointF(this.left(), this.top());
  }

  /** The corner at `right()`, `top()`. */
  topRight(): QPointF {
    return new QPointF(this.right(), this.top());
  }

  /** The corner at `left()`, `bottom()`. */
  bottomLeft(): QPointF {
    return new QPointF(this.left(), this.bottom());
  }

  /** The corner at `right()`, `bottom()`. */
  bottomRight(): QPointF {
    return new QPointF(this.right(), this.bottom());
  }

  /** The corner plus half the size. */
  center(): QPointF {
    return new QPointF(this.xp + this.w / 2, this.yp + this.h / 2);
  }

  /** Whether width and height are both zero. */
  isNull(): boolean {
    return this.w === 0 && this.h === 0;
  }

  /** Whether width or height is zero or less. A NaN size is neither empty nor valid. */
  isEmpty(): boolean {
    return this.w <= 0 || this.h <= 0;
  }

  /** Whether width and height are both above zero. */
  isValid(): boolean {
    return this.w > 0 && this.h > 0;
  }

  /** Moves the left edge and leaves the right one, up to rounding, so the width changes. */
  setLeft(left: number): void {
    const shift = number("QRectF.setLeft", left) - this.xp;
    this.xp += shift;
    this.w -= shift;
  }

  /** Moves the top edge and leaves the bottom one, up to rounding, so the height changes. */
  setTop(top: number): void {
    const shift = number("QRectF.setTop", top) - this.yp;
    this.yp += shift;
    this.h -= shift;
  }

  /** Moves the right edge by changing the width. */
  setRight(right: number): void {
    this.w = number("QRectF.setRight", right) - this.xp;
  }

  /** Moves the bottom edge by changing the height. */
  setBottom(bottom: number): void {
    this.h = number("QRectF.setBottom", bottom) - this.yp;
  }

  /** The same as {@link setLeft}. */
  setX(x: number): void {
    this.setLeft(number("QRectF.setX", x));
  }

  /** The same as {@link setTop}. */
  setY(y: number): void {
    this.setTop(number("QRectF.setY", y));
  }

  /** Sets the width. The left edge stays. */
  setWidth(width: number): void {
    this.w = number("QRectF.setWidth", width);
  }

  /** Sets the height. The top edge stays. */
  setHeight(height: number): void {
    this.h = number("QRectF.setHeight", height);
  }

  /** Sets the top-left corner and the size. */
  setRect(x: number, y: number, width: number, height: number): void {
    fourNumbers("QRectF.setRect", x, y, width, height);
    this.xp = x;
    this.yp = y;
    this.w = width;
    this.h = height;
  }

  /** Sets all four edges. */
  setCoords(left: number, top: number, right: number, bottom: number): void {
    fourNumbers("QRectF.setCoords", left, top, right, bottom);
    this.setRect(left, top, right - left, bottom - top);
  }

  /** {@link setLeft} and {@link setTop}, so the size changes. */
  setTopLeft(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.setTopLeft", position);
    this.setLeft(xp);
    this.setTop(yp);
  }

  /** {@link setRight} and {@link setTop}, so the size changes. */
  setTopRight(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.setTopRight", position);
    this.setRight(xp);
    this.setTop(yp);
  }

  /** {@link setLeft} and {@link setBottom}, so the size changes. */
  setBottomLeft(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.setBottomLeft", position);
    this.setLeft(xp);
    this.setBottom(yp);
  }

  /** {@link setRight} and {@link setBottom}, so the size changes. */
  setBottomRight(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.setBottomRight", position);
    this.setRight(xp);
    this.setBottom(yp);
  }

  /** Sets width and height. The top-left corner stays. */
  setSize(size: QSizeF | QSize): void {
    if (!isEitherSize(size)) refuse("QRectF.setSize accepts (QSizeF) or (QSize)", size);
    this.setWidth(size.wd);
    this.setHeight(size.ht);
  }

  /** Moves the whole rectangle so that `left()` is this. The size stays. */
  moveLeft(left: number): void {
    this.xp = number("QRectF.moveLeft", left);
  }

  /** Moves the whole rectangle so that `top()` is this. The size stays. */
  moveTop(top: number): void {
    this.yp = number("QRectF.moveTop", top);
  }

  /** Moves the whole rectangle so that `right()` is this, up to rounding. The size stays. */
  moveRight(right: number): void {
    this.xp = number("QRectF.moveRight", right) - this.w;
  }

  /** Moves the whole rectangle so that `bottom()` is this, up to rounding. The size stays. */
  moveBottom(bottom: number): void {
    this.yp = number("QRectF.moveBottom", bottom) - this.h;
  }

  /** {@link moveLeft} and {@link moveTop}. The size stays. */
  moveTopLeft(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.moveTopLeft", position);
    this.moveLeft(xp);
    this.moveTop(yp);
  }

  /** {@link moveRight} and {@link moveTop}. The size stays. */
  moveTopRight(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.moveTopRight", position);
    this.moveRight(xp);
    this.moveTop(yp);
  }

  /** {@link moveLeft} and {@link moveBottom}. The size stays. */
  moveBottomLeft(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.moveBottomLeft", position);
    this.moveLeft(xp);
    this.moveBottom(yp);
  }

  /** {@link moveRight} and {@link moveBottom}. The size stays. */
  moveBottomRight(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.moveBottomRight", position);
    this.moveRight(xp);
    this.moveBottom(yp);
  }

  /**
   * Moves the whole rectangle so that its center is here, up to rounding.
   */
  moveCenter(position: QPointF | QPoint): void {
    const { xp, yp } = pointF("QRectF.moveCenter", position);
    this.xp = xp - this.w / 2;
    this.yp = yp - this.h / 2;
  }

  /** The same as {@link moveTopLeft}. */
  moveTo(x: number, y: number): void;
  /** The same as {@link moveTopLeft}. */
  moveTo(position: QPointF | QPoint): void;
  moveTo(a: unknown, b?: unknown): void {
    this.moveTopLeft(offsetF("QRectF.moveTo", a, b));
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPointF | QPoint): void;
  translate(a: unknown, b?: unknown): void {
    const { xp, yp } = offsetF("QRectF.translate", a, b);
    this.xp += xp;
    this.yp += yp;
  }

  /** The rectangle of the same size, moved by an offset. */
  translated(dx: number, dy: number): QRectF;
  /** The same, for an offset that is a point. */
  translated(offset: QPointF | QPoint): QRectF;
  translated(a: unknown, b?: unknown): QRectF {
    const { xp, yp } = offsetF("QRectF.translated", a, b);
    return new QRectF(this.xp + xp, this.yp + yp, this.w, this.h);
  }

  /**
   * The rectangle with the same top-left corner, and width and height exchanged.
   *
   * @since Qt 5.7
   */
  transposed(): QRectF {
    return new QRectF(this.xp, this.yp, this.h, this.w);
  }

  /**
   * Adds these to the left, top, right and bottom edges. The last bit of the size can differ from
   * that of {@link adjusted}, which sums in another order.
   */
  adjust(dx1: number, dy1: number, dx2: number, dy2: number): void {
    fourNumbers("QRectF.adjust", dx1, dy1, dx2, dy2);
    this.xp += dx1;
    this.yp += dy1;
    this.w += dx2 - dx1;
    this.h += dy2 - dy1;
  }

  /** The rectangle with these added to its left, top, right and bottom edges. */
  adjusted(dx1: number, dy1: number, dx2: number, dy2: number): QRectF {
    fourNumbers("QRectF.adjusted", dx1, dy1, dx2, dy2);
    return new QRectF(this.xp + dx1, this.yp + dy1, this.w + dx2 - dx1, this.h + dy2 - dy1);
  }

  /**
   * The rectangle grown by the margins.
   *
   * @since Qt 5.3
   */
  marginsAdded(margins: QMarginsF | QMargins): QRectF {
    if (!isEitherMargins(margins))
      refuse("QRectF.marginsAdded, plus and addAssign accept (QMarginsF) or (QMargins)", margins);
    const { l, t, r, b } = margins;
    return new QRectF(this.xp - l, this.yp - t, this.w + l + r, this.h + t + b);
  }

  /**
   * The rectangle shrunk by the margins. Its size may become negative.
   *
   * @since Qt 5.3
   */
  marginsRemoved(margins: QMarginsF | QMargins): QRectF {
    if (!isEitherMargins(margins))
      refuse(
        "QRectF.marginsRemoved, minus and subAssign accept (QMarginsF) or (QMargins)",
        margins,
      );
    const { l, t, r, b } = margins;
    return new QRectF(this.xp + l, this.yp + t, this.w - l - r, this.h - t - b);
  }

  /** `a + margins`: the same as {@link marginsAdded}. */
  plus(margins: QMarginsF | QMargins): QRectF {
    return this.marginsAdded(margins);
  }

  /** `a - margins`: the same as {@link marginsRemoved}. */
  minus(margins: QMarginsF | QMargins): QRectF {
    return this.marginsRemoved(margins);
  }

  /** The same area, with no negative width or height. */
  normalized(): QRectF {
    let { xp, yp, w, h } = this;
    if (w < 0) {
      xp += w;
      w = -w;
    }
    if (h < 0) {
      yp += h;
      h = -h;
    }
    return new QRectF(xp, yp, w, h);
  }

  /**
   * Whether a point is inside or on an edge, the right and bottom ones included. A negative size
   * counts as {@link normalized}. A rectangle with no width or no height contains nothing, and a NaN
   * coordinate is inside any other.
   */
  contains(point: QPointF | QPoint): boolean;
  /** The same, for a point's coordinates. */
  contains(x: number, y: number): boolean;
  /** Whether another rectangle lies inside it. Neither may lack width or height. */
  contains(rectangle: QRectF | QRect): boolean;
  contains(a: unknown, b?: unknown): boolean {
    if (b === undefined && isEitherPoint(a)) return holdsPoint(this, a.xp, a.yp);
    if (typeof a === "number" && typeof b === "number") return holdsPoint(this, a, b);
    if (b !== undefined || !isEitherRect(a))
      refuse("QRectF.contains accepts (QPointF), (number, number) or (QRectF)", a, b);
    return holdsRect(this, rectF("QRectF.contains", a));
  }

  /** Whether they share some area. Touching is not enough, and neither may lack width or height. */
  intersects(other: QRectF | QRect): boolean {
    return overlap(this, rectF("QRectF.intersects", other));
  }

  /** `a & b`: the area that they share, normalized, or the null rectangle at the origin. */
  intersected(other: QRectF | QRect): QRectF {
    return intersect(new QRectF(0, 0, 0, 0), this, rectF("QRectF.intersected", other));
  }

  /**
   * `a | b`: the smallest rectangle around both, normalized. If one {@link isNull}, it is the other
   * as it stands; one that is merely empty still counts.
   */
  united(other: QRectF | QRect): QRectF {
    return unite(new QRectF(0, 0, 0, 0), this, rectF("QRectF.united", other));
  }

  /** `a &= b`: {@link intersected} in place. Returns this rectangle. */
  andAssign(other: QRectF | QRect): this {
    return intersect(this, this, rectF("QRectF.andAssign", other));
  }

  /** `a |= b`: {@link united} in place. Returns this rectangle. */
  orAssign(other: QRectF | QRect): this {
    return unite(this, this, rectF("QRectF.orAssign", other));
  }

  /** `a += margins`: {@link marginsAdded} in place. Returns this rectangle. */
  addAssign(margins: QMarginsF | QMargins): this {
    return this.assign(this.marginsAdded(margins));
  }

  /** `a -= margins`: {@link marginsRemoved} in place. Returns this rectangle. */
  subAssign(margins: QMarginsF | QMargins): this {
    return this.assign(this.marginsRemoved(margins));
  }

  /** Writes x, y, width and height to four boxes. */
  getRect(x: Box<number>, y: Box<number>, width: Box<number>, height: Box<number>): void {
    fillBoxes("QRectF.getRect", [x, y, width, height], this.toTuple());
  }

  /** Writes the four edges to four boxes. */
  getCoords(left: Box<number>, top: Box<number>, right: Box<number>, bottom: Box<number>): void {
    fillBoxes(
      "QRectF.getCoords",
      [left, top, right, bottom],
      [this.left(), this.top(), this.right(), this.bottom()],
    );
  }

  /** `a = b`: copies the corner and size. Returns this rectangle. */
  assign(other: QRectF | QRect): this {
    const { xp, yp, w, h } = rectF("QRectF.assign", other);
    this.xp = xp;
    this.yp = yp;
    this.w = w;
    this.h = h;
    return this;
  }

  clone(): QRectF {
    return new QRectF(this.xp, this.yp, this.w, this.h);
  }

  /**
   * `a == b`, which is fuzzy: corner and size must pass {@link qFuzzyCompare}. In Qt 6 they are
   * compared as points are, so 0 matches up to 1e-12.
   */
  equals(other: QRectF | QRect): boolean {
    const { xp, yp, w, h } = isRect(other) ? withIntSize(other) : rectF("QRectF.equals", other);
    return (
      closeExtent(this.xp, xp) &&
      closeExtent(this.yp, yp) &&
      closeExtent(this.w, w) &&
      closeExtent(this.h, h)
    );
  }

  /**
   * The nearest rectangle of integers. The corner is rounded by {@link qRound}. Qt 6 then rounds the
   * size with half of the corner's error, Qt 5.12 and 5.15 the far edges, and older ones the size alone.
   */
  toRect(): QRect {
    const { xp, yp, w, h } = this;
    return new QRect(
      roundCoordinate(xp),
      roundCoordinate(yp),
      roundExtent(xp, w),
      roundExtent(yp, h),
    );
  }

  /** The smallest rectangle of integers that covers it, if its size is not negative. */
  toAlignedRect(): QRect {
    const { xp, yp, w, h } = this;
    return withEdges(
      toInt(Math.floor(xp)),
      toInt(Math.floor(yp)),
      toInt(Math.ceil(xp + w)) - 1,
      toInt(Math.ceil(yp + h)) - 1,
    );
  }

  toTuple(): [x: number, y: number, width: number, height: number] {
    return [this.xp, this.yp, this.w, this.h];
  }

  toString(): string {
    const [x, y, width, height] = this.toTuple().map(debugNumber);
    return `QRectF(${x},${y} ${width}x${height})`;
  }

  repr(): string {
    return `PySide6.QtCore.QRectF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The form for two QPointF. It stands apart to keep the constructor small enough to be inlined. */
function construct(made: QRectF, args: ArrayLike<unknown>): void {
  const { length, 0: a, 1: b } = args;
  if (length === 2 && isPointF(a) && isPointF(b)) {
    made.xp = a.xp;
    made.yp = a.yp;
    made.w = b.xp - a.xp;
    made.h = b.yp - a.yp;
  } else {
    convert(made, args);
  }
}

/** The constructor's forms other than four numbers or two QPointF. */
function convert(made: QRectF, args: ArrayLike<unknown>): QRectF {
  const { length: count, 0: a, 1: b, 2: c, 3: d, 4: e } = args;
  if (count === 2 && isEitherPoint(a) && isEitherPoint(b))
    return made.assign(new QRectF(a.xp, a.yp, b.xp - a.xp, b.yp - a.yp));
  if (count === 2 && isEitherPoint(a) && isEitherSize(b))
    return made.assign(new QRectF(a.xp, a.yp, b.wd, b.ht));
  if (count === 1 && isEitherRect(a)) return made.assign(a);
  if (count === 0) return made.assign(new QRectF(0, 0, 0, 0));
  refuse(
    "new QRectF accepts (), (x, y, width, height), (QPointF, QPointF), (QPointF, QSizeF), (QRectF) or (QRect)",
    a,
    b,
    c,
    d,
    e,
  );
}

/** The QRectF that C++ would make of the only argument of `member`. It may be the argument itself. */
export function rectF(member: string, value: unknown): QRectF {
  if (isRectF(value)) return value;
  return isRect(value) ? widened(value) : refuse(`${member} accepts (QRectF) or (QRect)`, value);
}

export function isRectF(value: unknown): value is QRectF {
  return (value as Named)?.className === "QRectF";
}

export function isEitherRect(value: unknown): value is QRect | QRectF {
  return isRectF(value) || isRect(value);
}
