import { toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { isNumber } from "../value/arguments";
import { QSValue } from "../value/QSValue";

/**
 * A colour with alpha, each channel from 0 to 255.
 *
 * ```ts
 * import { QSGColor, toQString } from "qmath3d/kmatplot";
 *
 * const orange = new QSGColor(255, 128, 0);
 * orange.a; // => 255
 * toQString(orange); // => #ff8000ff
 * ```
 *
 * The constructor and `set` convert as C++ converts an int to `unsigned char`: they cut off any
 * fraction and keep the low eight bits. Writing to a field converts nothing.
 */
export class QSGColor extends QSValue {
  /** Red. */
  declare r: number;
  /** Green. */
  declare g: number;
  /** Blue. */
  declare b: number;
  /** Alpha, where 255 is opaque. */
  declare a: number;

  /** Opaque black. */
  constructor();
  /** From its channels. It is opaque if `alpha` is left out. */
  constructor(red: number, green: number, blue: number, alpha?: number);
  /** A copy. */
  constructor(other: QSGColor);
  constructor(red?: unknown, green?: unknown, blue?: unknown, alpha?: unknown, surplus?: unknown) {
    super();
    const opacity = alpha === undefined ? 255 : alpha;
    if (
      isNumber(red) &&
      isNumber(green) &&
      isNumber(blue) &&
      isNumber(opacity) &&
      surplus === undefined
    ) {
      this.r = channel(red);
      this.g = channel(green);
      this.b = channel(blue);
      this.a = channel(opacity);
    } else if (arguments.length === 0) {
      this.set(0, 0, 0, 255);
    } else if (arguments.length === 1 && isColor(red)) {
      this.assign(red);
    } else {
      refuse(
        "new QSGColor accepts (), (red, green, blue, alpha?) or (QSGColor)",
        red,
        green,
        blue,
        alpha,
        surplus,
      );
    }
  }

  get className(): "QSGColor" {
    return "QSGColor";
  }

  /** Sets all four channels, and returns this colour. It is opaque if `alpha` is left out. */
  set(red: number, green: number, blue: number, alpha: number = 255): this {
    if (!isNumber(red) || !isNumber(green) || !isNumber(blue) || !isNumber(alpha))
      refuse("QSGColor.set accepts (red, green, blue, alpha?)", red, green, blue, alpha);
    this.r = channel(red);
    this.g = channel(green);
    this.b = channel(blue);
    this.a = channel(alpha);
    return this;
  }

  equals(other: QSGColor): boolean {
    if (!isColor(other)) refuse("QSGColor.equals accepts (QSGColor)", other);
    return this.r === other.r && this.g === other.g && this.b === other.b && this.a === other.a;
  }

  clone(): QSGColor {
    return new QSGColor(this.r, this.g, this.b, this.a);
  }

  assign(other: QSGColor): this {
    if (!isColor(other)) refuse("QSGColor.assign accepts (QSGColor)", other);
    return this.set(other.r, other.g, other.b, other.a);
  }

  toString(): string {
    return `QSGColor(${this.r}, ${this.g}, ${this.b}, ${this.a})`;
  }
}

export function isColor(value: unknown): value is QSGColor {
  return (value as Named)?.className === "QSGColor";
}

/** As C++ converts an int to `unsigned char`. */
export function channel(value: number): number {
  return toInt(value) & 255;
}
