import { toInt } from "../../numeric/float";
import { areNumbers, refuse } from "../../support/errors";
import { QSValue } from "../value/QSValue";
import { checkAll, only } from "../value/arguments";
import { isColor, isNumber } from "../value/guards";

function operand(member: string, value: unknown): QSGColor {
  return only(`QSGColor.${member}`, "QSGColor", isColor, value);
}

/**
 * A colour with alpha, each channel from 0 to 255.
 *
 * The constructor and `set` convert as C++ converts an int to `unsigned char`: they cut off any
 * fraction and keep the low eight bits. Writing to a field converts nothing.
 */
export class QSGColor extends QSValue {
  /** Red. */
  r = 0;
  /** Green. */
  g = 0;
  /** Blue. */
  b = 0;
  /** Alpha, where 255 is opaque. */
  a = 255;

  /** Opaque black. */
  constructor();
  /** From its channels. It is opaque if `alpha` is left out. */
  constructor(red: number, green: number, blue: number, alpha?: number);
  /** A copy. */
  constructor(other: QSGColor);
  constructor(...args: unknown[]) {
    super();
    const [red, green, blue, alpha = 255, ...extra] = args;
    const channels = [red, green, blue, alpha, ...extra];
    if (areNumbers(channels, 4)) this.set(channels[0], channels[1], channels[2], channels[3]);
    else if (args.length === 1 && isColor(red)) this.assign(red);
    else if (args.length > 0)
      refuse("new QSGColor accepts (), (red, green, blue, alpha?) or (QSGColor)", ...args);
  }

  get className(): "QSGColor" {
    return "QSGColor";
  }

  /** Sets all four channels, and returns this colour. It is opaque if `alpha` is left out. */
  set(red: number, green: number, blue: number, alpha: number = 255): this {
    checkAll("QSGColor.set accepts (red, green, blue, alpha?)", isNumber, red, green, blue, alpha);
    this.r = toInt(red) & 255;
    this.g = toInt(green) & 255;
    this.b = toInt(blue) & 255;
    this.a = toInt(alpha) & 255;
    return this;
  }

  equals(other: QSGColor): boolean {
    const { r, g, b, a } = operand("equals", other);
    return this.r === r && this.g === g && this.b === b && this.a === a;
  }

  clone(): QSGColor {
    return new QSGColor(this);
  }

  assign(other: QSGColor): this {
    const { r, g, b, a } = operand("assign", other);
    return this.set(r, g, b, a);
  }

  toString(): string {
    return `QSGColor(${this.r}, ${this.g}, ${this.b}, ${this.a})`;
  }
}
