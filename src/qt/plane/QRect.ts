import { greater, lesser, toInt } from "../../numeric/float";
import type { Box, Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { fillBoxes, fourNumbers, offset, point } from "./arguments";
import { isMargins, type QMargins } from "./QMargins";
import { isMarginsF, type QMarginsF } from "./QMarginsF";
import { QPoint, isPoint } from "./QPoint";
import { QRectF, isRectF } from "./QRectF";
import { QSize, isSize } from "./QSize";
import { holdsPoint, holdsRect, intersection, normalized, overlap, union } from "./rectAreas";
import { RECT_TEXT_SAYS_OVERSIZED, rectExtent, rectMiddle, shownExtent } from "#release";

/**
 * A rectangle of 32-bit integers, such as a viewport. Its right and bottom edges are the last
 * column and row inside it, one less than `x + width` and `y + height`. Numbers are converted as
 * for {@link QPoint}, and edges wrap round at 32 bits.
 *
 * ```ts
 * import { QPoint, QRect } from "qmath3d";
 *
 * const view = new QRect(0, 0, 640, 480);
 * view.right(); // => 639
 * view.contains(new QPoint(640, 0)); // => false
 * view.intersected(new QRect(600, -10, 100, 100)); // => QRect(600,0 40x90)
 * ```
 */
export class QRect extends QtValue {
  /** @internal */
  declare x1: number;
  /** @internal */
  declare y1: number;
  /** @internal */
  declare x2: number;
  /** @internal */
  declare y2: number;

  /** The null rectangle, of no width or height. */
  constructor();
  /** From its top-left corner and size. */
  constructor(x: number, y: number, width: number, height: number);
  /** From its top-left corner and size. */
  constructor(topLeft: QPoint, size: QSize);
  /** From two corners, both of which are inside it. */
  constructor(topLeft: QPoint, bottomRight: QPoint);
  /** A copy. */
  constructor(other: QRect);
  constructor(x?: unknown, y?: unknown, width?: unknown, height?: unknown, surplus?: unknown) {
    super();
    // The last comes first, so that V8 drops the whole test where two points are given.
    if (
      typeof height === "number" &&
      typeof width === "number" &&
      typeof y === "number" &&
      typeof x === "number" &&
      surplus === undefined &&
      x === (x | 0) &&
      y === (y | 0) &&
      width === (width | 0) &&
      height === (height | 0)
    ) {
      this.x1 = x | 0;
      this.y1 = y | 0;
      this.x2 = (x + width - 1) | 0;
      this.y2 = (y + height - 1) | 0;
    } else {
      construct(this, arguments.length, x, y, width, height, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QRect {
    const [x, y, width, height] = fromIntJsonForm("QRect", 4, json);
    return new QRect(x, y, width, height);
  }

  /**
   * The smallest rectangle that contains both points, whichever way round they lie.
   *
   * @since Qt 6.0
   */
  static span(p1: QPoint, p2: QPoint): QRect {
    if (!isPoint(p1) || !isPoint(p2)) refuse("QRect.span accepts (QPoint, QPoint)", p1, p2);
    return withEdges(
      lesser(p1.xp, p2.xp),
      lesser(p1.yp, p2.yp),
      greater(p1.xp, p2.xp),
      greater(p1.yp, p2.yp),
    );
  }

  get className(): "QRect" {
    return "QRect";
  }

  /** The left edge. */
  x(): number {
    return this.x1;
  }

  /** The top edge. */
  y(): number {
    return this.y1;
  }

  /** The number of columns. It may be negative. */
  width(): number {
    return (this.x2 - this.x1 + 1) | 0;
  }

  /** The number of rows. It may be negative. */
  height(): number {
    return (this.y2 - this.y1 + 1) | 0;
  }

  /** Width and height together. */
  size(): QSize {
    return new QSize(this.width(), this.height());
  }

  /** The first column. */
  left(): number {
    return this.x1;
  }

  /** The first row. */
  top(): number {
    return this.y1;
  }

  /** The last column: `x + width - 1`. */
  right(): number {
    return this.x2;
  }

  /** The last row: `y + height - 1`. */
  bottom(): number {
    return this.y2;
  }

  /** The corner at `left()`, `top()`. */
  topLeft(): QPoint {
    return new QPoint(this.left(), this.top());
  }

  /** The corner at `right()`, `top()`. */
  topRight(): QPoint {
    return new QPoint(this.right(), this.top());
  }

  /** The corner at `left()`, `bottom()`. */
  bottomLeft(): QPoint {
    return new QPoint(this.left(), this.bottom());
  }

  /** The corner at `right()`, `bottom()`. */
  bottomRight(): QPoint {
    return new QPoint(this.right(), this.bottom());
  }

  /**
   * Halfway between the edges, cut towards zero: (4, 4) for a 10 by 10 rectangle at the origin. In Qt
   * 4.8 the sum of the edges can overflow.
   */
  center(): QPoint {
    return new QPoint(rectMiddle(this.x1, this.x2), rectMiddle(this.y1, this.y2));
  }

  /** Whether width and height are both 0. */
  isNull(): boolean {
    return ((this.x2 - this.x1 + 1) | (this.y2 - this.y1 + 1)) === 0;
  }

  /** Whether the left edge is past the right one, or the top past the bottom. */
  isEmpty(): boolean {
    return this.x1 > this.x2 || this.y1 > this.y2;
  }

  /** The opposite of {@link isEmpty}. */
  isValid(): boolean {
    return !this.isEmpty();
  }

  /** Moves the left edge and leaves the opposite one, so the size changes. */
  setLeft(left: number): void {
    this.x1 = toInt(number("QRect.setLeft", left));
  }

  /** Moves the top edge and leaves the opposite one, so the size changes. */
  setTop(top: number): void {
    this.y1 = toInt(number("QRect.setTop", top));
  }

  /** Moves the right edge and leaves the opposite one, so the size changes. */
  setRight(right: number): void {
    this.x2 = toInt(number("QRect.setRight", right));
  }

  /** Moves the bottom edge and leaves the opposite one, so the size changes. */
  setBottom(bottom: number): void {
    this.y2 = toInt(number("QRect.setBottom", bottom));
  }

  /** The same as {@link setLeft}. */
  setX(x: number): void {
    this.setLeft(number("QRect.setX", x));
  }

  /** The same as {@link setTop}. */
  setY(y: number): void {
    this.setTop(number("QRect.setY", y));
  }

  /** Sets the width by moving the right edge. */
  setWidth(width: number): void {
    this.x2 = (this.x1 + toInt(number("QRect.setWidth", width)) - 1) | 0;
  }

  /** Sets the height by moving the bottom edge. */
  setHeight(height: number): void {
    this.y2 = (this.y1 + toInt(number("QRect.setHeight", height)) - 1) | 0;
  }

  /** Sets the top-left corner and the size. */
  setRect(x: number, y: number, width: number, height: number): void {
    fourNumbers("QRect.setRect", x, y, width, height);
    this.setLeft(x);
    this.setTop(y);
    this.setWidth(width);
    this.setHeight(height);
  }

  /** Sets all four edges. */
  setCoords(left: number, top: number, right: number, bottom: number): void {
    fourNumbers("QRect.setCoords", left, top, right, bottom);
    this.x1 = toInt(left);
    this.y1 = toInt(top);
    this.x2 = toInt(right);
    this.y2 = toInt(bottom);
  }

  /** {@link setLeft} and {@link setTop}, so the size changes. */
  setTopLeft(position: QPoint): void {
    const { xp, yp } = point("QRect.setTopLeft", position);
    this.setLeft(xp);
    this.setTop(yp);
  }

  /** {@link setRight} and {@link setTop}, so the size changes. */
  setTopRight(position: QPoint): void {
    const { xp, yp } = point("QRect.setTopRight", position);
    this.setRight(xp);
    this.setTop(yp);
  }

  /** {@link setLeft} and {@link setBottom}, so the size changes. */
  setBottomLeft(position: QPoint): void {
    const { xp, yp } = point("QRect.setBottomLeft", position);
    this.setLeft(xp);
    this.setBottom(yp);
  }

  /** {@link setRight} and {@link setBottom}, so the size changes. */
  setBottomRight(position: QPoint): void {
    const { xp, yp } = point("QRect.setBottomRight", position);
    this.setRight(xp);
    this.setBottom(yp);
  }

  /** Sets width and height. The top-left corner stays. */
  setSize(size: QSize): void {
    if (!isSize(size)) refuse("QRect.setSize accepts (QSize)", size);
    this.setWidth(size.wd);
    this.setHeight(size.ht);
  }

  /** Moves the whole rectangle so that `left()` is this. The size stays. */
  moveLeft(left: number): void {
    shift(this, (toInt(number("QRect.moveLeft", left)) - this.x1) | 0, 0);
  }

  /** Moves the whole rectangle so that `top()` is this. The size stays. */
  moveTop(top: number): void {
    shift(this, 0, (toInt(number("QRect.moveTop", top)) - this.y1) | 0);
  }

  /** Moves the whole rectangle so that `right()` is this. The size stays. */
  moveRight(right: number): void {
    shift(this, (toInt(number("QRect.moveRight", right)) - this.x2) | 0, 0);
  }

  /** Moves the whole rectangle so that `bottom()` is this. The size stays. */
  moveBottom(bottom: number): void {
    shift(this, 0, (toInt(number("QRect.moveBottom", bottom)) - this.y2) | 0);
  }

  /** {@link moveLeft} and {@link moveTop}. The size stays. */
  moveTopLeft(position: QPoint): void {
    const { xp, yp } = point("QRect.moveTopLeft", position);
    this.moveLeft(xp);
    this.moveTop(yp);
  }

  /** {@link moveRight} and {@link moveTop}. The size stays. */
  moveTopRight(position: QPoint): void {
    const { xp, yp } = point("QRect.moveTopRight", position);
    this.moveRight(xp);
    this.moveTop(yp);
  }

  /** {@link moveLeft} and {@link moveBottom}. The size stays. */
  moveBottomLeft(position: QPoint): void {
    const { xp, yp } = point("QRect.moveBottomLeft", position);
    this.moveLeft(xp);
    this.moveBottom(yp);
  }

  /** {@link moveRight} and {@link moveBottom}. The size stays. */
  moveBottomRight(position: QPoint): void {
    const { xp, yp } = point("QRect.moveBottomRight", position);
    this.moveRight(xp);
    this.moveBottom(yp);
  }

  /**
   * Moves the whole rectangle so that its center is here. With an even size and a negative
   * coordinate, {@link center} then gives one more, because it cuts towards zero.
   */
  moveCenter(position: QPoint): void {
    const { xp, yp } = point("QRect.moveCenter", position);
    this.moveLeft((xp - ((((this.x2 - this.x1) | 0) / 2) | 0)) | 0);
    this.moveTop((yp - ((((this.y2 - this.y1) | 0) / 2) | 0)) | 0);
  }

  /** The same as {@link moveTopLeft}. */
  moveTo(x: number, y: number): void;
  /** The same as {@link moveTopLeft}. */
  moveTo(position: QPoint): void;
  moveTo(a: unknown, b?: unknown): void {
    this.moveTopLeft(offset("QRect.moveTo", a, b));
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPoint): void;
  translate(a: unknown, b?: unknown): void {
    const { xp, yp } = offset("QRect.translate", a, b);
    shift(this, xp, yp);
  }

  /** The rectangle of the same size, moved by an offset. */
  translated(dx: number, dy: number): QRect;
  /** The same, for an offset that is a point. */
  translated(offset: QPoint): QRect;
  translated(a: unknown, b?: unknown): QRect {
    const { xp, yp } = offset("QRect.translated", a, b);
    return withEdges(this.x1 + xp, this.y1 + yp, this.x2 + xp, this.y2 + yp);
  }

  /**
   * The rectangle with the same top-left corner, and width and height exchanged.
   *
   * @since Qt 5.7
   */
  transposed(): QRect {
    return new QRect(this.x1, this.y1, this.height(), this.width());
  }

  /** {@link adjusted} in place. */
  adjust(dx1: number, dy1: number, dx2: number, dy2: number): void {
    this.assign(this.adjusted(dx1, dy1, dx2, dy2));
  }

  /** The rectangle with these added to its left, top, right and bottom edges. */
  adjusted(dx1: number, dy1: number, dx2: number, dy2: number): QRect {
    fourNumbers("QRect.adjust or adjusted", dx1, dy1, dx2, dy2);
    return withEdges(
      this.x1 + toInt(dx1),
      this.y1 + toInt(dy1),
      this.x2 + toInt(dx2),
      this.y2 + toInt(dy2),
    );
  }

  /**
   * The rectangle grown by the margins.
   *
   * @since Qt 5.1
   */
  marginsAdded(margins: QMargins): QRect {
    if (!isMargins(margins))
      refuse("QRect.marginsAdded, plus and addAssign accept (QMargins)", margins);
    const { l, t, r, b } = margins;
    return withEdges(this.x1 - l, this.y1 - t, this.x2 + r, this.y2 + b);
  }

  /**
   * The rectangle shrunk by the margins. Its size may become negative.
   *
   * @since Qt 5.1
   */
  marginsRemoved(margins: QMargins): QRect {
    if (!isMargins(margins))
      refuse("QRect.marginsRemoved, minus and subAssign accept (QMargins)", margins);
    const { l, t, r, b } = margins;
    return withEdges(this.x1 + l, this.y1 + t, this.x2 - r, this.y2 - b);
  }

  /** `a + margins`: the same as {@link marginsAdded}. */
  plus(margins: QMargins): QRect;
  /** `a + margins` in doubles. */
  plus(margins: QMarginsF): QRectF;
  plus(margins: QMargins | QMarginsF): QRect | QRectF {
    return isMarginsF(margins) ? this.toRectF().plus(margins) : this.marginsAdded(margins);
  }

  /** `a - margins`: the same as {@link marginsRemoved}. */
  minus(margins: QMargins): QRect;
  /** `a - margins` in doubles. */
  minus(margins: QMarginsF): QRectF;
  minus(margins: QMargins | QMarginsF): QRect | QRectF {
    return isMarginsF(margins) ? this.toRectF().minus(margins) : this.marginsRemoved(margins);
  }

  /**
   * The rectangle with no negative width or height. In Qt 6 a width of -3 becomes 3. Before it the
   * two edges just change places, which makes it 5. `contains`, `intersects`, `intersected` and
   * `united` treat a negative size the same way.
   */
  normalized(): QRect {
    return normalized(this);
  }

  /** Whether a point is inside. If `proper`, the first and last columns and rows do not count. */
  contains(point: QPoint, proper?: boolean): boolean;
  /** The same, for a point's coordinates. */
  contains(x: number, y: number, proper?: boolean): boolean;
  /**
   * Whether another rectangle lies inside it and, if `proper`, shares no edge with it. Neither may be
   * null.
   */
  contains(rectangle: QRect, proper?: boolean): boolean;
  contains(a: unknown, b?: unknown, c?: unknown): boolean {
    if (c === undefined && isFlag(b)) {
      if (isPoint(a)) return holdsPoint(this, a.xp, a.yp, b === true);
      if (isRect(a)) return holdsRect(this, a, b === true);
    } else if (typeof a === "number" && typeof b === "number" && isFlag(c)) {
      return holdsPoint(this, toInt(a), toInt(b), c === true);
    }
    refuse(
      "QRect.contains accepts (QPoint, proper?), (x, y, proper?) or (QRect, proper?)",
      a,
      b,
      c,
    );
  }

  /** Whether they share a point. A null rectangle intersects nothing, but a merely empty one can. */
  intersects(other: QRect): boolean {
    return overlap(this, rect("QRect.intersects", other));
  }

  /** `a & b`: the points that they share, or the null rectangle at the origin. */
  intersected(other: QRect): QRect {
    return intersection(this, rect("QRect.intersected", other));
  }

  /**
   * `a | b`: the smallest rectangle around both. If one {@link isNull}, it is the other as it
   * stands; one that is merely empty still counts.
   */
  united(other: QRect): QRect {
    return union(this, rect("QRect.united", other));
  }

  /** `a &= b`: {@link intersected} in place. Returns this rectangle. */
  andAssign(other: QRect): this {
    return this.assign(this.intersected(other));
  }

  /** `a |= b`: {@link united} in place. Returns this rectangle. */
  orAssign(other: QRect): this {
    return this.assign(this.united(other));
  }

  /** `a += margins`: {@link marginsAdded} in place. Returns this rectangle. */
  addAssign(margins: QMargins): this {
    return this.assign(this.marginsAdded(margins));
  }

  /** `a -= margins`: {@link marginsRemoved} in place. Returns this rectangle. */
  subAssign(margins: QMargins): this {
    return this.assign(this.marginsRemoved(margins));
  }

  /** Writes x, y, width and height to four boxes. */
  getRect(x: Box<number>, y: Box<number>, width: Box<number>, height: Box<number>): void {
    fillBoxes("QRect.getRect", [x, y, width, height], this.toTuple());
  }

  /** Writes the four edges to four boxes. */
  getCoords(left: Box<number>, top: Box<number>, right: Box<number>, bottom: Box<number>): void {
    fillBoxes(
      "QRect.getCoords",
      [left, top, right, bottom],
      [this.left(), this.top(), this.right(), this.bottom()],
    );
  }

  /** `a = b`: copies the edges. Returns this rectangle. */
  assign(other: QRect): this {
    if (!isRect(other)) refuse("QRect.assign accepts (QRect)", other);
    this.x1 = other.x1;
    this.y1 = other.y1;
    this.x2 = other.x2;
    this.y2 = other.y2;
    return this;
  }

  clone(): QRect {
    return withEdges(this.x1, this.y1, this.x2, this.y2);
  }

  /** `a == b`: the same edges. */
  equals(other: QRect): boolean;
  /** `a == b`. With a QRectF it is that class's fuzzy comparison. */
  equals(other: QRect | QRectF): boolean;
  equals(other: QRect | QRectF): boolean {
    if (isRect(other))
      return (
        this.x1 === other.x1 && this.y1 === other.y1 && this.x2 === other.x2 && this.y2 === other.y2
      );
    if (!isRectF(other)) refuse("QRect.equals accepts (QRect) or (QRectF)", other);
    return withIntSize(this).equals(other);
  }

  /**
   * The same corner and size in doubles, so `right()` and `bottom()` grow by one. From Qt 6.10 a size that does
   * not fit an int is kept, where {@link width} wraps round.
   *
   * @since Qt 6.4
   */
  toRectF(): QRectF {
    return widened(this);
  }

  toTuple(): [x: number, y: number, width: number, height: number] {
    return [this.x1, this.y1, this.width(), this.height()];
  }

  /**
   * The text that `qDebug()` prints. From Qt 6.9 it has the size in 64 bits, and from 6.10 it marks
   * one above any int.
   */
  toString(): string {
    const width = shownExtent(this.x1, this.x2);
    const height = shownExtent(this.y1, this.y2);
    const fits = !RECT_TEXT_SAYS_OVERSIZED || Math.max(width, height) <= 2147483647;
    return `QRect(${this.x1},${this.y1} ${width}x${height}${fits ? "" : " (oversized)"})`;
  }

  repr(): string {
    return `PySide6.QtCore.QRect(${this.toTuple().join(", ")})`;
  }
}

/** The form for two points. It stands apart to keep the constructor small enough to be inlined. */
function construct(
  made: QRect,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): void {
  if (count === 2 && isPoint(a) && isPoint(b)) setEdges(made, a.xp, a.yp, b.xp, b.yp);
  else convert(made, count, a, b, c, d, e);
}

/** The constructor's forms other than four ints. */
function convert(
  made: QRect,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QRect {
  if (
    typeof a === "number" &&
    typeof b === "number" &&
    typeof c === "number" &&
    typeof d === "number" &&
    e === undefined
  )
    return made.assign(new QRect(toInt(a), toInt(b), toInt(c), toInt(d)));
  if (count === 2 && isPoint(a) && isSize(b)) return made.assign(new QRect(a.xp, a.yp, b.wd, b.ht));
  if (count === 1 && isRect(a)) return made.assign(a);
  if (count === 0) return made.assign(new QRect(0, 0, 0, 0));
  refuse(
    "new QRect accepts (), (x, y, width, height), (QPoint, QPoint), (QPoint, QSize) or (QRect)",
    a,
    b,
    c,
    d,
    e,
  );
}

/** The rectangle with these edges, which are whole numbers and are wrapped to 32 bits. */
export function withEdges(x1: number, y1: number, x2: number, y2: number): QRect {
  return setEdges(new QRect(0, 0, 0, 0), x1 | 0, y1 | 0, x2 | 0, y2 | 0);
}

/** Every edge must be an int. */
function setEdges(made: QRect, x1: number, y1: number, x2: number, y2: number): QRect {
  made.x1 = x1;
  made.y1 = y1;
  made.x2 = x2;
  made.y2 = y2;
  return made;
}

/** C++'s conversion to a QRectF, by this entry's release. */
export function widened({ x1, y1, x2, y2 }: QRect): QRectF {
  return new QRectF(x1, y1, rectExtent(x1, x2), rectExtent(y1, y2));
}

/** The QRectF that `==` compares in its place. In every release, the size has wrapped round. */
export function withIntSize(whole: QRect): QRectF {
  return new QRectF(whole.x1, whole.y1, whole.width(), whole.height());
}

function shift(moved: QRect, dx: number, dy: number): void {
  moved.x1 = (moved.x1 + dx) | 0;
  moved.y1 = (moved.y1 + dy) | 0;
  moved.x2 = (moved.x2 + dx) | 0;
  moved.y2 = (moved.y2 + dy) | 0;
}

function isFlag(value: unknown): boolean {
  return value === undefined || typeof value === "boolean";
}

function rect(member: string, value: unknown): QRect {
  return isRect(value) ? value : refuse(`${member} accepts (QRect)`, value);
}

export function isRect(value: unknown): value is QRect {
  return (value as Named)?.className === "QRect";
}
