// QDataStream: where reads and writes take place.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { construct, int, invoke, list, text, tuple } from "../../core/types";
import { operation, type Qt } from "../types";
import { fromHex, hex, openStream, toHex } from "./format";

/** A member's name, and the number that its argument is made from. */
type Step = [name: string, number: number];
type After = [bytes: string, positions: number[], status: number];

const ARGUMENTS: Record<string, (number: number, stream: Qt.QDataStream, api: object) => unknown> =
  {
    writeUInt8: Number,
    writeUInt16: Number,
    writeInt32: Number,
    writeInt64: (number) => BigInt(number),
    writeFloat: Number,
    writeQString: String,
    writeRawData: (number) => fromHex("616263").subarray(0, number % 4),
    write: (number, _, api) => construct(api as never, "QVariant", [number, "int"]),
    setStatus: () => 2,
    resetStatus: () => undefined,
    seek: (number, stream) => number % (stream.bytes().length + 1),
    readUInt16: () => undefined,
  };

/** Nothing is read before the first seek, since until then this package reads from the front. */
function drawSteps(draw: Draw): Step[] {
  const names = [...Object.keys(ARGUMENTS), "seek", "seek"];
  let hasSought = false;
  return draw.many(draw.integer(1, 6), () => {
    const name = draw.pick(names);
    const taken = name === "readUInt16" && !hasSought ? "seek" : name;
    hasSought ||= taken === "seek";
    return [taken, draw.integer(0, 20)];
  });
}

const gives = (steps: Step[], ...after: After): ReturnType<typeof onlyFor<[Step[]], After>> =>
  onlyFor([steps], after);

export const positions = [
  operation("QDataStream.steps", [list(tuple(text, int))], tuple(hex, list(int), int), {
    cpp: "bool QIODevice::seek(qint64 pos)",
    members: ["QDataStream.seek", "QDataStream.pos"],
    draw: (draw) => [drawSteps(draw)],
    call: (api, steps): After => {
      const stream = openStream(api, [12, 1, 0]);
      const after = steps.map(([name, number]) => {
        const argument = ARGUMENTS[name](number, stream, api);
        invoke(stream, name, argument === undefined ? [] : [argument]);
        return stream.pos();
      });
      return [toHex(stream.bytes()), after, stream.status()];
    },
    clauses: {
      advances: {
        says: "A write moves the position past what it wrote.",
        ...gives([["writeInt32", 5]], "00000005", [4], 0),
      },
      overwrites: {
        says: "After a seek, a write replaces the bytes at that position.",
        // prettier-ignore
        ...gives([["writeUInt16", 0], ["writeUInt8", 9], ["seek", 0], ["writeUInt16", 1]], "000109", [2, 3, 0, 2], 0),
      },
      failed: {
        says: "A stream whose status is not Ok writes nothing until the status is reset.",
        // prettier-ignore
        ...gives([["setStatus", 0], ["writeUInt8", 1], ["resetStatus", 0], ["writeUInt8", 2]], "02", [0, 0, 0, 1], 0),
      },
    },
  }),
  operation("QDataStream.readWritten", [list(int)], list(int), {
    portOnly: true,
    members: ["QDataStream.atEnd"],
    call: ({ QDataStream }, numbers) => {
      const stream = new QDataStream();
      for (const number of numbers) stream.writeInt32(number);
      const read = [];
      while (!stream.atEnd()) read.push(stream.readInt32());
      return read;
    },
    clauses: {
      "from-the-front": {
        says: "Until the first seek, reads start at the front and writes go to the end, so a stream can be written and then read. In Qt the two always share a position.",
        chosen: true,
        holds: ([numbers], read) => same(read, numbers),
        examples: [[[[1, 2]], [1, 2]]],
      },
    },
  }),
];
