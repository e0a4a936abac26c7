// Colours, fills and gradients, and their text.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import {
  bool,
  double,
  indexBelow,
  int,
  list,
  text,
  tuple,
  type Type,
  type Value,
} from "../../core/types";
import { lerp } from "../textbook";
import {
  STYLES,
  color,
  coordinate,
  fill,
  gradient,
  gradientType,
  operation,
  pack,
  pageOf,
  style,
  unlessRefused,
  type PlainGradient,
} from "../types";
import { valueOperations } from "../value/values";

// prettier-ignore
const STYLE_NAMES = [
  "Transparent", "Solid", "Half", "Horiz", "Vert", "Cross", "BDiag", "FDiag", "DiagCross",
] as const;
const TYPE_NAMES = ["GDefault", "GGray", "GStrange", "GTwoColors", "GFiveColors"] as const;
const TWO_COLORS = 3;

export function solid(r: number, g: number, b: number, a = 255): number[] {
  return [1, r, g, b, a];
}

function solids(...colors: number[]): number[][] {
  return colors.map((rgb) => solid(rgb >> 16, (rgb >> 8) & 255, rgb & 255));
}

const RAINBOW = solids(0x0000ff, 0x00ffff, 0x00ff00, 0xffff00, 0xff0000);
const BLUE_TO_RED = solids(0x0000ff, 0x4000bf, 0x800080, 0xbf0040, 0xff0000);
const PRESETS = [
  RAINBOW,
  solids(0x000000, 0x404040, 0x808080, 0xbfbfbf, 0xffffff),
  solids(0x800080, 0xff8000, 0x008080, 0xff80c0, 0x80ff00),
  BLUE_TO_RED,
  RAINBOW,
];
const DEFAULT: PlainGradient = [0, RAINBOW];

/** Whether `result` is a fraction `t` of the way between two fills, with its channels rounded. */
export function isMix(result: number[], from: number[], to: number[], t: number): boolean {
  const styles = Math.abs(t - 0.5) < 1e-9 ? [from[0], to[0]] : [(t < 0.5 ? from : to)[0]];
  const isRounded = (x: number, i: number): boolean => Math.abs(result[i] - x) <= 0.500001;
  return (
    styles.includes(result[0]) && lerp(from, to, t).every((x, i) => i === 0 || isRounded(x, i))
  );
}

function colorText(channels: number[]): string {
  return `#${channels.map((x) => (256 + x).toString(16).slice(1)).join("")}`;
}

function fillText([kind, ...channels]: number[]): string {
  return `${STYLE_NAMES[STYLES.indexOf(kind)]} ${colorText(channels)}`;
}

function gradientText([type, fills]: PlainGradient): string {
  return `${TYPE_NAMES[type]}: ${fills.map(fillText).join(", ")}`;
}

/** Half of the time, one character is dropped or replaced. */
function damaged(draw: Draw, whole: string): string {
  if (draw.chance(0.5)) return whole;
  const at = draw.integer(0, whole.length);
  return whole.slice(0, at) + draw.pick(["", " ", "F", "g", ",", "0", "\n"]) + whole.slice(at + 1);
}

function textOperations<Plain extends Value>(
  type: Type<Plain, unknown>,
  format: string,
  write: (value: Plain) => string,
  example: [Plain, string],
): Operation[] {
  const reader = `to${type.name}` as "toQSGColor";
  const canonical = (given: string): string =>
    given.replace(/#\w+/g, (hex) => hex.toLowerCase() + (hex.length === 7 ? "ff" : ""));
  return [
    operation("toQString", [type], text, {
      overload: type.name,
      clauses: {
        [`format-${type.name}`]: {
          says: `A ${type.name} is written as ${format}.`,
          chosen: true,
          holds: ([value], result) => result === write(value as Plain),
          examples: [[[example[0]], example[1]]],
        },
      },
    }),
    operation(reader, [text], list(type), {
      cpp: `${type.name} ${reader}(const QString &)`,
      draw: (draw) => [damaged(draw, write(type.draw(draw)))],
      call: (port, given) => unlessRefused(() => port[reader](given)),
      clauses: {
        "reads-back": {
          says: "It reads what toQString writes. Hex digits may be of either case, and a colour of six is opaque. Any other text throws a RangeError.",
          chosen: true,
          holds: ([given], result) => result.every((value) => write(value) === canonical(given)),
          examples: [
            [[example[1]], [example[0]]],
            [[example[1].replace(/ff$/, "")], [example[0]]],
            [["red"], []],
          ],
        },
      },
    }),
  ];
}

const colors: Operation[] = [
  ...valueOperations(color, {
    one: [1, 2, 3, 4],
    another: [1, 2, 3, 255],
    printed: "QSGColor(1, 2, 3, 4)",
  }),
  operation("QSGColor::QSGColor", [], color, {
    overload: "default",
    members: ["constructor", ..."rgba"].map((member) => `QSGColor.${member}`),
    clauses: {
      black: {
        says: "It is black.",
        page: pageOf("QSGColor"),
        holds: (_, result) => same(result.slice(0, 3), [0, 0, 0]),
        examples: [[[], [0, 0, 0, 255]]],
      },
      opaque: {
        says: "The default colour is opaque.",
        chosen: true,
        holds: (_, result) => result[3] === 255,
        examples: [[[], [0, 0, 0, 255]]],
      },
    },
  }),
  operation("QSGColor::QSGColor", [int, int, int], color, {
    cpp: "QSGColor::QSGColor(unsigned char red, unsigned char green, unsigned char blue, unsigned char alpha = 255)",
  }),
  operation("QSGColor.set", [color, int, int, int, int], color, {
    cpp: "const QSGColor &QSGColor::set(unsigned char red, unsigned char green, unsigned char blue, unsigned char alpha = 255)",
    clauses: {
      "low-bits": {
        says: "Each channel keeps the low eight bits of its int, as an unsigned char does.",
        page: pageOf("QSGColor"),
        holds: ([, ...given], result) =>
          same(
            result,
            given.map((x) => ((x % 256) + 256) % 256),
          ),
        examples: [
          [
            [[0, 0, 0, 0], 256, -1, 300, 7],
            [0, 255, 44, 7],
          ],
        ],
      },
    },
  }),
];

const fills: Operation[] = [
  ...valueOperations(fill, {
    one: solid(1, 2, 3),
    another: [6, 9, 2, 3, 255],
    printed: "QSGFill(Solid, QSGColor(1, 2, 3, 255))",
  }),
  operation("QSGFill::QSGFill", [], fill, {
    overload: "default",
    members: ["QSGFill.constructor", "QSGFill.style", "QSGFill.color"],
    clauses: {
      "solid-white": {
        says: "It is solid white.",
        page: pageOf("QSGFill"),
        holds: (_, result) => same(result.slice(0, 4), [1, 255, 255, 255]),
        examples: [[[], solid(255, 255, 255)]],
      },
    },
  }),
  operation("QSGFill::QSGFill", [style], fill, {
    cpp: "QSGFill::QSGFill(Style style)",
    clauses: {
      white: {
        says: "A fill made from a style alone is opaque white.",
        chosen: true,
        holds: ([given], result) => same(result, [given, 255, 255, 255, 255]),
        examples: [[[9], [9, 255, 255, 255, 255]]],
      },
    },
  }),
  operation("QSGFill::transparentFill", [], fill, {
    cpp: "static const QSGFill QSGFill::transparentFill",
    call: (port) => port.QSGFill.transparentFill,
    clauses: {
      transparent: {
        says: "It has the style Transparent, and is white.",
        chosen: true,
        ...onlyFor([], [0, 255, 255, 255, 255]),
      },
    },
  }),
  operation("QSGFill::Style", [], tuple(list(int), list(int)), {
    portOnly: true,
    members: ["FillStyle", ...STYLE_NAMES.map((name) => `QSGFill.${name}`)],
    call: (port) =>
      pack(
        STYLE_NAMES.map((name) => port.QSGFill[name]),
        STYLE_NAMES.map((name) => port.FillStyle[name]),
      ),
    clauses: {
      numbers: {
        says: "Each style has the number of the Qt brush style that it stands for.",
        page: pageOf("QSGFill"),
        ...onlyFor([], pack(STYLES, STYLES)),
      },
    },
  }),
];

const gradients: Operation[] = [
  ...valueOperations(gradient, {
    one: [1, Array<number[]>(5).fill(solid(0, 0, 0))],
    another: DEFAULT,
    printed: `QSGGradient(GGray${", QSGFill(Solid, QSGColor(0, 0, 0, 255))".repeat(5)})`,
  }),
  operation("QSGGradient::QSGGradient", [gradientType], gradient, {
    cpp: "QSGGradient::QSGGradient(Type t = GDefault)",
    clauses: {
      presets: {
        says: "GDefault and GFiveColors are blue, cyan, green, yellow, red. GGray is black to white, and GTwoColors blue to red. GStrange is #800080, #ff8000, #008080, #ff80c0, #80ff00.",
        chosen: true,
        holds: ([type], result) => same(result, [type, PRESETS[type]]),
        examples: [[[0], DEFAULT]],
      },
    },
  }),
  operation("QSGGradient::QSGGradient", [fill, fill], gradient, {
    overload: "two",
    cpp: "QSGGradient::QSGGradient(const QSGFill &f0, const QSGFill &f4)",
    clauses: {
      "two-fills": {
        says: "Two fills make a GTwoColors gradient, whose three inner fills are evenly spaced between them.",
        chosen: true,
        holds: ([first, last], [type, found]) =>
          type === TWO_COLORS && found.every((one, i) => isMix(one, first, last, i / 4)),
        examples: [
          [
            [RAINBOW[0], RAINBOW[4]],
            [TWO_COLORS, BLUE_TO_RED],
          ],
        ],
      },
    },
  }),
  operation("QSGGradient::QSGGradient", [fill, fill, fill, fill, fill], gradient, {
    overload: "five",
    cpp: "QSGGradient::QSGGradient(const QSGFill &f0, const QSGFill &f1, const QSGFill &f2, const QSGFill &f3, const QSGFill &f4, Type t = GFiveColors)",
  }),
  operation("QSGGradient.fill", [gradient, double, fill], fill, {
    cpp: "virtual QSGFill &QSGGradient::fill(double level, QSGFill &fill) const",
    draw: (draw) => [gradient.draw(draw), coordinate(draw), fill.draw(draw)],
    clauses: {
      blends: {
        says: "The five fills stand at 0, 0.25, 0.5, 0.75 and 1; GTwoColors uses only the ends. The level is held to 0..1, channels blend linearly and are rounded, and the style is that of the nearer fill.",
        chosen: true,
        when: ([, level]) => !Number.isNaN(level),
        holds([[type, stops], level], result): boolean {
          const used = type === TWO_COLORS ? [stops[0], stops[4]] : stops;
          const at = Math.min(Math.max(level, 0), 1) * (used.length - 1);
          return isMix(result, used[Math.floor(at)], used[Math.ceil(at)], at % 1);
        },
        examples: [
          [[DEFAULT, 0.125, RAINBOW[0]], solid(0, 128, 255)],
          [[DEFAULT, 7, RAINBOW[0]], solid(255, 0, 0)],
        ],
      },
      gap: {
        says: "A level of NaN, a gap in the data, gives transparentFill.",
        chosen: true,
        when: ([, level]) => Number.isNaN(level),
        holds: (_, result) => result[0] === 0,
        examples: [
          [
            [DEFAULT, NaN, RAINBOW[0]],
            [0, 255, 255, 255, 255],
          ],
        ],
      },
    },
  }),
  operation("QSGGradient.fill", [gradient, indexBelow(5)], fill, {
    overload: "index",
    cpp: "QSGFill QSGGradient::fill(int nr) const",
  }),
  operation("QSGGradient.type", [gradient], gradientType),
  operation("QSGGradient.isEqualTo", [gradient, gradient], bool, {
    cpp: "virtual bool QSGGradient::isEqualTo(const QSGGradient &) const",
    clauses: {
      "type-and-fills": {
        says: "Gradients are equal if their types and all five fills are.",
        chosen: true,
        holds: ([a, b], result) => result === same(a, b),
        examples: [
          [[DEFAULT, DEFAULT], true],
          [[DEFAULT, [4, RAINBOW]], false],
        ],
      },
    },
  }),
  operation("QSGGradient.set_default_colors", [gradient], tuple(int, list(fill), bool), {
    portOnly: true,
    cpp: "void QSGGradient::set_default_colors()",
    members: ["set_default_colors", "t", "f", "m_all_colors"].map((name) => `QSGGradient.${name}`),
    call(_, built) {
      built["set_default_colors"]();
      return pack(built["t"], built["f"], built["m_all_colors"]);
    },
    clauses: {
      resets: {
        says: "It sets f to the preset of the type t. m_all_colors is false for GTwoColors alone.",
        chosen: true,
        holds: ([[type]], result) => same(result, [type, PRESETS[type], type !== TWO_COLORS]),
        examples: [[[[0, BLUE_TO_RED]], [0, RAINBOW, true]]],
      },
    },
  }),
  operation("QSGGradient::Type", [], tuple(list(int), list(int)), {
    portOnly: true,
    members: ["GradientType", ...TYPE_NAMES.map((name) => `QSGGradient.${name}`)],
    call: (port) =>
      pack(
        TYPE_NAMES.map((name) => port.QSGGradient[name]),
        TYPE_NAMES.map((name) => port.GradientType[name]),
      ),
    clauses: {
      numbers: {
        says: "GDefault, GGray, GStrange, GTwoColors and GFiveColors count from 0 to 4.",
        page: pageOf("QSGGradient"),
        ...onlyFor([], pack([0, 1, 2, 3, 4], [0, 1, 2, 3, 4])),
      },
    },
  }),
];

export const fillOperations: Operation[] = [
  ...colors,
  ...fills,
  ...gradients,
  ...textOperations(color, "#rrggbbaa in lower case", colorText, [[255, 128, 0, 255], "#ff8000ff"]),
  ...textOperations(fill, "its style's name, a space and its colour", fillText, [
    solid(255, 128, 0),
    "Solid #ff8000ff",
  ]),
  ...textOperations(
    gradient,
    'its type\'s name, ": ", and its five fills joined by ", "',
    gradientText,
    [
      DEFAULT,
      "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
    ],
  ),
];
