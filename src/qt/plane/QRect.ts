import { toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { areNumbers, number, refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { QPoint, isPoint } from "./QPoint";
import { QRectF } from "./QRectF";

/**
 * A rectangle of 32-bit integers, such as a viewport. Its right and bottom edges are the last
 * column and row inside it, one less than `x + width` and `y + height`. Numbers are converted as
 * for {@link QPoint}.
 */
export class QRect extends QtValue {
  /** @internal */
  x1 = 0;
  /** @internal */
  y1 = 0;
  /** @internal */
  x2 = -1;
  /** @internal */
  y2 = -1;

  /** The null rectangle, of no width or height. */
  constructor();
  /** From its top-left corner and size. */
  constructor(x: number, y: number, width: number, height: number);
  /** From two corners, both of which are inside it. */
  constructor(topLeft: QPoint, bottomRight: QPoint);
  /** A copy. */
  constructor(other: QRect);
  constructor(...args: unknown[]) {
    super();
    const [a, b] = args;
    if (areNumbers(args, 4)) {
      this.setRect(args[0], args[1], args[2], args[3]);
    } else if (args.length === 2 && isPoint(a) && isPoint(b)) {
      this.setCoords(a.xp, a.yp, b.xp, b.yp);
    } else if (args.length === 1 && isRect(a)) {
      this.assign(a);
    } else if (args.length > 0) {
      refuse("new QRect accepts (), (x, y, width, height), (QPoint, QPoint) or (QRect)", ...args);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QRect {
    const [x, y, width, height] = fromIntJsonForm("QRect", 4, json);
    return new QRect(x, y, width, height);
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

  /** Halfway between the edges, cut towards zero: (4, 4) for a 10 by 10 rectangle at the origin. */
  center(): QPoint {
    return new QPoint((this.x1 + this.x2) / 2, (this.y1 + this.y2) / 2);
  }

  /** Whether width and height are both 0. */
  isNull(): boolean {
    return this.width() === 0 && this.height() === 0;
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
    const args: unknown[] = [x, y, width, height];
    if (!areNumbers(args, 4)) refuse("QRect.setRect accepts four numbers", ...args);
    this.setLeft(x);
    this.setTop(y);
    this.setWidth(width);
    this.setHeight(height);
  }

  /** Sets all four edges. */
  setCoords(left: number, top: number, right: number, bottom: number): void {
    const args: unknown[] = [left, top, right, bottom];
    if (!areNumbers(args, 4)) refuse("QRect.setCoords accepts four numbers", ...args);
    [this.x1, this.y1, this.x2, this.y2] = args.map(toInt);
  }

  /** `a = b`: copies the edges. Returns this rectangle. */
  assign(other: QRect): this {
    if (!isRect(other)) refuse("QRect.assign accepts (QRect)", other);
    this.setCoords(other.x1, other.y1, other.x2, other.y2);
    return this;
  }

  clone(): QRect {
    return new QRect(this);
  }

  /** `a == b`: the same edges. */
  equals(other: QRect): boolean {
    if (!isRect(other)) refuse("QRect.equals accepts (QRect)", other);
    return (
      this.x1 === other.x1 && this.y1 === other.y1 && this.x2 === other.x2 && this.y2 === other.y2
    );
  }

  /**
   * The same corner and size in doubles, so `right()` and `bottom()` grow by one.
   *
   * @since Qt 6.4
   */
  toRectF(): QRectF {
    return new QRectF(this);
  }

  toTuple(): [x: number, y: number, width: number, height: number] {
    return [this.x1, this.y1, this.width(), this.height()];
  }

  toString(): string {
    return `QRect(${this.x1},${this.y1} ${this.width()}x${this.height()})`;
  }

  repr(): string {
    return `PySide6.QtCore.QRect(${this.toTuple().join(", ")})`;
  }
}

export function isRect(value: unknown): value is QRect {
  return (value as Named)?.className === "QRect";
}
