// QDataStream: primitives, and the stream's own state.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import {
  bool,
  construct,
  double,
  int,
  invoke,
  list,
  primitive,
  text,
  tuple,
} from "../../core/types";
import { operation } from "../types";
import {
  FORMAT,
  defaultVersions,
  drawNumberBytes,
  fromHex,
  hex,
  inAnyFormat,
  openStream,
  toHex,
  type Format,
} from "./format";
import { reading, writing } from "./rewritten";

const writes = (type: string): string => `QDataStream &QDataStream::operator<<(${type})`;
const reads = (type: string): string => `QDataStream &QDataStream::operator>>(${type} &)`;

function integers(bits: number, signed: boolean): Operation[] {
  const [name, cpp] = signed ? [`Int${bits}`, `qint${bits}`] : [`UInt${bits}`, `quint${bits}`];
  // A 64-bit value crosses as a double, so it has 32 significant bits at some shift.
  const type = primitive("number", cpp, "double", (draw) => {
    const top = signed
      ? draw.bits() >> Math.max(0, 32 - bits)
      : draw.bits() >>> Math.max(0, 32 - bits);
    return bits === 64 ? top * 2 ** draw.integer(0, 32) : top;
  });
  return [
    writing(name, writes(cpp), type, bits === 64 ? BigInt : undefined),
    reading(name, reads(cpp), hex.draw),
  ];
}

const VERSION_NAMES = [
  ...["1_0", "2_0", "2_1", "3_0", "3_1", "3_3"],
  ...[9, 15, 12].flatMap((last, i) =>
    Array.from({ length: last + 1 }, (_, minor) => `${4 + i}_${minor}`),
  ),
].map((release) => `Qt_${release}`);
const ENUM_NAMES = [
  "BigEndian",
  "LittleEndian",
  "SinglePrecision",
  "DoublePrecision",
  "Ok",
  "ReadPastEnd",
  "ReadCorruptData",
  "WriteFailed",
  "SizeLimitExceeded",
];
// prettier-ignore
const CONSTANTS = [
  0, 1, 0, 1, 0, 1, 2, 3, 4,
  1, 2, 3, 4, 5, 6,
  7, 7, 8, 9, 10, 11, 12, 12, 12, 12,
  13, 14, 15, 15, 16, 16, 17, 17, 17, 17, 17, 17, 18, 19, 19, 19,
  20, 20, 20, 20, 20, 20, 21, 22, 22, 22, 23, 24, 24,
];

const streamMembers = (...names: string[]): string[] => names.map((name) => `QDataStream.${name}`);

export const streams = [
  ...[8, 16, 32, 64].flatMap((bits) => [true, false].flatMap((signed) => integers(bits, signed))),
  writing("Bool", writes("bool"), bool),
  reading("Bool", reads("bool"), hex.draw),
  writing("Float", writes("float"), double),
  writing("Double", writes("double"), double),
  reading("Double", reads("double"), (draw) => drawNumberBytes(draw, draw.integer(3, 10))),
  reading("Float", reads("float"), (draw) => drawNumberBytes(draw, draw.integer(3, 10))),
  // Writing a float again rounds it, and so would hide a read that does not.
  operation("QDataStream.readFloatValue", [hex, ...FORMAT], double, {
    cpp: reads("float"),
    members: ["QDataStream.readFloat"],
    draw: inAnyFormat((draw) => `4${drawNumberBytes(draw, 7).slice(1)}40`),
    call: (api, bytes, ...format) => invoke(openStream(api, format, bytes), "readFloat") as number,
    clauses: {
      rounds: {
        says: "In double precision a float takes 8 bytes, which are rounded to float32.",
        aboutBits: true,
        ...onlyFor<[string, ...Format], number>(["3fb999999999999a", 12, 0, 0], Math.fround(0.1)),
      },
    },
  }),
  operation("QDataStream.version", [], int, {
    cpp: "int QDataStream::version() const",
    members: streamMembers("constructor", "version"),
    call: (api) => invoke(construct(api, "QDataStream", []), "version") as number,
    clauses: Object.fromEntries(
      defaultVersions().map(([version, releases]) => [
        `default-${version}`,
        {
          says: `A new stream has version ${version}.`,
          releases,
          ...(![12, 19, 20, 22, 24].includes(version) && { isLate: true as const }),
          ...onlyFor<[], number>([], version),
        },
      ]),
    ),
  }),
  operation("QDataStream.Qt_DefaultCompiledVersion", [], int, {
    portOnly: true,
    judgedAs: "QDataStream.version()",
    call: ({ QDataStream }) => QDataStream.Qt_DefaultCompiledVersion,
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
