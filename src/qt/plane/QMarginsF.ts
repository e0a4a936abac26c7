import { greater, isNullDouble } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugNumbers, fixedNumbers } from "../value/text";
import { QMargins, isMargins } from "./QMargins";
import { closeMargin, roundCoordinate } from "#release";

/**
 * The widths of the four borders of a rectangle, in doubles. As in C++, a QMargins is accepted
 * wherever a QMarginsF is.
 *
 * ```ts
 * import { QMarginsF, QRectF } from "qmath3d";
 *
 * const halfPen = new QMarginsF(1, 1, 1, 1).times(0.5);
 * new QRectF(0, 0, 10, 10).marginsAdded(halfPen); // => QRectF(-0.5,-0.5 11x11)
 * ```
 *
 * @since Qt 5.3
 */
export class QMarginsF extends QtValue {
  /** @internal */
  declare l: number;
  /** @internal */
  declare t: number;
  /** @internal */
  declare r: number;
  /** @internal */
  declare b: number;

  /** No margin on any side. */
  constructor();
  /** From its four sides. */
  constructor(left: number, top: number, right: number, bottom: number);
  /** A copy of either kind of margins. */
  constructor(other: QMarginsF | QMargins);
  constructor(left?: unknown, top?: unknown, right?: unknown, bottom?: unknown, surplus?: unknown) {
    super();
    if (
      typeof left === "number" &&
      typeof top === "number" &&
      typeof right === "number" &&
      typeof bottom === "number" &&
      surplus === undefined
    ) {
      this.l = left;
      this.t = top;
      this.r = right;
      this.b = bottom;
    } else {
      convert(this, arguments.length, left, top, right, bottom, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QMarginsF {
    const [left, top, right, bottom] = fromJsonForm("QMarginsF", 4, json);
    return new QMarginsF(left, top, right, bottom);
  }

  get className(): "QMarginsF" {
    return "QMarginsF";
  }

  /** The left margin. */
  left(): number {
    return this.l;
  }

  /** The top margin. */
  top(): number {
    return this.t;
  }

  /** The right margin. */
  right(): number {
    return this.r;
  }

  /** The bottom margin. */
  bottom(): number {
    return this.b;
  }

  /** Sets the left margin. */
  setLeft(left: number): void {
    this.l = number("QMarginsF.setLeft", left);
  }

  /** Sets the top margin. */
  setTop(top: number): void {
    this.t = number("QMarginsF.setTop", top);
  }

  /** Sets the right margin. */
  setRight(right: number): void {
    this.r = number("QMarginsF.setRight", right);
  }

  /** Sets the bottom margin. */
  setBottom(bottom: number): void {
    this.b = number("QMarginsF.setBottom", bottom);
  }

  /** Whether every side is within 1e-12 of zero. Points and sizes have no such tolerance. */
  isNull(): boolean {
    return (
      isNullDouble(this.l) && isNullDouble(this.t) && isNullDouble(this.r) && isNullDouble(this.b)
    );
  }

  /** `a + b`, side by side. A number is added to every side. */
  plus(other: QMarginsF | QMargins | number): QMarginsF {
    if (typeof other === "number")
      return new QMarginsF(this.l + other, this.t + other, this.r + other, this.b + other);
    if (!isEitherMargins(other))
      refuse("QMarginsF.plus accepts (QMarginsF), (QMargins) or (number)", other);
    return new QMarginsF(this.l + other.l, this.t + other.t, this.r + other.r, this.b + other.b);
  }

  /** `a - b`, side by side. A number is taken from every side. */
  minus(other: QMarginsF | QMargins | number): QMarginsF {
    if (typeof other === "number")
      return new QMarginsF(this.l - other, this.t - other, this.r - other, this.b - other);
    if (!isEitherMargins(other))
      refuse("QMarginsF.minus accepts (QMarginsF), (QMargins) or (number)", other);
    return new QMarginsF(this.l - other.l, this.t - other.t, this.r - other.r, this.b - other.b);
  }

  /** `-a`. Every sign flips, so 0 becomes -0. */
  negated(): QMarginsF {
    return new QMarginsF(-this.l, -this.t, -this.r, -this.b);
  }

  /** `a * k`. */
  times(factor: number): QMarginsF {
    const k = number("QMarginsF.times", factor);
    return new QMarginsF(this.l * k, this.t * k, this.r * k, this.b * k);
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QMarginsF {
    const k = number("QMarginsF.dividedBy", divisor);
    return new QMarginsF(this.l / k, this.t / k, this.r / k, this.b / k);
  }

  /**
   * `a | b`: the greater margin on each side. Against NaN, these margins' number stays.
   *
   * @since Qt 6.0
   */
  united(other: QMarginsF | QMargins): QMarginsF {
    if (!isEitherMargins(other))
      refuse("QMarginsF.united accepts (QMarginsF) or (QMargins)", other);
    return new QMarginsF(
      greater(this.l, other.l),
      greater(this.t, other.t),
      greater(this.r, other.r),
      greater(this.b, other.b),
    );
  }

  /** `a += b`: {@link plus} in place. Returns these margins. */
  addAssign(other: QMarginsF | QMargins | number): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns these margins. */
  subAssign(other: QMarginsF | QMargins | number): this {
    return this.assign(this.minus(other));
  }

  /** `a *= k`: {@link times} in place. Returns these margins. */
  mulAssign(factor: number): this {
    return this.assign(this.times(factor));
  }

  /** `a /= k`: {@link dividedBy} in place. Returns these margins. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** `a = b`: copies the four sides. Returns these margins. */
  assign(other: QMarginsF | QMargins): this {
    if (!isEitherMargins(other))
      refuse("QMarginsF.assign accepts (QMarginsF) or (QMargins)", other);
    this.l = other.l;
    this.t = other.t;
    this.r = other.r;
    this.b = other.b;
    return this;
  }

  clone(): QMarginsF {
    return new QMarginsF(this.l, this.t, this.r, this.b);
  }

  /**
   * `a == b`, which is fuzzy: each side must pass {@link qFuzzyCompare}. From Qt 6.8 on a zero also
   * matches anything up to 1e-12.
   */
  equals(other: QMarginsF | QMargins): boolean {
    if (!isEitherMargins(other))
      refuse("QMarginsF.equals accepts (QMarginsF) or (QMargins)", other);
    return (
      closeMargin(this.l, other.l) &&
      closeMargin(this.t, other.t) &&
      closeMargin(this.r, other.r) &&
      closeMargin(this.b, other.b)
    );
  }

  /** Each side rounded by {@link qRound}. */
  toMargins(): QMargins {
    return new QMargins(
      roundCoordinate(this.l),
      roundCoordinate(this.t),
      roundCoordinate(this.r),
      roundCoordinate(this.b),
    );
  }

  toTuple(): [left: number, top: number, right: number, bottom: number] {
    return [this.l, this.t, this.r, this.b];
  }

  toString(): string {
    return `QMarginsF(${debugNumbers(this.toTuple())})`;
  }

  repr(): string {
    return `PySide6.QtCore.QMarginsF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The constructor's forms other than four numbers. */
function convert(
  margins: QMarginsF,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QMarginsF {
  if (count === 0) return margins.assign(new QMarginsF(0, 0, 0, 0));
  if (count === 1 && isEitherMargins(a)) return margins.assign(a);
  refuse(
    "new QMarginsF accepts (), (left, top, right, bottom), (QMarginsF) or (QMargins)",
    a,
    b,
    c,
    d,
    e,
  );
}

export function isMarginsF(value: unknown): value is QMarginsF {
  return (value as Named)?.className === "QMarginsF";
}

export function isEitherMargins(value: unknown): value is QMargins | QMarginsF {
  return isMarginsF(value) || isMargins(value);
}
