import { greater, lesser } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { IgnoreAspectRatio, KeepAspectRatio } from "../value/enums";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugNumbers, fixedNumbers } from "../value/text";
import { aspectRatioMode } from "./arguments";
import type { QMargins } from "./QMargins";
import { isEitherMargins, type QMarginsF } from "./QMarginsF";
import { QSize, isSize } from "./QSize";
import { closeExtent, isZero, roundCoordinate } from "#release";

/**
 * A width and a height in doubles. As in C++, a QSize is accepted wherever a QSizeF is.
 *
 * ```ts
 * import { QSizeF, Qt } from "qmath3d";
 *
 * const picture = new QSizeF(16, 9);
 * picture.scaled(100, 100, Qt.KeepAspectRatio); // => QSizeF(100, 56.25)
 * ```
 */
export class QSizeF extends QtValue {
  /** @internal */
  declare wd: number;
  /** @internal */
  declare ht: number;

  /** The invalid size, -1 by -1. */
  constructor();
  /** From its width and height. */
  constructor(width: number, height: number);
  /** A copy of either kind of size. */
  constructor(other: QSizeF | QSize);
  constructor(width?: unknown, height?: unknown, surplus?: unknown) {
    super();
    if (typeof width === "number" && typeof height === "number" && surplus === undefined) {
      this.wd = width;
      this.ht = height;
    } else {
      convert(this, arguments.length, width, height, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QSizeF {
    const [width, height] = fromJsonForm("QSizeF", 2, json);
    return new QSizeF(width, height);
  }

  get className(): "QSizeF" {
    return "QSizeF";
  }

  /** The width. It may be negative. */
  width(): number {
    return this.wd;
  }

  /** The height. It may be negative. */
  height(): number {
    return this.ht;
  }

  /** Sets the width. */
  setWidth(width: number): void {
    this.wd = number("QSizeF.setWidth", width);
  }

  /** Sets the height. */
  setHeight(height: number): void {
    this.ht = number("QSizeF.setHeight", height);
  }

  /** Whether width and height are both exactly zero. The default size is not null. */
  isNull(): boolean {
    return isZero(this.wd) && isZero(this.ht);
  }

  /** Whether width or height is zero or less. NaN is neither empty nor valid. */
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
  transposed(): QSizeF {
    return new QSizeF(this.ht, this.wd);
  }

  /** {@link scaled} in place. */
  scale(width: number, height: number, mode: number): void;
  /** {@link scaled} in place. */
  scale(size: QSizeF | QSize, mode: number): void;
  scale(a: unknown, b: unknown, c?: unknown): void {
    this.assign(scaledAsAsked("QSizeF.scale", this, a, b, c));
  }

  /**
   * The size of this shape that just fits inside the given one (`Qt.KeepAspectRatio`) or just covers
   * it (`Qt.KeepAspectRatioByExpanding`). With
   * `Qt.IgnoreAspectRatio`, or if a side of this size is zero, it is the given size. Any other mode
   * throws a RangeError.
   *
   * @since Qt 5.0
   */
  scaled(width: number, height: number, mode: number): QSizeF;
  /**
   * The same, for a size.
   *
   * @since Qt 5.0
   */
  scaled(size: QSizeF | QSize, mode: number): QSizeF;
  scaled(a: unknown, b: unknown, c?: unknown): QSizeF {
    return scaledAsAsked("QSizeF.scaled", this, a, b, c);
  }

  /** The greater width and the greater height. Against NaN, this size's number stays. */
  expandedTo(other: QSizeF | QSize): QSizeF {
    if (!isEitherSize(other)) refuse("QSizeF.expandedTo accepts (QSizeF) or (QSize)", other);
    return new QSizeF(greater(this.wd, other.wd), greater(this.ht, other.ht));
  }

  /** The lesser width and the lesser height. Against NaN, the other size's number is taken. */
  boundedTo(other: QSizeF | QSize): QSizeF {
    if (!isEitherSize(other)) refuse("QSizeF.boundedTo accepts (QSizeF) or (QSize)", other);
    return new QSizeF(lesser(this.wd, other.wd), lesser(this.ht, other.ht));
  }

  /**
   * The size with the margins added on all four sides.
   *
   * @since Qt 5.14
   */
  grownBy(margins: QMarginsF | QMargins): QSizeF {
    if (!isEitherMargins(margins))
      refuse("QSizeF.grownBy accepts (QMarginsF) or (QMargins)", margins);
    return new QSizeF(this.wd + margins.l + margins.r, this.ht + margins.t + margins.b);
  }

  /**
   * The size with the margins taken off all four sides. It may become negative.
   *
   * @since Qt 5.14
   */
  shrunkBy(margins: QMarginsF | QMargins): QSizeF {
    if (!isEitherMargins(margins))
      refuse("QSizeF.shrunkBy accepts (QMarginsF) or (QMargins)", margins);
    return new QSizeF(this.wd - margins.l - margins.r, this.ht - margins.t - margins.b);
  }

  /** `a + b`. */
  plus(other: QSizeF | QSize): QSizeF {
    if (!isEitherSize(other)) refuse("QSizeF.plus accepts (QSizeF) or (QSize)", other);
    return new QSizeF(this.wd + other.wd, this.ht + other.ht);
  }

  /** `a - b`. */
  minus(other: QSizeF | QSize): QSizeF {
    if (!isEitherSize(other)) refuse("QSizeF.minus accepts (QSizeF) or (QSize)", other);
    return new QSizeF(this.wd - other.wd, this.ht - other.ht);
  }

  /** `a * k`. */
  times(factor: number): QSizeF {
    const k = number("QSizeF.times", factor);
    return new QSizeF(this.wd * k, this.ht * k);
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QSizeF {
    const k = number("QSizeF.dividedBy", divisor);
    return new QSizeF(this.wd / k, this.ht / k);
  }

  /** `a += b`. Returns this size. */
  addAssign(other: QSizeF | QSize): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`. Returns this size. */
  subAssign(other: QSizeF | QSize): this {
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
  assign(other: QSizeF | QSize): this {
    if (!isEitherSize(other)) refuse("QSizeF.assign accepts (QSizeF) or (QSize)", other);
    this.wd = other.wd;
    this.ht = other.ht;
    return this;
  }

  clone(): QSizeF {
    return new QSizeF(this.wd, this.ht);
  }

  /**
   * `a == b`, which is fuzzy: both pairs must pass {@link qFuzzyCompare}. In Qt 6 a zero also matches
   * anything up to 1e-12.
   */
  equals(other: QSizeF | QSize): boolean {
    if (!isEitherSize(other)) refuse("QSizeF.equals accepts (QSizeF) or (QSize)", other);
    return closeExtent(this.wd, other.wd) && closeExtent(this.ht, other.ht);
  }

  /** Width and height rounded by {@link qRound}. */
  toSize(): QSize {
    return new QSize(roundCoordinate(this.wd), roundCoordinate(this.ht));
  }

  toTuple(): [width: number, height: number] {
    return [this.wd, this.ht];
  }

  toString(): string {
    return `QSizeF(${debugNumbers(this.toTuple())})`;
  }

  repr(): string {
    return `PySide6.QtCore.QSizeF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The constructor's forms other than two numbers. */
function convert(size: QSizeF, count: number, a: unknown, b: unknown, c: unknown): QSizeF {
  if (count === 0) return size.assign(new QSizeF(-1, -1));
  if (count === 1 && isEitherSize(a)) return size.assign(a);
  refuse("new QSizeF accepts (), (number, number), (QSizeF) or (QSize)", a, b, c);
}

function scaledAsAsked(member: string, size: QSizeF, a: unknown, b: unknown, c: unknown): QSizeF {
  if (typeof a === "number" && typeof b === "number")
    return fitted(size, a, b, aspectRatioMode(member, c));
  if (isEitherSize(a) && c === undefined)
    return fitted(size, a.wd, a.ht, aspectRatioMode(member, b));
  refuse(`${member} accepts (width, height, mode) or (QSizeF, mode)`, a, b, c);
}

function fitted({ wd, ht }: QSizeF, width: number, height: number, mode: number): QSizeF {
  if (mode !== IgnoreAspectRatio && !isZero(wd) && !isZero(ht)) {
    const atFullHeight = (height * wd) / ht;
    if (mode === KeepAspectRatio ? atFullHeight <= width : atFullHeight >= width)
      width = atFullHeight;
    else height = (width * ht) / wd;
  }
  return new QSizeF(width, height);
}

export function isSizeF(value: unknown): value is QSizeF {
  return (value as Named)?.className === "QSizeF";
}

export function isEitherSize(value: unknown): value is QSize | QSizeF {
  return isSizeF(value) || isSize(value);
}
