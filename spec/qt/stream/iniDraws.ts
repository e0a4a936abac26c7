// Draws INI text as Qt writes it, and as people edit it.
import type { Draw } from "../../core/Draw";
import { DATE_TIME_FORM } from "./changes";
import { DATE_TIME, Encoder, type Kind } from "./Encoder";
import { drawBytes, fromHex } from "./format";
import { QT4_EDITED_FILES, REPEATED_SECTIONS } from "./gaps";

// prettier-ignore
const PIECES = [
  "a", "b c", "45.5", "f", "7", " ", "\t", "=", "[", "#", "'", "@", "@@", "(x)",
  "\\\\", '\\"', "\\'", "\\?", "\\a", "\\b", "\\f", "\\n", "\\r", "\\t", "\\v", "\\0", "\\101", "\\18", "\\x20", "\\xe9", "\\x7AcB", "\\x12345",
  "\\q", "\\xg", "\\;", "\\,", "\\\n", "\\\r\n", "\\\n\r",
];
const UNICODE = ["é", "\u0800", "立", "😀", "\xa0", "\x7f"];
/**
 * Bytes: UTF-8 of each length, a byte-order mark, and what is not UTF-8. A sequence that is cut short
 * is followed by text: before an escape or the end, Qt 6.8 moves or drops its U+FFFD.
 */
// prettier-ignore
export const HIGH_BYTES = [
  "\xc2\x80", "\xc3\xa9", "\xe0\xa0\x80", "\xe7\xab\x8b", "\xed\x9f\xbf", "\xee\x80\x80", "\xf0\x90\x80\x80", "\xf4\x8f\xbf\xbf",
  "\xef\xbb\xbf", "\xe9zz", "\x80", "\xc1\xbf", "\xe7\xabz", "\xed\xa0\x80", "\xed\xbf\xbf", "\xf4\x90\x80\x80", "\xf8\x88\x80\x80",
];

/** A type that is opaque only because the brackets give its size. */
const BIT_ARRAY: Kind = ["QBitArray", 13, (out) => out.word(16) + drawBytes(out.draw, 2)];

function join(draw: Draw, most: number, one: () => string): string {
  return draw.many(draw.integer(0, most), one).join("");
}

/** Bytes in any of the escapes that Qt reads. */
function escaped(draw: Draw, bytes: string): string {
  let text = "";
  for (const byte of fromHex(bytes)) {
    const plain = String.fromCharCode(byte);
    if (/[g-zG-Z@~()<>]/.test(plain)) text += plain;
    else text += byte < 8 || draw.chance(0.3) ? `\\${byte.toString(8)}` : `\\x${byte.toString(16)}`;
  }
  return text;
}

/**
 * A QDateTime or a QKeySequence, alone or in a list. See OTHER_SETTINGS_FORMS in gaps.ts: Qt writes neither as `@Variant(…)`, and an opaque
 * value keeps its bytes, so the two would write such text back differently.
 */
const HAS_OTHER_FORM = /^(00000009.*)?000000(10|4c)/;

function drawVariantForm(draw: Draw): string {
  const bytes = new Encoder(draw, [7, 0, 0]).variant();
  return HAS_OTHER_FORM.test(bytes) ? "@Invalid()" : `@Variant(${escaped(draw, bytes)})`;
}

function drawForm(draw: Draw): string {
  const ints = (count: number): string => draw.many(count, () => draw.int()).join(" ");
  switch (draw.integer(0, 9)) {
    case 0:
      return `@Point(${ints(2)})`;
    case 1:
      return `@Size(${ints(2)})`;
    case 2:
      return `@Rect(${ints(4)})`;
    case 3:
      return `@ByteArray(${escaped(draw, drawBytes(draw, draw.integer(0, 4)))})`;
    case 4:
      return draw.pick(["@Invalid()", "@String(a\\0z)", "@String(@)", "@Other(1)"]);
  }
  return drawVariantForm(draw);
}

function drawItem(draw: Draw, wide: readonly string[]): string {
  const blank = (): string => draw.pick(["", "", "", " ", "\t "]);
  if (draw.chance(0.35)) {
    const quote = draw.pick(["", '"']);
    return blank() + quote + drawForm(draw) + quote + blank();
  }
  const piece = (): string => draw.pick(draw.chance(0.2) ? wide : PIECES);
  const quoted = (): string =>
    `"${join(draw, 2, () => (draw.chance(0.3) ? draw.pick([",", ";"]) : piece()))}"`;
  if (draw.chance(0.03)) return `"a${draw.pick(["\n", "\r\n"])}z"${blank()}`;
  return blank() + join(draw, 3, () => (draw.chance(0.2) ? quoted() : piece())) + blank();
}

function drawValue(draw: Draw, wide: readonly string[]): string {
  const items = draw.many(draw.pick([1, 1, 1, 2, 3]), () => drawItem(draw, wide));
  return items.join(",") + (draw.chance(0.15) ? '; a "remark' : "");
}

/** An opaque value that can be written only in the version that it was read in. */
export function drawFixedForm(draw: Draw): string {
  if (draw.chance(0.5) || DATE_TIME_FORM.before.includes(draw.release))
    return `@Variant(${escaped(draw, new Encoder(draw, [7, 0, 0]).variant(BIT_ARRAY))})`;
  const out = new Encoder(draw, [17, 0, 0]);
  return `@DateTime(${escaped(draw, out.framed(DATE_TIME, DATE_TIME[2](out)))})`;
}

/** The text after an `=`. */
export function drawValueText(draw: Draw): string {
  return drawValue(draw, UNICODE);
}

// prettier-ignore
const NAME_PIECES = ["a", "B", "1", "%20", "%e9", "%U7ACB", "%3D", "%", "%U", "%z", "+", "-", " x", "\xc3\xa9", "#"];
const SECTIONS = ["General", "general", "%General", "a", "a\\b", " a "];

function drawName(draw: Draw): string {
  if (draw.chance(0.1)) return draw.pick(["", "/", "\\a", "a/", "a\\\\b", "%2Fb"]);
  if (draw.chance(0.5)) return draw.pick(["a", "b", "a\\b", "a/b"]);
  const name = `k${join(draw, 3, () => draw.pick(NAME_PIECES))}`;
  return QT4_EDITED_FILES.releases.includes(draw.release) ? name.replace(/\xc3/g, "\xe3") : name;
}

function drawLine(draw: Draw): string {
  const blank = (): string => draw.pick(["", "", " ", "\t"]);
  const margin = (): string =>
    draw.chance(0.1) ? draw.pick(["\f", "\v ", "\x85", "\xa0"]) : blank();
  if (draw.chance(0.15)) return draw.pick(["", " ", '; a="b', "# remark", "stray"]);
  if (draw.chance(0.25)) {
    const name = draw.chance(0.7) ? draw.pick(SECTIONS) : drawName(draw);
    return `${blank()}[${name}${draw.pick(["]", "]", "]", "] ; remark", "]x=1", ""])}`;
  }
  const value = draw.chance(0.06) ? drawFixedForm(draw) : drawValue(draw, HIGH_BYTES);
  return `${margin()}${drawName(draw)}${margin()}=${value}`;
}

/** A small file, with one character for each byte. */
export function drawFile(draw: Draw): string {
  const isQt4 = QT4_EDITED_FILES.releases.includes(draw.release);
  const lineBreak = draw.pick(["\n", "\n", "\r\n", "\r"]);
  let lines = draw.many(draw.integer(1, 4), () => drawLine(draw));
  if (isQt4) lines = lines.map((line) => (line.includes(";") ? `${line}\n` : line));
  if (REPEATED_SECTIONS.releases.includes(draw.release)) {
    // The first heading may repeat [General], in which a file starts.
    let followsHeading = false;
    lines = lines.map((line) => {
      const kept = followsHeading ? line.replace(/^[ \t]+/, "") : line;
      if (kept !== "") followsHeading = /^\s*\[[^;]*$/.test(kept);
      return kept;
    });
  }
  // Qt 5 takes a mark for part of the first key, and Qt 6 the blanks after one: see readEncodedSettings.
  const mark = `\xef\xbb\xbf${draw.pick(["", "[General]"])}${lineBreak}`;
  return (
    draw.pick(["", "", isQt4 ? "" : mark]) + lines.join(lineBreak) + draw.pick(["", lineBreak])
  );
}

/** Files in which Qt loses keys, but for the last, each with the lines of its problems. */
export const LOSSES: [file: string, lines: number[]][] = [
  ["dir=E:\\\nb=2\nc=3", [1]],
  ["# see C:\\\nb=2\nc=3", [1]],
  ["# see C:\\\n[S]\nc=3", [1]],
  ['a=5" disk\nb=2\nc=3"\nd=4', [1]],
  ["[Dock][Left]\na=1\n[Dock][Right]\na=2", [1, 3, 4]],
  ["a=1\na=2", [2]],
  ["a=1\\\n2\n[S] # remark\nb=3", []],
];
