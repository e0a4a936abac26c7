// Where the lines of an INI file start and end. A backslash or a quote can carry one over a break.
import type { Units } from "../codeUnits";
import {
  BACKSLASH,
  COMMA,
  EQUALS,
  LINE_FEED,
  QUOTE,
  RETURN,
  SEMICOLON,
  afterLineBreak,
  isBlank,
  isLineBreak,
} from "./iniText";

/** A line without the blanks before it, a comment after it, or its line break. */
export interface Line {
  /** Counted from 1. */
  number: number;
  /** The index of its first column. */
  margin: number;
  start: number;
  /** The index of its first `=` outside quotes, or -1. */
  equals: number;
  end: number;
}

/** Whether the quote before `i` is the last thing of a value or a list item. */
function endsItem(units: Units, i: number): boolean {
  while (isBlank(units[i])) i++;
  return i >= units.length || isLineBreak(units[i]) || units[i] === COMMA || units[i] === SEMICOLON;
}

/**
 * Qt lets a quote run over line breaks, and so a stray one swallows the keys after it. Here a quote
 * does that only if its partner ends an item. Otherwise the line ends at its break, unclosed.
 */
function extent(units: Units, start: number): [equals: number, end: number] {
  let equals = -1;
  let inQuotes = false;
  let spansBreak = false;
  let firstBreak = -1;
  let i = start;
  for (; i < units.length; i++) {
    const unit = units[i];
    if (unit === BACKSLASH) {
      i = isLineBreak(units[i + 1]) ? afterLineBreak(units, i + 1) - 1 : i + 1;
    } else if (unit === QUOTE) {
      if (spansBreak && !endsItem(units, i + 1)) break;
      inQuotes = !inQuotes;
      spansBreak = false;
    } else if (inQuotes) {
      spansBreak ||= isLineBreak(unit);
      if (spansBreak && firstBreak < 0) firstBreak = i;
    } else if (isLineBreak(unit) || unit === SEMICOLON) {
      break;
    } else if (unit === EQUALS && equals < 0) {
      equals = i;
    }
  }
  const end = inQuotes && firstBreak >= 0 ? firstBreak : Math.min(i, units.length);
  return [equals < end ? equals : -1, end];
}

/** The lines that are neither blank nor a `;` comment. */
export function* linesOf(units: Units): Generator<Line> {
  let number = 1;
  let margin = 0;
  let inComment = false;
  // The end of the last line that was given.
  let end = 0;
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    if (isLineBreak(unit)) {
      if (unit !== RETURN || units[i + 1] !== LINE_FEED) number++;
      margin = i + 1;
      inComment = false;
    } else if (i >= end && !inComment && !isBlank(unit)) {
      inComment = unit === SEMICOLON;
      if (inComment) continue;
      const [equals, lineEnd] = extent(units, i);
      end = lineEnd;
      yield { number, margin, start: i, equals, end };
    }
  }
}
