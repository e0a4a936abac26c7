// Between strings, UTF-16 code units and bytes, in linear time at any length.
import { isBytes } from "../../support/arguments";

/** The characters of a text: bytes, or UTF-16 code units. */
export type Units = Uint8Array | Uint16Array;

/** Well within what a call can take as arguments. */
const PIECE = 8192;
const SHORT = 32;

export function textOf(units: Units, start = 0, end = units.length): string {
  // A view costs more than a short text does.
  if (end - start <= SHORT) {
    const codes: number[] = [];
    for (let i = start; i < end; i++) codes.push(units[i]);
    return String.fromCharCode(...codes);
  }
  let text = "";
  for (; start < end; start += PIECE) {
    const piece = units.subarray(start, Math.min(start + PIECE, end));
    text += String.fromCharCode.apply(null, piece as unknown as number[]);
  }
  return text;
}

/** Fills `units`, which is as long as the text. */
export function filled<T extends Units>(units: T, text: string): T {
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

export function unitsOf(text: string): Uint16Array {
  return filled(new Uint16Array(text.length), text);
}

export function latin1Of(text: string): Uint8Array {
  return filled(new Uint8Array(text.length), text);
}

/** The value of a hex digit's character, or -1. */
export function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

/** A view of the bytes of a Uint8Array, ArrayBuffer or DataView of any realm. */
export function bytesOf(source: unknown): Uint8Array | undefined {
  if (isBytes(source)) return source;
  const tag = (source as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag];
  if (tag === "ArrayBuffer" || tag === "SharedArrayBuffer")
    return new Uint8Array(source as ArrayBuffer);
  if (tag !== "DataView") return undefined;
  const { buffer, byteOffset, byteLength } = source as DataView;
  return new Uint8Array(buffer, byteOffset, byteLength);
}
