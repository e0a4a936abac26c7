// UTF-8 as Qt reads and writes it. TextDecoder replaces bad bytes otherwise, and not every engine has it.
import { textOf, type Units } from "./codeUnits";

export const BYTE_ORDER_MARK = 0xfeff;
export const REPLACEMENT = 0xfffd;

export function utf8Size(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

/** The code point of the UTF-8 sequence at `start`, which is no ASCII byte, or -1 if it is bad. */
export function codePointAt(bytes: Units, start: number, end: number): number {
  const size = Math.clz32(~bytes[start] << 24);
  if (size < 2 || size > 4 || start + size > end) return -1;
  let code = bytes[start] & (0x7f >> size);
  for (let i = start + 1; i < start + size; i++) {
    if ((bytes[i] & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (bytes[i] & 0x3f);
  }
  return utf8Size(code) !== size || isSurrogate(code) || code > 0x10ffff ? -1 : code;
}

/**
 * Decodes a range of bytes into `out` from index `at`, and gives the index after them. Each bad byte
 * becomes U+FFFD, and a byte-order mark at the start may be dropped.
 */
export function decodeUtf8(
  bytes: Units,
  start: number,
  end: number,
  out: Uint16Array,
  at: number,
  dropsMark: boolean,
): number {
  for (let i = start; i < end; i++) {
    if (bytes[i] < 0x80) {
      out[at++] = bytes[i];
      continue;
    }
    const code = codePointAt(bytes, i, end);
    if (code > 0xffff) {
      out[at++] = 0xd7c0 + (code >> 10);
      out[at++] = 0xdc00 + (code & 0x3ff);
    } else if (code !== BYTE_ORDER_MARK || i > start || !dropsMark) {
      out[at++] = code < 0 ? REPLACEMENT : code;
    }
    i += utf8Size(code) - 1;
  }
  return at;
}

export function textOfUtf8(bytes: Uint8Array, dropsMark = false): string {
  const out = new Uint16Array(bytes.length);
  return textOf(out, 0, decodeUtf8(bytes, 0, bytes.length, out, 0, dropsMark));
}

/** Half a surrogate pair becomes a question mark, or is dropped. */
export function utf8Of(text: string, dropsHalves = false): Uint8Array {
  const bytes = new Uint8Array((/[\x80-\uffff]/.test(text) ? 3 : 1) * text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code < 0x80 || isSurrogate(code)) {
      if (code < 0x80 || !dropsHalves) bytes[length++] = code < 0x80 ? code : 0x3f;
      continue;
    }
    const size = utf8Size(code);
    bytes[length++] = (0xff00 >> size) | (code >> (6 * size - 6));
    for (let shift = 6 * size - 12; shift >= 0; shift -= 6)
      bytes[length++] = 0x80 | ((code >> shift) & 0x3f);
    if (size === 4) i++;
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}
