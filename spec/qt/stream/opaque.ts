// Variants of the types that have no class in the package.
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { bool, int, invoke, member, text, tuple } from "../../core/types";
import { operation } from "../types";
import { VERSION_12 } from "./described";
import { Encoder } from "./Encoder";
import {
  FORMAT,
  hex,
  inAnyFormat,
  latin1Hex,
  openStream,
  word,
  written,
  type Format,
} from "./format";
import { opaqueKinds } from "./opaqueKinds";

const BITS = "0000000d000000000bff07";
const COLORS = `0000007f000000000e${latin1Hex("QList<QColor>\0")}0000000101ffff0a0a14141e1e0000`;

export const opaque = [
  operation("QDataStream.readOpaque", [hex, ...FORMAT], tuple(hex, int), {
    members: ["QDataStream.read", "QDataStream.write"],
    cpp: "QDataStream &operator>>(QDataStream &, QVariant &)",
    draw: inAnyFormat((draw, format) => {
      const kind = draw.pick(opaqueKinds(draw.release));
      return `${new Encoder(draw, format).variant(kind)}ffff`;
    }),
    call: (api, bytes, ...format): [string, number] => {
      const stream = openStream(api, format, bytes);
      const variant = invoke(stream, "read", [member(api, "QVariant")]);
      return [written(api, format, "write", variant), stream.status()];
    },
    clauses: {
      "built-in": {
        says: "A variant of any type that QtCore or QtGui can stream is read to its end and no further, and is written back as the bytes that were read.",
        ...onlyFor<[string, ...Format], [string, number]>([`${BITS}ff`, ...VERSION_12], [BITS, 0]),
      },
      container: {
        says: "So is a list, set, map or pair of such types, which goes by its name.",
        ...onlyFor<[string, ...Format], [string, number]>(
          [`${COLORS}ff`, ...VERSION_12],
          [COLORS, 0],
        ),
      },
    },
  }),
  operation("QDataStream.readUnsized", [int, text], tuple(int, bool), {
    portOnly: true,
    members: ["QDataStream.errorString"],
    draw: (draw) =>
      draw.pick<[number, string]>([
        [31, "void*"],
        [39, "QObject*"],
        [42, "QModelIndex"],
        [50, "QPersistentModelIndex"],
        [4096, "QFont in Qt 6's versions"],
      ]),
    call: (api, id, name): [number, boolean] => {
      const stream = openStream(api, [13, 0, 0], `${word(id, 0)}00`);
      stream.read(api.QVariant);
      return [stream.status(), stream.errorString().includes(name)];
    },
    clauses: {
      named: {
        says: "The error for a type that cannot be sized names it. For an id that the stream's version does not have, it names the type that other versions give that id.",
        chosen: true,
        holds: (_, found) => same(found, [2, true]),
        examples: [
          [
            [42, "QModelIndex"],
            [2, true],
          ],
        ],
      },
    },
  }),
];
