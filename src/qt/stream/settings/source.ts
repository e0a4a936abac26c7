// The characters of an INI file, in whichever encoding it came.
import { SETTINGS_ARE_UTF8 } from "#release";
import { unitsOf, type Units } from "../codeUnits";
import { BYTE_ORDER_MARK, codePointAt, decodeUtf8, utf8Size } from "../utf8";

/** The most bytes or characters of a file or a value. */
export const LONGEST_SOURCE = 0x4000000;

export interface Source {
  units: Units;
  /** Whether the units are UTF-8 bytes. Otherwise each is a character. */
  isUtf8: boolean;
}

export function refuseIfLong(member: string, length: number): void {
  if (length > LONGEST_SOURCE)
    throw new RangeError(
      `${member} accepts at most ${LONGEST_SOURCE} bytes or characters; got ${length}`,
    );
}

export function textSource(text: string): Source {
  return { units: unitsOf(text), isUtf8: false };
}

/** The index of the high byte in each pair, if the file is UTF-16. */
function highByteOf([a, b]: Uint8Array): number | undefined {
  // With no mark, the first character is still ASCII, and no other INI file has a zero byte there.
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 1;
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 0 : undefined;
}

/** A file without its byte-order mark. */
export function fileSource(file: Uint8Array | string): Source {
  if (typeof file === "string")
    return textSource(file.charCodeAt(0) === BYTE_ORDER_MARK ? file.slice(1) : file);
  if (file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf)
    return { units: file.subarray(3), isUtf8: true };
  const high = highByteOf(file);
  if (high === undefined) return { units: file, isUtf8: SETTINGS_ARE_UTF8 };
  const units = new Uint16Array(file.length >> 1);
  for (let i = 0; i < units.length; i++)
    units[i] = 256 * file[2 * i + high] + file[2 * i + 1 - high];
  return { units: units.subarray(units[0] === BYTE_ORDER_MARK ? 1 : 0), isUtf8: false };
}

/** Why the characters in a range may not be those that were meant, if they may not. */
export function doubtAbout(
  { units, isUtf8 }: Source,
  start: number,
  end: number,
): string | undefined {
  if (units.BYTES_PER_ELEMENT > 1) return undefined;
  let hasSequence = false;
  for (let i = start; i < end; i++) {
    if (units[i] < 0x80) continue;
    const code = codePointAt(units, i, end);
    if (code < 0) return isUtf8 ? "this is not UTF-8, so U+FFFD stands for some of it" : undefined;
    hasSequence = true;
    i += utf8Size(code) - 1;
  }
  return hasSequence && !isUtf8 ? "this looks like UTF-8, but was read as Latin-1" : undefined;
}

/** Copies the characters in a range to `out` from index `at`, and gives the index after them. */
export function decodeInto(
  { units, isUtf8 }: Source,
  start: number,
  end: number,
  out: Uint16Array,
  at: number,
  dropsMark = true,
): number {
  if (isUtf8) return decodeUtf8(units, start, end, out, at, dropsMark);
  for (let i = start; i < end; i++) out[at++] = units[i];
  return at;
}

export function decoded(source: Source, start: number, end: number): Uint16Array {
  const out = new Uint16Array(end - start);
  return out.subarray(0, decodeInto(source, start, end, out, 0));
}
