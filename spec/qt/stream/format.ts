// What the stream clauses share. Bytes are hex, and every stream operation ends with the version,
// 1 for single precision, and 1 for little-endian.
import type { Draw } from "../../core/Draw";
import { both, type Range, type Release } from "../../core/releases";
import { construct, invoke, oneOf, primitive, type Api } from "../../core/types";
import type { Qt } from "../types";
import * as changes from "./changes";

const OLDEST_DEFAULT = 12;
const VERSION_CHANGES = Object.values(changes).filter((change) => "version" in change);

/** The version of a new stream, which is the newest that the release knows. */
export function defaultVersion(release: Release): number {
  const reached = VERSION_CHANGES.filter(({ since }) => since.includes(release));
  return Math.max(OLDEST_DEFAULT, ...reached.map(({ version }) => version));
}

/** Each default version, with the releases that have it. */
export function defaultVersions(): [version: number, releases: Range][] {
  const inOrder = [...VERSION_CHANGES].sort((a, b) => a.version - b.version);
  return [
    [OLDEST_DEFAULT, inOrder[0].before],
    ...inOrder.map(({ version, since }, i): [number, Range] => [
      version,
      both(since, inOrder[i + 1]?.before),
    ]),
  ];
}

/** A version that the release knows. */
const version = primitive("number", "int", "int", (draw) =>
  draw.integer(7, defaultVersion(draw.release)),
);

export const FORMAT = [version, oneOf([0, 1]), oneOf([0, 1])] as const;
export type Format = [version: number, single: number, little: number];

export function drawFormat(draw: Draw): Format {
  return FORMAT.map((type) => type.draw(draw)) as Format;
}

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const EDGE_BYTES = [0, 0, 0x3f, 0x7f, 0x80, 0xff];

export function toHex(bytes: Iterable<number>): string {
  let text = "";
  for (const byte of bytes) text += HEX_PAIRS[byte];
  return text;
}

export function fromHex(text: string): Uint8Array {
  const digit = (i: number): number => (text.charCodeAt(i) & 15) + 9 * (text.charCodeAt(i) >> 6);
  const bytes = new Uint8Array(text.length >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digit(2 * i) + digit(2 * i + 1);
  return bytes;
}

/** The hex of text whose characters stand for bytes. */
export function latin1Hex(text: string): string {
  return toHex(Array.from(text, (character) => character.charCodeAt(0)));
}

function drawByte(draw: Draw): number {
  return draw.chance(0.3) ? draw.pick(EDGE_BYTES) : draw.integer(0, 255);
}

export function drawBytes(draw: Draw, count: number): string {
  return toHex(draw.many(count, () => drawByte(draw)));
}

/**
 * Random bytes for floats and doubles, none of which is a NaN in any format: no byte has all of its
 * low seven bits set. Which NaN comes back from a conversion is outside what the spec compares.
 */
export function drawNumberBytes(draw: Draw, count: number): string {
  const safe = (byte: number): number => ((byte & 0x7f) === 0x7f ? byte - 1 : byte);
  return toHex(draw.many(count, () => safe(drawByte(draw))));
}

/** The start of some bytes, or now and then all of them. */
export function cut(draw: Draw, bytes: string): string {
  return bytes.slice(0, 2 * draw.integer(0, bytes.length / 2));
}

/** A whole number of `size` bytes in a stream's byte order. */
export function word(value: number, little: number, size = 4): string {
  const bytes: number[] = [];
  for (let i = 0; i < size; i++) bytes.push(Math.floor(value / 256 ** i) & 0xff);
  return toHex(little ? bytes : bytes.reverse());
}

export const hex = primitive("string", "QByteArray", "string", (draw) =>
  drawBytes(draw, draw.integer(0, 10)),
);

export function openStream(
  api: object,
  [streamVersion, single, little]: Format,
  bytes?: string,
): Qt.QDataStream {
  const stream = construct<Qt.QDataStream>(
    api as Api,
    "QDataStream",
    bytes === undefined ? [] : [fromHex(bytes)],
  );
  stream.setVersion(streamVersion);
  stream.setFloatingPointPrecision(single ? 0 : 1);
  stream.setByteOrder(little);
  return stream;
}

/** The bytes that one call of a write method gives. */
export function written(api: object, format: Format, method: string, value: unknown): string {
  const stream = openStream(api, format);
  invoke(stream, method, [value]);
  return toHex(stream.bytes());
}

/** An operation's draw of bytes in a random format. */
export function inAnyFormat(
  drawInput: (draw: Draw, format: Format) => string,
): (draw: Draw) => [string, ...Format] {
  return (draw) => {
    const format = drawFormat(draw);
    return [drawInput(draw, format), ...format];
  };
}
