import type { Named } from "../../support/arguments";
import { areNumbers, number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugNumber, fixedNumbers } from "../value/text";
import type { QPoint } from "./QPoint";
import { QPointF, sameCoordinate, isEitherPoint } from "./QPointF";
import { QRect, isRect } from "./QRect";
import { RECT_COMPARES_POINTS, RECT_ROUNDS_SIZE, closeDouble, roundDouble } from "#release";

/**
 * A rectangle of doubles. Unlike a {@link QRect}'s, its right edge is `x + width`. As in C++, a
 * QRect is accepted wherever a QRectF is.
 */
export class QRectF extends QtValue {
  /** @internal */
  xp = 0;
  /** @internal */
  yp = 0;
  /** @internal */
  w = 0;
  /** @internal */
  h = 0;

  /** The null rectangle, of no width or height. */
  constructor();
  /** From its top-left corner and size. */
  constructor(x: number, y: number, width: number, height: number);
  /** From two corners. */
  constructor(topLeft: QPointF | QPoint, bottomRight: QPointF | QPoint);
  /** With the corner and size of either kind of rectangle. */
  constructor(other: QRectF | QRect);
  constructor(...args: unknown[]) {
    super();
    const [a, b] = args;
    if (areNumbers(args, 4)) {
      this.setRect(args[0], args[1], args[2], args[3]);
    } else if (args.length === 2 && isEitherPoint(a) && isEitherPoint(b)) {
      this.setCoords(a.xp, a.yp, b.xp, b.yp);
    } else if (args.length === 1 && isEitherRect(a)) {
      this.assign(a);
    } else if (args.length > 0) {
      refuse(
        "new QRectF accepts (), (x, y, width, height), (QPointF, QPointF), (QRectF) or (QRect)",
        ...args,
      );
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
    const args: unknown[] = [x, y, width, height];
    if (!areNumbers(args, 4)) refuse("QRectF.setRect accepts four numbers", ...args);
    [this.xp, this.yp, this.w, this.h] = args;
  }

  /** Sets all four edges. */
  setCoords(left: number, top: number, right: number, bottom: number): void {
    const args: unknown[] = [left, top, right, bottom];
    if (!areNumbers(args, 4)) refuse("QRectF.setCoords accepts four numbers", ...args);
    this.setRect(left, top, right - left, bottom - top);
  }

  /** `a = b`: copies the corner and size. Returns this rectangle. */
  assign(other: QRectF | QRect): this {
    if (!isEitherRect(other)) refuse("QRectF.assign accepts (QRectF) or (QRect)", other);
    this.setRect(...other.toTuple());
    return this;
  }

  clone(): QRectF {
    return new QRectF(this);
  }

  /**
   * `a == b`, which is fuzzy: corner and size must pass {@link qFuzzyCompare}. In Qt 6 they are
   * compared as points are, so 0 matches up to 1e-12.
   */
  equals(other: QRectF | QRect): boolean {
    if (!isEitherRect(other)) refuse("QRectF.equals accepts (QRectF) or (QRect)", other);
    const [mine, theirs] = [this.toTuple(), other.toTuple()];
    return mine.every((x, i) =>
      (RECT_COMPARES_POINTS ? sameCoordinate : closeDouble)(x, theirs[i]),
    );
  }

  /**
   * The nearest rectangle of integers. Qt 6 rounds the size, and earlier releases the far edges.
   */
  toRect(): QRect {
    const [left, top] = this.topLeft().toPoint();
    const size = (start: number, length: number, rounded: number): number =>
      RECT_ROUNDS_SIZE
        ? roundDouble(length + (start - rounded) / 2)
        : (roundDouble(start + length) - rounded) | 0;
    return new QRect(left, top, size(this.xp, this.w, left), size(this.yp, this.h, top));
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

export function isRectF(value: unknown): value is QRectF {
  return (value as Named)?.className === "QRectF";
}

export function isEitherRect(value: unknown): value is QRect | QRectF {
  return isRect(value) || isRectF(value);
}
