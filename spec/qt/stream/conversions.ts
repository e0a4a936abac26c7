// What a variant converts to.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { BEFORE_QT6, QT5_ON, QT6, before, both, since } from "../../core/releases";
import { bool, double, int, invoke, member, primitive, tuple } from "../../core/types";
import { operation, point, rect, rectF, vector2D, type Qt } from "../types";
import { VERSION_12, realVariant, stringVariant, variantType } from "./described";
import { BYTE_ARRAY, CHAR, Encoder, KEY_SEQUENCE, PRIMITIVES, VALUES } from "./Encoder";
import { hex, latin1Hex, word, written } from "./format";

// prettier-ignore
const WORDS = [
  "", "0", "00", "-0", "0.0", "false", "FALSE", "true", "no", "inf", "-Inf", "+inf", "infinity", "nan", "NaN", "-nan",
  "1e400", "-1e400", "1e-400", "0e-400", "5e-324", "1e39", "-1e39", "3.4028235e38", "3.4028234e38", "1e-45", "-1e-50",
  "1.", ".5", ".", "1e", "1E+2", "1,000", "0x10", "1 2", "--1", "1f", "1\0z", "4294967297", "9223372036854775807",
  "9223372036854775808", "-9223372036854775808", "-9223372036854775809", "0000000000000000000000012",
];
const BLANKS = [" ", "\t", "\n", "\x85", "\xa0"];

function drawNumeral(draw: Draw, isUnicode: boolean): string {
  const blank = (): string =>
    draw.chance(0.85) ? "" : draw.pick(isUnicode ? [...BLANKS, "\u2003", "\ufeff"] : BLANKS);
  const sign = draw.pick(["", "", "", "+", "-", isUnicode ? "\u2212" : "-"]);
  const number = sign + Math.abs(draw.chance(0.5) ? draw.int() : draw.double());
  return blank() + (draw.chance(0.5) ? draw.pick(WORDS) : number) + blank();
}

/** Mostly numbers, and text that is one or nearly so. */
const convertible = variantType((out, draw) => {
  switch (draw.integer(0, 9)) {
    case 0:
      return out.variant();
    case 1:
    case 2:
      return out.variant(draw.pick([...PRIMITIVES, CHAR, KEY_SEQUENCE]));
    case 3:
    case 4:
    case 5:
      return realVariant(draw.pick(["double", "float"] as const), draw.double());
    case 6:
      return out.framed(BYTE_ARRAY, out.byteArray(latin1Hex(drawNumeral(draw, false))));
  }
  return stringVariant(drawNumeral(draw, true));
});

type Converted = [value: number, ok: boolean];

const EDGES: [string][] = [
  ...WORDS.map(stringVariant),
  ...[0.5, -0.5, 0.49999999999999994, 2 ** 63, -(2 ** 63), -1e30, NaN].map((value) =>
    realVariant("double", value),
  ),
  ...[0.49999997, -0.49999997, 8388609, -8388609].map((value) => realVariant("float", value)),
  ...["1e400", "-Inf", " ", "inf", " nan", " 1E2", "1\0z", "\xa01"].map(
    (text) => `0000000c00${word(text.length, 0)}${latin1Hex(text)}`,
  ),
  ...["\u22122", "\u20032\x85", "\ufeff2"].map(stringVariant),
  // A QKeySequence of no key, and of Ctrl+V.
  ...["00000000", "0000000104000056"].map((keys) => `0000004c00${keys}`),
].map((bytes) => [bytes]);

function conversion(
  type: "Double" | "Float" | "Int",
  clauses: Record<string, ClauseSource<[string], Converted>>,
): Operation {
  // A float is compared as a double, so that a missing rounding shows.
  return operation(
    `QVariant.to${type}`,
    [convertible],
    tuple(type === "Int" ? int : double, bool),
    {
      cpp: `${type.toLowerCase()} QVariant::to${type}(bool *ok = nullptr) const`,
      call: (_, variant): Converted => {
        const ok = { value: false };
        return [invoke(variant, `to${type}`, [ok]) as number, ok.value];
      },
      clauses,
    },
  );
}

const PLANE = /^Q(Point|Rect|Size|Margins|Line|Polygon)/;
const PLANE_VALUES = VALUES.filter(([name]) => PLANE.test(name));
const planeVariant = variantType((out, draw) => out.variant(draw.pick(PLANE_VALUES)));
const className = primitive("string", "QString", "string", (draw) => draw.pick(PLANE_VALUES)[0]);

export const conversions = [
  conversion("Double", {
    text: {
      says: "Text converts if all of it but the blanks around it is a number in C's form.",
      ...onlyFor<[string], Converted>([stringVariant(" 45.5 ")], [45.5, true]),
      boundary: EDGES,
    },
  }),
  conversion("Float", {
    checked: {
      says: "Text beyond a float's range gives an infinity, and is not ok.",
      releases: both(QT5_ON, BEFORE_QT6),
      ...onlyFor<[string], Converted>([stringVariant("1e39")], [Infinity, false]),
      boundary: EDGES,
    },
    unchecked: {
      says: "Text beyond a float's range gives an infinity, and is ok.",
      releases: QT6,
      ...onlyFor<[string], Converted>([stringVariant("1e39")], [Infinity, true]),
      boundary: EDGES,
    },
  }),
  conversion("Int", {
    "whole-text": {
      says: "Text with a fraction does not convert, although a double is rounded.",
      ...onlyFor<[string], Converted>([stringVariant("45.5")], [0, false]),
      boundary: EDGES,
    },
    wraps: {
      says: "Of a number that needs more than 32 bits, the low ones are kept, and that is ok.",
      releases: QT5_ON,
      ...onlyFor<[string], Converted>([stringVariant("5000000000")], [705032704, true]),
    },
    "nan-is-zero": {
      says: "NaN gives 0, and is ok.",
      releases: both(QT5_ON, before("6.10")),
      ...onlyFor<[string], Converted>([realVariant("double", NaN)], [0, true]),
    },
    "nan-fails": {
      says: "NaN does not convert.",
      releases: since("6.10"),
      ...onlyFor<[string], Converted>([realVariant("double", NaN)], [0, false]),
    },
  }),
  operation("QVariant.toBool", [convertible], bool, {
    cpp: "bool QVariant::toBool() const",
    clauses: {
      text: {
        says: 'Any text is true but "", "0" and "false", so "no" and "0.0" are true.',
        ...onlyFor<[string], boolean>([stringVariant("no")], true),
        boundary: EDGES,
      },
      rounds: {
        says: "A number is rounded to an integer first, so 0.4 is false.",
        releases: QT5_ON,
        ...onlyFor<[string], boolean>([realVariant("double", 0.4)], false),
      },
    },
  }),
  operation("QVariant.value", [planeVariant, className], hex, {
    overload: "any",
    releases: QT5_ON,
    cpp: "template <typename T> T QVariant::value() const",
    draw: (draw) => {
      const kind = draw.pick(PLANE_VALUES);
      const twin = kind[0].endsWith("F") ? kind[0].slice(0, -1) : `${kind[0]}F`;
      // Random bytes are seldom a number that rounds to an int.
      const out = new Encoder(draw, VERSION_12);
      const bytes = /^Q(Point|Rect|Size|Line)F/.test(kind[0])
        ? out.framed(
            kind,
            kind[2](out).replace(/.{16}/g, () => realVariant("double", draw.double()).slice(10)),
          )
        : out.variant(kind);
      return [bytes, draw.chance(0.7) ? twin : className.draw(draw)];
    },
    call: (api, variant, name) =>
      written(api, VERSION_12, "write", invoke(variant, "value", [member(api, name)])),
  }),
  operation("QVariant.value", [rectF], tuple(rect, point, vector2D), {
    cpp: "template <typename T> T QVariant::value() const",
    call: (api, source) => {
      const corner = source.topLeft().toVariant();
      return [
        source.toVariant().value(api.QRect),
        corner.value(api.QPoint),
        corner.value(api.QVector2D),
      ] as [Qt.QRect, Qt.QPoint, Qt.QVector2D];
    },
    clauses: {
      converts: {
        says: "A QRectF converts to a QRect and a QPointF to a QPoint. A type that does not convert, as a point to a vector, gives the default value.",
        holds: (_, [, , vector]) => same(vector, [0, 0]),
        examples: [
          [
            [[1.25, 2, 3, 4]],
            [
              [1, 2, 3, 4],
              [1, 2],
              [0, 0],
            ],
          ],
        ],
      },
    },
  }),
];
