import { greater, lesser, toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { IgnoreAspectRatio, KeepAspectRatio } from "../value/enums";
import { fromIntJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { aspectRatioMode } from "./arguments";
import { isMargins, type QMargins } from "./QMargins";
import { QSizeF, isSizeF } from "./QSizeF";
import { roundCoordinate } from "#release";

/**
 * A width and a height in 32-bit integers. Numbers are converted as for {@link QPoint}.
 *
 * ```ts
 * import { QSize, Qt } from "qmath3d";
 *
 * const picture = new QSize(1920, 1080);
 * picture.scaled(100, 100, Qt.KeepAspectRatio); // => QSize(100, 56)
 * new QSize().isValid(); // => false
 * ```
 */
export class QSize extends QtValue {
  /** @internal */
  declare wd: number;
  /** @internal */
  declare ht: number;

  /** The invalid size, -1 by -1. */
  constructor();
  /** From its width and height. */
  constructor(width: number, height: number);
  /** A copy. */
  constructor(other: QSize);
  constructor(width?: unknown, height?: unknown, surplus?: unknown) {
    super();
    if (typeof width === "number" && typeof height === "number" && surplus === undefined) {
      this.wd = toInt(width);
      this.ht = toInt(height);
    } else {
      convert(this, arguments.length, width, height, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QSize {
    const [width, height] = fromIntJsonForm("QSize", 2, json);
    return new QSize(width, height);
  }

  get className(): "QSize" {
    return "QSize";
  }

  /** The width. It may be negative. */
  width(): number {
    return this.wd;
  }

  /** The height. It may be negative. */
  height(): number {
    return this.ht;
  }

  /** Sets the width, cutting off any fraction. */
  setWidth(width: number): void {
    this.wd = toInt(number("QSize.setWidth", width));
  }

  /** Sets the height, cutting off any fraction. */
  setHeight(height: number): void {
    this.ht = toInt(number("QSize.setHeight", height));
  }

  /** Whether width and height are both 0. The default size is not null. */
  isNull(): boolean {
    return this.wd === 0 && this.ht === 0;
  }

  /** Whether width or height is zero or less. */
  isEmpty(): boolean {
    return this.wd <= 0 || this.ht <= 0;
  }

  /** Whether width and height are both zero or more. Unlike a rectangle, a valid size can be empty. */
  isValid(): boolean {
    return this.wd >= 0 && this.ht >= 0;
  }

  /** Exchanges width and height. */
  transpose(): void {
    this.assign(this.transposed());
  }

  /**
   * The size with width and height exchanged.
   *
   * @since Qt 5.0
   */
  transposed(): QSize {
    return new QSize(this.ht, this.wd);
  }

  /** {@link scaled} in place. */
  scale(width: number, height: number, mode: number): void;
  /** {@link scaled} in place. */
  scale(size: QSize, mode: number): void;
  scale(a: unknown, b: unknown, c?: unknown): void {
    this.assign(scaledAsAsked("QSize.scale", this, a, b, c));
  }

  /**
   * The size of this shape that just fits inside the given one (`Qt.KeepAspectRatio`) or just covers
   * it (`Qt.KeepAspectRatioByExpanding`). The side that is computed is cut, not rounded. With
   * `Qt.IgnoreAspectRatio`, or if a side of this size is zero, it is the given size. Any other mode
   * throws a RangeError.
   *
   * @since Qt 5.0
   */
  scaled(width: number, height: number, mode: number): QSize;
  /**
   * The same, for a size.
   *
   * @since Qt 5.0
   */
  scaled(size: QSize, mode: number): QSize;
  scaled(a: unknown, b: unknown, c?: unknown): QSize {
    return scaledAsAsked("QSize.scaled", this, a, b, c);
  }

  /** The greater width and the greater height. */
  expandedTo(other: QSize): QSize {
    if (!isSize(other)) refuse("QSize.expandedTo accepts (QSize)", other);
    return new QSize(greater(this.wd, other.wd), greater(this.ht, other.ht));
  }

  /** The lesser width and the lesser height. */
  boundedTo(other: QSize): QSize {
    if (!isSize(other)) refuse("QSize.boundedTo accepts (QSize)", other);
    return new QSize(lesser(this.wd, other.wd), lesser(this.ht, other.ht));
  }

  /**
   * The size with the margins added on all four sides.
   *
   * @since Qt 5.14
   */
  grownBy(margins: QMargins): QSize {
    if (!isMargins(margins)) refuse("QSize.grownBy accepts (QMargins)", margins);
    return new QSize((this.wd + margins.l + margins.r) | 0, (this.ht + margins.t + margins.b) | 0);
  }

  /**
   * The size with the margins taken off all four sides. It may become negative.
   *
   * @since Qt 5.14
   */
  shrunkBy(margins: QMargins): QSize {
    if (!isMargins(margins)) refuse("QSize.shrunkBy accepts (QMargins)", margins);
    return new QSize((this.wd - margins.l - margins.r) | 0, (this.ht - margins.t - margins.b) | 0);
  }

  /** `a + b`, wrapped to 32 bits. */
  plus(other: QSize): QSize;
  /** `a + b` in doubles. */
  plus(other: QSizeF): QSizeF;
  plus(other: QSize | QSizeF): QSize | QSizeF {
    if (isSize(other)) return new QSize((this.wd + other.wd) | 0, (this.ht + other.ht) | 0);
    if (!isSizeF(other)) refuse("QSize.plus accepts (QSize) or (QSizeF)", other);
    return new QSizeF(this.wd + other.wd, this.ht + other.ht);
  }

  /** `a - b`, wrapped to 32 bits. */
  minus(other: QSize): QSize;
  /** `a - b` in doubles. */
  minus(other: QSizeF): QSizeF;
  minus(other: QSize | QSizeF): QSize | QSizeF {
    if (isSize(other)) return new QSize((this.wd - other.wd) | 0, (this.ht - other.ht) | 0);
    if (!isSizeF(other)) refuse("QSize.minus accepts (QSize) or (QSizeF)", other);
    return new QSizeF(this.wd - other.wd, this.ht - other.ht);
  }

  /** `a * k`. Each product is rounded by {@link qRound}. */
  times(factor: number): QSize {
    const k = number("QSize.times", factor);
    return new QSize(roundCoordinate(this.wd * k), roundCoordinate(this.ht * k));
  }

  /** `a / k`. Each quotient is rounded by {@link qRound}, not cut. */
  dividedBy(divisor: number): QSize {
    const k = number("QSize.dividedBy", divisor);
    return new QSize(roundCoordinate(this.wd / k), roundCoordinate(this.ht / k));
  }

  /** `a += b`. Returns this size. */
  addAssign(other: QSize): this {
    if (!isSize(other)) refuse("QSize.addAssign accepts (QSize)", other);
    return this.assign(this.plus(other));
  }

  /** `a -= b`. Returns this size. */
  subAssign(other: QSize): this {
    if (!isSize(other)) refuse("QSize.subAssign accepts (QSize)", other);
    return this.assign(this.minus(other));
  }

  /** `a *= k`: {@link times} in place. Returns this size. */
  mulAssign(factor: number): this {
    return this.assign(this.times(factor));
  }

  /** `a /= k`: {@link dividedBy} in place. Returns this size. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** `a = b`: copies width and height. Returns this size. */
  assign(other: QSize): this {
    if (!isSize(other)) refuse("QSize.assign accepts (QSize)", other);
    this.wd = other.wd;
    this.ht = other.ht;
    return this;
  }

  clone(): QSize {
    return new QSize(this.wd, this.ht);
  }

  /** `a == b`. With a QSizeF it is that class's fuzzy comparison. */
  equals(other: QSize | QSizeF): boolean {
    if (isSize(other)) return this.wd === other.wd && this.ht === other.ht;
    if (!isSizeF(other)) refuse("QSize.equals accepts (QSize) or (QSizeF)", other);
    return this.toSizeF().equals(other);
  }

  /**
   * The same size in doubles.
   *
   * @since Qt 6.4
   */
  toSizeF(): QSizeF {
    return new QSizeF(this.wd, this.ht);
  }

  toTuple(): [width: number, height: number] {
    return [this.wd, this.ht];
  }

  toString(): string {
    return `QSize(${this.wd}, ${this.ht})`;
  }

  repr(): string {
    return `PySide6.QtCore.${this.toString()}`;
  }
}

/** The constructor's forms other than two numbers. */
function convert(size: QSize, count: number, a: unknown, b: unknown, c: unknown): QSize {
  if (count === 0) return size.assign(new QSize(-1, -1));
  if (count === 1 && isSize(a)) return size.assign(a);
  refuse("new QSize accepts (), (number, number) or (QSize)", a, b, c);
}

function scaledAsAsked(member: string, size: QSize, a: unknown, b: unknown, c: unknown): QSize {
  if (typeof a === "number" && typeof b === "number")
    return fitted(size, toInt(a), toInt(b), aspectRatioMode(member, c));
  if (isSize(a) && c === undefined) return fitted(size, a.wd, a.ht, aspectRatioMode(member, b));
  refuse(`${member} accepts (width, height, mode) or (QSize, mode)`, a, b, c);
}

function fitted({ wd, ht }: QSize, width: number, height: number, mode: number): QSize {
  if (mode !== IgnoreAspectRatio && wd !== 0 && ht !== 0) {
    const atFullHeight = proportion(height, wd, ht);
    if (mode === KeepAspectRatio ? atFullHeight <= width : atFullHeight >= width)
      width = low32(atFullHeight);
    else height = low32(proportion(width, ht, wd));
  }
  return new QSize(width, height);
}

/** `a * b / c` in 64-bit integers. It is a bigint where a double cannot hold the product. */
function proportion(a: number, b: number, c: number): number | bigint {
  const product = a * b;
  return Math.abs(product) <= Number.MAX_SAFE_INTEGER
    ? Math.trunc(product / c)
    : bigProportion(a, b, c);
}

function bigProportion(a: number, b: number, c: number): bigint {
  return (BigInt(a) * BigInt(b)) / BigInt(c);
}

function low32(value: number | bigint): number {
  return typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
}

export function isSize(value: unknown): value is QSize {
  return (value as Named)?.className === "QSize";
}
