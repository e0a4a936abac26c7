// QDataStream: value types, primitives and lists. A read gives the value, the status and the position.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import { QT5_ON, type Release } from "../../core/releases";
import {
  bool,
  construct,
  double,
  int,
  invoke,
  list,
  member,
  primitive,
  text,
  tuple,
  type Type,
  type Value,
} from "../../core/types";
import {
  DEFAULT_VERSIONS,
  FORMAT,
  STREAMED_TYPES,
  drawBytes,
  drawFormat,
  drawNumberBytes,
  fromHex,
  hex,
  numberSize,
  openStream,
  toHex,
  word,
  written,
  type Format,
  type StreamedType,
} from "./format";
import { labelOf, operation, sizeOf, vector2D, vector3D, type Qt } from "../types";
import { pageOf } from "../vector/kinds";

const ONE_TWO_THREE = "3ff000000000000040000000000000004008000000000000";

function valueOperations({ given, result, releases }: StreamedType): Operation[] {
  const { name } = result;
  const count = sizeOf(result);
  const label = labelOf(result);
  const page = pageOf(name);
  const [sample, sampleHex] = [[1, 2, 3].slice(0, count), ONE_TWO_THREE.slice(0, 16 * count)];
  return [
    operation("QDataStream.write", [given, ...FORMAT], hex, {
      overload: label,
      releases,
      cpp: `QDataStream &operator<<(QDataStream &, const ${name} &)`,
      call: (api, value, ...format) => written(api, format, "write", value),
      clauses: {
        ...(page && {
          [`${label}-layout`]: {
            says: `A ${name} is written as its components and nothing else. By default each takes 8 bytes, big-endian.`,
            page,
            holds: ([, ...format], bytes, release) =>
              bytes.length === 2 * count * numberSize(result, format, release),
            examples: [[[sample as never, 12, 0, 0], sampleHex]],
          },
        }),
        ...(result === vector2D && {
          "old-streams-double": {
            says: "In a stream older than Qt_4_6, a component takes 8 bytes.",
            releases: ["4.8"],
            ...onlyFor<[never, ...Format], string>([sample as never, 11, 0, 0], sampleHex),
          },
          "old-streams-float": {
            says: "In a stream older than Qt_4_6, a component takes 4 bytes.",
            releases: QT5_ON,
            ...onlyFor<[never, ...Format], string>([sample as never, 11, 0, 0], "3f80000040000000"),
          },
        }),
      },
    }),
    operation(`QDataStream.read${name}`, [hex, ...FORMAT], tuple(result, int, int), {
      releases,
      members: ["QDataStream.read"],
      cpp: `QDataStream &operator>>(QDataStream &, ${name} &)`,
      draw: (draw) => [
        drawBytes(draw, draw.chance(0.7) ? 8 * count + 1 : draw.integer(0, 8 * count)),
        ...drawFormat(draw),
      ],
      call: (api, bytes, ...format) => {
        const stream = openStream(api, format, bytes);
        return [invoke(stream, "read", [member(api, name)]), stream.status(), stream.pos()] as [
          Qt.QtValue,
          number,
          number,
        ];
      },
      clauses: {
        ...(page && {
          reverse: {
            says: `It reads what writing a ${name} gave.`,
            page,
            ...onlyFor<[string, ...Format], [number[], number, number]>(
              [sampleHex, 12, 0, 0],
              [sample, 0, 8 * count],
            ),
          },
        }),
        ...(result === vector3D && {
          short: {
            says: "A short read sets ReadPastEnd, takes what is left, and leaves the missing components 0.",
            when: ([bytes, ...format], release) =>
              bytes.length < 2 * count * numberSize(result, format, release),
            holds: ([bytes], [value, status, position]) =>
              status === 1 && position === bytes.length / 2 && same(value[2], 0),
            examples: [
              [
                [ONE_TWO_THREE.slice(0, 20), 12, 0, 0],
                [[1, 0, 0], 1, 10],
              ],
            ],
          },
        }),
      },
    }),
  ];
}

/**
 * A read whose value comes back as the bytes that writing it gives, in the default format of that
 * version.
 */
function reading(
  name: string,
  cpp: string,
  drawInput: (draw: Draw, format: Format) => string,
  clauses = {},
): Operation {
  return operation(`QDataStream.read${name}`, [hex, ...FORMAT], tuple(hex, int, int), {
    cpp: `QDataStream &operator>>(QDataStream &, ${cpp} &)`,
    draw: (draw) => {
      const format = drawFormat(draw);
      return [drawInput(draw, format), ...format];
    },
    call: (api, bytes, ...format) => {
      const stream = openStream(api, format, bytes);
      const value = invoke(
        stream,
        `read${name}`,
        name === "List" ? [member(api, "QVector3D")] : [],
      );
      return [
        written(api, [format[0], 0, 0], `write${name}`, value),
        stream.status(),
        stream.pos(),
      ] as [string, number, number];
    },
    clauses,
  });
}

function writing<Built>(
  name: string,
  cpp: string,
  type: Type<Value, Built>,
  convert: (value: Built) => unknown = (value): Built => value,
): Operation {
  return operation(`QDataStream.write${name}`, [type, ...FORMAT], hex, {
    cpp: `QDataStream &operator<<(QDataStream &, ${cpp})`,
    call: (api, value, ...format) => written(api, format, `write${name}`, convert(value)),
  });
}

function integers(bits: number, signed: boolean): Operation[] {
  const [name, cpp] = signed ? [`Int${bits}`, `qint${bits}`] : [`UInt${bits}`, `quint${bits}`];
  // A 64-bit value crosses as a double, so it has 32 significant bits at some shift.
  const type = primitive("number", cpp, "double", (draw) => {
    const top = signed
      ? draw.bits() >> Math.max(0, 32 - bits)
      : draw.bits() >>> Math.max(0, 32 - bits);
    return bits === 64 ? top * 2 ** draw.integer(0, 32) : top;
  });
  return [writing(name, cpp, type, bits === 64 ? BigInt : undefined), reading(name, cpp, hex.draw)];
}

/** A length prefix and its items: usually right, and sometimes null, too long or odd. */
function sized(
  itemBytes: (draw: Draw, format: Format) => number,
  perItem: number,
  nullable = true,
): (draw: Draw, format: Format) => string {
  return (draw, format) => {
    const count = draw.integer(0, 3);
    const prefix = draw.chance(0.7)
      ? count * perItem
      : draw.pick([1, 7, 1000, nullable ? 0xffffffff : 0]);
    return word(prefix, format[2]) + drawNumberBytes(draw, count * itemBytes(draw, format));
  };
}

const tooLong = (empty: string): object => ({
  "too-long": {
    says: "A length prefix larger than the data sets ReadPastEnd and gives an empty value.",
    ...onlyFor<[string, ...Format], [string, number, number]>(
      ["000003e80041", 12, 0, 0],
      [empty, 1, 6],
    ),
  },
});

const VERSION_NAMES = [
  [4, 8],
  [5, 15],
  [6, 11],
].flatMap(([major, last]) =>
  Array.from({ length: last + 1 }, (_, minor) => `Qt_${major}_${minor}`),
);
const ENUM_NAMES = [
  "BigEndian",
  "LittleEndian",
  "SinglePrecision",
  "DoublePrecision",
  "Ok",
  "ReadPastEnd",
  "ReadCorruptData",
];
// prettier-ignore
const CONSTANTS = [
  0, 1, 0, 1, 0, 1, 2,
  7, 7, 8, 9, 10, 11, 12, 12, 12,
  13, 14, 15, 15, 16, 16, 17, 17, 17, 17, 17, 17, 18, 19, 19, 19,
  20, 20, 20, 20, 20, 20, 21, 22, 22, 22, 23, 24,
];

const streamMembers = (...names: string[]): string[] => names.map((name) => `QDataStream.${name}`);

export const streams = [
  ...STREAMED_TYPES.flatMap(valueOperations),
  ...[8, 16, 32, 64].flatMap((bits) => [true, false].flatMap((signed) => integers(bits, signed))),
  writing("Bool", "bool", bool),
  reading("Bool", "bool", hex.draw),
  ...["Float", "Double"].flatMap((name) => [
    writing(name, name.toLowerCase(), double),
    reading(name, name.toLowerCase(), (draw) => drawNumberBytes(draw, draw.integer(3, 10))),
  ]),
  writing("QString", "const QString &", text),
  reading(
    "QString",
    "QString",
    sized(() => 2, 2),
    tooLong("ffffffff"),
  ),
  writing("QByteArray", "const QByteArray &", hex, fromHex),
  reading(
    "QByteArray",
    "QByteArray",
    sized(() => 1, 1),
    tooLong("ffffffff"),
  ),
  writing("List", "const QList<T> &", list(vector3D)),
  reading(
    "List",
    "QList<T>",
    sized((draw, format) => 3 * numberSize(vector3D, format, draw.release), 1, false),
    tooLong("00000000"),
  ),
  operation("QDataStream.version", [], int, {
    cpp: "int QDataStream::version() const",
    members: streamMembers("constructor", "version"),
    call: (api) => invoke(construct(api, "QDataStream", []), "version") as number,
    clauses: Object.fromEntries(
      Object.entries(DEFAULT_VERSIONS).map(([release, version]) => [
        `default-${version}`,
        {
          says: `A new stream has version ${version}.`,
          releases: [release as Release],
          ...onlyFor<[], number>([], version),
        },
      ]),
    ),
  }),
  operation("QDataStream.constants", [], list(int), {
    portOnly: true,
    members: streamMembers(...ENUM_NAMES, ...VERSION_NAMES),
    call: ({ QDataStream }) =>
      [...ENUM_NAMES, ...VERSION_NAMES].map((name) => QDataStream[name as "Ok"]),
    clauses: {
      values: {
        says: "The enums have Qt's names and numbers.",
        ...onlyFor<[], number[]>([], CONSTANTS),
      },
    },
  }),
  operation("QDataStream.settings", [...FORMAT], tuple(int, int, int, text), {
    portOnly: true,
    members: streamMembers(
      "setVersion",
      "byteOrder",
      "setByteOrder",
      "floatingPointPrecision",
      "setFloatingPointPrecision",
    ),
    call: (api, ...format) => {
      const stream = openStream(api, format);
      const error = thrownBy(() => stream.setVersion(6));
      return [stream.version(), 1 - stream.floatingPointPrecision(), stream.byteOrder(), error] as [
        ...Format,
        string,
      ];
    },
    clauses: {
      kept: {
        says: "Each setting reads back as it was set. A version from before Qt 4 throws a RangeError and changes nothing.",
        chosen: true,
        holds: (format, found) => same(found, [...format, "RangeError"]),
        examples: [
          [
            [12, 1, 1],
            [12, 1, 1, "RangeError"],
          ],
        ],
      },
    },
  }),
  operation("QDataStream.rawData", [hex], tuple(hex, hex, list(int)), {
    portOnly: true,
    members: streamMembers(
      "bytes",
      "writeRawData",
      "readRawData",
      "skipRawData",
      "pos",
      "seek",
      "atEnd",
      "status",
      "setStatus",
      "resetStatus",
    ),
    call: ({ QDataStream }, bytes) => {
      const stream = new QDataStream().writeRawData(fromHex(bytes));
      const seen = [stream.skipRawData(1000), Number(stream.atEnd())];
      stream.setStatus(QDataStream.ReadCorruptData);
      seen.push(stream.status());
      stream.resetStatus();
      stream.seek(0);
      const again = stream.readRawData(bytes.length / 2);
      return [toHex(stream.bytes()), toHex(again), [...seen, stream.status()]] as [
        string,
        string,
        number[],
      ];
    },
    clauses: {
      "round-trip": {
        says: "Raw bytes have no prefix. Skipping past the end stops there and sets ReadPastEnd, and the first failure stays the status until it is reset.",
        chosen: true,
        holds: ([bytes], found) => same(found, [bytes, bytes, [bytes.length / 2, 1, 1, 0]]),
        examples: [[["0102"], ["0102", "0102", [2, 1, 1, 0]]]],
      },
    },
  }),
];
