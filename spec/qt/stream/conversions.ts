// What a variant converts to: numbers, and value types.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onBothSides, onlyFor, type ClauseSource } from "../../core/operation";
import { both } from "../../core/releases";
import { bool, double, int, invoke, member, primitive, text, tuple } from "../../core/types";
import { operation, point, rect, rectF, vector2D, type Qt } from "../types";
import { across } from "./across";
import * as changes from "./changes";
import { WORDS, convertible } from "./convertibles";
import { VERSION_12, bytesVariant, realVariant, stringVariant, variantType } from "./described";
import { Encoder, valueKinds, type Kind } from "./Encoder";
import { hex, written } from "./format";

type Converted = [value: number, ok: boolean];

const EDGES: [string][] = [
  ...WORDS.map(stringVariant),
  ...[0.5, -0.5, 0.49999999999999994, 2 ** 63, -(2 ** 63), -1e30, NaN].map((value) =>
    realVariant("double", value),
  ),
  ...[0.49999997, -0.49999997, 8388609, -8388609].map((value) => realVariant("float", value)),
  ...["1e400", "-Inf", " ", "inf", " nan", " 1E2", "1\0z", "\xa01"].map(bytesVariant),
  ...["\u22122", "\u20032\x85", "\ufeff2"].map(stringVariant),
  // A QKeySequence of no key, and of Ctrl+V.
  ...["00000000", "0000000104000056"].map((keys) => `0000004c00${keys}`),
].map((bytes) => [bytes]);

function conversion(
  type: "Double" | "Float" | "Int" | "UInt",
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
const planeKind = (draw: Draw): Kind =>
  draw.pick(valueKinds(draw.release).filter(([name]) => PLANE.test(name)));
const planeVariant = variantType((out, draw) => out.variant(planeKind(draw)));
const className = primitive("string", "QString", "string", (draw) => planeKind(draw)[0]);

export const conversions = [
  conversion("Double", {
    text: {
      says: "Text converts if all of it but the blanks around it is a number in C's form.",
      ...onlyFor<[string], Converted>([stringVariant(" 45.5 ")], [45.5, true]),
      boundary: EDGES,
    },
    ...across<[string], Converted>(
      changes.INFINITE_OVERFLOW,
      [stringVariant("1e400")],
      ["overflow-is-zero", "Text beyond a double's range gives 0, and is not ok.", [0, false]],
      [
        "overflow-is-infinite",
        "Text beyond a double's range gives an infinity, and is not ok.",
        [Infinity, false],
      ],
    ),
    ...across<[string], Converted>(
      changes.ASCII_MINUS,
      [stringVariant("\u22122")],
      ["unicode-minus", "U+2212 is a minus sign.", [-2, true]],
      ["ascii-minus", "U+2212 is no minus sign.", [0, false]],
    ),
    ...across<[string], Converted>(
      changes.TRIMMED_BYTES,
      [bytesVariant(" inf")],
      ["bare-inf", "A byte array that spells inf may have no blank.", [0, false]],
      ["trimmed-bytes", "A byte array is trimmed first.", [Infinity, true]],
    ),
  }),
  conversion("Float", {
    ...across<[string], Converted>(
      changes.INFINITE_FLOAT_TEXT,
      [stringVariant("inf")],
      ["finite", "The text inf does not convert.", [0, false]],
      ["infinite", "The text inf converts.", [Infinity, true]],
    ),
    "overflow-is-zero": {
      isLate: true,
      says: "Text beyond a float's range gives 0, and is not ok.",
      releases: changes.FLOAT_RANGE.before,
      ...onlyFor<[string], Converted>([stringVariant("1e39")], [0, false]),
      boundary: EDGES,
    },
    checked: {
      says: "Text beyond a float's range gives an infinity, and is not ok.",
      releases: both(changes.FLOAT_RANGE.since, changes.UNCHECKED_FLOAT.before),
      ...onlyFor<[string], Converted>([stringVariant("1e39")], [Infinity, false]),
      boundary: EDGES,
    },
    unchecked: {
      says: "Text beyond a float's range gives an infinity, and is ok.",
      aboutBits: true,
      releases: changes.UNCHECKED_FLOAT.since,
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
    ...onBothSides<[string], Converted>(
      changes.FLOAT_ROUNDING,
      [realVariant("float", 8388609)],
      [
        ["float-in-doubles", "A float is rounded in doubles, so 8388609 stays.", [8388609, true]],
        ["float-in-floats", "A float is rounded in floats, so 8388609 goes up.", [8388610, true]],
      ],
      changes.EXACT_ROUNDING.before,
    ),
    ...across<[string], Converted>(
      changes.VARIANT_TIES_AWAY,
      [realVariant("double", -1.5)],
      ["ties-up", "A tie goes up.", [-1, true]],
      ["ties-away", "A tie goes away from zero.", [-2, true]],
    ),
    ...across<[string], Converted>(
      changes.BLANKS_AROUND_BYTES,
      [bytesVariant("7 ")],
      ["bytes-end", "A byte array may not end with a blank.", [0, false]],
      ["bytes-blanks", "A byte array may end with blanks.", [7, true]],
    ),
    wraps: {
      says: "Of a number that needs more than 32 bits, the low ones are kept, and that is ok.",
      ...onlyFor<[string], Converted>([stringVariant("5000000000")], [705032704, true]),
    },
    "nan-is-zero": {
      says: "NaN gives 0, and is ok.",
      releases: changes.EXACT_ROUNDING.before,
      ...onlyFor<[string], Converted>([realVariant("double", NaN)], [0, true]),
    },
    "nan-fails": {
      says: "NaN does not convert.",
      releases: changes.EXACT_ROUNDING.since,
      ...onlyFor<[string], Converted>([realVariant("double", NaN)], [0, false]),
    },
  }),
  conversion("UInt", {
    "negative-text": {
      says: "Negative text does not convert, although a negative number wraps.",
      ...onlyFor<[string], Converted>([stringVariant("-1")], [0, false]),
      boundary: [
        ["0000000200ffffffff"],
        ...["4294967297", "18446744073709551615", "18446744073709551616"].map((word): [string] => [
          stringVariant(word),
        ]),
      ],
    },
  }),
  operation("QVariant.toLongLong", [convertible], tuple(text, bool), {
    cpp: "qlonglong QVariant::toLongLong(bool *ok = nullptr) const",
    call: (_, variant): [string, boolean] => {
      const ok = { value: false };
      return [String(invoke(variant, "toLongLong", [ok])), ok.value];
    },
    clauses: {
      "all-bits": {
        says: "Text converts with all 64 bits. The result is given here in decimal.",
        ...onlyFor<[string], [string, boolean]>(
          [stringVariant("9223372036854775807")],
          ["9223372036854775807", true],
        ),
      },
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
        ...onlyFor<[string], boolean>([realVariant("double", 0.4)], false),
      },
    },
  }),
  operation("QVariant.value", [planeVariant, className], hex, {
    overload: "any",
    cpp: "template <typename T> T QVariant::value() const",
    draw: (draw) => {
      const kind = planeKind(draw);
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
