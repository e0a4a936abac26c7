import { refuse } from "../../support/errors";
import { FillStyle } from "./FillStyle";
import { QSGColor } from "./QSGColor";
import { QSValue } from "../value/QSValue";
import { only, outOfRange } from "../value/arguments";
import { isColor, isFill, isNumber } from "../value/guards";

const ACCEPTED = "new QSGFill accepts (), (FillStyle, QSGColor?) or (QSGFill)";

function operand(member: string, value: unknown): QSGFill {
  return only(`QSGFill.${member}`, "QSGFill", isFill, value);
}

/** How an area is painted: a style and a colour. */
export class QSGFill extends QSValue {
  /** {@link FillStyle.Transparent}, under its C++ name. */
  static readonly Transparent: FillStyle.Transparent = FillStyle.Transparent;
  /** {@link FillStyle.Solid}, under its C++ name. */
  static readonly Solid: FillStyle.Solid = FillStyle.Solid;
  /** {@link FillStyle.Half}, under its C++ name. */
  static readonly Half: FillStyle.Half = FillStyle.Half;
  /** {@link FillStyle.Horiz}, under its C++ name. */
  static readonly Horiz: FillStyle.Horiz = FillStyle.Horiz;
  /** {@link FillStyle.Vert}, under its C++ name. */
  static readonly Vert: FillStyle.Vert = FillStyle.Vert;
  /** {@link FillStyle.Cross}, under its C++ name. */
  static readonly Cross: FillStyle.Cross = FillStyle.Cross;
  /** {@link FillStyle.BDiag}, under its C++ name. */
  static readonly BDiag: FillStyle.BDiag = FillStyle.BDiag;
  /** {@link FillStyle.FDiag}, under its C++ name. */
  static readonly FDiag: FillStyle.FDiag = FillStyle.FDiag;
  /** {@link FillStyle.DiagCross}, under its C++ name. */
  static readonly DiagCross: FillStyle.DiagCross = FillStyle.DiagCross;

  /** The pattern. */
  style: FillStyle = FillStyle.Solid;
  /** The colour of the pattern. */
  color: QSGColor = new QSGColor(255, 255, 255);

  /** Solid white, unless a style or colour is given. An unknown style throws a RangeError. */
  constructor(style?: FillStyle, color?: QSGColor);
  /** A copy. */
  constructor(other: QSGFill);
  constructor(...args: unknown[]) {
    super();
    const [style = this.style, color = this.color] = args;
    if (args.length === 1 && isFill(style)) {
      this.assign(style);
      return;
    }
    if (args.length > 2 || !isNumber(style) || !isColor(color)) refuse(ACCEPTED, ...args);
    if (!(style in FillStyle)) outOfRange(ACCEPTED, `${style} is no FillStyle`);
    this.style = style;
    this.color.assign(color);
  }

  /** A fill that paints nothing. Each read gives a new one, so changing it affects no other. */
  static get transparentFill(): QSGFill {
    return new QSGFill(FillStyle.Transparent);
  }

  get className(): "QSGFill" {
    return "QSGFill";
  }

  equals(other: QSGFill): boolean {
    return this.style === operand("equals", other).style && this.color.equals(other.color);
  }

  clone(): QSGFill {
    return new QSGFill(this);
  }

  assign(other: QSGFill): this {
    this.color.assign(operand("assign", other).color);
    this.style = other.style;
    return this;
  }

  toString(): string {
    return `QSGFill(${FillStyle[this.style]}, ${this.color.toString()})`;
  }
}
