import { index, refuse } from "../../support/errors";
import { mixFills } from "../shading/blending";
import { FillStyle } from "./FillStyle";
import { GradientType } from "./GradientType";
import { QSGColor } from "./QSGColor";
import { QSGFill } from "./QSGFill";
import { QSValue } from "../value/QSValue";
import { only, outOfRange } from "../value/arguments";
import { isFill, isGradient, isNumber } from "../value/guards";

const ACCEPTED =
  "new QSGGradient accepts (GradientType?), (2 QSGFill), (5 QSGFill, GradientType?) or a gradient";

function operand(member: string, value: unknown): QSGGradient {
  return only(`QSGGradient.${member}`, "QSGGradient", isGradient, value);
}

function solid(rgb: number): QSGFill {
  return new QSGFill(FillStyle.Solid, new QSGColor(rgb >> 16, rgb >> 8, rgb));
}

function between(first: QSGFill, last: QSGFill): QSGFill[] {
  return [0, 0.25, 0.5, 0.75, 1].map((t) => mixFills(first, last, t));
}

function preset(type: GradientType): QSGFill[] {
  switch (type) {
    case GradientType.GGray:
      return between(solid(0x000000), solid(0xffffff));
    case GradientType.GTwoColors:
      return between(solid(0x0000ff), solid(0xff0000));
    case GradientType.GStrange:
      return [0x800080, 0xff8000, 0x008080, 0xff80c0, 0x80ff00].map(solid);
    default:
      return [0x0000ff, 0x00ffff, 0x00ff00, 0xffff00, 0xff0000].map(solid);
  }
}

/** Turns a level from 0 to 1 into a fill, by blending five evenly spaced fills. */
export class QSGGradient extends QSValue {
  /** {@link GradientType.GDefault}, under its C++ name. */
  static readonly GDefault: GradientType.GDefault = GradientType.GDefault;
  /** {@link GradientType.GGray}, under its C++ name. */
  static readonly GGray: GradientType.GGray = GradientType.GGray;
  /** {@link GradientType.GStrange}, under its C++ name. */
  static readonly GStrange: GradientType.GStrange = GradientType.GStrange;
  /** {@link GradientType.GTwoColors}, under its C++ name. */
  static readonly GTwoColors: GradientType.GTwoColors = GradientType.GTwoColors;
  /** {@link GradientType.GFiveColors}, under its C++ name. */
  static readonly GFiveColors: GradientType.GFiveColors = GradientType.GFiveColors;

  /** The type. */
  protected t: GradientType = GradientType.GDefault;
  /** The fills at levels 0, 0.25, 0.5, 0.75 and 1. */
  protected f: QSGFill[] = [];
  /** Whether all five fills are blended. If not, only the first and last are. */
  protected m_all_colors = true;

  /** The preset of a type, `GDefault` if none is given. An unknown type throws a RangeError. */
  constructor(type?: GradientType);
  /** A `GTwoColors` gradient from `f0` to `f4`. */
  constructor(f0: QSGFill, f4: QSGFill);
  /** From copies of five fills. The type is `GFiveColors` unless it is given. */
  constructor(f0: QSGFill, f1: QSGFill, f2: QSGFill, f3: QSGFill, f4: QSGFill, type?: GradientType);
  /** A copy. */
  constructor(other: QSGGradient);
  constructor(...args: unknown[]) {
    super();
    const fills = args.slice(0, 5);
    if (args.length === 1 && isGradient(args[0])) {
      this.assign(args[0]);
    } else if (args.length <= 1) {
      this.setType(args[0] === undefined ? GradientType.GDefault : args[0]);
      this.f = preset(this.t);
    } else if (args.length === 2 && fills.every(isFill)) {
      this.setType(GradientType.GTwoColors);
      this.f = between(fills[0], fills[1]);
    } else if (fills.length === 5 && args.length <= 6 && fills.every(isFill)) {
      this.setType(args[5] === undefined ? GradientType.GFiveColors : args[5]);
      this.f = fills.map((fill) => fill.clone());
    } else {
      refuse(ACCEPTED, ...args);
    }
  }

  get className(): "QSGGradient" {
    return "QSGGradient";
  }

  /**
   * Writes the fill at `level` to `fill`, and returns `fill`.
   *
   * The level is held to 0..1, and NaN gives a transparent fill. Channels blend linearly and are
   * rounded; the style is that of the nearer fill.
   */
  fill(level: number, fill: QSGFill): QSGFill;
  /** A copy of one of the five fills. An index outside 0..4 throws a RangeError. */
  fill(nr: number): QSGFill;
  fill(level: number, fill?: QSGFill): QSGFill {
    if (!isNumber(level) || (fill !== undefined && !isFill(fill)))
      refuse("QSGGradient.fill accepts (level, QSGFill) or (index)", level, fill);
    if (fill === undefined) return this.f[index("QSGGradient.fill", level, 5)].clone();
    if (Number.isNaN(level)) return fill.assign(QSGFill.transparentFill);
    const held = Math.min(Math.max(level, 0), 1);
    if (!this.m_all_colors) return fill.assign(mixFills(this.f[0], this.f[4], held));
    const below = Math.min(Math.floor(4 * held), 3);
    return fill.assign(mixFills(this.f[below], this.f[below + 1], 4 * held - below));
  }

  /** The type. */
  type(): GradientType {
    return this.t;
  }

  /** Whether the types and all five fills are equal. `equals` calls it. */
  isEqualTo(other: QSGGradient): boolean {
    const { t, f } = operand("isEqualTo", other);
    return this.t === t && this.f.every((fill, i) => fill.equals(f[i]));
  }

  equals(other: QSGGradient): boolean {
    return this.isEqualTo(operand("equals", other));
  }

  clone(): QSGGradient {
    return new QSGGradient(this);
  }

  assign(other: QSGGradient): this {
    this.t = operand("assign", other).t;
    this.f = other.f.map((fill) => fill.clone());
    this.m_all_colors = other.m_all_colors;
    return this;
  }

  toString(): string {
    return `QSGGradient(${GradientType[this.t]}, ${this.f.join(", ")})`;
  }

  /** Sets the five fills to the preset of the type. */
  protected set_default_colors(): void {
    this.f = preset(this.t);
  }

  private setType(type: unknown): void {
    if (!isNumber(type)) refuse(ACCEPTED, type);
    if (!(type in GradientType)) outOfRange(ACCEPTED, `${type} is no GradientType`);
    this.t = type;
    this.m_all_colors = type !== GradientType.GTwoColors;
  }
}
