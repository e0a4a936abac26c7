// What the bytes of a few opaque types mean: enough to order them as keys, and to give their text.
import {
  COLOR_IS_ROUNDED,
  COLOR_TEXT_HAS_ALPHA,
  TIME_TEXT_HAS_FRACTION,
  URL_IS_PLAIN_TEXT,
  UUID_CONVERTS_TO_TEXT,
} from "#release";
import { latin1Of, textOf } from "../codeUnits";
import type { Rank } from "../keyOrder";
import type { PrimitiveStream } from "../PrimitiveStream";
import { textOfUtf8 } from "../utf8";
import { TIME_ZONE_VERSION, streamOf, type Opaque } from "./opaque";
import { NULL_DAY, readDay } from "./Passage";
import { QT5_VERSION } from "./typeNames";

const DAY_LENGTH = 86400000;
/** The Julian day of 1 January 1970. */
const EPOCH_DAY = 2440588;

interface DateTime {
  day: bigint;
  time: number;
  /** Seconds ahead of UTC, or where the bytes do not say, the reason. */
  offset: number | "local" | "zone";
}

function readDateTime(stream: PrimitiveStream): DateTime {
  const version = stream.version();
  const [day, time, kind] = [readDay(stream), stream.readInt32(), stream.readInt8()];
  if (version >= TIME_ZONE_VERSION) {
    const offset = kind === 2 ? stream.readInt32() : kind === 1 ? 0 : kind === 3 ? "zone" : "local";
    return { day, time, offset };
  }
  // Version 13 has the time in UTC, whatever its kind.
  if (version === QT5_VERSION) return { day, time, offset: kind === 1 ? 0 : "zone" };
  return { day, time, offset: kind === 2 ? 0 : kind > 2 ? "zone" : "local" };
}

function readUuid(stream: PrimitiveStream): string {
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  const bytes = (count: number): string =>
    Array.from(stream.readRawData(count), (byte) => hex(byte, 2)).join("");
  const words = [
    hex(stream.readUInt32(), 8),
    hex(stream.readUInt16(), 4),
    hex(stream.readUInt16(), 4),
  ];
  return [...words, bytes(2), bytes(6)].join("-");
}

function readUrl(stream: PrimitiveStream): string {
  return textOf(stream.readQByteArray() ?? new Uint8Array());
}

/** A URL as people read it: blanks and letters beyond ASCII are not escaped. */
function shownUrl(url: string): string {
  const decoded = (escapes: string): string =>
    textOfUtf8(
      latin1Of(escapes.replace(/%(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)))),
    );
  if (URL_IS_PLAIN_TEXT) return url.replace(/(%[\dA-F]{2})+/gi, decoded);
  return url.replace(/%20|%[C-F][\dA-F](%[89AB][\dA-F]){1,3}/g, (escapes) =>
    decoded(escapes).includes("\ufffd") ? escapes : decoded(escapes),
  );
}

function rankOfUrl(url: string): Rank {
  const [, scheme = "", authority = "", path, query, fragment] =
    /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#[^]*)?$/.exec(shownUrl(url))!;
  const at = authority.lastIndexOf("@");
  const [user, password = ""] = authority.slice(0, Math.max(at, 0)).split(":");
  const [host, port = -1] = authority.slice(at + 1).split(/:(?=\d+$)/);
  return [scheme, user, password, host, +port, path, query ?? "", fragment ?? "", url];
}

/** The variant field comes first, and the null UUID before all. */
function rankOfUuid(uuid: string): Rank {
  const digit = parseInt(uuid[19], 16);
  const variant = digit < 8 ? 0 : digit < 12 ? 2 : digit >> 1;
  return [/[^0-]/.test(uuid) ? variant : -1, uuid];
}

/** What C++'s `<` compares, if the type has one. */
export function rankOfOpaque(name: string, opaque: Opaque): Rank | undefined {
  const stream = streamOf(opaque);
  switch (name) {
    case "QChar":
    case "char16_t":
      return stream.readUInt16();
    case "char32_t":
      return stream.readUInt32();
    case "QDate":
      return readDay(stream);
    case "QTime":
      return stream.readInt32();
    case "QDateTime": {
      const { day, time, offset } = readDateTime(stream);
      const ahead = typeof offset === "number" ? 1000 * offset : 0;
      // With no known offset, only the same bytes are surely the same moment.
      const zone = typeof offset === "number" ? "" : textOf(opaque.bytes);
      return [day * BigInt(DAY_LENGTH) + BigInt(time - ahead), zone];
    }
    case "QKeySequence": {
      const count = stream.readUInt32();
      return [0, 1, 2, 3].map((i) => (i < count ? stream.readInt32() : 0));
    }
    case "QUrl":
      return URL_IS_PLAIN_TEXT ? readUrl(stream) : rankOfUrl(readUrl(stream));
    case "QUuid":
      return rankOfUuid(readUuid(stream));
    case "QVersionNumber":
      return stream.readList(() => stream.readInt32());
  }
  return undefined;
}

/** ISO 8601, which Qt gives only for the years 1 to 9999. */
function dayText(day: bigint): string {
  const date = new Date((Number(day) - EPOCH_DAY) * DAY_LENGTH);
  const year = date.getUTCFullYear();
  return day !== NULL_DAY && year >= 1 && year <= 9999 ? date.toISOString().slice(0, 10) : "";
}

function timeText(time: number): string {
  return time >= 0 && time < DAY_LENGTH
    ? new Date(time).toISOString().slice(11, TIME_TEXT_HAS_FRACTION ? 23 : 19)
    : "";
}

function dateTimeText({ day, time, offset }: DateTime): string | undefined {
  if (dayText(day) === "") return "";
  if (offset === "zone" || timeText(time) === "") return undefined;
  const text = `${dayText(day)}T${timeText(time)}`;
  if (offset === "local") return text;
  if (offset === 0) return `${text}Z`;
  return text + (offset < 0 ? "-" : "+") + timeText(1000 * Math.abs(offset)).slice(0, 5);
}

/** Only a colour in red, green and blue, or an invalid one. */
function colorText(stream: PrimitiveStream): string | undefined {
  if (stream.readUInt8() > 1) return undefined;
  const [alpha, ...rest] = [0, 1, 2, 3].map(() =>
    (COLOR_IS_ROUNDED ? Math.round(stream.readUInt16() / 257) : stream.readUInt16() >> 8)
      .toString(16)
      .padStart(2, "0"),
  );
  return `#${alpha === "ff" || !COLOR_TEXT_HAS_ALPHA ? "" : alpha}${rest.join("")}`;
}

/** The text that Qt makes of it. Undefined where that takes more of Qt than is here. */
export function textOfOpaque(name: string, opaque: Opaque): string | undefined {
  const stream = streamOf(opaque);
  switch (name) {
    case "QChar":
      return String.fromCharCode(stream.readUInt16());
    case "QColor":
      return colorText(stream);
    case "QDate":
      return dayText(readDay(stream));
    case "QTime":
      return timeText(stream.readInt32());
    case "QDateTime":
      return dateTimeText(readDateTime(stream));
    case "QUrl": {
      const url = readUrl(stream);
      return url.includes("xn--") ? undefined : shownUrl(url);
    }
    case "QUuid":
      return UUID_CONVERTS_TO_TEXT ? `{${readUuid(stream)}}` : "";
  }
  return "";
}
