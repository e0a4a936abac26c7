// The escaping and quoting of one value in a QSettings INI file.
import { ESCAPED_BLANK_IS_KEPT, SETTINGS_ARE_UTF8 } from "#release";
import { hexDigit, textOf, type Units } from "../codeUnits";
import { REPLACEMENT } from "../utf8";
import { decodeInto, type Source } from "./source";

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const OPENING_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
const LETTER_X = 0x78;
/** The top six bits of the first half of a surrogate pair. */
const HIGH_SURROGATES = 0xd800 >> 10;

const NAMED_ESCAPES = "abfnrtv\"\\?'";
const NAMED_CHARACTERS = "\x07\b\f\n\r\t\v\"\\?'";
/** Qt reads the last two named escapes, but does not write them. */
const WRITTEN_ESCAPES = 9;
/** Characters escaped at a time. */
const PIECE = 4096;

/** The most items of one value, and the most values of a file. */
const MOST_VALUES = 0x400000;

export function refuseIfMany(count: number): void {
  if (count > MOST_VALUES)
    throw new RangeError(`Settings may have at most ${MOST_VALUES} lines and list items`);
}

export function isBlank(unit: number): boolean {
  return unit === SPACE || unit === TAB;
}

export function isLineBreak(unit: number): boolean {
  return unit === LINE_FEED || unit === RETURN;
}

/** The index after the line break at `i`, which may be two characters, in either order. */
export function afterLineBreak(units: Units, i: number): number {
  return isLineBreak(units[i + 1]) && units[i + 1] !== units[i] ? i + 2 : i + 1;
}

/** Whether the characters of this unescaped text stand for bytes. */
export function isBinary(text: string): boolean {
  return /^@(Variant|ByteArray|DateTime)\(/.test(text);
}

/** Escapes one value or list item, and quotes it where it needs that. */
export function escapeItem(text: string): string {
  const keepsUnicode = SETTINGS_ARE_UTF8 && !isBinary(text);
  const out = new Uint16Array(6 * Math.min(text.length, PIECE));
  let result = "";
  let length = 0;
  // A hex digit straight after a numeric escape would be read as part of it.
  let afterNumeric: boolean = false;
  // UTF-8 has no form for half a surrogate pair. Qt holds one back until the next plain character.
  let half = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const named = code <= RETURN || code === QUOTE || code === BACKSLASH ? namedEscape(code) : 0;
    afterNumeric =
      named === 0 &&
      (code < SPACE || (code > 0x7e && !keepsUnicode) || (afterNumeric && hexDigit(code) >= 0));
    if (afterNumeric || named !== 0) out[length++] = BACKSLASH;
    if (named !== 0) {
      out[length++] = named;
    } else if (!afterNumeric) {
      const completes = half >> 10 === HIGH_SURROGATES && code >> 10 === HIGH_SURROGATES + 1;
      if (half !== 0) out[length++] = completes ? half : REPLACEMENT;
      half = !completes && code >> 11 === HIGH_SURROGATES >> 1 ? code : 0;
      if (half === 0) out[length++] = code;
    } else {
      if (code !== 0) out[length++] = LETTER_X;
      for (let shift = (31 - Math.clz32(code | 1)) & ~3; shift >= 0; shift -= 4)
        out[length++] = "0123456789abcdef".charCodeAt((code >> shift) & 15);
    }
    if (i % PIECE === PIECE - 1) {
      result += textOf(out, 0, length);
      length = 0;
    }
  }
  result += textOf(out, 0, length);
  const hasOuterBlank = result.startsWith(" ") || result.endsWith(" ");
  return hasOuterBlank || /[;,=]/.test(text) ? `"${result}"` : result;
}

/** The letter of the escape that Qt writes for a character, or 0. */
function namedEscape(code: number): number {
  for (let i = 0; i < WRITTEN_ESCAPES; i++)
    if (NAMED_CHARACTERS.charCodeAt(i) === code) return NAMED_ESCAPES.charCodeAt(i);
  return 0;
}

/** The character that a backslash and this letter stand for, or -1. */
function namedCharacter(letter: number): number {
  for (let i = 0; i < NAMED_ESCAPES.length; i++)
    if (NAMED_ESCAPES.charCodeAt(i) === letter) return NAMED_CHARACTERS.charCodeAt(i);
  return -1;
}

/** What is wrong with a value, and at which index of its source. It is thrown without a stack. */
export class Fault {
  constructor(
    readonly position: number,
    readonly cause: string,
  ) {}
}

/** Takes the items of a value one by one, and undoes their quotes and escapes. */
export class Unescaper {
  /** Where the next item starts. It is past the end once there is none. */
  position: number;
  /** Where the last item ended: at a comma, a comment or the end. */
  itemEnd = 0;
  /** Where the last item first had a backslash that makes no escape, or -1. Qt drops those. */
  badEscape = -1;
  /** Whether the last item had no character at all, not even a blank that was trimmed. */
  wasVoid = false;
  /** Qt 5 decodes each run of plain characters afresh, and Qt 6 the whole value as one text. */
  private dropsMark = true;
  private readonly out: Uint16Array;

  constructor(
    private readonly source: Source,
    start: number,
    private end: number,
  ) {
    this.position = start;
    this.out = new Uint16Array(end - start);
  }

  hasNext(): boolean {
    return this.position <= this.end;
  }

  next(): string {
    return textOf(this.out, 0, this.scan(Infinity));
  }

  /** Where in the source character `index` of the item that starts at `start` began. */
  positionOf(start: number, index: number): number {
    this.position = start;
    this.scan(index);
    return this.itemEnd;
  }

  /** Unescapes an item into `out` and gives its length, or stops where character `stop` begins. */
  private scan(stop: number): number {
    const { out, source, end } = this;
    const { units } = source;
    let i = this.position;
    let length = 0;
    // Blanks up to here were escaped, and so are not trimmed.
    let kept = 0;
    let openQuote = -1;
    let wasQuoted = false;
    this.badEscape = -1;
    while (i < end && isBlank(units[i])) i++;
    while (i < end) {
      const unit = units[i];
      if (unit === QUOTE) {
        wasQuoted = true;
        openQuote = openQuote < 0 ? i : -1;
        i++;
        while (openQuote < 0 && i < end && isBlank(units[i])) i++;
      } else if (length >= stop || (openQuote < 0 && (unit === COMMA || unit === SEMICOLON))) {
        break;
      } else if (unit === BACKSLASH) {
        const letter = i + 1 < end ? units[i + 1] : -1;
        const radix = letter === LETTER_X ? 16 : 8;
        const first = radix === 16 ? i + 2 : i + 1;
        let code = 0;
        let j = first;
        for (let digit; j < end && (digit = hexDigit(units[j])) >= 0 && digit < radix; j++)
          code = (code * radix + digit) & 0xffff;
        if (j === first) {
          code = namedCharacter(letter);
          j = isLineBreak(letter) ? afterLineBreak(units, i + 1) : i + 2;
          if (code < 0 && !isLineBreak(letter) && this.badEscape < 0) this.badEscape = i;
        }
        if (code >= 0) out[length++] = code;
        if (ESCAPED_BLANK_IS_KEPT) kept = length;
        i = Math.min(j, end);
      } else {
        const last = Math.min(end, i + stop - length);
        let j = i + 1;
        while (j < last && !endsRun(units[j])) j++;
        length = decodeInto(source, i, j, out, length, this.dropsMark);
        this.dropsMark = !SETTINGS_ARE_UTF8;
        i = j;
      }
    }
    if (openQuote >= 0 && i === end) throw new Fault(openQuote, "this quote is never closed");
    this.wasVoid = length === 0;
    while (!wasQuoted && length > kept && isBlank(out[length - 1])) length--;
    if (units[i] === SEMICOLON && length < stop) this.end = i;
    this.itemEnd = i;
    this.position = i + 1;
    return length;
  }
}

function endsRun(unit: number): boolean {
  return unit === BACKSLASH || unit === QUOTE || unit === COMMA || unit === SEMICOLON;
}
