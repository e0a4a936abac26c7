// QVariant: in memory, in streams, and as the text of QSettings files.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import { QT5_ON, QT6 } from "../../core/releases";
import { bool, int, invoke, member, text, tuple } from "../../core/types";
import {
  FORMAT,
  STREAMED_TYPES,
  drawFormat,
  drawNumberBytes,
  fromHex,
  hex,
  idFor,
  numberSize,
  openStream,
  word,
  written,
  type Format,
  type StreamedType,
} from "./format";
import {
  labelOf,
  matrix3x3,
  operation,
  point,
  rect,
  rectF,
  sizeOf,
  vector2D,
  vector3D,
  type Qt,
} from "../types";
import { pageOf } from "../vector/kinds";

const STORED_TYPES = STREAMED_TYPES.filter(({ ids }) => ids);
const SIX_THREE_SIX = String.raw`@Variant(\0\0\0T@\xc0\0\0@@\0\0@\xc0\0\0)`;

function storedOperations({ given, result, releases, ids }: StreamedType): Operation[] {
  const { name } = result;
  const label = labelOf(result);
  type Held = [typeName: string, isNull: boolean, debug: string, value: number[]];
  const zeros = (isNull: boolean): ReturnType<typeof onlyFor<[never], Held>> =>
    onlyFor([[0, 0] as never], [name, isNull, "QVariant(QVector2D, QVector2D(0, 0))", [0, 0]]);
  return [
    operation(`${name}.toVariant`, [given], tuple(text, bool, text, result), {
      releases: QT5_ON,
      cpp: `${name}::operator QVariant() const`,
      members: [`${name}.toVariant`],
      call: (api, value) => {
        const variant = invoke(value, "toVariant") as Qt.QVariant;
        return [
          variant.typeName()!,
          variant.isNull(),
          variant.toString(),
          variant.value(member(api, name) as never),
        ] as [string, boolean, string, Qt.QtValue];
      },
      clauses: {
        ...(pageOf(name) && {
          holds: {
            says: "The variant names the type and holds the same value.",
            page: pageOf(name),
            holds: ([value], [typeName, , , held]) => typeName === name && same(held, value),
            examples: [
              [
                [[1, 2, 3].slice(0, sizeOf(result)) as never],
                [
                  name,
                  false,
                  `QVariant(${name}, ${name}(${[1, 2, 3].slice(0, sizeOf(result)).join(", ")}))`,
                  [1, 2, 3].slice(0, sizeOf(result)),
                ],
              ],
            ],
          },
        }),
        ...(result === vector2D && {
          "null-value": {
            says: "A variant of a null vector is null.",
            releases: ["5.15"],
            ...zeros(true),
          },
          "null-flag-only": {
            says: "A variant of a null vector is not null.",
            releases: QT6,
            ...zeros(false),
          },
        }),
      },
    }),
    operation("QDataStream.writeVariant", [given, ...FORMAT], hex, {
      overload: label,
      releases,
      members: ["QDataStream.write"],
      cpp: "QDataStream &operator<<(QDataStream &, const QVariant &)",
      call: (api, value, ...format) => written(api, format, "write", invoke(value, "toVariant")),
      clauses: {
        ...(result === vector2D && {
          framing: {
            says: "A variant is a 32-bit type id, a null flag from version 8 on, and the value. The id depends on the stream's version.",
            holds: ([, version, , little], bytes) =>
              bytes.startsWith(word(idFor(ids!, version), little) + (version >= 8 ? "00" : "")),
            examples: [[[[1, 2] as never, 12, 1, 0], "00000053003f80000040000000"]],
          },
        }),
      },
    }),
    operation("toSettingsValue", [given], text, {
      overload: label,
      releases,
      cpp: "void QSettings::setValue(key, const QVariant &value)",
      clauses: {
        ...(result === vector3D && {
          variant: {
            says: "A value is @Variant(…) around its bytes as a Qt_4_0 stream, escaped, and in quotes if they include a comma, semicolon or equals sign.",
            releases: QT5_ON,
            holds: (_, found) =>
              (/[,;=]/.test(found) ? /^"@Variant\([ -~]+\)"$/ : /^@Variant\([ -~]+\)$/).test(found),
            examples: [
              [[[6, 3, 6] as never], SIX_THREE_SIX],
              [[[0.03125, 0, 0] as never], String.raw`"@Variant(\0\0\0T=\0\0\0\0\0\0\0\0\0\0\0)"`],
            ],
          },
        }),
        ...(result === point && {
          point: {
            says: "A QPoint is written as plain numbers.",
            ...onlyFor<[never], string>([[1, -2] as never], "@Point(1 -2)"),
          },
        }),
        ...(result === rect && {
          rect: {
            says: "A QRect is written as its corner and size.",
            ...onlyFor<[never], string>([[1, 2, 3, 4] as never], "@Rect(1 2 3 4)"),
          },
        }),
      },
    }),
  ];
}

/** The id and a payload of each primitive that a variant can hold. */
function drawPrimitive(draw: Draw, [version, , little]: Format): [id: number, payload: string] {
  const id = draw.pick([0, 1, 2, 3, 4, 5, 6, version < 13 ? 135 : 38, 10, 12]);
  const sized = id === 0 || id === 10 || id === 12;
  return [
    id,
    (sized ? word(draw.pick([0, 4, 0xffffffff]), little) : "") + drawNumberBytes(draw, 8),
  ];
}

/** A variant of a value type, as a stream of this format holds it. */
function drawValue(draw: Draw, format: Format): [id: number, payload: string] {
  const { result, ids } = draw.pick(
    STORED_TYPES.filter(({ releases }) => releases?.includes(draw.release) ?? true),
  );
  return [
    idFor(ids!, format[0]),
    drawNumberBytes(draw, sizeOf(result) * numberSize(result, format, draw.release)),
  ];
}

function framed(draw: Draw, [version, , little]: Format, [id, payload]: [number, string]): string {
  return word(id, little) + (version >= 8 ? draw.pick(["00", "00", "01"]) : "") + payload;
}

function drawVariant(draw: Draw): [string, ...Format] {
  const format = drawFormat(draw);
  const listed = (): [number, string] => [
    9,
    word(2, format[2]) + draw.many(2, () => framed(draw, format, drawValue(draw, format))).join(""),
  ];
  const bytes = framed(
    draw,
    format,
    draw.chance(0.1) ? listed() : draw.pick([drawValue, drawPrimitive])(draw, format),
  );
  return [
    draw.chance(0.1) ? bytes.slice(0, 2 * draw.integer(0, bytes.length / 2)) : bytes,
    ...format,
  ];
}

/** Settings text in escapes that Qt reads but would not write. */
function drawSettingsText(draw: Draw): [string] {
  const [id, payload] = drawValue(draw, [7, 0, 0]);
  const escaped = Array.from(fromHex(word(id, 0) + payload), (byte) => {
    const plain = String.fromCharCode(byte);
    return /[g-wG-Z@~]/.test(plain)
      ? plain
      : draw.pick([`\\x${byte.toString(16).toUpperCase()}`, `\\${byte.toString(8)}`]);
  });
  const quote = draw.pick(["", '"']);
  return [
    `${draw.pick(["", " "])}${quote}@Variant(${escaped.join("")})${quote}${draw.pick(["", " ", " ; remark"])}`,
  ];
}

export const variants = [
  ...STORED_TYPES.flatMap(storedOperations),
  operation("QDataStream.readVariant", [hex, ...FORMAT], tuple(hex, int, int), {
    members: ["QDataStream.read"],
    cpp: "QDataStream &operator>>(QDataStream &, QVariant &)",
    draw: drawVariant,
    call: (api, bytes, ...format) => {
      const stream = openStream(api, format, bytes);
      const variant = invoke(stream, "read", [member(api, "QVariant")]);
      const failed = stream.status() !== 0;
      return [
        failed ? "" : written(api, [format[0], 0, 0], "write", variant),
        stream.status(),
        failed ? 0 : stream.pos(),
      ] as [string, number, number];
    },
    clauses: {
      unknown: {
        says: "A user type that the program has not registered sets ReadCorruptData.",
        ...onlyFor<[string, ...Format], [string, number, number]>(
          ["0000007f0000000004466f6f00", 12, 0, 0],
          ["", 2, 0],
        ),
      },
      "ids-overlap": {
        says: "Id 83 is a QVector2D in a Qt 4 stream and a QVector3D in a Qt 5 stream, so the reader must be told the version.",
        releases: QT5_ON,
        when: ([bytes, version, single, little]) =>
          bytes.startsWith("00000053") &&
          bytes.length === 34 &&
          version >= 12 &&
          version < 20 &&
          single === 1 &&
          little === 0,
        holds: ([, version], [, , position]) => position === (version === 12 ? 13 : 17),
        examples: [
          [
            [`0000005300${"00".repeat(12)}`, 12, 1, 0],
            [`0000005300${"00".repeat(16)}`, 0, 13],
          ],
          [
            [`0000005300${"00".repeat(12)}`, 13, 1, 0],
            [`0000005300${"00".repeat(24)}`, 0, 17],
          ],
        ],
      },
    },
  }),
  operation("QDataStream.unknownTypeId", [int], int, {
    portOnly: true,
    draw: (draw) => [draw.integer(5000, 9999)],
    call: (api, id) => {
      const stream = openStream(api, [12, 0, 0], `${word(id, 0)}00`);
      stream.read(api.QVariant);
      return stream.status() === api.QDataStream.ReadCorruptData ? stream.unknownTypeId()! : 0;
    },
    clauses: {
      seen: {
        says: "A variant of any type that is not ported sets ReadCorruptData, and its id can be seen. Qt itself reads an id that nothing uses as an invalid variant, and carries on.",
        chosen: true,
        holds: ([id], seen) => seen === id,
        examples: [[[9999], 9999]],
      },
    },
  }),
  operation("fromSettingsValue", [text], hex, {
    cpp: "QVariant QSettings::value(key) const",
    draw: drawSettingsText,
    call: (api, source) =>
      written(api, [12, 0, 0], "write", invoke(api, "fromSettingsValue", [source])),
    clauses: {
      variant: {
        says: "It reads what QSettings writes. The result is given here as a Qt_4_6 stream of the variant.",
        releases: QT5_ON,
        ...onlyFor<[string], string>(
          [SIX_THREE_SIX],
          "0000005400401800000000000040080000000000004018000000000000",
        ),
        boundary: [["@Point(1 -2)"], ["@Rect(1 2 3 4)"], ["@Invalid()"]],
      },
    },
  }),
  operation("QVariant.value", [rectF], tuple(rect, point, vector2D), {
    releases: QT5_ON,
    cpp: "template <typename T> T QVariant::value() const",
    call: (api, source) => {
      const corner = new (member(api, "QVariant") as typeof Qt.QVariant)(source.topLeft());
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
  operation("QMatrix3x3.toVariant", [matrix3x3], tuple(text, bool), {
    releases: QT5_ON,
    portOnly: true,
    members: ["QMatrix3x3.toVariant"],
    call: (api, value) =>
      [
        thrownBy(() => new api.QDataStream().write(value.toVariant())),
        same(value.toVariant().value(api.QMatrix3x3).toTuple(), value.toTuple()),
      ] as [string, boolean],
    clauses: {
      "no-id": {
        says: "A variant can hold a QMatrix3x3, but it has no type id, so writing that variant throws a TypeError.",
        chosen: true,
        holds: (_, found) => same(found, ["TypeError", true]),
        examples: [[[[1, 2, 3, 4, 5, 6, 7, 8, 9]], ["TypeError", true]]],
      },
    },
  }),
  operation("QVariant::QVariant", [], tuple(bool, bool, text), {
    portOnly: true,
    cpp: "QVariant::QVariant()",
    members: ["constructor", "className", "isValid", "isNull", "typeName", "toString"].map(
      (name) => `QVariant.${name}`,
    ),
    call: ({ QVariant }) =>
      [new QVariant().isValid(), new QVariant().isNull(), new QVariant().toString()] as [
        boolean,
        boolean,
        string,
      ],
    clauses: {
      invalid: {
        says: "With no argument, a variant is invalid and null.",
        ...onlyFor<[], [boolean, boolean, string]>([], [false, true, "QVariant(Invalid)"]),
      },
    },
  }),
];
