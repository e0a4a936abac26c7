import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { refuseReadOnlyView } from "../../support/writing";
import { isNumber, outOfRange } from "../value/arguments";
import { nearestChannel } from "../value/numbers";
import { QSValue } from "../value/QSValue";
import { FillStyle } from "./FillStyle";
import { QSGColor, isColor } from "./QSGColor";

const ACCEPTED = "new QSGFill accepts (), (FillStyle, QSGColor?) or (QSGFill)";

/**
 * How an area is painted: a style and a colour.
 *
 * ```ts
 * import { QSGColor, QSGFill, toQString } from "qmath3d/kmatplot";
 *
 * toQString(new QSGFill()); // => Solid #ffffffff
 * toQString(new QSGFill(QSGFill.Cross, new QSGColor(255, 0, 0))); // => Cross #ff0000ff
 * ```
 */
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
  declare style: FillStyle;
  /** The colour of the pattern. */
  declare color: QSGColor;

  /** Solid white, unless a style or colour is given. An unknown style throws a RangeError. */
  constructor(style?: FillStyle, color?: QSGColor);
  /** A copy. */
  constructor(other: QSGFill);
  constructor(style: unknown = FillStyle.Solid, color?: unknown, surplus?: unknown) {
    super();
    if (isNumber(style) && (color === undefined || isColor(color)) && surplus === undefined) {
      if (!(style in FillStyle)) outOfRange(ACCEPTED, `${style} is no FillStyle`);
      this.style = style;
      this.color = color === undefined ? new QSGColor(255, 255, 255, 255) : copyOf(color);
    } else if (isFill(style) && arguments.length === 1) {
      this.style = style.style;
      this.color = copyOf(style.color);
    } else {
      refuse(ACCEPTED, style, color, surplus);
    }
  }

  /** A fill that paints nothing. Each read gives a new one, so changing it affects no other. */
  static get transparentFill(): QSGFill {
    return new QSGFill(FillStyle.Transparent);
  }

  get className(): "QSGFill" {
    return "QSGFill";
  }

  equals(other: QSGFill): boolean {
    if (!isFill(other)) refuse("QSGFill.equals accepts (QSGFill)", other);
    return this.style === other.style && this.color.equals(other.color);
  }

  clone(): QSGFill {
    return new QSGFill(this);
  }

  assign(other: QSGFill): this {
    if (!isFill(other)) refuse("QSGFill.assign accepts (QSGFill)", other);
    restyled(this, other.style).assign(other.color);
    return this;
  }

  toString(): string {
    return `QSGFill(${FillStyle[this.style]}, ${this.color.toString()})`;
  }
}

/** Sets the style, which a frozen or read-only fill refuses, and gives the colour to be changed. */
export function restyled(fill: QSGFill, style: FillStyle): QSGColor {
  refuseReadOnlyView(fill);
  fill.style = style;
  return fill.color;
}

export function isFill(value: unknown): value is QSGFill {
  return (value as Named)?.className === "QSGFill";
}

/** Unlike `clone`, it gives this build's class for a colour of any build. */
function copyOf({ r, g, b, a }: QSGColor): QSGColor {
  return new QSGColor(r, g, b, a);
}

/** Makes `out` the fill a fraction `t` of the way between two, in the style of the nearer. */
export function mixFills(out: QSGFill, from: QSGFill, to: QSGFill, t: number): QSGFill {
  const s = 1 - t;
  const first = from.color;
  const last = to.color;
  const color = restyled(out, t > s ? to.style : from.style);
  color.r = nearestChannel(s * first.r + t * last.r);
  color.g = nearestChannel(s * first.g + t * last.g);
  color.b = nearestChannel(s * first.b + t * last.b);
  color.a = nearestChannel(s * first.a + t * last.a);
  return out;
}
