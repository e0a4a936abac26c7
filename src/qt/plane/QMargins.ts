import { greater, toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { QMarginsF, isMarginsF } from "./QMarginsF";
import { roundCoordinate } from "#release";

/**
 * The widths of the four borders of a rectangle, in 32-bit integers. Numbers are converted as for
 * {@link QPoint}.
 *
 * ```ts
 * import { QMargins, QRect } from "qmath3d";
 *
 * const frame = new QMargins(5, 20, 5, 5);
 * new QRect(0, 0, 100, 100).marginsRemoved(frame); // => QRect(5,20 90x75)
 * frame.dividedBy(2); // => QMargins(3, 10, 3, 3)
 * frame.dividedByInt(2); // => QMargins(2, 10, 2, 2)
 * ```
 */
export class QMargins extends QtValue {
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
  /** A copy. */
  constructor(other: QMargins);
  constructor(left?: unknown, top?: unknown, right?: unknown, bottom?: unknown, surplus?: unknown) {
    super();
    if (
      typeof left === "number" &&
      typeof top === "number" &&
      typeof right === "number" &&
      typeof bottom === "number" &&
      surplus === undefined
    ) {
      this.l = toInt(left);
      this.t = toInt(top);
      this.r = toInt(right);
      this.b = toInt(bottom);
    } else {
      convert(this, arguments.length, left, top, right, bottom, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QMargins {
    const [left, top, right, bottom] = fromIntJsonForm("QMargins", 4, json);
    return new QMargins(left, top, right, bottom);
  }

  get className(): "QMargins" {
    return "QMargins";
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

  /** Sets the left margin, cutting off any fraction. */
  setLeft(left: number): void {
    this.l = toInt(number("QMargins.setLeft", left));
  }

  /** Sets the top margin, cutting off any fraction. */
  setTop(top: number): void {
    this.t = toInt(number("QMargins.setTop", top));
  }

  /** Sets the right margin, cutting off any fraction. */
  setRight(right: number): void {
    this.r = toInt(number("QMargins.setRight", right));
  }

  /** Sets the bottom margin, cutting off any fraction. */
  setBottom(bottom: number): void {
    this.b = toInt(number("QMargins.setBottom", bottom));
  }

  /** Whether every side is 0. */
  isNull(): boolean {
    return this.l === 0 && this.t === 0 && this.r === 0 && this.b === 0;
  }

  /** `a + b`, side by side, wrapped to 32 bits. A number is cut to an int and added to every side. */
  plus(other: QMargins | number): QMargins;
  /** `a + b` in doubles. */
  plus(other: QMarginsF): QMarginsF;
  plus(other: QMargins | QMarginsF | number): QMargins | QMarginsF {
    if (isMarginsF(other)) return this.toMarginsF().plus(other);
    const m = operand("QMargins.plus", other);
    return new QMargins(
      (this.l + m.l) | 0,
      (this.t + m.t) | 0,
      (this.r + m.r) | 0,
      (this.b + m.b) | 0,
    );
  }

  /** `a - b`, side by side, wrapped to 32 bits. A number is cut to an int and taken from every side. */
  minus(other: QMargins | number): QMargins;
  /** `a - b` in doubles. */
  minus(other: QMarginsF): QMarginsF;
  minus(other: QMargins | QMarginsF | number): QMargins | QMarginsF {
    if (isMarginsF(other)) return this.toMarginsF().minus(other);
    const m = operand("QMargins.minus", other);
    return new QMargins(
      (this.l - m.l) | 0,
      (this.t - m.t) | 0,
      (this.r - m.r) | 0,
      (this.b - m.b) | 0,
    );
  }

  /** `-a`. */
  negated(): QMargins {
    return new QMargins(-this.l, -this.t, -this.r, -this.b);
  }

  /** `a * k` for a double or int `k`. Each product is rounded by {@link qRound}. */
  times(factor: number): QMargins {
    const k = number("QMargins.times", factor);
    return new QMargins(
      roundCoordinate(this.l * k),
      roundCoordinate(this.t * k),
      roundCoordinate(this.r * k),
      roundCoordinate(this.b * k),
    );
  }

  /** `a / k` for a double `k`. Each quotient is rounded by {@link qRound}. See also {@link dividedByInt}. */
  dividedBy(divisor: number): QMargins {
    const k = number("QMargins.dividedBy", divisor);
    return new QMargins(
      roundCoordinate(this.l / k),
      roundCoordinate(this.t / k),
      roundCoordinate(this.r / k),
      roundCoordinate(this.b / k),
    );
  }

  /**
   * `a / k` for an int `k`, as in C++'s `margins / 2`. Each quotient is cut towards zero. A divisor
   * that is cut to 0, which ends a C++ program, throws a RangeError.
   */
  dividedByInt(divisor: number): QMargins {
    const k = toInt(number("QMargins.dividedByInt", divisor));
    if (k === 0)
      throw new RangeError(`QMargins.dividedByInt cannot divide by zero; got ${divisor}`);
    return new QMargins(this.l / k, this.t / k, this.r / k, this.b / k);
  }

  /**
   * `a | b`: the greater margin on each side.
   *
   * @since Qt 6.0
   */
  united(other: QMargins): QMargins;
  /** `a | b` in doubles. */
  united(other: QMarginsF): QMarginsF;
  united(other: QMargins | QMarginsF): QMargins | QMarginsF {
    if (isMarginsF(other)) return this.toMarginsF().united(other);
    if (!isMargins(other)) refuse("QMargins.united accepts (QMargins) or (QMarginsF)", other);
    return new QMargins(
      greater(this.l, other.l),
      greater(this.t, other.t),
      greater(this.r, other.r),
      greater(this.b, other.b),
    );
  }

  /** `a += b`: {@link plus} in place. Returns these margins. */
  addAssign(other: QMargins | number): this {
    return this.assign(this.plus(operand("QMargins.addAssign", other)));
  }

  /** `a -= b`: {@link minus} in place. Returns these margins. */
  subAssign(other: QMargins | number): this {
    return this.assign(this.minus(operand("QMargins.subAssign", other)));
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
  assign(other: QMargins): this {
    if (!isMargins(other)) refuse("QMargins.assign accepts (QMargins)", other);
    this.l = other.l;
    this.t = other.t;
    this.r = other.r;
    this.b = other.b;
    return this;
  }

  clone(): QMargins {
    return new QMargins(this.l, this.t, this.r, this.b);
  }

  /** `a == b`. With a QMarginsF it is that class's fuzzy comparison. */
  equals(other: QMargins | QMarginsF): boolean {
    if (isMargins(other))
      return this.l === other.l && this.t === other.t && this.r === other.r && this.b === other.b;
    if (!isMarginsF(other)) refuse("QMargins.equals accepts (QMargins) or (QMarginsF)", other);
    return this.toMarginsF().equals(other);
  }

  /**
   * The same margins in doubles.
   *
   * @since Qt 6.4
   */
  toMarginsF(): QMarginsF {
    return new QMarginsF(this.l, this.t, this.r, this.b);
  }

  toTuple(): [left: number, top: number, right: number, bottom: number] {
    return [this.l, this.t, this.r, this.b];
  }

  toString(): string {
    return `QMargins(${this.toTuple().join(", ")})`;
  }

  repr(): string {
    return `PySide6.QtCore.${this.toString()}`;
  }
}

/** The constructor's forms other than four numbers. */
function convert(
  margins: QMargins,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QMargins {
  if (count === 0) return margins.assign(new QMargins(0, 0, 0, 0));
  if (count === 1 && isMargins(a)) return margins.assign(a);
  refuse("new QMargins accepts (), (left, top, right, bottom) or (QMargins)", a, b, c, d, e);
}

/** The right side of a sum, where a number stands for that margin on every side. */
function operand(member: string, value: unknown): QMargins {
  if (typeof value === "number") return new QMargins(value, value, value, value);
  return isMargins(value) ? value : refuse(`${member} accepts (QMargins) or (number)`, value);
}

export function isMargins(value: unknown): value is QMargins {
  return (value as Named)?.className === "QMargins";
}
