// Variants of any type in streams, and in JSON.
import { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { both, type Release } from "../../core/releases";
import {
  bool,
  construct,
  int,
  invoke,
  member,
  oneOf,
  primitive,
  text,
  tuple,
} from "../../core/types";
import { operation, type Qt } from "../types";
import * as changes from "./changes";
import { VERSION_12, realVariant, variantType } from "./described";
import { CONTAINERS, DATE_TIME, Encoder, OPAQUE, PRIMITIVES, type Kind } from "./Encoder";
import {
  FORMAT,
  drawFormat,
  fromHex,
  hex,
  inAnyFormat,
  latin1Hex,
  openStream,
  word,
  written,
  type Format,
} from "./format";
import type { Rewritten } from "./rewritten";

const UNREGISTERED: Kind = ["Foo", [0, 0, 0], () => "00"];
const COLOR = "01ffff0a0a14141e1e0000";

function drawVariant(draw: Draw, format: Format): string {
  const out = new Encoder(draw, format);
  const bytes = out.variant(draw.chance(0.02) ? UNREGISTERED : out.kind());
  return draw.chance(0.1) ? out.cut(bytes) : bytes;
}

/** Each type that has no operations of its own, on both sides of the versions that changed it. */
function sampleVariants(): [string, ...Format][] {
  const draw = new Draw(1, "sampleVariants", "5.15");
  const samples = (kinds: Kind[], versions: number[]): [string, ...Format][] =>
    versions.flatMap((version) => {
      const format: Format = [version, 0, version % 2];
      return kinds.map((kind): [string, ...Format] => [
        new Encoder(draw, format).variant(kind),
        ...format,
      ]);
    });
  return [
    ...samples([...PRIMITIVES, ...OPAQUE], [13]),
    // How a QUuid is framed in version 12 depends on the release.
    ...samples([...PRIMITIVES, ...OPAQUE.filter(([name]) => name !== "QUuid")], [12]),
    ...samples(Array<Kind>(6).fill(DATE_TIME), [14, 15, 17]),
  ];
}

/** All that have a name here but QSizePolicy, which only a program with widgets knows. */
function builtInIds(release: Release): number[] {
  const range = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i);
  if (changes.VERSION_17.before.includes(release))
    return [...range(1, 29), ...range(63, 86), ...range(128, 136), 138];
  const own = changes.VERSION_20.since.includes(release)
    ? [...range(50, 58), ...range(4096, 4110), ...range(4112, 4119)]
    : [27, 50, ...range(64, 86)];
  return [...range(1, 26), ...range(28, 49), ...own];
}

const anyVariant = variantType((out) => out.variant());

/** A QDateTime is opaque, and cannot move to a version in which its fields mean something else. */
const movableVariant = variantType((out) => {
  let bytes;
  do bytes = out.variant();
  while (/000000100[01]0025/.test(bytes));
  return bytes;
});

const typeName = primitive("string", "QString", "string", () => DATE_TIME[0]);
const emptyListOf = (name: string): string =>
  `0000007f00${word(name.length + 1, 0)}${latin1Hex(`${name}\0`)}00000000`;

const asItIs = (bytes: string): ReturnType<typeof onlyFor<[string, ...Format], Rewritten>> =>
  onlyFor([bytes, ...VERSION_12], [bytes, 0, bytes.length / 2]);

export const variants = [
  operation("QDataStream.readVariant", [hex, ...FORMAT], tuple(hex, int, int), {
    members: ["QDataStream.read"],
    cpp: "QDataStream &operator>>(QDataStream &, QVariant &)",
    draw: inAnyFormat(drawVariant),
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
      "list-ends-quietly": {
        says: "A QList that is cut off between two items is shorter, and the status stays Ok.",
        releases: changes.EMPTY_CUT_LISTS.before,
        ...onlyFor<[string, ...Format], Rewritten>(
          ["000000090000000002000000010001", ...VERSION_12],
          ["000000090000000001000000010001", 0, 15],
        ),
      },
      "vector-is-list": {
        says: "A QVector<T> is read as a QList<T>, and is written again under that name.",
        releases: changes.RESOLVED_NAMES.since,
        ...onlyFor<[string, ...Format], Rewritten>(
          [emptyListOf("QVector<QVector3D>"), ...VERSION_12],
          [emptyListOf("QList<QVector3D>"), 0, 32],
        ),
      },
      "uuid-by-id": {
        isLate: true,
        says: "A QUuid has the id 30 in Qt 4's versions too.",
        releases: both(changes.BUILT_IN_UUID.since, changes.NAMED_UUID.before),
        ...asItIs(`0000001e00${"07".repeat(16)}`),
      },
      "uuid-by-name": {
        isLate: true,
        says: "A QUuid goes by name in Qt 4's versions.",
        releases: changes.NAMED_UUID.since,
        ...asItIs(`0000007f0000000006${latin1Hex("QUuid\0")}${"07".repeat(16)}`),
      },
      "ids-overlap": {
        says: "Id 83 is a QVector2D in a Qt 4 stream and a QVector3D in a Qt 5 stream, so the reader must be told the version.",
        releases: changes.VERSION_17.since,
        boundary: sampleVariants(),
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
  operation("QDataStream.write", [movableVariant, ...FORMAT], hex, {
    overload: "variant",
    cpp: "QDataStream &operator<<(QDataStream &, const QVariant &)",
    call: (api, variant, ...format) => written(api, format, "write", variant),
  }),
  operation("QDataStream.readBare", [typeName, hex, ...FORMAT], tuple(hex, int, int), {
    cpp: "bool QMetaType::load(QDataStream &, void *) const",
    members: ["QDataStream.readBare", "QDataStream.writeBare"],
    draw: (draw) => {
      const format = drawFormat(draw);
      const [name, , payload] = draw.pick(draw.chance(0.85) ? OPAQUE : CONTAINERS.slice(0, 6));
      const out = new Encoder(draw, format);
      const bytes = payload(out);
      return [name, draw.chance(0.85) ? `${bytes}00` : out.cut(bytes), ...format];
    },
    call: (api, name, bytes, ...format): Rewritten => {
      const stream = openStream(api, format, bytes);
      const variant = invoke(stream, "readBare", [name]);
      if (stream.status() !== 0) return ["", stream.status(), 0];
      return [written(api, [format[0], 0, 0], "writeBare", variant), 0, stream.pos()];
    },
    clauses: {
      color: {
        says: "A QColor takes 11 bytes: its kind, and five 16-bit numbers.",
        ...onlyFor<[string, string, ...Format], Rewritten>(
          ["QColor", `${COLOR}00`, ...VERSION_12],
          [COLOR, 0, 11],
        ),
      },
    },
  }),
  operation("QVariant.typeName", [int], text, {
    cpp: "const char *QVariant::typeName() const",
    draw: (draw) => [draw.pick(builtInIds(draw.release))],
    call: (api, id) => {
      const stream = construct<Qt.QDataStream>(api, "QDataStream", [fromHex(`${word(id, 0)}00`)]);
      stream.setVariantReader(id, () => undefined);
      return stream.read(api.QVariant).typeName()!;
    },
    clauses: {
      "qt5-ids": {
        says: "Each built-in type has a name, ported or not. In Qt 5's streams, 64 is a QFont.",
        releases: both(changes.VERSION_17.since, changes.VERSION_20.before),
        ...onlyFor<[number], string>([64], "QFont"),
        boundary: builtInIds("5.15").map((id) => [id]),
      },
      "qt6-ids": {
        says: "In Qt 6's streams the graphical types start at 4096, with QFont.",
        releases: changes.VERSION_20.since,
        ...onlyFor<[number], string>([4096], "QFont"),
        boundary: builtInIds("6.4").map((id) => [id]),
      },
    },
  }),
  operation("QDataStream.readCutKeys", [oneOf([0, 1, 2, 3])], int, {
    portOnly: true,
    members: ["QDataStream.readBare"],
    call: (api, keys) => {
      const stream = openStream(api, VERSION_12, `00000004${"04000041".repeat(keys)}`);
      stream.readBare("QKeySequence");
      return stream.status();
    },
    clauses: {
      reported: {
        says: "A QKeySequence that is cut off between two keys sets ReadPastEnd. Qt itself drops the keys, and stays Ok.",
        chosen: true,
        holds: (_, status) => status === 1,
        examples: [[[1], 1]],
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
        says: "A variant of a type whose size is not known sets ReadCorruptData, and its id can be seen. Qt itself reads an id that nothing uses as an invalid variant, and carries on.",
        chosen: true,
        holds: ([id], seen) => seen === id,
        examples: [[[9999], 9999]],
      },
    },
  }),
  operation("QDataStream.setVariantReader", [int], tuple(bool, bool, int, bool), {
    portOnly: true,
    members: ["QDataStream.setVariantReader", "QDataStream.errorString", "QVariant.isOpaque"],
    call: (api, content): [boolean, boolean, number, boolean] => {
      const bytes = `0000007f0000000004${latin1Hex("Foo\0")}${word(content, 0)}`;
      const [untaught, taught] = [0, 1].map(() => openStream(api, VERSION_12, bytes));
      untaught.read(api.QVariant);
      taught.setVariantReader("Foo", (stream) => stream.readInt32());
      const variant = taught.read(api.QVariant);
      return [
        untaught.errorString().includes('setVariantReader("Foo"'),
        variant.isOpaque(),
        variant.value<number>(),
        written(api, VERSION_12, "write", variant) === bytes,
      ];
    },
    clauses: {
      taught: {
        says: "The error for an unknown type says how to give the stream a reader. With one, the variant is opaque, gives what the reader returned, and writes back the same bytes.",
        chosen: true,
        holds: ([content], found) => same(found, [true, true, content, true]),
        examples: [[[7], [true, true, 7, true]]],
      },
    },
  }),
  operation("QVariant.throughJson", [anyVariant], tuple(hex, hex), {
    portOnly: true,
    members: ["QVariant.toJSON", "QVariant.fromJSON"],
    call: (api, variant): [string, string] => {
      const bytesOf = (one: Qt.QVariant): string => written(api, VERSION_12, "write", one);
      return [
        bytesOf(variant),
        bytesOf(api.QVariant.fromJSON(JSON.parse(JSON.stringify(variant)))),
      ];
    },
    clauses: {
      lossless: {
        says: "A variant that has been through JSON writes the same bytes as before.",
        chosen: true,
        holds: ([given], [before, after]) =>
          before === after && before.startsWith(given.slice(0, 8)),
        examples: [
          [[realVariant("double", NaN)], [realVariant("double", NaN), realVariant("double", NaN)]],
        ],
        boundary: [-0, Infinity, -Infinity].map((value) => [realVariant("float", value)]),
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
