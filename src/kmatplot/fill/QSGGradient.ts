import type { Named } from "../../support/arguments";
import { index, refuse } from "../../support/errors";
import { isNumber, outOfRange } from "../value/arguments";
import { QSValue } from "../value/QSValue";
import { FillStyle } from "./FillStyle";
import { GradientType } from "./GradientType";
import { QSGColor } from "./QSGColor";
import { QSGFill, isFill, mixFills } from "./QSGFill";

const ACCEPTED =
  "new QSGGradient accepts (GradientType?), (2 QSGFill), (5 QSGFill, GradientType?) or a gradient";

function solid(rgb: number): QSGFill {
  return new QSGFill(FillStyle.Solid, new QSGColor(rgb >> 16, rgb >> 8, rgb));
}

function between(first: QSGFill, last: QSGFill): QSGFill[] {
  const fills = new Array<QSGFill>(5);
  for (let i = 0; i < 5; i++) fills[i] = mixFills(new QSGFill(), first, last, i / 4);
  return fills;
}

function copies(f: readonly QSGFill[]): QSGFill[] {
  return [f[0].clone(), f[1].clone(), f[2].clone(), f[3].clone(), f[4].clone()];
}

function checkedType(type: unknown): GradientType {
  if (!isNumber(type)) refuse(ACCEPTED, type);
  if (!(type in GradientType)) outOfRange(ACCEPTED, `${type} is no GradientType`);
  return type;
}

function preset(type: GradientType): QSGFill[] {
  switch (type) {
    case GradientType.GGray:
      return between(solid(0x000000), solid(0xffffff));
    case GradientType.GTwoColors:
      return between(solid(0x0000ff), solid(0xff0000));
    case GradientType.GStrange:
      return [solid(0x800080), solid(0xff8000), solid(0x008080), solid(0xff80c0), solid(0x80ff00)];
    default:
      return [solid(0x0000ff), solid(0x00ffff), solid(0x00ff00), solid(0xffff00), solid(0xff0000)];
  }
}

/**
 * Turns a level from 0 to 1 into a fill, by blending five evenly spaced fills.
 *
 * ```ts
 * import { QSGFill, QSGGradient, toQString } from "qmath3d/kmatplot";
 *
 * const greys = new QSGGradient(QSGGradient.GGray);
 * // With a fill to write to, the number is a level. Alone, it is an index from 0 to 4.
 * toQString(greys.fill(1, new QSGFill())); // => Solid #ffffffff
 * toQString(greys.fill(1)); // => Solid #404040ff
 * ```
 */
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
  declare protected t: GradientType;
  /** The fills at levels 0, 0.25, 0.5, 0.75 and 1. */
  declare protected f: QSGFill[];
  /** Whether all five fills are blended. If not, only the first and last are. */
  declare protected m_all_colors: boolean;

  /** The preset of a type, `GDefault` if none is given. An unknown type throws a RangeError. */
  constructor(type?: GradientType);
  /** A `GTwoColors` gradient from `f0` to `f4`. */
  constructor(f0: QSGFill, f4: QSGFill);
  /** From copies of five fills. The type is `GFiveColors` unless it is given. */
  constructor(f0: QSGFill, f1: QSGFill, f2: QSGFill, f3: QSGFill, f4: QSGFill, type?: GradientType);
  /** A copy. */
  constructor(other: QSGGradient);
  constructor(
    f0?: unknown,
    f1?: unknown,
    f2?: unknown,
    f3?: unknown,
    f4?: unknown,
    type?: unknown,
  ) {
    super();
    const count = arguments.length;
    if (count === 1 && isGradient(f0)) {
      this.assign(f0);
      return;
    }
    if (count <= 1) {
      this.t = f0 === undefined ? GradientType.GDefault : checkedType(f0);
      this.f = preset(this.t);
    } else if (count === 2 && isFill(f0) && isFill(f1)) {
      this.t = GradientType.GTwoColors;
      this.f = between(f0, f1);
    } else if (count <= 6 && isFill(f0) && isFill(f1) && isFill(f2) && isFill(f3) && isFill(f4)) {
      this.t = type === undefined ? GradientType.GFiveColors : checkedType(type);
      this.f = copies([f0, f1, f2, f3, f4]);
    } else {
      refuse(ACCEPTED, f0, f1, f2, f3, f4, type);
    }
    this.m_all_colors = this.t !== GradientType.GTwoColors;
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
  /** A copy of one of the five fills, by **index, not level**. Outside 0..4 is a RangeError. */
  fill(nr: number): QSGFill;
  fill(level: number, fill?: QSGFill): QSGFill {
    if (!isNumber(level) || (fill !== undefined && !isFill(fill)))
      refuse("QSGGradient.fill accepts (level, QSGFill) or (index)", level, fill);
    if (fill === undefined) return this.f[index("QSGGradient.fill", level, 5)].clone();
    if (Number.isNaN(level)) return fill.assign(QSGFill.transparentFill);
    const held = level > 0 ? (level < 1 ? level : 1) : 0;
    const all = this.m_all_colors;
    const below = all ? Math.min((4 * held) | 0, 3) : 0;
    return mixFills(
      fill,
      this.f[below],
      this.f[all ? below + 1 : 4],
      all ? 4 * held - below : held,
    );
  }

  /** The type. */
  type(): GradientType {
    return this.t;
  }

  /** Whether the types and all five fills are equal. `equals` calls it. */
  isEqualTo(other: QSGGradient): boolean {
    if (!isGradient(other)) refuse("QSGGradient.isEqualTo accepts (QSGGradient)", other);
    for (let i = 0; i < 5; i++) if (!this.f[i].equals(other.f[i])) return false;
    return this.t === other.t;
  }

  equals(other: QSGGradient): boolean {
    if (!isGradient(other)) refuse("QSGGradient.equals accepts (QSGGradient)", other);
    return this.isEqualTo(other);
  }

  clone(): QSGGradient {
    return new QSGGradient(this);
  }

  assign(other: QSGGradient): this {
    if (!isGradient(other)) refuse("QSGGradient.assign accepts (QSGGradient)", other);
    this.t = other.t;
    this.f = copies(other.f);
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
}

export function isGradient(value: unknown): value is QSGGradient {
  return (value as Named)?.className === "QSGGradient";
}
