// Where the lines of an INI file start and end. A backslash or a quote can carry one over a break.
import { MARGIN_IS_SKIPPED_AFTER_COMMENT } from "#release";
import { textOf, type Units } from "../codeUnits";
import {
  BACKSLASH,
  COMMA,
  EQUALS,
  LINE_FEED,
  OPENING_BRACKET,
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
  /** How many values it holds, counting a line with none as one. */
  items: number;
  /** Whether it runs over a line break. */
  isJoined: boolean;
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
function lineAt(units: Units, start: number, number: number, margin: number): Line {
  let equals = -1;
  let items = 1;
  let inQuotes = false;
  let spansBreak = false;
  let isJoined = false;
  // The line as it is if it ends at the first break within quotes.
  let unclosed: Line | undefined;
  let i = start;
  for (; i < units.length; i++) {
    const unit = units[i];
    if (unit > EQUALS && unit !== BACKSLASH) continue;
    if (unit === BACKSLASH) {
      isJoined ||= isLineBreak(units[i + 1]);
      i = isLineBreak(units[i + 1]) ? afterLineBreak(units, i + 1) - 1 : i + 1;
    } else if (unit === QUOTE) {
      if (spansBreak && !endsItem(units, i + 1)) break;
      inQuotes = !inQuotes;
      spansBreak = false;
    } else if (inQuotes) {
      if (!isLineBreak(unit)) continue;
      unclosed ??= { number, margin, start, equals, end: i, items, isJoined };
      spansBreak = isJoined = true;
    } else if (isLineBreak(unit) || unit === SEMICOLON) {
      break;
    } else if (equals < 0) {
      if (unit === EQUALS) equals = i;
    } else if (unit === COMMA) {
      items++;
    }
  }
  if (inQuotes && unclosed) return unclosed;
  return { number, margin, start, equals, end: Math.min(i, units.length), items, isJoined };
}

/** Visits the lines that are neither blank nor a `;` comment. */
export function forEachLine(units: Units, visit: (line: Line) => void): void {
  let number = 1;
  let margin = 0;
  let inComment = false;
  let keepsMargin = false;
  // The end of the last line that was visited.
  let end = 0;
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    if (isLineBreak(unit)) {
      if (unit !== RETURN || units[i + 1] !== LINE_FEED) number++;
      margin = i + 1;
      inComment = false;
    } else if (i >= end && !inComment && (keepsMargin || !isBlank(unit))) {
      inComment = unit === SEMICOLON;
      keepsMargin = inComment && !MARGIN_IS_SKIPPED_AFTER_COMMENT;
      if (inComment) continue;
      const line = lineAt(units, i, number, margin);
      let first = i;
      while (first < line.end && isBlank(units[first])) first++;
      if (first < line.end) visit(line);
      end = line.end;
      if (!line.isJoined) i = end - 1;
    }
  }
}

/** The most lines that are named in one problem, and the most characters of each. */
const MOST_NAMED = 20;
const LONGEST_NAME = 80;

/** Names the keys and sections among the later lines of a joined one. It is empty if there are none. */
export function swallowedBy(units: Units, line: Line): string {
  const names: string[] = [];
  let { number } = line;
  for (let i = line.start; i < line.end && names.length <= MOST_NAMED; i++) {
    if (!isLineBreak(units[i]) || (units[i] === RETURN && units[i + 1] === LINE_FEED)) continue;
    number++;
    let start = i + 1;
    while (isBlank(units[start])) start++;
    let end = start;
    while (end < line.end && units[end] !== EQUALS && !isLineBreak(units[end])) end++;
    const isKey = end < line.end && units[end] === EQUALS && units[start] !== SEMICOLON;
    if (!isKey && (end === start || units[start] !== OPENING_BRACKET)) continue;
    const name = textOf(units, start, Math.min(end, start + LONGEST_NAME)).trim();
    names.push(
      names.length < MOST_NAMED ? `${JSON.stringify(name)} on line ${number}` : "and more",
    );
  }
  return names.join(", ");
}
