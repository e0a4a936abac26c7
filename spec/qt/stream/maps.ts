// QDataStream: multi-maps, and the order of a map's keys.
import type { Draw } from "../../core/Draw";
import { onlyFor } from "../../core/operation";
import { indexBelow, int, invoke, list, text, tuple } from "../../core/types";
import { operation, type Qt } from "../types";
import { across } from "./across";
import * as changes from "./changes";
import { Encoder, OPAQUE, PRIMITIVES } from "./Encoder";
import {
  FORMAT,
  drawFormat,
  hex,
  inAnyFormat,
  latin1Hex,
  openStream,
  toHex,
  type Format,
} from "./format";

type Pairs = [number, number][];
type Read = [pairs: Pairs, status: number, position: number];

const pairs = list(tuple(indexBelow(3), indexBelow(9)));
const ofMultiMap = (direction: string): string =>
  `template <class Key, class T> QDataStream &operator${direction}(QDataStream &, ${direction === "<<" ? "const " : ""}QMultiMap<Key, T> &)`;

// prettier-ignore
const TWICE: Pairs = [[1, 7], [1, 8]];
const EIGHT_SEVEN = "0000000200000001080000000107";

const readValue = (stream: Qt.QDataStream): number => stream.readInt8();

const URLS = [
  "a:/b",
  "a:/b?c",
  "a:/b#c",
  "a:/b/c",
  "a://h/",
  "a://h:9/",
  "a://h:10/",
  "a://u@g/",
  "ab:/",
  "/z",
  "a:/b%20",
  "a:/b!",
];
const payloadOf = (name: string): ((out: Encoder) => string) =>
  [...PRIMITIVES, ...OPAQUE].find(([one]) => one === name)![2];
const day = (out: Encoder): string =>
  out.word(out.draw.integer(2459000, 2459001), out.format[0] < 13 ? 4 : 8);

/** How to draw a key and, where it is not by `readBare`, how to read it. */
const KEY_TYPES: Record<
  string,
  [(out: Encoder) => string, ((stream: Qt.QDataStream) => unknown)?]
> = {
  bool: [(out) => out.word(out.draw.integer(0, 1), 1), (stream) => stream.readBool()],
  int: [payloadOf("int"), (stream) => stream.readInt32()],
  qulonglong: [payloadOf("qulonglong"), (stream) => stream.readUInt64()],
  double: [payloadOf("double"), (stream) => stream.readDouble()],
  QString: [payloadOf("QString"), (stream) => stream.readQString()],
  QByteArray: [payloadOf("QByteArray"), (stream) => stream.readQByteArray()],
  QChar: [payloadOf("QChar")],
  QDate: [payloadOf("QDate")],
  QTime: [payloadOf("QTime")],
  QKeySequence: [payloadOf("QKeySequence")],
  QUuid: [payloadOf("QUuid")],
  QUrl: [(out) => out.byteArray(latin1Hex(out.draw.pick(URLS)))],
  // In UTC or at an offset from it: see LOCAL_TIME_KEYS in gaps.ts.
  QDateTime: [
    (out) => {
      const [version] = out.format;
      const offset = `02${out.word(3600 * out.draw.integer(-9, 9))}`;
      const kind = version < 15 ? (version === 13 ? "01" : "02") : out.draw.pick(["01", offset]);
      return day(out) + out.word(36e5 * out.draw.integer(0, 23)) + kind;
    },
  ],
  "QPair<int,QString>": [
    (out) => out.word(out.draw.integer(9, 10)) + out.anyText(),
    (stream) => [stream.readInt32(), stream.readQString()],
  ],
  QStringList: [
    (out) => out.list(() => out.text(out.draw.pick(["a", "a,", "b"]))),
    (stream) => stream.readStringList(),
  ],
};

function drawKeys(draw: Draw): [string, string, ...Format] {
  const format = drawFormat(draw);
  // Qt 4's lists have no order.
  const name = draw.pick(
    Object.keys(KEY_TYPES).slice(
      0,
      changes.VERSION_17.before.includes(draw.release) ? -1 : undefined,
    ),
  );
  const out = new Encoder(draw, format);
  let value = 0;
  const entry = (): string => KEY_TYPES[name][0](out) + out.word(value++, 1);
  return [name, out.list(entry, draw.integer(2, 3)), ...format];
}

export const maps = [
  operation("QDataStream.writeMultiMap", [pairs, ...FORMAT], hex, {
    cpp: ofMultiMap("<<"),
    call: (api, entries, ...format) => {
      const stream = openStream(api, format);
      invoke(stream, "writeMultiMap", [
        entries,
        (value: number, out: Qt.QDataStream): unknown => out.writeInt8(value),
        (key: number, out: Qt.QDataStream): unknown => out.writeInt32(key),
      ]);
      return toHex(stream.bytes());
    },
    clauses: {
      ...across<[Pairs, ...Format], string>(
        changes.FORWARD_MAPS,
        // prettier-ignore
        [[[1, 7], [2, 8]], 12, 0, 0],
        [
          "backwards",
          "The keys are written from the last to the first.",
          "0000000200000002080000000107",
        ],
        [
          "forwards",
          "The keys are written from the first to the last.",
          "0000000200000001070000000208",
        ],
      ),
      "oldest-first": {
        says: "The values of one key are written from the last to the first, so they read back in the same order.",
        ...onlyFor<[Pairs, ...Format], string>([TWICE, 12, 0, 0], EIGHT_SEVEN),
      },
    },
  }),
  operation("QDataStream.readMultiMap", [hex, ...FORMAT], tuple(pairs, int, int), {
    cpp: ofMultiMap(">>"),
    draw: inAnyFormat((draw, format) => {
      const out = new Encoder(draw, format);
      const entry = (): string => out.word(draw.integer(0, 2)) + out.word(draw.integer(0, 9), 1);
      const bytes = out.list(entry, draw.integer(0, 4));
      return draw.chance(0.15) ? out.cut(bytes) : bytes;
    }),
    call: (api, bytes, ...format): Read => {
      const stream = openStream(api, format, bytes);
      const entries = invoke(stream, "readMultiMap", [readValue, (): number => stream.readInt32()]);
      return [entries as Pairs, stream.status(), stream.pos()];
    },
    clauses: {
      "keeps-all": {
        says: "Every entry of a repeated key is kept, and the one that was read last comes first.",
        ...onlyFor<[string, ...Format], Read>([EIGHT_SEVEN, 12, 0, 0], [TWICE, 0, 14]),
      },
    },
  }),
  operation("QDataStream.orderKeys", [text, hex, ...FORMAT], list(int), {
    cpp: "template <class Key, class T> QDataStream &operator>>(QDataStream &, QMap<Key, T> &)",
    members: ["QDataStream.readMap"],
    draw: drawKeys,
    call: (api, name, bytes, ...format) => {
      const stream = openStream(api, format, bytes);
      const readKey = KEY_TYPES[name][1] ?? ((): unknown => invoke(stream, "readBare", [name]));
      return [
        ...(invoke(stream, "readMap", [readValue, readKey]) as Map<unknown, number>).values(),
      ];
    },
    clauses: {
      ...across<[string, string, ...Format], number[]>(
        changes.URL_ORDER,
        [
          "QUrl",
          `0000000200000006${latin1Hex("a://h/")}0000000004${latin1Hex("a:/z")}01`,
          12,
          0,
          0,
        ],
        ["url-as-text", "URLs compare as text.", [0, 1]],
        ["url-by-parts", "URLs compare part by part, the host before the path.", [1, 0]],
      ),
      bytes: {
        says: "A map's keys are in the order of C++'s < for their type. Byte arrays compare as unsigned bytes.",
        ...onlyFor<[string, string, ...Format], number[]>(
          ["QByteArray", "0000000200000001800000000002010201", 12, 0, 0],
          [1, 0],
        ),
      },
    },
  }),
];
