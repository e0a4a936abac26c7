// Colours, fills and gradients as text. KMatplot's own formats are not known, so these are chosen.
import { refuse } from "../../support/errors";
import { outOfRange } from "../value/arguments";
import { FillStyle } from "./FillStyle";
import { GradientType } from "./GradientType";
import { QSGColor, isColor } from "./QSGColor";
import { QSGFill, isFill } from "./QSGFill";
import { QSGGradient, isGradient } from "./QSGGradient";

const DIGITS = "0123456789abcdef";

function hex(channel: number): string {
  return DIGITS[(channel >> 4) & 15] + DIGITS[channel & 15];
}

/**
 * Writes a colour, fill or gradient as text that reads back to an equal value.
 *
 * A colour is `#rrggbbaa`, which CSS and SVG also read. A fill is its style and colour, as in
 * `Solid #ff8000ff`. A gradient is its type, a colon, and its five fills with commas between.
 */
export function toQString(value: QSGColor | QSGFill | QSGGradient): string {
  if (isColor(value)) return `#${hex(value.r)}${hex(value.g)}${hex(value.b)}${hex(value.a)}`;
  if (isFill(value)) return `${FillStyle[value.style]} ${toQString(value.color)}`;
  if (!isGradient(value)) refuse("toQString accepts (QSGColor), (QSGFill) or (QSGGradient)", value);
  let text = `${GradientType[value.type()]}: ${toQString(value.fill(0))}`;
  for (let i = 1; i < 5; i++) text += `, ${toQString(value.fill(i))}`;
  return text;
}

function parseColor(text: string): QSGColor | undefined {
  if (!/^#([\da-f]{2}){3,4}$/i.test(text)) return undefined;
  const rgb = parseInt(text.slice(1, 7), 16);
  return new QSGColor(
    rgb >> 16,
    rgb >> 8,
    rgb,
    text.length > 7 ? parseInt(text.slice(7), 16) : 255,
  );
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
