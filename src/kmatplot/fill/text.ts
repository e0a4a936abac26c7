// Colours, fills and gradients as text. KMatplot's own formats are not known, so these are chosen.
import { refuse } from "../../support/errors";
import { FillStyle } from "./FillStyle";
import { GradientType } from "./GradientType";
import { QSGColor } from "./QSGColor";
import { QSGFill } from "./QSGFill";
import { QSGGradient } from "./QSGGradient";
import { outOfRange } from "../value/arguments";
import { isColor, isFill, isGradient } from "../value/guards";

/**
 * Writes a colour, fill or gradient as text that reads back to an equal value.
 *
 * A colour is `#rrggbbaa`, which CSS and SVG also read. A fill is its style and colour, as in
 * `Solid #ff8000ff`. A gradient is its type, a colon, and its five fills with commas between.
 */
export function toQString(value: QSGColor | QSGFill | QSGGradient): string {
  if (isColor(value)) {
    const channels = [value.r, value.g, value.b, value.a];
    return `#${channels.map((channel) => (channel & 255).toString(16).padStart(2, "0")).join("")}`;
  }
  if (isFill(value)) return `${FillStyle[value.style]} ${toQString(value.color)}`;
  if (!isGradient(value)) refuse("toQString accepts (QSGColor), (QSGFill) or (QSGGradient)", value);
  const fills = [0, 1, 2, 3, 4].map((i) => toQString(value.fill(i)));
  return `${GradientType[value.type()]}: ${fills.join(", ")}`;
}

function parseColor(text: string): QSGColor | undefined {
  if (!/^#([\da-f]{2}){3,4}$/i.test(text)) return undefined;
  const [r, g, b, a] = [1, 3, 5, 7].map((at) => parseInt(`${text}ff`.slice(at, at + 2), 16));
  return new QSGColor(r, g, b, a);
}

function parseFill(text: string): QSGFill | undefined {
  const [, name, rest = ""] = /^([a-z]+) (.*)$/i.exec(text) ?? [];
  const [style, color] = [FillStyle[name as keyof typeof FillStyle], parseColor(rest)];
  return typeof style === "number" && color ? new QSGFill(style, color) : undefined;
}

function parseGradient(text: string): QSGGradient | undefined {
  const [, name, rest = ""] = /^([a-z]+): (.*)$/i.exec(text) ?? [];
  const type = GradientType[name as keyof typeof GradientType];
  const f = rest.split(", ").map(parseFill);
  if (typeof type !== "number" || f.length !== 5 || !f.every(isFill)) return undefined;
  return new QSGGradient(f[0], f[1], f[2], f[3], f[4], type);
}

function read<T>(name: string, form: string, parse: (s: string) => T | undefined, text: string): T {
  if (typeof text !== "string") refuse(`${name} accepts (string)`, text);
  return parse(text) ?? outOfRange(name, `expected ${form}; got "${text.slice(0, 100)}"`);
}

/** Reads `#rrggbbaa`, or `#rrggbb` as opaque, in either case. Other text throws a RangeError. */
export function toQSGColor(text: string): QSGColor {
  return read("toQSGColor", '"#rrggbb" or "#rrggbbaa"', parseColor, text);
}

/** Reads a fill as {@link toQString} writes it. Other text throws a RangeError. */
export function toQSGFill(text: string): QSGFill {
  return read("toQSGFill", 'a style and a colour, as in "Solid #ff8000"', parseFill, text);
}

/** Reads a gradient as {@link toQString} writes it. Other text throws a RangeError. */
export function toQSGGradient(text: string): QSGGradient {
  return read("toQSGGradient", 'a type, ": ", and five fills joined by ", "', parseGradient, text);
}
