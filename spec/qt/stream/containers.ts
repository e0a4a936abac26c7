// QDataStream: whatever starts with its size.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { int, invoke, list, primitive, text, tuple } from "../../core/types";
import { operation, vector3D, type Qt } from "../types";
import * as changes from "./changes";
import { describedMap } from "./described";
import { Encoder, LONG_SIZE, NULL_SIZE } from "./Encoder";
import {
  FORMAT,
  cut,
  drawNumberBytes,
  fromHex,
  hex,
  inAnyFormat,
  openStream,
  word,
  written,
  type Format,
} from "./format";
import { NEGATIVE_COUNTS, UNSIGNED_COUNTS } from "./gaps";
import { reading, writing, type Rewritten } from "./rewritten";

type Input = [string, ...Format];

const NEGATIVE_SIZE_STATUS = changes.SIZE_LIMIT.since;

/**
 * The prefix for `size`: often right, and otherwise wrong, reserved or, from version 22 on, 64 bits
 * long. Qt makes room for a list before it reads it, and fails for want of memory. So where it
 * `reserves`, no prefix is one that this release would take for a huge count: see HUGE_COUNTS in gaps.ts.
 */
function drawPrefix(
  draw: Draw,
  [version, , little]: Format,
  size: number,
  reserves = false,
): string {
  if (draw.chance(0.5)) return word(size, little);
  if (version >= 22 && draw.chance(0.6)) {
    const sizes = [size, size, -1, -2, size + 1, ...(reserves ? [] : [2 ** 32, 2 ** 62])];
    return word(LONG_SIZE, little) + word(draw.pick(sizes), little, 8);
  }
  const sizes = [0, 1, 7, 40];
  const { release } = draw;
  const mayBeNegative = !reserves || !NEGATIVE_COUNTS.releases.includes(release);
  if (mayBeNegative && !(reserves && UNSIGNED_COUNTS.releases.includes(release)))
    sizes.push(NULL_SIZE, NULL_SIZE);
  // From Qt 6 on these are huge counts.
  if (mayBeNegative && version < 22 && !(reserves && changes.VERSION_20.since.includes(release)))
    sizes.push(LONG_SIZE, 2 ** 31);
  return word(draw.pick(sizes), little);
}

/** A prefix and its items, of which each counts for `perItem`. Some are cut, often in the prefix. */
function sized(
  item: (out: Encoder) => string,
  perItem: number,
  reserves = false,
): (draw: Draw, format: Format) => string {
  return (draw, format) => {
    const out = new Encoder(draw, format, false);
    const count = draw.integer(0, 3);
    const prefix = drawPrefix(draw, format, count * perItem, reserves);
    if (draw.chance(0.1)) return cut(draw, prefix);
    const bytes = prefix + draw.many(count, () => item(out)).join("");
    return draw.chance(0.1) ? out.cut(bytes) : bytes;
  };
}

const STRING_CLAUSES = {
  "too-long": {
    says: "A length prefix larger than the data sets ReadPastEnd and gives a null value.",
    ...onlyFor<Input, Rewritten>(["000003e80041", 12, 0, 0], ["ffffffff", 1, 6]),
  },
  "cut-prefix": {
    says: "If the data ends inside the length prefix, the value is empty, not null.",
    when: ([bytes]: Input): boolean => bytes.length < 8,
    holds: ([bytes]: Input, found: Rewritten): boolean =>
      same(found, ["00000000", 1, bytes.length / 2]),
    examples: [
      [
        ["000000", 7, 0, 0],
        ["00000000", 1, 3],
      ],
    ] as [Input, Rewritten][],
  },
  "long-prefix": {
    says: "From version 22 on, the prefix fffffffe is followed by the size in 64 bits.",
    releases: NEGATIVE_SIZE_STATUS,
    ...onlyFor<Input, Rewritten>(
      ["fffffffe00000000000000020041", 22, 0, 0],
      ["000000020041", 0, 14],
    ),
    boundary: [
      ["fffffffe7fffffffffffffff00", 22, 0, 0],
      ["fffffffefffffffffffffffd00", 22, 0, 0],
      ["fffffffe00000000000000020041", 21, 0, 0],
    ] as Input[],
  },
};

const free = (direction: string, type: string): string =>
  `QDataStream &operator${direction}(QDataStream &, ${direction === "<<" ? "const " : ""}${type} &)`;
const ofList = (direction: string): string =>
  `template <typename T> ${free(direction, "QList<T>")}`;
const ofMap = (direction: string): string =>
  `template <class Key, class T> ${free(direction, "QMap<Key, T>")}`;

const key = primitive("string", "QString", "string", (draw) =>
  draw.pick(["", "a", "ab", "b", "B", "é", "\uffff", "😀"]),
);
const cString = primitive("string", "QString", "string", (draw) =>
  draw.many(draw.integer(0, 3), () => draw.pick(["a", "é", "立", "😀", "\0"])).join(""),
);
const drawVectors = sized((out) => out.reals(3, "qreal"), 1, true);
const TWO_ENTRIES: [[string, number[]][], ...Format] = [
  [
    ["a", [0, 0, 0]],
    ["b", [0, 0, 0]],
  ],
  12,
  1,
  0,
];
const zeroAt = (letter: string): string => `0000000200${letter}0000005400${"00".repeat(12)}`;

export const containers = [
  writing("QString", free("<<", "QString"), text),
  reading(
    "QString",
    free(">>", "QString"),
    sized(({ draw }) => drawNumberBytes(draw, 2), 2),
    STRING_CLAUSES,
  ),
  writing("QByteArray", free("<<", "QByteArray"), hex, fromHex),
  reading(
    "QByteArray",
    free(">>", "QByteArray"),
    sized(({ draw }) => drawNumberBytes(draw, 1), 1),
    STRING_CLAUSES,
  ),
  writing("Bytes", "QDataStream &QDataStream::writeBytes(const char *, qint64)", hex, fromHex),
  reading(
    "Bytes",
    "QDataStream &QDataStream::readBytes(char *&, qint64 &)",
    sized(({ draw }) => drawNumberBytes(draw, 1), 1),
  ),
  writing("CString", "QDataStream &QDataStream::operator<<(const char *)", cString),
  reading(
    "CString",
    "QDataStream &QDataStream::operator>>(char *&)",
    sized(({ draw }) => draw.pick(["00", "00", "41", "7a"]), 1),
    {
      "closing-zero": {
        says: "The count of a char * includes its closing zero, and a count of 0 is a null pointer.",
        ...onlyFor<Input, Rewritten>(["000000024100", 12, 0, 0], ["000000024100", 0, 6]),
        boundary: [
          ["00000000", 12, 0, 0],
          ["00000007c3a9f09f988000", 12, 0, 0],
        ],
      },
    },
  ),
  writing("List", ofList("<<"), list(vector3D)),
  reading("List", ofList(">>"), drawVectors, {
    "too-long": {
      says: "A count larger than the data sets ReadPastEnd and gives an empty list.",
      releases: changes.EMPTY_CUT_LISTS.since,
      ...onlyFor<Input, Rewritten>(["000003e80041", 12, 0, 0], ["00000000", 1, 6]),
    },
    "keeps-count": {
      says: "A QVector that is cut off sets ReadPastEnd, but keeps its count, with zeros for what is missing.",
      releases: changes.EMPTY_CUT_LISTS.before,
      ...onlyFor<Input, Rewritten>(["00000001", 12, 0, 0], [`00000001${"00".repeat(24)}`, 1, 4]),
    },
    "negative-count": {
      says: "The count ffffffff sets SizeLimitExceeded, 4, in a stream of any version.",
      releases: NEGATIVE_SIZE_STATUS,
      when: ([bytes]) => bytes.startsWith("ffffffff"),
      holds: (_, found) => same(found, ["00000000", 4, 4]),
      examples: [
        [
          ["ffffffff0041", 12, 0, 0],
          ["00000000", 4, 4],
        ],
      ],
    },
  }),
  operation("QDataStream.readPacked", [hex, ...FORMAT], tuple(hex, int, int), {
    portOnly: true,
    judgedAs: "QDataStream.readList(string,number,number,number)",
    cpp: ofList(">>"),
    draw: inAnyFormat(drawVectors),
    call: (api, bytes, ...format): Rewritten => {
      const stream = openStream(api, format, bytes);
      const floats = stream.readPacked(api.QVector3D);
      const vectors = Array.from(
        { length: floats.length / 3 },
        (_, i) => new api.QVector3D(floats[3 * i], floats[3 * i + 1], floats[3 * i + 2]),
      );
      return [written(api, [format[0], 0, 0], "writeList", vectors), stream.status(), stream.pos()];
    },
  }),
  operation("QDataStream.readHugeList", [int], tuple(int, int), {
    portOnly: true,
    members: ["QDataStream.readList"],
    draw: (draw) => [draw.pick([2 ** 16 + 1, 2 ** 26 + 1, -3, draw.integer(2 ** 17, 2 ** 31 - 1)])],
    call: (api, count): [number, number] => {
      const stream = openStream(api, [12, 0, 0], `${word(count, 0)}0041`);
      return [stream.readList(api.QVector3D).length, stream.status()];
    },
    clauses: {
      "no-room-made": {
        says: "A huge count that the data does not bear out gives an empty list and ReadPastEnd, with nothing allocated. Real Qt asks for the memory first and may abort, so it cannot judge this.",
        chosen: true,
        holds: (_, found) => same(found, [0, 1]),
        examples: [[[2 ** 31 - 1], [0, 1]]],
      },
    },
  }),
  writing("StringList", ofList("<<"), list(text)),
  operation("QDataStream.readStringList", [hex, ...FORMAT], tuple(list(text), int, int), {
    cpp: ofList(">>"),
    draw: inAnyFormat(
      sized((out) => (out.draw.chance(0.05) ? out.word(1) : out.anyText()), 1, true),
    ),
    call: (api, bytes, ...format): [string[], number, number] => {
      const stream = openStream(api, format, bytes);
      return [invoke(stream, "readStringList") as string[], stream.status(), stream.pos()];
    },
  }),
  operation("QDataStream.writeMap", [list(tuple(key, vector3D)), ...FORMAT], hex, {
    cpp: ofMap("<<"),
    call: (api, entries, ...format) => {
      const map = new Map(entries.map(([name, value]) => [name, invoke(value, "toVariant")]));
      return written(api, format, "writeMap", map);
    },
    clauses: {
      backwards: {
        says: "A QMap is written from its last key to its first.",
        releases: changes.FORWARD_MAPS.before,
        ...onlyFor(TWO_ENTRIES, `00000002${zeroAt("62")}${zeroAt("61")}`),
      },
      forwards: {
        says: "A QMap is written from its first key to its last, in a stream of any version.",
        releases: changes.FORWARD_MAPS.since,
        ...onlyFor(TWO_ENTRIES, `00000002${zeroAt("61")}${zeroAt("62")}`),
      },
    },
  }),
  operation("QDataStream.readMap", [hex, ...FORMAT], tuple(text, int, int), {
    cpp: ofMap(">>"),
    draw: inAnyFormat(
      sized((out) => {
        out.depth = 1;
        return out.text(out.draw.pick(["a", "b", "", null])) + out.variant();
      }, 1),
    ),
    call: (api, bytes, ...format): [string, number, number] => {
      const stream = openStream(api, format, bytes);
      const map = invoke(stream, "readMap") as Map<string, Qt.QVariant>;
      const status = stream.status();
      return [
        `QVariantMap(${describedMap(api, map, format[0])})`,
        status,
        status ? 0 : stream.pos(),
      ];
    },
    clauses: {
      "last-counts": {
        says: "Of two entries with the same key, the later one gives the value.",
        ...onlyFor<Input, [string, number, number]>(
          [`00000002${"00000002006100000001"}00${"00000002006100000001"}01`, 7, 0, 0],
          ['QVariantMap("a":0000000101)', 0, 26],
        ),
      },
    },
  }),
];
