// Each value type in a stream, in a variant and in settings.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { both } from "../../core/releases";
import { bool, int, invoke, member, text, tuple, type Value } from "../../core/types";
import { polygonF, size } from "../plane/types";
import {
  labelOf,
  matrix3x3,
  operation,
  point,
  rect,
  sizeOf,
  vector2D,
  vector3D,
  type Qt,
} from "../types";
import { pageOf } from "../vector/kinds";
import * as changes from "./changes";
import {
  FORMAT,
  cut,
  drawBytes,
  hex,
  inAnyFormat,
  latin1Hex,
  openStream,
  word,
  written,
  type Format,
} from "./format";
import {
  STREAMED_TYPES,
  drawPayload,
  idFor,
  isPolygon,
  numberSize,
  type StreamedType,
} from "./valueTypes";

const ONE_TWO_THREE = "3ff000000000000040000000000000004008000000000000";
export const SIX_THREE_SIX = String.raw`@Variant(\0\0\0T@\xc0\0\0@@\0\0@\xc0\0\0)`;

type Written = [Value, ...Format];
type Read = [value: Value, status: number, position: number];
type Held = [typeName: string, isNull: boolean, debug: string, value: Value];

function streamOperator(name: string, direction: "<<" | ">>"): string {
  const isGeneric = name === "QMatrix3x3";
  const type = isGeneric ? "QGenericMatrix<N, M, T>" : name;
  const given = /^QVector|^QPoint$/.test(name) ? type : `const ${type} &`;
  return `${isGeneric ? "template <int N, int M, typename T> " : ""}QDataStream &operator${direction}(QDataStream &, ${direction === "<<" ? given : `${type} &`})`;
}

function variantMaker(name: string): string {
  if (/^QMargins/.test(name))
    return "template <typename T> static QVariant QVariant::fromValue(const T &)";
  return /^Q(Point|Rect|Size|Line)/.test(name)
    ? `QVariant::QVariant(${name})`
    : `${name}::operator QVariant() const`;
}

function streamOperations(type: StreamedType): Operation[] {
  const { given, result, kind, releases } = type;
  const { name } = result;
  const count = sizeOf(result);
  const label = labelOf(result);
  const page = pageOf(name);
  const [sample, sampleHex] = [[1, 2, 3].slice(0, count), ONE_TWO_THREE.slice(0, 16 * count)];
  const writes: [Written, string][] = [[[sample, 12, 0, 0], sampleHex]];
  const reads = onlyFor<[string, ...Format], Read>([sampleHex, 12, 0, 0], [sample, 0, 8 * count]);
  return [
    operation("QDataStream.write", [given, ...FORMAT], hex, {
      overload: label,
      releases,
      cpp: streamOperator(name, "<<"),
      call: (api, value, ...format) => written(api, format, "write", value),
      clauses: {
        ...(page && {
          [`${label}-layout`]: {
            says: `It writes the ${name} to the stream.`,
            page,
            holds: (_, bytes) => /^([\da-f]{2})+$/.test(bytes),
            examples: writes,
          },
          [`${label}-components`]: {
            says: `A ${name} is written as its components and nothing else. By default each takes 8 bytes, big-endian.`,
            holds: ([, ...format], bytes, release) =>
              bytes.length === 2 * count * numberSize(kind, format, release),
            examples: writes,
          },
        }),
        ...(name === vector2D.name && {
          "old-streams-double": {
            says: "In a stream older than Qt_4_6, a component takes 8 bytes.",
            releases: changes.STORED_FLOATS.before,
            ...onlyFor<Written, string>([sample, 11, 0, 0], sampleHex),
          },
          "old-streams-float": {
            says: "In a stream older than Qt_4_6, a component takes 4 bytes.",
            releases: changes.STORED_FLOATS.since,
            ...onlyFor<Written, string>([sample, 11, 0, 0], "3f80000040000000"),
          },
        }),
        ...(name === rect.name && {
          "rect-edges": {
            says: "A QRect is written as its left, top, right and bottom edges, not its size.",
            ...onlyFor<Written, string>(
              [[1, 2, 3, 4], 12, 0, 0],
              "00000001000000020000000300000005",
            ),
          },
        }),
      },
    }),
    operation(`QDataStream.read${name}`, [hex, ...FORMAT], tuple(result, int, int), {
      releases,
      members: ["QDataStream.read"],
      cpp: streamOperator(name, ">>"),
      draw: inAnyFormat((draw, format) => {
        const bytes = isPolygon(result)
          ? drawPayload(draw, type, format)
          : drawBytes(draw, count * numberSize(kind, format, draw.release));
        return draw.chance(0.7) ? `${bytes}00` : cut(draw, bytes);
      }),
      call: (api, bytes, ...format): [Qt.StoredValue, number, number] => {
        const stream = openStream(api, format, bytes);
        const value = invoke(stream, "read", [member(api, name)]) as Qt.StoredValue;
        return [value, stream.status(), stream.pos()];
      },
      clauses: {
        ...(page && {
          reverse: {
            says: `It reads a ${name} from the stream.`,
            page,
            when: ([bytes]) => bytes !== "",
            holds: (_, [, , position]) => position > 0,
            examples: reads.examples,
          },
          components: {
            says: `It reads back the components that writing a ${name} gave.`,
            ...reads,
          },
        }),
        ...(name === polygonF.name && {
          "keeps-count": {
            says: "A QPolygonF that is cut off keeps its count, with zeros for what is missing.",
            releases: changes.EMPTY_CUT_POLYGON.before,
            ...onlyFor<[string, ...Format], Read>(["00000001", 12, 0, 0], [[[0, 0]], 1, 4]),
          },
          "cut-is-empty": {
            isLate: true,
            says: "A QPolygonF that is cut off is empty.",
            releases: changes.EMPTY_CUT_POLYGON.since,
            ...onlyFor<[string, ...Format], Read>(["00000001", 12, 0, 0], [[], 1, 4]),
          },
        }),
        ...(name === vector3D.name && {
          short: {
            says: "A short read sets ReadPastEnd, takes what is left, and leaves the missing components 0.",
            when: ([bytes, ...format], release) =>
              bytes.length < 2 * count * numberSize(kind, format, release),
            holds: ([bytes], [value, status, position]) =>
              status === 1 && position === bytes.length / 2 && same((value as number[])[2], 0),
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

function toVariant({ given, result, releases }: StreamedType): Operation {
  const { name } = result;
  const sample = [1, 2, 3].slice(0, sizeOf(result));
  const examples: [[Value], Held][] = [
    [[sample], [name, false, `QVariant(${name}, ${name}(${sample.join(", ")}))`, sample]],
  ];
  const zeros = (isNull: boolean): ReturnType<typeof onlyFor<[Value], Held>> =>
    onlyFor([[0, 0]], [name, isNull, "QVariant(QVector2D, QVector2D(0, 0))", [0, 0]]);
  return operation(`${name}.toVariant`, [given], tuple(text, bool, text, result), {
    releases,
    cpp: variantMaker(name),
    call: (api, value): [string, boolean, string, Qt.StoredValue] => {
      const variant = invoke(value, "toVariant") as Qt.QVariant;
      const held = variant.value(member(api, name) as new () => Qt.StoredValue);
      return [variant.typeName()!, variant.isNull(), variant.toString(), held];
    },
    clauses: {
      ...(pageOf(name) && {
        holds: {
          says: "The variant holds the vector.",
          page: pageOf(name),
          releases: changes.TIGHT_VARIANT_TEXT.since,
          holds: ([value], [, , , held]) => same(held, value),
          examples,
        },
        "type-name": {
          says: "The variant's type has the name of the class.",
          releases: changes.TIGHT_VARIANT_TEXT.since,
          holds: (_, [typeName]) => typeName === name,
          examples,
        },
      }),
      ...(name === vector2D.name && {
        "null-value": {
          says: "A variant of a null vector is null.",
          releases: both(changes.TIGHT_VARIANT_TEXT.since, changes.NULL_FLAG_ONLY.before),
          ...zeros(true),
        },
        "null-flag-only": {
          says: "A variant of a null vector is not null.",
          releases: changes.NULL_FLAG_ONLY.since,
          ...zeros(false),
        },
      }),
      ...(name === vector3D.name && {
        "null-and-spaced": {
          says: "A variant of a null vector is null, and its text has a blank before the last bracket.",
          releases: changes.TIGHT_VARIANT_TEXT.before,
          ...onlyFor<[Value], Held>(
            [[0, 0, 0]],
            [name, true, "QVariant(QVector3D, QVector3D(0, 0, 0) )", [0, 0, 0]],
          ),
        },
      }),
    },
  });
}

function storedOperations({ given, result, releases, ids }: StreamedType): Operation[] {
  const { name } = result;
  const label = labelOf(result);
  return [
    operation("QDataStream.writeVariant", [given, ...FORMAT], hex, {
      overload: label,
      releases,
      members: ["QDataStream.write"],
      cpp: "QDataStream &operator<<(QDataStream &, const QVariant &)",
      call: (api, value, ...format) => written(api, format, "write", invoke(value, "toVariant")),
      clauses: {
        ...(name === vector2D.name && {
          framing: {
            says: "A variant is a 32-bit type id, a null flag from version 8 on, and the value. The id depends on the stream's version.",
            holds: ([, version, , little], bytes) =>
              bytes.startsWith(word(idFor(ids, version), little) + (version >= 8 ? "00" : "")),
            examples: [[[[1, 2], 12, 1, 0], "00000053003f80000040000000"]],
          },
        }),
        ...(name === polygonF.name && {
          "by-name": {
            says: "A type that has no id in the stream's version goes by name: the id 127 in Qt 4's versions, 1024 in Qt 5's and 65536 in Qt 6's, the null flag, and the name as a C string.",
            ...onlyFor<Written, string>(
              [[], 12, 0, 0],
              `0000007f000000000a${latin1Hex("QPolygonF\0")}00000000`,
            ),
          },
        }),
      },
    }),
    operation("toSettingsValue", [given], text, {
      overload: label,
      releases,
      cpp: "void QSettings::setValue(QAnyStringView key, const QVariant &value)",
      clauses: {
        ...(name === vector3D.name && {
          variant: {
            says: "A value is @Variant(…) around its bytes as a Qt_4_0 stream, escaped, and in quotes if they include a comma, semicolon or equals sign.",
            releases: changes.STORED_FLOATS.since,
            holds: (_, found) =>
              (/[,;=]/.test(found) ? /^"@Variant\([ -~]+\)"$/ : /^@Variant\([ -~]+\)$/).test(found),
            examples: [
              [[[6, 3, 6]], SIX_THREE_SIX],
              [[[0.03125, 0, 0]], String.raw`"@Variant(\0\0\0T=\0\0\0\0\0\0\0\0\0\0\0)"`],
            ],
          },
        }),
        ...(name === point.name && {
          point: {
            says: "A QPoint is written as plain numbers.",
            ...onlyFor<[Value], string>([[1, -2]], "@Point(1 -2)"),
          },
        }),
        ...(name === size.name && {
          size: {
            says: "A QSize is written as plain numbers.",
            ...onlyFor<[Value], string>([[800, 600]], "@Size(800 600)"),
          },
        }),
        ...(name === rect.name && {
          rect: {
            says: "A QRect is written as its corner and size.",
            ...onlyFor<[Value], string>([[1, 2, 3, 4]], "@Rect(1 2 3 4)"),
          },
        }),
      },
    }),
  ];
}

const matrix3x3Variant = operation("QMatrix3x3.toVariant", [matrix3x3], tuple(text, bool), {
  portOnly: true,
  call: (api, value): [string, boolean] => {
    const variant = new api.QDataStream().write(value.toVariant()).read(api.QVariant);
    return [variant.typeName()!, same(variant.value(api.QMatrix3x3).toTuple(), value.toTuple())];
  },
  clauses: {
    "no-id": {
      says: "A QMatrix3x3 has no type id, so its variant crosses a stream by name. Qt 6 writes that as QGenericMatrix<3,3,float>, but typeName() is QMatrix3x3 in every entry.",
      chosen: true,
      holds: (_, found) => same(found, ["QMatrix3x3", true]),
      examples: [[[[1, 2, 3, 4, 5, 6, 7, 8, 9]], ["QMatrix3x3", true]]],
    },
  },
});

export const values = STREAMED_TYPES.flatMap((type) => [
  ...streamOperations(type),
  type.result.name === matrix3x3.name ? matrix3x3Variant : toVariant(type),
  ...storedOperations(type),
]);
